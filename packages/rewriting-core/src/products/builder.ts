import type { SymbolId } from '../terms/alphabet.ts';
import { valuesOfSize } from '../terms/patterns.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import type { Builder } from './matching.ts';

/** The builder of a pattern, from those of the variables that have values. */
export function builderOf(words: WordTable, pattern: Word, ofVariable: (v: SymbolId) => Builder | undefined): Builder {
  const parts = words.prefixes(pattern).map((w): Builder => {
    const [symbol, content] = [words.symbol(w), words.content(w)];
    const value = ofVariable(symbol);
    if (value !== undefined) return value;
    if (words.variables(content).length === 0) return (target) => words.append(target, symbol, content);
    const inner = builderOf(words, content, ofVariable);
    return (target) => words.append(target, symbol, inner(EMPTY));
  });
  if (parts.length === 1) return parts[0];
  return (target) => {
    let word = target;
    for (const part of parts) word = part(word);
    words.walked(parts.length);
    return word;
  };
}

/** The instances of a pattern that have this size. A word comes once for each way in which it is one. */
export function* instancesOfSize(
  words: WordTable,
  pattern: Word,
  size: number,
  values: (size: number) => readonly Word[],
): Generator<Word> {
  const { variables, lists } = valuesOfSize(words, pattern, size, values);
  let list: readonly Word[] = [];
  const build = builderOf(words, pattern, (symbol) => {
    const i = variables.indexOf(symbol);
    return i < 0 ? undefined : (target) => words.appendRun(target, list[i], EMPTY);
  });
  for (list of lists) {
    words.budget.spend(1);
    yield build(EMPTY);
  }
}
