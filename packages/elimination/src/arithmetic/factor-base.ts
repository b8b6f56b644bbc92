import type { ModularImages, PackedRing, Packing, WithImages } from '@shirshov/scalars';
import { alone, modularGcd, type Packed, polynomialGcd, recordLength, termsIn } from '@shirshov/scalars';

/** A primitive polynomial that is not 1. It need not be irreducible. */
export interface Factor extends WithImages {
  readonly id: number;
  /** Set once it is known to be a product. */
  parts?: Powers;
}

/** A product of factors, with their positive exponents. */
export type Powers = ReadonlyMap<Factor, number>;

export const NO_POWERS: Powers = new Map();
const MOST_REMEMBERED_ENTRIES = 2 ** 22;

/** a b^n, which must be a polynomial. */
export function timesPower(a: Powers, b: Powers, n: number): Powers {
  if (b.size === 0) return a;
  const result = new Map(a);
  for (const [factor, exponent] of b) {
    const sum = (result.get(factor) ?? 0) + n * exponent;
    if (sum < 0) throw new Error('a factor was cancelled that the denominator lacks');
    if (sum === 0) result.delete(factor);
    else result.set(factor, sum);
  }
  return result;
}

/** The same product, in factors that have not been split. */
export function refined(powers: Powers): Powers {
  for (const [factor, exponent] of powers)
    if (factor.parts)
      return refined(timesPower(timesPower(powers, new Map([[factor, exponent]]), -1), factor.parts, exponent));
  return powers;
}

export function leastCommonMultiple(list: Iterable<Powers>): Powers {
  const result = new Map<Factor, number>();
  for (const powers of list)
    for (const [factor, exponent] of powers) if (exponent > (result.get(factor) ?? 0)) result.set(factor, exponent);
  return result;
}

/**
 * Pairwise coprime polynomials, of which every denominator is a product. So a common denominator takes no gcd, and a
 * fraction is cancelled by trial division. A factor is split when a proper divisor of it turns up.
 */
export class FactorBase<G> {
  private readonly packing: Packing<G>;
  private readonly ring: PackedRing;
  private readonly modular: ModularImages;
  private readonly all: Factor[] = [];
  private readonly products = new Map<string, Packed>();
  private remembered = 0;

  constructor(packing: Packing<G>) {
    this.packing = packing;
    this.ring = packing.ring;
    this.modular = packing.modular;
  }

  get factors(): Factor[] {
    return this.all.filter(({ parts }) => parts === undefined);
  }

  /** Writes a primitive polynomial over the base, which grows as it must. It is coprime to the factors before `first`. */
  factorise(primitive: Packed, first = 0): Powers {
    const { all, ring, modular } = this;
    const powers = new Map<Factor, number>();
    let rest = modular.withImages(primitive);
    for (let i = first; i < all.length && termsIn(rest.polynomial) > 1; i++) {
      const factor = all[i];
      while (factor.parts === undefined) {
        const common = this.gcd(rest, factor);
        if (termsIn(common) === 1 || this.splits(factor, common)) break;
        rest = modular.withImages(ring.exactQuotient(rest.polynomial, common));
        powers.set(factor, (powers.get(factor) ?? 0) + 1);
      }
    }
    if (termsIn(rest.polynomial) === 1) return powers;
    const factor = { id: all.length, polynomial: alone(rest.polynomial, ring.arity), images: rest.images };
    all.push(factor);
    return powers.set(factor, 1);
  }

  expanded(powers: Powers): Packed {
    const { ring, products } = this;
    const remember = (key: string, compute: () => Packed): Packed => {
      const known = products.get(key);
      if (known !== undefined) return known;
      const product = alone(compute(), ring.arity);
      this.remembered += 64 + recordLength(product, ring.arity);
      if (this.remembered > MOST_REMEMBERED_ENTRIES) {
        products.clear();
        this.remembered = 0;
      }
      products.set(key, product);
      return product;
    };
    let key = '';
    let product = ring.one;
    for (const [{ id, polynomial }, exponent] of [...powers].sort(([f], [g]) => f.id - g.id))
      for (let n = 1, before = key; n <= exponent; n++) {
        key = `${before} ${id}^${n}`;
        product = remember(key, () => ring.mul(product, polynomial));
      }
    return product;
  }

