// What the parser guarantees of a text must be checked of values.

import { isBracketName, nameKey, signNamed, spelledOut } from '@shirshov/notation';
import { InputError, quote } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { applied, argumentsOf } from '../terms/arguments.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

const NAME = /^(?!where$)(?=_*\p{L})[\p{L}_][\p{L}\p{M}0-9_]{0,999}$/iu;
const MOST_ARGUMENTS = 100;

/** Throws unless each name has one meaning, and reads back as itself once it is printed. */
export function requireNames<K>({ words, ring }: FreeAlgebra<K>, variables: Iterable<SymbolId> = []): void {
  const { operators, generators, arities, indexed } = words.signature;
  if (indexed?.size || ring.families)
    throw new InputError('operators and parameters with indices cannot be given as values; use defineTheory');
  for (const [name, arity] of arities ?? []) {
    if (!operators.includes(name)) throw new InputError(`${quote(name)} has an arity, but is no operator`);
    if (!Number.isInteger(arity) || arity < 1 || arity > MOST_ARGUMENTS)
      throw new InputError(`the operator ${quote(name)} must have from 1 to ${MOST_ARGUMENTS} arguments`);
  }
  for (const name of ring.parameters.keys())
    if (spelledOut(name) !== name) throw new InputError(`name the parameter ${quote(name)} ${quote(spelledOut(name))}`);
  const taken = new Set<string>();
  const letters = [...generators, ...ring.parameters.keys(), ...[...variables].map((v) => words.alphabet.name(v))];
  for (const [i, name] of [...operators, ...letters].entries()) {
    const isInfix = i < operators.size && arities?.get(name) === 2 && (isBracketName(name) || signNamed(name) === name);
    if (!isInfix && (!NAME.test(name) || name !== name.normalize('NFKC')))
      throw new InputError(`${quote(name)} is not a name; a name is a letter followed by letters, digits or "_"`);
    if (taken.has(nameKey(name))) throw new InputError(`the name ${quote(name)} has two meanings`);
    taken.add(nameKey(name));
  }
}

/** Throws unless a theory file and a certificate can carry this name of a relation. */
export function requireRelationName(name: string): void {
  if (typeof name !== 'string' || !/^[^\s:#=]+$/.test(name))
    throw new InputError('a name is text without spaces, ":", "#" or "="');
}

/** Throws unless the word is built, as its signature allows, from declared generators and variables. */
export function requireWord(words: WordTable, word: Word): void {
  const { alphabet, signature } = words;
  const malformed = (): InputError => new InputError(`the number ${word} is no word of this algebra`);
  if (word === EMPTY) {
    if (!signature.unital) throw new InputError('this algebra has no unit, so 1 cannot stand in a relation');
    return;
  }
  if (!words.symbol(word) || (words.prefix(word) !== EMPTY && !isAssociative(signature))) throw malformed();
  for (const factor of words.factors(word)) {
    const symbol = words.symbol(factor);
    if (alphabet.operations.includes(symbol)) {
      const values = argumentsOf(words, factor);
      for (const value of values) requireWord(words, value);
      if (applied(words, symbol, values) !== factor) throw malformed();
    } else if (alphabet.isOperator(symbol) || alphabet.isIndex(symbol) || words.content(factor) !== EMPTY)
      throw malformed();
    else if (!alphabet.isVariable(symbol) && !alphabet.generators.includes(symbol))
      throw new InputError(`${quote(alphabet.name(symbol))} is neither a variable nor a generator of the signature`);
  }
}
