import { reject } from '../basic/rejection.ts';
import { ONE, type Ratio, type Scalar, type Scalars, type Terms } from '../basic/scalars.ts';
import { Ideal } from './ideal.ts';

/** Scalars among whose parameters equations can be imposed. */
export interface OnVariety extends Scalars {
  impose(equations: readonly Scalar[]): void;
}

/**
 * Polynomials modulo the equations, with the assumptions inverted. The ideal of the equations need not be prime.
 * Instead, each scalar that must not vanish is shown to be no zero divisor. It then vanishes on no whole component
 * of the variety, and nor does a product of such scalars.
 */
export const scalarsOnVariety = (Base: typeof Scalars): typeof Scalars =>
  class extends Base implements OnVariety {
    /** It holds the polynomials of the roots too. Until the equations have been read, the base reduces by those. */
    private ideal = new Ideal(this);
    /** The positions of the parameters that the equations hold. */
    private readonly bound = new Set<number>();
    private readonly principal = new Map<string, Ideal>();
    private readonly inverses = new Map<string, Scalar>();

    impose(equations: readonly Scalar[]): void {
      if (this.field === 'ZZ') reject('equations among the parameters need a field');
      if (this.assumptions.length > 0 || equations.some((equation) => this.membersIn(equation).length > 0))
        reject('an equation among the parameters holds an index or an exponent');
      const polynomials = [...this.roots, ...equations.map(({ above }) => above)];
      this.ideal = polynomials.reduce((ideal, f) => ideal.plus(f), this.ideal);
      if (this.ideal.isWhole) reject('the equations among the parameters have no solution');
      for (const monomial of polynomials.flatMap((f) => [...f.keys()]))
        for (const [position] of this.powersIn(monomial, 0)) this.bound.add(position);
      this.principal.clear();
      this.inverses.clear();
    }

    override isBound(monomial: bigint): boolean {
      return super.isBound(monomial) || this.powersIn(monomial, 0).some(([position]) => this.bound.has(position));
    }

    /** A divisor has no unique factors here, so no assumption can be called needless. */
    override assume(a: Scalar): void {
      super.assume(a);
      this.multiplesOf(a.above);
      this.unused.clear();
    }

    override inverse(a: Scalar): Scalar {
      // The base refuses these.
      if (a.above.size === 0 || a.below.length > 0) return super.inverse(a);
      return this.inverted(a.above, () => reject('a divisor vanishes at a solution at which no assumption does'));
    }

    override reciprocal({ above, below }: Scalar): Scalar {
      const inverse = this.inverted(above, (rest) => {
        const last = this.assumptions.push(rest) - 1;
        return { above: ONE, below: this.assumptions.map((_, i) => (i === last ? 1 : 0)) };
      });
      return this.mul(inverse, this.denominator(below));
    }

    override leadInverse(f: Terms): Terms {
      this.multiplesOf(f);
      return super.leadInverse(f);
    }

    override quotient(f: Terms, g: Terms): Terms | undefined {
      const quotient = new Map<bigint, Ratio>();
      const rest = this.multiplesOf(g).reduce(this.addMultiple(new Map(), f, 0n, [-1n, 1n]), quotient);
      return rest.size === 0 ? this.reduced(quotient) : undefined;
    }

    protected override isFree(): boolean {
      return false;
    }

    protected override reduced(f: Map<bigint, Ratio>): Map<bigint, Ratio> {
      return this.ideal.reduce(super.reduced(f));
    }

    protected override separated(f: Terms): Terms {
      if (this.separating && f.size > 0) this.multiplesOf(f);
      return f;
    }

    /** The ideal of f and the equations, with the cofactors of f. Rejects a zero divisor. */
    private multiplesOf(f: Terms): Ideal {
      const key = this.textOf(f);
      const ideal =
        this.principal.get(key) ??
        this.ideal.plus(f, ONE, (cofactor) => {
          if (cofactor.size > 0) reject('a scalar that must not vanish is a zero divisor modulo the equations');
        });
      this.principal.set(key, ideal);
      return ideal;
    }

    /** 1/f. `otherwise` inverts a factor of f that divides no product of the assumptions. */
    private inverted(f: Terms, otherwise: (rest: Terms) => Scalar): Scalar {
      const key = this.textOf(f);
      const known = this.inverses.get(key);
      if (known) return known;
      let rest = f;
      const below = this.assumptions.map((assumption) => {
        // A unit would divide for ever.
        for (let count = 0; ; count++) {
          const smaller = rest.size > 0 && !this.multiplesOf(assumption).isWhole && this.quotient(rest, assumption);
          if (!smaller) return count;
          rest = smaller;
        }
      });
      const inverse = this.mul(
        { above: ONE, below: below.some((power) => power > 0) ? below : [] },
        this.overAssumptions(rest) ?? otherwise(rest),
      );
      this.inverses.set(key, inverse);
      return inverse;
    }

    /** 1/f, if f divides a product of the assumptions. By the Nullstellensatz it does unless it vanishes where they do not. */
    private overAssumptions(f: Terms): Scalar | undefined {
      const over = (below: readonly number[]): Scalar | undefined => {
        const above = this.quotient(this.denominator(below).above, f);
        return above && { above, below };
      };
      const ideal = this.multiplesOf(f);
      if (ideal.isWhole) return over([]);
      const all = this.assumptions.reduce((product, g) => ideal.reduce(new Map(this.product(product, g))), ONE);
      if (!ideal.hasPowerOf(all)) return undefined;
      let found: Scalar | undefined;
      for (let power = 1; !found; power++) found = over(this.assumptions.map(() => power));
      return this.assumptions.reduce((best: Scalar, _, i) => over(best.below.with(i, 0)) ?? best, found);
    }

    private textOf(f: Terms): string {
      this.spend(f.size * (8 + this.declared));
      return [...f].map(String).sort().join(' ');
    }
  };
