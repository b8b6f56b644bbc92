import { type Factor, HOLE, letter, textOf, type Values, variablesOf, type Word } from '../basic/algebra.ts';
import type { CertifiedTheory, SortsData } from '../basic/format.ts';
import { cited, reject, type Spend } from '../basic/rejection.ts';
import { Signature } from '../basic/signature.ts';

/** The sort of 1 and of the values of functionals, which is neutral in a product. */
export const SCALAR = 'scalar';

/** The arguments of an operator. */
export const argumentsOf = ({ content }: Factor): Word[] =>
  content[0]?.kind === 'slot' ? content.map((slot) => slot.content) : [content];

/** A variable that the kernel makes up carries its sort in its name, after a sign that no declared name holds. */
export const sortedVariable = (name: string, sort: string | undefined): Word => [letter('variable', `${name}:${sort}`)];

const NONE: SortsData = { names: [], unital: [], products: [], operators: [], letters: {} };

/** A signature with the sorts of its symbols and the table of products. */
export class SortedSignature extends Signature {
  readonly sorts: readonly string[];
  readonly units: readonly string[];
  readonly operators: ReadonlyMap<string, SortsData['operators'][number]>;
  private readonly letters: ReadonlyMap<string, string>;
  private readonly table: ReadonlyMap<string, string>;
  private readonly spend: Spend;

  constructor(theory: CertifiedTheory, spend: Spend) {
    super(theory, spend);
    const { names, unital, products, operators, letters } = theory.sorts ?? NONE;
    this.spend = spend;
    this.sorts = names;
    this.units = unital;
    this.operators = new Map(operators.map((operator) => [operator.name, operator]));
    this.letters = new Map(Object.entries(letters));
    this.table = new Map(products.map(({ left, right, result }) => [`${left}*${right}`, result]));
    spend(names.length ** 3);

    if (theory.product || this.indexed.size > 0) reject('sorts take only the associative product, and no indices');
    const mentioned = [
      ...unital,
      ...this.letters.values(),
      ...products.flatMap(({ left, right, result }) => [left, right, result]),
      ...operators.flatMap(({ from, to }) => (to === SCALAR && theory.arbitrary?.length ? from : [...from, to])),
    ];
    for (const sort of [...names, ...mentioned])
      if (!names.includes(sort) || sort === SCALAR || !/^[\p{L}_][\p{L}\p{M}0-9_]*$/u.test(sort))
        reject(`${cited(sort)} is not the name of a declared sort`);
    const listing = (list: readonly string[]): string => JSON.stringify(list.toSorted());
    const arity = (name: string): number => this.shapes.get(name)?.slots.length ?? 1;
    if (
      this.table.size < products.length ||
      listing([...this.letters.keys()]) !== listing([...theory.generators, ...theory.variables]) ||
      listing(operators.map(({ name }) => name)) !== listing(theory.operators) ||
      operators.some(({ name, from }) => from.length !== arity(name))
    )
      reject('a product, a letter or an operator does not have its sorts exactly once');
    for (const a of names)
      for (const b of names)
        for (const c of names)
          if (this.times(this.times(a, b), c) !== this.times(a, this.times(b, c)))
            reject(`the table is not associative at ${a}*${b}*${c}`);
    // So a word keeps its sort when a subword of a sort with a unit is struck out.
    const isUnit = (unit: string): boolean =>
      this.times(unit, unit) === unit &&
      names.every((a) => (this.times(a, unit) ?? a) === a && (this.times(unit, a) ?? a) === a);
    if (!unital.every((unit) => theory.unital && isUnit(unit))) reject('the units do not agree with the table');
  }

  /** Whether 1 is a factor of every word, so that nothing is left if it is zero. */
  oneDividesAll(): boolean {
    const [unit, ...others] = this.units;
    return others.length === 0 && this.sorts.every((sort) => this.times(unit, sort) ?? this.times(sort, unit));
  }

  /** The sort of a word, if it obeys the table. */
  sortOf(word: Word, hole?: string): string | undefined {
    this.spend(word.length);
    return word.reduce<string | undefined>((sort, x) => this.times(sort, this.sortOfFactor(x, hole)), SCALAR);
  }

  /** A scalar stands for its multiple of 1 in each sort that has a unit. */
  fits(found: string | undefined, wanted: string | undefined): boolean {
    return found !== undefined && (found === wanted || (found === SCALAR && this.units.includes(wanted ?? '')));
  }

  sortOfLetter(name: string): string | undefined {
    return this.letters.get(name) ?? name.split(':')[1];
  }

  /** Whether each value has the sort of its variable. */
  admits(values: Values): boolean {
    return [...values].every(([name, value]) => this.fits(this.sortOf(value), this.sortOfLetter(name)));
  }

  /** The one sort of the terms of a polynomial. If they are all 1, that is the only sort with a unit. */
  commonSort(words: readonly Word[]): string | undefined {
    const found = words.map((word) => this.sortOf(word));
    const neutral = words.some((word) => word.length > 0)
      ? SCALAR
      : this.units.length === 1
        ? this.units[0]
        : undefined;
    const sort = found.find((one) => one !== SCALAR) ?? neutral;
    const wrong = words.find((_, i) => !this.fits(found[i], sort));
    return wrong ? reject(`${cited(textOf(wrong))} has no sort, or not that of the other terms`) : sort;
  }

  /** Gives the variables of a word the names `tag`0, `tag`1, ... in reading order, and keeps their sorts. */
  readonly renaming = (word: Word, tag: string): Values =>
    new Map([...new Set(variablesOf(word))].map((name, i) => [name, sortedVariable(tag + i, this.sortOfLetter(name))]));

  private times(a: string | undefined, b: string | undefined): string | undefined {
    return a === SCALAR ? b : b === SCALAR ? a : a && b && this.table.get(`${a}*${b}`);
  }

  private sortOfFactor(factor: Factor, hole: string | undefined): string | undefined {
    if (factor.kind !== 'operator') return factor.name === HOLE.name ? hole : this.sortOfLetter(factor.name);
    const found = argumentsOf(factor).map((value) => this.sortOf(value, hole));
    const operator = this.operators.get(factor.name);
    return found.every((sort, i) => this.fits(sort, operator?.from[i])) ? operator?.to : undefined;
  }
}
