import type { Arithmetic, Call, Lexer, Sum } from '@shirshov/notation';
import { notInvertible, valueIn } from '@shirshov/notation';
import type { SchematicScalar } from '@shirshov/scalars';
import {
  type Exponent,
  type ExponentValues,
  exponentForm,
  type Form,
  formAt,
  InputError,
  isDependent,
  leastValues,
  located,
  printForm,
  printSchematicScalar,
  printValues,
  quote,
  type Span,
  scalarPower,
  valueOfExponent,
  whereVanishes,
  whyNotUnit,
} from '@shirshov/scalars';
import { SchematicAlgebra, type SchematicPolynomial } from '../exponents/algebra.ts';
import { powerOf, type SchematicWord, sizeForm, substituteWord } from '../exponents/words.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { inverseLetter } from '../terms/inverses.ts';
import { isAssociative } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import type { Interpretation, Scope } from './scope.ts';

const NO_INDICES = 'a relation with exponents cannot hold an index';
/** Of a scalar with an exponent in it, or of a sum. */
const HIGHEST_POWER = 1000n;

/** Exponents at which the form is negative, if there are any. */
function whereNegative(form: Form, exponents: readonly Exponent[]): ExponentValues | undefined {
  const values = new Map(leastValues(exponents.filter(({ name }) => form.multiples.some(([n]) => n === name))));
  const least = formAt(form, values);
  const [name, multiple] = form.multiples.find(([, k]) => k < 0) ?? [];
  if (least < 0) return values;
  if (name === undefined || multiple === undefined) return undefined;
  return values.set(name, valueOfExponent(values, name) + Math.floor(least / -multiple) + 1);
}

/** Evaluates an expression with exponents, and refuses one that has no value at some of them. Scalars are multiples of 1. */
class SchematicEvaluator<K> implements Arithmetic<SchematicPolynomial<K>> {
  private readonly names: Interpretation<K>;
  private readonly scope: Scope<K>;
  private readonly algebra: SchematicAlgebra<K>;
  private readonly exponents: readonly Exponent[];

  constructor(names: Interpretation<K>, exponents: readonly Exponent[]) {
    this.names = names;
    this.scope = names.scope;
    this.algebra = new SchematicAlgebra(names.scope.algebra);
    this.exponents = exponents;
  }

  integer(n: bigint): SchematicPolynomial<K> {
    return this.algebra.monomial([], this.algebra.scalars.constant(this.scope.algebra.ring.fromInteger(n)));
  }

  parameter(name: string, index?: Word): SchematicPolynomial<K> {
    const value = this.names.parameter(name);
    if (index !== undefined || isDependent(this.scope.algebra.ring, value)) throw new InputError(NO_INDICES);
    return this.algebra.monomial([], this.algebra.scalars.constant(value));
  }

  exponent(name: string): SchematicPolynomial<K> {
    return this.algebra.monomial([], this.algebra.scalars.linear(exponentForm(name)));
  }

  letter(symbol: SymbolId): SchematicPolynomial<K> {
    return this.algebra.monomial([{ kind: 'letter', symbol }]);
  }

  negate(f: SchematicPolynomial<K>): SchematicPolynomial<K> {
    return this.algebra.sub([], f);
  }

  bracket(f: SchematicPolynomial<K>, g: SchematicPolynomial<K>, at: Span): SchematicPolynomial<K> {
    if (this.names.product.isBracket)
      throw new InputError('a relation with exponents cannot hold the product [u, v]', at);
    return this.algebra.sub(this.multiply(f, g), this.multiply(g, f));
  }

  divide(f: SchematicPolynomial<K>, divisor: SchematicPolynomial<K>, at: Span): SchematicPolynomial<K> {
    return this.algebra.scale(this.inverse(divisor, at), f);
  }

