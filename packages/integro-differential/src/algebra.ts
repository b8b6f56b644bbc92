import {
  atWeight,
  type Polynomial,
  type QuotientAlgebra,
  quotientAlgebra,
  type Theory,
  type WeightOptions,
} from '@shirshov/rewriting-core';
import { differentialRotaBaxter } from './differential-rota-baxter.ts';
import { commutativeIntegroDifferential, integroDifferential } from './repaired.ts';

type Operator = (f: Polynomial<unknown>) => Polynomial<unknown>;

/** A quotient algebra with its derivation `d`, its integral `P` and its evaluation `E` at hand. */
export interface DifferentialRotaBaxterAlgebra extends QuotientAlgebra {
  readonly d: Operator;
  readonly P: Operator;
  /** The evaluation f - P(d(f)). It is multiplicative exactly when integration by parts holds. */
  readonly E: Operator;
}

function algebraOf(theory: Theory, options: WeightOptions): DifferentialRotaBaxterAlgebra {
  const quotient = quotientAlgebra(atWeight(theory, options));
  const { d, P } = quotient.operators;
  return { ...quotient, d, P, E: (f) => quotient.sub(f, P(d(f))) };
}

/** The free differential Rota-Baxter algebra, on the Rota-Baxter words over ΔX, or over Δ_nX with `truncate: n`. */
export const differentialRotaBaxterAlgebra = (options: WeightOptions = {}): DifferentialRotaBaxterAlgebra =>
  algebraOf(differentialRotaBaxter, options);

/** The free integro-differential algebra, on the basis of docs/repaired-basis.md. */
export const integroDifferentialAlgebra = (
  options: Omit<WeightOptions, 'truncate'> = {},
): DifferentialRotaBaxterAlgebra => algebraOf(integroDifferential, options);

/** The free commutative integro-differential algebra, on the basis of docs/commutative-basis.md. */
export const commutativeIntegroDifferentialAlgebra = (
  options: Omit<WeightOptions, 'truncate' | 'commutative'> = {},
): DifferentialRotaBaxterAlgebra => algebraOf(commutativeIntegroDifferential, options);
