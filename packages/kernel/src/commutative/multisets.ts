// The commutative product. A word is a multiset of factors, kept sorted, so equal factors are neighbours.

import {
  type Algebra,
  type Factor,
  HOLE,
  isVariable,
  letter,
  type Values,
  variablesOf,
  type Word,
} from '../basic/algebra.ts';
import type { Overlap, Product } from '../basic/product.ts';
import { sequences } from '../basic/sequences.ts';
import { INDEX } from '../basic/signature.ts';

const repeats = (word: Word, i: number): boolean => i > 0 && word[i - 1].text === word[i].text;

/** Each non-empty submultiset once, of the one breadth if that is given, with what it leaves. */
function* parts(algebra: Algebra, word: Word, breadth?: number): Generator<[Word, Word]> {
  for (const [i, x] of word.entries()) {
    if (repeats(word, i) || word.length - i < (breadth ?? 1)) continue;
    algebra.spend(word.length);
    if ((breadth ?? 1) === 1) yield [[x], word.toSpliced(i, 1)];
    if (breadth === undefined || breadth > 1)
      for (const [part, rest] of parts(algebra, word.slice(i + 1), breadth && breadth - 1)) {
        algebra.spend(word.length);
        yield [[x, ...part], word.slice(0, i).concat(rest)];
      }
  }
}

function* matches(algebra: Algebra, pattern: Word, word: Word, values: Values): Generator<Values> {
  algebra.spend(4 + values.size + pattern.length + word.length);
  if (pattern.length === 0 && word.length === 0) yield values;
  if (pattern.length === 0 || pattern.length > word.length) return;
  // Variables come last, when there is least to share out.
  const i = Math.max(
    0,
    pattern.findIndex((factor) => !isVariable(factor)),
  );
  const [x, others] = [pattern[i], pattern.toSpliced(i, 1)];
  const known = values.get(x.name);
  for (const [part, rest] of parts(algebra, word, !isVariable(x) ? 1 : others.length > 0 ? known?.length : word.length))
    if (isVariable(x)) {
      if (known === undefined || (known.length === part.length && known.every(({ text }, k) => text === part[k].text)))
        yield* matches(algebra, others, rest, new Map([...values, [x.name, part]]));
    } else if (x.name === part[0].name) {
      const inside = x.name === INDEX ? sequences : multisets;
      for (const more of inside.matches(algebra, x.content, part[0].content, values))
        yield* matches(algebra, others, rest, more);
    }
}

function* subwords(algebra: Algebra, word: Word, breadth?: number, top = true): Generator<[Word, () => Word]> {
  if (top) yield [[], () => [HOLE, ...word]];
  if (word[0]?.kind !== 'slot')
    for (const [part, rest] of parts(algebra, word, breadth)) yield [part, () => [HOLE, ...rest]];
  for (const [i, { name, content }] of word.entries())
    if (name !== INDEX && !repeats(word, i))
      for (const [subword, context] of subwords(algebra, content, breadth, false))
        yield [subword, () => word.with(i, algebra.bracket(name, context()))];
}

/**
 * Two patterns a and b in one word make a table. A row is a factor of a, or OUTSIDE it, and a column is the same for b.
 * Each factor of the word lies in one cell. A letter or bracket has one factor in its line, and a variable at least one.
 */
interface Cell {
  readonly row: Factor;
  readonly column: Factor;
  /** A letter or bracket of either pattern, or a new variable for all that lies in the cell. */
  readonly piece: Factor;
}

interface Table {
  readonly cells: readonly Cell[];
  /** The cells of the tables within the brackets that have been made equal. */
  readonly within: readonly Cell[];
}

const OUTSIDE = letter('variable', '');

