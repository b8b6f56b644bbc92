// Shuffle trees: the leaves have distinct labels, and at each vertex the least labels of the children ascend.

import type { Spend } from '../basic/rejection.ts';

/** An operation with its arguments permuted: on the children c1, c2, … its first argument is c_`places[0]`, and so on. */
export interface Form {
  readonly operation: string;
  readonly places: readonly number[];
  /** Forms are equal exactly when their numbers are. */
  readonly number: number;
}

export interface Tree {
  /** A leaf has none. */
  readonly form?: Form;
  readonly children: readonly Tree[];
  /** The least label, which is that of the leftmost leaf. */
  readonly least: number;
  /** Trees are equal exactly when their texts are. */
  readonly text: string;
}

/** The numbers of the children that lead from the root to a subtree. */
export type Place = readonly number[];

export const leaf = (label: number): Tree => ({ children: [], least: label, text: String(label) });

export const vertex = (form: Form, children: readonly Tree[]): Tree => ({
  form,
  children,
  least: children[0].least,
  text: `${form.number}(${children.map(({ text }) => text).join()})`,
});

/** From left to right. */
export const labelsOf = (tree: Tree): number[] => (tree.form ? tree.children.flatMap(labelsOf) : [tree.least]);

export const formsOf = ({ form, children }: Tree): Form[] => (form ? [form, ...children.flatMap(formsOf)] : []);

/** The leaves in the sequence in which they are written, each with the forms from the root down to it. */
export const pathsOf = ({ form, children, least }: Tree, path: Form[] = []): { label: number; path: Form[] }[] =>
  form ? form.places.flatMap((i) => pathsOf(children[i - 1], [...path, form])) : [{ label: least, path }];

/** Each subtree but the leaves, the lower ones first. */
export const verticesOf = (tree: Tree, place: Place = []): [Tree, Place][] =>
  tree.form ? [...tree.children.flatMap((child, i) => verticesOf(child, [...place, i])), [tree, place]] : [];

export const subtree = (tree: Tree, place: Place): Tree => place.reduce((above, i) => above.children[i], tree);

/** Puts a tree for each leaf, from left to right. */
export const grafted = (tree: Tree, value: (label: number) => Tree): Tree =>
  tree.form
    ? vertex(
        tree.form,
        tree.children.map((child) => grafted(child, value)),
      )
    : value(tree.least);

export const replaced = (tree: Tree, [first, ...rest]: Place, by: Tree): Tree =>
  tree.form && first !== undefined
    ? vertex(tree.form, tree.children.with(first, replaced(tree.children[first], rest, by)))
    : by;

/** The subtrees that face the leaves of the pattern, from left to right, if the tree has its vertices at the root. */
export function facing(pattern: Tree, tree: Tree, found: Tree[] = []): Tree[] | undefined {
  if (!pattern.form) found.push(tree);
  else if (pattern.form !== tree.form || !pattern.children.every((child, i) => facing(child, tree.children[i], found)))
    return undefined;
  return found;
}

/** The values of the leaves 1, 2, … of a pattern whose vertices the tree has at its root. */
export function valuesOf(pattern: Tree, tree: Tree): Tree[] {
  const [labels, values] = [labelsOf(pattern), [] as Tree[]];
  for (const [i, value] of (facing(pattern, tree) ?? []).entries()) values[labels[i] - 1] = value;
  return values;
}

/** The least tree that has the vertices of both at its root. Its labels mean nothing. */
function union(a: Tree, b: Tree): Tree | undefined {
  if (!a.form || !b.form) return a.form ? a : b;
  if (a.form !== b.form) return undefined;
  const children = a.children.flatMap((child, i) => union(child, b.children[i]) ?? []);
  return children.length === a.children.length ? vertex(a.form, children) : undefined;
}

/** All sequences of the members of two sequences that keep the order of each. */
function* merges(a: readonly number[], b: readonly number[], spend: Spend): Generator<number[]> {
  spend(1 + a.length + b.length);
  if (a.length + b.length === 0) yield [];
  for (const next of new Set([...a.slice(0, 1), ...b.slice(0, 1)]))
    if (a.indexOf(next) <= 0 && b.indexOf(next) <= 0)
      for (const rest of merges(a.slice(a.indexOf(next) + 1), b.slice(b.indexOf(next) + 1), spend))
        yield [next, ...rest];
}

/**
 * The shuffle trees that consist of `a` at the root and `b` at a vertex of `a`, which includes the case that `a` holds `b`.
 *
 * A pattern occurs where the least labels of its values ascend. So each of the two puts some leaves in a sequence, each leaf is
 * in one of these, and the labellings are their merges. Those give shuffle trees, because each vertex belongs to `a` or to `b`.
 */
export function* commonMultiples(a: Tree, b: Tree, spend: Spend): Generator<[Tree, Place]> {
  for (const [part, place] of verticesOf(a)) {
    spend(a.text.length);
    const both = union(part, b);
    if (both === undefined) continue;
    let count = 0;
    const numbered = grafted(replaced(a, place, both), () => leaf(++count));
    const chain = (pattern: Tree, tree: Tree): number[] => valuesOf(pattern, tree).map(({ least }) => least);
    for (const sequence of merges(chain(a, numbered), chain(b, subtree(numbered, place)), spend))
      yield [grafted(numbered, (label) => leaf(sequence.indexOf(label) + 1)), place];
  }
}
