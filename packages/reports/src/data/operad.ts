import type { RelationData } from './system.ts';

/** What an answer about a shuffle operad adds. Its words are labelled trees, and its sizes are arities. */
export interface OperadData {
  /** A rule applies where the least leaves of its values ascend as its labels do. */
  readonly rules: readonly RelationData[];
  /** So many rules, at the start, are symmetries of one operation. */
  readonly symmetries: number;
  /** Whether the rules are a quadratic Gröbner basis, so that the operad is Koszul. `false` leaves that open. */
  readonly koszul: boolean;
  /** If no order made the identities a basis: how many were tried. */
  readonly ordersTried?: number;
  readonly notes: readonly string[];
}
