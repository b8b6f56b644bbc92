import { addForms, constantForm, exponentForm } from '@shirshov/scalars';
import { moved, range, total } from '@shirshov/series';
import { canonicalWord, type Item, lift, type SchematicWord } from '../exponents/words.ts';
import { arityOf } from '../terms/arguments.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

/** A word after one and after two steps of an exponent. */
export type Direction = readonly [once: Word, twice: Word];

/** The words to explain are listed as: the start, then both words of each direction. */
const stepsOf = (sample: number, axis: number): number =>
  sample > 0 && (sample - 1) >> 1 === axis ? 1 + ((sample - 1) & 1) : 0;

interface Reading {
  readonly items: SchematicWord;
  /** The number of powers. */
  readonly cost: number;
}

const joined = (first: Reading | undefined, rest: Reading | undefined): Reading | undefined =>
  first && rest && { items: [...first.items, ...rest.items], cost: first.cost + rest.cost };

/** Reads all the words from the left at once. Each has then passed the same factors, and its share of the powers. */
function read(words: WordTable, names: readonly string[], samples: readonly Word[]): Reading | undefined {
  if (samples.every((word) => word === samples[0])) return { items: lift(words, samples[0]), cost: 0 };
  const factorLists = samples.map((word) => words.factors(word));
  words.budget.spend(total(factorLists.map((list) => list.length)));
  const growth = names.map((_, axis) => factorLists[1 + 2 * axis].length - factorLists[0].length);
  const extra = (sample: number, gains: readonly number[]): number =>
    total(gains.map((gain, axis) => gain * stepsOf(sample, axis)));
  if (
    growth.some((g) => g < 0) ||
    factorLists.some((list, k) => list.length !== factorLists[0].length + extra(k, growth))
  )
    return undefined;
  const known = new Map<string, Reading | undefined>();
  const from = (at: number, gains: readonly number[]): Reading | undefined => {
    const key = `${at} ${gains}`;
    if (known.has(key)) return known.get(key);
    words.budget.spend(samples.length * (2 + total(growth) - total(gains)));
    const places = factorLists.map((_, k) => at + extra(k, gains));
    const options: (Reading | undefined)[] = [];
    for (const [axis, name] of names.entries())
      for (let length = 1; gains[axis] + length <= growth[axis]; length++) {
        const [once, twice] = [1 + 2 * axis, 2 + 2 * axis];
        const block = factorLists[once].slice(places[once], places[once] + length);
        if (!range(2 * length).every((i) => factorLists[twice][places[twice] + i] === block[i % length])) continue;
        const item: Item = { kind: 'power', base: words.product(block), exponent: exponentForm(name) };
        options.push(joined({ items: [item], cost: 1 }, from(at, moved(gains, axis, length))));
      }
    if (at < factorLists[0].length) {
      const factors = factorLists.map((list, k) => list[places[k]]);
      const first = readFactor(words, names, factors);
      options.push(first && joined(first, from(at + 1, gains)));
    } else if (gains.every((gain, axis) => gain === growth[axis])) options.push({ items: [], cost: 0 });
    const [best] = options.flatMap((option) => option ?? []).sort((a, b) => a.cost - b.cost);
    known.set(key, best);
    return best;
  };
  return from(
    0,
    growth.map(() => 0),
  );
}

/** Factors at the same place: one operator, perhaps applied more often at each step, around words that are read in turn. */
function readFactor(words: WordTable, names: readonly string[], factors: readonly Word[]): Reading | undefined {
  if (factors.every((factor) => factor === factors[0])) return { items: lift(words, factors[0]), cost: 0 };
  const symbol = words.symbol(factors[0]);
  if (factors.some((factor) => words.symbol(factor) !== symbol)) return undefined;
  const { alphabet } = words;
  const towers = factors.map((factor) => {
    const contents = [words.content(factor)];
    for (let [w] = contents; words.prefix(w) === EMPTY && words.symbol(w) === symbol; w = words.content(w))
      contents.push(words.content(w));
    return contents;
  });
  const canRepeat = !alphabet.isSlot(symbol) && arityOf(words, symbol) === 1;
  const slopes = names.map((_, axis) => (canRepeat ? towers[1 + 2 * axis].length - towers[0].length : 0));
  const contents = towers.map((tower, k) => tower[total(slopes.map((slope, axis) => slope * stepsOf(k, axis)))]);
  const inner = contents.every((w) => w !== undefined) ? read(words, names, contents) : undefined;
  if (inner === undefined) return undefined;
  const exponent = names.reduce((sum, name, i) => addForms(sum, exponentForm(name, 0, slopes[i])), constantForm(1));
  return exponent.multiples.length === 0
    ? { items: [{ kind: 'bracket', symbol, content: inner.items }], cost: inner.cost }
    : { items: [{ kind: 'iterate', symbol, exponent, content: inner.items }], cost: inner.cost + 1 };
}

/**
 * The word with the fewest powers that is `start` where all exponents are 0, and follows a direction with each of them.
 * Powers stand as far left as they can, and at one place in the sequence of the names.
 */
export function pumped(
  words: WordTable,
  names: readonly string[],
  start: Word,
  directions: readonly Direction[],
): SchematicWord | undefined {
  const reading = read(words, names, [start, ...directions.flat()]);
  return reading && canonicalWord(words, reading.items);
}

/** Whether the three words differ by powers. */
export const isDirection = (words: WordTable, start: Word, [once, twice]: Direction): boolean =>
  words.size(start) + words.size(twice) === 2 * words.size(once) &&
  read(words, ['n'], [start, once, twice]) !== undefined;
