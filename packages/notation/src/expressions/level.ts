import { InputError, quote, type Span } from '@shirshov/scalars';
import type { Token } from './lexer.ts';
import type { Call } from './machine.ts';
import type { ProductSyntax } from './words.ts';

export type Role =
  | { readonly kind: 'group' | 'numerator' }
  | { readonly kind: 'denominator'; readonly scalarAbove: boolean }
  | { readonly kind: 'argument'; readonly call: Call; readonly outer?: readonly Call[] };

/** Throws unless the product gives this many factors in a row one meaning. `cure` shows how to group them. */
export function requireProduct(
  { name, mostFactors, isBracket }: ProductSyntax,
  factors: number,
  cure: string,
  at: Span,
): void {
  if (factors <= mostFactors) return;
  if (mostFactors === 1)
    throw new InputError(
      `the theory has "product ${name}", so only ${isBracket ? '[u, v] and ' : ''}its operators join two elements`,
      at,
    );
  throw new InputError(`the product is not associative, so ${cure}`, at);
}

const besideProduct = ({ operation: { name } }: Call, at: Span): InputError =>
  new InputError(
    `a product beside ${quote(name)} is ambiguous; add parentheses, as in (u*v) ${name} w or u*(v ${name} w)`,
    at,
  );

/**
 * The state of the sum inside one pair of brackets. A term is a product, or an infix operator between two single
 * factors. Scalars may stand anywhere in it, since all of these are linear.
 */
export class Level {
  readonly opener: Token;
  readonly role: Role;
  /** Whether no letter or operator has occurred. Only such an expression divides. */
  scalar = true;
  summing = false;
  hasSum = false;
  /** Set once a comma has shown it to be a tuple, such as [u, v]. */
  lastComma: Span | undefined;
  negative = false;
  termStart: Span;
  factorStart: Span;
  /** How the factor being read joins the product so far. */
  joint: 'first' | '*' | '/' | 'beside' = 'first';
  afterDivisor = false;
  /** How many arguments have been read before this one. */
  commas = 0;
  /** The operator whose right operand is being read. */
  infix: Call | undefined;
  /** The factors of the product so far that are no scalars. */
  factors = 0;
  /** The factors of the term that ended last. */
  lastFactors = 0;
  /** The first factor of the product so far that is itself a product in parentheses. */
  grouping: Span | undefined;

  constructor(opener: Token, role: Role) {
    this.opener = opener;
    this.role = role;
    this.termStart = opener;
    this.factorStart = opener;
  }

  countFactor(product: ProductSyntax): void {
    if (++this.factors > 1 && this.infix) throw besideProduct(this.infix, this.factorStart);
    requireProduct(product, this.factors, 'three factors need parentheses, as in (uv)w or u(vw)', this.factorStart);
  }

  openInfix(call: Call): void {
    if (this.infix) {
      const [first, second] = [this.infix, call].map(({ operation }) => operation.name);
      throw new InputError(
        `two infix operators in a row are ambiguous; add parentheses, as in (u ${first} v) ${second} w or u ${first} (v ${second} w)`,
        call.at,
      );
    }
    if (this.factors > 1) throw besideProduct(call, call.at);
    this.startProduct();
    this.infix = call;
    this.scalar = false;
  }

  startProduct(): void {
    this.infix = undefined;
    this.joint = 'first';
    this.lastFactors = this.factors;
    this.factors = 0;
    this.grouping = undefined;
  }
}
