import { assignmentsIn, declaredNames, indexedParameters, spelledOut } from '@shirshov/notation';
import type { Budget, Coefficients, ScalarTerm } from '@shirshov/scalars';
import {
  InputError,
  indexedPolynomials,
  integerPolynomials,
  integers,
  located,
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
import { equationsOf, type Implied } from './parameters.ts';
import { nextRoot } from './roots.ts';
import { sortedSignatureOf } from './signature.ts';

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

function withSymbols(ground: Coefficients<unknown>, symbols: readonly string[], budget: Budget): Coefficients<unknown> {
  if (symbols.length === 0) return ground;
  return ground.name === integers.name
    ? hide(integerPolynomials(symbols, budget))
    : hide(rationalFunctions(ground, symbols, budget));
}

function withFamilies(
  ground: Coefficients<unknown>,
  symbols: readonly string[],
  families: readonly string[],
  { alphabet, budget }: WordTable,
): Coefficients<unknown> {
  const groundWith = (more: readonly string[]): Coefficients<unknown> =>
    withSymbols(ground, [...symbols, ...more], budget);
  if (families.length === 0) return groundWith([]);
  return hide(indexedPolynomials(groundWith, families, (letter) => alphabet.name(letter), budget));
}

/**
 * The free algebra in which all these theories are read. A parameter without a value is a symbol of its ring: a root if
 * an assumption makes it one, and otherwise free. An assumption of degree 1 gives it a value, which is in `implied`.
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
  const implied = new Map<string, readonly ScalarTerm[]>();
  for (;;) {
    const algebra = new FreeAlgebra(words, withFamilies(tower, symbols, families, words));
    const equations = symbols.length === 0 ? [] : equationsOf(theories, algebra, implied);
    const root = nextRoot(tower, algebra.ring, equations, budget);
    if (root === undefined) return { algebra, implied };
    const { name, minimal } = root;
    symbols = symbols.filter((symbol) => symbol !== name);
    if (minimal.length > 2) tower = simpleExtension(tower, name, minimal, budget) as Coefficients<unknown>;
    else implied.set(name, tower.expand(tower.neg(minimal[0])).above);
  }
}
