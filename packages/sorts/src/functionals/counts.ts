import {
  type BasisOptions,
  type BasisReport,
  type Compare,
  type DimensionsOptions,
  type DimensionsReport,
  InputError,
  SCALAR,
  type Sort,
  type System,
  sortLetters,
  type Word,
} from '@shirshov/rewriting-core';
import { Component } from './component.ts';
import { Listing } from './listing.ts';
import { Multiples } from './multiples.ts';
import { assumedBy, reachFrom } from './normal-form.ts';
import { type Presentation, presentationOf } from './relations.ts';
import { Rewriter } from './rewriting.ts';

const USUAL_DEGREE = 4;
const MOST_SIZES = 1000;

/** Without a choice, the sorts that the theory declares. Their elements have the scalars for coefficients. */
const sortsCounted = <K>({ words }: System<K>, sort: Sort | undefined): readonly Sort[] =>
  sort === undefined ? (words.signature.sorts?.names ?? []) : [sort];

function upTo(largest: number): number[] {
  if (!Number.isInteger(largest) || largest < 0 || largest > MOST_SIZES)
    throw new InputError(`the largest size must be a whole number up to ${MOST_SIZES}`);
  return Array.from({ length: largest + 1 }, (_, size) => size);
}

const exactUpTo = (size: number): string =>
  `a word counts as irreducible if no element of the ideal leads with it, and elimination decides that up to size ${size}`;
const OPEN = 'multiples of the relations connect these words with larger ones';

const named = <K>({ words }: System<K>, sort: Sort | undefined) => ({
  generators: sortLetters(words).map((letter) => words.alphabet.name(letter)),
  sorts: words.signature.sorts?.names,
  ...(sort !== undefined && { sort }),
});

/** The words that no element of the ideal leads with, where those are known; and otherwise the irreducible ones. */
export function basis<K>(system: System<K>, { maxSize, sort, show = 'words' }: BasisOptions): BasisReport<K> {
  if (maxSize === undefined)
    throw new InputError('with an operator into scalar, a largest size is needed', undefined, 'maxSize');
  if (show === 'graded') throw new InputError('with an operator into scalar, words are counted by size only');
  const presentation = presentationOf(system);
  const listing = new Listing(presentation.monomials, sortLetters(system.words));
  const divisors = new Set<K>();
  const parts = sortsCounted(system, sort).map((own) => {
    const multiples = new Multiples(presentation, own);
    const { step } = new Rewriter(multiples, divisors);
    const irreducible = upTo(maxSize).map((size) => listing.of(own, size).filter((word) => step(word) === undefined));
    const component = new Component(multiples, irreducible.flat(), presentation.monomials.compare, divisors);
    const isClosed = component.grow(reachFrom(maxSize), true);
    return { isClosed, bySize: irreducible.map((list) => list.filter((w) => !isClosed || component.isStandard(w))) };
  });
  const words = upTo(maxSize).map((size) => parts.flatMap(({ bySize }) => bySize[size]));
  const known = parts.every(({ isClosed }) => isClosed);
  return {
    system,
    ...named(system, sort),
    method: 'enumeration',
    counts: words.map(({ length }) => BigInt(length)),
    words: show === 'words' ? words : undefined,
    uniqueness: { known, reason: known ? exactUpTo(maxSize) : OPEN },
    spanning: true,
    assumes: assumedBy(system, divisors),
  };
}

/** A degree, and the largest size of a monomial up to a degree. */
function measureOf<K>({ system: { words }, monomials }: Presentation<K>, degree: DimensionsOptions['degree']) {
  if (degree === 'size') return { of: (word: Word) => words.size(word), largest: (n: number) => n };
  if (degree !== 'letters') throw new InputError('with an operator into scalar, the degree is the size or the letters');
  const [letterless] = new Listing(monomials, []).of(SCALAR, 1);
  if (letterless !== undefined || monomials.functionals.size < words.signature.operators.size)
    throw new InputError(
      'to count by letters, every operator must go into scalar, and a relation such as t(1) = 2 must give its value at 1',
    );
  return {
    of: (word: Word) => words.symbols(word).filter((symbol) => !words.alphabet.isOperator(symbol)).length,
    largest: (n: number) => 2 * n,
  };
}

/** Eliminates under an order that compares the degree first, so that what is left counts the layers of the filtration. */
export function dimensions<K>(system: System<K>, options: DimensionsOptions): DimensionsReport<K> {
  const { maxSize = USUAL_DEGREE, degree = 'size', sort } = options;
  const presentation = presentationOf(system);
  const { monomials, relations } = presentation;
  const measure = measureOf(presentation, degree);
  const degrees = new Map<Word, number>();
  const degreeOf = (word: Word): number => {
    if (!degrees.has(word)) degrees.set(word, measure.of(word));
    return degrees.get(word) ?? 0;
  };
  const compare: Compare = (a, b) => degreeOf(a) - degreeOf(b) || monomials.compare(a, b);
  const listing = new Listing(monomials, sortLetters(system.words), (word) => degreeOf(word) <= maxSize);
  const divisors = new Set<K>();
  const counts = upTo(maxSize).map(() => 0n);
  const size = measure.largest(maxSize);
  let exact = true;
  for (const own of sortsCounted(system, sort)) {
    const all = upTo(size).flatMap((n) => listing.of(own, n));
    const componentOf = (): Component<K> => new Component(new Multiples(presentation, own), all, compare, divisors);
    let component = componentOf();
    if (!component.grow(reachFrom(size), true)) {
      exact = false;
      component = componentOf();
      component.grow(size);
    }
    for (const word of all) if (component.isStandard(word)) counts[degreeOf(word)]++;
  }
  const keepsDegree = (terms: readonly Word[]): boolean => new Set(terms.map((word) => degreeOf(word))).size === 1;
  return {
    system,
    ...named(system, sort),
    degree,
    counts,
    exact,
    upperBounds: true,
    homogeneous:
      relations.every(({ polynomial }) => keepsDegree(polynomial.words)) &&
      (degree === 'letters' || [...monomials.constants.values()].every(system.algebra.ring.isZero)),
    reason: exact ? 'all multiples of the relations that bear on these degrees are eliminated' : OPEN,
    seriesReason: 'none is sought where an operator goes into scalar',
    assumes: assumedBy(system, divisors),
  };
}
