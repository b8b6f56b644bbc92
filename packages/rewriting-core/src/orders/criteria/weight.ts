import { nameKey } from '@shirshov/notation';
import { cached, InputError, quote } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import {
  type ArgumentReader,
  type CriterionKind,
  entriesOf,
  inLatex,
  inWords,
  isHiddenName,
  type Of,
  type OrderTypesetter,
} from '../criterion.ts';
import { LinearForm } from '../linear-form.ts';
import type { Comparison } from '../order.ts';
import { compareMeasures, type Measure } from '../schematic/measure.ts';

const DEFAULT_WEIGHT = 2;

const leastWeight = ({ letters }: Of<'weight'>): number =>
  letters.reduce((least, { weight }) => Math.min(least, weight), DEFAULT_WEIGHT);

/** Throws unless the weight grows strictly with each part of a word. */
function requireMonotone(criterion: Of<'weight'>): void {
  const least = leastWeight(criterion);
  for (const { name, weight } of criterion.letters)
    if (!Number.isSafeInteger(weight) || weight < 1)
      throw new InputError(`the weight of ${quote(name)} must be a positive integer`);
  for (const { name, scale, shift } of criterion.operators) {
    const [gain, image] = isHiddenName(name) ? [0, 'an integer that is at least n'] : [1, 'a greater integer'];
    if (
      !Number.isSafeInteger(scale) ||
      !Number.isSafeInteger(shift) ||
      scale < 1 ||
      scale * least + shift < least + gain
    )
      throw new InputError(`${quote(name)} must map every weight n ≥ ${least} to ${image}`);
  }
}

/**
 * Products add. A letter weighs 2 and a bracket maps n to n + 2, unless the criterion says otherwise.
 * An empty bracket weighs as much as the lightest letter. Slots and a nonassociative product keep the weight unless
 * the criterion says otherwise; an empty slot weighs nothing, and a bracket is empty if all its slots are.
 */
export function weighing(words: WordTable, criterion: Of<'weight'>): Required<Measure> {
  const least = BigInt(leastWeight(criterion));
  const letters = new Map(criterion.letters.map(({ name, weight }) => [nameKey(name), BigInt(weight)]));
  const operators = new Map(criterion.operators.map((o) => [nameKey(o.name), [BigInt(o.scale), BigInt(o.shift)]]));
  const key = (symbol: SymbolId): string => nameKey(words.alphabet.name(symbol));
  /** The weight of a factor is scale * (weight of the content) + shift. */
  const affine = cached((symbol: SymbolId): readonly bigint[] =>
    words.alphabet.isOperator(symbol)
      ? (operators.get(key(symbol)) ?? [1n, BigInt(DEFAULT_WEIGHT * words.alphabet.size(symbol))])
      : [0n, (words.alphabet.kind(symbol) === 'generator' && letters.get(key(symbol))) || BigInt(DEFAULT_WEIGHT)],
  );
  return { least, affine, whenEmpty: (symbol) => (words.alphabet.isSlot(symbol) ? 0n : least) };
}

function weightComparison(words: WordTable, criterion: Of<'weight'>): Required<Comparison> {
  const { least, affine, whenEmpty } = weighing(words, criterion);
  const weight: (word: Word) => bigint = cached((word: Word) => {
    let total = 0n;
    for (let w = word; w !== EMPTY; w = words.prefix(w)) {
      const [scale, shift] = affine(words.symbol(w));
      if (words.size(words.content(w)) > 0) total += scale * weight(words.content(w)) + shift;
      else total += scale === 0n ? shift : whenEmpty(words.symbol(w));
    }
    return total;
  });
  const addTo = (form: LinearForm, pattern: Word, multiple: bigint): void => {
    for (const w of words.prefixes(pattern)) {
      const [scale, shift] = affine(words.symbol(w));
      if (words.alphabet.isVariable(words.symbol(w))) form.addVariable(words.symbol(w), multiple);
      else
        form.constant +=
          multiple * (scale !== 0n && words.size(words.content(w)) === 0 ? whenEmpty(words.symbol(w)) : shift);
      addTo(form, words.content(w), multiple * scale);
    }
  };
  return {
    compare: (a, b) => (weight(a) > weight(b) ? 1 : weight(a) < weight(b) ? -1 : 0),
    comparePatterns: (a, b) => {
      const form = new LinearForm();
      addTo(form, a, 1n);
      addTo(form, b, -1n);
      return form.signs(least);
    },
  };
}

