import { isField } from '../coefficients/coefficients.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';
import type { PlainPolynomial, Presentation } from './presentation.ts';

/** Whether this is an ordinary noncommutative presentation over a field, under a degree-lexicographic order. */
export function isPresentation<K>(system: System<K>): boolean {
  const { ring } = system.algebra;
  return (
    system.words.alphabet.operations.length === 0 &&
    (system.words.signature.product ?? 'associative') === 'associative' &&
    system.words.alphabet.generators.length > 0 &&
    system.base === undefined &&
    system.order?.criteria?.[0].kind === 'deglex' &&
    system.rules.every((rule) => rule.schema?.isGround === true) &&
    isField(ring)
  );
}

/** A system for which `isPresentation` holds, in the terms of elimination. */
export function presentationOf<K>(system: System<K>): {
  presentation: Presentation<K>;
  /** The generators, by rank. */
  letters: SymbolId[];
  /** Nothing if the element has other letters than the generators. */
  plain: (f: Polynomial<K>) => PlainPolynomial<K> | undefined;
} {
  const { words } = system;
  const { ring } = system.algebra;
  const letters = words.alphabet.generators.toSorted((a, b) =>
    system.compare(words.append(EMPTY, a), words.append(EMPTY, b)),
  );
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  const termsOf = (f: Polynomial<K>): PlainPolynomial<K> =>
    f.terms().map(({ word, coefficient }) => ({
      letters: words.symbols(word).map((symbol) => ranks.get(symbol) ?? -1),
      coefficient,
    }));
  const relations = system.schemas().map(({ relation }) => termsOf(relation));
  return {
    presentation: { generators: letters.length, ring, relations },
    letters,
    plain: (f) => {
      const terms = termsOf(f);
      return terms.some((term) => term.letters.includes(-1)) ? undefined : terms;
    },
  };
}
