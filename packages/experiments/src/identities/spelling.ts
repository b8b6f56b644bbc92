import type { Coefficients, ScalarTerm } from '@shirshov/rewriting-core';
import { denominatorOf } from './conditions.ts';
import {
  compareLists,
  grafted,
  leavesOf,
  mapTrees,
  operationsOf,
  preferenceOf,
  type Relation,
  shapeOf,
  sortedBy,
} from './trees.ts';
import type { DerivedIdentity, OperationTerm, OperationTree } from './types.ts';

/** So many terms of a relation are tried as the one whose letters are in order, or whose coefficient is 1. */
const TERMS_TRIED = 12;

/** The binary operations that commute, with 1, or anticommute, with -1. */
export type Symmetries = ReadonlyMap<number, 1 | -1>;

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

/** A numerator as the whole number of least magnitude that it stands for. */
function lifted<K>({ characteristic: p }: Coefficients<K>, { numerator }: ScalarTerm): bigint {
  return p > 0n && 2n * numerator > p ? numerator - p : numerator;
}

/** Whether a scalar, which is not zero, is best written with a minus sign. */
export const isNegative = <K>(field: Coefficients<K>, a: K): boolean => lifted(field, field.expand(a).above[0]) < 0n;

/** How long a scalar is to write. */
function weightOf<K>(field: Coefficients<K>, a: K): number {
  const { above, below = [] } = field.expand(a);
  return [...above, ...below].reduce(
    (sum, term) => sum + Number(magnitude(lifted(field, term))) + term.exponents.reduce((e, f) => e + f, 0),
    0,
  );
}

const weightOfAll = <K>(field: Coefficients<K>, relation: Relation<K>): number =>
  relation.reduce((sum, { coefficient }) => sum + weightOf(field, coefficient), 0);

const scaled = <K>(field: Coefficients<K>, factor: K, relation: Relation<K>): Relation<K> =>
  relation.map(({ coefficient, tree }) => ({ coefficient: field.mul(factor, coefficient), tree }));

/** The least multiple without denominators of the relation in which this coefficient is 1. */
function cleared<K>(field: Coefficients<K>, relation: Relation<K>, unit: K): Relation<K> {
  let factor = field.inverse(unit) as K;
  const expanded = (coefficient: K) => field.expand(field.mul(factor, coefficient));
  // The members of a family of parameters are not among `parameters`, so such a denominator stays.
  for (const { coefficient } of field.families ? [] : relation)
    for (const below of denominatorOf(field, field.mul(factor, coefficient))) factor = field.mul(factor, below);
  for (const { coefficient } of relation)
    for (const i of expanded(coefficient).above.keys())
      factor = field.mul(factor, field.fromInteger(expanded(coefficient).above[i].denominator));
  return scaled(field, factor, relation);
}

/** The multiple of a relation with the shortest coefficients. */
function primitive<K>(field: Coefficients<K>, relation: Relation<K>): Relation<K> {
  const tried = relation.slice(0, field.characteristic > 0n || field.roots?.length ? TERMS_TRIED : 1);
  const multiples = tried.map(({ coefficient }) => cleared(field, relation, coefficient));
  return sortedBy(multiples, (multiple) => [weightOfAll(field, multiple)])[0];
}

/** The term with the longer argument of each symmetric operation on the left, or else the one with the earlier letter. */
function leaningLeft<K>(field: Coefficients<K>, symmetries: Symmetries, term: OperationTerm<K>): OperationTerm<K> {
  let { coefficient } = term;
  const keyOf = (tree: OperationTree): number[] => [-leavesOf(tree).length, Math.min(...leavesOf(tree))];
  const turn = (tree: OperationTree): OperationTree => {
    if (typeof tree === 'number') return tree;
    const parts = tree.arguments.map(turn);
    const sign = symmetries.get(tree.operation);
    if (sign !== undefined && compareLists(keyOf(parts[0]), keyOf(parts[1])) > 0) {
      parts.reverse();
      if (sign < 0) coefficient = field.neg(coefficient);
    }
    return { operation: tree.operation, arguments: parts };
  };
  const tree = turn(term.tree);
  return { coefficient, tree };
}

const inversionsOf = (leaves: readonly number[]): number =>
  leaves.reduce((sum, letter, i) => sum + leaves.slice(i).filter((later) => later < letter).length, 0);

