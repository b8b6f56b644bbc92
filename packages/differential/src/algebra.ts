import {
  atWeight,
  type Polynomial,
  type QuotientAlgebra,
  quotientAlgebra,
  type WeightOptions,
} from '@shirshov/rewriting-core';
import { differential } from './theory.ts';

/** A quotient algebra with its derivation `d` at hand. */
export interface DifferentialAlgebra extends QuotientAlgebra {
  readonly d: (f: Polynomial<unknown>) => Polynomial<unknown>;
}

/** The free differential algebra: noncommutative polynomials in ΔX, or in Δ_nX with `truncate: n`. */
export function differentialAlgebra(options: WeightOptions = {}): DifferentialAlgebra {
  const quotient = quotientAlgebra(atWeight(differential, options));
  return { ...quotient, d: quotient.operators.d };
}

/** The differential polynomials: the free commutative differential algebra. */
export const differentialPolynomialAlgebra = (options: Omit<WeightOptions, 'commutative'> = {}): DifferentialAlgebra =>
  differentialAlgebra({ ...options, commutative: true });
