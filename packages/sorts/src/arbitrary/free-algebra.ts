import {
  argumentsOf,
  buildSystem,
  EMPTY,
  FreeAlgebra,
  InputError,
  type Polynomial,
  reduce,
  SCALAR,
  type SymbolId,
  type System,
  signature,
  type Word,
  WordTable,
} from '@shirshov/rewriting-core';
import type { Above } from '../proof.ts';
import { Assumed } from './hypotheses.ts';
import { isMultilinear } from './relations.ts';
import type { OuterRules } from './rules.ts';

/** Copies a word into another table, in which `letter` says what each letter becomes. */
function copied<K>(word: Word, from: WordTable, to: FreeAlgebra<K>, letter: (symbol: SymbolId) => SymbolId): Word {
  const factors = from.prefixes(word).map((prefix) => {
    const symbol = from.symbol(prefix);
    if (!from.alphabet.isOperator(symbol)) return to.words.append(EMPTY, letter(symbol));
    const values = argumentsOf(from, prefix).map((value) => to.monomial(copied(value, from, to, letter)));
    return to.applyTo(to.words.alphabet.operator(from.alphabet.name(symbol)), values).words[0];
  });
  return to.words.product(factors);
}

/** The free algebra of the identities is one of the algebras that a theory speaks of, so a failure in it refutes. */
export class FreeModel<K> {
  private readonly rules: OuterRules<K>;
  private readonly inner: System<K>;
  private readonly originals = new Map<SymbolId, SymbolId>();
  private readonly known = new Map<Word, Polynomial<K> | undefined>();

  private constructor(rules: OuterRules<K>, sort: string) {
    const { words, algebra, sorts } = rules.tensors;
    const isInner = (name: string): boolean => sorts.operators.get(name)?.to === sort;
    const free = new FreeAlgebra(
      new WordTable(
        signature({
          operators: words.signature.operators.filter(isInner),
          arities: new Map([...(words.signature.arities ?? [])].filter(([name]) => isInner(name))),
          product: sorts.products.some(([left]) => left === sort) ? 'associative' : 'none',
          unital: sorts.unital.has(sort),
        }),
        words.budget,
      ),
      algebra.ring,
    );
    const side = (f: Polynomial<K>): Polynomial<K> =>
      free.collect((add) => {
        for (const { word, coefficient } of f.terms())
          add(
            copied(word, words, free, (letter) => this.letterIn(free, letter, words.alphabet.isVariable(letter))),
            coefficient,
          );
      });
    this.rules = rules;
    this.inner = buildSystem(free, {
      relations: rules.relations.identities.map(({ left, right }) => ({
        left: side(left),
        sign: '=',
        right: side(right),
      })),
    });
  }

  /** The model, or why it is not at hand. */
  static of<K>(rules: OuterRules<K>): FreeModel<K> | string {
    const { sorts, words } = rules.tensors;
    const [sort, ...others] = sorts.arbitrary;
    if ([...sorts.operators.values()].some(({ to }) => to === SCALAR))
      return 'with a functional there is no free algebra in which to try it';
    if (others.length > 0) return 'the free algebra is tried only for one arbitrary sort';
    if (!rules.relations.identities.every(isMultilinear))
      return 'the free algebra is tried only for multilinear identities, which "identity" makes of others';
    const { alphabet } = words;
    const symbols = rules.relations.identities
      .flatMap(({ left, right }) => [...left.words, ...right.words])
      .flatMap((word) => words.symbols(word));
    if (symbols.some((symbol) => alphabet.generators.includes(symbol)))
      return 'the free algebra is tried only for identities that name no generator';
    try {
      return new FreeModel(rules, sort);
    } catch (error) {
      if (error instanceof InputError) return `the free algebra could not be built: ${error.message}`;
      throw error;
    }
  }

  assumptions(): K[] {
    return this.inner.assumptions();
  }

  /**
   * An irreducible form of f over the free algebra, in which each variable is a new generator, and whose normal words
   * are ordered as the hypotheses ask. There is none if those words are not known to be a basis that holds the variables and 1.
   */
  remainder(f: Polynomial<K>, ambiguous: Word, hypotheses: readonly Above[]): Polynomial<K> | undefined {
    const { tensors } = this.rules;
    const { algebra, sorts } = tensors;
    const units = [...sorts.arbitrary].filter((sort) => sorts.unital.has(sort)).map(() => EMPTY);
    const basis = [...units, ...tensors.cells(ambiguous).map(({ cell }) => cell)];
    if (!basis.every((cell) => this.normalForm(cell)?.equals(algebra.monomial(cell)))) return undefined;
    const assumed = new Assumed(hypotheses);
    for (let g = this.inBasis(f); g !== undefined; ) {
      const { result, steps } = this.rules.rewrite(g, (use) =>
        use.conditions.every(([a, b]) => assumed.allows(a, b, this.rules.relations.system.compare)),
      );
      if (steps.length === 0) return g;
      g = this.inBasis(result);
    }
    return undefined;
  }

  private inBasis(f: Polynomial<K>): Polynomial<K> | undefined {
    const { tensors } = this.rules;
    const { algebra } = tensors;
    const expanded: Polynomial<K>[] = [];
    for (const { word, coefficient } of f.terms()) {
      let choices = [{ cells: [] as Word[], coefficient }];
      for (const { cell } of tensors.cells(word)) {
        const terms = this.normalForm(cell)?.terms();
        if (terms === undefined) return undefined;
        choices = choices.flatMap(({ cells, coefficient: c }) =>
          terms.map((term) => ({ cells: [...cells, term.word], coefficient: algebra.ring.mul(c, term.coefficient) })),
        );
      }
      for (const { cells, coefficient: c } of choices)
        expanded.push(
          algebra.monomial(
            tensors.mapCells(word, () => cells.shift() ?? EMPTY),
            c,
          ),
        );
    }
    return algebra.sum(expanded);
  }

  private normalForm(cell: Word): Polynomial<K> | undefined {
    if (this.known.has(cell)) return this.known.get(cell);
    const { algebra, words } = this.rules.tensors;
    const free = this.inner.algebra;
    const word = copied(cell, words, free, (letter) => this.letterIn(free, letter, false));
    const { result, uniqueness } = reduce(this.inner, free.monomial(word));
    const back = (normal: Word): Word =>
      copied(normal, free.words, algebra, (letter) => this.originals.get(letter) ?? letter);
    const found = algebra.collect((add) => {
      for (const term of result.terms()) add(back(term.word), term.coefficient);
    });
    this.known.set(cell, uniqueness.known ? found : undefined);
    return this.known.get(cell);
  }

  private letterIn({ words }: FreeAlgebra<K>, letter: SymbolId, isVariable: boolean): SymbolId {
    const taken = (name: string): boolean =>
      words.alphabet.find('operator', name) !== undefined || this.rules.tensors.algebra.ring.parameters.has(name);
    let name = `${isVariable ? 'v' : 'x'}${letter}`;
    while (taken(name)) name = `x${name}`;
    const copy = words.alphabet.letter(name, isVariable ? 'variable' : 'generator');
    this.originals.set(copy, letter);
    return copy;
  }
}
