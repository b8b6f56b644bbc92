import type { Formula } from './formula.ts';

/** The marks after the name in a derivative. `raise` writes a high order. */
export const primes = (order: number, raise: (text: string) => string = (text) => text): string =>
  order <= 4 ? "'".repeat(order) : `^${raise(`(${order})`)}`;

/** The terms of a sum with their signs between them. */
export const joinTerms = (terms: readonly string[]): string =>
  terms.map((term, i) => (i === 0 ? term : term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`)).join('');

/** How tightly each kind of formula holds together. */
const BINDING = { sum: 0, negation: 1, product: 2, quotient: 2, power: 3, derivative: 4, call: 4, name: 4, number: 4 };

const within = (formula: Formula, binding: number): string =>
  BINDING[formula.kind] < binding ? `(${printFormula(formula)})` : printFormula(formula);

/** A formula as plain text with every product written out, which `readFormula` reads back. */
export function printFormula(formula: Formula): string {
  switch (formula.kind) {
    case 'number':
      return `${formula.value}`;
    case 'name':
      return formula.name;
    case 'sum':
      return joinTerms(formula.terms.map((term) => within(term, BINDING.negation)));
    case 'negation':
      return `-${within(formula.operand, BINDING.product)}`;
    case 'product':
      return formula.factors
        .map((factor) => within(factor, factor.kind === 'product' ? BINDING.product : BINDING.power))
        .join('*');
    case 'quotient':
      return `${within(formula.numerator, BINDING.product)}/${within(formula.denominator, BINDING.power)}`;
    case 'power':
      return `${within(formula.base, BINDING.name)}^${within(formula.exponent, BINDING.name)}`;
    case 'call':
      return `${formula.name}(${formula.args.map(printFormula).join(', ')})`;
    case 'derivative':
      return `${formula.name}${primes(formula.order)}${formula.at ? `(${printFormula(formula.at)})` : ''}`;
  }
}
