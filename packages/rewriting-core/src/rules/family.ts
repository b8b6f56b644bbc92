import { InputError, quote } from '@shirshov/scalars';
import { matchingOf } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { type Compare, leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { EMPTY, grown, type Word } from '../terms/word-table.ts';
import { CodeRule, type Surroundings } from './computed-rule.ts';
import { domains, wordsIn } from './domain.ts';
import type { Origin, Rewrite, Supply } from './rule.ts';

/** What a family is given to build its members from. */
export interface FamilySetting<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly compare: Compare;
  /** The normal form in the base theory. Without a base it changes nothing. */
  readonly normalize: (f: Polynomial<K>) => Polynomial<K>;
  /** A parameter of the theory: its value if it has one, and otherwise the symbol. */
  readonly parameter: (name: string) => K;
}

/** The relation `polynomial = 0`. It need not be monic. */
export interface FamilyMember<K> {
  readonly polynomial: Polynomial<K>;
  readonly label?: string;
}

/**
 * A set of relations given by code.
 *
 * Law: for a non-empty word, which is normal in the base theory if there is one, the function returns exactly the
 * members whose leading word it is, and the same ones every time.
 */
export interface RuleFamily {
  readonly name: string;
  /** The relations, in words. */
  readonly description: string;
  /** Promises that every leading word is a single bracket of this operator, which saves most of the calls. */
  readonly operator?: string;
  readonly on: <K>(setting: FamilySetting<K>) => (word: Word) => readonly FamilyMember<K>[];
  /**
   * Spares completion most members. From the words of each size that no rule reduces, it lists some leading words of
   * the given size; or it gives `undefined`, and all are tried. It is asked only where no rule makes a word larger,
   * and where the theory adds this family alone to a base, and cites a theorem. To give it also lets completion trust that
   * theorem, which the result then names in its `reason`.
   *
   * Law: `operator` is set, and no member makes a word larger. Each member that is not listed is a combination of members
   * with lesser leading words and no greater size, up to rewriting within their brackets; and rewriting descends in the order.
   */
  readonly sufficient?: <K>(
    setting: FamilySetting<K>,
    size: number,
    irreducible: (size: number) => readonly Word[],
  ) => Iterable<Word> | undefined;
  /** Parameters at whose value 0 other words lead. An answer that needs a basis assumes that they are not 0. */
  readonly splitsOn?: readonly string[];
}

const NO_VALUES: ReadonlyMap<SymbolId, Word> = new Map();
const KEPT_LEADS = 2 ** 18;
const NONE: readonly never[] = [];

export class FamilyRule<K> extends CodeRule<K> {
  override readonly head: SymbolId | undefined;
  override readonly origin: Origin;
  override readonly family: RuleFamily;
  override readonly cited: CodeRule<K>['cited'];
  readonly description: string;
  private readonly surroundings: Surroundings<K>;
  private readonly setting: FamilySetting<K>;
  private rewritesOf: (lhs: Word) => readonly Rewrite<K>[];

  constructor(
    generation: number,
    family: RuleFamily,
    surroundings: Surroundings<K>,
    parameter: (name: string) => K,
    theorem: string | undefined,
  ) {
    super(family.name);
    this.origin = { name: family.name, emptied: [], generation };
    const { algebra, compare, normalize } = surroundings;
    this.head = family.operator === undefined ? undefined : algebra.words.alphabet.operator(family.operator);
    this.family = family;
    this.cited = theorem !== undefined && family.sufficient ? { theorem, order: surroundings.order } : undefined;
    this.description = family.description;
    this.surroundings = surroundings;
    this.setting = { algebra, compare, normalize, parameter };
    this.rewritesOf = this.solver();
  }

  override forget(): void {
    this.rewritesOf = this.solver();
  }

  rewritesAtEnd(word: Word): readonly Rewrite<K>[] {
    const { words } = this.surroundings.algebra;
    if (this.head !== undefined) {
      if (words.symbol(word) !== this.head) return NONE;
      return this.rewritesOf(words.prefix(word) === EMPTY ? word : words.bracket(this.head, words.content(word)));
    }
    return matchingOf(words)
      .endings(word)
      .flatMap((ending) => this.rewritesOf(ending));
  }

  override leadingWords(size: number, supply: Supply): readonly Word[] {
    const { head } = this;
    const { algebra, normal = domains.anyWord } = this.surroundings;
    const ofSize = (n: number): readonly Word[] => wordsIn(normal, n, supply, algebra.words);
    if (size === 0) return [];
    if (head === undefined) return ofSize(size);
    return ofSize(size - 1).map((content) => algebra.words.bracket(head, content));
  }

  override sufficientWords(size: number, irreducible: Supply['values']): Iterable<Word> | undefined {
    return this.family.sufficient?.(this.setting, size, irreducible);
  }

  private solver(): (lhs: Word) => readonly Rewrite<K>[] {
    const membersAt = this.family.on(this.setting);
    const known = new Map<Word, readonly Rewrite<K>[]>();
    const { algebra, normal } = this.surroundings;
    // Most words lead no member. They get a bit each, so that they do not crowd the members out of the cache.
    let barren = new Int32Array(64);
    return (lhs) => {
      const at = lhs >> 5;
      if (at >= barren.length) barren = grown(barren, at);
      if ((barren[at] >>> lhs) & 1) return NONE;
      const members =
        known.get(lhs) ?? (normal?.has(lhs, algebra.words) === false ? NONE : this.solved(lhs, membersAt));
      if (members.length === 0) barren[at] |= 1 << lhs;
      else {
        if (known.size >= KEPT_LEADS) known.clear();
        known.set(lhs, members);
      }
      return members;
    };
  }

  private solved(lhs: Word, membersAt: (word: Word) => readonly FamilyMember<K>[]): readonly Rewrite<K>[] {
    const { algebra, compare, normalize, solve } = this.surroundings;
    const members = membersAt(lhs);
    if (members.length === 0) return NONE;
    return members.map(({ polynomial, label }) => {
      const f = normalize(algebra.own(polynomial));
      const lead = leadingTerm(f, compare)?.word;
      if (lead === lhs) return { rule: this, lhs, rhs: solve(f, lhs), substitution: NO_VALUES, label };
      const found = lead === undefined ? 'that is zero' : `that leads with ${printWord(algebra.words, lead)}`;
      throw new InputError(
        `for the word ${printWord(algebra.words, lhs)}, the family ${quote(this.family.name)} gave a relation ${found}`,
      );
    });
  }
}
