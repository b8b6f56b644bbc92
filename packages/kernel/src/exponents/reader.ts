import { HOLE, variablesOf, type Word } from '../basic/algebra.ts';
import type { RelationData } from '../basic/format.ts';
import type { Reader } from '../basic/reader.ts';
import { cited, reject } from '../basic/rejection.ts';
import type { Scalar } from '../basic/scalars.ts';
import { coefficientsOf } from './coefficients.ts';
import { exponent, iterated, ONCE, power } from './powers.ts';

/**
 * An exponent is a scalar, and any scalar, operand or operator may have "^" power, where
 * power = number | exponent | "(" a sum of numbers, exponents, and products of one of each ")"
 */
export const readerWithExponents = (Base: typeof Reader): typeof Reader =>
  class extends Base {
    protected override groups = true;
    protected override multipliesByOne = true;
    private readonly coefficients = coefficientsOf(this.algebra.scalars);
    /** The exponents that may occur. Each is read as itself plus its least value, and so ranges over 0, 1, 2, … */
    private least: ReadonlyMap<string, number> = new Map(this.signature.exponents.map((name) => [name, 0]));

    override within<A>(relation: RelationData | undefined, read: () => A): A {
      const exponents = relation?.exponents ?? [];
      const outer = this.least;
      this.least = new Map(exponents.map(({ name, least }) => [name, least]));
      for (const [name, least] of this.least)
        if (this.signature.kind(name) !== 'exponent' || !Number.isSafeInteger(least) || least < 0)
          reject(`${cited(name)} is not an exponent that starts at a whole number`);
      if (this.least.size < exponents.length) reject('an exponent is listed twice');
      const result = read();
      this.least = outer;
      return result;
    }

    /** That of an exponent is by how much a linear form exceeds its least value. */
    override value(relation: RelationData, name: string, text: string): Word {
      const least = relation.exponents?.find((n) => n.name === name)?.least;
      if (least === undefined) return super.value(relation, name, text);
      return this.whole(text, 0, () => this.natural(this.linear(-least)));
    }

    protected override namesScalar(token: string): boolean {
      return this.signature.kind(token) === 'exponent' || super.namesScalar(token);
    }

    /** The power of a parameter is read as that of any scalar. */
    protected override degree(): bigint {
      return 1n;
    }

    protected override scalarFactor(): Scalar | undefined {
      const { coefficients } = this;
      const isExponent = this.signature.kind(this.tokens[this.next]) === 'exponent';
      const base = isExponent ? coefficients.linear(this.power()) : super.scalarFactor();
      if (base === undefined || !this.accept('^')) return base;
      const [gain, loss] = this.signedPower();
      const raised = coefficients.power(base, gain);
      return loss.length === 0
        ? raised
        : this.algebra.scalars.mul(raised, coefficients.power(coefficients.inverse(base), loss));
    }

    protected override raised(base: Word): Word {
      if (!this.accept('^')) return base;
      if (this.signature.product !== 'associative' || variablesOf(base).includes(HOLE.name))
        this.fail('this has no powers');
      return this.algebra.word(power(this.algebra, base, this.power()));
    }

    /** Also what a power of an operator makes of a word. */
    protected override factors(): Word {
      const [name, sign] = this.tokens.slice(this.next, this.next + 2);
      const isPlain = this.signature.kind(name) === 'operator' && !this.signature.shapes.has(name);
      if (sign !== '^' || !isPlain) return super.factors();
      this.next += 2;
      const form = this.power();
      return iterated(
        this.algebra,
        name,
        form,
        this.accept('(') ? this.closed(this.bareWord()) : this.fail('"(" is missing'),
      );
    }

    private power(): Word {
      return this.natural(this.signedPower());
    }

    private natural([gain, loss]: readonly Word[]): Word {
      return loss.length === 0 ? gain : this.fail('an exponent can be too small');
    }

    private signedPower(): Word[] {
      return this.accept('(') ? this.closed(this.linear(0)) : this.linear(0, true);
    }

    /** A linear form plus `shift`, as its positive and its negative part. If it is `bare`, it is one token. */
    private linear(shift: number, bare = false): Word[] {
      this.algebra.spend(Math.abs(shift));
      const counts = new Map([[ONCE.name, shift]]);
      const add = (name: string, times: number): unknown => counts.set(name, (counts.get(name) ?? 0) + times);
      const atName = (): boolean => this.signature.kind(this.tokens[this.next]) === 'exponent';
      for (
        let sign = !bare && this.accept('-') ? -1 : 1;
        sign !== 0;
        sign = bare ? 0 : this.accept('+') ? 1 : this.accept('-') ? -1 : 0
      ) {
        const isNamed = atName();
        const times = isNamed ? 1 : Number(this.number(7));
        const name = isNamed || (!bare && (this.accept('*') || atName())) ? this.tokens[this.next++] : undefined;
        const least =
          name === undefined ? 1 : (this.least.get(name) ?? this.fail(`${cited(name)} is no exponent here`));
        this.algebra.spend(times * (1 + least));
        add(ONCE.name, sign * times * least);
        if (name !== undefined) add(name, sign * times);
      }
      return [1, -1].map((sign) =>
        [...counts].flatMap(([name, times]) =>
          Array(Math.max(0, sign * times)).fill(name === ONCE.name ? ONCE : exponent(name)),
        ),
      );
    }
  };
