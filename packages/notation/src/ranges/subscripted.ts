import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { readNameToken } from '../spelling/spelling.ts';
import { argumentAt, headOf } from './arguments.ts';
import { type Arithmetic, readArithmetic, readSubscripts } from './arithmetic.ts';
import type { TemplateReader } from './reader.ts';
import type { Node } from './template.ts';

type Reader = Pick<TemplateReader, 'scope' | 'isNumber' | 'number' | 'running' | 'read' | 'isRunning'>;

const STEM =
  /^(?:\\(?:math[a-z]+|operatorname|text[a-z]*|boldsymbol|bm) *\{[^{}]+\}|\\[A-Za-z]+|[∂∇]|(?:[\p{Lu}\p{Ll}\p{Lt}\p{Lo}][\p{M}\d]*)+)/u;
const RAISED = /^(?:\^(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+ ?|[^\s_])|†)(?=_)/;
const LOWERED = /^[₀-₉₊₋ₐₑₕ-ₜᵢ-ᵥⱼ]+/;
/** What physicists write after the imaginary unit, as in [x_i, p_j] = iħδ_{ij}. */
const AFTER_IMAGINARY = /^(?:\s|\\[,;! ])*(?:[ħℏδεϵ]|\\?(?:hbar|delta|(?:var)?epsilon))/;
const MOST_RUN = 100;

const part = (span: Span, from: number, to = span.end - span.start): Span => ({
  source: span.source,
  start: span.start + from,
  end: span.start + to,
});

const copied = (at: Span, key?: string): Node => ({ kind: 'factor', at, text: textOf(at), key });

