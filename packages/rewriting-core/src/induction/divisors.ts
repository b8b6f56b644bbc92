import { type Coefficients, power, type ScalarTerm } from '../coefficients/coefficients.ts';
import type { SchematicAlgebra } from '../exponents/algebra.ts';
import { whereVanishes } from '../exponents/vanishing.ts';
import type { Law } from './proof.ts';

/** The polynomial in the parameters below the bar, up to a constant, if there is one. */
function denominatorOf<K>(ring: Coefficients<K>, a: K): K[] {
  const { below } = ring.expand(a);
  if (below === undefined) return [];
  const parameters = [...ring.parameters.values()];
  const common = below.reduce((product, { denominator }) => product * denominator, 1n);
  const value = ({ numerator, denominator, exponents }: ScalarTerm): K =>
    exponents.reduce(
      (product, e, i) => ring.mul(product, power(ring, parameters[i], BigInt(e))),
      ring.fromInteger((numerator * common) / denominator),
    );
  return [below.reduce((sum, term) => ring.add(sum, value(term)), ring.zero)];
}

/** The scalars that must not vanish if a law is to have a value at all exponents; nothing if that is not known. */
export function divisorsOf<K>({ scalars }: SchematicAlgebra<K>, { exponents, rhs }: Law<K>): K[] | undefined {
  const divisors: K[] = [];
  const ranges = exponents.map((name) => ({ name, least: 0 }));
  for (const { above, below } of rhs.map(({ coefficient }) => coefficient)) {
    for (const factor of below) {
      const vanishing = whereVanishes(scalars, factor, ranges);
      if (vanishing.kind !== 'never') return undefined;
      divisors.push(...vanishing.assumes);
    }
    for (const { coefficient, growths } of [above, ...below].flat())
      for (const a of [coefficient, ...growths.map(({ ratio }) => ratio)])
        divisors.push(...denominatorOf(scalars.ring, a));
  }
  return divisors;
}
