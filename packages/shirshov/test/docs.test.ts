import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { brokenLinks, contentsOf, readManual } from '../../playground/manual/documents.ts';
import { run } from '../src/program.ts';
import { scratch } from './support/command.ts';

// A ```console block holds commands and their output, in which a line "..." stands for any lines.
// A ```ts block is a program; a comment after `console.log(...)` is what it prints.
// A block with `file=NAME` after its language is saved under that name for the commands that follow.
// Blocks of Python are run by the tests of packages/python, so that these need no Python.

const ROOT = resolve(import.meta.dirname, '../../..');
const SNIPPETS = join(ROOT, 'examples/.snippets');
const pages = [
  'README.md',
  'packages/integro-differential/paper-map.md',
  'packages/kernel/checks.md',
  'packages/kernel/format.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const file = scratch();

afterEach(() => {
  process.chdir(ROOT);
  vi.restoreAllMocks();
});
afterAll(() => rmSync(SNIPPETS, { recursive: true, force: true }));

const argumentsOf = (line: string) =>
  [...line.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(([, a, b, c]) => a ?? b ?? c);

function pattern(lines: readonly string[]) {
  const literal = (line: string) => line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(
    `^${lines.map((line) => (line.trim() === '...' ? '(?:.*\\n)*?' : `${literal(line)} *\\n`)).join('')}$`,
  );
}

/** Scripts call the command that the install has built. */
function inShell(command: string) {
  const shim = file('shirshov', `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'dist/cli.js')}" "$@"\n`);
  chmodSync(shim, 0o755);
  const env = { ...process.env, PATH: `${dirname(shim)}:${process.env.PATH}` };
  return execFileSync('sh', ['-c', command], { env, encoding: 'utf8' });
}

async function runCommands(block: string) {
  for (const entry of block.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = entry.trimEnd().split('\n');
    const [program, ...args] = argumentsOf(command);
    if (program !== 'shirshov') {
      expect(inShell(command), command).toMatch(pattern(shown));
      continue;
    }
    let [result, everything] = ['', ''];
    const note = (text: string) => {
      everything += `${text}\n`;
    };
    const print = (text: string) => {
      result += `${text}\n`;
      note(text);
    };
    await run(args, { print, note, progress: () => {} });
    // A page may leave out the notes on standard error.
    if (result === '' || !pattern(shown).test(result)) expect(everything, command).toMatch(pattern(shown));
  }
}

async function runProgram(name: string, code: string) {
  const printed: string[] = [];
  vi.spyOn(console, 'log').mockImplementation((...values) => printed.push(values.join(' ')));
  mkdirSync(SNIPPETS, { recursive: true });
  writeFileSync(join(SNIPPETS, name), code);
  await import(join(SNIPPETS, name));
  for (const [, promised] of code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)) expect(printed).toContain(promised);
}

const hasExamples = (page: string) => /^```(console|ts)\b/m.test(readFileSync(join(ROOT, page), 'utf8'));

describe.each(pages.filter(hasExamples))('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w*)(?: file=(\S+))?\n([\s\S]*?)^```/gm)];
  const name = page.replace(/\W/g, '-');

  it('shows what really happens', async () => {
    mkdirSync(file(name));
    symlinkSync(join(ROOT, 'examples'), file(`${name}/examples`));
    process.chdir(file(name));
    for (const [i, [, language, saveAs, body]] of blocks.entries())
      if (saveAs) writeFileSync(saveAs, body);
      else if (language === 'console') await runCommands(body);
      else if (language === 'ts') await runProgram(`${name}-${i}.ts`, body);
  });
});

describe('the links of the manual', () => {
  const manual = readManual(ROOT);

  it('lead to files and headings that exist', () => expect(brokenLinks(manual)).toEqual([]));

  it('would be found out if they did not', () => {
    for (const folder of ['broken/docs', 'broken/packages']) mkdirSync(file(folder), { recursive: true });
    file('broken/docs/a.md', '# The `check` of Gröbner, λ = 0\n## Twice\n## Twice\n```sh\n# comment\n```');
    const good = ['docs/a.md#the-check-of-gröbner-λ--0', 'docs/a.md#twice-1', '#top', 'docs/'];
    const bad = ['docs/b.md', 'docs/a.md#twice-2', 'docs/a.md#comment', '#twice', '../broken'];
    file('broken/README.md', `# Top\n${[...good, ...bad].map((target) => `[link](${target})`).join('\n')}`);
    expect(brokenLinks(readManual(file('broken')))).toEqual(bad.map((target) => `README.md: ${target}`));
  });

  it("name each page of docs/ once in the README's table of contents", () => {
    const listed = contentsOf(manual).flatMap((part) => part.pages.map(({ path }) => path));
    expect(listed.sort()).toEqual(pages.filter((page) => page.startsWith('docs/')).sort());
  });

  it.each(['docs/library.md', 'docs/plug-ins.md'])('lead from %s to files that are installed', (page) => {
    const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const isInstalled = (path: string) => files.some((entry: string) => `${path}/`.startsWith(`${entry}/`));
    expect(
      manual
        .get(page)
        ?.links.filter(({ path }) => !isInstalled(path))
        .map(({ path }) => path),
    ).toEqual([]);
  });
});
