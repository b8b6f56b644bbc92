import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { BRACES, BRACKET, GREEK_NAMES, isBracketName, nameKey } from '../spelling/names.ts';
import { SIGN, signNamed } from '../spelling/signs.ts';
import { requireName } from '../spelling/spelling.ts';

/** One entry of a list of operators or parameters. */
export interface Declaration {
  readonly name: string;
  readonly arity: number;
  /** For a family, the index with which it was declared. */
  readonly index?: string;
}

const MOST_ARGUMENTS = 100;

const PLACES = String.raw` *(?:[-−·•._]|\\cdot)? *, *(?:[-−·•._]|\\cdot)? *`;
const BRACKETS = String.raw`(?:\[${PLACES}\]|\\?\{${PLACES}\\?\})`;
const ARITY = String.raw` *\/ *\d+`;
const SUBSCRIPT = String.raw`_(?:\{[^{}]{1,100}\}|\\?[\p{L}\d]{1,100})`;
const WHOLE_BRACKETS = new RegExp(`^${BRACKETS}$`, 'u');

/** An operator that holds a character which otherwise separates the names of a list. */
export const OPERATOR_ITEM = String.raw`${BRACKETS}(?:${ARITY})?|(?:${SIGN}(?:${SUBSCRIPT})?|[\p{L}\p{M}\d_]{1,1000})${ARITY}`;

/** `lambda_a` is a family if `a` is among the indices, and otherwise one name. */
export function readParameter(span: Span, indices: readonly string[]): Declaration {
  const name = requireName(span);
  const index = indices.find((candidate) => nameKey(name).endsWith(`_${nameKey(candidate)}`));
  if (index === undefined) return { name, arity: 1 };
  const cut = [...name.matchAll(/_/g)].findLast(({ index: at }) => nameKey(name.slice(at + 1)) === nameKey(index));
  return cut?.index ? { name: name.slice(0, cut.index), arity: 1, index } : { name, arity: 1 };
}

/** `P`, `L/2`, `≺/2`, `[,]`, `P_a` or `≺_a/2`. Without `indices`, only the spelling is checked. */
export function readOperator(span: Span, indices?: readonly string[]): Declaration {
  const whole = textOf(span).trim();
  const count = /\/ *(\d+)$/.exec(whole);
  const text = whole.slice(0, count?.index).trim();
  const arity = count === null ? undefined : Number(count[1]);
  if (arity === 0) throw new InputError('an operator without arguments is a constant; declare it as a generator', span);
  if (arity !== undefined && arity > MOST_ARGUMENTS)
    throw new InputError(`an operator has at most ${MOST_ARGUMENTS} arguments`, span);
  const start = span.start + textOf(span).indexOf(text);
  const [stem] = text.split('_', 1);
  const sign = WHOLE_BRACKETS.test(text) ? (text.startsWith('[') ? BRACKET : BRACES) : signNamed(stem, span);
  if (sign === undefined)
    return {
      ...readParameter(count === null ? span : { ...span, start, end: start + text.length }, indices ?? []),
      arity: arity ?? 1,
    };
  if ((arity ?? 2) !== 2)
    throw new InputError(`${quote(sign)} takes 2 arguments; name an operator with ${arity} by a letter`, span);
  if (isBracketName(sign) || stem === text) return { name: sign, arity: 2 };
  const written = text.slice(stem.length + 1).replace(/[{}\\]/g, '');
  const index = (indices ?? [written]).find((candidate) => nameKey(candidate) === nameKey(written));
  if (index === undefined)
    throw new InputError(`the subscript of ${quote(sign)} must be declared under "indices"`, span);
  return { name: sign, arity: 2, index };
}

export const printDeclaration = ({ name, arity, index }: Declaration): string =>
  name + (index === undefined ? '' : `_${index}`) + (arity === 1 || isBracketName(name) ? '' : `/${arity}`);

/** Indices are written side by side, so each is a single letter, with a number at most. */
export function requireIndexName(span: Span): string {
  const name = requireName(span);
  const letter = nameKey(name).replace(/\d+$/, '');
  if (GREEK_NAMES.has(letter) || /^\p{L}$/u.test(letter)) return name;
  throw new InputError(`an index is one letter, as in "a", "alpha" or "a1", but ${quote(name)} is not`, span);
}
