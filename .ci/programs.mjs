// Writes each program of the manual and of the published packages' READMEs into the given folder, to be type-checked.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const isPublished = (name) =>
  existsSync(join(root, 'packages', name, 'package.json')) &&
  !JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')).private;
const pages = [
  'README.md',
  'packages/integro-differential/paper-map.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages'))
    .filter(isPublished)
    .map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));

mkdirSync(process.argv[2]);
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: program, index } of text.matchAll(/^```ts(?: .*)?\n([\s\S]*?)^```/gm)) {
    const line = text.slice(0, index).split('\n').length;
    writeFileSync(join(process.argv[2], `${page.replace(/\W/g, '-')}-line-${line}.ts`), program);
  }
}
