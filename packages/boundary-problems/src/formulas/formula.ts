import type { Span } from '@shirshov/rewriting-core';

type Node =
  /** A whole number that is not negative. */
  | { readonly kind: 'number'; readonly value: bigint }
  /** A variable, a parameter or an unknown function; also `pi`, `e` and `i`. */
  | { readonly kind: 'name'; readonly name: string }
  /** `a - b` is the sum of `a` and the negation of `b`. */
  | { readonly kind: 'sum'; readonly terms: readonly Formula[] }
  | { readonly kind: 'product'; readonly factors: readonly Formula[] }
  | { readonly kind: 'quotient'; readonly numerator: Formula; readonly denominator: Formula }
  | { readonly kind: 'negation'; readonly operand: Formula }
  | { readonly kind: 'power'; readonly base: Formula; readonly exponent: Formula }
  /** `sin(x)`, `u(0)`, `int(x*u, 0, 1)`. Only the meaning of `k` can tell whether `k(x + 1)` is a product. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Formula[] }
  /** `u''`, of order 2, or its value `u''(0)`. The order is at least 1. */
  | { readonly kind: 'derivative'; readonly name: string; readonly order: number; readonly at?: Formula };

/** A formula of calculus, as a tree. A formula that was read knows its place in the text. */
export type Formula = Node & { readonly span?: Span };

/** The functions of one argument that formulas may use. */
export const ELEMENTARY: ReadonlySet<string> = new Set(['exp', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh', 'sqrt']);

/** The formulas that a formula is made of. */
export function partsOf(formula: Formula): readonly Formula[] {
  switch (formula.kind) {
    case 'number':
    case 'name':
      return [];
    case 'sum':
      return formula.terms;
    case 'product':
      return formula.factors;
    case 'quotient':
      return [formula.numerator, formula.denominator];
    case 'negation':
      return [formula.operand];
    case 'power':
      return [formula.base, formula.exponent];
    case 'call':
      return formula.args;
    case 'derivative':
      return formula.at === undefined ? [] : [formula.at];
  }
}

/** The formula with each of its parts changed. */
export function mapParts(formula: Formula, change: (part: Formula) => Formula): Formula {
  switch (formula.kind) {
    case 'number':
    case 'name':
      return formula;
    case 'sum':
      return { ...formula, terms: formula.terms.map(change) };
    case 'product':
      return { ...formula, factors: formula.factors.map(change) };
    case 'quotient':
      return { ...formula, numerator: change(formula.numerator), denominator: change(formula.denominator) };
    case 'negation':
      return { ...formula, operand: change(formula.operand) };
    case 'power':
      return { ...formula, base: change(formula.base), exponent: change(formula.exponent) };
    case 'call':
      return { ...formula, args: formula.args.map(change) };
    case 'derivative':
      return formula.at === undefined ? formula : { ...formula, at: change(formula.at) };
  }
}

/** The names in a formula that are neither called nor differentiated, in the order of their first use. */
export const namesIn = (formula: Formula): string[] =>
  formula.kind === 'name' ? [formula.name] : [...new Set(partsOf(formula).flatMap(namesIn))];

// The constructors below drop zeros and ones and move signs to the front, so that what they build prints well.

/** Whether a formula is this very number. */
export const isNumber = (formula: Formula, value: bigint): boolean =>
  formula.kind === 'number' && formula.value === value;

/** A whole number of either sign. */
export const whole = (value: bigint | number): Formula =>
  value < 0 ? negation(whole(-value)) : { kind: 'number', value: BigInt(value) };

/** A name. */
export const named = (name: string): Formula => ({ kind: 'name', name });

/** A function applied to arguments. */
export const call = (name: string, ...args: Formula[]): Formula => ({ kind: 'call', name, args });

/** The negative of a formula. */
export const negation = (operand: Formula): Formula =>
  operand.kind === 'negation' ? operand.operand : isNumber(operand, 0n) ? operand : { kind: 'negation', operand };

/** The sum of formulas. */
export function sum(summands: readonly Formula[]): Formula {
  const terms = summands.flatMap((term) => (term.kind === 'sum' ? term.terms : isNumber(term, 0n) ? [] : [term]));
  return terms.length > 1 ? { kind: 'sum', terms } : (terms[0] ?? whole(0));
}

/** The product of formulas, as one quotient if some of them are quotients. */
export function product(operands: readonly Formula[]): Formula {
  const [above, below]: Formula[][] = [[], []];
  let negative = false;
  const put = (factor: Formula, side: Formula[], other: Formula[]): void => {
    if (factor.kind === 'negation') {
      negative = !negative;
      put(factor.operand, side, other);
    } else if (factor.kind === 'product') {
      for (const part of factor.factors) put(part, side, other);
    } else if (factor.kind === 'quotient') {
      put(factor.numerator, side, other);
      put(factor.denominator, other, side);
    } else if (!isNumber(factor, 1n)) side.push(factor);
  };
  for (const operand of operands) put(operand, above, below);
  if (above.some((factor) => isNumber(factor, 0n))) return whole(0);
  const join = (factors: Formula[]): Formula =>
    factors.length > 1 ? { kind: 'product', factors } : (factors[0] ?? whole(1));
  const size: Formula =
    below.length === 0 ? join(above) : { kind: 'quotient', numerator: join(above), denominator: join(below) };
  return negative ? negation(size) : size;
}

/** The quotient of two formulas. */
export const quotient = (numerator: Formula, denominator: Formula): Formula =>
  product([{ kind: 'quotient', numerator, denominator }]);

/** A power of a formula. */
export function power(base: Formula, exponent: Formula | number): Formula {
  if (typeof exponent === 'number') return power(base, whole(exponent));
  if (isNumber(exponent, 0n)) return whole(1);
  return isNumber(exponent, 1n) ? base : { kind: 'power', base, exponent };
}
