// What it takes to put values for the symbols that stand for exponents, and to tell that a divisor never vanishes.

import { ONE, type Ratio, type Scalar, type Scalars, type Terms } from '../basic/scalars.ts';

/** The numerator, and the factors of the denominator. */
const polynomialsOf = ({ assumptions }: Scalars, { above, below }: Scalar): Terms[] => [
  above,
  ...assumptions.filter((_, i) => below[i] > 0),
];

/** Whether it has an inverse when the free parameters are indeterminates. */
export function isUnit(scalars: Scalars, { above }: Scalar): boolean {
  if (scalars.field === 'ZZ' && [...above.keys()].some((monomial) => monomial > 0n)) return false;
  return above.size > 0 && scalars.leadInverse(above).size > 0;
}

/** Whether a free parameter occurs, above or below. */
export function hasParameter(scalars: Scalars, a: Scalar): boolean {
  const isFree = (monomial: bigint): boolean =>
    BigInt.asUintN(64 * scalars.declared, monomial) >> scalars.rootBits > 0n;
  return polynomialsOf(scalars, a).some((f) => [...f.keys()].some(isFree));
}

export function equal(scalars: Scalars, a: Scalar, b: Scalar): boolean {
  return scalars.add(a, scalars.mul(scalars.integer(-1n), b)).above.size === 0;
}

/** The positions past the declared parameters that occur, above or below. */
export function positionsIn(scalars: Scalars, a: Scalar): number[] {
  return polynomialsOf(scalars, a).flatMap((f) => scalars.membersIn({ above: f, below: [] }));
}

/** The terms of the numerator, each as its part in the declared parameters and the powers at the other positions. */
export function termsOf(scalars: Scalars, { above }: Scalar): [Scalar, [number, bigint][]][] {
  return [...above].map(([monomial, ratio]) => [
    { above: new Map([[BigInt.asUintN(64 * scalars.declared, monomial), ratio]]), below: [] },
    scalars.powersIn(monomial),
  ]);
}

/** Puts scalars at the positions past the declared parameters. No divisor may become zero by scalars. */
export function mapped(scalars: Scalars, a: Scalar, image: (position: number) => Scalar | undefined): Scalar {
  const raised = ([i, times]: [number, bigint]): Scalar =>
    scalars.power(image(i) ?? scalars.parameter(i, 1n), Number(times));
  const value = (above: Terms): Scalar =>
    termsOf(scalars, { above, below: [] })
      .map(([first, powers]) => powers.map(raised).reduce((s, t) => scalars.mul(s, t), first))
      .reduce((s, t) => scalars.add(s, t), scalars.integer(0n));
  return a.below.reduce(
    (s, times, i) =>
      times === 0 ? s : scalars.mul(s, scalars.power(scalars.reciprocal(value(scalars.assumptions[i])), times)),
    value(a.above),
  );
}

/** Its sign over QQ, with n/d for each free parameter and 1 for any other symbol; or no number, if it has no such value. */
export function signAt(scalars: Scalars, a: Scalar, [n, d]: Ratio): number {
  const sign = (f: Terms): number => {
    const sum = new Map<bigint, Ratio>();
    for (const [monomial, [p, q]] of f) {
      if (scalars.isBound(monomial)) return Number.NaN;
      const powers = scalars.powersIn(BigInt.asUintN(64 * scalars.declared, monomial), 0);
      const degree = powers.reduce((total, [, times]) => total + times, 0n);
      scalars.spend(Number(degree));
      scalars.addMultiple(sum, ONE, 0n, [p * n ** degree, q * d ** degree]);
    }
    return Math.sign(Number(sum.get(0n)?.[0] ?? 0n));
  };
  if (scalars.field !== 'QQ') return Number.NaN;
  return a.below.reduce((s, times, i) => s * (sign(scalars.assumptions[i]) || Number.NaN) ** times, sign(a.above));
}
