import { InputError, type Span, spelledOut } from '@shirshov/rewriting-core';

/** A piece of a formula. The text of `primes` has one apostrophe for each, and that of a `sign` is its plain spelling. */
export interface Token {
  readonly kind: 'number' | 'name' | 'primes' | 'sign' | 'end';
  readonly text: string;
  readonly span: Span;
}

const SPACE = /\s+|\$|\\[,;:! ]|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|limits)(?![A-Za-z])/y;
const NUMBER = /\d+(?:\.\d+)?|\.\d+/y;
// A Greek letter is a name by itself, so that 2πx and λu are products.
const NAME = /(\\[A-Za-z]+|\p{sc=Greek}\d*|[A-Za-z][A-Za-z\d]*)/uy;
const UPRIGHT = /\\(?:mathrm|mathit|operatorname)\{([A-Za-z][A-Za-z\d]*)\}/y;
const SUBSCRIPT = /_([A-Za-z\d]+)|_\{([A-Za-z\d]+)\}|([₀-₉]+)/y;
const PRIMES = /['′’″‴⁗"]+/y;
const RAISED = /⁽?⁻?[⁰¹²³⁴-⁹]+⁾?/y;
const LOWERED = /[₀-₉]+/y;
const SIGN = /\*\*|==|[-+*/^_()[\]{},;=−–·⋅×÷√∫]/y;

const SPELLINGS = new Map([
  ...['−', '–'].map((sign) => [sign, '-'] as const),
  ...['·', '⋅', '×', '\\cdot', '\\times'].map((sign) => [sign, '*'] as const),
  ...['\\frac', '\\dfrac', '\\tfrac'].map((sign) => [sign, '\\frac'] as const),
  ['÷', '/'],
  ['**', '^'],
  ['==', '='],
  ['\\int', '∫'],
]);

const plain = (text: string): string => text.normalize('NFKD').replace('−', '-');

/** The tokens of a text. The last one marks its end. */
export function tokensOf({ source, start, end }: Span): Token[] {
  const text = source.text.slice(0, end);
  const tokens: Token[] = [];
  let at = start;
  let from = start;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const push = (kind: Token['kind'], piece: string): void => {
    tokens.push({ kind, text: piece, span: { source, start: from, end: at } });
  };
  for (; at < end; from = at) {
    if (take(SPACE)) continue;
    const word = (take(UPRIGHT) ?? take(NAME))?.[1];
    if (word !== undefined) {
      const sign = SPELLINGS.get(word);
      if (sign !== undefined) push('sign', sign);
      else {
        const name = spelledOut(word.replace('\\', ''));
        const index = name === 'int' ? undefined : take(SUBSCRIPT)?.slice(1).join('');
        push('name', index === undefined ? name : `${name}_${plain(index)}`);
      }
    } else if (take(NUMBER)) {
      push('number', text.slice(from, at));
      if (take(/[eE][-+]?\d|\./y)) {
        throw new InputError('write a number as a whole number, a fraction or a decimal, such as 1/1000 or 0.001', {
          source,
          start: from,
          end: at,
        });
      }
    } else if (take(PRIMES)) push('primes', "'".repeat(plain(text.slice(from, at)).replaceAll('"', "''").length));
    else if (take(RAISED)) {
      push('sign', '^');
      push('sign', '{');
      for (const part of plain(text.slice(from, at)).match(/\d+|./g) ?? [])
        push(/\d/.test(part) ? 'number' : 'sign', part);
      push('sign', '}');
    } else if (take(LOWERED)) {
      push('sign', '_');
      push('number', plain(text.slice(from, at)));
    } else if (take(SIGN)) {
      const sign = text.slice(from, at);
      if (sign === '√') push('name', 'sqrt');
      else push('sign', SPELLINGS.get(sign) ?? sign);
    } else {
      take(/./suy);
      throw new InputError(`a formula cannot hold the character "${text.slice(from, at)}"`, {
        source,
        start: from,
        end: at,
      });
    }
  }
  push('end', '');
  return tokens;
}
