import { cached, InputError, quote } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate, instantiateAll, substitutionsOfSize } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { admitsOne } from '../terms/sorts.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { ComputedRule } from './computed-rule.ts';
import {
  type Constraint,
  casesOfOne,
  type Domain,
  Hypotheses,
  type Hypothesis,
  plainDomain,
  wordsIn,
} from './domain.ts';
import { type Origin, type Rewrite, type Rule, ruleName, type Supply } from './rule.ts';
import { patternRule, Schema } from './schema.ts';

/** The values for which a rule holds. A variable without a domain takes every word but 1. */
export interface Restriction {
  readonly domains?: ReadonlyMap<SymbolId, Domain>;
  readonly constraint?: Constraint;
}

/** The rule lhs -> rhs for those non-empty values of its variables that lie in their domains and meet its constraint. */
export class RestrictedRule<K> extends ComputedRule<K> {
  readonly kind = 'restricted';
  readonly origin: Origin;
  readonly head: SymbolId | undefined;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  readonly domains: ReadonlyMap<SymbolId, Domain>;
  readonly constraint: Constraint | undefined;
  /** @internal The same rule for all values. It says more, so it can stand in only to find where this one may apply. */
  readonly unrestricted: Schema<K>;
  private readonly words: WordTable;
  private readonly given: Hypotheses;

  /** @internal A value with variables is matched only if `given` puts all its instances in the domain. */
  constructor(origin: Origin, lhs: Word, rhs: Polynomial<K>, restriction: Restriction, given?: Hypotheses) {
    super();
    this.unrestricted = new Schema(origin, lhs, rhs);
    this.origin = origin;
    this.head = this.unrestricted.head;
    this.lhs = lhs;
    this.rhs = rhs;
    this.domains = restriction.domains ?? new Map();
    this.constraint = restriction.constraint;
    this.words = rhs.algebra.words;
    this.given = given ?? new Hypotheses(this.words);
  }

  get description(): string {
    const { words, lhs, rhs, constraint } = this;
    const conditions = this.unrestricted.variables.flatMap((variable) => {
      const domain = this.domains.get(variable);
      const name = words.alphabet.name(variable);
      const isPlain =
        admitsOne(words, variable) && !words.alphabet.isIndex(variable) && (domain?.has(EMPTY, words) ?? true);
      return [...(domain ? [`${name} is ${domain.name}`] : []), ...(isPlain ? [`${name} != 1`] : [])];
    });
    return `${printWord(words, lhs)} -> ${rhs} where ${[...conditions, ...(constraint ? [constraint.name] : [])].join(', ')}`;
  }

  /** @internal */
  override get whyNotPattern(): string {
    const name = ruleName(this);
    return this.origin.unstated ? `${name} holds for some values of its variables only` : super.whyNotPattern;
  }

  /** @internal What must hold for the rule to apply with these values; by default, with its own variables. */
  hypotheses(values: ReadonlyMap<SymbolId, Word> = new Map()): Hypothesis[] {
    return [...this.domains].map(([v, domain]) => ({ word: values.get(v) ?? this.words.append(EMPTY, v), domain }));
  }

  /** @internal */
  under(given: Hypotheses): RestrictedRule<K> {
    return new RestrictedRule(this.origin, this.lhs, this.rhs, this, given);
  }

  /** @internal Rules that say the same on these generators. */
  onGenerators(_letters: readonly SymbolId[]): Rule<K>[] {
    return [this];
  }

  rewritesAtEnd(word: Word): readonly Rewrite<K>[] {
    if (!this.unrestricted.matchesEnd(word)) return [];
    return this.unrestricted
      .rewritesAtEnd(word)
      .flatMap((rewrite) => (this.allows(rewrite.substitution) ? { ...rewrite, rule: this } : []));
  }

  /** Reducible values are listed too, since to rewrite a value may take it out of its domain. */
  *leadingWords(size: number, supply: Supply): Generator<Word> {
    const { words, lhs } = this;
    const all = this.unrestricted.variables.map((v) => this.domains.get(v) ?? plainDomain(words, v, false));
    const values = cached((n: number) => [...new Set(all.flatMap((domain) => wordsIn(domain, n, supply, words)))]);
    for (const substitution of substitutionsOfSize(words, lhs, size, values))
      if (this.allows(substitution)) yield instantiate(words, lhs, substitution);
  }

  private allows(values: ReadonlyMap<SymbolId, Word>): boolean {
    const { words, constraint, given } = this;
    if (!this.hypotheses(values).every(({ word, domain }) => given.decide(word, domain) === true)) return false;
    if (constraint === undefined) return true;
    return (
      [...values.values()].every((value) => words.variables(value).length === 0) && constraint.holds(values, words)
    );
  }
}

/** A restriction that was overlooked would let the rule hold for all values. */
function requireRestriction(name: string, restriction: Restriction): void {
  const refusal = (what: string): InputError => new InputError(`the restriction of ${quote(name)} ${what}`);
  const isObject = typeof restriction === 'object' && restriction !== null && !(Symbol.iterator in restriction);
  if (!isObject || Object.keys(restriction).some((key) => key !== 'domains' && key !== 'constraint'))
    throw refusal('must be an object with no keys but "domains" and "constraint"');
  const { domains = new Map<SymbolId, Domain>(), constraint } = restriction;
  if (typeof domains?.values !== 'function' || [...domains.values()].some((d) => typeof d?.has !== 'function'))
    throw refusal('needs a Map from variables to domains as its "domains"');
  if (constraint !== undefined && typeof constraint?.holds !== 'function')
    throw refusal('needs the function "holds" in its "constraint"');
}

/** The rule `lhs -> rhs` for the values that the restriction allows: one rule for each set of variables that may be 1. */
export function restrictedRules<K>(name: string, lhs: Word, rhs: Polynomial<K>, restriction: Restriction): Rule<K>[] {
  const { origin, variables } = patternRule(name, lhs, rhs);
  const { algebra } = rhs;
  const { words } = algebra;
  requireRestriction(name, restriction);
  const { domains = new Map<SymbolId, Domain>(), constraint } = restriction;
  for (const v of domains.keys())
    if (!variables.includes(v) || words.alphabet.isIndex(v))
      throw new InputError(
        `${quote(words.alphabet.name(v))} has a domain, but is no variable for words in ${quote(name)}`,
      );
  return casesOfOne(words, variables, (v) => domains.get(v) ?? plainDomain(words, v, false)).flatMap(
    (emptied): Rule<K>[] => {
      const ones = new Map(emptied.map((v) => [v, EMPTY]));
      const [left, right] = [instantiate(words, lhs, ones), instantiateAll(rhs, ones)];
      const own = { ...origin, emptied: emptied.map((v) => words.alphabet.name(v)) };
      const rest = new Map([...domains].filter(([v]) => !ones.has(v)));
      if (right.equals(algebra.monomial(left))) return [];
      if (ones.size === variables.length)
        return constraint?.holds(ones, words) === false ? [] : [new Schema(own, left, right)];
      if (constraint === undefined && rest.size === 0) return [new Schema(own, left, right)];
      const holds = (values: ReadonlyMap<SymbolId, Word>): boolean =>
        constraint?.holds(new Map([...values, ...ones]), words) === true;
      return [
        new RestrictedRule({ ...own, unstated: true }, left, right, {
          domains: rest,
          constraint: constraint && { name: constraint.name, holds },
        }),
      ];
    },
  );
}
