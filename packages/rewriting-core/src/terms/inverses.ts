import type { Alphabet, SymbolId } from './alphabet.ts';

const SUFFIX = '^-1';

/** The inverse of the generator K is a generator too, whose name is K^-1. */
export const inverseName = (name: string): string =>
  name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : name + SUFFIX;

export const inverseLetter = (alphabet: Alphabet, letter: SymbolId): SymbolId | undefined =>
  alphabet.kind(letter) === 'generator' ? alphabet.find('generator', inverseName(alphabet.name(letter))) : undefined;

export const hasInverses = (alphabet: Alphabet): boolean =>
  alphabet.generators.some((generator) => alphabet.name(generator).endsWith(SUFFIX));
