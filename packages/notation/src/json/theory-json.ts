import { InputError, quote, type Source, type Span, spanOf, textOf } from '@shirshov/scalars';
import { isLeft } from 'fp-ts/lib/Either.js';
import * as t from 'io-ts';
import { suggestion } from '../spelling/names.ts';
import { namesIn } from '../spelling/ranges.ts';
import { byRange, type Sorted, withRanges, withSorts } from '../theories/entries.ts';
import { printedSort, printedWithRange } from '../theories/sorts.ts';
import { oneLine } from '../theories/statements.ts';
import type { Named } from '../theories/theory-text.ts';
import { type Relation, relationAt, type TheoryText } from '../theories/theory-text.ts';
import { type JsonNode, readJson } from './json.ts';
import { Overlay } from './overlay.ts';

/** A theory as JSON data. It is a `TheoryStrings`. */
export interface TheoryJson {
  readonly name?: string;
  readonly description?: string;
  readonly extends?: string;
  readonly field?: string;
  readonly integers?: Readonly<Record<string, string>>;
  readonly tables?: Readonly<Record<string, string>>;
  readonly parameters?: readonly string[];
  readonly set?: Readonly<Record<string, string>>;
  readonly assumptions?: readonly string[];
  readonly indices?: readonly string[];
  readonly sorts?: readonly string[];
  readonly arbitrary?: readonly string[];
  readonly products?: readonly string[];
  readonly operators?: readonly string[];
  readonly product?: string;
  readonly generators?: readonly string[];
  readonly variables?: readonly string[];
  readonly invertible?: readonly string[];
  readonly exponents?: readonly string[];
  readonly involution?: boolean;
  readonly nonunital?: boolean;
  readonly order?: string;
  readonly definitions?: readonly string[];
  readonly relations?: readonly string[];
  readonly identities?: readonly string[];
  readonly truncate?: number;
  readonly incomplete?: { readonly size?: number };
}

// Each codec is named as the error message describes it.
const primitive = <A>(name: string, is: (value: unknown) => value is A): t.Type<A> =>
  new t.Type<A>(name, is, (value, context) => (is(value) ? t.success(value) : t.failure(value, context)), t.identity);

const text = primitive('a string', t.string.is);
const count = primitive(
  'a whole number',
  (value): value is number => Number.isSafeInteger(value) && Number(value) >= 0,
);
const texts = t.array(text, 'a list of strings');

const RELATION_REQUIRED = { lhs: text, rhs: text };
const RELATION_OPTIONAL = {
  name: text,
  sign: primitive('"->" or "="', t.union([t.literal('->'), t.literal('=')]).is),
  where: primitive('a string such as "u != 1", or a list of variables', t.union([text, texts]).is),
};
const relationCodec = t.intersection([t.type(RELATION_REQUIRED), t.partial(RELATION_OPTIONAL)]);
const relationsCodec = t.array(
  primitive('a string, or an object with "lhs" and "rhs"', t.union([text, t.UnknownRecord]).is),
  'a list of relations',
);
const incompleteCodec = t.partial({ size: count }, 'an object such as {"size": 5}');
const theoryCodec = t.partial(
  {
    name: text,
    description: text,
    extends: text,
    field: text,
    integers: t.record(
      t.string,
      primitive('a string or a number', t.union([text, t.number]).is),
      'an object such as {"n": 4}',
    ),
    tables: t.record(
      t.string,
      primitive('a list of numbers, or of rows', t.union([text, t.UnknownArray]).is),
      'an object such as {"m": [[1, 3], [3, 1]]}',
    ),
    parameters: texts,
    set: t.record(
      t.string,
      primitive('a string or a number', t.union([text, t.number]).is),
      'an object such as {"a": "1/2"}',
    ),
    assumptions: texts,
    indices: texts,
    sorts: texts,
    arbitrary: texts,
    products: texts,
    operators: texts,
    product: text,
    generators: texts,
    invertible: texts,
    variables: texts,
    exponents: texts,
    involution: primitive('true or false', t.boolean.is),
    nonunital: primitive('true or false', t.boolean.is),
    order: text,
    definitions: texts,
    relations: relationsCodec,
    identities: relationsCodec,
    truncate: count,
    incomplete: incompleteCodec,
  },
  'an object',
);

function requireShape<A>(node: JsonNode, name: string, codec: t.Decoder<unknown, A>, keys: readonly string[]): A {
  for (const [key, child] of node.children)
    if (child.key !== undefined && !keys.includes(key))
      throw new InputError(`unknown key ${quote(key)}${suggestion(key, keys)}`, child.key);
  const decoded = codec.decode(node.value);
  if (!isLeft(decoded)) return decoded.right;
  const { context } = decoded.left[0];
  const steps = context.filter((_, i) => i > 0 && !(context[i - 1].type instanceof t.IntersectionType));
  let [place, path] = [node, name];
  for (const { key } of steps) {
    const child = place.children.get(key);
    if (child === undefined) throw new InputError(`${path} has no ${quote(key)}`, place);
    path = child.key === undefined ? `${path}[${key}]` : path === '' ? key : `${path}.${key}`;
    place = child;
  }
  const expected = context[context.length - 1].type.name;
  throw new InputError(
    `${path || 'a theory'} must be ${expected}, but it is ${oneLine(textOf(place).slice(0, 40))}`,
    place,
  );
}

