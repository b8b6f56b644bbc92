import { InputError, type Span, textOf } from '@shirshov/scalars';

/**
 * A declared name. `sort` is what follows its colon: `R`, or for an operator `R × M -> M`. `range` is what follows
 * "for" in `s_i for i in 1..n`; the names before one "for" share it.
 */
export type Sorted = Span & { readonly sort?: Span; readonly range?: Span };

export function trimmed(span: Span): Span {
  const text = textOf(span).trimStart();
  const start = span.end - text.length;
  return { source: span.source, start, end: start + text.trimEnd().length };
}

export function split(span: Span, separator: RegExp): Span[] {
  const cuts = [...textOf(span).matchAll(separator)];
  const starts = [0, ...cuts.map(({ 0: text, index }) => index + text.length)];
  return starts.map((start, i) =>
    trimmed({ source: span.source, start: span.start + start, end: cuts[i] ? span.start + cuts[i].index : span.end }),
  );
}

/** Gives the sort to the names at the end of the list that have none yet. */
export function annotate(names: Sorted[], sort: Span): void {
  const first = names.findLastIndex((name) => name.sort !== undefined) + 1;
  if (first === names.length) throw new InputError('expected a name before ":"', sort);
  for (let i = first; i < names.length; i++) names[i] = { ...names[i], sort: trimmed(sort) };
}

const FOR = /(?<=_[\s\S]{1,200}[\s,])for\s+(?=[^\s]*[-\d=∈≤<\\]|[\s\S]{1,100}?(?:\sin\s|[=∈≤]|\\(?:in|le)))/;
const NAME = String.raw`\\?\p{L}[\p{L}\d]{0,99}(?:_(?:\{[^{}]{1,100}\}|\\?[\p{L}\d]{1,100}))?(?:\^\S{1,5}|\/\d+)?`;
/** The "," or ":" at which a range gives way to more names, or to a sort. */
const AFTER_RANGE = new RegExp(
  String.raw`;|:|(?<=(?:\sin\s|[=∈≤<]|\\(?:in|le))[^]*)(?<!(?:\.\.|…|dots)\s*),(?=\s*${NAME}(?:\s*[,<]\s*${NAME}){0,50}\s*(?:$|[:;]|\sfor\s))`,
  'u',
);

/** Cuts `x, s_i for i in 1..n, t` into the names before "for", the range, and what follows it. */
export function cutAtRange(span: Span): { names: Span; range: Span; rest: Span } | undefined {
  const text = textOf(span);
  const found = text.includes('for') ? FOR.exec(text) : null;
  if (found === null) return undefined;
  const start = span.start + found.index + found[0].length;
  const after = textOf({ ...span, start });
  const stop = AFTER_RANGE.exec(after.slice(0, 1000));
  const end = stop ? start + stop.index : span.end;
  return {
    names: trimmed({ ...span, end: span.start + text.slice(0, found.index).replace(/,\s*$/, '').length }),
    range: trimmed({ source: span.source, start, end }),
    rest: trimmed({ ...span, start: stop && stop[0] !== ':' ? end + 1 : end }),
  };
}

/** Gives the range to the names from this place on. */
export function annotateRange(names: Sorted[], first: number, range: Span): void {
  if (first === names.length) throw new InputError('expected a name before "for"', range);
  for (let i = first; i < names.length; i++) names[i] = { ...names[i], range };
}

/** Entries such as `x`, `y: R` or `s_i for i in 1..n`, with their sorts and ranges set apart. As in a theory file, x has the sort R too. */
export function withSorts(entries: readonly Span[]): Sorted[] {
  const names: Sorted[] = [];
  const add = (entry: Span, isList: boolean): void => {
    const cut = cutAtRange(entry);
    const colon = textOf(entry).indexOf(':');
    if (cut !== undefined) {
      const first = names.length;
      add(cut.names, true);
      annotateRange(names, first, cut.range);
      if (cut.rest.end > cut.rest.start) add(cut.rest, true);
    } else if (colon < 0 && !isList) names.push(entry);
    else {
      const before = trimmed({ ...entry, end: colon < 0 ? entry.end : entry.start + colon });
      if (!isList || before.end > before.start) names.push(...split(before, /,(?![^[{]*[\]}])/g));
      if (colon < 0) return;
      const comma = isList ? textOf(entry).indexOf(',', colon) : -1;
      annotate(names, { ...entry, start: entry.start + colon + 1, end: comma < 0 ? entry.end : entry.start + comma });
      if (comma >= 0) add({ ...entry, start: entry.start + comma + 1 }, true);
    }
  };
  for (const entry of entries) add(entry, false);
  return names;
}

/** The entries in groups that share a range. An entry without one is a group of its own. */
export function byRange(entries: readonly Sorted[]): Sorted[][] {
  const groups: Sorted[][] = [];
  for (const [i, entry] of entries.entries())
    if (entry.range !== undefined && entry.range === entries[i - 1]?.range) groups[groups.length - 1].push(entry);
    else groups.push([entry]);
  return groups;
}

/** The same for a list whose names take no sort. */
export const withRanges = (entries: readonly Span[]): Sorted[] =>
  entries.flatMap((entry) => (cutAtRange(entry) ? withSorts([entry]) : [entry]));
