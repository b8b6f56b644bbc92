import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { builderOf } from '../builder.ts';
import type { Builder, Matcher } from '../matching.ts';

/** Consumes factors from the right end of a word, and passes what is left to the next step. */
type Step = (word: Word) => boolean;

/** A long pattern pays for its steps in lots of this many, and a short one not at all. */
const STEPS_IN_A_LOT = 64;

const always = (): boolean => true;

/**
 * A pattern compiled for matching modulo associativity against the suffixes of a word.
 * Variables are non-empty and take their shortest value first. A value is kept as a run of factors, not interned.
 */
export class SuffixMatcher implements Matcher {
  private readonly variables: readonly SymbolId[];
  rest: Word = EMPTY;
  private readonly words: WordTable;
  /** The value of variable i is the factors of `ends[i]` that follow its prefix `stops[i]`. */
  private readonly ends: Word[];
  private readonly stops: Word[];
  private accept: () => boolean = always;
  private readonly start: Step;

  constructor(words: WordTable, pattern: Word) {
    this.words = words;
    this.variables = [...new Set(words.variables(pattern))];
    this.ends = this.variables.map(() => EMPTY);
    this.stops = this.variables.map(() => EMPTY);
    const finish: Step = (rest) => {
      this.rest = rest;
      return this.accept();
    };
    const paying =
      (next: Step): Step =>
      (w) => {
        words.budget.spend(STEPS_IN_A_LOT);
        return next(w);
      };
    this.start = this.stages(pattern, false, new Set(), []).reduceRight(
      (next, stage, i) => stage((i + 1) % STEPS_IN_A_LOT === 0 ? paying(next) : next),
      finish,
    );
  }

  matches(word: Word): boolean {
    this.accept = always;
    return this.start(word);
  }

  allMatches(word: Word): ReturnType<Matcher['allMatches']> {
    const found: ReturnType<Matcher['allMatches']> = [];
    this.accept = () => {
      const values = this.variables.map(
        (v, i) => [v, this.words.appendRun(EMPTY, this.ends[i], this.stops[i])] as const,
      );
      found.push({ substitution: new Map(values), ending: this.words.appendRun(EMPTY, word, this.rest) });
      return false;
    };
    this.start(word);
    return found;
  }

  builder(pattern: Word): Builder {
    const { words, ends, stops } = this;
    return builderOf(words, pattern, (symbol) => {
      const i = this.variables.indexOf(symbol);
      return i < 0 ? undefined : (target) => words.appendRun(target, ends[i], stops[i]);
    });
  }

  /** The steps in the order in which they run, each still waiting for the one after it. */
  private stages(pattern: Word, whole: boolean, bound: Set<number>, into: ((next: Step) => Step)[]): typeof into {
    const { words } = this;
    for (let p = pattern; p !== EMPTY; p = words.prefix(p)) {
      const [symbol, content] = [words.symbol(p), words.content(p)];
      const i = this.variables.indexOf(symbol);
      if (i >= 0) {
        const takesAll = whole && words.prefix(p) === EMPTY;
        into.push(bound.has(i) ? this.repeat(i) : takesAll ? this.bindAll(i) : this.bind(i));
        bound.add(i);
      } else if (words.variables(content).length === 0) {
        into.push((next) => (w) => words.symbol(w) === symbol && words.content(w) === content && next(words.prefix(w)));
      } else {
        let outside = EMPTY;
        into.push((next) => (w) => {
          if (words.symbol(w) !== symbol) return false;
          outside = words.prefix(w);
          return next(words.content(w));
        });
        this.stages(content, true, bound, into);
        into.push((next) => (w) => w === EMPTY && next(outside));
      }
    }
    return into;
  }

  private bindAll(i: number): (next: Step) => Step {
    return (next) => (w) => {
      this.ends[i] = w;
      this.stops[i] = EMPTY;
      return w !== EMPTY && next(EMPTY);
    };
  }

  private bind(i: number): (next: Step) => Step {
    const { words, ends, stops } = this;
    return (next) => (w) => {
      ends[i] = w;
      for (let stop = w; stop !== EMPTY; words.budget.spend(1)) {
        stop = words.prefix(stop);
        stops[i] = stop;
        if (next(stop)) return true;
      }
      return false;
    };
  }

  private repeat(i: number): (next: Step) => Step {
    const { words, ends, stops } = this;
    return (next) => (word) => {
      let w = word;
      for (let v = ends[i]; v !== stops[i]; v = words.prefix(v), w = words.prefix(w)) {
        words.budget.spend(1);
        if (words.symbol(w) !== words.symbol(v) || words.content(w) !== words.content(v)) return false;
      }
      return next(w);
    };
  }
}
