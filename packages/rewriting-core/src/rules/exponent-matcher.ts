import { type Exponent, type ExponentValues, type Form, formAt, leastValues } from '@shirshov/scalars';
import { type Item, lift, type Power, type SchematicWord } from '../exponents/words.ts';
import type { Values } from '../products/matching.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

/** An instance of a schematic word as an ending. */
export interface ExponentMatch {
  readonly exponents: ExponentValues;
  readonly substitution: Values;
  /** The word without the ending. */
  readonly rest: Word;
}

/** Offers each match with an ending of the word, in a fixed sequence, until one is accepted. Tells whether one was. */
export type ExponentMatcher = (word: Word, accept: (match: () => ExponentMatch) => boolean) => boolean;

/** Consumes factors from the right end of a word, and passes what is left to the next step. */
type Step = (word: Word) => boolean;

/** A step, with the symbols in which a word that it accepts may end: 0 for the word 1, and `undefined` for any. */
interface Stage {
  readonly step: Step;
  readonly lasts: readonly SymbolId[] | undefined;
}

/** How many copies of a base end a word, and what stands before them. */
interface TrailingPower {
  readonly count: number;
  readonly rest: Word;
}

const union = (a: Stage['lasts'], b: Stage['lasts']): Stage['lasts'] => a && b && [...new Set([...a, ...b])];

/**
 * Matches a schematic word against suffixes, by backtracking from the right. A power takes its longest run first.
 * Runs are remembered, and a shorter one is tried only if the pattern may go on with the same symbol. So to test every
 * prefix of y·x^500 against y·x^n takes 500 steps in all.
 */
export class SuffixExponentMatcher {
  /** The symbol of the last factor of every instance, if they all agree. */
  readonly head: SymbolId | undefined;
  private readonly words: WordTable;
  private readonly least: ExponentValues;
  private readonly numbers = new Map<string, number>();
  /** The value of a variable is the factors of `end` that follow its prefix `stop`. */
  private readonly values = new Map<SymbolId, { readonly end: Word; readonly stop: Word }>();
  private readonly trailingPowers = new Map<Word, Map<Word, TrailingPower>>();
  private readonly start: Step;
  private accept: Parameters<ExponentMatcher>[1] = () => true;

  constructor(words: WordTable, pattern: SchematicWord, exponents: readonly Exponent[]) {
    this.words = words;
    this.least = leastValues(exponents);
    const finish: Step = (rest) =>
      this.accept(() => ({
        exponents: new Map(exponents.map(({ name, least }) => [name, this.numbers.get(name) ?? least])),
        substitution: new Map([...this.values.keys()].map((variable) => [variable, this.valueOf(variable) ?? EMPTY])),
        rest,
      }));
    const { step, lasts } = this.sequence(pattern, { step: finish, lasts: undefined });
    this.start = step;
    this.head = lasts?.length === 1 ? lasts[0] : undefined;
  }

  readonly match: ExponentMatcher = (word, accept) => {
    this.accept = accept;
    this.numbers.clear();
    this.values.clear();
    return this.start(word);
  };

  private valueOf(variable: SymbolId): Word | undefined {
    const value = this.values.get(variable);
    return value && this.words.appendRun(EMPTY, value.end, value.stop);
  }

  private sequence(pattern: SchematicWord, next: Stage): Stage {
    return pattern.reduce((after, item) => this.item(item, after), next);
  }

  private item(item: Item, next: Stage): Stage {
    const { words } = this;
    if (item.kind === 'power') return this.power(item, next);
    const { symbol } = item;
    if (item.kind === 'letter')
      return words.alphabet.isVariable(symbol)
        ? { step: this.variable(symbol, next), lasts: undefined }
        : { step: (w) => words.symbol(w) === symbol && next.step(words.prefix(w)), lasts: [symbol] };
    let outside = EMPTY;
    const inner = this.sequence(item.content, { step: (w) => w === EMPTY && next.step(outside), lasts: [0] }).step;
    const exponent = item.kind === 'iterate' ? item.exponent : undefined;
    const applied: Step = (word) => {
      outside = words.prefix(word);
      if (exponent === undefined) return words.symbol(word) === symbol && inner(words.content(word));
      const contents: Word[] = [];
      for (let w = word; words.symbol(w) === symbol && (w === word || words.prefix(w) === EMPTY); w = words.content(w))
        contents.push(words.content(w));
      words.budget.spend(contents.length);
      return contents.findLastIndex((content, i) => this.counted(exponent, i + 1, () => inner(content))) >= 0;
    };
    if (exponent === undefined || formAt(exponent, this.least) > 0) return { step: applied, lasts: [symbol] };
    const bare = this.sequence(item.content, next);
    return {
      step: (w) => applied(w) || this.counted(exponent, 0, () => bare.step(w)),
      lasts: union([symbol], bare.lasts),
    };
  }

