import { InputError, ofKind, type Polynomial, type System, type Word } from '@shirshov/rewriting-core';
import { lyndonWords } from '../words.ts';
import { MOST_LETTERS, type Monomial, Monomials, type Vector } from './monomials.ts';
import { Overlaps } from './overlaps.ts';
import { Table } from './table.ts';

/** Why the system is no presentation of a Lie algebra by generators and relations, if it is none. */
export function whyNoPresentation<K>({ words, rules, base, order, obstacle }: System<K>): string | undefined {
  if (words.alphabet.operators.length > 0) return 'the theory has operators';
  if (base || !rules.every((rule) => rule.kind === 'pattern' && rule.isGround))
    return 'not every relation is a plain one between generators';
  return obstacle ?? (order ? undefined : 'no order orients the rules');
}

/** The lists of rules that the table has shown to be a basis. */
export const knownBases = new WeakSet<object>();

/** The rules of a presentation while they are completed. No leading word occurs in another. */
export class Rules<K> {
  readonly table: Table<K>;
  readonly overlaps = new Overlaps<K>();
  /** Each has its right side as its `value`. */
  readonly leads = new Set<Monomial<K>>();
  /** The leading coefficients that were divided by. */
  readonly divisors: K[] = [];
  readonly monomials: Monomials<K>;
  /** How many compositions have been worked out. */
  composed = 0;
  private readonly system: System<K>;

  /** It starts without rules, on the generators and the letters of the system's relations and of the further elements. */
  constructor(system: System<K>, further: readonly Polynomial<K>[] = []) {
    const lyndon = lyndonWords(system.words);
    const elements = [...ofKind(system.rules, 'pattern').map(({ relation }) => relation), ...further];
    const letters = new Set(elements.flatMap((f) => f.words.flatMap((word) => lyndon.primes(word))));
    for (const name of system.words.signature.generators) letters.add(system.words.letter(name));
    if (letters.size > MOST_LETTERS) throw new InputError(`the relations have more than ${MOST_LETTERS} generators`);
    this.system = system;
    this.monomials = new Monomials(lyndon, letters);
    this.table = new Table(this.monomials, system.algebra.ring, system.words.budget);
  }

  vectorOf({ words, coefficients }: Polynomial<K>): Vector<K> {
    return { monomials: words.map((word) => this.monomials.of(word)), coefficients };
  }

  polynomialOf({ monomials, coefficients }: Vector<K>): Polynomial<K> {
    const words: Word[] = monomials.map((monomial) => this.monomials.wordOf(monomial));
    return this.system.algebra.collect((add) => {
      for (const [i, word] of words.entries()) add(word, coefficients[i]);
    });
  }

  /** The rule that a normal form other than zero stands for. Nothing changes until it is given to `add`. */
  solved({ monomials, coefficients }: Vector<K>): { readonly lead: Monomial<K>; readonly value: Vector<K> } {
    const { compare, algebra } = this.system;
    const words = monomials.map((monomial) => this.monomials.wordOf(monomial));
    const at = words.reduce((best, word, i) => (compare(word, words[best]) > 0 ? i : best), 0);
    const inverse = algebra.ring.inverse(algebra.ring.neg(coefficients[at]));
    if (inverse === undefined) throw new InputError('a leading coefficient has no inverse');
    this.divisors.push(coefficients[at]);
    const scaled = coefficients.toSpliced(at, 1).map((c) => algebra.ring.mul(inverse, c));
    return { lead: monomials[at], value: { monomials: monomials.toSpliced(at, 1), coefficients: scaled } };
  }

  /** Adds a rule for an irreducible word, and gives the leading words in which that occurs. Their rules are withdrawn. */
  add(lead: Monomial<K>, value: Vector<K>): Monomial<K>[] {
    const withdrawn: Monomial<K>[] = [];
    for (const stack = [...lead.users]; stack.length > 0; ) {
      const user = stack.pop() as Monomial<K>;
      if (this.leads.delete(user)) withdrawn.push(user);
      else if (!user.isReducible) for (const next of user.users) stack.push(next);
      user.isReducible = true;
      user.leads = false;
      user.users = [];
    }
    lead.isReducible = lead.leads = true;
    lead.value = value;
    this.leads.add(lead);
    this.overlaps.add(lead);
    return withdrawn;
  }

  /** The composition at the next overlap of this size, if it is needed. */
  nextComposition(size: number): Vector<K> | undefined {
    this.system.words.budget.spend(1 + (size >> 1));
    const text = this.overlaps.take(size);
    if (text === undefined) return undefined;
    this.composed++;
    const composition = this.table.composition(this.monomials.spelt(text));
    return composition.monomials.length > 0 ? composition : undefined;
  }

  /** Whether all the compositions that are left vanish. It uses them up. */
  resolvesAll(): boolean {
    for (let { size } = this.overlaps; Number.isFinite(size); size = this.overlaps.size)
      if (this.nextComposition(size)) return false;
    return true;
  }
}
