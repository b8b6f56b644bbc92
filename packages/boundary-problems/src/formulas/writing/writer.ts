import type { Constant, Numbers } from '../../numbers/numbers.ts';
import type { ExponentialSum } from '../../numbers/sums.ts';
import { type Formula, namesIn, whole } from '../formula.ts';
import { withHyperbolicFunctions } from '../hyperbolic.ts';
import { Atoms, formulaLength, type Linear } from './atoms.ts';
import { BlockArithmetic, type Blocks, type Scaled, type Shape, type Unit } from './blocks.ts';
import { cheapest, grouped, remembered } from './choices.ts';
import { cancelled, separated, size } from './divisors.ts';
import { type Factored, formulaOf, positiveFirst, raised, times } from './factored.ts';
import { complexForm, realForm } from './real-form.ts';

/** A shape times a constant. */
export interface ShapedTerm extends Shape {
  readonly coefficient: Constant;
}

/** A function over a product of constants. */
interface Quotient {
  readonly above: Blocks;
  readonly below: readonly ExponentialSum[];
}

interface Candidate {
  readonly formula: Formula;
  readonly cost: number;
}

/** A function with more terms is not split into factors or summands. */
const MOST_TERMS_SPLIT = 100;
/** A function with more terms is long however it is written, so fewer ways are tried. */
const MOST_TERMS_SEARCHED = 12;
/** One quotient is preferred to a sum of several that is about as long. */
const COST_OF_A_SUMMAND = 2;

const best = (candidates: readonly Candidate[]): Candidate => cheapest(candidates, ({ cost }) => cost);

/**
 * Writes a function of two variables in several ways and takes the shortest. Each way is an identity, and divides only
 * by algebraic numbers, by exponentials, and by divisors and conjugates of the given denominators.
 */
export class Writer {
  private readonly numbers: Numbers;
  private readonly arithmetic: BlockArithmetic;
  private readonly atoms: Atoms;
  private readonly written = new Map<string, Factored>();
  private readonly denominators = new Map<ExponentialSum, Scaled | undefined>();

  constructor(numbers: Numbers, variables: readonly string[]) {
    this.numbers = numbers;
    this.arithmetic = new BlockArithmetic(numbers);
    this.atoms = new Atoms(numbers, variables);
  }

  write(given: readonly ShapedTerm[]): Formula {
    const { numbers, arithmetic } = this;
    const terms = grouped(given, (term) => arithmetic.key(term))
      .map((like) => ({ ...like[0], coefficient: numbers.sum(like.map(({ coefficient }) => coefficient)) }))
      .filter(({ coefficient }) => !numbers.isZero(coefficient));
    if (terms.length === 0) return whole(0);
    const all = this.quotient(terms);
    const candidates = [this.writeQuotient(all)];
    const families = grouped(terms, (term) => arithmetic.realKey(term));
    if (families.length > 1 && size(all.above) <= MOST_TERMS_SPLIT) {
      const ratesOf = ([{ rates }]: ShapedTerm[]): string => arithmetic.realKey({ degrees: [], rates });
      const isPolynomial = ([{ rates }]: ShapedTerm[]): string => `${rates.every((a) => numbers.tower.isZero(a))}`;
      const finer = size(all.above) <= MOST_TERMS_SEARCHED ? [isPolynomial, ratesOf] : [];
      const partitions = [(family: ShapedTerm[]) => this.denominatorKey(family), ...finer]
        .map((keyOf) => grouped(families, keyOf).map((part) => part.flat()))
        .filter((parts) => parts.length > 1);
      const keyOfPartition = (parts: ShapedTerm[][]): string =>
        parts.map((part) => part.map((term) => terms.indexOf(term))).join(';');
      for (const [parts] of grouped(partitions, keyOfPartition)) {
        const written = parts.map((part) => this.writeQuotient(this.quotient(part)));
        candidates.push({
          formula: positiveFirst(written.map(({ formula }) => formula)),
          cost: written.reduce((total, { cost }) => total + cost + ' + '.length + COST_OF_A_SUMMAND, -3),
        });
      }
    }
    const { formula } = best(candidates);
    if (!namesIn(formula).includes('i') || numbers.tower.names.includes('i')) return formula;
    const below = all.below.map((sum) => raised(complexForm(this.atoms, arithmetic.constant(sum)), -1));
    return cheapest([formula, formulaOf(times(complexForm(this.atoms, all.above), ...below))], formulaLength);
  }

  private denominatorKey(terms: readonly ShapedTerm[]): string {
    const { tower } = this.numbers;
    const { above, below } = this.quotient(terms);
    if (below.length > 0)
      return below.map((sum) => sum.map(({ exponent }) => tower.key(tower.sub(exponent, sum[0].exponent)))).join(';');
    return tower.key(
      tower.commonDenominator(above.flatMap(({ constant }) => constant.map(({ coefficient }) => coefficient))),
    );
  }

