import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { suggestion } from '../spelling/names.ts';
import { isSign, signAt, spellingsOf } from '../spelling/signs.ts';
import { matchAt, requireGenerator } from '../spelling/spelling.ts';
import type { SymbolId, Symbols } from './words.ts';

/** What an order may rank. The operations are the operators, and the product if it is not associative. */
interface Ranked extends Symbols {
  readonly operations: readonly SymbolId[];
}

/** What stands in the parentheses of a criterion, with the means to read it. */
interface Argument<C> {
  readonly text: string;
  symbol(name: string): { name: string; isOperator: boolean };
  criterion(text: string): C;
  fail(cause: string): never;
}

/** The criteria that orders are made of, as values of the type `C`. */
interface Criteria<C> {
  readonly keywords: ReadonlyMap<string, { read(argument: Argument<C>): C }>;
  /** Whether it leaves no ties. */
  isTotal(criterion: C): boolean;
}

/** Private-use characters stand in for the operators that are signs, since "<", ">" and "," also separate names. */
const FIRST_MASK = 0xe000;

const signsOf = (alphabet: Ranked): string[] => alphabet.operations.map((s) => alphabet.name(s)).filter(isSign);

/** Masks each sign that stands where a name is due, so that even `deglex(< < >)` has one reading. */
function masked(text: string, alphabet: Ranked): string {
  const signs = signsOf(alphabet);
  const spellings = spellingsOf(signs);
  let result = '';
  let nameIsDue = true;
  for (let at = 0; at < text.length; ) {
    const found: readonly string[] | undefined = nameIsDue ? signAt(spellings, text, at) : undefined;
    result += found ? String.fromCharCode(FIRST_MASK + signs.indexOf(found[1])) : text[at];
    if (text[at].trim() !== '') nameIsDue = found === undefined && '(,:<>≪'.includes(text[at]);
    at += found?.[0].length ?? 1;
  }
  return result;
}

/** An operator, a generator, a nonassociative product, or the place of an argument such as `L.1`. */
function declared(written: string, alphabet: Ranked, span: Span): { name: string; isOperator: boolean } {
  const [, stem, place] = /^(.*?)(?:\.(\d+))?$/s.exec(written) ?? [];
  const sign = stem.length === 1 ? signsOf(alphabet)[stem.charCodeAt(0) - FIRST_MASK] : undefined;
  const name = sign ?? requireGenerator({ source: { name: span.source.name, text: stem }, start: 0, end: stem.length });
  const symbol = alphabet.find('operator', name) ?? alphabet.find('generator', name);
  if (symbol === undefined) {
    const known = [...alphabet.operations, ...alphabet.generators].map((s) => alphabet.name(s));
    throw new InputError(`${quote(stem)} is not a declared operator or generator${suggestion(stem, known)}`, span);
  }
  if (place === undefined) return { name: alphabet.name(symbol), isOperator: alphabet.operations.includes(symbol) };
  const slots = alphabet.shape(symbol)?.slots ?? [];
  const slot: SymbolId | undefined = slots[Number(place) - 1];
  if (slot !== undefined) return { name: alphabet.name(slot), isOperator: true };
  const cure =
    slots.length === 0 ? `write ${name} alone` : `its arguments are ${slots.map((s) => alphabet.name(s)).join(', ')}`;
  throw new InputError(`there is no ${quote(`${name}.${place}`)}; ${cure}`, span);
}

/** The usual names of orders on commutative monomials. */
const KNOWN_AS: ReadonlyMap<string, string> = new Map([
  ['lex', 'recursive(left)'],
  ['grlex', 'deglex'],
  ['degrevlex', 'deglex-right'],
  ['grevlex', 'deglex-right'],
]);

function hint(word: string, known: readonly string[]): string {
  const ours = KNOWN_AS.get(word.toLowerCase());
  return ours ? `; for a commutative product, ${quote(ours)} is that order` : suggestion(word, known);
}

const STEP = /\s*([\w-]+)\s*(?:\(((?:[^()]|\([^()]*\))*)\))?\s*(?:,\s*then\b|then\b|,|$)/y;

/** Criteria joined by `then`. `placeOf` gives the place of a position in the text. */
function readCriteria<C extends { readonly kind: string }>(
  text: string,
  alphabet: Ranked,
  table: Criteria<C>,
  others: readonly string[],
  placeOf: (at: number) => Span,
): C[] {
  const criteria: C[] = [];
  let at = 0;
  do {
    const place = placeOf(at + Math.max(0, text.slice(at).search(/\S/)));
    const fail = (cause: string): never => {
      throw new InputError(cause, place);
    };
    const [whole, word, inside = ''] = matchAt(STEP, text, at) ?? fail('expected an order, such as "deglex"');
    const last = criteria.at(-1);
    if (last && table.isTotal(last)) fail(`${last.kind} leaves no ties, so it comes last`);
    const kind =
      table.keywords.get(word.toLowerCase()) ??
      fail(`unknown order ${quote(word)}${hint(word, [...table.keywords.keys(), ...others])}`);
    const criterion = (argument: string): C => {
      const [only, ...more] = readCriteria(argument, alphabet, table, [], () => place);
      return more.length === 0 ? only : fail(`${word} takes one criterion`);
    };
    criteria.push(
      kind.read({ text: masked(inside, alphabet), symbol: (name) => declared(name, alphabet, place), criterion, fail }),
    );
    at += whole.length;
  } while (at < text.length);
  return criteria;
}

/** One of the `named` orders, or else criteria joined by `then`, which `combine` makes into an order. */
export function readOrder<C extends { readonly kind: string }, O extends { readonly name: string }>(
  span: Span,
  alphabet: Ranked,
  named: readonly O[],
  table: Criteria<C> & { combine(criteria: C[]): O },
): O {
  const text = textOf(span).replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const known = named.findLast((order) => order.name.toLowerCase() === text.trim().toLowerCase());
  if (known !== undefined) return known;
  try {
    const names = named.map((order) => order.name);
    return table.combine(readCriteria(text, alphabet, table, names, (at) => ({ ...span, start: span.start + at })));
  } catch (error) {
    throw error instanceof InputError && error.span?.source !== span.source
      ? new InputError(error.message, span)
      : error;
  }
}
