import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import type { Order } from '../orders/order.ts';
import type { RuleFamily } from '../rules/family.ts';
import { nearestName } from '../terms/names.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

export interface Relation {
  readonly name?: string;
  /** `A -> B` or `A = B`, with any `where` clause; or several, as a chain, a list or a display. */
  readonly text: Span;
  /** Whether it holds for all elements, and not only for words. It then stands for its full linearisations. */
  readonly isIdentity?: boolean;
  /** @internal Whether its variables were inferred, and not declared. */
  readonly isInferred?: boolean;
}

/**
 * Patterns that stand in for a theory's own order, relations and families, where some parameters vanish.
 *
 * Law: with the relations of the ancestors, they have the theory's ideal and the theory's irreducible words, whatever
 * operators and generators are added. That is trusted. That they are a basis is checked.
 */
export interface PatternForm {
  /** The parameters that must be zero. */
  readonly vanishing: readonly string[];
  readonly variables: readonly string[];
  readonly order: Order;
  readonly relations: readonly string[];
  /**
   * Law: true only if, under the theory's own order, each normal instance of `a` is above every word in the normal
   * form of that instance of `b`. Both hold each variable once. Without it, extensions by patterns must name an order.
   */
  readonly alwaysAbove?: (words: WordTable, a: Word, b: Word) => boolean;
}

/**
 * What takes the place of a theory's own parts when its product comes to commute. Relations and orders given as data
 * carry over unless they are replaced. Code, patterns and a cited theorem never do.
 *
 * Law: the relations and families generate the same ideal as the theory's own do in the commutative algebra.
 */
export interface CommutativeForm {
  readonly order?: Order | string;
  readonly orders?: readonly Order[];
  /** In the theory's variables. */
  readonly relations?: readonly string[];
  /** Without it, a theory that has families cannot be made commutative. */
  readonly families?: readonly RuleFamily[];
  readonly theorem?: string;
}

/** A theory as its author wrote it. Each text keeps its place, for error messages. `compile` gives it meaning. */
export interface Theory {
  readonly name?: string;
  readonly description?: string;
  /** What follows `extends`. Whoever can read files resolves it to `parent`. */
  readonly parentName?: Span;
  readonly parent?: Theory;
  /** `QQ`, `ZZ` or `GF(p)`. */
  readonly field?: Span;
  readonly parameters: readonly Span[];
  readonly values: readonly { readonly name: Span; readonly value: Span }[];
  /** What the parameters must satisfy, each as `A = B` or `A != B`. */
  readonly assumptions: readonly Span[];
  /** They range over any semigroup. With an index `a`, the operator `P_a` and the parameter `lambda_a` are families. */
  readonly indices?: readonly Span[];
  /** `associative`, `commutative`, `nonassociative` or `none`. */
  readonly product?: Span;
  /** Ascending, as are the generators. Each is written as `P`, `L/2`, `≺/2` or `[,]`. */
  readonly operators: readonly Span[];
  readonly generators: readonly Span[];
  /** Generators that have inverses. The inverse of `K` is the generator `K^-1`. */
  readonly invertible?: readonly Span[];
  /** They are local to this theory's relations. */
  readonly variables: readonly Span[];
  /** They range over 0, 1, 2, …, as in `x^n`. Like the variables, they are local to this theory's relations. */
  readonly exponents?: readonly Span[];
  readonly nonunital: boolean;
  readonly order?: Order | Span;
  /** Orders that this theory, and those that extend it, may choose by name. */
  readonly orders: readonly Order[];
  /** Abbreviations, each of the form `E(u) = u - R(u)`. */
  readonly definitions: readonly Span[];
  readonly relations: readonly Relation[];
  readonly families: readonly RuleFamily[];
  /** Derivatives of generators above this order are zero. */
  readonly truncate?: number;
  /** Marks the result of a completion that stopped early. Compositions up to `size` were resolved. */
  readonly incomplete?: { readonly size?: number };
  /** Cites a proof that the rules are a Gröbner-Shirshov basis over every field. It is trusted, not checked. */
  readonly theorem?: string;
  /** The same rules as finitely many patterns, which a check can prove and an automaton can count. */
  readonly patterns?: PatternForm;
  /** What changes if an option, or a theory that extends this one, makes the product commutative. */
  readonly commutative?: CommutativeForm;
  /** @internal Whether it was read from a file of another system. */
  readonly isForeign?: boolean;
  /** @internal What its reader found to be valid, but probably not what was meant. `compile` passes these on. */
  readonly notes?: readonly string[];
}

