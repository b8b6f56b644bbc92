import { join, relative } from 'node:path';
import * as whole from 'shirshov';
import * as small from 'shirshov/checker';
import { expect, it } from 'vitest';
import { loadedBy, ROOT } from './support/imports.ts';

/** The readers of text, the writers of reports, and elimination. */
const LARGE = /^(?:notation|reports|elimination)\/|\/(?:syntax|present)\/|^(?:io-ts|@rgrove)/;
/** These parts of the package notation hold places, and say what a name or a sign is. They read no formula and no file. */
const NAMES =
  /^notation\/src\/(?:spelling\/(?:adjoint|names|signs|spelling|symbols|tagged)|expressions\/words|theories\/(?:theory-text|entries))\.ts$/;

function largePartsOf(entry: string) {
  const short = (file: string) => (file.startsWith(ROOT) ? relative(join(ROOT, 'packages'), file) : file);
  return [...loadedBy(join(ROOT, 'packages/shirshov/src', entry))]
    .filter(([file]) => LARGE.test(short(file)) && !NAMES.test(short(file)))
    .map(([file, from]) => `${short(file)}, for ${short(from)}`);
}

it('the small entry loads no parser, no LaTeX and no elimination, though the main one does', () => {
  expect(largePartsOf('checker.ts')).toEqual([]);
  for (const part of ['lexer', 'latex/', 'elimination/']) expect(largePartsOf('index.ts').join()).toContain(part);
});

it('both entries export the same objects, except for buildSystem', () => {
  const main = new Map(Object.entries(whole));
  expect(Object.entries(small).flatMap(([name, value]) => (value === main.get(name) ? [] : name))).toEqual([
    'buildSystem',
  ]);
});

it('it completes as elimination does, with certificates that the kernel accepts', () => {
  const algebra = small.freeAlgebra(small.signature({ generators: ['x', 'y'] }));
  const { generator, mul, sub } = small.elementsOf(algebra);
  const [x, y] = ['x', 'y'].map(generator);
  const relations = [sub(mul(x, x), 1), sub(mul(y, y, y), 1), sub(mul(x, y, x, y), 1)];
  const [system, other] = [small, whole].map(({ buildSystem }) =>
    buildSystem(algebra, { order: small.deglex, relations }),
  );
  const completion = small.complete(system, { trace: true });
  const rulesOf = (result) => whole.completionData(result).relations.toSorted();
  expect(rulesOf(completion)).toEqual(rulesOf(whole.complete(other)));

  const reports = [system, completion.system].map((s) => small.check(s));
  expect(reports.map(({ verdict }) => verdict)).toEqual(['refuted', 'proved']);
  for (const certificate of [...reports.map(small.certificateOfCheck), small.certificateOfCompletion(completion)])
    expect(whole.verifyCertificate(certificate)).toMatchObject({ valid: true });
  expect(() => system.parse('x')).toThrow(/without the parser/);
});
