import type { Budget } from '../base/budget.ts';
import type { SymbolId } from './alphabet.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** The words on some letters that pass a test, by size. A word is tried only if all its proper parts have passed. */
export class WordPool {
  readonly words: WordTable;
  readonly letters: readonly SymbolId[];
  private readonly keep: (word: Word) => boolean;
  private readonly bySize: Word[][];

  constructor(words: WordTable, letters: readonly SymbolId[], keep: (word: Word) => boolean = () => true) {
    this.words = words;
    this.letters = letters;
    this.keep = keep;
    this.bySize = [keep(EMPTY) ? [EMPTY] : []];
  }

  ofSize(size: number): readonly Word[] {
    while (this.bySize.length <= size) this.bySize.push(this.build(this.bySize.length));
    return size === 0 && !this.words.signature.unital ? [] : this.bySize[size];
  }

  private build(size: number): Word[] {
    const { words } = this;
    const built: Word[] = [];
    words.walked(size);
    const offer = (word: Word): void => {
      words.budget.spend(1);
      if (this.keep(word)) words.budget.requireTerms(built.push(word));
    };
    for (const prefix of this.bySize[size - 1]) for (const letter of this.letters) offer(words.append(prefix, letter));
    for (const operator of words.alphabet.operators)
      for (let inside = 0; inside < size; inside++)
        for (const content of this.ofSize(inside))
          for (const prefix of this.bySize[size - 1 - inside]) offer(words.append(prefix, operator, content));
    return built;
  }
}

/** Every list of non-empty words of total size `total`, where each counts as often as `multiplicities` says. */
export function* tuples(
  budget: Budget,
  wordsOfSize: (size: number) => readonly Word[],
  multiplicities: readonly number[],
  total: number,
): Generator<Word[]> {
  budget.spend(1);
  if (multiplicities.length === 0) {
    if (total === 0) yield [];
    return;
  }
  const [first, ...others] = multiplicities;
  for (let size = 1; size * first <= total; size++)
    for (const rest of tuples(budget, wordsOfSize, others, total - size * first))
      for (const value of wordsOfSize(size)) yield [value, ...rest];
}
