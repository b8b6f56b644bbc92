import type { Automaton } from './automaton.ts';
import type { Ambiguity } from './overlaps.ts';
import type { Workspace } from './workspace.ts';

/** The multiple `factor` times a given relation, which has the leading word `relation`. */
interface Signature {
  readonly factor: readonly number[];
  readonly relation: readonly number[];
}

/**
 * Guesses which compositions give new rules, by the criteria of Faugère's F5. Modulo the ideal times a letter, a rule is a
 * sum of left multiples of the given relations, and the greatest of them is its signature. A composition is unlikely to be
 * needed if the factor in its signature is reducible, or if another has the same signature.
 *
 * Reduction pays no heed to signatures, so this proves nothing, and only decides what is tried first. For an order
 * that compares from the right, the sides are exchanged.
 */
export class Signatures {
  private readonly space: Workspace;
  private readonly byLead = new Map<number, Signature>();

  constructor(space: Workspace) {
    this.space = space;
  }

  /** Notes a new leading word, and the ambiguity that gave it. Without one it comes from a given relation. */
  add(lead: number, source?: Ambiguity): void {
    this.byLead.set(lead, source ? this.of(source) : { factor: [], relation: this.space.words.letters(lead) });
  }

  /** The compositions that are likely to be needed, ascending by signature, and the others as they were. */
  split<T extends { readonly ambiguity: Ambiguity }>(open: readonly T[], automaton: Automaton): [T[], T[]] {
    const { words, order, compare, pacer } = this.space;
    const likely = new Map<number, T>();
    const others: T[] = [];
    for (const each of open) {
      pacer.spend(each.ambiguity.length);
      const { factor, relation } = this.of(each.ambiguity);
      const word = automaton.occursIn(factor)
        ? undefined
        : words.of(order?.fromRight ? relation.concat(factor) : factor.concat(relation));
      if (word === undefined || likely.has(word)) others.push(each);
      else likely.set(word, each);
    }
    return [[...likely].sort(([u], [v]) => compare(u, v)).map(([, each]) => each), others];
  }

  private of({ first, second, length }: Ambiguity): Signature {
    const fromRight = this.space.order?.fromRight;
    const rule = fromRight ? first : second;
    const { factor = [], relation = rule.letters } = this.byLead.get(rule.lead) ?? {};
    const added = length - rule.letters.length;
    return {
      factor: fromRight ? factor.concat(second.letters.slice(-added)) : first.letters.slice(0, added).concat(factor),
      relation,
    };
  }
}
