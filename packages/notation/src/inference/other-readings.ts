import { InputError, textOf } from '@shirshov/scalars';
import { NONASSOCIATIVE } from '../expressions/tuples.ts';
import { nameKey } from '../spelling/names.ts';
import { afterSuperscript, inside, type Mark } from './letters.ts';
import { requireOneKind } from './other-kinds.ts';
import { after, ambiguous, before, isElement, type Place, type Reading } from './places.ts';
import { stemOf } from './uses.ts';

/** What copying from a PDF leaves of x^2 and of K^{-1}. */
function requireUnflattened(places: readonly Place[], names: readonly string[]): void {
  for (const { marks, i } of places) {
    const [mark, minus, one] = marks.slice(i, i + 3);
    const isTight = minus?.name === '−' && one?.name === '1' && minus.start === mark.end && one.start === minus.end;
    if (isTight && !(marks[i - 1]?.kind === '(' && marks[i + 3]?.kind === ')'))
      throw new InputError('"−1" is ambiguous here: write ^{-1} for an inverse, or put spaces around a minus', minus);
  }
  const mark = places[0].marks[places[0].i];
  const [, letter, digit] = /^(\p{L})([2-9])$/u.exec(mark.name) ?? [];
  if (letter === undefined) return;
  const kin = names.filter((name) => stemOf(name) === stemOf(letter));
  if (kin.length === 1 || kin.includes(nameKey(letter)))
    throw ambiguous(mark, `it may be a power or a name; write ${letter}^${digit} or ${letter}_${digit}`);
}

/** A product in parentheses beside a letter, as in (xy)z. Of an associative product, that at most marks one word. */
function isIdle(reading: Reading, { marks, i }: Place): boolean {
  const { kind, close } = marks[i];
  if (kind !== '(' || close === undefined || afterSuperscript(marks, close + 1) > close + 1) return false;
  const previous = before({ marks, i });
  if (previous?.kind === '^' || reading.kindOf(previous?.name ?? '') === 'operators' || marks[i - 2]?.kind === '^')
    return false;
  if (!isElement(reading, previous) && !isElement(reading, after({ marks, i: close }))) return false;
  const content = inside(marks, i).filter((mark) => mark.kind !== '*');
  return content.length === 2 && content.every((mark) => isElement(reading, mark));
}

/** Script, Fraktur, bold and double-struck letters, and the second forms of Greek ones. */
const VARIANT = /\\var|[ϕϵϑϱϖℂℋ-ℍℐ-ℒℕℙ-ℝℤℨℬℭℯ-ℴ\u{1d400}-\u{1d433}\u{1d468}-\u{1d59f}]/u;

/** Variants of a letter are one name, but a formula that holds two of them tells them apart. */
function requireOneVariant(places: readonly Place[]): void {
  const marks = places.map(({ marks, i }) => marks[i]).filter((mark) => /^(?:.$|\\)/u.test(textOf(mark).slice(0, 3)));
  const other = marks.find((mark) => VARIANT.test(textOf(mark)) !== VARIANT.test(textOf(marks[0])));
  if (other)
    throw ambiguous(other, 'it is written in two forms, which may be one name or two; keep one, or rename one');
}

/** [a, b] = 1 beside a^2 = 1 is a relation of a group. */
function requireRingCommutator({ relations }: Reading): void {
  const units = relations.filter(
    (marks) =>
      marks.at(-1)?.name === '1' &&
      marks.at(-2)?.kind === '=' &&
      !marks.some(({ kind }) => kind === '+' || kind === '-'),
  );
  const bracket = units.flat().find(({ kind }) => kind === '[');
  if (bracket && units.flat().some(({ kind }) => kind === '^' || kind === 'superscript'))
    throw ambiguous(bracket, 'it may be the commutator of a group; write ab = ba, or ab - ba = 1');
}

/** Beside a star, a dagger is more likely the Moore-Penrose inverse than a second spelling of the adjoint. */
function requireOneAdjoint({ relations }: Reading): void {
  const signs = relations.flat().filter(({ kind }) => kind === 'adjoint');
  const daggers = signs.filter(({ name }) => /†|\\dag/.test(name));
  if (daggers.length > 0 && daggers.length < signs.length)
    throw new InputError(
      'a dagger beside a raised star is ambiguous: it may be the adjoint too, or an inverse; keep one sign for the adjoint, and give an inverse a letter of its own',
      daggers[0],
    );
}

