import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Polynomial } from '../terms/polynomial.ts';
import { evaluate, evaluateScalar } from './evaluator.ts';
import { readExpression } from './grammar.ts';
import { Lexer } from './lexer.ts';
import type { Scope } from './scope.ts';
import { Vocabulary } from './vocabulary.ts';

export function requireEnd<K>(lexer: Lexer<K>): void {
  if (lexer.sees('end')) return;
  const hint = lexer.sees(',') ? '; decimals are written with a point, and one expression is read at a time' : '';
  throw new InputError(`unexpected ${quote(textOf(lexer.token))} after the expression${hint}`, lexer.token);
}

/** Checks the whole text without computing, so that a slip at the end is not reported only after a long wait. */
function check<K>(lexer: Lexer<K>): boolean {
  if (lexer.sees('end')) throw new InputError('the expression is empty', lexer.token);
  const scalar = readExpression(lexer);
  requireEnd(lexer);
  return scalar;
}

export function parseExpression<K>(span: Span, scope: Scope<K>): Polynomial<K> {
  const vocabulary = new Vocabulary(scope);
  check(new Lexer(span, vocabulary, false));
  return evaluate(new Lexer(span, vocabulary, false));
}

/** An expression in numbers and parameters alone. */
export function parseScalar<K>(span: Span, vocabulary: Vocabulary<K>): K {
  if (!check(new Lexer(span, vocabulary, true)))
    throw new InputError('expected a scalar: a number, or an expression in the parameters', span);
  return evaluateScalar(new Lexer(span, vocabulary, true));
}
