import type { Budget } from '../base/budget.ts';
import { InputError, located, quote, type Span, textOf } from '../base/errors.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';
import { integerPolynomials, rationalFunctions } from '../coefficients/fractions.ts';
import { primeField } from '../coefficients/prime-field.ts';
import { integers, rationals } from '../coefficients/rationals.ts';
import { requireName } from '../syntax/spelling.ts';
import type { Theory } from '../system/theory.ts';
import { FreeAlgebra } from '../terms/free-algebra.ts';
import { nameKey, spelledOut } from '../terms/names.ts';
import { WordTable } from '../terms/word-table.ts';
import { declaredNames, signatureOf } from './declarations.ts';

function coefficientsFor(field: Span | undefined, symbols: readonly string[], budget: Budget): Coefficients<unknown> {
  // Which type the scalars have depends on the text, so callers see them as unknown.
  const hide = <K>(ring: Coefficients<K>): Coefficients<unknown> => ring as Coefficients<unknown>;
  const over = <K>(ground: Coefficients<K>): Coefficients<unknown> =>
    symbols.length === 0 ? hide(ground) : hide(rationalFunctions(ground, symbols, budget));
  const text = field === undefined ? 'QQ' : textOf(field).replace(/#.*|\s/g, '');
  if (field === undefined || /^(?:QQ?|ℚ)$/i.test(text)) return over(rationals);
  if (/^(?:ZZ?|ℤ)$/i.test(text))
    return symbols.length === 0 ? hide(integers) : hide(integerPolynomials(symbols, budget));
  const [, inParentheses, bare] = /^(?:GF|F|𝔽)(?:\((\d{1,40})\)|_?(\d{1,40}))$/iu.exec(text) ?? [];
  const modulus: string | undefined = inParentheses ?? bare;
  if (modulus === undefined) throw new InputError(`unknown field ${quote(text)}; expected QQ, ZZ or GF(p)`, field);
  return over(located(field, () => primeField(BigInt(modulus))));
}

/** The free algebra in which all these theories are read. A parameter without a value is a symbol of its ring. */
export function algebraOf(theories: readonly Theory[], budget: Budget): FreeAlgebra<unknown> {
  const valued = new Set(theories.flatMap(({ values }) => values.map(({ name }) => nameKey(requireName(name)))));
  const symbols = declaredNames(theories, 'parameters').filter((name) => !valued.has(nameKey(name)));
  const ring = coefficientsFor(theories.findLast(({ field }) => field)?.field, symbols.map(spelledOut), budget);
  return new FreeAlgebra(new WordTable(signatureOf(theories), budget), ring);
}
