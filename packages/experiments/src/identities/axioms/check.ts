import {
  argumentsOf,
  asLimit,
  type Cofactor,
  cofactorsOf,
  compile,
  EMPTY,
  equal,
  InputError,
  type Polynomial,
  type Sort,
  type System,
  spelledOut,
  type Theory,
  type Word,
  writtenRelations,
} from '@shirshov/rewriting-core';
import { PRODUCT } from '../definitions.ts';
import { holdsAtOne, isPartial, isPresented, rulesOf } from '../scope.ts';
import { applyOperation, newGenerators, requireMultilinear, sortOfOperations } from '../substitution.ts';
import type { DerivedOperation } from '../types.ts';
import { axiomsOf, isMultilinear, type ListedAxiom, variablesIn } from './listing.ts';
import { matchOperations, productName } from './matching.ts';
import { type Scalars, scalarsOf } from './scalars.ts';
import type { AxiomInstance, AxiomResult, AxiomSides, AxiomsOptions, AxiomsReport } from './types.ts';

/** How many lists of values are tried for one axiom. */
const MOST_TRIALS = 256;

const NO_UNIT = 'The axioms are read without a unit, since 1 is not known to be one for the product.';
const NOT_AT_ONE =
  'The elements are combinations of words other than 1: some relations exclude 1, and not every axiom was shown for it.';

/** Thrown where an axiom speaks of something that no definition supplies. */
class Uninterpreted extends Error {}

function* lists<A>(choices: readonly (readonly A[])[]): Generator<A[]> {
  if (choices.length === 0) yield [];
  else for (const rest of lists(choices.slice(1))) for (const first of choices[0]) yield [first, ...rest];
}

/** Decides axioms one at a time, on new generators. */
class Examiner<K> {
  readonly remarks = new Set<string>();
  private readonly system: System<K>;
  private readonly matching: ReadonlyMap<string, DerivedOperation<K>>;
  private readonly maxSize: number | undefined;
  private readonly sort: Sort | undefined;
  private unit: Polynomial<K> | undefined;

  constructor(system: System<K>, matching: ReadonlyMap<string, DerivedOperation<K>>, maxSize?: number) {
    this.system = system;
    this.matching = matching;
    this.maxSize = maxSize;
    this.sort = sortOfOperations(system, [...matching.values()]);
  }

  /** Lets the system's 1 stand for that of the axioms, if it is a unit of their product. */
  seekUnit(): void {
    const { system } = this;
    const product = this.matching.get(PRODUCT);
    if (product && system.words.signature.unital && this.sort === undefined) {
      const [one, [x]] = [system.algebra.monomial(EMPTY), newGenerators(system, 1)];
      const isNeutral = (values: Polynomial<K>[]): boolean =>
        system.algebra.sub(applyOperation(product, values), x).isZero();
      if (isNeutral([one, x]) && isNeutral([x, one])) this.unit = one;
    }
    if (this.unit === undefined) this.remarks.add(NO_UNIT);
  }

  examine({ weaker, stronger, ...axiom }: ListedAxiom, scalar: Scalars<K>): AxiomResult<K> {
    const undecided = (reason: string): AxiomResult<K> => ({ ...axiom, verdict: 'undecided', reason });
    const { equation } = axiom;
    if (equation === undefined) return undecided(weaker ?? 'no formula states it');
    try {
      const at = (values: readonly Polynomial<K>[]): AxiomInstance<K> => this.instance(equation, values, scalar);
      const letters = newGenerators(this.system, variablesIn(equation).length, this.sort);
      const instance = at(letters);
      const { answer, difference, reason } = this.equality(instance);
      if (answer === 'unknown')
        return undecided(`it does not reduce to 0, and normal forms are not known to be unique: ${reason}`);
      if (answer === 'no') {
        if (stronger) return undecided(stronger);
        const failure =
          this.amongDeclared(letters.length, at) ?? (isPresented(this.system) ? undefined : { instance, difference });
        if (failure) return { ...axiom, verdict: 'fails', ...failure };
        return undecided('it fails for new generators, but no counterexample was found among the declared ones');
      }
      const explained = this.cofactors(instance);
      const doubt = weaker ?? this.whyOnlyForGenerators(equation, explained.cofactors);
      if (doubt) return undecided(doubt);
      if (!holdsAtOne(this.system, letters, (values) => this.equality(at(values)).answer === 'yes'))
        this.remarks.add(NOT_AT_ONE);
      return { ...axiom, verdict: 'holds', instance, ...explained };
    } catch (error) {
      if (error instanceof InputError) throw error;
      return undecided(error instanceof Uninterpreted ? error.message : asLimit(error).message);
    }
  }

  private equality({ left, right }: AxiomInstance<K>) {
    return equal(this.system, left, right, { maxSize: this.maxSize });
  }

