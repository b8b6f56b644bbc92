import { inverseName } from '@shirshov/notation';
import type { Alphabet, SymbolId } from './alphabet.ts';

export const inverseLetter = (alphabet: Alphabet, letter: SymbolId): SymbolId | undefined =>
  alphabet.kind(letter) === 'generator' ? alphabet.find('generator', inverseName(alphabet.name(letter))) : undefined;
