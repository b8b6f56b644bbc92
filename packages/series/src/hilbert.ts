import type { Budget } from '@shirshov/scalars';
import { ALLOWANCES, LimitError } from '@shirshov/scalars';
import { Elimination } from './eliminate.ts';
import { fits, fraction, type SeriesEquation } from './equation.ts';
import { expand } from './expansion.ts';
import { type Grammar, isLinear, minimised } from './grammar.ts';
import { fractionOf, guess } from './guess.ts';
import { coefficientsOf, type RationalSeries } from './rational.ts';

/** An equation of a generating series. */
export interface HilbertSeries {
  /** Entry [i][j] is the coefficient of H^i t^j. With two rows, the series is a fraction. */
  readonly equation: SeriesEquation;
  /** Otherwise it is only fitted to the counts. */
  readonly proved: boolean;
}

/** The numbers of counts on which a guess is tried, and its largest degree in H. */
const COUNTS_FOR_A_GUESS = [48, 150] as const;
const MOST_DEGREE = 8;

/** So many coefficients are looked at to see that a factor does not vanish. */
const COUNTS_FOR_A_FACTOR = 32;

/** An elimination has a variable for each series, and with more it would not finish. */
const MOST_VARIABLES = 60;

/** What `compute` gives; or `undefined` if it takes more steps, or makes a polynomial that is too large. */
export function ifCheap<A>(budget: Budget, maxSteps: number, compute: () => A): A | undefined {
  try {
    return budget.within({ maxSteps }, compute);
  } catch (error) {
    if (error instanceof LimitError && ['steps', 'terms', 'number'].includes(error.kind)) return undefined;
    throw error;
  }
}

/**
 * By Cramer's rule, numerator and denominator have at most the sum of the equations' degrees. So the counts have a
 * recurrence that is one longer, and two recurrences of that length that agree twice as far agree for ever.
 */
function rational(grammar: Grammar, budget: Budget): SeriesEquation | undefined {
  const bound = grammar.reduce((total, sum) => total + sum.reduce((most, { degree }) => Math.max(most, degree), 0), 1);
  return fractionOf(expand(grammar, 2 * bound, budget)[0], budget);
}

/** Elimination proves an equation, which may have needless factors. A guess finds the factor that matters. */
function algebraic(grammar: Grammar, budget: Budget): HilbertSeries | undefined {
  const eliminated = ifCheap(budget, ALLOWANCES.series.elimination, () => {
    if (grammar.length > MOST_VARIABLES) return undefined;
    const elimination = new Elimination(grammar, expand(grammar, COUNTS_FOR_A_FACTOR, budget), budget);
    const equation = elimination.run();
    return equation && { equation, elimination };
  });
  const degree = Math.min(MOST_DEGREE, (eliminated?.equation.length ?? Number.POSITIVE_INFINITY) - 1);
  const guessed = ifCheap(budget, ALLOWANCES.series.guess, () => {
    for (const length of COUNTS_FOR_A_GUESS) {
      const equation = guess(expand(grammar, length, budget)[0], degree, budget);
      if (equation && (!eliminated || eliminated.elimination.implies(eliminated.equation, equation))) return equation;
    }
    return undefined;
  });
  const equation = guessed ?? eliminated?.equation;
  return equation && { equation, proved: eliminated !== undefined };
}

/** The series of a grammar with finite layers; `undefined` if a fixed amount of work does not find it. */
export function seriesOfGrammar(given: Grammar, budget: Budget): HilbertSeries | undefined {
  const grammar = ifCheap(budget, ALLOWANCES.series.minimising, () => minimised(given, budget)) ?? given;
  if (!isLinear(grammar)) return algebraic(grammar, budget);
  const equation = ifCheap(budget, ALLOWANCES.series.recurrence, () => rational(grammar, budget));
  return equation && { equation, proved: true };
}

/** In lowest terms, unless that takes too much work. */
export function seriesOfFraction(series: RationalSeries, budget: Budget): HilbertSeries {
  const { numerator, denominator } = series;
  const lowest = ifCheap(budget, ALLOWANCES.series.recurrence, () => {
    const coefficient = coefficientsOf(series, budget);
    const length = 2 * Math.max(numerator.length, denominator.length);
    return fractionOf(
      Array.from({ length }, (_, n) => coefficient(n)),
      budget,
    );
  });
  return { equation: lowest ?? fraction(numerator, denominator), proved: true };
}

/** An equation that is only fitted to these counts. */
export function fittedSeries(counts: readonly bigint[], budget: Budget): HilbertSeries | undefined {
  const equation = ifCheap(budget, ALLOWANCES.series.guess, () => {
    const found = guess(counts.slice(0, COUNTS_FOR_A_GUESS[1]), MOST_DEGREE, budget);
    return found && fits(found, counts, budget) ? found : undefined;
  });
  return equation && { equation, proved: false };
}
