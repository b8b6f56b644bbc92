import { type Budget, grouped, HARD_LIMITS } from '../work/budget.ts';
import { LimitError } from '../work/errors.ts';
import type { Letter } from './coefficients.ts';

/** No alphabet has this letter. The member at it stands for its whole family. */
export const ANY_INDEX: Letter = 0;

/** The parameter of a family at one index. */
export interface Member {
  /** In the sequence in which members were met, so nothing that is shown may depend on it. */
  readonly id: number;
  readonly family: number;
  readonly index: readonly Letter[];
}

/** A product of indices has braces, and "*" unless each is one letter. */
export const subscript = (index: readonly string[]): string =>
  index.length === 1 && index[0].length === 1
    ? `_${index[0]}`
    : `_{${index.join(index.every((name) => name.length === 1) ? '' : '*')}}`;

/** The members of some families of parameters that have been met so far. */
export class Members {
  private readonly families: readonly string[];
  private readonly nameOf: (letter: Letter) => string;
  private readonly budget: Budget;
  private readonly known = new Map<string, Member>();

  constructor(families: readonly string[], nameOf: (letter: Letter) => string, budget: Budget) {
    this.families = families;
    this.nameOf = nameOf;
    this.budget = budget;
  }

  at(family: number, index: readonly Letter[]): Member {
    this.budget.spend(index.length);
    if (index.length > HARD_LIMITS.wordSize)
      throw new LimitError('size', `an index has more than ${grouped(HARD_LIMITS.wordSize)} letters`);
    const key = `${family}:${index}`;
    const member = this.known.get(key) ?? { id: this.known.size, family, index };
    this.known.set(key, member);
    return member;
  }

  name({ family, index }: Member): string {
    return this.families[family] + (index[0] === ANY_INDEX ? '' : subscript(index.map(this.nameOf)));
  }

  /** By family, then by the length of the index, then by the names of its letters. */
  readonly compare = (a: Member, b: Member): number => {
    if (a.family !== b.family || a.index.length !== b.index.length)
      return a.family - b.family || a.index.length - b.index.length;
    const at = a.index.findIndex((letter, i) => this.nameOf(letter) !== this.nameOf(b.index[i]));
    return at < 0 ? a.id - b.id : this.nameOf(a.index[at]) < this.nameOf(b.index[at]) ? -1 : 1;
  };
}
