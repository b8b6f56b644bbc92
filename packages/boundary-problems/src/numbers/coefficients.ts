import type { Coefficients } from '@shirshov/rewriting-core';
import type { Constant, Numbers } from './numbers.ts';

/** The constants as scalars for the core. One that is not rational expands to a single name, which `print` gives. */
export function coefficientsOf(numbers: Numbers, print: (c: Constant) => string): Coefficients<Constant> {
  return {
    name: 'QQ',
    characteristic: 0n,
    parameters: new Map(),
    zero: numbers.zero,
    one: numbers.one,
    add: (a, b) => numbers.add(a, b),
    sub: (a, b) => numbers.sub(a, b),
    mul: (a, b) => numbers.mul(a, b),
    neg: (a) => numbers.neg(a),
    equals: (a, b) => numbers.equals(a, b),
    isZero: (a) => numbers.isZero(a),
    fromInteger: (n) => numbers.fromInteger(n),
    inverse: (a) => (numbers.isZero(a) ? undefined : numbers.inverse(a)),
    expand: (a) => {
      if (numbers.isZero(a)) return { above: [] };
      const algebraic = numbers.algebraic(a);
      const ratio = algebraic && numbers.tower.rational(algebraic);
      if (ratio !== undefined) return { above: [{ ...ratio, exponents: [] }] };
      return { above: [{ numerator: 1n, denominator: 1n, exponents: [1] }], names: [print(a)] };
    },
    commonZeros: (values) => values.filter((a) => !numbers.isZero(a)),
    nonVanishing: (divisors) => divisors.filter((a) => numbers.hasParameters(a)),
  };
}
