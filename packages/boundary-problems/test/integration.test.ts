import { evaluationWriter, integroDifferential } from '@shirshov/integro-differential';
import {
  certificateText,
  compile,
  defineTheory,
  EMPTY,
  irreducibleWords,
  leadingTerm,
  type Polynomial,
  parseCertificate,
  type System,
  verifyCertificate,
  type Word,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../rewriting-core/test/support/runs.ts';
import { type IntegrateOptions, integrate, integrateIn } from '../src/integration/integrate.ts';
import { certificateOfIntegration, integrationData, integrationLatex } from '../src/integration/report.ts';

const commutative = true;

it.each<[string, IntegrateOptions, string, string]>([
  ["x'*y + x*y'", {}, 'x*y', '0'],
  ["x*x'", {}, 'x*x', "-x'*x"],
  ["x*x'", { commutative }, '1/2*x^2', '0'],
  ["x*x''", { commutative }, "x*x'", "-x'^2"],
  ["x'*P(y) + x*y", {}, 'x*P(y)', '0'],
  ['x*P(y) + P(x)*y', {}, 'P(x)*P(y)', '0'],
  ['x*P(y) + P(x)*y', { commutative }, 'P(x)*P(y)', '0'],
  ["x*x' + x'*P(y) + x*y", {}, 'x*P(y) + x*x', "-x'*x"],
  ['3', {}, '0', '3'],
  ['P(1)', { set: { lambda: 'lambda' } }, '1/2*P(1)*P(1)', '-1/2*lambda'],
  ["x'*y + x*y' + h*x'*y'", { set: { λ: 'h' } }, 'x*y', '0'],
  ["x'*y + x*y'", { set: { lambda: 2 } }, '0', "x*y' + x'*y"],
  ["a*x*x'", { commutative, parameters: ['a'], set: { a: 4 } }, '2*x^2', '0'],
])('integrates %s with %j', (text, options, integral, remainder) => {
  expect(integrationData(integrate(text, options))).toMatchObject({ integral, remainder, exact: remainder === '0' });
});

it('writes the evaluation, LaTeX and what it assumes', () => {
  const found = integrate("E(x)*y + x*x'", { set: { lambda: 'lambda' } });
  expect(integrationData(found, { evaluation: true })).toMatchObject({ integral: 'E(x)*P(y)', assumes: ['lambda'] });
  expect(integrationLatex(found, { evaluation: true })).toMatch(/not exact.*E\(x\) P\(y\).*x x'.*\\lambda \\neq 0/s);
});

it('refuses the algebras for which its remainder is not known to be least', () => {
  for (const [more, cause] of [
    [{ relations: ['x*x = 0'], generators: ['x'] }, /no further operator or relation/],
    [{ field: 'GF(5)' }, /divides by whole numbers/],
  ] as const) {
    const system = compile(defineTheory({ extends: integroDifferential, ...more }));
    expect(() => integrateIn(system, system.parse('x'))).toThrow(cause);
  }
});

it.each([false, true])('has a certificate, which fails for another integrand (commutative: %s)', (commutative) => {
  const found = integrate("x*P(y*P(x)) + x'*P(1) + P(x')*y", { commutative });
  const certificate = certificateOfIntegration(found);
  expect(verifyCertificate(parseCertificate(certificateText(certificate))).valid).toBe(true);
  const other = certificateOfIntegration(integrate("x'*P(1)", { commutative }));
  expect(verifyCertificate({ ...certificate, claim: other.claim }).valid).toBe(false);
});

describe('the Euler operator', () => {
  /** A letter is a name with its primes, and `_` marks the place of the variation. */
  type Sum = (readonly [number, readonly string[]])[];
  const d = (f: Sum): Sum =>
    f.flatMap(([c, word]) =>
      word.flatMap((letter, i) => (letter === '_' ? [] : [[c, word.with(i, `${letter}'`)] as const])),
    );
  const keys = {
    commutative: (word: readonly string[]) => word.toSorted(),
    noncommutative: (word: readonly string[]) => word,
    cyclic: (word: readonly string[]) => [...word.slice(word.indexOf('_')), ...word.slice(0, word.indexOf('_'))],
  };
  function eulerVanishes(f: Sum, kind: keyof typeof keys): boolean {
    const total = new Map<string, number>();
    for (const [c, word] of f)
      for (const [i, letter] of word.entries()) {
        let part: Sum = [[c, word.with(i, '_')]];
        for (let k = 1; k < letter.length; k++) part = d(part).map(([a, w]) => [-a, w]);
        for (const [a, w] of part) {
          const key = `${letter[0]}: ${keys[kind](w)}`;
          total.set(key, (total.get(key) ?? 0) + a);
        }
      }
    return [...total.values()].every((c) => c === 0);
  }
  const word = fc.array(fc.constantFrom('x', 'x', "x'", "x''", 'y', "y'"), { minLength: 1, maxLength: 3 });
  const sum = (maxLength: number) => fc.array(fc.tuple(fc.constantFrom(-2, -1, 1, 3), word), { maxLength });

  it.each(['commutative', 'noncommutative'] as const)('vanishes just on what is exact: %s', (kind) => {
    const system = compile(integroDifferential, { set: { lambda: 0 }, commutative: kind === 'commutative' });
    const seen = new Set<boolean>();
    fc.assert(
      fc.property(sum(3), sum(1), (g, h) => {
        const f = [...d(g), ...h];
        const { exact } = integrateIn(
          system,
          system.parse(['0', ...f.map(([c, w]) => `${c}*${w.join('*')}`)].join('+')),
        );
        seen.add(exact);
        expect(exact).toBe(eulerVanishes(f, kind));
        // The cyclic operator also vanishes on commutators, so it gives a necessary condition only.
        if (exact && kind === 'noncommutative') expect(eulerVanishes(f, 'cyclic')).toBe(true);
      }),
      { numRuns: runs(60) },
    );
    expect(seen.size).toBe(2);
  });
});

/** Gaussian elimination on the derivatives of all allowed integrals that these words give. */
function totalDerivatives(system: System, basis: readonly Word[], size: number) {
  const { algebra, words, compare } = system;
  const { ring } = algebra;
  const isBracket = (w: Word): boolean => words.breadth(w) === 1 && words.alphabet.name(words.symbol(w)) === 'P';
  const brackets = basis.filter(isBracket);
  const allowed = [
    ...basis.filter((w) => !isBracket(w)),
    ...brackets.flatMap((u) => brackets.map((v) => words.concat(u, v)).filter((w) => words.size(w) <= size + 1)),
  ];
  const rows = new Map<Word, Polynomial<unknown>>();
  const reduced = (f: Polynomial<unknown>): Polynomial<unknown> => {
    for (let rest = f; ; ) {
      const word = rest.words.find((w) => rows.has(w));
      if (word === undefined) return rest;
      rest = algebra.sub(rest, algebra.scale(rest.coefficientOf(word), rows.get(word) ?? algebra.zero));
    }
  };
  const d = words.alphabet.operator('d');
  const derivatives = [...new Set(allowed)].map((w) => system.normalForm(algebra.apply(d, algebra.monomial(w))));
  for (const derivative of derivatives) {
    const row = reduced(derivative);
    const lead = leadingTerm(row, compare);
    if (lead) rows.set(lead.word, algebra.scale(ring.inverse(lead.coefficient), row));
  }
  return { derivatives, reduced, isBracket };
}

const SIZE = process.env.SWEEP ? 6 : 4;

describe.each([
  { commutative: false, lambda: 0 },
  { commutative: false, lambda: -2 },
  { commutative: true, lambda: 0 },
  { commutative: true, lambda: -2 },
])('all small words, with %j', ({ commutative, lambda }) => {
  const system = compile(integroDifferential, { commutative, set: { lambda }, generators: ['x', 'y'] });
  const { algebra, words } = system;
  const basis = irreducibleWords(system, SIZE).flat();

  it('agree with linear algebra', () => {
    const { derivatives, reduced, isBracket } = totalDerivatives(system, basis, SIZE);
    for (const f of derivatives) expect(String(integrateIn(system, f).remainder), String(f)).toBe('0');
    for (const word of basis.filter((w) => words.size(w) < SIZE)) {
      const f = algebra.monomial(word);
      const { integral, remainder } = integrateIn(system, f);
      const sum = algebra.add(algebra.apply(words.alphabet.operator('d'), integral), remainder);
      expect(String(system.normalForm(sum))).toBe(String(f));
      expect(integral.words.filter((w) => w === EMPTY || isBracket(w))).toEqual([]);
      const signs = (w: Word): number => words.symbols(w).filter((s) => words.alphabet.name(s) === 'P').length;
      expect(integral.words.flatMap((w) => words.factors(w)).filter((w) => signs(w) > signs(word))).toEqual([]);
      // With commutativity the least remainder is taken in another order than the system's.
      expect(String(commutative ? reduced(remainder) : remainder), String(f)).toBe(String(reduced(f)));
    }
  }, 600_000);

  it('read back from their form with E, which has no integral of a derivative', () => {
    const writer = evaluationWriter(system);
    for (const word of basis) {
      const f = algebra.monomial(word);
      const text = writer.system.print(writer.write(f));
      expect(String(system.reduce(text))).toBe(String(f));
      expect(text).not.toMatch(/P\([xy]'+\)/);
    }
  }, 600_000);
});
