import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { nameKey, nearestName } from '../spelling/names.ts';
import { IDENTITY, NAME, ourName, readWord } from './kbmag-words.ts';
import { Names, type Presentation } from './presentation.ts';
import { Scanner, WORD } from './scanner.ts';

const BLANK = /[\s\u0085]+|#[^\n\r]*/y;
const DECLARED_NAME = new RegExp(`${NAME.source}(?:\\^-1)?`, 'uy');
const STRING = /"[^"]*"/y;
const PIECE = /"[^"]*"|[^\s\u0085#",()[\]]+/y;

/** Each generator with its number in a field, which must not be below `least`. */
type Numbered = (field: string, least: number) => [string, number][];

function wtlex(numbered: Numbered): string {
  const weights = numbered('weight', 1).map(([name, weight]) => `${name} = ${weight}`);
  return `wtlex(left, ${weights.join(', ')})`;
}

function wreath(numbered: Numbered): string {
  const sorted = numbered('level', 0).sort(([, m], [, n]) => m - n);
  const chain = sorted.map(([name, level], i) =>
    i === 0 ? name : `${level === sorted[i - 1][1] ? '<' : '<<'} ${name}`,
  );
  return `wreath(left, ${chain.join(' ')})`;
}

const ORDERS: ReadonlyMap<string, (numbered: Numbered) => string> = new Map([
  ['"shortlex"', () => 'deglex'],
  ['"recursive"', () => 'recursive(left)'],
  ['"rt_recursive"', () => 'recursive(right)'],
  ['"wtlex"', wtlex],
  ['"wreathprod"', wreath],
]);

const FIELDS = ['ordering', 'generatorOrder', 'inverses', 'equations'];

/** Passes over a value, whatever it is. */
function skipValue(scanner: Scanner): void {
  do {
    const open = scanner.accept(/[([]/y);
    if (!open) scanner.expect(PIECE, 'a value');
    const close = open && (textOf(open) === '(' ? ')' : ']');
    while (close && !scanner.accept(close)) if (!scanner.accept(',')) skipValue(scanner);
  } while (scanner.sees(/[^,)\]]/y));
}

/** The values of the record's fields. They may come in any sequence, so each is read later. */
function readRecord(scanner: Scanner): Map<string, Span> {
  const fields = new Map<string, Span>();
  scanner.expect(WORD, 'the name of the record');
  for (const piece of [':=', 'rec', '(']) scanner.expect(piece);
  while (!scanner.accept(')')) {
    const key = scanner.expect(WORD, 'the name of a field');
    const name = textOf(key);
    if (fields.has(name)) throw new InputError(`there is already a field ${quote(name)}`, key);
    // Other fields tune KBMAG's own programs, but a misspelt one would be lost.
    const near = FIELDS.includes(name) ? undefined : nearestName(name, FIELDS, 2);
    if (near) throw new InputError(`unknown field ${quote(name)}; did you mean ${quote(near)}?`, key);
    scanner.expect(':=');
    const first = scanner.here;
    skipValue(scanner);
    fields.set(name, scanner.since(first));
    if (!scanner.sees(')')) scanner.expect(',');
  }
  scanner.accept(/;+/y);
  return scanner.isAtEnd ? fields : scanner.fail('the end of the file after the record');
}

/** A list in brackets, where a gap is `undefined`. */
function readList<A>(scanner: Scanner, item: () => A): (A | undefined)[] {
  scanner.expect('[');
  const items = scanner.list(() => (scanner.sees(/[,\]]/y) ? undefined : item()));
  scanner.expect(']');
  return items.at(-1) === undefined ? items.slice(0, -1) : items;
}

/** Our name for each. Names that would be one here, such as `a1` and `a_1`, all get a further letter, so none passes for another. */
function ourNames(places: readonly Span[]): { names: Map<string, string>; notes: string[] } {
  const names = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const place of places) {
    const written = textOf(place);
    if (names.has(written)) throw new InputError(`${quote(written)} is declared twice`, place);
    // GAP calls the generators _g1, _g2, and so on.
    const name = new Names().declare(place, written.replace(/^_+(?=\p{L})/u, ''));
    names.set(written, name);
    counts.set(nameKey(name), (counts.get(nameKey(name)) ?? 0) + 1);
  }
  const changes = [...names]
    .filter(([, name]) => counts.get(nameKey(name)) !== 1)
    .map(([written, name]) => {
      let i = 0;
      const candidate = (): string => `${nameKey(name)}_${String.fromCharCode(97 + (i % 26)).repeat(1 + i / 26)}`;
      while (counts.has(nameKey(candidate()))) i++;
      counts.set(nameKey(candidate()), 1);
      names.set(written, candidate());
      return `${written} is called ${candidate()}`;
    });
  return { names, notes: changes.length === 0 ? [] : [`some names would be one here, so ${changes.join(', ')}`] };
}