/** The subscript at the start of a span. Without braces it is a number, or as many letters and digits as are due. */
export function subscriptAt(span: Span, count: number): { readonly inside: Span; readonly end: number } | undefined {
  const text = headOf(span);
  const lowered = LOWERED.exec(text)?.[0];
  if (lowered !== undefined) {
    const { source, start } = span;
    const end = start + lowered.length;
    const plain = source.text.slice(0, start) + lowered.normalize('NFKC') + source.text.slice(end);
    return { inside: { source: { ...source, text: plain }, start, end }, end };
  }
  if (text[0] === '[') return argumentAt(span);
  if (text[0] !== '_') return undefined;
  if (/^_[{(]/.test(text)) return argumentAt(part(span, 1));
  const short = new RegExp(
    String.raw`^_(?:\d+(?:_\d+)+|\d{${count},}|(?:\\[A-Za-z]+|[\p{L}\d]){1,${count}})`,
    'u',
  ).exec(text)?.[0];
  return short === undefined ? undefined : { inside: part(span, 1, short.length), end: span.start + short.length };
}

/** A run of letters without a subscript, cut where it holds a whole number: `nx` is n times x. */
function word(span: Span, name: string, isWhole: boolean, reader: Reader): Node[] {
  const { scope } = reader;
  const number = (at: Span): Node => {
    if (textOf(at) === 'i' && AFTER_IMAGINARY.test(at.source.text.slice(at.end, at.end + 20)))
      throw new InputError(
        '"i" is ambiguous: it may be the index, or the imaginary unit; write (i) for the index, or else give the index another letter and declare i as a parameter',
        at,
      );
    return { kind: 'number', at, value: reader.number(at) };
  };
  if (reader.isNumber(name)) return [number(span)];
  if (scope.integers.tables.has(nameKey(name)) || (scope.runs(name) && !scope.kindOf(name) && !scope.isFree))
    throw new InputError(
      `${quote(name)} needs a subscript, as in ${name}_${scope.countOf(name) === 1 ? 'i' : '{ij}'}`,
      span,
    );
  const text = textOf(span);
  if (isWhole || text.length > MOST_RUN || scope.kindOf(name)) return [copied(span)];
  const isName = (piece: string): boolean =>
    scope.kindOf(piece) !== undefined || (scope.isFree && /^\p{L}\d*$/u.test(piece));
  /** From each place on, up to two ways to cut the rest. */
  const ways: Span[][][] = Array.from({ length: text.length + 1 }, (_, at) => (at === text.length ? [[]] : []));
  for (let start = text.length - 1; start >= 0; start--)
    for (let end = start + 1; end <= text.length; end++) {
      const piece = text.slice(start, end);
      if (ways[end].length > 0 && (isName(piece) || reader.isNumber(piece)))
        ways[start] = [...ways[start], ...ways[end].map((way) => [part(span, start, end), ...way])].slice(0, 2);
    }
  const hasNumber = (way: readonly Span[]): boolean => way.some((piece) => reader.isNumber(textOf(piece)));
  if (!ways[0].some(hasNumber)) return [copied(span)];
  reader.isRunning = true;
  if (ways[0].length > 1)
    throw new InputError(`${quote(text)} splits into names in two ways; write "*" between them`, span);
  return ways[0][0].map((piece) => (reader.isNumber(textOf(piece)) ? number(piece) : copied(piece)));
}

/** The declared name that a stem makes with the subscript after it, and where that ends. */
function declared(stem: string, rest: Span, { scope }: Reader): { key: string; end: number } | undefined {
  const run = /^_([\p{L}\p{M}\d_]{1,100})(?<!_)/u.exec(headOf(rest))?.[1] ?? '';
  const whole = subscriptAt(rest, 1);
  const candidates = [...run].map((_, i) => ({
    text: run.slice(0, run.length - i),
    end: rest.start + 1 + run.length - i,
  }));
  if (run === '' && whole)
    candidates.push({
      text: textOf(whole.inside)
        .replace(/\\(?:math[a-z]+|text[a-z]*|var)?|[{}\s]/g, '')
        .replaceAll(',', '_'),
      end: whole.end,
    });
  const found = candidates.find(
    ({ text, end }) =>
      scope.kindOf(`${stem}_${text}`) && !(run !== '' && /^\d\d|^._\d/.test(rest.source.text.slice(end - 1, end + 2))),
  );
  return found && { key: nameKey(`${stem}_${found.text}`), end: found.end };
}

/** What a copy from a PDF leaves of s_{i+1}. It is a sum in (T_i+1), and in a text that is written without spaces. */
function requireBraces(stem: string, { source, start, end }: Span): void {
  const [, shift, next] = /^([-+−]\d+)( *[\p{L}\\^]| *\)|)/u.exec(source.text.slice(end, end + 20)) ?? [];
  if (shift === undefined || !/^_\p{L}+$/u.test(source.text.slice(start, end)) || next.endsWith(')')) return;
  const line = source.text.slice(Math.max(0, start - 100), end + 100).split(/\n/);
  const isFactor =
    next !== '' &&
    /^[-+−]1$/.test(shift) &&
    !/^ *\\q?quad|^ *(?:for|if|where|and|when)\b/.test(source.text.slice(end + 2, end + 12));
  const isSpaced = line.some((own) => own.includes(source.text.slice(start, end) + shift) && own.includes(' = '));
  if (isFactor || (next === '' && isSpaced))
    throw new InputError(
      `${quote(shift)} is ambiguous: it may belong to the subscript; write ${stem}_{${source.text.slice(start + 1, end)}${shift}}, or put spaces around the sign`,
      { source, start: end, end: end + shift.length },
    );
}

/** A member of a family, an entry of a table or Kronecker's delta, if the stem is that of one. */
function running(stem: string, written: Span, rest: Span, reader: Reader): Node | undefined {
  const { scope } = reader;
  const key = nameKey(stem);
  const table = scope.integers.tables.get(key);
  const own = scope.countOf(stem);
  const isDelta = key === 'delta' && own === undefined && table === undefined && (scope.hasRanges || !scope.isFree);
  const count = table ? (typeof table[0] === 'number' ? 1 : 2) : isDelta ? 2 : own;
  const isSquare = rest.source.text[rest.start] === '[';
  const subscript = count === undefined || (isSquare && scope.kindOf(stem)) ? undefined : subscriptAt(rest, count);
  if (count === undefined || subscript === undefined) return undefined;
  const isListed = own !== undefined && !scope.runs(stem);
  if (isListed && !/[\p{L},]/u.test(textOf(subscript.inside))) return undefined;
  const at = { ...written, end: subscript.end };
  const isPlain = /^\d+(?:_\d+)+$/.test(textOf(subscript.inside));
  reader.isRunning = true;
  requireBraces(textOf(written), { ...rest, end: subscript.end });
  const subscripts = isPlain
    ? [...textOf(subscript.inside).matchAll(/\d+/g)].map(({ 0: digits, index }) =>
        readArithmetic(part(subscript.inside, index, index + digits.length), scope.integers),
      )
    : readSubscripts(subscript.inside, scope.integers, count).map((one) => reader.running(one));
  if (subscripts.length !== count && !isListed)
    throw new InputError(
      `${quote(stem)} takes ${count === 1 ? 'one subscript' : `${count} subscripts; put commas between them, as in ${textOf(written)}_{i,j+1}`}`,
      at,
    );
  if (own !== undefined)
    return { kind: 'member', at, stem: textOf(written), family: scope.family(stem, subscripts.length, at), subscripts };
  const value: Arithmetic = {
    span: at,
    letters: [...new Set(subscripts.flatMap(({ letters }) => letters))],
    at(values) {
      const [i, j] = subscripts.map((one) => one.at(values));
      const row = table ? table[i - 1] : Number(i === j);
      const entry = typeof row === 'number' ? row : row?.[j - 1];
      if (entry !== undefined) return entry;
      throw new InputError(
        `the table ${quote(stem)} has no entry at ${count === 1 ? i : `${i}, ${j}`}; its entries are counted from 1`,
        at,
      );
    },
  };
  return { kind: isDelta ? 'delta' : 'number', at, value };
}

/** The names at the start of a span, up to and with the first subscript, which belongs to the longest name before it. */
export function namesAt(span: Span, reader: Reader): { readonly nodes: Node[]; readonly end: number } | undefined {
  const text = headOf(span);
  const written = STEM.exec(text)?.[0];
  const token = written === undefined ? undefined : readNameToken(written, 0);
  if (written === undefined || token?.end !== written.length) return undefined;
  const raised = RAISED.exec(text.slice(written.length))?.[0] ?? '';
  const rest = part(span, written.length + raised.length);
  const { whole } = token;
  const starts = whole ? [0] : [...written.matchAll(/\p{L}/gu)].map(({ index }) => index).slice(-MOST_RUN);
  for (const start of /^[_[]/.test(headOf(rest)) || LOWERED.test(headOf(rest)) ? starts : []) {
    const stem = whole ? token.text : written.slice(start).normalize('NFKC');
    if (reader.scope.kindOf(stem) === 'indexed' || (reader.scope.kindOf(stem) && headOf(rest)[0] === '[')) break;
    const at = part(span, start, written.length);
    const name = declared(stem, rest, reader);
    const node = name
      ? { ...copied({ ...at, end: name.end }, name.key), text: textOf(at) + textOf({ ...rest, end: name.end }) }
      : running(stem, at, rest, reader);
    if (node === undefined) continue;
    const before = start === 0 ? [] : word(part(span, 0, start), written.slice(0, start), false, reader);
    // In x^2_i the superscript is written after the subscript.
    const after =
      raised === '' ? [] : reader.read(part(span, written.length, written.length + raised.length))[0].terms[0].nodes;
    return { nodes: [...before, node, ...after], end: node.at.end };
  }
  const at = part(span, 0, written.length);
  const hasSubscript = text[written.length] === '_' || LOWERED.test(headOf(rest));
  return { nodes: hasSubscript ? [copied(at)] : word(at, token.text, whole, reader), end: at.end };
}
