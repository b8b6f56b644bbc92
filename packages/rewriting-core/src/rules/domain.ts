import { InputError, type Span, subsets } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { admitsOne } from '../terms/sorts.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import type { Supply } from './rule.ts';

/**
 * The words that a variable may take. Only `name` and `has` are needed to rewrite, and for a bounded check. A proof
 * for all sizes needs `keeps` too, and it trusts `keeps`, `decide` and `meet`. `checkDomainLaws` tests their laws.
 */
export interface Domain {
  /** Completes the sentence "u is ...", such as "a generator". */
  readonly name: string;
  /** It is asked only of words without variables. If it has the word 1, the relation gets a case for that value. */
  has(word: Word, words: WordTable): boolean;
  /** Law: exactly its words of this size, which is at least 1, on the supply's letters. By default all words are tried. */
  ofSize?(size: number, supply: Supply, words: WordTable): readonly Word[];
  /** Law: exactly the words of both. Give `domains.nothing` if there are none, and the smaller one if one holds the other. */
  meet?(other: Domain): Domain | undefined;
  /** Law: `true` only if it has every instance of the pattern that the hypotheses allow, and `false` only if it has none. */
  decide?(pattern: Word, given: Hypotheses): boolean | undefined;
  /**
   * Closure under rewriting inside a value. Law: `true` only if, whenever one of its words holds an instance of `from`
   * that the hypotheses allow, it also has the word with the same instance of `to` in that place, unless that word is 1.
   */
  keeps?(from: Word, to: Word, given: Hypotheses): boolean;
}

/** A condition on the values of several variables together, such as u > v. A check with one is bounded. */
export interface Constraint {
  /** The condition as reports print it. */
  readonly name: string;
  /** It is asked only of values without variables, and must give the same answer every time. */
  holds(values: ReadonlyMap<SymbolId, Word>, words: WordTable): boolean;
}

/** The statement that a word, which may hold variables, lies in a domain. */
export interface Hypothesis {
  readonly word: Word;
  readonly domain: Domain;
}

export const meet = (a: Domain, b: Domain): Domain | undefined => (a === b ? a : (a.meet?.(b) ?? b.meet?.(a)));

/** What is assumed of some variables, beyond that none of them is 1. */
export class Hypotheses {
  readonly words: WordTable;
  private readonly assumed: readonly Hypothesis[];

  /** @internal */
  constructor(words: WordTable, assumed: readonly Hypothesis[] = []) {
    this.words = words;
    this.assumed = assumed;
  }

  /** Whether the domain has all the instances of the pattern that are allowed, or none; `undefined` if that is not known. */
  decide(pattern: Word, domain: Domain): boolean | undefined {
    if (this.words.variables(pattern).length === 0) return domain.has(pattern, this.words);
    const known = this.assumed.filter(({ word }) => word === pattern).map((hypothesis) => hypothesis.domain);
    for (const holder of [...known, ...known.flatMap((a, i) => known.slice(0, i).flatMap((b) => meet(a, b) ?? []))]) {
      const common = meet(holder, domain);
      if (common === nothing || common === holder) return common !== nothing;
    }
    return domain.decide?.(pattern, this);
  }

  /** @internal Whether the others rule out one of them, so that no values are allowed. */
  areContradictory(): boolean {
    return this.assumed.some(
      ({ word, domain }, i) => new Hypotheses(this.words, this.assumed.toSpliced(i, 1)).decide(word, domain) === false,
    );
  }
}

const isLetter = (words: WordTable, word: Word, kind: 'generator' | 'variable'): boolean =>
  word !== EMPTY && words.prefix(word) === EMPTY && words.alphabet.kind(words.symbol(word)) === kind;

const nothing: Domain = {
  name: 'no word',
  has: () => false,
  meet: () => nothing,
  decide: () => false,
  keeps: () => true,
};
const anyWord: Domain = {
  name: 'any word',
  has: () => true,
  ofSize: (size, supply) => supply.words(size),
  meet: (other) => other,
  decide: () => true,
  keeps: () => true,
};
const nonEmpty: Domain = { name: 'not 1', has: (word) => word !== EMPTY, decide: () => true, keeps: () => true };

const generators: Domain = {
  name: 'a generator',
  has: (word, words) => isLetter(words, word, 'generator'),
  ofSize: (size, { letters }, words) => (size === 1 ? letters.map((letter) => words.append(EMPTY, letter)) : []),
  decide: (pattern, { words }) => (isLetter(words, pattern, 'variable') ? undefined : false),
  // Nothing but a letter occurs in a generator.
  keeps: (from, _, { words }) =>
    from !== EMPTY && !isLetter(words, from, 'generator') && !isLetter(words, from, 'variable'),
};

/** The elements of the semigroup that indexes a family of operators. They have no size, and stand in slots of their own. */
const indices: Domain = {
  name: 'an index',
  has: (word, words) => word !== EMPTY && words.alphabet.isIndex(words.symbol(word)),
};

/** The words that a system leaves as they are. */
function normalIn(system: { readonly words: WordTable; isIrreducible(word: Word): boolean }): Domain {
  const isNormal = (word: Word): boolean => system.isIrreducible(word);
  return {
    name: 'a normal word',
    has(word, words) {
      // A word is a number, which means another word in another table.
      if (words !== system.words) throw new InputError('the system given to normalIn is on another algebra');
      return isNormal(word);
    },
    ofSize: (size, supply) => supply.words(size, isNormal),
  };
}

/** The domains that are built in. */
export const domains = { anyWord, nonEmpty, generators, nothing, normalIn } as const;

/** The domain of a variable of which a relation says only whether it may be 1. */
export const plainDomain = (words: WordTable, variable: SymbolId, mayBeOne: boolean): Domain =>
  words.alphabet.isIndex(variable) ? indices : mayBeOne ? anyWord : nonEmpty;

export const wordsIn = (domain: Domain, size: number, supply: Supply, words: WordTable): readonly Word[] =>
  domain.ofSize?.(size, supply, words) ?? supply.words(size).filter((word) => domain.has(word, words));

const MOST_EMPTY_VARIABLES = 12;

/** The cases of a relation: each set of variables that may be 1 together, the empty set first. */
export function casesOfOne(
  words: WordTable,
  variables: readonly SymbolId[],
  domainOf: (variable: SymbolId) => Domain,
  at?: Span,
): SymbolId[][] {
  const mayBeOne = variables.filter((variable) => admitsOne(words, variable) && domainOf(variable).has(EMPTY, words));
  if (mayBeOne.length > MOST_EMPTY_VARIABLES)
    throw new InputError(`more than ${MOST_EMPTY_VARIABLES} variables may be 1; exclude some with "where"`, at);
  return subsets(mayBeOne);
}
