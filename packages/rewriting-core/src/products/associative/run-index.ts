import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';

type Direction = 1 | -1;

/** Longer readings tell little more apart, and would make long words cost quadratic time. */
const LONGEST_READING = 40;
const CLOSE = -1;
/** Brackets are read from their left, or from their right, or not entered. */
const VIEWS = [1, -1, 0] as const;

interface Node {
  readonly next: Map<number, Node>;
  /** The patterns whose readings end here, and those whose readings go on. */
  readonly here: number[];
  readonly below: number[];
}

const node = (): Node => ({ next: new Map(), here: [], below: [] });

/**
 * Discrimination trees for patterns that are read from one end, symbol by symbol, up to the first variable. Two runs
 * of factors have a common instance only if, in every view, one reading begins the other. The sharpest view answers.
 */
export class RunIndex {
  private readonly words: WordTable;
  private readonly direction: Direction;
  private readonly roots = VIEWS.map(node);

  constructor(words: WordTable, direction: Direction) {
    this.words = words;
    this.direction = direction;
  }

  add(id: number, pattern: Word): void {
    const run = this.inOrder(pattern, this.direction);
    for (const [i, view] of VIEWS.entries()) {
      let at = this.roots[i];
      for (const symbol of this.reading(run, view, true)) {
        at.below.push(id);
        const child = at.next.get(symbol) ?? node();
        at.next.set(symbol, child);
        at = child;
      }
      at.here.push(id);
    }
  }

  /** The patterns that may match at this end of the word, whose own variables count as letters. */
  matching(word: Word): number[] {
    return this.find(this.inOrder(word, this.direction), false);
  }

  /** The patterns that may unify with a run that begins at one of these factors and goes on to the end, or past it. */
  meeting(level: Word): number[] {
    const { words } = this;
    const run = this.direction > 0 ? words.prefixes(level) : words.prefixes(level).reverse();
    return run.flatMap((w, i) =>
      words.alphabet.isVariable(words.symbol(w)) ? [] : this.find(run.slice(i, i + LONGEST_READING), true),
    );
  }

  private find(run: readonly Word[], isPattern: boolean): number[] {
    const answers = VIEWS.map((view, i) => {
      let at: Node | undefined = this.roots[i];
      const lists = [at.here];
      for (const symbol of this.reading(run, view, isPattern)) {
        at = at?.next.get(symbol);
        if (at) lists.push(at.here);
      }
      if (at && isPattern) lists.push(at.below);
      return { lists, count: lists.reduce((sum, { length }) => sum + length, 0) };
    });
    const { lists, count } = answers.reduce((best, answer) => (answer.count < best.count ? answer : best));
    this.words.budget.spend(count + run.length);
    return lists.flat();
  }

  private reading(run: readonly Word[], view: Direction | 0, isPattern: boolean): number[] {
    const { words } = this;
    const symbols: number[] = [];
    const put = (symbol: number): boolean => symbols.push(symbol) < LONGEST_READING;
    const read = (w: Word): boolean => {
      const symbol = words.symbol(w);
      if ((isPattern && words.alphabet.isVariable(symbol)) || !put(symbol)) return false;
      if (view === 0 || !words.alphabet.isOperator(symbol)) return true;
      return this.inOrder(words.content(w), view).every(read) && put(CLOSE);
    };
    run.every(read);
    return symbols;
  }

  /** The prefixes that end in as many factors as one reading can reach. */
  private inOrder(word: Word, direction: Direction): Word[] {
    if (direction > 0) return this.words.prefixes(word).slice(0, LONGEST_READING);
    const run: Word[] = [];
    for (let w = word; w !== EMPTY && run.length < LONGEST_READING; w = this.words.prefix(w)) run.push(w);
    return run;
  }
}
