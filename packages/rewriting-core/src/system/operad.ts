import type { Rewrite } from '../rules/rule.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { System } from './system.ts';

/**
 * What an answer to a goal with `multilinear` says of the operad. The answer's own system then has labelled trees for
 * words, with a letter for each leaf, and its sizes are arities.
 */
export interface OperadFindings<K = unknown> {
  /** The system whose identities present the operad. */
  readonly given: System<K>;
  /** Those identities on labelled trees, each as a sum that is zero. The laws of a product are among them. */
  readonly identities: readonly Polynomial<K>[];
  /** Each rule at its leading tree. It applies where the least leaves of the values ascend as its labels do. */
  readonly rules: readonly Rewrite<K>[];
  /** So many rules, at the start, are symmetries of one operation. They fix the generators. */
  readonly symmetries: number;
  /** Whether the rules are a quadratic Gröbner basis, which shows that the operad is Koszul. */
  readonly koszul: boolean;
  /** If no order made the identities a basis: how many were tried. */
  readonly ordersTried?: number;
  /** Sentences on how the theory was read. */
  readonly notes: readonly string[];
}
