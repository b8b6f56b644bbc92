import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gcd } from '../../src/index.ts';

/** Integers of up to `bits` bits, often just beside a power of two, where rounding and carries go wrong. */
const integers = (bits: number): fc.Arbitrary<bigint> =>
  fc.nat(bits).chain((n) => {
    const power = 1n << BigInt(n);
    return fc.oneof(fc.bigInt(-power, power), fc.constantFrom(power, power - 1n, 1n - power, -power));
  });

describe("Lehmer's gcd", () => {
  it("agrees with Euclid's", () => {
    const euclid = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
    const property = (a: bigint, b: bigint, c: bigint): boolean => gcd(a * c, b * c) === euclid(a * c, b * c);
    fc.assert(fc.property(integers(400), integers(400), integers(400), property), { numRuns: 3000 });
    fc.assert(fc.property(integers(3000), integers(3000), integers(2000), property), { numRuns: 60 });
    let [a, b] = [1n, 1n];
    for (let i = 0; i < 3000; i++) [a, b] = [b, a + b * (i % 500 === 0 ? 2n ** BigInt(20 + i / 500) : 1n)];
    expect(gcd(a * 3n ** 600n, b * 3n ** 600n)).toBe(3n ** 600n);
  });
});
