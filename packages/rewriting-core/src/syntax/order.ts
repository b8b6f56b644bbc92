import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { orderBy } from '../orders/combinators.ts';
import { KEYWORDS, kindOf } from '../orders/criteria/index.ts';
import type { Criterion, Order } from '../orders/order.ts';
import type { Alphabet } from '../terms/alphabet.ts';
import { suggestion } from '../terms/names.ts';
import { requireName } from './theory-file.ts';

function declared(name: string, alphabet: Alphabet, span: Span): { name: string; isOperator: boolean } {
  const clean = requireName({ source: { name: span.source.name, text: name }, start: 0, end: name.length });
  const symbol = alphabet.find('operator', clean) ?? alphabet.find('generator', clean);
  if (symbol !== undefined) return { name: alphabet.name(symbol), isOperator: alphabet.isOperator(symbol) };
  const known = [...alphabet.operators, ...alphabet.generators].map((s) => alphabet.name(s));
  throw new InputError(`${quote(name)} is not a declared operator or generator${suggestion(name, known)}`, span);
}

/** Reads a name from `named`, or criteria joined by `then`. */
export function parseOrder(span: Span, alphabet: Alphabet, named: readonly Order[]): Order {
  const text = textOf(span).replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const known = named.findLast((order) => order.name.toLowerCase() === text.trim().toLowerCase());
  if (known !== undefined) return known;
  const step = /\s*([\w-]+)\s*(?:\(([^()]*)\))?\s*(?:,\s*then\b|then\b|,|$)/y;
  const criteria: Criterion[] = [];
  try {
    do {
      const place = {
        ...span,
        start: span.start + step.lastIndex + Math.max(0, text.slice(step.lastIndex).search(/\S/)),
      };
      const [, word, inside = ''] = step.exec(text) ?? [];
      if (word === undefined) throw new InputError('expected an order, such as "deglex"', place);
      const last = criteria.at(-1);
      if (last && kindOf(last).isTotal) throw new InputError(`${last.kind} leaves no ties, so it comes last`, place);
      const kind = KEYWORDS.get(word.toLowerCase());
      if (kind === undefined) {
        const names = [...KEYWORDS.keys(), ...named.map((order) => order.name)];
        throw new InputError(`unknown order ${quote(word)}${suggestion(word, names)}`, place);
      }
      const fail = (cause: string): never => {
        throw new InputError(cause, place);
      };
      criteria.push(kind.read({ text: inside, symbol: (name) => declared(name, alphabet, place), fail }));
    } while (step.lastIndex < text.length);
    return orderBy(...criteria);
  } catch (error) {
    throw error instanceof InputError && error.span?.source !== span.source
      ? new InputError(error.message, span)
      : error;
  }
}
