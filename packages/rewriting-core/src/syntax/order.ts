import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { byCount, byDepth, orderBy } from '../orders/combinators.ts';
import type { Criterion, Order } from '../orders/order.ts';
import type { Alphabet } from '../terms/alphabet.ts';
import { suggestion } from '../terms/names.ts';
import { requireName } from './theory-file.ts';

const CRITERIA = ['deglex', 'weight', 'count', 'depth'];

function declared(name: string, alphabet: Alphabet, span: Span): { name: string; isOperator: boolean } {
  const clean = requireName({ source: { name: span.source.name, text: name }, start: 0, end: name.length });
  const symbol = alphabet.find('operator', clean) ?? alphabet.find('generator', clean);
  if (symbol !== undefined) return { name: alphabet.name(symbol), isOperator: alphabet.isOperator(symbol) };
  const known = [...alphabet.operators, ...alphabet.generators].map((s) => alphabet.name(s));
  throw new InputError(`${quote(name)} is not a declared operator or generator${suggestion(name, known)}`, span);
}

function parseWeight(entries: readonly string[], alphabet: Alphabet, span: Span): Criterion {
  const letters: { name: string; weight: number }[] = [];
  const operators: { name: string; scale: number; shift: number }[] = [];
  for (const entry of entries) {
    const [key, value = '', ...more] = entry.replace(/\s/g, '').replace(/−/g, '-').split(/[=:]/);
    const { name, isOperator } = declared(key, alphabet, span);
    if ([...letters, ...operators].some((other) => other.name === name))
      throw new InputError(`${quote(name)} is given two weights`, span);
    const parts = (isOperator ? /^(?:(\d+)\*?)?n([+-]\d+)?$/ : /^(\d+)$/).exec(value);
    if (parts === null || more.length > 0)
      throw new InputError(`expected a weight such as ${quote(`${name} = ${isOperator ? '2n - 1' : '3'}`)}`, span);
    if (isOperator) operators.push({ name, scale: Number(parts[1] ?? 1), shift: Number(parts[2] ?? 0) });
    else letters.push({ name, weight: Number(parts[1]) });
  }
  return { kind: 'weight', letters, operators };
}

function parseCriterion(name: string, inside: string, alphabet: Alphabet, span: Span): Criterion {
  const list = (separator: RegExp): string[] => inside.split(separator).flatMap((s) => s.trim() || []);
  if (name === 'weight') return parseWeight(list(/,/), alphabet, span);
  if (name === 'count') return byCount(declared(inside.trim(), alphabet, span).name);
  if (name === 'deglex') {
    const rank = list(/[,<>]/).map((entry) => declared(entry, alphabet, span).name);
    if (new Set(rank).size < rank.length || (inside.includes('<') && inside.includes('>')))
      throw new InputError('a rank lists each name once, with only < or only > between them', span);
    return { kind: 'deglex', rank: inside.includes('>') ? rank.reverse() : rank };
  }
  const [from, greater, ...more] = list(/[,\s]/);
  if ((from === 'left' || from === 'right') && (greater === 'shallower' || greater === 'deeper') && more.length === 0)
    return byDepth(from, greater);
  throw new InputError('expected depth(left or right, shallower or deeper)', span);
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
      if (criteria.at(-1)?.kind === 'deglex') throw new InputError('deglex leaves no ties, so it comes last', place);
      if (!CRITERIA.includes(word.toLowerCase())) {
        const names = [...CRITERIA, ...named.map((order) => order.name)];
        throw new InputError(`unknown order ${quote(word)}${suggestion(word, names)}`, place);
      }
      criteria.push(parseCriterion(word.toLowerCase(), inside, alphabet, place));
    } while (step.lastIndex < text.length);
    return orderBy(...criteria);
  } catch (error) {
    throw error instanceof InputError && error.span?.source !== span.source
      ? new InputError(error.message, span)
      : error;
  }
}
