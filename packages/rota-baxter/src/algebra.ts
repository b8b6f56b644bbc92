import {
  atWeight,
  type Polynomial,
  type QuotientAlgebra,
  quotientAlgebra,
  type WeightOptions,
} from '@shirshov/rewriting-core';
import { rotaBaxter } from './theory.ts';

/** A quotient algebra with its Rota-Baxter operator `P` at hand. */
export interface RotaBaxterAlgebra extends QuotientAlgebra {
  readonly P: (f: Polynomial<unknown>) => Polynomial<unknown>;
}

/** The free Rota-Baxter algebra. Its elements are combinations of words in which no two brackets are adjacent. */
export function rotaBaxterAlgebra(options: Omit<WeightOptions, 'truncate'> = {}): RotaBaxterAlgebra {
  const quotient = quotientAlgebra(atWeight(rotaBaxter, options));
  return { ...quotient, P: quotient.operators.P };
}

/** The free commutative Rota-Baxter algebra. Its word a*P(b*P(c)) is the tensor a ⊗ b ⊗ c, and its product the mixable shuffle. */
export const mixableShuffleAlgebra = (
  options: Omit<WeightOptions, 'truncate' | 'commutative'> = {},
): RotaBaxterAlgebra => rotaBaxterAlgebra({ ...options, commutative: true });
