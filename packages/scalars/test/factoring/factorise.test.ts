import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import {
  Budget,
  type Coefficients,
  divideExactly,
  factorise,
  integers,
  LimitError,
  MultivariateRing,
  rationalFunctions,
  rationals,
  simpleExtension,
} from '../../src/index.ts';
import { fieldOf, namesOf, type Polynomial, print, product, type Ring, read } from '../support/polynomials.ts';

/** The factors, after they have been multiplied back. */
function factorsOf(ring: Ring, f: Polynomial) {
  const { unit, factors } = factorise(ring, f);
  const all = factors.flatMap(({ factor, multiplicity }) => new Array<Polynomial>(multiplicity).fill(factor));
  expect(ring.equals(ring.scale(unit, product(ring, all)), f)).toBe(true);
  return factors;
}

const written = (ring: Ring, text: string) =>
  factorsOf(ring, read(ring, text))
    .map(({ factor, multiplicity }) => `(${print(ring, factor)})${multiplicity > 1 ? `^${multiplicity}` : ''}`)
    .join('');

it.each([
  [0, '7', ''],
  [0, '6*x^2 + x - 2', '(x - 1/2)(x + 2/3)'],
  [0, 'x^900*y; x + y; x + y', '(x)^900(y)(x + y)^2'],
  // These two split modulo every prime.
  [0, 'x^4 + 1', '(x^4 + 1)'],
  [0, 'x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576', '(x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576)'],
  [0, 'x^4 + 4*y^4', '(x^2 - 2*x*y + 2*y^2)(x^2 + 2*x*y + 2*y^2)'],
  [0, 'x^3 + y^3 + z^3 - 3*x*y*z', '(x + y + z)(x^2 - x*y - x*z + y^2 - y*z + z^2)'],
  [0, 'x*w - y*z', '(x*w - y*z)'],
  [3, 'x^3 + y^3 + z^6', '(z^2 + x + y)^3'],
  // Irreducible over GF(2), and a product of two conjugates over GF(4).
  [2, 'x^2 + x*y + y^2', '(x^2 + x*y + y^2)'],
  // No variable is separable in both factors.
  [2, 'x^2 + y; y^2 + x', '(x^2 + y)(y^2 + x)'],
])('in characteristic %i, %s', (p, text, expected) => {
  const sorted = (factors: string) => factors.split(/(?=\()/).sort();
  expect(sorted(written(new MultivariateRing(fieldOf(p), 4), text))).toEqual(sorted(expected));
});

it('factorises over a number field', () => {
  const budget = new Budget();
  const field = simpleExtension(rationals, 'i', [1, 0, 1], budget) as Coefficients<unknown>;
  const ring = new MultivariateRing(field, 2, budget);
  expect(written(ring, 'x^2 + y^2; x^2 + y^2 + 1')).toMatch(/^\(x . i\*y\)\(x . i\*y\)\(x\^2 \+ y\^2 \+ 1\)$/);
});

it('refuses zero and rings that it cannot decide, and keeps to the budget', () => {
  expect(() => factorise(new MultivariateRing(rationals, 1), [])).toThrow('0 has no factorisation');
  expect(() => factorise(new MultivariateRing(integers, 1), [])).toThrow('not over ZZ');
  expect(() => factorise(new MultivariateRing(rationalFunctions(rationals, ['q']), 1), [])).toThrow('parameters');
  const ring = new MultivariateRing(fieldOf(0), 2);
  const f = read(ring, 'x^60 - y^60');
  expect(() => ring.budget.within({ maxSteps: 5000 }, () => factorise(ring, f))).toThrow(LimitError);
});

it('divides exactly or not at all', () => {
  const ring = new MultivariateRing(fieldOf(0), 2);
  const quotient = (f: string, g: string) => divideExactly(ring, read(ring, f), read(ring, g));
  expect(quotient('x^2 - y^2', 'x + y')).toEqual(read(ring, 'x - y'));
  expect(quotient('x^2 + y^2', 'x + y')).toBeUndefined();
  expect(() => quotient('x', '0')).toThrow('division by zero');
});

const hasSingular = spawnSync('Singular', ['--dump-versiontuple']).status === 0;

describe.runIf(hasSingular || process.env.CI)('Singular', () => {
  let state = 1;
  const below = (n: number) => {
    state = (state * 16807) % 2147483647;
    return state % n;
  };
  const some = <A>(count: number, draw: () => A) => Array.from({ length: count }, draw);
  /** A product of sparse polynomials, of which one may be repeated. */
  function drawn(ring: Ring, degree: number): Polynomial {
    const term = () =>
      product(ring, [
        ring.constant(ring.ground.fromInteger(BigInt(below(19) - 9))),
        ...some(below(degree + 1), () => ring.variable(below(ring.arity))),
      ]);
    const factors = some(1 + below(3), () => some(2 + below(4), term).reduce((f, g) => ring.add(f, g)));
    const f = product(ring, below(4) === 0 ? [...factors, factors[0]] : factors);
    return f.length > 1 ? f : drawn(ring, degree);
  }

  it('finds factors of the same degrees, lengths and multiplicities', () => {
    const shapes = [
      [1, 12],
      [2, 5],
      [3, 4],
      [6, 3],
      [40, 3],
    ];
    const cases = [0, 2, 3, 32003].flatMap((p) =>
      shapes.flatMap(([arity, degree]) => {
        const ring = new MultivariateRing(fieldOf(p), arity);
        return some(process.env.SWEEP ? 40 : 4, () => ({ p, ring, f: drawn(ring, degree) }));
      }),
    );
    const scripts = cases.map(
      ({ p, ring, f }) => `ring r = ${p}, (${namesOf(ring)}), Dp; list l = factorize(${print(ring, f)}, 2); s = "";
      for (i = 1; i <= size(l[2]); i++) { s = s + " " + string(deg(l[1][i]), ",", size(l[1][i]), ",", l[2][i]); } s; kill l; kill r;`,
    );
    const input = ['int i; string s;', ...scripts].join('\n');
    const lines = spawnSync('Singular', ['-q'], { input, encoding: 'utf8' }).stdout.trim().split('\n');
    expect(lines).toHaveLength(cases.length);
    for (const [i, { p, ring, f }] of cases.entries()) {
      const ours = factorsOf(ring, f).map(
        ({ factor, multiplicity }) => `${factor[0].exponents.reduce((a, b) => a + b)},${factor.length},${multiplicity}`,
      );
      expect(ours.sort(), `${print(ring, f)} in characteristic ${p}`).toEqual(lines[i].trim().split(' ').sort());
    }
  });
});
