import {
  GREATER,
  instantiateAll,
  type Order,
  type Polynomial,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { isVariable, unifiers, type Values } from '../patterns.ts';
import { lyndonWords } from '../words.ts';

/** Whether each instance is a prime or zero, up to its sign: a generator, A(u), A(p) or A([p, q]), with p and q such. */
function isPrimePattern(words: WordTable, tree: Word): boolean {
  const lyndon = lyndonWords(words);
  if (isVariable(words, tree) || lyndon.trees.halves(tree)) return false;
  const inside = lyndon.argumentsOf(tree);
  return inside.length <= 1 && inside.every((part) => isVariable(words, part) || isRigid(words, part));
}

/** Whether it is a pattern of a prime, or the bracket of two. Each instance is then a monomial or zero, up to its sign. */
export const isRigid = (words: WordTable, tree: Word): boolean =>
  (lyndonWords(words).trees.halves(tree) ?? [tree]).every((part) => isPrimePattern(words, part));

/** Whether it is [u, v] within one or more operators. */
function isAppliedToBracket(words: WordTable, tree: Word): boolean {
  const lyndon = lyndonWords(words);
  const [argument, ...others] = lyndon.trees.halves(tree) ? [] : lyndon.argumentsOf(tree);
  if (argument === undefined || others.length > 0) return false;
  return lyndon.trees.halves(argument)?.every((half) => isVariable(words, half)) ?? isAppliedToBracket(words, argument);
}

/** Whether the leading word of each instance of this tree can be read off the values. */
export const isSimple = (words: WordTable, tree: Word): boolean =>
  isRigid(words, tree) || isAppliedToBracket(words, tree);

/** Whether each of these terms has the same variables, once each. */
export function areMultilinear(words: WordTable, terms: readonly Word[]): boolean {
  const lists = terms.map((term) => [...words.variables(term)].sort());
  return lists.every((list) => new Set(list).size === list.length && list.join() === lists[0].join());
}

/** The most general values at which a simple tree is zero, which is where the halves of one of its brackets agree. */
function zeros(words: WordTable, tree: Word): Values[] {
  const lyndon = lyndonWords(words);
  const halves = lyndon.trees.halves(tree);
  const within = (halves ?? lyndon.argumentsOf(tree)).flatMap((part) => zeros(words, part));
  return halves ? [...unifiers(words, ...halves).map(({ values }) => values), ...within] : within;
}

/** The term whose shape is above those of the others for all values. It leads each instance in which it is not zero. */
export function greatestTerm(words: WordTable, terms: readonly Word[], order: Order): Word | undefined {
  const { comparePatterns } = order.on(words);
  return terms.find((term) => terms.every((other) => other === term || comparePatterns?.(term, other) === GREATER));
}

/** The greatest term of a multilinear relation, if it is simple and the whole relation is zero wherever it is. */
export function leftSideOf<K>(relation: Polynomial<K>, order: Order): Word | undefined {
  const { words } = relation.algebra;
  const term = areMultilinear(words, relation.words) ? greatestTerm(words, relation.words, order) : undefined;
  if (term === undefined || !isSimple(words, term)) return undefined;
  return zeros(words, term).every((values) => instantiateAll(relation, values).isZero()) ? term : undefined;
}
