import type { Formula } from '../formulas/formula.ts';

/** A summand `coefficient(x)·name^(order)(x)` of an equation. */
export interface DerivativeTerm {
  readonly name: string;
  readonly order: number;
  readonly coefficient: Formula;
}

/** An equation as it was read: Σ `terms` = Σ `forcing` + `given`. */
export interface EquationRead {
  /** The summands in the unknowns, each derivative once. */
  readonly terms: readonly DerivativeTerm[];
  /** The summands in the forcing functions. There are none if the right side is a given function. */
  readonly forcing: readonly DerivativeTerm[];
  /** The rest of the right side, a function of x, which may be 0. */
  readonly given: Formula;
}

/** A summand of a condition: `coefficient·name^(order)(point)`, or the integral of `weight(x)·name^(order)(x)`. */
export type ConditionTerm = { readonly name: string; readonly order: number } & (
  | { readonly kind: 'value'; readonly coefficient: Formula; readonly point: Formula }
  | { readonly kind: 'integral'; readonly weight: Formula; readonly from: Formula; readonly to: Formula }
);

/** A condition as it was read: Σ `terms` = `value`. A chain of equalities gives several conditions. */
export interface ConditionRead {
  readonly terms: readonly ConditionTerm[];
  readonly value: Formula;
}

/** A problem as it was read. */
export interface ProblemRead {
  readonly unknowns: readonly string[];
  /** The arbitrary functions in the right sides. There are none if the right sides are given. */
  readonly forcing: readonly string[];
  readonly parameters: readonly string[];
  readonly equations: readonly EquationRead[];
  readonly conditions: readonly ConditionRead[];
  /** The points that the conditions name, in increasing order. The integral operator I starts at the first. */
  readonly points: readonly Formula[];
}

/**
 * A summand of an operator in normal form. Here `left` and `right` are functions of x, and a is the first point.
 * Applied to f it gives:
 * - `derivative`: left(x)·f^(order)(x);
 * - `value`: left(x)·f^(order)(point);
 * - `integral`: left(x) times the integral of right·f from a to x;
 * - `definite`: left(x) times the integral of right·f from a to `point`.
 */
export type OperatorTerm = { readonly left: Formula } & (
  | { readonly kind: 'derivative'; readonly order: number }
  | { readonly kind: 'value'; readonly order: number; readonly point: Formula }
  | { readonly kind: 'integral'; readonly right: Formula }
  | { readonly kind: 'definite'; readonly right: Formula; readonly point: Formula }
);

/** A piece of a Green's function. For xi between `from` and `to` it is `below` if xi ≤ x, and otherwise `above`. */
export interface KernelPiece {
  readonly from: Formula;
  /** It is absent if the conditions name only one point, since the piece then has no right end. */
  readonly to?: Formula;
  readonly below: Formula;
  readonly above: Formula;
}

/** The part of the Green's operator that takes one forcing function to one unknown. */
export interface GreenEntry {
  readonly unknown: string;
  readonly forcing: string;
  /** The operator in normal form. */
  readonly terms: readonly OperatorTerm[];
  /** The Green's function, which holds the summands of the kinds `integral` and `definite`. */
  readonly kernels: readonly KernelPiece[];
  /** The other summands, which no Green's function can hold: values of the forcing function and its derivatives. */
  readonly local: readonly OperatorTerm[];
}

/** A formula in x for each unknown, by name, in the order of the unknowns. */
export type Functions = Readonly<Record<string, Formula>>;

/** One application of a rule of the operator ring. Its words are written with D, I, E[c] and m(a). */
export interface RewritingStep {
  /** The name of the relation in the theory `operators-over-any-algebra`. */
  readonly rule: string;
  /** The subword that was replaced. */
  readonly from: string;
  /** What it was replaced by. */
  readonly to: string;
}

/** One stage of the computation, with the steps that brought its operators to normal form. */
export interface TraceStage {
  /** What is computed, as a sentence. */
  readonly title: string;
  readonly steps: readonly RewritingStep[];
  /** What came out, one line for each operator or constant. */
  readonly results: readonly string[];
}

/** What `solve` finds out about a boundary problem. */
export interface Solution {
  readonly problem: ProblemRead;
  /** Whether every right side has exactly one solution, provided that nothing in `assumes` vanishes. */
  readonly regular: boolean | 'undecided';
  /** Why `regular` is undecided. */
  readonly reason?: string;
  /** If the problem is not regular: a solution of the homogeneous problem that is not zero. */
  readonly witness?: Functions;
  /** The expressions in the parameters that must not vanish. */
  readonly assumes: readonly Formula[];
  /** The expressions in the parameters that are taken to be positive, since their roots are taken. Absent if there are none. */
  readonly positive?: readonly Formula[];
  /** A basis of the solutions of the homogeneous equations. It is real if the equations are. */
  readonly fundamental: readonly Functions[];
  /** The determinant of the conditions (rows) applied to `fundamental` (columns). It is absent only if `regular` is undecided. */
  readonly determinant?: Formula;
  /**
   * If the problem is regular: the Green's operator, with one entry for each unknown and forcing function.
   * If the problem has no forcing function, the operator acts on arbitrary right sides in place of the given ones.
   * They are called `inputs`, one for each equation. The option `solutionOnly` leaves this operator out.
   */
  readonly green?: readonly GreenEntry[];
  /**
   * The factor of the Wronskian and the leading coefficient that has no reciprocal among the exponential polynomials, if
   * there is one. It has no zero between the points. The functions under the integrals of `green` are quotients by it.
   */
  readonly divisor?: Formula;
  /** The functions that `green` acts on: the forcing functions of the problem, or else new names. */
  readonly inputs: readonly string[];
  /** If the problem is regular and has no forcing function: its solution. */
  readonly solution?: Functions;
  /**
   * If the problem is regular and has forcing functions, and also boundary values or given summands that are not zero:
   * its solution when the forcing functions vanish. The whole solution is this plus what `green` gives.
   */
  readonly offset?: Functions;
  /** The stages of the computation, if they were asked for. */
  readonly trace?: readonly TraceStage[];
}

/** A boundary problem as text. */
export interface Problem {
  /** The equation, or several with `;` between them. */
  readonly equation: string;
  readonly conditions: readonly string[];
  /** A fundamental system, one solution in each string. For a system, `;` stands between the unknowns' formulas. */
  readonly fundamental?: readonly string[];
}
