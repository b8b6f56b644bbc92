import { smallSolution } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Criterion } from '../order.ts';
import { type Inequality, symbolsIn } from './demands.ts';

/** The scale of each operator whose scale is not 1. */
type Scales = ReadonlyMap<SymbolId, bigint>;

/** What the lightest word weighs. */
const LEAST = 2n;
const MOST_TRIALS = 60;
const LARGEST = 2n ** 40n;

/**
 * The weight of one side less that of the other. Once the scales are fixed it is linear in the unknowns: how much
 * more than it must a letter weighs, or an operator adds.
 */
interface Gap {
  /** The value when each variable weighs least, as a constant and a multiple of each unknown. */
  readonly row: bigint[];
  /** A variable that counts for more on the lesser side. */
  readonly short: SymbolId | undefined;
}

const leastShift = ({ alphabet }: WordTable, operator: SymbolId, scale: bigint): bigint =>
  LEAST + BigInt(alphabet.size(operator)) - scale * LEAST;
const nextScale = (scale: bigint): bigint => (scale < 4n ? scale + 1n : scale < 10n ? 10n : 4n * scale);

function gapOf(words: WordTable, columns: ReadonlyMap<SymbolId, number>, scales: Scales, demand: Inequality): Gap {
  const row = new Array<bigint>(columns.size + 1).fill(0n);
  const multiples = new Map<SymbolId, bigint>();
  const add = (word: Word, multiple: bigint): void => {
    for (let w = word; w !== EMPTY; w = words.prefix(w)) {
      const [symbol, content] = [words.symbol(w), words.content(w)];
      const scale = scales.get(symbol) ?? 1n;
      if (content === EMPTY && words.alphabet.isSlot(symbol)) continue;
      const isEmpty = words.size(content) === 0;
      const column = isEmpty && words.alphabet.isOperator(symbol) ? undefined : columns.get(symbol);
      if (column !== undefined) row[column] += multiple;
      if (words.alphabet.isVariable(symbol)) multiples.set(symbol, (multiples.get(symbol) ?? 0n) + multiple);
      row[0] += multiple * (isEmpty ? LEAST : leastShift(words, symbol, scale));
      add(content, multiple * scale);
    }
  };
  words.budget.spend(words.size(demand[0]) + words.size(demand[1]));
  add(demand[0], 1n);
  add(demand[1], -1n);
  return { row, short: [...multiples].find(([, multiple]) => multiple < 0n)?.[0] };
}

/** The operators of a word that have a content, and in it the variable if one is given. */
const enclosing = (words: WordTable, word: Word, variable?: SymbolId): SymbolId[] =>
  words.prefixes(word).flatMap((w) => {
    const content = words.content(w);
    const holds = variable === undefined ? content !== EMPTY : words.variables(content).includes(variable);
    return holds ? [words.symbol(w), ...enclosing(words, content, variable)] : [];
  });

/** Unknowns that make no gap negative and many positive, with no effort for the `easy` ones; or else the gaps that stand in the way. */
function solve(
  words: WordTable,
  gaps: readonly Gap[],
  easy: readonly number[],
): { point?: readonly bigint[]; blamed: readonly number[] } {
  const mayTie = new Set(easy);
  for (;;) {
    words.budget.spend(gaps.length * (1 + (gaps[0].row.length >> 3)));
    const rows = gaps.map(({ row }, i) => (mayTie.has(i) ? row : row.with(0, row[0] - 1n)));
    const outcome = smallSolution(rows, gaps[0].row.length - 1, words.budget);
    if ('point' in outcome) {
      const { point } = outcome;
      const decides = gaps.some(
        ({ row }, i) => !easy.includes(i) && point.reduce((sum, x, j) => sum + x * row[j + 1], row[0]) > 0n,
      );
      return {
        point: decides && point.every((x) => x < LARGEST) ? point : undefined,
        blamed: [...mayTie].slice(easy.length),
      };
    }
    const strict = outcome.conflict.filter((i) => !mayTie.has(i));
    if (strict.length === 0) return { blamed: outcome.conflict };
    for (const i of strict) mayTie.add(i);
    for (const [i, { row }] of gaps.entries()) if (row.every((entry) => entry === 0n)) mayTie.add(i);
  }
}

/**
 * A weight that puts no demand the wrong way and some the right way. The scales start at 1, and one is raised only
 * where it stands on the greater side of a demand that the present scales cannot meet. The `easy` demands, given by their
 * places, are left to later criteria.
 */
export function weightFor(
  words: WordTable,
  demands: readonly Inequality[],
  easy: readonly number[],
): Criterion | undefined {
  const { alphabet } = words;
  const symbols = symbolsIn(words, demands);
  const columns = new Map(symbols.map((symbol, i) => [symbol, i + 1]));
  const operators = symbols.filter((symbol) => alphabet.isOperator(symbol));

  const criterionOf = (scales: Scales, point: readonly bigint[]): Criterion => {
    const entries = symbols.map((symbol, i) => ({ symbol, name: alphabet.name(symbol), x: point[i] }));
    return {
      kind: 'weight',
      letters: entries.flatMap(({ symbol, name, x }) =>
        alphabet.isOperator(symbol) || x === 0n ? [] : [{ name, weight: Number(LEAST + x) }],
      ),
      operators: entries.flatMap(({ symbol, name, x }) => {
        const scale = scales.get(symbol) ?? 1n;
        const map = { name, scale: Number(scale), shift: Number(leastShift(words, symbol, scale) + x) };
        return !alphabet.isOperator(symbol) || (map.scale === 1 && map.shift === 2 * alphabet.size(symbol))
          ? []
          : [map];
      }),
    };
  };

  const queue: Scales[] = [new Map()];
  const seen = new Set<string>();
  const raise = (scales: Scales, operator: SymbolId, scale = nextScale(scales.get(operator) ?? 1n)): void => {
    const raised = new Map(scales).set(operator, scale);
    const key = operators.map((o) => raised.get(o)).join();
    if (scale < LARGEST && seen.size < seen.add(key).size) queue.push(raised);
  };
  /** The least scale of the operator at which the variable is no longer short, by bisection. */
  const enough = (scales: Scales, operator: SymbolId, demand: Inequality, variable: SymbolId): bigint | undefined => {
    const suffices = (scale: bigint): boolean =>
      gapOf(words, columns, new Map(scales).set(operator, scale), demand).short !== variable;
    let low = scales.get(operator) ?? 1n;
    let high = LARGEST;
    if (!suffices(high)) return undefined;
    while (high - low > 1n) {
      const middle = (low + high) / 2n;
      [low, high] = suffices(middle) ? [low, middle] : [middle, high];
    }
    return high;
  };

  for (let trial = 0; trial < queue.length && trial < MOST_TRIALS * operators.length + 1; trial++) {
    const scales = queue[trial];
    const gaps = demands.map((demand) => gapOf(words, columns, scales, demand));
    const at = gaps.findIndex(({ short }) => short !== undefined);
    const variable = gaps[at]?.short;
    if (variable !== undefined) {
      for (const operator of new Set(enclosing(words, demands[at][0], variable))) {
        const scale = enough(scales, operator, demands[at], variable);
        if (scale !== undefined) raise(scales, operator, scale);
      }
      continue;
    }
    const { point, blamed } = solve(words, gaps, easy);
    if (point) return criterionOf(scales, point);
    for (const operator of new Set(blamed.flatMap((i) => enclosing(words, demands[i][0])))) raise(scales, operator);
  }
  return undefined;
}
