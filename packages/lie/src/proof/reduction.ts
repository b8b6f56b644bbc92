import { hole, leadingTerm, type Polynomial, plug, type System, type Word } from '@shirshov/rewriting-core';
import { matches, subtrees } from '../patterns.ts';
import { lyndonWords } from '../words.ts';
import { elementOf, type LieRelation, type Use } from './relations.ts';

/** A use that has the shape of the monomial, and leads with it, with the coefficient 1. */
function useAt<K>(
  { words, algebra }: System<K>,
  relations: readonly LieRelation<K>[],
  monomial: Word,
): Use<K> | undefined {
  const lyndon = lyndonWords(words);
  for (const { subtree, context } of subtrees(words, monomial)) {
    const places = [{ tree: subtree, context }];
    const [a, b, c] = lyndon.primes(subtree);
    // A left side has at most two primes, and a subword that is no subtree starts one.
    if (c !== undefined && a !== b)
      places.push({
        tree: lyndon.trees.pair(a, b),
        context: () => plug(words, context(), lyndon.around(subtree, 0, 2, hole(words))),
      });
    for (const place of places)
      for (const [relation, { left }] of relations.entries())
        for (const { values, sign } of matches(words, left, place.tree))
          return { coefficient: algebra.ring.fromInteger(BigInt(sign)), context: place.context(), relation, values };
  }
  return undefined;
}

/**
 * Reduces f, with its variables as letters, to f minus the sum of the steps. Each step has the shape of a term that is
 * left at that moment. The system's own reducer will not do for a proof: it also uses the instances whose left side
 * vanishes, and so would clear each of those by itself.
 */
export function resolve<K>(
  system: System<K>,
  relations: readonly LieRelation<K>[],
  f: Polynomial<K>,
): { steps: Use<K>[]; remainder: Polynomial<K> } {
  const { algebra, compare } = system;
  const steps: Use<K>[] = [];
  const irreducible: Polynomial<K>[] = [];
  let rest = f;
  for (let lead = leadingTerm(rest, compare); lead !== undefined; lead = leadingTerm(rest, compare)) {
    const use = useAt(system, relations, lead.word);
    const step = use && { ...use, coefficient: algebra.ring.mul(lead.coefficient, use.coefficient) };
    const removed = step ? elementOf(relations, step) : algebra.monomial(lead.word, lead.coefficient);
    if (step) steps.push(step);
    else irreducible.push(removed);
    rest = algebra.sub(rest, removed);
  }
  return { steps, remainder: algebra.sum(irreducible) };
}
