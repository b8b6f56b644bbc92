import { InputError, quote } from '@shirshov/scalars';
import type { Matching } from '../products/matching.ts';
import { matchingOf } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import { requireOneVanishes } from '../terms/sorts.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { applyAtEnd, type CodeRule } from './computed-rule.ts';
import { type Redex, type Rewrite, type Rewriter, type Rule, redexOf } from './rule.ts';
import type { Schema } from './schema.ts';

type Finder<K> = Pick<Rewriter<K>, 'matchesEnd' | 'rewriteEnd' | 'rewritesAtEnd'> & {
  readonly kind?: Rule<K>['kind'];
  readonly lhs?: Word;
};

/** Up to this many rules, to try each is faster than to ask an index. */
const FEW_RULES = 32;

class GroundRules<K> implements Finder<K> {
  private readonly matching: Matching;
  private find: (word: Word, all?: Rewrite<K>[]) => Rewrite<K> | undefined;

  constructor(words: WordTable, rules: readonly Schema<K>[]) {
    const matching = matchingOf(words);
    this.matching = matching;
    // The index waits for its first use, since the result of a completion is often only printed.
    this.find = (word, all) => {
      this.find = words.budget.unlimited(() => matching.groundIndex(rules.map((rule) => rule.instance(new Map()))));
      return this.find(word, all);
    };
  }

  matchesEnd(word: Word): boolean {
    return this.find(word) !== undefined;
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const rewrite = this.find(word);
    if (rewrite !== undefined) applyAtEnd(this.matching, word, rewrite, coefficient, emit);
    return rewrite !== undefined;
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const all: Rewrite<K>[] = [];
    this.find(word, all);
    return all;
  }
}

/** Many rules, of which only those are tried that an index of their patterns leaves. */
function sieve<K>(matching: Matching, finders: readonly Finder<K>[]): Finder<K> {
  const index = matching.patternIndex(finders.map(({ kind, lhs = EMPTY }) => (kind === 'pattern' ? lhs : EMPTY)));
  return {
    matchesEnd: (word) => index(word).some((i) => finders[i].matchesEnd(word)),
    rewriteEnd: (word, coefficient, emit) => index(word).some((i) => finders[i].rewriteEnd(word, coefficient, emit)),
    rewritesAtEnd: (word) => index(word).flatMap((i) => finders[i].rewritesAtEnd(word)),
  };
}

/** A program's code would take a variable for a letter, and so rewrite a pattern as it does only some of its instances. */
function onConcreteWords<K>(words: WordTable, rule: CodeRule<K>): Finder<K> {
  const rewritesAtEnd = (word: Word): Rewrite<K>[] => {
    const rewrites = rule.rewritesAtEnd(word).filter(({ lhs }) => words.variables(lhs).length === 0);
    if (rewrites.some(({ rhs }) => rhs.algebra.words !== words))
      throw new InputError(`the rule ${quote(rule.origin.name)} gave an element of another algebra`);
    return rewrites;
  };
  return {
    rewritesAtEnd,
    matchesEnd: (word) => rewritesAtEnd(word).length > 0,
    rewriteEnd(word, coefficient, emit) {
      const [rewrite] = rewritesAtEnd(word);
      if (rewrite !== undefined) applyAtEnd(matchingOf(words), word, rewrite, coefficient, emit);
      return rewrite !== undefined;
    },
  };
}

/** Rules by the symbol that their left sides end in. Those of an earlier layer are tried first. */
export class RuleIndex<K> {
  /** A rule for the word 1, which occurs in every word. */
  readonly ruleForOne: Schema<K> | undefined;
  private readonly words: WordTable;
  private readonly all: Finder<K>[] = [];
  /** Places in `all`. Under `undefined` are those that may end in any symbol. */
  private readonly places = new Map<SymbolId | undefined, number[]>();
  private readonly byHead: (readonly Finder<K>[] | undefined)[] = [];

  constructor(words: WordTable, layers: readonly (readonly Rule<K>[])[]) {
    const isGround = (rule: Rule<K>): rule is Schema<K> => rule.kind === 'pattern' && rule.isGround;
    this.words = words;
    this.ruleForOne = layers.flatMap((rules) => rules.filter(isGround)).find((rule) => rule.lhs === EMPTY);
    if (this.ruleForOne) requireOneVanishes(words);
    const file = (finder: Finder<K>, heads: Iterable<SymbolId | undefined>): void => {
      for (const head of heads) {
        const places = this.places.get(head) ?? [];
        places.push(this.all.length);
        this.places.set(head, places);
      }
      this.all.push(finder);
    };
    for (const rules of layers) {
      const ground = rules.filter(isGround);
      file(new GroundRules(words, ground), new Set(ground.map((rule) => rule.head)));
      for (const rule of rules)
        if (!isGround(rule))
          file(rule.kind === 'code' && rule.origin.unstated ? onConcreteWords(words, rule) : rule, [rule.head]);
    }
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
    const all: Rewrite<K>[] = [];
    for (const finder of this.findersFor(word)) for (const rewrite of finder.rewritesAtEnd(word)) all.push(rewrite);
    return all;
  }

  /** Every placement of every non-empty left side. Prefixes and contents are searched only if they `mayHold` one. */
  redexesIn(word: Word, mayHold: (part: Word) => boolean = () => true): Redex<K>[] {
    return matchingOf(this.words)
      .occurrences(word, (prefix) => (mayHold(prefix) ? this.rewritesAtEnd(prefix) : []), mayHold)
      .map(redexOf);
  }

  private findersFor(word: Word): readonly Finder<K>[] {
    const symbol = this.words.symbol(word);
    this.byHead[symbol] ??= this.gather(symbol);
    return this.byHead[symbol];
  }

  private gather(symbol: SymbolId): Finder<K>[] {
    const { alphabet } = this.words;
    // A list of slots and an index are no elements, though a variable would match them.
    if (alphabet.isSlot(symbol) || alphabet.isIndex(symbol)) return [];
    const places = [symbol, undefined].flatMap((head) => this.places.get(head) ?? []);
    const finders = places.sort((a, b) => a - b).map((place) => this.all[place]);
    this.words.walked(finders.length);
    return finders.length > FEW_RULES ? [sieve(matchingOf(this.words), finders)] : finders;
  }
}
