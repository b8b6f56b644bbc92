import type { Paced } from '@shirshov/scalars';
import { LimitError } from '@shirshov/scalars';
import { resized } from './edges.ts';
import { type Block, byteSize, detached, type Row, Substitution, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Written out term by term, a basis takes about six times this. */
const MAX_BASIS_BYTES = 2.5e8;

interface Pivot {
  readonly lead: number;
  tail: Row;
  /** The rank when the tail was last known to contain no pivot word. */
  reducedAt: number;
}

/**
 * Sparse Gauss-Jordan elimination, a row at a time. Back substitution into a tail waits until the tail is used, so
 * several new pivots are eliminated from it in one pass. The latest rows may wait in a block of the arithmetic.
 */
export class Echelon {
  private readonly space: Workspace;
  private readonly pivots: Pivot[] = [];
  /** By word: the index of its pivot plus one. */
  private places: Int32Array = new Int32Array(0);
  private readonly stale: Pivot[] = [];
  private readonly substitution = new Substitution();
  /** Its rows contain no pivot word, and its own leading words are not yet among the pivots. */
  private block: Block | undefined;
  private blockBytes = 0;
  private bytes: number;

  /** `held` are the rows that the basis already has. */
  constructor(space: Workspace, held: readonly Row[]) {
    this.space = space;
    this.bytes = held.reduce((sum, row) => sum + byteSize(row), 0);
    this.block = space.arithmetic.block?.(space.compare);
  }

  /** Returns the leading word of the new pivot, unless the row reduces to zero. */
  *insert(row: Row): Paced<number | undefined> {
    // A pass over all pivots is cheap beside a long row, and needs no back substitution.
    const isLong = this.pivots.length > 0 && termCount(row) >= this.pivots.length;
    let remainder = (isLong ? this.space.arithmetic.eliminate?.(row, this.pivots) : undefined) ?? this.tryReduce(row);
    while (remainder === undefined) {
      while (!this.advance()) yield;
      remainder = this.tryReduce(row);
    }
    if (termCount(remainder) === 0) return undefined;
    this.space.pacer.budget.requireTerms(termCount(remainder));
    const { block } = this;
    if (block?.suits(remainder)) {
      this.blockBytes += byteSize(remainder);
      this.hold(byteSize(remainder));
      const lead = yield* block.insert(remainder);
      if (lead === undefined) yield* this.settle();
      return lead;
    }
    if (yield* this.settle()) return yield* this.insert(remainder);
    const index = this.space.leadingIndex(remainder);
    const lead = remainder.words[index];
    this.add(lead, this.space.arithmetic.solve(remainder, index), this.pivots.length + 1);
    return lead;
  }

  get rank(): number {
    return this.pivots.length + (this.block?.leads.length ?? 0);
  }

  leads(): number[] {
    return this.pivots.map(({ lead }) => lead).concat(this.block?.leads ?? []);
  }

  /** The reduced row echelon form, with the shortest leading words first. */
  *rules(): Paced<Rule[]> {
    const { words } = this.space;
    yield* this.settle();
    for (const pivot of this.pivots) this.stale.push(pivot);
    while (!this.advance()) yield;
    return this.pivots.map(({ lead, tail }) => ({ lead, letters: words.letters(lead), tail })).sort(this.space.byLead);
  }

  /** Makes pivots of the block. False if it is empty. */
  private *settle(): Paced<boolean> {
    const { block, space, rank } = this;
    if (block === undefined || rank === this.pivots.length) return false;
    const { leads } = block;
    const tails = yield* block.tails();
    this.hold(-this.blockBytes);
    [this.block, this.blockBytes] = [space.arithmetic.block?.(space.compare), 0];
    for (const [i, tail] of tails.entries()) {
      space.pacer.budget.requireTerms(termCount(tail));
      this.add(leads[i], tail, rank);
    }
    return true;
  }

  private add(lead: number, tail: Row, reducedAt: number): void {
    if (lead >= this.places.length) this.places = resized(this.places, 2 * this.space.words.count);
    this.places[lead] = this.pivots.push({ lead, tail: this.keep(tail, 0), reducedAt });
  }

  private keep(tail: Row, freed: number): Row {
    this.hold(byteSize(tail) - freed);
    return detached(tail);
  }

  private hold(bytes: number): void {
    this.bytes += bytes;
    this.space.pacer.budget.requireBytes(6 * this.bytes);
    if (this.bytes > MAX_BASIS_BYTES) throw new LimitError('memory', 'the basis does not fit in memory');
  }

  /** Reduces the stale tails. False if it is time to pause first. */
  private advance(): boolean {
    const { stale, pivots } = this;
    while (stale.length > 0) {
      if (this.space.pacer.due) return false;
      const pivot = stale[stale.length - 1];
      if (pivot.reducedAt < pivots.length) {
        const tail = this.tryReduce(pivot.tail);
        if (tail === undefined) continue;
        if (tail !== pivot.tail) pivot.tail = this.keep(tail, byteSize(pivot.tail));
        pivot.reducedAt = pivots.length;
      }
      stale.pop();
    }
    return true;
  }

  /** The row without pivot words, or nothing if it needs tails that must be reduced first. */
  private tryReduce(row: Row): Row | undefined {
    const { substitution, places, pivots, stale } = this;
    const { arithmetic, pacer } = this.space;
    const { words, start, end } = row;
    const waiting = stale.length;
    let changed = false;
    for (let i = start; i < end; i++) {
      const word = words[i];
      if (word >= places.length || places[word] === 0) continue;
      const pivot = pivots[places[word] - 1];
      if (pivot.reducedAt < pivots.length) stale.push(pivot);
      changed = true;
    }
    pacer.spend(end - start + 1);
    if (!changed) return row;
    if (stale.length > waiting) return undefined;
    substitution.reserve(end - start);
    const { targets, images } = substitution;
    for (let i = start; i < end; i++) {
      const word = words[i];
      targets[i - start] = word;
      images[i - start] = word >= places.length || places[word] === 0 ? undefined : pivots[places[word] - 1].tail;
    }
    const result = arithmetic.substitute(row, substitution);
    pacer.budget.requireTerms(termCount(result));
    return result;
  }
}
