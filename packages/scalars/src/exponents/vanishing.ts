import { type Coefficients, isGeneric, type ScalarTerm, sumOf } from '../rings/coefficients.ts';
import { type Rational, rationals } from '../rings/rationals.ts';
import { type Exponent, type ExponentValues, exponentForm, leastValues, valuesAbove } from './linear-forms.ts';
import { degreeOfTerm, type Exponential, type ExponentialTerm, SchematicScalars } from './scalars.ts';

/** Whether an exponential polynomial is zero at some allowed exponents. */
export type Vanishing<K> =
  /** Nowhere, at all values of the parameters where `assumes` do not vanish. */
  | { readonly kind: 'never'; readonly assumes: readonly K[] }
  /** Nowhere while the parameters are free, but no finite list of conditions on them says so: q^(n+1) - 1. */
  | { readonly kind: 'generic' }
  | { readonly kind: 'at'; readonly values: ExponentValues }
  | { readonly kind: 'unknown' };

type Finding = ExponentValues | 'never' | undefined;

const SAMPLES = 70;
const MOST_VALUES = 100_000;
/** Of a root of unity in characteristic 0. */
const MOST_ORDER = 12;
const MOST_SPLITS = 8;
/** Values for parameters, which are unlikely to be special. */
const TRIALS = [
  [17n, 3n],
  [-31n, 7n],
] as const;

const namesIn = <K>(f: Exponential<K>): string[] => [...new Set(f.flatMap((t) => t.growths.map(({ name }) => name)))];

const ratiosIn = <K>(f: Exponential<K>, name?: string): K[] =>
  f.flatMap(({ growths }) => growths.filter((g) => name === undefined || g.name === name).map(({ ratio }) => ratio));

/** The least k > 0 with a^k = 1 for all of these. */
function commonOrder<K>(ring: Coefficients<K>, values: readonly K[], most: number): number | undefined {
  for (let k = 1, powers = values; k <= most; k++, powers = powers.map((a, i) => ring.mul(a, values[i])))
    if (powers.every((a) => ring.equals(a, ring.one))) return k;
  return undefined;
}

/** Whether one of the parameters from `start` on occurs. */
const involves = (terms: readonly ScalarTerm[] = [], start = 0): boolean =>
  terms.some(({ exponents }) => exponents.slice(start).some((e) => e > 0));

function isFree<K>(ring: Coefficients<K>, a: K): boolean {
  const { above, below = [] } = ring.expand(a);
  return involves([...above, ...below], ring.roots?.length);
}

function* box(exponents: readonly Exponent[], widths: readonly number[]): Generator<ExponentValues> {
  const [first, ...others] = exponents;
  if (first === undefined) yield new Map();
  else
    for (const rest of box(others, widths.slice(1)))
      for (let i = 0; i < widths[0]; i++) yield new Map([[first.name, first.least + i], ...rest]);
}

function* samples(exponents: readonly Exponent[]): Generator<ExponentValues> {
  for (let excess = 0, count = 0; excess < SAMPLES && count < SAMPLES * exponents.length ** 2 + 1; excess++)
    for (const values of valuesAbove(exponents, excess)) {
      count++;
      yield values;
    }
}

function zeroAmong<K>(scalars: SchematicScalars<K>, f: Exponential<K>, all: Iterable<ExponentValues>): Finding {
  for (const values of all) if (scalars.ring.isZero(scalars.sumAt(f, values))) return values;
  return undefined;
}

/** If f is a·n + b in the first exponent, with the others at their least: where it vanishes. */
function linearZero<K>(scalars: SchematicScalars<K>, f: Exponential<K>, exponents: readonly Exponent[]): Finding {
  const { ring } = scalars;
  const [{ name, least }] = exponents;
  const at = (n: number): ExponentValues => new Map([...leastValues(exponents), [name, n]]);
  const [first, second] = [least, least + 1].map((n) => scalars.sumAt(f, at(n)));
  const inverse = ring.inverse(ring.sub(first, second));
  const isPolynomial = ratiosIn(f).every((ratio) => ring.equals(ratio, ring.one));
  if (inverse === undefined || !isPolynomial) return undefined;
  const p = ring.characteristic;
  const steps = ring
    .expand(ring.mul(first, inverse))
    .above.map(({ numerator }) => (p > 0n ? ((numerator % p) + p) % p : numerator));
  // In characteristic p, a product such as (n + 1)(n + 2) vanishes just below p.
  const nearP = Array.from({ length: SAMPLES }, (_, i) => Number(p) - SAMPLES + i);
  const candidates = [...steps.map((step) => least + Number(step)), ...nearP];
  return zeroAmong(scalars, f, candidates.filter((n) => n >= least && Number.isSafeInteger(n)).map(at));
}

