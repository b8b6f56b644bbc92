import {
  compose,
  instantiateAll,
  type Polynomial,
  type System,
  smallValues,
  symbolicAmbiguities,
  type Word,
} from '@shirshov/rewriting-core';
import { ALLOWANCES, ifWithin } from './allowances.ts';
import { demandsOf, hasOrder, isStray } from './conflicts.ts';
import type { Condition } from './parameters.ts';
import type { Specialised } from './specialised.ts';

/** So many instances of a remainder are tried on the declared generators. The checker tries more on what is left. */
const INSTANCES = 12;

/** With generators declared, variables are no elements, and a remainder counts only through its instances. */
function* elementsFrom(system: System, word: Word, remainder: Polynomial<unknown>): Generator<Polynomial<unknown>> {
  const { words } = system;
  if (words.alphabet.generators.length === 0 || words.variables(word).length === 0 || remainder.isZero())
    return yield remainder;
  let count = 0;
  for (const values of smallValues(system, word)) {
    yield system.normalForm(instantiateAll(remainder, values));
    if (++count === INSTANCES) return;
  }
}

/**
 * Polynomials that vanish at every solution of the case, but not on all of its variety. They come from the first
 * composition that gives any, since the others are far smaller once these hold.
 *
 * A remainder lies in the ideal and has only irreducible words, so it is zero wherever the rules are a basis. This
 * needs no order, and it holds whether or not the other reductions end. Only leading coefficients are divided by, and
 * those do not vanish in the case.
 */
export function conditionsOn(special: Specialised): Condition[] {
  const { ansatz, region, relations } = special;
  const { words } = ansatz.system;
  const demands = demandsOf(relations);
  const repeats = (word: Word): boolean => new Set(words.variables(word)).size < words.variables(word).length;
  if (demands.some((demand) => isStray(ansatz.system, demand))) return [];
  if (relations.some(({ lead }) => lead !== undefined && repeats(lead))) return [];
  const system = ansatz.system.withRules(special.rules());
  const ends = hasOrder(ansatz.system, demands);
  const ambiguities = symbolicAmbiguities(system);
  let unfinished = 0;
  for (const size of ambiguities.sizes)
    for (const ambiguity of ambiguities.ofSize(size)) {
      // After a reduction that did not end, the next probably will not either, so each gets less.
      const steps = ends
        ? Number.POSITIVE_INFINITY
        : Math.ceil(ALLOWANCES.reductionWithoutOrder / (1 + unfinished) ** 2);
      const elements = ifWithin(words.budget, steps, () => [
        ...elementsFrom(system, ambiguity.word, compose(system, ambiguity).remainder),
      ]);
      if (elements === undefined) unfinished++;
      const conditions = (elements ?? [])
        .flatMap(({ coefficients }) => coefficients.map((c) => ansatz.space.numerator(c)))
        .filter((f) => !region.ideal.has(f));
      if (conditions.length > 0) return conditions;
    }
  return [];
}
