import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  Budget,
  byCount,
  byDepth,
  byPaths,
  byRank,
  byRankFromRight,
  byRecursion,
  bySize,
  byWeight,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
  check,
  compile,
  complete,
  defineTheory,
  deglex,
  InputError,
  orderBy,
  verificationData,
  verificationText,
  verifyCertificate,
} from '../../src/index.ts';
import {
  CLAIMS,
  certified,
  forged,
  ROTA_BAXTER,
  sample,
  systemOf,
  verdictOf,
  WITH_DIVISORS,
} from '../support/certificates.ts';
import { orderOf, readerOf } from '../support/kernel.ts';
import { runs } from '../support/runs.ts';

describe('the kernel', () => {
  test.each(CLAIMS)('accepts the frozen sample of the claim %s', (claim) => {
    expect(sample(claim).claim.kind).toBe(claim);
    expect(verdictOf(sample(claim))).toBe('valid');
  });

  test('orders words as the engine does, and patterns only as all their instances lie', () => {
    const wordOver = (...letters: string[]): fc.Arbitrary<string> =>
      fc.letrec<{ word: string; factor: string }>((tie) => ({
        word: fc.array(tie('factor'), { minLength: 1, maxLength: 2 }).map((factors) => factors.join('*')),
        factor: fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom(...letters, 'P(1)'),
          fc.tuple(fc.constantFrom('P', 'd'), tie('word')).map(([operator, word]) => `${operator}(${word})`),
        ),
      })).word;
    const criteria = fc.subarray(
      [
        byCount('P'),
        byDepth('left', 'deeper'),
        byDepth('right', 'shallower'),
        byWeight({ x: 1, d: [2, 0] }),
        byCount('x', 'd'),
        byPaths('right', byCount('d')),
        byPaths('left', byRecursion('left', 'P', 'd')),
        byRecursion('right', 'y', 'P', 'x'),
        byRecursion('left'),
        { ...byWeight({ x: 1, P: [1, 1] }), from: 'left' },
        { ...byRecursion('right', 'd', 'y', 'P', 'x'), levels: [0, 0, 1, 1] },
        bySize,
        byRankFromRight('y'),
        byRank('y', 'P'),
      ],
      { maxLength: 3 },
    );
    const system = systemOf('operators d, P; generators x, y');
    const reader = readerOf(forged([]).theory, () => {});
    const [pattern, value] = [wordOver('x', 'u', 'v'), wordOver('x', 'y')];
    fc.assert(
      fc.property(criteria, pattern, pattern, value, value, (steps, a, b, u, v) => {
        const order = orderBy(...steps);
        const above = orderOf(reader, order.criteria ?? []);
        const [p, q] = [a, b].map((text) => text.replaceAll('u', u).replaceAll('v', v));
        const isAbove = order.on(system.words).compare(system.parse(p).words[0], system.parse(q).words[0]) > 0;
        expect(above(reader.word(p), reader.word(q))).toBe(isAbove);
        expect(above(reader.word(a), reader.word(b)) && !isAbove).toBe(false);
      }),
      { numRuns: runs(1500) },
    );
  });
});

