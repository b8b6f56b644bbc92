import {
  addForms,
  constantForm,
  type ExponentValues,
  type Form,
  type FormSubstitution,
  formAt,
  HARD_LIMITS,
  InputError,
  isConstantForm,
  printForm,
  scaleForm,
  shiftForm,
  substituteForm,
  tooDeep,
  tooLong,
} from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { commutes } from '../terms/layout.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

/** base^exponent. The base is a plain word, which may hold variables: a power of a power would not be linear. */
export interface Power {
  readonly kind: 'power';
  readonly base: Word;
  readonly exponent: Form;
}

export type Item =
  /** A generator or a variable. */
  | { readonly kind: 'letter'; readonly symbol: SymbolId }
  /** An operator, or one of its slots, as in a plain word. */
  | { readonly kind: 'bracket'; readonly symbol: SymbolId; readonly content: SchematicWord }
  | Power
  /** An operator with one argument, applied `exponent` times. At 0 it is the content itself. */
  | { readonly kind: 'iterate'; readonly symbol: SymbolId; readonly exponent: Form; readonly content: SchematicWord };

/** A word with exponents: the product of its items. It has a value wherever no form in it is negative. */
export type SchematicWord = readonly Item[];

/** A plain word as a schematic one. */
export const lift = (words: WordTable, word: Word): SchematicWord =>
  words.prefixes(word).map((w): Item => {
    const symbol = words.symbol(w);
    return words.alphabet.isOperator(symbol)
      ? { kind: 'bracket', symbol, content: lift(words, words.content(w)) }
      : { kind: 'letter', symbol };
  });

/** Every form in the word, in reading order. */
export const formsIn = (word: SchematicWord): Form[] =>
  word.flatMap((item) => [
    ...('exponent' in item ? [item.exponent] : []),
    ...('content' in item ? formsIn(item.content) : []),
  ]);

export const isPlain = (word: SchematicWord): boolean =>
  word.every((item) => item.kind === 'letter' || (item.kind === 'bracket' && isPlain(item.content)));

export const exponentsIn = (word: SchematicWord): string[] => [
  ...new Set(formsIn(word).flatMap(({ multiples }) => multiples.map(([name]) => name))),
];

/** Every occurrence of a variable. One in the base of a power is listed once. */
export const variablesIn = (words: WordTable, word: SchematicWord): SymbolId[] =>
  word.flatMap((item) => {
    if (item.kind === 'letter') return words.alphabet.isVariable(item.symbol) ? [item.symbol] : [];
    return item.kind === 'power' ? words.variables(item.base) : variablesIn(words, item.content);
  });

/** Words that are written alike, and no others, have the same key. */
export const keyOf = (word: SchematicWord): string =>
  word
    .map((item) => {
      const head = item.kind === 'power' ? `w${item.base}` : `${item.symbol}`;
      const exponent = 'exponent' in item ? `^[${printForm(item.exponent)}]` : '';
      return head + exponent + ('content' in item ? `(${keyOf(item.content)})` : '');
    })
    .join(' ');

/** The size of an instance, where a variable counts 1. */
export const sizeForm = (words: WordTable, word: SchematicWord): Form =>
  word.reduce((sum, item) => {
    if (item.kind === 'power') return addForms(sum, scaleForm(words.size(item.base), item.exponent));
    const own = item.kind === 'iterate' ? item.exponent : constantForm(words.alphabet.size(item.symbol));
    return addForms(addForms(sum, own), item.kind === 'letter' ? constantForm(0) : sizeForm(words, item.content));
  }, constantForm(0));

const NO_EXPONENTS: ExponentValues = new Map();

function countAt(form: Form, values: ExponentValues): number {
  const count = formAt(form, values);
  if (count < 0) throw new InputError(`the exponent ${printForm(form)} is negative`);
  return count;
}

