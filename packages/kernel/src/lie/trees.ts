// A tree is one factor. Its Lie brackets are applications of a binary operator, and know no laws yet.

import { type Algebra, type Factor, HOLE, isVariable, type Values, type Word } from '../basic/algebra.ts';
import { NOTATION } from '../basic/notation.ts';
import { INDEX } from '../basic/signature.ts';

export const halves = ({ name, content }: Factor): [Factor, Factor] | undefined =>
  name === NOTATION.bracket ? [content[0].content[0], content[1].content[0]] : undefined;

export const pair = (algebra: Algebra, a: Factor, b: Factor): Factor => algebra.applied(NOTATION.bracket, [[a], [b]]);

/** The word with its Lie brackets forgotten at every depth, in the associative or commutative algebra `target`. */
export function forgotten(target: Algebra, word: Word): Word {
  target.spend(word.length);
  return target.word(
    word.flatMap((x) => {
      const parts = halves(x);
      if (parts) return forgotten(target, parts);
      return x.content.length === 0 || x.name === INDEX ? x : target.bracket(x.name, forgotten(target, x.content));
    }),
  );
}

/** Each subtree with its context, the whole tree first. The operators take one argument. */
export function* subtrees(algebra: Algebra, tree: Factor): Generator<[Factor, Factor]> {
  yield [tree, HOLE];
  const parts = halves(tree);
  for (const [i, part] of (parts ?? tree.content).entries())
    for (const [subtree, q] of subtrees(algebra, part))
      yield [subtree, parts ? pair(algebra, i ? parts[0] : q, i ? q : parts[1]) : algebra.bracket(tree.name, [q])];
}

/** With these values, one tree is `sign` times the other by antisymmetry alone. */
export interface Unifier {
  readonly values: Values;
  readonly sign: number;
}

/**
 * The most general unifiers, up to exchanging the halves of brackets. No variable occurs twice, in one tree or across
 * the two, and the operators take one argument. Where two variables meet, that of `a` gets the value.
 */
export function* unifiers(algebra: Algebra, a: Factor, b: Factor): Generator<Unifier> {
  algebra.spend(4);
  const [p, q] = [halves(a), halves(b)];
  if (isVariable(a) || isVariable(b))
    yield { values: new Map([isVariable(a) ? [a.name, [b]] : [b.name, [a]]]), sign: 1 };
  else if (p && q) {
    for (const i of [0, 1])
      for (const s of unifiers(algebra, p[0], q[i]))
        for (const t of unifiers(algebra, p[1], q[1 - i]))
          yield { values: new Map([...s.values, ...t.values]), sign: (i ? -1 : 1) * s.sign * t.sign };
  } else if (a.name === b.name)
    yield* a.content.length === 0 ? [{ values: new Map(), sign: 1 }] : unifiers(algebra, a.content[0], b.content[0]);
}
