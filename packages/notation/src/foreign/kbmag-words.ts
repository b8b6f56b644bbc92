import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { suggestion } from '../spelling/names.ts';
import { Scanner } from './scanner.ts';

export const NAME = /[\p{L}_][\p{L}\p{N}_.]*/uy;
export const IDENTITY = 'IdWord';

/** What the names in a file of KBMAG stand for. */
export interface Spellings {
  /** Our name for each of the file's. */
  readonly names: ReadonlyMap<string, string>;
  /** In our names. */
  readonly inverses: ReadonlyMap<string, string>;
}

export function ourName(place: Span, names: Spellings['names']): string {
  const name = names.get(textOf(place));
  if (name !== undefined) return name;
  throw new InputError(`${quote(textOf(place))} is not declared${suggestion(textOf(place), names.keys())}`, place);
}

function letter(place: Span, { names, inverses }: Spellings): Invertible {
  if (textOf(place) === IDENTITY) return { text: '1', inverse: () => '1' };
  const text = ourName(place, names);
  const inverse = (): string => {
    const name = inverses.get(text);
    if (name === undefined) throw new InputError(`${quote(textOf(place))} has no inverse`, place);
    return name;
  };
  return { text, inverse };
}

/** A word and its inverse. That may not exist, which matters only if it is asked for. */
interface Invertible {
  readonly text: string;
  readonly inverse: () => string;
}

export function readWord(scanner: Scanner, spellings: Spellings): Invertible {
  const primary = (): Invertible => {
    if (!scanner.accept('(')) return letter(scanner.expect(NAME, 'a generator, "IdWord" or "("'), spellings);
    const { text, inverse } = readWord(scanner, spellings);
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

const NEGATIVE = /\s*(?:\^\s*(?:[-−](\d+)|\{[-−](\d+)\}|\([-−](\d+)\))|⁻([⁰¹²³⁴-⁹]+))/;
const PIECE = new RegExp(`\\(|(\\)|\\\\?${NAME.source})(?:${NEGATIVE.source})?`, 'gu');

/**
 * Reads a question that may use the file's names, `IdWord`, and negative powers of words. Those are put into our notation.
 * All else is left as it is, for `read` to accept or refuse.
 */
export function readRespelt<A>(question: Span, { names, inverses }: Spellings, read: (ours: Span) => A): A {
  const asked = textOf(question);
  const known = { names: new Map([...[...names.values()].map((name) => [name, name] as const), ...names]), inverses };
  const inverseOf = (word: string): string | undefined => {
    try {
      const scanner = new Scanner(spanOf(word, 'word'));
      const { inverse } = readWord(scanner, known);
      return scanner.isAtEnd ? inverse() : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  /** Where each open parenthesis stands in the result. */
  const open: number[] = [];
  /** Positions in the result, with those in the question that they came from. */
  const marks = [[0, 0]];
  let [result, taken] = ['', 0];
  for (const { 0: whole, 1: base, index, ...groups } of asked.matchAll(PIECE)) {
    const power = (groups[2] ?? groups[3] ?? groups[4] ?? groups[5])?.normalize('NFKC');
    result += asked.slice(taken, index);
    taken = index + whole.length;
    if (whole === '(') {
      open.push(result.length);
      result += whole;
      continue;
    }
    const start = (base === ')' ? open.pop() : undefined) ?? result.length;
    result += base === IDENTITY ? ' 1 ' : (names.get(base) ?? base);
    const inverse = power && inverseOf(base === ')' ? result.slice(start) : base);
    if (power && !inverse && known.names.has(base))
      throw new InputError(`${quote(base)} has no inverse in the file's list "inverses"`, {
        ...question,
        start: question.start + index,
        end: question.start + taken,
      });
    result = inverse ? `${result.slice(0, start)} ${inverse}^${power} ` : result + whole.slice(base.length);
    marks.push([result.length, taken]);
  }
  result += asked.slice(taken);
  if (result === asked) return read(question);
  const respelt = spanOf(result, question.source.name);
  try {
    return read(respelt);
  } catch (error) {
    if (!(error instanceof InputError) || error.span?.source !== respelt.source) throw error;
    const [start, end] = [error.span.start, error.span.end].map((position) => {
      const [ours, theirs] = marks.findLast(([mark]) => mark <= position) ?? marks[0];
      return Math.min(question.end, question.start + theirs + position - ours);
    });
    throw new InputError(error.message, { ...question, start, end });
  }
}
