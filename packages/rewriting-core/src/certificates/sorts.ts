import type { CertifiedTheory, Claim, SortsData } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import type { Sorts } from '../terms/signature.ts';
import { SCALAR } from '../terms/sorts.ts';

function beyondTheKernel(theory: CertifiedTheory): string | undefined {
  const { indexed, exponents, bases = [] } = theory;
  if (indexed?.length) return 'indices';
  if (exponents?.length) return 'exponents';
  const isCode = [...bases, theory].some(({ families, order }) => families?.length || (order && 'name' in order));
  return isCode ? 'code' : undefined;
}

/** The theory with its sorts. Without them a certificate would speak of another algebra, so it has them or is refused. */
export function sortedTheory(
  claim: Claim,
  theory: CertifiedTheory,
  sorts: Sorts,
  letters: SortsData['letters'],
): CertifiedTheory {
  const hasFunctional = [...sorts.operators.values()].some(({ to }) => to === SCALAR);
  if (sorts.arbitrary.size > 0 ? claim.kind !== 'proved' : hasFunctional)
    throw new InputError('with a functional or an arbitrary sort, only a proof over any algebra has a certificate');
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
