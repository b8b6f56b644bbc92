export { partOf } from './part.ts';
