import { derivation, spelledOut } from '@shirshov/notation';
import { arityOf, fixityOf } from '../../terms/arguments.ts';
import type { Signature } from '../../terms/signature.ts';
import { indexing } from '../data/system.ts';
import { latexRoots } from './formulas.ts';
import { display, mathWidth, PAGE_WIDTH } from './lines.ts';
import { freshLetters } from './order.ts';
import { listed, math, paragraph, the } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

/** No name of a user's is set in this type, so none can clash. */
export const ALGEBRA = '\\mathcal{A}';

export function coefficientRing<K>(tex: Typesetter<K>): string {
  const { name, parameters, families } = tex.system.algebra.ring;
  const modulus = /^GF\((\d+)\)/.exec(name)?.[1];
  const integral = name.startsWith('ZZ');
  const ground = modulus ? `\\mathbb{F}_{${modulus}}` : integral ? '\\mathbb{Z}' : '\\mathbb{Q}';
  const symbols = [...parameters.keys()]
    .filter((symbol) => !families?.names.includes(symbol))
    .map((symbol) => tex.name(symbol))
    .join(',\\allowbreak ');
  const base = symbols === '' ? ground : integral ? `${ground}[${symbols}]` : `${ground}(${symbols})`;
  const index = indexing(tex.system).indices[0];
  return families ? `${base}[${families.names.map((family) => tex.name(`${family}_{${index}}`)).join(', ')}]` : base;
}

/** What the brackets and primes stand for. */
function legend<K>(tex: Typesetter<K>): string {
  const { alphabet } = tex.system.words;
  const [u] = freshLetters(tex);
  const floors = alphabet.operators
    .filter((o) => !alphabet.shape(o))
    .map((o) => `$${tex.bracket(o, u)}$ for $${tex.symbol(o)}(${u})$`);
  const d = derivation(alphabet);
  return paragraph(
    tex.notation === 'floor' && floors.length > 0 && `We write ${listed(floors)}.`,
    d !== undefined && `A prime on a letter stands for $d$, so that $${u}' = ${tex.bracket(d, u)}$.`,
  );
}

function kindOfAlgebra({ operators, unital, product }: Signature): string {
  if (product === 'none') return '$\\Omega$-algebra without a product';
  if (product === 'nonassociative') return `nonassociative ${operators.isEmpty() ? '' : 'operated '}algebra`;
  const adjectives = [product === 'commutative' && product, !operators.isEmpty() && 'operated'].filter(Boolean);
  return `${unital ? 'unital' : 'nonunital'} ${adjectives.join(' ') || 'associative'} algebra`;
}

/** Each operator on dots for its arguments, unless all take one. */
function operatorsPhrase<K>(tex: Typesetter<K>): string {
  const { words } = tex.system;
  const { alphabet } = words;
  if (alphabet.operators.length === 0) return '';
  const isLinear = alphabet.operators.every((operator) => arityOf(words, operator) === 1);
  const written = alphabet.operators.map((operator) => {
    const dots = Array.from({ length: arityOf(words, operator) }, () => '\\cdot').join(', ');
    const isBare = isLinear || fixityOf(words, operator) !== 'prefix';
    return isBare ? tex.symbol(operator) : `${tex.symbol(operator)}(${dots})`;
  });
  return `, with ${the(isLinear ? 'linear operator' : 'multilinear operator', written)}`;
}

function familiesSentence<K>(tex: Typesetter<K>): string | false {
  const { indices, families } = indexing(tex.system);
  const symbol = (name: string): string => math(tex.name(name));
  return (
    families.length > 0 &&
    paragraph(
      `There is one ${listed(families.map(symbol))} for each element of an arbitrary semigroup,`,
      `over which ${listed(indices.map(symbol))} ${indices.length === 1 ? 'ranges' : 'range'}. Its product is written in the subscripts.`,
    )
  );
}

/** The sentences that introduce the free algebra. Without generators it is on any set. */
export function freeAlgebra<K>(
  tex: Typesetter<K>,
  generators: readonly string[] = tex.system.words.signature.generators.toArray(),
): string {
  const { words, setting, algebra } = tex.system;
  const names = (list: Iterable<string>): string[] => [...list].map((name) => tex.name(name));
  const roots = latexRoots(algebra.ring).map((polynomial) => math(`${polynomial} = 0`));
  const values = [...setting.parameters]
    .filter(([name]) => !algebra.ring.parameters.has(spelledOut(name)))
    .map(([name, value]) => math(`${tex.name(name)} = ${tex.scalar(value).join(' ')}`));
  return paragraph(
    `Let $${ALGEBRA}$ be the free ${kindOfAlgebra(words.signature)}`,
    `over $${coefficientRing(tex)}$ on ${generators.length === 0 ? 'a well-ordered set of generators' : the('generator', names(generators))}${operatorsPhrase(tex)}.`,
    familiesSentence(tex),
    roots.length > 0 && `Here ${listed(roots)}.`,
    values.length > 0 && `We set ${listed(values)}.`,
    legend(tex),
  );
}

export const scalarDisplay = <K>(tex: Typesetter<K>, values: readonly K[], relation: string): string =>
  display(
    values.map((value, i) => ({ pieces: [...tex.scalar(value), `${relation}${i + 1 < values.length ? ',' : '.'}`] })),
  );

/** That these scalars are not zero, to end a sentence. */
export function nonZero<K>(tex: Typesetter<K>, values: readonly K[]): string {
  const inline = values.map((value) => `${tex.scalar(value).join(' ')} \\neq 0`);
  const short = inline.length <= 3 && inline.every((latex) => mathWidth(latex) < PAGE_WIDTH / 3);
  return short ? `${listed(inline.map(math))}.` : scalarDisplay(tex, values, '\\neq 0');
}

export const assumptions = <K>(tex: Typesetter<K>, assumes: readonly K[]): string =>
  assumes.length === 0
    ? ''
    : paragraph('The computation divides by expressions in the parameters, and so assumes', nonZero(tex, assumes));

export function boundPhrase<K>(
  tex: Typesetter<K>,
  { size, generators = [] }: { readonly size: number; readonly generators?: readonly string[] },
): string {
  const letters = generators.map((name) => tex.name(name));
  return `up to size $${size}$${letters.length === 0 ? '' : ` on ${the('generator', letters)}`}`;
}
