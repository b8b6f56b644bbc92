import type { Coefficients, ExpandedScalar, ScalarTerm } from '../rings/coefficients.ts';
import type { Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { InputError } from '../work/errors.ts';
import { spelledOut } from './greek.ts';

export interface ScalarStyle {
  readonly times: string;
  readonly parameter: (name: string, exponent: number) => string;
  /** A positive rational number. */
  readonly number: (numerator: bigint, denominator: bigint) => string;
  readonly group: (sum: string) => string;
  readonly quotient: (above: WrittenSum, below: WrittenSum) => string;
}

/** A polynomial in the parameters, written out, and how loosely it binds. */
export interface WrittenSum {
  readonly text: string;
  readonly shape: 'atom' | 'product' | 'sum';
}

const isNegative = (scalar: ExpandedScalar): boolean => scalar.above.length > 0 && scalar.above[0].numerator < 0n;

const negated = (terms: readonly ScalarTerm[]): ScalarTerm[] =>
  terms.map(({ numerator, denominator, exponents }) => ({ numerator: -numerator, denominator, exponents }));

export function writePart(terms: readonly ScalarTerm[], names: readonly string[], style: ScalarStyle): WrittenSum {
  let shape: WrittenSum['shape'] = terms.length > 1 ? 'sum' : 'atom';
  const pieces = terms.map(({ numerator, denominator, exponents }, i) => {
    const size = numerator < 0n ? -numerator : numerator;
    const factors: string[] = [];
    for (let j = 0; j < exponents.length; j++)
      if (exponents[j] !== 0) factors.push(style.parameter(names[j], exponents[j]));
    if (size !== 1n || denominator !== 1n || factors.length === 0) factors.unshift(style.number(size, denominator));
    if (shape === 'atom' && (factors.length > 1 || denominator !== 1n)) shape = 'product';
    return (numerator < 0n ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ') + factors.join(style.times);
  });
  return { text: pieces.join('') || '0', shape };
}

function writeExpanded(scalar: ExpandedScalar, parameters: readonly string[], style: ScalarStyle): WrittenSum {
  const { above, below, names = parameters } = scalar;
  const top = writePart(above, names, style);
  return below === undefined ? top : { text: style.quotient(top, writePart(below, names, style)), shape: 'product' };
}

/** A scalar with its sign taken out, and in a form that can be followed by a factor. */
export function writeSigned<K>(
  ring: Coefficients<K>,
  scalar: ExpandedScalar,
  style: ScalarStyle,
): { negative: boolean; size: string } {
  const negative = isNegative(scalar);
  const [term] = scalar.above;
  if (scalar.below === undefined && scalar.above.length === 1 && term.exponents.length === 0)
    return { negative, size: style.number(negative ? -term.numerator : term.numerator, term.denominator) };
  const positive = negative ? { ...scalar, above: negated(scalar.above) } : scalar;
  const { text, shape } = writeExpanded(positive, [...ring.parameters.keys()], style);
  return { negative, size: shape === 'sum' ? style.group(text) : text };
}

export function writeScalar<K>(ring: Coefficients<K>, value: K, style: ScalarStyle): string {
  const scalar = ring.expand(value);
  if (scalar.below === undefined) return writeExpanded(scalar, [...ring.parameters.keys()], style).text;
  const { negative, size } = writeSigned(ring, scalar, style);
  return negative ? `-${size}` : size;
}

export const SCALARS: ScalarStyle = {
  times: '*',
  parameter: (name, exponent) => (exponent === 1 ? spelledOut(name) : `${spelledOut(name)}^${exponent}`),
  number: (numerator, denominator) => (denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`),
  group: (sum) => `(${sum})`,
  quotient: (above, below) =>
    `${above.shape === 'sum' ? `(${above.text})` : above.text}/${below.shape === 'atom' ? below.text : `(${below.text})`}`,
};

/** A coefficient as plain text, which the parser reads back. */
export const printScalar = <K>(ring: Coefficients<K>, value: K): string => writeScalar(ring, value, SCALARS);

/** A polynomial in these names, as it stands. */
export const printPolynomialIn = (names: readonly string[], terms: readonly ScalarTerm[]): string =>
  writePart(terms, names, SCALARS).text;

/** A commutative polynomial as plain text, with these names for its variables. */
export function printMultivariate<K>(ring: MultivariateRing<K>, f: Multivariate<K>, names: readonly string[]): string {
  if (names.length !== ring.arity)
    throw new InputError(`the ring has ${ring.arity} variables, and each needs one name`);
  const pieces = f.map(({ exponents, coefficient }, i) => {
    const { negative, size } = writeSigned(ring.ground, ring.ground.expand(coefficient), SCALARS);
    const powers = exponents.flatMap((e, j) => (e === 0 ? [] : [SCALARS.parameter(names[j], e)]));
    const factors = size === '1' && powers.length > 0 ? powers : [size, ...powers];
    return (negative ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ') + factors.join(SCALARS.times);
  });
  return pieces.join('') || '0';
}

/** The polynomials that define the variety of the ring's parameters. */
export const printEquations = <K>({ variety, parameters }: Coefficients<K>): string[] =>
  (variety?.equations ?? []).map((polynomial) => printPolynomialIn([...parameters.keys()], polynomial));

/** The `assume` lines that make a theory file have this ring. */
export const printAssumedEquations = <K>(ring: Coefficients<K>): string[] =>
  [...printRoots(ring).map(({ polynomial }) => polynomial), ...printEquations(ring)].map((left) => `${left} = 0`);

/** Each algebraic number of the ring, with its minimal polynomial. */
export const printRoots = <K>({ roots = [], parameters }: Coefficients<K>): { name: string; polynomial: string }[] =>
  roots.map(({ name, polynomial }) => ({ name, polynomial: printPolynomialIn([...parameters.keys()], polynomial) }));
