import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const NIJENHUIS = '# Opérateur\noperators N\nvariables u, v\nrelation N(u)*N(v) -> N(u*N(v)) + N(N(u)*v) - N(N(u*v))\n';
const REYNOLDS =
  'operators P\nvariables u, v\nnonunital\norder deglex\nrelation P(u)*P(v) = P(u*P(v) + P(u)*v - P(u)*P(v))\n';
/** The install builds it. To start from the sources would take longer than these tests do. */
const MAIN = ['dist/cli.js'];

describe('exit codes', () => {
  it.each([
    [['check', 'rota-baxter'], 0],
    [['check', file('reynolds.theory', REYNOLDS)], 1],
    [['check', file('loop.theory', 'operators P\nvariables u\nrelation P(u) -> P(P(u))')], 3],
    [['equal', 'integro-differential', 'E(x*y)', 'E(x)*E(y)'], 0],
    [['equal', 'differential-rota-baxter', 'E(x*y)', 'E(x)*E(y)'], 1],
    [['equal', 'differential', "x'", "y'", '--truncate', '1'], 1],
    [['equal', file('reynolds.theory'), 'x', 'y', '--max-size', '7'], 3],
    [['reduce', 'rota-baxter', 'P(x)^40', '--max-terms', '1000'], 3],
    [['reduce', 'rota-baxter', 'x^999999999999'], 3],
    [['reduce', 'rota-baxter', 'P(x)^40', '--timeout', '0.05'], 3],
    [['reduce', 'rota-baxter'], 2],
    [['check', 'rota-baxter', '--max-size', '-1'], 2],
    [['chek'], 2],
    [[], 2],
    [['--help'], 0],
  ])('%j exits %i', async (args, exit) => expect((await shirshov(...args)).exit).toBe(exit));
});

it('prints only the result on standard output', async () => {
  const { out, err } = await shirshov('reduce', file('reynolds.theory'), 'xy');
  expect(out).toBe('x*y');
  expect(err).toMatch(/x\*y[\s\S]*not known to be a basis/);
});

it('takes an expression that starts with a minus sign', async () => {
  for (const text of ['-x + y', '-(x - y)', '-1*x+y', '--y - x'])
    expect((await shirshov('reduce', 'rota-baxter', text)).out).toBe('y - x');
});

it('reports a division by the weight', async () => {
  expect((await json('reduce', 'integro-differential', "P(x'*P(1)*x')")).assumes).toEqual(['lambda']);
  expect((await json('reduce', 'integro-differential', 'd(P(x)) - x')).assumes).toEqual([]);
});

it('answers in JSON when a limit is reached', async () =>
  expect(await json('equal', 'rota-baxter', 'P(x)^30', 'x', '--max-terms', '100')).toEqual({
    answer: 'unknown',
    cofactors: null,
    reason: expect.stringContaining('--max-terms'),
  }));

it('supports --latex on every verb that has a theory', async () => {
  for (const [verb, ...rest] of [
    ['show'],
    ['check'],
    ['ambiguities'],
    ['complete'],
    ['reduce', 'P(x)*P(y)'],
    ['equal', 'P(x)*P(y)', 'x'],
    ['basis', '--max-size', '2'],
  ])
    expect((await shirshov(verb, 'rota-baxter', ...rest, '--latex')).out).toContain('\\');
});

