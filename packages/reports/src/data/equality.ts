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
