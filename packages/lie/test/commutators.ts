import type { Coefficients } from '@shirshov/rewriting-core';

// Dimensions of Lie algebras with operators by plain linear algebra on associative words, with [a, b] = ab - ba.
// It shares only the scalars with the engine.

/** A variable, an operator with its argument, or a bracket. */
export type Tree = 'u' | 'v' | { readonly operator: string; readonly of: Tree } | readonly [Tree, Tree];
export type Relation = readonly (readonly [coefficient: number, term: Tree])[];

export const printTree = (tree: Tree): string =>
  typeof tree === 'string'
    ? tree
    : 'operator' in tree
      ? `${tree.operator}(${printTree(tree.of)})`
      : `[${printTree(tree[0])}, ${printTree(tree[1])}]`;

/** An element with its letters, sorted, and a bound on the number of operators in each of its words. */
interface Element<K> {
  readonly letters: string;
  readonly height: number;
  readonly terms: ReadonlyMap<string, K>;
}

/**
 * The dimension of the span of the trees with exactly these letters and at most `height` operators, modulo the
 * consequences of the relations that need no more operators than that. Letters and operators are single characters.
 */
export function dimension<K>(
  ring: Coefficients<K>,
  operators: readonly string[],
  relations: readonly Relation[],
  letters: string,
  height: number,
): number {
  type E = Element<K>;
  const addTo = (sum: Map<string, K>, word: string, c: K): void => {
    const total = ring.add(sum.get(word) ?? ring.zero, c);
    if (ring.isZero(total)) sum.delete(word);
    else sum.set(word, total);
  };
  const bracket = (f: E, g: E): E => {
    const terms = new Map<string, K>();
    for (const [a, c] of f.terms)
      for (const [b, d] of g.terms) {
        addTo(terms, a + b, ring.mul(c, d));
        addTo(terms, b + a, ring.neg(ring.mul(c, d)));
      }
    return { letters: [...f.letters, ...g.letters].sort().join(''), height: f.height + g.height, terms };
  };
  const apply = (operator: string, f: E): E => ({
    letters: f.letters,
    height: f.height + 1,
    terms: new Map([...f.terms].map(([word, c]) => [`${operator}(${word})`, c])),
  });
  const evaluate = (tree: Tree, u: E, v: E): E =>
    typeof tree === 'string'
      ? { u, v }[tree]
      : 'operator' in tree
        ? apply(tree.operator, evaluate(tree.of, u, v))
        : bracket(evaluate(tree[0], u, v), evaluate(tree[1], u, v));
  const count = (text: string, letter: string): number => text.split(letter).length - 1;
  const fits = (own: string, operations: number): boolean =>
    operations <= height && [...own].every((letter) => count(own, letter) <= count(letters, letter));

  /** A basis of what the seeds generate under the operators and under brackets with `factors`, or with each other. */
  const closure = (seeds: readonly E[], factors?: readonly E[]): E[] => {
    const basis: E[] = [];
    const rows = new Map<string, Map<string, K>>();
    const isNew = (f: E): boolean => {
      const rest = new Map(f.terms);
      while (rest.size > 0) {
        const [pivot, c] = [...rest].reduce((a, b) => (a[0] > b[0] ? a : b));
        const row = rows.get(pivot);
        if (row === undefined) {
          const inverse = ring.inverse(c) as K;
          rows.set(pivot, new Map([...rest].map(([word, d]) => [word, ring.mul(inverse, d)])));
          return true;
        }
        for (const [word, d] of row) addTo(rest, word, ring.neg(ring.mul(c, d)));
      }
      return false;
    };
    // Lower elements come first, so that the basis spans each height.
    const waiting = Array.from({ length: height + 1 }, (_, n) => seeds.filter((f) => f.height === n));
    for (const queue of waiting)
      for (const f of queue) {
        if (!isNew(f)) continue;
        basis.push(f);
        if (f.height < height) for (const operator of operators) waiting[f.height + 1].push(apply(operator, f));
        for (const g of factors ?? basis)
          if (fits(f.letters + g.letters, f.height + g.height)) waiting[f.height + g.height].push(bracket(f, g));
      }
    return basis;
  };

  const free = closure([...new Set(letters)].map((x) => ({ letters: x, height: 0, terms: new Map([[x, ring.one]]) })));
  const instances = relations.flatMap((relation) => {
    const texts = relation.map(([, term]) => printTree(term));
    const own = Math.max(...texts.map((text) => count(text, '(')));
    const pairs = free.flatMap((u) =>
      texts[0].includes('v')
        ? free.filter((v) => fits(u.letters + v.letters, u.height + v.height + own)).map((v) => [u, v])
        : fits(u.letters, u.height + own)
          ? [[u, u]]
          : [],
    );
    return pairs.map(([u, v]): E => {
      const values = relation.map(([, term]) => evaluate(term, u, v));
      const terms = new Map<string, K>();
      for (const [i, [c]] of relation.entries())
        for (const [word, d] of values[i].terms) addTo(terms, word, ring.mul(ring.fromInteger(BigInt(c)), d));
      return { letters: values[0].letters, height: Math.max(...values.map((f) => f.height)), terms };
    });
  });
  const rank = (basis: readonly E[]): number => basis.filter((f) => f.letters === letters).length;
  return rank(free) - rank(closure(instances, free));
}