  raise(base: SchematicPolynomial<K>, exponent: bigint, at: Span): SchematicPolynomial<K> {
    const { algebra } = this;
    const { scalars } = algebra;
    const f = exponent < 0n ? this.inverted(base, at) : base;
    const count = exponent < 0n ? -exponent : exponent;
    const constant = f.length === 1 ? scalars.asConstant(f[0].coefficient) : undefined;
    if (constant !== undefined && (f[0].word.length === 0 || isAssociative(algebra.words.signature))) {
      const word =
        f[0].word.length === 0 ? [] : powerOf(algebra.words, f[0].word, { constant: Number(count), multiples: [] });
      return algebra.monomial(word, scalars.constant(scalarPower(scalars.ring, constant, count)));
    }
    if (count > HIGHEST_POWER) throw new InputError('this power is too large to expand', at);
    let result = algebra.monomial([]);
    for (let i = 0; i < count; i++) result = this.multiply(result, f);
    return result;
  }

  raiseTo(f: SchematicPolynomial<K>, form: Form, at: Span): SchematicPolynomial<K> {
    const { algebra } = this;
    const { scalars, words } = algebra;
    const { ring } = scalars;
    const [{ word, coefficient } = { word: [], coefficient: scalars.zero }, second] = f;
    const base = scalars.asConstant(coefficient);
    if (second !== undefined)
      throw new InputError('only a single word or a scalar can be raised to an exponent, and this is a sum', at);
    if (base === undefined)
      throw new InputError('a scalar with an exponent in it cannot be raised to another exponent', at);
    const negative = whereNegative(form, this.exponents);
    if (word.length > 0) this.requireNonNegative(form, at);
    if (ring.inverse(base) === undefined && (negative || form.constant < 0)) {
      const cure = `this base has no inverse, so ${printForm(form)} cannot be its exponent; shift the relation, so that nothing is subtracted`;
      throw new InputError(negative ? `at ${printValues(negative)}, ${whyNotUnit(ring, base)}` : cure, at);
    }
    if (negative) this.scope.onDivision?.(base);
    // A power that is too large is refused before it is computed.
    for (const k of [form.constant, ...form.multiples.map(([, m]) => m)]) scalarPower(ring, base, BigInt(Math.abs(k)));
    return located(at, () => algebra.monomial(powerOf(words, word, form), scalars.power(base, form)));
  }

  apply(call: Call, given: SchematicPolynomial<K>[]): SchematicPolynomial<K> {
    const { operation, times = 1, repeated, index, at } = call;
    const { algebra } = this;
    const { words } = algebra;
    if (index !== undefined) throw new InputError(NO_INDICES, at);
    let values = given;
    for (const value of values) this.requireElement(value, at);
    if (repeated !== undefined) {
      if (operation.kind === 'definition')
        throw new InputError(
          `${quote(operation.name)} is an abbreviation, so only a number can say how often it is applied`,
          at,
        );
      this.requireNonNegative(repeated, at);
      const { symbol } = operation;
      return algebra.mapWords(values[0], (content) => [{ kind: 'iterate', symbol, exponent: repeated, content }]);
    }
    const image = (chosen: readonly SchematicWord[]): SchematicPolynomial<K> => {
      if (operation.kind === 'operator') return this.applied(operation.symbol, chosen);
      const { variable, further = [], body } = this.names.definition(call);
      const put = new Map([variable, ...further].map((symbol, i) => [symbol, chosen[i]]));
      return algebra.mapWords(algebra.lift(body), (word) => substituteWord(words, word, new Map(), put));
    };
    for (let i = 0; i < times; i++) values = [this.multilinear(values, image)];
    return values[0];
  }

  openSum(): Sum<SchematicPolynomial<K>> {
    const terms: SchematicPolynomial<K>[] = [];
    return { add: (term) => terms.push(term), close: () => this.algebra.sum(terms.flat()) };
  }

  result(lexer: Lexer): SchematicPolynomial<K> {
    const at = lexer.token;
    const f = located(at, () => valueIn(this, lexer));
    this.requireElement(f, at);
    return f;
  }

  multiply(f: SchematicPolynomial<K>, g: SchematicPolynomial<K>): SchematicPolynomial<K> {
    const { multiplication } = this.algebra.words.alphabet;
    if (multiplication === undefined) return this.algebra.mul(f, g);
    return this.multilinear([f, g], (pair) =>
      pair.some((word) => word.length === 0) ? this.algebra.monomial(pair.flat()) : this.applied(multiplication, pair),
    );
  }

