import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../../../..');

export const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const PACKAGES = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, manifest: manifestOf(folder), name: manifestOf(folder).name as string }));

export const sourcesOf = (folder: string) =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, 'src', name));

/** The package that an import names: `a` for `a/b`, and `@a/b` for `@a/b/c`. */
export const packageOf = (target: string) => target.split('/', target.startsWith('@') ? 2 : 1).join('/');

/** The imports and re-exports of a formatted file. `clause` is what stands between the keyword and `from`. */
export const importsOf = (text: string) =>
  [...text.matchAll(/^(import|export) (?:([^;'=(]*?) from )?'([^']+)'|\bimport\('([^']+)'\)/gm)].map(
    ([, keyword = 'import', clause = '*', target, dynamic]) => ({ keyword, clause, target: target ?? dynamic }),
  );

/** The file behind an import of one of our packages, or of a path. */
function fileOf(target: string, from: string) {
  if (target.startsWith('.')) return resolve(dirname(from), target);
  const found = PACKAGES.find(({ name }) => name === packageOf(target));
  return found && join(found.folder, found.manifest.exports[`.${target.slice(found.name.length)}`]);
}

/** The values that a clause lists, each as its name at the source and its name here. Nothing, if it takes all. */
const valuesIn = (clause: string) =>
  clause.startsWith('{')
    ? clause
        .slice(1, -1)
        .split(',')
        .map((entry) => entry.trim())
        .filter((entry) => entry !== '' && !entry.startsWith('type '))
        .map((entry) => entry.split(' as '))
    : undefined;

/**
 * The files and third-party packages that a bundle of this entry holds, each with the file that asked for it first.
 * No package has side effects, so of a package's index only the names that are asked for count.
 */
export function loadedBy(entry: string) {
  const loaded = new Map<string, string>();
  const indices = new Set(PACKAGES.map(({ folder }) => join(folder, 'src/index.ts')));
  const asked = new Set<string>();
  const visit = (file: string, from: string, wanted?: readonly string[]) => {
    const isIndex = wanted !== undefined && indices.has(file);
    if (isIndex && wanted.every((name) => asked.has(file + name))) return;
    if (isIndex) for (const name of wanted) asked.add(file + name);
    if (!isIndex && loaded.has(file)) return;
    if (!isIndex) loaded.set(file, from);
    for (const { clause, target } of importsIn(file)) {
      const values = valuesIn(clause)?.filter((names) => !isIndex || wanted.includes(names.at(-1)));
      if (clause.startsWith('type ') || values?.length === 0) continue;
      const next = fileOf(target, file);
      if (next === undefined) loaded.set(packageOf(target), file);
      else
        visit(
          next,
          isIndex ? from : file,
          values?.map(([name]) => name),
        );
    }
  };
  visit(entry, entry);
  return loaded;
}

const read = new Map<string, ReturnType<typeof importsOf>>();

function importsIn(file: string) {
  if (!read.has(file)) read.set(file, importsOf(readFileSync(file, 'utf8')));
  return read.get(file);
}
