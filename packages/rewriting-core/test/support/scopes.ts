import type { Coefficients } from '../../../scalars/src/rings/coefficients.ts';
import { rationalFunctions } from '../../../scalars/src/rings/fractions.ts';
import { rationals } from '../../../scalars/src/rings/rationals.ts';
import { InputError, LimitError, spanOf } from '../../../scalars/src/work/errors.ts';
import { parseExpression } from '../../src/syntax/expression.ts';
import type { Scope } from '../../src/syntax/scope.ts';
import { FreeAlgebra } from '../../src/terms/free-algebra.ts';
import { signature } from '../../src/terms/signature.ts';
import { WordTable } from '../../src/terms/word-table.ts';

type Parts = Parameters<typeof signature>[0] & { readonly variables?: readonly string[] };

export function scopeOver<K>(ring: Coefficients<K>, parts: Parts = {}): Scope<K> {
  const algebra = new FreeAlgebra(new WordTable(signature({ operators: ['P', 'd'], ...parts })), ring);
  const { variables = [], generators } = parts;
  return { algebra, parameters: ring.parameters, variables, definitions: [], free: generators === undefined };
}

export const withParameters = rationalFunctions(rationals, ['lambda', 'a', 'b']);

export const read = <K>(text: string, scope: Scope<K>): ReturnType<typeof parseExpression<K>> =>
  parseExpression(spanOf(text, 'e'), scope);

/** `name:line:column: cause` for bad input, `limit KIND` for a limit. Any other exception is thrown on. */
export function refusal(compute: () => unknown): string {
  try {
    compute();
    return 'accepted';
  } catch (error) {
    if (error instanceof InputError) return error.render().split('\n')[0];
    if (error instanceof LimitError) return `limit ${error.kind}`;
    throw error;
  }
}
