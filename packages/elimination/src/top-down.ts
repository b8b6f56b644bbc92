import type { Paced } from '@shirshov/scalars';
import { Codes } from './codes.ts';
import { ColumnHeap } from './column-heap.ts';
import { Columns, MAX_LETTERS, NO_COLUMN } from './columns.ts';
import { resized } from './edges.ts';
import { IntList } from './int-list.ts';
import type { Ambiguity } from './overlaps.ts';
import { EMPTY_WORD } from './plain-words.ts';
import { type Row, termCount } from './rows.ts';
import type { RunningSum } from './running-sums.ts';
import { NO_RULE, type WordRewriter } from './word-rewriter.ts';
import type { Rule, Workspace } from './workspace.ts';

/** The cells of a column: a rule that applies, where its leading word ends, the column's image, and its mark. */
const [RULE, END, IMAGE, MARK, CELLS] = [0, 1, 2, 3, 4];
const NO_LETTERS = new Uint16Array(0);
const NO_IMAGE = -1;
/** Marks. A column is `LISTED` once it is in the support, unless it is `QUEUED` for a step. */
const [ABSENT, LISTED, QUEUED] = [0, 1, 2];

/** Between reductions, what is known of the columns is dropped beyond this size. */
const AMPLE_BYTES = 6e7;
const MAX_BYTES = 6e8;
const SUM_BYTES = 64;
/** The work of a step, and of entering a word, beside that for each term and each letter. */
const STEP_COST = 8;
const WORD_COST = 8;
const LOOK_UP_COST = 3;
const WORK_BETWEEN_CHARGES = 20_000;

/**
 * Reduces a few polynomials at a time, greatest word first, by multiples a (lead - tail) b of the rules themselves. So it
 * meets only words whose coefficients have not cancelled, and stores no normal form. The columns of each multiple are
 * kept for the next polynomials, as F4 keeps the rows of its matrix.
 *
 * The heap need not follow the monomial order: a column that comes back is queued again, which costs only time.
 */
export class TopDownReducer {
  /** All the work so far. */
  work = 0;
  /** The part of it that does not go into finding columns, and so does not lessen as they become known. */
  recurring = 0;
  private readonly space: Workspace;
  private readonly sums: readonly RunningSum[];
  private sum: RunningSum;
  private overflowed = false;
  private readonly support: IntList;
  private readonly columns: Columns;
  private readonly codes: Codes;
  private readonly heap: ColumnHeap;
  private rules: readonly Rule[] = [];
  private rewriter: WordRewriter;
  /** The image of an irreducible column is its plain word. That of another is where its multiple starts in `targets`. */
  private cells: Int32Array = new Int32Array(CELLS * 256);
  private readonly targets = new IntList();
  private readonly left = new IntList();
  private readonly leftWords = new IntList();
  private limit = 0;
  private charged = 0;

  constructor(space: Workspace, rewriter: WordRewriter, sums: readonly RunningSum[], support: IntList) {
    this.space = space;
    this.sums = sums;
    this.sum = sums[0];
    this.support = support;
    this.codes = new Codes(space.words, space.generators);
    this.columns = new Columns(this.codes, space.order);
    this.heap = new ColumnHeap(this.columns);
    this.rewriter = rewriter;
  }

  /** The tails may be reducible. */
  update(rewriter: WordRewriter): void {
    this.rules = rewriter.rules;
    this.rewriter = rewriter;
    this.forget();
  }

  forget(): void {
    this.dropColumns();
    this.use(this.sums[0]);
  }

  /** The normal form of a row. Nothing if it takes more than `most` work, or too much memory. */
  *reduce(row: Row, most: number): Paced<Row | undefined> {
    const start = (lane: number): boolean => this.start(lane, row, 1, NO_LETTERS, 0, 0);
    return (yield* this.normalise(1, start, most))?.[0];
  }

  /** The remainders of tail * after - before * tail, for as many of the first as go together. Nothing as for `reduce`. */
  compositions(ambiguities: readonly Ambiguity[], most: number): Paced<Row[] | undefined> {
    const start = (lane: number): boolean => {
      const { first, second, length } = ambiguities[lane];
      const word = new Uint16Array(length);
      word.set(first.letters);
      word.set(second.letters, length - second.letters.length);
      return (
        this.start(lane, first.tail, 1, word, 0, first.letters.length) &&
        this.start(lane, second.tail, -1, word, length - second.letters.length, length)
      );
    };
    return this.normalise(ambiguities.length, start, most);
  }

