export { operadMethods } from './methods.ts';
