import type { CertifiedTheory, SortsData } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import type { Sorts } from '../terms/signature.ts';

function beyondTheKernel(theory: CertifiedTheory): string | undefined {
  const { indexed, exponents, bases = [] } = theory;
  if (indexed?.length) return 'indices';
  if (exponents?.length) return 'exponents';
  const isCode = [...bases, theory].some(({ families, order }) => families?.length || (order && 'name' in order));
  return isCode ? 'code' : undefined;
}

/** The theory with its sorts. Without them a certificate would speak of another algebra, so it has them or is refused. */
export function sortedTheory(theory: CertifiedTheory, sorts: Sorts, letters: SortsData['letters']): CertifiedTheory {
  const beyond = beyondTheKernel(theory);
  if (beyond)
    throw new InputError(`the verifier does not take sorts together with ${beyond}, so there is no certificate`);
  const { order, relations, ...signature } = theory;
  return {
    ...signature,
    sorts: {
      names: sorts.names,
      unital: [...sorts.unital],
      products: sorts.products.map(([left, right, result]) => ({ left, right, result })),
      operators: [...sorts.operators].map(([name, { from, to }]) => ({ name, from, to })),
      letters,
    },
    ...(sorts.arbitrary.size > 0 && { arbitrary: [...sorts.arbitrary] }),
    ...(order && { order }),
    relations,
  };
}
