import type { Budget } from '@shirshov/scalars';
import {
  ALLOWANCES,
  type Coefficients,
  degreeOverPrimeField,
  InputError,
  LimitError,
  printPolynomialIn,
  quote,
  type ScalarTerm,
  type Span,
  sumOf,
  termsOf,
  type Univariate,
  UnivariateRing,
  univariateFactors,
} from '@shirshov/scalars';

const GREATEST_DEGREE = 1000;

/** An assumption `A = B`, as A - B. */
export interface Equation<K> {
  readonly span: Span;
  readonly difference: K;
}

/** A parameter, and the monic irreducible polynomial of which it is assumed to be a root. */
interface Determined {
  readonly name: string;
  readonly minimal: Univariate<unknown>;
}

export function requireModestDegree(field: Coefficients<unknown>, degree: number, span: Span): void {
  if (degree * degreeOverPrimeField(field) > GREATEST_DEGREE)
    throw new InputError(`with this root the field would have a degree above ${GREATEST_DEGREE}`, span);
}

function requireIrreducible(
  field: Coefficients<unknown>,
  { name, minimal }: Determined,
  span: Span,
  budget: Budget,
): void {
  const roots = [...field.parameters.keys()];
  const over = roots.length === 0 ? field.name : `${field.name}(${roots.join(', ')})`;
  const print = (f: Univariate<unknown>): string => printPolynomialIn([...roots, name], termsOf(field, f));
  const ring = new UnivariateRing(field, budget);
  let factor: Univariate<unknown>;
  try {
    factor = budget.within({ maxSteps: ALLOWANCES.factoring }, () => univariateFactors(ring, minimal).next().value);
  } catch (error) {
    if (!(error instanceof LimitError) || error.kind !== 'steps') throw error;
    throw new LimitError(
      'steps',
      `it takes too many steps to show that the polynomial of ${quote(name)} is irreducible over ${over}`,
    );
  }
  if (factor.length === minimal.length) return;
  const cofactor = ring.divide(minimal, factor).quotient;
  throw new InputError(
    `this polynomial is not irreducible over ${over}: it has the factors ${print(factor)} and ${print(cofactor)}; assume the irreducible factor of which ${quote(name)} is a root`,
    span,
  );
}

/** The first equation that holds exactly one free parameter of `ring`, whose constants are `field`. */
export function nextRoot<K>(
  field: Coefficients<unknown>,
  ring: Coefficients<K>,
  equations: readonly Equation<K>[],
  budget: Budget,
): Determined | undefined {
  const known = field.parameters.size;
  const names = [...ring.parameters.keys()];
  for (const { span, difference } of equations) {
    const { above } = ring.expand(difference);
    const free = names.flatMap((_, i) => (i >= known && above.some(({ exponents }) => exponents[i] > 0) ? [i] : []));
    if (free.length !== 1) continue;
    const [index] = free;
    const name = names[index];
    if (field.name === 'ZZ')
      throw new InputError(
        `${quote(name)} has no value, and a root can be adjoined only to a field; give it one with "set", or use QQ or GF(p)`,
        span,
      );
    const degree = above.reduce((most, { exponents }) => Math.max(most, exponents[index]), 0);
    requireModestDegree(field, degree, span);
    const byDegree = Array.from({ length: degree + 1 }, (): ScalarTerm[] => []);
    for (const term of above)
      byDegree[term.exponents[index]].push({ ...term, exponents: term.exponents.slice(0, known) });
    const minimal = new UnivariateRing(field, budget).monic(byDegree.map((terms) => sumOf(field, terms)));
    requireIrreducible(field, { name, minimal }, span, budget);
    return { name, minimal };
  }
  return undefined;
}
