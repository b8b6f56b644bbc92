import { lastKey } from '../products/ending-trie.ts';
import type { Intersections } from '../products/matching.ts';
import { matchingOf } from '../products/matching-of.ts';
import { Reducer } from '../rewriting/reducer.ts';
import { type Redex, type Rewrite, type Rule, redexOf } from '../rules/rule.ts';
import { RuleIndex } from '../rules/rule-index.ts';
import type { System } from '../system/system.ts';
import { wholeWord } from '../terms/placements.ts';
import { straightens } from '../terms/straightening.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';

/** Rules among which every ambiguity is known to resolve. */
export interface Settled<K> {
  readonly rules: ReadonlySet<Rule<K>>;
  /** Has these rules. */
  readonly own: Reducer<K>;
  /** Has all the other rules. */
  readonly others: Reducer<K>;
  /** If the other rules are ground: the factors of their left sides that have several. Any intersection shares one. */
  readonly factors: ReadonlySet<number> | undefined;
}

export function settledIn<K>(system: System<K>, rules: ReadonlySet<Rule<K>>): Settled<K> {
  const { words, algebra } = system;
  const [own, others] = [true, false].map((isOwn) =>
    system.layers().map((layer) => layer.filter((rule) => rules.has(rule) === isOwn)),
  );
  const sides = others.flat().map((rule) => (rule.kind === 'pattern' && rule.isGround ? rule.lhs : undefined));
  const prefixes = sides.flatMap((lhs = EMPTY) => (words.prefix(lhs) === EMPTY ? [] : words.prefixes(lhs)));
  const isKnown = !sides.includes(undefined) && !straightens(words);
  return {
    rules,
    own: new Reducer(algebra, new RuleIndex(words, own)),
    others: new Reducer(algebra, new RuleIndex(words, others)),
    factors: isKnown ? new Set(prefixes.map((prefix) => lastKey(words, prefix))) : undefined,
  };
}

const isIn = <K>(settled: Settled<K> | undefined, { rule }: Rewrite<K>): boolean => settled?.rules.has(rule) === true;

/** Whether a word on the right is larger than the left side. */
export const enlarges = <K>({ lhs, rhs }: Pick<Rewrite<K>, 'lhs' | 'rhs'>): boolean =>
  rhs.words.some((word) => rhs.algebra.words.size(word) > rhs.algebra.words.size(lhs));

/** What a thin search needs. It takes just enough ambiguities to link the redexes of each left side. */
export interface Thinning<K> {
  /** Has the rules of the index. */
  readonly reducer: Reducer<K>;
  /** Whether a value of the instance has a redex, and the two are known to resolve. */
  readonly passesValue: (rewrite: Rewrite<K>) => boolean;
}

/** The ambiguities among concrete leading words. */
export class ConcreteAmbiguities<K> {
  private readonly thin: Thinning<K> | undefined;
  private readonly words: WordTable;
  private readonly index: RuleIndex<K>;
  private readonly settled: Settled<K> | undefined;
  private readonly ends: Intersections<Rewrite<K>>;
  /** Words that wait to be filed in `ends`, as long as all that could intersect are settled. */
  private unfiled: Word[] | undefined = [];

  /** An ambiguity between two settled rewrites is left out. */
  constructor(words: WordTable, index: RuleIndex<K>, settled?: Settled<K>, thin?: Thinning<K>) {
    this.thin = thin;
    this.words = words;
    this.index = index;
    this.ends = matchingOf(words).intersections();
    this.settled = settled;
  }

  /** Whether there may be an intersection that is not settled. */
  get mayIntersect(): boolean {
    return this.settled?.factors?.size !== 0;
  }

  /** Takes in a word, which must be new, for its intersections alone. */
  file(word: Word): void {
    // A single factor lies within whatever it meets.
    if (!this.hasSubwords(word) || !this.sharesFactor(word)) return;
    if (this.unfiled && this.settled && !this.leadsUnsettled(word, this.settled)) {
      this.unfiled.push(word);
      return;
    }
    for (const w of [...(this.unfiled ?? []), word]) {
      const rewrites = this.rewritesOf(w);
      if (rewrites.length > 0) this.ends.add(w, rewrites);
    }
    this.unfiled = undefined;
  }

