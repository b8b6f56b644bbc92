import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { split } from '../theories/entries.ts';
import { argumentAt, headOf } from './arguments.ts';
import { type Arithmetic, isNamed, lettersOf } from './arithmetic.ts';
import { type IndexCondition, readIndexCondition } from './conditions.ts';
import type { TemplateReader } from './reader.ts';
import { freeLetters, type Iterated, type Node, type Term } from './template.ts';

const LETTER = String.raw`\s*(?:\\[A-Za-z]+|\p{L})\s*`;
const LIST = new RegExp(`^${LETTER}(?:,${LETTER})*$`, 'u');
const LOWER = new RegExp(`^(${LETTER}(?:,${LETTER})*)=`, 'u');

function between(letter: string, from: Arithmetic, to: Arithmetic, span: Span): IndexCondition {
  const holds: IndexCondition['holds'] = (values) => {
    const x = values.get(letter) ?? Number.NaN;
    return from.at(values) <= x && x <= to.at(values);
  };
  return { span, letters: [letter, ...lettersOf([from, to])], holds, bounds: [{ letter, from, to }] };
}

/** Reads what stands below and above the sign of a sum or a product, and says which letters it binds. */
export function readHead(
  sign: Span,
  rest: Span,
  reader: Pick<TemplateReader, 'scope' | 'outer' | 'number' | 'running'>,
  kind: Iterated['kind'],
): Pick<Iterated, 'letters' | 'conditions'> & { readonly end: number } {
  const { integers } = reader.scope;
  const scripts = new Map<string, Span>();
  let end = rest.start;
  for (;;) {
    const mark = /^\s*([_^])/.exec(headOf({ ...rest, start: end }));
    if (mark === null || scripts.has(mark[1])) break;
    const argument = argumentAt(
      { ...rest, start: end + mark[0].length },
      (run) => isNamed(integers, run) && run.length > 1,
    );
    if (argument === undefined) break;
    scripts.set(mark[1], argument.inside);
    end = argument.end;
  }
  const [below, above] = [scripts.get('_'), scripts.get('^')];
  const example = `\\${kind === 'sum' ? 'sum' : 'prod'}_{i=1}^{n}`;
  if (below === undefined) throw new InputError(`say which letter this ${kind} runs over, as in ${example}`, sign);
  const stack = /^\s*\\substack/.exec(textOf(below));
  const rows = split(
    (stack && argumentAt({ ...below, start: below.start + stack[0].length })?.inside) || below,
    /\\\\|\\atop/g,
  );
  const condition = (span: Span): IndexCondition => reader.running(readIndexCondition(span, integers));
  const lettersIn = (span: Span): string[] =>
    split(span, /,/g).map((name) => {
      const [letter] = reader.number(name).letters;
      if (letter === undefined)
        throw new InputError(`${quote(textOf(name))} is a fixed number, so a ${kind} cannot run over it`, name);
      return letter;
    });
  if (above === undefined) {
    if (LIST.test(textOf(below))) return { letters: lettersIn(below), conditions: [], end };
    const conditions = rows.map(condition);
    const all = lettersOf(conditions);
    const letters = all.length === 1 ? all : all.filter((letter) => !reader.outer.includes(letter));
    const isUnequal = new RegExp(String.raw`^${LETTER}(?:≠|!=|\\neq?(?![a-z])|\\not *=)`, 'u').test(textOf(below));
    if (reader.outer[0] !== UNKNOWN && (letters.length === 0 || (letters.length > 1 && isUnequal)))
      throw new InputError(
        `it is ambiguous which letters this ${kind} runs over; name them, as in ${example.replace('=1', '=1, i \\ne j')}`,
        below,
      );
    return { letters, conditions, end };
  }
  const names = LOWER.exec(textOf(rows[0]))?.[1];
  if (names === undefined)
    throw new InputError(`with an upper bound, write the lower one too, as in ${example}`, below);
  if (/∞|\\infty/.test(textOf(above))) throw new InputError(`a ${kind} must be finite`, above);
  const letters = lettersIn({ ...rows[0], end: rows[0].start + names.length });
  const [least, second] = split({ ...rows[0], start: rows[0].start + names.length + 1 }, /(?<!\\)[,;](?![^{(]*[})])/g);
  const [from, to] = [least, above].map((bound) => reader.number(bound));
  const own = lettersOf([from, to]).find((letter) => letters.includes(letter));
  if (own) throw new InputError(`this ${kind} runs over ${quote(own)}, so its bounds need another letter`, below);
  if (
    kind === 'product' &&
    /^\s*\d+\s*$/.test(textOf(above)) &&
    from.letters.length === 0 &&
    from.at(new Map()) > to.at(new Map())
  )
    throw new InputError('a product ascends; for a descending one, write \\prod_{i=1}^{n} x_{n+1-i}', below);
  const further = [...(second ? [{ ...rows[0], start: second.start }] : []), ...rows.slice(1)].map(condition);
  return { letters, conditions: [...letters.map((letter) => between(letter, from, to, below)), ...further], end };
}

/** Stands first among the outer letters while those are still being looked for. */
export const UNKNOWN = '?';

const iteratedIn = (nodes: readonly Node[]): Iterated[] =>
  nodes.flatMap((node) => ('body' in node ? [node, ...iteratedIn(node.body)] : []));

/** A sum or a product reaches to the end of its term. This refuses where its author may have meant more, or less. */
export function requireClearReach(terms: readonly Term[]): void {
  for (const [i, { nodes }] of terms.entries())
    for (const { kind, letters, body, at } of iteratedIn(nodes)) {
      const holds = (part: readonly Node[]): boolean => freeLetters(part).some((letter) => letters.includes(letter));
      const starts = body.flatMap(({ kind: own }, j) =>
        ['blank', 'sign', 'suffix', 'power'].includes(own) ? [] : [j],
      );
      const isDivisor = body.some((node) => 'divides' in node);
      const hasTail = kind === 'product' && starts.length > 1 && !isDivisor && !holds(body.slice(starts.at(-1)));
      if (hasTail || terms.slice(i + 1).some((later) => holds(later.nodes)))
        throw new InputError(
          `it is ambiguous how far this ${kind} reaches; put it in parentheses, or put what it runs over in them`,
          at,
        );
    }
}
