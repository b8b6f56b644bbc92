import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { type Certificate, parseCertificate, verifyCertificate } from '../src/index.ts';
import { run } from '../src/program.ts';

const EXAMPLES = fileURLToPath(new URL('../../../examples/', import.meta.url));
const PUBLISHED = join(EXAMPLES, 'certificates/published-refuted.json');
const folder = mkdtempSync(join(tmpdir(), 'certificates-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function newFile(text?: string, extension = 'json'): string {
  const path = join(folder, `${++files}.${extension}`);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

async function shirshov(...args: string[]): Promise<{ exit: number; out: string; notes: string }> {
  const [out, notes]: string[][] = [[], []];
  const exit = await run(args, {
    print: (text) => out.push(text),
    note: (text) => notes.push(text),
    progress: () => {},
  });
  return { exit, out: out.join('\n'), notes: notes.join('\n') };
}

async function verified(file: string): Promise<Record<string, unknown>> {
  const { exit, out } = await shirshov('verify', file, '--json');
  return { exit, ...JSON.parse(out) };
}

describe('a certificate round-trips', () => {
  test.each([
    ['proved', 'check', 'rota-baxter'],
    ['proved', 'check', 'differential-rota-baxter'],
    ['refuted', 'check', 'integro-differential-published', '--set', 'lambda=0', '--generators', 'x', '--max-size', '7'],
    ['reduce', 'reduce', 'integro-differential', "P(u'*P(y))*P(x)"],
    ['reduce', 'reduce', 'integro-differential-published', "d(x'*P(x'*P(x)))*P(x'*P(1))", '--truncate', '1'],
    ['equal', 'equal', 'differential', 'd(x*y)', "x'*y + x*y' + lambda*x'*y'"],
    ['complete', 'complete', join(EXAMPLES, 'theories/reynolds.theory'), '--max-size', '7'],
  ])('of the kind %s, for %s %s', async (kind, ...args) => {
    const file = newFile();
    await shirshov(...args, '--certificate', file);
    expect(await verified(file)).toMatchObject({ exit: 0, valid: true, conditional: false, kind });
  });

  test.each(readdirSync(join(EXAMPLES, 'theories')).filter((name) => name.endsWith('.theory')))(
    'for %s',
    async (name) => {
      const file = newFile();
      const { out } = await shirshov('check', join(EXAMPLES, 'theories', name), '--json', '--certificate', file);
      const { verdict } = JSON.parse(out);
      if (verdict !== 'proved' && verdict !== 'refuted') expect(existsSync(file)).toBe(false);
      else expect(await verified(file)).toMatchObject({ exit: 0, valid: true, kind: verdict });
    },
  );

  test('for the theory that a completion writes', async () => {
    const [output, file] = [newFile(undefined, 'theory'), newFile()];
    await shirshov(
      'complete',
      newFile('parameters q\ngenerators x, y\nrelation q*x*x = y', 'theory'),
      '--output',
      output,
    );
    await shirshov('check', output, '--certificate', file);
    expect(await verified(file)).toMatchObject({ valid: true, kind: 'proved' });
  });

  test('for an identity over a base', async () => {
    const theory = newFile(
      'extends differential-rota-baxter\norder repaired\nvariables u\nrelation P(P(u)) = P(u)*P(1)',
      'theory',
    );
    const file = newFile();
    await shirshov('reduce', theory, 'P(x*P(1))*P(y)', '--certificate', file);
    expect(readFileSync(file, 'utf8')).toContain('"relation": "r5"');
    expect(await verified(file)).toMatchObject({ valid: true, conditional: false });
  });
});

describe('the refutation of the published theorem', () => {
  const text = readFileSync(PUBLISHED, 'utf8');
  const original = parseCertificate(text);
  const edited = (changes: Partial<Certificate>): string => newFile(JSON.stringify({ ...original, ...changes }));
  const [family] = original.theory.families ?? [];

  test('is valid, and says which code confirmed the family', async () => {
    const { exit, out } = await shirshov('verify', PUBLISHED);
    expect(exit).toBe(0);
    expect(out).toMatch(/^valid.*not a Gröbner-Shirshov basis.*outside the kernel.*"phi"/s);
    expect((await shirshov('verify', PUBLISHED, '--latex')).out).toContain('\\begin');
  });

  test('is conditional where nobody knows the family', async () => {
    expect(verifyCertificate(original)).toMatchObject({ valid: true, consulted: [], unchecked: { length: 2 } });
    const { out } = await shirshov('verify', newFile(text.replaceAll('integro-differential-published', './mine.js')));
    expect(out).toMatch(/^conditional.*Not checked/s);
  });

  test('is rejected with a forged member, even if the sum is right', async () => {
    const members = [{ name: 'm', left: 'P(x)', sign: '->', right: 'x' }] as const;
    const compositions = [{ steps: [{ coefficient: '1', context: '⋆', relation: 'm' }], remainder: 'P(x) - x' }];
    const file = edited({ theory: { ...original.theory, families: [{ ...family, members }] }, compositions });
    expect(await verified(file)).toMatchObject({
      exit: 1,
      valid: false,
      reason: expect.stringMatching(/not a member/),
    });
  });

  test('is rejected when a member that it does not list reduces the remainder', async () => {
    const [{ steps, remainder = '' }] = original.compositions;
    const redex = "P(x'*P(x))*x*";
    const compositions = [
      {
        steps: steps.map((step) => ({ ...step, context: redex + step.context })),
        remainder: remainder.replace(/(^-?| [+-] )/g, `$1${redex}`),
      },
    ];
    expect((await verified(edited({ compositions }))).reason).toMatch(/reducible by the family/);
  });

  test('is rejected when it leaves out a relation of the theory that it cites, or changes its order', async () => {
    const bases = original.theory.bases?.map((base) => ({ ...base, relations: base.relations.slice(1) }));
    expect((await verified(edited({ theory: { ...original.theory, bases } }))).reason).toMatch(/lacks or alters/);
    expect((await verified(newFile(text.replace('"paper"', '"repaired"')))).reason).toMatch(/go with the order/);
  });
});

describe('the command', () => {
  test.each([
    [0, 'check', 'integro-differential', '--max-size', '4'],
    [1, 'equal', 'rota-baxter', 'x', 'y'],
    [3, 'check', newFile('generators x\nrelation x -> x*x', 'theory')],
  ])('keeps the exit code %d and the old file when %s has no certificate', async (exit, ...args) => {
    const file = newFile('old');
    expect(await shirshov(...args, '--certificate', file)).toMatchObject({
      exit,
      notes: expect.stringContaining('was not written'),
    });
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  test('takes a file that is no certificate for bad input', async () => {
    for (const file of [newFile(''), newFile('{"format": 1}'), newFile('{"format": 7}'), newFile()])
      expect(await shirshov('verify', file)).toMatchObject({ exit: 2, out: '' });
  });
});

test("a family is consulted in the certificate's product, and does not vouch for the other", async () => {
  for (const flags of [[], ['--commutative']]) {
    const file = newFile();
    await shirshov(
      'reduce',
      'integro-differential',
      "P(x'*P(y))",
      '--set',
      'lambda=0',
      ...flags,
      '--certificate',
      file,
    );
    const { valid, conditional, consulted } = await verified(file);
    expect([valid, conditional, consulted]).toEqual([true, false, [expect.stringContaining('by-parts')]]);
  }
  // The derivative of x^2/2 is x*x' only if those two commute.
  const file = newFile();
  await shirshov(
    'reduce',
    'integro-differential',
    "P(x*x'*P(y))",
    '--set',
    'lambda=0',
    '--commutative',
    '--certificate',
    file,
  );
  const certificate = JSON.parse(readFileSync(file, 'utf8').replaceAll('x^2', 'x*x'));
  expect(await verified(newFile(JSON.stringify(certificate)))).toMatchObject({ valid: true, conditional: false });
  const { product: _, ...theory } = certificate.theory;
  const { relations } = JSON.parse(readFileSync(PUBLISHED, 'utf8')).theory.bases[0];
  const relabelled = { ...certificate, theory: { ...theory, bases: [{ relations }] } };
  expect(await verified(newFile(JSON.stringify(relabelled)))).toMatchObject({
    valid: false,
    reason: expect.stringContaining('is not a member'),
  });
});
