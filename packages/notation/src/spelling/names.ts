import { quote, spelledOut } from '@shirshov/scalars';
import { distance } from 'fastest-levenshtein';

export { GREEK_NAMES, spelledOut } from '@shirshov/scalars';

/** Two spellings are one name when their keys agree: `λ` and `lambda`; `x1` and `x_1`. */
export const nameKey = (name: string): string =>
  /[_Α-ω]/.test(name) ? spelledOut(name).replace(/(?<=\p{L})_(?=\d)/gu, '') : name;

const padded = (key: string): string => key.replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/** Names rank as these strings do. */
export const rankKey = (name: string): string => `${padded(nameKey(name))}\0${nameKey(name)}`;

/** The rank of undeclared generators: by code point, with numbers by value, so x < x2 < x10 < y. */
export function compareNames(a: string, b: string): number {
  const [p, q] = [rankKey(a), rankKey(b)];
  return p < q ? -1 : p > q ? 1 : 0;
}

/** The known name nearest to `name`, if it is within `tolerance` edits. */
export function nearestName(name: string, known: Iterable<string>, tolerance: number): string | undefined {
  let best: string | undefined;
  let least = tolerance + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > tolerance) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown name: the nearest known name, or else the first few. */
export function suggestion(name: string, known: Iterable<string>): string {
  const names = [...known];
  const nearest = nearestName(name, names, Math.min(4, Math.floor((name.length + 1) / 2.5)));
  if (nearest !== undefined) return `; did you mean ${quote(nearest)}?`;
  return names.length === 0 ? '' : `; known: ${names.slice(0, 12).join(', ')}${names.length > 12 ? ', ...' : ''}`;
}

/** The name that declares the operator [u, v]. */
export const BRACKET = '[,]';

/** The name that declares the operator {u, v}. */
export const BRACES = '{,}';

/** Whether the operator is written around its two arguments, with the first and last characters of its name. */
export const isBracketName = (name: string): boolean => name === BRACKET || name === BRACES;

const SUFFIX = '^-1';

/** The inverse of the generator K is a generator too, whose name is K^-1. */
export const inverseName = (name: string): string =>
  name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : name + SUFFIX;

export const isInverseName = (name: string): boolean => name.endsWith(SUFFIX);

const STARRED = /\^\*(?=(?:\^-1)?$)/;

export const isAdjointName = (name: string): boolean => STARRED.test(name);

/** The adjoint of the generator a is a generator too, whose name is a^*. That of K^-1 is K^*^-1, the inverse of K^*. */
export const adjointName = (name: string): string =>
  isAdjointName(name) ? name.replace(STARRED, '') : name.replace(/(?:\^-1)?$/, '^*$&');

/** The sort that is built in. Its values commute with everything, and pass through every operator. */
export const SCALAR = 'scalar';
