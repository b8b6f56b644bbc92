import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { CRITERIA, KEYWORDS } from '@shirshov/rewriting-core/internal';

// Only colours come from here. What a text means, and whether it is right, is for the engine to say.
const anyOf = (words: Iterable<string>): RegExp => new RegExp(`^(?:${[...words].join('|')})(?![\\w-])`, 'i');

const KEYWORD = anyOf(KEYWORDS);
const ORDER_LINE = /^\s*order\b/i;
const CRITERION = anyOf(['then', ...CRITERIA.keys()]);

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: '#' } },
  token: (stream) => {
    if (stream.eatSpace()) return null;
    if (stream.match(/^#.*/)) return 'comment';
    if (stream.pos === stream.string.search(/\S/) && stream.match(KEYWORD)) return 'keyword';
    if (stream.match(/^(?:where|for|if)\b/)) return 'keyword';
    if (/\bfor\b/.test(stream.string.slice(0, stream.pos)) && stream.match(/^in\b/)) return 'keyword';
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
