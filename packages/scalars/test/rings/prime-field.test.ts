import { expect, test } from 'vitest';
import { InputError, primeField } from '../../src/index.ts';

test('a prime field needs a prime', () => {
  const accepts = (n: number | bigint) => {
    try {
      return primeField(n).characteristic === BigInt(n);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const upTo = (n: number) => [...Array(n).keys()];
  const primes = upTo(2100).filter((n) => n > 1 && upTo(n).every((d) => d < 2 || n % d !== 0));
  expect(upTo(2100).filter(accepts)).toEqual(primes);
  // Strong pseudoprimes to the first four and the first nine prime bases, and a prime that is too large.
  expect([151n * 751n * 28351n, 149491n * 747451n * 34233211n, 2n ** 89n - 1n].filter(accepts)).toEqual([]);
});
