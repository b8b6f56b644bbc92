// All of the package that needs no Node API. A bundler for the web gets this in place of index.ts.
export * from '@shirshov/boundary-problems';
export * from '@shirshov/differential';
export * from '@shirshov/experiments';
export * from '@shirshov/integro-differential';
export * from '@shirshov/lean';
export * from '@shirshov/lie';
export * from '@shirshov/operads';
export * from '@shirshov/rewriting-core';
export * from '@shirshov/rota-baxter';
export * from '@shirshov/sorts';
export { builtInTheories } from './built-in.ts';
export { classificationReport, classify } from './classify.ts';
export { compile } from './compile.ts';
export { parseTheory } from './parse-theory.ts';
