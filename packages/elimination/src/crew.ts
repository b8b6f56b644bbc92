import type { Paced, Thread, Threads } from '@shirshov/scalars';
import type { Ambiguity } from './overlaps.ts';
import { BATCH, type Reducers } from './reducers.ts';
import type { Row } from './rows.ts';
import { type Briefing, CLAIMED, type Delivery, MERGED, remaindersOf, type Share } from './shares.ts';
import { Packer, Unpacker } from './wire.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Small shares even out the work, and large ones find more of their words known. */
const SHARES_FOR_EACH_THREAD = 6;
const LARGEST_SHARE = 8 * BATCH;
const LEAD_FOR_EACH_THREAD = 16;

interface Member {
  readonly thread: Thread;
  readonly packer: Packer;
  readonly unpacker: Unpacker;
  /** The rules that its replica has, with their places. */
  places: ReadonlyMap<Rule, number>;
}

/** The compositions of a round that are still to be reduced. They have one size, and those of one content are adjacent. */
export interface Workload {
  readonly rules: readonly Rule[];
  readonly open: readonly { readonly ambiguity: Ambiguity; readonly content: number }[];
  /** Whether no longer composition will follow. */
  readonly isLast: boolean;
  /** Whether the remainders that are merged are known to span the others. */
  readonly isEnough?: () => boolean;
}

/** Shares are multiples of `grain`, within one content. They shrink towards the end, so that the threads finish together. */
function sharesOf(open: Workload['open'], threads: number, grain: number): Share[] {
  const shares: { content: number; ambiguities: Ambiguity[] }[] = [];
  let most = 0;
  for (const [i, { ambiguity, content }] of open.entries()) {
    const last = shares.at(-1);
    if (last?.content === content && last.ambiguities.length < most) last.ambiguities.push(ambiguity);
    else {
      shares.push({ content, ambiguities: [ambiguity] });
      const grains = Math.floor((open.length - i) / (grain * SHARES_FOR_EACH_THREAD * threads));
      most = Math.min(grain * Math.max(grains, 1), LARGEST_SHARE);
    }
  }
  return shares;
}

/**
 * Divides the compositions of a round among threads. Each claims the next share when it is free, and this one also
 * merges the remainders, in their order. It never waits: with nothing left to claim it reduces the share that is due, until
 * that is delivered. So a thread that is slow, or has failed, cannot hold up the completion or its limits.
 */
export class Crew {
  private readonly space: Workspace;
  private readonly reducer: Reducers;
  private readonly threads: Threads;
  private readonly members: Member[] = [];
  private round = 0;

  constructor(space: Workspace, reducer: Reducers, threads: Threads) {
    this.space = space;
    this.reducer = reducer;
    this.threads = threads;
  }

  *reduce(load: Workload, merge: (remainder: Row) => Paced<void>): Paced<void> {
    const { reducer } = this;
    const shares = sharesOf(load.open, this.count, reducer.grain);
    const { tally, lead, size } = this.brief(load, shares);
    const ready = new Map<number, Row[]>();
    let due = 0;
    const isReady = (share: number): boolean => {
      this.collect(ready, due);
      return ready.has(share);
    };
    try {
      for (let { content } = shares[0]; due < shares.length && !load.isEnough?.(); ) {
        if (isReady(due)) {
          for (const row of ready.get(due) ?? []) if (!load.isEnough?.()) yield* merge(row);
          ready.delete(due++);
          Atomics.store(tally, MERGED, due);
          Atomics.notify(tally, MERGED);
        } else {
          const claim = Atomics.load(tally, CLAIMED) < due + lead ? Atomics.add(tally, CLAIMED, 1) : shares.length;
          const share = claim < shares.length ? claim : due;
          if (content !== shares[share].content) reducer.endComponent(size, load.isLast);
          content = shares[share].content;
          const rows = yield* remaindersOf(reducer, shares[share], () => isReady(share));
          if (rows) ready.set(share, rows);
        }
        if (this.space.pacer.due) yield;
      }
    } finally {
      Atomics.store(tally, MERGED, shares.length);
      Atomics.notify(tally, MERGED);
    }
  }

  dismiss(): void {
    for (const { thread } of this.members.splice(0)) thread.stop();
  }

  private get count(): number {
    return Math.min(this.threads.count, this.space.pacer.budget.maxThreads);
  }

  private brief({ rules, open, isLast }: Workload, shares: readonly Share[]): Omit<Briefing, 'rules' | 'tails'> {
    const { members, threads } = this;
    const { words, generators, field, order, pacer } = this.space;
    while (members.length + 1 < Math.min(this.count, shares.length)) {
      const thread = threads.start();
      if (thread === undefined) break;
      members.push({ thread, packer: new Packer(words), unpacker: new Unpacker(words), places: new Map() });
    }
    const places = new Map(rules.map((rule, place) => [rule, place]));
    const placeOf = (rule: Rule): number => places.get(rule) ?? -1;
    const common = {
      round: ++this.round,
      generators,
      characteristic: field.characteristic,
      hints: { weights: order?.weights, fromRight: order?.fromRight },
      limits: { maxTerms: pacer.budget.maxTerms, maxBytes: pacer.budget.maxBytes },
      shares: shares.map(({ content, ambiguities }) => ({
        content,
        ambiguities: ambiguities.map(({ first, second }) => [placeOf(first), placeOf(second)] as const),
      })),
      size: open[0].ambiguity.length,
      isLast,
      outlook: this.reducer.outlook,
      tally: new Int32Array(new SharedArrayBuffer(8)),
      lead: LEAD_FOR_EACH_THREAD * (members.length + 1),
    };
    for (const member of members.slice(0, shares.length - 1)) {
      const known = member.places;
      const tails = member.packer.pack(rules.filter((rule) => !known.has(rule)).map(({ tail }) => tail));
      const briefing: Briefing = { ...common, rules: rules.map((rule) => known.get(rule) ?? rule.letters), tails };
      member.thread.send(briefing);
      member.places = places;
    }
    return common;
  }

  /** Takes in what was delivered. A share that comes too late is still unpacked, for the words that it spells. */
  private collect(ready: Map<number, Row[]>, due: number): void {
    for (const { thread, unpacker } of this.members)
      for (let message = thread.receive(); message !== undefined; message = thread.receive()) {
        const { round, share, remainders, work } = message as Delivery;
        const rows = unpacker.unpack(remainders);
        if (round !== this.round || share < due || ready.has(share)) continue;
        ready.set(share, rows);
        // The choice of a reducer rests on the work of whole rounds.
        this.space.pacer.spend(work);
      }
  }
}
