import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';
import { hasPlainScalars } from './linear-forms.ts';
import type { PlainPolynomial, PlainTerm, Presentation } from './presentation.ts';

/** Whether this is an ordinary noncommutative presentation over a prime field, under a degree-lexicographic order. */
export function isPresentation<K>(system: System<K>): boolean {
  const { ring } = system.algebra;
  return (
    system.words.alphabet.operations.length === 0 &&
    (system.words.signature.product ?? 'associative') === 'associative' &&
    system.words.alphabet.generators.length > 0 &&
    system.base === undefined &&
    system.order?.criteria?.[0].kind === 'deglex' &&
    system.rules.every((rule) => rule.schema?.isGround === true) &&
    hasPlainScalars(ring)
  );
}

/** A system for which `isPresentation` holds, in the terms of elimination. */
export function presentationOf<K>(system: System<K>): {
  presentation: Presentation;
  /** The generators, by rank. */
  letters: SymbolId[];
  /** Nothing if the element has other letters than the generators. */
  plain: (f: Polynomial<K>) => PlainPolynomial | undefined;
} {
  const { words } = system;
  const { ring } = system.algebra;
  const letters = words.alphabet.generators.toSorted((a, b) =>
    system.compare(words.append(EMPTY, a), words.append(EMPTY, b)),
  );
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  const termsOf = (f: Polynomial<K>): PlainPolynomial =>
    f.terms().map(({ word, coefficient }): PlainTerm => {
      const [{ numerator, denominator }] = ring.expand(coefficient).above;
      return { letters: words.symbols(word).map((symbol) => ranks.get(symbol) ?? -1), numerator, denominator };
    });
  const relations = system.schemas().map(({ relation }) => termsOf(relation));
  return {
    presentation: { generators: letters.length, characteristic: ring.characteristic, relations },
    letters,
    plain: (f) => {
      const terms = termsOf(f);
      return terms.some((term) => term.letters.includes(-1)) ? undefined : terms;
    },
  };
}
