import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import type { Arithmetic, Values } from './arithmetic.ts';
import { gaussian } from './gaussian.ts';
import {
  type Gaussian,
  type Iterated,
  type Member,
  mayVanish,
  type Node,
  placesIn,
  type Template,
  type Term,
} from './template.ts';
import { attempt, compareNumbers, type Meter, Range } from './values.ts';

/** A piece of ordinary notation, with the place that it came from. */
export interface Chunk {
  readonly text: string;
  readonly at: Span;
  readonly key?: string;
}

export interface WrittenTerm {
  readonly isNegative: boolean;
  readonly chunks: readonly Chunk[];
}

export type Written = readonly { readonly lead: string; readonly at: Span; readonly terms: readonly WrittenTerm[] }[];

const signed = (terms: readonly WrittenTerm[], at: Span): Chunk[] =>
  terms.length === 0
    ? [{ text: '0', at }]
    : terms.flatMap(({ isNegative, chunks }, i) =>
        i === 0 && !isNegative
          ? chunks
          : [{ text: i === 0 ? '-' : isNegative ? ' - ' : ' + ', at: chunks[0].at }, ...chunks],
      );

export const chunksOf = (written: Written): Chunk[] =>
  written.flatMap(({ lead, at, terms }) => [
    ...(lead === '' ? [] : [{ text: lead === ',' || lead === ';' ? `${lead} ` : ` ${lead} `, at }]),
    ...signed(terms, at),
  ]);

export const joined = (chunks: readonly Chunk[]): string => chunks.map(({ text }) => text).join('');

/** A number in parentheses could be taken for the label of an equation, and a product in them for a nonassociative one. */
function enclosed(terms: readonly WrittenTerm[], at: Span): Chunk[] {
  const [open, close] = terms.length > 1 || terms[0]?.isNegative ? '()' : '{}';
  return [{ text: open, at }, ...signed(terms, at), { text: close, at }];
}

const isSuffix = (node?: Node): boolean => node?.kind === 'suffix' || node?.kind === 'power';
const hasDelta = (node: Node): boolean =>
  node.kind === 'delta' || (node.kind === 'group' && node.parts[0].terms.some(({ nodes }) => nodes.some(hasDelta)));

const RANGES = new WeakMap<Iterated, Range>();

/** Writes a template in the ordinary notation, at one choice of values. */
export class Writer {
  /** The first member that is needed and is not declared. Then there is no such instance. */
  missing: { readonly member: Member; readonly numbers: readonly number[] } | undefined;
  /** The first number that has no value, such as an entry outside its table. */
  failure: InputError | undefined;
  /** Whether a term was left out that has the coefficient 0 and a member that is not declared. */
  excuses = false;
  /** The members that were written. */
  readonly members: Member[] = [];
  private readonly values: Values;
  private readonly meter: Meter;

  constructor(values: Values, meter: Meter) {
    this.values = values;
    this.meter = meter;
  }

  write(template: Template): Written {
    return template.map(({ lead, at, terms }) => ({ lead, at, terms: terms.flatMap((term) => this.term(term)) }));
  }

  /** Throws unless all that was written has a meaning. */
  requireWhole(): void {
    if (this.missing === undefined) {
      if (this.failure) throw this.failure;
      return;
    }
    const { member, numbers } = this.missing;
    const name = (subscript: string): string => `${member.stem}_${subscript.length > 1 ? `{${subscript}}` : subscript}`;
    const all = [...member.family.members.keys()].map(name);
    const known = all.length > 4 ? `${all[0]}, ${all[1]}, …, ${all.at(-1)}` : all.join(', ');
    throw new InputError(
      `there is no ${quote(name(numbers.join()))}; there ${all.length > 1 ? 'are' : 'is'} only ${known}`,
      member.at,
    );
  }

  private number(value: Arithmetic): number {
    const found = attempt(() => value.at(this.values));
    if (typeof found === 'number') return found;
    this.failure ??= found;
    return 1;
  }

