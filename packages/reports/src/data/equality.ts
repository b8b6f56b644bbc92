import type { IntegersData } from './short-form.ts';
/** One cofactor as JSON, in the form of a certificate's step. */
export interface CofactorData {
  readonly coefficient: string;
  /** It holds ⋆ once. */
  readonly context: string;
  readonly relation: string;
  readonly values?: Readonly<Record<string, string>>;
  /** Only where the relation has exponents: their values. */
  readonly exponents?: Readonly<Record<string, number>>;
  /** Only where the relation is code: the member that stands in the place of ⋆. */
  readonly member?: string;
}

/** The answer of `equal` as plain data. */
export interface EqualityData {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly difference: string;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
  readonly reason: string | null;
  /** The option that may lead to an answer if it is raised. */
  readonly raise: 'maxSize' | null;
  readonly cofactors: readonly CofactorData[] | null;
}
