import { droppedParentheses } from '@shirshov/notation';
import { InputError, leastValues, printValues, quote, textOf } from '@shirshov/scalars';
import type { SchematicAlgebra } from '../exponents/algebra.ts';
import type { ParsedRelation, ParsedSchematicRelation } from '../syntax/scope.ts';
import type { Theory } from '../system/theory.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { straightens } from '../terms/straightening.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

function lettersIn(words: WordTable, word: Word): SymbolId[] {
  const letters: SymbolId[] = [];
  const open = [word];
  for (let w = open.pop(); w !== undefined; w = open.pop()) {
    if (w === EMPTY) continue;
    words.budget.spend(1);
    if (!words.alphabet.isOperator(words.symbol(w))) letters.push(words.symbol(w));
    open.push(words.prefix(w), words.content(w));
  }
  return letters.sort((a, b) => a - b);
}

/** Why a valid relation of the last of these theories is probably not what its author meant, if it is not. */
export function doubtAbout<K>(
  { left, right, leftSpan, rightSpan }: ParsedRelation<K>,
  theories: readonly Theory[],
): string | undefined {
  const theory = theories[theories.length - 1];
  const { algebra } = left;
  const { words } = algebra;
  const terms = [...left.words, ...right.words];
  if (terms.every((word) => word === EMPTY)) {
    const text = `${textOf(leftSpan)} = ${textOf(rightSpan)}`;
    if (left.equals(right) || !/\p{L}/u.test(text)) return undefined;
    const cure =
      'state the condition with "assume", which makes a parameter without a value a root, or use a generator that commutes with the others';
    return `${quote(text)} relates scalars alone, so it makes the whole algebra zero; ${cure}`;
  }
  if (theory.variables.length > 0 || theory.incomplete || theory.name?.endsWith('-completed')) return undefined;
  if (terms.every((word) => words.depth(word) === 0)) return undefined;
  // The brackets of a product that straightens are no sign of one: such algebras are given by presentations.
  if (straightens(words) && words.alphabet.operators.length === 0) return undefined;
  // An identity has the same letters in every term. Over a parent that states identities, one letter is no sign of one.
  const [letters, ...others] = terms.map((word) => [...new Set(lettersIn(words, word))]);
  if (letters.some((letter) => words.alphabet.isVariable(letter))) return undefined;
  const least = theories.some(({ variables, families }) => variables.length + families.length > 0) ? 2 : 1;
  if (letters.length < least || others.some((other) => other.join() !== letters.join())) return undefined;
  const names = quote(`variables ${letters.map((letter) => words.alphabet.name(letter)).join(', ')}`);
  return `a relation among generators holds for those generators alone; for an identity, declare ${names} instead`;
}

/**
 * What an associative product takes from a relation: its parentheses, or all that it says. An empty relation with such
 * parentheses is bad input if it is a formula. A file has declared its product.
 */
export function doubtAboutProduct<K>(
  schematic: SchematicAlgebra<K>,
  relation: ParsedRelation<K> | ParsedSchematicRelation<K>,
  isFormula: boolean,
): string | undefined {
  const { grouping, leftSpan, rightSpan } = relation;
  const isEmpty =
    'exponents' in relation
      ? schematic.sub(relation.left, relation.right).length === 0
      : relation.left.equals(relation.right);
  if (!isEmpty) return grouping && droppedParentheses(grouping);
  const text = quote(`${textOf(leftSpan)} = ${textOf(rightSpan)}`);
  if (grouping === undefined) {
    const product = multiplicationOf(schematic.words.signature).name;
    return isFormula ? `${text} says 0 = 0, with the product taken to be ${product}` : undefined;
  }
  const message = `${text} says 0 = 0: ${droppedParentheses(grouping)}`;
  if (isFormula) throw new InputError(message, grouping);
  return message;
}

/** Throws if a relation says nothing of elements, which shows that its names were not inferred as they were meant. */
export function requireContent<K>({ left, right, leftSpan, rightSpan }: ParsedRelation<K>, hasAdjoints: boolean): void {
  const text = textOf(leftSpan) + textOf(rightSpan);
  const words = [...left.words, ...right.words];
  if (words.length > 0 && words.every((word) => word === EMPTY) && /\p{L}/u.test(text))
    throw new InputError(
      'this relates parameters alone; declare the names that are generators, or write "assume" in a theory file',
      leftSpan,
      'generators',
    );
  // Beside adjoints a bracket is the commutator, and papers list [a, a] = 0 with the others.
  if (
    !hasAdjoints &&
    left.equals(right) &&
    text.includes('[') &&
    multiplicationOf(left.algebra.words.signature).name === 'associative'
  )
    throw new InputError(
      'with [u, v] as u*v - v*u this says 0 = 0; for a bracket of its own, declare the operator [,]',
      leftSpan,
      'operators',
    );
}

/**
 * A relation that is not linear in a variable says less of words than of all elements. If it is `said` to hold for all
 * elements, that is bad input.
 */
export function doubtAboutSums<K>({ left, right, leftSpan }: ParsedRelation<K>, said: boolean): string | undefined {
  const { words } = left.algebra;
  const terms = [...left.words, ...right.words].map((word) =>
    words.variables(word).filter((symbol) => !words.alphabet.isIndex(symbol)),
  );
  const variable = [...new Set(terms.flat())].find((v) => terms.some((t) => t.filter((w) => w === v).length !== 1));
  if (variable === undefined) return undefined;
  const cause = `this relation is not linear in ${quote(words.alphabet.name(variable))}`;
  if (!said)
    return `${cause}, so it holds for words and not for their sums; list a scalar under "parameters" and a fixed element under "generators", or write "identity" in a theory file`;
  throw new InputError(
    `${cause}, so "for all" is ambiguous; write "identity" in a theory file for all elements, or leave "for all" out for all words`,
    leftSpan,
  );
}

/** The author of a relation with exponents may have forgotten that they start at 0. */
export function doubtAboutExponents<K>(
  algebra: SchematicAlgebra<K>,
  { left, right, exponents }: ParsedSchematicRelation<K>,
  name: string,
): string | undefined {
  const least = leastValues(exponents);
  const first = algebra.at(algebra.sub(left, right), least);
  return first.length === 1 && first.words[0] === EMPTY
    ? `at ${printValues(least)}, the relation ${name} makes the whole algebra zero; "where" can exclude that case`
    : undefined;
}
