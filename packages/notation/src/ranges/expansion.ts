import type { Span } from '@shirshov/scalars';

/** Names with running subscripts, as in `generators E_i, F_i for i in 1..n`. */
export interface RunningNames {
  readonly keyword: 'parameters' | 'operators' | 'generators' | 'invertible' | 'variables';
  /** What follows the keyword, on one line. */
  readonly text: string;
  /** Ascending. */
  readonly members: readonly string[];
}

/** One of the relations that a short form stands for. */
export interface Instance {
  /** Its name in the expanded theory. */
  readonly name: string;
  /** The values of the running letters. */
  readonly at: Readonly<Record<string, number>>;
  /** In the ordinary notation. */
  readonly text: string;
}

/** A relation that uses running letters, sums, tables or integers. */
export interface RunningRelation {
  /** The name that it was given, or else the one that its instances share. */
  readonly name: string;
  /** As it was written, with its conditions. */
  readonly text: Span;
  readonly isIdentity: boolean;
  /** Without those that say A = A, or repeat an earlier one. */
  readonly instances: readonly Instance[];
}

/** The short form of a theory that has been written out, with that of the theories which it extends. */
export interface Expansion {
  /** The values that were used, after any `set`. */
  readonly integers: ReadonlyMap<string, number>;
  /** Each is a list or a matrix, counted from 1. */
  readonly tables: ReadonlyMap<string, readonly number[] | readonly (readonly number[])[]>;
  readonly names: readonly RunningNames[];
  readonly relations: readonly RunningRelation[];
  /** @internal How many subscripts each running name takes. */
  readonly counts?: ReadonlyMap<string, number>;
}
