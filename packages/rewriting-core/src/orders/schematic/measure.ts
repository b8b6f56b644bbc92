import { type Form, isConstantForm, printForm, shiftForm } from '@shirshov/scalars';
import { type Item, lift, type SchematicWord, sizeForm } from '../../exponents/words.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { LinearForm } from '../linear-form.ts';
import { type Signs, UNKNOWN } from '../order.ts';
import { isSolid, type Pair } from './unrolling.ts';

/** A number that adds over products. */
export interface Measure {
  /** The least that the value of a variable has. */
  readonly least: bigint;
  /** A factor has scale * (that of its content) + shift. */
  readonly affine: (symbol: SymbolId) => readonly bigint[];
  /** What a bracket around nothing has, if not its shift. */
  readonly whenEmpty?: (symbol: SymbolId) => bigint;
}

/** A polynomial in unknowns that are at least 0, as terms that may be alike. */
type Amount = readonly { readonly unknowns: readonly string[]; readonly multiple: bigint }[];

const constant = (multiple: bigint): Amount => [{ unknowns: [], multiple }];

const unknown = (name: string): Amount => [{ unknowns: [name], multiple: 1n }];

const ofForm = (form: Form): Amount => [
  ...constant(BigInt(form.constant)),
  ...form.multiples.map(([name, multiple]) => ({ unknowns: [name], multiple: BigInt(multiple) })),
];

const times = (a: Amount, b: Amount): Amount =>
  a.flatMap((s) => b.map((t) => ({ unknowns: [...s.unknowns, ...t.unknowns], multiple: s.multiple * t.multiple })));

function ofItem(words: WordTable, measure: Measure, item: Item): Amount | undefined {
  if (item.kind === 'power') {
    const base = ofWord(words, measure, lift(words, item.base));
    return base && times(ofForm(item.exponent), base);
  }
  if (words.alphabet.isVariable(item.symbol)) return [...constant(measure.least), ...unknown(`#${item.symbol}`)];
  const [scale, shift] = measure.affine(item.symbol);
  if (item.kind === 'letter') return constant(shift);
  if (scale === 0n) return isSolid(item) ? constant(shift) : undefined;
  let count = item.kind === 'iterate' ? item.exponent : { constant: 1, multiples: [] };
  let amount = ofWord(words, measure, item.content);
  const size = sizeForm(words, item.content);
  if (measure.whenEmpty && size.constant === 0) {
    if (!isConstantForm(size) || !isSolid(item)) return undefined;
    amount = constant(measure.whenEmpty(item.symbol));
    count = shiftForm(count, -1);
  }
  if (amount === undefined) return undefined;
  if (scale === 1n) return [...amount, ...times(ofForm(count), constant(shift))];
  if (!isConstantForm(count)) {
    // k applications add (1 + scale + … + scale^(k - 1)) times what the first adds.
    const geometric = unknown(`${scale}^(${printForm(shiftForm(count, -count.constant))})`);
    amount = [...amount, ...times(geometric, [...times(constant(scale - 1n), amount), ...constant(shift)])];
  }
  for (let i = 0; i < count.constant; i++) amount = [...times(constant(scale), amount), ...constant(shift)];
  return amount;
}

function ofWord(words: WordTable, measure: Measure, word: SchematicWord): Amount | undefined {
  const amounts = word.map((item) => ofItem(words, measure, item));
  return amounts.every((amount) => amount !== undefined) ? amounts.flat() : undefined;
}

/** How two words may compare in a measure. */
export function compareMeasures(words: WordTable, measure: Measure, [a, b]: Pair): Signs {
  const [first, second] = [ofWord(words, measure, a), ofWord(words, measure, b)];
  if (first === undefined || second === undefined) return UNKNOWN;
  const form = new LinearForm();
  const monomials: string[] = [];
  for (const { unknowns, multiple } of [...first, ...times(constant(-1n), second)]) {
    const key = unknowns.toSorted().join(' ');
    if (!monomials.includes(key)) monomials.push(key);
    if (key === '') form.constant += multiple;
    else form.addVariable(monomials.indexOf(key), multiple);
  }
  return form.signs(0n);
}

/** The number of the symbols that `counts`; with the scale 0, of those at the top level only. */
export const tally = (least: bigint, counts: (symbol: SymbolId) => boolean, scale = 1n): Measure => ({
  least,
  affine: (symbol) => [scale, counts(symbol) ? 1n : 0n],
});

export function bySize(words: WordTable, pair: Pair): Signs {
  const size = tally(1n, (symbol) => words.alphabet.size(symbol) === 1);
  return compareMeasures(words, size, pair);
}
