import { type Context, EMPTY, hole, type System, standardNames, type Word } from '@shirshov/rewriting-core';
import { shapesOf } from '../order.ts';
import { instantiate, isVariable, matches, subtrees, unifiers, type Values } from '../patterns.ts';
import { lyndonWords } from '../words.ts';
import type { LieRelation, Use } from './relations.ts';

/** One of the finitely many cases of docs/proof.md: uses of the shape of `tree`, whose left sides cancel. */
export interface Case<K> {
  /** In an open triangle the third bracket is no left side. So nothing cancels, and there is no proof. */
  readonly kind: 'overlap' | 'square' | 'jacobi' | 'triangle' | 'open triangle';
  readonly tree: Word;
  readonly top: readonly Use<K>[];
}

/** A relation with variables of its own. */
interface Copy {
  readonly relation: number;
  readonly left: Word;
  readonly names: Values;
}

/** The case with trees put for its variables. */
export function instantiateCase<K>({ words }: System<K>, { kind, tree, top }: Case<K>, values: Values): Case<K> {
  const put = (part: Word): Word => instantiate(words, part, values);
  return {
    kind,
    tree: put(tree),
    top: top.map((use) => ({
      ...use,
      context: put(use.context),
      values: new Map([...use.values].map(([variable, value]) => [variable, put(value)])),
    })),
  };
}

/** All the cases of these relations, with the usual names for their variables. */
export function casesOf<K>(system: System<K>, relations: readonly LieRelation<K>[]): Case<K>[] {
  const { words, algebra } = system;
  const lyndon = lyndonWords(words);
  const { pair, halves } = lyndon.trees;
  const star = hole(words);
  // No theory can declare a name with a space.
  const fresh = (name: string): Word => words.append(EMPTY, words.alphabet.letter(name, 'variable'));
  const copies = (tag: string): Copy[] =>
    relations.map(({ left }, relation) => {
      const names = new Map(words.variables(left).map((v, i) => [v, fresh(`${tag} ${i}`)]));
      return { relation, left: instantiate(words, left, names), names };
    });
  const use = ({ relation, names }: Omit<Copy, 'left'>, sign: number, context: Context = star): Use<K> => ({
    coefficient: algebra.ring.fromInteger(BigInt(sign)),
    context,
    relation,
    values: names,
  });
  const at = (values: Values, found: Case<K>): Case<K> => instantiateCase(system, found, values);

  function* overlaps(outer: Copy, inner: Copy): Generator<Case<K>> {
    for (const { subtree, context } of subtrees(words, outer.left))
      for (const { values, sign } of isVariable(words, subtree) ? [] : unifiers(words, inner.left, subtree))
        yield at(values, { kind: 'overlap', tree: outer.left, top: [use(outer, 1), use(inner, -sign, context())] });
  }

  function* withinOne(copy: Copy): Generator<Case<K>> {
    const alone = { tree: copy.left, top: [use(copy, 1)] };
    for (const { subtree } of subtrees(words, copy.left)) {
      const [u, v] = halves(subtree) ?? [];
      if (u === undefined || v === undefined) continue;
      for (const { values } of unifiers(words, u, v)) yield at(values, { kind: 'square', ...alone });
      if (!isVariable(words, u)) continue;
      const three = [u, v, fresh('third factor')];
      const turns = three.map((a, i) => {
        const values = new Map([
          [words.symbol(u), pair(a, three[(i + 1) % 3])],
          [words.symbol(v), three[(i + 2) % 3]],
        ]);
        return at(values, { kind: 'jacobi', ...alone });
      });
      yield { ...turns[0], top: turns.flatMap(({ top }) => top) };
    }
  }

  function* triangles(first: Copy, second: Copy): Generator<Case<K>> {
    const bothWays = (tree: Word): (readonly [Word, Word, number])[] => {
      const parts = halves(tree);
      return parts
        ? [
            [parts[0], parts[1], 1],
            [parts[1], parts[0], -1],
          ]
        : [];
    };
    for (const [a, b, firstSign] of bothWays(first.left))
      for (const [middle, c, secondSign] of bothWays(second.left))
        for (const { values, sign } of unifiers(words, middle, b)) {
          const primes = [a, b, c].map((prime) => instantiate(words, prime, values));
          if (new Set(primes.map(shapesOf(words).of)).size < 3) continue;
          const [third] = relations.flatMap(({ left }, relation) =>
            matches(words, left, pair(primes[2], primes[0])).map((match) =>
              use({ relation, names: match.values }, match.sign, pair(star, b)),
            ),
          );
          const two = [use(first, firstSign, pair(star, c)), use(second, secondSign * sign, pair(star, a))];
          const tree = pair(a, pair(b, c));
          yield at(
            values,
            third ? { kind: 'triangle', tree, top: [...two, third] } : { kind: 'open triangle', tree, top: two },
          );
        }
  }

  const blind = (tree: Word): Word => words.substitute(tree, (v) => (words.alphabet.isVariable(v) ? star : undefined));
  /** A tree of the same shape with its primes ascending, so that cases which differ by swaps get the same names. */
  const tidy = (tree: Word): Word =>
    lyndon
      .primes(tree)
      .map((p) => (words.content(p) === EMPTY ? p : words.bracket(words.symbol(p), tidy(words.content(p)))))
      .sort((p, q) => lyndon.comparePrimes(blind(p), blind(q)))
      .reduce((left, right) => pair(left, right));
  const [firsts, seconds] = [copies('first'), copies('second')];
  return firsts
    .flatMap((first) => [
      ...withinOne(first),
      ...seconds.flatMap((second) => [...overlaps(first, second), ...triangles(first, second)]),
    ])
    .map((found) => at(standardNames(system, tidy(found.tree)), found));
}
