import type { Row } from './echelon.ts';
import type { Forest, Tree } from './forest.ts';
import type { Rewriting, TreeRule } from './rewriting.ts';

/** A tree that two leading trees cover, with a vertex in common. `outer` occurs at its root, and `inner` at `path`. */
export interface Overlap<K> {
  readonly tree: Tree;
  readonly outer: TreeRule<K>;
  readonly inner: TreeRule<K>;
  readonly path: readonly number[];
}

/** The arity of the least shape that has both trees at its root. It is NaN if there is none. */
function jointArity(forest: Forest, a: Tree, b: Tree): number {
  if (a < 0 || b < 0) return forest.arity(a < 0 ? b : a);
  if (forest.generator(a) !== forest.generator(b)) return Number.NaN;
  const others = forest.children(b);
  return forest.children(a).reduce((sum, child, i) => sum + jointArity(forest, child, others[i]), 0);
}

/** Every sequence that has both lists as subsequences, and nothing else. */
function* merges(a: readonly number[], b: readonly number[]): Generator<number[]> {
  if (a.length === 0 || b.length === 0) yield [...a, ...b];
  else if (a[0] === b[0]) for (const rest of merges(a.slice(1), b.slice(1))) yield [a[0], ...rest];
  else {
    if (!b.includes(a[0])) for (const rest of merges(a.slice(1), b)) yield [a[0], ...rest];
    if (!a.includes(b[0])) for (const rest of merges(a, b.slice(1))) yield [b[0], ...rest];
  }
}

/**
 * The trees in which `inner` lies at this vertex of `outer`. The least leaf of a subtree is its leftmost, so each of
 * the two asks for an order on some leaves of their joint shape, and the labellings are the merges of those orders.
 */
function* labellings(forest: Forest, outer: Tree, inner: Tree, path: readonly number[]): Generator<Tree> {
  let leaves = 0;
  const joined = (a: Tree, b: Tree, rest?: readonly number[]): Tree => {
    if (rest?.length === 0) return joined(a, inner);
    if (a < 0 && b < 0) return -++leaves;
    const [ours, theirs] = [forest.children(a), forest.children(b)];
    const children = (a < 0 ? theirs : ours).map((_, i) =>
      joined(ours[i] ?? -1, theirs[i] ?? -1, rest?.[0] === i ? rest.slice(1) : undefined),
    );
    return forest.vertex(forest.generator(a < 0 ? b : a), children);
  };
  const shape = joined(outer, -1, path);
  const chain = (pattern: Tree, tree: Tree): number[] => forest.values(pattern, tree).map((v) => forest.least(v));
  const below = path.reduce((at, i) => forest.children(at)[i], shape);
  for (const sequence of merges(chain(outer, shape), chain(inner, below))) {
    const labels: Tree[] = [];
    for (const [i, leaf] of sequence.entries()) labels[leaf - 1] = -(i + 1);
    yield forest.graft(shape, labels);
  }
}

/** The overlaps of this arity of one rule with itself and with the rules before it. */
function* overlapsOf<K>(
  { forest, rules }: Rewriting<K>,
  index: number,
  arity: number,
  all: boolean,
): Generator<Overlap<K>> {
  const rule = rules[index];
  const places = (outer: TreeRule<K>, inner: TreeRule<K>, atRoot: boolean): number[][] => {
    const found: number[][] = [];
    const path: number[] = [];
    const visit = (at: Tree): void => {
      if (at < 0) return;
      const joint = forest.arity(outer.lead) - forest.arity(at) + jointArity(forest, at, inner.lead);
      if (joint === arity && (atRoot || path.length > 0)) found.push([...path]);
      forest.children(at).forEach((child, i) => {
        path.push(i);
        visit(child);
        path.pop();
      });
    };
    visit(outer.lead);
    return found;
  };
  forest.budget.spend(index);
  for (const other of rules.slice(0, index + 1)) {
    const [ours, theirs] = [forest.arity(rule.lead), forest.arity(other.lead)];
    if (!all && rule.rest.size + other.rest.size === 0) continue;
    if (ours + theirs <= arity || Math.max(ours, theirs) > arity) continue;
    for (const [outer, inner] of other === rule
      ? [[rule, rule]]
      : [
          [rule, other],
          [other, rule],
        ])
      for (const path of places(outer, inner, inner !== rule))
        for (const tree of labellings(forest, outer.lead, inner.lead, path)) yield { tree, outer, inner, path };
  }
}

/** No overlap of these rules has a greater arity. */
export const lastArity = <K>({ forest, rules }: Rewriting<K>): number =>
  rules.reduce((most, { lead }) => Math.max(most, 2 * forest.arity(lead) - 1), 0);

/** Every overlap of this arity. */
export function* overlapsIn<K>(rewriting: Rewriting<K>, arity: number): Generator<Overlap<K>> {
  for (const index of rewriting.rules.keys()) yield* overlapsOf(rewriting, index, arity, true);
}

/**
 * Those that need reducing, since not both rules give zero, and in which a rule from this index on takes part.
 * Rules that are added meanwhile count too.
 */
export function* openOverlaps<K>(rewriting: Rewriting<K>, arity: number, from = 0): Generator<Overlap<K>> {
  for (let index = from; index < rewriting.rules.length; index++) yield* overlapsOf(rewriting, index, arity, false);
}

/** The normal form of the difference of the two ways to rewrite an overlap. */
export function remainderOf<K>(rewriting: Rewriting<K>, { tree, outer, inner, path }: Overlap<K>): Row<K> {
  const minus = [...rewriting.applied(outer, tree)].map(([term, c]) => [term, rewriting.ring.neg(c)] as const);
  rewriting.work++;
  rewriting.forest.budget.spend(1);
  return rewriting.reduced([...rewriting.applied(inner, tree, path), ...minus]);
}
