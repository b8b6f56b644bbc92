import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latexText } from '../../../reports/src/latex/escape.ts';
import { printScalar } from '../../../scalars/src/index.ts';
import { type Coefficients, invert } from '../../../scalars/src/rings/coefficients.ts';
import { rationalFunctions } from '../../../scalars/src/rings/fractions.ts';
import { primeField } from '../../../scalars/src/rings/prime-field.ts';
import { rationals } from '../../../scalars/src/rings/rationals.ts';
import { spanOf } from '../../../scalars/src/work/errors.ts';
import { latexPolynomial, latexScalar, latexTerms, latexWord } from '../../src/present/latex/formulas.ts';
import { parseScalar } from '../../src/syntax/expression.ts';
import type { Scope } from '../../src/syntax/scope.ts';
import { Interpretation } from '../../src/syntax/scope.ts';
import { hole } from '../../src/terms/contexts.ts';
import type { Polynomial } from '../../src/terms/polynomial.ts';
import { POWERS, printPolynomial, printWord } from '../../src/terms/print.ts';
import { EMPTY, type Word } from '../../src/terms/word-table.ts';
import { runs } from '../support/runs.ts';
import { read, scopeOver, withParameters } from '../support/scopes.ts';

const byIndex = (u: Word, v: Word): number => u - v;

function scalars<K>(ring: Coefficients<K>): fc.Arbitrary<K> {
  const monomial = fc
    .tuple(fc.bigInt(-3n, 3n), fc.array(fc.constantFrom(ring.one, ...ring.parameters.values()), { maxLength: 2 }))
    .map(([n, factors]) => factors.reduce(ring.mul, ring.fromInteger(n)));
  const sum = fc.array(monomial, { minLength: 1, maxLength: 3 }).map((terms) => terms.reduce(ring.add));
  return fc.tuple(sum, sum).map(([p, q]) => (ring.isZero(q) ? p : ring.mul(p, invert(ring, q))));
}

function polynomials<K>({ algebra }: Scope<K>, letters: readonly string[]): fc.Arbitrary<Polynomial<K>> {
  const { words } = algebra;
  const word = (depth: number): fc.Arbitrary<Word> => {
    const letter = fc.constantFrom(...letters).map((name) => words.letter(name));
    if (depth === 0) return letter;
    const bracket = fc
      .tuple(fc.constantFrom(...words.alphabet.operators), fc.integer({ min: 1, max: 4 }), word(depth - 1))
      .map(([operator, times, content]) =>
        Array.from({ length: times }).reduce<Word>((w) => words.bracket(operator, w), content),
      );
    return fc.array(fc.oneof(letter, bracket), { maxLength: 3 }).map((factors) => words.product(factors));
  };
  return fc
    .array(fc.tuple(word(3), scalars(algebra.ring)), { maxLength: 4 })
    .map((terms) => algebra.sum(terms.map(([w, c]) => algebra.monomial(w, c))));
}

function readsBack<K>(scope: Scope<K>, letters: readonly string[]): void {
  const { ring } = scope.algebra;
  fc.assert(
    fc.property(polynomials(scope, letters), scalars(ring), (f, c) => {
      for (const text of [
        printPolynomial(f, byIndex),
        printPolynomial(f, byIndex, POWERS),
        latexPolynomial(f, byIndex, 'operator'),
        latexPolynomial(f, byIndex, 'floor'),
      ])
        expect(read(text, scope).equals(f), text).toBe(true);
      for (const text of [printScalar(ring, c), latexScalar(ring, c)])
        expect(ring.equals(parseScalar(spanOf(text, 's'), new Interpretation(scope)), c), text).toBe(true);
    }),
    { numRuns: runs(150) },
  );
}

test('text and LaTeX read back with undeclared generators', () => {
  readsBack(scopeOver(withParameters), [
    'x',
    'e1',
    'x_2',
    'X',
    'α',
    'xi',
    'mu3',
    'x_max',
    'y_1_2',
    'x_α',
    'ж',
    'é1',
    '__proto__',
  ]);
});

test('text and LaTeX read back with awkward declared names', () => {
  const generators = ['x', 'xx', 'e', 'e5', 'frac', 'Δx', 'rate_1', 'ab_c_d', 'constructor', '字', 'and'];
  const ring = rationalFunctions(rationals, ['λ', 'q_1', 'weight']);
  readsBack(scopeOver(ring, { generators, operators: ['Int', 'd', 'R_1', 'δ'] }), generators);
});

test('text and LaTeX read back over a prime field', () => {
  readsBack(scopeOver(primeField(7), { operators: ['d'] }), ['x', 'y']);
});

test('the printed forms are the usual ones', () => {
  const scope = scopeOver(withParameters);
  const { algebra } = scope;
  const f = read("-3/2*λ^2 P(x1'''' α) + (a+1)/(b-2) d(x y') - 1", scope);
  expect(printPolynomial(f, (u, v) => algebra.words.size(u) - algebra.words.size(v))).toBe(
    "-3/2*lambda^2*P(x1''''*α) + (a + 1)/(b - 2)*d(x*y') - 1",
  );
  expect(latexTerms(algebra, f.terms(), 'floor')).toEqual([
    '-\\frac{3}{2} \\lambda^{2} \\lfloor x_{1}^{(4)} \\alpha \\rfloor',
    "+ \\frac{a + 1}{b - 2} \\lfloor x y' \\rfloor_{d}",
    '- 1',
  ]);
  const context = algebra.words.bracket(algebra.words.alphabet.operator('P'), hole(algebra.words, 1));
  expect([printWord(algebra.words, context), latexWord(algebra.words, context, 'operator')]).toEqual([
    'P(⋆1)',
    'P(\\star_{1})',
  ]);
  expect([printWord(algebra.words, EMPTY), printPolynomial(algebra.zero, byIndex)]).toEqual(['1', '0']);
});

test('text stays text in LaTeX', () => {
  expect(latexText('\\input{a_b} 5% ^^M\n\nGröbner λ 字')).toBe(
    '\\textbackslash{}input\\{a\\_b\\} 5\\% \\textasciicircum{}\\textasciicircum{}M  Gr\\"{o}bner $\\lambda$ {[U+5B57]}',
  );
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => /^[ -~]*$/.test(latexText(text))));
});
