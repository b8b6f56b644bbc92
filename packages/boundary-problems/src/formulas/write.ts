import type { ExponentialPolynomial } from '../functions/exponential-polynomials.ts';
import type { Constant, Numbers } from '../numbers/numbers.ts';
import type { Formula } from './formula.ts';
import { Writer } from './writing/writer.ts';

const writers = new WeakMap<Numbers, Map<string, Writer>>();

/** The formulas of one problem share most of their parts, which a writer remembers. */
function writerOf(numbers: Numbers, variables: readonly string[]): Writer {
  const known = writers.get(numbers) ?? new Map<string, Writer>();
  const writer = known.get(`${variables}`) ?? new Writer(numbers, variables);
  writers.set(numbers, known.set(`${variables}`, writer));
  return writer;
}

/** A constant as a short exact formula, which is real if the constant is. */
export const writeConstant = (numbers: Numbers, coefficient: Constant): Formula =>
  writeFunction(numbers, [{ coefficient, degree: 0, rate: numbers.tower.zero }]);

/** A function of one variable as a short exact formula, which is real if the function is. */
export const writeFunction = (numbers: Numbers, f: ExponentialPolynomial, variable = 'x'): Formula =>
  writerOf(numbers, [variable]).write(
    f.map(({ coefficient, degree, rate }) => ({
      coefficient,
      degrees: [degree, 0],
      rates: [rate, numbers.tower.zero],
    })),
  );

/** The sum of the products f(x)·g(xi) as a short exact formula, which is real if the sum is. */
export const writeKernel = (
  numbers: Numbers,
  pairs: readonly (readonly [ExponentialPolynomial, ExponentialPolynomial])[],
): Formula =>
  writerOf(numbers, ['x', 'xi']).write(
    pairs.flatMap(([f, g]) =>
      f.flatMap((a) =>
        g.map((b) => ({
          coefficient: numbers.mul(a.coefficient, b.coefficient),
          degrees: [a.degree, b.degree],
          rates: [a.rate, b.rate],
        })),
      ),
    ),
  );
