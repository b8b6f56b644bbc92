import type { Thread, Threads } from '../../scalars/src/work/threads.ts';
import { replicaOnThread } from '../src/replica.ts';
import { type Briefing, CLAIMED, MERGED } from '../src/shares.ts';

type Turn = 'works' | 'delivers' | 'idles';

/** Replicas in this thread. Each time that one is asked for a message it takes the next turn of the schedule. */
export class MockThreads implements Threads {
  readonly count: number;
  started = 0;
  running = 0;
  delivered = 0;
  private readonly schedule: readonly Turn[];
  private turns = 0;

  constructor(count: number, schedule: readonly Turn[]) {
    this.count = count;
    this.schedule = schedule;
  }

  start(): Thread {
    const answersTo = replicaOnThread();
    const rounds: { briefing: Briefing; answers: Iterator<unknown> }[] = [];
    const outbox: unknown[] = [];
    const work = (): void => {
      for (; rounds.length > 0; rounds.shift()) {
        const { briefing, answers } = rounds[0];
        // The replica would wait for this very thread.
        if (briefing.tally[CLAIMED] >= briefing.tally[MERGED] + briefing.lead) return;
        const step = answers.next();
        if (step.done) continue;
        outbox.push(structuredClone(step.value));
        return;
      }
    };
    this.started++;
    this.running++;
    return {
      send: (message) => {
        const briefing = structuredClone(message) as Briefing;
        rounds.push({ briefing, answers: answersTo(briefing)[Symbol.iterator]() });
      },
      receive: () => {
        const turn = this.schedule[this.turns++ % this.schedule.length];
        if (turn === 'works') work();
        if (turn !== 'delivers' || outbox.length === 0) return undefined;
        this.delivered++;
        return outbox.shift();
      },
      stop: () => this.running--,
    };
  }
}
