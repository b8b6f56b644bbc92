import { EMPTY, type SymbolId, type Word, type WordTable } from '@shirshov/rewriting-core';

/** Counts some symbols at all depths. Orders ask for the same words again and again, so the counts are kept. */
function counter(words: WordTable, counts: (symbol: SymbolId) => boolean): (word: Word) => number {
  /** One more than the count; 0 where it is not known yet. */
  let known = new Int32Array(1024);
  const count = (word: Word): number => {
    if (word >= known.length) {
      const larger = new Int32Array(2 * word);
      larger.set(known);
      known = larger;
    }
    let [w, total] = [word, 0];
    for (; w !== EMPTY && known[w] === 0; w = words.prefix(w))
      total += Number(counts(words.symbol(w))) + count(words.content(w));
    if (w !== EMPTY) total += known[w] - 1;
    known[word] = total + 1;
    return total;
  };
  return count;
}

/** Compares by the paper's deg: the number of letters and P, then the number of P. Primes do not count. */
export function byDegree(words: WordTable): (a: Word, b: Word) => number {
  const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const total = counter(words, (symbol) => symbol !== d);
  const brackets = counter(words, (symbol) => symbol === P);
  return (a, b) => total(a) - total(b) || brackets(a) - brackets(b);
}

/** The last factor of a word, as a derivative of some order of a factor that is none. `core` ends in that factor. */
export function underived(words: WordTable, d: SymbolId, word: Word): { readonly core: Word; readonly order: number } {
  let [core, order] = [word, 0];
  for (; words.symbol(core) === d && words.breadth(words.content(core)) === 1; order++) core = words.content(core);
  return { core, order };
}
