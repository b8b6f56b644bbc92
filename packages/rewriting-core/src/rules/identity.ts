import { isDependent } from '@shirshov/scalars';
import { type Comparison, EQUAL, GREATER, UNKNOWN } from '../orders/order.ts';
import type { Matcher } from '../products/matching.ts';
import { matchingOf } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import {
  hasIndexProduct,
  instantiate,
  instantiateAll,
  isMultilinear,
  substitutionsOfSize,
  variablesOf,
} from '../terms/patterns.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { straightens } from '../terms/straightening.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { applyAtEnd, ComputedRule, type Surroundings } from './computed-rule.ts';
import { type Origin, type Rewrite, type Rule, ruleName, type Supply } from './rule.ts';

/**
 * A relation with variables that is oriented instance by instance. An instance is found by matching a term,
 * so a term that lacks a variable finds none.
 */
export abstract class InstanceRule<K> extends ComputedRule<K> {
  readonly origin: Origin;
  readonly head = undefined;
  /** The relation is `relation = 0`, for non-empty values of the variables. */
  readonly relation: Polynomial<K>;
  readonly variables: readonly SymbolId[];
  readonly isMultilinear: boolean;
  protected readonly surroundings: Surroundings<K>;
  private readonly fullTerms: readonly Word[];
  protected readonly allMatches: Matcher['allMatches'];
  /** @internal The term that leads in every instance, where the product straightens and names one. */
  readonly leading: Word | undefined;

  constructor(origin: Origin, relation: Polynomial<K>, surroundings: Surroundings<K>) {
    super();
    const { words } = relation.algebra;
    this.origin = origin;
    this.relation = relation;
    this.surroundings = surroundings;
    this.variables = variablesOf(relation);
    this.isMultilinear = relation.words.every((word) => isMultilinear(words, word, this.variables));
    this.fullTerms = relation.words.filter((word) => new Set(words.variables(word)).size === this.variables.length);
    const matching = matchingOf(words);
    const own = surroundings.normal
      ? undefined
      : multiplicationOf(words.signature).instances?.(relation, surroundings.order);
    const matchers = own ? [] : this.fullTerms.map((word) => matching.matcher(word));
    this.allMatches = own
      ? (word) =>
          matching
            .endings(word)
            .flatMap((ending) => own.valuesAt(ending).map((substitution) => ({ substitution, ending })))
      : (word) => matchers.flatMap((one) => one.allMatches(word));
    this.leading = own?.left;
    // A word is then reducible without any instance being solved, so the division is recorded here.
    if (this.leading !== undefined) surroundings.solve(relation, this.leading);
  }

  /** Whether matching finds every instance from its leading word. */
  get isExhaustive(): boolean {
    return this.surroundings.normal === undefined && this.fullTerms.length === this.relation.length;
  }

  /** @internal */
  override get whyNotPattern(): string {
    const { words, ring } = this.relation.algebra;
    const lead = leadingTerm(this.relation, this.surroundings.compare);
    if (lead && isDependent(ring, lead.coefficient))
      return `${ruleName(this)} leads with an indexed parameter, which does not divide`;
    if (lead && hasIndexProduct(words, lead.word))
      return `${ruleName(this)} leads with a product of indices, and how an index factors depends on the semigroup`;
    return `the leading word of ${ruleName(this)} depends on the instance`;
  }

