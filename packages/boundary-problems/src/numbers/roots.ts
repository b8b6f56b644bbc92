import { InputError, type ScalarTerm, type Span } from '@shirshov/rewriting-core';
import { call, type Formula, named, power, product, quotient, sum, whole } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import type { Constant, Numbers } from './numbers.ts';
import { Polynomials, type Univariate } from './polynomials.ts';
import type { Algebraic, Tower } from './tower.ts';

/** A root of a polynomial. */
export interface Root {
  readonly root: Algebraic;
  readonly multiplicity: number;
}

const SUPPORTED = 'factors that reduce to quadratics or to t^n - c, where n is a power of 2 times 1, 3, 5 or 15';

/** Solves monic equations without repeated roots. Each method gives all the roots, or undefined. */
class Equations {
  private readonly numbers: Numbers;
  private readonly tower: Tower;
  private readonly polynomials: Polynomials;

  constructor(numbers: Numbers) {
    this.numbers = numbers;
    this.tower = numbers.tower;
    this.polynomials = new Polynomials(numbers.tower);
  }

  solve(f: Univariate): Algebraic[] | undefined {
    const { tower } = this;
    const degree = f.length - 1;
    const centre = tower.mul(tower.ratio(-1n, BigInt(degree)), f[degree - 1]);
    if (degree === 1) return [centre];
    const direct = degree > 2 ? this.ofBinomial(f) : undefined;
    if (direct !== undefined) return direct;
    const g = this.polynomials.shifted(f, centre);
    const roots =
      degree === 2 ? this.squareRoots(tower.neg(g[0])) : (this.ofBinomial(g) ?? this.inPower(g) ?? this.quartic(g));
    return roots?.map((root) => tower.add(root, centre));
  }

  /** The radicand gets a positive leading coefficient if it can, so that t² + k - 5 has the roots ±i√(k - 5). */
  private squareRoots(a: Algebraic): Algebraic[] {
    const { tower } = this;
    const scalar = tower.scalar(a);
    if (scalar)
      this.numbers.signs.makePositive(tower.scalars.expand(scalar).above[0].numerator > 0n ? a : tower.neg(a));
    const root = this.numbers.radicals.squareRoot(a);
    return [root, tower.neg(root)];
  }

  /** For a factor of tⁿ - c with real or imaginary c, such as a cyclotomic polynomial. */
  private ofBinomial(f: Univariate): Algebraic[] | undefined {
    const { tower, polynomials } = this;
    const { radicals } = this.numbers;
    let power: Univariate = [tower.one];
    for (let n = 1n; n < 2 * f.length; n++) {
      power = polynomials.divide([tower.zero, ...power], f)[1];
      if (power.length !== 1) continue;
      const isReal = tower.isReal(power[0]);
      if (!radicals.canWrite(n) || !(isReal || tower.isZero(tower.realPart(power[0])))) return undefined;
      const c = isReal ? power[0] : tower.imaginaryPart(power[0]);
      const sign = radicals.sign(c);
      const modulus = radicals.positiveRoot(tower.scale(sign, c), Number(n));
      const quarters = BigInt((isReal ? 0 : 1) + (sign > 0 ? 0 : 2));
      const roots = Array.from({ length: Number(n) }, (_, j) =>
        tower.mul(modulus, radicals.rootOfUnity(quarters + 4n * BigInt(j), 4n * n)),
      ).filter((root) => tower.isZero(polynomials.valueAt(f, root)));
      return roots.length === f.length - 1 ? roots : undefined;
    }
    return undefined;
  }

  /** For a polynomial in t², t³ or t⁵. */
  private inPower(f: Univariate): Algebraic[] | undefined {
    const { tower } = this;
    const n = [2, 3, 5].find((p) => f.every((c, j) => j % p === 0 || c.length === 0));
    if (n === undefined) return undefined;
    const binomial = (c: Algebraic): Univariate => [
      tower.neg(c),
      ...Array<Algebraic>(n - 1).fill(tower.zero),
      tower.one,
    ];
    const powers = this.solve(f.filter((_, j) => j % n === 0));
    const roots = powers?.flatMap((c) => (n === 2 ? this.squareRoots(c) : (this.ofBinomial(binomial(c)) ?? [])));
    return roots?.length === f.length - 1 ? roots : undefined;
  }