/** LaTeX commands whose first two characters JSON reads as a control character. */
const SWALLOWED =
  /(?<!\\)\\(?:nu|neq?|t?frac|beta|bigg?[lr]?|theta|tau|to|times|rho|right|rightarrow|rfloor|bullet|triangle(?:left|right)?|rhd|bot|top)(?![A-Za-z])/;

function requireDoubledBackslashes(node: JsonNode | undefined): void {
  const found = node && SWALLOWED.exec(textOf(node));
  if (found)
    throw new InputError(`in JSON, write ${found[0]} with two backslashes`, {
      ...node,
      start: node.start + found.index,
    });
}

const entries = (node: JsonNode | undefined): JsonNode[] => [...(node?.children.values() ?? [])];

/** The content of a string, in its place. */
function content(node: JsonNode, overlay: Overlay): Span {
  const value = String(node.value);
  if (value.length === node.end - node.start - 2)
    return { source: node.source, start: node.start + 1, end: node.end - 1 };
  const flat = /[\n\r\u0085\u2028\u2029]/.test(value) ? oneLine(value) : value;
  overlay.erase(node);
  overlay.write(node.start, `"${flat}"`);
  return overlay.span(node.start + 1, node.start + 1 + flat.length);
}

/** A number is read from its digits, since a double would round them. */
function scalar(node: JsonNode, overlay: Overlay): Span {
  if (typeof node.value === 'string') return content(node, overlay);
  const { source, start, end } = node;
  return typeof node.value === 'number' && /e/i.test(textOf(node))
    ? spanOf(textOf(node).replace(/e/i, '*10^'), `${source.name} (set)`)
    : { source, start, end };
}

