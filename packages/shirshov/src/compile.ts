import { lie } from '@shirshov/lie';
import { operadMethods } from '@shirshov/operads';
import { type CompileOptions, compile as compileInCore, type System, type Theory } from '@shirshov/rewriting-core';
import { arbitraryMethods, functionalMethods, requireOpaqueSorts } from '@shirshov/sorts';

/** The options, with `product lie` and the methods for operads and for sorts on offer. */
export const withAllKinds = <O extends CompileOptions>(options: O): O => ({
  ...options,
  products: [lie, ...(options.products ?? [])],
  fallbacks: [...(options.fallbacks ?? []), ...operadMethods, ...arbitraryMethods, ...functionalMethods],
});

/**
 * Reads a theory's relations, chooses an order if it names none, and orients them. Bad input throws an `InputError`.
 * Unlike the core's `compile`, it knows `product lie`, and the methods for operads and for sorts.
 */
export const compile = (theory: Theory, options: CompileOptions = {}): System =>
  requireOpaqueSorts(compileInCore(theory, withAllKinds(options)));
