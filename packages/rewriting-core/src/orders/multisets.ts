import type { SymbolId } from '../terms/alphabet.ts';
import { EMPTY, factorKey, type Word, type WordTable } from '../terms/word-table.ts';
import { compareSizes, compareTallies } from './linear-form.ts';
import { type Comparison, type End, EQUAL, GREATER, LESS, onTie, type Signs, signOf, UNKNOWN } from './order.ts';

/** What is left of two multisets when their common part is taken from both. */
export function cancelled<A>(a: readonly A[], b: readonly A[], keyOf: (item: A) => number): [A[], A[]] {
  const without = (items: readonly A[], others: readonly A[]): A[] => {
    const counts = new Map<number, number>();
    for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return items.filter((item) => {
      const count = counts.get(keyOf(item)) ?? 0;
      counts.set(keyOf(item), count - 1);
      return count <= 0;
    });
  };
  return [without(a, b), without(b, a)];
}

/**
 * Deglex on commutative words: size, breadth, and then one of the factors that do not cancel. From the left it is the
 * greatest, and its word is the greater. From the right it is the least, and its word is the lesser.
 * A factor is given as a word that ends in it.
 */
export function multisetDeglex(
  words: WordTable,
  compareSymbols: (a: SymbolId, b: SymbolId) => number,
  from: End,
): Required<Comparison> {
  const { alphabet } = words;
  const direction = from === 'left' ? 1 : -1;
  const keyOf = (w: Word): number => factorKey(words.symbol(w), words.content(w));
  const agree = (a: Word, b: Word): boolean =>
    words.symbol(a) === words.symbol(b) && words.content(a) === words.content(b);
  const isVariable = (w: Word): boolean => alphabet.isVariable(words.symbol(w));
  /** Neither slots nor the letters of an index commute. */
  const isSequence = (w: Word): boolean =>
    w !== EMPTY && (alphabet.isSlot(words.symbol(w)) || alphabet.isIndex(words.symbol(w)));

  const compareFactors = (a: Word, b: Word): number =>
    words.size(words.content(a)) - words.size(words.content(b)) ||
    (words.symbol(a) === words.symbol(b)
      ? compare(words.content(a), words.content(b))
      : compareSymbols(words.symbol(a), words.symbol(b)));
  const extremeOf = (a: Word, b: Word): Word => (direction * compareFactors(a, b) >= 0 ? a : b);

  const compare = (first: Word, second: Word): number => {
    if (first === second) return 0;
    const coarse = words.size(first) - words.size(second) || words.breadth(first) - words.breadth(second);
    if (coarse !== 0) return coarse;
    let [a, b] = [first, second];
    while (agree(a, b)) [a, b] = [words.prefix(a), words.prefix(b)];
    const inSequence = isSequence(a);
    if (inSequence && from === 'right') return compareFactors(a, b);
    // Both words are sorted alike, so what they share at their two ends is mostly all that cancels.
    let [p, q] = [a, b];
    while (words.prefix(a) !== words.prefix(b)) {
      a = words.prefix(a);
      b = words.prefix(b);
      p = inSequence ? a : extremeOf(p, a);
      q = inSequence ? b : extremeOf(q, b);
    }
    if (!agree(p, q)) return compareFactors(p, q);
    const [s, t] = cancelled(words.prefixes(first), words.prefixes(second), keyOf);
    return compareFactors(s.reduce(extremeOf), t.reduce(extremeOf));
  };

  /** Neither factor is a variable. */
  const factorSigns = (a: Word, b: Word): Signs =>
    onTie(compareSizes(words, words.content(a), words.content(b)), () =>
      words.symbol(a) === words.symbol(b)
        ? comparePatterns(words.content(a), words.content(b))
        : signOf(compareSymbols(words.symbol(a), words.symbol(b))),
    );

  /** Whether a bracket is larger than the value of a variable, and so above each of its factors. */
  const exceeds = (a: Word, variable: Word): boolean =>
    !(compareSizes(words, words.content(a), words.append(EMPTY, words.symbol(variable))) & LESS);

  /** `GREATER` or `LESS` only if that holds between all factors of their instances. */
  const between = (a: Word, b: Word): Signs => {
    words.budget.spend(1);
    if (isVariable(b)) return exceeds(a, b) ? GREATER : UNKNOWN;
    if (isVariable(a)) return exceeds(b, a) ? LESS : UNKNOWN;
    return factorSigns(a, b);
  };

  const byDominance = (first: readonly Word[], second: readonly Word[]): Signs => {
    const [a, b] = cancelled(first, second, keyOf).map((rest) => [...new Map(rest.map((w) => [keyOf(w), w])).values()]);
    if (a.length === 0 || b.length === 0) return a.length === b.length ? EQUAL : UNKNOWN;
    // Each pair is compared once, since twice at every depth would take exponential time.
    const known: Signs[] = [];
    const signs = (i: number, j: number): Signs => (known[i * b.length + j] ??= between(a[i], b[j]));
    const eachOfFirst = (sign: Signs): boolean => a.every((_, i) => b.some((_, j) => signs(i, j) === sign));
    const eachOfSecond = (sign: Signs): boolean => b.every((_, j) => a.some((_, i) => signs(i, j) === sign));
    const [isGreater, isLess] = from === 'left' ? [eachOfSecond, eachOfFirst] : [eachOfFirst, eachOfSecond];
    return isGreater(GREATER) ? GREATER : isLess(LESS) ? LESS : UNKNOWN;
  };

  const comparePatterns = (a: Word, b: Word): Signs => {
    if (a === b) return EQUAL;
    // The deciding end comes first, so that a search for a rank tries the declared one first.
    const [p, q] = [a, b].map((w) =>
      (from === 'left') === isSequence(w) ? words.prefixes(w) : words.prefixes(w).reverse(),
    );
    const tops = [p, q].map((level) => level.map((w) => words.symbol(w)));
    return onTie(compareSizes(words, a, b), () =>
      onTie(compareTallies(words, tops, 1n), () =>
        isSequence(a)
          ? p.reduce((signs, slot, i) => onTie(signs, () => factorSigns(slot, q[i])), EQUAL)
          : byDominance(p, q),
      ),
    );
  };

  return { compare, comparePatterns };
}
