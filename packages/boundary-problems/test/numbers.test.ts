import { InputError, textOf } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../rewriting-core/test/support/runs.ts';
import { evaluate } from '../src/formulas/evaluate.ts';
import { readFormula } from '../src/formulas/read.ts';
import { ExponentialPolynomials } from '../src/functions/exponential-polynomials.ts';
import { constantOf, functionOf, pointOf } from '../src/functions/from-formula.ts';
import { type Interval, Intervals, ZERO } from '../src/numbers/intervals.ts';
import { Numbers } from '../src/numbers/numbers.ts';
import { rootsOf } from '../src/numbers/roots.ts';
import { Undecided } from '../src/numbers/undecided.ts';

function setting(...parameters: string[]) {
  const numbers = new Numbers(parameters);
  const functions = new ExponentialPolynomials(numbers);
  const constant = (text: string) => constantOf(numbers, readFormula(text));
  const fn = (text: string) => functionOf(functions, readFormula(text));
  const roots = (text: string) => {
    const f = fn(text);
    const coefficient = (j: number) => f.find(({ degree }) => degree === j)?.coefficient ?? numbers.zero;
    return rootsOf(
      numbers,
      Array.from({ length: 17 }, (_, j) => coefficient(j)),
    );
  };
  /** Whether the constants are these, in any order and up to numerical factors and exponentials. */
  const are = (list: ReturnType<Numbers['positive']>, ...texts: string[]) =>
    list.length === texts.length &&
    texts.every((text) =>
      list.some((c) => {
        const quotient = numbers.sums.quotient(c.numerator, constant(text).numerator);
        return quotient?.length === 1 && !numbers.tower.hasParameters(quotient[0].coefficient);
      }),
    );
  return { numbers, functions, constant, fn, roots, are };
}

describe('intervals', () => {
  const holds = ([low, high]: Interval, bits: number, digits: string) => {
    const scale = 10n ** BigInt(digits.length - digits.indexOf('.') - 1);
    const value = BigInt(digits.replace('.', ''));
    return (
      low * scale <= (value + 1n) << BigInt(bits) &&
      high * scale >= (value - 1n) << BigInt(bits) &&
      high - low < 1n << 24n
    );
  };

  it.each([40, 64, 100])('of %i bits are narrow and hold known values', (bits) => {
    const intervals = new Intervals(bits);
    expect(holds(intervals.pi(), bits, '3.1415926535897932384626433832795028841971')).toBe(true);
    expect(holds(intervals.exp([intervals.one, ZERO])[0], bits, '2.7182818284590452353602874713526624977572')).toBe(
      true,
    );
    expect(holds(intervals.root(intervals.ratio(2n, 1n), 2), bits, '1.4142135623730950488016887242096980785696')).toBe(
      true,
    );
    expect(holds(intervals.exp([ZERO, intervals.pi()])[0], bits, `-1.${'0'.repeat(40)}`)).toBe(true);
    expect(holds(intervals.inverse(intervals.ratio(-3n, 1n)), bits, `-0.${'3'.repeat(40)}`)).toBe(true);
  });
});

