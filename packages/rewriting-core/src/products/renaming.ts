import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate } from '../terms/patterns.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import type { LinearSide, Values } from './matching.ts';

/** A side with its variables renamed, so that they differ from those of the side that it meets. */
export interface Apart<T> {
  readonly side: T;
  readonly names: Values;
  /** The left side, in which no variable occurs twice. */
  readonly linear: Word;
  /** An index variable that recurs has a new name each time. These pairs must be equal again after unification. */
  readonly ties: readonly (readonly [Word, Word])[];
}

/** A variable that no theory can name. */
export const freshVariable = (words: WordTable, name: string, isIndex: boolean): Word =>
  words.append(
    EMPTY,
    isIndex ? words.alphabet.index(`#index ${name}`, 'variable') : words.alphabet.letter(`#${name}`, 'variable'),
  );

export const endsInVariable = (words: WordTable, word: Word): boolean => words.alphabet.isVariable(words.symbol(word));

export function renameApart<T extends LinearSide>(words: WordTable, side: T, role: 'first' | 'second'): Apart<T> {
  const names = new Map(side.variables.map((v, i) => [v, freshVariable(words, role + i, words.alphabet.isIndex(v))]));
  const ties: [Word, Word][] = [];
  const met = new Set<SymbolId>();
  const linear = words.substitute(side.lhs, (letter) => {
    const name = names.get(letter);
    if (name === undefined || !met.has(letter)) {
      met.add(letter);
      return name;
    }
    const copy = freshVariable(words, `${role} again ${ties.length}`, true);
    ties.push([copy, name]);
    return copy;
  });
  words.budget.spend(words.size(side.lhs));
  return { side, names, linear, ties };
}

/** The most general instance of a unifier that makes each pair equal. An index is a lone variable, or has none. */
export function tied(words: WordTable, unifier: Values, ties: Apart<unknown>['ties']): Values | undefined {
  let values = unifier;
  for (const tie of ties) {
    const [p, q] = tie.map((index) => instantiate(words, index, values));
    if (p === q) continue;
    const [from, to] = endsInVariable(words, p) ? [p, q] : [q, p];
    if (!endsInVariable(words, from)) return undefined;
    const merge = new Map([[words.symbol(from), to]]);
    values = new Map([...merge, ...[...values].map(([v, value]) => [v, instantiate(words, value, merge)] as const)]);
  }
  return values;
}

/** Each value, with these values put into it. */
export const composed = (words: WordTable, inner: Values, outer: Values): Values =>
  new Map([...inner].map(([variable, value]) => [variable, instantiate(words, value, outer)]));
