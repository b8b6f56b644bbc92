import type { StepData } from '../data/reduction.ts';
import { listing, type Page } from './page.ts';

/** The last step is a listing of its own, so that a screen always shows the result. */
export function tracePage(start: string, steps: readonly StepData[]): Page {
  const texts = steps.map(({ relation, subword, after }) => `    by ${relation} at ${subword}\n= ${after}`);
  return [listing([`  ${start}`, ...texts.slice(0, -1)], 'step'), listing(texts.slice(-1), 'step')];
}