/** In characteristic p the values repeat, unless a ratio holds a free parameter. */
function byPeriod<K>(scalars: SchematicScalars<K>, f: Exponential<K>, exponents: readonly Exponent[]): Finding {
  const { ring } = scalars;
  if (ratiosIn(f).some((ratio) => isFree(ring, ratio))) return undefined;
  const periods = exponents.map(({ name }) => {
    const hasDegree = f.some(({ growths }) => growths.some((g) => g.name === name && g.degree > 0));
    const order = commonOrder(ring, ratiosIn(f, name), MOST_VALUES) ?? Number.POSITIVE_INFINITY;
    return order * (hasDegree ? Number(ring.characteristic) : 1);
  });
  if (periods.reduce((a, b) => a * b, 1) > MOST_VALUES) return undefined;
  return zeroAmong(scalars, f, box(exponents, periods)) ?? 'never';
}

/** A polynomial in one exponent with rational coefficients has no root beyond Cauchy's bound. Its first term is monic. */
function byBound<K>(scalars: SchematicScalars<K>, f: Exponential<K>, exponents: readonly Exponent[]): Finding {
  const { ring } = scalars;
  const expanded = f.map(({ coefficient }) => ring.expand(coefficient));
  const isRational = expanded.every(({ above, below }) => below === undefined && !involves(above));
  const isMonic = ring.equals(f[0].coefficient, ring.one) && ratiosIn(f).every((ratio) => ring.equals(ratio, ring.one));
  if (exponents.length !== 1 || !isRational || !isMonic) return undefined;
  const bound = 3 + Math.max(...expanded.map(({ above: [t] }) => Math.abs(Number(t.numerator / t.denominator))));
  return (
    zeroAmong(scalars, f, box(exponents, [Math.min(bound, MOST_VALUES)])) ??
    (bound <= MOST_VALUES ? 'never' : undefined)
  );
}

const sign = (a: Rational): number => Math.sign(Number(rationals.expand(a).above[0]?.numerator ?? 0n));

/** Whether f > 0 at all exponents from 0 on: each negative term is outweighed by one of the same degrees. */
function isPositive(f: Exponential<Rational>): boolean {
  const names = namesIn(f);
  const growth = (t: ExponentialTerm<Rational>, name: string): { degree: number; ratio: Rational } =>
    t.growths.find((g) => g.name === name) ?? { degree: 0, ratio: rationals.one };
  const covers = (s: ExponentialTerm<Rational>, t: ExponentialTerm<Rational>): boolean =>
    names.every((name) => {
      const [a, b] = [growth(s, name), growth(t, name)];
      return a.degree === b.degree && sign(rationals.sub(a.ratio, b.ratio)) >= 0;
    });
  const spare = f.filter(({ coefficient }) => sign(coefficient) > 0);
  for (const term of f.filter(({ coefficient }) => sign(coefficient) < 0)) {
    const i = spare.findIndex((s) => covers(s, term) && sign(rationals.add(s.coefficient, term.coefficient)) >= 0);
    if (i < 0) return false;
    spare[i] = { ...spare[i], coefficient: rationals.add(spare[i].coefficient, term.coefficient) };
  }
  return ratiosIn(f).every((r) => sign(r) > 0) && spare.some((t) => degreeOfTerm(t) === 0 && sign(t.coefficient) > 0);
}

/** Whether f has no zero at exponents from 0 on: by its signs, after some values are split off. */
function isNonZero(scalars: SchematicScalars<Rational>, f: Exponential<Rational>, splits: number): boolean {
  const whole = { above: f, below: [] };
  if (isPositive(f) || isPositive(scalars.neg(whole).above)) return true;
  const names = namesIn(f);
  if (names.length === 0) return false;
  if (f.every((term) => degreeOfTerm(term) <= 1) && ratiosIn(f).every((r) => r === rationals.one) && hasNoWholeZero(f))
    return true;
  if (splits === 0) return false;
  const name = names[splits % names.length];
  const cases = ratiosIn(f, name).some((ratio) => sign(ratio) < 0)
    ? [exponentForm(name, 0, 2), exponentForm(name, 1, 2)]
    : [exponentForm(name, 0, 0), exponentForm(name, 1)];
  const left = names.length === 1 ? splits - 1 : Math.min(splits - 1, MOST_SPLITS);
  return cases.every((form) => isNonZero(scalars, scalars.substitute(whole, new Map([[name, form]])).above, left));
}

/** For a linear f, such as 2n - 2m + 1: some multiple has whole coefficients, but a constant that is not whole. */
function hasNoWholeZero(f: Exponential<Rational>): boolean {
  const inverse = rationals.inverse(f[0].coefficient) ?? rationals.one;
  const below = (t: ExponentialTerm<Rational>): bigint =>
    rationals.expand(rationals.mul(inverse, t.coefficient)).above[0].denominator;
  const common = f.filter((t) => degreeOfTerm(t) > 0).reduce((product, t) => product * below(t), 1n);
  return f.some((t) => degreeOfTerm(t) === 0 && common % below(t) !== 0n);
}

