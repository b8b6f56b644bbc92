import { assemble, type Code, doWhile, f64x2, i32, increase, type Routine, set } from '../work/assembly.ts';
import { DenseSum, MAX_DENSE_CELLS, type Spread } from './sums.ts';

/** The sums that are held in registers at a time. */
const BLOCK = 8;
/** A run of digits in neighbouring cells is listed as its first cell, the address of its values, and its length, all in bytes. */
const RUN_BYTES = 12;
/** Shorter runs, on average, are faster a digit at a time. */
const LEAST_RUN = 2;
const LEAST_PRODUCTS = 48;

/** Adds the product of each run in one list with each in another to the sums, which start at address 0. */
function convolution([fRuns, fEnd, gRun, gEnd]: readonly Code[], variable: (type: number) => Code): Code {
  const { add, sub, of, less, load } = i32;
  const [fRun, fLength, gLength, done, skipped, out, f, g, gStop] = Array.from({ length: 9 }, () => variable(i32.type));
  const factor = variable(f64x2.type);
  const sums = Array.from({ length: BLOCK / 2 }, () => variable(f64x2.type));
  const oneDigit = [
    set(factor, f64x2.loadTwice(g)),
    ...sums.map((sum, i) => set(sum, f64x2.add(sum, f64x2.mul(factor, f64x2.load(f, 16 * i))))),
    increase(g, 8),
    increase(f, -8),
  ];
  const oneBlock = [
    set(skipped, i32.max(of(0), sub(add(done, of(8)), fLength))),
    set(g, add(load(gRun, 4), skipped)),
    set(gStop, add(load(gRun, 4), i32.min(gLength, add(done, of(8 * BLOCK))))),
    set(f, sub(add(load(fRun, 4), done), skipped)),
    ...sums.map((sum, i) => set(sum, f64x2.load(out, 16 * i))),
    doWhile(oneDigit, less(g, gStop)),
    ...sums.map((sum, i) => f64x2.store(out, 16 * i, sum)),
    increase(done, 8 * BLOCK),
    increase(out, 8 * BLOCK),
  ];
  const onePair = [
    set(fLength, load(fRun, 8)),
    set(out, add(load(fRun), load(gRun))),
    set(done, of(0)),
    doWhile(oneBlock, less(add(done, of(8)), add(fLength, gLength))),
    increase(fRun, RUN_BYTES),
  ];
  const oneRun = [
    set(gLength, load(gRun, 8)),
    set(fRun, fRuns),
    doWhile(onePair, less(fRun, fEnd)),
    increase(gRun, RUN_BYTES),
  ];
  return doWhile(oneRun, less(gRun, gEnd));
}

/**
 * A dense sum whose products are formed by WebAssembly, two doubles at a time. The memory holds the sums, and then for
 * each operand its list of runs and its values, with zeros around each run.
 */
class VectorSum extends DenseSum {
  private readonly routine: Routine;
  private readonly integers: Int32Array;
  /** Where the operands start, in doubles. */
  private free = 0;
  /** The inner operand that is in memory, which a long division uses many times. */
  private loaded: { spread: Spread; version: number; runs: number } | undefined;

  constructor(routine: Routine) {
    super();
    this.routine = routine;
    this.sums = new Float64Array(routine.memory.buffer);
    this.integers = new Int32Array(routine.memory.buffer);
  }

  protected override reserve(cells: number): void {
    this.free = cells + BLOCK;
    this.loaded = undefined;
  }

  protected override addProducts(outer: Spread, from: number, to: number, inner: Spread): void {
    const second = this.free + roomFor(inner.length);
    if (inner.length * (to - from) < LEAST_PRODUCTS || second + roomFor(to - from) > this.sums.length) {
      super.addProducts(outer, from, to, inner);
      return;
    }
    if (this.loaded?.spread !== inner || this.loaded.version !== inner.version)
      this.loaded = { spread: inner, version: inner.version, runs: this.write(inner, 0, inner.length, this.free) };
    const { runs } = this.loaded;
    if (inner.length < LEAST_RUN * runs) super.addProducts(outer, from, to, inner);
    else {
      const outerRuns = this.write(outer, from, to, second);
      this.routine.run(8 * this.free, 8 * this.free + RUN_BYTES * runs, 8 * second, 8 * second + RUN_BYTES * outerRuns);
    }
  }

  /** Returns the number of runs. A short gap is filled with zeros. */
  private write({ cells, values }: Spread, from: number, to: number, start: number): number {
    const { sums: doubles, integers } = this;
    let entry = 2 * start;
    let at = start + 2 * (to - from);
    for (let i = from; i < to; entry += 3) {
      for (let k = 1; k < BLOCK; k++) doubles[at++] = 0;
      const first = at;
      let cell = cells[i];
      integers[entry] = 8 * cell;
      for (; i < to && cells[i] >= cell && cells[i] <= cell + 1; cell++)
        doubles[at++] = cells[i] === cell ? values[i++] : 0;
      integers[entry + 1] = 8 * first;
      integers[entry + 2] = 8 * (at - first);
    }
    for (let k = 1; k < BLOCK; k++) doubles[at++] = 0;
    return (entry - 2 * start) / 3;
  }
}

/** The doubles that so many digits take at most, if each is a run. */
const roomFor = (digits: number): number => (BLOCK + 2) * digits + BLOCK;

let shared: DenseSum | undefined;

/** The fastest dense sum that the host allows. There is one for all rings, since no operation calls another. */
export function vectorSum(): DenseSum {
  if (shared === undefined) {
    const routine = assemble(4, 2 * 8 * MAX_DENSE_CELLS, convolution);
    shared = routine ? new VectorSum(routine) : new DenseSum();
  }
  return shared;
}
