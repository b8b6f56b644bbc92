import {
  EMPTY,
  InputError,
  instantiateAll,
  multiplicationOf,
  type Polynomial,
  PRODUCTS,
  printWord,
  SCALAR,
  type SortedRelation,
  type SymbolId,
  type System,
  sortedRelations,
  type Word,
} from '@shirshov/rewriting-core';
import type { Above } from '../proof.ts';
import { Assumed } from './hypotheses.ts';
import { Tensors } from './tensors.ts';

/** A relation in which some variables are 1, and the others are not. */
export interface Case<K> {
  readonly relation: SortedRelation<K>;
  /** The relation's name, with the variables that are 1. */
  readonly name: string;
  readonly ones: ReadonlyMap<SymbolId, Word>;
  /** The left side minus the right. */
  readonly difference: Polynomial<K>;
  readonly conditions: readonly Above[];
}

/** The relations of a theory with an arbitrary sort. */
export interface Relations<K> {
  readonly system: System<K>;
  readonly tensors: Tensors<K>;
  /** Those of the arbitrary sorts and of `scalar`. They are assumed of the algebra, and need not be a basis. */
  readonly identities: readonly SortedRelation<K>[];
  /** Those of the other sorts. */
  readonly rules: readonly SortedRelation<K>[];
}

const MOST_VARIABLES = 12;

export const variablesOf = <K>({ left, right }: SortedRelation<K>): SymbolId[] => [
  ...new Set([...left.words, ...right.words].flatMap((word) => left.algebra.words.variables(word))),
];

/** Whether each term holds each variable exactly once. */
export function isMultilinear<K>(relation: SortedRelation<K>): boolean {
  const { left, right } = relation;
  const count = variablesOf(relation).length;
  return [...left.words, ...right.words].every((word) => {
    const variables = left.algebra.words.variables(word);
    return variables.length === count && new Set(variables).size === count;
  });
}

function requireOpaque<K>(tensors: Tensors<K>, { left, sort, at }: SortedRelation<K>): void {
  const { words } = tensors;
  const isOpaque = (cell: Word): boolean =>
    cell === EMPTY || words.variables(cell).some((v) => tensors.letter(v) === cell);
  for (const word of left.length === 1 ? left.words : []) {
    const inside = tensors.cells(word).find(({ cell }) => !isOpaque(cell));
    if (inside === undefined) continue;
    throw new InputError(
      `this left side, of sort ${sort}, looks inside the arbitrary sort ${inside.sort}: it holds "${printWord(words, inside.cell)}", where only a lone variable or 1 may stand, since an element of any algebra has no one form; put a variable there, or write the relation the other way round, or remove "arbitrary ${inside.sort}"`,
      at,
    );
  }
}

/** Nothing if no sort is arbitrary. A left side that looks inside such a sort throws an `InputError`. */
export function relationsOf<K>(system: System<K>): Relations<K> | undefined {
  const { sorts } = system.words.signature;
  if (sorts === undefined || sorts.arbitrary.size === 0) return undefined;
  const tensors = new Tensors(system.algebra, sorts);
  const all = sortedRelations(system).filter(({ left, right }) => !left.equals(right));
  const rules = all.filter(({ sort }) => sort !== SCALAR && !tensors.isArbitrary(sort));
  const relations = { system, tensors, rules, identities: all.filter((relation) => !rules.includes(relation)) };
  if (whyNoTensors(relations) === undefined) for (const rule of rules) requireOpaque(tensors, rule);
  return relations;
}

/** Why the words of the other sorts are not tensors whose factors are their cells. */
function whyNoTensors<K>({ tensors }: Relations<K>): string | undefined {
  const { sorts, words } = tensors;
  if (multiplicationOf(words.signature) !== PRODUCTS.associative || words.signature.indexed?.size)
    return 'an arbitrary sort needs the associative product, and operators without indices; state commutativity as a relation, and any other product as an operator';
  const mixed = sorts.products.find((row) => new Set(row.map((sort) => tensors.isArbitrary(sort))).size > 1);
  if (mixed)
    return `the product ${mixed[0]}*${mixed[1]} = ${mixed[2]} joins an arbitrary sort with another; write it as an operator with two arguments`;
  for (const [name, { from, to }] of sorts.operators) {
    const other = from.find((sort) => !tensors.isArbitrary(sort));
    if (other !== undefined && (to === SCALAR || tensors.isArbitrary(to)))
      return `the operator ${name} leads from ${other}, which is not arbitrary, into ${to}`;
  }
  return undefined;
}