/**
 * f with numbers for the parameters. Where f vanishes, so does this: the map is a homomorphism on the free parameters,
 * and linear on the algebraic ones and those of a variety, which may therefore stand neither in a ratio nor below a bar.
 */
function specialised<K>(
  ring: Coefficients<K>,
  f: Exponential<K>,
  [a, b]: readonly [bigint, bigint],
): Exponential<Rational> | undefined {
  const bound = [...ring.parameters.keys()].map(
    (name, i) => i < (ring.roots?.length ?? 0) || ring.variety?.parameters.includes(name),
  );
  const isBound = (terms: readonly ScalarTerm[] = []): boolean =>
    terms.some(({ exponents }) => exponents.some((e, i) => e > 0 && bound[i]));
  const values = [...ring.parameters.keys()].map((_, i) =>
    sumOf(rationals, [{ numerator: a + BigInt(i) * b * a, denominator: b, exponents: [] }]),
  );
  let isSound = true;
  const image = (value: K, isRatio: boolean): Rational => {
    const { above, below } = ring.expand(value);
    const inverse = below ? rationals.inverse(sumOf(rationals, below, values)) : rationals.one;
    isSound &&= inverse !== undefined && !isBound(below) && !(isRatio && isBound(above));
    return rationals.mul(sumOf(rationals, above, values), inverse ?? rationals.zero);
  };
  const terms = f.map(({ coefficient, growths }) => ({
    coefficient: image(coefficient, false),
    growths: growths.map((growth) => ({ ...growth, ratio: image(growth.ratio, true) })),
  }));
  return isSound ? terms : undefined;
}

/** In characteristic 0. Residues take the roots of unity out of the ratios, and signs do the rest. */
function bySigns<K>(scalars: SchematicScalars<K>, f: Exponential<K>, exponents: readonly Exponent[]): Finding {
  const { ring } = scalars;
  const periods = exponents.map(({ name }) => commonOrder(ring, ratiosIn(f, name), MOST_ORDER) ?? 1);
  const numeric = new SchematicScalars(rationals, scalars.budget);
  const holds = (start: ExponentValues): boolean => {
    const forms = new Map([...start].map(([name, value], i) => [name, exponentForm(name, value, periods[i])]));
    const g = scalars.substitute({ above: f, below: [] }, forms).above;
    return TRIALS.some((trial) => {
      const terms = specialised(ring, g, trial);
      return terms !== undefined && isNonZero(numeric, numeric.whole(terms).above, SAMPLES);
    });
  };
  return [...box(exponents, periods)].every(holds) ? 'never' : undefined;
}

/** Decides where it can whether f is zero at some exponents in their ranges, in the ring at hand. */
export function whereVanishes<K>(
  scalars: SchematicScalars<K>,
  f: Exponential<K>,
  all: readonly Exponent[],
): Vanishing<K> {
  const { ring } = scalars;
  const exponents = all.filter(({ name }) => namesIn(f).includes(name));
  const at = (values: ExponentValues): Vanishing<K> => ({
    kind: 'at',
    values: new Map([...leastValues(all), ...values]),
  });
  const first = zeroAmong(
    scalars,
    f,
    isGeneric(ring) ? [0, 1, 2, 3].flatMap((i) => [...valuesAbove(exponents, i)]) : samples(exponents),
  );
  if (typeof first === 'object') return at(first);
  // The first term's coefficient and ratios are taken out, which leaves no parameter in q^n·(n + 1).
  const unit = { ...f[0], growths: f[0].growths.map((growth) => ({ ...growth, degree: 0 })) };
  const units = [unit.coefficient, ...ratiosIn([unit])];
  const whole = { above: f, below: [] };
  const g = units.every((a) => ring.inverse(a) !== undefined) ? scalars.div(whole, scalars.whole([unit])).above : f;
  const decide = (): Finding =>
    ring.characteristic > 0n
      ? byPeriod(scalars, g, exponents)
      : (bySigns(scalars, g, exponents) ?? byBound(scalars, g, exponents));
  const found =
    namesIn(g).length === 0
      ? 'never'
      : (linearZero(scalars, g, exponents) ?? decide() ?? zeroAmong(scalars, g, samples(exponents)));
  if (found !== 'never') return found === undefined ? { kind: 'unknown' } : at(found);
  const varies =
    g.length > 1 && [...g.map(({ coefficient }) => coefficient), ...ratiosIn(g)].some((a) => isFree(ring, a));
  return varies ? { kind: 'generic' } : { kind: 'never', assumes: ring.nonVanishing(units) };
}
