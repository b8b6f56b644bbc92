import type { Paced } from '@shirshov/scalars';
import { LimitError } from '@shirshov/scalars';
import { resized } from './edges.ts';
import { byteSize, detached, type Row, Substitution, termCount } from './rows.ts';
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
 * several new pivots are eliminated from it in one pass.
 */
export class Echelon {
  private readonly space: Workspace;
  private readonly pivots: Pivot[] = [];
  /** By word: the index of its pivot plus one. */
  private places: Int32Array = new Int32Array(0);
  private readonly stale: Pivot[] = [];
  private readonly substitution = new Substitution();

  private bytes: number;

  /** `held` are the rows that the basis already has. */
  constructor(space: Workspace, held: readonly Row[]) {
    this.space = space;
    this.bytes = held.reduce((sum, row) => sum + byteSize(row), 0);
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
    const index = this.space.leadingIndex(remainder);
    const lead = remainder.words[index];
    const tail = this.keep(this.space.arithmetic.solve(remainder, index), 0);
    if (lead >= this.places.length) this.places = resized(this.places, 2 * this.space.words.count);
    this.places[lead] = this.pivots.push({ lead, tail, reducedAt: this.pivots.length + 1 });
    return lead;
  }

  get rank(): number {
    return this.pivots.length;
  }

  leads(): number[] {
    return this.pivots.map(({ lead }) => lead);
  }

  /** The reduced row echelon form, with the shortest leading words first. */
  *rules(): Paced<Rule[]> {
    const { words } = this.space;
    for (const pivot of this.pivots) this.stale.push(pivot);
    while (!this.advance()) yield;
    return this.pivots.map(({ lead, tail }) => ({ lead, letters: words.letters(lead), tail })).sort(this.space.byLead);
  }

  private keep(tail: Row, freed: number): Row {
    this.bytes += byteSize(tail) - freed;
    this.space.pacer.budget.requireBytes(6 * this.bytes);
    if (this.bytes > MAX_BASIS_BYTES) throw new LimitError('memory', 'the basis does not fit in memory');
    return detached(tail);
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
