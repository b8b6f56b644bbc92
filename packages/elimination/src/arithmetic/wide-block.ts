import { gcd, lcm, magnitude, type Paced, type Pacer } from '@shirshov/scalars';
import { type Block, type Row, termCount } from '../rows.ts';
import { numeratorAt, wideOf } from './wide-accumulator.ts';
import { type RowMaker, WIDE_COST } from './wide-sum.ts';

/** A row joins if it has so many terms for each pivot, and if the block has at most so many words for each of its terms. */
const LENGTH = 4;
/** A block begins with a wide row of at least so many terms. On shorter ones it saves nothing. */
const FIRST_TERMS = 32;
/** The factors can grow where the tails do not, so a block is full once they are this much longer than the numerators. */
const MOST_GROWTH = 8;

/** Integers by the index of a row of the block. Those beyond the end are zero. */
type Vector = readonly bigint[];

function dot(a: Vector, b: Vector): bigint {
  let sum = 0n;
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--) if (a[i] !== 0n && b[i] !== 0n) sum += a[i] * b[i];
  return sum;
}

function primitive(vector: Vector): Vector {
  const content = vector.reduceRight((common, n) => (common === 1n ? 1n : gcd(n, common)), 0n);
  return content === 1n ? vector : vector.map((n) => n / content);
}

interface Pivot {
  readonly lead: number;
  readonly column: Vector;
  /** This combination of the rows has no greater word than `lead`, and no other leading word. */
  factors: Vector;
}

/**
 * Gauss-Jordan elimination over ℚ on the factors by which the rows are combined. Back substitution changes every tail
 * for each new pivot, and most of its cost is to bring them to lowest terms again. Here it changes only the factors,
 * which are few, and each tail is computed once, at the end.
 */
export class WideBlock implements Block {
  private readonly pivots: Pivot[] = [];
  /** By word: its numerator in each row. */
  private readonly columns = new Map<number, bigint[]>();
  /** The words that lead no pivot, from the greatest down. */
  private readonly free: number[] = [];
  private readonly compare: (u: number, v: number) => number;
  private readonly pacer: Pacer;
  private readonly rowOf: RowMaker;
  /** Roughly the 64-bit words of a numerator, and of a factor. */
  private size = 1;
  private factorSize = 1;

  constructor(compare: (u: number, v: number) => number, pacer: Pacer, rowOf: RowMaker) {
    this.compare = compare;
    this.pacer = pacer;
    this.rowOf = rowOf;
  }

  get leads(): number[] {
    return this.pivots.map(({ lead }) => lead);
  }

  suits(row: Row): boolean {
    const terms = termCount(row);
    if (this.pivots.length === 0) return row.wide !== undefined && terms >= FIRST_TERMS;
    if (this.factorSize > MOST_GROWTH * this.size) return false;
    return terms >= LENGTH * (this.pivots.length + 1) && this.columns.size <= LENGTH * terms;
  }

  *insert(row: Row): Paced<number | undefined> {
    const { pivots, free, pacer } = this;
    const index = pivots.length;
    this.enter(row, index);
    const factors = yield* this.cancelling(index);
    this.factorSize = Math.ceil(factors[index].toString(16).length / 16);
    for (const [place, lead] of free.entries()) {
      const column = this.columns.get(lead) ?? [];
      const value = this.product(factors, column);
      if (pacer.due) yield;
      if (value === 0n) continue;
      for (const pivot of pivots) {
        const entry = this.product(pivot.factors, column);
        if (entry === 0n) continue;
        const common = gcd(entry, value);
        const [own, other] = [value / common, entry / common];
        pacer.spend(3 * factors.length * this.cost);
        pivot.factors = primitive(factors.map((n, i) => own * (pivot.factors[i] ?? 0n) - other * n));
        if (pacer.due) yield;
      }
      pivots.push({ lead, column, factors });
      free.splice(place, 1);
      return lead;
    }
    return undefined;
  }

  *tails(): Paced<Row[]> {
    const columns = this.free.map((word) => this.columns.get(word) ?? []);
    const tails: Row[] = [];
    for (const { column, factors } of this.pivots) {
      const value = dot(factors, column);
      const signed = value < 0n ? factors : factors.map((n) => -n);
      const numerators: bigint[] = [];
      for (const each of columns) {
        numerators.push(this.product(signed, each));
        if (this.pacer.due) yield;
      }
      tails.push(this.rowOf(this.free, numerators, magnitude(value)));
    }
    return tails;
  }

  /** The work of one product. */
  private get cost(): number {
    return WIDE_COST + this.size * this.factorSize;
  }

  private enter(row: Row, index: number): void {
    const { columns, free } = this;
    for (let i = row.start; i < row.end; i++) {
      let column = columns.get(row.words[i]);
      if (column === undefined) {
        column = [];
        columns.set(row.words[i], column);
        free.push(row.words[i]);
      }
      while (column.length < index) column.push(0n);
      column.push(numeratorAt(row, i));
    }
    free.sort((u, v) => this.compare(v, u));
    this.size = Math.max(this.size, wideOf(row)?.size ?? 1);
    this.pacer.spend(free.length);
  }

  /** The combination of the row at `index` and those before it in which no leading word is left. */
  private *cancelling(index: number): Paced<Vector> {
    const met = this.pivots
      .filter(({ column }) => column.length > index)
      .map(({ column, factors }) => ({ factors, entry: column[index], value: this.product(factors, column) }));
    let common = 1n;
    for (const { value } of met) {
      common = lcm(common, magnitude(value));
      if (this.pacer.due) yield;
    }
    const sum = new Array<bigint>(index).fill(0n);
    for (const { factors, entry, value } of met) {
      const multiple = entry * (common / value);
      for (const [i, n] of factors.entries()) sum[i] -= multiple * n;
      this.pacer.spend(factors.length * this.cost);
      if (this.pacer.due) yield;
    }
    return primitive([...sum, common]);
  }

  private product(factors: Vector, column: Vector): bigint {
    this.pacer.spend(Math.min(factors.length, column.length) * this.cost);
    return dot(factors, column);
  }
}
