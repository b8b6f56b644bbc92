import type { StepData, SummaryData } from '../data/reduction.ts';
import { listing, type Page } from './page.ts';
import { counted } from './phrases.ts';

/** The last step is a listing of its own, so that a screen always shows the result. */
export function tracePage(start: string, steps: readonly StepData[]): Page {
  const texts = steps.map(({ relation, subword, after }) => `    by ${relation} at ${subword}\n= ${after}`);
  return [listing([`  ${start}`, ...texts.slice(0, -1)], 'step'), listing(texts.slice(-1), 'step')];
}

/** The number of terms and the sum of the coefficients, in a sentence. */
export const summaryText = ({ terms, coefficientSum }: SummaryData): string =>
  `${counted(terms, 'term')}; the coefficients sum to ${coefficientSum}`;
