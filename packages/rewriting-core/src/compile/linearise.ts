import { nameKey } from '@shirshov/notation';
import { grouped, InputError, LimitError, quote } from '@shirshov/scalars';
import type { ParsedRelation } from '../syntax/scope.ts';
import { type SymbolId, spareVariable } from '../terms/alphabet.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

const MOST_TERMS = 1_000_000;

/** How often each variable occurs. */
type Multidegree = ReadonlyMap<SymbolId, number>;

function* permutations<A>(items: readonly A[]): Generator<A[]> {
  if (items.length === 0) yield [];
  for (const [i, item] of items.entries())
    for (const rest of permutations(items.filter((_, j) => j !== i))) yield [item, ...rest];
}

/** The word with the occurrences of a variable replaced by its copies, in every sequence. */
function* polarised(words: WordTable, word: Word, variable: SymbolId, copies: readonly SymbolId[]): Generator<Word> {
  for (const left of permutations(copies.map((copy) => words.append(EMPTY, copy))))
    yield words.substitute(word, (letter) => (letter === variable ? left.shift() : undefined));
}

/**
 * With a variable of degree d, the scalars 0, ..., d separate the homogeneous parts, and d! recovers a part from its
 * linearisation. So the linearisations say exactly what the identity does if all of 1, ..., d are invertible.
 */
function requireInvertible<K>({ left, leftSpan }: ParsedRelation<K>, variable: SymbolId, degree: number): void {
  const { ring, words } = left.algebra;
  for (let n = 2; n <= degree; n++)
    if (ring.inverse(ring.fromInteger(BigInt(n))) === undefined)
      throw new InputError(
        `this identity has degree ${degree} in ${quote(words.alphabet.name(variable))}, so in ${ring.name} its linearisations may say less than it does; use QQ or a characteristic above ${degree}, or state the relations that you mean with "relation"`,
        leftSpan,
      );
}

/** New variables u1, u2, ... for each variable u that repeats. */
function copiesOf(
  words: WordTable,
  degrees: Multidegree,
  isTaken: (name: string) => boolean,
): Map<SymbolId, SymbolId[]> {
  const { alphabet } = words;
  const used = new Set([...degrees.keys()].map((variable) => nameKey(alphabet.name(variable))));
  const copies = new Map<SymbolId, SymbolId[]>();
  for (const [variable, degree] of degrees) {
    if (degree < 2) continue;
    const own: SymbolId[] = [];
    const [sort, sorts] = [alphabet.sort(variable), words.signature.sorts?.names ?? []];
    for (let i = 1; own.length < degree; i++) {
      const name =
        sort === undefined
          ? alphabet.name(variable).replace(/_?\d+$/, '') + i
          : spareVariable(sorts.indexOf(sort), sorts.length, i - 1);
      if (words.signature.sorts?.variables.has(name) || used.has(nameKey(name)) || isTaken(name)) continue;
      used.add(nameKey(name));
      own.push(alphabet.letter(name, 'variable', sort));
    }
    copies.set(variable, own);
  }
  return copies;
}

function requireModest(terms: number, degrees: Multidegree): void {
  let count = terms;
  for (const degree of degrees.values()) for (let n = 2; n <= degree && count <= MOST_TERMS; n++) count *= n;
  if (count > MOST_TERMS)
    throw new LimitError('size', `the linearisation of an identity has more than ${grouped(MOST_TERMS)} terms`);
}

/**
 * The multilinear relations that an identity stands for: one for each of its multihomogeneous parts. An identity that is
 * multilinear already is returned itself. The unit is an element too, so the new variables may be 1 as the old ones may.
 */
export function linearisations<K>(
  identity: ParsedRelation<K>,
  isTaken: (name: string) => boolean,
): ParsedRelation<K>[] {
  const { left, right, sign, nonEmpty, leftSpan } = identity;
  const { algebra } = left;
  const { words } = algebra;
  const difference = algebra.sub(left, right);
  const variables = variablesOf(difference).filter((variable) => !words.alphabet.isIndex(variable));
  const keyOf = (word: Word): string => {
    const present = words.variables(word).filter((variable) => !words.alphabet.isIndex(variable));
    words.budget.spend(1 + present.length);
    return present.sort((a, b) => a - b).join();
  };
  const parts = new Map<string, Multidegree>();
  for (const word of difference.words) {
    const key = keyOf(word);
    if (parts.has(key)) continue;
    const degrees = new Map(variables.map((variable) => [variable, 0]));
    for (const variable of words.variables(word)) {
      const degree = degrees.get(variable);
      if (degree !== undefined) degrees.set(variable, degree + 1);
    }
    parts.set(key, degrees);
  }
  if ([...parts.values()].every((degrees) => [...degrees.values()].every((degree) => degree === 1))) return [identity];
  if (identity.comparisons?.length)
    throw new InputError('sums do not compare, so this cannot be linearised; write "relation"', leftSpan);
  if (sign === '->')
    throw new InputError('this identity is not multilinear, so its left side is no rule; write "="', leftSpan);
  return [...parts].map(([key, degrees]) => {
    const sides = [left, right].map((side) => [...side.terms()].filter(({ word }) => keyOf(word) === key));
    requireModest(sides[0].length + sides[1].length, degrees);
    for (const [variable, degree] of degrees) requireInvertible(identity, variable, degree);
    const copies = copiesOf(words, degrees, isTaken);
    const [newLeft, newRight] = sides.map((terms): Polynomial<K> => {
      let f = algebra.gather((add) => {
        for (const { word, coefficient } of terms) add(word, coefficient);
      });
      for (const [variable, own] of copies)
        f = algebra.gather((add) => {
          for (const { word, coefficient } of f.terms())
            for (const image of polarised(words, word, variable, own)) add(image, coefficient);
        });
      return f;
    });
    return { ...identity, left: newLeft, right: newRight, nonEmpty: nonEmpty.flatMap((v) => copies.get(v) ?? v) };
  });
}
