export { arbitraryMethods, requireOpaqueSorts } from './arbitrary/methods.ts';
