import { type Span, spanOf, textOf } from '@shirshov/scalars';
import type { Expansion } from '../ranges/expansion.ts';
import { type Sorted, withRanges, withSorts } from './entries.ts';

export interface Relation {
  readonly name?: string;
  /** `A -> B` or `A = B`, with any `where` clause; or several, as a chain, a list or a display. */
  readonly text: Span;
  /** Whether it holds for all elements, and not only for words. It then stands for its full linearisations. */
  readonly isIdentity?: boolean;
  /** @internal Whether its variables were inferred, and not declared. */
  readonly isInferred?: boolean;
}

/** What a file can say of a theory. Each text keeps its place, for error messages. `O` is an order given as a value. */
export interface TheoryText<O = never> {
  readonly name?: string;
  readonly description?: string;
  /** What follows `extends`. Whoever can read files resolves it to `parent`. */
  readonly parentName?: Span;
  /** `QQ`, `ZZ` or `GF(p)`. */
  readonly field?: Span;
  /** Whole numbers for ranges and subscripts, each as `n = 4`. A value under `set` overrides one. */
  readonly integers?: readonly { readonly name: Span; readonly value: Span }[];
  /** Lists and matrices of whole numbers, each as `m = [[1, 3], [3, 1]]`. */
  readonly tables?: readonly { readonly name: Span; readonly value: Span }[];
  /** Present once the ranges have been written out. */
  readonly expansion?: Expansion;
  readonly parameters: readonly Sorted[];
  readonly values: readonly { readonly name: Span; readonly value: Span }[];
  /** What the parameters must satisfy, each as `A = B` or `A != B`. */
  readonly assumptions: readonly Span[];
  /** They range over any semigroup. With an index `a`, the operator `P_a` and the parameter `lambda_a` are families. */
  readonly indices?: readonly Span[];
  /** `associative`, `commutative`, `nonassociative` or `none`. */
  readonly product?: Span;
  readonly sorts?: readonly Span[];
  /** What follows `products`: the products of sorts that exist, each as `R*M = M`. */
  readonly table?: readonly Span[];
  /** The sorts that stand for any algebra which obeys their relations, and not for the free one. */
  readonly arbitrary?: readonly Span[];
  /** Ascending, as are the generators. Each is written as `P`, `L/2`, `≺/2` or `[,]`. */
  readonly operators: readonly Sorted[];
  readonly generators: readonly Sorted[];
  /** Generators that have inverses. The inverse of `K` is the generator `K^-1`. */
  readonly invertible?: readonly Sorted[];
  /** Whether each generator `a` has an adjoint `a^*`, and each relation brings its adjoint. */
  readonly involution?: boolean;
  /** They are local to this theory's relations. */
  readonly variables: readonly Sorted[];
  /** They range over 0, 1, 2, …, as in `x^n`. Like the variables, they are local to this theory's relations. */
  readonly exponents?: readonly Span[];
  readonly nonunital: boolean;
  readonly order?: O | Span;
  /** Abbreviations, each of the form `E(u) = u - R(u)`. */
  readonly definitions: readonly Span[];
  readonly relations: readonly Relation[];
  /** Derivatives of generators above this order are zero. */
  readonly truncate?: number;
  /** Marks the result of a completion that stopped early. Compositions up to `size` were resolved. */
  readonly incomplete?: { readonly size?: number };
  /** @internal Whether it was read from a file of another system. */
  readonly isForeign?: boolean;
  /** @internal Puts a question that uses that system's spelling into ours, for `read`. Errors cite what was typed. */
  readonly respelt?: <A>(question: Span, read: (ours: Span) => A) => A;
  /** @internal What its reader found to be valid, but probably not what was meant. `compile` passes these on. */
  readonly notes?: readonly string[];
}

