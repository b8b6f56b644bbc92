import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Field } from 'fp-ts/lib/Field.js';
import type { Ring } from 'fp-ts/lib/Ring.js';
import { InputError } from '../work/errors.ts';
import type { Multivariate, MultivariateRing } from './multivariate.ts';

/** A rational number times a monomial in the parameters. The denominator is positive. */
export interface ScalarTerm {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponents: readonly number[];
}

/** A scalar written out, greatest term first. Zero has no term above the bar. */
export interface ExpandedScalar {
  readonly above: readonly ScalarTerm[];
  /** Absent when the scalar is a polynomial in the parameters. */
  readonly below?: readonly ScalarTerm[];
  /** What the exponents count, if that is not the ring's `parameters`: the members of a family, such as `lambda_{ab}`. */
  readonly names?: readonly string[];
}

/** A letter that a scalar depends on, by its number in an alphabet. */
export type Letter = number;

/**
 * @internal How scalars depend on the variables of a pattern.
 *
 * Law: `substitute` is a ring homomorphism, which fixes the scalars without such letters.
 */
export interface Dependence<K> {
  readonly letters: (a: K) => readonly Letter[];
  readonly substitute: (a: K, valueFor: (letter: Letter) => readonly Letter[] | undefined) => K;
}

/** How scalars are quotients of polynomials in the free parameters: coprime, and with a monic denominator. */
export interface Quotients<K> {
  readonly polynomials: MultivariateRing<unknown>;
  readonly parts: (a: K) => [numerator: Multivariate<unknown>, denominator: Multivariate<unknown>];
  readonly of: (numerator: Multivariate<unknown>, denominator: Multivariate<unknown>) => K;
}

/** A parameter that is an algebraic number. */
export interface Root {
  readonly name: string;
  /** Its minimal polynomial over the field of the roots before it, in those and itself. */
  readonly polynomial: readonly ScalarTerm[];
}

/** The irreducible variety on which some parameters lie. */
export interface Variety<K> {
  /** The reduced Gröbner basis of its ideal over the field of the roots, for the degree reverse lexicographic order. */
  readonly equations: readonly (readonly ScalarTerm[])[];
  /** The parameters that occur in the equations, other than roots. */
  readonly parameters: readonly string[];
  /** As a plain polynomial, what `expand` writes below the bar is a constant times a product of powers of these. */
  readonly divisorsOf: (a: K) => K[];
}

/**
 * An integral domain with exact arithmetic.
 *
 * Laws: those of a commutative `Ring`; `mul(a, inverse(a))` is `one` where the inverse exists; equal scalars expand alike,
 * except for quotients on a `variety`.
 */
export interface Coefficients<K> extends Ring<K>, Eq<K> {
  /** The ring of constants, as a theory file names it: `ZZ`, `QQ` or `GF(p)`. */
  readonly name: string;
  readonly characteristic: bigint;
  /** The symbolic parameters, by name. */
  readonly parameters: ReadonlyMap<string, K>;
  /** The first so many of `parameters` are these algebraic numbers. */
  readonly roots?: readonly Root[];
  /** The equations among the other parameters. Without it they are free. */
  readonly variety?: Variety<K>;
  /** The last so many of `parameters` are families, such as λ_a, and each stands for its member at any index. */
  readonly families?: { readonly names: readonly string[] };
  /** @internal Absent if substitution leaves every scalar as it is. */
  readonly dependence?: Dependence<K>;
  /** @internal Present if the scalars are the polynomials over the field `below`, modulo `minimal`. */
  readonly extension?: { readonly below: Coefficients<unknown>; readonly minimal: readonly unknown[] };
  /** @internal */
  readonly quotients?: Quotients<K>;
  readonly isZero: (a: K) => boolean;
  readonly neg: (a: K) => K;
  readonly fromInteger: (n: bigint) => K;
  /**
   * The one form of `a` that the arithmetic expects: over GF(7), 0 for 7. It throws on what is no scalar of the ring.
   * A ring whose `isZero` and `equals` are right for every value needs none.
   */
  readonly canonical?: (a: K) => K;
  /** `undefined` unless `a` is a unit. */
  readonly inverse: (a: K) => K | undefined;
  readonly expand: (a: K) => ExpandedScalar;
  /** A short list of polynomials in the parameters that vanish together exactly where all `values` do. */
  readonly commonZeros: (values: readonly K[]) => K[];
  /** Polynomials in the parameters that are all non-zero exactly where all `divisors` are defined and non-zero. */
  readonly nonVanishing: (divisors: readonly K[]) => K[];
}

/** The part of `Coefficients` that is the same for every ring without parameters. */
export function withoutParameters<K>(
  zero: K,
  one: K,
): Pick<Coefficients<K>, 'zero' | 'one' | 'parameters' | 'isZero' | 'commonZeros' | 'nonVanishing'> {
  return {
    zero,
    one,
    parameters: new Map(),
    isZero: (a) => a === zero,
    commonZeros: (values) => (values.every((a) => a === zero) ? [] : [one]),
    nonVanishing: () => [],
  };
}

