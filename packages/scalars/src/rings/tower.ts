import type { Budget } from '../work/budget.ts';
import type { Coefficients } from './coefficients.ts';
import { simpleExtension } from './extension.ts';
import { draws, finiteFactors, rationalFactor } from './factors.ts';
import type { Rational } from './rationals.ts';
import { type Univariate, UnivariateRing } from './univariate.ts';

/** ℚ or GF(p) with roots adjoined one after another. The type of its scalars depends on how many there are. */
export interface Tower {
  readonly field: Coefficients<unknown>;
  /** Over the prime field. */
  readonly degree: number;
  /** The tower without its last root, and the minimal polynomial of that root. */
  readonly last?: { readonly below: Tower; readonly minimal: Univariate<unknown> };
}

/** The polynomial is monic and irreducible, of degree 2 at least. */
export const adjoin = (below: Tower, name: string, minimal: Univariate<unknown>, budget: Budget): Tower => ({
  field: simpleExtension(below.field, name, minimal, budget) as Coefficients<unknown>,
  degree: below.degree * (minimal.length - 1),
  last: { below, minimal },
});

function element({ field, last }: Tower, draw: () => bigint, budget: Budget): unknown {
  if (last === undefined) return field.fromInteger(draw());
  const coefficients = last.minimal.slice(1).map(() => element(last.below, draw, budget));
  return new UnivariateRing(last.below.field, budget).trimmed(coefficients);
}

/** A proper monic factor of a monic polynomial, or `undefined` if it is irreducible. The test is exact. */
export function properFactor(tower: Tower, f: Univariate<unknown>, budget: Budget): Univariate<unknown> | undefined {
  const { field, degree, last } = tower;
  const ring = new UnivariateRing(field, budget);
  if (f.length <= 2) return undefined;
  const p = field.characteristic;
  const size = p ** BigInt(degree);
  const repeated = ring.gcd(f, ring.derivative(f));
  // Without a derivative, it is a p-th power.
  if (repeated.length === f.length) {
    const root = (a: unknown): unknown => ring.powerModulo([a], size / p, ring.x)[0] ?? field.zero;
    return f.filter((_, i) => BigInt(i) % p === 0n).map(root);
  }
  if (repeated.length > 1) return repeated;
  if (p > 0n) {
    const draw = draws();
    const factors = finiteFactors(ring, f, size, () => element(tower, draw, budget));
    return factors.length > 1 ? factors[0] : undefined;
  }
  if (last === undefined) return rationalFactor(f as Univariate<Rational>, budget);
  // Trager: once the norm of a shift of f is square-free, the factors of the two correspond.
  const lower = new UnivariateRing(last.below.field, budget);
  for (let shift: unknown = field.zero; ; shift = field.add(shift, lower.x)) {
    const shifted = ring.compose(f, [shift, field.one]);
    const values = Array.from({ length: (f.length - 1) * (last.minimal.length - 1) + 1 }, (_, i) => {
      const [value = field.zero] = ring.compose(shifted, [field.fromInteger(BigInt(i))]);
      return lower.resultant(last.minimal, value as Univariate<unknown>);
    });
    const norm = lower.interpolate(values);
    if (!lower.isSquareFree(norm)) continue;
    const factor = properFactor(last.below, norm, budget)?.map((a) => lower.trimmed([a]));
    return factor && ring.compose(ring.gcd(shifted, factor), [field.neg(shift), field.one]);
  }
}
