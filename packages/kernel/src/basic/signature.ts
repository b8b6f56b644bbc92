import type { CertifiedTheory } from './format.ts';
import { isBracket } from './notation.ts';
import { cited, reject, type Spend } from './rejection.ts';

/** No formula can name a slot or the product. */
export type Kind =
  'parameter' | 'operator' | 'generator' | 'variable' | 'index' | 'index variable' | 'exponent' | 'slot' | 'product';

/** An operator that holds its arguments, and then any index, in slots: L(a, b) is L(L.1(a)·L.2(b)). */
export interface Shape {
  readonly fixity: 'prefix' | 'infix' | 'bracket';
  readonly slots: readonly string[];
}

/** A nonassociative product is an infix operator of this name. */
export const TIMES = '*';
/** The slot of an index. */
export const INDEX = '_.';

const NAME = /^[\p{L}_][\p{L}\p{M}0-9_]*$/u;
export const SIGN = /[-+*^<>@|!?%]{1,4}|(?:(?![ -~⋆])[\p{S}\p{P}]){1,4}/u;
/** What a reader would take for a part of the grammar. */
const RESERVED = /^[-+*^−\p{Pd}]+$|^--?>|[=/,()→]/u;
const MOST_ARGUMENTS = 1000;

/** What a theory declares. Each name has one meaning, and each formula one reading. */
export class Signature {
  /** What each name is, and its position among its kind. */
  readonly names = new Map<string, { readonly kind: Kind; readonly rank: number }>();
  readonly shapes = new Map<string, Shape>();
  readonly indexed: ReadonlySet<string>;
  readonly product: 'associative' | 'nonassociative' | 'none';
  /** Whether the product, which is then associative, is commutative too. */
  readonly commutes: boolean;
  readonly unital: boolean;
  readonly exponents: readonly string[];

  constructor(theory: CertifiedTheory, spend: Spend) {
    const { operators, indices, indexed = [], arities = [], roots = [] } = theory;
    this.product = theory.product === 'nonassociative' || theory.product === 'none' ? theory.product : 'associative';
    this.commutes = theory.product === 'commutative';
    this.unital = theory.unital;
    this.exponents = theory.exponents ?? [];
    this.indexed = new Set(indexed);
    if (this.unital && this.product !== 'associative') reject('only an associative product has a unit');
    const arityOf = new Map(arities.map(({ name, arity }) => [name, arity]));
    if (arityOf.size < arities.length || this.indexed.size < indexed.length) reject('a name is listed twice');

    const declare = (kind: Kind, list: readonly string[] = []): void => {
      for (const [rank, name] of list.entries()) {
        if (name.endsWith('^-1') && !list.includes(name.slice(0, -3)))
          reject(`${cited(name)} is no generator's inverse`);
        const plain = name.normalize('NFKC');
        const isSign = isBracket(name) || (SIGN.exec(name)?.[0] === name && !RESERVED.test(plain));
        const stem = kind === 'generator' ? name.replace(/(?:\^\*)?(?:\^-1)?$/, '') : name;
        const isPlain = (isSign ? arityOf.get(name) === 2 : NAME.test(stem) && name === plain) && !/\p{DI}/u.test(name);
        if (!isPlain || this.names.has(name)) reject(`${cited(name)} is no name, or is declared twice`);
        this.names.set(name, { kind, rank });
      }
    };
    for (const kind of ['parameter', 'operator', 'generator', 'variable'] as const) declare(kind, theory[`${kind}s`]);
    declare('exponent', theory.exponents);
    declare('index', indices?.generators);
    declare('index variable', indices?.variables);

    for (const [name, arity] of arityOf)
      if (this.kind(name) !== 'operator' || !Number.isInteger(arity) || arity < 2 || arity > MOST_ARGUMENTS)
        reject(`${cited(name)} is not an operator with 2 to ${MOST_ARGUMENTS} arguments`);
    for (const name of indexed) {
      const isFree = this.kind(name) === 'parameter' && (this.names.get(name)?.rank ?? 0) >= roots.length;
      if (!isFree && (this.kind(name) !== 'operator' || isBracket(name))) reject(`${cited(name)} cannot have an index`);
    }
    for (const name of this.names.keys())
      if (this.split(name).length > 1 || (this.isIndex(name) && [...name].length > 1 && [...name].every(this.isIndex)))
        reject(`the name ${cited(name)} can be read in two ways`);

    if (this.product === 'nonassociative') {
      this.names.set(TIMES, { kind: 'product', rank: operators.length });
      arityOf.set(TIMES, 2);
    }
    for (const name of [...operators, TIMES]) {
      if (!arityOf.has(name) && !this.indexed.has(name)) continue;
      const slots = Array.from({ length: arityOf.get(name) ?? 1 }, (_, i) => `${name}.${i + 1}`);
      spend(100 * slots.length);
      for (const slot of slots) this.names.set(slot, { kind: 'slot', rank: this.names.size });
      this.shapes.set(name, {
        fixity: isBracket(name) ? 'bracket' : NAME.test(name) ? 'prefix' : 'infix',
        slots,
      });
    }
  }

  kind(name: string): Kind | undefined {
    return this.names.get(name)?.kind;
  }

  readonly isIndex = (name: string): boolean => this.kind(name) === 'index' || this.kind(name) === 'index variable';

  /** Takes P_a apart into P and _a, the P_ of P_{ab} into P and _, and a sign that is not declared into its characters. */
  split(token: string): string[] {
    if (SIGN.test(token) && !this.names.has(token)) return [...token];
    const [, family, letter] = (this.indexed.size > 0 && /^(.+)_(.?)$/u.exec(token)) || [];
    return this.indexed.has(family) && (letter === '' || this.isIndex(letter)) ? [family, `_${letter}`] : [token];
  }
}
