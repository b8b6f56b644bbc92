import {
  asField,
  type Context,
  GREATER,
  type Polynomial,
  plug,
  printWord,
  type Rule,
  ruleName,
  type System,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { areMultilinear } from '../operated/left-side.ts';
import { shapeOrderOf, shapesOf } from '../order.ts';
import { argumentOf, instantiate, isVariable, type Values } from '../patterns.ts';
import { lyndonWords } from '../words.ts';

/** A relation of the class for which docs/proof.md proves that finitely many cases decide. */
export interface LieRelation<K> {
  readonly rule: Extract<Rule<K>, { relation: unknown }>;
  /** The term whose shape is above those of the others, for all values. */
  readonly left: Word;
  /** The relation, divided by the coefficient of its left side. */
  readonly polynomial: Polynomial<K>;
}

/** A multiple of an instance of a relation, in a context. The context and the values are any trees. */
export interface Use<K> {
  readonly coefficient: K;
  readonly context: Context;
  /** Its place in the list of relations. */
  readonly relation: number;
  readonly values: Values;
}

/** The element that a use stands for. */
export function elementOf<K>(relations: readonly LieRelation<K>[], use: Use<K>): Polynomial<K> {
  const { polynomial } = relations[use.relation];
  const { algebra } = polynomial;
  const put = (term: Word): Word => plug(algebra.words, use.context, instantiate(algebra.words, term, use.values));
  return algebra.scale(use.coefficient, algebra.mapWords(polynomial, put));
}

/** Whether each tree with the shape of an instance of this one is itself an instance, up to swaps. */
function isLeftSide(words: WordTable, tree: Word): boolean {
  const { halves } = lyndonWords(words).trees;
  const isPrime = (part: Word): boolean => {
    const inside = argumentOf(words, part);
    if (inside === undefined) return words.alphabet.kind(words.symbol(part)) === 'generator';
    const parts = halves(inside) ?? [inside];
    return parts.every(isPrime) || parts.every((each) => isVariable(words, each));
  };
  return (halves(tree) ?? [tree]).every(isPrime);
}

function relationOf<K>(system: System<K>, rule: Rule<K>): LieRelation<K> | string {
  const { words, algebra } = system;
  const name = ruleName(rule);
  if (!('relation' in rule)) return `${name} is not an equation with variables`;
  const { relation } = rule;
  if (!areMultilinear(words, relation.words)) return `${name} is not linear in each variable`;
  const shapes = shapesOf(words);
  const comparePatterns = system.order && shapeOrderOf(system.order)?.on(shapes.words).comparePatterns;
  const isAbove = (a: Word, b: Word): boolean => comparePatterns?.(shapes.of(a), shapes.of(b)) === GREATER;
  const left = relation.words.find((a) => relation.words.every((b) => a === b || isAbove(a, b)));
  if (left === undefined) return `no term of ${name} leads in all its instances, under this order`;
  if (!isLeftSide(words, left))
    return `${name} leads with ${printWord(words, left)}, which is not a left side such as [P(u), P(v)], P([u, v]) or P(Q(u))`;
  const factor = asField(algebra.ring).div(algebra.ring.one, relation.coefficientOf(left));
  return { rule, left, polynomial: algebra.scale(factor, relation) };
}

/** The rules of a system as such relations, or why one of them is none. A condition on the values is left aside. */
export function lieRelations<K>(system: System<K>): LieRelation<K>[] | string {
  const relations: LieRelation<K>[] = [];
  for (const rule of system.rules) {
    const relation = relationOf(system, rule);
    if (typeof relation === 'string') return relation;
    relations.push(relation);
  }
  return relations;
}
