import { InputError } from '../work/errors.ts';
import { type Coefficients, exactInteger, expandedConstant, withoutParameters } from './coefficients.ts';

/** Miller-Rabin with these bases is exact below 2^64. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];
const MODULUS_BOUND = 1n << 64n;
/** Below this, a product of two residues is exact in a double. */
const SMALL_MODULUS_BOUND = 1n << 26n;

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let n = exponent, square = base; n > 0n; n >>= 1n, square = (square * square) % modulus)
    if (n & 1n) result = (result * square) % modulus;
  return result;
}

export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  if (WITNESSES.some((p) => n % p === 0n)) return WITNESSES.includes(n);
  return WITNESSES.every((base) => {
    let exponent = n - 1n;
    for (; exponent % 2n === 0n; exponent /= 2n) if (powerModulo(base, exponent / 2n, n) === n - 1n) return true;
    return powerModulo(base, exponent, n) === 1n;
  });
}

/** A residue from 0 to p - 1: a `number` for a small modulus, else a `bigint`. */
export type Residue = number | bigint;

/** The field GF(p), for a prime below 2^64. Residues print between -p/2 and p/2. */
export function primeField(modulus: number | bigint): Coefficients<Residue> {
  const p = BigInt(modulus);
  if (p >= MODULUS_BOUND) throw new InputError('the modulus must be a prime below 2^64');
  if (!isPrime(p)) throw new InputError(`the modulus ${p} is not prime`);
  const small = p < SMALL_MODULUS_BOUND;
  const q = Number(p);
  const fromInteger = (n: bigint): Residue => (small ? Number(((n % p) + p) % p) : ((n % p) + p) % p);
  const sub = (a: Residue, b: Residue): Residue =>
    small ? (Number(a) - Number(b) + q) % q : fromInteger(BigInt(a) - BigInt(b));
  const zero = fromInteger(0n);
  const name = `GF(${p})`;
  const canonical = (a: Residue): Residue =>
    small && typeof a === 'number' && a > 0 && a < q && Number.isInteger(a) ? a : fromInteger(exactInteger(name, a));
  return {
    ...withoutParameters(zero, fromInteger(1n)),
    name,
    characteristic: p,
    fromInteger,
    canonical,
    add: (a, b) => (small ? (Number(a) + Number(b)) % q : (BigInt(a) + BigInt(b)) % p),
    mul: (a, b) => (small ? (Number(a) * Number(b)) % q : (BigInt(a) * BigInt(b)) % p),
    sub,
    neg: (a) => sub(zero, a),
    equals: (a, b) => a === b,
    inverse: (a) => (canonical(a) === zero ? undefined : fromInteger(powerModulo(BigInt(a), p - 2n, p))),
    expand: (a) => {
      const n = BigInt(canonical(a));
      return expandedConstant(2n * n > p ? n - p : n, 1n);
    },
  };
}
