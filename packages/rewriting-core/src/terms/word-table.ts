import { Budget, grouped, HARD_LIMITS, LimitError, tooDeep, tooLong } from '@shirshov/scalars';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { Alphabet, type SymbolId } from './alphabet.ts';
import { isCommutative, type Signature } from './signature.ts';

/** A bracketed word: an index into its `WordTable`. Equal words are equal numbers. */
export type Word = number;

/** The word 1. It is also the content of a letter. */
export const EMPTY: Word = 0;

const SHORT_WALK = 256;
/** To pass a factor is far cheaper than to build one. */
const FACTORS_IN_A_STEP = 4;
/** With what the other tables of a computation typically hold about it. */
const BYTES_IN_A_WORD = 100;
const SYMBOL_BITS = 20;
const SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

/** A factor as one number, for the edges of a trie. */
export const factorKey = (symbol: SymbolId, content: Word): number => content * HARD_LIMITS.symbols + symbol;

/** A copy of `array` that has room for the index. */
export function grown(array: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(2 * array.length, 2 * index, 64));
  larger.set(array);
  return larger;
}

/**
 * Scatters the symbol and the older part, but only adds the newer part. Words that are built alike from neighbouring
 * words so get neighbouring buckets, which spares most cache misses.
 */
function hash(prefix: Word, symbol: SymbolId, content: Word): number {
  const older = prefix < content ? ~prefix : content;
  const h = Math.imul(older, 0x9e3779b1) + Math.imul(symbol, 0xc2b2ae3d);
  const mixed = Math.imul(h ^ (h >>> 15), 0x2c1b3c6d);
  return ((mixed ^ (mixed >>> 13)) + (prefix < content ? content : prefix)) | 0;
}

const WORD_MASK = HARD_LIMITS.words - 1;

/** One of the six bits above a word's number. A bucket holds those of its chain, so most new words skip the chain. */
const tagOf = (prefix: Word, symbol: SymbolId, content: Word): number =>
  HARD_LIMITS.words << ((Math.imul(Math.imul(prefix, 0x85ebca77) + content + (symbol << 20), 0x9e3779b1) >>> 16) % 6);

/**
 * The free operated monoid on a signature, with its words interned.
 * A non-empty word is a triple: all factors but the last, the last factor's symbol, and that factor's content.
 */
export class WordTable implements Monoid<Word> {
  readonly empty: Word = EMPTY;
  readonly signature: Signature;
  readonly alphabet: Alphabet;
  readonly budget: Budget;
  /** Four numbers a word: prefix, symbol with depth, content, size. */
  private cells = new Int32Array(4 * 1024);
  /** The latest word of each bucket, with the tags; `chains` leads on to the earlier ones. */
  private buckets = new Int32Array(2048);
  private chains = new Int32Array(2048);
  private count = 1;
  /** Scratch space for `withRun`. */
  private readonly run: Word[] = [];
  /** Whether factors commute. They are then kept in ascending order, so that each word still has one form. */
  private readonly sorted: boolean;

  constructor(signature: Signature, budget: Budget = new Budget()) {
    this.signature = signature;
    this.alphabet = new Alphabet(signature);
    this.budget = budget;
    this.sorted = isCommutative(signature);
  }

  /** @internal Pays for a loop of this length. A short one is covered by what its caller spends. */
  walked(length: number): void {
    if (length > SHORT_WALK) this.budget.spend(Math.ceil(length / FACTORS_IN_A_STEP));
  }

  /** The word without its last factor. */
  prefix(word: Word): Word {
    return this.cells[4 * word];
  }

  /** The letter or operator of the last factor. */
  symbol(word: Word): SymbolId {
    return this.cells[4 * word + 1] & SYMBOL_MASK;
  }

  /** What the last factor's bracket holds. */
  content(word: Word): Word {
    return this.cells[4 * word + 2];
  }

  /** The number of letters and of applications of operators. Products and indices count nothing. */
  size(word: Word): number {
    return this.cells[4 * word + 3];
  }

