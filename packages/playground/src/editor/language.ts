import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

// Only colours come from here. What a text means, and whether it is right, is for the engine to say.
const KEYWORD =
  /^(?:theory|description|extends|field|parameters|set|operators|generators|variables|nonunital|order|define|relation|identity|product|indices|exponents|assume|truncate|incomplete)\b/;
const ORDER_LINE = /^\s*order\b/;
const CRITERION = /^(?:then|deglex-right|deglex|size|weight|count|depth|paths|recursive)\b/;

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: '#' } },
  token: (stream) => {
    if (stream.eatSpace()) return null;
    if (stream.match(/^#.*/)) return 'comment';
    if (stream.pos === stream.string.search(/\S/) && stream.match(KEYWORD)) return 'keyword';
    if (stream.match(/^where\b/)) return 'keyword';
    if (ORDER_LINE.test(stream.string) && stream.match(CRITERION)) return 'keyword';
    if (!stream.match(/^(?:"[^"]*"|\w+)/)) stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--first)' },
  { tag: tags.comment, color: 'var(--quiet)' },
]);

export const theoryLanguage: Extension = [language, syntaxHighlighting(colours)];
