import type { SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { ComputedRule } from './computed-rule.ts';
import type { Origin, Rewrite, Supply } from './rule.ts';
import { Schema } from './schema.ts';

/** An operator applied more than `order` times to a generator gives zero. No schema can say "generator". */
export class Truncation<K> extends ComputedRule<K> {
  readonly kind = 'restricted';
  readonly origin: Origin;
  readonly head: SymbolId;
  readonly description: string;
  private readonly order: number;
  private readonly algebra: FreeAlgebra<K>;

  constructor(generation: number, algebra: FreeAlgebra<K>, operator: SymbolId, order: number) {
    super();
    this.origin = { name: 'truncation', emptied: [], generation };
    this.head = operator;
    this.order = order;
    this.description = `the derivatives of a generator above order ${order} are 0`;
    this.algebra = algebra;
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const { words, zero } = this.algebra;
    let inner = word;
    for (let times = 0; times <= this.order; times++) {
      if (words.symbol(inner) !== this.head) return [];
      inner = words.content(inner);
      if (words.prefix(inner) !== EMPTY) return [];
    }
    if (words.alphabet.kind(words.symbol(inner)) !== 'generator') return [];
    return [{ rule: this, lhs: words.bracket(this.head, words.content(word)), rhs: zero, substitution: new Map() }];
  }

  leadingWords(size: number, { letters }: Supply): Word[] {
    return size === this.order + 2 ? letters.map((letter) => this.forGenerator(letter).lhs) : [];
  }

  forGenerator(letter: SymbolId): Schema<K> {
    const { words, zero } = this.algebra;
    let lhs = words.append(EMPTY, letter);
    for (let times = 0; times <= this.order; times++) lhs = words.bracket(this.head, lhs);
    return new Schema(this.origin, lhs, zero);
  }
}
