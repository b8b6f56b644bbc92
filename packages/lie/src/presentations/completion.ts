import {
  asLimit,
  type Completion,
  type CompletionGoal,
  type CompletionProgress,
  completionFrom,
  type Method,
  ofKind,
  type Paced,
  Pacer,
  type System,
} from '@shirshov/rewriting-core';
import type { Monomial, Vector } from './monomials.ts';
import { knownBases, Rules, whyNoPresentation } from './rules.ts';

/** The steps for finding out whether the compositions beyond the bound happen to resolve too. */
const BEYOND_THE_BOUND = 300_000;

/** The relation lead = value, which is not among the rules. */
interface Waiting<K> {
  readonly lead: Monomial<K>;
  readonly value: Vector<K>;
}

const whyNot = <K>(system: System<K>): string | undefined =>
  whyNoPresentation(system) ?? (system.algebra.ring.name === 'ZZ' ? 'the coefficients are no field' : undefined);

/** Shirshov's completion, shortest words first. At every moment the rules and what waits generate the ideal. */
class Completer<K> {
  private readonly input: System<K>;
  private readonly maxSize: number;
  private readonly pacer: Pacer;
  private readonly rules: Rules<K>;
  /** Longest first. */
  private readonly waiting: Waiting<K>[];
  private target: Vector<K> | undefined;
  private size = 0;

  constructor(input: System<K>, { maxSize = Number.POSITIVE_INFINITY, target }: CompletionGoal<K>) {
    this.input = input;
    this.maxSize = maxSize;
    this.pacer = new Pacer(input.words.budget);
    this.rules = new Rules(input, target && [target]);
    this.target = target && this.rules.vectorOf(target);
    this.waiting = ofKind(input.rules, 'pattern')
      .map(({ lhs, rhs }) => ({ lead: this.rules.monomials.of(lhs), value: this.rules.vectorOf(rhs) }))
      .sort((a, b) => a.lead.text.length - b.lead.text.length)
      .reverse();
  }

  *run(): Generator<CompletionProgress, Completion<K>> {
    try {
      const progress = (): CompletionProgress => ({ size: this.size, relations: this.rules.leads.size });
      return this.result(yield* this.pacer.reporting(this.passes(), progress));
    } catch (error) {
      return this.result('undecided', asLimit(error).message);
    }
  }

  private *passes(): Paced<Completion['status']> {
    const { rules, waiting, maxSize } = this;
    for (; ; yield* this.pacer.pause()) {
      const { size } = rules.overlaps;
      const next = waiting.at(-1);
      if (next && (next.lead.text.length <= size || size > maxSize)) {
        const { lead, value } = next;
        // What the table remembers of a withdrawn leading word is this very relation.
        const left = lead.isReducible && !lead.leads ? rules.table.fromParts(lead) : rules.table.valueOf(lead);
        this.take(rules.table.difference(left, rules.table.normalForm(value)), next);
      } else if (size <= maxSize && Number.isFinite(size)) {
        if (size !== this.size && this.vanishes()) return 'undecided';
        this.size = size;
        const composition = rules.nextComposition(size);
        if (composition) this.take(composition);
      } else break;
    }
    this.vanishes();
    for (const lead of rules.leads) {
      rules.table.valueOf(lead);
      yield* this.pacer.pause();
    }
    try {
      const { budget } = this.input.words;
      return budget.within({ maxSteps: BEYOND_THE_BOUND }, () => rules.resolvesAll()) ? 'complete' : 'bounded';
    } catch (error) {
      asLimit(error);
      return 'bounded';
    }
  }

  /** Reduces the target further. */
  private vanishes(): boolean {
    this.target &&= this.rules.table.normalForm(this.target);
    return this.target?.monomials.length === 0;
  }

  /** Makes a rule of a normal form. No limit can strike between the end of `source` and that. */
  private take(f: Vector<K>, source?: Waiting<K>): void {
    const { rules, waiting } = this;
    const rule = f.monomials.length > 0 ? rules.solved(f) : undefined;
    if (source) waiting.pop();
    const withdrawn = rule ? rules.add(rule.lead, rule.value) : [];
    for (const lead of withdrawn) waiting.push({ lead, value: lead.value as Vector<K> });
    if (withdrawn.length > 0) waiting.sort((a, b) => b.lead.text.length - a.lead.text.length);
  }

  private result(status: Completion['status'], reason?: string): Completion<K> {
    const { input, rules, target } = this;
    const { algebra, compare } = input;
    const completion = input.words.budget.unlimited(() =>
      completionFrom(input, {
        status,
        reason,
        bound: status === 'bounded' ? { size: this.maxSize } : undefined,
        rules: [...rules.leads]
          .map((lead) => ({ lhs: rules.monomials.wordOf(lead), rhs: rules.polynomialOf(lead.value as Vector<K>) }))
          .sort((a, b) => compare(a.lhs, b.lhs)),
        pending: this.waiting
          .toReversed()
          .map(({ lead, value }) =>
            algebra.sub(algebra.monomial(rules.monomials.wordOf(lead)), rules.polynomialOf(value)),
          ),
        divisors: rules.divisors,
        remainder: target && rules.polynomialOf(target),
      }),
    );
    if (status === 'complete') knownBases.add(completion.system.rules);
    return completion;
  }
}

export const completionByTable: Method<'complete'> = {
  name: 'table of Lie products',
  answers: 'complete',
  whyNot: (system, { trace, guess }) =>
    whyNot(system) ?? (trace ? 'the table keeps no steps' : guess ? 'it guesses no rules with exponents' : undefined),
  run: (system, goal) => system.words.budget.unlimited(() => new Completer(system, goal)).run(),
};