  private *normalise(count: number, start: (lane: number) => boolean, most: number): Paced<Row[] | undefined> {
    const { pacer } = this.space;
    this.limit = this.work + most;
    if (this.bytes > AMPLE_BYTES) this.dropColumns();
    for (;;) {
      this.clear(false);
      const lanes = Math.min(count, this.sum.lanes);
      let goesOn = true;
      for (let lane = 0; lane < lanes && goesOn; lane++) goesOn = start(lane);
      while (goesOn && this.heap.size > 0) {
        goesOn = this.advance();
        this.charge();
        if (pacer.due) yield;
      }
      const rows = goesOn ? this.collect(lanes) : undefined;
      this.charge();
      for (const row of rows ?? []) pacer.budget.requireTerms(termCount(row));
      const wider = this.overflowed ? this.sums[this.sums.indexOf(this.sum) + 1] : undefined;
      if (wider === undefined) return rows;
      this.use(wider);
    }
  }

  private use(sum: RunningSum): void {
    this.clear(true);
    this.sum = sum;
    sum.reserve(this.columns.count);
  }

  private dropColumns(): void {
    this.clear(false);
    this.columns.clear();
    this.targets.length = 0;
  }

  private get bytes(): number {
    return this.columns.bytes + SUM_BYTES * this.columns.count + 4 * this.targets.length;
  }

  private clear(isUnrelated: boolean): void {
    const { support, cells } = this;
    this.sum.clear(isUnrelated);
    this.overflowed = false;
    for (let i = 0; i < support.length; i++) cells[CELLS * support.items[i] + MARK] = ABSENT;
    support.length = 0;
    this.heap.size = 0;
  }

  /** Adds or subtracts the word, with the row in place of its letters from `before` up to `after`. */
  private start(lane: number, row: Row, sign: 1 | -1, word: Uint16Array, before: number, after: number): boolean {
    const { targets } = this;
    const at = targets.length;
    if (!this.listMultiple(row, word, 0, before, after, word.length)) return false;
    targets.length = at;
    this.queue(at, termCount(row));
    this.overflowed = !this.sum.add(lane, row, sign, targets.items, at);
    return !this.overflowed;
  }

  private charge(): void {
    this.work += this.sum.extraWork;
    this.recurring += this.sum.extraWork;
    this.sum.extraWork = 0;
    const work = this.work - this.charged;
    this.charged = this.work;
    this.space.pacer.spend(work);
  }

  /** Takes some steps. False if the reduction must be given up. */
  private advance(): boolean {
    const { heap, sum, rules, targets } = this;
    for (const pause = this.work + WORK_BETWEEN_CHARGES; heap.size > 0 && this.work + sum.extraWork < pause; ) {
      const column = heap.pop();
      const at = CELLS * column;
      this.cells[at + MARK] = LISTED;
      this.work += STEP_COST;
      this.recurring += STEP_COST;
      if (sum.isZero(column)) continue;
      const rule = rules[this.cells[at + RULE]];
      if (this.cells[at + IMAGE] === NO_IMAGE && !this.expand(column, rule)) return false;
      const image = this.cells[at + IMAGE];
      this.queue(image, termCount(rule.tail));
      this.overflowed = !sum.replace(column, rule.tail, targets.items, image);
      if (this.overflowed) return false;
    }
    return this.work <= this.limit && this.bytes < Math.min(MAX_BYTES, this.space.pacer.budget.maxBytes / 4);
  }

  private queue(at: number, count: number): void {
    const { cells, support, heap } = this;
    const { items } = this.targets;
    for (let i = at; i < at + count; i++) {
      const column = items[i];
      const mark = cells[CELLS * column + MARK];
      if (mark === QUEUED) continue;
      if (mark === ABSENT) support.push(column);
      cells[CELLS * column + MARK] = QUEUED;
      if (cells[CELLS * column + RULE] !== NO_RULE) heap.push(column);
    }
    this.work += count;
    this.recurring += count;
  }

