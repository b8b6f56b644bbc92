import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, parseTheory } from '../src/index.ts';

const text = readFileSync('examples/theories/integro-differential-operators.theory', 'utf8');
const system = compile(parseTheory(text));
const { words } = system;
const { ring } = system.algebra;

// A polynomial is the list of its coefficients, lowest first.
const number = (n) => ring.fromInteger(BigInt(n));
const over = (a, n) => ring.mul(a, ring.inverse(number(n)));
const total = (list) => list.reduce((a, b) => ring.add(a, b), ring.zero);
const monomial = (n) => [...Array(n).fill(ring.zero), ring.one];
const trimmed = (f) => f.slice(0, f.findLastIndex((c) => !ring.isZero(c)) + 1);

const ACTIONS = {
  x: (f) => [ring.zero, ...f],
  D: (f) => f.slice(1).map((c, i) => ring.mul(c, number(i + 1))),
  I: (f) => [ring.zero, ...f.map((c, i) => over(c, i + 1))],
  E0: (f) => f.slice(0, 1),
  E1: (f) => [total(f)],
};

function apply(operator, f) {
  const sum = [];
  for (const [i, word] of operator.words.entries()) {
    const image = words.symbols(word).reduceRight((g, symbol) => ACTIONS[words.alphabet.name(symbol)](g), f);
    for (const [k, c] of image.entries()) sum[k] = ring.add(sum[k] ?? ring.zero, ring.mul(operator.coefficients[i], c));
  }
  return trimmed(sum);
}

const expectAlike = (expression) => {
  const [written, normal] = [system.parse(expression), system.reduce(expression)];
  for (const n of [0, 1, 2, 5]) expect(apply(normal, monomial(n)), expression).toEqual(apply(written, monomial(n)));
};

test('each relation holds on polynomials, far beyond small exponents', () => {
  const sides = [...text.matchAll(/^relation \w+: (.*) ->/gm)].map(([, lhs]) => lhs);
  expect(sides).toHaveLength(16);
  const at = (n) => sides.map((side) => side.replace('(n + 1)', `${n + 1}`).replace('n', `${n}`));
  for (const lhs of new Set([0, 1, 2, 17, 60].flatMap(at))) {
    expect(system.isIrreducible(system.parse(lhs).words[0])).toBe(false);
    expectAlike(lhs);
  }
});

test('a word and its normal form act alike', () => {
  const factor = fc.constantFrom('x', 'x', 'x^7', 'I', 'I', 'D', 'E0', 'E1');
  fc.assert(fc.property(fc.array(factor, { minLength: 2, maxLength: 8 }), (factors) => expectAlike(factors.join('*'))));
});

test.each([0, 1, 2, 3, 10, 50])("the Green's operator solves u'' = x^%i, as its kernel does", (n) => {
  const u = apply(system.reduce('I*I - x*E1*I*I'), monomial(n));
  expect(trimmed(ACTIONS.D(ACTIONS.D(u)))).toEqual(monomial(n));
  expect([ACTIONS.E0(u), ACTIONS.E1(u)].map(trimmed)).toEqual([[], []]);
  // (x - 1) times the integral of ξ^(n + 1) up to x, and x times that of (ξ - 1)ξ^n from x to 1.
  const byKernel = `(x - 1)*x^${n + 2}/${n + 2} + x*((1 - x^${n + 2})/${n + 2} - (1 - x^${n + 1})/${n + 1})`;
  expect(u).toEqual(apply(system.parse(byKernel), monomial(0)));
});
