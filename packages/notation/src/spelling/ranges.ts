import { grouped, HARD_LIMITS, InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { requireName } from './spelling.ts';

const END = String.raw`(?:\{[^{}]{0,100}\}|[^\s<>,;:.…{}]){1,100}`;
const DOTS = String.raw`(?:\.\.\.?|…|⋯|\\[lc]?dots)`;

/** `t1..t4`, `t_1, \ldots, t_4` or `a < ... < d`, as the source of a regular expression. */
export const RANGE = `(${END}?)(?: *[,<])? *${DOTS} *(?:[,<] *)?(${END})`;

const HAS_DOTS = new RegExp(DOTS);
const WHOLE = new RegExp(`^${RANGE}$`, 'u');
const MOST_NAMES = Math.min(HARD_LIMITS.symbols, 10_000);

export const isRange = (span: Span): boolean =>
  span.end - span.start < 300 && HAS_DOTS.test(textOf(span)) && WHOLE.test(textOf(span).trim());

/** The names that an entry of a list stands for: itself, or all those of a range. */
export function namesIn(span: Span): Span[] {
  const [, ...ends] = isRange(span) ? (WHOLE.exec(textOf(span).trim()) ?? []) : [];
  if (ends.length === 0) return [span];
  const [first, last] = ends.map((end) => {
    const start = span.start + textOf(span).lastIndexOf(end);
    return requireName({ ...span, start, end: start + end.length });
  });
  const [[, stem, from] = [], [, otherStem, to] = []] = [first, last].map((n) => /^(.*\D)(0|[1-9]\d*)$/.exec(n) ?? []);
  const isNumbered = stem !== undefined && stem === otherStem;
  const [least, most] = isNumbered ? [from, to].map(Number) : [first, last].map((letter) => letter.charCodeAt(0));
  if (!(isNumbered || /^(?:[a-z] [a-z]|[A-Z] [A-Z])$/.test(`${first} ${last}`)) || least >= most)
    throw new InputError(`${quote(textOf(span))} is no range; one ascends, as t1..t4 and a..d do`, span);
  if (most - least >= MOST_NAMES) throw new InputError(`a range has at most ${grouped(MOST_NAMES)} names`, span);
  return Array.from({ length: most - least + 1 }, (_, i) =>
    spanOf(
      isNumbered ? `${stem}${least + i}` : String.fromCharCode(least + i),
      `${span.source.name} (${first}..${last})`,
    ),
  );
}
