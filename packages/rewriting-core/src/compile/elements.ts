import { nameKey, suggestion } from '@shirshov/notation';
import { type Budget, type Coefficients, InputError, invert, quote, type Rational, rationals } from '@shirshov/scalars';
import { FreeAlgebra } from '../terms/free-algebra.ts';
import { Polynomial } from '../terms/polynomial.ts';
import type { Signature } from '../terms/signature.ts';
import { EMPTY, WordTable } from '../terms/word-table.ts';

/** The free operated algebra on a signature, over the rationals unless a ring is given. `budget` counts its work. */
export function freeAlgebra(signature: Signature): FreeAlgebra<Rational>;
/** The same over any ring of coefficients. */
export function freeAlgebra<K>(signature: Signature, ring: Coefficients<K>, budget?: Budget): FreeAlgebra<K>;
export function freeAlgebra<K>(
  signature: Signature,
  ring?: Coefficients<K>,
  budget?: Budget,
): FreeAlgebra<K> | FreeAlgebra<Rational> {
  if (Array.isArray(signature?.operators) || signature?.operators === undefined)
    throw new InputError('expected a signature, as the function "signature" makes it');
  if (ring !== undefined && typeof ring?.expand !== 'function')
    throw new InputError('expected a ring of coefficients, such as rationals or primeField(7n)');
  const words = new WordTable(signature, budget);
  return ring ? new FreeAlgebra(words, ring) : new FreeAlgebra(words, rationals);
}

/** An element of a free algebra. A whole number stands for that multiple of 1. */
export type Operand<K> = Polynomial<K> | number | bigint;

/** Functions with which a program writes elements of a free algebra much as a formula does. */
export interface Elements<K> {
  /** A letter that stands for any word. */
  readonly variable: (name: string) => Polynomial<K>;
  /** A generator. If the signature lists any, it must be among them. */
  readonly generator: (name: string) => Polynomial<K>;
  /** A parameter of the ring, times 1. */
  readonly parameter: (name: string) => Polynomial<K>;
  /** An operator of the signature, as a function that is linear in each argument. */
  readonly operator: (name: string) => (...values: Operand<K>[]) => Polynomial<K>;
  readonly add: (...summands: Operand<K>[]) => Polynomial<K>;
  readonly sub: (f: Operand<K>, g: Operand<K>) => Polynomial<K>;
  /** The product, grouped from the left. A scalar factor only scales, so it needs no unit. */
  readonly mul: (...factors: Operand<K>[]) => Polynomial<K>;
  /** f divided by a scalar that has an inverse in the ring. */
  readonly div: (f: Operand<K>, scalar: Operand<K>) => Polynomial<K>;
}

/** The operand as an element of this algebra. Anything else is refused. */
export function elementOf<K>(algebra: FreeAlgebra<K>, value: Operand<K>): Polynomial<K> {
  if (value instanceof Polynomial) return algebra.own(value);
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return algebra.scalar(algebra.ring.fromInteger(BigInt(value)));
  throw new InputError(`expected a polynomial or a whole number, but found ${quote(String(value))}`);
}

/** The functions that write elements of this algebra. They apply no rule. */
export function elementsOf<K>(algebra: FreeAlgebra<K>): Elements<K> {
  const { words, ring } = algebra;
  const { alphabet, signature } = words;
  const element = (value: Operand<K>): Polynomial<K> => elementOf(algebra, value);
  const isScalar = (f: Polynomial<K>): boolean => f.words.every((word) => word === EMPTY);
  const times = (f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> => {
    if (isScalar(f)) return algebra.scale(f.coefficientOf(EMPTY), g);
    return isScalar(g) ? algebra.scale(g.coefficientOf(EMPTY), f) : algebra.mul(f, g);
  };
  const among = (kind: string, name: string, names: readonly string[]): string => {
    const found = names.find((other) => nameKey(other) === nameKey(name));
    if (found === undefined) throw new InputError(`unknown ${kind} ${quote(name)}${suggestion(name, names)}`);
    return found;
  };
  return {
    variable: (name) => algebra.monomial(words.append(EMPTY, alphabet.letter(name, 'variable'))),
    generator: (name) =>
      algebra.monomial(
        words.letter(signature.generators.isEmpty() ? name : among('generator', name, [...signature.generators])),
      ),
    parameter: (name) =>
      algebra.scalar(ring.parameters.get(among('parameter', name, [...ring.parameters.keys()])) as K),
    operator: (name) => {
      const symbol = alphabet.operator(name);
      return (...values) => algebra.applyTo(symbol, values.map(element));
    },
    add: (...summands) => algebra.sum(summands.map(element)),
    sub: (f, g) => algebra.sub(element(f), element(g)),
    mul: (...factors) => factors.map(element).reduce(times, element(1)),
    div: (f, scalar) => {
      const divisor = element(scalar);
      if (!isScalar(divisor)) throw new InputError(`only a scalar can divide, and ${quote(String(divisor))} is none`);
      return algebra.scale(invert(ring, divisor.coefficientOf(EMPTY)), element(f));
    },
  };
}
