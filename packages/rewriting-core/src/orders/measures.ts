import { cached } from '../base/cache.ts';
import { InputError, quote } from '../base/errors.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { nameKey } from '../terms/names.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { compareSizes, compareTallies, LinearForm } from './linear-form.ts';
import { type Comparison, type Criterion, EQUAL, onTie, type Signs, signOf, UNKNOWN } from './order.ts';

// Each measure is a well-founded preorder, and every context keeps both its ties and its strict inequalities.
// So any list of them, with deglex to break the last ties, is a monomial order.

type Of<Kind> = Extract<Criterion, { kind: Kind }>;

const DEFAULT_WEIGHT = 2;

export const leastWeight = ({ letters }: Of<'weight'>): number =>
  letters.reduce((least, { weight }) => Math.min(least, weight), DEFAULT_WEIGHT);

/** Throws unless the weight grows strictly with each part of a word. */
export function requireMonotone(criterion: Of<'weight'>): void {
  const least = leastWeight(criterion);
  for (const { name, weight } of criterion.letters)
    if (!Number.isSafeInteger(weight) || weight < 1)
      throw new InputError(`the weight of ${quote(name)} must be a positive integer`);
  for (const { name, scale, shift } of criterion.operators)
    if (!Number.isSafeInteger(scale) || !Number.isSafeInteger(shift) || scale < 1 || scale * least + shift <= least)
      throw new InputError(`${quote(name)} must map every weight n ≥ ${least} to a greater integer`);
}

/**
 * Products add. A letter weighs 2 and a bracket maps n to n + 2, unless the criterion says otherwise.
 * An empty bracket weighs as much as the lightest letter.
 */
export function weightComparison(words: WordTable, criterion: Of<'weight'>): Required<Comparison> {
  const least = BigInt(leastWeight(criterion));
  const letters = new Map(criterion.letters.map(({ name, weight }) => [nameKey(name), BigInt(weight)]));
  const operators = new Map(criterion.operators.map((o) => [nameKey(o.name), [BigInt(o.scale), BigInt(o.shift)]]));
  const key = (symbol: SymbolId): string => nameKey(words.alphabet.name(symbol));
  /** The weight of a factor is scale * (weight of the content) + shift. */
  const affine = cached((symbol: SymbolId): readonly bigint[] =>
    words.alphabet.isOperator(symbol)
      ? (operators.get(key(symbol)) ?? [1n, BigInt(DEFAULT_WEIGHT)])
      : [0n, (words.alphabet.kind(symbol) === 'generator' && letters.get(key(symbol))) || BigInt(DEFAULT_WEIGHT)],
  );
  const weight: (word: Word) => bigint = cached((word: Word) => {
    let total = 0n;
    for (let w = word; w !== EMPTY; w = words.prefix(w)) {
      const [scale, shift] = affine(words.symbol(w));
      if (words.content(w) !== EMPTY) total += scale * weight(words.content(w)) + shift;
      else total += scale === 0n ? shift : least;
    }
    return total;
  });
  const addTo = (form: LinearForm, pattern: Word, multiple: bigint): void => {
    for (const w of words.prefixes(pattern)) {
      const [scale, shift] = affine(words.symbol(w));
      if (words.alphabet.isVariable(words.symbol(w))) form.addVariable(words.symbol(w), multiple);
      else form.constant += multiple * (scale !== 0n && words.content(w) === EMPTY ? least : shift);
      addTo(form, words.content(w), multiple * scale);
    }
  };
  return {
    compare: (a, b) => (weight(a) > weight(b) ? 1 : weight(a) < weight(b) ? -1 : 0),
    comparePatterns: (a, b) => {
      const form = new LinearForm();
      addTo(form, a, 1n);
      addTo(form, b, -1n);
      return form.signs(least);
    },
  };
}

/** How often one generator or operator occurs. */
export function countComparison(words: WordTable, { symbol: name }: Of<'count'>): Required<Comparison> {
  const { alphabet } = words;
  const counted = alphabet.find('operator', name) ?? alphabet.letter(name);
  const counts = (symbol: SymbolId): boolean => symbol === counted;
  const count = cached((word: Word) => words.symbols(word).filter(counts).length);
  return {
    compare: (a, b) => count(a) - count(b),
    comparePatterns: (a, b) => compareTallies(words, [words.symbols(a), words.symbols(b)], 0n, counts),
  };
}

/**
 * Size, then the number of leaves, then the leaves' depths from one end. A leaf is a letter or an empty bracket,
 * so that the value of a variable always has one.
 */
export function depthComparison(words: WordTable, { from, greater }: Of<'depth'>): Required<Comparison> {
  interface Leaf {
    readonly symbol: SymbolId;
    readonly depth: number;
  }
  const gather = (word: Word, depth: number, into: Leaf[]): Leaf[] => {
    for (const w of words.prefixes(word))
      if (words.content(w) === EMPTY) into.push({ symbol: words.symbol(w), depth });
      else gather(words.content(w), depth + 1, into);
    return into;
  };
  const leaves = (word: Word): Leaf[] => (from === 'left' ? gather(word, 0, []) : gather(word, 0, []).reverse());
  const direction = greater === 'deeper' ? 1 : -1;
  const isVariable = (leaf: Leaf): boolean => words.alphabet.isVariable(leaf.symbol);
  const byDepths = (p: readonly Leaf[], q: readonly Leaf[]): Signs => {
    for (let i = 0; i < Math.min(p.length, q.length); i++) {
      const gap = p[i].depth - q[i].depth;
      // The first leaf of a variable's value lies at the variable's depth or below it.
      const mayCatchUp = (gap <= 0 && isVariable(p[i])) || (gap >= 0 && isVariable(q[i]));
      if (mayCatchUp && p[i].symbol !== q[i].symbol) return UNKNOWN;
      if (gap !== 0) return signOf(direction * gap);
    }
    return p.length === q.length ? EQUAL : UNKNOWN;
  };
  return {
    compare: (a, b) => {
      if (words.size(a) !== words.size(b)) return words.size(a) - words.size(b);
      const [p, q] = [leaves(a), leaves(b)];
      if (p.length !== q.length) return p.length - q.length;
      const at = p.findIndex((leaf, i) => leaf.depth !== q[i].depth);
      return at < 0 ? 0 : direction * (p[at].depth - q[at].depth);
    },
    comparePatterns: (a, b) => {
      const [p, q] = [leaves(a), leaves(b)];
      const symbols = [p, q].map((list) => list.map((leaf) => leaf.symbol));
      return onTie(compareSizes(words, a, b), () => onTie(compareTallies(words, symbols, 1n), () => byDepths(p, q)));
    },
  };
}
