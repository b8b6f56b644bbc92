import { InputError, type Span, textOf } from '@shirshov/scalars';
import type { Names } from './presentation.ts';
import { DIGITS, type Scanner, WORD } from './scanner.ts';

/** Part of a polynomial, in our notation. */
export interface Formula {
  readonly text: string;
  /** Whether the other system takes it for a machine integer, and so divides it with a remainder. */
  readonly isInteger?: boolean;
}

/** Takes the number or the name that comes next, if one does. The result may stand under a power. */
export type Atom = (scanner: Scanner) => Formula | undefined;

export const plainAtom =
  (names: Names, spelling = WORD): Atom =>
  (scanner) => {
    const number = scanner.accept(DIGITS);
    const name = number ? undefined : scanner.accept(spelling);
    return number ? { text: textOf(number) } : name && { text: names.require(name) };
  };

const SIGN = /[-+]/y;
const TIMES = /[*/]/y;
const POWER = /\^|\*\*/y;

const joined = (a: Formula, sign: string, b: Formula): Formula => ({
  text: a.text + sign + b.text,
  isInteger: a.isInteger && b.isInteger,
});

interface Dialect {
  /** Takes an exponent, where it is not just a signed number or group. */
  readonly exponent?: () => Formula;
  /** Whether to stop after the first term of a sum. */
  readonly isOneTerm?: boolean;
}

/**
 * Reads sums, products with `*`, quotients and powers, and nothing else. Our own reader also takes primes, comments and
 * products without a sign, which mean something else in these files, or nothing.
 */
export function readPolynomial(scanner: Scanner, atom: Atom, { exponent, isOneTerm }: Dialect = {}): Formula {
  const grouped = (f: Formula): Formula => ({ ...f, text: `(${f.text})` });
  const primary = (): Formula => {
    const single = atom(scanner);
    if (single) return single;
    if (!scanner.accept('(')) scanner.fail('a number, a name or "("');
    const inside = sum();
    scanner.expect(')');
    return grouped(inside);
  };
  const signed = (operand: () => Formula): Formula => {
    const sign = scanner.accept(SIGN);
    if (!sign) return operand();
    const f = signed(operand);
    return textOf(sign) === '+' ? f : grouped({ ...f, text: `-${f.text}` });
  };
  const power = (): Formula => {
    const base = primary();
    if (!scanner.accept(POWER)) return base;
    const result = joined(base, '^', exponent?.() ?? signed(primary));
    if (scanner.sees(POWER)) throw new InputError('a power of a power is ambiguous; add parentheses', scanner.here);
    return result;
  };
  const product = (): Formula => {
    let f = signed(power);
    for (let sign: Span | undefined = scanner.accept(TIMES); sign; sign = scanner.accept(TIMES)) {
      f = joined(f, textOf(sign), signed(power));
      if (f.isInteger && textOf(sign) === '/')
        throw new InputError('this divides integers with a remainder; write a fraction as 7/2, with no space', sign);
    }
    return f;
  };
  const sum = (): Formula => {
    let f = product();
    for (let sign = scanner.accept(SIGN); sign; sign = scanner.accept(SIGN))
      f = joined(f, ` ${textOf(sign)} `, product());
    return f;
  };
  return isOneTerm ? product() : sum();
}

/** The rest of the text: polynomials with commas between them, each as a relation. */
export function readRelations(scanner: Scanner, names: Names, spelling = WORD): string[] {
  const relations: string[] = [];
  while (!scanner.isAtEnd) {
    relations.push(`${readPolynomial(scanner, plainAtom(names, spelling)).text} = 0`);
    if (!scanner.accept(',') && !scanner.isAtEnd) scanner.fail('"+", "-", "*" or a comma');
  }
  return relations;
}
