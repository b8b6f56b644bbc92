import { denominatorOf, whereVanishes } from '@shirshov/scalars';
import type { SchematicAlgebra } from '../exponents/algebra.ts';
import type { Law } from './proof.ts';

/** The scalars that must not vanish if a law is to have a value at all exponents; nothing if that is not known. */
export function divisorsOf<K>({ scalars }: SchematicAlgebra<K>, { exponents, rhs, rule }: Law<K>): K[] | undefined {
  const divisors: K[] = [];
  const ranges = exponents.map((name) => ({ name, least: 0 }));
  for (const { above, below } of rhs.map(({ coefficient }) => coefficient)) {
    for (const factor of below) {
      const vanishing = whereVanishes(scalars, factor, ranges);
      if (vanishing.kind === 'never') divisors.push(...vanishing.assumes);
      // The author of a rule is told that its parameters are taken to be generic. A lemma may not add to that.
      else if (vanishing.kind !== 'generic' || rule === undefined) return undefined;
    }
    for (const { coefficient, growths } of [above, ...below].flat())
      for (const a of [coefficient, ...growths.map(({ ratio }) => ratio)])
        divisors.push(...denominatorOf(scalars.ring, a));
  }
  return divisors;
}