  /** The deepest nesting of brackets. */
  depth(word: Word): number {
    return this.cells[4 * word + 1] >>> SYMBOL_BITS;
  }

  /** The number of top-level factors. */
  breadth(word: Word): number {
    let breadth = 0;
    for (let w = word; w !== EMPTY; w = this.prefix(w)) breadth++;
    this.walked(breadth);
    return breadth;
  }

  /** `prefix` times the factor `symbol(content)`, or times the letter `symbol`. */
  append(prefix: Word, symbol: SymbolId, content: Word = EMPTY): Word {
    return this.sorted ? this.sortedIn(prefix, symbol, content) : this.interned(prefix, symbol, content);
  }

  /** The letters of an index never commute, and slots are sorted as they stand. */
  private sortedIn(word: Word, symbol: SymbolId, content: Word): Word {
    if (this.alphabet.isIndex(symbol)) return this.interned(word, symbol, content);
    const { run } = this;
    let length = 0;
    let rest = word;
    for (; rest !== EMPTY && this.compareLast(rest, symbol, content) > 0; rest = this.prefix(rest))
      run[length++] = rest;
    return this.withRun(this.interned(rest, symbol, content), length);
  }

  /** The product of a sorted word and a run of another, in one pass from their ends. */
  private merged(target: Word, word: Word, stop: Word): Word {
    const { run } = this;
    let length = 0;
    let rest = target;
    for (let w = word; w !== stop; w = this.prefix(w)) {
      for (; rest !== EMPTY && this.compareLast(rest, this.symbol(w), this.content(w)) > 0; rest = this.prefix(rest))
        run[length++] = rest;
      run[length++] = w;
    }
    return this.withRun(rest, length);
  }

  /** `target`, followed by the last factors of the first `length` words in `run`, backwards. */
  private withRun(target: Word, length: number): Word {
    const { run } = this;
    this.budget.spend(length);
    let result = target;
    for (let i = length - 1; i >= 0; i--) result = this.interned(result, this.symbol(run[i]), this.content(run[i]));
    return result;
  }

  /** @internal The last factor of a word against another factor: by symbol, then by the size of the content, then from its end. */
  compareLast(word: Word, symbol: SymbolId, content: Word): number {
    let a = this.content(word);
    let b = content;
    let sign = this.alphabet.compare(this.symbol(word), symbol) || this.size(a) - this.size(b);
    for (; sign === 0 && a !== b; a = this.prefix(a), b = this.prefix(b))
      sign = a === EMPTY ? -1 : b === EMPTY ? 1 : this.compareLast(a, this.symbol(b), this.content(b));
    return sign;
  }

  private interned(prefix: Word, symbol: SymbolId, content: Word): Word {
    const { cells, buckets } = this;
    const head = buckets[hash(prefix, symbol, content) & (buckets.length - 1)];
    if (head & tagOf(prefix, symbol, content))
      for (let word = head & WORD_MASK; word !== EMPTY; word = this.chains[word]) {
        const at = 4 * word;
        if (cells[at] === prefix && cells[at + 2] === content && (cells[at + 1] & SYMBOL_MASK) === symbol) return word;
      }
    return this.insert(prefix, symbol, content);
  }

  letter(name: string): Word {
    return this.append(EMPTY, this.alphabet.letter(name));
  }

  bracket(operator: SymbolId, content: Word): Word {
    return this.append(EMPTY, operator, content);
  }

  readonly concat = (left: Word, right: Word): Word => this.appendRun(left, right, EMPTY);

  /** `target` times the factors of `word` that follow its prefix `stop`. */
  appendRun(target: Word, word: Word, stop: Word): Word {
    if (target === stop) return word;
    if (word === stop) return target;
    if (this.prefix(word) === stop) return this.append(target, this.symbol(word), this.content(word));
    if (this.sorted && !this.alphabet.isIndex(this.symbol(word))) return this.merged(target, word, stop);
    const { run } = this;
    let length = 0;
    for (let w = word; w !== stop; w = this.prefix(w)) run[length++] = w;
    return this.withRun(target, length);
  }

