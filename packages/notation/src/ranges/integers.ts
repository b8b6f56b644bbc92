import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import { split, trimmed } from '../theories/entries.ts';
import type { TheoryText } from '../theories/theory-text.ts';
import { type Integers, readArithmetic, type Table } from './arithmetic.ts';

function constant(span: Span, integers: Integers): number {
  if (/^\s*(?:∞|\\infty|inf(?:inity)?|oo)\s*$/i.test(textOf(span)))
    throw new InputError('only whole numbers can stand here; for no relation, write 0, since a 0th power is 1', span);
  const value = readArithmetic(span, integers);
  if (value.letters.length === 0) return value.at(new Map());
  throw new InputError(
    `expected a whole number, or arithmetic with other integers, but found ${quote(textOf(span).trim())}`,
    span,
  );
}

function readTable(whole: Span, integers: Integers): Table {
  const span = trimmed(whole);
  // A comment is blanked where it stands, so that each entry keeps its place.
  const text = span.source.text.slice(0, span.start) + textOf(span).replace(/#.*/g, ({ length }) => ' '.repeat(length));
  const plain = { ...span, source: { ...span.source, text: text + span.source.text.slice(span.end) } };
  const row = (at: Span): number[] =>
    split({ ...at, start: at.start + 1, end: at.end - 1 }, /,/g).map((entry) => {
      if (/^$|\d\s+[-−]?\d/.test(textOf(entry)))
        throw new InputError('expected whole numbers with commas between them', entry);
      return constant(entry, integers);
    });
  if (/^\[[^[\]]*\]$/.test(textOf(plain))) return row(plain);
  if (!/^\[\s*\[[^[\]]*\](?:\s*,\s*\[[^[\]]*\])*\s*(?:,\s*)?\]$/.test(textOf(plain)))
    throw new InputError('expected a list such as [1, 2], or a list of rows such as [[1, 3], [3, 1]]', span);
  const places = [...textOf(plain).matchAll(/\[[^[\]]*\]/g)].map(({ 0: own, index }) => ({
    ...plain,
    start: span.start + index,
    end: span.start + index + own.length,
  }));
  const rows = places.map(row);
  const uneven = rows.findIndex(({ length }) => length !== rows[0].length);
  if (uneven >= 0)
    throw new InputError(`each row needs as many entries as the first, which has ${rows[0].length}`, places[uneven]);
  return rows;
}

export const keyOf = (name: Span): string => nameKey(textOf(name).trim().replace(/^\\/, ''));

/** The integers and tables of a lineage. The latest value of each counts, also in those that are computed from it. */
export function integersOf(theories: readonly TheoryText<unknown>[]): Integers {
  const latest = new Map<string, { readonly isTable: boolean; readonly value: Span }>();
  const [values, tables] = [new Map<string, number>(), new Map<string, Table>()];
  for (const theory of theories) {
    const own = new Set<string>();
    for (const isTable of [false, true])
      for (const { name, value } of theory[isTable ? 'tables' : 'integers'] ?? []) {
        const key = nameKey(requireName(name));
        if (key.includes('_'))
          throw new InputError(`name ${isTable ? 'a table' : 'an integer'} without a subscript`, name);
        if (own.has(key) || latest.get(key)?.isTable === !isTable)
          throw new InputError(`${quote(key)} is declared twice`, name);
        own.add(key);
        latest.set(key, { isTable, value });
      }
    own.clear();
    for (const { name, value } of theory.values) {
      const known = latest.get(keyOf(name));
      if (known === undefined) continue;
      if (own.has(keyOf(name))) throw new InputError(`${quote(keyOf(name))} is given a value twice`, name);
      own.add(keyOf(name));
      latest.set(keyOf(name), { ...known, value });
    }
  }
  const integers = { values, tables };
  const waits = (key: string): boolean =>
    (
      textOf(latest.get(key)?.value as Span)
        .replace(/#.*/g, '')
        .match(/\p{L}[\p{L}\d]*/gu) ?? []
    )
      .flatMap((run) => (latest.has(nameKey(run)) ? [run] : [...run]))
      .some((run) => open.has(nameKey(run)));
  const open = new Set(latest.keys());
  while (open.size > 0) {
    const [key, { isTable, value }] =
      [...latest].find(([name]) => open.has(name) && !waits(name)) ?? [...latest].filter(([name]) => open.has(name))[0];
    if (waits(key)) throw new InputError(`the value of ${quote(key)} depends on itself`, value);
    if (isTable) tables.set(key, readTable(value, integers));
    else values.set(key, constant(value, integers));
    open.delete(key);
  }
  return integers;
}

/** "for n = 4", or nothing. */
export const forIntegers = ({ values }: Integers): string =>
  values.size === 0 ? '' : ` for ${[...values].map(([name, value]) => `${name} = ${value}`).join(', ')}`;
