import {
  argumentsOf,
  type Context,
  contextAt,
  descendingTerms,
  EMPTY,
  hasSort,
  hole,
  instantiateAll,
  type Polynomial,
  patternRule,
  plug,
  type Redex,
  SCALAR,
  type Sort,
  type SymbolId,
  type System,
  type Word,
} from '@shirshov/rewriting-core';
import type { Monomial } from './monomials.ts';
import type { Presentation, Relation } from './relations.ts';

type Substitution = ReadonlyMap<SymbolId, Word>;

/** An instance of a relation in a context, as a sum of monomials. */
export interface Multiple<K> {
  readonly relation: Relation<K>;
  readonly polynomial: Polynomial<K>;
}

function merged(a: Substitution, b: Substitution): Substitution | undefined {
  for (const [variable, value] of b) if ((a.get(variable) ?? value) !== value) return undefined;
  return new Map([...a, ...b]);
}

/**
 * The multiples of the relations that lie in one sort. They span its part of the ideal.
 *
 * A multiple is a monomial times a relation of sort scalar, or has a relation of another sort in the place of a subword,
 * either of a monomial's body or of the argument of one of its values.
 */
export class Multiples<K> {
  readonly presentation: Presentation<K>;
  readonly sort: Sort;
  private readonly terms: readonly { readonly relation: Relation<K>; readonly term: Monomial }[];
  /** It has a rule for each body and each value in a relation, and serves only to find them. */
  private readonly finder: System<K>;
  private readonly found = new Map<Word, ReadonlyMap<Word, readonly Redex<K>[]>>();

  constructor(presentation: Presentation<K>, sort: Sort) {
    const { system, monomials, relations } = presentation;
    this.presentation = presentation;
    this.sort = sort;
    this.terms = relations
      .flatMap((relation) =>
        descendingTerms(relation.polynomial, monomials.compare).map(({ word }, rank) => ({
          relation,
          rank,
          term: monomials.split(word),
        })),
      )
      .sort((a, b) => a.rank - b.rank);
    const parts = new Set(this.terms.flatMap(({ term }) => [term.body, ...term.values]));
    parts.delete(EMPTY);
    this.finder = system.withRules([...parts].map((part) => patternRule('part', part, system.algebra.zero)));
  }

  /** Every multiple that has this monomial among its terms. Those that are likely to lead with it come first. */
  *holding(word: Word): Generator<Multiple<K>> {
    const { monomials, system } = this.presentation;
    const { algebra, words } = system;
    const { values, body } = monomials.split(word);
    for (const { relation, term } of this.terms) {
      words.budget.spend(1);
      for (const [given, rest] of this.matchValues(term.values, values, new Map()))
        for (const [substitution, context] of this.places(relation.sort, term.body, { values: rest, body }, given)) {
          const instance = instantiateAll(relation.polynomial, substitution);
          const polynomial = monomials.flatten(algebra.mapWords(instance, (w) => plug(words, context, w)));
          if (polynomial.words.includes(word)) yield { relation, polynomial };
        }
    }
  }

  private occurrences(pattern: Word, word: Word): readonly Redex<K>[] {
    let found = this.found.get(word);
    if (found === undefined) {
      const byPattern = new Map<Word, Redex<K>[]>();
      for (const redex of this.finder.redexesIn(word)) {
        const { rule } = redex.rewrite;
        if (rule.kind !== 'pattern') continue;
        if (!byPattern.has(rule.lhs)) byPattern.set(rule.lhs, []);
        byPattern.get(rule.lhs)?.push(redex);
      }
      found = byPattern;
      this.found.set(word, found);
    }
    return found.get(pattern) ?? [];
  }

  /** The ways to take an instance of each pattern out of the values, with what is left of them. */
  private *matchValues(
    patterns: readonly Word[],
    values: readonly Word[],
    given: Substitution,
  ): Generator<[Substitution, readonly Word[]]> {
    if (patterns.length === 0) yield [given, values];
    if (patterns.length === 0 || patterns.length > values.length) return;
    for (const [i, value] of values.entries())
      for (const { rewrite } of value === values[i - 1] ? [] : this.occurrences(patterns[0], value)) {
        this.finder.words.budget.spend(1);
        const substitution = merged(given, rewrite.substitution);
        if (substitution) yield* this.matchValues(patterns.slice(1), values.toSpliced(i, 1), substitution);
      }
  }

  /** The contexts in which an instance of the pattern, which has that sort, gives the monomial. */
  private *places(
    sort: Sort,
    pattern: Word,
    monomial: Monomial,
    given: Substitution,
  ): Generator<[Substitution, Context]> {
    const { monomials, system } = this.presentation;
    const { words } = system;
    const { values, body } = monomial;
    if (sort === SCALAR) {
      yield [given, words.concat(hole(words), monomials.join(monomial))];
      return;
    }
    const hosts = [
      { host: body, sort: this.sort, others: values },
      // A value t(1) that is a constant may be thought of as a factor of every monomial.
      ...[...new Set([...values, ...monomials.constants.keys()])].map((host) => ({
        host,
        sort: SCALAR,
        others: [...values.filter((_, i) => i !== values.indexOf(host)), body],
      })),
    ];
    const probe = words.append(EMPTY, words.alphabet.letter('u', 'variable', sort));
    for (const { host, sort: hostSort, others } of hosts) {
      const within = (context: Context): Context => words.product([...others, context]);
      if (pattern === EMPTY) {
        for (const gap of this.gaps(host))
          if (hasSort(words, plug(words, gap, probe), hostSort)) yield [given, within(gap)];
      } else
        for (const { rewrite, placement } of this.occurrences(pattern, host)) {
          const substitution = merged(given, rewrite.substitution);
          if (substitution && (hostSort !== SCALAR || placement.path.length > 0))
            yield [substitution, within(contextAt(words, placement))];
        }
    }
  }

  /** The contexts that give the word when 1 is put for ⋆. */
  private gaps(word: Word): Set<Context> {
    const { algebra, words } = this.presentation.system;
    const factors = words.factors(word);
    const gaps = new Set([words.concat(word, hole(words))]);
    for (const [i, factor] of factors.entries()) {
      gaps.add(words.product(factors.toSpliced(i, 0, hole(words))));
      const values = words.alphabet.isOperator(words.symbol(factor)) ? argumentsOf(words, factor) : [];
      for (const [j, value] of values.entries())
        for (const gap of this.gaps(value)) {
          const filled = values.with(j, gap).map((w) => algebra.monomial(w));
          gaps.add(words.product(factors.with(i, algebra.applyTo(words.symbol(factor), filled).words[0])));
        }
    }
    return gaps;
  }
}