function read({ text, symbol, fail }: ArgumentReader): Of<'weight'> {
  const letters: { name: string; weight: number }[] = [];
  const operators: { name: string; scale: number; shift: number }[] = [];
  const seen = new Set<string>();
  for (const entry of entriesOf(text, /,/)) {
    const [key, value = '', ...more] = entry.replace(/\s/g, '').replace(/−/g, '-').split(/[=:]/);
    const { name, isOperator } = symbol(key);
    if (seen.has(name)) fail(`${quote(name)} is given two weights`);
    seen.add(name);
    const parts =
      (more.length === 0 && (isOperator ? /^(?:(\d+)\*?)?n([+-]\d+)?$/ : /^(\d+)$/).exec(value)) ||
      fail(`expected a weight such as ${quote(`${name} = ${isOperator ? '2n - 1' : '3'}`)}`);
    if (isOperator) operators.push({ name, scale: Number(parts[1] ?? 1), shift: Number(parts[2] ?? 0) });
    else letters.push({ name, weight: Number(parts[1]) });
  }
  return { kind: 'weight', letters, operators };
}

const affineText = ({ scale, shift }: { readonly scale: number; readonly shift: number }, n = 'n'): string =>
  `${scale === 1 ? '' : scale}${n}${shift === 0 ? '' : `${shift > 0 ? ' + ' : ' - '}${Math.abs(shift)}`}`;

function description(criterion: Of<'weight'>): string {
  const { letters, operators } = criterion;
  const clauses = [
    'products add',
    ...letters.map(({ name, weight }) => `${name} weighs ${weight}`),
    `${letters.length === 0 ? 'a' : 'any other'} letter weighs 2`,
    ...operators.map((o) => `${inWords(o.name)} maps n to ${affineText(o)}`),
    `${operators.length === 0 ? 'an' : 'any other'} operator adds 2`,
    `an empty bracket weighs ${leastWeight(criterion)}`,
  ];
  return `weight (${clauses.join('; ')})`;
}

function items(criterion: Of<'weight'>, tex: OrderTypesetter): string[] {
  const { alphabet, signature } = tex.words;
  const [a, b] = tex.letters;
  const w = (word: string): string => `\\operatorname{wt}(${word})`;
  const given = new Map(criterion.operators.map((o) => [alphabet.find('operator', o.name), o]));
  const clauses = [
    ...criterion.letters.map(({ name, weight }) => `$${w(tex.name(name))} = ${weight}$`),
    `$${w(`${a} ${b}`)} = ${w(a)} + ${w(b)}$`,
    ...alphabet.operators.map((o) => {
      const map = given.get(o) ?? { scale: 1, shift: DEFAULT_WEIGHT };
      return alphabet.shape(o)
        ? `${inLatex(alphabet.name(o), tex)} maps the total weight $n$ of its arguments to $${affineText(map)}$`
        : `$${w(tex.bracket(o, a))} = ${affineText(map, w(a))}$`;
    }),
    ...criterion.operators
      .filter(({ name }) => isHiddenName(name))
      .map((o) => `${inLatex(o.name, tex)} maps the weight $n$ to $${affineText(o)}$`),
  ];
  const others = signature.generators.isEmpty() || criterion.letters.length < signature.generators.size;
  const defaults = [
    ...(others ? [`every ${criterion.letters.length > 0 ? 'other ' : ''}letter weighs $2$`] : []),
    ...(signature.unital && alphabet.operators.length > 0
      ? [`an empty bracket weighs $${leastWeight(criterion)}$`]
      : []),
  ];
  const rest = defaults.length === 0 ? '' : ` (${tex.listed(defaults)})`;
  return [`weight, where ${tex.listed(clauses)} for non-empty words $${a}$ and $${b}$${rest}`];
}

export const weight: CriterionKind<Of<'weight'>> = {
  read,
  validate: requireMonotone,
  comparison: weightComparison,
  compareWithExponents: (words, criterion, pair) => compareMeasures(words, weighing(words, criterion), pair),
  letterWeights: (words, criterion) => {
    const { affine } = weighing(words, criterion);
    return (letter) => Number(affine(letter)[1]);
  },
  name: ({ letters, operators }) =>
    `weight(${[...letters.map((x) => `${x.name} = ${x.weight}`), ...operators.map((o) => `${o.name} = ${affineText(o)}`)].join(', ')})`,
  description,
  items,
  respelt: ({ letters, operators }, spell) => ({
    kind: 'weight',
    letters: letters.map(({ name, weight }) => ({ name: spell(name), weight })),
    operators: operators.map(({ name, scale, shift }) => ({ name: spell(name), scale, shift })),
  }),
  commutative: {},
};
