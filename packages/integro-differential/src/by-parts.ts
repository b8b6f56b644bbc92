import type { FamilySetting, Polynomial } from '@shirshov/rewriting-core';

type Relation<K> = (u: Polynomial<K>, v: Polynomial<K>) => Polynomial<K>;

/** The two integration-by-parts relations, each in the normal form of the differential Rota-Baxter algebra. */
export function byParts<K>({ algebra, normalize, parameter }: Omit<FamilySetting<K>, 'compare'>): {
  readonly phi1: Relation<K>;
  readonly phi2: Relation<K>;
} {
  const { alphabet } = algebra.words;
  const d = (f: Polynomial<K>): Polynomial<K> => algebra.apply(alphabet.operator('d'), f);
  const P = (f: Polynomial<K>): Polynomial<K> => algebra.apply(alphabet.operator('P'), f);
  const mul = (f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> => algebra.mul(f, g);
  const weighted = (f: Polynomial<K>): Polynomial<K> => algebra.scale(parameter('lambda'), f);
  const sum = (...terms: Polynomial<K>[]): Polynomial<K> => normalize(algebra.sum(terms));
  return {
    phi1: (u, v) => sum(P(mul(d(u), P(v))), algebra.neg(mul(u, P(v))), P(mul(u, v)), weighted(P(mul(d(u), v)))),
    phi2: (u, v) => sum(P(mul(P(u), d(v))), algebra.neg(mul(P(u), v)), P(mul(u, v)), weighted(P(mul(u, d(v))))),
  };
}
