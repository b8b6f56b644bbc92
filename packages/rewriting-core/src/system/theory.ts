import { nearestName, type TheoryStrings, type TheoryText, withPlaces } from '@shirshov/notation';
import { InputError, quote, spanOf } from '@shirshov/scalars';
import type { Method } from '../methods/method.ts';
import type { Order } from '../orders/order.ts';
import type { RuleFamily } from '../rules/family.ts';
import { type Product, requireWellFormed } from '../terms/product.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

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

/** A theory as its author wrote it: its texts, and what only a program can give. `compile` gives it meaning. */
export interface Theory extends TheoryText<Order> {
  readonly parent?: Theory;
  /** Orders that this theory, and those that extend it, may choose by name. */
  readonly orders: readonly Order[];
  /** Products that `product` may name, besides the built-in ones. The last of a name counts. */
  readonly products?: readonly Product[];
  readonly families: readonly RuleFamily[];
  /** They are asked before those of its ancestors, of its product and of the core. */
  readonly methods?: readonly Method[];
  /** Cites a proof that the rules are a Gröbner-Shirshov basis over every field. It is trusted, not checked. */
  readonly theorem?: string;
  /** The same rules as finitely many patterns, which a check can prove and an automaton can count. */
  readonly patterns?: PatternForm;
  /** What changes if an option, or a theory that extends this one, makes the product commutative. */
  readonly commutative?: CommutativeForm;
}

/** A theory as a program writes it. The fields mean what the statements of a theory file mean. */
export interface TheoryDefinition extends Omit<TheoryStrings<Order, Theory>, 'product'> {
  readonly product?: Product | string;
  readonly orders?: readonly Order[];
  readonly families?: readonly RuleFamily[];
  readonly methods?: readonly Method[];
  readonly theorem?: string;
  readonly patterns?: PatternForm;
  readonly commutative?: CommutativeForm;
}

const KEYS: readonly string[] = [
  ...['name', 'description', 'extends', 'field', 'parameters', 'set', 'assumptions', 'operators', 'generators'],
  ...['variables', 'nonunital', 'order', 'orders', 'definitions', 'relations', 'families', 'truncate', 'methods'],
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
    'involution',
    'sorts',
    'products',
    'arbitrary',
    'integers',
    'tables',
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

/** The letters of a polynomial belong to its own algebra, and could mean something else in the theory's. */
function requireTexts(definition: TheoryDefinition, origin: string): void {
  for (const key of [
    'relations',
    'identities',
    'definitions',
    'assumptions',
    'sorts',
    'products',
    'arbitrary',
  ] as const) {
    const texts: unknown = definition[key] ?? [];
    if (!Array.isArray(texts) || texts.some((text) => typeof text !== 'string'))
      throw new InputError(
        `${quote(key)} takes a list of texts; to make a system from polynomials, call buildSystem`,
        spanOf(key, origin),
      );
  }
}

/** A theory from its parts. `origin` is the name under which errors cite it. A key near a known one is refused. */
export function defineTheory(definition: TheoryDefinition, origin = definition.name ?? 'theory'): Theory {
  refuseNearKeys(definition, origin);
  requireTexts(definition, origin);
  if (definition.commutative !== undefined) requireForm(definition.commutative, origin);
  const { extends: parent, orders = [], families = [], theorem, patterns, commutative, methods } = definition;
  const { product } = definition;
  const isValue = typeof product === 'object';
  if (isValue) requireWellFormed(product);
  const text = {
    ...withPlaces({ ...definition, product: isValue ? product.name : product }, origin),
    ...(isValue && { products: [product] }),
  };
  return {
    ...text,
    ...(typeof parent !== 'string' && { parent }),
    orders,
    families,
    theorem,
    patterns,
    commutative,
    methods,
  };
}

/** The theory that a text states. */
export const theoryOf = (text: TheoryText): Theory => ({ ...text, orders: [], families: [] });

/** The theories that this one extends, the oldest first, and then itself. */
export const lineage = (theory: Theory): Theory[] => [...(theory.parent ? lineage(theory.parent) : []), theory];

/** The orders that these theories offer by name, the latest last. */
export const namedOrders = (theories: readonly Theory[]): Order[] =>
  theories.flatMap(({ orders, order }) => [...orders, ...(order && 'on' in order ? [order] : [])]);
