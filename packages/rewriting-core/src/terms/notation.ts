import { NOTATION } from '@shirshov/kernel';
import type { Alphabet, SymbolId } from './alphabet.ts';

/** The operator that primes stand for. */
export function derivation(alphabet: Alphabet): SymbolId | undefined {
  const operator = alphabet.find('operator', NOTATION.prime);
  return operator === undefined || alphabet.shape(operator) ? undefined : operator;
}

/** The operator that ⌊u⌋ stands for: the only one, or the usual one, or the only one that primes do not stand for. */
export function floorOperator(alphabet: Alphabet): SymbolId | undefined {
  if (alphabet.operators.length === 1) return alphabet.operators[0];
  const others = alphabet.operators.filter((symbol) => symbol !== derivation(alphabet));
  return alphabet.find('operator', NOTATION.floor) ?? (others.length === 1 ? others[0] : undefined);
}
