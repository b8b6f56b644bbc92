import { compile } from '../compile/compile.ts';
import { complete } from '../completion/complete.ts';
import { matchingOf } from '../products/matching-of.ts';
import { symbolsOf } from '../products/straightened.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { defineTheory } from '../system/theory.ts';
import { arityOf } from '../terms/arguments.ts';
import { plug } from '../terms/contexts.ts';
import { instantiate, instantiateAll } from '../terms/patterns.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import type { Product, Trees } from '../terms/product.ts';
import { isMonomial } from '../terms/straightening.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type LawOptions, type LawReport, sizeWithin, wordsUpTo } from './report.ts';

/** The name of a law that `checkProductLaws` tests. */
export type ProductLaw = 'monomials' | 'substitution' | 'subwords' | 'order' | 'occurrences' | 'overlaps';

/** The words on which a product is tested. They have the generators x, y and z. */
export interface ProductLawOptions extends LawOptions {
  /** As a theory declares them. There are none by default. */
  readonly operators?: readonly string[];
}

const GENERATORS = ['x', 'y', 'z'];
const MOST_WORDS = 200;
const MOST_IDEALS = 40;

/** A free algebra, with its monomials other than 1 up to a size. */
class Sample {
  readonly system: System;
  readonly maxSize: number;
  readonly monomials: readonly Word[];

  constructor(product: Product, { operators, maxSize }: ProductLawOptions) {
    this.system = compile(defineTheory({ product, operators, generators: GENERATORS }));
    const pool = new WordPool(this.system.words, this.system.words.alphabet.generators);
    this.maxSize = maxSize ?? sizeWithin(pool, MOST_WORDS);
    this.monomials = wordsUpTo(pool, this.maxSize).filter((word) => word !== EMPTY);
  }

  readonly show = (word: Word): string => printWord(this.system.words, word);

  /** The monomials that stay within the size beside this word. */
  beside(word: Word): Word[] {
    const { words } = this.system;
    return this.monomials.filter((other) => words.size(word) + words.size(other) <= this.maxSize);
  }
}

function* wrongProducts(sample: Sample, trees: Trees, product: Product): Generator<string> {
  const isStandard = product.isStandard?.(trees);
  const { words } = trees;
  for (const u of sample.monomials)
    for (const v of sample.beside(u)) {
      const tree = trees.pair(u, v);
      const terms = trees.straighten(tree);
      if (isStandard && isStandard(u, v) !== isMonomial(trees, tree))
        yield `"isStandard" is wrong about ${sample.show(tree)}`;
      for (const [i, [term, coefficient]] of terms.entries()) {
        const has = `${sample.show(tree)} has the term ${sample.show(term)}`;
        if (symbolsOf(words, term).join() !== symbolsOf(words, tree).join()) yield `${has}, on other symbols`;
        if (!isMonomial(trees, term) || trees.straighten(term)[0][1] !== 1n) yield `${has}, which is no monomial`;
        if (coefficient === 0n || terms.findIndex(([other]) => other === term) < i) yield `${has} twice, or times 0`;
      }
    }
}

function* wrongSubstitutions(sample: Sample, trees: Trees): Generator<string> {
  const { words, algebra } = sample.system;
  for (const u of sample.monomials)
    for (const v of sample.beside(u))
      for (const letter of words.alphabet.generators)
        for (const value of sample.monomials) {
          const tree = trees.pair(u, v);
          const values = new Map([[letter, value]]);
          const instance = instantiate(words, tree, values);
          if (instance === tree || words.size(instance) > sample.maxSize) break;
          if (!algebra.monomial(instance).equals(instantiateAll(algebra.monomial(tree), values)))
            yield `${sample.show(tree)} and its straightened form differ at ${words.alphabet.name(letter)} = ${sample.show(value)}`;
        }
}

function* wrongSubwords({ system, monomials, show }: Sample, trees: Trees, product: Product): Generator<string> {
  const { words, algebra, compare } = system;
  const subwords = product.subwords?.(trees);
  for (const word of monomials.filter(trees.halves))
    for (const { subword, context } of subwords?.(word) ?? []) {
      if (!isMonomial(trees, subword)) yield `the subword ${show(subword)} of ${show(word)} is no monomial`;
      const lead = leadingTerm(algebra.monomial(plug(words, context, subword)), compare);
      if (lead?.word !== word || !algebra.ring.equals(lead.coefficient, algebra.ring.one))
        yield `${show(context)} at ${show(subword)} is not ${show(word)} plus lesser monomials`;
    }
}

