import { expect, test } from 'vitest';
import { compile, parseTheory } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const THEORY = 'integro-differential';

test('integrate exits by the remainder, and its certificate is valid', async () => {
  expect((await shirshov('integrate', "x*x'")).exit).toBe(1);
  const certificate = file('integral.json', '');
  const found = await shirshov('integrate', "x*x'", '--commutative', '--certificate', certificate);
  expect(found.exit).toBe(0);
  expect((await shirshov('verify', certificate)).exit).toBe(0);
});

test('integrate says so when lambda in the expression is taken for 0', async () => {
  const notes = async (...words: string[]) => (await shirshov('integrate', ...words)).err;
  expect(await notes("λ*x'", '--parameters', 'λ')).toContain('lambda is the weight');
  expect(await notes("λ*x'", '--set', 'lambda=lambda')).not.toContain('weight');
  expect(await notes("x'")).not.toContain('weight');
});

test('--evaluation writes E in each verb, and uses no law that the theory lacks', async () => {
  const result = async (theory: string, text: string) => (await json('reduce', theory, text, '--evaluation')).result;
  expect(await result(THEORY, 'P(E(x*y)*z)')).toBe('E(x)*E(y)*P(z)');
  expect(await result('differential-rota-baxter', 'P(E(x*y)*z)')).toBe('P(E(x*y)*z)');
  expect(await result(THEORY, "P(x'*y')")).toBe("P(x'*y')");
  expect((await json('equal', THEORY, 'x', "P(x')", '--evaluation')).difference).toBe('E(x)');
  expect((await json('integrate', "(x - P(x'))*y", '--evaluation')).integral).toBe('E(x)*P(y)');
  expect((await shirshov('reduce', 'rota-baxter', 'P(x)', '--evaluation')).exit).toBe(2);
});

const extension = (text: string) => compile(parseTheory(`extends ${THEORY}\n${text}`, 'extension'));

test('∫ is P, unless the theory declares it', () => {
  const system = extension('relation ∫(e) = e - 1\ngenerators e, f, g');
  expect(String(system.parse("∫(f'*∫(g)) + g∫f"))).toBe("P(f'*P(g)) + g*P(f)");
  expect(String(system.parse('\\int f + \\int\\left(g\\right) d(f)'))).toBe("P(g)*f' + P(f)");
  expect(String(extension('operators ∫').parse('∫(f)'))).toBe('int(f)');
  expect(String(extension('generators ∫, f').parse('∫ f'))).toBe('int*f');
});

test.each([
  ['∫f g', /put the integrand in parentheses/],
  ["\\int f'", /put the integrand in parentheses/],
  ['∫(f) dx', /leave out a differential/],
  ['\\int(f)\\,\\mathrm{d}t', /leave out a differential/],
  ['\\int_0^x(f)', /takes no bounds/],
  ['∫₀(f)', /takes no bounds/],
])('%s is refused with the cure', (text, cure) => expect(() => extension('').parse(text)).toThrow(cure));
