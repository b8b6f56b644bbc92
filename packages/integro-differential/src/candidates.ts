import { EMPTY, type FamilySetting, type Word } from '@shirshov/rewriting-core';

export type Pair = readonly [Word, Word];

/** Arguments for which φ1, and φ2, may lead with a given word. */
export interface Candidates {
  readonly phi1: readonly Pair[];
  readonly phi2: readonly Pair[];
}

const distinct = (pairs: readonly Pair[]): Pair[] => [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];

/**
 * With s(w) = P(d(w)) - w, φ1(u, v) is s(u P(v)) and φ2(u, v) is s(P(u) v). So if either leads with P(t), then t is
 * a word of d(w) for a word w of that product. This undoes the derivation, and then the product.
 */
export function candidates<K>({ algebra, normalize, parameter }: FamilySetting<K>): (t: Word) => Candidates {
  const { words, ring } = algebra;
  const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const isBracket = (word: Word): boolean => words.symbol(word) === P;
  const isConstant = (factor: Word): boolean => normalize(algebra.monomial(words.bracket(d, factor))).isZero();
  /** The words of P(a) P(b) with the most P have positive coefficients, so only a characteristic can cancel them. */
  const lowerWordsLead = ring.characteristic !== 0n && !ring.isZero(parameter('lambda'));

  /** Opening a bracket loses a P, so it leads only where truncation kills every letter beside the bracket. */
  const antiderivatives = (t: Word): Word[] => {
    const factors = words.factors(t);
    const lowered = factors.flatMap((factor, i) =>
      words.symbol(factor) === d ? [words.product(factors.with(i, words.content(factor)))] : [],
    );
    const varies = factors.map((factor) => !isBracket(factor) && !isConstant(factor));
    const latestStart = varies.includes(true) ? varies.indexOf(true) : factors.length;
    const wrapped: Word[] = [];
    for (let i = 0; i <= latestStart; i++)
      for (let j = Math.max(i, varies.lastIndexOf(true) + 1); j <= factors.length; j++) {
        if (j - i === factors.length || isBracket(factors[i - 1] ?? EMPTY) || isBracket(factors[j] ?? EMPTY)) continue;
        wrapped.push(words.product(factors.toSpliced(i, j - i, words.bracket(P, words.product(factors.slice(i, j))))));
      }
    return [...lowered, ...wrapped];
  };

  /** The pairs (u, v) such that w is a word of the product u v. */
  const factorisations = (w: Word): Pair[] => {
    const factors = words.factors(w);
    const around = (i: number, j: number): Pair => [
      words.product(factors.slice(0, i)),
      words.product(factors.slice(j)),
    ];
    const merged = factors.flatMap((factor, i) => {
      if (!isBracket(factor)) return [];
      const [before, after] = around(i, i + 1);
      const inner = factorisations(words.content(factor));
      return [...withBracketRight(inner), ...withBracketLeft(inner), ...(lowerWordsLead ? inner : [])].map(
        ([a, b]): Pair => [words.append(before, P, a), words.concat(words.bracket(P, b), after)],
      );
    });
    words.budget.spend(factors.length + merged.length);
    return [...factors.map((_, i) => around(i, i)), [w, EMPTY], ...distinct(merged)];
  };
  const isLoneBracket = (word: Word): boolean => isBracket(word) && words.prefix(word) === EMPTY;
  /** The pairs (u, v) for which (u, P(v)) is listed. */
  const withBracketRight = (pairs: readonly Pair[]): Pair[] =>
    pairs.filter(([, v]) => isLoneBracket(v)).map(([u, v]) => [u, words.content(v)]);
  const withBracketLeft = (pairs: readonly Pair[]): Pair[] =>
    pairs.filter(([u]) => isLoneBracket(u)).map(([u, v]) => [words.content(u), v]);

  return (t) => {
    const pairs = distinct(antiderivatives(t).flatMap(factorisations));
    return { phi1: withBracketRight(pairs), phi2: withBracketLeft(pairs) };
  };
}
