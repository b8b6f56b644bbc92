import { existsSync, readFileSync } from 'node:fs';
import { InputError, parseCertificate } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch, shirshov } from '../../shirshov/test/support/command.ts';
import { assembled } from '../src/file.ts';
import { leanFile } from '../src/index.ts';
import { modulesFor } from '../src/library.ts';
import { commentText, Names, namesFor } from '../src/names.ts';
import { librarySources } from '../src/sources.ts';
import { readerOf } from '../src/syntax.ts';
import { ODD_TEXT, ROOT, withOddText } from './support/cases.ts';

const file = scratch();
const withoutComments = (text: string) => text.replace(/«[^»]*»|\/-[\s\S]*?-\/|--.*/g, ' ');

async function exported(...args: string[]) {
  const [lean, json] = [file('out.lean'), file('out.json')];
  const result = await shirshov(...args, '--lean', lean, '--certificate', json);
  return { ...result, text: readFileSync(lean, 'utf8'), certificate: parseCertificate(readFileSync(json, 'utf8')) };
}

describe('names', () => {
  const oddText = fc.string({ unit: fc.constantFrom(...'-/«»\n\r _1a"\u202e\u2028') });

  it('are distinct identifiers that can end neither themselves nor a comment', () =>
    fc.assert(
      fc.property(fc.uniqueArray(oddText), (texts) => {
        const names = new Names();
        const given = texts.flatMap((text) => [names.symbol(text), names.relation(text)]);
        expect(new Set(given.map((name) => name.replace(/[«»]/g, ''))).size).toBe(given.length);
        for (const name of given) expect(name).toMatch(/^(?:[a-z](?:_?\d+)?|«[^«»\p{C}\p{Zl}]+»)$/u);
        for (const text of [...given, ...texts.map(commentText)]) expect(text).not.toMatch(/-\/|\/-|\n/);
      }),
    ));

  it('are quoted where they could be keywords, and stay the same', () => {
    const names = new Names();
    const given = ['P', 'u1', 'fun', 'λ', 'a^*', 'rec', 'P'].map((name) => names.symbol(name));
    expect(given).toEqual(['P', 'u1', '«fun»', '«λ»', '«a^*»', '«x_rec»', 'P']);
  });

  it('hide nothing that the text around them uses', () => {
    const write = (names: Names) =>
      `/- x -/ Word.one K ${['Word', 'K', 'K_1', 'x'].map((name) => names.symbol(name)).join(' ')}`;
    expect(write(namesFor(write))).toBe('/- x -/ Word.one K «Word_1» K_2 K_1 x');
  });
});

