import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import runs from './released/0.1-fields.json' with { type: 'json' };
import { fieldsOf } from './released-support/fields.ts';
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

const located = (argument) => argument.replace(/^\.\//, () => join(import.meta.dirname, 'released/'));

it.each(runs)('$command has the JSON fields of release 0.1', async ({ command, fields }) => {
  const today = fieldsOf(await json(...command.split(' ').map(located)));
  // A field that was null may have gained a value.
  const isKept = (field) => today.some((other) => other === field || other.startsWith(field.replace(/: null$/, ': ')));
  expect(fields.filter((field) => !isKept(field))).toEqual([]);
});
