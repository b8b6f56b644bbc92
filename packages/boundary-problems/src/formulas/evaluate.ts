import type { Formula } from './formula.ts';

/** The real and the imaginary part. */
export type ComplexFloat = readonly [number, number];

/** The value of each variable and parameter. */
export type Floats = Readonly<Record<string, number>>;

const UNDEFINED: ComplexFloat = [Number.NaN, Number.NaN];
const CONSTANTS = new Map<string, ComplexFloat>([
  ['pi', [Math.PI, 0]],
  ['e', [Math.E, 0]],
  ['i', [0, 1]],
]);

const add = ([a, b]: ComplexFloat, [c, d]: ComplexFloat): ComplexFloat => [a + c, b + d];
const multiply = ([a, b]: ComplexFloat, [c, d]: ComplexFloat): ComplexFloat => [a * c - b * d, a * d + b * c];

function divide(z: ComplexFloat, [c, d]: ComplexFloat): ComplexFloat {
  const size = Math.hypot(c, d);
  const [a, b] = multiply(z, [c / size, -d / size]);
  return [a / size, b / size];
}

const exp = ([a, b]: ComplexFloat): ComplexFloat => [Math.exp(a) * Math.cos(b), Math.exp(a) * Math.sin(b)];
const sin = ([a, b]: ComplexFloat): ComplexFloat => [Math.sin(a) * Math.cosh(b), Math.cos(a) * Math.sinh(b)];
const cos = ([a, b]: ComplexFloat): ComplexFloat => [Math.cos(a) * Math.cosh(b), -Math.sin(a) * Math.sinh(b)];
const sinh = ([a, b]: ComplexFloat): ComplexFloat => [Math.sinh(a) * Math.cos(b), Math.cosh(a) * Math.sin(b)];
const cosh = ([a, b]: ComplexFloat): ComplexFloat => [Math.cosh(a) * Math.cos(b), Math.sinh(a) * Math.sin(b)];

/** The principal value. Adding 0 turns -0 into 0, so that a negative number always has the same root. */
function raise([a, b]: ComplexFloat, [c, d]: ComplexFloat): ComplexFloat {
  if (b === 0 && d === 0 && (a >= 0 || Number.isInteger(c))) return [a ** c, 0];
  return exp(multiply([Math.log(Math.hypot(a, b)), Math.atan2(b + 0, a)], [c, d]));
}

const FUNCTIONS = new Map<string, (z: ComplexFloat) => ComplexFloat>([
  ...Object.entries({ exp, sin, cos, sinh, cosh }),
  ['tan', (z) => divide(sin(z), cos(z))],
  ['tanh', (z) => divide(sinh(z), cosh(z))],
  ['sqrt', (z) => (z[1] === 0 && z[0] < 0 ? [0, Math.sqrt(-z[0])] : raise(z, [0.5, 0]))],
]);

/** The value of a formula in complex floating point. It is not a number if a name or a function has no value. */
function evaluateComplex(formula: Formula, floats: Floats): ComplexFloat {
  const value = (part: Formula): ComplexFloat => evaluateComplex(part, floats);
  switch (formula.kind) {
    case 'number':
      return [Number(formula.value), 0];
    case 'name':
      return Object.hasOwn(floats, formula.name)
        ? [floats[formula.name], 0]
        : (CONSTANTS.get(formula.name) ?? UNDEFINED);
    case 'sum':
      return formula.terms.map(value).reduce(add, [0, 0]);
    case 'product':
      return formula.factors.map(value).reduce(multiply, [1, 0]);
    case 'quotient':
      return divide(value(formula.numerator), value(formula.denominator));
    case 'negation':
      return multiply([-1, 0], value(formula.operand));
    case 'power':
      return raise(value(formula.base), value(formula.exponent));
    case 'call':
      return FUNCTIONS.get(formula.name)?.(value(formula.args[0])) ?? UNDEFINED;
    case 'derivative':
      return UNDEFINED;
  }
}

/**
 * The value of a formula in floating point, for plots; no answer rests on it. It is not a number unless it is real
 * up to rounding. The parts need not be real: `sin(sqrt(k)*x)/sqrt(k)` has a value for negative k.
 */
export function evaluate(formula: Formula, floats: Floats = {}): number {
  const [real, imaginary] = evaluateComplex(formula, floats);
  return Math.abs(imaginary) <= 1e-8 * (1 + Math.abs(real)) ? real : Number.NaN;
}
