import { NOTATION } from '@shirshov/kernel';
import { HARD_LIMITS, InputError, printForm, quote, type Span, tooDeep, tooLong } from '@shirshov/scalars';
import { noInvolution } from '../involution/mirror.ts';
import { requireProduct } from './level.ts';
import type { Lexer } from './lexer.ts';
import type { Machine } from './machine.ts';
import { readSuperscript, type Superscript, seesSuperscript } from './superscript.ts';
import { derivation, hasInverses } from './words.ts';

export const notInvertible = (at: Span): InputError =>
  new InputError('only scalars have negative powers, and products of the generators listed under "invertible"', at);

export function repetitions(count: bigint): number {
  if (count > HARD_LIMITS.nesting) throw tooDeep();
  return Number(count);
}

/** Reads the powers, derivatives and adjoints that follow a factor, and tells whether it is a scalar after them. */
export function applySuperscripts(lexer: Lexer, machine: Machine | undefined, scalarBase: boolean): boolean {
  let scalar = scalarBase;
  let raised = false;
  while (seesSuperscript(lexer)) {
    const at = lexer.token;
    if (lexer.accept('adjoint')) {
      if (!lexer.vocabulary.hasAdjoints) throw noInvolution(at);
      machine?.adjoint();
      raised = false;
      continue;
    }
    const superscript = readSuperscript(lexer);
    if (superscript.kind === 'derivative') {
      if (scalar && at.kind !== 'prime')
        throw new InputError('a derivative of a scalar is ambiguous; write ^{n} for a power', at);
      differentiate(lexer, machine, superscript, at);
      scalar = false;
    } else {
      if (raised) throw new InputError('two exponents in a row are ambiguous; add parentheses', at);
      raise(lexer, machine, superscript, scalar, at);
    }
    raised = superscript.kind !== 'derivative';
  }
  return scalar;
}

function differentiate(
  lexer: Lexer,
  machine: Machine | undefined,
  { value: order, form }: Superscript,
  at: Span,
): void {
  const operation = lexer.vocabulary.conventional(derivation);
  if (operation === undefined)
    throw new InputError(`this is a derivative, but the theory has no operator ${quote(NOTATION.prime)}`, at);
  if (order < 0n) throw new InputError('the order of a derivative cannot be negative', at);
  const times = repetitions(order);
  machine?.apply({ operation, times, repeated: form, at });
}

function raise(
  lexer: Lexer,
  machine: Machine | undefined,
  { kind, value, form }: Superscript,
  scalar: boolean,
  at: Span,
): void {
  if (!scalar) {
    const { product } = lexer.vocabulary;
    const shown = form ? printForm(form) : value;
    if (value < 0n && !hasInverses(lexer.vocabulary.alphabet)) throw notInvertible(at);
    if (kind === 'either' && lexer.vocabulary.conventional(derivation))
      throw new InputError(
        `^(${shown}) is ambiguous; write ^${shown} for a power or ^{(${shown})} for a derivative`,
        at,
      );
    const cure = 'this power needs parentheses, as in (x^2)*x or x*(x^2)';
    if (form && product.mostFactors < Infinity)
      throw new InputError('only an associative product has powers with an exponent', at);
    requireProduct(product, Number(value), cure, at);
    if (value > HARD_LIMITS.wordSize || -value > HARD_LIMITS.wordSize) throw tooLong();
  }
  if (form) machine?.raiseTo(form, at);
  else machine?.raise(value, at);
}
