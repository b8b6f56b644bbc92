import { ANY_INDEX } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import type { FreeAlgebra } from './free-algebra.ts';
import type { Polynomial } from './polynomial.ts';
import { hasSort } from './sorts.ts';
import { sampleIndices, tuples } from './word-pool.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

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

/** The element with these words put for its variables. */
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

/** Whether an index with a variable in it is a product. In a semigroup with relations, no matching finds its instances. */
export function hasIndexProduct(words: WordTable, pattern: Word): boolean {
  const { alphabet } = words;
  if (!words.signature.indexed?.size) return false;
  // A slot stands between the letters of any two indices.
  return words
    .symbols(pattern)
    .some(
      (a, i, all) =>
        i > 0 && [all[i - 1], a].every((letter) => alphabet.isIndex(letter) && alphabet.isVariable(letter)),
    );
}

/** The generator of the free semigroup that has the name of an index variable. */
export const genericIndex = (words: WordTable, variable: SymbolId): Word =>
  words.append(EMPTY, words.alphabet.index(words.alphabet.name(variable), 'generator'));

/** The ways to give each index variable its generic index, as the first does, or a sample index. */
function* indexValues(words: WordTable, variables: readonly SymbolId[], from = 0): Generator<Word[]> {
  if (from === variables.length) yield [];
  else
    for (const rest of indexValues(words, variables, from + 1))
      for (const index of new Set([genericIndex(words, variables[from]), ...sampleIndices(words)]))
        yield [index, ...rest];
}

/**
 * The non-empty values of a pattern's variables that give it this size. A list of values holds only until the next.
 * Indices have no size and no end, so only a few are tried: a search with these is exhaustive on the sample indices alone.
 */
export function valuesOfSize(
  words: WordTable,
  pattern: Word,
  size: number,
  values: (size: number) => readonly Word[],
): { readonly variables: readonly SymbolId[]; readonly lists: Iterable<readonly Word[]> } {
  const all = words.variables(pattern);
  const occurrences = all.filter((v) => !words.alphabet.isIndex(v));
  const indices = [...new Set(all.filter((v) => words.alphabet.isIndex(v)))];
  const elements = [...new Set(occurrences)];
  const multiplicities = elements.map((v) => occurrences.filter((other) => other === v).length);
  const total = size - words.size(pattern) + occurrences.length;
  function* lists(): Generator<readonly Word[]> {
    for (const chosen of indexValues(words, indices))
      for (const list of tuples(words.budget, values, multiplicities, total, chosen))
        if (!words.signature.sorts || elements.every((v, i) => hasSort(words, list[i], words.alphabet.sort(v))))
          yield list;
  }
  return { variables: [...indices, ...elements], lists: lists() };
}

/** Those values, as substitutions. */
export function* substitutionsOfSize(
  words: WordTable,
  pattern: Word,
  size: number,
  values: (size: number) => readonly Word[],
): Generator<Map<SymbolId, Word>> {
  const { variables, lists } = valuesOfSize(words, pattern, size, values);
  for (const list of lists) {
    words.budget.spend(1);
    yield new Map(variables.map((variable, i) => [variable, list[i]]));
  }
}

/** Whether none of these words holds an operator. */
export function areUnbracketed(words: WordTable, terms: readonly Word[]): boolean {
  if (words.alphabet.operations.length === 0) return true;
  for (const word of terms)
    for (let rest = word; rest !== EMPTY; rest = words.prefix(rest))
      if (words.alphabet.operations.includes(words.symbol(rest))) return false;
  return true;
}
