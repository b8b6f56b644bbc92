import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';

const packages = resolve(import.meta.dirname, '../..');
const core = join(packages, 'rewriting-core/src');
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), 'utf8') }));
const importsOf = ({ text }) => [...text.matchAll(/(?:from |import ?\(?)'([^']+)'/g)].map(([, target]) => target);
const folderOf = (path) => relative(core, path).split(/[\\/]/)[0];

// The table in the manual is the rule, so that the two cannot part.
const layers = [...readFileSync(join(packages, '../docs/architecture.md'), 'utf8').matchAll(/^\| `(\w+)\/` \|/gm)].map(
  ([, folder]) => folder,
);

test('the manual lists each folder of the core', () => {
  expect(layers.toSorted()).toEqual(readdirSync(core).filter((name) => !name.endsWith('.ts')));
});

test('a folder of the core imports only from those listed before it', () => {
  const rank = (path) => [...layers, 'checker.ts', 'index.ts', 'internal.ts'].indexOf(folderOf(path));
  const upward = sourcesIn(core).flatMap((file) =>
    // A system carries methods, whose types speak of all reports.
    importsOf({ text: file.text.replace(/^import type .*\/methods\/method\.ts';$/m, '') })
      .filter((target) => target.startsWith('.'))
      .filter((target) => ![...Array(rank(file.path) + 1).keys()].includes(rank(resolve(dirname(file.path), target))))
      .map((target) => `${relative(core, file.path)} imports ${target}`),
  );
  // A product is known to every word table, and it brings an order and a matching, whose types lie further down.
  expect(upward.filter((line) => !line.startsWith(join('terms', 'product.ts')))).toEqual([]);
});

test.each([
  ['asks a rule for its class', /instanceof (?:Schema|Identity|\w*Rule|Truncation)\b/],
  ['spells an operator', /['"][dP]['"]/],
  [
    'quotes an option of the command',
    /--(?:timeout|max-|set\b|generators|truncate|json|latex|output|certificate|guess|degree|cofactors)/,
  ],
  ['uses Node', /'node:/],
])('no file of the core %s', (_, pattern) => {
  const offenders = sourcesIn(core).filter(({ text }) => pattern.test(text));
  expect(offenders.map(({ path }) => relative(core, path))).toEqual([]);
});