/** `target` times the plain word at these exponents. Variables that have no value stay. */
export function wordAt(
  words: WordTable,
  word: SchematicWord,
  exponents: ExponentValues = NO_EXPONENTS,
  values?: ReadonlyMap<SymbolId, Word>,
  target: Word = EMPTY,
): Word {
  let result = target;
  for (const item of word)
    if (item.kind === 'letter') {
      const value = values?.get(item.symbol);
      result = value === undefined ? words.append(result, item.symbol) : words.concat(result, value);
    } else if (item.kind === 'power') {
      const base = values?.size ? words.substitute(item.base, (letter) => values.get(letter)) : item.base;
      result = timesPower(words, result, base, countAt(item.exponent, exponents));
    } else {
      let content = wordAt(words, item.content, exponents, values);
      const times = item.kind === 'bracket' ? 1 : countAt(item.exponent, exponents);
      for (let i = 1; i < times; i++) content = words.bracket(item.symbol, content);
      result = times === 0 ? words.concat(result, content) : words.append(result, item.symbol, content);
    }
  return result;
}

function timesPower(words: WordTable, target: Word, base: Word, count: number): Word {
  if (words.size(base) * count > HARD_LIMITS.wordSize) throw tooLong();
  const factors = words.prefixes(base);
  const times = (word: Word, w: Word): Word => words.append(word, words.symbol(w), words.content(w));
  words.walked(count * factors.length);
  let result = commutes(words) ? EMPTY : target;
  // Sorted factors are added in ascending order, so that none has to pass another.
  if (commutes(words)) for (const w of factors) for (let i = 0; i < count; i++) result = times(result, w);
  else if (base !== EMPTY) for (let i = 0; i < count; i++) result = factors.reduce(times, result);
  return commutes(words) ? words.concat(target, result) : result;
}

/** word^exponent, not yet in canonical form. It is refused if that is not linear in the exponents. */
export function powerOf(words: WordTable, word: SchematicWord, exponent: Form): SchematicWord {
  if (isPlain(word)) return [{ kind: 'power', base: wordAt(words, word), exponent }];
  if (!isConstantForm(exponent))
    throw new InputError('a word with an exponent cannot be raised to another exponent: its size would not be linear');
  if (word.length * exponent.constant > HARD_LIMITS.wordSize) throw tooLong();
  return Array.from({ length: countAt(exponent, NO_EXPONENTS) }, () => word).flat();
}

/** Puts forms for exponents, and words for variables. The result is canonical. */
export function substituteWord(
  words: WordTable,
  word: SchematicWord,
  forms: FormSubstitution,
  values: ReadonlyMap<SymbolId, SchematicWord> = new Map(),
): SchematicWord {
  const put = (level: SchematicWord): SchematicWord =>
    level.flatMap((item): SchematicWord => {
      if (item.kind === 'letter') return values.get(item.symbol) ?? [item];
      if (item.kind === 'bracket') return [{ ...item, content: put(item.content) }];
      const exponent = substituteForm(item.exponent, forms);
      if (item.kind === 'iterate') return [{ ...item, exponent, content: put(item.content) }];
      return values.size === 0 ? [{ ...item, exponent }] : powerOf(words, put(lift(words, item.base)), exponent);
    });
  return canonicalWord(words, put(word));
}

/**
 * A word with the same values. No form in it is constant, and each base is primitive. Powers stand as far left as they
 * can, and have taken in the copies of their base that follow: x·(yx)^n·y is (xy)^(n+1). Where factors commute, each
 * base is one factor, and the items are sorted. Equal keys mean equal values; the converse is not promised.
 */
export function canonicalWord(words: WordTable, word: SchematicWord): SchematicWord {
  const items = word.flatMap((item) => canonicalItem(words, item));
  if (isPlain(items)) return commutes(words) ? lift(words, wordAt(words, items)) : items;
  return commutes(words) ? collected(words, items) : absorbed(words, movedLeft(words, items));
}

