import type { Budget } from '@shirshov/scalars';
import { ALLOWANCES, isField, LimitError } from '@shirshov/scalars';
import {
  type ExponentialSeries,
  fittedSeries,
  fraction,
  type Growth,
  growthOf,
  growthOfFraction,
  type HilbertSeries,
  hasFiniteLayers,
  ifCheap,
  seriesOfFraction,
  seriesOfGrammar,
} from '@shirshov/series';
import { reachOf } from '../completion/reach.ts';
import type { CompletionProgress } from '../completion/result.ts';
import { type Settlement, settle } from '../completion/settle.ts';
import type { Method } from '../methods/method.ts';
import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { Sort } from '../terms/signature.ts';
import { hasSort, unitsOf } from '../terms/sorts.ts';
import { WordPool } from '../terms/word-pool.ts';
import type { Word } from '../terms/word-table.ts';
import { terminates } from './basis.ts';
import { type Degree, isHomogeneous, type Measure, measureOf, underOrderOf } from './degree.ts';
import { basisLetters, requireSize, requireSort, requireWords, sortsCounted } from './irreducible.ts';
import { type Layers, layersOf } from './layers.ts';
import { sizeWithLetters } from './multilinear.ts';

/** What `dimensions` counts by, and how far. */
export interface DimensionsOptions {
  /** The largest degree. Without it a finite dimension is counted whole, and any other for a few degrees. */
  readonly maxSize?: number;
  /** The sort to count, in a theory with sorts. Without it, all sorts are counted together. */
  readonly sort?: string;
  /** The default is `size`. */
  readonly degree?: Degree;
  /** Counts the part in which each of n generators occurs once, for n up to `maxSize`, or else up to 5. */
  readonly multilinear?: boolean;
  /** With `false`, only the counts are found: the search for a series and the growth can take seconds. */
  readonly series?: boolean;
  /** Called now and then during a completion. */
  readonly onProgress?: (progress: CompletionProgress) => void;
}

/** How large a quotient is. With parameters, all of it is for generic values. */
export interface DimensionsReport<K = unknown> {
  /** The rules whose irreducible words were counted. */
  readonly system: System<K>;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  readonly degree: Degree;
  /** Set if entry n of `counts` is for the part in which each of n generators occurs once. No generators are named. */
  readonly multilinear?: boolean;
  /** The declared generators, or one generator if none is declared. */
  readonly generators: readonly string[];
  /** The sorts of the theory, if it has any. */
  readonly sorts?: readonly Sort[];
  /** The sort that the whole report is about. Without it, that is the direct sum of all sorts. */
  readonly sort?: Sort;
  /** Entry n is for the span of the words of degree at most n, modulo that of the words of lower degree. */
  readonly counts: readonly bigint[];
  /** Whether the counts are shown to be the dimensions. */
  readonly exact: boolean;
  /** Whether they are shown to be at least the dimensions. Otherwise they only count irreducible words. */
  readonly upperBounds: boolean;
  /** Whether the rules are seen to keep the degree, so that the counts are those of a graded algebra. */
  readonly homogeneous: boolean;
  /** Why the counts are exact, or why they may not be. */
  readonly reason: string;
  /** That of the whole algebra, if it is finite and known. */
  readonly dimension?: bigint;
  readonly dimensionAtMost?: bigint;
  readonly series?: HilbertSeries;
  /** That of the multilinear parts, which have no `series`. */
  readonly exponentialSeries?: ExponentialSeries;
  /** Why there is no series, or only a fitted one. */
  readonly seriesReason?: string;
  readonly growth?: Growth;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

/** The sizes that are counted if none is given. With operators and no automaton of a basis, each size costs far more. */
const USUAL_SIZE = { cheap: 10, dear: 6 } as const;

const workForSeries = <K>({ words, rules }: System<K>): number =>
  ALLOWANCES.basisForSeries[
    words.alphabet.operations.length === 0
      ? 'withoutOperators'
      : rules.some((rule) => rule.kind !== 'pattern')
        ? 'otherRules'
        : 'patterns'
  ];
const workForAFit = <K>({ words }: System<K>): number =>
  ALLOWANCES.countsForAFit[words.alphabet.operations.length > 0 ? 'withOperators' : 'withoutOperators'];

/** An equation is fitted to the counts up to here at least, if they come cheaply. */
const SIZE_FOR_A_FIT = 30;

/** What `compute` gives; or, if the time runs out, what `instead` does. */
function inTime<A>(compute: () => A, instead: (timeout: LimitError) => A): A {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError && error.kind === 'time') return instead(error);
    throw error;
  }
}

/** A timeout stops completion, and what that has found is still counted if it is quick to count. */
const evenIfLate = <A>(budget: Budget, compute: () => A): A =>
  inTime(compute, (timeout) => {
    const late = budget.unlimited(() => ifCheap(budget, ALLOWANCES.countAfterTimeout, () => ({ value: compute() })));
    if (late === undefined) throw timeout;
    return late.value;
  });

