import type { Pacer } from '@shirshov/scalars';
import { type Coefficients, isGeneric, isPackable, MODULUS_BOUND, primeField, rationals } from '@shirshov/scalars';
import type { PlainWords } from '../plain-words.ts';
import type { Arithmetic } from '../rows.ts';
import { ExtensionArithmetic } from './extension.ts';
import { FieldArithmetic } from './field.ts';
import { ModularArithmetic } from './modular.ts';
import { ParametricArithmetic } from './parametric.ts';
import { RationalArithmetic } from './rational.ts';
import { SHORT_MODULUS_BOUND, ShortArithmetic } from './short.ts';

/** The fastest rows that the field allows. */
export function arithmeticFor<K>(field: Coefficients<K>, words: PlainWords, pacer: Pacer): Arithmetic<K> {
  const { quotients } = field;
  if (quotients && isPackable(quotients.polynomials)) {
    const packed = new ParametricArithmetic(quotients, words, pacer);
    return field.characteristic < SHORT_MODULUS_BOUND ? new ShortArithmetic(packed, words, pacer) : packed;
  }
  if (field.roots && !isGeneric(field)) {
    const over = <P>(prime: Coefficients<P>): Arithmetic<K> =>
      new ExtensionArithmetic(field, prime, arithmeticFor(prime, words, pacer), words);
    return field.characteristic === 0n ? over(rationals) : over(primeField(field.characteristic));
  }
  if (isGeneric(field) || field.characteristic >= MODULUS_BOUND) return new FieldArithmetic(field, words, pacer);
  return field.characteristic === 0n
    ? new RationalArithmetic(field, words, pacer)
    : new ModularArithmetic(field, words, pacer);
}
