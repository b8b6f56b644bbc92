import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { GREEK_NAMES, suggestion } from '../spelling/names.ts';
import { matchAt } from '../spelling/spelling.ts';
import type { Vocabulary } from './vocabulary.ts';
import type { SymbolId } from './words.ts';

const NUMBER = String.raw`(?:_?\d{1,100}|_\{\d{1,100}\}|[₀-₉]{1,100})?`;
const GREEK = new RegExp(String.raw`(?:\\(?:var)?)?(?:${[...GREEK_NAMES].join('|')})${NUMBER}`, 'y');
const LETTER = new RegExp(String.raw`\p{L}${NUMBER}`, 'uy');
const BRACED = /\{(?:[^{}]|\{\d*\}){0,10000}\}/y;
const BETWEEN = /(?:[\s*·⋅]|\\cdot|\\,){0,100}/y;

const plain = (written: string): string => written.replace(/^\\(?:var)?|[{}]/g, '').normalize('NFKC');

/** The letter of an index at this place. A Greek name is one letter, unless it is also a row of declared indices. */
function letterAt(text: string, at: number, vocabulary: Vocabulary): string | undefined {
  const isIndex = (name: string): boolean => vocabulary.find(name)?.kind === 'index';
  const greek = matchAt(GREEK, text, at)?.[0];
  if (greek !== undefined && (isIndex(plain(greek)) || ![...greek].every(isIndex))) return greek;
  return matchAt(LETTER, text, at)?.[0];
}

/** Where the index that starts at `start`, after its "_", ends. Without braces it goes on over declared indices only. */
export function endOfIndex(text: string, start: number, vocabulary: Vocabulary): number {
  if (text[start] === '{') return start + (matchAt(BRACED, text, start)?.[0].length ?? 0);
  for (let end = start; ; ) {
    const letter = letterAt(text, end, vocabulary);
    if (letter === undefined || (end > start && vocabulary.find(plain(letter))?.kind !== 'index')) return end;
    end += letter.length;
  }
}

function indexLetter(name: string, vocabulary: Vocabulary, at: Span): SymbolId {
  const { indices = [], asked } = vocabulary.scope;
  const { alphabet } = vocabulary.words;
  const meaning = vocabulary.find(name);
  if (meaning?.kind === 'index') return alphabet.index(meaning.name, asked ? 'generator' : 'variable');
  if (!asked) throw new InputError(`${quote(name)} is not a declared index${suggestion(name, indices)}`, at);
  const known = alphabet.find('generator', name);
  if (meaning !== undefined || (known !== undefined && !alphabet.isIndex(known)))
    throw new InputError(`the name ${quote(name)} is in use, so it cannot be an index`, at);
  return alphabet.index(name, 'generator');
}

/** The product of indices that a subscript such as `_a` or `_{ab}` stands for. */
export function readIndex(span: Span, vocabulary: Vocabulary): number {
  const { words } = vocabulary;
  const text = textOf(span).replace(/^_\{(.*)\}$|^_/s, '$1');
  const skip = (from: number): number => from + (matchAt(BETWEEN, text, from)?.[0].length ?? 0);
  let index = 0;
  let at = skip(0);
  do {
    words.budget.spend(1);
    const letter = letterAt(text, at, vocabulary);
    if (letter === undefined)
      throw new InputError('expected an index or a product of indices, as in _a or _{ab}', span);
    index = words.append(index, indexLetter(plain(letter), vocabulary, span));
    at = skip(at + letter.length);
  } while (at < text.length);
  return index;
}