function relation(node: JsonNode, path: string, usualSign: '->' | '=', overlay: Overlay): Relation {
  if (typeof node.value === 'string') {
    const span = content(node, overlay);
    const { name, text: rest } = relationAt(spanOf(node.value, ''));
    const skipped = span.end - span.start === node.value.length ? rest.start : oneLine(node.value).indexOf(':') + 1;
    return name === undefined ? { text: span } : { name, text: { ...span, start: span.start + skipped } };
  }
  const keys = Object.keys({ ...RELATION_REQUIRED, ...RELATION_OPTIONAL });
  const { name, sign = usualSign } = requireShape(node, path, relationCodec, keys);
  if (name !== undefined && !/^[^\s:#=]{1,190}$/.test(name))
    throw new InputError('the name of a relation is one word, without ":", "#" or "="', node.children.get('name'));

  // The parts are written where they stand, with the sign and "where" in the place of their keys.
  const parts: { readonly start: number; readonly text: string }[] = [];
  const add = (child: JsonNode, lead: string, formula: string): void => {
    if (lead !== '') parts.push({ start: (child.key ?? child).start, text: lead });
    parts.push({ start: child.start + 1, text: formula });
  };
  const [lhs, rhs, where] = ['lhs', 'rhs', 'where'].map((key) => node.children.get(key));
  if (lhs !== undefined) add(lhs, '', oneLine(String(lhs.value)));
  if (rhs !== undefined) add(rhs, sign, oneLine(String(rhs.value)));
  const conditions = typeof where?.value === 'string' ? [where] : entries(where);
  if (where?.key !== undefined && conditions.length > 0) parts.push({ start: where.key.start, text: 'where' });
  for (const [i, condition] of conditions.entries()) {
    const formula = oneLine(String(condition.value));
    const stated = /[=≠<>≥⩾≤⩽]|\\(?:neq?\b|[gl][et])/.test(formula) ? formula : `${formula}≠1`;
    parts.push({ start: condition.start - (i > 0 ? 1 : 0), text: i > 0 ? `,${stated}` : stated });
  }
  const fits = parts.every(({ start, text: part }, i) => {
    const free = i === 0 || start >= parts[i - 1].start + parts[i - 1].text.length;
    return free && !/[\n\r]/.test(node.source.text.slice(start, start + part.length));
  });
  if (!fits) return { name, text: spanOf(parts.map((part) => part.text).join(' '), `${node.source.name} (${path})`) };
  overlay.erase(node);
  const spans = parts.map((part) => overlay.write(part.start, part.text));
  return { name, text: overlay.span(spans[0].start, spans[spans.length - 1].end) };
}

/** Reads a `*.json` theory. As in `readTheoryFile`, formulas and `extends` are left as text. */
export function readTheoryJson(source: Source): TheoryText {
  const root = readJson(source);
  const data = requireShape(root, '', theoryCodec, Object.keys(theoryCodec.props));
  const incomplete = root.children.get('incomplete');
  if (incomplete !== undefined) requireShape(incomplete, 'incomplete', incompleteCodec, ['size']);
  const overlay = new Overlay(source);
  const list = (key: string): Span[] => entries(root.children.get(key)).map((node) => content(node, overlay));
  const optional = (key: string): Span | undefined => {
    const node = root.children.get(key);
    return node && content(node, overlay);
  };
  const named = (key: string): TheoryText['values'] =>
    entries(root.children.get(key)).map((node) => ({
      name: content(node.key ?? node, overlay),
      value: scalar(node, overlay),
    }));
  for (const key of ['relations', 'identities', 'operators', 'definitions', 'set', 'parameters'])
    requireDoubledBackslashes(root.children.get(key));
  const theory: TheoryText = {
    name: data.name,
    description: data.description,
    parentName: optional('extends'),
    field: optional('field'),
    parameters: list('parameters'),
    integers: named('integers'),
    tables: named('tables'),
    values: named('set'),
    assumptions: list('assumptions'),
    indices: list('indices'),
    sorts: list('sorts'),
    table: list('products'),
    arbitrary: list('arbitrary'),
    operators: list('operators'),
    product: optional('product'),
    generators: list('generators'),
    invertible: list('invertible'),
    variables: list('variables'),
    exponents: list('exponents'),
    ...(data.involution && { involution: true }),
    nonunital: data.nonunital ?? false,
    order: optional('order'),
    definitions: list('definitions'),
    relations: [
      ...entries(root.children.get('relations')).map((node, i) => relation(node, `relations[${i}]`, '->', overlay)),
      ...entries(root.children.get('identities')).map((node, i) => ({
        ...relation(node, `identities[${i}]`, '=', overlay),
        isIdentity: true,
      })),
    ],
    truncate: data.truncate,
    incomplete: data.incomplete && { ...data.incomplete },
  };
  overlay.finish();
  return {
    ...theory,
    parameters: withRanges(theory.parameters),
    operators: withSorts(theory.operators),
    generators: withSorts(theory.generators),
    invertible: withSorts(theory.invertible ?? []),
    variables: withSorts(theory.variables),
  };
}

/** The theory's own statements as data, for `JSON.stringify` or `printTheoryFile`. A parent is given by its name. */
export function theoryToJson(
  theory: TheoryText<Named> & { readonly parent?: Named; readonly families?: readonly unknown[] },
): TheoryJson {
  const { parent, parentName, order } = theory;
  if (theory.families?.length) throw new InputError('rules that are given as code cannot be written as data');
  if (parent !== undefined && parentName === undefined && parent.name === undefined)
    throw new InputError('a theory that extends a theory without a name cannot be written as data');
  const formula = (span: Span): string => oneLine(textOf(span));
  const some = <A>(items: readonly A[]): readonly A[] | undefined => (items.length > 0 ? items : undefined);
  const names = (list: readonly Sorted[] = []): readonly string[] | undefined =>
    some(
      byRange(list).flatMap((group) =>
        group[0].range
          ? printedWithRange(group)
          : namesIn(group[0]).map((name) => formula(name) + printedSort(group[0])),
      ),
    );
  const named = (list: TheoryText['values'] = []): Record<string, string> | undefined =>
    some(list) && Object.fromEntries(list.map(({ name, value }) => [formula(name), formula(value)]));
  const stated = (asIdentities: boolean): readonly string[] | undefined =>
    some(
      theory.relations
        .filter(({ isIdentity = false }) => isIdentity === asIdentities)
        .map(({ name, text: span }) => (name ? `${name}: ` : '') + formula(span)),
    );
  const data: TheoryJson = {
    name: theory.name,
    description: theory.description,
    extends: parentName === undefined ? parent?.name : textOf(parentName),
    field: theory.field && formula(theory.field),
    integers: named(theory.integers),
    tables: named(theory.tables),
    parameters: names(theory.parameters),
    set: named(theory.values),
    assumptions: some(theory.assumptions.map(formula)),
    indices: names(theory.indices),
    sorts: names(theory.sorts),
    arbitrary: names(theory.arbitrary),
    products: some((theory.table ?? []).map(formula)),
    operators: names(theory.operators),
    product: theory.product && formula(theory.product),
    generators: names(theory.generators),
    invertible: names(theory.invertible),
    variables: names(theory.variables),
    exponents: names(theory.exponents),
    involution: theory.involution || undefined,
    nonunital: theory.nonunital || undefined,
    order: order && ('source' in order ? formula(order) : order.name),
    definitions: some(theory.definitions.map(formula)),
    relations: stated(false),
    identities: stated(true),
    truncate: theory.truncate,
    incomplete: theory.incomplete,
  };
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}
