import { InputError, type Method, printWord, type System } from '@shirshov/rewriting-core';
import { checkOverAnyAlgebra } from './check.ts';
import { Prover } from './prover.ts';
import { type Relations, relationsOf } from './relations.ts';
import { OuterRules } from './rules.ts';

const NO_SORT = 'no sort is arbitrary';

const whyNot = <K>({ words }: System<K>): string | undefined =>
  words.signature.sorts?.arbitrary.size ? undefined : NO_SORT;

function rulesOf<K>(relations: Relations<K>): OuterRules<K> {
  const rules = OuterRules.of(relations);
  if (typeof rules === 'string') throw new InputError(rules);
  return rules;
}

/** The methods for a theory with an arbitrary sort. */
export const arbitraryMethods: readonly Method[] = [
  {
    name: 'check over any algebra',
    answers: 'check',
    whyNot,
    run(system, goal) {
      const relations = relationsOf(system);
      return relations ? checkOverAnyAlgebra(relations, goal) : NO_SORT;
    },
  },
  {
    name: 'overlaps over any algebra',
    answers: 'ambiguities',
    whyNot,
    run(system, { maxSize = Number.POSITIVE_INFINITY }) {
      const relations = relationsOf(system);
      if (relations === undefined) return NO_SORT;
      const { words } = system;
      const all = rulesOf(relations)
        .overlaps()
        .map(({ ambiguity, hypotheses }) => {
          // Only the name is read: no word lies in such a domain by itself, since the basis is not known.
          const where = hypotheses.map(([word, lesser]) => ({
            word,
            domain: { name: `above ${printWord(words, lesser)}`, has: () => false },
          }));
          return where.length > 0 ? { ...ambiguity, where } : ambiguity;
        });
      const ambiguities = all.filter(({ word }) => words.size(word) <= maxSize);
      return { ambiguities, ...(ambiguities.length < all.length && { bound: { size: maxSize } }) };
    },
  },
  {
    name: 'reduction over any algebra',
    answers: 'normalForm',
    whyNot,
    run(system, { element, comparedWith = system.algebra.zero }) {
      const relations = relationsOf(system);
      if (relations === undefined) return NO_SORT;
      const { algebra } = system;
      const prover = new Prover(rulesOf(relations));
      const result = prover.simplified(relations.tensors.gathered(algebra.sub(element, comparedWith)));
      const reason = result.isZero()
        ? 'the element is zero over every algebra'
        : 'what is left may still vanish by the identities of an arbitrary sort, or in some algebras only';
      const assumes = algebra.ring.nonVanishing([...system.assumptions(), ...prover.divisors]);
      return { result, uniqueness: { known: result.isZero(), reason }, assumes };
    },
  },
];

/** Throws an `InputError` if a left side looks inside an arbitrary sort. */
export function requireOpaqueSorts<K>(system: System<K>): System<K> {
  relationsOf(system);
  return system;
}
