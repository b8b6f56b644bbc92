import { isBracketName } from '@shirshov/notation';
import { InputError, quote } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import { multiplicationOf } from './signature.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** How an operation is written: L(u, v), u ≺ v, [u, v], or as the product. */
export type Fixity = 'prefix' | 'infix' | 'bracket' | 'product';

export function fixityOf({ alphabet, signature }: WordTable, operator: SymbolId): Fixity {
  if (operator === alphabet.multiplication) return multiplicationOf(signature).brackets ? 'bracket' : 'product';
  const name = alphabet.name(operator);
  return isBracketName(name)
    ? 'bracket'
    : /^[\p{L}_]/u.test(name) || arityOf({ alphabet }, operator) !== 2
      ? 'prefix'
      : 'infix';
}

export const arityOf = ({ alphabet }: Pick<WordTable, 'alphabet'>, operator: SymbolId): number =>
  alphabet.shape(operator)?.slots.length ?? 1;

/** Throws unless the operator takes this many arguments, and an index exactly if one is given. */
export function requireFit(words: WordTable, operator: SymbolId, count: number, index: Word | undefined): void {
  const name = (): string => quote(words.alphabet.name(operator));
  const arity = arityOf(words, operator);
  if (count !== arity) throw new InputError(`${name()} takes ${arity} argument${arity === 1 ? '' : 's'}, not ${count}`);
  if ((words.alphabet.shape(operator)?.index === undefined) !== (index === undefined))
    throw new InputError(`${name()} takes ${index === undefined ? 'an' : 'no'} index`);
}

/** The word that is one application of the operator. */
export function applied(words: WordTable, operator: SymbolId, values: readonly Word[], index: Word = EMPTY): Word {
  const shape = words.alphabet.shape(operator);
  if (shape === undefined) return words.bracket(operator, values[0]);
  const filled = shape.slots.reduce((list, slot, i) => words.append(list, slot, values[i]), EMPTY);
  return words.bracket(operator, shape.index === undefined ? filled : words.append(filled, shape.index, index));
}

/** The arguments of a word's last factor, which is an application of an operator. */
export function argumentsOf(words: WordTable, word: Word): Word[] {
  const shape = words.alphabet.shape(words.symbol(word));
  if (shape === undefined) return [words.content(word)];
  return words
    .prefixes(words.content(word))
    .slice(0, shape.slots.length)
    .map((slot) => words.content(slot));
}

/** The index of a word's last factor, if that is the member of a family. */
export const indexOf = (words: WordTable, word: Word): Word | undefined =>
  words.alphabet.shape(words.symbol(word))?.index === undefined ? undefined : words.content(words.content(word));
