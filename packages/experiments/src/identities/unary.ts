import {
  compile,
  equal,
  InputError,
  type Paced,
  type Polynomial,
  parseTheoryFile,
  printScalar,
  type SparseVector,
  theoryFileOver,
} from '@shirshov/rewriting-core';
import { asVector, type Expansion } from './expansion.ts';
import { type Relation, range } from './trees.ts';
import type { DerivedOperation, OperationTree } from './types.ts';
import { dependencies, type Ground, unitVector } from './vectors.ts';

/** The dimension of the algebra of unary operations beyond which it is taken to be infinite. */
const MOST_COMPOSITIONS = 24;
/** The most operations in one element of its basis. An expansion may double in length with each. */
const LONGEST_COMPOSITION = 8;

/** Unary operations by their numbers, the outermost first. */
export type Composition = readonly number[];

/** The algebra that the unary operations generate under composition. It is the part of degree 1. */
export interface UnaryAlgebra<K> {
  /** The empty composition comes first, unless the algebra is zero. */
  readonly basis: readonly Composition[];
  /** Their values at the first letter. */
  readonly values: readonly Polynomial<K>[];
  /** For each unary operation, what it makes of each element of the basis. */
  readonly action: ReadonlyMap<number, readonly SparseVector<K>[]>;
  readonly relations: readonly Relation<K>[];
  readonly divisors: readonly K[];
}

export const composed = (composition: Composition, tree: OperationTree): OperationTree =>
  composition.reduceRight((inner: OperationTree, operation) => ({ operation, arguments: [inner] }), tree);

/** Without the relations that are shown to follow from the others, in the free algebra on the operations. */
function withoutConsequences<K>(
  { field }: Ground<K>,
  unary: readonly number[],
  all: readonly Composition[],
  relations: readonly SparseVector<K>[],
): readonly SparseVector<K>[] {
  let stem = 'x';
  while ([...field.parameters.keys()].some((name) => name.startsWith(stem))) stem += 'x';
  const textOf = ({ columns, values }: SparseVector<K>): string =>
    columns.map((c, i) => [`(${printScalar(field, values[i])})`, ...all[c].map((o) => stem + o)].join('*')).join(' + ');
  return relations.reduceRight((kept, relation) => {
    const others = kept.filter((other) => other !== relation);
    if (others.length === 0) return kept;
    const definition = { generators: unary.map((o) => stem + o), relations: others.map((f) => `${textOf(f)} = 0`) };
    const system = compile(parseTheoryFile({ name: 'compositions', text: theoryFileOver(field, [], definition) }));
    const { answer, assumes } = equal(system, system.parse(textOf(relation)), system.algebra.zero, {
      maxSize: 2 * LONGEST_COMPOSITION,
      work: 200_000,
    });
    return answer === 'yes' && assumes === undefined ? others : kept;
  }, relations);
}

/** Applies the unary operations to a letter until nothing new comes. Every degree is finite exactly if this one is. */
export function* unaryAlgebra<K>(
  ground: Ground<K>,
  operations: readonly DerivedOperation<K>[],
  expansion: Expansion<K>,
): Paced<UnaryAlgebra<K>> {
  const unary = range(operations.length).filter((i) => operations[i].variables.length === 1);
  const all: Composition[] = [[]];
  let values = [expansion.letter()];
  for (let length = 0; ; length++) {
    values = yield* expansion.normalForms(values);
    const { kernel, divisors } = yield* dependencies(ground, values.map(asVector));
    const dependent = new Map(kernel.map((relation) => [relation.columns[0], relation]));
    const basis = range(all.length).filter((i) => !dependent.has(i));
    const newest = basis.filter((i) => all[i].length === length);
    const extended = new Set(all.map((composition) => composition.join()));
    const open = basis.filter((i) => unary.some((operation) => !extended.has([operation, ...all[i]].join())));
    if (open.length > 0 && (basis.length > MOST_COMPOSITIONS || (newest.length > 0 && length > LONGEST_COMPOSITION)))
      throw new InputError(
        `${basis.length} compositions of ${unary.map((i) => operations[i].name).join(', ')} are independent, and no end ` +
          'is in sight, so a degree may have infinitely many monomials; use the unary operations only inside other definitions',
      );
    for (const operation of unary)
      for (const i of open) {
        all.push([operation, ...all[i]]);
        values.push(expansion.apply(operation, [values[i]]));
      }
    if (open.length > 0) continue;

    const inBasis = (composition: Composition): SparseVector<K> => {
      const i = all.findIndex((other) => other.join() === composition.join());
      const relation = dependent.get(i);
      if (relation === undefined) return unitVector(ground, basis.indexOf(i));
      const columns = relation.columns.slice(1).map((column) => basis.indexOf(column));
      return { columns, values: relation.values.slice(1).map(ground.field.neg) };
    };
    return {
      basis: basis.map((i) => all[i]),
      values: basis.map((i) => values[i]),
      action: new Map(unary.map((operation) => [operation, basis.map((i) => inBasis([operation, ...all[i]]))])),
      relations: withoutConsequences(ground, unary, all, kernel).map(({ columns, values: coefficients }) =>
        columns.map((column, i) => ({ coefficient: coefficients[i], tree: composed(all[column], 0) })),
      ),
      divisors,
    };
  }
}
