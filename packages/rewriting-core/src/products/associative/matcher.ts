import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';

/** Consumes factors from the right end of a word, and passes what is left to the next step. */
type Step = (word: Word) => boolean;

/** Multiplies a word on the right by an instance of a pattern. */
export type Builder = (target: Word) => Word;

const always = (): boolean => true;

/**
 * A pattern compiled for matching modulo associativity against the suffixes of a word.
 * Variables are non-empty and take their shortest value first. A value is kept as a run of factors, not interned.
 */
export class Matcher {
  readonly variables: readonly SymbolId[];
  /** After a match: the part of the word to the left of it. */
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
    this.start = this.stages(pattern, false, new Set(), []).reduceRight((next, stage) => stage(next), finish);
  }

  /** Finds the first match. */
  matches(word: Word): boolean {
    this.accept = always;
    return this.start(word);
  }

  /** The substitution and the rest of each match. */
  allMatches(word: Word): { readonly substitution: Map<SymbolId, Word>; readonly rest: Word }[] {
    const found: { substitution: Map<SymbolId, Word>; rest: Word }[] = [];
    this.accept = () => {
      const values = this.variables.map(
        (v, i) => [v, this.words.appendRun(EMPTY, this.ends[i], this.stops[i])] as const,
      );
      found.push({ substitution: new Map(values), rest: this.rest });
      return false;
    };
    this.start(word);
    return found;
  }

  /** The builder of a pattern in this matcher's variables. It reads the latest match. */
  builder(pattern: Word): Builder {
    const { words, ends, stops } = this;
    const parts = words.prefixes(pattern).map((w): Builder => {
      const [symbol, content] = [words.symbol(w), words.content(w)];
      const i = this.variables.indexOf(symbol);
      if (i >= 0) return (target) => words.appendRun(target, ends[i], stops[i]);
      if (words.variables(content).length === 0) return (target) => words.append(target, symbol, content);
      const inner = this.builder(content);
      return (target) => words.append(target, symbol, inner(EMPTY));
    });
    if (parts.length === 1) return parts[0];
    return (target) => {
      let word = target;
      for (const part of parts) word = part(word);
      return word;
    };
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
      for (let v = ends[i]; v !== stops[i]; v = words.prefix(v), w = words.prefix(w))
        if (words.symbol(w) !== words.symbol(v) || words.content(w) !== words.content(v)) return false;
      return next(w);
    };
  }
}
