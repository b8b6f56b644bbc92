import { assignmentsIn, declaredNames, indexedParameters, spelledOut } from '@shirshov/notation';
import type { Budget, Coefficients, Multivariate, ScalarTerm } from '@shirshov/scalars';
import {
  functionField,
  InputError,
  indexedPolynomials,
  integerPolynomials,
  integers,
  located,
  MultivariateRing,
  PolynomialIdeal,
  primeField,
  quote,
  rationalFunctions,
  rationals,
  type Span,
  simpleExtension,
  textOf,
} from '@shirshov/scalars';
import type { Theory } from '../system/theory.ts';
import { FreeAlgebra } from '../terms/free-algebra.ts';
import { WordTable } from '../terms/word-table.ts';
import { assumptionsOf, type Implied } from './parameters.ts';
import { sortedSignatureOf } from './signature.ts';
import { nextSolved } from './varieties.ts';

// Which type the scalars have depends on the text, so callers see them as unknown.
const hide = <K>(ring: Coefficients<K>): Coefficients<unknown> => ring as Coefficients<unknown>;

function constantsOf(field: Span | undefined): Coefficients<unknown> {
  const text = field === undefined ? 'QQ' : textOf(field).replace(/#.*|\s/g, '');
  if (field === undefined || /^(?:QQ?|ℚ)$/i.test(text)) return hide(rationals);
  if (/^(?:ZZ?|ℤ)$/i.test(text)) return hide(integers);
  const [, inParentheses, bare] = /^(?:GF|F|𝔽)(?:\((\d{1,40})\)|_?(\d{1,40}))$/iu.exec(text) ?? [];
  const modulus: string | undefined = inParentheses ?? bare;
  if (modulus === undefined) throw new InputError(`unknown field ${quote(text)}; expected QQ, ZZ or GF(p)`, field);
  return hide(located(field, () => primeField(BigInt(modulus))));
}

/** The equations are in the first so many of the symbols. */
function withSymbols(
  ground: Coefficients<unknown>,
  symbols: readonly string[],
  equations: readonly Multivariate<unknown>[],
  budget: Budget,
): Coefficients<unknown> {
  if (symbols.length === 0) return ground;
  if (equations.length > 0) {
    const inAll = equations.map((f) =>
      f.map((term) => ({ ...term, exponents: symbols.map((_, i) => term.exponents[i] ?? 0) })),
    );
    return hide(
      functionField(new PolynomialIdeal(new MultivariateRing(ground, symbols.length, budget), inAll), symbols),
    );
  }
  return ground.name === integers.name
    ? hide(integerPolynomials(symbols, budget))
    : hide(rationalFunctions(ground, symbols, budget));
}

function withFamilies(
  ground: Coefficients<unknown>,
  symbols: readonly string[],
  families: readonly string[],
  { alphabet, budget }: WordTable,
  equations: readonly Multivariate<unknown>[] = [],
): Coefficients<unknown> {
  const groundWith = (more: readonly string[]): Coefficients<unknown> =>
    withSymbols(ground, [...symbols, ...more], equations, budget);
  if (families.length === 0) return groundWith([]);
  return hide(indexedPolynomials(groundWith, families, (letter) => alphabet.name(letter), budget));
}

/**
 * The free algebra in which all these theories are read. A parameter without a value is a symbol of its ring: a root if
 * the equations make it one, a coordinate of their variety, or else free. If they can be solved for it without division,
 * it gets a value, which is in `implied`.
 */
export function algebraOf(
  theories: readonly Theory[],
  budget: Budget,
): { algebra: FreeAlgebra<unknown>; implied: Implied } {
  const valued = assignmentsIn(theories);
  const open = (names: readonly string[]): string[] => names.filter((name) => !valued.has(name)).map(spelledOut);
  const families = open(indexedParameters(theories));
  let symbols = open(declaredNames(theories, 'parameters')).filter((name) => !families.includes(name));
  let tower: Coefficients<unknown> = constantsOf(theories.findLast(({ field }) => field)?.field);
  const words = new WordTable(sortedSignatureOf(theories), budget);
  const implied = new Map<string, { names: readonly string[]; terms: readonly ScalarTerm[] }>();
  for (;;) {
    const algebra = new FreeAlgebra(words, withFamilies(tower, symbols, families, words));
    const assumptions = symbols.length === 0 ? [] : assumptionsOf(theories, algebra, implied);
    const solved = nextSolved(tower, algebra.ring, symbols, assumptions, budget);
    if (solved === undefined) return { algebra, implied };
    if (solved.kind === 'variety')
      return {
        algebra: new FreeAlgebra(words, withFamilies(tower, symbols, families, words, solved.equations)),
        implied,
      };
    const names = [...tower.parameters.keys(), ...symbols];
    if (solved.kind === 'values') for (const [name, terms] of solved.values) implied.set(name, { names, terms });
    else if (solved.minimal.length > 2)
      tower = simpleExtension(tower, solved.name, solved.minimal, budget) as Coefficients<unknown>;
    else implied.set(solved.name, { names, terms: tower.expand(tower.neg(solved.minimal[0])).above });
    symbols = symbols.filter((symbol) => !implied.has(symbol) && !tower.parameters.has(symbol));
  }
}
