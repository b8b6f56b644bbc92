import { NOTATION } from '@shirshov/kernel';
import type { Budget } from '@shirshov/scalars';
import { isInverseName } from '../spelling/names.ts';

/** A letter or an operator, as a small integer. */
export type SymbolId = number;

/** Operators and generators, by name. */
export interface Symbols {
  readonly operators: readonly SymbolId[];
  readonly generators: readonly SymbolId[];
  name(symbol: SymbolId): string;
  find(kind: 'operator' | 'generator' | 'variable', name: string): SymbolId | undefined;
  /** Absent for an operator with one argument and no index. */
  shape(operator: SymbolId): { readonly slots: readonly SymbolId[]; readonly index?: SymbolId } | undefined;
}

/** The little that the grammar needs of the words that a text is read into: to name letters, and to spell indices. */
export interface Words {
  readonly alphabet: Symbols & {
    operator(name: string): SymbolId;
    /** The letter of this name, which is added if it is new. So is that of an index. */
    letter(name: string, kind?: 'generator' | 'variable', sort?: string): SymbolId;
    index(name: string, kind: 'generator' | 'variable'): SymbolId;
    isIndex(symbol: SymbolId): boolean;
  };
  readonly budget: Budget;
  /** Words are numbers, and the empty word is 0. */
  append(word: number, letter: SymbolId): number;
}

/** How the product is written. */
export interface ProductSyntax {
  readonly name: string;
  /** How many factors may stand side by side: any number if it is associative, 2 if not, and 1 if there is none. */
  readonly mostFactors: number;
  /** Whether `[u, v]` is the product itself, and not uv - vu. */
  readonly isBracket?: boolean;
}

/** The operator that primes stand for. */
export function derivation(alphabet: Symbols): SymbolId | undefined {
  const operator = alphabet.find('operator', NOTATION.prime);
  return operator === undefined || alphabet.shape(operator) ? undefined : operator;
}

/** The operator that ⌊u⌋ stands for: the only one, or the usual one, or the only one that primes do not stand for. */
export function floorOperator(alphabet: Symbols): SymbolId | undefined {
  if (alphabet.operators.length === 1) return alphabet.operators[0];
  const others = alphabet.operators.filter((symbol) => symbol !== derivation(alphabet));
  return alphabet.find('operator', NOTATION.floor) ?? (others.length === 1 ? others[0] : undefined);
}

/** The operator that ∫ stands for, unless that sign is declared: the usual one, beside a derivation. */
export function integralOperator(alphabet: Symbols): SymbolId | undefined {
  const operator = derivation(alphabet) === undefined ? undefined : alphabet.find('operator', NOTATION.floor);
  return operator === undefined || alphabet.shape(operator) ? undefined : operator;
}

export const hasInverses = (alphabet: Symbols): boolean =>
  alphabet.generators.some((generator) => isInverseName(alphabet.name(generator)));
