import { type Form, HARD_LIMITS, InputError, isConstantForm, LimitError, tooDeep } from '@shirshov/scalars';
import { PRIMES } from '../spelling/symbols.ts';
import { readForm, readFormFactor, seesExponent } from './exponent-form.ts';
import type { Lexer } from './lexer.ts';
import { requireExponent } from './not-powers.ts';
import { hasInverses } from './words.ts';

export interface Superscript {
  /** `^(2)` is `either`: a power to a programmer, a derivative to an analyst. */
  readonly kind: 'power' | 'derivative' | 'either';
  readonly value: bigint;
  /** In place of the value, if that depends on exponents. */
  readonly form?: Form;
}

const EXPONENT_DIGITS = 100;
const EXPONENT_BOUND = 10n ** BigInt(EXPONENT_DIGITS);

const tooLarge = (): LimitError => new LimitError('number', `an exponent has more than ${EXPONENT_DIGITS} digits`);

function bounded(n: bigint): bigint {
  if (n >= EXPONENT_BOUND || n <= -EXPONENT_BOUND) throw tooLarge();
  return n;
}

/** Exponents are integers whatever the field, so they have a grammar of their own. A tower groups from the right. */
function readInteger(lexer: Lexer, depth: number): bigint {
  if (depth > HARD_LIMITS.nesting) throw tooDeep();
  if (lexer.accept('-')) return -readInteger(lexer, depth + 1);
  lexer.accept('+');
  const closer = lexer.accept('(') ? ')' : lexer.accept('{') ? '}' : undefined;
  if (closer !== undefined) return closed(lexer, readInteger(lexer, depth + 1), closer);
  if (lexer.sees('*')) throw new InputError('write an adjoint as a^*, and a power of it as (a^*)^2', lexer.token);
  if (!lexer.sees('number') || lexer.token.text.includes('.')) throw lexer.expected('a whole number as the exponent');
  const base = bounded(BigInt(lexer.take().text));
  if (!lexer.sees('^') && !lexer.sees('**')) return base;
  const caret = lexer.take();
  if (base === 1n && hasInverses(lexer.vocabulary.alphabet))
    throw new InputError('two exponents in a row are ambiguous; add parentheses, as in (K^-1)^2', caret);
  const exponent = readInteger(lexer, depth + 1);
  if (exponent < 0n) throw new InputError('an exponent must be a whole number', caret);
  if (base <= 1n) return exponent === 0n ? 1n : base;
  if (exponent > 4 * EXPONENT_DIGITS) throw tooLarge();
  return bounded(base ** exponent);
}

function closed(lexer: Lexer, value: bigint, closer: ')' | '}'): bigint {
  if (!lexer.accept(closer)) throw lexer.expected(`"${closer}" after the whole number in the exponent`);
  return value;
}

function readPrimes(lexer: Lexer): Superscript {
  let count = 0;
  while (lexer.sees('prime')) {
    count += PRIMES.get(lexer.take().text) ?? 0;
    if (count > HARD_LIMITS.nesting) throw tooDeep();
  }
  return { kind: 'derivative', value: BigInt(count) };
}

/** What follows a caret where the theory has exponents. Only a single number or name in parentheses can be `either`. */
function readWithExponents(lexer: Lexer, kind: Superscript['kind'], braced: boolean): Superscript {
  const at = lexer.token;
  const form = braced && kind === 'power' ? readForm(lexer) : readFormFactor(lexer);
  if (at.kind === 'number' && seesExponent(lexer) && lexer.token.start === at.end)
    throw new InputError('this exponent is ambiguous; put it in parentheses, as in x^(2n)', at);
  if (isConstantForm(form)) return { kind, value: BigInt(form.constant) };
  const isName = form.constant === 0 && form.multiples.length === 1 && form.multiples[0][1] === 1;
  return { kind: kind === 'either' && !isName ? 'power' : kind, value: 0n, form };
}

export const seesSuperscript = ({ token: { kind } }: Lexer): boolean =>
  kind === '^' || kind === 'adjoint' || kind === 'prime' || kind === 'superscript' || kind === '**';

/** Reads the power or the derivative that `seesSuperscript` has found. */
export function readSuperscript(lexer: Lexer): Superscript {
  if (lexer.sees('adjoint'))
    throw new InputError(
      'an element has an adjoint, and an operator has none; write P(x)^*, or list the name under "generators"',
      lexer.token,
    );
  if (lexer.sees('prime')) return readPrimes(lexer);
  if (lexer.sees('superscript')) {
    const token = lexer.take();
    const [, order, exponent] = /^(?:\((\d+)\)|([-+]?\d+))$/.exec(token.text) ?? [];
    if (order !== undefined) return { kind: 'derivative', value: bounded(BigInt(order)) };
    if (exponent !== undefined) return { kind: 'power', value: bounded(BigInt(exponent)) };
    throw new InputError('an exponent must be a whole number', token);
  }
  const read = (kind: Superscript['kind'], braced: boolean): Superscript =>
    lexer.vocabulary.scope.exponents?.length
      ? readWithExponents(lexer, kind, braced)
      : { kind, value: readInteger(lexer, 0) };
  const caret = lexer.take();
  requireExponent(lexer, caret);
  if (caret.kind === '**') return read('power', false);
  if (lexer.sees('prime')) return readPrimes(lexer);
  let braces = 0;
  while (lexer.accept('{')) if (++braces > HARD_LIMITS.nesting) throw tooDeep();
  const kind = lexer.sees('(') ? (braces > 0 ? 'derivative' : 'either') : 'power';
  const found: Superscript = lexer.sees('prime') ? readPrimes(lexer) : read(kind, braces > 0);
  for (; braces > 0; braces--) closed(lexer, found.value, '}');
  return found;
}
