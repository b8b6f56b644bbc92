import type { Paced, Pacer } from '@shirshov/scalars';
import { invert } from '@shirshov/scalars';
import type { Step } from '../../rewriting/trace.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { wholeWord } from '../../terms/placements.ts';
import { leadingTerm, type Polynomial } from '../../terms/polynomial.ts';
import type { Word } from '../../terms/word-table.ts';
import { scaledSteps } from '../consequence.ts';
import { RowSpace } from './row-space.ts';

/** An element of the ideal, and the steps whose sum it is. Most rows add nothing, so the steps wait until asked. */
export interface Member<K> {
  readonly polynomial: Polynomial<K>;
  readonly steps: () => readonly Step<K>[];
}

/** Makes the rule lhs -> rhs, whose relation is the sum of the steps. */
export type RuleMaker<K> = (lhs: Word, rhs: Polynomial<K>, steps?: Member<K>['steps']) => Schema<K>;

/** The span of some members of the ideal, in echelon form. */
export interface Span<K> {
  insert(member: Member<K>): Paced<void>;
  leads(): Word[];
  /** One for each leading word. No right side holds a leading word. */
  rules(): Paced<Schema<K>[]>;
}

/** For a field without free parameters, and without steps. The columns are all the words that a member may have. */
export function plainSpan<K>(system: System<K>, columns: readonly Word[], make: RuleMaker<K>, pacer: Pacer): Span<K> {
  const { algebra } = system;
  const ascending = columns.toSorted(system.compare);
  const places = new Map(ascending.map((word, place) => [word, place]));
  const placeOf = (word: Word): number => {
    const place = places.get(word);
    if (place === undefined) throw new Error('a row has a word that is no column');
    return place;
  };
  const wordAt = (place: number): Word => ascending[place];
  const space = new RowSpace(algebra.ring, columns.length, pacer);
  return {
    *insert({ polynomial }) {
      yield* space.insert({ columns: polynomial.words.map(placeOf), values: polynomial.coefficients });
    },
    leads: () => space.pivots().map(wordAt),
    *rules() {
      return [...(yield* space.solved())].map(([lead, tail]) =>
        make(wordAt(lead), algebra.fromTerms(tail.columns.map(wordAt), tail.values)),
      );
    },
  };
}

/** For any scalars. Each row is a rule, so the steps of a later row can cite it. */
export function generalSpan<K>(system: System<K>, make: RuleMaker<K>, pacer: Pacer): Span<K> {
  const { algebra, words, setting, compare } = system;
  const { ring } = algebra;
  const pivots = new Map<Word, Schema<K>>();
  /** The rank when a pivot's right side was last seen to hold no leading word. */
  const cleanAt = new Map<Word, number>();
  const stepOf = (rule: Schema<K>, coefficient: K): Step<K> => ({
    rewrite: rule.instance(new Map()),
    placement: wholeWord(words, rule.lhs),
    coefficient,
  });
  /** The result of one rewrite at each leading word, and the steps whose sum was taken away. */
  const rewritten = (f: Polynomial<K>): [Polynomial<K>, () => Step<K>[]] => {
    const used = f.words.map((word) => pivots.get(word));
    if (!used.some(Boolean)) return [f, () => []];
    const result = algebra.gather((add) => {
      for (const [i, rule] of used.entries())
        if (rule === undefined) add(f.words[i], f.coefficients[i]);
        else
          for (let j = 0; j < rule.rhs.length; j++)
            add(rule.rhs.words[j], ring.mul(f.coefficients[i], rule.rhs.coefficients[j]));
    });
    return [result, () => used.flatMap((rule, i) => (rule ? [stepOf(rule, f.coefficients[i])] : []))];
  };
  const isStale = (word: Word): boolean => (cleanAt.get(word) ?? pivots.size) < pivots.size;
  function* clean(wanted: readonly Word[]): Paced<void> {
    for (const stack = wanted.filter(isStale); stack.length > 0; yield* pacer.pause()) {
      const lead = stack[stack.length - 1];
      const rule = isStale(lead) ? pivots.get(lead) : undefined;
      words.budget.spend(1 + (rule?.rhs.length ?? 0));
      const first = rule?.rhs.words.filter(isStale) ?? [];
      for (const word of first) stack.push(word);
      if (first.length > 0) continue;
      stack.pop();
      if (rule === undefined) continue;
      const [rhs, taken] = rewritten(rule.rhs);
      const steps = (): Step<K>[] => [stepOf(rule, ring.one), ...taken()];
      if (rhs !== rule.rhs) pivots.set(lead, make(lead, rhs, steps));
      cleanAt.set(lead, pivots.size);
    }
  }
  return {
    *insert(member) {
      yield* clean(member.polynomial.words);
      const [f, taken] = rewritten(member.polynomial);
      const lead = leadingTerm(f, compare);
      if (lead === undefined) return;
      const steps = (): Step<K>[] => {
        const factor = invert(ring, lead.coefficient);
        return [...scaledSteps(system, factor, member.steps()), ...scaledSteps(system, ring.neg(factor), taken())];
      };
      pivots.set(lead.word, make(lead.word, setting.solve(f, lead.word), steps));
      cleanAt.set(lead.word, pivots.size);
    },
    leads: () => [...pivots.keys()],
    *rules() {
      yield* clean([...pivots.keys()]);
      return [...pivots.values()].sort((a, b) => compare(a.lhs, b.lhs));
    },
  };
}
