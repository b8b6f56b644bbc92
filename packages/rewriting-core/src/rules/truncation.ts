import { freshVariable } from '../products/renaming.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { domains } from './domain.ts';
import { RestrictedRule } from './restricted-rule.ts';
import type { Rewrite } from './rule.ts';
import { Schema } from './schema.ts';

function iterated(words: WordTable, operator: SymbolId, times: number, word: Word): Word {
  let result = word;
  for (let i = 0; i < times; i++) result = words.bracket(operator, result);
  return result;
}

/** An operator applied more than `order` times to a generator gives zero. */
export class Truncation<K> extends RestrictedRule<K> {
  private readonly operator: SymbolId;
  private readonly order: number;

  constructor(generation: number, { words, zero }: FreeAlgebra<K>, operator: SymbolId, order: number) {
    const u = freshVariable(words, 'generator', false);
    super({ name: 'truncation', emptied: [], generation }, iterated(words, operator, order + 1, u), zero, {
      domains: new Map([[words.symbol(u), domains.generators]]),
    });
    this.operator = operator;
    this.order = order;
  }

  override get description(): string {
    return `the derivatives of a generator above order ${this.order} are 0`;
  }

  /** Its variable has no name that a report could show. */
  override rewritesAtEnd(word: Word): readonly Rewrite<K>[] {
    if (this.rhs.algebra.words.depth(word) <= this.order) return [];
    return super.rewritesAtEnd(word).map((rewrite) => ({ ...rewrite, substitution: new Map() }));
  }

  override onGenerators(letters: readonly SymbolId[]): Schema<K>[] {
    const { words } = this.rhs.algebra;
    const lhs = (letter: SymbolId): Word => iterated(words, this.operator, this.order + 1, words.append(EMPTY, letter));
    return letters.map((letter) => new Schema(this.origin, lhs(letter), this.rhs));
  }
}