  /** Takes in a word, which must be new, and returns the ambiguities whose outer left side it is. More may be `settled`. */
  add(word: Word, settled = this.settled): Ambiguity<K>[] {
    const { words } = this;
    this.file(word);
    if (settled?.others.isIrreducible(word)) return [];
    // One redex within is enough, and a settled one costs nothing.
    if (this.thin && settled && this.holdsProperly(word, settled.own) && !this.leadsUnsettled(word, settled)) return [];
    const outer = this.rewritesOf(word).map((rewrite): Redex<K> => ({ rewrite, placement: wholeWord(words, word) }));
    if (outer.length === 0) return [];
    const others = outer.every(({ rewrite }) => isIn(settled, rewrite)) ? settled?.others : undefined;
    // At the top level of a single factor there is nothing but the factor itself.
    const mayHold = (part: Word): boolean => (part === word ? this.hasSubwords(word) : !others?.isIrreducible(part));
    const { thin } = this;
    const inner = thin
      ? outer.some(({ rewrite }) => thin.passesValue(rewrite))
        ? []
        : this.oneRedexIn(word, others ?? thin.reducer)
      : (others?.index ?? this.index).redexesIn(word, mayHold).filter(({ rewrite }) => rewrite.lhs !== word);
    const all = [...outer, ...inner];
    words.budget.spend(outer.length * all.length);
    const found: Ambiguity<K>[] = [];
    for (let i = 0; i < (thin ? 1 : outer.length); i++)
      for (let j = i + 1; j < all.length; j++)
        if (!isIn(settled, all[i].rewrite) || !isIn(settled, all[j].rewrite))
          found.push(ambiguityOf(words, all[i], all[j]));
    return found;
  }

  /** The sizes at which the words so far may have intersections. */
  intersectionSizes(): Iterable<number> {
    return this.ends.sizes();
  }

  /** The intersections of this size. They involve only smaller left sides. */
  *intersections(size: number, settled = this.settled): Generator<Ambiguity<K>> {
    for (const [left, right] of this.ends.ofSize(size, (rewrite) => isIn(settled, rewrite)))
      yield ambiguityOf(this.words, redexOf(left), redexOf(right));
  }

  private oneRedexIn(word: Word, reducer: Reducer<K>): Redex<K>[] {
    let isFound = false;
    const mayHold = (part: Word): boolean =>
      !isFound && (part === word ? this.hasSubwords(word) : !reducer.isIrreducible(part));
    const atEnd = (part: Word): Rewrite<K>[] => {
      const first = mayHold(part) ? reducer.index.rewritesAtEnd(part).find(({ lhs }) => lhs !== word) : undefined;
      isFound ||= first !== undefined;
      return first ? [first] : [];
    };
    return matchingOf(this.words).occurrences(word, atEnd, mayHold).slice(0, 1).map(redexOf);
  }

  private holdsProperly(word: Word, reducer: Reducer<K>): boolean {
    const { words } = this;
    const last = this.hasSubwords(word) ? words.bracket(words.symbol(word), words.content(word)) : words.content(word);
    return !reducer.isIrreducible(words.prefix(word)) || !reducer.isIrreducible(last);
  }

  private sharesFactor(word: Word): boolean {
    const { words } = this;
    const factors = this.settled?.factors;
    if (factors === undefined) return true;
    for (let w = word; w !== EMPTY; w = words.prefix(w)) if (factors.has(lastKey(words, w))) return true;
    return false;
  }

  private hasSubwords(word: Word): boolean {
    return this.words.prefix(word) !== EMPTY || straightens(this.words);
  }

  private leadsUnsettled(word: Word, { others }: Settled<K>): boolean {
    return !others.isIrreducible(word) && others.index.rewritesAtEnd(word).some(({ lhs }) => lhs === word);
  }

  private rewritesOf(word: Word): Rewrite<K>[] {
    return this.index.rewritesAtEnd(word).filter(({ lhs }) => lhs === word);
  }
}
