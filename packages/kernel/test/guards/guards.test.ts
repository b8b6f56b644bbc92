import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import * as kernel from '../../src/index.ts';
import type { Forgery } from './forge.ts';
import { sourcesIn, switched, unneeded } from './switches.ts';

type Kernel = typeof kernel;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const files = await Promise.all(
  readdirSync(here('forgeries')).map(async (name) => {
    const module: { default: Forgery[] } = await import(here(`forgeries/${name}`));
    return { name, forgeries: module.default };
  }),
);

/** Enough for every forgery. Without its guard, one may ask for work without end. */
const WORK = 500_000;

function verdictOf({ verify, Malformed }: Kernel, [, certificate, oracle]: Forgery): string {
  let left = WORK;
  const spend = (work: number): void => {
    left -= work;
    if (left < 0) throw new RangeError('too much work');
  };
  try {
    const verification = verify(certificate, { spend, oracle: oracle && (() => oracle) });
    return verification.valid ? 'valid' : verification.reason;
  } catch (error) {
    if (error instanceof Malformed) return error.message;
    throw error;
  }
}

describe.each(files)('a forgery in $name is rejected', ({ forgeries }) => {
  test.each(forgeries.map((forgery) => [forgery[0], forgery] as const))('%#: %s', (reason, forgery) => {
    expect(verdictOf(kernel, forgery)).toContain(reason);
  });
});

test('each guard has a forgery that only it stops', async () => {
  const program = await switched<Kernel>(sourcesIn(here('../../src')));
  const trials = files.flatMap(({ forgeries }) =>
    forgeries.map((forgery) => (copy: Kernel) => verdictOf(copy, forgery)),
  );
  expect(program.guards.length).toBeGreaterThan(100);
  expect(unneeded(program, trials), 'these guards need a forgery, or can be deleted').toEqual([]);
});

test('the check names a guard that never fires, and one that another guard stands in for', async () => {
  const index = [
    "import { at, fail, reject } from './part/rejection.ts';",
    'export const check = (n: number) => at(() => {',
    "  if (n === 0) reject('zero');",
    "  if (n <= 0) fail('not positive');",
    "  const m = n < 10 ? n : reject('large');",
    "  if (m > 20) reject('very large');",
    '});',
  ];
  const rejection = [
    'export function reject(cause: string): never { throw new Error(cause); }',
    "export const fail = (cause: string): never => reject('here: ' + cause);",
    'export function at(f: () => void) { try { f(); } catch (error) { reject(String(error)); } }',
  ];
  const program = await switched<{ check: (n: number) => void }>(
    new Map([
      ['index.ts', index.join('\n')],
      ['part/rejection.ts', rejection.join('\n')],
      ['part/unused.ts', "reject('never');"],
    ]),
  );
  const named = (...inputs: number[]): string[] =>
    unneeded(
      program,
      inputs.map(
        (n) =>
          ({ check }) =>
            check(n),
      ),
    ).map((guard) => guard.replace(/:\d+$/, ''));
  expect(named(1, 0, 30)).toEqual(['index.ts:3', 'index.ts:4', 'index.ts:5', 'index.ts:6', 'part/unused.ts:1']);
  expect(named(-1, 0, 15, 30)).toEqual(['index.ts:3', 'index.ts:6', 'part/unused.ts:1']);
});
