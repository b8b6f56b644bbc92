import { lcm } from '../../numbers/integers.ts';
import type { Numbers } from '../../numbers/numbers.ts';
import type { Algebraic, Tower } from '../../numbers/tower.ts';
import { call, type Formula, named, power, product, quotient, whole } from '../formula.ts';
import { printFormula } from '../print.ts';
import { cheapest, grouped, remembered } from './choices.ts';
import { type Atom, byKey, Collector, keyOfAtoms } from './collect.ts';
import {
  alone,
  type Factor,
  type Factored,
  factor,
  formulaOf,
  positiveFirst,
  raised,
  ratio,
  times,
} from './factored.ts';

/** αx + βξ + γ, as [α, β, γ]. */
export type Linear = readonly Algebraic[];

/** An atom with the way to write it. Exponentials have their exponent instead, since a product joins them. */
export type WrittenAtom = Atom & ({ readonly factor: () => Factor } | { readonly exponent: Linear });

/** An algebraic number times atoms. */
export interface Summand {
  readonly coefficient: Algebraic;
  readonly atoms: readonly WrittenAtom[];
}

export const formulaLength = (formula: Formula): number => printFormula(formula).length;

function once<A>(make: () => A): () => A {
  let value: A | undefined;
  return () => (value ??= make());
}

/** The atoms of real formulas in two variables, and the writing of sums of their products. */
export class Atoms {
  private readonly tower: Tower;
  private readonly names: readonly string[];
  private readonly collector: Collector<WrittenAtom>;
  private readonly atoms = new Map<string, WrittenAtom>();
  private readonly rotations = new Map<string, readonly Summand[]>();
  private readonly forms = new Map<string, Formula>();
  private readonly exponentials = new Map<string, Factored>();

  constructor({ tower, budget }: Numbers, variables: readonly string[]) {
    this.tower = tower;
    this.names = variables;
    this.collector = new Collector((atoms) => this.product(atoms), budget);
  }

  /** Whether the first term of a real number has a minus sign. This tells a number from its negative. */
  private looksNegative(a: Algebraic): boolean {
    return !this.tower.isZero(a) && this.tower.expand(a)[0].scalar.above[0].numerator < 0n;
  }

  variable(slot: number): WrittenAtom {
    return this.atom(`b${slot}`, 1 << slot, false, () => factor(named(this.names[slot]), 'variable'));
  }

  /** The exponential of a form, as one atom for each of its terms. */
  exp(form: Linear): WrittenAtom[] {
    return form.flatMap((a, slot) => {
      if (this.tower.isZero(a)) return [];
      return remembered(this.atoms, `exp ${slot} ${this.tower.key(a)}`, () => ({
        key: `${slot < 2 ? 'a' : 'c'}0${slot}${this.descending(a)}`,
        variables: (1 << slot) & 3,
        transcendental: true,
        exponent: form.map((_, other) => (other === slot ? a : this.tower.zero)),
      }));
    });
  }

  /** Euler's formula for the exponential of i times a real form other than zero. */
  euler(angle: Linear): readonly Summand[] {
    const { tower } = this;
    return remembered(this.rotations, angle.map((a) => tower.key(a)).join(), () => {
      const isNegative = this.looksNegative(angle.find((a) => !tower.isZero(a)) ?? tower.zero);
      const form = isNegative ? angle.map((a) => tower.neg(a)) : angle;
      return [
        { coefficient: tower.one, atoms: [this.wave('cos', form)] },
        { coefficient: isNegative ? tower.neg(tower.i) : tower.i, atoms: [this.wave('sin', form)] },
      ];
    });
  }

  private wave(name: 'sin' | 'cos', form: Linear): WrittenAtom {
    const variables = this.variablesOf(form);
    const key = `${variables ? 'a' : 'c'}${name === 'sin' ? 1 : 2}${form.map((a) => this.tower.key(a)).join(',')}`;
    return this.atom(key, variables, true, () => {
      const direct = call(name, this.linear(form));
      if (variables === 0 || variables === 3 || !this.looksNegative(form[2])) return factor(direct, name);
      const reversed = call(name, this.linear(form.map((a) => this.tower.neg(a))));
      if (name === 'sin') return factor(direct, name, { opposite: reversed });
      // The custom is cos(1 - x) at the end of an interval, and cos(x - 1/2) at its middle.
      const point = this.tower.rational(this.tower.div(form[2], form[variables - 1]));
      return factor(point === undefined || point.denominator === 1n ? reversed : direct, name);
    });
  }

