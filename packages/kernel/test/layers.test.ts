import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';
import { PARTS } from '../src/parts.ts';

const src = resolve(import.meta.dirname, '../src');
const folderOf = (path: string): string => dirname(relative(src, path)).split(sep)[0];
const imports = readdirSync(src, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => {
    const path = join(src, name);
    const targets = [...readFileSync(path, 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g)];
    return targets.map(([, target]) => ({
      name,
      target,
      from: folderOf(path),
      to: target.startsWith('.') ? folderOf(resolve(dirname(path), target)) : '..',
    }));
  });

test('the kernel imports nothing from outside itself, except that its command reads a file', () => {
  const outside = imports.filter(({ to }) => to === '..');
  expect(outside.filter(({ name, target }) => name !== 'main.ts' || !target.startsWith('node:'))).toEqual([]);
});

test('the basic part imports no other, and each other part only the basic one and those that it borrows', () => {
  const isBorrowed = (from: string, to: string): boolean =>
    PARTS.some(({ name, borrows }) => name === from && borrows?.some((part) => part.name === to));
  const across = imports.filter(({ from, to }) => from !== '.' && to !== from && to !== 'basic');
  expect(across.filter(({ from, to }) => !isBorrowed(from, to))).toEqual([]);
});

test('each folder but the basic one is a line in the table of parts', () => {
  const folders = readdirSync(src).filter((name) => !name.endsWith('.ts'));
  expect(folders.toSorted()).toEqual(['basic', ...PARTS.map(({ name }) => name)].toSorted());
});