  /**
   * @internal Over a base, any word may lead once an instance is normal. Without one, an instance leads with an
   * instance of a term, and matching misses it only if that term lacks a variable and all above it cancel.
   */
  mayElude(word: Word, comparePatterns: Comparison['comparePatterns']): boolean {
    if (this.surroundings.normal !== undefined) return true;
    const terms = this.relation.words;
    const { words } = this.relation.algebra;
    const matching = matchingOf(words);
    const signs = (a: Word, b: Word): number => comparePatterns?.(a, b) ?? UNKNOWN;
    // Where the product straightens, a term that holds it can vanish by itself, as [u, v] does at u = v. It has no size.
    const mayVanish = (a: Word): boolean =>
      straightens(words) && words.variables(a).length > 0 && words.symbols(a).length > words.size(a);
    const uncancelled = terms.filter(
      (a) => !mayVanish(a) && terms.every((b) => a === b || (signs(a, b) & EQUAL) === 0),
    );
    return terms.some((term) => {
      if (this.fullTerms.includes(term) || uncancelled.some((above) => signs(above, term) === GREATER)) return false;
      if (term === EMPTY) return true;
      const matcher = matching.matcher(term);
      return matching.occurrences(word, (w) => matcher.allMatches(w).map(({ ending }) => ({ lhs: ending }))).length > 0;
    });
  }

  /** The instance, solved for its leading word; nothing if it is zero. */
  abstract instance(substitution: ReadonlyMap<SymbolId, Word>, expected?: Word): Rewrite<K> | undefined;

  protected solved(rule: Rule<K>, substitution: ReadonlyMap<SymbolId, Word>, expected?: Word): Rewrite<K> | undefined {
    const { normalize, compare, solve } = this.surroundings;
    const f = normalize(instantiateAll(this.relation, substitution));
    const lhs = leadingTerm(f, compare)?.word;
    if (lhs === undefined || (expected !== undefined && lhs !== expected)) return undefined;
    return { rule, lhs, rhs: solve(f, lhs), substitution };
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const all = this.allMatches(word).flatMap(({ substitution, ending }) => this.instance(substitution, ending) ?? []);
    if (this.relation.algebra.trees === undefined) return all;
    // Many substitutions straighten to one instance.
    return all.filter((a, i) => all.findIndex((b) => a.lhs === b.lhs && a.rhs.equals(b.rhs)) === i);
  }

  override rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    for (const { substitution, ending } of this.allMatches(word)) {
      const rewrite = this.instance(substitution, ending);
      if (rewrite === undefined) continue;
      applyAtEnd(matchingOf(this.relation.algebra.words), word, rewrite, coefficient, emit);
      return true;
    }
    return false;
  }

  *leadingWords(size: number, supply: Supply): Generator<Word> {
    const { words, trees } = this.relation.algebra;
    for (const term of this.leading === undefined ? this.fullTerms : [this.leading])
      for (const values of this.substitutions(term, size, supply))
        if (trees) for (const [word] of trees.straighten(instantiate(words, term, values))) yield word;
        else yield instantiate(words, term, values);
  }

  /** The instances in which the product of the variables, one of each, has this size. */
  *instances(size: number, supply: Supply): Generator<Rewrite<K>> {
    const { words } = this.relation.algebra;
    const product = this.variables.reduce((word, variable) => words.append(word, variable), EMPTY);
    for (const values of this.substitutions(product, size, supply)) {
      const rewrite = this.instance(values);
      if (rewrite !== undefined) yield rewrite;
    }
  }

  private substitutions(pattern: Word, size: number, supply: Supply): Iterable<Map<SymbolId, Word>> {
    return substitutionsOfSize(this.relation.algebra.words, pattern, size, this.valuesFrom(supply));
  }

  /** The values that a bounded search must try. */
  protected valuesFrom(supply: Supply): Supply['values'] {
    return supply.words;
  }
}

/** A relation that holds for all non-empty values of its variables, and is oriented instance by instance. */
export class Identity<K> extends InstanceRule<K> {
  readonly kind = 'identity';
  readonly description = 'an identity';

  instance(substitution: ReadonlyMap<SymbolId, Word>, expected?: Word): Rewrite<K> | undefined {
    return this.solved(this, substitution, expected);
  }

  override matchesEnd(word: Word): boolean {
    return this.leading === undefined ? super.matchesEnd(word) : this.allMatches(word).length > 0;
  }

  protected override valuesFrom(supply: Supply): Supply['values'] {
    return this.isMultilinear && !this.relation.algebra.trees ? supply.values : supply.words;
  }
}
