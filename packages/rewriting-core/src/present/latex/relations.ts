import type { Exponent } from '@shirshov/scalars';
import { subsets } from '@shirshov/scalars';
import type { SchematicRule } from '../../exponents/algebra.ts';
import type { Statement } from '../../system/statements.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { commutes } from '../../terms/layout.ts';
import { instantiateAll } from '../../terms/patterns.ts';
import { EMPTY } from '../../terms/word-table.ts';
import { described } from './description.ts';
import { latexBounds, latexSchematicWord } from './exponents.ts';
import { display, mathWidth, PAGE_WIDTH, type Row } from './lines.ts';
import { listed, math, paragraph, text, the } from './prose.ts';
import type { Entry, Typesetter } from './typesetter.ts';

const MOST_LEFT_SIDES = 8;

function inWordsOnly<K>(tex: Typesetter<K>, { label, rules: [rule] }: Entry<K>, isFirst: boolean): string {
  return `${isFirst ? 'of' : 'Add'} the family (${label.latex}): ${described(tex, rule.description)}.`;
}

const withExponents = <K>({ rules: [rule] }: Entry<K>): SchematicRule<K> | undefined =>
  rule.kind === 'exponents' ? rule.schematic : undefined;

/** The variables that may not be 1. */
const nonEmptyIn = <K>({ system }: Typesetter<K>, entry: Entry<K>): readonly SymbolId[] =>
  entry.statement?.nonEmpty ?? ((system.words.signature.unital && withExponents(entry)?.variables) || []);

export const conditionsOf = <K>(
  tex: Typesetter<K>,
  nonEmpty: readonly SymbolId[],
  exponents: readonly Exponent[] = [],
): string[] => [
  ...(nonEmpty.length === 0 ? [] : [`${nonEmpty.map((v) => tex.symbol(v)).join(', ')} \\neq 1`]),
  ...latexBounds(exponents),
];

function formulaOf<K>(tex: Typesetter<K>, entry: Entry<K>): string[] | undefined {
  const { statement } = entry;
  const schematic = withExponents(entry);
  if (statement === undefined) return schematic && tex.family(schematic);
  const [first, ...others] = tex.terms(statement.right);
  return [...tex.terms(statement.left), `${statement.sign === '->' ? '\\to' : '='} ${first}`, ...others];
}

function relationList<K>(tex: Typesetter<K>, entries: readonly Entry<K>[], labelled: boolean): string {
  const formulas = entries.map((entry) => formulaOf(tex, entry));
  const rows = entries.flatMap((entry, i): Row[] => {
    const conditions = conditionsOf(tex, nonEmptyIn(tex, entry), withExponents(entry)?.exponents);
    const clause = conditions.length === 0 ? [] : [`\\quad (${conditions.join(',\\ ')})`];
    const lead = labelled ? `\\text{(${entry.label.latex})}\\quad` : '';
    return formulas[i] ? [{ lead, pieces: [...formulas[i], ...clause] }] : [];
  });
  const renamed = entries.flatMap(({ label }) =>
    labelled && label.replaces ? [`(${label.latex}) is ${text(label.replaces)}`] : [],
  );
  return paragraph(
    display(rows, labelled ? entries.reduce((most, { label }) => Math.max(most, label.width), 0) + 2 : 0),
    ...entries
      .filter((_, i) => formulas[i] === undefined)
      .map((entry, i) => inWordsOnly(tex, entry, rows.length + i === 0)),
    renamed.length > 0 && `By name, ${listed(renamed)}.`,
  );
}

/** The relations, to follow the words "the relations". Labels are for those that the text cites. */
export function relationDisplays<K>(tex: Typesetter<K>, labelled = true): string {
  const own = tex.entries.filter(({ layer }) => layer === tex.system);
  const base = tex.entries.filter(({ layer }) => layer !== tex.system);
  if (base.length === 0 || own.length === 0) return relationList(tex, tex.entries, labelled);
  return paragraph(
    relationList(tex, base, labelled),
    'These are the base relations. With them, and read modulo them, come the relations',
    relationList(tex, own, labelled),
  );
}

