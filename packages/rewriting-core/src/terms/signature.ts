import { List } from 'immutable';

/** How words multiply. A `commutative` product is associative too. With `none` they are built by the operators alone. */
export type ProductKind = 'associative' | 'commutative' | 'nonassociative' | 'none';

/** What words are made of. Both lists ascend in rank. */
export interface Signature {
  readonly operators: List<string>;
  /** Empty when any other name may serve as a generator. */
  readonly generators: List<string>;
  /** Whether the empty word 1, and with it P(1), exists. */
  readonly unital: boolean;
  /** The default is `associative`. Without that there is no unit. */
  readonly product?: ProductKind;
  /** The numbers of arguments, by operator. The default is 1. */
  readonly arities?: ReadonlyMap<string, number>;
  /** The operators that are families, with one member for each element of a semigroup. */
  readonly indexed?: ReadonlySet<string>;
}

/** Whether a word may have several factors side by side, or none. */
export const isAssociative = ({ product }: Pick<Signature, 'product'>): boolean =>
  product !== 'nonassociative' && product !== 'none';

/** A signature from its names. It has a unit unless `unital` is false. */
export const signature = (
  parts: {
    readonly operators?: Iterable<string>;
    readonly generators?: Iterable<string>;
    readonly unital?: boolean;
  } & Pick<Signature, 'product' | 'arities' | 'indexed'>,
): Signature => ({
  operators: List(parts.operators ?? []),
  generators: List(parts.generators ?? []),
  unital: isAssociative(parts) && (parts.unital ?? true),
  product: parts.product,
  arities: parts.arities,
  indexed: parts.indexed,
});
