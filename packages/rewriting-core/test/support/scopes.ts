import type { Coefficients } from '../../../scalars/src/rings/coefficients.ts';
import { rationalFunctions } from '../../../scalars/src/rings/fractions.ts';
import { rationals } from '../../../scalars/src/rings/rationals.ts';
import { spanOf } from '../../../scalars/src/work/errors.ts';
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

export { refusal } from '../../../notation/test/support.ts';
