import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import { levelsOf } from '../terms/placements.ts';
import { EMPTY, factorKey, type Word, type WordTable } from '../terms/word-table.ts';
import { applyAtEnd } from './computed-rule.ts';
import type { Redex, Rewrite, Rule } from './rule.ts';
import type { Schema } from './schema.ts';

type Finder<K> = Pick<Rule<K>, 'matchesEnd' | 'rewriteEnd' | 'rewritesAtEnd'>;

interface TrieNode<K> {
  readonly rewrites: Rewrite<K>[];
  readonly next: Map<number, TrieNode<K>>;
}

/** Ground rules, in a trie that is read from the last factor of a word. */
class GroundRules<K> implements Finder<K> {
  private readonly root: TrieNode<K> = { rewrites: [], next: new Map() };
  private readonly words: WordTable;
  private readonly leastSize: number;

  constructor(words: WordTable, rules: readonly Schema<K>[]) {
    this.words = words;
    this.leastSize = rules.reduce((least, { lhs }) => Math.min(least, words.size(lhs)), Number.POSITIVE_INFINITY);
    for (const rule of rules) {
      let node = this.root;
      for (let w = rule.lhs; w !== EMPTY; w = words.prefix(w)) {
        const child = node.next.get(this.key(w)) ?? { rewrites: [], next: new Map() };
        node.next.set(this.key(w), child);
        node = child;
      }
      node.rewrites.push(rule.instance(new Map()));
    }
  }

  matchesEnd(word: Word): boolean {
    return this.find(word) !== undefined;
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const rewrite = this.find(word);
    if (rewrite !== undefined) applyAtEnd(word, rewrite, coefficient, emit);
    return rewrite !== undefined;
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const all: Rewrite<K>[] = [];
    this.find(word, all);
    return all;
  }

  /** The rewrite with the shortest left side; or all of them, into `all`. */
  private find(word: Word, all?: Rewrite<K>[]): Rewrite<K> | undefined {
    if (this.words.size(word) < this.leastSize) return undefined;
    let node = this.root.next.get(this.key(word));
    for (let w = word; node !== undefined; node = node.next.get(this.key(w))) {
      if (all !== undefined) all.push(...node.rewrites);
      else if (node.rewrites.length > 0) return node.rewrites[0];
      this.words.budget.spend(1);
      w = this.words.prefix(w);
    }
    return undefined;
  }

  private key(word: Word): number {
    return factorKey(this.words.symbol(word), this.words.content(word));
  }
}

/** Rules by the symbol that their left sides end in. Those of an earlier layer are tried first. */
export class RuleIndex<K> {
  /** A rule for the word 1, which occurs in every word. */
  readonly ruleForOne: Schema<K> | undefined;
  private readonly words: WordTable;
  private readonly all: readonly { readonly heads?: ReadonlySet<SymbolId | undefined>; readonly finder: Finder<K> }[];
  private readonly byHead: (readonly Finder<K>[] | undefined)[] = [];

  constructor(words: WordTable, layers: readonly (readonly Rule<K>[])[]) {
    const isGround = (rule: Rule<K>): rule is Schema<K> => rule.schema?.isGround === true;
    this.words = words;
    this.ruleForOne = layers.flatMap((rules) => rules.filter(isGround)).find((rule) => rule.lhs === EMPTY);
    this.all = layers.flatMap((rules) => {
      const ground = rules.filter(isGround);
      return [
        { heads: new Set(ground.map((rule) => rule.head)), finder: new GroundRules(words, ground) },
        ...rules
          .filter((rule) => !isGround(rule))
          .map((rule) => ({ heads: rule.head === undefined ? undefined : new Set([rule.head]), finder: rule })),
      ];
    });
  }

  matchesEnd(word: Word): boolean {
    for (const finder of this.findersFor(word)) if (finder.matchesEnd(word)) return true;
    return false;
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const finders = this.findersFor(word);
    for (let i = 0; i < finders.length; i++) if (finders[i].rewriteEnd(word, coefficient, emit)) return true;
    return false;
  }

  /** The one that `rewriteEnd` applies. */
  firstRewriteAtEnd(word: Word): Rewrite<K> | undefined {
    return this.findersFor(word)
      .find((finder) => finder.matchesEnd(word))
      ?.rewritesAtEnd(word)[0];
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    return this.findersFor(word).flatMap((finder) => finder.rewritesAtEnd(word));
  }

  /** Every placement of every non-empty left side. */
  redexesIn(word: Word): Redex<K>[] {
    const { words } = this;
    const redexes: Redex<K>[] = [];
    for (const { path, level } of levelsOf(words, word))
      for (const [i, prefix] of words.prefixes(level).entries())
        for (const rewrite of this.rewritesAtEnd(prefix))
          redexes.push({ rewrite, placement: { word, path, start: i + 1 - words.breadth(rewrite.lhs), end: i + 1 } });
    return redexes;
  }

  private findersFor(word: Word): readonly Finder<K>[] {
    const symbol = this.words.symbol(word);
    this.byHead[symbol] ??= this.all.filter(({ heads }) => heads?.has(symbol) ?? true).map(({ finder }) => finder);
    return this.byHead[symbol];
  }
}
