import {
  type Budget,
  type DimensionsOptions,
  type DimensionsReport,
  fittedExponentialSeries,
  ifCheap,
  type Method,
  type System,
} from '@shirshov/rewriting-core';
import { completeOperad, type OperadBasis } from '../completion.ts';
import { type OperadPresentation, presentationOf } from '../presentation.ts';
import { arityOf, writtenLeaves } from '../trees.ts';
import { normalTreeCounts } from './index.ts';
import { polynomialSeries, seriesByChains } from './series.ts';

const USUAL_ARITY = 5;

/** An equation is fitted to so many non-zero dimensions, if they come cheaply. */
const COUNTS_FOR_A_FIT = 30;

/** Steps for counting that was not asked for, or that another method can do. */
const STEPS_TO_SPARE = 300_000;

/** The search for a basis should cost less than the elimination that follows if it fails, which is quick up to arity 7. */
const workForABasis = (arity: number): number => (arity <= 7 ? 8_000 : arity === 8 ? 100_000 : 2_000_000);

/** The dimensions of such an operad also follow from those of its free algebra on one generator. */
const isNonsymmetric = <K>({ identities }: OperadPresentation<K>): boolean =>
  identities.every(({ terms }) => new Set(terms.map(({ tree }) => writtenLeaves(tree).join())).size === 1);

/** The numbers of normal trees, as far as they have been asked for. */
class Counts {
  readonly known: bigint[] = [];
  /** Whether all the others are zero. */
  areAll = false;
  private readonly source: Iterator<bigint, void>;

  constructor(source: Iterator<bigint, void>) {
    this.source = source;
  }

  /** After a limit has stopped it, it must not be called again. */
  extendTo(arity: number): this {
    while (!this.areAll && this.known.length <= arity) {
      const next = this.source.next();
      if (next.done) this.areAll = true;
      else this.known.push(next.value);
    }
    return this;
  }
}

type SeriesFound = Pick<DimensionsReport, 'exponentialSeries' | 'seriesReason'>;

function seriesOf<K>({ presentation, rules, complete }: OperadBasis<K>, counts: Counts, budget: Budget): SeriesFound {
  const { generators } = presentation;
  if (!complete) return { seriesReason: 'no finite basis was found' };
  const leads = rules.map(({ lead }) => lead);
  const proved = ifCheap(budget, STEPS_TO_SPARE, () => seriesByChains(generators, leads, budget));
  if (proved) return { exponentialSeries: proved };
  const stride = Math.max(1, Math.min(...generators.map(({ arity }) => arity)) - 1);
  ifCheap(budget, STEPS_TO_SPARE, () => counts.extendTo(COUNTS_FOR_A_FIT * stride));
  if (counts.areAll) return { exponentialSeries: polynomialSeries(counts.known) };
  const exponentialSeries = fittedExponentialSeries(counts.known, budget);
  const subject = exponentialSeries ? 'it is only fitted to' : 'no simple equation fits';
  return { exponentialSeries, seriesReason: `${subject} the dimensions up to arity ${counts.known.length - 1}` };
}

function countDimensions<K>(
  system: System<K>,
  { maxSize = USUAL_ARITY, series = true, onProgress }: DimensionsOptions,
): DimensionsReport<K> | string {
  const presentation = presentationOf(system);
  if (typeof presentation === 'string') return presentation;
  const { budget } = system.words;
  const { operations, generators, ring } = presentation;
  const hasRival = isNonsymmetric(presentation);
  const maxWork = hasRival
    ? workForABasis(0)
    : workForABasis(maxSize) * Math.max(operations.length ** 2, generators.length - 1);
  // The work counts terms. The steps also count the arithmetic, which with parameters can cost far more.
  const basis = budget.within({ maxSteps: 2 * maxWork }, () => {
    const completion = completeOperad(presentation, { maxWork });
    for (let step = completion.next(); ; step = completion.next()) {
      if (step.done) return step.value;
      onProgress?.(step.value);
    }
  });
  if (basis.stopped) return basis.stopped.message;

  // Beyond the arity of a basis that is incomplete, the normal trees still span, so a count of zero is exact.
  const reach = basis.arity + Math.max(...generators.map(({ arity }) => arity), 1);
  const leads = basis.rules.map(({ lead }) => lead).filter((lead) => arityOf(lead) <= reach);
  const counts = new Counts(normalTreeCounts(generators, leads, budget));
  const count = (): Counts => counts.extendTo(basis.complete ? maxSize : Math.min(maxSize, reach));
  const isSmall = maxSize <= 7 && !basis.complete;
  if (basis.complete && !hasRival) count();
  else if (!ifCheap(budget, STEPS_TO_SPARE * (isSmall ? 0.1 : hasRival ? 3 : 30), count))
    return 'the normal trees take too long to count';
  const isExact = counts.known.every((value, arity) => arity <= basis.arity || value === 0n);
  if (!isExact || (!counts.areAll && counts.known.length <= maxSize))
    return 'no finite Gröbner basis of the shuffle operad was found';
  return {
    system,
    multilinear: true,
    degree: 'letters',
    generators: [],
    counts: Array.from({ length: maxSize + 1 }, (_, arity) => counts.known[arity] ?? 0n),
    exact: true,
    upperBounds: true,
    homogeneous: true,
    reason: `they count the normal trees of a Gröbner basis of the shuffle operad${basis.complete || counts.areAll ? '' : `, up to arity ${maxSize}`}`,
    ...(!series
      ? { seriesReason: 'it was not asked for' }
      : counts.areAll
        ? { exponentialSeries: polynomialSeries(counts.known) }
        : seriesOf(basis, counts, budget)),
    assumes: ring.nonVanishing(basis.divisors),
  };
}

/** The dimensions of an operad for which a Gröbner basis is found quickly, and its exponential generating function. */
export const dimensionsByNormalTrees: Method<'dimensions'> = {
  name: 'counting of normal shuffle trees',
  answers: 'dimensions',
  multilinear: true,
  whyNot(system, { degree, maxSize = USUAL_ARITY, series = true }) {
    const { signature, budget } = system.words;
    if (degree === 'weight') return 'multilinear parts are counted by letters, not by weight';
    if (!Number.isInteger(maxSize) || maxSize < 0 || maxSize > budget.maxTerms)
      return 'the largest arity is out of range';
    if (!series && maxSize < USUAL_ARITY) return 'in so small an arity, elimination is quicker';
    if (signature.unital) return 'a shuffle operad leaves out the unit, which the multilinear parts include';
    const presentation = presentationOf(system);
    if (typeof presentation === 'string') return presentation;
    return presentation.operations.some(({ arity }) => arity < 2)
      ? 'with an operator of one argument, a multilinear part may have infinite dimension'
      : undefined;
  },
  run: countDimensions,
};