function* wrongOrder({ system: { words, algebra, compare }, monomials, show }: Sample): Generator<string> {
  const matching = matchingOf(words);
  for (const word of monomials)
    for (const { side, placement } of matching.occurrences(word, (w) =>
      words.alphabet.isSlot(words.symbol(w)) ? [] : matching.endings(w).map((lhs) => ({ lhs })),
    )) {
      const put = matching.replacer(placement);
      for (const v of side.lhs === word ? [] : monomials) {
        if (words.size(v) > words.size(side.lhs) + 1) break;
        const lead = compare(v, side.lhs) < 0 ? leadingTerm(algebra.monomial(put(v)), compare) : undefined;
        if (lead && compare(lead.word, word) >= 0)
          yield `${show(v)} < ${show(side.lhs)}, but in ${show(word)} it gives ${show(lead.word)}, which is not less`;
      }
    }
}

/** Pairs of small homogeneous relations, each a monomial or the sum of two. */
function someIdeals({ system: { words, algebra, compare }, monomials, maxSize }: Sample): Schema<unknown>[][] {
  const small = monomials.filter((w) => words.size(w) > 1 && words.size(w) <= Math.ceil(maxSize / 2)).sort(compare);
  const relations = small.flatMap((lhs, i) => {
    const lesser = small.slice(0, i).findLast((w) => words.size(w) === words.size(lhs));
    return [algebra.zero, ...(lesser ? [algebra.neg(algebra.monomial(lesser))] : [])].map(
      (rhs) => new Schema({ name: `r${i}`, emptied: [], generation: 0 }, lhs, rhs),
    );
  });
  const pairs = relations.flatMap((a, i) => relations.slice(0, i + 1).map((b) => [...new Set([a, b])]));
  // The first pairs are the smallest, whose overlaps lie within the size.
  const stride = Math.ceil((2 * pairs.length) / MOST_IDEALS);
  return pairs.filter((_, i) => i < MOST_IDEALS / 2 || i % stride === 0);
}

/** After a completion, what reduces to zero must be an ideal. */
function* unreducedMultiples(sample: Sample, product: Product): Generator<string> {
  const { system, monomials, maxSize } = sample;
  const { words, algebra } = system;
  function* multiples(f: Polynomial<unknown>, word: Word): Generator<Polynomial<unknown>> {
    const others = sample.beside(word).map((v) => algebra.monomial(v));
    for (const g of product.monomials === 'applications' ? [] : others) yield* [algebra.mul(f, g), algebra.mul(g, f)];
    for (const operator of words.alphabet.operators)
      for (const g of others.slice(0, 1)) {
        const spares = new Array<Polynomial<unknown>>(arityOf(words, operator)).fill(g);
        if (words.size(word) + spares.length > maxSize) continue;
        for (const i of spares.keys()) yield algebra.applyTo(operator, spares.with(i, f));
      }
  }
  for (const rules of someIdeals(sample)) {
    const completed = complete(system.withRules(rules), { maxSize }).system;
    for (const word of monomials.filter((w) => words.size(w) < maxSize && !completed.isIrreducible(w))) {
      const f = algebra.monomial(word);
      for (const multiple of multiples(algebra.sub(f, completed.normalForm(f)), word))
        if (!completed.normalForm(multiple).isZero())
          yield `${system.print(multiple)} follows from ${rules.map(({ relation }) => system.print(relation)).join(' and ')}, but their completion does not reduce it to zero`;
    }
  }
}

/**
 * Tests the laws of a `Product` on all small monomials, and on the ideals of some small relations. Each test rests on
 * those before it, so it stops at the first law that fails.
 */
export function checkProductLaws(product: Product, options: ProductLawOptions = {}): LawReport<ProductLaw> {
  const sample = new Sample(product, options);
  const { maxSize } = sample;
  const { trees } = sample.system.algebra;
  const searching = { ...product, overlaps: undefined };
  const tests: Record<ProductLaw, () => Iterable<string>> = {
    monomials: () => (trees ? wrongProducts(sample, trees, product) : []),
    substitution: () => (trees ? wrongSubstitutions(sample, trees) : []),
    subwords: () => (trees ? wrongSubwords(sample, trees, product) : []),
    order: () => wrongOrder(sample),
    occurrences: () => unreducedMultiples(product.overlaps ? new Sample(searching, options) : sample, product),
    overlaps: () => (product.overlaps ? unreducedMultiples(sample, product) : []),
  };
  for (const law of Object.keys(tests) as ProductLaw[])
    for (const message of tests[law]()) return { counterexamples: [{ law, message }], maxSize, generators: GENERATORS };
  return { counterexamples: [], maxSize, generators: GENERATORS };
}
