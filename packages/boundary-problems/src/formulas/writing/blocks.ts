import type { Numbers } from '../../numbers/numbers.ts';
import type { ExponentialSum } from '../../numbers/sums.ts';
import type { Algebraic } from '../../numbers/tower.ts';
import type { Linear } from './atoms.ts';
import { cheapest, grouped, remembered } from './choices.ts';

/** The function x^a·ξ^b·e^(αx + βξ), by its degrees [a, b] and its rates [α, β]. */
export interface Shape {
  readonly degrees: readonly number[];
  readonly rates: readonly Algebraic[];
}

/** A shape times a constant without a denominator. */
export interface Block extends Shape {
  readonly constant: ExponentialSum;
}

/** A sum of blocks of different shapes. */
export type Blocks = readonly Block[];

/** An algebraic number other than zero, times the exponential of a linear form. */
export interface Unit {
  readonly coefficient: Algebraic;
  readonly exponent: Linear;
}

/** A function as `unit` times `blocks`. */
export interface Scaled {
  readonly unit: Unit;
  readonly blocks: Blocks;
}

/** The arithmetic of functions of two variables that writing them needs. */
export class BlockArithmetic {
  readonly numbers: Numbers;
  private readonly split = new Map<string, { real: Algebraic; imaginary: Algebraic; pair: string }>();

  constructor(numbers: Numbers) {
    this.numbers = numbers;
  }

  /** The real and the imaginary part of a number, and a key that it shares with its conjugate. */
  parts(a: Algebraic): { real: Algebraic; imaginary: Algebraic; pair: string } {
    const { tower } = this.numbers;
    return remembered(this.split, tower.key(a), () => ({
      real: tower.realPart(a),
      imaginary: tower.imaginaryPart(a),
      pair: [tower.key(a), tower.key(tower.conjugate(a))].sort()[0],
    }));
  }

  /** Functions with equal keys are equal. */
  keyOfAll(blocks: Blocks): string {
    const { tower } = this.numbers;
    const keyOfSum = (sum: ExponentialSum) =>
      sum.map((term) => `${tower.key(term.coefficient)}@${tower.key(term.exponent)}`);
    return blocks.map((block) => `${this.key(block)}=${keyOfSum(block.constant)}`).join('|');
  }

  constant(constant: ExponentialSum): Blocks {
    const { zero } = this.numbers.tower;
    return [{ degrees: [0, 0], rates: [zero, zero], constant }];
  }

  key({ degrees, rates }: Shape, slots: readonly number[] = [0, 1]): string {
    return slots.map((slot) => `${degrees[slot]} ${this.numbers.tower.key(rates[slot])}`).join(';');
  }

  /** A key that a shape shares with those that conjugating some of its rates gives. */
  realKey({ degrees, rates }: Shape): string {
    return `${degrees} ${rates.map((rate) => this.parts(rate).pair)}`;
  }

  exponents(blocks: Blocks): Linear[] {
    return blocks.flatMap(({ rates, constant }) => constant.map(({ exponent }) => [...rates, exponent]));
  }

  scalar(coefficient: Algebraic): Unit {
    const { zero } = this.numbers.tower;
    return { coefficient, exponent: [zero, zero, zero] };
  }

  product(units: readonly Unit[]): Unit {
    const { tower } = this.numbers;
    return units.reduce(
      (a, b) => ({
        coefficient: tower.mul(a.coefficient, b.coefficient),
        exponent: a.exponent.map((c, slot) => tower.add(c, b.exponent[slot])),
      }),
      this.scalar(tower.one),
    );
  }

  inverse({ coefficient, exponent }: Unit): Unit {
    const { tower } = this.numbers;
    return { coefficient: tower.inverse(coefficient), exponent: exponent.map((a) => tower.neg(a)) };
  }

  scaled(blocks: Blocks, { coefficient, exponent }: Unit): Blocks {
    const { tower, sums } = this.numbers;
    if (tower.equals(coefficient, tower.one) && exponent.every((a) => tower.isZero(a))) return blocks;
    return blocks.map(({ degrees, rates, constant }) => ({
      degrees,
      rates: rates.map((rate, slot) => tower.add(rate, exponent[slot])),
      constant: sums.mul(constant, sums.term(coefficient, exponent[2])),
    }));
  }

  conjugate(blocks: Blocks): Blocks {
    const { tower, sums } = this.numbers;
    return blocks.map(({ degrees, rates, constant }) => ({
      degrees,
      rates: rates.map((rate) => tower.conjugate(rate)),
      constant: sums.conjugate(constant),
    }));
  }

