import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { requireCached } from '../src/code-cache.ts';

const folder = mkdtempSync(join(tmpdir(), 'shirshov-cache-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name: string, text: string | Buffer): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const program = (n: number): string => `exports.answer = (() => ${n})();`;
const original = written('original.cjs', program(41));
requireCached(original).writeCache();
const cache = readFileSync(`${original}.cache`);

const ofOtherNode = Buffer.from(cache).fill('0', 3, 5);

it.each([
  ['that fits', 41, cache, true],
  ['of other code with the same length', 42, cache, false],
  ['of another version of Node', 41, ofOtherNode, false],
  ['that is cut short', 41, cache.subarray(0, -16), false],
  ['that is empty', 41, Buffer.alloc(0), false],
])('runs the file as it stands, beside a cache %s', (name, answer, stored, usedCache) => {
  written(`${name}.cjs.cache`, stored);
  expect(requireCached(written(`${name}.cjs`, program(answer)))).toMatchObject({ exports: { answer }, usedCache });
});

it('runs without a cache that it can read', () => {
  mkdirSync(join(folder, 'bare.cjs.cache'));
  expect(requireCached(written('bare.cjs', program(7)))).toMatchObject({ exports: { answer: 7 }, usedCache: false });
});

it('shares the running file with the parts that require it', () => {
  written('part.cjs', "module.exports = require('./whole.cjs').state;");
  const { exports } = requireCached(
    written('whole.cjs', "exports.state = {}; exports.part = () => require('./part.cjs');"),
  );
  expect(exports.part()).toBe(exports.state);
});
