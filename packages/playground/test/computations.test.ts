import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Completions, MOST_KEPT } from '../src/computations.ts';
import { BLANK, type State } from '../src/state.ts';

/** A worker that never answers. */
class Silent {
  static all: Silent[] = [];
  readonly heard: string[] = [];
  constructor() {
    Silent.all.push(this);
  }
  postMessage({ body }: { body: { kind: string } }): void {
    this.heard.push(body.kind);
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
  const run = new Completions(() => {}).start(of('a'), undefined);
  run.stop();
  run.stop();
  vi.advanceTimersByTime(3_600_000);
  expect(heard()).toEqual(['run,interrupt']);
});

it('a completion runs on behind another question, and its button does not restart it', () => {
  const completions = new Completions(() => {});
  const run = completions.start(of('a'), 10);
  completions.follow({ ...of('a'), task: 'reduce', expression: 'x' });
  expect(completions.start(of('a'), 10)).toBe(run);
  expect(completions.start(of('a'), undefined)).toBe(run);
  expect(heard()).toEqual(['run,lift']);
});

it('another input stops a completion, and those that took longest are kept', () => {
  const completions = new Completions(() => {});
  for (let i = 0; i <= MOST_KEPT + 1; i++) {
    completions.follow(of(`a${i}`));
    completions.start(of(`a${i}`), undefined);
    vi.advanceTimersByTime(3000);
  }
  expect(heard()).toEqual([...Array(MOST_KEPT).fill('run,interrupt'), 'run,interrupt,ended', 'run']);
});
