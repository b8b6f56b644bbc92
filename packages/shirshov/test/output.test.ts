import { expect, it } from 'vitest';
import type { Answer, Job } from '../src/job.ts';
import { printerOf } from '../src/output.ts';

const entries = Array.from({ length: 700 }, (_, i) => `"${i}"`.padEnd(1000, 'x'));
const data = { status: 'a\nb', missing: undefined, entries, none: [], nested: [{ list: ['a'] }, 'b'], last: ['z'] };

async function printed(json: boolean): Promise<string[]> {
  const answer: Answer = {
    exit: 0,
    json: () => data,
    text: () => ['first', { entries, noun: ['entry', 'entries'] }, 'last'],
    latex: () => '',
  };
  const job = { flags: { json }, terminal: {} } as Job;
  return [...(await printerOf(answer, job))()];
}

it('prints a large result in several runs of lines, which make up the whole', async () => {
  const [json, text] = [await printed(true), await printed(false)];
  expect([json.length, text.length]).toEqual([3, 3]);
  expect(json.join('\n')).toBe(JSON.stringify(data, null, 2));
  expect(text.join('\n')).toBe(['first', ...entries, 'last'].join('\n'));
});
