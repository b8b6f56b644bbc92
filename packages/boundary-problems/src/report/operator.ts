import { type Formula, isNumber, namesIn } from '../formulas/formula.ts';
import type { OperatorTerm } from '../solving/solution.ts';

/** How the factors of an operator are written. */
export interface OperatorStyle {
  /** A function that stands by itself. */
  readonly formula: (formula: Formula) => string;
  /** The letter that evaluates at a point. */
  readonly evaluation: (point: Formula) => string;
  readonly derivative: (order: number) => string;
  /** Whether a function needs brackets beside other factors. */
  readonly needsBrackets: (formula: Formula) => boolean;
  readonly times: string;
}

/** A parameter of such a name, as in the stiffness E*I of a beam, is told from the operator by standing in brackets. */
export const isOperatorLetter = (name: string): boolean => ['D', 'I', 'E'].includes(name);

function lettersOf(term: OperatorTerm, style: OperatorStyle): string[] {
  const evaluation = 'point' in term ? [style.evaluation(term.point)] : [];
  if ('right' in term) return [...evaluation, 'I'];
  return [...evaluation, ...(term.order === 0 ? [] : [term.order === 1 ? 'D' : style.derivative(term.order)])];
}

/** An operator as a sum of products, in which the rightmost factor acts first and a function multiplies. */
export function writtenOperator(terms: readonly OperatorTerm[], style: OperatorStyle): string {
  const summands = terms.map((term, i) => {
    let isNegative = false;
    const factor = (formula: Formula): string[] => {
      if (formula.kind === 'negation') {
        isNegative = !isNegative;
        return factor(formula.operand);
      }
      if (isNumber(formula, 1n)) return [];
      const isBracketed = style.needsBrackets(formula) || namesIn(formula).some(isOperatorLetter);
      return [isBracketed ? `(${style.formula(formula)})` : style.formula(formula)];
    };
    const factors = [...factor(term.left), ...lettersOf(term, style), ...('right' in term ? factor(term.right) : [])];
    const sign = isNegative ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ';
    return sign + (factors.join(style.times) || '1');
  });
  return summands.join('') || '0';
}