/** For scalars that come from a program. Those that the ring computed are canonical already. */
export const canonical = <K>(ring: Coefficients<K>, a: K): K => (ring.canonical ? ring.canonical(a) : a);

export const notAScalar = (ring: string): InputError => new InputError(`this value is not a scalar of ${ring}`);

/** Any other number than a safe integer may have been rounded, so it is refused. */
export function exactInteger(ring: string, a: unknown): bigint {
  if (typeof a === 'bigint') return a;
  if (typeof a !== 'number') throw notAScalar(ring);
  if (Number.isSafeInteger(a)) return BigInt(a);
  throw new InputError(`the number ${a} may have been rounded; build the scalar with fromInteger and inverse`);
}

export const expandedConstant = (numerator: bigint, denominator: bigint): ExpandedScalar => ({
  above: numerator === 0n ? [] : [{ numerator, denominator, exponents: [] }],
});

export function power<K>(ring: Ring<K>, base: K, exponent: bigint): K {
  let result = ring.one;
  let square = base;
  for (let n = exponent; n > 0n; n >>= 1n) {
    if (n & 1n) result = ring.mul(result, square);
    if (n > 1n) square = ring.mul(square, square);
  }
  return result;
}

/** Whether the scalar changes with an index. */
export const isDependent = <K>(ring: Coefficients<K>, a: K): boolean =>
  ring.dependence !== undefined && ring.dependence.letters(a).length > 0;

/** Whether every scalar but 0 has an inverse. */
export const isField = <K>(ring: Coefficients<K>): boolean => ring.name !== 'ZZ' && ring.families === undefined;

/** Why a scalar has no inverse. */
export function whyNotUnit<K>(ring: Coefficients<K>, a: K): string {
  if (ring.isZero(a)) return ring.characteristic === 0n ? 'division by zero' : `division by zero in ${ring.name}`;
  return isDependent(ring, a)
    ? 'an indexed parameter does not divide, since it may be 0 at some indices only; give it a value with "set"'
    : `only 1 and -1 divide in ${ring.name}; use the field QQ`;
}

export function invert<K>(ring: Coefficients<K>, a: K): K {
  const inverse = ring.inverse(a);
  if (inverse !== undefined) return inverse;
  if (isDependent(ring, a)) throw new InputError(whyNotUnit(ring, a));
  throw new InputError(ring.isZero(a) ? 'division by zero' : `only units divide in ${ring.name}; use the field QQ`);
}

export const scalarOf = <K>(ring: Coefficients<K>, numerator: bigint, denominator: bigint): K =>
  denominator === 1n
    ? ring.fromInteger(numerator)
    : ring.mul(ring.fromInteger(numerator), invert(ring, ring.fromInteger(denominator)));

/** A scalar without parameters, as a quotient of integers. */
export const ratioOf = <K>(ring: Coefficients<K>, a: K): Omit<ScalarTerm, 'exponents'> =>
  ring.expand(a).above[0] ?? { numerator: 0n, denominator: 1n };

/** The value of a polynomial at these scalars, by default the first parameters of the ring. */
export function sumOf<K>(
  ring: Coefficients<K>,
  terms: readonly ScalarTerm[],
  parameters: readonly K[] = [...ring.parameters.values()],
): K {
  return terms.reduce((sum, { numerator, denominator, exponents }) => {
    const number = scalarOf(ring, numerator, denominator);
    const powers = exponents.map((exponent, i) => power(ring, parameters[i], BigInt(exponent)));
    return ring.add(sum, powers.reduce(ring.mul, number));
  }, ring.zero);
}

/** Whether some parameter can vary, so that an answer may fail at special values of it. */
export const isGeneric = <K>(ring: Coefficients<K>): boolean => ring.parameters.size > (ring.roots?.length ?? 0);

/** The coefficients as an fp-ts `Field`. Division by a non-unit throws. */
export const asField = <K>(ring: Coefficients<K>): Field<K> => ({
  ...ring,
  degree: () => 1,
  div: (a, b) => ring.mul(canonical(ring, a), invert(ring, canonical(ring, b))),
  mod: () => ring.zero,
});

/** The polynomial in the parameters below the bar, or no element if there is no bar. */
export function denominatorOf<K>(ring: Coefficients<K>, a: K): K[] {
  const { below } = ring.expand(a);
  return below === undefined ? [] : [sumOf(ring, below)];
}

/** A multiple of `multiple` whose product with a has no parameter below the bar. */
export const clearing = <K>(ring: Coefficients<K>, multiple: K, a: K): K =>
  denominatorOf(ring, ring.mul(multiple, a)).reduce((product, below) => ring.mul(product, below), multiple);
