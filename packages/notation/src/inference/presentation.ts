/** Presentations as papers print them: ⟨a, b | a^2, b^3⟩, G = <a, b | aba = bab> and k⟨x, y⟩/(xy - yx). */

import { InputError, quote, type Source, type Span, textOf } from '@shirshov/scalars';
import { cellsOf } from '../displays/cells.ts';
import { nameKey } from '../spelling/names.ts';
import { namesIn, RANGE } from '../spelling/ranges.ts';
import { requireName } from '../spelling/spelling.ts';
import { BLANK } from '../spelling/typesetting.ts';
import { trimmed } from '../theories/entries.ts';
import { type Mark, marksOf } from './letters.ts';

/** A presentation, taken apart. */
export interface Presentation {
  /** In ascending rank, as they are listed. */
  readonly generators: readonly string[];
  /** Those that need an inverse for it to be a group. */
  readonly invertible: readonly string[];
  readonly field?: string;
  /** Its relations, each with its "=". */
  readonly relations: Source;
  readonly notes: readonly string[];
}

const OPEN = String.raw`(?:[<⟨〈〈]|\\langle)`;
const CLOSE = String.raw`(?:[>⟩〉〉]|\\rangle)`;
const BAR = String.raw`(?:\\middle *)?(?:[|∣:;]|\\(?:mid|vert|colon)(?![A-Za-z]))`;
const LIST = '([^<>⟨⟩|∣:;=]{1,2000}?)';
const HEAD = String.raw`^ *(?:([^=<⟨|]{1,40}?) *(?::?=|≅|\\cong) *)?([^=<⟨|,+]{0,30}?) *${OPEN}${LIST}`;
const WITH_BAR = new RegExp(`${HEAD}${BAR}([^]*)${CLOSE}[ .,;]*$`, 'du');
const QUOTIENT = new RegExp(String.raw`${HEAD}${CLOSE}(?: *\/ *(?:\(|${OPEN})([^]*)(?:\)|${CLOSE}))?[ .,;]*$`, 'du');
const SPACING = new RegExp(String.raw`\\[bB]igg?m(?![A-Za-z])|${BLANK.source}`, 'gu');
const ENTRY = new RegExp(String.raw`${RANGE}|(?:\{[^{}]*\}|\[[\d, ]+\]|[^\s,])+`, 'gu');
const INVERSE = /(?:\^\{? *(?:[-−]|\\pm|±) *1 *\}?|⁻¹)$/;
const RATIONAL = /^(?:[kKFCQRℂℚℝ𝕜𝕂𝔽]|\\Bbbk)(?:\([^()]+\))?$/u;
const PRIME = /^(?:(?:[F𝔽]_?|GF\()(\d+)\)?|([Zℤ]))$/u;

