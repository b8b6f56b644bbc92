import type { Polynomial } from '../terms/polynomial.ts';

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
