import type { SymbolId } from '../terms/alphabet.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { EQUAL, GREATER, LESS, type Signs, signOf } from './order.ts';

/** A constant plus a multiple of one unknown for each variable: how a measure of a pattern depends on the values. */
export class LinearForm {
  constant = 0n;
  private readonly multiples = new Map<SymbolId, bigint>();

  addVariable(variable: SymbolId, multiple: bigint): void {
    this.multiples.set(variable, (this.multiples.get(variable) ?? 0n) + multiple);
  }

  /** The signs that the form can take when no unknown is below `least`. */
  signs(least: bigint): Signs {
    const multiples = [...this.multiples.values()];
    const corner = multiples.reduce((sum, m) => sum + m * least, this.constant);
    const rises = multiples.some((m) => m > 0n) ? GREATER | (corner < 0n ? EQUAL : 0) : 0;
    const falls = multiples.some((m) => m < 0n) ? LESS | (corner > 0n ? EQUAL : 0) : 0;
    return signOf(corner) | rises | falls;
  }
}

/** How two patterns compare in the number of `items` that pass `counts`, if a variable adds at least `least`. */
export function compareTallies(
  words: WordTable,
  [a, b]: readonly (readonly SymbolId[])[],
  least: bigint,
  counts: (symbol: SymbolId) => boolean = () => true,
): Signs {
  const form = new LinearForm();
  for (const [symbols, sign] of [[a, 1n] as const, [b, -1n] as const])
    for (const symbol of symbols)
      if (words.alphabet.isVariable(symbol)) form.addVariable(symbol, sign);
      else if (counts(symbol)) form.constant += sign;
  return form.signs(least);
}

export const compareSizes = (words: WordTable, a: Word, b: Word): Signs =>
  compareTallies(words, [words.symbols(a), words.symbols(b)], 1n, (symbol) => words.alphabet.size(symbol) === 1);
