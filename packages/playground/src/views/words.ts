import type { Engine } from '../engine.ts';
import type { CountView, ListedWord } from '../protocol.ts';
import { countDetails } from './count.ts';
import { type Child, h } from './dom.ts';
import { loaderFor, pager } from './loading.ts';
import { math } from './math.ts';

const WORDS_IN_A_PAGE = 64;

const rows = (words: readonly ListedWord[]): Child[] =>
  [...new Set(words.map(({ size }) => size))].map((size) =>
    h(
      'div',
      h('span.quiet', `size ${size}`),
      h('div', ...words.filter((each) => each.size === size).map(({ word }) => math(word))),
    ),
  );

export function wordsDetails(engine: Engine, { counts, words, listedSize }: CountView): Child[] {
  const list = h('div.words');
  const load = loaderFor(list);
  const show = (start: number, end: number): void => void load(engine.items(words, start, end).then(rows));
  return [
    ...(words.length === 0
      ? []
      : [h('h3', `The words up to size ${listedSize}`), list, pager(words.length, WORDS_IN_A_PAGE, 'words', show)]),
    listedSize < counts.length - 1 && h('p.hint', 'The larger words are too many to list here.'),
    h('h3', 'Their numbers'),
    ...countDetails(counts, 'Irreducible words'),
  ];
}
