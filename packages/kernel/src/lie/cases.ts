// The cases of a proof with variables. docs/proof.md shows that they account for every way in which left sides cancel.

import {
  type Factor,
  HOLE,
  isVariable,
  letter,
  type Polynomial,
  renaming,
  type Term,
  textOf,
  type Values,
} from '../basic/algebra.ts';
import type { Rule } from '../basic/relations.ts';
import type { LieAlgebra } from './algebra.ts';
import { forgotten, halves, pair, subtrees, unifiers } from './trees.ts';

/** A sum of instances that lead with the shape of `tree`, and whose left sides cancel. Any one of the `sums` will do. */
export interface Case {
  readonly kind: string;
  readonly tree: Factor;
  readonly sums: readonly Polynomial[];
}

/** A relation with variables of its own. */
interface Copy {
  readonly left: Factor;
  readonly polynomial: Polynomial;
}

/** p is x, A(u), A(p), A([u, v]) or A([p, p]). Then a tree with the shape of an instance is an instance, up to its sign. */
function isPrime({ kind, content }: Factor): boolean {
  if (kind !== 'operator' || content.length > 1) return kind === 'generator';
  const parts = halves(content[0]) ?? content;
  return parts.every(isVariable) || parts.every(isPrime);
}

export const isLeftSide = (tree: Factor): boolean => (halves(tree) ?? [tree]).every(isPrime);

/** The rules are linear in each variable, and their left sides pass `isLeftSide`. */
export function* casesOf(algebra: LieAlgebra, rules: readonly Rule[]): Generator<Case> {
  const [firsts, seconds, thirds] = ['#a', '#b', '#c'].map((tag) =>
    rules.map(({ lead = [], polynomial }): Copy => {
      const names = renaming(lead, tag);
      return { left: algebra.substitute(lead, names)[0], polynomial: algebra.instance(polynomial, names) };
    }),
  );
  const at = (tree: Factor, values: Values): Factor => algebra.substitute([tree], values)[0];
  const use = ({ polynomial }: Copy, values: Values, sign = 1, context = HOLE): Term[] => {
    const terms = algebra.instance(polynomial, values, [at(context, values)]).values();
    return [...algebra.add(new Map(), terms, sign > 0 ? algebra.one : algebra.minusOne).values()];
  };
  const sum = (...uses: Term[][]): Polynomial => algebra.add(new Map(), uses.flat());
  const bothWays = ({ left }: Copy): [Factor, Factor, number][] => {
    const parts = halves(left);
    return parts ? [0, 1].map((i) => [parts[i], parts[1 - i], i ? -1 : 1]) : [];
  };

  function* overlaps(r: Copy, s: Copy): Generator<Case> {
    for (const [subtree, context] of subtrees(algebra, r.left))
      for (const { values, sign } of isVariable(subtree) ? [] : unifiers(algebra, s.left, subtree))
        yield {
          kind: 'overlap',
          tree: at(r.left, values),
          sums: [sum(use(r, values), use(s, values, -sign, context))],
        };
  }

  function* withinOne(r: Copy): Generator<Case> {
    for (const [subtree] of subtrees(algebra, r.left)) {
      const [u, v] = halves(subtree) ?? [];
      if (!u || !v) continue;
      for (const { values } of unifiers(algebra, u, v))
        yield { kind: 'square', tree: at(r.left, values), sums: [sum(use(r, values))] };
      if (!isVariable(u)) continue;
      const three = [u, v, letter('variable', '#')];
      const turns = three.map(
        (a, i): Values =>
          new Map([
            [u.name, [pair(algebra, a, three[(i + 1) % 3])]],
            [v.name, [three[(i + 2) % 3]]],
          ]),
      );
      yield { kind: 'Jacobi case', tree: at(r.left, turns[0]), sums: [sum(...turns.map((values) => use(r, values)))] };
    }
  }

  /** Left sides [a, b] and [b, c] need a third one, [c, a], to make up the Jacobi identity. */
  function* triangles(r: Copy, s: Copy): Generator<Case> {
    for (const [a, middle, first] of bothWays(r))
      for (const [other, c, second] of bothWays(s))
        for (const { values, sign } of unifiers(algebra, other, middle)) {
          const b = at(middle, values);
          if (new Set([a, b, c].map((x) => textOf(forgotten(algebra.shapes, [x])))).size < 3) continue;
          const tree = pair(algebra, pair(algebra, a, b), c);
          const two = [
            use(r, values, first, pair(algebra, HOLE, c)),
            use(s, values, second * sign, pair(algebra, HOLE, a)),
          ];
          const sums = thirds.flatMap((t) =>
            [...unifiers(algebra, t.left, pair(algebra, c, a))]
              .filter((match) => [...match.values.keys()].every((name) => name.startsWith('#c')))
              .map((match) => sum(...two, use(t, match.values, match.sign, pair(algebra, HOLE, b)))),
          );
          yield { kind: 'triangle', tree, sums };
        }
  }

  for (const r of firsts) {
    yield* withinOne(r);
    for (const s of seconds) for (const list of [overlaps, triangles]) yield* list(r, s);
  }
}