  /** f + c·g. */
  plus(f: Blocks, c: Algebraic, g: Blocks): Blocks {
    const { sums } = this.numbers;
    return grouped([...f, ...this.scaled(g, this.scalar(c))], (block) => this.key(block))
      .map((like) => ({ ...like[0], constant: like.map(({ constant }) => constant).reduce((a, b) => sums.add(a, b)) }))
      .filter(({ constant }) => constant.length > 0);
  }

  equals(f: Blocks, g: Blocks): boolean {
    return this.plus(f, this.numbers.tower.ratio(-1n), g).length === 0;
  }

  /** For each slot, the least and the greatest of some real forms. Floats decide, since any choice gives a correct formula. */
  extremes(forms: readonly Linear[]): { least: Linear; centre: Linear } {
    const { tower } = this.numbers;
    const columns = [0, 1, 2].map((slot) =>
      grouped(
        forms.map((form) => form[slot]),
        (a) => tower.key(a),
      ).map(([a]) => a),
    );
    const [least, greatest] = [1, -1].map((sign) =>
      columns.map((column) => cheapest(column, (a) => sign * tower.approximate(a)[0] || 0)),
    );
    return { least, centre: least.map((a, slot) => tower.mul(tower.add(a, greatest[slot]), tower.ratio(1n, 2n))) };
  }

  /** Takes out a real algebraic number, so that the coefficients are small and have no common factor or denominator. */
  primitive(blocks: Blocks): Scaled {
    const { tower } = this.numbers;
    const coefficients = blocks.flatMap(({ constant }) => constant.map(({ coefficient }) => coefficient));
    if (
      coefficients.every(
        (c) => tower.parts(c).length === 1 && !tower.hasParameters(c) && tower.rational(tower.mul(c, c)),
      )
    ) {
      return { unit: this.scalar(tower.one), blocks };
    }
    const first = cheapest(coefficients, (c) => tower.key(c).length);
    const real = tower.realPart(first);
    const lead = tower.isZero(real) ? tower.imaginaryPart(first) : real;
    const parts = tower.parts(lead);
    // The inverse of a sum of roots with parameters has a denominator that may vanish where the sum does not.
    const divisors =
      parts.length > 1 && parts.length <= 4 && !tower.hasParameters(lead) ? [parts[0], lead] : [parts[0]];
    const scales = divisors.map((divisor) => {
      const inverse = tower.inverse(divisor);
      return tower.mul(inverse, tower.commonDenominator(coefficients.map((c) => tower.mul(c, inverse))));
    });
    const scale = cheapest(scales, (s) => coefficients.reduce((n, c) => n + tower.key(tower.mul(c, s)).length, 0));
    return { unit: this.scalar(tower.inverse(scale)), blocks: this.scaled(blocks, this.scalar(scale)) };
  }

  /**
   * Writes a function as a unit times a real function, if it is one. The frequencies of a real function are symmetric
   * about 0, and a multiple of a real function is a multiple of its own real or imaginary part.
   */
  balanced(blocks: Blocks): Scaled | undefined {
    const { tower, sums } = this.numbers;
    const frequencies = this.exponents(blocks).map((form) => form.map((a) => this.parts(a).imaginary));
    const centre = this.extremes(frequencies).centre.map((a) => tower.mul(a, tower.i));
    // Roots of unity can hide in the coefficients, and then the frequencies that are seen are not symmetric.
    for (const exponent of [centre, [centre[0], centre[1], tower.zero]]) {
      const turn = { coefficient: tower.one, exponent };
      const centred = this.scaled(blocks, this.inverse(turn));
      const conjugate = this.conjugate(centred);
      const twiceReal = this.plus(centred, tower.one, conjugate);
      const real = twiceReal.length > 0 ? twiceReal : this.scaled(centred, this.scalar(tower.i));
      const partner = centred.find((block) => this.key(block) === this.key(real[0]));
      const phase = partner && sums.quotient(partner.constant, real[0].constant);
      if (phase?.length !== 1) continue;
      const unit = { coefficient: phase[0].coefficient, exponent: [tower.zero, tower.zero, phase[0].exponent] };
      if (!this.equals(centred, this.scaled(real, unit))) continue;
      const small = this.primitive(real);
      return { unit: this.product([turn, unit, small.unit]), blocks: small.blocks };
    }
    return undefined;
  }
}
