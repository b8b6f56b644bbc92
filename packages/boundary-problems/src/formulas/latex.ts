import { latexName } from '@shirshov/rewriting-core';
import { ELEMENTARY, type Formula, isNumber, partsOf } from './formula.ts';
import { withHyperbolicFunctions } from './hyperbolic.ts';
import { joinTerms, primes } from './print.ts';

/** TeX breaks no line in a fraction, so a longer numerator is set beside the reciprocal of its denominator. */
const LONGEST_NUMERATOR = 160;

const isTall = (formula: Formula): boolean => formula.kind === 'quotient' || partsOf(formula).some(isTall);

// TeX breaks no line between \left and \right either, so tall brackets have a fixed size.
const bracketed = (formula: Formula, text = typeset(formula)): string =>
  isTall(formula) ? `\\Bigl(${text}\\Bigr)` : `(${text})`;

const asFactor = (formula: Formula): string =>
  formula.kind === 'sum' || formula.kind === 'negation' ? bracketed(formula) : typeset(formula);

const isTrigonometric = (formula: Formula): formula is Formula & { kind: 'call' } =>
  formula.kind === 'call' && /^(sin|cos|tan)h?$/.test(formula.name) && formula.args.length === 1;

/** A fraction in an exponent is easier to read with a slash. */
function exponentLatex(formula: Formula): string {
  if (formula.kind === 'negation' && formula.operand.kind === 'quotient') return `-${exponentLatex(formula.operand)}`;
  if (formula.kind !== 'quotient' || isTall(formula.numerator)) return typeset(formula);
  const { numerator, denominator } = formula;
  const below =
    denominator.kind === 'number' || denominator.kind === 'name' ? typeset(denominator) : bracketed(denominator);
  return `${asFactor(numerator)}/${below}`;
}

function powerLatex(base: Formula, exponent: Formula): string {
  if (exponent.kind === 'quotient' && isNumber(exponent.numerator, 1n) && exponent.denominator.kind === 'number') {
    return `\\sqrt[${exponent.denominator.value}]{${typeset(base)}}`;
  }
  const raised = `^{${exponentLatex(exponent)}}`;
  if (isTrigonometric(base) && exponent.kind === 'number') return `\\${base.name}${raised}${bracketed(base.args[0])}`;
  return (base.kind === 'name' || base.kind === 'number' ? typeset(base) : bracketed(base)) + raised;
}

function callLatex(name: string, args: readonly Formula[]): string {
  if (name === 'int' && args.length === 3) {
    return `\\int_{${exponentLatex(args[1])}}^{${exponentLatex(args[2])}} ${asFactor(args[0])} \\, dx`;
  }
  if (args.length !== 1) return `${latexName(name)}(${args.map(typeset).join(', ')})`;
  if (name === 'exp') return isNumber(args[0], 1n) ? 'e' : `e^{${exponentLatex(args[0])}}`;
  if (name === 'sqrt') return `\\sqrt{${typeset(args[0])}}`;
  return (ELEMENTARY.has(name) ? `\\${name}` : latexName(name)) + bracketed(args[0]);
}

function typeset(formula: Formula): string {
  switch (formula.kind) {
    case 'number':
      return `${formula.value}`;
    case 'name':
      return latexName(formula.name);
    case 'sum':
      return joinTerms(formula.terms.map((term) => (term.kind === 'sum' ? bracketed(term) : typeset(term))));
    case 'negation':
      return `-${asFactor(formula.operand)}`;
    case 'product':
      return formula.factors
        .map(asFactor)
        .reduce((left, right) => `${left}${/^(\d|\\frac)/.test(right) ? ' \\cdot ' : ' '}${right}`);
    case 'quotient': {
      const [above, below] = [typeset(formula.numerator), typeset(formula.denominator)];
      if (above.length <= LONGEST_NUMERATOR) return `\\frac{${above}}{${below}}`;
      return below.length <= LONGEST_NUMERATOR
        ? `\\frac{1}{${below}} ${asFactor(formula.numerator)}`
        : `${asFactor(formula.numerator)} \\cdot ${bracketed(formula.denominator, below)}^{-1}`;
    }
    case 'power':
      return powerLatex(formula.base, formula.exponent);
    case 'call':
      return callLatex(formula.name, formula.args);
    case 'derivative': {
      const marks = primes(formula.order, (order) => `{${order}}`);
      return latexName(formula.name) + marks + (formula.at ? bracketed(formula.at) : '');
    }
  }
}

/** A formula for math mode, with sinh and cosh for pairs of exponentials. A name is set as a name, whatever it holds. */
export const formulaLatex = (formula: Formula): string => typeset(withHyperbolicFunctions(formula));
