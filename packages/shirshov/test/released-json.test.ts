import { expect, it, vi } from 'vitest';
import { fieldsOf } from './released-support/fields.ts';
import { argumentsOf, pin, RELEASES } from './released-support/pins.ts';
import { json } from './support/command.ts';

// The verb `playground` answers without a page or a port.
vi.mock('../src/page-server.ts', async (original) => ({
  ...(await original()),
  servePage: async () => ({ address: () => ({ port: 8462 }) }),
}));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, existsSync: (path) => String(path).endsWith('index.html') || fs.existsSync(path) };
});

// Where a later release repeats a command, it lists only the fields that it added.
const runs = RELEASES.flatMap((release) => pin(`${release}-fields.json`).map((run) => ({ ...run, release })));

it.each(runs)('$command has the JSON fields of release $release', async ({ command, fields }) => {
  const today = fieldsOf(await json(...argumentsOf(command)));
  // A field that was null may have gained a value.
  const isKept = (field) => today.some((other) => other === field || other.startsWith(field.replace(/: null$/, ': ')));
  expect(fields.filter((field) => !isKept(field))).toEqual([]);
});
