export { arbitraryMethods, requireOpaqueSorts } from './arbitrary/methods.ts';
export { functionalMethods } from './functionals/methods.ts';
