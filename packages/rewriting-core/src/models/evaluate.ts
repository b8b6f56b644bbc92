import { nameKey, suggestion } from '@shirshov/notation';
import {
  type Coefficients,
  canonical,
  InputError,
  power,
  printEquations,
  printRoots,
  printScalar,
  quote,
  type ScalarTerm,
} from '@shirshov/scalars';
import type { Ring } from 'fp-ts/lib/Ring.js';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type OperatedAlgebra, requireUnary } from './operated-algebra.ts';

/** Looks up a name under any of its spellings. */
function lookUp<V>(entries: Iterable<readonly [string, V]>, missing: string): (name: string) => V {
  const names: string[] = [];
  const byKey = new Map<string, { readonly value: V }>();
  for (const [name, value] of entries) {
    if (byKey.has(nameKey(name))) throw new InputError(`${quote(name)} is given twice, in two spellings`);
    byKey.set(nameKey(name), { value });
    names.push(name);
  }
  return (name) => {
    const found = byKey.get(nameKey(name));
    if (found === undefined) throw new InputError(`${missing} ${quote(name)}${suggestion(name, names)}`);
    return found.value;
  };
}

/** Summing in halves keeps the depth logarithmic, which matters to a model whose elements are lazy. */
function sum<A>(ring: Ring<A>, terms: readonly A[], from = 0, to = terms.length): A {
  if (to - from <= 1) return from === to ? ring.zero : terms[from];
  const middle = (from + to) >> 1;
  return ring.add(sum(ring, terms, from, middle), sum(ring, terms, middle, to));
}

/** The homomorphism that fixes the integers and gives each symbolic parameter its value in the model. */
function specialisation<J, K>(
  source: Coefficients<J>,
  target: Coefficients<K>,
  values: ReadonlyMap<string, K>,
): (scalar: J) => K {
  if (source.characteristic !== 0n && source.characteristic !== target.characteristic)
    throw new InputError(`an element over ${source.name} has no value in a model over ${target.name}`);
  const names = [...source.parameters.keys()];
  const parameter = lookUp(values, 'the model has no value for the parameter');
  return (scalar: J): K => {
    const divide = (a: K, b: K): K => {
      const inverse = target.inverse(b);
      if (inverse !== undefined) return target.mul(a, inverse);
      throw new InputError(`the denominator of ${printScalar(source, scalar)} has no inverse in the model`);
    };
    const term = ({ numerator, denominator, exponents }: ScalarTerm): K =>
      exponents.reduce(
        (product, n, i) =>
          n === 0 ? product : target.mul(product, power(target, canonical(target, parameter(names[i])), BigInt(n))),
        divide(target.fromInteger(numerator), target.fromInteger(denominator)),
      );
    const { above, below } = source.expand(scalar);
    const used = (i: number): boolean => [...above, ...(below ?? [])].some(({ exponents }) => exponents[i] > 0);
    for (const [i, { name, polynomial }] of (source.roots ?? []).entries())
      if (used(i) && !target.isZero(sum(target, polynomial.map(term))))
        throw new InputError(`in the model, ${name} is not a root of ${printRoots(source)[i].polynomial}`);
    const { equations = [], parameters = [] } = source.variety ?? {};
    if (parameters.some((name) => used(names.indexOf(name))))
      for (const [i, polynomial] of equations.entries())
        if (!target.isZero(sum(target, polynomial.map(term))))
          throw new InputError(`in the model, the parameters do not meet ${printEquations(source)[i]} = 0`);
    const value = sum(target, above.map(term));
    return below === undefined ? value : divide(value, sum(target, below.map(term)));
  };
}

/**
 * The universal property of the free operated algebra: the image of f under the one homomorphism that sends each
 * generator to its value. Operators and symbolic parameters go to the model's own of the same name.
 * If the product of f commutes, so must that of the model.
 */
export function evaluate<A, K, O extends string, J>(
  model: OperatedAlgebra<A, K, O>,
  f: Polynomial<J>,
  values: Readonly<Record<string, NoInfer<A>>>,
): A {
  const { words, ring } = f.algebra;
  requireUnary(words, 'a model');
  if (ring.families) throw new InputError('a model has no values for a family of parameters');
  const scalar = specialisation(ring, model.scalars, model.parameters);
  const generator = lookUp(Object.entries(values), 'no value is given for the generator');
  const operator = lookUp(Object.entries<(a: A) => A>(model.operators), 'the model has no operator');
  const known = new Map<Word, A>();
  const image = (word: Word): A => {
    let value = model.one;
    for (const w of words.prefixes(word)) {
      words.budget.spend(1);
      if (!known.has(w)) {
        const name = words.alphabet.name(words.symbol(w));
        const last = words.alphabet.isOperator(words.symbol(w))
          ? operator(name)(image(words.content(w)))
          : generator(name);
        known.set(w, words.prefix(w) === EMPTY ? last : model.mul(value, last));
      }
      value = known.get(w) as A;
    }
    return value;
  };
  return sum(
    model,
    f.terms().map(({ word, coefficient }) => model.mul(model.fromScalar(scalar(coefficient)), image(word))),
  );
}
