import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { LimitError } from '@shirshov/rewriting-core';

/** The rest is for what is allocated between two checks, and for printing what was found. */
const USABLE_SHARE = 0.7;
/** Unless an option sets the size of the old generation, the young one takes no more than this share of the heap. */
const YOUNG_SHARE = 1 / 16;
const SHARE_WHEN_PRINTING = 0.9;
const DIGITS_IN_A_HEX_DIGIT = Math.log10(16);
/** JSON is written piece by piece, while a table is laid out whole. */
const COPIES_OF_A_NUMBER = { json: 2, table: 6 };
const BYTES_OF_A_WORD = 256;

/** The bytes that lasting objects may take. V8's own figure includes the young generation, which cannot hold them. */
function oldGeneration(): number {
  const options = [process.env.NODE_OPTIONS ?? '', ...process.execArgv].join(' ');
  const megabytes = Number([...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  const whole = getHeapStatistics().heap_size_limit;
  return megabytes > 0 ? Math.min(whole, megabytes * 2 ** 20) : whole * (1 - YOUNG_SHARE);
}

/** Throws unless the old generation stays within `most` bytes when `more` are added. */
function requireHeap(most: number, more: number): void {
  const used = getHeapStatistics().used_heap_size + more;
  if (used <= most) return;
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (used - (young?.space_used_size ?? 0) > most)
    throw new LimitError('memory', 'the computation needs more memory than Node may use');
}

/** The share of the memory for lasting objects that is in use, garbage included. */
export const usedShare = (): number => getHeapStatistics().used_heap_size / oldGeneration();

/** A check that throws a `LimitError` when the heap is nearly full, since V8 cannot recover from a full one. */
export function heapGuard(): () => void {
  const usable = USABLE_SHARE * oldGeneration();
  let checkedAt = Date.now();
  return () => {
    if (checkedAt === Date.now()) return;
    checkedAt = Date.now();
    requireHeap(usable, 0);
  };
}

/** Numbers and words take far more room as text, and printing spends from no budget, so the room is checked first. */
export function requireRoomToPrint(
  { counts, words = [] }: { counts: readonly bigint[]; words?: readonly (readonly unknown[])[] },
  asJson = false,
): void {
  const copies = COPIES_OF_A_NUMBER[asJson ? 'json' : 'table'];
  const digits = counts.reduce((sum, count) => sum + DIGITS_IN_A_HEX_DIGIT * count.toString(16).length, 0);
  const texts = words.reduce((sum, { length }, size) => sum + length * (BYTES_OF_A_WORD + 2 * size), 0);
  requireHeap(SHARE_WHEN_PRINTING * oldGeneration(), copies * digits + texts);
}
