import {
  asLimit,
  equal,
  finished,
  InputError,
  type Paced,
  Pacer,
  type Polynomial,
  type SparseVector,
  type System,
} from '@shirshov/rewriting-core';
import { conditionsOf } from './conditions.ts';
import { asVector, Expansion } from './expansion.ts';
import { shortGenerators } from './generators.ts';
import { dimensionByResidues } from './modular.ts';
import { holdsAtOne, isPresented } from './scope.ts';
import { respelled, type Symmetries, withSides } from './spelling.ts';
import { newGenerators, sideAt, sortOfOperations } from './substitution.ts';
import { type Monomial, Tower } from './tower.ts';
import { preferenceOf, type Relation, range, sortedBy } from './trees.ts';
import type {
  DerivedIdentity,
  DerivedOperation,
  IdentitiesOptions,
  IdentitiesProgress,
  IdentitiesReport,
} from './types.ts';
import { unaryAlgebra } from './unary.ts';
import { dependencies, equationsOf, type Ground, mapped, spanOfRows, unitVector } from './vectors.ts';

const USUAL_DEGREE = 4;
/** A set of letters is kept in the bits of one small integer. */
const MOST_LETTERS = 30;
/** With fewer monomials, fractions stay small, and a trial modulo a prime would save nothing. */
const LEAST_FOR_RESIDUES = 200;
/** The steps for one instance of an identity in which some letters are 1. */
const WORK_AT_ONE = 500_000;

const NOT_AT_ONE =
  'The elements are combinations of words other than 1: some relations exclude 1, and not every identity was shown for it.';
const WITH_NEW_GENERATORS =
  'The answer is for the algebra with new generators adjoined, which no relation names. The declared generators alone may obey more identities.';

/** What is known of the degrees that are finished. */
interface Findings<K> {
  readonly counts: bigint[];
  readonly identities: DerivedIdentity<K>[];
  readonly divisors: K[];
  uniqueness: { readonly known: boolean; readonly reason: string };
}

/** The binary operations that commute or anticommute. The degree in hand must be 2. */
function symmetriesOf<K>(
  { field }: Ground<K>,
  arities: readonly number[],
  holds: (relation: Relation<K>) => boolean,
): Symmetries {
  const symmetries = new Map<number, 1 | -1>();
  for (const operation of range(arities.length).filter((i) => arities[i] === 2))
    for (const sign of [-1, 1] as const) {
      const straight = { coefficient: field.one, tree: { operation, arguments: [0, 1] } };
      const turned = { coefficient: field.fromInteger(BigInt(-sign)), tree: { operation, arguments: [1, 0] } };
      if (holds([straight, turned])) symmetries.set(operation, sign);
    }
  return symmetries;
}

/**
 * In each degree, the monomials modulo the instances of earlier identities are the operad that those present. A basis
 * of that is expanded in the system, and the linear relations among the expansions are the new identities.
 */
