import { assemble, type Code, doWhile, f64x2, i32, increase, type Routine, set } from '../work/assembly.ts';

const HEX_DIGITS = 6;
const RADIX = 16 ** HEX_DIGITS;
/** With cofactors up to this, digits that are carried only once stay within the radix in magnitude. */
const MAX_COFACTOR = RADIX / 4 - 1;
const MOST_DIGITS = 2 ** 16;
/** The memory holds pairs of doubles: two columns of cofactors, 1 / radix, the radix, and then the digits of x and y. */
const DIGITS = 8;

/** Replaces x and y by their combinations, up to the address `end`. Each digit takes the carry of the one before. */
function combination([end]: readonly Code[], variable: (type: number) => Code): Code {
  const { add, sub, mul, load, loadTwice, nearest, store } = f64x2;
  const at = variable(i32.type);
  const [sum, carry, previous] = Array.from({ length: 3 }, () => variable(f64x2.type));
  const [left, right, inverse, radix] = [0, 16, 32, 48].map((offset) => load(i32.of(0), offset));
  const oneDigit = [
    set(sum, add(mul(left, loadTwice(at)), mul(right, loadTwice(at, 8)))),
    set(carry, nearest(mul(sum, inverse))),
    store(at, 0, add(sub(sum, mul(carry, radix)), previous)),
    set(previous, carry),
    increase(at, 16),
  ];
  return [...set(at, i32.of(8 * DIGITS)), ...doWhile(oneDigit, i32.less(at, end))];
}

function write(cells: Float64Array, first: number, hex: string): void {
  for (let end = hex.length, at = first; end > 0; end -= HEX_DIGITS, at += 2) {
    let digit = 0;
    for (let i = Math.max(0, end - HEX_DIGITS); i < end; i++) {
      const code = hex.charCodeAt(i);
      digit = 16 * digit + (code & 15) + 9 * (code >> 6);
    }
    cells[at] = digit;
  }
}

function read(cells: Float64Array, first: number, count: number): bigint {
  if (count <= 2) return BigInt(cells[first] + (count === 2 ? cells[first + 2] * RADIX : 0));
  const half = 2 * Math.ceil(count / 4);
  return read(cells, first, half) + (read(cells, first + 2 * half, count - half) << BigInt(4 * HEX_DIGITS * half));
}

/** The value of the four digits from `top` down, roughly. */
const leading = (cells: Float64Array, top: number): number =>
  ((cells[top] * RADIX + cells[top - 2]) * RADIX + cells[top - 4]) * RADIX + cells[top - 6];

/** Runs Euclid's algorithm on the leading digits, and stores its cofactors. False if it could take no step. */
function findCofactors(cells: Float64Array, top: number): boolean {
  let x = leading(cells, top);
  let y = leading(cells, top + 1);
  let [a, b, c, d] = [1, 0, 0, 1];
  let moved = false;
  for (;;) {
    const quotient = Math.floor(x / y + 0.5);
    const nextC = a - quotient * c;
    const nextD = b - quotient * d;
    if (!(Math.abs(nextC) <= MAX_COFACTOR && Math.abs(nextD) <= MAX_COFACTOR)) break;
    const rest = x - quotient * y;
    a = c;
    b = d;
    c = nextC;
    d = nextD;
    x = y;
    y = rest;
    moved ||= quotient !== 0;
  }
  cells[0] = a;
  cells[1] = c;
  cells[2] = b;
  cells[3] = d;
  return moved;
}

let engine: { routine: Routine; cells: Float64Array } | 'absent' | undefined;

/**
 * Two integers with the gcd of x ≥ y > 0, from Lehmer's steps in WebAssembly, as far as the quotients are small. The
 * cofactors have determinant ±1, so the gcd does not rest on the estimates. Without WebAssembly they are x and y.
 */
export function euclidsSteps(x: bigint, y: bigint): [bigint, bigint] {
  if (engine === undefined) {
    const routine = assemble(1, 8 * DIGITS + 16 * (MOST_DIGITS + 1), combination);
    engine = routine ? { routine, cells: new Float64Array(routine.memory.buffer) } : 'absent';
  }
  const hex = x.toString(16);
  let count = Math.ceil(hex.length / HEX_DIGITS);
  if (engine === 'absent' || count >= MOST_DIGITS) return [x, y];
  const { routine, cells } = engine;
  cells.fill(0, 0, DIGITS + 2 * count);
  cells.fill(1 / RADIX, 4, 6).fill(RADIX, 6, 8);
  write(cells, DIGITS, hex);
  write(cells, DIGITS + 1, y.toString(16));
  while (count > 4 && count < MOST_DIGITS) {
    const top = DIGITS + 2 * (count - 1);
    const xTop = cells[top] * RADIX + cells[top - 2];
    const yTop = cells[top + 1] * RADIX + cells[top - 1];
    if (Math.abs(xTop) <= RADIX && Math.abs(yTop) <= RADIX) {
      cells[top - 2] = xTop;
      cells[top - 1] = yTop;
      count--;
    } else if (findCofactors(cells, top)) {
      cells[top + 2] = cells[top + 3] = 0;
      routine.run(8 * (top + 4));
      count++;
    } else break;
  }
  return [read(cells, DIGITS, count), read(cells, DIGITS + 1, count)];
}
