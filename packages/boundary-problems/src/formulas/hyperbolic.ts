import { gcd } from '../numbers/integers.ts';
import { call, type Formula, mapParts, negation, power, product, quotient, sum, whole } from './formula.ts';
import { printFormula } from './print.ts';

/** A formula as a sign times what a key names. Sums that differ only in their signs and their order have one key. */
function signed(formula: Formula): { sign: number; key: string } {
  if (formula.kind === 'negation') {
    const { sign, key } = signed(formula.operand);
    return { sign: -sign, key };
  }
  if (formula.kind === 'sum') {
    const terms = formula.terms.map(signed).sort((a, b) => (a.key < b.key ? -1 : 1));
    const { sign } = terms[0];
    return { sign, key: `(${terms.map((term) => `${term.sign * sign} ${term.key}`)})` };
  }
  if (formula.kind !== 'product' && formula.kind !== 'quotient') return { sign: 1, key: printFormula(formula) };
  const isProduct = formula.kind === 'product';
  const parts = (isProduct ? formula.factors : [formula.numerator, formula.denominator]).map(signed);
  const keys = parts.map(({ key }) => key);
  return {
    sign: parts.reduce((s, { sign }) => s * sign, 1),
    key: `[${isProduct ? keys.sort().join('*') : keys.join('/')}]`,
  };
}

const factorsOf = (formula: Formula): readonly Formula[] => (formula.kind === 'product' ? formula.factors : [formula]);

/** A term as ±cofactor·exp(exponent). */
function withExponential(term: Formula) {
  const factors = factorsOf(term.kind === 'negation' ? term.operand : term);
  const at = factors.findIndex((factor) => factor.kind === 'call' && factor.name === 'exp');
  const exponential = factors[at];
  if (exponential?.kind !== 'call') return undefined;
  const [cofactor, exponent] = [product(factors.toSpliced(at, 1)), exponential.args[0]];
  const { sign: direction, key } = signed(exponent);
  return {
    isNegative: term.kind === 'negation',
    cofactor,
    exponent,
    direction,
    key: `${key} ${printFormula(cofactor)}`,
  };
}

/** A product or a quotient with its whole numbers multiplied out and cancelled. */
function withOneNumber(formula: Formula): Formula {
  if (formula.kind === 'negation') return negation(withOneNumber(formula.operand));
  const sides = (formula.kind === 'quotient' ? [formula.numerator, formula.denominator] : [formula, whole(1)]).map(
    factorsOf,
  );
  const values = sides.map((side) => side.reduce((n, factor) => (factor.kind === 'number' ? n * factor.value : n), 1n));
  const common = gcd(values[0], values[1]) || 1n;
  const [above, below] = sides.map((side, i) =>
    product([whole(values[i] / common), ...side.filter(({ kind }) => kind !== 'number')]),
  );
  return quotient(above, below);
}

function paired(terms: readonly Formula[]): Formula {
  const parts = terms.map(withExponential);
  const result: (Formula | undefined)[] = [...terms];
  const waiting = new Map<string, number>();
  for (const [j, second] of parts.entries()) {
    if (second === undefined) continue;
    const i = waiting.get(`${-second.direction} ${second.key}`) ?? -1;
    const first = parts[i];
    if (first === undefined) {
      waiting.set(`${second.direction} ${second.key}`, j);
      continue;
    }
    waiting.delete(`${first.direction} ${first.key}`);
    const { isNegative, cofactor, exponent } = first.exponent.kind === 'negation' ? second : first;
    const name = first.isNegative === second.isNegative ? 'cosh' : 'sinh';
    result[i] = withOneNumber(product([whole(isNegative ? -2 : 2), cofactor, call(name, exponent)]));
    result[j] = undefined;
  }
  const kept = result.filter((term) => term !== undefined);
  if (kept.length === terms.length) return { kind: 'sum', terms };
  // Where every term has the factor 2, it is taken out, so that it can cancel.
  const isEven = (term: Formula): boolean => {
    const [first] = factorsOf(term.kind === 'negation' ? term.operand : term);
    return first.kind === 'number' && first.value % 2n === 0n;
  };
  if (!kept.every(isEven)) return sum(kept);
  return product([whole(2), sum(kept.map((term) => withOneNumber(quotient(term, whole(2)))))]);
}

/** Writes `exp(a) - exp(-a)` as `2*sinh(a)`, and likewise cosh. A formula that was read stays as its author wrote it. */
export function withHyperbolicFunctions(given: Formula): Formula {
  if (given.span !== undefined) return given;
  let changed = false;
  const formula = mapParts(given, (part) => {
    const folded = withHyperbolicFunctions(part);
    changed ||= folded !== part;
    return folded;
  });
  if (formula.kind === 'sum') {
    const folded = paired(formula.terms);
    return changed || folded.kind !== 'sum' || folded.terms !== formula.terms ? folded : given;
  }
  if (!changed) return given;
  if (formula.kind === 'power' && formula.exponent.kind === 'number' && formula.base.kind === 'product') {
    const { exponent } = formula;
    const raised = (base: Formula): Formula =>
      base.kind === 'number' ? whole(base.value ** exponent.value) : power(base, exponent);
    return product(formula.base.factors.map(raised));
  }
  return formula.kind === 'product' || formula.kind === 'quotient' ? withOneNumber(product([formula])) : formula;
}