function canonicalItem(words: WordTable, item: Item): SchematicWord {
  if (item.kind === 'letter') return [item];
  if (item.kind === 'power') {
    if (item.base === EMPTY) return [];
    return isConstantForm(item.exponent) ? lift(words, wordAt(words, [item])) : [item];
  }
  const { symbol } = item;
  let content = canonicalWord(words, item.content);
  let exponent = item.kind === 'iterate' ? item.exponent : constantForm(1);
  for (
    let [inner] = content;
    content.length === 1 && 'content' in inner && inner.symbol === symbol;
    [inner] = content
  ) {
    if (inner.kind === 'bracket' && isConstantForm(exponent)) break;
    exponent = inner.kind === 'iterate' ? addForms(exponent, inner.exponent) : shiftForm(exponent, 1);
    content = inner.content;
  }
  if (!isConstantForm(exponent)) return [{ kind: 'iterate', symbol, exponent, content }];
  if (exponent.constant > HARD_LIMITS.nesting) throw tooDeep();
  for (let i = countAt(exponent, NO_EXPONENTS); i > 0; i--) content = [{ kind: 'bracket', symbol, content }];
  return content;
}

/** The same power, of the shortest base. */
function primitive(words: WordTable, { base, exponent }: Power): Power {
  const factors = words.factors(base);
  const repeats = (n: number): boolean => factors.length % n === 0 && factors.every((f, i) => f === factors[i % n]);
  let period = 1;
  while (!repeats(period)) period++;
  return {
    kind: 'power',
    base: words.prefixes(base)[period - 1],
    exponent: scaleForm(factors.length / period, exponent),
  };
}

const isFactor = (words: WordTable, item: Item | undefined, factor: Word): boolean =>
  item !== undefined && isPlain([item]) && wordAt(words, [item]) === factor;

/** Each power gives up its constant part, and moves left by a·(ba)^n = (ab)^n·a until it joins another or is stopped. */
function movedLeft(words: WordTable, items: SchematicWord): Item[] {
  const done: Item[] = [];
  for (const item of items) {
    if (item.kind !== 'power') {
      done.push(item);
      continue;
    }
    const { base, exponent: whole } = primitive(words, item);
    const spare = whole.multiples.every(([, multiple]) => multiple > 0) ? Math.max(whole.constant, 0) : 0;
    let exponent = shiftForm(whole, -spare);
    const factors = words.factors(base);
    const passed: Item[] = [];
    for (;;) {
      const before = done.at(-1);
      if (before?.kind === 'power' && before.base === words.product(factors))
        exponent = addForms(exponent, before.exponent);
      else if (before !== undefined && isFactor(words, before, factors[factors.length - 1])) {
        factors.unshift(...factors.splice(-1));
        passed.push(before);
      } else break;
      done.pop();
    }
    const moved = canonicalItem(words, { kind: 'power', base: words.product(factors), exponent });
    for (const part of [moved, passed.reverse(), lift(words, timesPower(words, EMPTY, base, spare))])
      for (const next of part) done.push(next);
  }
  return done;
}

function absorbed(words: WordTable, items: SchematicWord): SchematicWord {
  const done: Item[] = [];
  for (let i = 0; i < items.length; ) {
    const item = items[i++];
    let copies = 0;
    if (item.kind === 'power') {
      const factors = words.factors(item.base);
      for (; factors.every((factor, j) => isFactor(words, items[i + j], factor)); i += factors.length) copies++;
    }
    done.push(item.kind === 'power' ? { ...item, exponent: shiftForm(item.exponent, copies) } : item);
  }
  return done;
}

function collected(words: WordTable, items: SchematicWord): SchematicWord {
  const counts = new Map<Word, Form>();
  const others: Item[] = [];
  const count = (word: Word, form: Form): void => {
    for (const factor of words.factors(word)) counts.set(factor, addForms(counts.get(factor) ?? constantForm(0), form));
  };
  for (const item of items)
    if (item.kind === 'power') count(item.base, item.exponent);
    else if (isPlain([item]) && !words.alphabet.isSlot(item.symbol)) count(wordAt(words, [item]), constantForm(1));
    else others.push(item);
  const symbolOf = (item: Item): SymbolId => (item.kind === 'power' ? words.symbol(item.base) : item.symbol);
  return [
    ...[...counts]
      .sort(([a], [b]) => words.compareLast(a, words.symbol(b), words.content(b)))
      .flatMap(([base, exponent]) => canonicalItem(words, { kind: 'power', base, exponent })),
    ...others.sort((a, b) => symbolOf(a) - symbolOf(b) || (keyOf([a]) < keyOf([b]) ? -1 : 1)),
  ];
}
