import { InputError, type OptionName, quote, textOf } from '../base/errors.ts';
import { nameKey } from '../terms/names.ts';
import { afterSuperscript, inside, type Mark } from './letters.ts';
import { stemOf, subscriptOf } from './uses.ts';

/** The relations of a formula, with what each name has been taken for. */
export interface Reading {
  readonly relations: readonly (readonly Mark[])[];
  readonly kindOf: (name: string) => string | undefined;
  /** Whether the writer has settled the name, by declaring it or by letting its subscript range. */
  readonly isSettled: (name: string) => boolean;
}

/** One place where a letter stands. */
interface Place {
  readonly marks: readonly Mark[];
  readonly i: number;
}

export const ambiguous = (
  mark: Pick<Mark, 'name' | 'source' | 'start' | 'end'>,
  readings: string,
  option?: OptionName,
): InputError => new InputError(`${quote(mark.name)} is ambiguous: ${readings}`, mark, option);

const isElement = ({ kindOf }: Reading, mark: Mark | undefined): boolean =>
  mark?.kind === 'letter' && ['variables', 'generators'].includes(kindOf(mark.name) ?? '');

const before = ({ marks, i }: Place): Mark | undefined => marks[marks[i - 1]?.kind === '*' ? i - 2 : i - 1];

const after = ({ marks, i }: Place): Mark | undefined => marks[marks[i + 1]?.kind === '*' ? i + 2 : i + 1];

const partsTerms = (mark: Mark | undefined): boolean => mark === undefined || ['+', '-', '=', '->'].includes(mark.kind);

/** Conventions of papers under which a letter is not what the rules of inference make it. */
function requireOneKind(reading: Reading, places: readonly Place[], elements: readonly string[]): void {
  const mark = places[0].marks[places[0].i];
  const { name } = mark;
  const kind = reading.kindOf(name);
  if (/^[ijkmn]$/.test(subscriptOf(name)[0] ?? '') && !/_(?:m[ai]|in|new)/.test(name))
    throw ambiguous(
      mark,
      'its subscript may range over numbers; write out each relation, or declare the name as it stands',
    );
  if (kind === 'parameters' && stemOf(name) !== 'q' && places.some((place) => isElement(reading, before(place))))
    throw ambiguous(
      mark,
      'it stands after an element, as a generator would; declare it as a generator or a parameter',
      'generators',
    );
  if (!isElement(reading, mark)) return;
  if (name === 'i' && !elements.includes('j'))
    throw ambiguous(
      mark,
      'it may be an element, or the imaginary unit, which a theory file states with "assume i^2 = -1"',
      'generators',
    );
  const isAlone = (place: Place): boolean =>
    partsTerms(after(place)) &&
    !isElement(reading, before(place)) &&
    !')]⌋'.includes(before(place)?.kind ?? '+') &&
    place.marks[place.i - 2]?.kind !== '^';
  if (/^[eI]$/.test(name) && places.every(isAlone))
    throw ambiguous(mark, 'it may be the unit; write 1, or declare it as a generator', 'generators');
  const isUnknown = (other: string): boolean => /^[u-zU-Z]$/.test(stemOf(other));
  const leads = (place: Place): boolean =>
    partsTerms(before(place)) && isElement(reading, after(place)) && isUnknown(after(place)?.name ?? '');
  if (
    kind === 'generators' &&
    /^[a-t]$/.test(stemOf(name)) &&
    places.every(leads) &&
    elements.filter(isUnknown).length > 1
  )
    throw ambiguous(
      mark,
      'it stands only where a coefficient would; declare it as a parameter or a generator',
      'parameters',
    );
  const hasExponent = ({ marks, i }: Place): boolean =>
    marks.slice(i + 1, afterSuperscript(marks, i + 1)).some((raised) => reading.kindOf(raised.name) === 'exponents');
  if (kind === 'variables' && places.some(hasExponent))
    throw ambiguous(mark, 'it may be one generator or any word; declare it as a generator or a variable', 'generators');
}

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

/** A product in parentheses beside a letter, as in (xy)z. Nobody writes that of an associative product. */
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

/** Throws where a formula has a likely reading besides the one that was inferred. */
export function requireOneReading(reading: Reading): void {
  const all = reading.relations.flatMap((marks) => marks.map((mark, i) => ({ marks, i, mark })));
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
  const idle = all.some(({ mark }) => mark.kind === 'infix') ? undefined : all.find((place) => isIdle(reading, place));
  if (idle)
    throw new InputError(
      'these parentheses matter only if the product is not associative; delete them, or write "product nonassociative" in a theory file',
      idle.mark,
    );
}
