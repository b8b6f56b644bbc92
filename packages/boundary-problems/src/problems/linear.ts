import { InputError } from '@shirshov/rewriting-core';
import { type Formula, negation, partsOf, whole } from '../formulas/formula.ts';
import type { WrittenEquation } from '../formulas/read.ts';
import type { ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import { constantOf, functionOf, pointOf } from '../functions/from-formula.ts';
import type { Constant } from '../numbers/numbers.ts';
import { headOf, isX, nodesOf, type Statement } from './statement.ts';

/**
 * A summand coefficient·name^(order). With one point it is evaluated there, and with two it is integrated from the first
 * to the second. The coefficient of a value is a constant.
 */
export interface LinearTerm {
  readonly name: string;
  readonly order: number;
  readonly points: readonly Constant[];
  readonly coefficient: ExponentialPolynomial;
}

/** The equation Σ `terms` = `value`. No two terms are alike, and none is zero. */
export interface LinearEquation {
  readonly terms: readonly LinearTerm[];
  readonly value: ExponentialPolynomial;
}

/** The expression Σ `terms` + `rest`. */
interface Affine {
  readonly terms: readonly LinearTerm[];
  readonly rest: ExponentialPolynomial;
}

/** Where an expression stands. Functions are applied to points in a condition, and to x elsewhere. */
type Place = 'equation' | 'condition' | 'integrand';

/** Reads equations and conditions as linear in the unknowns and forcing functions of a problem. */
export class LinearReader {
  private readonly functions: ExponentialPolynomials;
  private readonly names: Pick<Statement, 'unknowns' | 'forcing'>;

  constructor(functions: ExponentialPolynomials, names: Pick<Statement, 'unknowns' | 'forcing'>) {
    this.functions = functions;
    this.names = names;
  }

  read({ left, right }: Pick<WrittenEquation, 'left' | 'right'>, place: Place): LinearEquation {
    const { functions } = this;
    const leftHasUnknown = this.functionsIn(left).some((name) => this.names.unknowns.includes(name));
    const sides = leftHasUnknown ? [left, negation(right)] : [right, negation(left)];
    const { terms, rest } = this.affine({ kind: 'sum', terms: sides }, place);
    const joined: LinearTerm[] = [];
    for (const term of terms) {
      const like = joined.findIndex(
        ({ name, order, points }) =>
          name === term.name &&
          order === term.order &&
          points.length === term.points.length &&
          points.every((point, i) => functions.numbers.equals(point, term.points[i])),
      );
      if (like < 0) joined.push(term);
      else joined[like] = { ...term, coefficient: functions.add(joined[like].coefficient, term.coefficient) };
    }
    return { terms: joined.filter((term) => !functions.isZero(term.coefficient)), value: functions.neg(rest) };
  }

  private functionsIn(formula: Formula): string[] {
    const { unknowns, forcing } = this.names;
    return nodesOf(formula)
      .flatMap((node) => headOf(node) ?? [])
      .filter((name) => unknowns.includes(name) || forcing.includes(name));
  }

  private isGiven(formula: Formula): boolean {
    return (
      this.functionsIn(formula).length === 0 && !nodesOf(formula).some((node) => 'name' in node && node.name === 'int')
    );
  }

  private given(formula: Formula, place: Place): ExponentialPolynomial {
    const { functions } = this;
    if (place !== 'condition') return functionOf(functions, formula);
    const x = nodesOf(formula).find(isX);
    if (x !== undefined) throw new InputError('in a condition, x may stand only inside an integral', x.span);
    return functions.constant(constantOf(functions.numbers, formula));
  }

  private scaled(factor: ExponentialPolynomial, { terms, rest }: Affine): Affine {
    const times = (f: ExponentialPolynomial) => this.functions.mul(factor, f);
    return { terms: terms.map((term) => ({ ...term, coefficient: times(term.coefficient) })), rest: times(rest) };
  }

  private affine(formula: Formula, place: Place): Affine {
    const { functions } = this;
    if (this.isGiven(formula)) return { terms: [], rest: this.given(formula, place) };
    const within = (part: Formula): Affine => this.affine(part, place);
    const open = partsOf(formula).filter((part) => !this.isGiven(part));
    switch (formula.kind) {
      case 'sum': {
        const parts = formula.terms.map(within);
        return { terms: parts.flatMap(({ terms }) => terms), rest: functions.sum(parts.map(({ rest }) => rest)) };
      }
      case 'negation':
        return this.scaled(functions.neg(functions.one), within(formula.operand));
      case 'product':
        if (open.length > 1) break;
        return formula.factors
          .filter((factor) => factor !== open[0])
          .reduce((result, factor) => this.scaled(this.given(factor, place), result), within(open[0]));
      case 'quotient':
        if (!this.isGiven(formula.denominator)) break;
        return this.scaled(this.given({ ...formula, numerator: whole(1) }, place), within(formula.numerator));
      case 'power':
        if (formula.exponent.kind === 'number' && formula.exponent.value === 1n) return within(formula.base);
        break;
      case 'name':
        return this.atom(formula, formula.name, 0, [], place);
      case 'derivative':
        return this.atom(formula, formula.name, formula.order, partsOf(formula), place);
      case 'call':
        if (formula.name === 'int') return this.integral(formula, place);
        if (headOf(formula) !== undefined) return this.atom(formula, formula.name, 0, formula.args, place);
    }
    const names = [...new Set(this.functionsIn(formula))];
    const arbitrary = names.find((name) => this.names.forcing.includes(name));
    if (arbitrary !== undefined && names.some((name) => this.names.unknowns.includes(name)))
      throw new InputError(
        `the arbitrary function ${arbitrary} may stand in a right side, but not in a coefficient`,
        formula.span,
      );
    const what = place === 'equation' ? 'equation' : 'condition';
    throw new InputError(
      `the ${what} is nonlinear in ${names.join(' and ')}; only linear problems can be solved`,
      formula.span,
    );
  }

  private atom({ span }: Formula, name: string, order: number, args: readonly Formula[], place: Place): Affine {
    const { functions } = this;
    if (place !== 'equation' && !this.names.unknowns.includes(name))
      throw new InputError(`a condition may not hold the forcing function ${name}`, span);
    if (args.length > 1) throw new InputError(`${name} is a function of one variable`, span);
    const atX = args.every(isX);
    if (place !== 'condition' && !atX)
      throw new InputError(`in an ${place}, ${name} can be applied only to the variable x`, span);
    if (place === 'condition' && atX)
      throw new InputError(
        `a condition takes ${name} at a point, as in ${name}(0), or under an integral, as in int(${name}, 0, 1)`,
        span,
      );
    const points = atX ? [] : [pointOf(functions.numbers, args[0])];
    return { terms: [{ name, order, points, coefficient: functions.one }], rest: functions.zero };
  }

  private integral(formula: Formula, place: Place): Affine {
    const { functions } = this;
    const [integrand, ...bounds] = partsOf(formula);
    if (place !== 'condition')
      throw new InputError(`an integral may stand in a condition, but not in an ${place}`, formula.span);
    if (bounds.length !== 2)
      throw new InputError('an integral needs a function and two bounds, as in int(u, 0, 1)', formula.span);
    const points = bounds.map((bound) => pointOf(functions.numbers, bound));
    const { terms, rest } = this.affine(integrand, 'integrand');
    return {
      terms: terms.map((term) => ({ ...term, points })),
      rest: functions.constant(functions.valueAt(functions.integral(rest, points[0]), points[1])),
    };
  }
}
