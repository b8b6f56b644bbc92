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
