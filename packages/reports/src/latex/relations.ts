import { described } from './description.ts';
import { type DisplayLine, display, mathWidth, PAGE_WIDTH } from './lines.ts';
import { latexSymbol } from './names.ts';
import { listed, math, paragraph, text, the } from './prose.ts';
import { rangeOfVariables } from './sorts.ts';
import type { Conditional, Formula, TypesetRelation, TypesetSystem } from './typeset.ts';

const MOST_LEFT_SIDES = 8;

function inWordsOnly(tex: TypesetSystem, { label, description }: TypesetRelation, isFirst: boolean): string {
  return `${isFirst ? 'of' : 'Add'} the family (${label.latex}): ${described(tex, description)}.`;
}

export const withConditions = ({ formula, conditions }: Conditional): Formula =>
  conditions.length === 0 ? formula : [...formula, `\\quad (${conditions.join(',\\ ')})`];

function relationList(tex: TypesetSystem, entries: readonly TypesetRelation[], labelled: boolean): string {
  const formulas = entries.map((entry) => entry.written());
  const rows = entries.flatMap((entry, i): DisplayLine[] => {
    const lead = labelled ? `\\text{(${entry.label.latex})}\\quad` : '';
    return formulas[i] ? [{ lead, pieces: withConditions(formulas[i]) }] : [];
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
export function relationDisplays(tex: TypesetSystem, labelled = true): string {
  const own = tex.relations.filter(({ isBase }) => !isBase);
  const base = tex.relations.filter(({ isBase }) => isBase);
  if (base.length === 0 || own.length === 0) return relationList(tex, tex.relations, labelled);
  return paragraph(
    relationList(tex, base, labelled),
    'These are the base relations. With them, and read modulo them, come the relations',
    relationList(tex, own, labelled),
  );
}

/** What the signs, variables and exponents stand for, in the relations of these systems on one algebra. */
export function conventions(...systems: readonly [TypesetSystem, ...TypesetSystem[]]): string {
  const relations = systems.flatMap((each) => each.relations);
  const symbols = (names: readonly string[]): string[] => [...new Set(names.map(latexSymbol))];
  const exponents = symbols(relations.flatMap((relation) => relation.exponents));
  const plainFirst = relations.toSorted((a, b) => Math.sign(a.exponents.length) - Math.sign(b.exponents.length));
  const variables = symbols(plainFirst.flatMap((relation) => relation.variables));
  const hasExceptions = relations.some((relation) => relation.hasExceptions);
  const { sorts } = systems[0];
  const sorted = sorts?.letters('variable', [...new Set(relations.flatMap((relation) => relation.variables))]) ?? [];
  const range = systems[0].unital ? `, $1$ included${hasExceptions ? ' unless it is ruled out' : ''}` : '';
  return paragraph(
    relations.some(({ sign }) => sign === '->') &&
      'An arrow stands for its left side minus its right side, and rewrites the left to the right.',
    relations.some(({ sign }) => sign === '=') &&
      !sorts?.arbitrary.length &&
      'In an equation, the leading word depends on the instance.',
    sorts && sorted.length > 0 && rangeOfVariables(sorts, sorted, hasExceptions),
    !sorts &&
      variables.length > 0 &&
      `${the('variable', variables).replace('t', 'T')} ${variables.length === 1 ? 'ranges' : 'range'} over all words${range}.`,
    exponents.length > 0 &&
      `${the('exponent', exponents).replace('t', 'T')} ${exponents.length === 1 ? 'ranges' : 'range'} over $0, 1, 2, \\dots$, unless a bound is given.`,
  );
}

const restricted = ({ formula, conditions }: Conditional): string =>
  math(formula.join(' ')) + (conditions.length === 0 ? '' : ` (${conditions.map(math).join(', ')})`);

/** Which words are irreducible, to follow "the words". `set` names the relations. */
export function irreducibleWords(tex: TypesetSystem, set: string): string {
  const { relations } = tex;
  const part =
    tex.product === 'commutative' ? `divisor${tex.operators.length > 0 ? ', at any depth,' : ''}` : 'subword';
  const general = `of which no ${part} is the leading word of a relation in $${set}$`;
  if (relations.length > MOST_LEFT_SIDES || !relations.every(({ sign }) => sign === '->')) return general;
  const sides = [...new Set(relations.flatMap(({ leftSides }) => leftSides().map(restricted)))];
  if (sides.length > MOST_LEFT_SIDES || sides.some((latex) => mathWidth(latex) > PAGE_WIDTH / 2)) return general;
  const isGround = relations.every((relation) => relation.isGround);
  return `that have no ${part} ${isGround ? '' : 'of the form '}${listed(sides, 'or')}`;
}