  /** A sum of unlike products, over a common denominator. */
  sum(summands: readonly Summand[]): Factored {
    const { tower } = this;
    const common = tower.commonDenominator(summands.map(({ coefficient }) => coefficient));
    const isWhole = tower.equals(common, tower.one);
    const terms = summands.flatMap(({ coefficient, atoms }) =>
      tower
        .expand(isWhole ? coefficient : tower.mul(coefficient, common))
        .flatMap(({ scalar, imaginary, radicals }) => {
          if (scalar.below !== undefined) throw new Error('a common denominator left a denominator');
          const fixed = [
            ...atoms,
            ...(imaginary ? [this.atom('g', 0, false, () => factor(named('i'), 'i'))] : []),
            ...radicals.flatMap(({ radicand, index, exponent }) =>
              Array<WrittenAtom>(exponent).fill(this.root(radicand, index)),
            ),
          ];
          return scalar.above.map(({ numerator, denominator, exponents }) => {
            const symbols = exponents.flatMap((n, i) => Array<WrittenAtom>(n).fill(this.symbol(tower.names[i])));
            return { numerator, denominator, atoms: [...fixed, ...symbols].sort(byKey) };
          });
        }),
    );
    const scale = terms.reduce((m, { denominator }) => lcm(m, denominator), 1n);
    const monomials = terms.map(({ numerator, denominator, atoms }) => ({
      value: (numerator * scale) / denominator,
      atoms,
    }));
    const above = times(this.collector.write(monomials), ratio(1n, scale));
    return isWhole ? above : times(above, raised(this.number(common), -1));
  }

  /** Adds the coefficients of like products, and drops those that cancel. */
  combined(summands: readonly Summand[]): Summand[] {
    return grouped(summands, ({ atoms }) => keyOfAtoms(atoms.toSorted(byKey)))
      .map((like) => ({
        atoms: like[0].atoms,
        coefficient: like.map(({ coefficient }) => coefficient).reduce((a, b) => this.tower.add(a, b)),
      }))
      .filter(({ coefficient }) => !this.tower.isZero(coefficient));
  }

  number(coefficient: Algebraic): Factored {
    return this.sum([{ coefficient, atoms: [] }]);
  }

  /** A product of atoms, with one exponential at most. */
  product(atoms: readonly WrittenAtom[]): Factored {
    const factors = atoms.flatMap((atom) => ('factor' in atom ? [alone(atom.factor())] : []));
    const exponentials = atoms.filter((atom) => 'exponent' in atom);
    if (exponentials.length === 0) return times(...factors);
    const key = keyOfAtoms(exponentials);
    let joined = this.exponentials.get(key);
    if (joined === undefined) {
      const form = exponentials
        .map(({ exponent }) => exponent)
        .reduce((a, b) => a.map((c, i) => this.tower.add(c, b[i])));
      joined = form.every((a) => this.tower.isZero(a))
        ? ratio(1n)
        : alone(factor(call('exp', this.linear(form)), 'exp'));
      this.exponentials.set(key, joined);
    }
    return times(...factors, joined);
  }

  private variablesOf([first, second]: Linear): number {
    return (this.tower.isZero(first) ? 0 : 1) | (this.tower.isZero(second) ? 0 : 2);
  }

  /** A key of a number that lists greater numbers first, as far as their first digits tell. */
  private descending(a: Algebraic): string {
    const place = 2 - Math.atan(this.tower.approximate(a)[0]);
    return `${place.toFixed(6)} ${this.tower.key(a)}`;
  }

  private linear(form: Linear): Formula {
    return remembered(this.forms, form.map((a) => this.tower.key(a)).join(), () => this.shortestLinear(form));
  }

  private shortestLinear(form: Linear): Formula {
    const summands = form
      .map((coefficient, slot) => ({ coefficient, atoms: slot < 2 ? [this.variable(slot)] : [] }))
      .filter(({ coefficient }) => !this.tower.isZero(coefficient));
    const together = formulaOf(this.sum(summands));
    const isWhole = ({ coefficient }: Summand): boolean => this.tower.rational(coefficient)?.denominator === 1n;
    if (summands.length < 2 || summands.every(isWhole)) return together;
    const apart = (terms: readonly Summand[]): Formula =>
      positiveFirst(terms.map((term) => formulaOf(this.sum([term]), false)));
    const candidates = [together, apart(summands)];
    const { tower } = this;
    const lead = summands[0].coefficient;
    if (tower.parts(lead).length === 1 && tower.rational(lead) === undefined) {
      const scale = this.looksNegative(lead) ? tower.neg(lead) : lead;
      const inner = summands.map(({ coefficient, atoms }) => ({ coefficient: tower.div(coefficient, scale), atoms }));
      if (inner.every(({ coefficient }) => tower.rational(coefficient))) {
        candidates.push(product([formulaOf(this.number(scale)), apart(inner)]));
      }
    }
    return cheapest(candidates, (formula) => formulaLength(formula) + (formula === candidates[1] ? 2 : 0));
  }

  private symbol(name: string): WrittenAtom {
    return this.atom(name === 'pi' ? 'e' : `d${name}`, 0, false, () =>
      factor(named(name), name === 'pi' ? 'pi' : 'parameter'),
    );
  }

  private root(number: Algebraic, index: number): WrittenAtom {
    return this.atom(`f${index} ${this.tower.key(number)}`, 0, false, () => {
      const radicand = this.number(number);
      const base = formulaOf(radicand);
      const formula = index === 2 ? call('sqrt', base) : power(base, quotient(whole(1), whole(index)));
      return factor(formula, 'root', { root: { radicand, index } });
    });
  }

  private atom(key: string, variables: number, transcendental: boolean, make: () => Factor): WrittenAtom {
    return remembered(this.atoms, key, () => ({ key, variables, transcendental, factor: once(make) }));
  }
}
