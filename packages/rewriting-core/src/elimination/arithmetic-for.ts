import type { Pacer } from '../base/pacer.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';
import { FieldArithmetic } from './field-arithmetic.ts';
import { MODULUS_BOUND, ModularArithmetic } from './modular-arithmetic.ts';
import type { PlainWords } from './plain-words.ts';
import { RationalArithmetic } from './rational-arithmetic.ts';
import type { Arithmetic } from './rows.ts';

/** The fastest rows that the field allows. */
export function arithmeticFor<K>(field: Coefficients<K>, words: PlainWords, pacer: Pacer): Arithmetic<K> {
  if (field.parameters.size > 0 || field.characteristic >= MODULUS_BOUND)
    return new FieldArithmetic(field, words, pacer);
  return field.characteristic === 0n
    ? new RationalArithmetic(field, words, pacer)
    : new ModularArithmetic(field, words, pacer);
}