/** A theory as a program writes it. The fields mean what the statements of a theory file mean. */
export interface TheoryDefinition {
  readonly name?: string;
  readonly description?: string;
  readonly extends?: Theory | string;
  readonly field?: string;
  readonly parameters?: readonly string[];
  readonly set?: Readonly<Record<string, string | number>>;
  readonly assumptions?: readonly string[];
  readonly indices?: readonly string[];
  readonly operators?: readonly string[];
  readonly product?: string;
  readonly generators?: readonly string[];
  /** Generators that have inverses. The inverse of `K` is the generator `K^-1`. */
  readonly invertible?: readonly string[];
  readonly variables?: readonly string[];
  readonly exponents?: readonly string[];
  readonly nonunital?: boolean;
  readonly order?: Order | string;
  readonly orders?: readonly Order[];
  readonly definitions?: readonly string[];
  /** Each as it would follow `relation` in a theory file. */
  readonly relations?: readonly string[];
  /** Each as it would follow `identity`. */
  readonly identities?: readonly string[];
  readonly families?: readonly RuleFamily[];
  readonly truncate?: number;
  readonly incomplete?: { readonly size?: number };
  readonly theorem?: string;
  readonly patterns?: PatternForm;
  readonly commutative?: CommutativeForm;
}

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

const KEYS: readonly string[] = [
  ...['name', 'description', 'extends', 'field', 'parameters', 'set', 'assumptions', 'operators', 'generators'],
  ...['variables', 'nonunital', 'order', 'orders', 'definitions', 'relations', 'families', 'truncate'],
  ...[
    'incomplete',
    'theorem',
    'patterns',
    'indices',
    'product',
    'identities',
    'commutative',
    'exponents',
    'invertible',
  ],
];

const FORM_KEYS: readonly string[] = ['order', 'orders', 'relations', 'families', 'theorem'];

/** Words of theory files, and others that say what a key says. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    assume: 'assumptions',
    define: 'definitions',
    family: 'families',
    identity: 'identities',
    unital: 'nonunital',
    rules: 'relations',
    vars: 'variables',
    params: 'parameters',
    gens: 'generators',
    ops: 'operators',
  }),
);

/** A misspelt key would silently drop part of the theory. Keys that resemble none are the author's own business. */
function refuseNearKeys(definition: object, origin: string): void {
  for (const key of Object.keys(definition).filter((other) => !KEYS.includes(other))) {
    const near = nearestName(key, KEYS, key.length > 4 ? 2 : 1) ?? SYNONYMS.get(key.toLowerCase());
    if (near !== undefined)
      throw new InputError(`unknown key ${quote(key)}; did you mean ${quote(near)}?`, spanOf(key, origin));
  }
}

function requireForm(form: CommutativeForm, origin: string): void {
  if (typeof form !== 'object' || form === null)
    throw new InputError(
      `"commutative" takes the theory's commutative form; to make it commute, write product: 'commutative'`,
      spanOf('commutative', origin),
    );
  const stray = Object.keys(form).find((key) => !FORM_KEYS.includes(key));
  if (stray !== undefined)
    throw new InputError(
      `unknown key ${quote(stray)} in a commutative form; expected ${FORM_KEYS.join(', ')}`,
      spanOf(stray, origin),
    );
}

/** A theory from its parts. `origin` is the name under which errors cite it. A key near a known one is refused. */
export function defineTheory(definition: TheoryDefinition, origin = definition.name ?? 'theory'): Theory {
  refuseNearKeys(definition, origin);
  if (definition.commutative !== undefined) requireForm(definition.commutative, origin);
  const { name, description, field, order, truncate, incomplete, theorem, extends: parent } = definition;
  const at = (text: string, key: string): Span => spanOf(text, `${origin} (${key})`);
  const list = (
    key:
      | 'indices'
      | 'identities'
      | 'parameters'
      | 'assumptions'
      | 'operators'
      | 'generators'
      | 'invertible'
      | 'variables'
      | 'exponents'
      | 'definitions'
      | 'relations',
  ): Span[] => (definition[key] ?? []).map((text, i) => at(text, `${key}[${i}]`));
  return {
    name,
    description,
    ...(typeof parent === 'string' ? { parentName: at(parent, 'extends') } : { parent }),
    field: field === undefined ? undefined : at(field, 'field'),
    parameters: list('parameters'),
    values: Object.entries(definition.set ?? {}).map(([key, value]) => ({
      name: at(key, 'set'),
      value: at(String(value), `set.${key}`),
    })),
    assumptions: list('assumptions'),
    indices: list('indices'),
    operators: list('operators'),
    product: definition.product === undefined ? undefined : at(definition.product, 'product'),
    generators: list('generators'),
    invertible: list('invertible'),
    variables: list('variables'),
    exponents: list('exponents'),
    nonunital: definition.nonunital ?? false,
    order: typeof order === 'string' ? at(order, 'order') : order,
    orders: definition.orders ?? [],
    definitions: list('definitions'),
    relations: [...list('relations').map(relationAt), ...list('identities').map(identityAt)],
    families: definition.families ?? [],
    truncate,
    incomplete,
    theorem,
    patterns: definition.patterns,
    commutative: definition.commutative,
  };
}

/** The theories that this one extends, the oldest first, and then itself. */
export const lineage = (theory: Theory): Theory[] => [...(theory.parent ? lineage(theory.parent) : []), theory];

/** The orders that these theories offer by name, the latest last. */
export const namedOrders = (theories: readonly Theory[]): Order[] =>
  theories.flatMap(({ orders, order }) => [...orders, ...(order && 'on' in order ? [order] : [])]);

/** The name that the text of an abbreviation defines. */
export const definedName = (definition: Span): string => textOf(definition).split('(')[0].trim();
