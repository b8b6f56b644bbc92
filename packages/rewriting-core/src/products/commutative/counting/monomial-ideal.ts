import type { Budget } from '@shirshov/scalars';
import { coefficientsOf, type RationalSeries } from '@shirshov/series';
import type { SymbolId } from '../../../terms/alphabet.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';
import type { Language } from '../../product.ts';

/** An exponent for each letter. */
type Monomial = readonly number[];

const total = (m: Monomial): number => m.reduce((sum, e) => sum + e, 0);

const support = (m: Monomial): number => m.filter((e) => e > 0).length;

/** Those that no other divides. */
function minimal(monomials: readonly Monomial[], budget: Budget): Monomial[] {
  const kept: Monomial[] = [];
  for (const { m } of monomials.map((m) => ({ m, degree: total(m) })).sort((a, b) => a.degree - b.degree)) {
    budget.spend(m.length + (kept.length >> 2));
    if (!kept.some((k) => k.every((e, i) => e <= m[i]))) kept.push(m);
  }
  return kept;
}

/** a + sign * t^shift * b. */
function shiftedSum(a: readonly bigint[], sign: bigint, shift: number, b: readonly bigint[], budget: Budget): bigint[] {
  const length = Math.max(a.length, b.length + shift);
  budget.requireTerms(length);
  budget.spend(length);
  return Array.from({ length }, (_, i) => (a[i] ?? 0n) + (i < shift ? 0n : sign * (b[i - shift] ?? 0n)));
}

/**
 * The numerator of the Hilbert series over all the 1 - t^degree. For a pivot p it is that of I + (p), plus t^deg(p)
 * times that of I : p. The pivot is a median power of the commonest letter, until the generators are coprime.
 */
function numeratorOf(ideal: readonly Monomial[], degrees: readonly number[], budget: Budget): bigint[] {
  const degreeOf = (m: Monomial): number => m.reduce((sum, e, i) => sum + e * degrees[i], 0);
  let sum: bigint[] = [];
  const stack = [{ generators: ideal, shift: 0 }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const { generators, shift } = top;
    budget.spend((generators.length + 1) * degrees.length);
    const uses = degrees.map((_, i) => generators.filter((m) => m[i] > 0).length);
    const at = uses.reduce((best, n, i) => (n > uses[best] ? i : best), 0);
    if (!(uses[at] > 1)) {
      const product = generators.reduce((f, m) => shiftedSum(f, -1n, degreeOf(m), f, budget), [1n]);
      sum = shiftedSum(sum, 1n, shift, product, budget);
      continue;
    }
    const exponents = generators.filter((m) => m[at] > 0 && support(m) > 1).map((m) => m[at]);
    const power = exponents.sort((a, b) => a - b)[exponents.length >> 1];
    const quotients = generators.map((m) => m.with(at, Math.max(0, m[at] - power)));
    stack.push(
      { generators: [...generators.filter((m) => m[at] < power), degrees.map(() => 0).with(at, power)], shift },
      { generators: minimal(quotients, budget), shift: shift + power * degrees[at] },
    );
  }
  return sum;
}

/** The monomials outside an ideal. A variable of a left side stands for each letter in turn. */
export function standardMonomials(
  words: WordTable,
  letters: readonly SymbolId[],
  leftSides: readonly Word[],
): Language {
  const { alphabet, budget, signature } = words;
  const places = new Map(letters.map((letter, i) => [letter, i]));
  const instances = (lhs: Word): Monomial[] =>
    words.symbols(lhs).reduce<Monomial[]>(
      (monomials, symbol) => {
        const choices = alphabet.isVariable(symbol) ? [...places.values()] : [places.get(symbol) ?? []].flat();
        budget.spend(monomials.length * choices.length * letters.length);
        const products = monomials.flatMap((m) => choices.map((i) => m.with(i, m[i] + 1)));
        budget.requireTerms(products.length);
        return [...new Map(products.map((m) => [m.join(), m])).values()];
      },
      [letters.map(() => 0)],
    );
  const ideal = minimal(leftSides.flatMap(instances), budget);

  function fraction(degreeOf: (symbol: SymbolId) => number): RationalSeries {
    const degrees = letters.map((letter) => degreeOf(letter));
    const unital = numeratorOf(ideal, degrees, budget);
    const denominator = degrees.reduce((f, degree) => shiftedSum(f, -1n, degree, f, budget), [1n]);
    return { numerator: signature.unital ? unital : shiftedSum(unital, -1n, 0, denominator, budget), denominator };
  }

  return {
    series(tally) {
      const count = coefficientsOf(
        fraction(() => 1),
        budget,
      );
      return (size) => tally.scaled(tally.one, count(size), 1n);
    },
    isFinite: () =>
      new Set(ideal.filter((m) => support(m) === 1).map((m) => m.findIndex(Boolean))).size === places.size,
    grammar: () => undefined,
    fraction,
  };
}
