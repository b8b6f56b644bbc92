import { InputError, quote, type Source, type Span, textOf } from '@shirshov/scalars';
import { nearestName, suggestion } from '../spelling/names.ts';
import { opened } from '../spelling/typesetting.ts';
import { requireReadable } from '../spelling/unreadable.ts';
import { trimmed } from './entries.ts';

export const KEYWORDS = [
  'theory',
  'description',
  'extends',
  'field',
  'integers',
  'table',
  'parameters',
  'set',
  'assume',
  'indices',
  'operators',
  'product',
  'sorts',
  'arbitrary',
  'products',
  'generators',
  'invertible',
  'involution',
  'variables',
  'exponents',
  'nonunital',
  'order',
  'define',
  'relation',
  'identity',
  'truncate',
  'incomplete',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

export interface Statement {
  readonly keyword: Keyword;
  readonly at: Span;
  /** What follows the keyword, a line at a time, without comments and outer white space. None is empty. */
  readonly lines: Span[];
}

/** Their text may stand in double quotes, within which `#` is no comment and `""` is one quote. */
const QUOTABLE: ReadonlySet<Keyword> = new Set(['theory', 'description', 'extends']);
/** Once these have a text, they are complete, so an indented line after one is a statement gone wrong. */
const ONE_LINE: ReadonlySet<Keyword> = new Set(['theory', 'extends', 'field', 'product', 'truncate']);

/** These are also likely names, and first words of a line of a description. So one continues a statement that is indented less. */
const COMMON_WORDS: ReadonlySet<Keyword> = new Set([
  'integers',
  'table',
  'indices',
  'exponents',
  'product',
  'identity',
  'invertible',
  'involution',
  'sorts',
  'arbitrary',
  'products',
]);
/** A colon in these gives a sort. */
export const SORTED: ReadonlySet<Keyword> = new Set(['operators', 'generators', 'invertible', 'variables']);
const UNINDENTED = KEYWORDS.filter((keyword) => !COMMON_WORDS.has(keyword));

const LINE = /[^\n\r\u0085\u2028\u2029]+/g;
const FIRST_WORD = /^([^\s:#"]+)\s*(:(?!=))?/;

/** The text of a formula on one line, without its comments. */
export const oneLine = (text: string): string =>
  text
    .replace(/#[^\n\r\u0085\u2028\u2029]*/g, '')
    .replace(/[\s\u0085]+/g, ' ')
    .trim();

function withoutComment(line: Span, quotable: boolean): Span {
  const text = textOf(line);
  let from = 0;
  if (quotable && text.trimStart().startsWith('"')) {
    from = text.indexOf('"', text.indexOf('"') + 1);
    while (from >= 0 && text[from + 1] === '"') from = text.indexOf('"', from + 2);
    if (from < 0) throw new InputError('this quotation mark is never closed', trimmed(line));
  }
  const hash = text.indexOf('#', from);
  return trimmed(hash < 0 ? line : { ...line, end: line.start + hash });
}

const letters = (word: string): string => [...word].sort().join('');

/** The keyword that a word is a slip for: a letter or two off, with its letters swapped, or cut short as in `vars`. */
function intendedKeyword(word: string, among: readonly Keyword[] = KEYWORDS): string | undefined {
  if (word.length < 3 || word.length > 14) return undefined;
  const stem = word.replace(/s$/, '');
  return (
    among.find((keyword) => keyword.startsWith(stem) || (word.length > 3 && letters(keyword) === letters(word))) ??
    (word.length > 3 ? nearestName(word, among, word.length >= 7 ? 2 : 1) : undefined)
  );
}

const isRelation = ({ keyword }: Statement): boolean => keyword === 'relation' || keyword === 'identity';

function continues(statement: Statement, word: string, colon: boolean, rest: string): boolean {
  const { keyword, lines } = statement;
  if (
    keyword === 'nonunital' ||
    keyword === 'involution' ||
    keyword === 'incomplete' ||
    (ONE_LINE.has(keyword) && lines.length > 0)
  )
    return false;
  if (isRelation(statement) && lines.length === 0) return true;
  if (keyword === 'description' && /->|→/.test(word + rest)) return false;
  const looksSorted = word.length < 3 || lines.every((line) => textOf(line).includes(':'));
  const mayGiveSort = SORTED.has(keyword) && looksSorted && intendedKeyword(word) === undefined;
  if (colon && /^\p{L}+$/u.test(word) && keyword !== 'description' && !mayGiveSort) return false;
  // A word that an operation or a comma follows is part of a formula or a list.
  return /^[-+*^=<>,]/.test(rest) || !/^[a-z][a-z\d-]*$/.test(word) || intendedKeyword(word, UNINDENTED) === undefined;
}

function unknownKeyword(word: string, at: Span, indented: boolean): InputError {
  const intended = intendedKeyword(word.toLowerCase());
  if (intended !== undefined) return new InputError(`unknown keyword ${quote(word)}; did you mean "${intended}"?`, at);
  if (/^\p{L}{2,20}$/u.test(word) && word !== 'where')
    return new InputError(`unknown keyword ${quote(word)}${suggestion(word, KEYWORDS)}`, at);
  const hint = indented ? '' : '; indent a line that continues the one above';
  return new InputError(`a statement starts with a keyword such as "relation", not with ${quote(word)}${hint}`, at);
}

/** Whether some line starts with a keyword, or the first with a slip for one. */
export function startsWithStatement(text: string): boolean {
  const words = [...text.matchAll(/^[ \t]*([A-Za-z]{3,14})(?![^\s:])(?!\s*[-+*^=])/gm)].map(([, w]) => w.toLowerCase());
  return words.some((word, i) => (i === 0 ? intendedKeyword(word) : KEYWORDS.find((keyword) => keyword === word)));
}

/** A note for each indented line of a list of names that starts with a keyword, since it may be meant as a statement. */
export const keywordsAsNames = (statements: readonly Statement[]): string[] =>
  statements
    .filter(({ keyword }) => SORTED.has(keyword) || keyword === 'parameters')
    .flatMap(({ keyword, lines }) =>
      lines
        .slice(1)
        .flatMap((line) => [...COMMON_WORDS].filter((word) => word === textOf(line).split(/\s/, 1)[0]))
        .map((word) => `the indented "${word}" is read as one of the ${keyword}; for a statement, remove the indent`),
    );

const STARTS_DISPLAY = /^(?:\\begin *\{|\\\[|\$)/;

/** How many displays are open after this line. One in "$$" counts for a half, so that the next "$$" closes it. */
function openAfter(open: number, line: string): number {
  const text = line.replace(/(?<!\\)%.*/, '');
  const toggles = (text.split('$$').length - 1) % 2;
  return Math.max(0, open + opened(text) + (toggles === 0 ? 0 : open % 1 === 0 ? 0.5 : -0.5));
}

export function readStatements(source: Source): Statement[] {
  requireReadable(source.text.length);
  const statements: Statement[] = [];
  let indentation = 0;
  let open = 0;
  for (const { 0: whole, index } of source.text.matchAll(LINE)) {
    let line = trimmed({ source, start: index, end: index + whole.length });
    const text = textOf(line);
    if (text === '' || text.startsWith('#') || (text.startsWith('%') && line.start === index)) continue;
    const [head = '', word = text[0], colon] = FIRST_WORD.exec(text) ?? [];
    const at = { ...line, end: line.start + word.length };
    const lower = word.toLowerCase();
    const indented = line.start > index;
    const isDeeper = statements.length > 0 && line.start - index > indentation;
    const above = statements.at(-1);
    const mayContinue =
      isDeeper && above && (open > 0 || continues(above, lower, colon !== undefined, text.slice(head.length)));
    const keyword = (mayContinue ? UNINDENTED : KEYWORDS).find((candidate) => candidate === lower);
    if (keyword !== undefined) {
      statements.push({ keyword, at, lines: [] });
      indentation = line.start - index;
      line = { ...line, start: line.start + head.length };
    }
    if (keyword !== undefined) open = 0;
    // A display may be pasted as it stands: without a keyword, and without indenting its lines.
    const isPasted = keyword === undefined && (open > 0 || (!isDeeper && STARTS_DISPLAY.test(text)));
    const last = statements.at(-1);
    const awaits = isPasted && last && isRelation(last) && last.lines.every((own) => /^\S+:$/.test(textOf(own)));
    if (isPasted && open === 0 && !awaits && !(indented && last && isRelation(last)))
      statements.push({ keyword: 'relation', at, lines: [] });
    const statement = statements.at(-1);
    if (statement === undefined) throw unknownKeyword(word, at, true);
    if (
      keyword === undefined &&
      !isPasted &&
      !(indented && continues(statement, lower, colon !== undefined, text.slice(head.length)))
    )
      throw unknownKeyword(word, at, indented);
    const content = withoutComment(line, QUOTABLE.has(statement.keyword));
    if (content.end > content.start) statement.lines.push(content);
    if (isRelation(statement)) open = openAfter(open, textOf(content));
  }
  return statements;
}
