export { renaming, type Word } from './algebra.ts';
export type * from './format.ts';
export { NOTATION } from './notation.ts';
export { orderOf } from './order.ts';
export { productOf } from './product.ts';
export { Reader } from './reader.ts';
export { Rejection, reject, type Spend } from './rejection.ts';
export { Relations } from './relations.ts';
export { type Oracle, replay } from './verify.ts';
