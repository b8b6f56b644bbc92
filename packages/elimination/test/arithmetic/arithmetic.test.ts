import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Coefficients, ratioOf, scalarOf } from '../../../scalars/src/rings/coefficients.ts';
import { gcd } from '../../../scalars/src/rings/integers.ts';
import { primeField } from '../../../scalars/src/rings/prime-field.ts';
import { rationals } from '../../../scalars/src/rings/rationals.ts';
import { Budget } from '../../../scalars/src/work/budget.ts';
import { Pacer } from '../../../scalars/src/work/pacer.ts';
import { Substitution } from '../../src/rows.ts';
import { Workspace } from '../../src/workspace.ts';

/** Integers of up to `bits` bits, often just beside a power of two, where rounding and carries go wrong. */
const integers = (bits: number): fc.Arbitrary<bigint> =>
  fc.nat(bits).chain((n) => {
    const power = 1n << BigInt(n);
    return fc.oneof(fc.bigInt(-power, power), fc.constantFrom(power, power - 1n, 1n - power, -power));
  });

describe('row arithmetic', () => {
  const WORDS = 4;

  /** Checks the sum of factor * image / denominator over `pairs`, which are repeated to make long sums. */
  function checkSum(p: bigint, pairs: [bigint, bigint[]][], repeats: number, denominator: bigint): void {
    const field = (p === 0n ? rationals : primeField(p)) as Coefficients<unknown>;
    const { words, arithmetic } = new Workspace(1, field, new Pacer(new Budget()));
    const powers = Array.from({ length: WORDS }, (_, n) => words.of(new Array<number>(n).fill(0)));
    const over = (d: bigint, values: readonly bigint[]): unknown[] => values.map((n) => scalarOf(field, n, d));
    const vanishes = (n: bigint): boolean => (p === 0n ? n : n % p) === 0n;
    const terms = pairs
      .filter(([factor]) => !vanishes(factor))
      .map(([factor, values]) => ({ factor, values, image: arithmetic.row(powers, over(denominator, values)) }))
      .flatMap((term) => Array.from({ length: repeats }, () => term));
    const substitution = new Substitution();
    for (const { image } of terms) substitution.images.push(image);
    const factors = arithmetic.row(
      terms.map(() => 0),
      over(
        1n,
        terms.map(({ factor }) => factor),
      ),
    );
    const sum = arithmetic.substitute(factors, substitution);
    for (const [n, word] of powers.entries()) {
      const expected = terms.reduce((total, { factor, values }) => total + factor * values[n], 0n);
      const index = sum.words.subarray(sum.start, sum.end).indexOf(word);
      expect(index < 0).toBe(vanishes(expected));
      if (index < 0) continue;
      const term = ratioOf(field, arithmetic.coefficient(sum, sum.start + index));
      expect(vanishes(term.numerator * denominator - expected * term.denominator)).toBe(true);
      expect(gcd(term.numerator, term.denominator)).toBe(1n);
    }
  }

  it.each([
    [0n, 28],
    [0n, 62],
    [0n, 130],
    [0n, 1100],
    [67108859n, 28],
    [4294967291n, 34],
  ])('is exact in characteristic %d with integers of %d bits', (p, bits) => {
    const pair = fc.tuple(integers(bits), fc.array(integers(bits), { minLength: WORDS, maxLength: WORDS }));
    const repeats = fc.constantFrom(1, 1, 2, 40, 40, 40, 40, 3000);
    const denominators = fc.constantFrom(1n, 6n, 3n ** 40n);
    fc.assert(fc.property(fc.constant(p), fc.array(pair, { maxLength: 3 }), repeats, denominators, checkSum));
  });
});
