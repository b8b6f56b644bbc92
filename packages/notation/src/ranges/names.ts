import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import type { Sorted } from '../theories/entries.ts';
import { type Integers, lettersOf, readSubscripts } from './arithmetic.ts';
import { readIndexCondition } from './conditions.ts';
import { forIntegers } from './integers.ts';
import { subscriptOf } from './scope.ts';
import { subscriptAt } from './subscripted.ts';
import { compareNumbers, type Meter, Range } from './values.ts';
import { placed } from './writer.ts';

/** Writes out names that share a range: all of the first, in the order of their subscripts, then all of the second. */
export function membersOf(
  group: readonly Sorted[],
  range: Span,
  integers: Integers,
  counts: Map<string, number>,
  meter: Meter,
): Sorted[] {
  const condition = readIndexCondition(range, integers);
  const all = group.flatMap(({ range: _, ...entry }): Sorted[] => {
    const cut = textOf(entry).search(/[_[ₐₑₕ-ₜᵢ-ᵥⱼ]/);
    const subscript = cut > 0 ? subscriptAt({ ...entry, start: entry.start + cut }, 9) : undefined;
    const items =
      subscript && /\p{L}/u.test(textOf(subscript.inside)) ? readSubscripts(subscript.inside, integers) : [];
    const letters = lettersOf(items);
    const runs = letters.some((letter) => condition.letters.includes(letter));
    // Beside running names, x_max is one name, but x_j is more likely a slip.
    if (subscript === undefined || items.length === 0 || (!runs && letters.length > 2)) return [entry];
    const stem = requireName({ ...entry, end: entry.start + cut });
    if (!/^[\p{L}\p{M}]+$/u.test(stem))
      throw new InputError('a name with a running subscript has only letters before it', entry);
    if (integers.tables.has(nameKey(stem)))
      throw new InputError(`${quote(stem)} is declared twice; it is already a table`, entry);
    if ((counts.get(nameKey(stem)) ?? items.length) !== items.length)
      throw new InputError(
        `${quote(stem)} is declared with another number of subscripts; use another letter here`,
        entry,
      );
    counts.set(nameKey(stem), items.length);
    const found = new Map<string, number[]>();
    const own = [...new Set([...letters, ...condition.letters])];
    new Range(own, [condition], [], [], entry).each(new Map(), meter, (values) => {
      if (!condition.holds(values)) return;
      const numbers = items.map((item) => item.at(values));
      if (!found.has(numbers.join())) meter.count('names', range);
      found.set(numbers.join(), numbers);
    });
    if (found.size === 0)
      throw new InputError(
        `${quote(textOf(entry))} has no member${forIntegers(integers)}, since this range is empty`,
        range,
      );
    const suffix = textOf({ ...entry, start: subscript.end });
    return [...found.values()].sort(compareNumbers).map((numbers) => {
      const text = `${stem}_${subscriptOf(numbers)}${suffix}`;
      return { ...placed(text, () => [{ text, at: entry }], entry), sort: entry.sort };
    });
  });
  if (all.every(({ source }) => source === group[0].source))
    throw new InputError('no name before "for" has a subscript that runs, as s_i has', range);
  return all;
}