/** What the signs, variables and exponents stand for, in the relations of these systems on one algebra. */
export function conventions<K>(...typesetters: readonly [Typesetter<K>, ...Typesetter<K>[]]): string {
  const [tex] = typesetters;
  const { system } = tex;
  const entries = typesetters.flatMap((each) => each.entries);
  const statements = entries.flatMap(({ statement }) => statement ?? []);
  const families = entries.flatMap((entry) => withExponents(entry) ?? []);
  const exponents = [...new Set(families.flatMap((family) => family.exponents.map(({ name }) => tex.name(name))))];
  const variables = [
    ...new Set([...statements.map(({ rules }) => rules[0]), ...families].flatMap((rule) => rule.variables)),
  ]
    .filter((v) => !system.words.alphabet.isIndex(v))
    .map((v) => tex.symbol(v));
  const hasExceptions = entries.some((entry) => nonEmptyIn(tex, entry).length > 0);
  const range = system.words.signature.unital ? `, $1$ included${hasExceptions ? ' unless it is ruled out' : ''}` : '';
  return paragraph(
    (families.length > 0 || statements.some(({ sign }) => sign === '->')) &&
      'An arrow stands for its left side minus its right side, and rewrites the left to the right.',
    statements.some(({ sign }) => sign === '=') && 'In an equation, the leading word depends on the instance.',
    variables.length > 0 &&
      `${the('variable', variables).replace('t', 'T')} ${variables.length === 1 ? 'ranges' : 'range'} over all words${range}.`,
    exponents.length > 0 &&
      `${the('exponent', exponents).replace('t', 'T')} ${exponents.length === 1 ? 'ranges' : 'range'} over $0, 1, 2, \\dots$, unless a bound is given.`,
  );
}

const restricted = (word: string, conditions: readonly string[]): string =>
  math(word) + (conditions.length === 0 ? '' : ` (${conditions.map(math).join(', ')})`);

/** The left sides of a statement. One with 1 for a variable is none if the relation then says 0 = 0. */
function leftSides<K>(tex: Typesetter<K>, { rules, nonEmpty }: Statement<K>): string[] {
  const { words } = tex.system;
  const elements = ({ variables }: (typeof rules)[number]): SymbolId[] =>
    words.signature.unital ? variables.filter((v) => !words.alphabet.isIndex(v)) : [];
  const written = (rule: (typeof rules)[number], excluded: readonly SymbolId[]): string =>
    restricted(tex.word(rule.kind === 'pattern' ? rule.lhs : EMPTY), conditionsOf(tex, excluded));
  const vanishes = subsets(elements(rules[0]).filter((v) => !nonEmpty.includes(v))).some((emptied) =>
    instantiateAll(rules[0].relation, new Map(emptied.map((v) => [v, EMPTY]))).isZero(),
  );
  return vanishes ? rules.map((rule) => written(rule, elements(rule))) : [written(rules[0], nonEmpty)];
}

/** Which words are irreducible, to follow "the words". `set` names the relations. */
export function irreducibleWords<K>(tex: Typesetter<K>, set: string): string {
  const { entries, system } = tex;
  const part = commutes(system.words)
    ? `divisor${system.words.alphabet.operators.length > 0 ? ', at any depth,' : ''}`
    : 'subword';
  const general = `of which no ${part} is the leading word of a relation in $${set}$`;
  const hasLeftSide = ({ statement, rules }: Entry<K>): boolean =>
    statement?.sign === '->' || rules[0].kind === 'exponents';
  if (entries.length > MOST_LEFT_SIDES || !entries.every(hasLeftSide)) return general;
  const written = (entry: Entry<K>): string[] => {
    const { lhs = [], exponents } = withExponents(entry) ?? {};
    if (entry.statement) return leftSides(tex, entry.statement);
    const conditions = conditionsOf(tex, nonEmptyIn(tex, entry), exponents);
    return [restricted(latexSchematicWord(system.words, lhs, tex.notation), conditions)];
  };
  const sides = [...new Set(entries.flatMap(written))];
  if (sides.length > MOST_LEFT_SIDES || sides.some((latex) => mathWidth(latex) > PAGE_WIDTH / 2)) return general;
  const isGround = entries.every(({ rules }) => rules[0].kind === 'pattern' && rules[0].isGround);
  return `that have no ${part} ${isGround ? '' : 'of the form '}${listed(sides, 'or')}`;
}
