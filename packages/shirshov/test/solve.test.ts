import katex from 'katex';
import { solutionPassages, solve } from 'shirshov';
import { expect, it } from 'vitest';
import { numeric } from '../../boundary-problems/test/support/shooting.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const { sin, cos, sinh } = Math;
const k = 1.5;

const beam = (x: number, xi: number) => (xi ** 2 * (1 - x) ** 2 * (3 * x - xi - 2 * x * xi)) / 6;

/** These problems are self-adjoint, so each Green's function is symmetric. It is given here for xi ≤ x. */
const CLASSICAL: [string[], (x: number, xi: number) => number][] = [
  [["u'' = f", 'u(0) = 0', 'u(1) = 0'], (x, xi) => xi * (x - 1)],
  [["-u'' = f", '-u(0) = 0', 'u(1) = 0'], (x, xi) => xi * (1 - x)],
  [["u'' + u = f", 'u(0) = 0', "u'(1) = 0"], (x, xi) => (-sin(xi) * cos(1 - x)) / cos(1)],
  [["u'''' = f", 'u(0) = 0', "u'(0) = 0", 'u(1) = 0', "u'(1) = 0"], beam],
  [["u'' - k^2*u = f", 'u(0) = 0', 'u(1) = 0'], (x, xi) => (-sinh(k * xi) * sinh(k * (1 - x))) / (k * sinh(k))],
];

it.each(CLASSICAL)("finds and certifies the Green's function of %j", async (problem, green) => {
  const { regular, kernels } = await json('solve', ...problem, '--certificate', file('green.json'));
  expect(regular).toBe(true);
  expect(kernels).toMatchObject([{ from: '0', to: '1' }]);
  expect(numeric(kernels[0].below, { k })(0.62, 0.16)).toBeCloseTo(green(0.62, 0.16), 10);
  expect(numeric(kernels[0].above, { k })(0.15, 0.41)).toBeCloseTo(green(0.41, 0.15), 10);
  expect(await json('verify', file('green.json'))).toMatchObject({ valid: true });
});

it.runIf(process.env.SWEEP)(
  'cuts the Green’s function at an inner point, and takes a condition on an integral',
  async () => {
    const { kernels, solution } = await json(
      'solve',
      "u''' - u' = -2*x",
      'u(0) = 0',
      'u(1/2) = 1/4',
      'int(u, 0, 1) = 1/3',
    );
    expect(kernels.map(({ from, to }) => [from, to]).join(' ')).toBe('0,1/2 1/2,1');
    expect(solution).toEqual({ u: 'x^2' });
  },
);

it('solves a system, and names the entries of its Green’s matrix', async () => {
  const conditions = ['u(0) = 1', 'v(1) = 0'];
  const { solution } = await json('solve', "u' = v; v' = -u + x", ...conditions);
  expect(numeric(solution.u)(0.3)).toBeCloseTo(0.3 + cos(0.3) + ((sin(1) - 1) / cos(1)) * sin(0.3), 10);
  const { kernels, offset } = await json('solve', "u' = v + f; v' = -u + g", ...conditions);
  expect(kernels.map(({ unknown, forcing }) => unknown + forcing)).toEqual(['uf', 'ug', 'vf', 'vg']);
  expect(numeric(offset.u)(0.3)).toBeCloseTo(cos(0.7) / cos(1), 10);
});

it('exits 1 with a witness, also where --set makes the determinant vanish', async () => {
  const free = await shirshov('solve', "u'' = f", "u'(0) = 0", "u'(1) = 0", '--json');
  expect([free.exit, JSON.parse(free.out)]).toMatchObject([1, { regular: false, witness: { u: '1' } }]);
  const string = ['solve', "u'' + k^2*u = f", 'u(0) = 0', 'u(pi) = 0'];
  const { assumes } = await json(...string);
  expect(Math.min(...assumes.map((text) => Math.abs(numeric(text, { k: 2 })(0))))).toBeLessThan(1e-12);
  expect(await json(...string, '--set', 'k=2')).toMatchObject({ regular: false, witness: { u: 'sin(2*x)' } });
});

it('checks a fundamental system that is given', async () => {
  const problem = ['solve', "u' - u = 0; v' - x*u = 1", 'u(0) = 1', 'v(0) = 0', '--fundamental', '0; 1'];
  const { solution } = await json(...problem, '--fundamental', 'exp(x); (x - 1)*exp(x)');
  expect(numeric(solution.v)(0.5)).toBeCloseTo(1.5 - Math.exp(0.5) / 2, 10);
  expect((await shirshov(...problem, '--fundamental', 'exp(x); x*exp(x)')).exit).toBe(2);
});

it.each([
  [["u'' = u^2", 'u(0) = 0', 'u(1) = 0'], /linear/],
  [["u'' = f", 'u(0) = 0'], /conditions/],
  [["u^(5) - u' + u = f", ...[0, 1, 2, 3, 4].map((point) => `u(${point}) = 0`)], /roots/],
  [["u' = f", 'u(0) = 0', '--set', 'k=1'], /no parameter k/],
])('refuses %j with the cause', async (problem, cause) => {
  expect(await shirshov('solve', ...problem)).toMatchObject({ exit: 2, out: '', err: expect.stringMatching(cause) });
});

it('states what no Green’s function holds, in every form', async () => {
  const problem = ['solve', "u' = f", "u(0) + u'(1) = 0"];
  expect((await json(...problem)).local).toEqual([{ operator: '-E[1]' }]);
  expect((await shirshov(...problem)).out).toContain('u(x) = -f(1) + the integral');
  expect((await shirshov(...problem, '--latex')).out).toContain('u(x) = -f(1) + \\int_{0}^{1}');
});

it('writes formulas that typeset, however long they are', () => {
  const conditions = ['u(0) = 3^130', 'u(1/2) = 0', 'int(x*u, 0, 1) = 0'];
  const { problem, answer, operator } = solutionPassages(
    solve({ equation: "u''' = x^20/7 + x^19 + x^18 + x^17 + x^16", conditions }),
  );
  const formulas = [...problem, ...answer, ...operator].filter((passage) => typeof passage !== 'string').flat();
  expect(formulas.join()).toContain('\\allowbreak');
  for (const formula of formulas) expect(() => katex.renderToString(formula)).not.toThrow();
});
