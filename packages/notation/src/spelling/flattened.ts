import { quote } from '@shirshov/scalars';
import { GREEK_NAMES } from './names.ts';

/** A letter that may be what copying from a PDF leaves of a subscript, as the k of sksk+1sk. */
export interface Flattened {
  /** Whether a number is added to the letter or taken from it. */
  readonly isShifted: boolean;
  /** Whether the other reading, a product, is too unlikely to go on with. */
  readonly isEvident: boolean;
  readonly message: string;
}

const LONGEST = 2000;
const USUAL_INDEX = /[i-n]/;
/** Comments, commands, and the subscripts and superscripts of Unicode, which are not flattened. */
const UNRELATED = /[#%].*|\\[A-Za-z]+|[\u2070-\u209f\u1d62-\u1d6a\u2c7c²³¹]/g;
const SUBSCRIPTED = /(?<=(\p{L}) ?)([a-z])(?=([-+−–±]\d| [-+−–±] 1(?= ?\p{L}))?( ?\p{L})?)/gu;

/** A subscript never stands without a letter before it. Words that are `isName` are left alone. */
export function flattenedSubscript(relation: string, isName: (word: string) => boolean): Flattened | undefined {
  const text = relation
    .slice(0, LONGEST)
    .replace(UNRELATED, '_')
    .normalize('NFKC')
    .replace(/\p{L}[\p{L}\d_]*/gu, (word) => (isName(word) || (GREEK_NAMES.has(word) && word !== 'xi') ? '_' : word));
  const places = [...text.matchAll(SUBSCRIPTED)]
    .map(([, stem, index, shift = '', next]) => ({ stem, index, shift: shift.replaceAll(' ', ''), next }))
    .filter(({ stem, index }) => stem !== index && !(/[i-k]/.test(stem) && /[i-k]/.test(index)));
  const found = [...new Set(places.map(({ index }) => index))].flatMap((letter) => {
    const own = places.filter(({ index }) => index === letter);
    if (isName(letter) || own.length < text.split(letter).length - 1) return [];
    // Nobody writes the coefficient 1, so the "+1s" of sk+1sk is no term.
    const coefficient = own.find(({ shift, next }) => shift.endsWith('1') && next);
    const isUsual = USUAL_INDEX.test(letter);
    const shifted = coefficient ?? (isUsual ? own.find(({ shift }) => shift !== '') : undefined);
    const { stem, shift } = shifted ?? own[0];
    const repeats = places.filter((other) => other.stem === stem && USUAL_INDEX.test(other.index)).length > 1;
    if (!(shifted && (isUsual || own.length > 1)) && !(isUsual && repeats)) return [];
    const message = `${quote(stem + letter + shift)} may be a flattened subscript, ${stem}_{${letter}${shift}}; write it so and give its range, as in --range 1..4, or write out each relation with names such as ${stem}1 and ${stem}2, or put "*" in a product`;
    const isShifted = shifted !== undefined;
    return [{ isShifted, isEvident: isShifted && isUsual && (repeats || coefficient !== undefined), message }];
  });
  return found.find(({ isEvident }) => isEvident) ?? found.find(({ isShifted }) => isShifted) ?? found[0];
}
