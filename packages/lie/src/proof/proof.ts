import { isEquation, type Polynomial, printWord, ruleName, type System } from '@shirshov/rewriting-core';
import { type Case, casesOf } from './cases.ts';
import { resolve } from './reduction.ts';
import { elementOf, type LieRelation, lieRelations, type Use } from './relations.ts';

/** The sum of `top` is the sum of the steps plus the remainder. The case is resolved if that is zero. */
export interface ReducedCase<K> extends Case<K> {
  readonly steps: readonly Use<K>[];
  readonly remainder: Polynomial<K>;
}

export interface LieProof<K> {
  readonly relations: readonly LieRelation<K>[];
  readonly cases: readonly ReducedCase<K>[];
}

export function reduceCase<K>(system: System<K>, relations: readonly LieRelation<K>[], found: Case<K>): ReducedCase<K> {
  const composition = system.algebra.sum(found.top.map((use) => elementOf(relations, use)));
  return { ...found, ...resolve(system, relations, composition) };
}

/** Why these cases are not all that a proof needs, if they are not. */
export function whyNotDecisive<K>(
  { words }: System<K>,
  relations: readonly LieRelation<K>[],
  cases: readonly Case<K>[],
): string | undefined {
  const partial = relations.find(({ rule }) => !isEquation(rule));
  if (partial)
    return `${ruleName(partial.rule)} holds only where its variables compare in a given way, and is not antisymmetric in them`;
  const open = cases.find(({ kind }) => kind === 'open triangle');
  return open && `in ${printWord(words, open.tree)}, only two of the three pairs of factors are left sides`;
}

/** What keeps the reduced cases from being a proof, if anything does. */
export function whyNoProof<K>(system: System<K>, { relations, cases }: LieProof<K>): string | undefined {
  const failed = cases.find(({ remainder }) => !remainder.isZero());
  return (
    whyNotDecisive(system, relations, cases) ??
    (failed && `the case ${printWord(system.words, failed.tree)} leaves ${system.print(failed.remainder)}`)
  );
}

/** The proof that the relations of a Lie algebra with operators are a basis for every generating set, or why there is none. */
export function proveLie<K>(system: System<K>): LieProof<K> | string {
  const relations = lieRelations(system);
  if (typeof relations === 'string') return relations;
  const proof = { relations, cases: casesOf(system, relations).map((found) => reduceCase(system, relations, found)) };
  return whyNoProof(system, proof) ?? proof;
}
