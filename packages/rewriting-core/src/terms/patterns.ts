import type { SymbolId } from './alphabet.ts';
import type { Polynomial } from './polynomial.ts';
import { tuples } from './word-pool.ts';
import type { Word, WordTable } from './word-table.ts';

export const instantiate = (words: WordTable, pattern: Word, values: ReadonlyMap<SymbolId, Word>): Word =>
  values.size === 0 ? pattern : words.substitute(pattern, (letter) => values.get(letter));

export const instantiateAll = <K>(f: Polynomial<K>, values: ReadonlyMap<SymbolId, Word>): Polynomial<K> =>
  values.size === 0 ? f : f.algebra.mapWords(f, (word) => instantiate(f.algebra.words, word, values));

export const variablesOf = <K>(f: Polynomial<K>): SymbolId[] => [
  ...new Set(f.words.flatMap((word) => f.algebra.words.variables(word))),
];

/** Whether the pattern holds each of the variables exactly once, and no other. */
export function isMultilinear(words: WordTable, pattern: Word, variables: readonly SymbolId[]): boolean {
  const present = words.variables(pattern);
  return present.length === variables.length && variables.every((variable) => present.includes(variable));
}

/** The substitutions of non-empty values that give the pattern this size. */
export function* substitutionsOfSize(
  words: WordTable,
  pattern: Word,
  size: number,
  values: (size: number) => readonly Word[],
): Generator<Map<SymbolId, Word>> {
  const occurrences = words.variables(pattern);
  const variables = [...new Set(occurrences)];
  const multiplicities = variables.map((v) => occurrences.filter((other) => other === v).length);
  for (const tuple of tuples(words.budget, values, multiplicities, size - words.size(pattern) + occurrences.length)) {
    words.budget.spend(1);
    yield new Map(variables.map((v, i) => [v, tuple[i]]));
  }
}
