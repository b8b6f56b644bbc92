import {
  ALLOWANCES,
  attempt,
  type Budget,
  type Coefficients,
  degreeIn,
  InputError,
  LimitError,
  type Multivariate,
  MultivariateRing,
  minimalPrimes,
  PolynomialIdeal,
  presentation,
  printMultivariate,
  type ScalarTerm,
  type Span,
  sumOf,
  termsOver,
  type Univariate,
  UnivariateRing,
} from '@shirshov/scalars';
import type { Assumption } from './parameters.ts';
import { nextRoot, requireModestDegree } from './roots.ts';

/** What equations in several parameters come to. After the first two kinds they are read again, with fewer symbols. */
export type Solved =
  | { readonly kind: 'values'; readonly values: readonly (readonly [name: string, value: ScalarTerm[]])[] }
  | { readonly kind: 'root'; readonly name: string; readonly minimal: Univariate<unknown> }
  | { readonly kind: 'variety'; readonly equations: readonly Multivariate<unknown>[] };

/** Terms in the roots of the ground field and then the unknowns, as a polynomial in the unknowns. */
function polynomialOf(ring: MultivariateRing<unknown>, terms: readonly ScalarTerm[]): Multivariate<unknown> {
  const known = ring.ground.parameters.size;
  return ring.canonical(
    terms.map((term) => ({
      exponents: term.exponents.slice(known, known + ring.arity),
      coefficient: sumOf(ring.ground, [{ ...term, exponents: term.exponents.slice(0, known) }]),
    })),
  );
}

const unknownsIn = (f: Multivariate<unknown>): number[] =>
  (f[0]?.exponents ?? []).flatMap((_, i) => (degreeIn(f, i) > 0 ? [i] : []));

/** The ideal of the solutions at which none of `nonZero` vanishes. Whatever is not proved prime is refused. */
function primeIdeal(
  ideal: PolynomialIdeal<unknown>,
  nonZero: Multivariate<unknown>[],
  names: readonly string[],
  refuse: (message: string) => never,
): PolynomialIdeal<unknown> {
  const { ring } = ideal;
  const components = minimalPrimes(ring, [...ideal.generators], { nonZero });
  if (components.length === 0) refuse('the assumptions contradict one another: no values of the parameters meet them');
  const listed = components.map(({ ideal: { basis } }) =>
    basis.map((f) => `${printMultivariate(ring, ring.monic(f), names)} = 0`).join(' and '),
  );
  if (components.length > 1)
    refuse(
      `the solutions of the assumed equations are not irreducible; assume one of their ${listed.length} components: ${listed.join('; or ')}`,
    );
  const [{ ideal: prime, isPrime }] = components;
  if (!isPrime) refuse('the solutions of the assumed equations could not be shown to be irreducible');
  if (!ideal.contains(prime) && !nonZero.reduce((rest, f) => rest.saturation(f), ideal).contains(prime))
    refuse(`the assumed equations have a repeated factor, and a field has no nilpotent element; assume ${listed[0]}`);
  return prime;
}

function solve(prime: PolynomialIdeal<unknown>, symbols: readonly string[], span: Span): Solved {
  const { ground, budget } = prime.ring;
  const { solved } = presentation(prime);
  if (solved.length > 0)
    return { kind: 'values', values: solved.map(({ unknown, value }) => [symbols[unknown], termsOver(ground, value)]) };
  const bound = [...new Set(prime.basis.flatMap(unknownsIn))].sort((i, j) => i - j);
  const isFiniteSet = prime.dimension === symbols.length - bound.length;
  const single = (isFiniteSet ? prime.eliminate(bound.slice(1)) : prime).basis.find((f) => unknownsIn(f).length === 1);
  if (single === undefined) return { kind: 'variety', equations: prime.basis };
  const [unknown] = unknownsIn(single);
  requireModestDegree(ground, degreeIn(single, unknown), span);
  const coefficients = new Array<unknown>(degreeIn(single, unknown) + 1).fill(ground.zero);
  for (const { exponents, coefficient } of single) coefficients[exponents[unknown]] = coefficient;
  return { kind: 'root', name: symbols[unknown], minimal: new UnivariateRing(ground, budget).monic(coefficients) };
}

/**
 * Solves the assumed equations together, unless they come to one equation in one symbol, or to none. The symbols are
 * the free parameters of `scalars`, whose constants are `field`.
 */
function solveTogether<K>(
  field: Coefficients<unknown>,
  scalars: Coefficients<K>,
  symbols: readonly string[],
  assumptions: readonly Assumption<K>[],
  budget: Budget,
): Solved | undefined {
  const ring = new MultivariateRing(field, symbols.length, budget);
  const all = assumptions.map(({ span, difference, isEquation }) => {
    const { above, below = [] } = scalars.expand(difference);
    return { span, isEquation, above: polynomialOf(ring, above), below: polynomialOf(ring, below) };
  });
  const equations = all.filter(({ isEquation, above }) => isEquation && unknownsIn(above).length > 0);
  const last = equations.findLast(({ above }) => unknownsIn(above).length > 1) ?? equations.at(1);
  if (last === undefined) return undefined;
  const refuse = (message: string): never => {
    throw new InputError(message, last.span);
  };
  if (field.name === 'ZZ')
    refuse('an equation in several parameters needs a field; give them values with "set", or use QQ or GF(p)');
  const nonZero = all
    .flatMap(({ isEquation, above, below }) => (isEquation ? [below] : [above, below]))
    .filter((f) => unknownsIn(f).length > 0);
  const generators = equations.map(({ above }) => above);
  try {
    return budget.within({ maxSteps: ALLOWANCES.factoring }, () =>
      solve(primeIdeal(new PolynomialIdeal(ring, generators), nonZero, symbols, refuse), symbols, last.span),
    );
  } catch (error) {
    if (!(error instanceof LimitError) || error.kind !== 'steps') throw error;
    throw new LimitError('steps', 'it takes too many steps to show that the assumed equations are irreducible');
  }
}

/** The next thing that the assumptions say of the symbols. An equation in one of them comes first. */
export function nextSolved<K>(
  field: Coefficients<unknown>,
  scalars: Coefficients<K>,
  symbols: readonly string[],
  assumptions: readonly Assumption<K>[],
  budget: Budget,
): Solved | undefined {
  const together = (): Solved | undefined => solveTogether(field, scalars, symbols, assumptions, budget);
  const equations = assumptions.filter(({ isEquation }) => isEquation);
  try {
    const root = nextRoot(field, scalars, equations, budget);
    if (root !== undefined) return { kind: 'root', ...root };
  } catch (error) {
    // The other equations may choose one factor of a reducible polynomial.
    if (error instanceof InputError) {
      const outcome = attempt(together);
      if ('right' in outcome && outcome.right !== undefined) return outcome.right;
    }
    throw error;
  }
  return equations.length === 0 ? undefined : together();
}
