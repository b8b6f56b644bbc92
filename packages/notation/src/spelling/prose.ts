import { GREEK_NAMES } from './names.ts';

const GREEK_NAME = new RegExp(
  [...GREEK_NAMES]
    .filter((name) => name.length > 2)
    .map((name) => `^${name}|${name}$`)
    .join('|'),
);

const wordsOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const WORDS = wordsOf(
  'all also and any are assume assuming each else equals every for forall from given hence holds iff let mod modulo not ' +
    'otherwise provided since some such that the then thus unless when whenever where which while with minus plus times',
);
/** These are as likely to be products, unless they stand between two factors with spaces on both sides. */
const SHORT_WORDS = wordsOf('if in is of or');

/** Whether the run of letters from `start` to `end` is a word of English that stands as it would in a sentence. */
export function isProse(text: string, start: number, end: number): boolean {
  if (end - start < 2 || end - start > 9) return false;
  const word = text[start].toLowerCase() + text.slice(start + 1, end);
  if (!WORDS.has(word) && !SHORT_WORDS.has(word)) return false;
  const follows = /[\p{L}\p{N})}⌋'′,$]\s+$/u.test(text.slice(Math.max(0, start - 80), start));
  const precedes = /^\s+[\p{L}\p{N}(⌊\\$]/u.test(text.slice(end, end + 80));
  return WORDS.has(word) ? follows || precedes : follows && precedes;
}

/** Whether the text holds a run that is more likely a word than a product: a vowel among letters that lie far apart. */
export const looksLikeWord = (text: string): boolean =>
  [...text.matchAll(/(?<![\\A-Za-z])[A-Za-z][a-z]{3,}/g)].some(([run]) => {
    const codes = [...new Set(run.toLowerCase())].map((letter) => letter.charCodeAt(0));
    const isSpread = codes.length > 3 && Math.max(...codes) - Math.min(...codes) > 6;
    return isSpread && /[aeiou]/.test(run) && !/[wxz].*[wxyz]|y.*[wxz]|uv|vu/.test(run) && !GREEK_NAME.test(run);
  });
