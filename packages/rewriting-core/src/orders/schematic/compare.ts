import { constantForm, exponentForm, type Form, scaleForm, subtractForms } from '@shirshov/scalars';
import {
  canonicalWord,
  exponentsIn,
  type Item,
  isPlain,
  keyOf,
  lift,
  type SchematicWord,
  substituteWord,
  wordAt,
} from '../../exponents/words.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { hasIndices } from '../../terms/indices.ts';
import { commutes } from '../../terms/layout.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { type CompareSymbols, ranking } from '../criteria/deglex.ts';
import { weighing } from '../criteria/weight.ts';
import { type Of, symbolNamed } from '../criterion.ts';
import { type Criterion, EQUAL, GREATER, LESS, type Order, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';
import { compareMeasures, type Measure } from './measure.ts';
import { inside, isNonNegative, peeled, sameItem, unrolled, unrolledPower } from './unrolling.ts';

type Pair = readonly [SchematicWord, SchematicWord];

const tally = (least: bigint, counts: (symbol: SymbolId) => boolean, scale = 1n): Measure => ({
  least,
  affine: (symbol) => [scale, counts(symbol) ? 1n : 0n],
});

const bySize = (words: WordTable, [a, b]: Pair): Signs =>
  compareMeasures(
    words,
    tally(1n, (symbol) => words.alphabet.size(symbol) === 1),
    a,
    b,
  );

const mirrored = (words: WordTable, word: SchematicWord): SchematicWord =>
  word.toReversed().map((item) => {
    if (item.kind === 'power') return { ...item, base: wordAt(words, mirrored(words, lift(words, item.base))) };
    return item.kind === 'letter' ? item : { ...item, content: mirrored(words, item.content) };
  });

/** Two unrolled words without what they surely begin with alike. */
function afterCommonPrefix(words: WordTable, pair: Pair): Pair {
  for (let [a, b] = pair; ; ) {
    const [s, t] = [a.at(0), b.at(0)];
    if (s?.kind === 'power' && t?.kind === 'power' && s.base === t.base) {
      const more = subtractForms(s.exponent, t.exponent);
      const less = scaleForm(-1, more);
      const keep = (exponent: Form, word: SchematicWord): SchematicWord => [
        ...(isNonNegative(exponent) ? unrolledPower(words, { base: s.base, exponent }) : []),
        ...word.slice(1),
      ];
      if (isNonNegative(more) || isNonNegative(less)) {
        [a, b] = [keep(more, a), keep(less, b)];
        continue;
      }
    }
    const [p, q] =
      s && t && sameItem(s, t) ? [a, b].map((w) => [s, w.slice(1)] as const) : [a, b].map((w) => peeled(words, w));
    if (!p || !q || !sameItem(p[0], q[0])) return [a, b];
    [a, b] = [p[1], q[1]];
  }
}

function byDeglex(words: WordTable, rank: CompareSymbols, [a, b]: Pair): Signs {
  const byFactors = (pair: Pair): Signs => {
    const rests = afterCommonPrefix(words, pair);
    if (rests.every((rest) => rest.length === 0)) return EQUAL;
    const [p, q] = rests.map((rest) => peeled(words, rest));
    if (!p || !q || commutes(words)) return UNKNOWN;
    const [s, t] = [p[0], q[0]];
    if (s.kind === 'power' || t.kind === 'power' || [s, t].some(({ symbol }) => words.alphabet.isVariable(symbol)))
      return UNKNOWN;
    const contents: Pair = [inside(s), inside(t)];
    return onTie(bySize(words, contents), () =>
      s.symbol === t.symbol
        ? onTie(byDeglex(words, rank, contents), () => byFactors([p[1], q[1]]))
        : signOf(rank(s.symbol, t.symbol)),
    );
  };
  const breadth = tally(1n, () => true, 0n);
  return onTie(bySize(words, [a, b]), () =>
    onTie(compareMeasures(words, breadth, a, b), () => byFactors([unrolled(words, a), unrolled(words, b)])),
  );
}

function runsOf(word: SchematicWord, cuts: (symbol: SymbolId) => boolean): SchematicWord[] {
  const runs: Item[][] = [[]];
  for (const item of word)
    if (item.kind === 'letter' && cuts(item.symbol)) runs.push([]);
    else runs[runs.length - 1].push(item);
  return runs;
}

function byRecursion(words: WordTable, { from, rank }: Of<'recursive'>, pair: Pair): Signs {
  const { alphabet } = words;
  const ascending = rank.map((name) => symbolNamed(words, name));
  const isVariable = (symbol: SymbolId): boolean => alphabet.isVariable(symbol);
  const counts = (symbol: SymbolId): boolean => rank.length === 0 || ascending.includes(symbol) || isVariable(symbol);
  const directed = <A>(list: readonly A[]): readonly A[] => (from === 'left' ? list : list.toReversed());
  // Operators are read as letters.
  const power = (symbols: readonly SymbolId[], exponent: Form): Item => ({
    kind: 'power',
    base: directed(symbols.filter(counts)).reduce((word, symbol) => words.append(word, symbol), wordAt(words, [])),
    exponent,
  });
  const read = (word: SchematicWord): Item[] =>
    word.flatMap((item): Item[] => {
      if (item.kind === 'power') return [power(words.symbols(item.base), item.exponent)];
      const content = item.kind === 'letter' ? [] : read(item.content);
      if (!counts(item.symbol)) return content;
      return [
        item.kind === 'iterate' ? power([item.symbol], item.exponent) : { kind: 'letter', symbol: item.symbol },
        ...content,
      ];
    });
  const inPowers = (word: SchematicWord): SymbolId[] =>
    word.flatMap((item) => (item.kind === 'power' ? words.symbols(item.base) : []));
  const letters = (word: SchematicWord): SymbolId[] =>
    word.flatMap((item) => (item.kind === 'letter' ? [item.symbol] : []));
  const compareRuns = (a: SchematicWord, b: SchematicWord): Signs => {
    const symbols = [...inPowers([...a, ...b]), ...letters([...a, ...b])];
    if (symbols.length === 0 || keyOf(a) === keyOf(b)) return EQUAL;
    const top = symbols.reduce((s, t) =>
      (ascending.indexOf(s) - ascending.indexOf(t) || alphabet.compare(s, t)) > 0 ? s : t,
    );
    const isTop = (symbol: SymbolId): boolean => symbol === top;
    return onTie(compareMeasures(words, tally(0n, isTop), a, b), () => {
      if (symbols.every(isTop)) return EQUAL;
      const [p, q] = [runsOf(a, isTop), runsOf(b, isTop)];
      if (inPowers([...a, ...b]).some(isTop)) {
        // Only the runs before the first such power are known.
        const known = (runs: SchematicWord[]): number =>
          runs.findIndex((run, i) => i === runs.length - 1 || inPowers(run).some(isTop));
        const count = Math.min(known(p), known(q));
        return onTie(inTurn(p.slice(0, count), q), () => UNKNOWN);
      }
      return inTurn(p, q);
    });
  };
  const inTurn = (p: readonly SchematicWord[], q: readonly SchematicWord[]): Signs =>
    p.reduce((signs, run, i) => onTie(signs, () => compareRuns(run, q[i])), EQUAL);
  const [a, b] = pair.map((word) => directed(read(word)));
  const variables = (word: SchematicWord): string => letters(word).filter(isVariable).join();
  if (commutes(words) || inPowers([...a, ...b]).some(isVariable) || variables(a) !== variables(b)) return UNKNOWN;
  const [p, q] = [runsOf(a, isVariable), runsOf(b, isVariable)];
  const each = p.map((run, i) => compareRuns(run, q[i]));
  const strict = each.reduce((all, signs) => all | signs, 0) & ~EQUAL;
  return strict === (LESS | GREATER) ? UNKNOWN : strict | (each.every((signs) => signs & EQUAL) ? EQUAL : 0);
}

function byCriterion(words: WordTable, criterion: Criterion, [a, b]: Pair): Signs {
  const count = (names: readonly string[]): Signs => {
    const counted = names.map((name) => symbolNamed(words, name));
    return compareMeasures(
      words,
      tally(0n, (symbol) => counted.includes(symbol)),
      a,
      b,
    );
  };
  switch (criterion.kind) {
    case 'size':
      return bySize(words, [a, b]);
    case 'count':
      return count([criterion.symbol]);
    case 'counts':
      return count(criterion.symbols);
    case 'weight':
      return compareMeasures(words, weighing(words, criterion), a, b);
    case 'deglex':
      return byDeglex(words, ranking(words, criterion.rank), [a, b]);
    case 'deglex-right':
      return byDeglex(words, ranking(words, criterion.rank), [mirrored(words, a), mirrored(words, b)]);
    case 'recursive':
      return byRecursion(words, criterion, [a, b]);
    case 'depth':
      return onTie(bySize(words, [a, b]), () => UNKNOWN);
    case 'paths':
      return UNKNOWN;
  }
}

/** Where factors commute, a power that both words have may go. */
function cancelled(words: WordTable, [a, b]: Pair): Pair {
  const without = (word: SchematicWord, other: SchematicWord): SchematicWord =>
    word.map((item) => {
      if (item.kind !== 'power') return item;
      const twin = other.find((o) => o.kind === 'power' && o.base === item.base);
      if (twin?.kind !== 'power') return item;
      const more = subtractForms(item.exponent, twin.exponent);
      if (isNonNegative(more)) return { ...item, exponent: more };
      return isNonNegative(scaleForm(-1, more)) ? { ...item, exponent: constantForm(0) } : item;
    });
  return [canonicalWord(words, without(a, b)), canonicalWord(words, without(b, a))];
}

/** A comparison that is open splits so many exponents into 0 and the rest. */
const MOST_SPLITS = 4;

/**
 * The outcomes of comparing two words, over all exponents from 0 on and all non-empty values of the variables.
 * It may include some that never occur. No form in the words may have a negative number in it.
 */
export function compareSchematic(words: WordTable, order: Order, first: SchematicWord, second: SchematicWord): Signs {
  const { comparePatterns } = order.on(words);
  const compare = (pair: Pair, open: readonly string[]): Signs => {
    const [a, b] = commutes(words) ? cancelled(words, pair) : pair;
    if (keyOf(a) === keyOf(b)) return EQUAL;
    if (isPlain(a) && isPlain(b)) return comparePatterns?.(wordAt(words, a), wordAt(words, b)) ?? UNKNOWN;
    if (order.criteria === undefined || hasIndices(words)) return UNKNOWN;
    const signs = order.criteria.reduce((all, step) => onTie(all, () => byCriterion(words, step, [a, b])), EQUAL);
    if (open.length === 0 || [LESS, EQUAL, GREATER].includes(signs)) return signs;
    const [name, ...others] = open;
    const put = (form: Form, word: SchematicWord): SchematicWord =>
      substituteWord(words, word, new Map([[name, form]]));
    const [zero, more] = [constantForm(0), exponentForm(name, 1)].map((form) =>
      compare([put(form, a), put(form, b)], others),
    );
    return signs & (zero | more);
  };
  const names = exponentsIn([...first, ...second]);
  return compare(
    [canonicalWord(words, first), canonicalWord(words, second)],
    [...names, ...names].slice(0, MOST_SPLITS),
  );
}
