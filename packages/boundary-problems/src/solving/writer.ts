import { type Formula, namesIn, quotient } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import { writeConstant, writeFunction, writeKernel } from '../formulas/write.ts';
import type { ExponentialPolynomial } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import { type Operator, type OperatorRing, type Shape, shapeOf } from '../operators/ring.ts';
import type { LinearTerm } from '../problems/linear.ts';
import type { Column, LinearProblem } from '../problems/problem.ts';
import { realParts } from './equations.ts';
import type { ConditionTerm, Functions, KernelPiece, OperatorTerm, ProblemRead, Solution } from './solution.ts';

/** A term of an operator, taken apart. */
export interface Piece extends Shape {
  readonly left: ExponentialPolynomial;
}

/** The terms of an operator, in which the weights e^(±iβx) under an integral are replaced by cos(βx) and sin(βx). */
export function realPieces({ functions }: OperatorRing, operator: Operator): Piece[] {
  const pieces = [...operator.values()].map(({ left, word }) => ({ left, ...shapeOf(functions, word) }));
  const rank = ({ point, weight }: Piece): number => (point ?? -1) * 2 + (weight === undefined ? 0 : 1);
  const degree = ({ weight }: Piece): number => weight?.[0].degree ?? 0;
  pieces.sort((a, b) => rank(a) - rank(b) || b.order - a.order || degree(a) - degree(b));
  return pieces.flatMap((piece) => {
    if (piece.weight === undefined) return [piece];
    const key = functions.key(functions.conjugate(piece.weight)[0]);
    const mirror = pieces.find(
      ({ point, weight }) => point === piece.point && weight && functions.key(weight[0]) === key,
    );
    if (mirror?.weight === undefined || mirror === piece) return [piece];
    if (pieces.indexOf(mirror) < pieces.indexOf(piece)) return [];
    const isUpper = functions.numbers.tower.approximate(piece.weight[0].rate)[1] > 0;
    const [upper, lower] = isUpper ? [piece, mirror] : [mirror, piece];
    const [[cosine], [sine]] = realParts(functions, [isUpper ? piece.weight : mirror.weight]);
    return [
      { ...piece, left: functions.add(upper.left, lower.left), weight: cosine },
      { ...piece, left: functions.scale(functions.numbers.i, functions.sub(upper.left, lower.left)), weight: sine },
    ].filter(({ left }) => !functions.isZero(left));
  });
}

/** The parts of a formula that vanish when it does. */
function factorsOf(formula: Formula): Formula[] {
  if (formula.kind === 'negation') return factorsOf(formula.operand);
  if (formula.kind === 'product') return formula.factors.flatMap(factorsOf);
  if (formula.kind === 'quotient') return factorsOf(formula.numerator);
  if (formula.kind === 'power') return factorsOf(formula.base);
  if (formula.kind === 'call' && formula.name === 'sqrt') return factorsOf(formula.args[0]);
  return formula.kind === 'call' && formula.name === 'exp' ? [] : [formula];
}

/** Writes the constants, functions and operators of a ring as formulas. */
export class Writer {
  private readonly ring: OperatorRing;

  constructor(ring: OperatorRing) {
    this.ring = ring;
  }

  constant(c: Constant): Formula {
    return writeConstant(this.ring.functions.numbers, c);
  }

  function(f: ExponentialPolynomial): Formula {
    return writeFunction(this.ring.functions.numbers, f);
  }

  point(index: number): Formula {
    return this.constant(this.ring.points[index]);
  }

  column(names: readonly string[], column: Column): Functions {
    return Object.fromEntries(names.map((name, j) => [name, this.function(column[j])]));
  }

  /** A formula without i that vanishes for the same real parameters as a sum of exponentials. */
  private realMultiple(c: Constant): Formula {
    const { numbers } = this.ring.functions;
    const { tower } = numbers;
    const isReal = (formula: Formula): boolean => !namesIn(formula).includes('i');
    const written = this.constant(c);
    if (isReal(written)) return written;
    // Centring the angles turns 1 - e^(2ia) into a multiple of sin(a).
    const angles = c.numerator.reduce(
      (total, { exponent }) => tower.add(total, tower.imaginaryPart(exponent)),
      tower.zero,
    );
    const turn = tower.mul(tower.mul(tower.i, tower.ratio(-1n, BigInt(c.numerator.length))), angles);
    const centred = numbers.mul(c, numbers.exp(turn));
    const mirror = numbers.conjugate(centred);
    const parts = [numbers.add(centred, mirror), numbers.mul(numbers.i, numbers.sub(centred, mirror))];
    const [part, other] = parts.filter((a) => !numbers.isZero(a));
    const isAlone = other === undefined || [other, numbers.neg(other)].some((a) => numbers.equals(part, a));
    return this.constant(isAlone ? part : numbers.mul(centred, mirror));
  }

