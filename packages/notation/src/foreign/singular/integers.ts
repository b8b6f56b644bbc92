import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { DIGITS, WORD } from '../scanner.ts';
import { CALL, computed, type Scope, unknownFunction, type Value } from './scope.ts';

/** Singular reads 7/2 as one number. */
export const FRACTION = /\d+\/\d+/y;
export const STEP = /\+\+|--/y;
const LARGEST = 2n ** 31n - 1n;

type Operation = (a: bigint, b: bigint, sign: Span) => bigint;

const truth = (holds: boolean): bigint => BigInt(holds);

const division =
  (divide: (a: bigint, b: bigint) => bigint): Operation =>
  (a, b, sign) => {
    if (a >= 0n && b > 0n) return divide(a, b);
    throw new InputError(
      `${quote(textOf(sign))} is understood for a positive divisor and a dividend that is not negative, but here they are ${b} and ${a}`,
      sign,
    );
  };

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '&&': (a, b) => truth(a !== 0n && b !== 0n),
  '||': (a, b) => truth(a !== 0n || b !== 0n),
  '==': (a, b) => truth(a === b),
  '!=': (a, b) => truth(a !== b),
  '<=': (a, b) => truth(a <= b),
  '>=': (a, b) => truth(a >= b),
  '<': (a, b) => truth(a < b),
  '>': (a, b) => truth(a > b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: division((a, b) => a / b),
  mod: division((a, b) => a % b),
  '/': (_a, _b, sign) => {
    throw new InputError('to divide integers with a remainder, write "div"', sign);
  },
  '^': (a, b, sign) => {
    if (b < 0n) throw new InputError('an integer has no negative powers in Singular', sign);
    // A higher power overflows just as this one does, or equals it.
    return a ** (b > 33n ? 32n + (b % 2n) : b);
  },
};
const SYNONYMS: Readonly<Record<string, string>> = { and: '&&', or: '||', '<>': '!=', '%': 'mod', '**': '^' };

/** Evaluates the expressions of type `int`, with Singular's precedences. */
export class Integers {
  private readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** In Singular, "and" binds no more tightly than "or". */
  readonly expression = (): bigint => this.chain(/&&|\|\||(?:and|or)\b/y, () => this.comparison());

  /** An expression in parentheses. */
  argument(): bigint {
    this.scope.scanner.expect('(');
    const value = this.expression();
    this.scope.scanner.expect(')');
    return value;
  }

  /** What can stand after "^". */
  exponent(): bigint {
    return this.signed(() => this.primary());
  }

  primary(): bigint {
    const { scope } = this;
    const { scanner } = scope;
    if (scanner.sees('(')) return this.argument();
    if (scanner.sees(FRACTION))
      throw new InputError(
        'Singular reads this as one fraction, where an integer is needed; write "div" for a quotient of integers, or put a space before "/" after an exponent',
        scanner.here,
      );
    if (scanner.sees(DIGITS)) return BigInt(textOf(scanner.expect(DIGITS, 'a whole number')));
    if (scanner.accept(/nvars\s*\(/y)) return this.numberOfVariables();
    const value = scope.next;
    if (value?.type === 'computed') throw computed(textOf(scanner.here), scanner.here);
    if (scanner.sees(CALL) && !scope.seesFamily) throw unknownFunction(scanner.here);
    if (value?.type !== 'int' && value?.type !== 'integers') return scanner.fail('a whole number');
    scanner.accept(WORD);
    if (scanner.sees(STEP)) throw new InputError('"++" and "--" are understood only as statements', scanner.here);
    return value.type === 'int' ? value.integer : value.entries[this.position(value)];
  }

  /** Takes `[i]` or `[i, j]`, and gives the place of that entry. */
  position({ entries, columns }: Extract<Value, { type: 'integers' }>): number {
    const { scanner } = this.scope;
    const open = scanner.expect('[');
    const indices = scanner.list(this.expression).map(Number);
    scanner.expect(']');
    const sizes = columns === undefined ? [entries.length] : [entries.length / columns, columns];
    if (indices.length !== sizes.length || indices.some((i, k) => i < 1 || i > sizes[k]))
      throw new InputError(`there is no entry [${indices}]; the last is [${sizes}]`, scanner.since(open));
    return indices.reduce((place, i, k) => place * sizes[k] + i - 1, 0);
  }

  private numberOfVariables(): bigint {
    const { scanner, rings } = this.scope;
    const { variables } = this.scope.requireRing();
    const place = scanner.expect(WORD, 'the name of a ring');
    const name = textOf(place) === 'basering' ? (rings.current ?? rings.base) : textOf(place);
    if (name !== rings.base || name === rings.free)
      throw new InputError(
        'in a free algebra "nvars" counts each letter at each place; name the commutative ring',
        place,
      );
    scanner.expect(')');
    return BigInt(variables.length);
  }

  private comparison(): bigint {
    const { scanner } = this.scope;
    if (scanner.accept(/!|not\b/y)) return truth(this.primary() === 0n);
    const power = (): bigint => this.chain(/\^|\*\*/y, () => this.primary());
    const product = (): bigint => this.chain(/[*/%]|(?:div|mod)\b/y, () => this.signed(power));
    const sum = (): bigint => this.chain(/[-+]/y, product);
    const left = sum();
    const sign = scanner.accept(/[=!<>]=|<>|[<>]/y);
    return sign ? this.apply(sign, left, sum()) : left;
  }

  private signed(operand: () => bigint): bigint {
    const sign = this.scope.scanner.accept(/[-+]/y);
    return sign && textOf(sign) === '-' ? -operand() : operand();
  }

  private chain(signs: RegExp, operand: () => bigint): bigint {
    const { scanner } = this.scope;
    let value = operand();
    for (let sign = scanner.accept(signs); sign; sign = scanner.accept(signs))
      value = this.apply(sign, value, operand());
    return value;
  }

  private apply(sign: Span, a: bigint, b: bigint): bigint {
    const value = OPERATIONS[SYNONYMS[textOf(sign)] ?? textOf(sign)](a, b, sign);
    if (value > LARGEST || value < -LARGEST) throw new InputError('this overflows an "int" of Singular', sign);
    return value;
  }
}
