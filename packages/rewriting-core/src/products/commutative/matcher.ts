import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { SuffixMatcher } from '../associative/matcher.ts';
import { builderOf } from '../builder.ts';
import type { Builder, Matcher } from '../matching.ts';
import { endsInVariable } from '../renaming.ts';
import { beforePower, endAlike, quotient, someDivisor } from './multisets.ts';

/** Takes factors out of a word, and passes what is left to the next step. */
type Step = (word: Word) => boolean;
type Stage = (next: Step) => Step;

const always = (): boolean => true;

/** A pattern compiled for matching modulo associativity and commutativity. Variables are non-empty, and may recur. */
export class MultisetMatcher implements Matcher {
  rest: Word = EMPTY;
  private readonly words: WordTable;
  private readonly variables: readonly SymbolId[];
  private readonly values: Word[];
  private subject: Word = EMPTY;
  private accept: () => boolean = always;
  private readonly start: Step;

  constructor(words: WordTable, pattern: Word) {
    this.words = words;
    this.variables = [...new Set(words.variables(pattern))];
    this.values = this.variables.map(() => EMPTY);
    const finish: Step = (rest) => {
      this.rest = rest;
      return (pattern === EMPTY || this.tookLast()) && this.accept();
    };
    this.start = this.stages(pattern, false, new Set()).reduceRight((next, stage) => stage(next), finish);
  }

  matches(word: Word): boolean {
    this.accept = always;
    this.subject = word;
    return this.start(word);
  }

  allMatches(word: Word): ReturnType<Matcher['allMatches']> {
    const found: ReturnType<Matcher['allMatches']> = [];
    this.accept = () => {
      const substitution = new Map(this.variables.map((v, i) => [v, this.values[i]]));
      const ending = quotient(this.words, word, this.rest) as Word;
      this.words.budget.requireTerms(found.push({ substitution, ending }));
      return false;
    };
    this.subject = word;
    this.start(word);
    return found;
  }

  builder(pattern: Word): Builder {
    const { words, values } = this;
    return builderOf(words, pattern, (symbol) => {
      const i = this.variables.indexOf(symbol);
      return i < 0 ? undefined : (target) => words.appendRun(target, values[i], EMPTY);
    });
  }

  /** Whether the rest has fewer copies of the subject's last factor. */
  private tookLast(): boolean {
    const { words, subject } = this;
    for (let w = subject, r = this.rest; endAlike(words, w, subject) && w !== EMPTY; w = words.prefix(w)) {
      if (!endAlike(words, r, subject)) return true;
      r = words.prefix(r);
    }
    return false;
  }

  /** The factors without variables go first, then the other brackets, and the variables share out what is left. */
  private stages(pattern: Word, whole: boolean, bound: Set<SymbolId>): Stage[] {
    const { words } = this;
    const factors = words.factors(pattern);
    const ground = words.product(factors.filter((factor) => words.variables(factor).length === 0));
    const stages = ground === EMPTY ? [] : [this.divide(() => ground)];
    const exponents = new Map<SymbolId, number>();
    for (const factor of factors.reverse()) {
      const symbol = words.symbol(factor);
      if (endsInVariable(words, factor)) exponents.set(symbol, (exponents.get(symbol) ?? 0) + 1);
      else if (words.variables(factor).length > 0) stages.push(...this.bracket(factor, bound));
    }
    const free = [...exponents].filter(([variable]) => !bound.has(variable)).sort((a, b) => b[1] - a[1]);
    for (const [variable, exponent] of exponents) {
      const i = this.variables.indexOf(variable);
      if (bound.has(variable))
        stages.push(this.divide(() => words.product(new Array<Word>(exponent).fill(this.values[i]))));
    }
    for (const [n, [variable, exponent]] of free.entries()) {
      const i = this.variables.indexOf(variable);
      stages.push(whole && exponent === 1 && n === free.length - 1 ? this.bindAll(i) : this.bind(i, exponent));
      bound.add(variable);
    }
    return stages;
  }

  private bracket(factor: Word, bound: Set<SymbolId>): Stage[] {
    const { words } = this;
    const [symbol, content] = [words.symbol(factor), words.content(factor)];
    let [level, taken] = [EMPTY, EMPTY];
    const enter: Stage = (next) => (word) => {
      level = word;
      for (taken = word; taken !== EMPTY; taken = beforePower(words, taken)) {
        if (words.symbol(taken) === symbol && next(words.content(taken))) return true;
        words.budget.spend(1);
      }
      return false;
    };
    const leave: Stage = (next) => (w) => w === EMPTY && next(words.appendRun(words.prefix(taken), level, taken));
    const isIndex = words.alphabet.isIndexSlot(symbol) && words.prefix(content) !== EMPTY;
    return [enter, ...(isIndex ? [this.indexProduct(content, bound)] : this.stages(content, true, bound)), leave];
  }

  /** The letters of an index do not commute. */
  private indexProduct(pattern: Word, bound: Set<SymbolId>): Stage {
    const matcher = new SuffixMatcher(this.words, pattern);
    const known = new Set(bound);
    for (const variable of this.words.variables(pattern)) bound.add(variable);
    return (next) => (index) =>
      matcher.allMatches(index).some(({ substitution, ending }) => {
        for (const [variable, value] of substitution) {
          const i = this.variables.indexOf(variable);
          if (known.has(variable) && this.values[i] !== value) return false;
          this.values[i] = value;
        }
        return ending === index && next(EMPTY);
      });
  }

  private divide(divisor: () => Word): Stage {
    return (next) => (word) => {
      const rest = quotient(this.words, word, divisor());
      return rest !== undefined && next(rest);
    };
  }

  private bindAll(i: number): Stage {
    return (next) => (word) => {
      this.values[i] = word;
      return word !== EMPTY && next(EMPTY);
    };
  }

  private bind(i: number, exponent: number): Stage {
    return (next) => {
      const accept = (value: Word, rest: Word): boolean => {
        this.values[i] = value;
        return next(rest);
      };
      return (word) => someDivisor(this.words, word, exponent, accept);
    };
  }
}
