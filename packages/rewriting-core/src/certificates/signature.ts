import type { CertifiedTheory } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import type { System } from '../system/system.ts';
import { arityOf } from '../terms/arguments.ts';
import { isBuiltIn, kindOfProduct } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';

/** The fields of a certificate that say how words are built, where that is not as in format 1. */
export function signatureData<K>({
  words,
  algebra,
}: System<K>): Pick<CertifiedTheory, 'product' | 'arities' | 'indexed'> {
  const { alphabet } = words;
  const multiplication = multiplicationOf(words.signature);
  // The kernel would read its monomials as those of a built-in product.
  if (!isBuiltIn(multiplication) && !multiplication.certified)
    throw new InputError(`the verifier does not know the product ${multiplication.name}, so there is no certificate`);
  const product = multiplication.certified?.as ?? kindOfProduct(multiplication);
  const arities = alphabet.operators
    .map((operator) => ({ name: alphabet.name(operator), arity: arityOf(words, operator) }))
    .filter(({ arity }) => arity > 1);
  const indexed = [
    ...alphabet.operators
      .filter((operator) => alphabet.shape(operator)?.index)
      .map((operator) => alphabet.name(operator)),
    ...(algebra.ring.families?.names ?? []),
  ];
  return {
    ...(product !== 'associative' && { product }),
    ...(arities.length > 0 && { arities }),
    ...(indexed.length > 0 && { indexed }),
  };
}