const usualSize = <K>({ words }: System<K>, isCheap: boolean): number =>
  isCheap || words.alphabet.operations.length === 0 ? USUAL_SIZE.cheap : USUAL_SIZE.dear;

/** A completed system and its irreducible words. */
interface Survey<K> extends Settlement<K>, Layers {
  /** It has the whole ideal, which a completion that stopped may not. */
  readonly given: System<K>;
  readonly sort: Sort | undefined;
  /** Normal forms are unique up to this size. */
  readonly reach: number;
  readonly spans: boolean;
}

/** The largest size of a word up to this degree, if there is one. Only the count of letters gives operators degree 0. */
const sizeOfDegree = <K>(system: System<K>, { least }: Measure, degree: number): number | undefined =>
  least > 0 ? Math.floor(degree / least) : sizeWithLetters(system, degree);

/** Counts by letters where no grammar does, and each number of letters bounds the size. */
const listed =
  <K>(system: System<K>, measure: Measure, sort: Sort | undefined): Layers['upTo'] =>
  (degree) => {
    const { words } = system;
    const lettersIn = (word: Word): number => words.symbols(word).filter((s) => !words.alphabet.isOperator(s)).length;
    const pool = new WordPool(words, basisLetters(system), (w) => lettersIn(w) <= degree && system.isIrreducible(w));
    const counts = new Array<bigint>(degree + 1).fill(0n);
    for (let size = sizeOfDegree(system, measure, degree) ?? 0; size >= 0; size--)
      for (const word of pool.ofSize(size))
        if (size === 0) counts[0] += BigInt(unitsOf(words.signature, sort));
        else if (sort === undefined || hasSort(words, word, sort)) counts[lettersIn(word)]++;
    return counts;
  };

/** Whether the irreducible words that were asked about are a basis in all sizes. */
const isWhole = <K>({ known, module }: Settlement<K>): boolean => known === 'basis' || module !== undefined;

function survey<K>(system: System<K>, measure: Measure, options: DimensionsOptions): Survey<K> {
  const { maxSize, sort, series = true, onProgress } = options;
  const { budget } = system.words;
  const letters = basisLetters(system);
  const bound = sizeOfDegree(system, measure, maxSize ?? Math.max(measure.least, 1) * usualSize(system, false));
  const size = bound ?? 0;
  const goal = { kind: 'words', size, letters, sort } as const;
  const whole = (work?: number): Settlement<K> =>
    settle(system, { kind: 'algebra', letters, sort }, { work, onProgress });
  let settled: Settlement<K>;
  const isWithinReach = (): boolean =>
    bound !== undefined && typeof evenIfLate(budget, () => reachOf(system, goal, letters)) === 'number';
  if (maxSize === undefined || (measure.least === 0 && !isWithinReach())) {
    settled = whole();
    if (!isWhole(settled) && isWithinReach())
      settled = inTime(
        () => {
          budget.poll();
          return settle(system, goal, { work: ALLOWANCES.usualSizes, onProgress });
        },
        () => settled,
      );
  } else {
    settled = settle(system, goal, { onProgress });
    const further = series && settled.known === 'goal' && !isWhole(settled) ? whole(workForSeries(system)) : settled;
    if (isWhole(further)) settled = further;
  }
  const reach = isWhole(settled) ? Number.POSITIVE_INFINITY : settled.known === 'goal' ? size : -1;
  const layers = evenIfLate(budget, () => layersOf(settled.system, measure, sort));
  return {
    ...settled,
    ...layers,
    ...(settled.known === 'nothing' && layers.all?.count === 0n && { reason: 'every word is reducible' }),
    ...(measure.least === 0 &&
      bound !== undefined &&
      !layers.all &&
      !evenIfLate(budget, layers.grammar) && { upTo: listed(settled.system, measure, sort) }),
    given: system,
    sort,
    reach,
    spans: reach > size || terminates(settled.system),
  };
}

/** Irreducible words that span, and are all within reach, are a basis. */
const isBasis = <K>({ known, spans, all, reach }: Survey<K>): boolean =>
  known === 'basis' || (spans && all !== undefined && (all.size <= reach || all.count === 0n));

/** Where a rewrite can raise the degree, the words of a basis still bound the growth from below. */
function growthIn<K>(found: Survey<K>): Growth | undefined {
  if (found.spans && found.all) return 0;
  const rational = isBasis(found) && found.isFiltered ? found.fraction() : undefined;
  if (rational) return growthOfFraction(rational);
  const grammar = isBasis(found) ? found.grammar() : undefined;
  const growth = grammar && hasFiniteLayers(grammar, found.system.words.budget) ? growthOf(grammar) : undefined;
  return found.isFiltered || growth === 'exponential' ? growth : undefined;
}