/** The frame is matched on a copy of the same length without its spacing commands, so that places carry over. */
function frameOf(text: string): { readonly found: RegExpExecArray; readonly isQuotient: boolean } | undefined {
  if (text.length > 100_000 || !new RegExp(OPEN, 'u').test(text.slice(0, 200))) return undefined;
  const plain = text.replace(SPACING, (blank) => ' '.repeat(blank.length));
  const quotient = QUOTIENT.exec(plain);
  const found = quotient ?? WITH_BAR.exec(plain);
  if (found === null) return undefined;
  const [, name = 'G', prefix, , relations] = found;
  // In xy = ⟨x, y⟩ the brackets hold the arguments of a form.
  const isNamed = /^[^a-z\d([][^-+*]*$/.test(name);
  return isNamed && (relations !== undefined || prefix !== '') ? { found, isQuotient: quotient !== null } : undefined;
}

export const isPresentation = (text: string): boolean => frameOf(text) !== undefined;

function fieldOf(written: string, at: Span): { readonly field?: string } {
  const name = written.replace(/\\(?:math[a-z]+|bf)|[{} ]/g, '');
  if (RATIONAL.test(name)) return {};
  const [, prime, integers] = PRIME.exec(name) ?? [];
  if (prime ?? integers) return { field: integers ? 'ZZ' : `GF(${prime})` };
  throw new InputError(
    `cannot read ${quote(written)} as the coefficients; write k, Z, or a prime field such as F_2`,
    at,
  );
}

const isOne = (mark: Mark | undefined): boolean => mark?.kind === 'number' && mark.name === '1';

/** The marks without their superscripts. */
const basesOf = (marks: readonly Mark[]): Mark[] => {
  const raised = new Set<number>();
  for (const [i, { kind }] of marks.entries()) {
    if (kind !== '^' && kind !== '**') continue;
    const first = marks[i + 1]?.kind === '-' ? i + 2 : i + 1;
    for (let k = i; k <= (marks[first]?.close ?? first); k++) raised.add(k);
  }
  return marks.filter(({ kind }, i) => !raised.has(i) && kind !== 'superscript');
};

/** The letters a that a relation such as a^2 = b^3 = 1 gives a finite order. */
function ofFiniteOrder(relation: string): string[] {
  const sides = relation.split('=').map((side) => side.trim());
  return sides.includes('1') ? sides.map((side) => side.replace(/(?:\^\{?[1-9]\d*\}?|[¹²³⁴-⁹]+)$/, '')) : [];
}

/** The presentation that the text is, if it is one. */
export function readPresentation(source: Source): Presentation | undefined {
  const frame = frameOf(source.text);
  if (frame === undefined) return undefined;
  const { found, isQuotient } = frame;
  const place = (group: number): Span => {
    const [start, end] = found.indices?.[group] ?? [0, 0];
    return trimmed({ source, start, end });
  };
  const [, name = '', prefix, list] = found;
  const start = found.indices?.[3]?.[0] ?? 0;
  const entries = [...list.matchAll(ENTRY)].flatMap(({ 0: text, index }) => {
    const stem = text.replace(INVERSE, '');
    const span = { source, start: start + index, end: start + index + stem.length };
    return namesIn(span).map((one) => ({ name: requireName(one), isInverse: stem !== text }));
  });
  const generators = [...new Set(entries.map((entry) => entry.name))];
  const isGenerator = (letter: string): boolean => generators.some((other) => nameKey(other) === nameKey(letter));
  const body = place(4);
  const cells = cellsOf(body, { signs: [], spells: isGenerator });
  const clause = cells.findIndex((cell) => cell.opener || cell.member || cell.compares);
  const items = (clause < 0 ? cells : cells.slice(0, clause)).map((cell) => {
    const marks = marksOf(cell, generators);
    return { cell, marks, bases: basesOf(marks) };
  });
  const all = items.flatMap(({ bases }) => bases);
  const isUnit = ({ kind, name: letter }: Mark): boolean => kind === 'letter' && letter === 'e' && !isGenerator(letter);
  const keyword = /^(?:\\[a-z]+ *\{)?([gG]r?p|Mon)\}?$/.exec(prefix)?.[1];
  const hasField = prefix !== '' && keyword === undefined;
  const isAlgebra =
    hasField ||
    all.some(
      (mark) =>
        ['+', '-', '/', 'frac'].includes(mark.kind) ||
        (mark.kind === 'number' && !isOne(mark)) ||
        (mark.kind === 'letter' && /^(?:q|\P{ASCII}|.{3,})$/u.test(mark.name) && !isGenerator(mark.name)),
    );
  const bare = items.filter(({ cell }) => cell.signs === 0);
  const isNamedGroup = /^[gG]/.test(keyword ?? '') || /^(?:[GWΓπ]|\\Gamma|\\pi)(?![A-Za-z])/.test(name);
  const hasInverse = items.some(({ marks, bases }) => marks.some((m) => !bases.includes(m) && /^[-−⁻]/.test(m.name)));
  const isMonoid = keyword === 'Mon' || name === 'M';
  const isGroup = !isAlgebra && !isMonoid && (isNamedGroup || bare.length > 0 || hasInverse);
  const mayBeAlgebra = !isAlgebra && !isNamedGroup && !isMonoid;
  const cure = 'write "k" before the presentation of an algebra, and "G =" before that of a group';
  const doubtful =
    hasField || (isNamedGroup && !isAlgebra)
      ? undefined
      : bare.find(({ bases }) => bases.every(({ kind }) => !'+-'.includes(kind)));
  // Beside a sum, a lone word is zero only if no other relation says that a word is 1.
  if (
    doubtful &&
    (isAlgebra
      ? isNamedGroup || items.some(({ cell, bases }) => cell.signs > 0 && isOne(bases.at(-1)))
      : isQuotient || /^(?:[ARUΛ]|\\Lambda|\\math)/.test(name))
  )
    throw new InputError(`a word alone is ambiguous: it may be 0 or 1; ${cure}`, doubtful.cell);

  const texts = items.map(({ cell, bases }) => {
    const { signs } = cell;
    const bracket = isAlgebra ? undefined : bases.find(({ kind }) => kind === '[');
    if (bracket) {
      const [, u, v] = /^\[([^[\],]+),([^[\],]+)\](?: *= *[1e])?$/.exec(textOf(cell)) ?? [];
      if (u !== undefined && isGroup) return `${u.trim()}*${v.trim()} = ${v.trim()}*${u.trim()}`;
      throw new InputError(
        `this "[" is ambiguous: it may be the commutator of a group; write that out with inverses, or ${cure}`,
        bracket,
      );
    }
    const units = isAlgebra ? [] : bases.filter(isUnit);
    const text = textOf(cell).replace(/e/g, (e, at: number) =>
      units.some((u) => u.start === cell.start + at) ? '1' : e,
    );
    return signs > 0 ? text : `${text} = ${isAlgebra ? 0 : 1}`;
  });
  // What parts the cells is kept, since a row may go on with the one above.
  const isCut = items.some(
    ({ cell }, i) => i > 0 && cell.signs === 0 && cell.before !== 'comma' && cell.before !== 'semicolon',
  );
  if (isCut) throw new InputError('put "," between the relations of a presentation, and each on one line', body);
  const rest = textOf({ ...body, start: items.at(-1)?.cell.end ?? body.start });
  const finite = texts
    .flatMap(ofFiniteOrder)
    .map((side) => side.replace(/[\\{}]/g, '').normalize('NFKC'))
    .map(nameKey);
  const lacking = generators.filter((generator) => !finite.includes(nameKey(generator)));
  const notes: string[] = [];
  if (mayBeAlgebra && bare.length > 0)
    notes.push(
      'this is read as a group, so a word w alone means w = 1; for an algebra, in which it means w = 0, write "k" before the presentation',
    );
  else if (mayBeAlgebra && lacking.length > 0)
    notes.push(
      isGroup
        ? 'this is read as a group, so every generator has an inverse; for an algebra, write "k" before the presentation'
        : 'this is read as a monoid, whose generators have no inverses; for a group, write "G =" before the presentation',
    );
  return {
    generators,
    invertible: [...new Set([...entries.flatMap((e) => (e.isInverse ? [e.name] : [])), ...(isGroup ? lacking : [])])],
    ...(hasField && fieldOf(prefix, place(2))),
    relations: { name: source.name, text: texts.join(', ') + rest },
    notes,
  };
}
