import { type Equation, isEquation } from '../../rules/rule.ts';
import type { System } from '../../system/system.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { isBuiltIn } from '../../terms/product.ts';
import { multiplicationOf } from '../../terms/signature.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { excess, type Grading, largest, smallest } from '../grading.ts';

/** The total degree, and then how often each symbol occurs whose number no relation changes. */
export type Multidegree = readonly number[];

export const plus = (a: Multidegree, b: Multidegree): Multidegree => a.map((n, i) => n + b[i]);

export const isBelow = (a: Multidegree, b: Multidegree): boolean => a.every((n, i) => n <= b[i]);

/**
 * The relations, if their instances at normal words give all the others: each is linear in every variable, and none
 * is code or speaks of indices. A variable alone is no term, so a value is smaller than its instance.
 */
export function multilinearEquations<K>({ rules, base, words, algebra }: System<K>): Equation<K>[] | undefined {
  const isBare = (word: Word): boolean => words.size(word) === 1 && words.variables(word).length === 1;
  const equations = rules
    .toArray()
    .filter(isEquation)
    .filter((rule) => rule.isMultilinear);
  const hasIndices = Boolean(words.signature.indexed?.size) || algebra.ring.dependence !== undefined;
  const fits =
    base === undefined &&
    !hasIndices &&
    words.signature.sorts === undefined &&
    isBuiltIn(multiplicationOf(words.signature)) &&
    equations.length === rules.size;
  return fits && !equations.some(({ relation }) => relation.words.every(isBare)) ? equations : undefined;
}

/** The multidegrees of the words on some letters. Every instance of a relation has just one. */
export class Multigrading {
  readonly letters: readonly SymbolId[];
  /** What the entries after the total count: letters first. */
  readonly symbols: readonly SymbolId[];
  /** The least and the greatest total degree of a letter or an operator. */
  readonly range: readonly [number, number];
  private readonly words: WordTable;
  private readonly grading: Grading;

  constructor(words: WordTable, letters: readonly SymbolId[], grading: Grading, terms: readonly (readonly Word[])[]) {
    const changed = new Set(terms.flatMap((all) => all.flatMap((w) => excess(words, all[0], w).map(([s]) => s))));
    this.words = words;
    this.letters = letters;
    this.grading = grading;
    const all = [...letters, ...words.alphabet.operators];
    this.range = [Number(smallest(all.map(grading)) ?? 0n), Number(largest(all.map(grading)))];
    this.symbols = all.filter((symbol) => !changed.has(symbol));
  }

  /** Variables count nothing. */
  ofSymbols(symbols: readonly SymbolId[]): Multidegree {
    const { alphabet, budget } = this.words;
    const counted = symbols.filter((symbol) => alphabet.size(symbol) > 0 && !alphabet.isVariable(symbol));
    budget.spend(symbols.length + this.symbols.length);
    return [
      counted.reduce((sum, symbol) => sum + Number(this.grading(symbol)), 0),
      ...this.symbols.map((symbol) => counted.filter((other) => other === symbol).length),
    ];
  }

  of(word: Word): Multidegree {
    return this.ofSymbols(this.words.symbols(word));
  }
}

/** The multidegrees that a question needs. With each it holds all below it. */
export interface Region {
  readonly total: number;
  readonly holds: (degree: Multidegree) => boolean;
}
