import type { ValueComparison } from '@shirshov/notation';
import type { SymbolId } from '../terms/alphabet.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { type PrintOptions, printPolynomial } from '../terms/print.ts';
import { admitsOne } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Surroundings } from './computed-rule.ts';
import { InstanceRule } from './identity.ts';
import { type Origin, type Rewrite, ruleName } from './rule.ts';

/**
 * A relation that holds only where the values of its variables compare in a given way, as in `where u > v`.
 * Each such instance is oriented by itself. The order is part of what the rule says, so no other may take its place.
 */
export class ConditionalRule<K> extends InstanceRule<K> {
  readonly kind = 'conditional';
  readonly comparisons: readonly ValueComparison[];
  /** The relation as it is printed: `left = right`. */
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;

  /** @internal `first` is the term that the author wrote on the left. */
  constructor(
    origin: Origin,
    relation: Polynomial<K>,
    comparisons: readonly ValueComparison[],
    surroundings: Surroundings<K>,
    first?: Word,
  ) {
    super(origin, relation, surroundings);
    const { algebra } = relation;
    const word = first ?? leadingTerm(relation, surroundings.compare)?.word ?? EMPTY;
    this.comparisons = comparisons;
    this.left = algebra.monomial(word, relation.coefficientOf(word));
    this.right = algebra.sub(this.left, relation);
  }

  /** @internal The variables that a `where` clause must say are not 1. One that is above another cannot be. */
  get nonEmpty(): SymbolId[] {
    const { words } = this.relation.algebra;
    const isAboveOne = (v: SymbolId): boolean => this.comparisons.some(({ greater }) => greater === v);
    return this.variables.filter((v) => admitsOne(words, v) && !words.alphabet.isIndex(v) && !isAboveOne(v));
  }

  get description(): string {
    return this.text();
  }

  /** @internal What follows `relation NAME:` in a theory file. */
  text(options?: PrintOptions): string {
    const { alphabet } = this.relation.algebra.words;
    const conditions = [
      ...this.comparisons.map(
        ({ greater, lesser, strict }) => `${alphabet.name(greater)} ${strict ? '>' : '>='} ${alphabet.name(lesser)}`,
      ),
      ...this.nonEmpty.map((v) => `${alphabet.name(v)} != 1`),
    ];
    const sides = [this.left, this.right].map((side) => printPolynomial(side, this.surroundings.compare, options));
    return `${sides.join(' = ')} where ${conditions.join(', ')}`;
  }

  /** @internal */
  override get whyNotPattern(): string {
    return `${ruleName(this)} holds only where its variables compare in a given way`;
  }

  instance(values: ReadonlyMap<SymbolId, Word>, expected?: Word): Rewrite<K> | undefined {
    const { words } = this.relation.algebra;
    const holds = ({ greater, lesser, strict }: ValueComparison): boolean => {
      const [u, v] = [values.get(greater), values.get(lesser)];
      // How a value with variables compares depends on what they stand for.
      if (u === undefined || v === undefined || words.variables(u).length + words.variables(v).length > 0) return false;
      return u === v ? !strict : this.surroundings.compare(u, v) > 0;
    };
    return this.comparisons.every(holds) ? this.solved(this, values, expected) : undefined;
  }
}
