export { lieOrder } from './order.ts';
export { lie } from './product.ts';