  /** The value of a factor that is a whole number by its form. */
  private valueOf(node: Node): number | undefined {
    if (node.kind === 'factor') return /^\d{1,6}$/.test(node.text) ? Number(node.text) : undefined;
    if (node.kind === 'gaussian' && node.bottom) {
      const [top, bottom] = [node.top, node.bottom].map((part) => attempt(() => part.at(this.values)));
      return typeof top === 'number' && typeof bottom === 'number' && (bottom < 0 || (top >= 0 && bottom > top))
        ? 0
        : undefined;
    }
    if (node.kind === 'number' || node.kind === 'delta') {
      const found = attempt(() => node.value.at(this.values));
      return typeof found === 'number' ? found : undefined;
    }
    if (node.kind !== 'group' || node.parts.length > 1 || !'({'.includes(node.open)) return undefined;
    let sum = 0;
    for (const { isNegative, nodes } of node.parts[0].terms) {
      const factors = nodes.filter((one) => one.kind !== 'blank' && !(one.kind === 'sign' && one.text === '*'));
      const product = factors.reduce((p, factor) => p * (this.valueOf(factor) ?? Number.NaN), isNegative ? -1 : 1);
      sum += product;
      if (!Number.isSafeInteger(product) || !Number.isSafeInteger(sum)) return undefined;
    }
    return sum;
  }

  /** Whether a factor that depends on the values is 0. Beside a division, which may be by 0, only a delta counts. */
  private vanishes(nodes: readonly Node[]): boolean {
    const own = nodes.filter(({ kind }) => kind !== 'blank');
    const divides = own.some((node) => 'divides' in node);
    let skipped = 0;
    return own.some((node, i) => {
      if ('divides' in node) skipped = node.divides ?? 0;
      if (node.kind === 'sign' || skipped-- > 0 || node.kind === 'factor' || isSuffix(own[i + 1])) return false;
      return (!divides || hasDelta(node)) && this.valueOf(node) === 0;
    });
  }

  private term({ isNegative, nodes }: Term): WrittenTerm[] {
    if (nodes.some(mayVanish) && this.vanishes(nodes)) {
      const trial = new Writer(this.values, this.meter);
      for (const node of nodes) trial.node(node);
      this.excuses ||= trial.missing !== undefined;
      return [];
    }
    const [first] = nodes;
    if (nodes.length === 1 && first.kind === 'sum')
      return this.iterated(first)
        .flat()
        .map((term) => ({ ...term, isNegative: term.isNegative !== isNegative }));
    // Whole numbers at the start are multiplied out, where a name or nothing follows them.
    const count = nodes.findIndex((node) => node.kind !== 'blank' && this.valueOf(node) === undefined);
    const [numbers, rest] = count < 0 ? [nodes, []] : [nodes.slice(0, count), nodes.slice(count)];
    const value = numbers.map((node) => this.valueOf(node) ?? 1).reduce((a, b) => a * b, 1);
    const isPlain =
      count < 0 || rest[0].kind === 'member' || (rest[0].kind === 'factor' && /^\\?\p{L}/u.test(rest[0].text));
    if (!isPlain || !numbers.some(mayVanish) || !Number.isSafeInteger(value))
      return [{ isNegative, chunks: nodes.flatMap((node) => this.node(node)) }];
    const text = rest.length === 0 ? `${Math.abs(value)}` : Math.abs(value) === 1 ? '' : `${Math.abs(value)}*`;
    const chunks = [...(text === '' ? [] : [{ text, at: first.at }]), ...rest.flatMap((node) => this.node(node))];
    return [{ isNegative: isNegative !== value < 0, chunks }];
  }

  private node(node: Node): readonly Chunk[] {
    const { at } = node;
    if ('text' in node) return [node];
    if (node.kind === 'member') return [this.member(node)];
    if (node.kind === 'gaussian') return enclosed(this.gaussian(node), at);
    if (node.kind === 'group') {
      const inside = chunksOf(this.write(node.parts));
      const isLabel =
        node.open === '(' && inside.length === 1 && /^\d+$/.test(inside[0].text) && !/^\(\s*\d+\s*\)$/.test(textOf(at));
      return [
        { text: isLabel ? '{' : node.open, at },
        ...inside,
        { text: isLabel ? '}' : node.close, at: { ...at, start: at.end - 1 } },
      ];
    }
    if ('value' in node) {
      const value = this.number(node.value);
      const [open, close] = node.around ?? (value < 0 ? '()' : '{}');
      return [{ text: `${open}${value}${close}`, at }];
    }
    const parts = this.iterated(node);
    if (node.kind === 'sum') return enclosed(parts.flat(), at);
    const factors = parts.flatMap((terms, i) => [
      ...(i > 0 ? [{ text: '*', at }] : []),
      ...(terms.length === 1 && !terms[0].isNegative && !node.body.some(({ kind }) => kind === 'sign')
        ? terms[0].chunks
        : enclosed(terms, at)),
    ]);
    return enclosed([{ isNegative: false, chunks: parts.length === 0 ? [{ text: '1', at }] : factors }], at);
  }

