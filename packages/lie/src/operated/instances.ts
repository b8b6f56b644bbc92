import type { Instances, Order, Polynomial, Word, WordTable } from '@shirshov/rewriting-core';
import { isVariable, type Values } from '../patterns.ts';
import { lyndonWords } from '../words.ts';
import { leftSideOf } from './left-side.ts';

const NO_VALUES: Values = new Map();

/**
 * The values at which a simple tree leads with this monomial. The bracket of two different monomials leads with the
 * primes of the greater followed by those of the lesser, so only the ways to cut the monomial in two are tried.
 */
function leadingAt(words: WordTable, pattern: Word, monomial: Word, known: Values): Values[] {
  if (isVariable(words, pattern)) return [new Map(known).set(words.symbol(pattern), monomial)];
  if (words.symbol(pattern) !== words.symbol(monomial)) return [];
  const lyndon = lyndonWords(words);
  const halves = lyndon.trees.halves(pattern);
  if (halves === undefined) {
    const [argument] = lyndon.argumentsOf(pattern);
    return argument === undefined ? [known] : leadingAt(words, argument, words.content(monomial), known);
  }
  const primes = lyndon.primes(monomial);
  if (primes.length > 2 && !isVariable(words, halves[0])) return [];
  words.budget.spend(primes.length);
  const both = (u: Word, v: Word): Values[] =>
    leadingAt(words, halves[0], u, known).flatMap((values) => leadingAt(words, halves[1], v, values));
  return lyndon
    .lyndonPrefixes(primes)
    .slice(0, -1)
    .flatMap((cut) => {
      const v = lyndon.bracketed(primes.slice(cut));
      if (v === undefined) return [];
      const [u] = lyndon.factorise(primes.slice(0, cut));
      return [...both(u, v), ...both(v, u)];
    });
}

/** Each sequence without repetition of some of the items, with the items that it leaves. Equal items are not told apart. */
function* arrangements(items: readonly Word[], chosen: readonly Word[] = []): Generator<[Word[], Word[]]> {
  for (const item of new Set(items)) {
    const [longer, rest] = [[...chosen, item], items.toSpliced(items.indexOf(item), 1)];
    yield [longer, rest];
    yield* arrangements(rest, longer);
  }
}

/** Each way to give the factors of a pattern exactly these primes. */
function* sharing(
  words: WordTable,
  factors: readonly Word[],
  primes: readonly Word[],
  known: Values,
): Generator<Values> {
  const lyndon = lyndonWords(words);
  const [factor, ...later] = factors;
  if (factor === undefined || factors.length > primes.length) {
    if (factor === undefined && primes.length === 0) yield known;
    return;
  }
  const symbol = words.symbol(factor);
  if (isVariable(words, factor)) {
    for (const [chosen, rest] of arrangements(primes)) {
      words.budget.spend(1);
      const fits = later.length === 0 ? rest.length === 0 : rest.length >= later.length;
      const value = fits ? lyndon.bracketed(chosen) : undefined;
      if (value !== undefined && (known.get(symbol) ?? value) === value)
        yield* sharing(words, later, rest, new Map(known).set(symbol, value));
    }
    return;
  }
  for (const prime of new Set(primes)) {
    if (words.symbol(prime) !== symbol) continue;
    const contents = lyndon.argumentsOf(prime);
    const ways = lyndon
      .argumentsOf(factor)
      .reduce((all, part, i) => all.flatMap((values) => occurringAt(words, part, contents[i], values)), [known]);
    for (const values of ways) yield* sharing(words, later, primes.toSpliced(primes.indexOf(prime), 1), values);
  }
}

/** Values among which are all those at which this monomial is a term of the pattern. Straightening only moves primes. */
function occurringAt(words: WordTable, pattern: Word, monomial: Word, known: Values): Values[] {
  const lyndon = lyndonWords(words);
  if (isVariable(words, pattern))
    return (known.get(words.symbol(pattern)) ?? monomial) === monomial
      ? [new Map(known).set(words.symbol(pattern), monomial)]
      : [];
  // The variables come last, since they have the most ways.
  const factors = lyndon.primes(pattern).toSorted((a, b) => +isVariable(words, a) - +isVariable(words, b));
  return [...sharing(words, factors, lyndon.primes(monomial), known)];
}

/** Finds instances by their left side if the relation has one, and otherwise by every term that has all the variables. */
export function instancesOf<K>(relation: Polynomial<K>, order: Order): Instances {
  const { words } = relation.algebra;
  const left = leftSideOf(relation, order);
  if (left !== undefined) return { left, valuesAt: (monomial) => leadingAt(words, left, monomial, NO_VALUES) };
  const { size } = new Set(relation.words.flatMap((term) => words.variables(term)));
  const terms = relation.words.filter((term) => new Set(words.variables(term)).size === size);
  return { valuesAt: (monomial) => terms.flatMap((term) => occurringAt(words, term, monomial, NO_VALUES)) };
}
