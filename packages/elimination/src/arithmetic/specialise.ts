import {
  type Coefficients,
  isGeneric,
  isPackable,
  type Multivariate,
  power,
  primeField,
  type Residue,
  ratioOf,
} from '@shirshov/scalars';

/** Products of residues stay so far below 2^53 that long sums of them are exact. */
const PRIME = 1_048_573n;

/** A ring homomorphism onto a prime field, from the local ring of the scalars at which it is defined. */
export interface Specialisation<K> {
  readonly field: Coefficients<Residue>;
  image(scalar: K): Residue | undefined;
}

/** For ℚ and for fields of free parameters, which are given arbitrary but fixed values. */
export function specialisationOf<K>(source: Coefficients<K>): Specialisation<K> | undefined {
  const { quotients, characteristic } = source;
  const isFree = quotients !== undefined && isPackable(quotients.polynomials);
  if (!isFree && (characteristic !== 0n || source.roots || isGeneric(source))) return undefined;
  const field = primeField(characteristic || PRIME);
  const quotient = (a: Residue | undefined, b: Residue | undefined): Residue | undefined => {
    const inverse = b === undefined ? undefined : field.inverse(b);
    return a === undefined || inverse === undefined ? undefined : field.mul(a, inverse);
  };
  const constant = <G>(ground: Coefficients<G>, scalar: G): Residue | undefined => {
    const { numerator, denominator } = ratioOf(ground, scalar);
    return quotient(field.fromInteger(numerator), field.fromInteger(denominator));
  };
  if (!isFree) return { field, image: (scalar) => constant(source, scalar) };
  const { ground, arity } = quotients.polynomials;
  const point = Array.from({ length: arity }, (_, i) => field.fromInteger(48_271n ** BigInt(i + 3) % 2_147_483_647n));
  const valueAt = (f: Multivariate<unknown>): Residue | undefined => {
    let sum = field.zero;
    for (const { coefficient, exponents } of f) {
      const factor = constant(ground, coefficient);
      if (factor === undefined) return undefined;
      const term = point.reduce((value, x, i) => field.mul(value, power(field, x, BigInt(exponents[i] ?? 0))), factor);
      sum = field.add(sum, term);
    }
    return sum;
  };
  return {
    field,
    image: (scalar) => {
      const [above, below] = quotients.parts(scalar);
      return quotient(valueAt(above), valueAt(below));
    },
  };
}
