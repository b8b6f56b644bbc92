import { InputError, printable, quote, type Source, type Span, spanOf, textOf } from '@shirshov/scalars';
import { isRange, namesIn, RANGE } from '../spelling/ranges.ts';
import { requireGenerator, requireName } from '../spelling/spelling.ts';
import { OPERATOR_ITEM, printDeclaration, readOperator } from './declaration.ts';
import { annotate, annotateRange, byRange, cutAtRange, type Sorted, trimmed, withSorts } from './entries.ts';
import { ANNOTATION, entriesOf, printedSort, printedWithRange } from './sorts.ts';
import { type Keyword, keywordsAsNames, oneLine, readStatements, SORTED, type Statement } from './statements.ts';
import type { Named } from './theory-text.ts';
import { identityAt, printedData, relationAt, type TheoryStrings, type TheoryText } from './theory-text.ts';

const LIST_ITEM = new RegExp(
  String.raw`[<>,;]|${ANNOTATION}|${RANGE}|(?:\{[^{}]{0,1000}\}|\[[\d, ]{1,100}\]|[^\s<>,;:]){1,1001}`,
  'g',
);
const OPERATORS_ITEM = new RegExp(`${OPERATOR_ITEM}|${LIST_ITEM.source}`, 'gu');
const NEXT_ASSIGNMENT = /(?<!_\{[^{}]{0,100})[,;](?=(?:[^,;={]|\{[^{}=]{0,100}\})*=)/g;

/** All that follows the keyword. Comments between its lines are still in it. */
function body({ keyword, at, lines }: Statement): Span {
  if (lines.length === 0) throw new InputError(`something must follow "${keyword}"`, at);
  return { ...lines[0], end: lines[lines.length - 1].end };
}

const isQuoted = (text: string): boolean => text.length > 1 && text.startsWith('"') && text.endsWith('"');

const unquoted = (text: string): string => (isQuoted(text) ? text.slice(1, -1).replaceAll('""', '"') : text);

function freeText(statement: Statement): string {
  body(statement);
  return statement.lines.map((line) => unquoted(textOf(line))).join(' ');
}

function path(statement: Statement): Span {
  const span = body(statement);
  const text = textOf(span);
  if (!isQuoted(text) && !/^(?:'.*'|“.*”)$/.test(text)) return span;
  if (text.includes('""', 1) && text.length > 2) return spanOf(unquoted(text), `${span.source.name} (extends)`);
  return { ...span, start: span.start + 1, end: span.end - 1 };
}

function wholeNumber(statement: Statement): number {
  const span = body(statement);
  if (!/^\d{1,15}$/.test(textOf(span))) throw new InputError(`"${statement.keyword}" takes a whole number`, span);
  return Number(textOf(span));
}

/** A line that starts with "for" or "where" goes on with the subscripted names above it. */
function joinedAtRanges(lines: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const both = last && { ...last, end: line.end };
    if (both && /^(?:for|where|if)\s/.test(textOf(line)) && cutAtRange(both)) joined[joined.length - 1] = both;
    else joined.push(line);
  }
  return joined;
}

function nameList({ keyword, lines }: Statement): { readonly names: Sorted[]; readonly descending: boolean } {
  const names: Sorted[] = [];
  let first: string | undefined;
  let separator: Span | undefined;
  const read = (line: Span): void => {
    for (const { 0: text, index } of textOf(line).matchAll(keyword === 'operators' ? OPERATORS_ITEM : LIST_ITEM)) {
      const span = { source: line.source, start: line.start + index, end: line.start + index + text.length };
      if (text.startsWith(':')) {
        if (!SORTED.has(keyword)) throw new InputError(`a name under "${keyword}" takes no sort`, span);
        annotate(names, { ...span, start: span.start + 1 });
        continue;
      }
      if (/^[<>,;]$/.test(text)) {
        if (names.length === 0 || separator !== undefined)
          throw new InputError(`expected a name before "${text}"`, span);
        separator = span;
        continue;
      }
      const [one] = namesIn(span);
      if (/^(?:and|unital)$/i.test(keyword === 'operators' ? readOperator(one).name : requireGenerator(one)))
        throw new InputError(`${quote(text)} would be taken for a name here; leave it out`, span);
      if (names.length > 0) {
        const direction = separator !== undefined && textOf(separator) === '>' ? '>' : '<';
        first ??= direction;
        if (direction !== first)
          throw new InputError(
            'the rank is ambiguous: a list with ">" needs it between all its names',
            separator ?? span,
          );
      }
      names.push(span);
      separator = undefined;
    }
  };
  const mayRun = SORTED.has(keyword) || keyword === 'parameters';
  let unranged = 0;
  for (let line of mayRun ? joinedAtRanges(lines) : lines) {
    for (let cut = mayRun && cutAtRange(line); cut; cut = cutAtRange(line)) {
      read(cut.names);
      annotateRange(names, unranged, cut.range);
      [line, unranged] = [cut.rest, names.length];
    }
    read(line);
  }
  if (separator !== undefined && /[<>]/.test(textOf(separator)))
    throw new InputError(`expected a name after "${textOf(separator)}"`, separator);
  const range = first === '>' ? names.find(isRange) : undefined;
  if (range !== undefined) throw new InputError('the rank is ambiguous: a range ascends, but ">" descends', range);
  return { names: first === '>' ? names.reverse() : names, descending: first === '>' };
}

const ASSIGNED: Partial<Record<Keyword, string>> = {
  set: 'a parameter and its value, as in "set a = 1/2"',
  integers: 'a name and its value, as in "integers n = 4"',
  table: 'a name and its entries, as in "table m = [[1, 3], [3, 1]]"',
};

function assignment(span: Span, keyword: Keyword): TheoryText['values'][number] {
  const equals = textOf(span).indexOf('=');
  const name = trimmed({ ...span, end: span.start + Math.max(0, equals) });
  const value = trimmed({ ...span, start: span.start + equals + 1 });
  if (name.start === name.end || value.start === value.end)
    throw new InputError(`expected ${ASSIGNED[keyword]}`, trimmed(span));
  requireName(name);
  return { name, value };
}

/** `a = 1/2`, or several with commas between them. */
function assignments(statement: Statement): TheoryText['values'] {
  const span = body(statement);
  const cuts =
    statement.lines.length > 1 && statement.keyword === 'set' ? [] : [...textOf(span).matchAll(NEXT_ASSIGNMENT)];
  const starts = [span.start, ...cuts.map(({ index }) => span.start + index + 1)];
  return starts.map((start, i) =>
    assignment({ ...span, start, end: (starts[i + 1] ?? span.end + 1) - 1 }, statement.keyword),
  );
}

/** Reads the statements of a `*.theory` file. Formulas, the field, the order and `extends` are left as text. */
export function readTheoryFile(source: Source): TheoryText {
  const statements = readStatements(source);
  const all = (keyword: Keyword): Statement[] => statements.filter((statement) => statement.keyword === keyword);
  const single = <A>(keyword: Keyword, read: (statement: Statement) => A): A | undefined => {
    const [first, second] = all(keyword);
    if (second !== undefined) throw new InputError(`there is already a statement "${keyword}"`, second.at);
    return first === undefined ? undefined : read(first);
  };
  const list = (keyword: Keyword): Sorted[] => {
    const lists = all(keyword).map(nameList);
    if (lists.length > 1 && lists.some(({ descending }) => descending))
      throw new InputError(
        `the rank is ambiguous: with ">", list all the ${keyword} in one statement`,
        all(keyword)[1].at,
      );
    return lists.flatMap(({ names }) => names);
  };
  const flag = ({ keyword, lines }: Statement): boolean => {
    if (lines.length > 0) throw new InputError(`nothing may follow "${keyword}"`, lines[0]);
    return true;
  };
  const notes = keywordsAsNames(statements);
  return {
    ...(notes.length > 0 && { notes }),
    name: single('theory', freeText),
    description: single('description', freeText),
    parentName: single('extends', path),
    field: single('field', body),
    integers: all('integers').flatMap(assignments),
    tables: all('table').flatMap(assignments),
    parameters: list('parameters'),
    values: all('set').flatMap(assignments),
    assumptions: all('assume').map(body),
    indices: list('indices'),
    sorts: list('sorts'),
    table: entriesOf(all('products').flatMap((statement) => body(statement) && statement.lines)),
    arbitrary: list('arbitrary'),
    operators: list('operators'),
    product: single('product', body),
    generators: list('generators'),
    invertible: list('invertible'),
    variables: list('variables'),
    exponents: list('exponents'),
    ...(single('involution', flag) && { involution: true }),
    nonunital: single('nonunital', flag) ?? false,
    order: single('order', body),
    definitions: all('define').map(body),
    relations: statements.flatMap((statement) => {
      if (statement.keyword === 'identity') return [identityAt(body(statement))];
      return statement.keyword === 'relation' ? [relationAt(body(statement))] : [];
    }),
    truncate: single('truncate', wholeNumber),
    incomplete: single('incomplete', (statement) =>
      statement.lines.length === 0 ? {} : { size: wholeNumber(statement) },
    ),
  };
}

const flattened = (text: string): string => printable(text.replace(/[\n\r\u0085\u2028\u2029]+/g, ' '));

const quotedIfNeeded = (text: string): string =>
  /^$|^[\s:'“]|["#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

function printedParent(parent: Named | string): string {
  if (typeof parent !== 'string') throw new InputError('a theory file can only extend a theory by its name or path');
  if (flattened(parent) !== parent)
    throw new InputError(
      `the path ${quote(flattened(parent))} holds a control character, so a theory file cannot name it`,
    );
  return quotedIfNeeded(parent);
}

function printedValue(value: string | number): string {
  const text = oneLine(String(value));
  if (text.includes('=')) throw new InputError(`${quote(text)} is not the value of a parameter`);
  return text;
}

/** The text of a theory file, one line a statement. The header's lines become comments. */
export function printTheoryFile(
  definition: TheoryStrings<Named, Named> & { readonly families?: readonly unknown[] },
  header: readonly string[] = [],
): string {
  if (definition.families?.length)
    throw new InputError('rules that are given as code cannot be written to a theory file');
  const { order, incomplete } = definition;
  const name = (text: string): string => requireName(spanOf(text, 'name'));
  const text = (value: string): string => quotedIfNeeded(flattened(value));
  const optional = <A>(keyword: Keyword, value: A | undefined, print: (value: A) => string): string[] =>
    value === undefined ? [] : [`${keyword} ${print(value)}`.trimEnd()];
  const operator = (text: string): string => printDeclaration(readOperator(spanOf(text, 'name')));
  const list = (
    keyword:
      | 'sorts'
      | 'arbitrary'
      | 'products'
      | 'parameters'
      | 'indices'
      | 'operators'
      | 'generators'
      | 'invertible'
      | 'variables'
      | 'exponents',
    print = name,
  ): string[] => {
    const entries = withSorts((definition[keyword] ?? []).map((entry) => spanOf(entry, keyword)));
    const plain = (run: readonly Sorted[]): string => {
      const sorts = run.map(printedSort);
      // Neighbours of one sort share its name.
      return run
        .map(
          (entry, i) => print(textOf(entry)) + (sorts[i] === sorts[i + 1] && keyword !== 'operators' ? '' : sorts[i]),
        )
        .join(', ');
    };
    const runs = entries.some(({ range }) => range) ? byRange(entries) : entries.length > 0 ? [entries] : [];
    return runs.map((run) => `${keyword} ${run[0].range ? printedWithRange(run) : plain(run)}`);
  };
  const lines = [
    ...header.flatMap((entry) => entry.split(/\r?\n/)).map((line) => `# ${flattened(line)}`.trimEnd()),
    ...optional('theory', definition.name, text),
    ...optional('description', definition.description, text),
    ...optional('extends', definition.extends, printedParent),
    ...optional('field', definition.field, oneLine),
    ...Object.entries(definition.integers ?? {}).map(
      ([key, value]) => `integers ${name(key)} = ${printedValue(value)}`,
    ),
    ...Object.entries(definition.tables ?? {}).map(
      ([key, value]) => `table ${name(key)} = ${printedValue(printedData(value))}`,
    ),
    ...list('indices'),
    ...list('parameters'),
    ...Object.entries(definition.set ?? {}).map(([key, value]) => `set ${name(key)} = ${printedValue(value)}`),
    ...(definition.assumptions ?? []).map((formula) => `assume ${oneLine(formula)}`),
    ...list('sorts'),
    ...list('arbitrary'),
    ...list('products', oneLine),
    ...list('operators', operator),
    ...optional('product', definition.product, oneLine),
    ...list('generators', (text) => requireGenerator(spanOf(text, 'name'))),
    ...list('invertible'),
    ...(definition.involution ? ['involution'] : []),
    ...list('variables'),
    ...list('exponents'),
    ...(definition.nonunital ? ['nonunital'] : []),
    ...optional('truncate', definition.truncate, String),
    ...optional('order', typeof order === 'object' ? order.name : order, oneLine),
    ...optional('incomplete', incomplete, ({ size }) => String(size ?? '')),
    ...(definition.definitions ?? []).map((formula) => `define ${oneLine(formula)}`),
    ...(definition.relations ?? []).map((formula) => `relation ${oneLine(formula)}`),
    ...(definition.identities ?? []).map((formula) => `identity ${oneLine(formula)}`),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
