import { cartesianProduct } from '@shirshov/scalars';
import type { System } from '../../system/system.ts';
import { applied, arityOf } from '../../terms/arguments.ts';
import { isAssociative } from '../../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { type Multidegree, type Multigrading, plus, type Region } from './region.ts';
import { type Task, taskAt } from './task.ts';

/** Some words of one multidegree. */
export interface Component {
  readonly degree: Multidegree;
  readonly words: readonly Word[];
}

/** Each way to take one word of each component. */
export const choices = (parts: readonly Component[]): Iterable<Word[]> =>
  cartesianProduct(parts.map(({ words }) => words));

export const irreducibleIn = <K>(lower: System<K>, { factors, products }: Task<K>): Word[] =>
  [...new Set([...factors, ...products])].filter((word) => lower.isIrreducible(word));

/** Lists the normal words by multidegree, and builds longer words and the values of variables from them. */
export class NormalWords {
  /** By total degree. */
  readonly normal: Component[][] = [];
  /** By total degree: the normal words that are one factor. */
  private readonly factors: Component[][] = [[]];
  private readonly words: WordTable;
  private readonly grading: Multigrading;
  private readonly region: Region;

  constructor(words: WordTable, grading: Multigrading, region: Region) {
    this.words = words;
    this.grading = grading;
    this.region = region;
  }

  /** Records the normal words of the next total degree. */
  list(normal: readonly Component[]): void {
    const { words } = this;
    const isFactor = (word: Word): boolean => word !== EMPTY && words.prefix(word) === EMPTY;
    const single = normal.map((part) => ({ ...part, words: part.words.filter(isFactor) }));
    this.factors[this.normal.length] = single.filter((part) => part.words.length > 0);
    this.normal.push(normal.filter((part) => part.words.length > 0));
  }

  /** The words of this total degree whose parts are normal. */
  candidates<K>(total: number): Map<string, Task<K>> {
    const { grading, normal, words } = this;
    const tasks = new Map<string, Task<K>>();
    const offer = (list: Word[], word: Word): void => {
      words.budget.spend(1);
      words.budget.requireTerms(list.push(word));
    };
    const copies = (count: number): Component[][][] => new Array(count).fill(normal);
    const zero = grading.of(EMPTY);
    if (total === 0 && words.signature.unital) taskAt(tasks, zero).products.push(EMPTY);
    for (const letter of grading.letters)
      for (const [degree] of this.sums(grading.ofSymbols([letter]), [], 0, total))
        offer(taskAt(tasks, degree).factors, words.append(EMPTY, letter));
    for (const operator of words.alphabet.operations)
      for (const [degree, parts] of this.sums(
        grading.ofSymbols([operator]),
        copies(arityOf(words, operator)),
        0,
        total,
      )) {
        const { factors } = taskAt(tasks, degree);
        for (const values of choices(parts)) offer(factors, applied(words, operator, values));
      }
    if (isAssociative(words.signature))
      for (const [degree, parts] of this.sums(zero, [normal, this.factors], 1, total)) {
        const { products } = taskAt(tasks, degree);
        for (const [a, b] of choices(parts)) offer(products, words.concat(a, b));
      }
    return tasks;
  }

  /** The ways to put normal words for some variables, beside symbols of the degree `start`, and reach `total`. */
  values<K>(
    lower: System<K>,
    start: Multidegree,
    variables: number,
    total: number,
  ): Iterable<[Multidegree, Component[]]> {
    const { normal } = this;
    while (variables > 0 && normal.length <= total - start[0] - (variables - 1)) {
      const tasks = [...this.candidates<K>(normal.length).values()];
      this.list(tasks.map((task) => ({ degree: task.degree, words: irreducibleIn(lower, task) })));
    }
    return this.sums(start, new Array(variables).fill(normal), 1, total);
  }

  /** Each way to add one component of each list, of total degree `least` or more, to `start` and reach `total`. */
  private *sums(
    start: Multidegree,
    lists: readonly (readonly Component[][])[],
    least: number,
    total: number,
  ): Generator<[Multidegree, Component[]]> {
    this.words.budget.spend(start.length);
    if (start[0] > total || !this.region.holds(start)) return;
    const [first, ...others] = lists;
    const left = total - start[0];
    if (first === undefined && left === 0) yield [start, []];
    for (let n = others.length === 0 ? Math.max(left, least) : least; first && n <= left; n++)
      for (const part of first[n] ?? [])
        for (const [degree, rest] of this.sums(plus(start, part.degree), others, least, total))
          yield [degree, [part, ...rest]];
  }
}