  /** The non-empty prefixes, shortest first. The i-th ends in the i-th factor, so this lists factors without interning. */
  prefixes(word: Word): Word[] {
    const prefixes: Word[] = [];
    for (let w = word; w !== EMPTY; w = this.prefix(w)) prefixes.push(w);
    this.walked(prefixes.length);
    return prefixes.reverse();
  }

  /** The top-level factors, each as a word of breadth 1. */
  factors(word: Word): Word[] {
    return this.prefixes(word).map((w) => this.append(EMPTY, this.symbol(w), this.content(w)));
  }

  product(words: readonly Word[]): Word {
    return words.reduce(this.concat, EMPTY);
  }

  /** Every occurrence of a letter or an operator, in reading order. */
  symbols(word: Word, into: SymbolId[] = []): SymbolId[] {
    for (const w of this.prefixes(word)) {
      into.push(this.symbol(w));
      if (this.content(w) !== EMPTY) this.symbols(this.content(w), into);
    }
    return into;
  }

  /** Every occurrence of a variable, in reading order. */
  variables(word: Word): SymbolId[] {
    return this.variablesFromEnd(word, []).reverse();
  }

  private variablesFromEnd(word: Word, into: SymbolId[]): SymbolId[] {
    let breadth = 0;
    for (let w = word; w !== EMPTY; w = this.prefix(w), breadth++) {
      if (this.content(w) !== EMPTY) this.variablesFromEnd(this.content(w), into);
      if (this.alphabet.isVariable(this.symbol(w))) into.push(this.symbol(w));
    }
    this.walked(breadth);
    return into;
  }

  /** Replaces the letters for which `valueFor` gives a word. */
  substitute(word: Word, valueFor: (letter: SymbolId) => Word | undefined): Word {
    if (word === EMPTY) return EMPTY;
    const prefixes = this.prefixes(word);
    let result = EMPTY;
    for (let i = 0; i < prefixes.length; i++) {
      const symbol = this.symbol(prefixes[i]);
      const value = this.alphabet.isOperator(symbol) ? undefined : valueFor(symbol);
      if (value !== undefined) result = this.appendRun(result, value, EMPTY);
      else result = this.append(result, symbol, this.substitute(this.content(prefixes[i]), valueFor));
    }
    return result;
  }

  private insert(prefix: Word, symbol: SymbolId, content: Word): Word {
    const size = this.size(prefix) + this.size(content) + this.alphabet.size(symbol);
    const depth = Math.max(this.depth(prefix), this.alphabet.isOperator(symbol) ? this.depth(content) + 1 : 0);
    if (depth > HARD_LIMITS.nesting) throw tooDeep();
    if (size > HARD_LIMITS.wordSize) throw tooLong();
    if (this.count >= HARD_LIMITS.words)
      throw new LimitError('memory', `the computation needs more than ${grouped(HARD_LIMITS.words)} different words`);
    const word = this.count;
    if (4 * word >= this.cells.length) {
      this.budget.requireBytes(BYTES_IN_A_WORD * word);
      this.cells = grown(this.cells, 4 * word);
    }
    this.cells[4 * word] = prefix;
    this.cells[4 * word + 1] = symbol | (depth << SYMBOL_BITS);
    this.cells[4 * word + 2] = content;
    this.cells[4 * word + 3] = size;
    this.link(word, prefix, symbol, content);
    if (++this.count === this.buckets.length) this.rehash();
    return word;
  }

  private link(word: Word, prefix: Word, symbol: SymbolId, content: Word): void {
    const { buckets } = this;
    const at = hash(prefix, symbol, content) & (buckets.length - 1);
    this.chains[word] = buckets[at] & WORD_MASK;
    buckets[at] = (buckets[at] & ~WORD_MASK) | tagOf(prefix, symbol, content) | word;
  }

  private rehash(): void {
    const length = Math.min(4 * this.buckets.length, HARD_LIMITS.words);
    this.buckets = new Int32Array(length);
    this.chains = new Int32Array(length);
    for (let word = 1; word < this.count; word++)
      this.link(word, this.prefix(word), this.symbol(word), this.content(word));
  }
}
