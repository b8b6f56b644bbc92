import type { Formula } from '../formulas/formula.ts';
import { formulaLatex } from '../formulas/latex.ts';
import { joinTerms } from '../formulas/print.ts';

/** The most symbols that are trusted to fit on a line. */
const LINE = 52;

/** An estimate of the width of a formula in symbols. A fraction counts as both of its parts, which errs on the safe side. */
const symbolsIn = (latex: string): number =>
  latex
    .replace(/\\(?:Big[lr]|frac|[,!])|[{}^_ ]/g, '')
    .replace(/\\(sinh?|cosh?|tanh?|exp)/g, '$1')
    .replace(/\\[A-Za-z]+/g, '.')
    .replace(/[-+=]/g, '..').length;

/** TeX breaks no fraction, so a long quotient is written with a slash. */
export function breakableLatex(formula: Formula): string {
  const latex = formulaLatex(formula);
  if (symbolsIn(latex) <= LINE) return latex;
  const factor = (part: Formula): string =>
    ['sum', 'negation', 'quotient'].includes(part.kind) ? `(${breakableLatex(part)})` : breakableLatex(part);
  switch (formula.kind) {
    case 'sum':
      return joinTerms(formula.terms.map(breakableLatex));
    case 'negation':
      return `-${formula.operand.kind === 'quotient' ? breakableLatex(formula.operand) : factor(formula.operand)}`;
    case 'product':
      return formula.factors.map(factor).join(' \\cdot ');
    case 'quotient':
      return `${factor(formula.numerator)} \\allowbreak\\big/ (${breakableLatex(formula.denominator)})`;
    case 'power':
      return `(${breakableLatex(formula.base)})^{${formulaLatex(formula.exponent)}}`;
    case 'number':
      return latex.replace(/\d{10}(?=\d)/g, '$&\\allowbreak ');
    default:
      return latex;
  }
}
