/** A formula for each unknown, by its name. */
export type FormulasByUnknown = Readonly<Record<string, string>>;

/** The Green's function for `xi` between `from` and `to`. It is `below` if `xi` ≤ x, and otherwise `above`. */
export interface KernelData {
  readonly from: string;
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
  readonly unknowns: readonly string[];
  readonly parameters: readonly string[];
  /** The formulas in the parameters that must not vanish. */
  readonly assumes: readonly string[];
  /** A solution of the homogeneous problem that is not zero, if the problem is not regular. */
  readonly witness?: FormulasByUnknown;
  /** A basis of the solutions of the homogeneous equation. */
  readonly fundamental?: readonly FormulasByUnknown[];
  /** That of the conditions, applied to the fundamental system. */
  readonly determinant?: string;
  /** The Green's operator, in normal form. */
  readonly operator?: string;
  readonly kernels?: readonly KernelData[];
  /** It is there if the right sides are given functions. */
  readonly solution?: FormulasByUnknown;
}
