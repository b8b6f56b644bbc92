import type {
  Envelope,
  Opened,
  Outline,
  Problem,
  Progress,
  Remote,
  RemoteFunction,
  Reply,
  Request,
  ResultView,
  Resumption,
  SavedTheory,
} from './protocol.ts';
import type { State } from './state.ts';

export class Unanswered extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

export const problemIn = (error: unknown): Problem =>
  error instanceof Unanswered ? error.problem : { kind: 'fault', message: String(error) };

/** The page's end of one worker, which holds one result at a time. */
export class Engine {
  private worker: Worker | undefined;
  private lastId = 0;
  private readonly waiting = new Map<number, (reply: Reply) => void>();

  outline(state: State): Promise<Outline> {
    this.abandon();
    return this.ask({ kind: 'outline', state });
  }

  run(
    state: State,
    seconds: number | undefined,
    onProgress: (progress: Progress) => void,
    from?: Resumption,
  ): Promise<ResultView> {
    this.abandon();
    return this.ask({ kind: 'run', state, seconds, from }, onProgress);
  }

  open(file: File): Promise<Opened> {
    return this.ask({ kind: 'open', file });
  }

  save(state: State): Promise<SavedTheory> {
    return this.ask({ kind: 'save', state });
  }

  /** The certificate of the state's completion. */
  certify(state: State, onProgress: (progress: Progress) => void): Promise<string> {
    return this.ask({ kind: 'certify', state }, onProgress);
  }

  items<A>({ id }: Remote<A>, start: number, end: number): Promise<A[]> {
    return this.ask({ kind: 'items', list: id, start, end });
  }

  async item<A>(list: Remote<A>, index = 0): Promise<A> {
    const [item] = await this.items(list, index, index + 1);
    return item;
  }

  call<A, B>({ id }: RemoteFunction<A, B>, argument: A): Promise<B> {
    return this.ask({ kind: 'call', id, argument });
  }

  /** Asks a task that works in turns to end with what it has. Other work never looks up from its computation. */
  interrupt(): void {
    this.worker?.postMessage({ id: 0, body: { kind: 'interrupt' } } satisfies Envelope<Request>);
  }

  /** Like an interruption, it reaches only a task that works in turns. */
  liftTimeLimit(): void {
    this.worker?.postMessage({ id: 0, body: { kind: 'lift' } } satisfies Envelope<Request>);
  }

  /** Ends any work in hand. Its promises never settle, so that nothing can be shown of it later. */
  abandon(): void {
    if (this.waiting.size > 0) this.release();
  }

  /** Ends the worker, which frees its memory at once. The next request starts another. */
  release(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.waiting.clear();
  }

  private ask<A>(body: Request, onProgress?: (progress: Progress) => void): Promise<A> {
    const id = ++this.lastId;
    this.worker ??= this.start();
    this.worker.postMessage({ id, body } satisfies Envelope<Request>);
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        if (reply.kind === 'progress') return onProgress?.(reply);
        this.waiting.delete(id);
        if (reply.kind === 'answer') resolve(reply.value as A);
        else reject(new Unanswered(reply.problem));
      });
    });
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Envelope<Reply>>): void => this.waiting.get(data.id)?.(data.body);
    worker.onerror = (): void => {
      if (worker !== this.worker) return;
      const problem: Problem = { kind: 'fault', message: 'the engine could not be loaded, or it crashed' };
      for (const listener of this.waiting.values()) listener({ kind: 'problem', problem });
      worker.terminate();
      this.worker = undefined;
    };
    return worker;
  }
}
