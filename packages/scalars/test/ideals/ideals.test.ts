import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import {
  Budget,
  type Coefficients,
  integers,
  LimitError,
  MultivariateRing,
  minimalPrimes,
  PolynomialIdeal,
  presentation,
  primality,
  rationals,
  simpleExtension,
  substituted,
} from '../../src/index.ts';
import { fieldOf, namesOf, type Polynomial, print, product, type Ring, read } from '../support/polynomials.ts';

const ringOf = (p: number, arity = 4) => new MultivariateRing(fieldOf(p), arity);
const list = (ring: Ring, text: string) => (text === '' ? [] : text.split(', ').map((f) => read(ring, f)));
const idealOf = (ring: Ring, text: string) => new PolynomialIdeal(ring, list(ring, text));
const written = ({ ring, basis }: PolynomialIdeal<unknown>) => basis.map((f) => print(ring, f)).join(', ');

it('computes with an ideal', () => {
  const ring = ringOf(0, 3);
  const cubic = idealOf(ring, 'y - x^2, z - x^3');
  expect(written(cubic)).toBe('-x*z + y^2, x*y - z, x^2 - y');
  expect(print(ring, cubic.normalForm(read(ring, '2*x^3 + 1')))).toBe('2*z + 1');
  expect(written(cubic.eliminate([0]))).toBe('y^3 - z^2');
  expect([cubic.dimension, cubic.independentSet]).toEqual([1, [2]]);
  expect([cubic.contains(cubic.eliminate([0])), cubic.eliminate([0]).contains(cubic)]).toEqual([true, false]);
  expect(written(idealOf(ring, 'x^2*y, x^3*z').saturation(read(ring, 'x')))).toBe('z, y');
  expect(cubic.saturation([]).isWhole).toBe(true);
  expect(cubic.plus(list(ring, 'x, z - 1')).dimension).toBe(-1);
  expect(idealOf(ring, '').dimension).toBe(3);
});

it.each([
  [0, '', 'prime'],
  [0, '1', 'not prime'],
  [0, 'x^2', 'not prime'],
  [0, 'x^2 + y^2', 'prime'],
  [5, 'x^2 + y^2', 'not prime'],
  [0, 'x^2 - 2, y^2 - 3', 'prime'],
  [0, 'x^2 - 2, y^2 - 8', 'not prime'],
  [0, 'x^2 - z, y^2 - z*w^2', 'not prime'],
  [0, 'x*z - y^2, x*w - y*z', 'not prime'],
  [0, 'x*z - y^2, x*w - y*z, y*w - z^2', 'prime'],
  [2, 'x^2 + x + 1, y^3 + y + 1', 'prime'],
  [2, 'x^2 + z*w, y^2 + z*w', 'not prime'],
  [2, 'x^2 + z^3, y^2 + w^3', 'prime'],
  // Over the field of z and w it has no primitive element.
  [2, 'x^2 + z^2 + z, y^2 + w^2 + w', 'prime'],
])('in characteristic %i, the ideal (%s) is %s', (p, text, expected) => {
  expect(primality(idealOf(ringOf(p), text))).toBe(expected);
});

it.each([
  ['x*y, x*z', '', ['x', 'z, y']],
  ['x*y, x*z', 'y + z', ['x']],
  ['x^2, x*y', '', ['x']],
  ['x*y - 1, x', '', []],
  ['x', '0', []],
  ['', 'x', ['']],
  ['x^2 + 1, y^2 + 1', 'x - y', ['x + y, y^2 + 1']],
])('decomposes (%s) where (%s) does not vanish', (text, nonZero, expected) => {
  const ring = ringOf(0);
  const found = minimalPrimes(ring, list(ring, text), { nonZero: list(ring, nonZero) });
  expect(found.map(({ ideal, isPrime }) => isPrime && written(ideal))).toEqual(expected);
});

