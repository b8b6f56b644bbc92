import {
  Budget,
  type CompileOptions,
  InputError,
  LimitError,
  multiplicationOf,
  readTheory,
  type Theory,
  textOf,
  type WrittenTheory,
} from '@shirshov/rewriting-core';
import { compareIdentities, type Identities, MATCHES, variablesOf } from './comparison.ts';
import type { FamilyName } from './types.ts';

/** A name is a convenience, so a comparison that takes more steps is given up. */
const STEPS_FOR_A_NAME = 2_000_000;

function budgetForAName(): Budget {
  const budget = new Budget();
  budget.impose({ maxSteps: STEPS_FOR_A_NAME });
  return budget;
}

/** The theory without its `assume` lines, so that its parameters are free. */
export const unconstrained = (theory: Theory): Theory => ({
  ...theory,
  assumptions: [],
  ...(theory.parent && { parent: unconstrained(theory.parent) }),
});

/** Whether all that it says is a list of identities between operators. */
const isPlain = (theory: Theory): boolean =>
  [theory.sorts, theory.indices, theory.exponents, theory.invertible, theory.families].every((list) => !list?.length) &&
  (theory.parent === undefined || isPlain(theory.parent));

/** A relation without variables, such as d(1) = 0, is no part of the identity that gives a theory its name. */
function identitiesOf({ system: { algebra }, relations, scalar }: WrittenTheory, constraints: readonly string[]) {
  const all = relations.map(({ left, right }) => algebra.sub(left, right));
  return { algebra, relations: all.filter((f) => variablesOf(f).length > 0), constraints: constraints.map(scalar) };
}

function orNothing<A>(compute: () => A): A | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The known theories that could be members of the ansatz. Most are passed over by their declarations, unread. */
function candidates(
  { system }: WrittenTheory,
  known: ReadonlyMap<string, Theory>,
  { products }: CompileOptions,
): [string, Identities][] {
  const { signature } = system.words;
  const product = multiplicationOf(signature).name;
  return [...known].flatMap(([name, theory]) => {
    const its = theory.product ? textOf(theory.product).trim() : 'associative';
    const suits = its === product || (its === 'associative' && product === 'commutative');
    const standsAlone = !theory.parent && !theory.parentName && theory.generators.length === 0;
    if (!suits || !standsAlone || !isPlain(theory) || theory.operators.length !== signature.operators.size) return [];
    const equations = theory.assumptions.map(textOf).filter((text) => !/!=|≠/.test(text));
    const constraints = equations.map((text) => `(${text.replace('=', ') - (')})`);
    const read = orNothing(() => identitiesOf(readTheory(unconstrained(theory), { products }), constraints));
    const isComparable = read && [0n, system.algebra.ring.characteristic].includes(read.algebra.ring.characteristic);
    return isComparable && read.relations.length > 0 ? [[name, read]] : [];
  });
}

/**
 * The function that names a family of the ansatz, given the ansatz with the family's values put in. It lists the known
 * theories that the family is or contains. If it is none of them, those of which it is a special case follow.
 */
export function namer(
  theory: Theory,
  ansatz: WrittenTheory,
  known: ReadonlyMap<string, Theory>,
  options: CompileOptions,
): (family: WrittenTheory, constraints: readonly string[]) => FamilyName[] {
  const all = isPlain(theory) ? candidates(ansatz, known, options) : [];
  return (family, constraints) => {
    const own = identitiesOf(family, constraints);
    const names = all.flatMap(([name, other]) => {
      const match = orNothing(() => compareIdentities(own, other, budgetForAName()));
      return match ? [{ name, match }] : [];
    });
    const isKnown = names.some(({ match }) => match === 'is');
    return names
      .filter(({ match }) => !isKnown || match !== 'case of')
      .sort((a, b) => MATCHES.indexOf(a.match) - MATCHES.indexOf(b.match));
  };
}
