import { expect, test } from 'vitest';
import { residues } from '../src/traces/domains.ts';

// The last is the greatest prime that is held in floating point.
test.each([2, 32003, 67108859])('a long sum of products modulo %i is that of the integers', (p) => {
  const { zero, addProduct, isZero, lowest, mul } = residues(BigInt(p));
  let [sum, exact] = [zero, 0n];
  for (let i = 0; i < 200; i++) {
    const [a, b] = [p - 1 - (i % p), p - 1 - ((i * i) % p)];
    sum = addProduct(sum, a, b);
    exact = (exact + BigInt(a) * BigInt(b)) % BigInt(p);
    expect(mul(a, b)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(p)));
    expect(lowest([sum], 1).values).toEqual([Number(exact)]);
    expect(lowest([sum], p - 1).values).toEqual([(p - Number(exact)) % p]);
    expect(isZero(sum)).toBe(exact === 0n);
    expect(isZero(addProduct(sum, p - 1, Number(exact)))).toBe(true);
  }
});
