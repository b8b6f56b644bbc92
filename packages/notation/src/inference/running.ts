import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { readSubscripts } from '../ranges/arithmetic.ts';
import { type Piece, stretch } from '../ranges/pieces.ts';
import { ADJOINT } from '../spelling/adjoint.ts';
import { compareNames, nameKey } from '../spelling/names.ts';
import { type Declarations, KINDS } from './inference.ts';
import { requireOneRunningReading } from './running-readings.ts';
import { type Occurrence, type Survey, survey } from './subscripts.ts';
import { isScalarName } from './uses.ts';

type Kind = (typeof KINDS)[number];

type Given = { readonly [K in Kind]?: readonly string[] };

/** How a formula with running indices was read. */
export interface Running {
  readonly declarations: Omit<Declarations, 'nonunital'>;
  readonly integers: Readonly<Record<string, string | number>>;
  readonly notes: readonly string[];
}

const RANGE = /^(?:([a-z]) *, *([a-z]) +in +)?([^,]+?) *(?:\.{2,3}|…) *([^,]+?)(?: +where +(.+))?$/;
const VALUE = /[,;] *([A-Za-z]) *= *(-?\d+) *$/;
const INDEX = /^[i-n]$/;

const lettersIn = ({ subscript }: Occurrence): string[] =>
  subscript.flatMap(({ kind, text }) => (kind === 'letter' ? [text] : []));

function grouped(names: readonly Occurrence[], keyOf: (name: Occurrence) => string): Map<string, Occurrence[]> {
  const groups = new Map(names.map((name): [string, Occurrence[]] => [keyOf(name), []]));
  for (const name of names) groups.get(keyOf(name))?.push(name);
  return groups;
}

/** `1..4`, `1..n-1, n = 5` or `i, j in 1..4 where i < j`. */
function readRange(text: string) {
  const values: Record<string, string> = {};
  let rest = text.trim().slice(0, 1000);
  for (let found = VALUE.exec(rest); found; found = VALUE.exec(rest)) {
    values[found[1]] = found[2];
    rest = rest.slice(0, found.index);
  }
  const [, first, second, from, to, condition] = RANGE.exec(rest.replace(/^[a-z] +in +/, '')) ?? [];
  if (to === undefined)
    throw new InputError('write a range as 1..4, as 1..n-1, or as 1..4 where i < j', spanOf(text, 'range'));
  const interval = `${from}..${to}`;
  const [i, j] = [first ?? 'i', second ?? 'j'];
  const pairs = `_{${i}${j}} for ${i}, ${j} in ${interval}${condition ? ` where ${condition}` : ''}`;
  return { values, from, interval, pairs, namesPairs: (first ?? condition) !== undefined };
}

/** The longest use decides: x_{2i} has one subscript beside x_i, and two beside x_{ij}. */
function countOf(uses: readonly Occurrence[]): number {
  const none = { values: new Map(), tables: new Map() };
  const counts = uses.map(({ subscript }) => {
    const [first, last] = [subscript[0], subscript[subscript.length - 1]];
    if (/[ₐₑₕ-ₜᵢ-ᵥⱼ]/.test(textOf(stretch(first, last))))
      return subscript.every(({ kind }) => kind === 'letter') ? subscript.length : 1;
    return readSubscripts(stretch(first, last), none).length;
  });
  const count = counts.reduce((a, b) => Math.max(a, b));
  if (count > 2)
    throw new InputError(
      'in a formula a name has at most two subscripts; declare it in a theory file',
      uses[counts.indexOf(count)],
    );
  return count;
}

const undecided = (use: Occurrence): InputError =>
  new InputError(
    `${quote(use.stem)} is ambiguous: it may be a scalar or a generator; declare it as a parameter, or else as a generator`,
    use,
    'parameters',
  );

/** Scalars are written first in a product, so a name that follows an element, or stands in a commutator, is an element. */
function kindOfFamily(uses: readonly Occurrence[], count: number, stems: readonly string[]): Kind {
  const [{ stem }] = uses;
  if (stem === 'q' && count === 2) return 'parameters';
  const isElement = (other: string): boolean => other === stem || (stems.includes(other) && !isScalarName(other));
  const hasLatin = stems.some((other) => !isScalarName(other));
  const multiplies = uses.some(({ isBracketed, follows, power }) => {
    const isPowered = /^(?:\d|\*|†|\\dag)/.test(power) && !(isScalarName(stem) && hasLatin);
    return isBracketed || isPowered || (follows !== undefined && isElement(follows.stem));
  });
  if (multiplies || stems.length === 1) return 'generators';
  if (isScalarName(stem)) return 'parameters';
  if (count === 1 && /^(?:[A-Zw-z]|partial)$/.test(stem)) return 'generators';
  throw undecided(uses[0]);
}

