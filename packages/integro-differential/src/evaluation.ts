import {
  buildSystem,
  deglex,
  EMPTY,
  FreeAlgebra,
  InputError,
  leadingTerm,
  multiplicationOf,
  type Order,
  type Polynomial,
  type System,
  type Word,
  WordTable,
} from '@shirshov/rewriting-core';
import { Calculus } from './calculus.ts';

/** Why elements of this system cannot be written with E(f) = f - P(f'), if they cannot. */
export function whyNoEvaluation<K>(system: System<K>): string | undefined {
  const why = 'the evaluation needs a theory that defines E(u) = u - P(d(u)), as integro-differential does';
  const { signature } = system.words;
  const { monomials } = multiplicationOf(signature);
  if (monomials !== 'sequences' && monomials !== 'multisets') return `${why}, and an associative product`;
  if (signature.sorts || signature.arities?.size || signature.indexed?.size)
    return 'the evaluation is not written in a theory with sorts, or with operators of several arguments or with indices';
  try {
    // A definition is linear in its variable, so one word tells what it is.
    return system.parse('E(P(1)) - P(1) + P(d(P(1)))').isZero() ? undefined : why;
  } catch (error) {
    if (error instanceof InputError) return why;
    throw error;
  }
}

/** Elements of a system, written with the evaluation E. */
export interface EvaluationWriter<K> {
  /** A system without relations, in which E is an operator. It prints what `write` gives, as text and as LaTeX. */
  readonly system: System<K>;
  /** The same element with E. The original system reads its printed form back. */
  readonly write: (f: Polynomial<K>) => Polynomial<K>;
}

/** Only for printing, so that f - E(f) is written in this sequence. It is no well-order, and orients no rule. */
const constantsLast: Order = {
  name: 'constants-last',
  description: 'fewer E, then deglex',
  on: (words) => {
    const [E, { compare }] = [words.alphabet.operator('E'), deglex.on(words)];
    const constants = (word: Word): number => words.symbols(word).filter((symbol) => symbol === E).length;
    return { compare: (a, b) => constants(b) - constants(a) || compare(a, b) };
  },
};

/** A factor of a word with E: one that stays, a constant E(m), or an integral. */
type Factor =
  | { readonly kind: 'plain' | 'constant'; readonly word: Word }
  | { readonly kind: 'integral'; readonly factors: readonly Factor[] };

/**
 * Writes elements so that no integral of a total derivative is left: P(m') becomes m - E(m). Where the theory allows it,
 * E is applied to single letters, and stands outside the integrals. It throws an `InputError` if `whyNoEvaluation` objects.
 */
