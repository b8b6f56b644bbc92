import { InputError } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { runs } from '../../rewriting-core/test/support/runs.ts';
import { evaluate } from '../src/formulas/evaluate.ts';
import { type Formula, mapParts, named } from '../src/formulas/formula.ts';
import { withHyperbolicFunctions } from '../src/formulas/hyperbolic.ts';
import { formulaLatex } from '../src/formulas/latex.ts';
import { printFormula } from '../src/formulas/print.ts';
import { readEquations, readFormula } from '../src/formulas/read.ts';
import { writeFunction, writeKernel } from '../src/formulas/write.ts';
import { ExponentialPolynomials } from '../src/functions/exponential-polynomials.ts';
import { functionOf } from '../src/functions/from-formula.ts';
import { Numbers } from '../src/numbers/numbers.ts';
import { solve } from '../src/solving/solve.ts';

function failure(read: () => unknown): InputError {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('the text was accepted');
}

describe('reading formulas', () => {
  it.each([
    ['2x − 0.25', '2*x - 1/4'],
    ['2πx²', '2*pi*x^2'],
    ['e^-x sin 2x', 'exp(-x)*sin(2*x)'],
    ['e^{2x}u', 'exp(2*x)*u'],
    ['-x^2^k', '-x^(2^k)'],
    ['a/b/c*d', '(a/b/c)*d'],
    ['a - (b - c)', 'a - (b - c)'],
    ["x^2u''(0) + u″", "x^2*u''(0) + u''"],
    ['u^(4) + u^{(5)}(1) + u⁽²⁾ + k^(2)', "u'''' + u^(5)(1) + u'' + k^2"],
    ['x(1 - x) + k(x + 1)^2', 'x*(1 - x) + k*(x + 1)^2'],
    ['\\frac{\\sin^2\\left(\\omega_{0} x\\right)}{\\sqrt[3]{2}}', 'sin(omega_0*x)^2/2^(1/3)'],
    ['√2 λu', 'sqrt(2)*lambda*u'],
    ['\\int_0^{1/2} x u(x) + u \\, dx + 1', 'int(x*u(x) + u, 0, 1/2) + 1'],
    ['∫₀¹ u + u(0)', 'int(u, 0, 1) + u(0)'],
  ])('reads %s', (text, plain) => {
    expect(printFormula(readFormula(text))).toBe(plain);
    expect(printFormula(readFormula(plain))).toBe(plain);
  });

  it.each([
    ['1/2x', 3, 'denominator'],
    ['1/k(x + 1)', 3, 'denominator'],
    ['e^2x', 3, 'exponent'],
    ['sin x/2', 4, 'where the argument ends'],
    ['sin(kx)', 4, 'write k*x'],
    ['sinx', 0, 'brackets'],
    ['sin^-1(x)', 0, 'power after'],
    ['1e-3', 0, 'decimal'],
    ['x 2', 2, 'before the number'],
    ['du/dx', 0, 'primes'],
    ["(x*u')'", 6, 'a prime must follow'],
    ['(x + 1', 6, 'expected ")"'],
    ['x +', 3, 'the text ends'],
    ['x < 1', 2, 'character "<"'],
    ['∫_0^1 u dt', 8, 'variable of integration'],
  ])('refuses %s', (text, start, cause) => {
    const error = failure(() => readFormula(text));
    expect([error.span?.start, error.message]).toEqual([start, expect.stringContaining(cause)]);
  });

  it.each(['(', '-', 'x^', '2/', 'sin('])('refuses %s nested without end', (piece) => {
    expect(failure(() => readFormula(`${piece.repeat(2000)}x`)).message).toContain('too deeply');
  });

  it('reads equations', () => {
    const sides = readEquations("u' = v; v' = -u;").map(({ left, right }) => [left, right].map(printFormula));
    expect(sides).toEqual([
      ["u'", 'v'],
      ["v'", '-u'],
    ]);
    expect(failure(() => readEquations("u''")).message).toContain('"="');
  });
});

describe('showing formulas', () => {
  it('keeps a name from acting as LaTeX', () => {
    expect(formulaLatex(named('a}\\input{b'))).not.toContain('\\input');
    expect(formulaLatex(readFormula('\\input x'))).toBe('\\mathit{input} x');
  });

  it('evaluates through complex numbers, and gives no value that is not real', () => {
    expect(evaluate(readFormula('sin(sqrt(k)*x)/sqrt(k)'), { k: -4, x: 1 })).toBeCloseTo(Math.sinh(2) / 2, 12);
    expect(['sqrt(-1)', 'constructor', '1/0'].map((text) => evaluate(readFormula(text)))).toEqual([NaN, NaN, NaN]);
  });
});

