import type { Algebra, Factor, Polynomial, Values, Word } from '../basic/algebra.ts';
import type { Scalar } from '../basic/scalars.ts';
import { coefficientsOf } from './coefficients.ts';
import { exponent, isOpen, iterate, iterated, mayBeEmpty, power, settled } from './powers.ts';

/** Words and coefficients with exponents. A substitution may give a linear form for each exponent. */
export const algebraWithExponents = (Base: typeof Algebra): typeof Algebra =>
  class extends Base {
    private readonly coefficients = coefficientsOf(this.scalars);

    override word(factors: Word): Word {
      return !this.signature.commutes && factors.length > 1 && factors.some(isOpen)
        ? settled(this, factors)
        : super.word(factors);
    }

    override mayBeEmpty(word: Word): boolean {
      return mayBeEmpty(word);
    }

    protected override enclosed(name: string, content: Word): Factor {
      const [x] = content;
      const isTower = content.length === 1 && isOpen(x) && x.name === name;
      return isTower ? iterate(this, name, x.times, [this.bracket(name, x.content)]) : super.enclosed(name, content);
    }

    protected override imageOf(factor: Factor, values: Values): Word {
      if (factor.kind === 'exponent') return values.get(factor.name) ?? [factor];
      if (!isOpen(factor)) return super.imageOf(factor, values);
      const { kind, name, content, times } = factor;
      const [inner, form] = [this.substitute(content, values), values.get(times) ?? [exponent(times)]];
      return kind === 'power' ? power(this, inner, form) : iterated(this, name, form, inner);
    }

    override survivor(f: Polynomial): string | undefined {
      return [...f].find(([, { scalar }]) => !this.coefficients.vanishes(scalar))?.[0];
    }

    override inverse(scalar: Scalar): Scalar {
      return this.coefficients.inverse(scalar);
    }

    protected override coefficientAt(scalar: Scalar, values: Values): Scalar {
      return this.coefficients.substitute(super.coefficientAt(scalar, values), values);
    }
  };
