import type { IntegersData } from './short-form.ts';
/** One step of a reduction as plain data. */
export interface StepData {
  readonly relation: string;
  readonly coefficient: string;
  readonly word: string;
  readonly subword: string;
  readonly context: string;
  /** The whole polynomial after the step. */
  readonly after: string;
}

/** The size of a polynomial that is too long to print. */
export interface SummaryData {
  readonly terms: number;
  readonly coefficientSum: string;
}

/** A normal form as plain data. */
export interface ReductionData extends SummaryData {
  readonly result: string;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
  readonly trace?: readonly StepData[];
}