describe('writing formulas', () => {
  const setting = () => {
    const numbers = new Numbers(['k']);
    const functions = new ExponentialPolynomials(numbers);
    return { numbers, functions, read: (text: string) => functionOf(functions, readFormula(text)) };
  };

  it.each([
    '0',
    '-3/4',
    'exp(-x)*sin(2*x)',
    'x - sin(x)/sin(1)',
    'x*(x^2 - 1)/6',
    '1 - cos(x - 1/2)/cos(1/2)',
    'sin(sqrt(k)*x)/sqrt(k)',
    'exp(-x/2)*cos(sqrt(3)*x/2)',
    '2^(2/3)*x',
    'x*sin(pi/7)/cos(pi/5)',
    '(exp(x) - 1)/(exp(1) - 1)',
    'exp(i*x)',
  ])('finds %s again', (text) => {
    const { numbers, read } = setting();
    expect(printFormula(writeFunction(numbers, read(text)))).toBe(text);
  });

  it.each([
    ["u''", 'u(0), u(1)', 'xi*(x - 1)'],
    ["u'' + u", "u(0), u'(1)", '-sin(xi)*cos(1 - x)/cos(1)'],
    ["u'' + u", "u(0), u'(0)", 'sin(x - xi)'],
    ["u'' + u", "u(0) - u(1), u'(0) - u'(1)", 'cos(x - xi - 1/2)/(2*sin(1/2))'],
    ["u'' + k^2*u", 'u(0), u(1)', 'sin(k*xi)*sin(k*(x - 1))/(k*sin(k))'],
    ["u'' - u", 'u(0), u(1)', '(exp(xi) - exp(-xi))*(exp(x - 1) - exp(1 - x))/(2*(exp(1) - exp(-1)))'],
    ["u'' + 2*u' + 5*u", 'u(0), u(1)', 'exp(xi - x)*sin(2*xi)*sin(2*(x - 1))/(2*sin(2))'],
    ["u''''", "u(0), u'(0), u(1), u'(1)", 'xi^2*(x - 1)^2*(3*x - 2*x*xi - xi)/6'],
  ])("writes the Green's function of %s with %s", (operator, conditions, below) => {
    const { green = [] } = solve({
      equation: `${operator} = f`,
      conditions: conditions.split(', ').map((left) => `${left} = 0`),
    });
    expect(printFormula(green[0].kernels[0].below)).toBe(below);
  });

  it('typesets pairs of exponentials as hyperbolic functions', () => {
    const { numbers, read } = setting();
    const kernel = writeKernel(numbers, [[read('sinh(k*(x - 1))/(k*sinh(k))'), read('sinh(k*x)')]]);
    expect(formulaLatex(kernel)).toBe('\\frac{\\sinh(k \\xi) \\sinh(k (x - 1))}{k \\sinh(k)}');
  });

  const constant = fc.constantFrom(
    ...'1 -2 3/4 k 1/k (k+1) 1/(k^2+1) pi sqrt(2) (1+sqrt(3)) sqrt(k) 2^(1/3) e sin(1) cos(k) sin(pi/5)'.split(' '),
    ...'1/sin(1) 1/(1-cos(1)) 1/sinh(k) 1/(e-2) 1/(k*cos(k)+sin(k)) 1/(2+cos(pi/7))'.split(' '),
  );
  const shape = fc.constantFrom(
    ...'1 x (x-1)^2 e^x sinh(1-x) cosh(k*x) sin(x) cos(x-1) sin(k*x) cos(pi*x+pi/5) e^(-x/2)*sin(sqrt(3)*x)'.split(' '),
  );
  const sums = (maxLength: number) =>
    fc
      .array(fc.tuple(constant, constant, shape), { minLength: 1, maxLength })
      .map((terms) => terms.map((factors) => factors.map((text) => `(${text})`).join('*')).join(' + '));
  const point = { x: 0.37, xi: 0.81, k: 1.3 };
  const value = (text: string, x: number): number => evaluate(readFormula(text), { ...point, x });

  /** The formula is real, in the plain vocabulary, and has the value in each of its forms. */
  function expectValue(formula: Formula, expected: number): void {
    const text = printFormula(formula);
    expect(text.replace(/\b(xi?|k|pi|exp|sin|cos|sqrt)\b/g, '')).toMatch(/^[-+*/^()\d ]*$/);
    katex.renderToString(formulaLatex(formula), { strict: true });
    for (const form of [readFormula(text), withHyperbolicFunctions(formula)]) {
      expect(evaluate(form, point)).toBeCloseTo(expected, 6);
    }
  }

  it('writes functions that read back exactly', () => {
    fc.assert(
      fc.property(sums(2), (text) => {
        const { numbers, functions, read } = setting();
        const written = writeFunction(numbers, read(text));
        expectValue(written, value(text, point.x));
        expect(functions.equals(read(printFormula(written)), read(text))).toBe(true);
      }),
      { seed: 25, numRuns: runs(48) },
    );
  });

  it('writes kernels that read back exactly at a point', () => {
    const atPoint = (formula: Formula, name: string): Formula =>
      formula.kind === 'name' && formula.name === name
        ? readFormula('2/7')
        : mapParts(formula, (part) => atPoint(part, name));
    fc.assert(
      fc.property(fc.array(fc.tuple(sums(1), sums(1)), { minLength: 1, maxLength: 2 }), (pairs) => {
        const { numbers, functions, read } = setting();
        const written = writeKernel(
          numbers,
          pairs.map(([f, g]) => [read(f), read(g)]),
        );
        expectValue(
          written,
          pairs.reduce((total, [f, g]) => total + value(f, point.x) * value(g, point.xi), 0),
        );
        const given = pairs.map(([f, g]) => `(${f})*(${printFormula(atPoint(readFormula(g), 'x'))})`).join(' + ');
        expect(functions.equals(read(printFormula(atPoint(written, 'xi'))), read(given))).toBe(true);
      }),
      { seed: 25, numRuns: runs(40) },
    );
  });
});
