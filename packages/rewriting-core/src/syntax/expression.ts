import { checkExpression, Lexer } from '@shirshov/notation';
import { InputError, type Span } from '@shirshov/scalars';
import type { Polynomial } from '../terms/polynomial.ts';
import { evaluate, evaluateScalar } from './evaluator.ts';
import { outlineOfNext } from './outline.ts';
import { Interpretation, type Scope } from './scope.ts';

export function parseExpression<K>(span: Span, scope: Scope<K>): Polynomial<K> {
  const vocabulary = new Interpretation(scope);
  checkExpression(new Lexer(span, vocabulary, false));
  scope.outliner?.found(outlineOfNext(new Lexer(span, vocabulary, false), vocabulary, scope.outliner));
  return evaluate(new Lexer(span, vocabulary, false), vocabulary);
}

/** An expression in numbers and parameters alone. */
export function parseScalar<K>(span: Span, vocabulary: Interpretation<K>): K {
  if (!checkExpression(new Lexer(span, vocabulary, true)))
    throw new InputError('expected a scalar: a number, or an expression in the parameters', span);
  return evaluateScalar(new Lexer(span, vocabulary, true), vocabulary);
}