describe('the library', () => {
  it('gives each module once, after its imports', () => {
    const sources = { A: 'a', B: 'import A\n\nb', C: 'import A\nimport B\nc', D: 'd' };
    expect(modulesFor(['C', 'B'], sources).map(({ text }) => text)).toEqual(['a', 'b', 'c']);
  });

  it('has no gap, no axiom, and no import from elsewhere', () => {
    const sources = librarySources();
    for (const { name, text } of modulesFor(Object.keys(sources), sources))
      expect(withoutComments(text), name).not.toMatch(/\b(?:sorry|admit|axiom|native_decide|import|unsafe)\b/);
  });

  it('stands between a header that gives the right lines, and the theorem', () => {
    const text = assembled({
      modules: ['Shirshov.Words'],
      text: 'example := 1',
      theorem: 'main',
      corollaries: ['other'],
    });
    const lines = text.split('\n');
    const [last, trusted] = [...text.matchAll(/line (\d+)/g)].map(([, line]) => Number(line));
    expect(lines[last - 1]).toMatch(/^-- The theory and its theorem/);
    expect(lines.find((line) => line.startsWith('-- '))).toMatch(/^-- Shirshov.Definitions/);
    expect(lines[trusted + 1]).toMatch(/^-- Shirshov.Words/);
    expect(text).toMatch(/\n#print axioms other\n#print axioms main\n$/);
  });
});

describe('--lean', () => {
  it.each([
    [0, 'check', 'rota-baxter'],
    [1, 'check', 'averaging-axioms'],
    [0, 'equal', 'rota-baxter', 'P(x)^2', 'P(x*P(x) + P(x)*x + lambda*x^2)'],
    [0, 'reduce', 'differential', 'd(x*y)'],
  ])('keeps the exit %i and the JSON of %s %s, and writes what the library does', async (code, ...args) => {
    const { exit, out, text, certificate } = await exported(...args, '--json');
    expect([exit, out]).toEqual([code, (await shirshov(...args, '--json')).out]);
    // The command states an equality as it was typed, which the certificate does not record.
    if (args[0] === 'check') expect(text).toBe(leanFile(certificate));
    expect(text).toMatch(/\n#print axioms \S+\n$/);
    expect(text).not.toMatch(/^import /m);
    expect(ODD_TEXT).toContain('sorry');
    expect(withoutComments(leanFile(withOddText(certificate)))).not.toContain('sorry');
  });

  it.each([
    [/the product is commutative/, 'check', 'rota-baxter', '--commutative'],
    [/is not a proof/, 'check', 'integro-differential', '--set', 'lambda=1', '--generators', 'x', '--max-size', '3'],
    [/only the answer "yes"/, 'equal', 'rota-baxter', 'x', 'y'],
  ])('refuses with %s and exit 2, but prints the answer and keeps an old file', async (reason, ...args) => {
    const { exit, out, err } = await shirshov(...args, '--lean', file('old.lean', 'old'));
    expect([exit, out]).toEqual([2, (await shirshov(...args)).out]);
    expect(err).toMatch(reason);
    expect(readFileSync(file('old.lean'), 'utf8')).toBe('old');
  });

  it('writes nothing, and keeps exit 3, if nothing is decided', async () => {
    const { exit, err } = await shirshov('check', 'P(u) -> P(P(u))', '--lean', file('none.lean'));
    expect([exit, existsSync(file('none.lean'))]).toEqual([3, false]);
    expect(err).toContain('none.lean was not written');
  });

  it('fails before it computes if the file cannot be written', async () => {
    expect(await shirshov('check', 'rota-baxter', '--lean', file('no/such.lean'))).toMatchObject({ exit: 2, out: '' });
  });
});

it('the manual quotes files as they are written', async () => {
  const manual = readFileSync(new URL('docs/lean.md', ROOT), 'utf8');
  const quoted = [...manual.matchAll(/^```lean\n([\s\S]*?)\n```/gm)].flatMap(([, block]) => block.split('\n'));
  const written = [
    await exported('check', 'rota-baxter'),
    await exported('check', 'averaging-axioms'),
    await exported('equal', 'integro-differential', 'E(x*y)', 'E(x)*E(y)'),
  ].flatMap(({ text }) => text.split('\n'));
  expect(quoted.length).toBeGreaterThan(20);
  expect(quoted.filter((line) => !written.includes(line))).toEqual([]);
});

it('reads words and scalars as the verifier does', () => {
  const names = { parameters: ['p', 'q'], operators: ['d'], generators: ['x'], variables: ['u'] };
  const theory = { ...names, field: 'QQ', unital: true, relations: [] };
  const read = readerOf({ format: 1, claim: { kind: 'proved' }, theory, assumes: ['q - 1'], compositions: [] });
  expect(read.context("u*⋆'")).toEqual([
    { kind: 'variable', name: 'u' },
    { kind: 'operator', name: 'd', inside: [{ kind: 'hole' }] },
  ]);
  expect(read.polynomial('u - 3*q^2/2/(q - 1)*x - u')).toEqual([
    {
      scalar: { above: [{ numerator: -3n, denominator: 2n, powers: [0, 2] }], below: [1] },
      word: [{ kind: 'generator', name: 'x' }],
    },
  ]);
  const broken = { ...theory, name: 'two\nlines' };
  expect(() =>
    leanFile({ format: 1, claim: { kind: 'proved' }, theory: broken, assumes: [], compositions: [] }),
  ).toThrow(InputError);
  expect(() => read.word('y')).toThrow(/not a declared letter/);
});
