import { suggestion } from '@shirshov/notation';
import { InputError, quote } from '@shirshov/scalars';
import { List } from 'immutable';
import { isBuiltIn, kindOfProduct, PRODUCTS, type Product, type ProductKind, requireWellFormed } from './product.ts';

/** The name of a sort. */
export type Sort = string;

/** The sorts of an operator's arguments, and of its value. */
export interface OperatorSorts {
  readonly from: readonly Sort[];
  /** It may be `SCALAR`. */
  readonly to: Sort;
}

/** The sorts of a theory. Its words are those that obey the table of products and the sorts of the operators. */
export interface Sorts {
  readonly names: readonly Sort[];
  /** The products that exist. Law: (ab)c exists exactly if a(bc) does, and has its sort. */
  readonly products: readonly (readonly [left: Sort, right: Sort, result: Sort])[];
  /** The sorts that have 1. Law: a product with one of them has the sort of its other factor. */
  readonly unital: ReadonlySet<Sort>;
  /** The sorts that stand for any algebra which obeys their relations. */
  readonly arbitrary: ReadonlySet<Sort>;
  readonly operators: ReadonlyMap<string, OperatorSorts>;
  readonly generators: ReadonlyMap<string, Sort>;
  /** The declared variables. An undeclared generator with the name of one has its sort. */
  readonly variables: ReadonlyMap<string, Sort>;
  /** A letter for each sort. With m for M, the undeclared generators m1, m2, ... have the sort M. */
  readonly stems: ReadonlyMap<string, Sort>;
}

/** What words are made of. Both lists ascend in rank. */
export interface Signature {
  readonly operators: List<string>;
  /** Empty when any other name may serve as a generator. */
  readonly generators: List<string>;
  /** Whether the empty word 1, and with it P(1), exists. */
  readonly unital: boolean;
  /** The default is `associative`. Without that there is no unit. */
  readonly product?: ProductKind;
  /** A product that is not built in. `product` then names the built-in one that has monomials of the same sort. */
  readonly multiplication?: Product;
  /** The numbers of arguments, by operator. The default is 1. */
  readonly arities?: ReadonlyMap<string, number>;
  /** The operators that are families, with one member for each element of a semigroup. */
  readonly indexed?: ReadonlySet<string>;
  /** With them, `unital` says whether any sort has 1, that of scalars included if an operator maps into it. */
  readonly sorts?: Sorts;
}

export type WithProduct = Pick<Signature, 'product' | 'multiplication'>;

/** The product of a signature, as a value. */
export const multiplicationOf = ({ multiplication, product = 'associative' }: WithProduct): Product =>
  multiplication ?? PRODUCTS[product];

/** Whether factors have no sequence of their own. */
export const isCommutative = (of: WithProduct): boolean => multiplicationOf(of).monomials === 'multisets';

/** Whether a word may have several factors side by side, or none. */
export const isAssociative = (of: WithProduct): boolean =>
  multiplicationOf(of).monomials === 'sequences' || isCommutative(of);

function withProduct(product: ProductKind | Product | undefined): WithProduct {
  if (typeof product === 'string' && !Object.hasOwn(PRODUCTS, product))
    throw new InputError(`unknown product ${quote(product)}${suggestion(product, Object.keys(PRODUCTS))}`);
  if (typeof product !== 'object') return { product };
  requireWellFormed(product);
  return { product: kindOfProduct(product), ...(!isBuiltIn(product) && { multiplication: product }) };
}

/** A signature from its names. It has a unit unless `unital` is false. */
export const signature = (
  parts: {
    readonly operators?: Iterable<string>;
    readonly generators?: Iterable<string>;
    readonly unital?: boolean;
    readonly product?: ProductKind | Product;
  } & Pick<Signature, 'multiplication' | 'arities' | 'indexed' | 'sorts'>,
): Signature => ({
  operators: List(parts.operators ?? []),
  generators: List(parts.generators ?? []),
  unital: isAssociative(withProduct(parts.multiplication ?? parts.product)) && (parts.unital ?? true),
  ...withProduct(parts.multiplication ?? parts.product),
  arities: parts.arities,
  indexed: parts.indexed,
  ...(parts.sorts && { sorts: parts.sorts }),
});
