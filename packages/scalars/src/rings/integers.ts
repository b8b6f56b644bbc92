import { euclidsSteps } from './vector-euclid.ts';

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEADING_BITS = 48;
/** Above this, Lehmer's steps are faster on digits in doubles. */
const LONG = 1n << 640n;
const INT32 = 2 ** 31 - 1;

const SHARED = 2 ** 16;
const shared = new Array<bigint | undefined>(2 * SHARED);

/** `BigInt`, without an allocation for small arguments. */
export function sharedBigInt(n: number): bigint {
  if (n >= SHARED || n < -SHARED) return BigInt(n);
  const at = (n + SHARED) | 0;
  shared[at] ??= BigInt(n);
  return shared[at];
}

/** For safe integers. */
export function smallGcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = Math.abs(b);
  while (x > INT32 || y > INT32) {
    if (y === 0) return x;
    const rest = x % y;
    x = y;
    y = rest;
  }
  // The remainder of two doubles is a call, and that of two integers is an instruction.
  let m = x | 0;
  let n = y | 0;
  while (n !== 0) {
    const rest = (m % n) | 0;
    m = n;
    n = rest;
  }
  return m;
}

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

/** Lehmer's algorithm: Euclid's runs on the leading bits in doubles, and many steps are applied at once. */
export function gcd(m: bigint, n: bigint): bigint {
  let x = magnitude(m);
  let y = magnitude(n);
  if (x < y) [x, y] = [y, x];
  while (y > LONG) {
    const rest = x % y;
    [x, y] = rest > LONG ? euclidsSteps(y, rest).map(magnitude) : [y, rest];
    if (x < y) [x, y] = [y, x];
  }
  let bits = y > SAFE ? 4 * x.toString(16).length : 0;
  while (y > SAFE) {
    let top = Number(x >> BigInt(bits - LEADING_BITS));
    while (top < 2 ** (LEADING_BITS - 4)) {
      bits -= LEADING_BITS - Math.ceil(Math.log2(top + 1));
      top = Number(x >> BigInt(bits - LEADING_BITS));
    }
    let next = Number(y >> BigInt(bits - LEADING_BITS));
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    while (next + c !== 0 && next + d !== 0) {
      const quotient = Math.floor((top + a) / (next + c));
      if (quotient !== Math.floor((top + b) / (next + d))) break;
      const nextC = a - quotient * c;
      const nextD = b - quotient * d;
      const rest = top - quotient * next;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      top = next;
      next = rest;
    }
    const rest = b === 0 ? x % y : BigInt(c) * x + BigInt(d) * y;
    x = b === 0 ? y : BigInt(a) * x + BigInt(b) * y;
    y = rest;
  }
  return y === 0n ? x : BigInt(smallGcd(Number(y), Number(x % y)));
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);
