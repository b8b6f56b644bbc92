import type { Pacer } from '../base/pacer.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';
import { MODULUS_BOUND } from '../coefficients/packed/residues.ts';
import { isPackable } from '../coefficients/packing.ts';
import { FieldArithmetic } from './field-arithmetic.ts';
import { ModularArithmetic } from './modular-arithmetic.ts';
import { ParametricArithmetic } from './parametric-arithmetic.ts';
import type { PlainWords } from './plain-words.ts';
import { RationalArithmetic } from './rational-arithmetic.ts';
import type { Arithmetic } from './rows.ts';

/** The fastest rows that the field allows. */
export function arithmeticFor<K>(field: Coefficients<K>, words: PlainWords, pacer: Pacer): Arithmetic<K> {
  const { quotients } = field;
  if (quotients && isPackable(quotients.polynomials)) return new ParametricArithmetic(quotients, words, pacer);
  if (field.parameters.size > 0 || field.characteristic >= MODULUS_BOUND)
    return new FieldArithmetic(field, words, pacer);
  return field.characteristic === 0n
    ? new RationalArithmetic(field, words, pacer)
    : new ModularArithmetic(field, words, pacer);
}
