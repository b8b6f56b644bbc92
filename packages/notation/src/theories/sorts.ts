import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey, SCALAR, suggestion } from '../spelling/names.ts';
import { type Sorted, split } from './entries.ts';
import { oneLine } from './statements.ts';
import type { TheoryText } from './theory-text.ts';

/** A colon and what it says, up to the next separator of a list. */
export const ANNOTATION = ':(?:->|[^,;:<>]){0,1000}';

const MOST_SORTS = 200;
const NAME = /^\p{L}[\p{L}\p{M}\d_]{0,99}$/u;
const ARROW = /->|→|\\to(?![a-z])/g;
const TIMES = /[×⊗*·]|\\o?times(?![a-z])|(?<=\S\s{1,20})x(?=\s{1,20}\S)/g;

/** The entries of lines that have commas between them. */
export const entriesOf = (lines: readonly Span[]): Span[] =>
  lines.flatMap((line) => split(line, /[,;]/g)).filter(({ start, end }) => start < end);

/** What follows a name when it is written out again. */
export const printedSort = ({ sort }: Sorted): string => (sort ? `: ${oneLine(textOf(sort))}` : '');

/** Names that share a range, as one entry of a list. */
export const printedWithRange = (group: readonly Sorted[]): string =>
  `${group.map((entry) => oneLine(textOf(entry)) + printedSort(entry)).join(', ')} for ${oneLine(textOf(group[0].range ?? group[0]))}`;

/** The sorts of an operator's arguments and of its value, not yet looked up. */
export function readArrow(span: Span): { readonly from: Span[]; readonly to: Span } {
  const sides = split(span, ARROW);
  if (sides.length !== 2)
    throw new InputError('expected the sorts of an operator, as in "P: R -> R" or "L: R × M -> M"', span);
  return { from: split(sides[0], TIMES), to: sides[1] };
}

function requireSortName(span: Span): string {
  const name = textOf(span).trim();
  if (!NAME.test(name))
    throw new InputError(`expected the name of a sort, such as R${name && `, but found ${quote(name)}`}`, span);
  return name;
}

export type Entry = readonly [left: string, right: string, result: string];

/** What the statements `sorts`, `products` and `arbitrary` of a lineage say. */
export class SortTable {
  readonly names: string[] = [];
  readonly arbitrary: ReadonlySet<string>;
  private readonly stated = new Map<string, { readonly entry: Entry; readonly at: Span }>();

  constructor(theories: readonly TheoryText<unknown>[]) {
    for (const { sorts = [] } of theories)
      for (const [i, span] of sorts.entries()) {
        const name = requireSortName(span);
        if (name === SCALAR) throw new InputError(`the sort ${SCALAR} is built in; leave it out`, span);
        if (sorts.slice(0, i).map(requireSortName).includes(name))
          throw new InputError(`the sort ${name} is declared twice`, span);
        if (this.names.length === MOST_SORTS) throw new InputError(`there are more than ${MOST_SORTS} sorts`, span);
        if (!this.names.some((other) => nameKey(other) === nameKey(name))) this.names.push(name);
      }
    for (const at of entriesOf(theories.flatMap(({ table = [] }) => table))) this.add(at);
    this.arbitrary = new Set(theories.flatMap(({ arbitrary = [] }) => arbitrary).map((span) => this.sort(span)));
    this.requireAssociative();
  }

  get entries(): Entry[] {
    return [...this.stated.values()].map(({ entry }) => entry);
  }

  /** The declared sort of this name. */
  sort(span: Span): string {
    const name = requireSortName(span);
    const known = this.names.find((other) => nameKey(other) === nameKey(name));
    if (known !== undefined) return known;
    if (name === SCALAR)
      throw new InputError(
        `only the value of an operator can have the sort ${SCALAR}; a letter for a scalar is listed under "parameters"`,
        span,
      );
    const cure = `declare it with "sorts ${[...this.names, name].join(', ')}"`;
    throw new InputError(`the sort ${name} is not declared; ${cure}${suggestion(name, [...this.names, SCALAR])}`, span);
  }

  /** The sorts S with S*S = S. Their 1 is the empty word, so it must leave the sort of its neighbour as it is. */
  withUnit(): Set<string> {
    const unital = new Set(this.names.filter((sort) => this.product(sort, sort) === sort));
    for (const { entry, at } of this.stated.values()) {
      const [left, right, result] = entry;
      const [one, other] = unital.has(right) && result !== left ? [right, left] : [left, right];
      if (unital.has(one) && result !== other)
        throw new InputError(
          `the sort ${one} has a unit, and its product with a word of sort ${other} would have the sort ${result}, which that word has not; write "nonunital", or map ${other} into ${result} by an operator`,
          at,
        );
    }
    return unital;
  }

  private product(left: string | undefined, right: string | undefined): string | undefined {
    return this.stated.get(`${left}*${right}`)?.entry[2];
  }

  private add(at: Span): void {
    const sides = split(at, /=|->|→/g);
    const factors = split(sides[0], TIMES);
    if (sides.length !== 2 || factors.length !== 2)
      throw new InputError('expected a product of two sorts and its sort, as in "R*M = M"', at);
    const [left, right, result] = [...factors, sides[1]].map((span) => this.sort(span));
    const known = this.product(left, right) ?? result;
    if (known !== result) throw new InputError(`${left}*${right} has the sort ${known} already; keep one entry`, at);
    this.stated.set(`${left}*${right}`, { entry: [left, right, result], at });
  }

  private requireAssociative(): void {
    for (const { entry, at } of this.stated.values())
      for (const other of this.names) {
        this.requireAlike(entry[0], entry[1], other, at);
        this.requireAlike(other, entry[0], entry[1], at);
      }
  }

  private requireAlike(a: string, b: string, c: string, at: Span): void {
    const [ab, bc] = [this.product(a, b), this.product(b, c)];
    const [left, right] = [this.product(ab, c), this.product(a, bc)];
    if (left === right) return;
    const says = (sort?: string): string => (sort ? `has the sort ${sort}` : 'does not exist');
    const inner = left ? `${b}*${c}` : `${a}*${b}`;
    const outer = left ? bc && `${a}*${bc} = ${left}` : ab && `${ab}*${c} = ${right}`;
    const cure = left && right ? 'change an entry so that they agree' : `add ${outer ?? `an entry for ${inner}`}`;
    throw new InputError(
      `the table of products is not associative: (${a}*${b})*${c} ${says(left)}, but ${a}*(${b}*${c}) ${says(right)}; ${cure}`,
      at,
    );
  }
}
