import { cleared, powersOf } from '../exponents/display.ts';
import { type Exponent, type Form, printForm } from '../exponents/linear-forms.ts';
import type { Exponential, ExponentialTerm, SchematicScalar, SchematicScalars } from '../exponents/scalars.ts';
import { SCALARS, type ScalarStyle, writeScalar } from './scalars.ts';

/** How exponents are written. Plain text and LaTeX differ in nothing else. */
export interface ExponentStyle {
  readonly scalars: ScalarStyle;
  /** The exponent as a superscript. */
  readonly superscript: (exponent: Form) => string;
  /** In parentheses, unless a superscript applies to it as a whole. */
  readonly base: (text: string) => string;
  /** Two factors of a term, neither of which is 1. */
  readonly times: (left: string, right: string) => string;
  /** Each sum comes as its terms, with their signs. There is at least one below. */
  readonly quotient: (above: readonly string[], below: readonly (readonly string[])[]) => string;
}

/** A text with its sign taken out, which can be followed by a factor. */
interface Signed {
  readonly negative: boolean;
  readonly text: string;
}

export const withSigns = (terms: readonly Signed[]): string[] =>
  terms.length === 0
    ? ['0']
    : terms.map(({ negative, text }, i) => (negative ? (i === 0 ? '-' : '- ') : i === 0 ? '' : '+ ') + text);

/** A sum that can be followed by a factor. */
export const groupedSum = (terms: readonly string[]): string => (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);

export const writeProduct = ({ times }: ExponentStyle, factors: readonly string[]): string =>
  factors.reduce((left, right) => (left === '1' ? right : right === '1' ? left : times(left, right)), '1');

function signedTerm<K>({ ring }: SchematicScalars<K>, style: ExponentStyle, term: ExponentialTerm<K>): Signed {
  const { coefficient, powers } = powersOf(ring, term);
  const { above, below } = ring.expand(coefficient);
  const negative = above[0].numerator < 0n;
  const size = writeScalar(ring, negative ? ring.neg(coefficient) : coefficient, style.scalars);
  const factors = [
    above.length > 1 && below === undefined ? `(${size})` : size,
    ...term.growths.map(({ name, degree }) => (degree === 0 ? '1' : style.scalars.parameter(name, degree))),
    ...powers.map(({ base, form }) => style.base(writeScalar(ring, base, style.scalars)) + style.superscript(form)),
  ];
  return { negative, text: writeProduct(style, factors) };
}

export function signedScalar<K>(scalars: SchematicScalars<K>, style: ExponentStyle, a: SchematicScalar<K>): Signed {
  const sum = (f: Exponential<K>): string[] => withSigns(f.map((term) => signedTerm(scalars, style, term)));
  const { negative } = signedTerm(scalars, style, cleared(scalars, a).above[0]);
  const { above, below } = cleared(scalars, negative ? scalars.neg(a) : a);
  return { negative, text: below.length === 0 ? groupedSum(sum(above)) : style.quotient(sum(above), below.map(sum)) };
}

export const writeSchematicScalar = <K>(
  scalars: SchematicScalars<K>,
  style: ExponentStyle,
  a: SchematicScalar<K>,
): string =>
  withSigns(
    a.below.length === 0 ? a.above.map((term) => signedTerm(scalars, style, term)) : [signedScalar(scalars, style, a)],
  ).join(' ');

const ATOM = /^[\p{L}\p{N}_]+$/u;

const grouped = (text: string): string => (ATOM.test(text) ? text : `(${text})`);

export const EXPONENTS: ExponentStyle = {
  scalars: SCALARS,
  superscript: (form) => `^${grouped(printForm(form))}`,
  base: grouped,
  times: (left, right) => `${left}*${right}`,
  quotient: (above, below) => [groupedSum(above), ...below.map((terms) => grouped(terms.join(' ')))].join('/'),
};

/** As plain text, which the parser reads back. */
export const printSchematicScalar = <K>(scalars: SchematicScalars<K>, a: SchematicScalar<K>): string =>
  writeSchematicScalar(scalars, EXPONENTS, a);

/** The conditions of a `where` clause, such as `n >= 2`. */
export const printBounds = (exponents: readonly Exponent[]): string[] =>
  exponents.filter(({ least }) => least > 0).map(({ name, least }) => `${name} >= ${least}`);
