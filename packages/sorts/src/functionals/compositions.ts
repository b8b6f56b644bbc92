import {
  asLimit,
  type CheckGoal,
  type CheckReport,
  type CompleteOptions,
  type Completion,
  type Composition,
  InputError,
  leadingTerm,
  type Polynomial,
  patternRule,
  type Redex,
  SCALAR,
  type Sort,
  type System,
  sortLetters,
  sortOfElement,
  type Word,
} from '@shirshov/rewriting-core';
import { Listing } from './listing.ts';
import { type Multiple, Multiples } from './multiples.ts';
import { assumedBy } from './normal-form.ts';
import { type Presentation, presentationOf, type Relation } from './relations.ts';
import { Rewriter, solve } from './rewriting.ts';

/** Without a largest size, a check stops at this size, or after the one at which it has met this many words and compositions. */
const USUAL = { size: 8, compositions: 2000 } as const;

const NO_LIST = 'no finite list of the ambiguities is known where an operator goes into scalar';

const noCertificate = (): never => {
  throw new InputError('there is no certificate for a theory with an operator into scalar');
};

const allSorts = <K>({ words }: System<K>): Sort[] => [SCALAR, ...(words.signature.sorts?.names ?? [])];

/** Two generators of each sort, unless the theory declares some. */
const lettersOf = <K>({ words }: System<K>) => sortLetters(words, 2);

const boundOf = <K>(system: System<K>, size: number) => ({
  size,
  generators: lettersOf(system).map((letter) => system.words.alphabet.name(letter)),
});

const orderNote = <K>({ order }: Presentation<K>): string =>
  `words compare without their values first, and then by those, under the order ${order.name}`;

/** The first multiple that leads with the monomial, against each other one. */
function* compositionsAt<K>(word: Word, rewriter: Rewriter<K>, divisors: Set<K>): Generator<Composition<K>> {
  const [first, ...others] = rewriter.leadingWith(word);
  const redexOf = ({ relation, polynomial }: Multiple<K>): Redex<K> => ({
    rewrite: patternRule(relation.name, word, solve(polynomial, word, divisors)).instance(new Map()),
    placement: { word, path: [], start: 0, end: polynomial.algebra.words.breadth(word) },
  });
  for (const other of others) {
    const [a, b] = [redexOf(first), redexOf(other)];
    const difference = a.rewrite.rhs.algebra.sub(b.rewrite.rhs, a.rewrite.rhs);
    if (!difference.isZero())
      yield { ambiguity: { kind: 'inclusion', word, first: a, second: b }, remainder: rewriter.normalForm(difference) };
  }
}

/** Goes through the concrete words by size, up to the first size with a failure. */
export function check<K>(system: System<K>, { maxSize, stopAtFailure, onProgress }: CheckGoal): CheckReport<K> {
  const presentation = presentationOf(system);
  const { ring } = system.algebra;
  const listing = new Listing(presentation.monomials, lettersOf(system));
  const divisors = new Set<K>();
  const rewriters = allSorts(system).map((sort) => ({
    sort,
    rewriter: new Rewriter(new Multiples(presentation, sort), divisors),
  }));
  const failures: Composition<K>[] = [];
  let [checked, visited, reached] = [0, 0, -1];
  let stopped: string | undefined;
  const goesOn = (): boolean =>
    maxSize === undefined ? reached < USUAL.size && checked + visited < USUAL.compositions : reached < maxSize;
  try {
    for (; failures.length === 0 && goesOn(); reached++) {
      for (const { sort, rewriter } of rewriters)
        for (const word of listing.of(sort, reached + 1)) {
          if (stopAtFailure && failures.length > 0) break;
          visited++;
          for (const composition of compositionsAt(word, rewriter, divisors)) {
            checked++;
            if (!composition.remainder.isZero()) failures.push(composition);
          }
        }
      onProgress?.({ size: reached + 1, checked, failures: failures.length });
    }
  } catch (error) {
    stopped = asLimit(error).message;
  }
  const isRefuted = failures.length > 0;
  return system.words.budget.unlimited(() => ({
    system,
    verdict: isRefuted ? 'refuted' : stopped ? 'undecided' : 'bounded',
    method: 'concrete',
    certificate: noCertificate,
    compositions: failures,
    failures,
    checked,
    ...(reached >= 0 && { bound: boundOf(system, reached) }),
    conditions: ring.commonZeros(failures.flatMap(({ remainder }) => remainder.coefficients)),
    assumes: assumedBy(system, divisors),
    reason: isRefuted
      ? `the search ends at the first size with a failure; ${orderNote(presentation)}`
      : (stopped ?? `${NO_LIST}; ${orderNote(presentation)}`),
  }));
}

/** Adds the remainders of the compositions on concrete words as relations, until none is left within the size. */
export function complete<K>(system: System<K>, { maxSize, guess }: CompleteOptions): Completion<K> {
  if (maxSize === undefined || guess)
    throw new InputError(
      'with an operator into scalar, completion needs a largest size, and guesses nothing',
      undefined,
      'maxSize',
    );
  const given = presentationOf(system);
  const { algebra } = system;
  const { compare } = given.monomials;
  const listing = new Listing(given.monomials, lettersOf(system));
  const divisors = new Set<K>();
  const added: Relation<K>[] = [];
  const rewriterFor = (sort: Sort): Rewriter<K> =>
    new Rewriter(new Multiples({ ...given, relations: [...given.relations, ...added] }, sort), divisors);
  const monic = (f: Polynomial<K>): Polynomial<K> => {
    const word = leadingTerm(f, compare)?.word ?? f.words[0];
    return algebra.sub(algebra.monomial(word), solve(f, word, divisors));
  };
  /** One pass through all words. It tells why it stopped, if it did. */
  const pass = (): string | undefined => {
    for (let size = 0; size <= maxSize; size++)
      for (const sort of allSorts(system)) {
        let rewriter = rewriterFor(sort);
        for (const word of listing.of(sort, size))
          for (const { remainder } of [...compositionsAt(word, rewriter, divisors)]) {
            const rest = rewriter.normalForm(remainder);
            if (rest.isZero()) continue;
            if (sortOfElement(rest) !== sort)
              return `${system.print(rest)} times the unit of ${sort} is zero, which no relation can state; say whether the scalar itself is zero`;
            added.push({ name: `c${added.length + 1}`, sort, polynomial: monic(rest) });
            rewriter = rewriterFor(sort);
          }
      }
    return undefined;
  };
  let stopped: string | undefined;
  try {
    for (let before = -1; before < added.length && stopped === undefined; ) {
      before = added.length;
      stopped = pass();
    }
  } catch (error) {
    stopped = asLimit(error).message;
  }
  return system.words.budget.unlimited(() => ({
    status: stopped ? 'undecided' : 'bounded',
    certificate: noCertificate,
    input: system,
    system,
    added: added.map(({ polynomial }) => polynomial),
    pending: [],
    ...(stopped === undefined && { bound: boundOf(system, maxSize) }),
    newGenerators:
      added.length > 0 && system.words.signature.generators.isEmpty() ? boundOf(system, maxSize).generators : [],
    reason: stopped ?? `${NO_LIST}; ${orderNote(given)}`,
    assumes: assumedBy(system, divisors),
    derivations: [],
  }));
}
