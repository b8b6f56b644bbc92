import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratch, shirshov } from '../../shirshov/test/support/command.ts';

const file = scratch();

/** The lines of the theorem's statement after the first, without the quotation marks of names. */
async function statement(...args: string[]): Promise<string[]> {
  const lean = file('out.lean');
  expect(await shirshov(...args, '--lean', lean)).toMatchObject({ exit: 0 });
  const text = /^theorem equality .*\n([\s\S]*?) :=\n {2}let reading/m.exec(readFileSync(lean, 'utf8'))?.[1] ?? '';
  return text.split('\n').map((line) => line.replace(/[«»]/g, '').trim());
}

function theory(text: string): string {
  const path = file('own.theory');
  writeFileSync(path, text);
  return path;
}

describe('the theorem of an equality', () => {
  it('assumes the axioms of an integro-differential algebra, and states the question as it was asked', async () => {
    const lines = await statement('equal', 'integro-differential', 'E(x*y)', 'E(x)*E(y)');
    expect(lines.filter((line) => !line.startsWith('--')).slice(4)).toEqual([
      '(leibniz : ∀ u v : A, d (u * v) = lambda • (d u * d v) + u * d v + d u * v)',
      '(unit : d (1 : A) = (0 : A))',
      '(section : ∀ u : A, d (P u) = u)',
      '(parts1 : ∀ u v : A, P (d u * P v) = u * P v - P (u * v) - lambda • P (d u * v))',
      '(parts2 : ∀ u v : A, P (P u * d v) = P u * v - P (u * v) - lambda • P (u * d v)) :',
      'let E (u : A) : A := u - P (d u);',
      'E (x * y) = E x * E y',
    ]);
  });

  it.each([
    ['D(u*v) -> D(u)*v + u*D(v) where u != 1, v != 1', 'D(x*y)', 'is not assumed for u = 1'],
    ['D(u*v) -> D(u)*v + u*D(v) + u*v where u != 1, v != 1\nrelation D(1) -> 0', 'D(x*y)', 'is not assumed for u = 1'],
    ['D(D(u)) -> x', 'D(D(y))', 'is not linear in its variables'],
  ])('assumes only the instances of %s that it uses', async (relation, expression, reason) => {
    const path = theory(`operators D\ngenerators x, y\nvariables u, v\nrelation ${relation}`);
    const text = (await statement('reduce', path, expression)).join('\n');
    expect(text).toContain(reason);
    expect(text).not.toContain('∀');
  });

  it('keeps products of sums and commutators, unless they have very many terms', async () => {
    const plane = theory('product commutative\ngenerators x, y\nrelation x*y = 0');
    expect((await statement('equal', plane, '(x + y)^2 + [x, y]', 'x^2 + y^2')).at(-1)).toBe(
      '(x + y) * (x + y) + (x * y - y * x) = x * x + y * y',
    );
    expect((await statement('equal', plane, '(x + y)^12', 'x^12 + y^12')).at(-1)).toContain('(924 : K) • ');
  });

  it('is refused with the reason for an indexed family', async () => {
    const { exit, err } = await shirshov('reduce', 'rota-baxter-family', 'P_a(x)', '--lean', file('none.lean'));
    expect([exit, err]).toEqual([2, expect.stringContaining('P is an indexed family')]);
  });
});
