import type { ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';

/** A generator of the operator ring: the derivative, the integral, an evaluation, or multiplication by a function. */
export type Letter =
  | { readonly kind: 'D' | 'I' }
  /** `point` counts the points of the ring. The integral starts at the point 0. */
  | { readonly kind: 'E'; readonly point: number }
  | { readonly kind: 'm'; readonly factor: ExponentialPolynomial };

/** A product of generators. It acts from its right end. */
export type Word = readonly Letter[];

/** A constant times a word. */
export type Summand = readonly [Constant, Word];

/** The derivative. */
export const D: Letter = { kind: 'D' };
/** The integral from the first point. */
export const I: Letter = { kind: 'I' };
/** The evaluation at a point. */
export const E = (point: number): Letter => ({ kind: 'E', point });
/** Multiplication by a function. */
export const m = (factor: ExponentialPolynomial): Letter => ({ kind: 'm', factor });

/** What the variables of a rule stand for: the functions and the points in the subword, from left to right. */
export interface Match {
  readonly a: ExponentialPolynomial;
  readonly b: ExponentialPolynomial;
  readonly c: number;
  readonly d: number;
}

/** A rule of the operator ring. */
export interface OperatorRule {
  readonly name: string;
  /** The kinds of the letters on the left side. */
  readonly pattern: string;
  /** The right side, or `undefined` if the rule does not hold for these functions and points. */
  rewrite(match: Match): readonly Summand[] | undefined;
}

/**
 * The rules for operators in the theory `operators-over-any-algebra`, under their names there, with an evaluation for
 * each point. Only the evaluation at the first point cancels an integral, and only it arises in integration by parts.
 */
export function operatorRules(functions: ExponentialPolynomials, points: readonly Constant[]): OperatorRule[] {
  const { numbers, one } = functions;
  const plus = (...word: Letter[]): Summand => [numbers.one, word];
  const minus = (...word: Letter[]): Summand => [numbers.neg(numbers.one), word];
  const d = (a: ExponentialPolynomial): Letter => m(functions.derivative(a));
  const P = (a: ExponentialPolynomial): Letter => m(functions.integral(a, points[0]));
  const ev = (a: ExponentialPolynomial, point: number): Constant => functions.valueAt(a, points[point]);
  const twice = (integral: Letter): Summand[] => [plus(integral, I), minus(I, integral)];
  const rule = (name: string, pattern: string, rewrite: OperatorRule['rewrite']) => ({ name, pattern, rewrite });
  const isOne = (a: ExponentialPolynomial): boolean => {
    const constant = functions.asConstant(a);
    return constant !== undefined && numbers.equals(constant, numbers.one);
  };
  return [
    rule('unit', 'm', ({ a }) => (isOne(a) ? [plus()] : undefined)),
    rule('product', 'mm', ({ a, b }) => [plus(m(functions.mul(a, b)))]),
    rule('leibniz', 'Dm', ({ a }) => [plus(m(a), D), plus(d(a))]),
    rule('section', 'DI', () => [plus()]),
    rule('flat', 'DE', () => []),
    rule('value', 'Em', ({ a, c }) => [[ev(a, c), [E(c)]]]),
    rule('start', 'EI', ({ c }) => (c === 0 ? [] : undefined)),
    rule('projector', 'EE', ({ d }) => [plus(E(d))]),
    rule('parts', 'ImD', ({ a }) => [plus(m(a)), minus(I, d(a)), [numbers.neg(ev(a, 0)), [E(0)]]]),
    rule('twice', 'ImI', ({ a }) => twice(P(a))),
    rule('constant', 'ImE', ({ a, c }) => [plus(P(a), E(c))]),
    rule('parts1', 'ID', () => [plus(), minus(E(0))]),
    rule('twice1', 'II', () => twice(P(one))),
    rule('constant1', 'IE', ({ c }) => [plus(P(one), E(c))]),
  ];
}
