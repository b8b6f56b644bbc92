import { EMPTY, type Trees, treesOf, type Word, type WordTable } from '@shirshov/rewriting-core';

/**
 * The Lyndon-Shirshov words of one table. A *prime* is a letter, or an operator applied to monomials. A word in primes is
 * Lyndon-Shirshov if it is greater than each of its rotations, and it is kept as the tree of its standard bracketing.
 * Primes have one fixed order, so the monomials do not depend on the order of a theory.
 */
export class LyndonWords {
  readonly trees: Trees;
  private readonly spelt = new Map<Word, readonly Word[]>();

  constructor(trees: Trees) {
    this.trees = trees;
  }

  /** The primes of any tree, from the left. */
  primes(tree: Word): readonly Word[] {
    let primes = this.spelt.get(tree);
    if (primes === undefined) {
      const halves = this.trees.halves(tree);
      primes = halves ? this.primes(halves[0]).concat(this.primes(halves[1])) : [tree];
      this.trees.words.budget.spend(1 + (primes.length >> 3));
      this.spelt.set(tree, primes);
    }
    return primes;
  }

  /** The order deglex of associative words, with the brackets forgotten: size, breadth, then the primes from the left. */
  readonly compare = (a: Word, b: Word): number => {
    const { words } = this.trees;
    if (a === b) return 0;
    return words.size(a) - words.size(b) || this.primes(a).length - this.primes(b).length || this.compareLyndon(a, b);
  };

  /** By size, then by the rank of the letter or operator, then by the arguments from the left. */
  readonly comparePrimes = (p: Word, q: Word): number => {
    const { words } = this.trees;
    if (p === q) return 0;
    const coarse = words.size(p) - words.size(q) || words.alphabet.compare(words.symbol(p), words.symbol(q));
    if (coarse !== 0) return coarse;
    const [us, vs] = [p, q].map((prime) => this.argumentsOf(prime));
    return us.reduce((sign, u, i) => sign || this.compare(u, vs[i]), 0);
  };

  /** Lexicographically, with a proper prefix as the greater word. For monomials u is above v exactly if uv is above vu. */
  compareLyndon(a: Word, b: Word): number {
    const [u, v] = [this.primes(a), this.primes(b)];
    for (let i = 0; i < u.length && i < v.length; i++) if (u[i] !== v[i]) return this.comparePrimes(u[i], v[i]);
    return v.length - u.length;
  }

  /** Whether the bracket of two monomials is a monomial. */
  readonly isStandard = (u: Word, v: Word): boolean =>
    this.compareLyndon(u, v) > 0 && this.compareLyndon(this.trees.halves(u)?.[1] ?? v, v) <= 0;

  /** Nothing for a letter. */
  argumentsOf(prime: Word): Word[] {
    const { words } = this.trees;
    const content = words.content(prime);
    if (content === EMPTY) return [];
    return words.prefix(content) === EMPTY ? [content] : words.prefixes(content).map((slot) => words.content(slot));
  }

  /** The one way to write a word as a product of Lyndon-Shirshov words that never descend. Each comes bracketed. */
  factorise(primes: readonly Word[]): Word[] {
    const stack: Word[] = [];
    for (let i = primes.length - 1; i >= 0; i--) {
      let tree = primes[i];
      while (stack.length > 0 && this.compareLyndon(tree, stack[stack.length - 1]) > 0)
        tree = this.trees.pair(tree, stack.pop() as Word);
      stack.push(tree);
    }
    return stack.reverse();
  }

  /** The monomial with these primes, if they form a Lyndon-Shirshov word. */
  bracketed(primes: readonly Word[]): Word | undefined {
    const factors = this.factorise(primes);
    return factors.length === 1 ? factors[0] : undefined;
  }

  /** The lengths of the prefixes that are Lyndon-Shirshov words, ascending, by Duval's scan. */
  lyndonPrefixes(primes: readonly Word[]): number[] {
    const lengths = [1];
    for (let i = 0, j = 1; j < primes.length; j++) {
      const sign = this.comparePrimes(primes[i], primes[j]);
      if (sign < 0) break;
      i = sign === 0 ? i + 1 : 0;
      if (sign > 0) lengths.push(j + 1);
    }
    return lengths;
  }

  /**
   * Shirshov's special bracketing: the monomial, rebuilt around the Lyndon-Shirshov subword with these places among its
   * primes, and with `inner` for the subword. With the subword itself there, it is the monomial plus lesser ones.
   */
  around(monomial: Word, start: number, length: number, inner: Word): Word {
    const { pair, halves } = this.trees;
    const [left, right] = halves(monomial) ?? [];
    if (left === undefined || right === undefined) return inner;
    const cut = this.primes(left).length;
    if (start + length <= cut) return pair(this.around(left, start, length, inner), right);
    if (start >= cut) return pair(left, this.around(right, start - cut, length, inner));
    // A Lyndon-Shirshov subword that lies in neither half is a prefix.
    return this.factorise(this.primes(monomial).slice(length)).reduce((tree, factor) => pair(tree, factor), inner);
  }
}

const known = new WeakMap<WordTable, LyndonWords>();

/** The table must have the product `lie`. */
export function lyndonWords(words: WordTable): LyndonWords {
  let found = known.get(words);
  if (found === undefined) {
    const trees = treesOf(words);
    if (trees === undefined) throw new TypeError('Lyndon-Shirshov words need the product lie');
    found = new LyndonWords(trees);
    known.set(words, found);
  }
  return found;
}
