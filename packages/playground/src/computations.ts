import { Engine, problemIn } from './engine.ts';
import type { Problem, Progress, ResultView, Resumption } from './protocol.ts';
import { answersTo, problemKey, type State } from './state.ts';
import type { Task } from './tasks.ts';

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
  /** The latest one, if the task sends any. */
  checkpoint: unknown;
  private seconds: number | undefined;
  private readonly onChange: () => void;
  private readonly isResumed: boolean;
  private settle = (): void => {};
  private readonly startedAt = Date.now();
  private endedAt: number | undefined;

  constructor(engine: Engine, state: State, seconds: number | undefined, onChange: () => void, checkpoint?: unknown) {
    this.engine = engine;
    this.state = state;
    this.seconds = seconds;
    this.onChange = onChange;
    this.checkpoint = checkpoint;
    this.isResumed = checkpoint !== undefined;
    this.done = new Promise((resolve) => {
      this.settle = resolve;
    });
    this.run(checkpoint === undefined ? undefined : { checkpoint });
  }

  private async run(from: Resumption | undefined): Promise<void> {
    const onProgress = ({ text, checkpoint = this.checkpoint }: Progress): void => {
      this.progress = `Working on ${text}`;
      this.checkpoint = checkpoint;
      this.onChange();
    };
    this.outcome = await this.engine.run(this.state, this.seconds, onProgress, from).catch(problemIn);
    this.endedAt = Date.now();
    this.onChange();
    this.settle();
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
    return (
      !hasFailed && (this.stoppedAt !== undefined || this.isResumed || this.milliseconds > MILLISECONDS_WORTH_KEEPING)
    );
  }

  /** Work with a checkpoint is ended at once, and a new worker shows that. Other work hands over what it has, however long that takes. */
  stop(): void {
    if (!this.isWorking || this.stoppedAt !== undefined) return;
    this.stoppedAt = Date.now();
    if (this.checkpoint === undefined) this.engine.interrupt();
    else this.run({ checkpoint: this.checkpoint, isStopped: true });
  }

  liftTimeLimit(): void {
    if (!this.ranOutOfTime) this.seconds = undefined;
    this.engine.liftTimeLimit();
  }
}

const keyOf = (task: Task, state: State): string =>
  JSON.stringify([problemKey(state), answersTo(task, state)], (_, value) =>
    typeof value === 'string' ? value.trim() : value,
  );

/** Whether the state still holds the input of the computation, whichever tab it shows. */
const isAbout = ({ state: own }: Computation, state: State): boolean => keyOf(own.task, own) === keyOf(own.task, state);

/** The computations of this visit whose tasks keep what they find. Each has a worker of its own, so no other task or input can end it. */
export class KeptWork {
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
    return this.computations.find(
      (computation) => computation.state.task === state.task && isAbout(computation, state),
    );
  }

  /**
   * Work that starts by itself, with `seconds`, never repeats a computation. Nor does any repeat one that is under way, or
   * what lies before a checkpoint.
   */
  start(state: State, seconds: number | undefined): Computation {
    const earlier = this.of(state);
    if (earlier?.isWorking && seconds === undefined) earlier.liftTimeLimit();
    if (earlier?.isWorking || (earlier?.isWorthKeeping && seconds !== undefined)) return earlier;
    if (earlier?.checkpoint !== undefined) this.discard(earlier);
    const dearest = this.kept.toSorted((a, b) => b.milliseconds - a.milliseconds).slice(0, MOST_KEPT);
    for (const computation of this.computations) if (!dearest.includes(computation)) this.discard(computation);
    this.computations.unshift(new Computation(new Engine(), state, seconds, this.onChange, earlier?.checkpoint));
    return this.computations[0];
  }

  /** Stops those that are about another input. */
  follow(state: State): void {
    for (const computation of this.computations)
      if (isAbout(computation, state)) continue;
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
