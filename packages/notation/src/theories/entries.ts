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

/** Entries such as `x`, `y: R`, with their sorts set apart. As in a theory file, x has the sort R too. */
export function withSorts(entries: readonly Span[]): Sorted[] {
  const names: Sorted[] = [];
  for (const entry of entries) {
    const colon = textOf(entry).indexOf(':');
    if (colon < 0) names.push(entry);
    else {
      const before = trimmed({ ...entry, end: entry.start + colon });
      names.push(...split(before, /,(?![^[{]*[\]}])/g));
      annotate(names, { ...entry, start: entry.start + colon + 1 });
    }
  }
  return names;
}