  private applied(symbol: SymbolId, values: readonly SchematicWord[]): SchematicPolynomial<K> {
    const slots = this.algebra.words.alphabet.shape(symbol)?.slots;
    const content: SchematicWord =
      slots?.map((slot, i) => ({ kind: 'bracket', symbol: slot, content: values[i] })) ?? values[0];
    return this.algebra.monomial([{ kind: 'bracket', symbol, content }]);
  }

  private multilinear(
    values: readonly SchematicPolynomial<K>[],
    image: (chosen: readonly SchematicWord[]) => SchematicPolynomial<K>,
    chosen: readonly SchematicWord[] = [],
  ): SchematicPolynomial<K> {
    const { algebra } = this;
    if (chosen.length === values.length) return image(chosen);
    return algebra.sum(
      values[chosen.length].flatMap(({ word, coefficient }) =>
        algebra.scale(coefficient, this.multilinear(values, image, [...chosen, word])),
      ),
    );
  }

  private inverted(f: SchematicPolynomial<K>, at: Span): SchematicPolynomial<K> {
    if (f.length > 1) throw notInvertible(at);
    const word: SchematicWord = (f[0]?.word ?? []).toReversed().map((item) => {
      const symbol = item.kind === 'letter' ? inverseLetter(this.algebra.words.alphabet, item.symbol) : undefined;
      if (symbol === undefined) throw notInvertible(at);
      return { kind: 'letter', symbol };
    });
    return this.algebra.monomial(word, this.inverse(f, at));
  }

  private inverse(divisor: SchematicPolynomial<K>, at: Span): SchematicScalar<K> {
    const { scalars } = this.algebra;
    const { ring } = scalars;
    const value = divisor[0]?.coefficient ?? scalars.zero;
    const constant = scalars.asConstant(value);
    if (constant !== undefined && ring.inverse(constant) === undefined)
      throw new InputError(whyNotUnit(ring, constant), at);
    const shown = `the denominator ${printSchematicScalar(scalars, value)}`;
    const field = ring.characteristic > 0n ? ` in ${ring.name}` : '';
    const names = scalars.exponentsIn(value);
    const found = whereVanishes(
      scalars,
      value.above,
      this.exponents.filter(({ name }) => names.includes(name)),
    );
    if (found.kind === 'at') throw new InputError(`${shown} is zero${field} at ${printValues(found.values)}`, at);
    if (found.kind === 'unknown')
      throw new InputError(`${shown} could not be shown to be non-zero${field} for all ${names.join(', ')}`, at);
    if (found.kind === 'generic')
      this.scope.onNote?.(`the parameters are assumed to make ${shown} non-zero for all ${names.join(', ')}`);
    else for (const assumed of found.assumes) this.scope.onDivision?.(assumed);
    return located(at, () => scalars.inverse(value));
  }

  private requireNonNegative(form: Form, at: Span): void {
    const values = whereNegative(form, this.exponents);
    if (values === undefined) return;
    const [[name, multiple], other] = form.multiples;
    const cure =
      other === undefined && multiple > 0 ? `; add "where ${name} >= ${Math.ceil(-form.constant / multiple)}"` : '';
    throw new InputError(`the exponent ${printForm(form)} is negative at ${printValues(values)}${cure}`, at);
  }

  /** Without a unit, no term may be 1 at any exponents. Words only grow with them. */
  private requireElement(f: SchematicPolynomial<K>, at: Span): void {
    const { words } = this.algebra;
    const least = leastValues(this.exponents);
    const empty = words.signature.unital
      ? undefined
      : f.map(({ word }) => sizeForm(words, word)).find((size) => formAt(size, least) === 0);
    if (empty === undefined) return;
    const values = new Map(empty.multiples.map(([name]) => [name, valueOfExponent(least, name)]));
    throw new InputError(
      `the theory is nonunital, so there is no word 1, but a term is a scalar${values.size > 0 ? ` at ${printValues(values)}` : ''}`,
      at,
    );
  }
}

/** The value of the expression that comes next, for exponents in these ranges. */
export const evaluateSchematic = <K>(
  lexer: Lexer,
  names: Interpretation<K>,
  exponents: readonly Exponent[],
): SchematicPolynomial<K> => new SchematicEvaluator(names, exponents).result(lexer);