/** The letters that stand for one whole number each, as the n of a sum up to n does. */
function integersOf(found: Survey, interval: string, values: Running['integers'], given: ReadonlyMap<string, Kind>) {
  const { letters, names } = found;
  const isFixed = (letter: string): boolean =>
    letters.has(letter) ? /^[nN]$/.test(letter) && (letter in values || (letters.size > 1 && !letters.has('m'))) : true;
  const used = names.filter(
    ({ stem, subscript, isRaised }) => subscript.length === 0 && !given.has(stem) && (isRaised || /^[nN]$/.test(stem)),
  );
  const all = [
    ...(interval.match(/[A-Za-z]/g) ?? []),
    ...[...letters, ...used.map(({ stem }) => stem)].filter(isFixed),
  ];
  return Object.fromEntries(
    all.map((letter) => {
      if (values[letter] !== undefined) return [letter, values[letter]];
      throw new InputError(
        `${quote(letter)} needs a value; set it, or write it after the range, as in "${interval}, ${letter} = 4"`,
        names.find((name) => name.stem === letter || lettersIn(name).includes(letter)),
        'set',
      );
    }),
  );
}

/** Refuses what has a second likely meaning once the indices run. */
function requireOneMeaning({ pieces, names, letters }: Survey, from: string): void {
  const unit = names.find(({ follows }) => follows?.stem === 'i' && follows.subscript.length === 0)?.follows;
  if (unit && letters.has('i'))
    throw new InputError(
      'this "i" is ambiguous: it may be the index or a square root of -1; write (i) for the index, or else another letter for it',
      unit,
    );
  const modulo = names.flatMap(({ subscript }) => subscript).find(({ text }) => text === 'mod');
  if (modulo && from.trim() !== '0')
    throw new InputError('remainders start at 0, so let the range start there too, as in 0..n-1', modulo);
  const stated = new Set(
    pieces.flatMap(({ text }, i) => (/^(?:if|when|whenever|unless|where)$/.test(text) ? [pieces[i + 1].start] : [])),
  );
  const table = names.find(
    (name) => name.stem !== 'delta' && lettersIn(name).length > 0 && (name.isRaised || stated.has(name.start)),
  );
  if (table)
    throw new InputError(
      `${quote(textOf(table))} must be a whole number here, and a formula cannot give its values; in a theory file, write "table ${table.stem} = [[2, -1], [-1, 2]]"`,
      table,
    );
}

/** Whether the relations suggest that x_{ii}, or x_{ji} beside x_{ij}, may be no generator. */
const avoidsDiagonal = ({ pieces }: Survey): boolean =>
  pieces.some(
    ({ text }, i) =>
      ['distinct', 'different', '∩', '\\#'].includes(text) ||
      (text === '<' && pieces[i + 2]?.text === '<' && pieces[i - 1]?.kind === 'letter' && pieces[i + 3]?.text !== 'n'),
  );