function* search<K>(
  ground: Ground<K>,
  operations: readonly DerivedOperation<K>[],
  expansion: Expansion<K>,
  maxSize: number,
  findings: Findings<K>,
): Paced<void> {
  const { field, pacer } = ground;
  const arities = operations.map(({ variables }) => variables.length);
  let symmetries: Symmetries = new Map();
  const record = (count: number, relations: readonly Relation<K>[], divisors: readonly K[]): void => {
    const inOrder = sortedBy(relations, (terms) => terms.flatMap(({ tree }) => preferenceOf(tree)));
    findings.identities.push(...inOrder.map((relation) => withSides(field, symmetries, relation)));
    findings.counts.push(BigInt(count));
    findings.divisors.push(...divisors);
    findings.uniqueness = expansion.uniqueness;
  };

  const unary = yield* unaryAlgebra(ground, operations, expansion);
  const spelled = unary.relations.map((relation) => respelled(field, symmetries, relation));
  record(unary.basis.length, spelled, unary.divisors);
  const tower = new Tower(ground, arities, unary);
  // By degree: the expansions of the basis, and a basis of the new identities.
  const values: (readonly Polynomial<K>[])[] = [[], unary.values];
  const members: (readonly Relation<K>[])[] = [[], []];
  const expand = ({ composition, operation, blocks, chosen }: Monomial): Polynomial<K> => {
    const parts = blocks.map((block, i) => expansion.renamed(values[block.length][chosen[i]], block));
    return unary.basis[composition].reduceRight(
      (f, outer) => expansion.apply(outer, [f]),
      expansion.apply(operation, parts),
    );
  };

  for (let degree = 2; degree <= maxSize; degree++) {
    const monomials = yield* tower.open();
    const instances: SparseVector<K>[] = [];
    for (const [lower, relations] of members.entries())
      for (const row of tower.instances(relations, lower)) {
        if (row.columns.length > 0) instances.push(row);
        if (pacer.due) yield;
      }
    const rows = sortedBy(instances, ({ columns }) => [columns.length]);
    const formsOf = function* (columns: readonly number[]): Paced<Polynomial<K>[]> {
      const expanded: Polynomial<K>[] = [];
      for (const column of columns) {
        expanded.push(expand(monomials[column]));
        if (pacer.due) yield;
      }
      return yield* expansion.normalForms(expanded);
    };
    // No later degree needs the exact echelon form of the last.
    if (degree === maxSize && monomials.length >= LEAST_FOR_RESIDUES) {
      const count = yield* dimensionByResidues(ground, monomials.length, rows, function* (columns) {
        return (yield* formsOf(columns)).map(asVector);
      });
      if (count !== undefined) return record(count, [], []);
    }

    const consequences = yield* spanOfRows(ground, monomials.length, rows);
    const pivots = new Set(consequences.pivots());
    const free = range(monomials.length).filter((column) => !pivots.has(column));

    const forms = yield* formsOf(free);
    const vectors = forms.map(asVector);
    const { kernel, divisors } = yield* dependencies(ground, vectors);
    const isLast = kernel.length === 0 && degree === maxSize;
    const old = isLast ? new Map<number, SparseVector<K>>() : yield* consequences.solved();
    const conditions = [
      ...(yield* conditionsOf(ground, vectors, divisors)),
      ...(yield* conditionsOf(ground, rows, consequences.divisors(), old.values())),
    ];
    if (isLast) return record(free.length, [], conditions);

    const modulo = (solved: Map<number, SparseVector<K>>) => (vector: SparseVector<K>) =>
      mapped(ground, vector, (column) => solved.get(column) ?? unitVector(ground, column));
    const residue = (relation: Relation<K>) => modulo(old)(tower.vectorOf(relation));
    const found = yield* shortGenerators({
      ground,
      degree,
      unary: [...unary.action.keys()],
      symmetries,
      trees: monomials.map(({ tree }) => tree),
      consequences: equationsOf(ground, old),
      kernel: kernel.map((row) => ({ ...row, columns: row.columns.map((i) => free[i]) })),
      residue,
    });
    const fresh = yield* found.span.solved();
    const basis = free.filter((column) => !fresh.has(column));
    conditions.push(
      ...(yield* conditionsOf(ground, found.members.map(residue), found.span.divisors(), fresh.values())),
    );
    record(basis.length, found.generators, conditions);
    if (degree === 2 && monomials.length > 0)
      symmetries = symmetriesOf(ground, arities, (relation) => modulo(fresh)(residue(relation)).columns.length === 0);
    values.push(forms.filter((_, i) => !fresh.has(free[i])));
    members.push(found.members);
    if (degree < maxSize) tower.close(basis, (column) => modulo(fresh)(old.get(column) ?? unitVector(ground, column)));
  }
}

function remarksOn<K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  found: readonly DerivedIdentity<K>[],
): string[] {
  const sort = sortOfOperations(system, operations);
  const reachesOne = ({ degree, left, right }: DerivedIdentity<K>): boolean =>
    holdsAtOne(system, newGenerators(system, degree, sort), (values) => {
      try {
        const [f, g] = [left, right].map((terms) => sideAt(system, operations, terms, values));
        return system.words.budget.within({ maxSteps: WORK_AT_ONE }, () => equal(system, f, g).answer === 'yes');
      } catch (error) {
        asLimit(error);
        return false;
      }
    });
  return [...(isPresented(system) ? [WITH_NEW_GENERATORS] : []), ...(found.every(reachesOne) ? [] : [NOT_AT_ONE])];
}

/** `identities`, in steps of a fraction of a second. */
export function* identitiesSteps<K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  { maxSize = USUAL_DEGREE }: IdentitiesOptions = {},
): Generator<IdentitiesProgress, IdentitiesReport<K>> {
  if (!Number.isInteger(maxSize) || maxSize < 0 || maxSize > MOST_LETTERS)
    throw new InputError(`the number of letters must be a whole number from 0 to ${MOST_LETTERS}`);
  const { budget } = system.words;
  const ground = { field: system.algebra.ring, pacer: new Pacer(budget) };
  const expansion = new Expansion(system, operations, ground.pacer);
  const findings: Findings<K> = { counts: [0n], identities: [], divisors: [], uniqueness: expansion.uniqueness };
  const { counts, identities: found, divisors } = findings;
  let stopped: string | undefined;
  try {
    const progress = () => ({ degree: counts.length, identities: found.length });
    if (maxSize > 0) yield* ground.pacer.reporting(search(ground, operations, expansion, maxSize, findings), progress);
  } catch (error) {
    stopped = asLimit(error).message;
  }
  return {
    system,
    operations,
    identities: found,
    counts,
    exact: findings.uniqueness.known,
    reason: findings.uniqueness.reason,
    ...(stopped !== undefined && { stopped }),
    remarks: budget.unlimited(() => remarksOn(system, operations, found)),
    assumes: budget.unlimited(() =>
      ground.field.nonVanishing([...system.assumptions(), ...expansion.assumes, ...divisors]),
    ),
  };
}

/**
 * The multilinear identities of operations that are defined in a system, up to a degree, without those that follow from
 * others. They are always true. They are all there are if the report is `exact`, which needs unique normal forms.
 */
export const identities = <K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  options: IdentitiesOptions = {},
): IdentitiesReport<K> => finished(identitiesSteps(system, operations, options));