describe('constants', () => {
  it.each([
    'sin(pi)',
    'cos(pi/3) - 1/2',
    'sin(pi/12) - (sqrt(6) - sqrt(2))/4',
    'cos(pi/5) - (1 + sqrt(5))/4',
    'cos(pi/8) - sqrt(2 + sqrt(2))/2',
    'cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2',
    'cos(pi/9)*cos(2*pi/9)*cos(4*pi/9) - 1/8',
    'sin(1 + pi/21)*2*cos(1 + pi/21) - sin(2 + 2*pi/21)',
    'sin(k + pi) + sin(k)',
    'sin(2)/sin(1) - 2*cos(1)',
    'tan(k)^2 + 1 - 1/cos(k)^2',
    'sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)',
    'sqrt(10 + 2*sqrt(5))*sqrt(10 - 2*sqrt(5)) - 4*sqrt(5)',
    'sqrt(8*k) - 2*sqrt(2)*k^(1/2)',
    '2^(1/6) - sqrt(2)/2^(1/3)',
    '1/(1 + 2^(1/3)) - (1 - 2^(1/3) + 4^(1/3))/3',
    'sqrt(-4) - 2*i',
    'sqrt(-3 - 4*i) - 1 + 2*i',
    'sqrt((3 - pi)^2) - pi + 3',
    'sqrt(e) - exp(1/2)',
  ])('%s is zero', (text) => {
    const { numbers, constant } = setting('k');
    expect(numbers.vanishes(constant(text))).toBe(true);
  });

  it.each([
    ['sin(355)', -1],
    ['pi - 314159265358979323846264338327950288419716939937510/10^50', 1],
    ['exp(pi*sqrt(163)) - 640320^3 - 744', -1],
    ['sinh(10^9)/(1 - exp(10^9))', -1],
    ['sin(pi/10^12)', 1],
    ['cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2 + 1/10^40', 1],
  ])('%s has the sign %i', (text, sign) => {
    const { numbers, constant } = setting();
    expect([numbers.vanishes(constant(text)), numbers.sign(constant(text))]).toEqual([false, sign]);
  });

  it('does not divide by a zero that no identity shows', () => {
    const { numbers, constant } = setting();
    const gaussSum = constant('sin(2*pi/7) + sin(4*pi/7) + sin(8*pi/7) - sqrt(7)/2');
    expect(numbers.vanishes(gaussSum)).toBeUndefined();
    expect(() => numbers.inverse(gaussSum)).toThrow(Undecided);
  });

  it('records divisors in their factors, and what is taken to be positive', () => {
    const { numbers, constant, are } = setting('k', 'm');
    constant('1/(4*k^3*sin(k)*sinh(k)) + sqrt(m - 50) + sqrt(k^2)');
    expect(are(numbers.nonVanishing(), 'k', 'sin(k)', 'sinh(k)')).toBe(true);
    expect(are(numbers.positive(), 'm - 50', 'k')).toBe(true);
  });

  it('keeps the real factors of a denominator apart', () => {
    const { constant } = setting();
    const { denominator } = constant('1/(sin(1)*(cosh(2) - cos(3))*(1 - cos(1/5)))');
    expect(denominator.map((factor) => factor.length).sort()).toEqual([2, 2, 2, 4]);
  });

  it('agrees with floating point, and divides exactly', () => {
    const atom = fc.constantFrom(
      ...[
        '2',
        '1/3',
        'pi',
        'sqrt(2)',
        'sqrt(6)',
        '3^(1/3)',
        'sqrt(1 + sqrt(2))',
        'sqrt(pi)',
        'e',
        'sin(1)',
        'cos(pi/7)',
        'sin(pi/5)',
        'cosh(sqrt(2))',
      ],
    );
    const pair = (part: fc.Arbitrary<string>) =>
      fc.tuple(part, fc.constantFrom('+', '-', '*'), part).map(([a, sign, b]) => `((${a}) ${sign} (${b}))`);
    fc.assert(
      fc.property(pair(pair(atom)), pair(atom), (above, below) => {
        fc.pre(Math.abs(evaluate(readFormula(below), {})) > 1e-6);
        const { numbers, constant } = setting();
        const quotient = constant(`${above}/${below}`);
        const value = evaluate(readFormula(`${above}/${below}`), {});
        expect(numbers.approximate(quotient)[0]).toBeCloseTo(value, 6);
        expect(numbers.sign(quotient)).toBe(Math.abs(value) < 1e-10 ? 0 : Math.sign(value));
        expect(numbers.equals(numbers.mul(quotient, constant(below)), constant(above))).toBe(true);
      }),
      { seed: 25, numRuns: runs(60) },
    );
  });
});

