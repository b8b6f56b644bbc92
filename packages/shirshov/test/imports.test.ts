import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importsOf, manifestOf, PACKAGES, packageOf, ROOT, sourcesOf } from './support/imports.ts';

const CORE = '@shirshov/rewriting-core';
/** These are released together with the core, and are no libraries. */
const APPLICATIONS = ['@shirshov/cli', '@shirshov/playground', '@shirshov/bench'];

const root = manifestOf(ROOT);
const imports = new Map(
  PACKAGES.map(({ name, folder }) => [
    name,
    sourcesOf(folder).flatMap((file) =>
      importsOf(readFileSync(file, 'utf8')).map(({ target }) => ({
        file,
        target,
        line: `${relative(ROOT, file)}: ${target}`,
      })),
    ),
  ]),
);
const isOurs = (target: string) => target.startsWith('@shirshov/');
/** The package of this repository in which an import ends, if any. */
const ownerOf = (target: string, file: string) =>
  PACKAGES.find(({ name, folder }) =>
    target.startsWith('.')
      ? resolve(dirname(file), target).startsWith(folder + sep)
      : name === packageOf(target).replace(/^shirshov$/, '@shirshov/cli'),
  )?.name;
const graph = new Map(
  [...imports].map(([name, all]) => [
    name,
    all.flatMap(({ target, file }) => ownerOf(target, file) ?? []).filter((other) => other !== name),
  ]),
);

/** All that a package imports, directly or through others. */
function below(name: string, edges = graph) {
  const found = new Set(edges.get(name));
  for (const other of found) for (const next of edges.get(other) ?? []) found.add(next);
  return found;
}

it('a cycle through several packages would be seen', () => {
  expect(below('a', new Map(Object.entries({ a: ['b'], b: ['c'], c: ['a'] })))).toContain('a');
  expect(below('@shirshov/integro-differential')).toContain('@shirshov/kernel');
});

it('every form of import is seen', () => {
  const text = `import a, { type B, c as d } from 'one';\nexport type { E } from 'two';\nimport 'three';\nawait import('four');\nexport * from 'five';`;
  expect(importsOf(text).map(({ target }) => target)).toEqual(['one', 'two', 'three', 'four', 'five']);
});

describe.each(PACKAGES)('$name', ({ name, folder, manifest }) => {
  const offending = (test: (target: string, file: string) => boolean) =>
    imports
      .get(name)
      .filter(({ target, file }) => test(target, file))
      .map(({ line }) => line);
  const isApplication = APPLICATIONS.includes(name);

  it('lies on no cycle', () => expect(below(name)).not.toContain(name));

  if (!isApplication)
    it('reaches no other package by a path, and no application', () => {
      expect(offending((target, file) => target.startsWith('.') && ownerOf(target, file) !== name)).toEqual([]);
      expect(APPLICATIONS.filter((other) => below(name).has(other))).toEqual([]);
    });

  it('has a README', () => expect(readFileSync(join(folder, 'README.md'), 'utf8')).toMatch(/^# /));

  it('declares what it imports', () => {
    // The applications are built from the root, which holds their third-party dependencies.
    const lists = [manifest, ...(isApplication ? [root] : [])].flatMap((m) => [m.dependencies, m.devDependencies]);
    const declared = [...Object.keys(Object.assign({}, ...lists)), ...(isApplication ? [root.name] : [])];
    expect(offending((t) => !t.startsWith('.') && !isBuiltin(t) && !declared.includes(packageOf(t)))).toEqual([]);
  });

  if (!isApplication && below(name).has(CORE))
    it('uses only what the core publishes', () => {
      // Members marked @internal are a matter of types: .ci/packages checks those against the published declarations.
      const isInternal = (target: string) => target.endsWith('/internal') || below(CORE).has(packageOf(target));
      expect(offending(isInternal)).toEqual([]);
    });

  if (!manifest.private)
    it('depends, once packed, on all that it does not bundle', () => {
      const isPrivate = (other: string) => PACKAGES.some((p) => p.name === other && p.manifest.private);
      const bundled = graph.get(name).some(isPrivate) ? [...below(name)].filter(isPrivate) : [];
      const needed = [name, ...bundled].flatMap((other) => imports.get(other).map(({ target }) => packageOf(target)));
      const outside = new Set(
        needed.filter((target) => !target.startsWith('.') && !isBuiltin(target) && !isPrivate(target)),
      );
      expect(Object.keys(manifest.dependencies ?? {}).sort()).toEqual([...outside].sort());
      // A git install reads the root's list alone.
      expect([...outside].filter((other) => !isOurs(other) && !(other in root.dependencies))).toEqual([]);
    });
});
