import type { SymbolId } from '../../terms/alphabet.ts';
import { arityOf, fixityOf } from '../../terms/arguments.ts';
import { spelledOut } from '../../terms/names.ts';
import { derivation } from '../../terms/notation.ts';
import type { Signature } from '../../terms/signature.ts';
import { indexing } from '../data.ts';
import { described } from './description.ts';
import { latexBounds } from './exponents.ts';
import { latexRoots } from './formulas.ts';
import { display, mathWidth, PAGE_WIDTH, type Row } from './lines.ts';
import { freshLetters, orderParagraph } from './order.ts';
import { listed, paragraph, subsection, text } from './prose.ts';
import type { Entry, Typesetter } from './typesetter.ts';

const math = (latex: string): string => `$${latex}$`;

const the = (noun: string, items: readonly string[]): string =>
  `the ${noun}${items.length === 1 ? '' : 's'} ${listed(items.map(math))}`;

export function title<K>(tex: Typesetter<K>, heading: string): string {
  const { name, description } = tex.system.setting.theory;
  return paragraph(
    `\\section*{${heading}}`,
    name && `The theory is \\textsf{${text(name)}}.`,
    description && `${described(tex, description.replace(/\.$/, ''))}.`,
  );
}

function coefficientRing<K>(tex: Typesetter<K>): string {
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

function freeAlgebra<K>(tex: Typesetter<K>): string {
  const { words, setting, algebra } = tex.system;
  const { generators } = words.signature;
  const names = (list: Iterable<string>): string[] => [...list].map((name) => tex.name(name));
  const roots = latexRoots(algebra.ring).map((polynomial) => math(`${polynomial} = 0`));
  const values = [...setting.parameters]
    .filter(([name]) => !algebra.ring.parameters.has(spelledOut(name)))
    .map(([name, value]) => math(`${tex.name(name)} = ${tex.scalar(value).join(' ')}`));
  return paragraph(
    `We work in the free ${kindOfAlgebra(words.signature)}`,
    `over $${coefficientRing(tex)}$ on ${generators.isEmpty() ? 'a set of generators' : the('generator', names(generators))}${operatorsPhrase(tex)}.`,
    familiesSentence(tex),
    roots.length > 0 && `Here ${listed(roots)}.`,
    values.length > 0 && `We set ${listed(values)}.`,
    legend(tex),
  );
}

function inWordsOnly<K>(tex: Typesetter<K>, { label, rules: [rule] }: Entry<K>): string {
  return `The family (${label.latex}) is: ${described(tex, rule.description)}.`;
}

/** The variables that may not be 1. */
const nonEmptyIn = <K>({ system }: Typesetter<K>, { statement, rules }: Entry<K>): readonly SymbolId[] =>
  statement?.nonEmpty ?? ((system.words.signature.unital && rules[0].schematic?.variables) || []);

function formulaOf<K>(tex: Typesetter<K>, { statement, rules: [{ schematic }] }: Entry<K>): string[] | undefined {
  if (statement === undefined) return schematic && tex.family(schematic);
  const [first, ...others] = tex.terms(statement.right);
  return [...tex.terms(statement.left), `${statement.sign === '->' ? '\\to' : '='} ${first}`, ...others];
}

function relationList<K>(tex: Typesetter<K>, entries: readonly Entry<K>[]): string {
  const formulas = entries.map((entry) => formulaOf(tex, entry));
  const rows = entries.flatMap((entry, i): Row[] => {
    const nonEmpty = nonEmptyIn(tex, entry).map((v) => tex.symbol(v));
    const conditions = latexBounds(entry.rules[0].schematic?.exponents ?? []);
    if (nonEmpty.length > 0) conditions.unshift(`${nonEmpty.join(', ')} \\neq 1`);
    const clause = conditions.length === 0 ? [] : [`\\quad (${conditions.join(',\\ ')})`];
    return formulas[i] ? [{ lead: `\\text{(${entry.label.latex})}\\quad`, pieces: [...formulas[i], ...clause] }] : [];
  });
  const renamed = entries.flatMap(({ label }) =>
    label.replaces ? [`(${label.latex}) is ${text(label.replaces)}`] : [],
  );
  return paragraph(
    display(rows, entries.reduce((most, { label }) => Math.max(most, label.width), 0) + 2),
    ...entries.filter((_, i) => formulas[i] === undefined).map((entry) => inWordsOnly(tex, entry)),
    renamed.length > 0 && `By name, ${listed(renamed)}.`,
  );
}

function relations<K>(tex: Typesetter<K>): string[] {
  const { system, entries } = tex;
  if (entries.length === 0) return ['There are no relations.'];
  const statements = entries.flatMap(({ statement }) => statement ?? []);
  const families = entries.flatMap(({ rules }) => rules[0].schematic ?? []);
  const exponents = [...new Set(families.flatMap((family) => family.exponents.map(({ name }) => tex.name(name))))];
  const variables = [
    ...new Set([...statements.map(({ rules }) => rules[0]), ...families].flatMap((rule) => rule.variables)),
  ]
    .filter((v) => !system.words.alphabet.isIndex(v))
    .map((v) => tex.symbol(v));
  const restricted = entries.some((entry) => nonEmptyIn(tex, entry).length > 0);
  const range = system.words.signature.unital ? `, $1$ included${restricted ? ' unless it is ruled out' : ''}` : '';
  const own = entries.filter(({ layer }) => layer === system);
  const base = entries.filter(({ layer }) => layer !== system);
  return [
    paragraph(
      (families.length > 0 || statements.some(({ sign }) => sign === '->')) &&
        'An arrow stands for its left side minus its right side, and rewrites the left to the right.',
      statements.some(({ sign }) => sign === '=') && 'In an equation, the leading word depends on the instance.',
      variables.length > 0 &&
        `${the('variable', variables).replace('t', 'T')} ${variables.length === 1 ? 'ranges' : 'range'} over all words${range}.`,
      exponents.length > 0 &&
        `${the('exponent', exponents).replace('t', 'T')} ${exponents.length === 1 ? 'ranges' : 'range'} over $0, 1, 2, \\dots$, unless a bound is given.`,
      base.length > 0 && paragraph('These are the base relations.', relationList(tex, base)),
      base.length > 0 && own.length > 0 && 'The other relations are read modulo them.',
      relationList(tex, own),
    ),
  ];
}

/** The algebra, the relations and the order. */
export const presentation = <K>(tex: Typesetter<K>): string[] => [
  subsection('Relations', paragraph(freeAlgebra(tex), ...relations(tex))),
  subsection('Order', orderParagraph(tex)),
];

export const scalarDisplay = <K>(tex: Typesetter<K>, values: readonly K[], relation: string): string =>
  display(
    values.map((value, i) => ({ pieces: [...tex.scalar(value), `${relation}${i + 1 < values.length ? ',' : '.'}`] })),
  );

export function assumptions<K>(tex: Typesetter<K>, assumes: readonly K[]): string {
  if (assumes.length === 0) return '';
  const inline = assumes.map((value) => `${tex.scalar(value).join(' ')} \\neq 0`);
  const short = inline.length <= 3 && inline.every((latex) => mathWidth(latex) < PAGE_WIDTH / 3);
  const list = short ? `${listed(inline.map(math))}.` : scalarDisplay(tex, assumes, '\\neq 0');
  return paragraph('The computation divides by expressions in the parameters, and so assumes', list);
}

export function boundPhrase<K>(
  tex: Typesetter<K>,
  { size, generators = [] }: { readonly size: number; readonly generators?: readonly string[] },
): string {
  const letters = generators.map((name) => tex.name(name));
  return `up to size $${size}$${letters.length === 0 ? '' : ` on ${the('generator', letters)}`}`;
}
