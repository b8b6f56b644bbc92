export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export const max = (a: bigint, b: bigint): bigint => (a - b > 0n ? a : b);

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** The remainder from 0 to m - 1. */
export const modulo = (a: bigint, m: bigint): bigint => ((a % m) + m) % m;

export const bitLength = (n: bigint): number => abs(n).toString(2).length;

/** The whole part of a root of a number that is not negative, by Newton's method from above. */
export function floorRoot(n: bigint, index: number): bigint {
  if (n < 2n) return n;
  const p = BigInt(index);
  let root = 1n << BigInt(Math.ceil(bitLength(n) / index));
  for (;;) {
    const next = ((p - 1n) * root + n / root ** (p - 1n)) / p;
    if (next >= root) return root;
    root = next;
  }
}

const LARGEST_TRIAL = 20_000n;

/** A positive number as a product of coprime powers. Each base is a prime, except that the last may have only large factors. */
export function primePowers(n: bigint): [base: bigint, exponent: number][] {
  const powers: [bigint, number][] = [];
  let rest = n;
  for (let p = 2n; p * p <= rest && p < LARGEST_TRIAL; p += p === 2n ? 1n : 2n) {
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) exponent++;
    if (exponent > 0) powers.push([p, exponent]);
  }
  return rest > 1n ? [...powers, [rest, 1]] : powers;
}
