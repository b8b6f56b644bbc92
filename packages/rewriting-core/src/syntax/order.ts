import { isSign, matchAt, requireGenerator, signAt, spellingsOf, suggestion } from '@shirshov/notation';
import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { orderBy } from '../orders/combinators.ts';
import { KEYWORDS, kindOf } from '../orders/criteria/index.ts';
import type { Criterion, Order } from '../orders/order.ts';
import type { Alphabet, SymbolId } from '../terms/alphabet.ts';

/** Private-use characters stand in for the operators that are signs, since "<", ">" and "," also separate names. */
const FIRST_MASK = 0xe000;

const signsOf = (alphabet: Alphabet): string[] => alphabet.operations.map((s) => alphabet.name(s)).filter(isSign);

/** Masks each sign that stands where a name is due, so that even `deglex(< < >)` has one reading. */
function masked(text: string, alphabet: Alphabet): string {
  const signs = signsOf(alphabet);
  const spellings = spellingsOf(signs);
  let result = '';
  let nameIsDue = true;
  for (let at = 0; at < text.length; ) {
    const found: readonly string[] | undefined = nameIsDue ? signAt(spellings, text, at) : undefined;
    result += found ? String.fromCharCode(FIRST_MASK + signs.indexOf(found[1])) : text[at];
    if (text[at].trim() !== '') nameIsDue = found === undefined && '(,:<>'.includes(text[at]);
    at += found?.[0].length ?? 1;
  }
  return result;
}

/** An operator, a generator, a nonassociative product, or the place of an argument such as `L.1`. */
function declared(written: string, alphabet: Alphabet, span: Span): { name: string; isOperator: boolean } {
  const [, stem, place] = /^(.*?)(?:\.(\d+))?$/s.exec(written) ?? [];
  const sign = stem.length === 1 ? signsOf(alphabet)[stem.charCodeAt(0) - FIRST_MASK] : undefined;
  const name = sign ?? requireGenerator({ source: { name: span.source.name, text: stem }, start: 0, end: stem.length });
  const symbol = alphabet.find('operator', name) ?? alphabet.find('generator', name);
  if (symbol === undefined) {
    const known = [...alphabet.operations, ...alphabet.generators].map((s) => alphabet.name(s));
    throw new InputError(`${quote(stem)} is not a declared operator or generator${suggestion(stem, known)}`, span);
  }
  if (place === undefined) return { name: alphabet.name(symbol), isOperator: alphabet.isOperator(symbol) };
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

function hint(word: string, others: readonly string[]): string {
  const ours = KNOWN_AS.get(word.toLowerCase());
  return ours
    ? `; for a commutative product, ${quote(ours)} is that order`
    : suggestion(word, [...KEYWORDS.keys(), ...others]);
}

const STEP = /\s*([\w-]+)\s*(?:\(((?:[^()]|\([^()]*\))*)\))?\s*(?:,\s*then\b|then\b|,|$)/y;

/** Criteria joined by `then`. `placeOf` gives the place of a position in the text. */
function readCriteria(
  text: string,
  alphabet: Alphabet,
  others: readonly string[],
  placeOf: (at: number) => Span,
): Criterion[] {
  const criteria: Criterion[] = [];
  let at = 0;
  do {
    const place = placeOf(at + Math.max(0, text.slice(at).search(/\S/)));
    const fail = (cause: string): never => {
      throw new InputError(cause, place);
    };
    const [whole, word, inside = ''] = matchAt(STEP, text, at) ?? fail('expected an order, such as "deglex"');
    const last = criteria.at(-1);
    if (last && kindOf(last).isTotal) fail(`${last.kind} leaves no ties, so it comes last`);
    const kind = KEYWORDS.get(word.toLowerCase()) ?? fail(`unknown order ${quote(word)}${hint(word, others)}`);
    const criterion = (argument: string): Criterion => {
      const [only, ...more] = readCriteria(argument, alphabet, [], () => place);
      return more.length === 0 ? only : fail(`${word} takes one criterion`);
    };
    criteria.push(
      kind.read({ text: masked(inside, alphabet), symbol: (name) => declared(name, alphabet, place), criterion, fail }),
    );
    at += whole.length;
  } while (at < text.length);
  return criteria;
}

/** Reads a name from `named`, or criteria joined by `then`. */
export function parseOrder(span: Span, alphabet: Alphabet, named: readonly Order[]): Order {
  const text = textOf(span).replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const known = named.findLast((order) => order.name.toLowerCase() === text.trim().toLowerCase());
  if (known !== undefined) return known;
  try {
    const names = named.map((order) => order.name);
    return orderBy(...readCriteria(text, alphabet, names, (at) => ({ ...span, start: span.start + at })));
  } catch (error) {
    throw error instanceof InputError && error.span?.source !== span.source
      ? new InputError(error.message, span)
      : error;
  }
}
