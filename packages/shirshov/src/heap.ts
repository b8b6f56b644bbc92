import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { LimitError } from '@shirshov/rewriting-core';

/** The rest is for what is allocated between two checks, and for printing what was found. */
const USABLE_SHARE = 0.7;
/** Unless an option sets the size of the old generation, the young one takes no more than this share of the heap. */
const YOUNG_SHARE = 1 / 16;

/** The bytes that lasting objects may take. V8's own figure includes the young generation, which cannot hold them. */
function oldGeneration(): number {
  const options = [process.env.NODE_OPTIONS ?? '', ...process.execArgv].join(' ');
  const megabytes = Number([...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  const whole = getHeapStatistics().heap_size_limit;
  return megabytes > 0 ? Math.min(whole, megabytes * 2 ** 20) : whole * (1 - YOUNG_SHARE);
}

/** A check that throws a `LimitError` when the heap is nearly full, since V8 cannot recover from a full one. */
export function heapGuard(): () => void {
  const usable = USABLE_SHARE * oldGeneration();
  let checkedAt = Date.now();
  return () => {
    if (checkedAt === Date.now()) return;
    checkedAt = Date.now();
    const used = getHeapStatistics().used_heap_size;
    if (used <= usable) return;
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    if (used - (young?.space_used_size ?? 0) > usable)
      throw new LimitError('memory', 'the computation needs more memory than Node may use');
  };
}
