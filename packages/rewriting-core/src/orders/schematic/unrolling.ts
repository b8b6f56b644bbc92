import {
  type Form,
  isConstantForm,
  isNonNegative,
  isZeroForm,
  scaleForm,
  shiftForm,
  subtractForms,
} from '@shirshov/scalars';
import { type Item, keyOf, lift, type Power, type SchematicWord, wordAt } from '../../exponents/words.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { WordTable } from '../../terms/word-table.ts';

// Schematic words read factor by factor. No form has a negative number in it, and every base is primitive.

export type Pair = readonly [SchematicWord, SchematicWord];

export const sameItem = (a: Item, b: Item): boolean => a === b || keyOf([a]) === keyOf([b]);

/** Whether it is one factor, or a variable, at all exponents. */
export const isSolid = (item: Item): boolean =>
  item.kind !== 'power' && (item.kind !== 'iterate' || item.exponent.constant > 0);

export const mayBeEmpty = (word: SchematicWord): boolean =>
  word.every(
    (item) => 'exponent' in item && item.exponent.constant === 0 && (item.kind === 'power' || mayBeEmpty(item.content)),
  );

/** The power, with the constant part of its exponent written out after it. */
export function unrolledPower(words: WordTable, { base, exponent }: Omit<Power, 'kind'>): SchematicWord {
  const factors = lift(words, base);
  const copies = Array.from({ length: exponent.constant }, () => factors).flat();
  words.budget.spend(copies.length);
  if (isConstantForm(exponent)) return copies;
  return [{ kind: 'power', base, exponent: shiftForm(exponent, -exponent.constant) }, ...copies];
}

/** The same for each power at the top level. */
export const unrolled = (words: WordTable, word: SchematicWord): SchematicWord =>
  word.flatMap((item) => (item.kind === 'power' ? unrolledPower(words, item) : [item]));

/** (ba)^n for (ab)^n, where a is one factor. */
export function rotated(words: WordTable, power: Power): Power {
  const [first, ...others] = lift(words, power.base);
  return others.length === 0 ? power : { ...power, base: wordAt(words, [...others, first]) };
}

/** The first factor of an unrolled word and the rest, if that factor is the same at all exponents: (ab)^n·a = a·(ba)^n. */
export function peeled(words: WordTable, word: SchematicWord): readonly [Item, SchematicWord] | undefined {
  words.budget.spend(1 + (word.length >> 3));
  if (word.length === 0) return undefined;
  const [head, rest] = [word[0], word.slice(1)];
  if (head.kind !== 'power') return isSolid(head) ? [head, rest] : undefined;
  const next = peeled(words, rest);
  return next && sameItem(next[0], lift(words, head.base)[0])
    ? [next[0], [rotated(words, head), ...next[1]]]
    : undefined;
}

/** An operator applied so many times. */
export const tower = (symbol: SymbolId, exponent: Form, content: SchematicWord): SchematicWord => {
  if (isZeroForm(exponent)) return content;
  if (!isConstantForm(exponent)) return [{ kind: 'iterate', symbol, exponent, content }];
  return [{ kind: 'bracket', symbol, content: tower(symbol, shiftForm(exponent, -1), content) }];
};

/** What the outermost bracket of a solid item holds. */
export const inside = (item: Item): SchematicWord =>
  item.kind === 'iterate'
    ? tower(item.symbol, shiftForm(item.exponent, -1), item.content)
    : item.kind === 'bracket'
      ? item.content
      : [];

export const mirrored = (words: WordTable, word: SchematicWord): SchematicWord =>
  word.toReversed().map((item) => {
    if (item.kind === 'power') return { ...item, base: wordAt(words, mirrored(words, lift(words, item.base))) };
    return item.kind === 'letter' ? item : { ...item, content: mirrored(words, item.content) };
  });

/** Two unrolled words without what they surely begin with alike. */
export function afterCommonPrefix(words: WordTable, pair: Pair): Pair {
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
