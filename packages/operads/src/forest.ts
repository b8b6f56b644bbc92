import type { Budget } from '@shirshov/rewriting-core';
import type { ShuffleTree } from './trees.ts';

/** A tree in a `Forest`. Equal trees are equal numbers, and a leaf is minus its label. */
export type Tree = number;

/** Interned shuffle trees. A subtree keeps the labels that it has in the whole. */
export class Forest {
  readonly budget: Budget;
  private readonly vertices: { generator: number; children: readonly Tree[]; least: number; arity: number }[] = [];
  private readonly numbers = new Map<string, Tree>();

  constructor(budget: Budget) {
    this.budget = budget;
  }

  vertex(generator: number, children: readonly Tree[]): Tree {
    const key = `${generator},${children}`;
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const arity = children.reduce((sum, child) => sum + this.arity(child), 0);
    const tree = this.vertices.push({ generator, children, least: this.least(children[0]), arity }) - 1;
    this.numbers.set(key, tree);
    return tree;
  }

  /** A leaf has -1. */
  generator(tree: Tree): number {
    return tree < 0 ? -1 : this.vertices[tree].generator;
  }

  children(tree: Tree): readonly Tree[] {
    return tree < 0 ? [] : this.vertices[tree].children;
  }

  least(tree: Tree): number {
    return tree < 0 ? -tree : this.vertices[tree].least;
  }

  arity(tree: Tree): number {
    return tree < 0 ? 1 : this.vertices[tree].arity;
  }

  intern(tree: ShuffleTree): Tree {
    if (typeof tree === 'number') return -tree;
    const children = tree.children.map((child) => this.intern(child));
    return this.vertex(tree.generator, children);
  }

  plain(tree: Tree): ShuffleTree {
    if (tree < 0) return -tree;
    return { generator: this.generator(tree), children: this.children(tree).map((child) => this.plain(child)) };
  }

  /** The tree with `values[i - 1]` for its leaf i. The least leaves of the values must ascend. */
  graft(tree: Tree, values: readonly Tree[]): Tree {
    if (tree < 0) return values[-tree - 1];
    const children = this.children(tree).map((child) => this.graft(child, values));
    return this.vertex(this.generator(tree), children);
  }

  /** The tree with another subtree at the end of this path of children. */
  replaced(tree: Tree, path: readonly number[], subtree: Tree, depth = 0): Tree {
    if (depth === path.length) return subtree;
    const children = this.children(tree);
    const child = this.replaced(children[path[depth]], path, subtree, depth + 1);
    return this.vertex(this.generator(tree), children.with(path[depth], child));
  }

  /** Whether the tree has the pattern's shape at its root, with the least leaves below it in the pattern's order. */
  occursAtRoot(pattern: Tree, tree: Tree): boolean {
    const fits = (part: Tree, at: Tree): boolean =>
      part < 0 ||
      (this.generator(part) === this.generator(at) &&
        this.children(part).every((child, i) => fits(child, this.children(at)[i])));
    const ascend = (values: readonly Tree[]): boolean =>
      values.every((value, i) => i === 0 || this.least(values[i - 1]) < this.least(value));
    return fits(pattern, tree) && ascend(this.values(pattern, tree));
  }

  /** What stands in a tree for each leaf of a pattern that has its shape at the root. */
  values(pattern: Tree, tree: Tree, into: Tree[] = []): Tree[] {
    if (pattern < 0) into[-pattern - 1] = tree;
    else for (const [i, child] of this.children(pattern).entries()) this.values(child, this.children(tree)[i], into);
    return into;
  }
}
