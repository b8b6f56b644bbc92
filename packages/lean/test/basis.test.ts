import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratch, shirshov } from '../../shirshov/test/support/command.ts';

const file = scratch();
const own = (name: string): string => fileURLToPath(new URL(`theories/${name}.theory`, import.meta.url));

/** The theory's part of the file, on one line. Lean cannot notice that a true theorem is about other rules. */
async function stated(theory: string): Promise<string> {
  const lean = file('basis.lean');
  expect((await shirshov('check', theory, '--lean', lean)).exit).toBe(0);
  const text = readFileSync(lean, 'utf8');
  return text.slice(text.indexOf('namespace Theory')).replace(/[«»]/g, '').replace(/\s+/g, ' ');
}

describe('the statement of a basis theorem', () => {
  it('has the rules of the theory, with their conditions', async () => {
    const text = await stated('differential');
    expect(text).toContain(
      '{ left := d (u * v), right := [(lambda, d u * d v), (1, d u * v), (1, u * d v)], nonEmpty := [0, 1] }',
    );
    expect(text).toContain('{ left := d .one, right := [] }');
    expect(text).toContain('(lambda : K) (X : Type) : IsBasis true (instances true (rules K lambda) X)');
  });

  it('says what is invertible, and whether there is a unit', async () => {
    const text = await stated('differential-type');
    expect(text).toContain('((b ^ 2 - b) * inverse, u * v)');
    expect(text).toContain('(inverts : c * inverse = 1) (X : Type) : IsBasis false (instances false');
  });

  it('brings all denominators to powers of one', async () => {
    const text = await stated(own('denominators'));
    const denominator = /\(inverts : (.*?) \* inverse = 1\)/.exec(text)?.[1] ?? '';
    const coefficient = /\(1, P \(u \* P v\)\), \((.*?), P \(u \* v\)\)\]/.exec(text)?.[1] ?? '';
    const value = (formula: string, ...values: number[]): number =>
      new Function('a', 'b', 'inverse', `return ${formula.replace(/(\w+|\([^()]*\)) \^ (\d+)/g, '($1 ** $2)')}`)(
        ...values,
      );
    for (const [a, b] of [
      [1, 1],
      [-2, 3],
      [5, -4],
    ])
      expect(value(coefficient, a, b, 1 / value(denominator, a, b))).toBeCloseTo(
        1 / 6 - (a / (2 * b + 1)) ** 2 + 3 / a,
        9,
      );
  });

  it('has the characteristic as a hypothesis', async () =>
    expect(await stated(own('characteristic'))).toContain('(characteristic : (3 : K) = 0) (X : Type) : IsBasis'));

  it('leaves out exactly the instances whose two sides are equal', async () => {
    expect(await stated('differential-type-left')).toContain('nonEmpty := [1, 0] }');
    const lefts = (await stated(own('trivial-case'))).split('What follows')[0].match(/(?<=left := )[^,]*/g);
    expect(lefts).toEqual(['P u * Q v * R .one', 'P u * Q .one * R .one', 'P .one * Q v * R .one']);
  });
});
