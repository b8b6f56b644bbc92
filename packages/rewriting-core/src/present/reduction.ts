import { listing, type Page, type ReductionData, type SummaryData, tracePage, wholeText } from '@shirshov/reports';
import { printScalar } from '@shirshov/scalars';
import type { Reduction } from '../completion/reduce.ts';
import type { Trace } from '../rewriting/trace.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { POWERS } from '../terms/print.ts';
import { assumedData, traceData } from './data/index.ts';

/** The number of terms of a polynomial, and the sum of its coefficients. */
export function summaryData<K>({ algebra: { ring }, coefficients }: Polynomial<K>): SummaryData {
  const sum = coefficients.reduce((total, c) => ring.add(total, c), ring.zero);
  return { terms: coefficients.length, coefficientSum: printScalar(ring, sum) };
}

/** Turns the result of `reduce` into data that JSON can hold. */
export const reductionData = <K>({ system, result, assumes, trace }: Reduction<K>): ReductionData => ({
  result: system.print(result),
  ...assumedData(system, assumes),
  ...summaryData(result),
  trace: trace && traceData(system, trace),
});

export const reductionPage = <K>({ system, result, trace }: Pick<Reduction<K>, 'system' | 'result' | 'trace'>): Page =>
  trace
    ? tracePage(system.print(trace.start, POWERS), traceData(system, trace, POWERS))
    : [listing([system.print(result, POWERS)], 'line')];

/** The normal form, after the steps if they were recorded. */
export const reductionText = <K>(reduction: Reduction<K>): string => wholeText(reductionPage(reduction));

/** A reduction step by step, for people to read. */
export const traceText = <K>(system: System<K>, trace: Trace<K>): string =>
  wholeText(reductionPage({ system, result: trace.result, trace }));
