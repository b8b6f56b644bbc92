import {
  type Certificate,
  certificateOfOwnProof,
  SCALAR,
  type System,
  sortedRelations,
} from '@shirshov/rewriting-core';
import type { ArbitraryProof, ProofStep } from './proof.ts';

/** The relations are stated as they were written: the identities with `=`, and the rules of the other sorts with `->`. */
export function certificateOf<K>(
  system: System<K>,
  { order, alternating, resolutions }: ArbitraryProof<K>,
): Certificate {
  const { words, algebra } = system;
  const stated = sortedRelations(system)
    .filter(({ left, right }) => !left.equals(right))
    .map((relation) => ({
      ...relation,
      variables: [...new Set(algebra.sub(relation.left, relation.right).words.flatMap((w) => words.variables(w)))],
    }));
  const variablesOf = new Map(stated.map(({ name, variables }) => [name, variables]));
  return certificateOfOwnProof(system.withRules([], order), (spelling) => {
    const relations = stated.map(({ name, left, right, sort, variables, nonEmpty, comparisons }) => {
      const excluded = nonEmpty.filter((variable) => variables.includes(variable));
      const isIdentity = sort === SCALAR || words.signature.sorts?.arbitrary.has(sort);
      return {
        name,
        left: spelling.polynomial(left),
        sign: isIdentity ? ('=' as const) : ('->' as const),
        right: spelling.polynomial(right),
        ...(excluded.length > 0 && { nonEmpty: excluded.map((variable) => spelling.letter(variable)) }),
        ...(comparisons.length > 0 && {
          comparisons: comparisons.map(({ greater, lesser }) => ({
            greater: spelling.letter(greater),
            lesser: spelling.letter(lesser),
          })),
        }),
      };
    });
    const placed = ({ context, relation, values }: ProofStep<K>) => {
      const given = [...values].filter(([variable]) => variablesOf.get(relation)?.includes(variable));
      const spelt = given.map(([variable, value]) => [spelling.letter(variable), spelling.word(value)]);
      return {
        context: spelling.word(context),
        relation,
        ...(spelt.length > 0 && { values: Object.fromEntries(spelt) }),
      };
    };
    const step = (one: ProofStep<K>) => ({ coefficient: spelling.scalar(one.coefficient), ...placed(one) });
    const compositions = [
      ...alternating.map(({ relation, square }) => ({ alternates: relation, steps: square.map(step) })),
      ...resolutions.map(({ word, first, second, steps }) => ({
        word: spelling.word(word),
        first: placed(first),
        second: placed(second),
        steps: steps.map(step),
        remainder: '0',
      })),
    ];
    return { relations, compositions };
  });
}