it('decomposes over a number field', () => {
  const budget = new Budget();
  const field = simpleExtension(rationals, 'i', [1, 0, 1], budget) as Coefficients<unknown>;
  const ring = new MultivariateRing(field, 3, budget);
  const found = minimalPrimes(ring, list(ring, 'x^2 - 2*z^2, y^2 + 2*z^2'));
  expect(found.map(({ ideal, isPrime }) => isPrime && written(ideal)).sort()).toEqual([
    'x + i*y, y^2 + 2*z^2',
    'x - i*y, y^2 + 2*z^2',
  ]);
});

it('finds the Rota-Baxter operators of weight 1 on a sum of n fields, of which there are 2ⁿ(n + 1)ⁿ⁻¹', () => {
  const n = process.env.SWEEP ? 4 : 3;
  const ring = ringOf(0, n * n);
  const indices = Array.from({ length: n }, (_, i) => i);
  const entry = (i: number, k: number) => namesOf(ring)[n * i + k];
  const equation = (i: number, j: number, k: number) =>
    `${entry(i, k)}*${entry(j, k)} - ${entry(i, j)}*${entry(j, k)} - ${entry(j, i)}*${entry(i, k)} - ${i === j ? entry(i, k) : 0}`;
  const equations = indices.flatMap((i) => indices.flatMap((j) => indices.map((k) => read(ring, equation(i, j, k)))));
  const found = minimalPrimes(ring, equations);
  expect(found).toHaveLength(2 ** n * (n + 1) ** (n - 1));
  expect(found.every(({ ideal, isPrime }) => isPrime && ideal.dimension === 0)).toBe(true);
});

it('keeps what it cannot prove, and keeps to the budget', () => {
  const ring = ringOf(0);
  const hard = 'x^2 + y^2 - z*w, x*y*z - w^2 - 1';
  const equations = list(ring, hard).map((f) => ring.mul(f, read(ring, 'w')));
  const found = minimalPrimes(ring, equations, { allowance: 10 });
  expect(found.map(({ isPrime }) => isPrime)).toEqual([true, false]);
  expect(found.map(({ ideal }) => written(ideal))).toEqual(['w', written(idealOf(ring, hard))]);
  expect(primality(idealOf(ring, hard), 10)).toBe('undecided');
  expect(() => ring.budget.within({ maxSteps: 300 }, () => minimalPrimes(ring, equations))).toThrow(LimitError);
});

it('refuses what it cannot compute with', () => {
  expect(() => new PolynomialIdeal(new MultivariateRing(integers, 1), [])).toThrow('needs a field');
  expect(() => minimalPrimes(new MultivariateRing(integers, 1), [])).toThrow('not over ZZ');
  expect(() => idealOf(ringOf(0), 'x').eliminate([4])).toThrow('indices below 4');
});

it.each([
  ['x*z - y^2, x*y - z, x^2 - y', 'y = x^2, z = x^3'],
  ['z - x - y, x - z^2', 'x = z^2, y = -z^2 + z'],
  ['x^2 + y^2 - 1, w - 2*x', 'w = 2*x, x^2 + y^2 - 1'],
])('presents (%s)', (text, expected) => {
  const ring = ringOf(0);
  const { solved, equations } = presentation(idealOf(ring, text));
  const values = solved.map(({ unknown, value }) => `${namesOf(ring)[unknown]} = ${print(ring, value)}`);
  expect([...values, ...equations.map((f) => print(ring, f))].join(', ')).toBe(expected);
});

const hasSingular = spawnSync('Singular', ['--dump-versiontuple']).status === 0;