/** Gives each name a kind, and each name with running subscripts the range. `values` are those that were set. */
export function inferRunning(formula: Span, range: string, options: Given, set: Running['integers'] = {}): Running {
  const { values, from, interval, pairs, namesPairs } = readRange(range);
  const stemOf = (entry: string): string => nameKey(entry.trim().replace(/^\\|_(?:[i-n]+|\{[i-n, ]+\})$|\/\d+$/g, ''));
  const given = new Map(KINDS.flatMap((kind) => (options[kind] ?? []).map((entry) => [stemOf(entry), kind] as const)));
  const found = survey(formula, [...given.keys()]);
  requireOneMeaning(found, from);
  const integers = integersOf(found, interval, { ...values, ...set }, given);
  const families = grouped(
    found.names.filter((name) => lettersIn(name).length > 0),
    ({ stem }) => stem,
  );
  const notes: string[] = [];
  const deltas = families.get('delta');
  if (deltas && !given.has('delta') && countOf(deltas) === 2) {
    families.delete('delta');
    notes.push("δ with two subscripts is Kronecker's delta");
  }
  if (families.size === 0)
    throw new InputError('no name in this formula has a running subscript, as s_i has; leave out the range', formula);
  const entries = new Map<string, { kind: Kind; text: string; isInverted: boolean }>();
  const isInverted = (uses: readonly Occurrence[]): boolean => uses.some(({ power }) => /^[-±∓]\d/.test(power));
  for (const [stem, uses] of families) {
    const count = countOf(uses);
    const kind = given.get(stem) ?? kindOfFamily(uses, count, [...families.keys()]);
    if (count === 2 && kind === 'generators' && !namesPairs && avoidsDiagonal(found))
      throw new InputError(
        `it is not clear which ${stem}_{ij} are generators; give the range as "${interval} where i < j", as "${interval} where i != j", or for all as "i, j in ${interval}"`,
        uses[0],
      );
    if (count === 2 && kind === 'parameters')
      notes.push(
        `the parameters ${stem}_{ij} are independent, also of ${stem}_{ji}; to tie them, use "set" or "assume" in a theory file`,
      );
    const text = stem + (count === 1 ? `_i for i in ${interval}` : pairs);
    entries.set(`${stem}_`, { kind, text, isInverted: isInverted(found.names.filter((name) => name.stem === stem)) });
  }
  if (namesPairs && ![...entries.values()].some(({ text }) => text.endsWith(pairs)))
    throw new InputError(`no name has two subscripts, so give the range as ${interval}`, spanOf(range, 'range'));
  const single = found.names.filter(({ stem, subscript }) =>
    subscript.length > 0
      ? !families.has(stem) && !(stem === 'delta' && deltas)
      : !(stem in integers) && (given.has(stem) || !found.letters.has(stem)),
  );
  const nameOf = ({ stem, subscript }: Occurrence): string =>
    [stem, ...subscript.flatMap(({ text }) => (text === ',' ? [] : [text.normalize('NFKC')]))].join('_');
  for (const [name, uses] of grouped(single, nameOf)) {
    const kind = given.get(nameKey(name)) ?? (isScalarName(name) ? 'parameters' : undefined);
    const follows = uses.some((use) => use.isBracketed || families.has(use.follows?.stem ?? ''));
    if (kind === undefined && (!follows || /^[htv]$/.test(name))) throw undecided(uses[0]);
    const entry = options[kind ?? 'generators']?.find((text) => stemOf(text) === nameKey(name));
    entries.set(nameKey(name), { kind: kind ?? 'generators', text: entry ?? name, isInverted: isInverted(uses) });
  }
  for (const kind of KINDS)
    for (const text of options[kind] ?? [])
      if (!entries.has(stemOf(text)) && !entries.has(`${stemOf(text)}_`))
        entries.set(stemOf(text), { kind, text, isInverted: false });
  requireOneRunningReading({
    ...found,
    formula,
    kindOf: (name) => entries.get(lettersIn(name).length > 0 ? `${name.stem}_` : nameKey(nameOf(name)))?.kind,
    isGiven: (stem) => given.has(stem),
  });
  const rank = (key: string): number => [...given.keys()].indexOf(key.replace(/_$/, ''));
  const sorted = [...entries].sort(([a], [b]) => rank(a) - rank(b) || compareNames(a, b)).map(([, entry]) => entry);
  const [operators, parameters, variables, generators] = KINDS.map((kind) =>
    sorted.flatMap((entry) => (entry.kind === kind ? [entry.text] : [])),
  );
  const invertible = sorted.flatMap(({ kind, text, isInverted }) =>
    kind === 'generators' && isInverted ? [text.split(' for ')[0]] : [],
  );
  const involution = new RegExp(ADJOINT, 'u').test(textOf(formula));
  return {
    declarations: {
      operators,
      parameters,
      variables,
      generators,
      invertible,
      exponents: [],
      indices: [],
      ...(involution && { involution }),
    },
    integers,
    notes,
  };
}

/**
 * The first name whose subscript looks like a running index. It `isEvident` if the formula has no other reading: there is
 * arithmetic in a subscript, a sum over an index, or a condition on one.
 */
export function runningIndex(formula: Span): { readonly name: Span; readonly isEvident: boolean } | undefined {
  if (!/_\s*[{(]?[\d+\-− ]*[i-n]|[ᵢⱼₖ-ₙ]/.test(textOf(formula))) return undefined;
  const { names, pieces } = survey(formula, []);
  const running = names.filter((name) => {
    const letters = lettersIn(name);
    return letters.length > 0 && letters.length <= 2 && letters.every((letter) => INDEX.test(letter));
  });
  const shifted = running.find(({ subscript }) => subscript.some(({ text }) => /^[-+±∓₊₋]$/.test(text)));
  const letters = new Set(running.flatMap(lettersIn));
  // A letter that is also an exponent may have a condition of its own, as in "where n >= 2".
  const exponents = new Set(names.flatMap(({ stem, isRaised }) => (isRaised ? [stem] : [])));
  const bare = new Set(names.flatMap(({ stem, start }) => (letters.has(stem) && !exponents.has(stem) ? [start] : [])));
  const states = (piece?: Piece): boolean => /^(?:[<>]=?|!=|\||if|distinct|even|odd)$/.test(piece?.text ?? '');
  const isStated = pieces.some(({ start }, i) => bare.has(start) && (states(pieces[i - 1]) || states(pieces[i + 1])));
  const isSummed = pieces.some(({ text }) => /^(?:\\sum|\\prod|[∑∏]|\.\.)$/.test(text));
  const isEvident = shifted !== undefined || isSummed || isStated;
  return running.length > 0 ? { name: shifted ?? running[0], isEvident } : undefined;
}
