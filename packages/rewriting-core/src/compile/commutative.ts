import { InputError, quote } from '@shirshov/scalars';
import type { Order } from '../orders/order.ts';
import type { ParsedRelation } from '../syntax/scope.ts';
import { defineTheory, lineage, type Theory } from '../system/theory.ts';
import { PRODUCTS } from '../terms/product.ts';
import { namesProduct } from './signature.ts';

const declaresCommutative = ({ product }: Theory): boolean => namesProduct(product, PRODUCTS.commutative);

export const commutes = (theory: Theory): boolean => lineage(theory).some(declaresCommutative);

/** How many theories of the lineage, the oldest, were written for a product that only a later one makes commute. */
export const countCarriedOver = (theories: readonly Theory[]): number =>
  Math.max(0, theories.findIndex(declaresCommutative));

/** Whether an arrow has lost its sense, because its left side is now one with a word on its right. */
export const isCollapsed = <K>({ left, right }: ParsedRelation<K>): boolean =>
  left.words.some((word) => right.words.includes(word));

const isCode = (order: Theory['order']): order is Order =>
  order !== undefined && 'on' in order && order.criteria === undefined;

/** Keeps the name, so that a theory that chooses the order is told why it cannot. */
const withheld = (order: Order): Order => ({
  ...order,
  on: () => {
    throw new InputError(`the order ${order.name} is code for a product that does not commute; choose another`);
  },
});

/** A theory that was written for the associative product, without what nothing vouches for once that commutes. */
function carriedOver(theory: Theory, onNote?: (note: string) => void): Theory {
  const { commutative: form = {}, families, order } = theory;
  const subject = theory.name === undefined ? 'the theory' : quote(theory.name);
  if (families.length > 0 && form.families === undefined)
    throw new InputError(
      `${subject} cannot be made commutative: its relations ${quote(families[0].name)} are code for a product that does not commute, and it offers no "commutative" form`,
    );
  const own = defineTheory({ order: form.order, relations: form.relations }, `${theory.name ?? 'theory'}, commutative`);
  if (isCode(order) && own.order === undefined)
    onNote?.(`the order ${order.name} is code for a product that does not commute, so another is chosen`);
  const offered = [...(form.orders ?? []), ...(isCode(own.order) ? [own.order] : [])];
  const earlier = [...theory.orders, ...(isCode(order) ? [order] : [])].filter(
    ({ name }) => !offered.some((other) => other.name === name),
  );
  return {
    ...theory,
    order: own.order ?? (isCode(order) ? undefined : order),
    orders: [...earlier.map((other) => (isCode(other) ? withheld(other) : other)), ...(form.orders ?? [])],
    relations: form.relations === undefined ? theory.relations : own.relations,
    families: form.families ?? [],
    theorem: form.theorem,
    patterns: undefined,
  };
}

/** The lineage, with each theory below the one that makes the product commute in its commutative form. */
export function inCommutativeForm(theory: Theory, onNote?: (note: string) => void): Theory {
  const theories = lineage(theory);
  const first = countCarriedOver(theories);
  if (first === 0) return theory;
  return theories
    .map((own, generation) => (generation < first ? carriedOver(own, onNote) : own))
    .reduce((parent, own) => ({ ...own, parent }));
}