  /** Finds the columns of the multiple of the rule that has this leading word. */
  private expand(column: number, { letters, tail }: Rule): boolean {
    const { starts, letters: pool } = this.columns;
    const after = starts[column] + this.cells[CELLS * column + END];
    const image = this.targets.length;
    if (!this.listMultiple(tail, pool, starts[column], after - letters.length, after, starts[column + 1])) return false;
    this.cells[CELLS * column + IMAGE] = image;
    return true;
  }

  /** Lists the columns of letters[start .. before) * row * letters[after .. end) among the targets. */
  private listMultiple(
    row: Row,
    letters: Uint16Array,
    start: number,
    before: number,
    after: number,
    end: number,
  ): boolean {
    const { rewriter, columns, codes, targets } = this;
    const { lengths } = this.space.words;
    const { powers } = codes;
    const room = codes.maxLength - (before - start) - (end - after);
    const known = codes.ofWords();
    const left = room < 0 ? 0 : codes.ofLetters(letters, start, before);
    const right = room < 0 ? 0 : codes.ofLetters(letters, after, end);
    let kept = 0;
    rewriter.input.length = 0;
    this.work += LOOK_UP_COST * termCount(row);
    for (let i = row.start; i < row.end; i++) {
      const word = row.words[i];
      if (lengths[word] <= room) {
        const column = columns.find((left * powers[lengths[word]] + known[word]) * powers[end - after] + right);
        if (column !== NO_COLUMN) {
          targets.push(column);
          continue;
        }
      }
      rewriter.length = kept;
      rewriter.unreadLetters(letters, after, end);
      rewriter.unread(word);
      rewriter.unreadLetters(letters, start + kept, before);
      if (!this.enter()) return false;
      kept = Math.min(before - start, rewriter.shortest);
    }
    return true;
  }

  /** Rewrites the input, and lists the column of the result among the targets. */
  private enter(): boolean {
    const { rewriter, columns } = this;
    const work = rewriter.read();
    this.work += WORD_COST + Math.abs(work);
    if (work < 0 || this.work > this.limit) return false;
    const known = columns.count;
    const column = columns.of(rewriter.letters, rewriter.length);
    this.targets.push(column);
    if (column === known) this.describe(column);
    if (this.work - this.charged > WORK_BETWEEN_CHARGES) this.charge();
    return true;
  }

  /** Chooses the leftmost of the shortest rules that apply. */
  private describe(column: number): void {
    const { rules } = this;
    const { redexes, length } = this.rewriter;
    const at = CELLS * column;
    if (at === this.cells.length) this.cells = resized(this.cells, 2 * at);
    this.sum.reserve(column + 1);
    const { cells } = this;
    cells[at + RULE] = NO_RULE;
    cells[at + IMAGE] = NO_IMAGE;
    for (let i = 0, fewest = 2 ** 30; i < length; i++) {
      if (redexes[i] === NO_RULE) continue;
      const terms = termCount(rules[redexes[i]].tail);
      if (terms >= fewest) continue;
      fewest = terms;
      cells[at + RULE] = redexes[i];
      cells[at + END] = i + 1;
    }
  }

  private collect(lanes: number): Row[] {
    const { support, sum, cells, left, leftWords } = this;
    const { words } = this.space;
    const { letters, starts } = this.columns;
    left.length = leftWords.length = 0;
    for (let i = 0; i < support.length; i++) {
      const column = support.items[i];
      const at = CELLS * column;
      if (cells[at + RULE] !== NO_RULE || sum.isZero(column)) continue;
      if (cells[at + IMAGE] === NO_IMAGE) {
        let word = EMPTY_WORD;
        for (let j = starts[column]; j < starts[column + 1]; j++) word = words.append(word, letters[j]);
        cells[at + IMAGE] = word;
        this.work += LOOK_UP_COST * words.lengths[word];
      }
      left.push(column);
      leftWords.push(cells[at + IMAGE]);
    }
    this.work += support.length + ((lanes * left.length) >> 1);
    return sum.collect(lanes, left, leftWords);
  }
}

/** Nothing if the field or the number of letters rules it out. */
export function topDownReducer(space: Workspace, rewriter: WordRewriter): TopDownReducer | undefined {
  const support = new IntList();
  const sums = space.generators > MAX_LETTERS ? undefined : space.arithmetic.runningSums?.(support);
  return sums && new TopDownReducer(space, rewriter, sums, support);
}