  private member(member: Member): Chunk {
    const { at, stem, family } = member;
    const { failure } = this;
    const numbers = member.subscripts.map((subscript) => this.number(subscript));
    const subscript = family.members.get(numbers.join()) ?? '';
    if (subscript === '' && failure === this.failure) this.missing ??= { member, numbers };
    this.members.push(member);
    const isShort = /^\d$/.test(subscript) && !/[\p{L}\d_]/u.test(at.source.text[at.end] ?? '');
    const text = `${stem}_${isShort ? subscript : `{${subscript.replaceAll('_', ',')}}`}`;
    return { text, at, key: nameKey(`${stem}_${subscript}`) };
  }

  private gaussian({ top, bottom, base, at }: Gaussian): WrittenTerm[] {
    const found = attempt(() => gaussian(this.number(top), bottom && this.number(bottom), at));
    if (found instanceof InputError) this.failure ??= found;
    const all = found instanceof InputError ? [] : found;
    const coefficients = base ? all : [all.reduce((sum, c) => sum + c, 0n)];
    const inner = base ? chunksOf(this.write(base)) : [];
    const q = inner.length === 1 ? inner : [{ text: '(', at }, ...inner, { text: ')', at }];
    this.meter.count('characters', at, coefficients.length);
    return coefficients.map((c, d) => {
      const [size, power] = [c < 0n ? -c : c, coefficients.length - 1 - 2 * d];
      const factor = size === 1n ? [] : [{ text: `${size}*`, at }];
      const raised = power === 1 ? [] : [{ text: `^{${power}}`, at }];
      return { isNegative: c < 0n, chunks: power === 0 ? [{ text: `${size}`, at }] : [...factor, ...q, ...raised] };
    });
  }

  /** The terms or the factors, ascending. Without stated bounds, a letter runs over the values at which the members exist. */
  private iterated(node: Iterated): WrittenTerm[][] {
    const { letters, conditions, body, at } = node;
    const range = RANGES.get(node) ?? new Range(letters, conditions, placesIn(body), this.values.keys(), at);
    RANGES.set(node, range);
    const found: { numbers: number[]; terms: WrittenTerm[] }[] = [];
    let missing: Writer['missing'];
    const visit = (values: Values): void => {
      const holds = attempt(() => conditions.every((condition) => condition.holds(values)));
      if (holds === false || (range.isStated && missing)) return;
      const inner = new Writer(values, this.meter);
      const terms = inner.term({ isNegative: false, nodes: body });
      missing ??= inner.missing;
      if (inner.missing) return;
      this.meter.count(
        'characters',
        at,
        terms.reduce((sum, { chunks }) => sum + chunks.length, 10),
      );
      this.failure ??= holds === true ? inner.failure : holds;
      this.excuses ||= inner.excuses;
      for (const member of new Set(inner.members)) this.members.push(member);
      found.push({ numbers: letters.map((letter) => values.get(letter) ?? 0), terms });
    };
    range.each(this.values, this.meter, visit, range.isStated);
    if (range.isStated || found.length === 0) this.missing ??= missing;
    return found.sort((a, b) => compareNumbers(a.numbers, b.numbers)).map(({ terms }) => terms);
  }
}

/** The text as a source of its own, whose errors cite the places that its chunks came from. */
export function placed(text: string, chunks: () => readonly Chunk[], whole: Span, remark = ''): Span {
  const origin = (offset: number): Span => {
    let start = 0;
    for (const { text: own, at } of chunks()) {
      if (offset < start + own.length) return own === textOf(at) ? { ...at, start: at.start + offset - start } : at;
      start += own.length;
    }
    return { ...whole, start: whole.end };
  };
  return { source: { name: whole.source.name, text, written: { origin, remark } }, start: 0, end: text.length };
}
