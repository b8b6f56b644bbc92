import { choices, constantForm, exponentForm, type Form } from '@shirshov/scalars';
import { type Point, range } from '@shirshov/series';
import {
  canonicalWord,
  exponentsIn,
  formsIn,
  type SchematicWord,
  substituteWord,
  variablesIn,
  wordAt,
} from '../exponents/words.ts';
import { fitPolynomial, valuesAt } from '../fitting/polynomials.ts';
import { unrolled } from '../orders/schematic/unrolling.ts';
import { leads, resultOf } from './laws.ts';
import { takesPower } from './matching.ts';
import type { Law, Use } from './proof.ts';
import type { SchematicReducer } from './reduction.ts';
import { reachOf } from './splits.ts';

/** By the number of exponents: the samples along each axis, and the longest period that is tried. */
const SAMPLES = [0, 10, 6];
const PERIODS = [0, 12, 3];

/** Whether the word is reducible where its exponents are large, in some residue class. */
function isOftenReducible<K>(reducer: SchematicReducer<K>, word: SchematicWord): boolean {
  const { system } = reducer;
  const names = exponentsIn(word);
  const reach = reachOf(reducer);
  return range(3).some(
    (more) => !system.isIrreducible(wordAt(system.words, word, new Map(names.map((n) => [n, reach + more])))),
  );
}

/** The shortest subwords with one or two powers that are reducible at large exponents. Each power gets its own exponent. */
export function windowsIn<K>(
  reducer: SchematicReducer<K>,
  word: SchematicWord,
  nameOf: (index: number) => string,
): SchematicWord[] {
  const { words } = reducer.system;
  const generalised = (part: SchematicWord): SchematicWord => {
    let count = 0;
    const walk = (level: SchematicWord): SchematicWord =>
      level.map((item) => {
        const own = 'exponent' in item ? { ...item, exponent: exponentForm(nameOf(count++)) } : item;
        return 'content' in own ? { ...own, content: walk(own.content) } : own;
      });
    return canonicalWord(words, walk(part));
  };
  const level = unrolled(words, word);
  const inner = level.map((item) => ('content' in item ? windowsIn(reducer, item.content, nameOf) : []));
  const found = inner.flat();
  if (level.some((item) => item.kind === 'bracket' && words.alphabet.isSlot(item.symbol))) return found;
  const taken = inner.flatMap((windows, i) => (windows.length > 0 ? [[i, i + 1]] : []));
  for (let length = 1; length <= Math.min(level.length, reachOf(reducer) + 2); length++)
    for (let [start, end] = [0, length]; end <= level.length; start++, end++) {
      const part = level.slice(start, end);
      const powers = formsIn(part).length;
      if (powers === 0 || powers >= SAMPLES.length || taken.some(([i, j]) => start <= i && j <= end)) continue;
      const window = generalised(part);
      if (!isOftenReducible(reducer, window)) continue;
      taken.push([start, end]);
      found.push(window);
    }
  // Lemmas for each of two powers may not be enough to take one past the other.
  const needsBoth = (window: SchematicWord): boolean =>
    isOftenReducible(reducer, window) &&
    !exponentsIn(window).some((name) =>
      isOftenReducible(reducer, substituteWord(words, window, new Map([[name, constantForm(0)]]))),
    );
  const places = word.flatMap((item, i) => (formsIn([item]).length > 0 ? [i] : []));
  const pairs = places.slice(1).map((end, i) => word.slice(places[i], end + 1));
  return [
    ...found,
    ...pairs
      .filter((part) => formsIn(part).length === 2)
      .map(generalised)
      .filter(needsBoth),
  ];
}

/** Whether no number of splits into 0 and the rest will bring the word to its normal form. */
export function needsLemma<K>(reducer: SchematicReducer<K>, window: SchematicWord): boolean {
  const { algebra, laws } = reducer;
  const large = new Map(exponentsIn(window).map((name) => [name, exponentForm(name, reachOf(reducer))]));
  const word = substituteWord(algebra.words, window, large);
  const use = reducer.useAmong(laws, word, takesPower);
  // A law that only lowers a power, as x^(n + 2) -> n*x^(n + 1) does, applies ever more often as the exponent grows.
  const recurs = (first: Use<K>): boolean =>
    algebra
      .substitute(resultOf(algebra, first), large)
      .some((term) => reducer.useAmong([first.law], term.word, takesPower) !== undefined);
  if (use && !recurs(use)) return false;
  const { steps, result } = reducer.reduce(algebra.monomial(word));
  return steps.length > 0 && result.some((term) => isOftenReducible(reducer, term.word));
}

/** A law that takes the word to what its first instances reduce to, from the least exponents at which it leads. */
function fitted<K>(reducer: SchematicReducer<K>, word: SchematicWord, names: readonly string[]): Law<K> | undefined {
  const { system, algebra } = reducer;
  const { words, order } = system;
  const isReducible = (at: Point): boolean => !system.isIrreducible(wordAt(words, word, valuesAt(names, at)));
  let corner = names.map(() => reachOf(reducer));
  if (order === undefined || !isReducible(corner)) return undefined;
  for (const axis of names.keys())
    while (corner[axis] > 0 && isReducible(corner.with(axis, corner[axis] - 1)))
      corner = corner.with(axis, corner[axis] - 1);
  const from = (point: Point): Map<string, Form> =>
    new Map(names.map((name, axis) => [name, exponentForm(name, point[axis])]));
  const start = substituteWord(words, word, from(corner));
  const samples = choices(names.map(() => range(SAMPLES[names.length]))).map((at) => ({
    at,
    value: system.normalForm(system.algebra.monomial(wordAt(words, start, valuesAt(names, at)))),
  }));
  const fit = fitPolynomial(algebra, names, samples);
  if (fit === undefined) return undefined;
  for (const more of range(2)) {
    const shift = from(fit.from.map((least) => least + more));
    const [lhs, rhs] = [substituteWord(words, start, shift), algebra.substitute(fit.polynomial, shift)];
    if (leads(words, order, lhs, rhs))
      return { name: '', exponents: names, variables: [...new Set(variablesIn(words, lhs))], lhs, rhs };
  }
  return undefined;
}

/** Whether the number of terms in the normal form keeps growing, as for D^n·x^m. No law can state that. */
function hasGrowingForm<K>({ system }: SchematicReducer<K>, word: SchematicWord): boolean {
  const terms = (n: number): number => {
    const instance = wordAt(system.words, word, new Map(exponentsIn(word).map((name) => [name, n])));
    return system.normalForm(system.algebra.monomial(instance)).length;
  };
  return terms(3) < terms(5) && terms(5) < terms(7) && terms(7) < terms(9);
}

/** Guesses at the normal form of a window: one law, or one for each residue class of its exponents. */
export function* conjecturesFor<K>(reducer: SchematicReducer<K>, window: SchematicWord): Generator<Law<K>[]> {
  const names = exponentsIn(window).sort();
  if (hasGrowingForm(reducer, window)) return;
  for (let period = 1; period <= PERIODS[names.length]; period++) {
    const laws: Law<K>[] = [];
    const fitsAll = choices(names.map(() => range(period))).every((residues) => {
      const forms = new Map(names.map((name, axis) => [name, exponentForm(name, residues[axis], period)]));
      const law = fitted(reducer, substituteWord(reducer.system.words, window, forms), names);
      return law !== undefined && laws.push(law) > 0;
    });
    if (fitsAll) yield laws;
  }
}