function whyNotRule<K>(tensors: Tensors<K>, rule: SortedRelation<K>): string | undefined {
  const { name, left, comparisons } = rule;
  const { alphabet } = tensors.words;
  const { ring } = tensors.algebra;
  if (
    left.length !== 1 ||
    !ring.equals(left.coefficients[0], ring.one) ||
    tensors.parts(left.words[0]).values.length > 0
  )
    return `the left side of ${name} is not one word without a scalar; write it as "word -> sum"`;
  if (!isMultilinear(rule)) return `some term of ${name} does not hold each variable exactly once`;
  for (const { greater, lesser, strict } of comparisons) {
    const sort = alphabet.sort(greater);
    const present = [greater, lesser].every((variable) => variablesOf(rule).includes(variable));
    if (!strict || !present || !tensors.isArbitrary(sort) || alphabet.sort(lesser) !== sort)
      return `a condition of ${name} is not of the form a > b, for two of its variables of one arbitrary sort`;
  }
  return undefined;
}

/** Why the theorem on arbitrary sorts does not cover relations of this form. */
export function whyNotCovered<K>(relations: Relations<K>): string | undefined {
  const { tensors, identities, rules } = relations;
  const { alphabet } = tensors.words;
  const whyNot = (relation: SortedRelation<K>): string | undefined => {
    const { name, nonEmpty, comparisons } = relation;
    const variables = variablesOf(relation);
    if (variables.length > MOST_VARIABLES) return `${name} has more than ${MOST_VARIABLES} variables`;
    if (variables.some((variable) => alphabet.sort(variable) === SCALAR)) return `${name} has a variable for a scalar`;
    const excluded = nonEmpty.find((variable) => {
      const sort = alphabet.sort(variable);
      return sort !== undefined && tensors.isArbitrary(sort) && tensors.sorts.unital.has(sort);
    });
    if (excluded !== undefined)
      return `${name} says ${alphabet.name(excluded)} != 1, but an element of any algebra may have a part along 1; remove that condition`;
    if (rules.includes(relation)) return whyNotRule(tensors, relation);
    return comparisons.length > 0 ? `${name} has a condition, but an identity must hold for all elements` : undefined;
  };
  return whyNoTensors(relations) ?? [...identities, ...rules].map(whyNot).find(Boolean);
}

/** The case in which no variable is 1 comes first. Cases that say 0 = 0, or whose conditions fail, are left out. */
export function casesOf<K>(tensors: Tensors<K>, relation: SortedRelation<K>): Case<K>[] {
  const { algebra, words, sorts } = tensors;
  const { alphabet } = words;
  const subsets: SymbolId[][] = [[]];
  for (const variable of variablesOf(relation))
    if (sorts.unital.has(alphabet.sort(variable) ?? SCALAR) && !relation.nonEmpty.includes(variable))
      subsets.push(...subsets.map((set) => [...set, variable]));
  return subsets.flatMap((emptied) => {
    const ones = new Map(emptied.map((variable) => [variable, EMPTY]));
    const value = (variable: SymbolId): Word => ones.get(variable) ?? tensors.letter(variable);
    const conditions = relation.comparisons.map(({ greater, lesser }): Above => [value(greater), value(lesser)]);
    const difference = tensors.gathered(instantiateAll(algebra.sub(relation.left, relation.right), ones));
    if (difference.isZero() || new Assumed(conditions).isContradictory()) return [];
    const names = emptied.map((variable) => alphabet.name(variable));
    const name = names.length === 0 ? relation.name : `${relation.name} (${names.join(' = ')} = 1)`;
    return [{ relation, name, ones, difference, conditions }];
  });
}
