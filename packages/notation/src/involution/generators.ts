import { adjointName, nameKey } from '../spelling/names.ts';

/** Whether one of these theories says `involution`. It then holds for them all. */
export const hasInvolution = (theories: readonly { readonly involution?: boolean }[]): boolean =>
  theories.some(({ involution }) => involution);

/**
 * A theory's own generators with their adjoints. One that is not listed ranks just above its generator. Those that the
 * `inherited` generators lack come first.
 */
export function withAdjoints<D extends { readonly name: string }>(own: readonly D[], inherited: readonly D[]): D[] {
  const listed = new Set(own.map(({ name }) => nameKey(name)));
  const known = new Set(inherited.map(({ name }) => nameKey(name)));
  const missing = (generator: D): D[] => {
    const name = adjointName(generator.name);
    return listed.has(nameKey(name)) ? [] : [{ ...generator, name }];
  };
  return [
    ...inherited
      .filter(({ name }) => !listed.has(nameKey(name)) && !known.has(nameKey(adjointName(name))))
      .flatMap(missing),
    ...own.flatMap((generator) => [generator, ...missing(generator)]),
  ];
}