  /** The factors with parameters of all that was divided by, and the radicands with parameters. */
  assumptions(parameters: readonly string[]): Pick<Solution, 'assumes' | 'positive'> {
    const { numbers } = this.ring.functions;
    const factors = numbers.nonVanishing().flatMap((c) => factorsOf(this.realMultiple(c)));
    const open = factors.filter((factor) => namesIn(factor).some((name) => parameters.includes(name)));
    const assumes = [...new Map(open.map((factor) => [printFormula(factor), factor])).values()];
    const positive = numbers.positive().map((c) => this.constant(c));
    return { assumes, ...(positive.length > 0 && { positive }) };
  }

  /** Cancels the common power of the variable from some weights and the divisor, and writes the quotient. */
  private over(
    weights: readonly ExponentialPolynomial[],
    divisor: ExponentialPolynomial | undefined,
    variable: string,
    write: (weights: readonly ExponentialPolynomial[]) => Formula,
  ): Formula {
    if (divisor === undefined) return write(weights);
    const common = Math.min(...[divisor, ...weights].flat().map(({ degree }) => degree));
    const { functions } = this.ring;
    const lowered = (f: ExponentialPolynomial) => f.map((term) => ({ ...term, degree: term.degree - common }));
    const below = writeFunction(functions.numbers, lowered(divisor), variable);
    if (below.kind !== 'quotient' || below.denominator.kind !== 'number')
      return quotient(write(weights.map(lowered)), below);
    const factor = functions.numbers.fromInteger(below.denominator.value);
    return quotient(write(weights.map((f) => functions.scale(factor, lowered(f)))), below.numerator);
  }

  /** The terms of an operator, with each function under an integral divided by `divisor`. */
  terms(operator: Operator, divisor?: ExponentialPolynomial): OperatorTerm[] {
    return realPieces(this.ring, operator).map(({ left: f, point, order, weight }): OperatorTerm => {
      const left = this.function(f);
      if (weight === undefined)
        return point === undefined
          ? { kind: 'derivative', left, order }
          : { kind: 'value', left, order, point: this.point(point) };
      const right = this.over([weight], divisor, 'x', ([f]) => this.function(f));
      return point === undefined
        ? { kind: 'integral', left, right }
        : { kind: 'definite', left, right, point: this.point(point) };
    });
  }

  /** An integral up to a point counts on the pieces to its left, and the integral up to x counts where xi ≤ x. */
  kernels(operator: Operator, divisor?: ExponentialPolynomial): KernelPiece[] {
    const { functions, points } = this.ring;
    const kernel = (counts: (point: number | undefined) => boolean): Formula => {
      const byWeight = new Map<string, [ExponentialPolynomial, ExponentialPolynomial]>();
      for (const { left, word } of operator.values()) {
        const { point, weight } = shapeOf(functions, word);
        if (weight === undefined || !counts(point)) continue;
        const key = functions.key(weight[0]);
        byWeight.set(key, [functions.add(byWeight.get(key)?.[0] ?? functions.zero, left), weight]);
      }
      const pairs = [...byWeight.values()].filter(([left]) => !functions.isZero(left));
      return this.over(
        pairs.map(([, weight]) => weight),
        divisor,
        'xi',
        (weights) =>
          writeKernel(
            functions.numbers,
            weights.map((weight, k) => [pairs[k][0], weight]),
          ),
      );
    };
    return points.slice(0, Math.max(1, points.length - 1)).map((_, i) => ({
      from: this.point(i),
      ...(points.length > 1 && { to: this.point(i + 1) }),
      below: kernel((point) => point === undefined || point > i),
      above: kernel((point) => point !== undefined && point > i),
    }));
  }

  problem({ statement, equations, conditions }: LinearProblem): ProblemRead {
    const { functions, points } = this.ring;
    const { unknowns, forcing, parameters } = statement;
    const inCondition = ({ name, order, coefficient, points }: LinearTerm): ConditionTerm => {
      const [from, to] = points.map((point) => this.constant(point));
      const factor = this.function(coefficient);
      return to === undefined
        ? { kind: 'value', name, order, coefficient: factor, point: from }
        : { kind: 'integral', name, order, weight: factor, from, to };
    };
    return {
      unknowns,
      forcing,
      parameters,
      equations: equations.map(({ terms, value }) => ({
        terms: terms
          .filter(({ name }) => unknowns.includes(name))
          .map(({ name, order, coefficient }) => ({ name, order, coefficient: this.function(coefficient) })),
        forcing: terms
          .filter(({ name }) => forcing.includes(name))
          .map(({ name, order, coefficient }) => ({
            name,
            order,
            coefficient: this.function(functions.neg(coefficient)),
          })),
        given: this.function(value),
      })),
      conditions: conditions.map(({ terms, value }) => ({
        terms: terms.map(inCondition),
        value: this.function(value),
      })),
      points: points.map((point) => this.constant(point)),
    };
  }
}
