import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nearestName } from '../spelling/names.ts';
import { Names, type Presentation } from './presentation.ts';
import { Scanner, WORD } from './scanner.ts';

const BLANK = /[\s\u0085]+|#[^\n\r]*|\\\r?\n/y;
const NAME = /[\p{L}_][\p{L}\p{N}_.]*/uy;
const DECLARED_NAME = new RegExp(`${NAME.source}(?:\\^-1)?`, 'uy');
const STRING = /"[^"]*"/y;
const PIECE = /"[^"]*"|[^\s\u0085#",()[\]]+/y;

const ORDERS: ReadonlyMap<string, string> = new Map([
  ['"shortlex"', 'deglex'],
  ['"recursive"', 'recursive(left)'],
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

/** A word and its inverse. That may not exist, which matters only if it is asked for. */
interface Invertible {
  readonly text: string;
  readonly inverse: () => string;
}

function readWord(scanner: Scanner, letter: (place: Span) => Invertible): Invertible {
  const primary = (): Invertible => {
    if (!scanner.accept('(')) return letter(scanner.expect(NAME, 'a generator, "IdWord" or "("'));
    const { text, inverse } = readWord(scanner, letter);
    scanner.expect(')');
    return { text: `(${text})`, inverse: () => `(${inverse()})` };
  };
  const factors: Invertible[] = [];
  do {
    const base = primary();
    const exponent = scanner.accept('^') && textOf(scanner.expect(/-?\d+/y, 'a whole number'));
    const power = exponent ? `^${exponent.replace('-', '')}` : '';
    factors.push(
      exponent?.startsWith('-')
        ? { text: base.inverse() + power, inverse: () => base.text + power }
        : { text: base.text + power, inverse: () => base.inverse() + power },
    );
  } while (scanner.accept('*'));
  return {
    text: factors.map(({ text }) => text).join('*'),
    inverse: () =>
      factors
        .map(({ inverse }) => inverse())
        .reverse()
        .join('*'),
  };
}

/** A rewriting system record, as the algebra of its monoid over ℚ. The first generator is the least. */
export function readKbmag(whole: Span): Presentation {
  const fields = readRecord(new Scanner(whole, BLANK));
  const read = <A>(name: string, value: (scanner: Scanner) => A, absent?: A): A => {
    const span = fields.get(name);
    if (span === undefined && absent !== undefined) return absent;
    if (span === undefined) throw new InputError(`the record has no field ${quote(name)}`, whole);
    const scanner = new Scanner(span, BLANK);
    const result = value(scanner);
    return scanner.isAtEnd ? result : scanner.fail('a comma');
  };
  const names = new Names();
  const listed = (scanner: Scanner): (Span | undefined)[] =>
    readList(scanner, () => scanner.expect(DECLARED_NAME, 'a name'));
  const generators = read('generatorOrder', (scanner) =>
    listed(scanner).map((name) => {
      if (name) return names.declare(name);
      throw new InputError('"generatorOrder" has a gap', fields.get('generatorOrder'));
    }),
  );
  const inverses = new Map<string, string>();
  for (const [i, place] of read('inverses', listed, []).entries()) {
    if (place && i >= generators.length) throw new InputError('there are more inverses than generators', place);
    if (place) inverses.set(generators[i], names.require(place));
  }
  for (const [x, y] of inverses)
    if (inverses.get(y) !== x)
      throw new InputError(`the inverse of ${x} is ${y}, so that of ${y} must be ${x}`, fields.get('inverses'));
  const letter = (place: Span): Invertible => {
    if (textOf(place) === 'IdWord') return { text: '1', inverse: () => '1' };
    const text = names.require(place);
    const inverse = (): string => {
      const name = inverses.get(text);
      if (name === undefined) throw new InputError(`${quote(textOf(place))} has no inverse`, place);
      return name;
    };
    return { text, inverse };
  };
  const equation = (scanner: Scanner): string => {
    scanner.expect('[');
    const left = readWord(scanner, letter);
    scanner.expect(',');
    const right = readWord(scanner, letter);
    scanner.expect(']');
    return `${left.text} = ${right.text}`;
  };
  const order = (scanner: Scanner): string => {
    const name = scanner.expect(STRING, 'the name of an ordering');
    const ours = ORDERS.get(textOf(name));
    if (ours) return ours;
    throw new InputError(
      `the ordering ${textOf(name)} is not supported; ${[...ORDERS.keys()].join(' and ')} are`,
      name,
    );
  };
  const equations = read('equations', (scanner) => readList(scanner, () => equation(scanner)));
  return {
    generators,
    order: read('ordering', order, 'deglex'),
    relations: [...[...inverses].map(([x, y]) => `${x}*${y} = 1`), ...equations.filter((text) => text !== undefined)],
  };
}
