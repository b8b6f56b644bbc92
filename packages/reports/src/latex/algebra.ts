import type { Bound } from '../data/bound.ts';
import { display, mathWidth, PAGE_WIDTH } from './lines.ts';
import { latexSymbol } from './names.ts';
import { listed, math, paragraph, the } from './prose.ts';
import { integersSentence } from './short-form.ts';
import { lettersBySort, sortSentences } from './sorts.ts';
import type { Formula, TypesetSystem } from './typeset.ts';

/** No name of a user's is set in this type, so none can clash. */
export const ALGEBRA = '\\mathcal{A}';

export function coefficientRing(tex: TypesetSystem): string {
  const { name, parameters, families } = tex.ring;
  const modulus = /^GF\((\d+)\)/.exec(name)?.[1];
  const integral = name.startsWith('ZZ');
  const ground = modulus ? `\\mathbb{F}_{${modulus}}` : integral ? '\\mathbb{Z}' : '\\mathbb{Q}';
  const symbols = parameters.map((symbol) => latexSymbol(symbol)).join(',\\allowbreak ');
  const base = symbols === '' ? ground : integral ? `${ground}[${symbols}]` : `${ground}(${symbols})`;
  const index = tex.indices[0];
  return families ? `${base}[${families.map((family) => latexSymbol(`${family}_{${index}}`)).join(', ')}]` : base;
}

/** What the brackets and primes stand for. */
function legend({ operators, letter: u, prime, involution }: TypesetSystem): string {
  const floors = operators.flatMap(({ name, floor }) => (floor ? `$${floor}$ for $${latexSymbol(name)}(${u})$` : []));
  return paragraph(
    floors.length > 0 && `We write ${listed(floors)}.`,
    involution === true && 'A star is the involution, which reverses products and fixes scalars.',
    prime && `A prime on a letter stands for $d$, so that $${u}' = ${prime}$.`,
  );
}

function kindOfAlgebra({ operators, unital, product, productName }: TypesetSystem): string {
  // The name of a product has only letters, digits and hyphens.
  if (productName !== undefined) return `${operators.length === 0 ? '' : 'operated '}${productName} algebra`;
  if (product === 'none') return '$\\Omega$-algebra without a product';
  if (product === 'nonassociative') return `nonassociative ${operators.length === 0 ? '' : 'operated '}algebra`;
  const adjectives = [product === 'commutative' && product, operators.length > 0 && 'operated'].filter(Boolean);
  return `${unital ? 'unital' : 'nonunital'} ${adjectives.join(' ') || 'associative'} algebra`;
}

/** Each operator on dots for its arguments, unless all take one. */
function operatorsPhrase({ operators }: TypesetSystem): string {
  if (operators.length === 0) return '';
  const isLinear = operators.every(({ arity }) => arity === 1);
  const written = operators.map(({ name, arity, isPrefix }) => {
    const dots = Array.from({ length: arity }, () => '\\cdot').join(', ');
    return isLinear || !isPrefix ? latexSymbol(name) : `${latexSymbol(name)}(${dots})`;
  });
  return `, with ${the(isLinear ? 'linear operator' : 'multilinear operator', written)}`;
}

function familiesSentence(tex: TypesetSystem): string | false {
  const { indices, families } = tex;
  const symbol = (name: string): string => math(latexSymbol(name));
  return (
    families.length > 0 &&
    paragraph(
      `There is one ${listed(families.map(symbol))} for each element of an arbitrary semigroup,`,
      `over which ${listed(indices.map(symbol))} ${indices.length === 1 ? 'ranges' : 'range'}. Its product is written in the subscripts.`,
    )
  );
}

/** What is known of the parameters and the integers. */
export function scalarValues(tex: TypesetSystem): string {
  const roots = tex.ring.roots.map((polynomial) => math(`${polynomial} = 0`));
  const values = tex.parameters.flatMap(({ name, value }) =>
    value ? math(`${latexSymbol(name)} = ${value.join(' ')}`) : [],
  );
  const generic = tex.ring.hasVariety ? ', and the parameters are generic on this variety' : '';
  return paragraph(
    roots.length > 0 && `Here ${listed(roots)}${generic}.`,
    values.length > 0 && `We set ${listed(values)}.`,
    integersSentence(tex.integers),
  );
}

/** The sentences that introduce the free algebra. Without generators it is on any set. */
export function freeAlgebra(tex: TypesetSystem, generators: readonly string[] = tex.generators): string {
  const names = (list: Iterable<string>): string[] => [...list].map((name) => latexSymbol(name));
  if (tex.sorts) {
    const on =
      generators.length === 0
        ? 'a well-ordered set of generators of each sort'
        : lettersBySort(tex.sorts.letters('generator', generators));
    return paragraph(
      `Let $${ALGEBRA}$ be the free many-sorted algebra over $${coefficientRing(tex)}$ on ${on}.`,
      sortSentences(tex.sorts, coefficientRing(tex)),
      scalarValues(tex),
      legend(tex),
    );
  }
  return paragraph(
    `Let $${ALGEBRA}$ be the free ${kindOfAlgebra(tex)}`,
    `over $${coefficientRing(tex)}$ on ${generators.length === 0 ? 'a well-ordered set of generators' : the('generator', names(generators))}${operatorsPhrase(tex)}.`,
    familiesSentence(tex),
    scalarValues(tex),
    legend(tex),
  );
}

export const scalarDisplay = (values: readonly Formula[], relation: string): string =>
  display(values.map((value, i) => ({ pieces: [...value, `${relation}${i + 1 < values.length ? ',' : '.'}`] })));

/** That these scalars are not zero, to end a sentence. */
export function nonZero(values: readonly Formula[]): string {
  const inline = values.map((value) => `${value.join(' ')} \\neq 0`);
  const short = inline.length <= 3 && inline.every((latex) => mathWidth(latex) < PAGE_WIDTH / 3);
  return short ? `${listed(inline.map(math))}.` : scalarDisplay(values, '\\neq 0');
}

export const assumptions = (assumes: readonly Formula[]): string =>
  assumes.length === 0
    ? ''
    : paragraph('The computation divides by expressions in the parameters, and so assumes', nonZero(assumes));

export function boundPhrase({ size, generators = [] }: Bound): string {
  const letters = generators.map((name) => latexSymbol(name));
  return `up to size $${size}$${letters.length === 0 ? '' : ` on ${the('generator', letters)}`}`;
}

export const NO_DENOMINATOR_VANISHES = 'Values of the parameters must make no denominator vanish, at any exponent.';
