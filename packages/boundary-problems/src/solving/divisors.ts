import type {
  ExponentialPolynomial,
  ExponentialPolynomials,
  ExponentialTerm,
} from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import type { OperatorRing } from '../operators/ring.ts';

/** How often an interval is halved in the search for a bound. */
const MOST_HALVINGS = 12;
/** The most terms in a quotient. Exponents are not well ordered, so a division that fails need not end. */
const MOST_TERMS = 200;

/** The exact quotient f/w, if it is found. Floats only choose the leading terms: the remainder is exactly zero. */
export function quotientOf(functions: ExponentialPolynomials, f: ExponentialPolynomial, w: ExponentialPolynomial) {
  const { numbers } = functions;
  const { tower } = numbers;
  const compare = (s: ExponentialTerm, t: ExponentialTerm): number => {
    const [re, im] = tower.approximate(tower.sub(s.rate, t.rate));
    return re || im || s.degree - t.degree;
  };
  const leading = (g: ExponentialPolynomial) => g.reduce((s, t) => (compare(s, t) < 0 ? t : s));
  const below = leading(w);
  const terms: ExponentialPolynomial[] = [];
  for (let rest = f; !functions.isZero(rest); rest = functions.sub(rest, functions.mul(terms[terms.length - 1], w))) {
    const { coefficient, degree, rate } = leading(rest);
    if (degree < below.degree || terms.length === MOST_TERMS) return undefined;
    terms.push(
      functions.term(numbers.div(coefficient, below.coefficient), degree - below.degree, tower.sub(rate, below.rate)),
    );
  }
  return functions.sum(terms);
}

/** Whether w is shown to have no zero from the first point of the ring to the last, or from its only point on. */
export function hasNoZero({ functions, points }: OperatorRing, w: ExponentialPolynomial): boolean {
  const { numbers } = functions;
  const isPositive = (c: Constant): boolean => numbers.sign(c) === 1;
  if (points.length === 1) {
    // A polynomial stays positive if no coefficient of its Taylor series is negative.
    if (w.some(({ rate }) => !numbers.tower.isZero(rate))) return false;
    for (let f = w; !functions.isZero(f); f = functions.derivative(f))
      if ((numbers.sign(functions.valueAt(f, points[0])) ?? -1) < (f === w ? 1 : 0)) return false;
    return true;
  }
  const exceeds = (a: Constant, b: Constant): boolean =>
    isPositive(numbers.sub(numbers.mul(a, numbers.conjugate(a)), numbers.mul(b, numbers.conjugate(b))));
  const slope = functions.derivative(w);
  // Each of |x^k| and |e^(αx)| is greatest at an end. A float suggests a bound for their product, and intervals check it.
  const boundOf = ({ coefficient, degree, rate }: ExponentialTerm, ends: readonly Constant[]): Constant | undefined => {
    const values = ends.flatMap((p) =>
      ends.map((q) =>
        functions.valueAt(functions.term(numbers.mul(coefficient, numbers.power(p, degree)), 0, rate), q),
      ),
    );
    const guess = Math.ceil(1025 * Math.max(...values.map((c) => Math.hypot(...numbers.approximate(c))))) + 1;
    const bound = Number.isFinite(guess) ? numbers.ratio(BigInt(guess), 1024n) : undefined;
    return bound && values.every((c) => exceeds(bound, c)) ? bound : undefined;
  };
  const avoidsZero = (from: Constant, to: Constant, halvings: number): boolean => {
    const bounds = slope.flatMap((term) => boundOf(term, [from, to]) ?? []);
    if (bounds.length < slope.length) return false;
    const radius = numbers.mul(numbers.ratio(1n, 2n), numbers.sub(to, from));
    const middle = numbers.add(from, radius);
    if (exceeds(functions.valueAt(w, middle), numbers.mul(radius, numbers.sum(bounds)))) return true;
    return halvings > 0 && avoidsZero(from, middle, halvings - 1) && avoidsZero(middle, to, halvings - 1);
  };
  const [first, last] = [points[0], points[points.length - 1]];
  if (w.length === 1) return w[0].degree === 0 || isPositive(numbers.mul(first, last));
  return avoidsZero(first, last, MOST_HALVINGS);
}
