/**
 * A set of values of the parameters, with a choice of leading words. All polynomials and words are texts in the names
 * of the ansatz, so a case can be saved as JSON.
 */
export interface ClassificationCase {
  /** Polynomials that vanish. */
  readonly equations: readonly string[];
  /** Polynomials that do not vanish. */
  readonly assumes: readonly string[];
  /** Whether the equations are known to generate a prime ideal. It is absent if they are yet to be decomposed. */
  readonly irreducible?: boolean;
  /**
   * The leading words of the first so many relations, or `0` for a relation that vanishes. With a unit, each way to
   * put 1 for variables counts as a relation.
   */
  readonly leading: readonly string[];
  /** How often the case was put off because it took long. */
  readonly postponed?: number;
}

/** The ansatz on a variety, at the points where nothing in `assumes` vanishes. */
export interface Locus {
  /** Polynomials in the parameters of the ansatz that define the variety. */
  readonly equations: readonly string[];
  readonly assumes: readonly string[];
  readonly dimension: number;
  /** The parameters that the equations give as polynomials in the others. */
  readonly values: Readonly<Record<string, string>>;
  /** The other parameters. */
  readonly parameters: readonly string[];
  /** The equations that remain among those, each as a polynomial. */
  readonly constraints: readonly string[];
  /** The relations with the values put in, each as it would follow `relation`. */
  readonly relations: readonly string[];
  /** The text of a theory file that states all this. */
  readonly theory: string;
}

/** An irreducible variety of solutions. The checker has proved `theory`, wherever nothing in `assumes` vanishes. */
export interface Family extends Locus {
  readonly verdict: 'proved';
  /** The name of the order in the proof. */
  readonly order?: string;
  /** Solutions on this variety at which something in `assumes` vanishes, each with a proof of its own. */
  readonly special: readonly Family[];
}

/** Values of the parameters that are neither shown to be solutions nor shown to be none. */
export interface OpenCase extends Locus {
  readonly reason: string;
}

/** A run between two steps, as plain data. Every solution lies in one of the three lists. */
export interface ClassificationState {
  readonly pending: readonly ClassificationCase[];
  /** As they were found, so one may lie in another. */
  readonly families: readonly Family[];
  readonly open: readonly OpenCase[];
  /** How many cases have been worked through. */
  readonly done: number;
}

/** The values of the parameters for which an ansatz is a Gröbner-Shirshov basis. */
export interface Classification {
  /** The parameters of the ansatz that have no value. */
  readonly parameters: readonly string[];
  /** By descending dimension. None lies in another. */
  readonly families: readonly Family[];
  /** Cases that are still pending are among these. */
  readonly open: readonly OpenCase[];
  /** Whether nothing is open, so that the families cover all solutions. */
  readonly exhaustive: boolean;
  /** Where the run stands. It can go on from here if a case is pending. */
  readonly state: ClassificationState;
}
