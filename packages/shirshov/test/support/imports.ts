import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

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
