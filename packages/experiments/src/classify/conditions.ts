import {
  type Ambiguity,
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
 * Polynomials that vanish at every solution of the case, but not on all of its variety. They come from the
 * ambiguities with the most variables that give any. Where variables are 1, terms merge, and the equations are harder.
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
  const { sizes, ofSize } = symbolicAmbiguities(system);
  const generality = ({ word }: Ambiguity<unknown>): number => words.variables(word).length;
  const ambiguities = sizes.flatMap((size) => [...ofSize(size)]).sort((a, b) => generality(b) - generality(a));
  const conditions: Condition[] = [];
  let unfinished = 0;
  for (const [i, ambiguity] of ambiguities.entries()) {
    if (conditions.length > 0 && generality(ambiguity) < generality(ambiguities[i - 1])) break;
    // After a reduction that did not end, the next probably will not either, so each gets less.
    const steps = ends ? Number.POSITIVE_INFINITY : Math.ceil(ALLOWANCES.reductionWithoutOrder / (1 + unfinished) ** 2);
    const elements = ifWithin(words.budget, steps, () => [
      ...elementsFrom(system, ambiguity.word, compose(system, ambiguity).remainder),
    ]);
    if (elements === undefined) unfinished++;
    for (const coefficient of (elements ?? []).flatMap(({ coefficients }) => coefficients)) {
      const f = ansatz.space.numerator(coefficient);
      if (!region.ideal.has(f)) conditions.push(f);
    }
  }
  return conditions;
}
