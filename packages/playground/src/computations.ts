import { Engine, problemIn } from './engine.ts';
import type { Problem, ResultView } from './protocol.ts';
import { problemKey, type State } from './state.ts';

/** Work that takes less is simply done again. */
const MILLISECONDS_WORTH_KEEPING = 2000;
/** Each holds a worker and its memory. */
export const MOST_KEPT = 4;

/** One task on one input, from its start to its result. */
export class Computation {
  readonly state: State;
  readonly engine: Engine;
  /** Settles with the outcome, and never if the work is abandoned. */
  readonly done: Promise<void>;
  outcome: ResultView | Problem | undefined;
  progress = 'Working…';
  /** When it was asked to stop. */
  stoppedAt: number | undefined;
  private seconds: number | undefined;
  private readonly startedAt = Date.now();
  private endedAt: number | undefined;

  constructor(engine: Engine, state: State, seconds: number | undefined, onChange: () => void) {
    this.engine = engine;
    this.state = state;
    this.seconds = seconds;
    this.done = engine
      .run(state, seconds, (text) => {
        this.progress = `Working on ${text}`;
        onChange();
      })
      .catch(problemIn)
      .then((outcome) => {
        this.outcome = outcome;
        this.endedAt = Date.now();
        onChange();
      });
  }

  get milliseconds(): number {
    return (this.endedAt ?? Date.now()) - this.startedAt;
  }

  get isWorking(): boolean {
    return this.outcome === undefined;
  }

  get ranOutOfTime(): boolean {
    return this.seconds !== undefined && this.milliseconds > 1000 * this.seconds;
  }

  get isWorthKeeping(): boolean {
    const hasFailed = this.outcome !== undefined && 'kind' in this.outcome;
    return !hasFailed && (this.stoppedAt !== undefined || this.milliseconds > MILLISECONDS_WORTH_KEEPING);
  }

  /** A completion then ends with what it has, however long it takes to hand that over. */
  stop(): void {
    if (!this.isWorking || this.stoppedAt !== undefined) return;
    this.stoppedAt = Date.now();
    this.engine.interrupt();
  }

  liftTimeLimit(): void {
    if (!this.ranOutOfTime) this.seconds = undefined;
    this.engine.liftTimeLimit();
  }
}

const keyOf = (state: State): string => JSON.stringify([problemKey(state), state.completeSize.trim(), state.guess]);

/** The completions of this visit. Each has a worker of its own, so no other task or input can end it. */
export class Completions {
  /** The latest is first. */
  private computations: Computation[] = [];
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  get kept(): Computation[] {
    return this.computations.filter((computation) => computation.isWorthKeeping);
  }

  of(state: State): Computation | undefined {
    return this.computations.find((computation) => keyOf(computation.state) === keyOf(state));
  }

  /**
   * Work that starts by itself, with `seconds`, never repeats a completion. Nor does any repeat one that is under way.
   */
  start(state: State, seconds: number | undefined): Computation {
    const earlier = this.of(state);
    if (earlier?.isWorking && seconds === undefined) earlier.liftTimeLimit();
    if (earlier?.isWorking || (earlier?.isWorthKeeping && seconds !== undefined)) return earlier;
    const dearest = this.kept.toSorted((a, b) => b.milliseconds - a.milliseconds).slice(0, MOST_KEPT);
    for (const computation of this.computations) if (!dearest.includes(computation)) this.discard(computation);
    this.computations.unshift(new Computation(new Engine(), state, seconds, this.onChange));
    return this.computations[0];
  }

  /** Stops those that are about another input. */
  follow(state: State): void {
    for (const computation of this.computations)
      if (keyOf(computation.state) === keyOf(state)) continue;
      else if (computation.isWorthKeeping) computation.stop();
      else this.discard(computation);
  }

  /** Makes it the one that `of` finds for its input. */
  prefer(computation: Computation): void {
    this.computations = [computation, ...this.computations.filter((other) => other !== computation)];
  }

  discard(computation: Computation): void {
    computation.engine.release();
    this.computations = this.computations.filter((other) => other !== computation);
  }
}
