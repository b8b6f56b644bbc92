import { coefficientsOf, MonomialIdeal, type RationalSeries } from '@shirshov/series';
import type { SymbolId } from '../../../terms/alphabet.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';
import type { Language } from '../../matching.ts';

/** The monomials outside an ideal. A variable of a left side stands for each letter in turn. */
export function standardMonomials(
  words: WordTable,
  letters: readonly SymbolId[],
  leftSides: readonly Word[],
): Language {
  const { alphabet, budget, signature } = words;
  const places = new Map(letters.map((letter, i) => [letter, i]));
  const instances = (lhs: Word): number[][] =>
    words.symbols(lhs).reduce<number[][]>(
      (monomials, symbol) => {
        const choices = alphabet.isVariable(symbol) ? [...places.values()] : [places.get(symbol) ?? []].flat();
        budget.spend(monomials.length * choices.length * letters.length);
        const products = monomials.flatMap((m) => choices.map((i) => m.with(i, m[i] + 1)));
        budget.requireTerms(products.length);
        return [...new Map(products.map((m) => [m.join(), m])).values()];
      },
      [letters.map(() => 0)],
    );
  const ideal = new MonomialIdeal(leftSides.flatMap(instances), budget);
  const fraction = (degreeOf: (symbol: SymbolId) => number): RationalSeries =>
    ideal.series(
      letters.map((letter) => degreeOf(letter)),
      signature.unital,
    );

  return {
    series(tally) {
      const count = coefficientsOf(
        fraction(() => 1),
        budget,
      );
      return (size) => tally.scaled(tally.one, count(size), 1n);
    },
    isFinite: () => ideal.boundsEach(places.size),
    grammar: () => undefined,
    fraction,
  };
}