  private variable(symbol: SymbolId, next: Stage): Step {
    const { words, values } = this;
    const takesAll = next.lasts?.every((last) => last === 0) === true;
    return (end) => {
      const known = values.get(symbol);
      if (known !== undefined) {
        const rest = this.without(end, known.end, known.stop);
        return rest !== undefined && next.step(rest);
      }
      let found = false;
      for (let stop = end; stop !== EMPTY && !found; words.budget.spend(1)) {
        stop = takesAll ? EMPTY : words.prefix(stop);
        values.set(symbol, { end, stop });
        found = next.step(stop);
      }
      values.delete(symbol);
      return found;
    };
  }

  private power({ base, exponent }: Power, next: Stage): Stage {
    const { words } = this;
    const mayBeAbsent = formAt(exponent, this.least) === 0;
    const own = words.alphabet.isVariable(words.symbol(base)) ? undefined : [words.symbol(base)];
    const lasts = mayBeAbsent ? union(own, next.lasts) : own;
    const copies = (word: Word, value: Word, taken: number): boolean => {
      const { count, rest } = this.trailingPower(word, value);
      if (this.counted(exponent, taken + count, () => next.step(rest))) return true;
      if (next.lasts?.includes(words.symbol(value)) === false) return false;
      const stops: Word[] = [];
      for (let w = word; stops.length < count; w = this.without(w, value) ?? EMPTY) stops.push(w);
      return stops.findLastIndex((stop, i) => this.counted(exponent, taken + i, () => next.step(stop))) >= 0;
    };
    if (words.variables(base).length === 0) return { step: (w) => copies(w, base, 0), lasts };
    // The last copy gives the variables their values.
    const others: Step = (w) =>
      copies(
        w,
        words.substitute(base, (letter) => this.valueOf(letter)),
        1,
      );
    const last = this.sequence(lift(words, base), { step: others, lasts: undefined }).step;
    return { step: (w) => last(w) || this.counted(exponent, 0, () => next.step(w)), lasts };
  }

  /** The word without a suffix that equals the factors of `end` after `stop`, if it has one. */
  private without(word: Word, end: Word, stop: Word = EMPTY): Word | undefined {
    const { words } = this;
    let w = word;
    for (let v = end; v !== stop; v = words.prefix(v), w = words.prefix(w)) {
      words.budget.spend(1);
      if (words.symbol(w) !== words.symbol(v) || words.content(w) !== words.content(v)) return undefined;
    }
    return w;
  }

  private trailingPower(word: Word, base: Word): TrailingPower {
    const known = this.trailingPowers.get(base) ?? new Map<Word, TrailingPower>();
    const passed: Word[] = [];
    let rest = word;
    let run = known.get(rest);
    while (run === undefined) {
      const shorter = this.without(rest, base);
      if (shorter === undefined) break;
      passed.push(rest);
      rest = shorter;
      run = known.get(rest);
    }
    run ??= { count: 0, rest };
    for (const w of passed.reverse()) {
      run = { count: run.count + 1, rest: run.rest };
      known.set(w, run);
    }
    if (passed.length > 0) this.trailingPowers.set(base, known);
    return run;
  }

  /** Goes on with each choice of the open exponents that gives the form this value. Its multiples are positive. */
  private counted(form: Form, count: number, next: () => boolean): boolean {
    const { numbers } = this;
    const open = form.multiples.filter(([name]) => !numbers.has(name));
    const slack = form.multiples.reduce(
      (left, [name, multiple]) => left - multiple * (numbers.get(name) ?? this.least.get(name) ?? 0),
      count - form.constant,
    );
    if (open.length === 0) return slack === 0 && next();
    const [[name, multiple]] = open;
    let found = false;
    for (let excess = Math.floor(slack / multiple); excess >= 0 && !found; excess = open.length > 1 ? excess - 1 : -1) {
      this.words.budget.spend(1);
      numbers.set(name, (this.least.get(name) ?? 0) + excess);
      found = this.counted(form, count, next);
    }
    numbers.delete(name);
    return found;
  }
}