/** The bracket of (R1), (a) or (RB) at an end of the relation, with a space beside it and letters of its own. */
function labelIn(marks: readonly Mark[]): Mark | undefined {
  return marks.find(({ kind, close }, i) => {
    if (kind !== '(' || close === undefined || close - i > 4 || (i > 0 && close < marks.length - 1)) return false;
    const [left, right] = i === 0 ? [marks[close], marks[close + 1]] : [marks[i - 1], marks[i]];
    const content = inside(marks, i);
    const names = content.map(({ name }) => name);
    return (
      right !== undefined &&
      left.end < right.start &&
      ![left, right].some((mark) => /^(?:[-+*=^]|->|infix)$/.test(mark.kind)) &&
      content.every((mark) => mark.kind === 'letter') &&
      /^(?:[a-h]|[ivx]?i+|[A-Z]+\d*)$/.test(names.join('')) &&
      marks.every((mark, k) => (i < k && k < close) || !names.includes(mark.name))
    );
  });
}

/** What stands around a relation, or defines something, and would be read as part of a relation. */
function requireRelation(marks: readonly Mark[]): void {
  const label = labelIn(marks);
  if (label) throw new InputError('this is ambiguous: it may be a label; delete it, or write "*" for a product', label);
  const isList = marks[0]?.kind === '[' && marks[0].close === marks.length - 1;
  if (isList && inside(marks, 0).some(({ kind }) => kind === '+' || kind === '-'))
    throw ambiguous(marks[0], 'it may start a list or a commutator; delete the brackets, or add "= 0"');
  if (marks[1]?.kind === '*' && /^(?::=|≔)$/.test(marks[3]?.name ?? ''))
    throw ambiguous(marks[1], 'it may be the product or a second one; write "=", or a sign such as "∘"');
}

/** Throws where a formula has a likely reading besides the one that was inferred. */
export function requireOneReading(reading: Reading): void {
  const all = reading.relations.flatMap((marks) => marks.map((mark, i) => ({ marks, i, mark })));
  for (const marks of reading.relations) requireRelation(marks);
  requireOneAdjoint(reading);
  const letters = new Map<string, Place[]>();
  for (const place of all) {
    if (place.mark.kind !== 'letter') continue;
    const places = letters.get(nameKey(place.mark.name)) ?? [];
    places.push(place);
    letters.set(nameKey(place.mark.name), places);
  }
  const names = [...letters.keys()];
  const elements = [...letters].flatMap(([key, [{ marks, i }]]) => (isElement(reading, marks[i]) ? [key] : []));
  for (const [key, places] of letters) {
    if (reading.isSettled(key)) continue;
    requireUnflattened(places, names);
    requireOneKind(reading, places, elements);
  }
  for (const places of letters.values()) requireOneVariant(places);
  requireRingCommutator(reading);

  const open = all.filter(({ mark }) => !reading.isSettled(mark.name));
  const tensor = open.find(({ mark }) => /^[⊗∧]$/.test(mark.name));
  if (tensor)
    throw ambiguous(tensor.mark, 'it may be the product or an operator; write "*", or declare it', 'operators');
  const star = open.find(({ mark }) => /^(?:[∗•∙×]|\\ast|\\times)$/.test(mark.name));
  const isProduct = ({ marks, i, mark }: (typeof all)[number]): boolean =>
    /^(?:[·⋅]|\\cdot)$/.test(mark.name) ||
    (isElement(reading, mark) && (marks[i + 1]?.kind === 'letter' || marks[i - 1]?.kind === ')'));
  if (star && all.some(isProduct))
    throw ambiguous(star.mark, 'it may be the product or a second one; write "*", or declare it', 'operators');
  const idle = all.some(({ mark }) => mark.kind === 'infix') ? [] : all.filter((place) => isIdle(reading, place));
  const words = new Set(
    idle.map(({ marks, i }) =>
      inside(marks, i)
        .map(({ name }) => name)
        .join(),
    ),
  );
  // In (xy)y = xy^2, the square is a second product.
  const regroups = [...new Set(idle.map(({ marks }) => marks))]
    .flat()
    .some(({ kind }) => /^(?:\^|superscript)$/.test(kind));
  if (reading.product === undefined && (words.size > 1 || regroups))
    throw new InputError(
      `these parentheses matter only if the product is not associative; delete them, or ${NONASSOCIATIVE}`,
      idle[0].mark,
    );
}