  /** Descartes' splitting of t⁴ + pt² + qt + r into two quadratics, if its resolvent cubic has a linear factor. */
  private quartic(f: Univariate): Algebraic[] | undefined {
    if (f.length !== 5) return undefined;
    const { tower } = this;
    const [r, q, p] = f;
    const resolvent = [
      tower.neg(tower.mul(q, q)),
      tower.sub(tower.mul(p, p), tower.scale(4, r)),
      tower.scale(2, p),
      tower.one,
    ];
    const linear = this.polynomials.factorise(resolvent).find(([factor]) => factor.length === 2);
    if (linear === undefined) return undefined;
    const z = tower.neg(linear[0][0]);
    return this.squareRoots(z).flatMap((s) => {
      const last = tower.mul(tower.ratio(1n, 2n), tower.sub(tower.add(p, z), tower.div(q, s)));
      return this.solve([last, s, tower.one]) ?? [];
    });
  }
}

/**
 * The roots of a characteristic polynomial, which is given by its coefficients from the lowest on. Its leading coefficient
 * and the differences of its roots are recorded as divisors. A factor that cannot be solved is named in an `InputError`.
 */
export function rootsOf(numbers: Numbers, coefficients: readonly Constant[], span?: Span): Root[] {
  const { tower } = numbers;
  const degree = coefficients.findLastIndex((c) => !numbers.isZero(c));
  const f = coefficients.slice(0, degree + 1).map((c) => {
    const a = numbers.algebraic(numbers.div(c, coefficients[degree]));
    if (a !== undefined) return a;
    throw new InputError(
      'cannot write the roots of the characteristic polynomial, since a coefficient holds exp, sin or cos',
      span,
    );
  });
  const equations = new Equations(numbers);
  const roots = new Polynomials(tower).factorise(f).flatMap(([factor, multiplicity]) => {
    const found = equations.solve(factor);
    if (found !== undefined) return found.map((root) => ({ root, multiplicity }));
    throw new InputError(
      `cannot write the roots of the factor ${printed(tower, factor)} of the characteristic polynomial; supported are ${SUPPORTED}`,
      span,
    );
  });
  // A root may be undefined for some values of the parameters, and two roots may meet. Inverting records both.
  for (const [j, { root }] of roots.entries()) {
    numbers.inverse(numbers.of(tower.commonDenominator([root])));
    for (const other of roots.slice(0, j)) numbers.inverse(numbers.of(tower.sub(root, other.root)));
  }
  return roots;
}

function printed(tower: Tower, f: Univariate): string {
  const variable = named(['t', 's', 'z'].find((name) => !tower.names.includes(name)) ?? 'D');
  const polynomial = (terms: readonly ScalarTerm[]): Formula =>
    sum(terms.map((t) => product([whole(t.numerator), ...t.exponents.map((e, j) => power(named(tower.names[j]), e))])));
  // Neither the multiple of f below nor a radicand has denominators.
  const element = (a: Algebraic): Formula =>
    sum(
      tower
        .expand(a)
        .map(({ scalar, imaginary, radicals }) =>
          product([
            polynomial(scalar.above),
            imaginary ? named('i') : whole(1),
            ...radicals.map((s) =>
              s.index === 2
                ? call('sqrt', element(s.radicand))
                : power(element(s.radicand), quotient(whole(s.exponent), whole(s.index))),
            ),
          ]),
        ),
    );
  const common = tower.commonDenominator(f);
  return printFormula(sum(f.map((c, j) => product([element(tower.mul(common, c)), power(variable, j)])).reverse()));
}
