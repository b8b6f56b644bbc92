import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  certificateOfCompletion,
  certificateOfEquality,
  check,
  complete,
  dimensions,
  equal,
  type System,
  verifyCertificate,
} from '../../src/index.ts';
import { systemOf } from '../support/arbitraries.ts';
import { runs } from '../support/runs.ts';

const generators = ['x', 'y'];
const withOperator = (...relations: string[]) => systemOf({ generators, operators: ['P'], relations });
const ask = (system: System, a: string, b: string) => equal(system, system.parse(a), system.parse(b)).answer;
const rulesOf = (system: System) => system.schemas().map(({ relation }) => String(relation));

describe('an operator that no relation uses', () => {
  const word = fc.array(fc.constantFrom(...generators), { minLength: 1, maxLength: 3 }).map((w) => w.join('*'));
  const relation = fc.tuple(word, word, word).map(([a, b, c]) => `${a} + 2*${b} = ${c}`);

  it('changes neither the method nor the basis, which the checker accepts', () =>
    fc.assert(
      fc.property(fc.array(relation, { minLength: 1, maxLength: 2 }), (relations) => {
        const [plain, operated] = [[], ['P']].map((operators) =>
          complete(systemOf({ generators, operators, relations, order: 'deglex' }), { maxSize: 7 }),
        );
        expect(operated.answeredBy).toBe('elimination');
        expect(rulesOf(operated.system)).toEqual(rulesOf(plain.system));
        if (operated.status === 'complete') expect(check(operated.system).verdict).toBe('proved');
      }),
      { numRuns: runs(10), seed: 28 },
    ));

  it('still has its words rewritten inside, and counted', () => {
    const system = withOperator('x*y -> 1', 'y*x -> x');
    expect(ask(system, 'P(y)*y', 'P(1)')).toBe('yes');
    expect(ask(system, 'P(x)', 'x')).toBe('no');
    // Both letters are 1, so the words are those in P alone, which the Catalan numbers count.
    expect(dimensions(system, { maxSize: 4, series: false }).counts).toEqual([1n, 1n, 2n, 5n, 14n]);
  });

  it('leaves certificates that the kernel accepts', () => {
    const system = withOperator('y*x*y -> x*y*x', 'x^2 -> 1', 'y^5 -> 1', 'y^7 -> 1');
    const certificates = [
      certificateOfCompletion(complete(system, { trace: true })),
      certificateOfEquality(system, system.parse('y^2'), system.parse('1')),
      certificateOfEquality(system, system.parse('P(y^2)'), system.parse('P(1)')),
    ];
    for (const certificate of certificates) expect(verifyCertificate(certificate).valid).toBe(true);
  });

  it.each([
    [['x^6 -> x'], ['x*x*x*x*x*x - x']],
    [
      ['x^2 -> 1', 'y*x^8 -> 1'],
      ['y - 1', 'x*x - 1'],
    ],
    [
      ['y^7 -> x', 'y^7 -> 1', 'y^8 -> 1'],
      ['x - 1', 'y - 1'],
    ],
  ])('leaves none of %j pending for being longer than the bound', (relations, basis) => {
    const { status, pending, system } = complete(withOperator(...relations), { maxSize: 3 });
    expect([status, pending]).toEqual(['complete', []]);
    expect(rulesOf(system).sort()).toEqual(basis.map((f) => String(system.parse(f))).sort());
  });

  it('answers questions from relations that are longer than the bound', () => {
    const system = withOperator('x^2 -> 1', 'y*x^8 -> 1');
    const answer = (a: string, b: string) => equal(system, system.parse(a), system.parse(b), { maxSize: 3 }).answer;
    expect([answer('y', '1'), answer('x', '1')]).toEqual(['yes', 'no']);
    const { counts, exact } = dimensions(system, { maxSize: 2, series: false });
    // 1; x and P(1); and x P(1), P(1) x, P(1) P(1), P(x) and P(P(1)).
    expect([counts, exact]).toEqual([[1n, 2n, 5n], true]);
  });

  it('is in use if only a right side holds it', () =>
    expect(complete(withOperator('x*y*x -> P(y)'), { maxSize: 5 }).answeredBy).toBe("Shirshov's completion"));
});

describe('an infinite basis that a guess settles', () => {
  it.each([[[]], [['P']]])('is found long before the work is used up, with the operators %j', (operators) => {
    const system = systemOf({ generators, operators, relations: ['y*x*y -> y*x'] });
    expect(ask(system, 'y*x^40', 'y*x^41')).toBe('no');
    expect(system.words.budget.spent).toBeLessThan(1_000_000);
  });

  it('gives the dimensions of the words x^a y^b x^c', () => {
    const system = systemOf({ generators, relations: ['y*x*y -> y*x'] });
    const { counts, exact } = dimensions(system);
    expect(exact).toBe(true);
    expect(counts).toEqual(counts.map((_, n) => BigInt(1 + (n * (n + 1)) / 2)));
    expect(system.words.budget.spent).toBeLessThan(1_000_000);
  });

  it('is not taken for granted where the progression ends', () => {
    const system = systemOf({ generators, relations: ['y*x*y -> y*x', 'x^40 -> 0'] });
    expect(ask(system, 'y*x^30*y', 'y*x^30')).toBe('yes');
    expect(ask(system, 'y*x^39', '0')).toBe('no');
  });
});

describe('a completion that stops early and starts afresh', () => {
  it('still assumes what it took to turn a rule round', () => {
    const group = ['x^2 = 1', 'y^3 = 1', '(x*y)^7 = 1', '(x*y*x*y^2)^8 = 1'];
    const relations = ['a -> q*a^2', ...group];
    const system = systemOf({ generators: ['a', ...generators], parameters: ['q'], relations });
    const { exact, assumes } = dimensions(system, { series: false });
    expect([exact, assumes]).toEqual([true, [system.parameter('q')]]);
  });
});
