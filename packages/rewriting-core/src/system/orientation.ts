import type { Order } from '../orders/order.ts';
import { type Inequality, satisfies } from '../orders/search.ts';
import type { Surroundings } from '../rules/computed-rule.ts';
import type { Origin } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import { hasIndexProduct, variablesOf } from '../terms/patterns.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { straightens } from '../terms/straightening.ts';
import type { Word } from '../terms/word-table.ts';

export const demandsOf = <K>(f: Polynomial<K>, lead: Word): Inequality[] =>
  f.words.filter((word) => word !== lead).map((word) => [lead, word]);

export const demandsOfSchemas = <K>(schemas: readonly Schema<K>[]): Inequality[] =>
  schemas.flatMap(({ lhs, rhs }) => rhs.words.map((word): Inequality => [lhs, word]));

/** The schema that solves f = 0 for the word that leads in every instance, if the order names one. */
export function stableSchema<K>(
  origin: Origin,
  f: Polynomial<K>,
  order: Order,
  { compare, solve, normal }: Surroundings<K>,
): Schema<K> | undefined {
  const { words } = f.algebra;
  const lead = leadingTerm(f, compare)?.word;
  if (lead === undefined) return undefined;
  const count = variablesOf(f).length;
  // Over a base, an instance must first be brought to normal form, and the pattern says little about that.
  // Nor does it say what an instance straightens to.
  const stable =
    count === 0 ||
    (normal === undefined &&
      !straightens(words) &&
      new Set(words.variables(lead)).size === count &&
      !hasIndexProduct(words, lead) &&
      satisfies(words, order, demandsOf(f, lead)));
  return stable ? new Schema(origin, lead, solve(f, lead)) : undefined;
}
