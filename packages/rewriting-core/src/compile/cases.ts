import type { Relation, ValueComparison } from '@shirshov/notation';
import { InputError, quote, type Span } from '@shirshov/scalars';
import { symbolsOf } from '../products/straightened.ts';
import { casesOfOne, type Domain, plainDomain } from '../rules/domain.ts';
import type { Origin } from '../rules/rule.ts';
import type { ParsedRelation } from '../syntax/scope.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { hasIndexProduct, instantiate, instantiateAll, variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { hasSort, sortOfElement } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { comparisonsAt, isIdle, requireAcyclic, requirePresent } from './comparisons.ts';

/** A relation `polynomial = 0` in which every variable is non-empty. */
export interface RelationCase<K> {
  readonly origin: Origin;
  readonly polynomial: Polynomial<K>;
  /** The left side, if it is one word. */
  readonly left?: Word;
  /** Whether the author demands that the left side lead. */
  readonly directed: boolean;
  /** If there are any, it holds only for the values that compare so. */
  readonly comparisons?: readonly ValueComparison[];
  readonly span: Span;
}

const ANY_SEMIGROUP = 'in an arbitrary semigroup, an element may factor in several ways or in none';

function requireSensible<K>({ left, sign, right, leftSpan, rightSpan }: ParsedRelation<K>, derived: boolean): void {
  if (derived && sign === '=') return;
  const { algebra } = left;
  const { words } = algebra;
  const difference = algebra.sub(left, right);
  const onLeft = variablesOf(left);
  const stray = variablesOf(right).find((variable) => !onLeft.includes(variable));
  const count = variablesOf(difference).length;
  const hasFullTerm = difference.isZero() || difference.words.some((w) => new Set(words.variables(w)).size === count);
  if (stray !== undefined && !left.isZero() && (sign === '->' || !hasFullTerm))
    throw new InputError(
      `the ${words.alphabet.isIndex(stray) ? 'index' : 'variable'} ${quote(words.alphabet.name(stray))} occurs on the right side only`,
      rightSpan,
    );
  if (!hasFullTerm) throw new InputError('no term holds all the variables, so none can lead', leftSpan);
  if (!difference.isZero() && difference.words.every((word) => hasIndexProduct(words, word)))
    throw new InputError(`every term holds a product of indices, so none can lead: ${ANY_SEMIGROUP}`, leftSpan);
  if (sign === '=' || left.isZero() || difference.isZero()) return;
  // One tree may straighten to several words with the same symbols. The order then says which of them leads.
  const symbols = new Set(left.words.map((word) => symbolsOf(words, word).join()));
  if (left.length > 1 && algebra.trees && symbols.size === 1) return;
  if (left.length > 1)
    throw new InputError('the left side of "->" must be one word; write "=" to let the order decide', leftSpan);
  if (hasIndexProduct(words, left.words[0]))
    throw new InputError(
      `the left side of "->" cannot hold a product of indices: ${ANY_SEMIGROUP}; let another term lead`,
      leftSpan,
    );
  const loose = variablesOf(difference).find((variable) => !words.variables(left.words[0]).includes(variable));
  if (loose !== undefined)
    throw new InputError(`the index ${quote(words.alphabet.name(loose))} is on no operator of the left side`, leftSpan);
  if (!difference.words.includes(left.words[0]))
    throw new InputError('the left side cancels against the right side, so it cannot lead', leftSpan);
}

/**
 * Splits each variable that may be empty into the cases "is 1" and "is not". Cases that say 0 = 0 are left out.
 * A relation that completion has `derived` may have a shape that, from an author, would be taken for a slip.
 */
export function splitCases<K>(
  relation: ParsedRelation<K>,
  name: string,
  generation: number,
  derived: boolean,
): RelationCase<K>[] {
  requireSensible(relation, derived);
  const { left, right, sign, nonEmpty, leftSpan } = relation;
  const { words } = left.algebra;
  const difference = left.algebra.sub(left, right);
  // Only a program can give such a relation, since a text is checked as it is read.
  const sort = sortOfElement(difference);
  if (!difference.words.every((word) => hasSort(words, word, sort)))
    throw new InputError(`the terms of ${name} are not all words of one sort`, leftSpan);
  const written = difference.isZero() ? [] : (relation.comparisons ?? []);
  requireAcyclic(written);
  requirePresent(difference, written);
  // Under another product the comparison is kept even so, since it may be what lets an arrow lead.
  const compared = left.algebra.trees && isIdle(difference, written) ? [] : written;
  const domainOf = (variable: SymbolId): Domain => plainDomain(words, variable, !nonEmpty.includes(variable));
  // A product of indices cannot lead, so the other side is the better hint.
  const preferred = left.words.some((word) => hasIndexProduct(words, word)) ? right : left;
  return casesOfOne(words, variablesOf(difference), domainOf, leftSpan).flatMap((emptied) => {
    words.budget.spend(difference.length);
    const values = new Map<SymbolId, Word>(emptied.map((variable) => [variable, EMPTY]));
    const polynomial = instantiateAll(difference, values);
    const word = preferred.length === 1 ? instantiate(words, preferred.words[0], values) : undefined;
    const directed = sign === '->' && word !== undefined;
    const names = emptied.map((variable) => words.alphabet.name(variable));
    const origin = { name, generation, emptied: names, ...(directed && { directed }) };
    const comparisons = comparisonsAt(compared, emptied);
    if (polynomial.isZero() || comparisons === undefined) return [];
    requirePresent(polynomial, comparisons);
    const own = { origin, polynomial, left: word, directed, span: leftSpan };
    if (comparisons.length > 0)
      return [{ ...own, comparisons: comparisons.map(({ greater, lesser, strict }) => ({ greater, lesser, strict })) }];
    // The arrow was meant for values that compare, and a case with 1 among them is oriented as the other instances are.
    return compared.length > 0 ? [{ ...own, origin: { ...origin, directed: undefined }, directed: false }] : [own];
  });
}

/** A name for each relation, unlike those that are `taken`, to which it is added. */
export function relationNames(relations: readonly Relation[], taken: Set<string>): string[] {
  const given = new Set<string>();
  for (const { name, text } of relations) {
    if (name !== undefined && given.has(name)) throw new InputError(`two relations are named ${quote(name)}`, text);
    if (name !== undefined) given.add(name);
  }
  return relations.map(({ name }) => {
    let unique = name ?? `r${taken.size + 1}`;
    while (taken.has(unique) || (unique !== name && given.has(unique))) unique += '+';
    taken.add(unique);
    return unique;
  });
}