const heightOf = (tree: OperationTree): number =>
  typeof tree === 'number' ? 0 : 1 + Math.max(...tree.arguments.map(heightOf));

const sequencesIn = <K>(relation: Relation<K>): string[] => [
  ...new Set(relation.map(({ tree }) => `${leavesOf(tree)}`)),
];

/** Relations are preferred in the lexicographic order of these lists: few terms, small coefficients, letters in order. */
export const costOf = <K>(field: Coefficients<K>, relation: Relation<K>): number[] => [
  relation.length,
  weightOfAll(field, relation),
  relation.reduce((most, { tree }) => Math.max(most, heightOf(tree)), 0),
  sequencesIn(relation).length,
  relation.reduce((sum, { tree }) => sum + inversionsOf(leavesOf(tree)), 0),
  ...relation.flatMap(({ tree }) => preferenceOf(tree)),
];

/** The best way found to write a relation, by scaling it, renaming its letters and using the symmetries. */
export function respelled<K>(field: Coefficients<K>, symmetries: Symmetries, relation: Relation<K>): Relation<K> {
  const leaning = (terms: Relation<K>) => terms.map((term) => leaningLeft(field, symmetries, term));
  const short = leaning(primitive(field, relation));
  const renamings = short.slice(0, TERMS_TRIED).map((first) => {
    const leaves = leavesOf(first.tree);
    const renamed = leaning(mapTrees(short, (tree) => grafted(tree, (letter) => leaves.indexOf(letter))));
    return sortedBy(renamed, ({ tree }) => preferenceOf(tree));
  });
  const [best] = sortedBy(renamings, (terms) => costOf(field, terms));
  return isNegative(field, best[0].coefficient) ? scaled(field, field.neg(field.one), best) : best;
}

/** Minus the monomial, by exchanging two letters under an operation that anticommutes at its left end. */
function opposite(symmetries: Symmetries, tree: OperationTree): OperationTree | undefined {
  if (typeof tree === 'number') return undefined;
  const [first, ...rest] = tree.arguments;
  if (typeof first === 'number')
    return symmetries.get(tree.operation) === -1 ? { ...tree, arguments: [...rest, first] } : undefined;
  const inner = opposite(symmetries, first);
  return inner && { ...tree, arguments: [inner, ...rest] };
}

/** The relation as an equation, with its terms on the sides where a paper would put them. */
export function withSides<K>(field: Coefficients<K>, symmetries: Symmetries, terms: Relation<K>): DerivedIdentity<K> {
  const degree = leavesOf(terms[0].tree).length;
  const negated = (side: Relation<K>) => scaled(field, field.neg(field.one), side);
  const split = (isLeft: (term: OperationTerm<K>) => boolean): DerivedIdentity<K> => ({
    degree,
    left: terms.filter(isLeft),
    right: negated(terms.filter((term) => !isLeft(term))),
  });
  const longest = terms.reduce((most, { tree }) => Math.max(most, heightOf(tree)), 0);
  const leading = terms.filter(({ tree }) => heightOf(tree) === longest);
  if (degree === 1 && leading.length === 1 && terms.length > 1) {
    const { left, right } = split((term) => term === leading[0]);
    const isTurned = isNegative(field, left[0].coefficient);
    return isTurned ? { degree, left: negated(left), right: negated(right) } : { degree, left, right };
  }
  const sequences = sequencesIn(terms);
  const halves = split(({ tree }) => `${leavesOf(tree)}` === sequences[0]);
  if (sequences.length === 2 && halves.left.length === halves.right.length) return halves;

  const { left, right } = split(({ coefficient }) => !isNegative(field, coefficient));
  // A sum over permutations, such as the Jacobi identity, is written with plus signs only.
  const turned = right.flatMap(({ coefficient, tree }) => {
    const other = opposite(symmetries, tree);
    return other === undefined ? [] : [{ coefficient, tree: other }];
  });
  const shapes = new Set(terms.map(({ tree }) => `${shapeOf(tree)};${operationsOf(tree)}`));
  if (shapes.size === 1 && turned.length === right.length) return { degree, left: [...left, ...turned], right: [] };
  return right.length > 0 && right.length < left.length
    ? { degree, left: right, right: left }
    : { degree, left, right };
}
