import { type Arithmetic, type Lexer, valueIn } from '@shirshov/notation';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Interpretation } from './scope.ts';

/** An expression as it is written, before anything is multiplied out. What has an index or a symbolic exponent is `other`. */
export type Outline =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'parameter' | 'letter'; readonly name: string }
  | { readonly kind: 'sum' | 'negative' | 'product' | 'quotient' | 'bracket'; readonly parts: readonly Outline[] }
  | { readonly kind: 'power'; readonly base: Outline; readonly exponent: bigint }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly parts: readonly Outline[];
      /** Present if it is an abbreviation, and not an operator. */
      readonly definition?: { readonly variables: readonly string[]; readonly body: Outline };
    }
  | { readonly kind: 'other' };

/** Is told the outline of a text, and gives those of the bodies of abbreviations. */
export interface Outliner<K> {
  found(outline: Outline): void;
  body(body: Polynomial<K>, variables: readonly string[]): Outline;
}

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