describe('files', () => {
  it.each([
    ['UTF-8 with BOM and CRLF', Buffer.from(`\ufeff${NIJENHUIS.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${NIJENHUIS}`, 'utf16le')],
    ['Windows-1252 and CR', Buffer.from(NIJENHUIS.replaceAll('\n', '\r'), 'latin1')],
  ])('are read in %s', async (_, bytes) =>
    expect((await json('check', file('a b.theory', bytes))).verdict).toBe('proved'),
  );

  it('extend others, by a path from their own folder', async () => {
    mkdirSync(file('sub'));
    file('parent one.theory', NIJENHUIS);
    const child = file(
      'sub/child.json',
      '{ "extends": "../parent one.theory", "generators": ["e"], "relations": ["e*e = e"] }',
    );
    expect((await shirshov('reduce', child, 'N(e*e*e)')).out).toBe('N(e)');
  });

  it.each([
    [['check', 'rota-baxtr'], /did you mean "rota-baxter"/],
    [['check', file('')], /is a folder/],
    [['check', file('blank.theory', '# nothing yet')], /holds no theory/],
    [
      ['check', file('a.theory', 'extends b.theory'), file('b.theory', '\nextends a.theory')].slice(0, 2),
      /b\.theory:2:9: a cycle/,
    ],
    [
      ['check', file('c.theory', 'extends code.mjs'), file('code.mjs', 'throw new Error("ran")')].slice(0, 2),
      /--allow-modules/,
    ],
    [['check', file('code.mjs')], /did not load: ran/],
    [['check', file('empty.mjs', 'export default 3')], /default export/],
    [['check', 'rota-baxter', '--set', 'lamda=1'], /--set:1:1: .*"lambda"/],
    [['check', 'rota-baxter', '--set', 'lambda=1/0'], /zero/],
    [['check', 'rota-baxter', '--set', 'lambda'], /NAME=VALUE/],
    [['reduce', 'rota-baxter', 'x*z', '--generators', 'x,y'], /expression:1:3: /],
    [['complete', 'rota-baxter', '--output', file('missing/out.theory')], /cannot write/],
  ])('%j is bad input', async (args, message) => {
    expect(await shirshov(...args)).toMatchObject({ exit: 2, out: '', err: expect.stringMatching(message) });
  });
});

describe('complete --output', () => {
  it('leaves an existing file alone when it fails', async () => {
    mkdirSync(file('kept'));
    const output = file('kept/out.theory', 'precious');
    expect((await shirshov('complete', file('bad.theory', 'relation x ='), '--output', output)).exit).toBe(2);
    expect([readFileSync(output, 'utf8'), readdirSync(file('kept'))]).toEqual(['precious', ['out.theory']]);
  });

  it('works over a base theory', async () => {
    const theory = file(
      'exp.theory',
      'extends integro-differential\nset lambda = 0\ngenerators e\nrelation P(e) = e - 1',
    );
    expect((await json('complete', theory, '--max-size', '5', '--output', file('exp-out.theory'))).status).toBe(
      'bounded',
    );
    const reduce = async (text: string) => (await shirshov('reduce', file('exp-out.theory'), text)).out;
    expect([await reduce("e''"), await reduce('E(e)'), await reduce('3*P(e^3)')]).toEqual(['e', '1', 'e^3 - 1']);
    expect((await shirshov('equal', file('exp-out.theory'), 'e', '1')).exit).toBe(3);
  });

  it('writes what it has found on Ctrl-C', async () => {
    // The child reports when the command listens for the signal, so that the test waits for no clock.
    const announce =
      'data:text/javascript,process.on("newListener", (name) => name === "SIGTERM" && console.error("ready"))';
    const child = spawn(process.execPath, [
      '--import',
      announce,
      ...MAIN,
      'complete',
      file('reynolds.theory'),
      '--output',
      file('part.theory'),
    ]);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([3, null]);
    expect(readFileSync(file('part.theory'), 'utf8')).toMatch(
      /INCOMPLETE: the computation was interrupted[\s\S]*^relation /m,
    );
  });
});

it('reads standard input, and ends quietly when its reader has gone', () => {
  const script = '"$@" | head -c 2';
  const { stdout, stderr } = spawnSync(
    'sh',
    ['-c', script, 'sh', process.execPath, ...MAIN, 'reduce', 'rota-baxter', '-'],
    {
      input: 'P(a)*P(b)*P(c)*P(e)*P(f)*P(g)*P(h)',
      encoding: 'utf8',
    },
  );
  expect([stdout, stderr]).toEqual(['P(', '']);
});

it.each(['ZZ', 'Z', 'ℤ'])('does not deny an equality over %s by a theorem about fields', async (ring) => {
  const theory = file('integers.theory', `extends integro-differential\nfield ${ring}\nset lambda = 2`);
  expect((await json('equal', theory, 'x', 'y')).answer).toBe('unknown');
});

it.each([
  ['counts', '1000000'],
  ['prints', '25000'],
])('stops short of filling a small heap while it %s', (_, size) => {
  const args = ['dimensions', file('free.theory', 'generators x, y'), '--max-size', size];
  const { status, stderr } = spawnSync(process.execPath, ['--max-old-space-size=128', ...MAIN, ...args], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([3, expect.stringContaining('more memory than Node may use')]);
});
