import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import packages from './released/0.1-packages.json' with { type: 'json' };
import { breaks } from './released-support/compatibility.ts';
import { entryOf, programOf, resolved } from './released-support/program.ts';

const RELEASED = join(import.meta.dirname, 'released/0.1.d.ts');

const SAMPLE = `
export interface RunOptions { size?: number }
export interface Report<K> { verdict: 'yes' | 'no'; values: K[]; note: string }
export declare function run<K>(text: string, options?: RunOptions): Report<K>;
export declare class Table { constructor(size: number); get(key: string): number }`;

/** An edit of the sample, and the break that it is, if any. */
const EDITS = [
  ['size?: number', 'size?: number | bigint; depth?: number'],
  [`'no';`, `'no' | 'unknown'; steps: number;`],
  ['RunOptions)', 'RunOptions, more?: boolean)'],
  ['export declare class', 'export declare const more: 1; export declare class'],
  ['function run', 'function walk', 'run is gone'],
  ['size?: number', 'depth?: number', 'RunOptions.size is gone'],
  ['size?: number', 'size: number', 'RunOptions.size is now required'],
  ['size?: number', 'size?: number; depth: number', 'RunOptions.depth is new and required'],
  [` | 'no'`, '', 'Report.verdict: "no" became "yes"'],
  ['note:', 'note?:', 'Report.note: string became string | undefined'],
  ['K[]', 'readonly K[]', 'Report.values: K[] became readonly K[]'],
  ['K[]', 'string[]', 'Report.values<0>: K became string'],
  ['options?', 'options', 'run needs more arguments'],
  ['text: string', 'text: number', 'run(0): string became number'],
  ['get(', '\n/** @internal */ get(', 'Table.get is gone'],
  ['constructor', 'private constructor', 'Table cannot be called'],
];

const texts = new Map();
function file(name, text) {
  texts.set(join(import.meta.dirname, name), text);
  return join(import.meta.dirname, name);
}

const sample = file('sample.d.ts', SAMPLE);
const edited = EDITS.map(([from, to], i) => file(`edited-${i}.d.ts`, SAMPLE.replace(from, to)));
const entries = ['shirshov', ...Object.keys(packages)].map(entryOf);
const { checker, exportsOf } = programOf([RELEASED, ...entries], texts);

describe('the exports of release 0.1', () => {
  const released = exportsOf(RELEASED);

  it('are all in shirshov, with types that fit', () => {
    expect(released.size).toBe(208);
    expect(breaks(checker, released, exportsOf(entryOf('shirshov')))).toEqual([]);
  });

  it.each(Object.entries(packages))('are still in %s', (name, names) => {
    const own = new Map(names.split(' ').map((key) => [key, released.get(key)]));
    expect(breaks(checker, own, exportsOf(entryOf(name)))).toEqual([]);
  });
});

it('every export of shirshov has a sentence on hover', () => {
  const bare = [...exportsOf(entryOf('shirshov'))].filter(
    ([, symbol]) => resolved(checker, symbol).getDocumentationComment(checker).length === 0,
  );
  expect(bare.map(([name]) => name)).toEqual([]);
});

it.each(EDITS.map(([from, to, problem], i) => ({ from, to, problem, i })))(
  'the comparison judges $to in place of $from',
  ({ problem, i }) => {
    expect(breaks(checker, exportsOf(sample), exportsOf(edited[i]))).toEqual(problem ? [problem] : []);
  },
);
