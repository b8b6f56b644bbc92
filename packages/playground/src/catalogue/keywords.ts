import { type Theory, textOf } from '@shirshov/rewriting-core';

/** Other names for what a theory's name or description says. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/\bderivation|\bdifferential(?![- ]type)/i, 'Leibniz product rule, derivation, derivative'],
  [/\bintegr|rota-baxter/i, 'integral, integration by parts'],
  [/morphism/i, 'homomorphism'],
  [/\bsl2|serre|birkhoff/i, 'Lie algebra, enveloping algebra, PBW'],
  [/symmetric-group|hecke|braid/i, 'Coxeter, braid relations, permutations'],
  [/moore-penrose/i, 'matrix, pseudoinverse, adjoint'],
];

/** The words that a reader may look for: what the theory uses, what it calls its relations, and synonyms. */
export function keywordsOf(theory: Theory): string {
  const { name, description, relations, parent } = theory;
  const uses: readonly (readonly [unknown, string])[] = [
    [theory.exponents?.length, 'exponent, power'],
    [theory.integers?.length, 'integer, range, running index, indices'],
    [theory.indices?.length, 'family, index, indices'],
    [theory.involution, 'involution, adjoint, star'],
    [theory.invertible?.length, 'invertible, inverse'],
    [theory.sorts?.length, 'sort'],
    [theory.arbitrary?.length, 'arbitrary'],
    [theory.parameters.length, 'parameter'],
  ];
  return [
    ...uses.flatMap(([isUsed, words]) => (isUsed ? words : [])),
    ...relations.flatMap((relation) => relation.name ?? []),
    ...(theory.product ? [textOf(theory.product)] : []),
    ...SYNONYMS.flatMap(([pattern, words]) => (pattern.test(`${name} ${description}`) ? words : [])),
    ...(parent ? [keywordsOf(parent)] : []),
  ].join(' ');
}
