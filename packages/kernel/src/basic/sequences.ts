// The products that do not commute. Without an associative product a word is one factor, and so has only the trivial cuts.

import {
  type Algebra,
  type Factor,
  HOLE,
  isVariable,
  letter,
  renaming,
  textOf,
  type Values,
  type Word,
} from './algebra.ts';
import type { Overlap, Product } from './product.ts';
import { INDEX } from './signature.ts';

/** Matches the pattern, from `i`, with the word, from `j`. */
function* matches(algebra: Algebra, pattern: Word, word: Word, values: Values, i = 0, j = 0): Generator<Values> {
  for (; i < pattern.length && j < word.length && !isVariable(pattern[i]) && pattern[i].text === word[j].text; i++) j++;
  algebra.spend(4 + values.size + i);
  const [x, y] = [pattern.at(i), word.at(j)];
  if (x === undefined || y === undefined) {
    if (x === y) yield values;
  } else if (isVariable(x)) {
    for (let end = i === pattern.length - 1 ? word.length : j + 1; end <= word.length; end++) {
      const [known, value] = [values.get(x.name), word.slice(j, end)];
      algebra.spend(value.length);
      if (known === undefined || textOf(known) === textOf(value))
        yield* matches(algebra, pattern, word, new Map([...values, [x.name, value]]), i + 1, end);
    }
  } else if (x.kind !== 'generator' && x.name === y.name)
    for (const more of matches(algebra, x.content, y.content, values))
      yield* matches(algebra, pattern, word, more, i + 1, j + 1);
}

function* subwords(algebra: Algebra, word: Word, breadth?: number, top = true): Generator<[Word, () => Word]> {
  if (top) yield [[], () => [HOLE, ...word]];
  for (const [i, { kind, name, content }] of word.entries()) {
    if (name === INDEX) continue;
    for (
      let end = i + (breadth ?? 1);
      kind !== 'slot' && end <= Math.min(word.length, i + (breadth ?? word.length));
      end++
    ) {
      algebra.spend(end - i);
      yield [word.slice(i, end), () => word.toSpliced(i, end - i, HOLE)];
    }
    for (const [subword, context] of subwords(algebra, content, breadth, false))
      yield [subword, () => word.with(i, algebra.bracket(name, context()))];
  }
}

/** A state in laying one pattern along another. No variable occurs twice, so a choice never affects what follows. */
interface Walk {
  /** The next factor of each pattern, and whether that is a variable of whose value a part has been laid. */
  readonly i: number;
  readonly j: number;
  readonly withinA: boolean;
  readonly withinB: boolean;
  /** The factors that the variables have taken, in order. */
  readonly taken: readonly (readonly [string, Factor])[];
}

/** A new variable, which stands for any non-empty word. */
const fresh = (taken: Walk['taken']): Factor => letter('variable', `#${taken.length}`);

/** All ways to go on until one of the patterns ends. A variable takes what faces it, and then ends or goes on. */
function* walks(algebra: Algebra, a: Word, b: Word, start: Walk): Generator<Walk> {
  const open = [start];
  for (let walk = open.pop(); walk !== undefined; walk = open.pop()) {
    const { i, j, taken } = walk;
    const [x, y] = [a.at(i), b.at(j)];
    algebra.spend(1 + taken.length);
    if (x === undefined || y === undefined) yield walk;
    else if (isVariable(x) || isVariable(y)) {
      const piece = !isVariable(x) ? x : !isVariable(y) ? y : fresh(taken);
      const more = [...taken, ...[x, y].filter(isVariable).map(({ name }) => [name, piece] as const)];
      open.push({ i: i + 1, j: j + 1, withinA: false, withinB: false, taken: more });
      if (isVariable(x)) open.push({ i, j: j + 1, withinA: true, withinB: false, taken: more });
      if (isVariable(y)) open.push({ i: i + 1, j, withinA: false, withinB: true, taken: more });
    } else if (x.name === y.name) {
      const inside = { i: 0, j: 0, withinA: false, withinB: false, taken };
      for (const end of x.text === y.text ? [undefined] : walks(algebra, x.content, y.content, inside))
        if (end === undefined || (end.i === x.content.length && end.j === y.content.length))
          open.push({ ...inside, i: i + 1, j: j + 1, taken: end?.taken ?? taken });
    }
  }
}

/** A variable that has not ended when the other pattern does takes one more piece. */
function valuesOf(a: Word, b: Word, { i, j, withinA, withinB, taken }: Walk): Values {
  const unfinished = withinA ? [a[i]] : withinB ? [b[j]] : [];
  const values = new Map<string, Word>();
  for (const [name, piece] of [...taken, ...unfinished.map(({ name }) => [name, fresh(taken)] as const)])
    values.set(name, [...(values.get(name) ?? []), piece]);
  return values;
}

/** b begins within a, at any depth, and at the top it may run past the end. */
function* overlaps(algebra: Algebra, a: Word, b: Word, vanishes: boolean, around?: Word): Generator<Overlap> {
  const sub = (word: Word, values: Values): Word => algebra.substitute(word, values);
  for (const [i, x] of a.entries()) {
    algebra.spend(1);
    if (x.content.length > 0 && x.name !== INDEX) {
      const deeper = algebra.plug(around ?? [HOLE], a.with(i, algebra.bracket(x.name, [HOLE])));
      yield* overlaps(algebra, x.content, b, vanishes, deeper);
    }
    if (x.kind === 'slot' || (!isVariable(x) && !isVariable(b[0]) && x.name !== b[0].name)) continue;
    for (const withinA of isVariable(x) && algebra.signature.product === 'associative' ? [false, true] : [false]) {
      const taken = withinA ? [[x.name, fresh([])] as const] : [];
      for (const end of walks(algebra, a, b, { i, j: 0, withinA, withinB: false, taken })) {
        const fromStart = i === 0 && !withinA;
        const runsPast = end.j < b.length;
        if (runsPast && (around !== undefined || fromStart)) continue;
        const isWholeValue = !withinA && end.i === i + 1 && !end.withinA;
        const inValue = isVariable(x) && !runsPast && (end.i === i || (end.i === i + 1 && !end.withinA));
        const isWholeWord = around === undefined && a.length === 1;
        if (inValue && !(isWholeValue && (vanishes || isWholeWord))) continue;
        const values = valuesOf(a, b, end);
        const [level, redex] = [sub(a, values), sub(b, values)];
        const start = sub(a.slice(0, i), values).length + taken.length;
        const inner = [...level.slice(0, start), HOLE, ...level.slice(start + redex.length)];
        const outer = [HOLE, ...redex.slice(level.length - start)];
        yield { values, outer, inner: algebra.plug(sub(around ?? [HOLE], values), inner) };
      }
    }
  }
}

export const sequences: Product = {
  word: (_, factors) => factors,
  matches,
  subwords,
  overlaps,
  naming: (word) => renaming(word, '#'),
  hasPlaces: true,
};
