import { Algebra, type Factor, type Polynomial, symbolsOf, type Term, type Word } from '../basic/algebra.ts';
import { sequences } from '../basic/sequences.ts';
import { INDEX } from '../basic/signature.ts';
import { multisets } from '../commutative/multisets.ts';
import { forgotten, halves, pair } from './trees.ts';

/** A Lyndon-Shirshov word with its standard bracketing. Each exists once. */
interface Monomial {
  readonly tree: Factor;
  readonly word: Word;
  readonly parts?: readonly [Monomial, Monomial];
  /** Its brackets with lesser monomials, as far as they have been needed. */
  readonly products: Map<Monomial, Sum>;
}

type Sum = ReadonlyMap<Monomial, bigint>;

const alone = (monomial: Monomial): Sum => new Map([[monomial, 1n]]);

/**
 * The free operated Lie algebra. A polynomial is a formal sum of trees, and is straightened only to see whether it is
 * zero, or what leads it. Straightening uses nothing but [u, u] = 0 and the Jacobi identity.
 */
export class LieAlgebra extends Algebra {
  /** The associative words, in which the Lie algebra lies by [a, b] = ab - ba. */
  readonly words = new Algebra(this.signature, this.scalars, sequences, this.spend);
  /** The commutative words. The *shape* of a tree is the one that it spells, and the laws of the bracket keep it. */
  readonly shapes = new Algebra(this.signature, this.scalars, multisets, this.spend);
  private readonly monomials = new Map<string, Monomial>();
  private readonly sums = new Map<string, Sum>();

  override survivor(f: Polynomial): string | undefined {
    return super.survivor(this.straightened(f));
  }

  /** The same element, as a sum of Lyndon-Shirshov monomials. Variables count as letters. */
  straightened(f: Polynomial): Polynomial {
    const result = new Map<string, Term>();
    for (const { word, scalar } of f.values())
      for (const [{ tree }, n] of this.sumOf(word[0]))
        this.add(result, [{ word: [tree], scalar: this.scalars.integer(n) }], scalar);
    return result;
  }

  /** The order deglex of associative words: size, breadth, and then the factors from the left. */
  compare(a: Word, b: Word): number {
    return this.size(a) - this.size(b) || a.length - b.length || this.byFactors(a, b);
  }

  /** The sign of ab against ba. */
  turn(a: Word, b: Word): number {
    return this.byFactors([...a, ...b], [...b, ...a]);
  }

  private size(word: Word): number {
    const symbols = symbolsOf(word);
    this.spend(symbols.length);
    return symbols.filter(({ kind }) => kind !== 'slot').length;
  }

  /** For words of one breadth. The text tells a variable from the generator of the same rank. */
  private byFactors(a: Word, b: Word): number {
    this.spend(1 + (a.length >> 2));
    const i = a.findIndex(({ text }, k) => text !== b[k].text);
    if (i < 0) return 0;
    const [x, y] = [a[i], b[i]];
    const rank = ({ name }: Factor): number => this.signature.names.get(name)?.rank ?? 0;
    const coarse = this.size(x.content) - this.size(y.content) || rank(x) - rank(y);
    return coarse || this.compare(x.content, y.content) || (x.text > y.text ? 1 : -1);
  }

  private monomial(tree: Factor, parts?: Monomial['parts']): Monomial {
    const known = this.monomials.get(tree.text);
    if (known) return known;
    const word = parts ? [...parts[0].word, ...parts[1].word] : forgotten(this.words, [tree]);
    const made = { tree, word, parts, products: new Map() };
    this.monomials.set(tree.text, made);
    return made;
  }

  private sumOf(tree: Factor): Sum {
    this.spend(1 + (tree.text.length >> 4));
    let sum = this.sums.get(tree.text);
    if (sum === undefined) {
      const parts = halves(tree);
      sum = parts ? this.times(this.sumOf(parts[0]), this.sumOf(parts[1])) : this.primes(tree);
      this.sums.set(tree.text, sum);
    }
    return sum;
  }

  /** An operator is linear in each argument. */
  private primes(tree: Factor): Sum {
    if (tree.content.length === 0 || tree.name === INDEX) return alone(this.monomial(tree));
    let terms: [Word, bigint][] = [[[], 1n]];
    for (const part of tree.content) {
      const sum = [...this.sumOf(part)];
      this.spend(terms.length * sum.length * tree.content.length);
      terms = terms.flatMap(([word, m]) => sum.map(([x, n]): [Word, bigint] => [[...word, x.tree], m * n]));
    }
    return new Map(terms.map(([content, n]) => [this.monomial(this.bracket(tree.name, content)), n]));
  }

  /** Adds [f, g] to `sum`. */
  private times(f: Sum, g: Sum, sum = new Map<Monomial, bigint>()): Map<Monomial, bigint> {
    for (const [u, m] of f)
      for (const [v, n] of g) {
        const sign = Math.sign(this.turn(u.word, v.word));
        if (sign === 0) continue;
        const product = sign > 0 ? this.descending(u, v) : this.descending(v, u);
        this.spend(product.size);
        for (const [w, k] of product) {
          const total = (sum.get(w) ?? 0n) + BigInt(sign) * m * n * k;
          if (total === 0n) sum.delete(w);
          else sum.set(w, total);
        }
      }
    return sum;
  }

  /** [u, v] for u above v. If u = [a, b] and b is above v too, that is [[a, v], b] + [a, [b, v]]. */
  private descending(u: Monomial, v: Monomial): Sum {
    let sum = u.products.get(v);
    if (sum !== undefined) return sum;
    if (u.parts && this.turn(u.parts[1].word, v.word) > 0) {
      const [a, b, c] = [...u.parts, v].map(alone);
      sum = this.times(a, this.times(b, c), this.times(this.times(a, c), b));
    } else sum = alone(this.monomial(pair(this, u.tree, v.tree), [u, v]));
    u.products.set(v, sum);
    return sum;
  }
}
