import type { OperadData } from './operad.ts';
import type { IntegersData } from './short-form.ts';

/** A `BasisReport` as JSON. Numbers of words are decimal strings, since they outgrow a double. */
export interface BasisData {
  readonly counts: readonly string[];
  /** By size, and within a size ascending. */
  readonly words?: readonly string[];
  readonly graded?: readonly {
    readonly letters: number;
    readonly operators: Readonly<Record<string, number>>;
    readonly count: string;
  }[];
  readonly generators: readonly string[];
  /** The sorts of the theory, if it has any. */
  readonly sorts?: readonly string[];
  /** The sort that was counted. Without it, all figures are for the direct sum of the sorts. */
  readonly sort?: string;
  /** With families, only the words whose indices are all this letter are counted. */
  readonly index?: string;
  /** Set if the answer is about the operad. */
  readonly operad?: OperadData;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  readonly method: 'automaton' | 'enumeration';
  /** Whether the words are known to be a basis, and why or why not. */
  readonly knownBasis: boolean;
  readonly reason: string;
  /** Whether the irreducible words of all sizes are finitely many; `null` if that was not decided. */
  readonly finite: boolean | null;
  /** The algebra's, if the words are finitely many and known to be a basis. */
  readonly dimension: string | null;
  /** Their number, if they are finitely many and known to span the algebra. */
  readonly dimensionAtMost: string | null;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
}

/** A `DimensionsReport` as JSON. Dimensions are decimal strings, since they outgrow a double. */
export interface DimensionsData {
  readonly counts: readonly string[];
  /** Whether the counts are shown to be the dimensions. */
  readonly exact: boolean;
  /** Whether they are shown to be at least the dimensions. */
  readonly upperBounds: boolean;
  readonly reason: string;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  readonly degree: 'size' | 'letters' | 'weight';
  /** Whether `counts[n]` is of the part in which each of n generators occurs once. */
  readonly multilinear?: boolean;
  readonly generators: readonly string[];
  /** The sorts of the theory, if it has any. */
  readonly sorts?: readonly string[];
  /** The sort that was counted. Without it, all figures are for the direct sum of the sorts. */
  readonly sort?: string;
  /** The algebra's, if it is finite and known. */
  readonly dimension: string | null;
  readonly dimensionAtMost: string | null;
  /** A polynomial in `t` and `H` that vanishes where H is the Hilbert series. */
  readonly equation: string | null;
  /** The Hilbert series as a fraction in `t`, if it is one. */
  readonly series: string | null;
  /** Whether `equation` and `series` are only fitted to the counts, and not proved. */
  readonly fitted: boolean;
  /** For multilinear parts: their exponential generating function f, if an equation for it is known. */
  readonly exponentialSeries?: {
    /** A polynomial in `t`, `f` and `f'` that vanishes. */
    readonly equation: string;
    /** The function of `t` that f is, if the equation has one of a few simple forms. */
    readonly closedForm: string | null;
    /** Whether both are only fitted to the counts, and not proved. */
    readonly fitted: boolean;
  };
  /** Why there is no equation, or only a fitted one. */
  readonly seriesReason?: string;
  /** `exponential`, or the Gelfand-Kirillov dimension. */
  readonly growth: string | null;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
}