describe.runIf(hasSingular || process.env.CI)('Singular', () => {
  let state = 1;
  const below = (n: number) => {
    state = (state * 16807) % 2147483647;
    return state % n;
  };
  const some = <A>(count: number, draw: () => A) => Array.from({ length: count }, draw);
  const unknown = (ring: Ring) => ring.variable(below(ring.arity));
  const term = (ring: Ring, degree: number) =>
    product(ring, [read(ring, `${[1, -1, 1, -1, 2, -3][below(6)]}`), ...some(degree, () => unknown(ring))]);
  const sum = (ring: Ring, terms: number, degree: number) =>
    some(terms, () => term(ring, degree - (below(2) && below(degree + 1)))).reduce((f, g) => ring.add(f, g));
  const norm = (ring: Ring) => {
    const [f, g] = [sum(ring, 1 + below(2), 1), term(ring, below(2))];
    return ring.add(ring.mul(f, f), product(ring, [term(ring, 0), g, g]));
  };
  const kinds: [name: string, arity: number, draw: (ring: Ring) => Polynomial[]][] = [
    ['products', 4, (ring) => some(2 + below(2), () => ring.mul(sum(ring, 2, 2), sum(ring, 2 + below(2), 1)))],
    ['sparse systems', 4, (ring) => some(2 + below(3), () => sum(ring, 2 + below(2), 2))],
    ['binomials', 6, (ring) => some(3 + below(3), () => sum(ring, 2, 3))],
    ['number fields', 3, (ring) => some(2 + below(2), () => norm(ring))],
    [
      'ansätze',
      9,
      (ring) => some(10 + below(10), () => ring.mul(unknown(ring), sum(ring, 1 + below(3), 1 + below(2)))),
    ],
    [
      'intersections',
      3,
      (ring) => {
        const [first, second] = some(2, () => some(2, () => sum(ring, 2 + below(2), 2)));
        // Adding one generator to the next hides the factors.
        const all = first.flatMap((f) => second.map((g) => ring.mul(f, g)));
        return all.map((f, i) => ring.add(f, all[i + 1] ?? []));
      },
    ],
  ];

  it.each(kinds)('finds the same minimal primes of %s', (_, arity, draw) => {
    const cases = (process.env.SWEEP ? [0, 0, 2, 3, 32003] : [0, 3]).flatMap((p) =>
      some(process.env.SWEEP ? 20 : 1, () => {
        const ring = ringOf(p, arity);
        return { p, ring, equations: draw(ring), nonZero: below(3) === 0 ? sum(ring, 2, 1) : ring.one };
      }),
    );
    const scripts = cases.map(({ p, ring, equations, nonZero }) => {
      const text = (all: readonly Polynomial[]) => `ideal(${[[], ...all].map((f) => print(ring, f))})`;
      const ours = minimalPrimes(ring, equations, { nonZero: [nonZero] }).map(({ ideal, isPrime }) => {
        expect(isPrime, `${text(equations)} in characteristic ${p}`).toBe(true);
        expect(primality(ideal)).toBe('prime');
        const { solved, equations: others } = presentation(ideal);
        for (const f of others) expect(substituted(ring, f, solved)).toEqual(f);
        const graph = solved.map(({ unknown, value }) => ring.sub(ring.variable(unknown), value));
        return `list(${text(ideal.basis)}, ${text([...graph, ...others])}, ${ideal.dimension})`;
      });
      return `ring r = ${p}, (${namesOf(ring)}), dp; compare(${text(equations)}, ${print(ring, nonZero)}, list(${ours})); kill r;`;
    });
    // It prints the primes that it expects, those that we found, and those that agree in basis, presentation and dimension.
    const compare = `LIB "primdec.lib"; option(redSB);
      proc same(ideal a, ideal b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }
      proc compare(ideal given, poly nonZero, list ours) {
        list theirs = minAssGTZ(given); int i, j, expected, agreed; ideal p;
        for (i = 1; i <= size(theirs); i++) {
          p = std(theirs[i]); attrib(p, "isSB", 1);
          if (reduce(nonZero, p) != 0) {
            expected++;
            for (j = 1; j <= size(ours); j++) {
              if (same(p, ours[j][1])) {
                agreed = agreed + (same(p, ours[j][2]) && dim(p) == ours[j][3] && size(p) == size(ours[j][1]));
              }
            }
          }
        }
        print(string(expected, " ", size(ours), " ", agreed));
      }`;
    const input = [compare, ...scripts].join('\n');
    const lines = spawnSync('Singular', ['-q'], { input, encoding: 'utf8', timeout: 50_000 }).stdout.trim().split('\n');
    for (const [i, script] of scripts.entries()) expect(lines[i], script).toMatch(/^(\d+) \1 \1$/);
  });
});
