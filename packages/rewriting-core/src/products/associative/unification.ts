import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { endsInVariable, freshVariable } from '../renaming.ts';

/** The factors that variables have received so far, the latest first. */
interface Pieces {
  readonly variable: SymbolId;
  readonly factor: Word;
  readonly earlier: Pieces | undefined;
  /** How many new variables are in use. */
  readonly fresh: number;
}

/** A quick test that most pairs fail: up to the last variable of either, the factors have the same symbols. */
function endsAgree(words: WordTable, first: Word, second: Word): boolean {
  for (let p = first, q = second; p !== q; p = words.prefix(p), q = words.prefix(q)) {
    if (p === EMPTY || q === EMPTY) return false;
    if (endsInVariable(words, p) || endsInVariable(words, q)) return true;
    if (words.symbol(p) !== words.symbol(q) || !endsAgree(words, words.content(p), words.content(q))) return false;
  }
  return true;
}

/**
 * A complete set of most general unifiers, modulo associativity and with non-empty values, of two patterns in which
 * no variable occurs twice, in one or across both. By Levi's lemma a variable either ends with the factor that
 * faces it or runs past it; and since it occurs nowhere else, nothing has to be substituted on the way.
 */
export function* unifiers(words: WordTable, first: Word, second: Word): Generator<Map<SymbolId, Word>> {
  if (!endsAgree(words, first, second)) return;
  const isVariable = (factor: Word): boolean => words.alphabet.isVariable(words.symbol(factor));
  const give = (variable: Word, factor: Word, earlier: Pieces | undefined, created = 0): Pieces => ({
    variable: words.symbol(variable),
    factor,
    earlier,
    fresh: (earlier?.fresh ?? 0) + created,
  });

  function* unify(p: Word, q: Word, given: Pieces | undefined): Generator<Pieces | undefined> {
    const [a, b] = [words.factors(p), words.factors(q)];
    const open: [number, number, Pieces | undefined][] = [[0, 0, given]];
    for (let state = open.pop(); state !== undefined; state = open.pop()) {
      const [i, j, pieces] = state;
      words.budget.spend(1);
      if (i === a.length || j === b.length) {
        if (i === a.length && j === b.length) yield pieces;
      } else if (isVariable(a[i]) && isVariable(b[j])) {
        const shared = freshVariable(words, `shared${pieces?.fresh ?? 0}`, words.alphabet.isIndex(words.symbol(a[i])));
        const both = give(a[i], shared, give(b[j], shared, pieces, 1));
        open.push([i + 1, j, both], [i, j + 1, both], [i + 1, j + 1, both]);
      } else if (isVariable(a[i])) {
        const more = give(a[i], b[j], pieces);
        open.push([i, j + 1, more], [i + 1, j + 1, more]);
      } else if (isVariable(b[j])) {
        const more = give(b[j], a[i], pieces);
        open.push([i + 1, j, more], [i + 1, j + 1, more]);
      } else if (a[i] === b[j]) {
        open.push([i + 1, j + 1, pieces]);
      } else if (words.symbol(a[i]) === words.symbol(b[j])) {
        const inside = [...unify(words.content(a[i]), words.content(b[j]), pieces)];
        for (const more of inside.reverse()) open.push([i + 1, j + 1, more]);
      }
    }
  }

  for (const pieces of unify(first, second, undefined)) {
    const list: Pieces[] = [];
    for (let piece = pieces; piece !== undefined; piece = piece.earlier) list.push(piece);
    const values = new Map<SymbolId, Word>();
    for (const { variable, factor } of list.reverse())
      values.set(variable, words.concat(values.get(variable) ?? EMPTY, factor));
    yield values;
  }
}
