import type { TraceStage } from '../solving/solution.ts';

/** A formula for each unknown, by its name. */
export type FormulasByUnknown = Readonly<Record<string, string>>;

/** The Green's function for `xi` between `from` and `to`. It is `below` if `xi` ≤ x, and otherwise `above`. */
export interface KernelData {
  readonly from: string;
  /** It is `x` if the conditions name only one point, since nothing beyond x then contributes. */
  readonly to: string;
  readonly below: string;
  readonly above: string;
  /** In a system, the unknown that this piece contributes to. */
  readonly unknown?: string;
  /** In a system, the right side that this piece is integrated against. */
  readonly forcing?: string;
}

/** What `solve --json` prints. Each formula is a text. */
export interface SolutionData {
  /** Whether every right side has exactly one solution; null if that was not decided. */
  readonly regular: boolean | null;
  /** Why it was not decided. */
  readonly reason?: string;
  /** The equations as they were read, with the unknowns on the left. */
  readonly equations: readonly string[];
  readonly conditions: readonly string[];
  readonly unknowns: readonly string[];
  /** The functions that the Green's operator acts on. If the right sides are given, these are new names for them. */
  readonly forcing: readonly string[];
  readonly parameters: readonly string[];
  /** The formulas in the parameters that must not vanish. */
  readonly assumes: readonly string[];
  /** The formulas in the parameters that stand under a root, and are taken to be positive. */
  readonly positive?: readonly string[];
  /** A solution of the homogeneous problem that is not zero, if the problem is not regular. */
  readonly witness?: FormulasByUnknown;
  /** A basis of the solutions of the homogeneous equation. */
  readonly fundamental: readonly FormulasByUnknown[];
  /** That of the conditions, applied to the fundamental system. */
  readonly determinant?: string;
  /** The Green's operator, in normal form. For a system it is a matrix, with a row for each unknown. */
  readonly operator?: string;
  readonly kernels?: readonly KernelData[];
  /** The summands of the operator that no Green's function holds: values of the right side and of its derivatives. */
  readonly local?: readonly (Pick<KernelData, 'unknown' | 'forcing'> & { readonly operator: string })[];
  /** The solution when the forcing functions vanish, if it is not zero. It is added to what the operator gives. */
  readonly offset?: FormulasByUnknown;
  /** It is there if the right sides are given functions. */
  readonly solution?: FormulasByUnknown;
  readonly trace?: readonly TraceStage[];
}
