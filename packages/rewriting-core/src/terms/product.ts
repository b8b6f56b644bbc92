import type { Certificate } from '@shirshov/kernel';
import { InputError, quote } from '@shirshov/scalars';
import type { Method } from '../methods/method.ts';
import type { Order } from '../orders/order.ts';
import type { Matching } from '../products/matching.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from './alphabet.ts';
import type { Context } from './contexts.ts';
import type { Polynomial } from './polynomial.ts';
import type { Word, WordTable } from './word-table.ts';

/** A sum of distinct monomials, each with a non-zero integer coefficient. The empty list is zero. */
export type Combination = readonly (readonly [monomial: Word, coefficient: bigint])[];

/** The binary trees of one word table, in which a product keeps its monomials. */
export interface Trees {
  readonly words: WordTable;
  /** The tree with these two halves, whether it is a monomial or not. */
  pair(left: Word, right: Word): Word;
  /** Nothing for a letter, or for an application of an operator. */
  halves(tree: Word): readonly [left: Word, right: Word] | undefined;
  /** The element that a tree stands for: its products are multiplied out, innermost first. Results are remembered. */
  straighten(tree: Word): Combination;
  /** The sum of the elements that these trees stand for, each times its coefficient. */
  sum(terms: Iterable<readonly [tree: Word, coefficient: bigint]>): Combination;
}

/** An occurrence in a monomial that is not a subtree of it. */
export interface Subword {
  readonly subword: Word;
  /** A tree with one ⋆. With the subword there, it straightens to the monomial plus lesser ones. */
  readonly context: Context;
}

/** A relation before it is oriented. */
export interface UnorientedRelation {
  readonly terms: readonly Word[];
  /** The term that was written as its left side, if one was. */
  readonly left?: Word;
  /** Whether it was written with "->", so that this term must lead. */
  readonly directed: boolean;
}

/** The core's search for an order of a table of words, under which the first of each pair is above the second for all values. */
export type OrderSearch = (words: WordTable, pairs: readonly (readonly [Word, Word])[]) => Order | undefined;

/** How the instances of one relation with variables are found, under a product that straightens. */
export interface Instances {
  /** Values of the variables. Each instance that leads with this monomial is a multiple of one of theirs. */
  valuesAt(monomial: Word): readonly ReadonlyMap<SymbolId, Word>[];
  /**
   * A term such that every instance which is not zero has the leading term of that term's instance, up to its sign.
   * If there is one, `valuesAt` gives no values whose instance leads with another monomial.
   */
  readonly left?: Word;
}

/**
 * How the monomials of a free algebra are built, written and found in each other. `checkProductLaws` tests the laws.
 *
 * A product with `multiply` *straightens*: only some trees are monomials, and any other stands for a sum of them.
 * Each of its relations with variables is then oriented instance by instance, so only a method of its own can prove one.
 */
