import { InputError, quote, type Span } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { declarations, ownDeclarations } from '../theories/declarations.ts';
import { definedName, type TheoryText } from '../theories/theory-text.ts';
import { type Integers, isNamed } from './arithmetic.ts';

/** The declared names that differ only in their numbers, such as s_1, s_2, s_3. */
export interface Family {
  /** The subscript of each member as its name has it, by its numbers joined with commas. */
  readonly members: ReadonlyMap<string, string>;
  /** The numbers that occur at each place, ascending. */
  readonly values: readonly (readonly number[])[];
}

/** Digits stand side by side. Larger numbers are kept apart, since e_{1,11} is not e_{11,1}, and m stands for a minus. */
export const subscriptOf = (numbers: readonly number[]): string =>
  numbers.map((n) => (n < 0 ? `m${-n}` : n)).join(numbers.every((n) => n >= 0 && n <= 9) ? '' : '_');

const NUMBERED = /^(\p{L}[\p{L}\p{M}]*?)(\d+|_m\d+)((?:_m?\d+)*)$/u;

function numbersOf(subscript: string, count: number): number[] | undefined {
  const parts = count > 1 && !subscript.includes('_') ? [...subscript] : subscript.split('_');
  const isPlain = parts.length === count && parts.every((part) => /^(?:0|m?[1-9]\d{0,14})$/.test(part));
  return isPlain ? parts.map((part) => Number(part.replace('m', '-'))) : undefined;
}

/** The names that the last of some theories sees, once their running names have been written out. */
export class RangeScope {
  readonly integers: Integers;
  /** Whether any other letter is a generator. */
  readonly isFree: boolean;
  /** Whether an integer, a table or a running name is declared. */
  readonly hasRanges: boolean;
  private readonly kinds = new Map<string, string>();
  private readonly subscripts = new Map<string, string[]>();
  private readonly counts: ReadonlyMap<string, number>;
  private readonly families = new Map<string, Family>();

  /** `counts` has the number of subscripts of each name that was declared with a range. */
  constructor(theories: readonly TheoryText<unknown>[], integers: Integers, counts: ReadonlyMap<string, number>) {
    this.integers = integers;
    this.counts = counts;
    this.hasRanges = counts.size + integers.values.size + integers.tables.size > 0;
    const declared = [
      ...(['indices', 'parameters', 'operators', 'generators'] as const).flatMap((kind) =>
        declarations(theories, kind),
      ),
      ...(['variables', 'exponents'] as const).flatMap((kind) => ownDeclarations(theories, kind)),
    ];
    for (const name of theories.flatMap(({ definitions }) => definitions.map(definedName)))
      this.kinds.set(nameKey(name), 'operators');
    for (const { name, kind, index, span } of declared) {
      const key = nameKey(name);
      if (isNamed(integers, key))
        throw new InputError(`${quote(name)} is declared twice; it is already an integer or a table`, span);
      this.kinds.set(key, index === undefined ? kind : 'indexed');
      const [, stem, first, more] = NUMBERED.exec(key) ?? [];
      if (stem === undefined) continue;
      if (!this.subscripts.has(stem)) this.subscripts.set(stem, []);
      this.subscripts.get(stem)?.push(first.replace('_', '') + more);
    }
    this.isFree = !declared.some(({ kind }) => kind === 'generators');
  }

  /** The statement that declares a name; or `indexed`, for one that takes an element of a semigroup. */
  kindOf(name: string): string | undefined {
    return this.kinds.get(nameKey(name));
  }

  /** Whether the name was declared with a range. */
  runs(stem: string): boolean {
    return this.counts.has(nameKey(stem));
  }

  /** How many subscripts a name takes. Where its members were listed one by one, this is only likely. */
  countOf(stem: string): number | undefined {
    const key = nameKey(stem);
    const listed = this.isFree || this.integers.tables.has(key) ? undefined : this.subscripts.get(key);
    if (this.counts.has(key) || listed === undefined) return this.counts.get(key);
    const parted = listed.find((subscript) => subscript.includes('_'));
    const isEven = listed.every(({ length }) => length === listed[0].length);
    return parted?.split('_').length ?? (isEven && !listed[0].startsWith('m') ? listed[0].length : 1);
  }

  family(stem: string, count: number, at: Span): Family {
    const key = nameKey(stem);
    const known = this.families.get(`${key} ${count}`);
    if (known !== undefined) return known;
    const members = new Map<string, string>();
    const places = Array.from({ length: count }, () => new Set<number>());
    for (const subscript of this.subscripts.get(key) ?? []) {
      const numbers = numbersOf(subscript, count) ?? [];
      if (numbers.length > 0) members.set(numbers.join(), subscript);
      for (const [i, number] of numbers.entries()) places[i].add(number);
    }
    const values = places.map((place) => [...place].sort((a, b) => a - b));
    const hasGap = count === 1 && values[0].some((n, i) => n > 9 && i > 0 && n !== values[0][i - 1] + 1);
    if (!this.runs(stem) && (hasGap || members.size === 0))
      throw new InputError(
        `it is not clear which of the names with ${quote(stem)} this stands for; declare them with a range, as in "${stem}_${count === 1 ? 'i for i' : '{ij} for i, j'} in 1..3"`,
        at,
      );
    this.families.set(`${key} ${count}`, { members, values });
    return { members, values };
  }
}
