import type { Definition } from '../system/setting.ts';
import type { SymbolId } from '../terms/alphabet.ts';

export type Operation<K> = { readonly name: string; readonly arity: number } & (
  | { readonly kind: 'operator'; readonly symbol: SymbolId; readonly indexed: boolean }
  | { readonly kind: 'definition'; readonly definition: Definition<K> }
);

export type Meaning<K> =
  | Operation<K>
  | { readonly kind: 'parameter'; readonly name: string; readonly value: K; readonly indexed: boolean }
  | { readonly kind: 'index'; readonly name: string }
  | { readonly kind: 'exponent'; readonly name: string }
  | { readonly kind: 'generator' | 'variable' | 'undeclared'; readonly name: string; readonly symbol: SymbolId };

export const isOperation = <K>(meaning: Meaning<K> | undefined): meaning is Operation<K> =>
  meaning?.kind === 'operator' || meaning?.kind === 'definition';

/** Whether an index must follow the name. */
export const isFamily = <K>(meaning: Meaning<K> | undefined): boolean =>
  (meaning?.kind === 'parameter' || meaning?.kind === 'operator') && meaning.indexed;

export const abbreviation = <K>(definition: Definition<K>): Operation<K> => ({
  kind: 'definition',
  name: definition.name,
  arity: 1 + (definition.further?.length ?? 0),
  definition,
});
