import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { KeptWork, MOST_KEPT } from '../src/computations.ts';
import type { Envelope, Reply, Request } from '../src/protocol.ts';
import { BLANK, type State } from '../src/state.ts';

/** A worker that answers only when the test says so. */
class Silent {
  static all: Silent[] = [];
  readonly heard: string[] = [];
  last: Envelope<Request> | undefined;
  onmessage: ((event: { data: Envelope<Reply> }) => void) | undefined;
  constructor() {
    Silent.all.push(this);
  }
  postMessage(message: Envelope<Request>): void {
    this.heard.push(message.body.kind);
    this.last = message;
  }
  say(body: Reply): void {
    this.onmessage?.({ data: { id: this.last?.id ?? 0, body } });
  }
  terminate(): void {
    this.heard.push('ended');
  }
}

const heard = (): string[] => Silent.all.map((worker) => worker.heard.join());
const of = (formula: string): State => ({ ...BLANK, task: 'complete', formula });

beforeEach(() => {
  Silent.all = [];
  vi.stubGlobal('Worker', Silent);
  vi.useFakeTimers();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it('a completion outlasts any number of stops, and any wait', () => {
  const run = new KeptWork(() => {}).start(of('a'), undefined);
  run.stop();
  run.stop();
  vi.advanceTimersByTime(3_600_000);
  expect(heard()).toEqual(['run,interrupt']);
});

it('a completion runs on behind another question, and its button does not restart it', () => {
  const completions = new KeptWork(() => {});
  const run = completions.start(of('a'), 10);
  completions.follow({ ...of('a'), task: 'reduce', expression: 'x' });
  expect(completions.start(of('a'), 10)).toBe(run);
  expect(completions.start(of('a'), undefined)).toBe(run);
  expect(heard()).toEqual(['run,lift']);
});

it('another input stops a completion, and those that took longest are kept', () => {
  const completions = new KeptWork(() => {});
  for (let i = 0; i <= MOST_KEPT + 1; i++) {
    completions.follow(of(`a${i}`));
    completions.start(of(`a${i}`), undefined);
    vi.advanceTimersByTime(3000);
  }
  expect(heard()).toEqual([...Array(MOST_KEPT).fill('run,interrupt'), 'run,interrupt,ended', 'run']);
});

it('work with a checkpoint is stopped at once, and goes on from there', async () => {
  const work = new KeptWork(() => {});
  const state: State = { ...of('a'), task: 'classify' };
  const run = work.start(state, undefined);
  expect(work.of(of('a'))).toBeUndefined();
  Silent.all[0].say({ kind: 'progress', text: 'a case', checkpoint: { done: 3 } });
  run.stop();
  expect(heard()).toEqual(['run,ended', 'run']);
  expect(Silent.all[1].last?.body).toMatchObject({ from: { checkpoint: { done: 3 }, isStopped: true } });
  Silent.all[1].say({ kind: 'answer', value: { task: 'blocks' } });
  await run.done;
  expect(work.start(state, 10)).toBe(run);
  work.start(state, undefined);
  expect(Silent.all[2].last?.body).toEqual({ kind: 'run', state, from: { checkpoint: { done: 3 } } });
});
