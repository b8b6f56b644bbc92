import type { Step } from '../rewriting/trace.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Derivation } from './consequence.ts';

/** coefficient · left · of · right */
export interface Summand<K> {
  readonly coefficient: K;
  readonly left: Word;
  readonly of: Reason<K>;
  readonly right: Word;
}

/** An element of the ideal, as a sum of multiples of older ones. */
export interface Reason<K> {
  readonly age: number;
  readonly parts: readonly Summand<K>[];
}

/** The element lead - tail, which steps may cite. One that was given has no parts. */
export interface Lemma<K> extends Reason<K> {
  readonly lead: Word;
  readonly tail: Polynomial<K>;
}

const isLemma = <K>(reason: Reason<K>): reason is Lemma<K> => 'lead' in reason;

/** Builds the graph of the reasons in an algebra without operators, and spells out what is needed of it. */
export class Reasons<K> {
  private readonly system: System<K>;
  private readonly rules = new Map<Reason<K>, Schema<K>>();
  private count = 0;

  constructor(system: System<K>) {
    this.system = system;
  }

  given(rule: Schema<K>): Lemma<K> {
    const lemma = { ...this.sum([]), lead: rule.lhs, tail: rule.rhs };
    this.rules.set(lemma, rule);
    return lemma;
  }

  sum(parts: readonly Summand<K>[]): Reason<K> {
    return { age: this.count++, parts };
  }

  lemma(lead: Word, tail: Polynomial<K>, parts: readonly Summand<K>[]): Lemma<K> {
    const [{ of }] = parts;
    return parts.length === 1 && isLemma(of) && of.lead === lead ? of : { ...this.sum(parts), lead, tail };
  }

  part(of: Reason<K>, left = EMPTY, right = EMPTY): Summand<K> {
    return { coefficient: this.system.algebra.ring.one, left, of, right };
  }

  scaled(factor: K, parts: readonly Summand<K>[]): Summand<K>[] {
    return parts.map((part) => ({ ...part, coefficient: this.system.algebra.ring.mul(factor, part.coefficient) }));
  }

  /** The steps of a sum, and the derivations of the `results` and of all that either needs, the oldest first. */
  spelledOut(
    sum: readonly Summand<K>[],
    results: ReadonlyMap<Lemma<K>, Schema<K>>,
  ): { steps: Step<K>[]; derivations: Derivation<K>[] } {
    const { rules } = this;
    const { words, setting } = this.system;
    const top = this.flattened(sum);
    const needed = new Map<Lemma<K>, (Summand<K> & { of: Lemma<K> })[]>();
    const open = new Set([...results.keys(), ...top.map(({ of }) => of)]);
    for (const lemma of open) {
      if (rules.has(lemma)) continue;
      const parts = this.flattened(lemma.parts);
      needed.set(lemma, parts);
      for (const { of } of parts) open.add(of);
    }
    const stepOf = ({ coefficient, left, of, right }: Summand<K>): Step<K> => {
      const rule = rules.get(of);
      if (rule === undefined) throw new Error('a lemma is used before it is derived');
      const head = words.concat(left, rule.lhs);
      const placement = {
        word: words.concat(head, right),
        path: [],
        start: words.breadth(left),
        end: words.breadth(head),
      };
      return { coefficient, placement, rewrite: rule.instance(new Map(), rule.lhs) };
    };
    const restated = [...results].filter(([lemma]) => rules.has(lemma));
    const generation = lineage(setting.theory).length - 1;
    let named = 0;
    const derivations = [...needed]
      .sort(([a], [b]) => a.age - b.age)
      .map(([lemma, parts]): Derivation<K> => {
        const rule =
          results.get(lemma) ?? new Schema({ name: `l${++named}`, emptied: [], generation }, lemma.lead, lemma.tail);
        rules.set(lemma, rule);
        return { rule, steps: parts.map(stepOf) };
      });
    return {
      steps: top.map(stepOf),
      derivations: [...restated.map(([lemma, rule]) => ({ rule, steps: [stepOf(this.part(lemma))] })), ...derivations],
    };
  }

  /** The same sum in lemmas alone. The youngest reason goes first, so that all its uses have met, and many have cancelled. */
  private flattened(sum: readonly Summand<K>[]): (Summand<K> & { of: Lemma<K> })[] {
    const { words, algebra } = this.system;
    const { ring } = algebra;
    const reached = new Set(sum.map(({ of }) => of));
    for (const reason of reached) {
      words.budget.spend(1 + reason.parts.length);
      if (!isLemma(reason)) for (const { of } of reason.parts) reached.add(of);
    }
    const uses = new Map<Reason<K>, Map<string, Summand<K>>>();
    const add = (part: Summand<K>): void => {
      const like = uses.get(part.of) ?? new Map<string, Summand<K>>();
      const key = `${part.left} ${part.right}`;
      const known = like.get(key);
      words.budget.spend(4);
      like.set(key, known ? { ...part, coefficient: ring.add(known.coefficient, part.coefficient) } : part);
      uses.set(part.of, like);
    };
    for (const part of sum) add(part);
    const flat: (Summand<K> & { of: Lemma<K> })[] = [];
    for (const reason of [...reached].sort((a, b) => b.age - a.age)) {
      for (const use of uses.get(reason)?.values() ?? []) {
        if (ring.isZero(use.coefficient)) continue;
        if (isLemma(reason)) words.budget.requireTerms(flat.push({ ...use, of: reason }));
        else
          for (const { coefficient, left, of, right } of reason.parts)
            add({
              coefficient: ring.mul(use.coefficient, coefficient),
              left: words.concat(use.left, left),
              of,
              right: words.concat(right, use.right),
            });
      }
      uses.delete(reason);
    }
    return flat;
  }
}