  /** The terms over their common denominator, cancelled. */
  private quotient(terms: readonly ShapedTerm[]): Quotient {
    const { numbers } = this;
    const missing = (factors: readonly ExponentialSum[], present: readonly ExponentialSum[]): ExponentialSum[] =>
      present.reduce((rest, sum) => (rest.includes(sum) ? rest.toSpliced(rest.indexOf(sum), 1) : rest), [...factors]);
    const common: ExponentialSum[] = [];
    for (const { coefficient } of terms) common.push(...missing(coefficient.denominator, common));
    let above: Blocks = terms.map(({ degrees, rates, coefficient: { numerator, denominator } }) => ({
      degrees,
      rates,
      constant: missing(common, denominator).reduce((a, b) => numbers.sums.mul(a, b), numerator),
    }));
    const below: ExponentialSum[] = [];
    for (const sum of common) {
      const [smaller, rest] = cancelled(numbers, above, sum);
      above = smaller;
      if (rest !== numbers.sums.one) below.push(rest);
    }
    return { above, below };
  }

  /** The same quotient with real denominators. One that is no multiple of a real number is joined by its conjugate. */
  private overReals(given: Quotient): { above: Blocks; below: Blocks[] } {
    const { arithmetic, numbers } = this;
    const { sums } = numbers;
    let { above } = given;
    const below: Blocks[] = [];
    const waiting = [...given.below];
    for (let sum = waiting.pop(); sum !== undefined; sum = waiting.pop()) {
      if (!this.denominators.has(sum)) this.denominators.set(sum, arithmetic.balanced(arithmetic.constant(sum)));
      let real = this.denominators.get(sum);
      if (real === undefined) {
        const conjugate = sums.conjugate(sum);
        const partner = waiting.findIndex((other) => sums.quotient(conjugate, other)?.length === 1);
        const extension =
          (partner < 0 ? undefined : sums.quotient(conjugate, waiting.splice(partner, 1)[0])) ?? conjugate;
        above = above.map((block) => ({ ...block, constant: sums.mul(block.constant, extension) }));
        real = arithmetic.primitive(arithmetic.constant(sums.mul(sum, conjugate)));
      }
      above = arithmetic.scaled(above, arithmetic.inverse(real.unit));
      below.push(real.blocks);
    }
    return { above, below };
  }

  private writeQuotient(given: Quotient): Candidate {
    const { arithmetic, atoms } = this;
    const { tower } = this.numbers;
    const { above, below } = this.overReals(given);
    const isSmall = size(above) <= MOST_TERMS_SEARCHED;
    const pieces = size(above) > 1 && size(above) <= MOST_TERMS_SPLIT ? separated(arithmetic, above) : [];
    const entire = arithmetic.primitive(above);
    const factors = pieces.length > 1 ? pieces.map((part) => arithmetic.balanced(part)) : [];
    const products =
      factors.length > 1 && factors.every((part) => part !== undefined) ? [factors, [entire]] : [[entire]];
    const grows = [above, ...below].some((blocks) =>
      this.growths(blocks)
        .flat()
        .some((a) => !tower.isZero(a)),
    );
    const write = (blocks: Blocks): Factored =>
      remembered(this.written, arithmetic.keyOfAll(blocks), () => realForm(arithmetic, atoms, blocks));
    const candidates: Candidate[] = [];
    const offer = (...factors: Factored[]): void => {
      const formula = formulaOf(times(...factors));
      // The formula is shown as text, and also typeset, where pairs of exponentials are short.
      const typeset = grows && size(above) <= MOST_TERMS_SPLIT ? withHyperbolicFunctions(formula) : formula;
      candidates.push({ formula, cost: (formulaLength(formula) + formulaLength(typeset)) / 2 });
    };
    for (const centred of grows && (isSmall || products.length > 1) ? [true, false] : [true]) {
      const denominators = below.map((blocks) => this.shifted(blocks, centred));
      const reciprocal = raised(times(...denominators.map(({ blocks }) => write(blocks))), -1);
      const outside = denominators.map(({ unit }) => arithmetic.inverse(unit));
      const front = (units: readonly Unit[]): Factored =>
        write(arithmetic.scaled(arithmetic.constant(this.numbers.sums.one), arithmetic.product(units)));
      for (const parts of isSmall && grows ? products : products.slice(0, -1)) {
        const numerators = parts.map(({ blocks }) => this.shifted(blocks, centred));
        const units = [...outside, ...[...parts, ...numerators].map(({ unit }) => unit)];
        offer(front(units), ...numerators.map(({ blocks }) => write(blocks)), reciprocal);
      }
      if (!isSmall && products.length > 1) continue;
      offer(front([entire.unit]), write(arithmetic.scaled(entire.blocks, arithmetic.product(outside))), reciprocal);
    }
    return best(candidates);
  }

  /** The real parts of the exponents. */
  private growths(blocks: Blocks): Linear[] {
    return this.arithmetic.exponents(blocks).map((form) => form.map((a) => this.arithmetic.parts(a).real));
  }

  /** Takes out a real exponential: the least one, or the middle one if that is asked for and the others lie symmetric about it. */
  private shifted(blocks: Blocks, centred: boolean): Scaled {
    const { arithmetic } = this;
    const { tower } = this.numbers;
    const growths = this.growths(blocks);
    const { least, centre } = arithmetic.extremes(growths);
    const keyOf = (form: Linear): string => form.map((a) => tower.key(a)).join();
    const keys = new Set(growths.map(keyOf));
    const mirrored = (form: Linear): Linear =>
      form.map((a, slot) => tower.sub(tower.add(centre[slot], centre[slot]), a));
    const isSymmetric = centred && growths.every((form) => keys.has(keyOf(mirrored(form))));
    const unit = { coefficient: tower.one, exponent: isSymmetric ? centre : least };
    return { unit, blocks: arithmetic.scaled(blocks, arithmetic.inverse(unit)) };
  }
}