describe('what the engine finds', () => {
  test.each([
    ['proved', ROTA_BAXTER],
    ['proved', `${ROTA_BAXTER}; field ZZ`],
    ['proved', `${ROTA_BAXTER}; field GF(2305843009213693951); set a = 1/3`],
    ['proved', WITH_DIVISORS],
    ['proved', 'operators P; variables u, v; relation P(u*v) -> 0; relation P(u) -> 0'],
    ['proved', 'operators P; variables u; order weight(P = 3n); relation P(u) -> u*u where u != 1'],
    ['proved', 'generators x; variables u; relation u = 0; relation x*x -> x'],
    [
      'proved',
      'operators P; variables __proto__, constructor; relation P(__proto__)*P(constructor) -> P(__proto__*constructor)',
    ],
    ['refuted', 'generators x, y; field GF(5); relation x*x -> 1/2*y'],
    ['refuted', 'operators P, Q; variables u; relation P(u) -> 0 where u != 1; relation Q(1) -> 1'],
    ['refuted', 'generators x, y; variables u, v; relation u*v = v*u; relation x*y -> x; relation x*x -> y'],
  ])('is %s and verifies: %s', (kind, statements) => {
    const certificate = certified(statements);
    expect([certificate.claim.kind, verdictOf(certificate)]).toEqual([kind, 'valid']);
  });

  test('verifies for random theories, whose ambiguities the kernel lists by itself', () => {
    const shape = fc.constantFrom(
      'P(u*v)',
      'P(u)*v',
      'u*P(v)',
      'P(u)*P(v)',
      'P(P(u)*v)',
      'P(u*P(v))',
      'P(P(u*v))',
      'u*v',
    );
    const ground = fc.constantFrom('P(1) = 1', 'P(1) = 0', 'P(1)*P(1) = P(1)', 'P(P(1)) = 2');
    const general = fc
      .tuple(
        shape,
        fc.constantFrom('0*', '', '2*'),
        shape,
        fc.constantFrom('', ' where u != 1', ' where u != 1, v != 1'),
      )
      .map(([left, c, right, where]) => `${left} = ${c}${right}${where}`);
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.array(fc.oneof(general, general, ground), { minLength: 1, maxLength: 2 }), (relations) => {
        const budget = new Budget();
        budget.impose({ maxSteps: 20_000 });
        const statements = `operators P; variables u, v; relation ${relations.join('; relation ')}`;
        const outcome = attempt(() => check(systemOf(statements, budget), { maxSize: 6 }));
        if (outcome._tag === 'Left' || !['proved', 'refuted'].includes(outcome.right.verdict)) return;
        seen.add(outcome.right.verdict);
        expect(verdictOf(budget.unlimited(() => certificateOfCheck(outcome.right)))).toMatch(/^(valid|conditional)$/);
      }),
      { numRuns: runs(40) },
    );
    expect(seen.size).toBe(2);
  });

  test('verifies for a completion, and for the basis that it ends in', () => {
    const completion = complete(
      systemOf('generators x, y; relation x*x*x = 1; relation y*y = 1; relation x*y*x*y = 1'),
      { trace: true },
    );
    const certificate = certificateOfCompletion(completion);
    expect(certificate.compositions.length).toBeGreaterThan(1);
    expect(verdictOf(certificate)).toBe('valid');
    expect(verdictOf(certificateOfCheck(check(completion.system)))).toBe('valid');
  });

  test('keeps a generator apart from a variable of the same name', () => {
    const system = systemOf(ROTA_BAXTER);
    const certificate = certificateOfReduction(system, system.trace(system.parse('P(v)*P(u)')));
    expect(certificate.theory.generators).toEqual(['u', 'v']);
    expect(verdictOf(certificate)).toBe('valid');
  });

  test('says what it divided by, even where no denominator is left', () => {
    const certificate = certified('parameters a; generators x; relation a*x*x = 0');
    expect(verificationText(verificationData(verifyCertificate(certificate)))).toContain('a != 0');
  });

  test('is conditional under an order that is code', () => {
    const order = { name: 'mine', description: 'deglex', on: deglex.on };
    const certificate = certificateOfCheck(
      check(compile(defineTheory({ generators: ['x'], order, relations: ['x*x -> x'] }))),
    );
    expect(verificationText(verificationData(verifyCertificate(certificate)))).toMatch(
      /^conditional.*"mine" is a monomial/s,
    );
  });

  test('has no certificate where there is nothing to certify', () => {
    const commuting = systemOf('generators x, y; variables u, v; relation u*v = v*u');
    expect(() => certificateOfCheck(check(commuting, { maxSize: 3 }))).toThrow(/not a proof/);
    expect(() => certificateOfEquality(commuting, commuting.parse('x'), commuting.parse('y'))).toThrow(InputError);
    expect(() => certificateOfCompletion(complete(systemOf('generators x, y; relation x*x -> y')))).toThrow(/trace/);
  });
});