  private instance(equation: AxiomSides, values: readonly Polynomial<K>[], scalar: Scalars<K>): AxiomInstance<K> {
    const { algebra } = this.system;
    const { words } = equation.system;
    const named = new Map(variablesIn(equation).map((v, i) => [words.alphabet.name(v), values[i]]));
    const apply = (name: string, operands: readonly Polynomial<K>[]): Polynomial<K> =>
      applyOperation(
        this.matching.get(name === PRODUCT ? (productName(equation.system) ?? name) : name) as DerivedOperation<K>,
        operands,
      );
    const ofFactor = (factor: Word): Polynomial<K> => {
      const symbol = words.symbol(factor);
      const name = words.alphabet.name(symbol);
      if (words.alphabet.isOperator(symbol)) return apply(name, argumentsOf(words, factor).map(ofWord));
      if (words.alphabet.isVariable(symbol)) return named.get(name) as Polynomial<K>;
      throw new Uninterpreted(`it speaks of the generator ${name}, so it is no identity`);
    };
    const ofWord = (word: Word): Polynomial<K> => {
      if (word !== EMPTY)
        return words
          .factors(word)
          .map(ofFactor)
          .reduce((f, g) => apply(PRODUCT, [f, g]));
      if (this.unit) return this.unit;
      throw new Uninterpreted('it speaks of 1, and no unit of the product is known');
    };
    const [left, right] = [equation.left, equation.right].map((side) =>
      algebra.sum(
        side.terms().map(({ word, coefficient }) => algebra.scale(scalar(equation.system, coefficient), ofWord(word))),
      ),
    );
    return { values: named, left, right };
  }

  private cofactors({ left, right }: AxiomInstance<K>): { cofactors?: Cofactor<K>[]; reason?: string } {
    try {
      return { cofactors: cofactorsOf(this.system, left, right, { maxSize: this.maxSize }) };
    } catch (error) {
      return { reason: (error instanceof InputError ? error : asLimit(error)).message };
    }
  }

  private amongDeclared(count: number, at: (values: readonly Polynomial<K>[]) => AxiomInstance<K>) {
    const { words, algebra } = this.system;
    const declared = words.alphabet.generators
      .filter((symbol) => words.alphabet.sort(symbol) === this.sort)
      .map((symbol) => algebra.monomial(words.append(EMPTY, symbol)));
    let trials = 0;
    for (const values of lists(Array.from({ length: count }, () => declared))) {
      const instance = at(values);
      const { answer, difference } = this.equality(instance);
      if (answer === 'no') return { instance, difference };
      if (answer === 'unknown' || ++trials === MOST_TRIALS) break;
    }
    return undefined;
  }

  /** An equation between new generators holds for all elements if the relations behind it survive the substitution. */
  private whyOnlyForGenerators(equation: AxiomSides, cofactors?: readonly Cofactor<K>[]): string | undefined {
    const { system } = this;
    const isUsed = (name: string): boolean => cofactors?.some(({ relation }) => relation.name === name) ?? true;
    const special = rulesOf(system).find((rule) => isPartial(rule) && isUsed(rule.origin.name));
    if (special) return `it holds for generators, but by ${special.origin.name}, which does not apply to all words`;
    const forWords = isMultilinear(equation)
      ? undefined
      : writtenRelations(system).find(
          ({ name, left, right }) => isUsed(name) && !isMultilinear({ system, left, right }),
        );
    return forWords && `it holds for words, but it is not linear, and ${forWords.name} does not apply to sums`;
  }
}

/**
 * Checks each axiom of a theory for derived operations, the laws of its product included. Operations are matched by
 * name, or else in the order of their declarations. An axiom fails only where normal forms are known to be unique.
 */
export function checkAxioms<K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  theory: Theory,
  { set = {}, maxSize, products, onNote }: AxiomsOptions = {},
): AxiomsReport<K> {
  for (const operation of operations) requireMultilinear(system, operation);
  const { budget } = system.words;
  const plain = compile(theory, { products, budget });
  const isSymbol = (name: string): boolean => plain.algebra.ring.parameters.has(spelledOut(name));
  const overridden = Object.entries(set).filter(([name]) => !isSymbol(name));
  const axioms =
    overridden.length > 0 ? compile(theory, { products, budget, set: Object.fromEntries(overridden) }) : plain;
  const { signature } = axioms.words;
  if (signature.sorts || signature.indexed?.size || axioms.algebra.ring.families)
    throw new InputError(`the axioms have ${signature.sorts ? 'sorts' : 'indices'}, which derived operations do not`);
  const matching = matchOperations(system, operations, theory, axioms);
  for (const operation of operations)
    if (![...matching.values()].includes(operation)) onNote?.(`the axioms have no operation for "${operation.name}"`);
  const scalar = scalarsOf(theory, axioms, system, set);
  const examiner = new Examiner(system, matching, maxSize);
  if (signature.unital) examiner.seekUnit();
  const results = axiomsOf(theory, axioms, system).map((axiom) => examiner.examine(axiom, scalar));
  const has = (verdict: string): boolean => results.some((result) => result.verdict === verdict);
  return {
    system,
    theory: theory.name,
    matching,
    verdict: has('fails') ? 'fails' : has('undecided') ? 'undecided' : 'holds',
    axioms: results,
    remarks: [...examiner.remarks],
    assumes: budget.unlimited(() => system.assumptions()),
  };
}