function readSystem(whole: Span): Presentation {
  const fields = readRecord(new Scanner(whole, BLANK));
  const read = <A>(name: string, value: (scanner: Scanner) => A, absent?: A): A => {
    const span = fields.get(name);
    if (span === undefined && absent !== undefined) return absent;
    if (span === undefined) throw new InputError(`the record has no field ${quote(name)}`, whole);
    const scanner = new Scanner(span, BLANK);
    const result = value(scanner);
    return scanner.isAtEnd ? result : scanner.fail('a comma');
  };
  const full = (field: string, piece: RegExp, what: string): Span[] =>
    read(field, (scanner) => readList(scanner, () => scanner.expect(piece, what))).map((place) => {
      if (place) return place;
      throw new InputError(`${quote(field)} has a gap`, fields.get(field));
    });
  const { names, notes } = ourNames(full('generatorOrder', DECLARED_NAME, 'a name'));
  const generators = [...names.values()];
  const inverses = new Map<string, string>();
  const listed = read('inverses', (scanner) => readList(scanner, () => scanner.expect(DECLARED_NAME, 'a name')), []);
  for (const [i, place] of listed.entries()) {
    if (place && i >= generators.length) throw new InputError('there are more inverses than generators', place);
    if (place) inverses.set(generators[i], ourName(place, names));
  }
  for (const [x, y] of inverses)
    if (inverses.get(y) !== x)
      throw new InputError(`the inverse of ${x} is ${y}, so that of ${y} must be ${x}`, fields.get('inverses'));
  const spellings = { names, inverses };
  const equation = (scanner: Scanner): string => {
    scanner.expect('[');
    const left = readWord(scanner, spellings);
    scanner.expect(',');
    const right = readWord(scanner, spellings);
    scanner.expect(']');
    return `${left.text} = ${right.text}`;
  };
  const numbered: Numbered = (field, least) => {
    const places = full(field, /-?\d+/y, 'a whole number');
    if (places.length !== generators.length)
      throw new InputError(`${quote(field)} needs one number for each generator`, fields.get(field));
    return places.map((place, i) => {
      const n = Number(textOf(place));
      if (Number.isSafeInteger(n) && n >= least) return [generators[i], n];
      throw new InputError(`a ${field} is at least ${least}, and has at most 15 digits`, place);
    });
  };
  const ordering = (scanner: Scanner): string => {
    const name = scanner.expect(STRING, 'the name of an ordering');
    const ours = ORDERS.get(textOf(name));
    if (ours) return ours(numbered);
    throw new InputError(`unknown ordering ${textOf(name)}; KBMAG has ${[...ORDERS.keys()].join(', ')}`, name);
  };
  const order = read('ordering', ordering, 'deglex');
  const equations = read('equations', (scanner) => readList(scanner, () => equation(scanner)), []);
  // A theory that declares no generators is about any number of them.
  if (generators.length === 0)
    return {
      generators: [IDENTITY],
      relations: [`${IDENTITY} = 1`],
      notes: [`the monoid has no generators, so it is given the one generator ${IDENTITY}, which equals 1`],
    };
  return {
    generators,
    order,
    relations: [...[...inverses].map(([x, y]) => `${x}*${y} = 1`), ...equations.filter((text) => text !== undefined)],
    notes,
    spellings,
  };
}

/** A rewriting system record, as the algebra of its monoid over ℚ. The first generator is the least. */
export function readKbmag(whole: Span): Presentation {
  // GAP breaks long lines anywhere, even inside a name or a number.
  const breaks: { at: number; length: number }[] = [];
  const joined = textOf(whole).replace(/#[^\n\r]*|\\\r?\n/g, (found, at: number) => {
    if (found.startsWith('#')) return found;
    breaks.push({ at, length: found.length });
    return '';
  });
  try {
    return readSystem(spanOf(joined, whole.source.name));
  } catch (error) {
    if (!(error instanceof InputError) || error.span === undefined) throw error;
    const [start, end] = [error.span.start, error.span.end].map(
      (position) => whole.start + breaks.reduce((p, { at, length }) => (at <= p ? p + length : p), position),
    );
    throw new InputError(error.message, { ...whole, start, end });
  }
}
