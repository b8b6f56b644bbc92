import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { PUNCTUATION } from '../spelling/symbols.ts';
import { oneLine } from '../theories/statements.ts';
import { lettersOf, type Values } from './arithmetic.ts';
import { withoutRows } from './binomials.ts';
import { Q_CONVENTION } from './gaussian.ts';
import { forIntegers } from './integers.ts';
import { UNKNOWN } from './iterated.ts';
import { TemplateReader } from './reader.ts';
import type { RangeScope } from './scope.ts';
import { type Conditioned, splitConditions } from './side-conditions.ts';
import { freeLetters, type Node, nodesOf, placesOf, type Template } from './template.ts';
import { attempt, compareNumbers, type Meter, Range } from './values.ts';
import { type Chunk, chunksOf, joined, placed, Writer, type Written } from './writer.ts';

/** What the texts of one theory are written out with. */
export interface Context {
  readonly scope: RangeScope;
  readonly meter: Meter;
  readonly onNote?: (note: string) => void;
}

export interface Found {
  readonly values: Values;
  readonly text: Span;
}

/** Without integers and running names, only a text with one of these can need writing out. */
export const MAY_RUN =
  /_\s*(?:[\p{L}\\(]|\{(?!\d+\}))|[ₐₑₕ-ₜᵢ-ᵥⱼ∑∏…]|\]!?_|\p{L}\[[a-z]|\.\.|dots|(?:δ|delta)_|\\(?:sum|prod|[dtq]?binom|choose|atop|brack|genfrac|begin *\{bm)/u;

const HAS_RANGE =
  /(?:\sin\s|∈|\\in|=)\s*(?:\\?\{\s*)?-?\w+\s*(?:,\s*\w+\s*)?,?\s*(?:\.\.|…|\\[lc]?dots)|\d\s*(?:≤|<=|\\leq?)\s*\p{L}\s*(?:≤|<|\\le)/u;

/** The running letters of a text, if it holds anything that the ordinary notation lacks. */
function probe(span: Span, scope: RangeScope): ReadonlySet<string> | undefined {
  const reader = new TemplateReader(scope, [], span);
  reader.outer = [UNKNOWN];
  attempt(() => reader.read(span));
  return reader.isRunning || HAS_RANGE.test(textOf(span)) ? reader.letters : undefined;
}

const hasBase = (node: Node): boolean =>
  node.kind === 'gaussian'
    ? node.base !== undefined
    : ('body' in node ? node.body : 'parts' in node ? nodesOf(node.parts) : []).some(hasBase);

function templatesOf(spans: readonly Span[], stated: readonly string[], { scope, onNote }: Context): Template[] {
  const reader = new TemplateReader(scope, stated, spans[0]);
  const read = (): Template[] => spans.map((span) => reader.read(span));
  reader.outer = [UNKNOWN];
  // The first reading finds the letters, the second where they are free, and the last which of them each sum binds.
  attempt(read);
  reader.outer = [...stated, ...freeLetters(read().flatMap(nodesOf))];
  const templates = read();
  for (const note of reader.notes) onNote?.(note);
  if (templates.flatMap(nodesOf).some(hasBase)) onNote?.(Q_CONVENTION);
  return templates;
}

const keyOf = (chunks: readonly Chunk[]): string =>
  chunks.flatMap(({ text, key }) => (text === ' ' ? [] : [key ?? text])).join(' ');

/** The same for two instances that differ only in the order and the side of their terms. It is empty for A = A. */
function essence(written: Written): string {
  const sign = written.length === 2 ? PUNCTUATION.get(written[1].lead) : written.length === 1 ? '=' : undefined;
  const counts = new Map<string, number>();
  for (const [side, { terms }] of written.entries())
    for (const { isNegative, chunks } of terms) {
      const key = keyOf(chunks);
      if (key !== '0') counts.set(key, (counts.get(key) ?? 0) + (isNegative === (side === 0) ? -1 : 1));
    }
  const terms = [...counts].filter(([, count]) => count !== 0).sort(([a], [b]) => (a < b ? -1 : 1));
  if (sign !== '=' && (sign !== '->' || terms.length > 0)) return keyOf(chunksOf(written));
  return terms.map(([key, count]) => `${count * Math.sign(terms[0][1])}:${key}`).join('\n');
}

const remarkOn = (values: Values): string =>
  values.size === 0 ? '' : ` (at ${[...values].map(([letter, value]) => `${letter} = ${value}`).join(', ')})`;

function noInstance(text: Span, { scope }: Context): InputError {
  const [name, value] = [...scope.integers.values][0] ?? [];
  const cure =
    name === undefined
      ? 'widen a range, or leave it out'
      : `if it is meant only for larger ${name}, add a condition such as "where ${name} > ${value}"`;
  return new InputError(
    `this relation has no instance${forIntegers(scope.integers)}: at no values of its indices do its generators exist and its conditions hold; ${cure}`,
    text,
  );
}

/**
 * Visits each choice of values at which the members of the templates exist and the conditions hold, and tells whether
 * there was one. A term with the coefficient 0 needs no members, but then each letter needs another reason for its value.
 */
export function eachInstance(
  spans: readonly Span[],
  { conditions, doubtful }: Pick<Conditioned, 'conditions' | 'doubtful'>,
  context: Context,
  visit: (values: Values, written: Written[], again: () => Written[]) => void,
): void {
  const { meter, onNote } = context;
  const templates = templatesOf(spans, lettersOf(conditions), context);
  if (conditions.some(({ letters, holds }) => letters.length === 0 && !holds(new Map()))) return;
  const free = freeLetters(templates.flatMap(nodesOf));
  const letters = [...new Set([...free, ...lettersOf(conditions)])];
  const range = new Range(
    letters,
    conditions,
    templates.flatMap((template) => placesOf(template)),
    [],
    spans[0],
  );
  let exists = false;
  range.each(new Map(), meter, (chosen) => {
    const writer = new Writer(chosen, meter);
    const written = templates.map((template) => writer.write(template));
    if (letters.length === 0) writer.requireWhole();
    const wrapped = writer.missing?.member.subscripts.find(
      (subscript) => textOf(subscript.span).includes('mod') && attempt(() => subscript.at(chosen)) === 0,
    );
    if (wrapped && attempt(() => conditions.every((one) => one.holds(chosen))) === true)
      throw new InputError(
        `this remainder is 0${remarkOn(chosen)}, and no generator has that subscript; let the range start at 0, or write (i mod n) + 1 for the one after i`,
        wrapped.span,
      );
    if (writer.missing && range.isStated && attempt(() => conditions.every((one) => one.holds(chosen))) === true)
      onNote?.(
        `${quote(oneLine(textOf(spans[0])))} is left out where ${quote(textOf(writer.missing.member.at))} does not exist, though its range goes that far; subscripts do not wrap around`,
      );
    if (writer.missing) return;
    if (writer.excuses && !range.isStated) {
      const held = lettersOf(writer.members.flatMap(({ subscripts }) => subscripts));
      if (!letters.every((letter) => held.includes(letter))) return;
    }
    if (![...conditions, ...doubtful].every((condition) => condition.holds(chosen))) return;
    writer.requireWhole();
    if (writer.excuses)
      onNote?.(
        'a term with the coefficient 0 is left out, so its instance holds even where the generator of that term does not exist',
      );
    exists = true;
    const values = new Map(letters.map((letter) => [letter, chosen.get(letter) ?? 0]));
    visit(values, written, () => templates.map((template) => new Writer(values, meter).write(template)));
  });
  if (!exists) throw noInstance(spans[0], context);
}

/** The instances of each relation of a statement, without trivial and repeated ones; or nothing, if it is ordinary. */
export function instancesOf(span: Span, context: Context): Found[][] | undefined {
  const { scope, meter } = context;
  const letters = probe(span, scope);
  if (letters === undefined) return undefined;
  const isIndex = (letter: string): boolean =>
    letters.has(letter) ||
    (!scope.kindOf(letter) && !scope.countOf(letter) && (!scope.isFree || /^[i-l]$/.test(letter)));
  return splitConditions(withoutRows(span), scope.integers, isIndex).map((relation) => {
    const { text: whole, rest } = relation;
    const chunks = (written: readonly Written[]): Chunk[] =>
      written.flatMap((one, i) => [
        ...(i === 0 ? [] : [{ text: i === 1 ? ' where ' : ', ', at: rest[i - 1] }]),
        ...chunksOf(one),
      ]);
    const found = new Map<string, Found>();
    eachInstance([whole, ...rest], relation, context, (values, written, again) => {
      const own = essence(written[0]);
      const key = own + joined(written.slice(1).flatMap(chunksOf));
      if (own === '' || found.has(key)) return;
      const text = joined(chunks(written));
      meter.count('relations', whole);
      meter.count('characters', whole, text.length);
      found.set(key, { values, text: placed(text, () => chunks(again()), whole, remarkOn(values)) });
    });
    return [...found.values()].sort((a, b) => compareNumbers([...a.values.values()], [...b.values.values()]));
  });
}

/** An expression in the ordinary notation. No letter in it may run freely. */
export function writtenOut(span: Span, context: Context): Span {
  if (probe(span, context.scope) === undefined) return span;
  const [template] = templatesOf([span], [], context);
  const [letter] = freeLetters(nodesOf(template));
  if (letter !== undefined)
    throw new InputError(
      `the index ${quote(letter)} has no value here; write a number in its place, or sum over it`,
      nodesOf(template).find((node) => freeLetters([node]).includes(letter))?.at,
    );
  const writer = new Writer(new Map(), context.meter);
  const chunks = chunksOf(writer.write(template));
  writer.requireWhole();
  return placed(joined(chunks), () => chunks, span);
}