/** All tables. A pattern has the factor OUTSIDE if the other may reach beyond it, and that line may stay empty. */
function* tables(algebra: Algebra, a: Word, b: Word): Generator<Table> {
  const [rows, columns] = [a.filter(isVariable), b.filter(isVariable)];
  const fixed = a.filter((x) => !isVariable(x));
  const open = rows.flatMap((row) => columns.flatMap((column) => (row === column ? [] : { row, column })));
  algebra.spend(a.length + b.length + open.length);

  /** Places the letters and brackets of a from `i`, then those of b that are `left`. Equal ones go in ascending lines. */
  function* placed(i: number, left: Word, { cells, within }: Table): Generator<Table> {
    algebra.spend(4 + left.length + cells.length + within.length);
    const piece = fixed.at(i) ?? left.at(0);
    if (piece === undefined) return yield* filled(0, { cells, within });
    const last = cells.at(-1);
    const put = (row: Factor, column: Factor, deeper: readonly Cell[] = []): Table => ({
      cells: [...cells, { row, column, piece }],
      within: [...within, ...deeper],
    });
    if (i === fixed.length) {
      const least = last?.piece.text === piece.text && isVariable(last.row) ? last.row.text : '';
      // With one factor in both contexts, the ambiguity is a multiple of that in which the patterns share the factor.
      const isSpare = cells.some((cell) => cell.column === OUTSIDE && cell.piece.text === piece.text);
      for (const row of rows)
        if (row.text >= least && !(row === OUTSIDE && isSpare)) yield* placed(i, left.slice(1), put(row, piece));
      return;
    }
    const least = last?.piece.text === piece.text ? last.column.text : '';
    for (const column of columns) if (column.text >= least) yield* placed(i + 1, left, put(piece, column));
    for (const [j, column] of left.entries())
      if (column.name === piece.name && column.text >= least && !repeats(left, j))
        for (const inner of tables(algebra, piece.content, column.content))
          yield* placed(i + 1, left.toSpliced(j, 1), put(piece, column, [...inner.cells, ...inner.within]));
  }

  /** Where two variables cross, from the `k`th such cell on, there lies nothing or a new variable. */
  function* filled(k: number, { cells, within }: Table): Generator<Table> {
    algebra.spend((1 + rows.length + columns.length) * (1 + cells.length));
    if (k < open.length) {
      const piece = letter('variable', `#(${open[k].row.name}|${open[k].column.name})`);
      yield* filled(k + 1, { cells, within });
      yield* filled(k + 1, { cells: [...cells, { ...open[k], piece }], within });
    } else if ([...rows, ...columns].every((x) => x === OUTSIDE || cells.some((c) => c.row === x || c.column === x)))
      yield { cells, within };
  }

  yield* placed(
    0,
    b.filter((y) => !isVariable(y)),
    { cells: [], within: [] },
  );
}

function* overlaps(algebra: Algebra, a: Word, b: Word, vanishes: boolean, around?: Word): Generator<Overlap> {
  for (const [i, x] of a.entries())
    if (x.content.length > 0 && x.name !== INDEX && !repeats(a, i)) {
      const deeper = algebra.plug(around ?? [HOLE], a.with(i, algebra.bracket(x.name, [HOLE])));
      yield* overlaps(algebra, x.content, b, vanishes, deeper);
    }
  if (a[0].kind === 'slot') return;
  for (const { cells, within } of tables(algebra, around ? a : [...a, OUTSIDE], [...b, OUTSIDE])) {
    const [onlyA, onlyB] = [cells.filter((c) => c.column === OUTSIDE), cells.filter((c) => c.row === OUTSIDE)];
    const shared = cells.filter(({ row, column }) => row !== OUTSIDE && column !== OUTSIDE);
    // Disjoint redexes resolve, and an a that is a proper part of b is found with the two exchanged.
    if (shared.length === 0 || (onlyA.length === 0 && onlyB.length > 0)) continue;
    const host = shared[0].row;
    const inValue = isVariable(host) && onlyB.length === 0 && shared.every(({ row }) => row === host);
    if (inValue && (!vanishes || onlyA.some(({ row }) => row === host))) continue;
    const values = new Map<string, Word>();
    for (const { row, column, piece } of [...cells, ...within])
      for (const { name } of [row, column].filter(isVariable)) values.set(name, [...(values.get(name) ?? []), piece]);
    const [outer, inner] = [onlyB, onlyA].map((side) => [HOLE, ...side.map(({ piece }) => piece)]);
    yield { values, outer, inner: algebra.plug(algebra.substitute(around ?? [HOLE], values), inner) };
  }
}

/**
 * There is no reading order, so each name goes to the variable that gives the least text while those still unnamed look
 * alike. Should a tie hide a difference, one ambiguity has two keys, and a proof is rejected; two never have one key.
 */
function naming(word: Word, described: (names: Values) => string): Values {
  const unnamed = new Set(variablesOf(word));
  const names = new Map<string, Word>([...unnamed].map((name) => [name, [letter('variable', '#')]]));
  while (unnamed.size > 0) {
    const next = [letter('variable', `#${names.size - unnamed.size}`)];
    const { name } = [...unnamed]
      .map((name) => ({ name, text: unnamed.size === 1 ? '' : described(new Map([...names, [name, next]])) }))
      .reduce((least, other) => (other.text < least.text ? other : least));
    names.set(name, next);
    unnamed.delete(name);
  }
  return names;
}

function sorted(algebra: Algebra, factors: Word): Word {
  algebra.spend(factors.length);
  return factors.toSorted((x, y) => (x.text < y.text ? -1 : x.text > y.text ? 1 : 0));
}

export const multisets: Product = { word: sorted, matches, subwords, overlaps, naming, hasPlaces: false };
