/** How a polynomial with exponents was reduced to zero. */
export interface ArgumentData {
  /** What each case puts for exponents and variables, as in `n ↦ n + 1`. Empty if one reduction serves for all. */
  readonly cases: readonly string[];
  /** The names of the lemmas that it uses. */
  readonly lemmas: readonly string[];
}

/** A rule that follows from the relations, for all values 0, 1, 2, … of its exponents. If it uses itself, that is the induction. */
export interface LemmaData extends ArgumentData {
  readonly name: string;
  readonly text: string;
  readonly exponents: readonly string[];
}

export interface ResolvedData extends Partial<ArgumentData> {
  readonly kind: 'intersection' | 'inclusion';
  readonly word: string;
  readonly relations: readonly string[];
}

export interface InductionData {
  readonly resolved: readonly ResolvedData[];
  readonly lemmas: readonly LemmaData[];
  readonly onlyGenerator?: string;
}
