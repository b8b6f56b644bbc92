import type { SymbolId } from './words.ts';

export type Operation = { readonly name: string; readonly arity: number } & (
  | { readonly kind: 'operator'; readonly symbol: SymbolId; readonly indexed: boolean }
  | { readonly kind: 'definition' }
);

export type Meaning =
  | Operation
  | { readonly kind: 'parameter'; readonly name: string; readonly indexed: boolean }
  | { readonly kind: 'index'; readonly name: string }
  | { readonly kind: 'exponent'; readonly name: string }
  | { readonly kind: 'generator' | 'variable' | 'undeclared'; readonly name: string; readonly symbol: SymbolId };

export const isOperation = (meaning: Meaning | undefined): meaning is Operation =>
  meaning?.kind === 'operator' || meaning?.kind === 'definition';

/** Whether an index must follow the name. */
export const isFamily = (meaning: Meaning | undefined): boolean =>
  (meaning?.kind === 'parameter' || meaning?.kind === 'operator') && meaning.indexed;
