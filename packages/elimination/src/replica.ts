import { Budget, type Coefficients, finished, Pacer, primeField, rationals } from '@shirshov/scalars';
import type { PlainOrder } from './presentation.ts';
import { FIRST_TRIAL_BYTES, Reducers } from './reducers.ts';
import { type Briefing, CLAIMED, type Delivery, MERGED, remaindersOf } from './shares.ts';
import { Packer, Unpacker } from './wire.ts';
import { type Rule, Workspace } from './workspace.ts';

/** A copy of the rules of a completion, in another thread, which reduces the shares that it can claim. */
class Replica {
  private readonly space: Workspace;
  private readonly reducer: Reducers;
  private readonly packer: Packer;
  private readonly unpacker: Unpacker;
  private rules: readonly Rule[] = [];

  constructor({ generators, characteristic, hints }: Briefing, budget: Budget) {
    // Reduction compares no words, so the order matters only for its hints.
    const order: PlainOrder = { ...hints, on: (words) => (u, v) => words.compare(u, v) };
    const field = characteristic === 0n ? rationals : primeField(characteristic);
    this.space = new Workspace(generators, field as Coefficients<unknown>, new Pacer(budget), order);
    this.reducer = new Reducers(this.space, FIRST_TRIAL_BYTES);
    this.packer = new Packer(this.space.words);
    this.unpacker = new Unpacker(this.space.words);
  }

  *work(briefing: Briefing): Generator<Delivery> {
    const { round, shares, size, isLast, tally, lead, limits } = briefing;
    const { reducer } = this;
    const { pacer } = this.space;
    pacer.budget.impose(limits);
    const rules = this.update(briefing);
    reducer.adopt(briefing.outlook);
    for (let content: number | undefined; ; ) {
      const merged = Atomics.load(tally, MERGED);
      if (merged >= shares.length) break;
      if (Atomics.load(tally, CLAIMED) >= merged + lead) {
        Atomics.wait(tally, MERGED, merged);
        continue;
      }
      const share = Atomics.add(tally, CLAIMED, 1);
      if (share >= shares.length) break;
      if (content !== undefined && content !== shares[share].content) reducer.endComponent(size, isLast);
      content = shares[share].content;
      const ambiguities = shares[share].ambiguities.map(([i, j]) => ({
        first: rules[i],
        second: rules[j],
        length: size,
      }));
      const before = pacer.budget.spent;
      const task = remaindersOf(reducer, { content, ambiguities }, () => Atomics.load(tally, MERGED) > share);
      const rows = finished(pacer.reporting(task, () => share));
      if (rows) yield { round, share, remainders: this.packer.pack(rows), work: pacer.budget.spent - before };
    }
  }

  private update(briefing: Briefing): readonly Rule[] {
    const tails = this.unpacker.unpack(briefing.tails).reverse();
    const old = this.rules;
    this.rules = briefing.rules.map((rule) => {
      if (typeof rule === 'number') return old[rule];
      const tail = tails.pop();
      if (tail === undefined) throw new Error('a rule came without its tail');
      return { lead: this.space.words.of(rule), letters: rule, tail };
    });
    // No rule makes a word longer, so a change bears only on words at least as long as its leading word.
    const shortestOnlyIn = (these: readonly Rule[], others: readonly Rule[]): number => {
      const leads = new Set(others.map(({ lead }) => lead));
      return these.find(({ lead }) => !leads.has(lead))?.letters.length ?? Number.POSITIVE_INFINITY;
    };
    const lost = shortestOnlyIn(old, this.rules);
    this.reducer.update(this.rules, Math.min(lost, shortestOnlyIn(this.rules, old)), lost);
    return this.rules;
  }
}

/**
 * What a thread does with the messages of one completion: it answers each with any number of its own. After an
 * exception it must be given no more, and the completion then does without it.
 */
export function replicaOnThread(budget = new Budget()): (message: unknown) => Iterable<unknown> {
  let replica: Replica | undefined;
  return (message) => {
    replica ??= new Replica(message as Briefing, budget);
    return replica.work(message as Briefing);
  };
}