  /**
   * Divides non-zero numerators by an integer that divides them all, and cancels their greatest common divisor with the
   * denominator.
   */
  cancel(numerators: readonly Packed[], denominator: Powers, content = 1n): [readonly Packed[], Powers] {
    const { ring, modular } = this;
    const integer = content === 1n ? ring.one : ring.constant(content);
    const withoutContent = (): Packed[] => numerators.map((f) => ring.exactQuotient(f, integer));
    if (denominator.size === 0 || numerators.some((f) => termsIn(f) === 1)) return [withoutContent(), denominator];
    const powers = refined(denominator);
    const likely = new Map<Factor, number>();
    const doubtful: Factor[] = [];
    let images = modular.of(numerators);
    for (const [factor, exponent] of powers)
      for (let n = 1; n <= exponent; n++) {
        const [quotient, isCoprime] = modular.test(images, factor);
        if (quotient === undefined) {
          if (!isCoprime) doubtful.push(factor);
          break;
        }
        images = quotient;
        likely.set(factor, n);
      }
    const quotients = this.quotients(numerators, ring.mul(this.expanded(likely), integer));
    return quotients === undefined
      ? this.cancelByGcds(withoutContent(), powers, [...powers.keys()])
      : this.cancelByGcds(quotients, timesPower(powers, likely, -1), doubtful);
  }

  /** As `cancel`, when only the doubtful factors can have a divisor in common with the numerators. */
  private cancelByGcds(
    numerators: readonly Packed[],
    powers: Powers,
    doubtful: readonly Factor[],
  ): [readonly Packed[], Powers] {
    const { ring, modular } = this;
    for (const factor of doubtful) {
      let common = factor.polynomial;
      for (let i = 0; i < numerators.length && termsIn(common) > 1; i++)
        common = this.gcd(
          modular.withImages(numerators[i]),
          common === factor.polynomial ? factor : modular.withImages(common),
        );
      if (termsIn(common) === 1) continue;
      const divisor =
        factor.parts === undefined && !this.splits(factor, common) ? new Map([[factor, 1]]) : this.factorise(common);
      const quotients = numerators.map((f) => ring.exactQuotient(f, common));
      return this.cancel(quotients, timesPower(refined(powers), refined(divisor), -1));
    }
    return [numerators, powers];
  }

  private quotients(numerators: readonly Packed[], divisor: Packed): Packed[] | undefined {
    const quotients: Packed[] = [];
    for (const f of numerators) {
      const quotient = this.ring.quotient(f, divisor);
      if (quotient === undefined) return undefined;
      quotients.push(quotient);
    }
    return quotients;
  }

  /** Splits the factor, unless this divisor is all of it. */
  private splits(factor: Factor, divisor: Packed): boolean {
    if (this.ring.equals(factor.polynomial, divisor)) return false;
    const first = this.all.length;
    const cofactor = this.ring.exactQuotient(factor.polynomial, divisor);
    try {
      factor.parts = timesPower(this.factorise(divisor, first), this.factorise(cofactor, first), 1);
    } finally {
      // Rows are still written out after a limit, and for that the base must be coprime.
      if (factor.parts === undefined) this.all.length = first;
    }
    return true;
  }

  private gcd(f: WithImages, g: WithImages): Packed {
    const { packing, ring } = this;
    const common = modularGcd(this.modular, f, g);
    if (common !== undefined) return common;
    const [a, b] = [f, g].map(({ polynomial }) => packing.unpack(ring.split(polynomial).primitive));
    return ring.split(packing.pack(polynomialGcd(packing.polynomials, a, b)).numerator).primitive;
  }
}
