import { type Arithmetic, type Lexer, valueIn } from '@shirshov/notation';
import type { Outline, Outliner } from '../system/outline.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Interpretation } from './scope.ts';

const OTHER: Outline = { kind: 'other' };

/** The outline of the expression that comes next. */
export function outlineOfNext<K>(lexer: Lexer, names: Interpretation<K>, outliner: Outliner<K>): Outline {
  const nameOf = (symbol: SymbolId): string => names.scope.algebra.words.alphabet.name(symbol);
  const arithmetic: Arithmetic<Outline> = {
    integer: (value) => ({ kind: 'integer', value }),
    parameter: (name, index) => (index === undefined ? { kind: 'parameter', name } : OTHER),
    letter: (symbol) => ({ kind: 'letter', name: nameOf(symbol) }),
    negate: (u) => ({ kind: 'negative', parts: [u] }),
    multiply: (u, v) => ({ kind: 'product', parts: [u, v] }),
    bracket: (u, v) => ({ kind: 'bracket', parts: [u, v] }),
    divide: (u, v) => ({ kind: 'quotient', parts: [u, v] }),
    raise: (base, exponent) => ({ kind: 'power', base, exponent }),
    exponent: () => OTHER,
    raiseTo: () => OTHER,
    apply: (call, values) => {
      const { operation, times = 1 } = call;
      if (call.index !== undefined || call.repeated || call.isAdjoint) return OTHER;
      const defined = operation.kind === 'definition' ? names.definition(call) : undefined;
      const variables = defined ? [defined.variable, ...(defined.further ?? [])].map(nameOf) : [];
      const definition = defined && { variables, body: outliner.body(defined.body, variables) };
      const name = operation.kind === 'operator' ? nameOf(operation.symbol) : operation.name;
      let parts = values;
      for (let i = 0; i < times; i++) parts = [{ kind: 'call', name, parts, definition }];
      return parts[0];
    },
    openSum: () => {
      const parts: Outline[] = [];
      return { add: (term) => void parts.push(term), close: () => ({ kind: 'sum', parts }) };
    },
  };
  return valueIn(arithmetic, lexer);
}
