import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { breaks } from './released-support/compatibility.ts';
import { pin, pinPath, RELEASES } from './released-support/pins.ts';
import { entryOf, programOf, resolved } from './released-support/program.ts';

const releases = RELEASES.map((release) => ({
  release,
  declarations: pinPath(`${release}.d.ts`),
  packages: pin(`${release}-packages.json`),
}));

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
const entries = ['shirshov', ...releases.flatMap(({ packages }) => Object.keys(packages))].map(entryOf);
const { checker, exportsOf } = programOf([...releases.map(({ declarations }) => declarations), ...entries], texts);

describe.each(releases)('the exports of release $release', ({ release, declarations, packages }) => {
  const released = exportsOf(declarations);

  it('are all in shirshov, with types that fit', () => {
    expect(released.size).toBe({ '0.1': 208, '0.2': 252 }[release]);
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