/** The same as plain strings. `P` is a parent given as a value. */
export interface TheoryStrings<O = never, P = never> {
  readonly name?: string;
  readonly description?: string;
  readonly extends?: P | string;
  readonly field?: string;
  /** Whole numbers for ranges and subscripts. A text may use the earlier ones, as in `{ n: 4, m: 'n - 1' }`. */
  readonly integers?: Readonly<Record<string, string | number>>;
  /** Lists and matrices of whole numbers, counted from 1. */
  readonly tables?: Readonly<Record<string, string | readonly number[] | readonly (readonly number[])[]>>;
  readonly parameters?: readonly string[];
  readonly set?: Readonly<Record<string, string | number>>;
  readonly assumptions?: readonly string[];
  readonly indices?: readonly string[];
  readonly sorts?: readonly string[];
  /** The products of sorts that exist, each as `R*M = M`. */
  readonly products?: readonly string[];
  readonly arbitrary?: readonly string[];
  /** With sorts, each is written as `P: R -> R`, and a generator or a variable as `x: R`. */
  readonly operators?: readonly string[];
  readonly product?: string;
  readonly generators?: readonly string[];
  /** Generators that have inverses. The inverse of `K` is the generator `K^-1`. */
  readonly invertible?: readonly string[];
  /** Whether each generator `a` has an adjoint `a^*`, and each relation brings its adjoint. */
  readonly involution?: boolean;
  readonly variables?: readonly string[];
  readonly exponents?: readonly string[];
  readonly nonunital?: boolean;
  readonly order?: O | string;
  readonly definitions?: readonly string[];
  /** Each as it would follow `relation` in a theory file. */
  readonly relations?: readonly string[];
  /** Each as it would follow `identity`. */
  readonly identities?: readonly string[];
  readonly truncate?: number;
  readonly incomplete?: { readonly size?: number };
}

/** An order or a parent, of which only the name can be written down. */
export interface Named {
  readonly name?: string;
}

type ListKey = {
  [Key in keyof TheoryStrings]-?: TheoryStrings[Key] & {} extends readonly string[] ? Key : never;
}[keyof TheoryStrings];

/** Separates the name from `NAME: A -> B`. */
export function relationAt(span: Span): Relation {
  const named = /^\s*([^\s:#=]+)\s*:(?!=)/.exec(
    span.source.text.slice(span.start, Math.min(span.end, span.start + 200)),
  );
  // The colon of \label{eq:a}, or of "∀u:", follows no name.
  return named && !/(?:label|\\tag)\{[^}]*$|^∀|^\\forall/.test(named[1])
    ? { name: named[1], text: { ...span, start: span.start + named[0].length } }
    : { text: span };
}

export const identityAt = (span: Span): Relation => ({ ...relationAt(span), isIdentity: true });

/** A number, a text or a table, as a theory file writes it. */
export const printedData = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(printedData).join(', ')}]` : String(value);

/** Gives each string a place of its own, which errors cite as `origin (key)`. */
export function withPlaces<O>(definition: TheoryStrings<O, unknown>, origin: string): TheoryText<O> {
  const { name, description, field, order, truncate, incomplete, extends: parent } = definition;
  const at = (text: string, key: string): Span => spanOf(text, `${origin} (${key})`);
  const list = (key: ListKey): Span[] => (definition[key] ?? []).map((text, i) => at(text, `${key}[${i}]`));
  const named = (key: 'set' | 'integers' | 'tables'): TheoryText['values'] =>
    Object.entries(definition[key] ?? {}).map(([name, value]) => ({
      name: at(name, key),
      value: at(printedData(value), `${key}.${name}`),
    }));
  return {
    name,
    description,
    ...(typeof parent === 'string' && { parentName: at(parent, 'extends') }),
    field: field === undefined ? undefined : at(field, 'field'),
    integers: named('integers'),
    tables: named('tables'),
    parameters: withRanges(list('parameters')),
    values: named('set'),
    assumptions: list('assumptions'),
    indices: list('indices'),
    sorts: list('sorts'),
    table: list('products'),
    arbitrary: list('arbitrary'),
    operators: withSorts(list('operators')),
    product: definition.product === undefined ? undefined : at(definition.product, 'product'),
    generators: withSorts(list('generators')),
    invertible: withSorts(list('invertible')),
    variables: withSorts(list('variables')),
    exponents: list('exponents'),
    ...(definition.involution && { involution: true }),
    nonunital: definition.nonunital ?? false,
    order: typeof order === 'string' ? at(order, 'order') : order,
    definitions: list('definitions'),
    relations: [...list('relations').map(relationAt), ...list('identities').map(identityAt)],
    truncate,
    incomplete,
  };
}

/** The name that the text of an abbreviation defines. */
export const definedName = (definition: Span): string => textOf(definition).split('(')[0].trim();
