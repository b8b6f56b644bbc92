export { lie } from './product.ts';
