import { grouped, HARD_LIMITS } from '../work/budget.ts';
import { InputError, LimitError } from '../work/errors.ts';
import { type Coefficients, exactInteger, expandedConstant, notAScalar, withoutParameters } from './coefficients.ts';
import { gcd, sharedBigInt, smallGcd } from './integers.ts';

/** In lowest terms, with a positive denominator. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A safe integer is always a `number` (never -0), so that the common case allocates nothing. */
export type Rational = number | Ratio;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
/** The least magnitude that is past the limit on digits. */
export const HUGE = 1n << BigInt(Math.ceil(HARD_LIMITS.digits * Math.log2(10)));
const MINUS_HUGE = -HUGE;

export const tooManyDigits = (): LimitError =>
  new LimitError('number', `a number has more than ${grouped(HARD_LIMITS.digits)} digits`);

function reduced(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 1n && numerator <= BIG_SAFE && numerator >= -BIG_SAFE) return Number(numerator);
  if (numerator > HUGE || numerator < MINUS_HUGE || denominator > HUGE) throw tooManyDigits();
  return { numerator, denominator };
}

const widen = (a: Rational): Ratio => (typeof a === 'number' ? { numerator: BigInt(a), denominator: 1n } : a);

const CELL = new BigInt64Array([1n]);
const HALVES = new Int32Array(CELL.buffer);
const LOW = HALVES.indexOf(1);

/** Exact for a safe integer, and unsafe for any other. It takes a third of the time of `Number`. */
function roughly(n: bigint): number {
  CELL[0] = n;
  return CELL[0] === n ? HALVES[1 - LOW] * 2 ** 32 + (HALVES[LOW] >>> 0) : Number.POSITIVE_INFINITY;
}

const above = (a: Rational): number => (typeof a === 'number' ? a : roughly(a.numerator));
const below = (a: Rational): number => (typeof a === 'number' ? 1 : roughly(a.denominator));
const isSafe = (n: number): boolean => n <= SAFE && n >= -SAFE;

const smallRatio = (numerator: number, denominator: number): Rational =>
  denominator === 1 ? numerator + 0 : { numerator: sharedBigInt(numerator), denominator: sharedBigInt(denominator) };

/** p/q + r/s, if every step is exact in doubles, which are several times faster than big integers. */
function smallSum(p: number, q: number, r: number, s: number): Rational | undefined {
  if (q > SAFE || s > SAFE) return undefined;
  const common = q === s ? q : smallGcd(q, s);
  const left = p * (s / common);
  const right = r * (q / common);
  if (!isSafe(Math.abs(left) + Math.abs(right))) return undefined;
  const cancelled = common === 1 ? 1 : smallGcd(left + right, common);
  const denominator = (q / common) * (s / cancelled);
  return denominator > SAFE ? undefined : smallRatio((left + right) / cancelled, denominator);
}

/** p/q · r/s, likewise. */
function smallProduct(p: number, q: number, r: number, s: number): Rational | undefined {
  if (!isSafe(p) || !isSafe(r) || q > SAFE || s > SAFE) return undefined;
  const g = s === 1 ? 1 : smallGcd(p, s);
  const h = q === 1 ? 1 : smallGcd(r, q);
  const numerator = (p / g) * (r / h);
  const denominator = (q / h) * (s / g);
  return isSafe(numerator) && denominator <= SAFE ? smallRatio(numerator, denominator) : undefined;
}

function add(a: Rational, b: Rational): Rational {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return smallSum(above(a), below(a), above(b), below(b)) ?? largeSum(a, b);
}

function largeSum(a: Rational, b: Rational): Rational {
  const x = widen(a);
  const y = widen(b);
  const common = gcd(x.denominator, y.denominator);
  const numerator = x.numerator * (y.denominator / common) + y.numerator * (x.denominator / common);
  const cancelled = common === 1n ? 1n : gcd(numerator, common);
  return reduced(numerator / cancelled, (x.denominator / common) * (y.denominator / cancelled));
}

function mul(a: Rational, b: Rational): Rational {
  if (a === 1) return b;
  if (b === 1) return a;
  if (a === 0 || b === 0) return 0;
  if (typeof a === 'number' && typeof b === 'number') {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  if (a === -1) return neg(b);
  if (b === -1) return neg(a);
  return smallProduct(above(a), below(a), above(b), below(b)) ?? largeProduct(a, b);
}

function largeProduct(a: Rational, b: Rational): Rational {
  const x = widen(a);
  const y = widen(b);
  const g = gcd(x.numerator, y.denominator);
  const h = gcd(y.numerator, x.denominator);
  return reduced((x.numerator / g) * (y.numerator / h), (x.denominator / h) * (y.denominator / g));
}

const neg = (a: Rational): Rational =>
  typeof a === 'number' ? 0 - a : { numerator: -a.numerator, denominator: a.denominator };

function canonical(a: Rational): Rational {
  // Adding 0 turns -0 into 0.
  if (typeof a === 'number' && Number.isSafeInteger(a)) return a + 0;
  if (typeof a !== 'object' || a === null) return reduced(exactInteger('QQ', a), 1n);
  const [numerator, denominator] = [exactInteger('QQ', a.numerator), exactInteger('QQ', a.denominator)];
  if (denominator === 0n) throw new InputError('division by zero');
  const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return reduced(numerator / common, denominator / common);
}

/** The field ℚ. */
export const rationals: Coefficients<Rational> = {
  ...withoutParameters<Rational>(0, 1),
  name: 'QQ',
  characteristic: 0n,
  add,
  mul,
  neg,
  canonical,
  sub: (a, b) => add(a, neg(b)),
  equals: (a, b) =>
    typeof a === 'number' || typeof b === 'number'
      ? a === b
      : a.numerator === b.numerator && a.denominator === b.denominator,
  fromInteger: (n) => reduced(n, 1n),
  inverse: (a) => {
    if (a === 0) return undefined;
    const { numerator, denominator } = widen(a);
    return numerator < 0n ? reduced(-denominator, -numerator) : reduced(denominator, numerator);
  },
  expand: (a) => expandedConstant(widen(a).numerator, widen(a).denominator),
};

/** The ring ℤ, which is enough for a system whose leading coefficients are ±1. */
export const integers: Coefficients<Rational> = {
  ...rationals,
  name: 'ZZ',
  canonical: (a) => {
    const n = canonical(a);
    if (typeof n !== 'number' && n.denominator !== 1n) throw notAScalar('ZZ');
    return n;
  },
  inverse: (a) => (a === 1 || a === -1 ? a : undefined),
};
