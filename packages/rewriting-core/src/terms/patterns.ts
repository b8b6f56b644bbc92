import { ANY_INDEX } from '../coefficients/members.ts';
import type { SymbolId } from './alphabet.ts';
import type { FreeAlgebra } from './free-algebra.ts';
import type { Polynomial } from './polynomial.ts';
import { tuples } from './word-pool.ts';
import type { Word, WordTable } from './word-table.ts';

export const instantiate = (words: WordTable, pattern: Word, values: ReadonlyMap<SymbolId, Word>): Word =>
  values.size === 0 ? pattern : words.substitute(pattern, (letter) => values.get(letter));

/** A scalar with the values put for the variables in its indices. */
export function instantiateScalar<K>({ ring, words }: FreeAlgebra<K>, a: K, values: ReadonlyMap<SymbolId, Word>): K {
  if (ring.dependence === undefined) return a;
  return ring.dependence.substitute(a, (letter) => {
    const value = values.get(letter);
    return value === undefined ? undefined : words.symbols(value);
  });
}

/** The member at this index of a family of parameters, which is given by its symbol or its value. */
export const atIndex = <K>(algebra: FreeAlgebra<K>, family: K, index: Word): K =>
  instantiateScalar(algebra, family, new Map([[ANY_INDEX, index]]));

export function instantiateAll<K>(f: Polynomial<K>, values: ReadonlyMap<SymbolId, Word>): Polynomial<K> {
  if (values.size === 0) return f;
  const { algebra } = f;
  return algebra.gather((add) => {
    for (let i = 0; i < f.length; i++)
      add(instantiate(algebra.words, f.words[i], values), instantiateScalar(algebra, f.coefficients[i], values));
  });
}

/** Those of the words, and then those that only coefficients hold. */
export function variablesOf<K>(f: Polynomial<K>): SymbolId[] {
  const { words, ring } = f.algebra;
  const inWords = f.words.flatMap((word) => words.variables(word));
  if (ring.dependence === undefined) return [...new Set(inWords)];
  const inScalars = f.coefficients.flatMap(ring.dependence.letters).filter((v) => words.alphabet.isVariable(v));
  return [...new Set([...inWords, ...inScalars])];
}

/** Whether the pattern holds each of the variables exactly once, and no other. Indices are no elements, and do not count. */
export function isMultilinear(words: WordTable, pattern: Word, variables: readonly SymbolId[]): boolean {
  const isElement = (variable: SymbolId): boolean => !words.alphabet.isIndex(variable);
  const [present, wanted] = [words.variables(pattern).filter(isElement), variables.filter(isElement)];
  return present.length === wanted.length && wanted.every((variable) => present.includes(variable));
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
