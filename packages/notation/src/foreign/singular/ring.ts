import { InputError, type Span, textOf } from '@shirshov/scalars';
import { Names } from '../presentation.ts';
import { type Scanner, WORD } from '../scanner.ts';
import { asPrimePower, conwayPolynomial } from './conway.ts';

const MOST_NAMES = 10_000;
/** Singular has tables for the finite fields with fewer elements than this. */
const TABLES_END = 2 ** 16;

/** One block of a monomial ordering: `Dp`, `dp(2)` or `a(1, 0, 0)`. */
export interface Block {
  readonly name: Span;
  readonly numbers: readonly number[];
}

/** What follows `ring r =`. */
export interface SingularRing {
  readonly names: Names;
  readonly characteristic: string;
  readonly parameters: readonly string[];
  /** That of the parameter of a field such as `(9, a)`. */
  readonly minimalPolynomial?: string;
  /** As they are listed. */
  readonly variables: readonly string[];
  readonly ordering: readonly Block[];
}

/** Takes an integer expression, and gives its value. */
type ReadInteger = () => bigint;

/** `x`, `x(1)` or `x(1..3)`. */
function readNames(scanner: Scanner, names: Names, integer: ReadInteger): string[] {
  const stem = scanner.expect(WORD, 'a name');
  let written = [textOf(stem)];
  while (scanner.accept('(')) {
    const from = Number(integer());
    const to = scanner.accept('..') ? Number(integer()) : from;
    scanner.expect(')');
    const length = Math.abs(to - from) + 1;
    if (!(length * written.length <= MOST_NAMES)) throw new InputError('this range has too many names', stem);
    written = written.flatMap((name) =>
      Array.from({ length }, (_, i) => `${name}(${from + Math.sign(to - from) * i})`),
    );
  }
  return written.map((name) => names.declare(stem, name));
}

/** With a prime power and one name, as in `(9, a)`, the name is a root of the Conway polynomial. */
function fieldOf(size: bigint, parameters: readonly string[], place: Span) {
  // Larger numbers are tested for primality where the field is made.
  if (size === 0n || size >= 2n ** 31n) return { characteristic: String(size) };
  const { prime, exponent } = asPrimePower(Number(size)) ?? {};
  if (exponent === 1) return { characteristic: String(size) };
  if (!prime || !exponent || parameters.length !== 1 || size >= TABLES_END)
    throw new InputError(
      `the characteristic must be 0 or a prime; a prime power below ${TABLES_END} needs one name for the generator of its field, as in (9, a)`,
      place,
    );
  const terms = conwayPolynomial(prime, exponent).flatMap((c, i) => (c === 0 ? [] : `${c}*${parameters[0]}^${i}`));
  return { characteristic: String(prime), minimalPolynomial: terms.reverse().join(' + ') };
}

export function readRing(scanner: Scanner, integer: ReadInteger): SingularRing {
  const names = new Names();
  const perhapsInParentheses = <A>(item: () => A): A[] => {
    if (!scanner.accept('(')) return [item()];
    const items = scanner.list(item);
    scanner.expect(')');
    return items;
  };
  const hasParameters = scanner.accept('(');
  const place = scanner.here;
  const other = scanner.accept(/(?:integer|ZZ)\b/y)
    ? 'bases over the integers ℤ and their quotients'
    : scanner.accept(/(?:real|complex)\b/y) && 'floating-point coefficients';
  if (other) throw new InputError(`${other} are not supported; give 0 or a prime as the characteristic`, place);
  const size = scanner.accept(/QQ\b/y) ? 0n : integer();
  const parameters: string[] = [];
  while (hasParameters && scanner.accept(',')) parameters.push(...readNames(scanner, names, integer));
  if (hasParameters) scanner.expect(')');
  const field = fieldOf(size, parameters, place);
  scanner.expect(',');
  const variables = perhapsInParentheses(() => readNames(scanner, names, integer)).flat();
  scanner.expect(',');
  const ordering = perhapsInParentheses(
    (): Block => ({
      name: scanner.expect(WORD, 'an ordering'),
      numbers: scanner.sees('(') ? perhapsInParentheses(integer).map(Number) : [],
    }),
  );
  return { names, ...field, parameters, variables, ordering };
}
