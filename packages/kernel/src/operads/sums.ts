import type { Scalar, Scalars } from '../basic/scalars.ts';
import type { Tree } from './trees.ts';

export interface Term {
  readonly tree: Tree;
  readonly scalar: Scalar;
}

/** The non-zero terms, by the texts of their trees. */
export type Sum = ReadonlyMap<string, Term>;

/** lead = rest, where every tree of `rest` is less than `lead`. */
export interface Rule {
  readonly lead: Tree;
  readonly rest: Sum;
}

/** Numbers that compare lexicographically as the trees do. */
export type Key = (tree: Tree) => readonly number[];

/** Without this, the fractions of an elimination with parameters would double in length at each row. */
function cancelled(scalars: Scalars, scalar: Scalar): Scalar {
  for (const [i, power] of scalar.below.entries()) {
    const above = power > 0 && scalars.quotient(scalar.above, scalars.assumptions[i]);
    if (above) return cancelled(scalars, { above, below: scalar.below.with(i, power - 1) });
  }
  return scalar;
}

/** Adds c times the terms to `sum`. */
export function add(scalars: Scalars, sum: Map<string, Term>, terms: Iterable<Term>, c?: Scalar): Map<string, Term> {
  for (const term of terms) {
    const { tree } = term;
    scalars.spend(1 + (tree.text.length >> 2));
    const [known, part] = [sum.get(tree.text), c ? scalars.mul(c, term.scalar) : term.scalar];
    const scalar = known ? scalars.add(known.scalar, part) : part;
    if (scalar.above.size === 0) sum.delete(tree.text);
    else sum.set(tree.text, { tree, scalar: cancelled(scalars, scalar) });
  }
  return sum;
}

function isAbove(a: readonly number[], b: readonly number[]): boolean {
  const i = a.findIndex((entry, j) => entry !== b[j]);
  return a[i] > b[i];
}

/** The span of some sums, as rules in reduced echelon form. */
export class Echelon {
  private readonly rows = new Map<string, { readonly lead: Tree; readonly rest: Map<string, Term> }>();
  private readonly scalars: Scalars;
  private readonly key: Key;

  constructor(scalars: Scalars, key: Key) {
    this.scalars = scalars;
    this.key = key;
  }

  get rules(): Rule[] {
    return [...this.rows.values()];
  }

  /** The sum without the leading trees. It is empty exactly if the sum lies in the span. */
  remainder(sum: Sum): Map<string, Term> {
    const row = new Map<string, Term>();
    for (const [text, term] of sum) {
      const known = this.rows.get(text);
      add(this.scalars, row, known ? known.rest.values() : [term], known && term.scalar);
    }
    return row;
  }

  /** Whether the sum lay outside the span. */
  include(sum: Sum): boolean {
    const { scalars, rows } = this;
    const row = this.remainder(sum);
    if (row.size === 0) return false;
    const { tree: lead, scalar } = [...row.values()]
      .map((term) => ({ ...term, key: this.key(term.tree) }))
      .reduce((a, b) => (isAbove(a.key, b.key) ? a : b));
    row.delete(lead.text);
    const known = scalars.assumptions.length;
    const factor = scalars.mul(scalars.integer(-1n), scalars.reciprocal(scalar));
    if (scalars.assumptions.length > known) scalars.isGeneric = true;
    const rest = add(scalars, new Map(), row.values(), factor);
    scalars.spend(rows.size);
    for (const other of rows.values()) {
      const term = other.rest.get(lead.text);
      if (term && other.rest.delete(lead.text)) add(scalars, other.rest, rest.values(), term.scalar);
    }
    rows.set(lead.text, { lead, rest });
    return true;
  }
}
