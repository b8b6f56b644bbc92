import type { Coefficients } from '@shirshov/rewriting-core';
import { addEntry, type Row } from './echelon.ts';
import type { Forest, Tree } from './forest.ts';
import { compareKeys, orderKey, type TreeOrder } from './order.ts';
import type { ShuffleGenerator } from './trees.ts';

/** lead -> rest */
export interface TreeRule<K> {
  readonly name: string;
  readonly lead: Tree;
  rest: Row<K>;
}

/** The shapes of the leading trees, read vertex by vertex, with -1 for a leaf. At the end the labels decide. */
interface Trie<K> {
  readonly next: Map<number, Trie<K>>;
  byLabels?: Map<string, TreeRule<K>>;
}

/** The order on the trees of one forest, with each tree's key remembered. */
export function comparing(forest: Forest, generators: readonly ShuffleGenerator[], order: TreeOrder) {
  const keys = new Map<Tree, readonly number[]>();
  const keyOf = (tree: Tree): readonly number[] => {
    const key = keys.get(tree) ?? orderKey(generators, order, forest.plain(tree));
    keys.set(tree, key);
    return key;
  };
  return (a: Tree, b: Tree): number => compareKeys(keyOf(a), keyOf(b));
}

/** Rules on shuffle trees, and reduction by them. */
export class Rewriting<K> {
  rules: TreeRule<K>[] = [];
  /** The number of terms that were handled so far. */
  work = 0;
  readonly forest: Forest;
  readonly ring: Coefficients<K>;
  readonly compare: (a: Tree, b: Tree) => number;
  private trie: Trie<K> = { next: new Map() };
  /** What one rewrite makes of a tree. It stays true whatever happens to the rules. */
  private readonly steps = new Map<Tree, Row<K>>();
  /** By arity. A new rule outdates those of its arity and above. */
  private readonly normal: Set<Tree>[] = [];

  constructor(forest: Forest, ring: Coefficients<K>, compare: (a: Tree, b: Tree) => number) {
    this.forest = forest;
    this.ring = ring;
    this.compare = compare;
  }

  add(rule: TreeRule<K>): void {
    const { forest } = this;
    let node = this.trie;
    const labels: number[] = [];
    const enter = (tree: Tree): void => {
      const next = node.next.get(forest.generator(tree)) ?? { next: new Map() };
      node.next.set(forest.generator(tree), next);
      node = next;
      if (tree < 0) labels.push(-tree);
      forest.children(tree).forEach(enter);
    };
    enter(rule.lead);
    node.byLabels = (node.byLabels ?? new Map()).set(labels.join(), rule);
    this.rules.push(rule);
    this.normal.splice(labels.length);
  }

  /** Drops the rules whose leading tree holds another's. They are needless once all their compositions resolve. */
  dropInclusions(): void {
    const holds = (tree: Tree, own: TreeRule<K>): boolean =>
      this.ruleAtRoot(tree, own) !== undefined || this.forest.children(tree).some((child) => holds(child, own));
    const kept = this.rules.filter((rule) => !holds(rule.lead, rule));
    if (kept.length === this.rules.length) return;
    [this.rules, this.trie] = [[], { next: new Map() }];
    for (const rule of kept) this.add(rule);
  }

  /** A rule whose leading tree occurs at the root: it has that shape, and the least leaves below it are in its order. */
  ruleAtRoot(tree: Tree, except?: TreeRule<K>): TreeRule<K> | undefined {
    const { forest } = this;
    const least: number[] = [];
    type Open = { readonly tree: Tree; readonly rest: Open } | undefined;
    const search = (node: Trie<K> | undefined, open: Open): TreeRule<K> | undefined => {
      if (node === undefined) return undefined;
      if (open === undefined) {
        const rule = node.byLabels?.get(least.map((a) => least.reduce((n, b) => n + Number(b <= a), 0)).join());
        return rule === except ? undefined : rule;
      }
      least.push(forest.least(open.tree));
      const found = search(node.next.get(-1), open.rest);
      least.pop();
      const inside = open.tree < 0 ? undefined : node.next.get(forest.generator(open.tree));
      if (found || inside === undefined) return found;
      return search(
        inside,
        forest.children(open.tree).reduceRight<Open>((rest, child) => ({ tree: child, rest }), open.rest),
      );
    };
    return search(this.trie, { tree, rest: undefined });
  }

  /** What a rule makes of a tree in which it occurs at the end of this path. */
  applied({ lead, rest }: TreeRule<K>, tree: Tree, path: readonly number[] = []): Row<K> {
    const { forest } = this;
    const subtree = path.reduce((at, i) => forest.children(at)[i], tree);
    const values = forest.values(lead, subtree);
    const result: Row<K> = new Map();
    for (const [term, c] of rest) result.set(forest.replaced(tree, path, forest.graft(term, values)), c);
    return result;
  }

  /** What one rewrite makes of a tree, or nothing if the tree is normal. */
  step(tree: Tree): Row<K> | undefined {
    const { forest } = this;
    let result = this.steps.get(tree);
    if (result) return result;
    const arity = forest.arity(tree);
    this.normal[arity] ??= new Set();
    if (this.normal[arity].has(tree)) return undefined;
    for (const [i, child] of forest.children(tree).entries()) {
      const inner = this.step(child);
      if (inner === undefined) continue;
      result = new Map();
      for (const [term, c] of inner) result.set(forest.replaced(tree, [i], term), c);
      break;
    }
    const rule = result ? undefined : this.ruleAtRoot(tree);
    if (rule) result = this.applied(rule, tree);
    if (result) this.steps.set(tree, result);
    else this.normal[arity].add(tree);
    return result;
  }

  /** A normal form, with its trees in descending order. The greatest tree is rewritten first, so none is met twice. */
  reduced(terms: Iterable<readonly [Tree, K]>): Row<K> {
    const { ring, compare } = this;
    const open: Row<K> = new Map();
    const normal: Row<K> = new Map();
    /** The keys of `open`, ascending. */
    const queue: Tree[] = [];
    const enqueue = (tree: Tree, c: K): void => {
      open.set(tree, c);
      let [low, high] = [0, queue.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (compare(queue[middle], tree) < 0) low = middle + 1;
        else high = middle;
      }
      queue.splice(low, 0, tree);
    };
    const add = (tree: Tree, c: K): void => {
      const known = open.get(tree);
      if (known !== undefined) open.set(tree, ring.add(known, c));
      else if (this.step(tree)) enqueue(tree, c);
      else addEntry(ring, normal, tree, c);
    };
    for (const [tree, c] of terms) add(tree, c);
    for (let tree = queue.pop(); tree !== undefined; tree = queue.pop()) {
      const c = open.get(tree) ?? ring.zero;
      const step = this.step(tree);
      open.delete(tree);
      if (ring.isZero(c) || step === undefined) continue;
      this.work += 1 + step.size;
      this.forest.budget.spend(1 + step.size);
      for (const [term, d] of step) add(term, ring.mul(c, d));
    }
    this.forest.budget.requireTerms(normal.size);
    return new Map([...normal].sort(([a], [b]) => compare(b, a)));
  }
}