export function evaluationWriter<K>(system: System<K>): EvaluationWriter<K> {
  const why = whyNoEvaluation(system);
  if (why !== undefined) throw new InputError(why);
  const calculus = new Calculus(system);
  const { algebra, words } = system;
  const { ring } = algebra;
  const { signature } = words;
  const commutes = multiplicationOf(signature).monomials === 'multisets';
  const table = new WordTable({ ...signature, operators: signature.operators.unshift('E') }, words.budget);
  const target = new FreeAlgebra(table, ring);

  /** With `moves`, it uses E(uv) = E(u)E(v) and that constants leave an integral, which integration by parts gives. */
  const factorsOf = (word: Word, moves: boolean): Factor[] =>
    words.factors(word).flatMap((factor): Factor[] => {
      if (!calculus.endsInBracket(factor)) return [{ kind: 'plain', word: factor }];
      const content = words.content(factor);
      const monomial = calculus.isDifferential(content) ? calculus.antecedent(content) : undefined;
      if (monomial !== undefined)
        return (moves ? words.factors(monomial) : [monomial]).map((part) => ({ kind: 'constant', word: part }));
      const inner = factorsOf(content, moves);
      if (!moves) return [{ kind: 'integral', factors: inner }];
      const isConstant = ({ kind }: Factor): boolean => kind === 'constant';
      const [before, after]: Factor[][] = [[], []];
      if (commutes) inner.sort((a, b) => Number(isConstant(b)) - Number(isConstant(a)));
      while (inner.length > 0 && isConstant(inner[0])) before.push(...inner.splice(0, 1));
      while (inner.length > 0 && isConstant(inner[inner.length - 1])) after.unshift(...inner.splice(-1));
      return [...before, { kind: 'integral', factors: inner }, ...after];
    });

  const hasConstant = (factors: readonly Factor[]): boolean =>
    factors.some((factor) => (factor.kind === 'integral' ? hasConstant(factor.factors) : factor.kind === 'constant'));

  const elementOf = (factors: readonly Factor[]): Polynomial<K> =>
    factors
      .map((factor) => {
        if (factor.kind === 'integral') return calculus.P(elementOf(factor.factors));
        const m = algebra.monomial(factor.word);
        return factor.kind === 'plain' ? m : algebra.sub(m, calculus.P(calculus.d(m)));
      })
      .reduce((f, g) => system.normalForm(algebra.mul(f, g)), algebra.monomial(EMPTY));

  const copied = (word: Word): Word =>
    words.prefixes(word).reduce((product, prefix) => {
      const symbol = words.symbol(prefix);
      const name = words.alphabet.name(symbol);
      const own = words.alphabet.isOperator(symbol) ? table.alphabet.operator(name) : table.alphabet.letter(name);
      return table.append(product, own, copied(words.content(prefix)));
    }, EMPTY);

  const wordOf = (factors: readonly Factor[]): Word =>
    table.product(
      factors.map((factor) => {
        if (factor.kind === 'plain') return copied(factor.word);
        return factor.kind === 'integral'
          ? table.bracket(table.alphabet.operator('P'), wordOf(factor.factors))
          : table.bracket(table.alphabet.operator('E'), copied(factor.word));
      }),
    );

  /** Each word with E is subtracted by its own normal form, so the sum is right in any theory. */
  const divided = (f: Polynomial<K>): Polynomial<K> => {
    const found: Polynomial<K>[] = [];
    const rest = calculus.divide(f, system.compare, ({ word, coefficient }) => {
      const inPlace = factorsOf(word, false);
      if (!hasConstant(inPlace)) return undefined;
      const element = elementOf(inPlace);
      const lead = leadingTerm(element, system.compare);
      const inverse = lead?.word === word ? ring.inverse(lead.coefficient) : undefined;
      if (inverse === undefined) return undefined;
      const quotient = ring.mul(coefficient, inverse);
      // A new denominator would make the result wrong at the values of the parameters for which it vanishes.
      if (ring.expand(inverse).below && ring.expand(quotient).below) return undefined;
      const moved = factorsOf(word, true);
      found.push(target.monomial(wordOf(elementOf(moved).equals(element) ? moved : inPlace), quotient));
      return algebra.scale(quotient, element);
    });
    return target.sum([...found, ...rest.terms().map((term) => target.monomial(copied(term.word), term.coefficient))]);
  };

  const write = (f: Polynomial<K>): Polynomial<K> => {
    const terms = algebra.own(f).terms();
    const isKept = (word: Word): boolean => words.breadth(word) > 1 && !system.isIrreducible(word);
    const part = (word: Word): Polynomial<K> => divided(system.normalForm(algebra.monomial(word)));
    // A product that is not multiplied out, such as P(x)*P(y), stays one.
    const products = terms
      .filter(({ word }) => isKept(word))
      .map(({ word, coefficient }) =>
        words.factors(word).reduce((product, factor) => target.mul(product, part(factor)), target.scalar(coefficient)),
      );
    const others = terms.filter(({ word }) => !isKept(word)).map((t) => algebra.monomial(t.word, t.coefficient));
    return target.sum([...products, divided(system.normalForm(algebra.sum(others)))]);
  };
  return { system: buildSystem(target, { relations: [], order: constantsLast }), write };
}
