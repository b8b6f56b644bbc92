import { gcd, smallGcd } from '../rings/integers.ts';
import { type Axis, brownGcd } from './brown.ts';
import { FIRST_PRIME, type ModularImages, powersOf, type WithImages } from './modular-images.ts';
import { extentIn, type Packed, spanIn, stepIn, termAt, termsIn } from './packed.ts';
import {
  balanced,
  type Dense,
  DenseRing,
  inverse,
  multiplyAdd,
  product,
  raised,
  residue,
  trimmed,
} from './residues.ts';
import type { IntegerTerm, PackedRing } from './ring.ts';

/** A variable that the gcd may have. Its exponents in both polynomials are multiples of `step`. */
interface Variable extends Axis {
  readonly index: number;
  readonly step: number;
}

const MAX_POINTS = 2 ** 21;
const ATTEMPTS = 4;

const primes = [FIRST_PRIME];

function prime(index: number): number {
  for (let n = primes[primes.length - 1] - 2; primes.length <= index; n -= 2) {
    let divisor = 3;
    while (divisor * divisor <= n && n % divisor !== 0) divisor += 2;
    if (divisor * divisor > n) primes.push(n);
  }
  return primes[index];
}

/** The coefficients modulo a prime, with the values given for the variables that the gcd lacks. */
function imageOf(
  ring: PackedRing,
  f: Packed,
  variables: readonly Variable[],
  values: readonly number[],
  p: number,
): Dense {
  const image = new Array<number>(variables.reduce((points, { size }) => points * size, 1)).fill(0);
  const others = values.flatMap((value, v) =>
    variables.some(({ index }) => index === v)
      ? []
      : [{ v, powers: powersOf(raised(value, stepIn(f, v), p), extentIn(f, v), p) }],
  );
  ring.meter.spend(image.length);
  for (let i = 0; i < termsIn(f); i++) {
    const at = termAt(f, ring.arity, i);
    let point = 0;
    for (const { index, size, step } of variables)
      point = point * size + (f.data[at + index] * stepIn(f, index)) / step;
    let value = 1;
    for (const { v, powers } of others) value = product(value, powers[f.data[at + v]], p);
    image[point] = multiplyAdd(value, ring.coefficient(f, i).modulo(p), image[point], p);
  }
  return trimmed(image);
}

function polynomialOf(ring: PackedRing, coefficients: readonly bigint[], variables: readonly Variable[]): Packed {
  const terms = coefficients.flatMap((coefficient, point): IntegerTerm[] => {
    if (coefficient === 0n) return [];
    const exponents = new Array<number>(ring.arity).fill(0);
    let rest = point;
    for (const { index, size, step } of variables.toReversed()) {
      exponents[index] = (rest % size) * step;
      rest = Math.floor(rest / size);
    }
    return [{ exponents, coefficient }];
  });
  return ring.of(terms);
}

/**
 * The primitive gcd of two non-zero polynomials, or nothing if they are too sparse or the field too small for the
 * modular method. No image has a smaller leading term than the gcd, so a candidate that divides both is the gcd.
 */
export function modularGcd(modular: ModularImages, a: WithImages, b: WithImages): Packed | undefined {
  const { ring } = modular;
  const both = [a.polynomial, b.polynomial];
  if (both.some((f) => termsIn(f) === 1)) return ring.one;
  const spans = modular.commonSpans(a.images, b).map((span, v) => Math.min(span, spanIn(a.polynomial, v)));
  if (spans.every((span) => span === 0)) return ring.one;
  const dividesBoth = (f: Packed): boolean => both.every((g) => ring.quotient(g, f) !== undefined);
  for (const [i, f] of both.entries()) {
    if (spans.some((span, v) => span !== spanIn(f, v))) continue;
    const { primitive } = ring.split(f);
    if (ring.quotient(both[1 - i], primitive) !== undefined) return primitive;
  }

  const variables = spans.flatMap((span, index): Variable[] => {
    if (span === 0) return [];
    const step = smallGcd(stepIn(both[0], index), stepIn(both[1], index));
    const size = Math.max(spanIn(both[0], index), spanIn(both[1], index)) / step + 1;
    return [{ index, step, size, degree: Math.floor(span / step) }];
  });
  if (variables.reduce((points, { size }) => points * size, 1) > MAX_POINTS) return undefined;
  const imageOfGcd = (dense: DenseRing): Dense | undefined => {
    const values = spans.map(() => dense.draw());
    const [f, g] = both.map((h) => imageOf(ring, h, variables, values, dense.p));
    return f.length > 0 && g.length > 0 ? brownGcd(dense, f, g, variables) : undefined;
  };
  const confirmed = (coefficients: readonly bigint[]): Packed | undefined => {
    const { unit, primitive } = ring.split(polynomialOf(ring, coefficients, variables));
    return unit.exponents.every((e) => e === 0) && dividesBoth(primitive) ? primitive : undefined;
  };
  if (ring.modulus === 0) return lifted(ring, both, imageOfGcd, confirmed);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const image = imageOfGcd(modular.dense);
    const found = image && confirmed(image.map(BigInt));
    if (found) return found;
  }
  return undefined;
}

/** Combines images by the Chinese remainder theorem, until one more changes nothing. */
function lifted(
  ring: PackedRing,
  both: readonly Packed[],
  imageOfGcd: (dense: DenseRing) => Dense | undefined,
  confirmed: (coefficients: readonly bigint[]) => Packed | undefined,
): Packed | undefined {
  const lead = both.reduce((common, f) => gcd(common, ring.coefficient(f, termsIn(f) - 1).toBigInt()), 0n);
  let coefficients: bigint[] = [];
  let modulus = 1n;
  for (let index = 0, failures = 0; failures < ATTEMPTS; index++) {
    const p = prime(index);
    const big = BigInt(p);
    if (lead % big === 0n) continue;
    const image = imageOfGcd(new DenseRing(p, ring.meter));
    if (image === undefined || (modulus > 1n && image.length > coefficients.length)) {
      failures++;
      continue;
    }
    if (image.length === 1) return ring.one;
    if (image.length !== coefficients.length) [coefficients, modulus] = [image.map(() => 0n), 1n];
    const [scale, weight] = [Number(lead % big), inverse(Number(modulus % big), p)];
    let isStable = true;
    for (const [i, known] of coefficients.entries()) {
      const step = product(residue(image[i] * scale - Number(known % big), p), weight, p);
      if (step === 0) continue;
      coefficients[i] += modulus * BigInt(balanced(step, p));
      isStable = false;
    }
    modulus *= big;
    const found = isStable ? confirmed(coefficients) : undefined;
    if (found) return found;
    if (isStable) failures++;
  }
  return undefined;
}