export interface Product {
  /** What follows `product` in a theory file. */
  readonly name: string;
  /** What a paper puts before "algebra", if that is not the name. */
  readonly title?: string;
  /**
   * What a monomial is: a sequence of factors, a multiset of factors, a binary tree of factors, or one factor, since
   * only the operators build anything. A factor is a letter or an application of an operator. Only the first two have a unit.
   */
  readonly monomials: 'sequences' | 'multisets' | 'trees' | 'applications';
  /** Whether a product of trees is read and written as [u, v]. That is otherwise the commutator. */
  readonly brackets?: boolean;
  /**
   * The order of a theory that names none. A product that straightens needs one.
   * Law: if u occurs in the monomial w, and v < u, then to put v in its place gives only monomials below w.
   */
  readonly order?: Order;
  /** Whether that law holds for another order too. A product that has an `order` refuses those that do not suit it. */
  readonly suits?: (order: Order) => boolean;
  /** What an order that a theory names means for these monomials, if not itself. It may throw an `InputError`. */
  readonly adapt?: (order: Order) => Order;
  /**
   * An order that suits these relations better than `order`, for a theory that names none. If a product has this,
   * then `comparePatterns` of its orders must speak of straightened instances, and an arrow that cannot lead is refused.
   */
  readonly orderFor?: (words: WordTable, relations: readonly UnorientedRelation[], search: OrderSearch) => Order;
  /** With `multiply`. Without it, the instances of a relation are found by trying all values. */
  readonly instances?: <K>(relation: Polynomial<K>, order: Order) => Instances;
  /**
   * The product of two monomials. `pair(u, v)` is a monomial exactly if it is their whole product.
   *
   * Laws: each term is a monomial with the letters and operators of u and v, as often as they have them. A tree and its
   * straightened form remain equal when a monomial is put for a letter. Each multiple of a relation s is a sum of
   * multiples in whose leading words that of s occurs, or of consequences of its overlaps with itself.
   */
  readonly multiply?: (trees: Trees) => (u: Word, v: Word) => Combination;
  /** With `multiply`: whether the pair of two monomials is a monomial, where that is far quicker to tell than their product. */
  readonly isStandard?: (trees: Trees) => (u: Word, v: Word) => boolean;
  /** With `multiply`: what occurs in a monomial besides its subtrees, and in neither of its halves. By default nothing does. */
  readonly subwords?: (trees: Trees) => (monomial: Word) => readonly Subword[];
  /**
   * With `multiply`: the monomials that u and v cover together, with u first, while neither holds the other.
   * Law: relations are a basis if their compositions resolve there, and where one leading word occurs in another.
   * Without it all monomials are searched, size by size, and no verdict is `proved`.
   */
  readonly overlaps?: (trees: Trees) => (u: Word, v: Word) => readonly Word[];
  /**
   * For a product that a part of the kernel knows: its name in a certificate, and the criteria by which a verdict states
   * the system's order. `criteria` throws an `InputError` if that part can check no verdict on the system.
   */
  readonly certified?: {
    readonly as: NonNullable<Certificate['theory']['product']>;
    readonly criteria: <K>(system: System<K>) => Order['criteria'];
  };
  /**
   * With `multiply`: a quicker way for `reduce` to multiply. Law: the result equals fg in the system's quotient.
   * Without a result the product is multiplied out in the free algebra.
   */
  readonly multiplyIn?: <K>(system: System<K>, f: Polynomial<K>, g: Polynomial<K>) => Polynomial<K> | undefined;
  /** They are asked before the core's, by each system with this product. */
  readonly methods?: readonly Method[];
  /** Replaces parts of the matching that the rest implies: by a faster index, overlaps of patterns, or an automaton. */
  readonly matching?: (words: WordTable, usual: Matching) => Partial<Matching>;
}

/** The products that every theory may name. */
export const PRODUCTS = {
  associative: { name: 'associative', monomials: 'sequences' },
  commutative: { name: 'commutative', monomials: 'multisets' },
  nonassociative: { name: 'nonassociative', monomials: 'trees' },
  none: { name: 'none', monomials: 'applications' },
} as const satisfies Record<string, Product>;

/** The name of one of `PRODUCTS`. */
export type ProductKind = keyof typeof PRODUCTS;

/** The one of `PRODUCTS` that has monomials of the same sort. */
export const kindOfProduct = ({ monomials }: Product): ProductKind =>
  (Object.values(PRODUCTS).find((free) => free.monomials === monomials) ?? PRODUCTS.associative).name;

export const isBuiltIn = (product: Product): boolean => product === PRODUCTS[kindOfProduct(product)];

function faultOf(product: Product): string | undefined {
  const { name, title = name, monomials, multiply } = product;
  if ([name, title].some((text) => typeof text !== 'string' || !/^[a-z][a-z\d-]*$/i.test(text)))
    return 'needs a name of Latin letters, digits and hyphens';
  if (Object.hasOwn(PRODUCTS, name.toLowerCase().replace(/^non-/, 'non'))) return 'has the name of a built-in product';
  if (PRODUCTS[kindOfProduct(product)].monomials !== monomials)
    return 'needs "monomials": sequences, multisets, trees or applications';
  if (monomials !== 'trees' && (multiply || product.brackets))
    return `has "${multiply ? 'multiply' : 'brackets'}", so its monomials must be trees`;
  if (multiply === undefined && (product.subwords || product.overlaps))
    return `has "${product.subwords ? 'subwords' : 'overlaps'}", so it needs "multiply"`;
  return multiply && product.order === undefined ? 'has "multiply", so it needs an "order"' : undefined;
}

/** Throws an `InputError` if the parts of a product do not fit together. */
export function requireWellFormed(product: Product): void {
  const fault = isBuiltIn(product) ? undefined : faultOf(product);
  if (fault !== undefined) throw new InputError(`the product ${quote(String(product.name))} ${fault}`);
}

/** Why the order may not be used with the product, if it may not. */
export function whyUnsuited({ name, order: own, suits }: Product, order: Order): string | undefined {
  const isOwn =
    order === own || (order.criteria !== undefined && own?.criteria !== undefined && order.name === own.name);
  return own === undefined || isOwn || suits?.(order)
    ? undefined
    : `the order ${order.name} is not known to suit the product ${name}, whose own order is ${own.name}`;
}