/** Exact counts beyond those that were asked for, as far as they come cheaply. */
function furtherCounts<K>({ given: system, sort }: Survey<K>, measure: Measure, size: number): bigint[] | undefined {
  return ifCheap(system.words.budget, workForAFit(system), () => {
    const settled = settle(system, { kind: 'words', size, letters: basisLetters(system) });
    const layers = settled.known === 'nothing' ? undefined : layersOf(settled.system, measure, sort);
    return layers?.isFiltered ? layers.upTo(size * measure.least) : undefined;
  });
}

type SeriesFound = Pick<DimensionsReport, 'series' | 'seriesReason'>;

function seriesIn<K>(found: Survey<K>, measure: Measure, counts: readonly bigint[]): SeriesFound {
  const { budget } = found.system.words;
  if (isBasis(found) && found.all) return { series: { equation: fraction(found.all.counts(), [1n]), proved: true } };
  const rational = isBasis(found) ? found.fraction() : undefined;
  if (rational) return { series: seriesOfFraction(rational, budget) };
  const grammar = isBasis(found) ? found.grammar() : undefined;
  let series = grammar && seriesOfGrammar(grammar, budget);
  if (series?.proved) return { series };
  if (grammar === undefined) {
    const isShort = measure.least > 0 && counts.length <= SIZE_FOR_A_FIT * measure.least;
    series = fittedSeries((isShort && furtherCounts(found, measure, SIZE_FOR_A_FIT)) || counts, budget);
  }
  const seriesReason = !isBasis(found)
    ? 'no finite basis was found'
    : grammar
      ? 'the grammar of the irreducible words is too large to solve'
      : found.isRegular
        ? (found.whyNoGrammar ?? 'no context-free grammar was found for the irreducible words')
        : 'no automaton is known for the irreducible words';
  return { series, seriesReason };
}

function countDimensions<K>(system: System<K>, options: DimensionsOptions): DimensionsReport<K> {
  const { maxSize, degree = 'size', series = true } = options;
  const { alphabet, budget } = system.words;
  if (maxSize !== undefined) requireSize(system, maxSize);
  requireWords(system, options.sort);
  const measure = measureOf(system, degree);
  const first = survey(system, measure, options);
  const other = first.isFiltered || !isField(system.algebra.ring) ? undefined : underOrderOf(system, measure);
  const found = other ? survey(other, measure, options) : first;
  const surveys = [found, first];

  const unit = Math.max(measure.least, 1);
  const largest = maxSize ?? unit * usualSize(system, isBasis(found) && found.isRegular);
  const counts = evenIfLate(budget, () =>
    maxSize === undefined && found.all ? found.all.counts() : found.upTo(largest),
  );
  const upperBounds = found.spans && found.isFiltered;
  const exact =
    upperBounds &&
    (isBasis(found) || (sizeOfDegree(system, measure, counts.length - 1) ?? Number.POSITIVE_INFINITY) <= found.reach);
  const totals = surveys.flatMap(({ spans, all }) => (spans && all ? [all.count] : []));
  return {
    system: found.system,
    degree,
    generators: basisLetters(system).map((letter) => alphabet.name(letter)),
    ...sortsCounted(system, options.sort),
    counts,
    exact,
    upperBounds,
    homogeneous: evenIfLate(budget, () => isHomogeneous(system, measure)),
    reason: !found.isFiltered
      ? `a rewrite may raise the ${degree === 'letters' ? 'number of letters' : degree}, and the relations could not be put under an order that compares it first`
      : exact || found.known !== 'goal'
        ? found.reason
        : `the compositions are resolved only up to size ${found.reach}`,
    dimension: surveys.find(isBasis)?.all?.count,
    dimensionAtMost: totals.sort((a, b) => Number(a - b))[0],
    ...(exact && series
      ? inTime<SeriesFound>(
          () => seriesIn(found, measure, counts),
          ({ message }) => ({ seriesReason: message }),
        )
      : { seriesReason: series ? 'the counts are not known to be exact' : 'it was not asked for' }),
    growth: inTime(
      () => (series ? (growthIn(found) ?? (other && growthIn(first))) : undefined),
      () => undefined,
    ),
    assumes: budget.unlimited(() => system.algebra.ring.nonVanishing(surveys.flatMap(({ assumes }) => assumes))),
  };
}

export const dimensionsByCounting: Method<'dimensions'> = {
  name: 'completion and counting',
  answers: 'dimensions',
  whyNot: () => undefined,
  run: countDimensions,
};

/** The dimensions of the quotient by degree, its Hilbert series and its growth. It completes as far as it must. */
export function dimensions<K>(system: System<K>, options: DimensionsOptions = {}): DimensionsReport<K> {
  requireSort(system, options.sort);
  return answer(system, 'dimensions', options);
}
