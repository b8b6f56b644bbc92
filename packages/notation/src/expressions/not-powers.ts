import { InputError, quote, textOf } from '@shirshov/scalars';
import { rootCure } from '../spelling/roots.ts';
import type { Lexer, Token } from './lexer.ts';

const FRACTION =
  /^\s*(?:[({]\s*[-+−]?\s*(?:[\w ]{1,9}\/\s*(\d+)\s*[)}]|(\d*\.5)\s*[)}])|\{?\s*[-+−]?\s*(?:\\[dt]?frac *(?:\{\w{1,9}\}|\d) *\{?(\d+)|(½)))/;
const BASE = /(?:\\[A-Za-z]+|\p{L}|\d+)(?:_?\d+|_\{\d+\})?$/u;

/** Throws if what follows this "^" or "**" is a fraction, or a factor and no exponent. */
export function requireExponent(lexer: Lexer, caret: Token): void {
  const { vocabulary, token } = lexer;
  const { text } = caret.source;
  const isFactor = caret.kind === '**' && token.kind === 'name' && token.meaning?.kind !== 'exponent';
  const fraction = FRACTION.exec(text.slice(caret.end, caret.end + 40));
  if (!isFactor && fraction === null) return;
  const base = BASE.exec(text.slice(Math.max(0, caret.start - 20), caret.start).trimEnd())?.[0];
  if (fraction === null) {
    const [u, v] = [base ?? '(...)', textOf(token)];
    throw new InputError(
      `"**" is ambiguous before ${quote(v)}, which is no exponent; write "${u}*${v}" for a product, or "${u}^* ${v}" for an adjoint times ${v}`,
      caret,
    );
  }
  const root = [...'stvwrz'].find((name) => !vocabulary.find(name) && name !== base) ?? 's0';
  const kind = vocabulary.find(base ?? '')?.kind;
  const isElement = kind === 'generator' || kind === 'variable';
  const cure = rootCure(base ?? '(...)', fraction[1] ?? fraction[3] ?? '2', root, isElement);
  throw new InputError(`an exponent must be a whole number; ${cure}`, token);
}