describe('roots', () => {
  it.each([
    ...['x^2 + k', 'k*x^2 + m*x + 1', 'x^2 + pi^2', 'x^2 + i', 'x^2*(x^2 + 1)^3', '(x - sqrt(2))^3*(x - i)*(x - 1)'],
    ...['x^3 - 2', 'x^3 - k^3', 'x^3 - i', '(x + 1)^3 - 2', 'x^4 + 1', 'x^4 + 4*k^4', 'x^4 - k', 'x^4 + k*x^2 + m'],
    ...[
      'x^4 + x^2 + 2',
      'x^4 + x^3 + 3*x^2 + x + 1',
      'x^5 - 1',
      'x^6 + 1',
      'x^6 + x^3 - 1',
      'x^8 + 1',
      'x^10 - 1',
      'x^10 + 1',
    ],
  ])('of %s multiply out to it', (text) => {
    const { numbers, functions, fn, roots } = setting('k', 'm');
    const f = fn(text);
    const lead = f.reduce((s, t) => (t.degree > s.degree ? t : s)).coefficient;
    const product = roots(text)
      .map(({ root, multiplicity }) =>
        functions.power(functions.sub(functions.x, functions.constant(numbers.of(root))), multiplicity),
      )
      .reduce((g, h) => functions.mul(g, h), functions.constant(lead));
    expect(functions.equals(product, f)).toBe(true);
  });

  it('need no more radicals than the splitting field has', () => {
    const { numbers, roots } = setting();
    roots('(x^10 - 1)*(x^2 - 20)*(x^4 - 20*x^2 + 80)');
    expect(numbers.tower.generators).toHaveLength(3);
  });

  it('must differ, and the leading coefficient must not vanish', () => {
    const { numbers, roots, are } = setting('k', 'm');
    roots('(k*x^2 + m*x + 1)*(x - 1)');
    expect(are(numbers.nonVanishing(), 'k', 'm^2 - 4*k', 'k + m + 1')).toBe(true);
  });

  it('are refused with the factor that is to blame', () => {
    expect(() => setting('k').roots('(x^2 + 1)*(x^5 - x - k)')).toThrow('the factor t^5 - t - k of');
  });
});

describe('exponential polynomials', () => {
  it('agree with floating point, and obey the laws of calculus', () => {
    const atom = fc.constantFrom(
      'x',
      'x^2 - 1/2',
      'exp(-x)',
      'sin(2*x + 1)',
      'cos(pi*x)',
      'sinh(x/2)',
      'x/e^x',
      'sqrt(exp(x))',
      'sin(sqrt(3)*x)',
    );
    fc.assert(
      fc.property(atom, atom, atom, fc.constantFrom('1', '-2/3', 'pi/3', 'pi/7'), (a, b, c, at) => {
        const { numbers, functions, fn, constant } = setting();
        const text = `(${a})*(${b}) + ${c}`;
        const float = (x: number) => evaluate(readFormula(text), { x });
        const [f, point, x] = [fn(text), constant(at), evaluate(readFormula(at), {})];
        const slope = numbers.approximate(functions.valueAt(functions.derivative(f), point))[0];
        expect(numbers.approximate(functions.valueAt(f, point))[0]).toBeCloseTo(float(x), 9);
        expect(slope).toBeCloseTo((float(x + 1e-5) - float(x - 1e-5)) / 2e-5, 5);
        const integral = functions.integral(f, point);
        expect(functions.equals(functions.derivative(integral), f)).toBe(true);
        expect(numbers.isZero(functions.valueAt(integral, point))).toBe(true);
        expect(functions.equals(functions.conjugate(integral), integral)).toBe(true);
      }),
      { seed: 25, numRuns: runs(40) },
    );
  });

  it.each([
    ['1 + tan(x)', 'tan(x)', 'only of a constant'],
    ['x*log(x)', 'log(x)', 'log is not supported'],
    ['2 + 1/x', '1/x', 'single exponential can divide'],
    ['x + exp(x^2)', 'exp(x^2)', 'not linear in x'],
    ['1 + sqrt(x)', 'sqrt(x)', 'root is not supported'],
    ['1 + 2^x', '2^x', 'must be a rational number'],
    ['x + 1/sin(pi)', '1/sin(pi)', 'division by zero'],
  ])('%s is refused at %s', (text, place, cause) => {
    expect.assertions(2);
    try {
      setting().fn(text);
    } catch (error) {
      if (!(error instanceof InputError) || error.span === undefined) throw error;
      expect(error.message).toContain(cause);
      expect(textOf(error.span)).toBe(place);
    }
  });

  it('are evaluated at rational points and rational multiples of π, which are ordered exactly', () => {
    const numbers = new Numbers(['k']);
    const point = (text: string) => pointOf(numbers, readFormula(text));
    expect([numbers.compare(point('pi/2'), point('355/226')), numbers.compare(point('0.5'), point('2/4'))]).toEqual([
      -1, 0,
    ]);
    for (const text of ['1 + pi', 'sqrt(2)', 'k', 'e']) expect(() => point(text)).toThrow('a point must be');
  });
});
