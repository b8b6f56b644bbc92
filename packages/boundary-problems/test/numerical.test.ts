import { certificateText, parseCertificate, verifyCertificate } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certificateOfSolution, solutionData, solve } from '../src/index.ts';
import { numeric, type Summand, shoot, simpson } from './support/shooting.ts';

/** Without RUNS there are only a few problems, of order at most 2. */
const isLong = process.env.RUNS !== undefined;
const numRuns = Number(process.env.RUNS ?? 2);
const POINTS = ['0', '1', '1/2', '1/3', '3/4'];
const SAMPLES = [0.125, 0.4, 0.7, 0.95];

/** Equations, with the first-order system that they amount to. The right side of each enters one of its rows. */
interface Equations {
  lefts: string[];
  matrix: number[][];
  components: string[];
  rows: number[];
}

const small = fc.integer({ min: -2, max: 2 });
const combination = (coefficients: number[], names: string[]) =>
  coefficients.map((c, i) => `(${c})*${names[i]}`).join(' + ');

const times = (p: number[], q: number[]) =>
  Array.from({ length: p.length + q.length - 1 }, (_, n) => p.reduce((sum, c, i) => sum + c * (q[n - i] ?? 0), 0));

/** Products of linear and quadratic factors have repeated, irrational and complex roots. */
const scalar = fc
  .array(fc.array(small, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: isLong ? 2 : 1 })
  .map((factors): Equations => {
    const polynomial = factors.map((lower) => [...lower, 1]).reduce(times);
    const names = polynomial.map((_, order) => `u${"'".repeat(order)}`);
    const lower = polynomial.slice(0, -1);
    const matrix = lower.map((_, i) => lower.map((c, j) => (i === lower.length - 1 ? -c : Number(j === i + 1))));
    return {
      lefts: [combination(polynomial, names)],
      matrix,
      components: names.slice(0, -1),
      rows: [lower.length - 1],
    };
  });

/** The third unknown does not act on the other two, so the characteristic polynomial factors. */
const system = fc
  .tuple(fc.constantFrom(2, 2, isLong ? 3 : 2), fc.array(small, { minLength: 9, maxLength: 9 }))
  .map(([size, entries]): Equations => {
    const components = ['u', 'v', 'w'].slice(0, size);
    const matrix = components.map((_, i) => components.map((_, j) => (j === 2 && i < 2 ? 0 : entries[3 * i + j])));
    const lefts = matrix.map((row, i) => `${components[i]}' - (${combination(row, components)})`);
    return { lefts, matrix, components, rows: components.map((_, i) => i) };
  });

function summand(components: string[]) {
  const common = { component: fc.nat(components.length - 1), factor: fc.constantFrom(1, 1, -1, 2) };
  const value = fc.record({ ...common, point: fc.constantFrom(...POINTS) }).map((s) => ({
    ...s,
    text: `(${s.factor})*${components[s.component]}(${s.point})`,
    point: numeric(s.point)(0),
  }));
  const ends = fc.constantFrom(['0', '1'], ['0', '1/2'], ['1/3', '1']);
  const integral = fc.record({ ...common, ends, weight: fc.constantFrom('1', 'x', 'exp(x)') }).map((s) => ({
    ...s,
    text: `(${s.factor})*int(${s.weight}*${components[s.component]}, ${s.ends.join(', ')})`,
    weight: numeric(s.weight),
    from: numeric(s.ends[0])(0),
    to: numeric(s.ends[1])(0),
  }));
  return fc.oneof({ arbitrary: value, weight: 4 }, { arbitrary: integral, weight: 1 });
}

const exactly = <A>(arbitrary: fc.Arbitrary<A>, { length }: unknown[]) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

const problems = (equations: fc.Arbitrary<Equations>) =>
  equations.chain((own) => {
    // Summands at different places cannot cancel, which would leave a condition without an unknown.
    const summands = fc.uniqueArray<Summand & { text: string }, string>(summand(own.components), {
      minLength: 1,
      maxLength: isLong ? 2 : 1,
      selector: ({ text }) => text.replace(/^\(.*?\)/, ''),
    });
    return fc.record({
      equations: fc.constant(own),
      rights: exactly(fc.constantFrom('1', 'x^2 - 1', 'x*exp(x)', 'sin(x)', 'exp(-x)*cos(2*x)'), own.lefts),
      conditions: exactly(fc.record({ summands, value: small }), own.components),
    });
  });

const expectNear = (found: number, wanted: number) =>
  expect(Math.abs(found - wanted)).toBeLessThan(1e-5 * (1 + Math.abs(wanted)));

test.each([
  ['equations', scalar],
  ['systems', system],
])('random %s agree with shooting, and have certificates', { timeout: 60_000 * numRuns }, (_, arbitrary) => {
  let compared = 0;
  const property = fc.property(problems(arbitrary), ({ equations, rights, conditions }) => {
    const { lefts, matrix, components, rows } = equations;
    const solved = (sides: string[], all: typeof conditions) => {
      const solution = solve({
        equation: lefts.map((left, i) => `${left} = ${sides[i]}`).join('; '),
        conditions: all.map(({ summands, value }) => `${summands.map(({ text }) => text).join(' + ')} = ${value}`),
      });
      const certificate = parseCertificate(certificateText(certificateOfSolution(solution)), 'certificate');
      expect(verifyCertificate(certificate)).toMatchObject({ valid: true });
      return solutionData(solution);
    };
    const forcing = components.map((_, row) => numeric(rights[rows.indexOf(row)] ?? '0'));
    const wanted = shoot({ matrix, forcing, conditions });
    const found = solved(rights, conditions);
    expect(found.regular).not.toBeNull();
    if (found.regular) expect(Math.abs(wanted.determinant)).toBeGreaterThan(1e-13);
    else expect(Math.abs(wanted.determinant)).toBeLessThan(1e-7);
    // Near a problem that is not regular, floats lose too many digits.
    if (Math.abs(wanted.determinant) < 1e-3) return;
    compared++;
    const unknowns = components.slice(0, lefts.length);
    for (const [i, unknown] of unknowns.entries())
      for (const x of SAMPLES) expectNear(numeric(found.solution[unknown])(x), wanted.value(i, x));

    const homogeneous = conditions.map((condition) => ({ ...condition, value: 0 }));
    const names = ['f', 'g', 'h'];
    const { kernels } = solved(names, homogeneous);
    const byShooting = shoot({ matrix, forcing, conditions: homogeneous });
    // The Green's function is stated between the first point of the conditions and the last.
    const [first, last] = [kernels[0].from, kernels.at(-1).to].map((end) => numeric(end)(1));
    for (const [i, name] of unknowns.entries())
      for (const x of SAMPLES.filter((x) => first < x && x < last)) {
        let integral = 0;
        for (const piece of kernels.filter(({ unknown = name }) => unknown === name)) {
          const f = numeric(rights[names.indexOf(piece.forcing ?? 'f')]);
          const [from, to] = [piece.from, piece.to].map((end) => numeric(end)(x));
          const [below, above] = [numeric(piece.below), numeric(piece.above)];
          const middle = Math.min(Math.max(x, from), to);
          integral += simpson((xi) => below(x, xi) * f(xi), from, middle);
          integral += simpson((xi) => above(x, xi) * f(xi), middle, to);
        }
        expectNear(integral, byShooting.value(i, x));
      }
  });
  fc.assert(property, { numRuns, endOnFailure: true });
  expect(compared).toBeGreaterThanOrEqual(numRuns / 4);
});
