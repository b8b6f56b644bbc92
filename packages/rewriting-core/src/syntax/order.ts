import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { orderBy } from '../orders/combinators.ts';
import { KEYWORDS, kindOf } from '../orders/criteria/index.ts';
import type { Criterion, Order } from '../orders/order.ts';
import type { Alphabet } from '../terms/alphabet.ts';
import { suggestion } from '../terms/names.ts';
import { matchAt, requireName } from './spelling.ts';

function declared(name: string, alphabet: Alphabet, span: Span): { name: string; isOperator: boolean } {
  const clean = requireName({ source: { name: span.source.name, text: name }, start: 0, end: name.length });
  const symbol = alphabet.find('operator', clean) ?? alphabet.find('generator', clean);
  if (symbol !== undefined) return { name: alphabet.name(symbol), isOperator: alphabet.isOperator(symbol) };
  const known = [...alphabet.operators, ...alphabet.generators].map((s) => alphabet.name(s));
  throw new InputError(`${quote(name)} is not a declared operator or generator${suggestion(name, known)}`, span);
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
    const kind =
      KEYWORDS.get(word.toLowerCase()) ??
      fail(`unknown order ${quote(word)}${suggestion(word, [...KEYWORDS.keys(), ...others])}`);
    const criterion = (argument: string): Criterion => {
      const [only, ...more] = readCriteria(argument, alphabet, [], () => place);
      return more.length === 0 ? only : fail(`${word} takes one criterion`);
    };
    criteria.push(kind.read({ text: inside, symbol: (name) => declared(name, alphabet, place), criterion, fail }));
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
