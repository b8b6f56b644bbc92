import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Threads } from '@shirshov/rewriting-core/internal';
import { describe, expect, it, vi } from 'vitest';
import { Budget, compile, complete, completeInTurns, completionData, parseTheory } from '../src/index.ts';
import { workerThreads } from '../src/threads.ts';
import { scratch, shirshov } from './support/command.ts';

const file = scratch();

/** The Serre relations of the affine algebra A3, which have no finite basis. */
const SERRE = [
  'generators a, b, c, d',
  'order deglex',
  ...['ac', 'bd'].map(([x, y]) => `relation ${x}*${y} = ${y}*${x}`),
  ...['ab', 'ba', 'bc', 'cb', 'cd', 'dc', 'da', 'ad'].map(
    ([x, y]) => `relation ${x}*${x}*${y} + ${y}*${x}*${x} = 2*${x}*${y}*${x}`,
  ),
].join('\n');
const maxSize = 13;

/** Two threads, even on one core. With `waits`, the first stands still until the second has delivered. */
function watched(threads: Threads, waits: boolean) {
  const seen = { running: 0, delivered: 0 };
  const budget = new Budget();
  budget.threads = {
    count: 2,
    start() {
      const thread = threads.start();
      if (thread === undefined) throw new Error('no thread was started');
      seen.running++;
      return {
        send: thread.send,
        receive() {
          let message = thread.receive();
          for (let left = 5000; waits && seen.delivered === 0 && message === undefined && left > 0; left--) {
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
            message = thread.receive();
          }
          if (message !== undefined) seen.delivered++;
          return message;
        },
        stop() {
          seen.running--;
          thread.stop();
        },
      };
    },
  };
  return { seen, budget, system: compile(parseTheory(SERRE), { budget }) };
}

describe("Node's workers", () => {
  let alone: unknown;
  const expected = (): unknown => {
    const budget = new Budget();
    budget.impose({ threads: 1 });
    alone ??= completionData(complete(compile(parseTheory(SERRE), { budget }), { maxSize }));
    return alone;
  };

  it('give the basis of one thread', () => {
    const { seen, system } = watched(workerThreads(undefined), true);
    expect(completionData(complete(system, { maxSize }))).toEqual(expected());
    expect([seen.delivered > 0, seen.running]).toEqual([true, 0]);
  });

  it('may fail with a share in hand, which costs a note and nothing else', async () => {
    const failing = `import { workerData } from 'node:worker_threads';
      workerData.on('message', ({ tally }) => { Atomics.add(tally, 0, 1); throw new Error('out of order'); });`;
    const notes: string[] = [];
    const threads = workerThreads((text) => notes.push(text), pathToFileURL(file('failing.mjs', failing)));
    const { system } = watched(threads, false);
    expect(completionData(await completeInTurns(system, { maxSize }, () => setImmediate()))).toEqual(expected());
    await vi.waitFor(
      () => expect(notes).toEqual(['a thread failed, and the others do its work: out of order']),
      10_000,
    );
  });

  it('are stopped with the completion, which keeps what it has found', () => {
    const { seen, budget, system } = watched(workerThreads(undefined), true);
    budget.impose({ cancelled: () => seen.delivered > 0 });
    const { status, relations } = completionData(complete(system));
    expect([status, relations.length > 10, seen.running]).toEqual(['undecided', true, 0]);
  });
});

describe('--threads', () => {
  it('changes no answer or certificate, and must be positive', async () => {
    const [theory, proof] = [file('serre.theory', `field GF(32003)\n${SERRE}`), file('proof.json')];
    const run = async (threads: string) => [
      await shirshov('complete', theory, '--max-size', `${maxSize}`, '--certificate', proof, '--threads', threads),
      readFileSync(proof, 'utf8'),
    ];
    expect(await run('3')).toEqual(await run('1'));
    expect((await shirshov('check', 'rota-baxter', '--threads', '0')).exit).toBe(2);
  });
});
