import { type Budget, InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { byRange, type Sorted } from '../theories/entries.ts';
import { printedWithRange } from '../theories/sorts.ts';
import type { Relation, TheoryText } from '../theories/theory-text.ts';
import { type Integers, isNamed } from './arithmetic.ts';
import type { Expansion, RunningNames, RunningRelation } from './expansion.ts';
import { type Context, eachInstance, instancesOf, MAY_RUN, writtenOut } from './instances.ts';
import { forIntegers, integersOf, keyOf } from './integers.ts';
import { membersOf } from './names.ts';
import { RangeScope } from './scope.ts';
import { Meter } from './values.ts';
import { chunksOf, joined, placed } from './writer.ts';

const LISTS = ['parameters', 'operators', 'generators', 'invertible', 'variables'] as const;

const hasRanges = (theory: TheoryText<unknown>): boolean =>
  Boolean(theory.integers?.length || theory.tables?.length || theory.expansion) ||
  LISTS.some((list) => theory[list]?.some(({ range }) => range));

const mayRun = ({ relations, isForeign }: TheoryText<unknown>): boolean =>
  !isForeign && relations.some(({ text }) => MAY_RUN.test(textOf(text)));

const MOST_NOTES = 5;

/** Writes out the theories of one lineage, the oldest first. */
class Expander<T extends TheoryText<unknown>> {
  readonly done: T[] = [];
  private readonly integers: Integers;
  private readonly meter: Meter;
  private readonly onNote: (note: string) => void;
  private readonly counts = new Map<string, number>();
  private readonly names: RunningNames[] = [];
  private readonly relations: RunningRelation[] = [];
  /** How many relations have been stated, for the names of those that have none. */
  private stated = 0;

  constructor(integers: Integers, budget: Budget, tell?: (note: string) => void) {
    this.integers = integers;
    this.meter = new Meter(budget);
    const told = new Set<string>();
    this.onNote = (note) => {
      if (told.size < MOST_NOTES && !told.has(note)) tell?.(note);
      told.add(note);
    };
  }

  add(theory: T): void {
    if (theory.expansion) this.resume(theory.expansion);
    const own = theory.expansion ? theory : this.expanded(theory);
    const { integers, names, relations, counts } = this;
    const isShort = integers.values.size + integers.tables.size + names.length + relations.length > 0;
    const expansion = {
      integers: integers.values,
      tables: integers.tables,
      names: [...names],
      relations: [...relations],
      counts: new Map(counts),
    };
    this.done.push(isShort ? { ...own, expansion } : own);
  }

  private resume({ integers, tables, names, relations, counts }: Expansion): void {
    const before = { values: integers, tables };
    if (
      [...integers, ...tables].some(
        ([name, value]) => `${value}` !== `${this.integers.values.get(name) ?? this.integers.tables.get(name)}`,
      )
    )
      throw new InputError(
        `this theory has been written out${forIntegers(before)}; for other values, start from its short form`,
      );
    this.names.splice(0, Infinity, ...names);
    this.relations.splice(0, Infinity, ...relations);
    for (const [stem, count] of counts ?? []) this.counts.set(stem, count);
  }

  private expanded(theory: T): T {
    const { integers, meter, onNote } = this;
    const declared: T = {
      ...theory,
      ...Object.fromEntries(LISTS.map((list) => [list, this.list(list, theory[list] ?? [])])),
    };
    const scopeOf = (own: T): RangeScope => new RangeScope([...this.done, own], integers, this.counts);
    const named = this.withWholeFamilies(declared, () => scopeOf({ ...declared, invertible: [] }));
    const context = { scope: scopeOf(named), meter, onNote };
    return {
      ...named,
      // The values that were used stand in the place of those that were written, so a second expansion finds the same.
      ...(theory.integers && { integers: theory.integers.map((entry) => this.settled(entry)) }),
      ...(theory.tables && { tables: theory.tables.map((entry) => this.settled(entry)) }),
      values: theory.values
        .filter(({ name }) => !isNamed(integers, keyOf(name)))
        .flatMap((entry) => this.values(entry, context)),
      assumptions: theory.assumptions.flatMap(
        (span) =>
          instancesOf(span, context)
            ?.flat()
            .map(({ text }) => text) ?? span,
      ),
      definitions: theory.definitions.map((span) => writtenOut(span, context)),
      relations: theory.isForeign
        ? theory.relations
        : theory.relations.flatMap((relation) => this.instances(relation, context)),
    };
  }

  private settled({ name, value }: TheoryText['values'][number]): TheoryText['values'][number] {
    const text = JSON.stringify(this.integers.values.get(keyOf(name)) ?? this.integers.tables.get(keyOf(name)));
    return { name, value: placed(text, () => [{ text, at: value }], value) };
  }

  private list(keyword: RunningNames['keyword'], entries: readonly Sorted[]): Sorted[] {
    return byRange(entries).flatMap((group) => {
      const [{ range, source }] = group;
      // An option that names a member again leaves its rank as it is.
      const isMember = (name: string): boolean => nameKey(name) === keyOf(group[0]);
      if (range === undefined)
        return source.option && this.names.some(({ members }) => members.some(isMember)) ? [] : group;
      const members = membersOf(group, range, this.integers, this.counts, this.meter);
      this.names.push({ keyword, text: printedWithRange(group), members: members.map(textOf) });
      return members;
    });
  }

  /** `invertible K_i` needs no range of its own, and `invertible K_n` or `K_{1,2}` names one member. */
  private withWholeFamilies(theory: T, scope: () => RangeScope): T {
    const runs = (entry: Sorted): boolean =>
      this.counts.has(nameKey(/^\\?(\p{L}+)_(?!\d)/u.exec(textOf(entry))?.[1] ?? ''));
    if (!theory.invertible?.some(runs)) return theory;
    const context = { scope: scope(), meter: this.meter };
    const invertible = theory.invertible.flatMap((entry): Sorted | Sorted[] => {
      const found = runs(entry) ? instancesOf(entry, context) : undefined;
      return found?.flat().map(({ text }) => ({ ...text, sort: entry.sort })) ?? entry;
    });
    return { ...theory, invertible };
  }

  /** `set q_i = q^{d_i}` gives each member its value. */
  private values(entry: TheoryText['values'][number], context: Context): TheoryText['values'] {
    const { name, value } = entry;
    const stem = /^\s*\\?(\p{L}+)_/u.exec(textOf(name))?.[1];
    if (context.scope.runs(keyOf(name)) && !context.scope.kindOf(keyOf(name)))
      throw new InputError(
        `${quote(keyOf(name))} has members; set one by its number, or all with a running subscript`,
        name,
      );
    if (stem === undefined || !context.scope.runs(stem)) return [{ name, value: writtenOut(value, context) }];
    const all: TheoryText['values'][number][] = [];
    eachInstance([name, value], { conditions: [], doubtful: [] }, context, (_, written) => {
      const [left, right] = written.map(chunksOf);
      all.push({ name: placed(joined(left), () => left, name), value: placed(joined(right), () => right, value) });
    });
    return all;
  }

  private instances(relation: Relation, context: Context): Relation[] {
    const name = relation.name ?? `r${this.stated + 1}`;
    this.stated++;
    const found = instancesOf(relation.text, context);
    // Once some relation has several instances, the others keep the numbers of their statements.
    if (found === undefined) return [this.relations.length > 0 ? { ...relation, name } : relation];
    const instances = found.flatMap((list, i) =>
      list.map(({ values, text }) => ({
        name: name + (found.length > 1 ? `.${i + 1}` : '') + (values.size > 0 ? `[${[...values.values()]}]` : ''),
        at: Object.fromEntries(values),
        text,
      })),
    );
    const isIdentity = relation.isIdentity ?? false;
    this.relations.push({
      name,
      text: relation.text,
      isIdentity,
      instances: instances.map((one) => ({ ...one, text: textOf(one.text) })),
    });
    return instances.map(({ name, text }) => ({ name, text, ...(isIdentity && { isIdentity }) }));
  }
}

/**
 * A lineage, the oldest theory first, with its ranges written out in the ordinary notation. Each theory then has the
 * short form as its `expansion`. Where nothing runs, this returns nothing.
 */
export function expandRanges<T extends TheoryText<unknown>>(
  theories: readonly T[],
  budget: Budget,
  onNote?: (note: string) => void,
): T[] | undefined {
  if (!theories.some((theory) => hasRanges(theory) || mayRun(theory))) return undefined;
  const expander = new Expander<T>(integersOf(theories), budget, onNote);
  for (const theory of theories) expander.add(theory);
  return expander.done.at(-1)?.expansion && expander.done;
}

/** Turns a question about a lineage that has been written out into the ordinary notation. */
export function questionsAbout(
  theories: readonly TheoryText<unknown>[],
): (question: Span, onNote?: (note: string) => void) => Span {
  const last = theories[theories.length - 1];
  const { integers = new Map(), tables = new Map(), counts = new Map() } = last.expansion ?? {};
  let scope: RangeScope | undefined;
  return (question, onNote) => {
    if (last.expansion === undefined && !MAY_RUN.test(textOf(question))) return question;
    scope ??= new RangeScope(
      [...theories.slice(0, -1), { ...last, variables: [], exponents: [] }],
      { values: integers, tables },
      counts,
    );
    return writtenOut(question, { scope, meter: new Meter(), onNote });
  };
}
