import { refuse } from '../claim.ts';
import type { Names } from '../names.ts';
import type { Coefficients } from '../scalars.ts';
import type { Formula } from './formulas.ts';
import type { Product, Types } from './products.ts';

/** Lean's levels of precedence: of + and -, of *, of •, of a minus sign, of an application, and of a name. */
const [SUM, PRODUCT, MULTIPLE, SIGN, APPLICATION, ATOM] = [65, 70, 73, 75, 1000, 1024];

/** Lean takes a time to read a statement that is quadratic in the number of exponents whose type is left open. */
const BARE_POWERS = 12;

/** Writes a formula twice: in the usual notation, and as the `Expression` whose value unfolds to that. */
export class Notation {
  private readonly names: Names;
  private readonly scalars: Coefficients;
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly product: Product;
  private readonly types: Types;
  private powers = 0;

  /** `operations` lists the operators and the elements. */
  constructor(names: Names, scalars: Coefficients, operations: readonly string[], product: Product, types: Types) {
    this.types = types;
    this.names = names;
    this.scalars = scalars;
    this.numbers = new Map(operations.map((name, i) => [name, i]));
    this.product = product;
  }

  /** It has parentheses if it binds more weakly than `least`. */
  text(f: Formula, least = 0): string {
    const [text, level] = this.bare(f);
    return level < least ? `(${text})` : text;
  }

  /** The letters in `variables` are numbered as variables. */
  code(f: Formula, variables: readonly string[]): string {
    const of = (part: Formula): string => this.code(part, variables);
    switch (f.kind) {
      case 'letter':
        return variables.includes(f.name)
          ? `(.var ${variables.indexOf(f.name)})`
          : `(.apply ${this.number(f.name)} [])`;
      case 'apply':
        return `(.apply ${this.number(f.name)} [${f.values.map(of).join(', ')}])`;
      case 'zero':
      case 'one':
        return `.${f.kind}`;
      case 'abbreviation':
        return of(f.a);
      case 'neg':
        return `(.neg ${of(f.a)})`;
      case 'smul':
        return `(.smul (some ${this.scalars.code(f.scalar)}) ${of(f.a)})`;
      default:
        return `(.${f.kind} ${of(f.a)} ${of(f.b)})`;
    }
  }

  private number(name: string): number {
    return this.numbers.get(name) ?? refuse(`it does not declare ${name}`);
  }

  private applied(name: string, values: readonly Formula[]): [string, number] {
    return [[name, ...values.map((value) => this.text(value, ATOM))].join(' '), APPLICATION];
  }

  private bare(f: Formula): [string, number] {
    switch (f.kind) {
      case 'letter':
        return [this.names.symbol(f.name), ATOM];
      case 'apply':
      case 'abbreviation':
        return this.applied(this.names.symbol(f.name), f.values);
      case 'zero':
      case 'one':
        return [`(${f.kind === 'one' ? 1 : 0} : ${this.types.A})`, ATOM];
      case 'neg':
        return [`-${this.text(f.a, SIGN + 1)}`, SIGN];
      case 'smul': {
        const scalar = this.scalars
          .text(f.scalar)
          .replace(/ \^ (\d+)/g, (power, n) => (this.powers++ < BARE_POWERS ? power : ` ^ (${n} : Nat)`));
        const isName = this.scalars.elements.includes(scalar);
        return [`${isName ? scalar : `(${scalar} : ${this.types.K})`} • ${this.text(f.a, APPLICATION)}`, MULTIPLE];
      }
      case 'mul':
        if (this.product.operator) return this.applied(this.product.operator, [f.a, f.b]);
        return [
          `${this.text(f.a, PRODUCT + (this.product.isAssociative ? 0 : 1))} * ${this.text(f.b, PRODUCT + 1)}`,
          PRODUCT,
        ];
      default:
        return [`${this.text(f.a, SUM)} ${f.kind === 'add' ? '+' : '-'} ${this.text(f.b, SUM + 1)}`, SUM];
    }
  }
}
