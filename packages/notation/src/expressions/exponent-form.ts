import {
  addForms,
  constantForm,
  exponentForm,
  type Form,
  grouped,
  HARD_LIMITS,
  InputError,
  isConstantForm,
  type Span,
  scaleForm,
  tooDeep,
} from '@shirshov/scalars';
import type { Lexer } from './lexer.ts';

const LINEAR = 'an exponent must be linear, with whole coefficients, as in x^(2n + m + 1)';

export const seesExponent = (lexer: Lexer): boolean => lexer.token.meaning?.kind === 'exponent';

function modest(form: Form, at: Span): Form {
  if ([form.constant, ...form.multiples.map(([, k]) => k)].every((k) => Math.abs(k) <= HARD_LIMITS.wordSize))
    return form;
  throw new InputError(`a number in this exponent is above ${grouped(HARD_LIMITS.wordSize)}`, at);
}

/** A number, a declared exponent, or a sum in brackets, with any signs before it. */
export function readFormFactor(lexer: Lexer, depth = 0): Form {
  if (depth > HARD_LIMITS.nesting) throw tooDeep();
  if (lexer.accept('-')) return scaleForm(-1, readFormFactor(lexer, depth + 1));
  lexer.accept('+');
  const closer = lexer.accept('(') ? ')' : lexer.accept('{') ? '}' : undefined;
  if (closer !== undefined) {
    const form = readForm(lexer, depth + 1);
    if (!lexer.accept(closer)) throw lexer.expected(`"${closer}" to close the exponent`);
    return form;
  }
  const { token } = lexer;
  if (token.meaning?.kind !== 'exponent' && (token.kind !== 'number' || token.text.includes('.')))
    throw lexer.expected('a whole number, or a name that is listed under "exponents"');
  lexer.take();
  return token.meaning ? exponentForm(token.meaning.name) : modest(constantForm(Number(token.text)), token);
}

function readProduct(lexer: Lexer, depth: number): Form {
  let product = readFormFactor(lexer, depth);
  while (lexer.accept('*') || lexer.sees('(') || lexer.sees('name')) {
    const at = lexer.token;
    const factor = readFormFactor(lexer, depth);
    if (!isConstantForm(product) && !isConstantForm(factor)) throw new InputError(LINEAR, at);
    product = modest(
      isConstantForm(factor) ? scaleForm(factor.constant, product) : scaleForm(product.constant, factor),
      at,
    );
  }
  if ((['/', '^', '**', 'superscript'] as const).some((kind) => lexer.sees(kind)))
    throw new InputError(LINEAR, lexer.token);
  return product;
}

/** A sum such as `2n - m + 1`. */
export function readForm(lexer: Lexer, depth = 0): Form {
  let sum = readProduct(lexer, depth);
  while (lexer.sees('+') || lexer.sees('-')) sum = addForms(sum, readProduct(lexer, depth));
  return sum;
}
