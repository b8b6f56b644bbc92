import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as lib from '../src/index.ts';
import { TRY_CLASSIFY } from '../src/verbs/check.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const POWERS = { powers: true };
const flag = (option: string) => `--${option.replace('maxSize', 'max-size')}`;
const lines = (...parts: (string | string[])[]) => parts.flat().join('\n');

const BRAID = file('braid.theory', 'generators x, y\nrelation x*y*x = y*x*y');
const WILD = file('wild.theory', 'generators x, y\nrelation x*y*x = y*x*y + x');
const ANSATZ = file(
  'ansatz.theory',
  'operators P\nparameters a\nvariables u, v\nrelation P(u)*P(v) -> a*P(u*P(v)) + P(P(u)*v)',
);
const withExponents = (right: string) => `generators x, y, z\nparameters q\nexponents n\nrelation y*x^n*z -> ${right}`;

/** What the library gives for one question: data, text and LaTeX. */
type Forms = [data: object, text: string, latex: string];

const reduction =
  (expression: string, trace = false) =>
  (system: lib.System): Forms => {
    const found = lib.reduce(system, expression, { trace });
    const text = found.trace ? lib.traceText(system, found.trace) : lib.reductionText(found);
    return [lib.reductionData(found), text, lib.reductionLatex(found)];
  };

const equality =
  (a: string, b: string, options: lib.EqualOptions = {}, explain = false) =>
  (system: lib.System): Forms => {
    const [f, g] = [system.parse(a), system.parse(b)];
    const found = lib.equal(system, f, g, options);
    const cofactors = explain ? lib.cofactorsOf(system, f, g) : undefined;
    const data = lib.equalityData(system, found, cofactors);
    return [
      { ...data, raise: data.raise && flag(data.raise) },
      lines(lib.equalityText(system, found, cofactors), lib.afterEqual(found, options, flag)),
      cofactors ? lib.cofactorsLatex(system, f, g, cofactors) : lib.equalityLatex(system, f, g, found),
    ];
  };

const QUESTIONS: [string[], (system: lib.System) => Forms | Promise<Forms>][] = [
  [['show', 'power-rule'], (s) => [lib.systemData(s), lib.systemText(lib.systemData(s, POWERS)), lib.systemLatex(s)]],
  [
    ['check', ANSATZ, '--all'],
    (s) => {
      const report = lib.check(s);
      const data = lib.checkData(report, POWERS);
      return [
        lib.checkData(report),
        lines(lib.checkText(data), '', lib.afterCheck(data, flag), TRY_CLASSIFY),
        lib.checkLatex(report, 'operator', { all: true }),
      ];
    },
  ],
  [
    ['ambiguities', 'rota-baxter'],
    (s) => {
      const list = lib.ambiguities(s);
      return [
        lib.ambiguitiesData(s, list),
        lib.ambiguitiesText(lib.ambiguitiesData(s, list, POWERS)),
        lib.ambiguitiesLatex(s, list),
      ];
    },
  ],
  [['reduce', 'rota-baxter', 'P(x)^2'], reduction('P(x)^2')],
  [['reduce', 'rota-baxter', 'P(x)^3', '--trace'], reduction('P(x)^3', true)],
  [['reduce', 'lie', '[x,[y,z]]'], reduction('[x,[y,z]]')],
  [
    ['reduce', 'rota-baxter', 'P(x)^3', '--summary'],
    (s) => {
      const data = lib.summaryData(lib.reduce(s, s.parse('P(x)^3')).result);
      return [data, lib.summaryText(data), lib.summaryLatex(data)];
    },
  ],
  [['equal', 'rota-baxter', 'P(x)^2', 'x'], equality('P(x)^2', 'x')],
  [['equal', WILD, 'x^2', 'y^2', '--max-size', '4'], equality('x^2', 'y^2', { maxSize: 4 })],
  [['equal', BRAID, 'x*y*x*x', 'y*x*y*x', '--cofactors'], equality('x*y*x*x', 'y*x*y*x', {}, true)],
  [
    ['complete', BRAID, '--max-size', '9'],
    async (s) => {
      const found = await lib.completeInTurns(s, { maxSize: 9 }, async () => {});
      expect(lib.afterComplete(found)).toEqual([expect.stringContaining('"guess" may find')]);
      return [
        lib.completionData(found),
        lines(lib.completionText(lib.completionData(found, POWERS), true), lib.afterComplete(found, flag)),
        lib.completionLatex(found),
      ];
    },
  ],
  [
    ['basis', BRAID, '--max-size', '3'],
    (s) => {
      const report = lib.basis(s, { maxSize: 3 });
      return [lib.basisData(report), lib.basisText(report), lib.basisLatex(report)];
    },
  ],
  [
    ['dimensions', 'weyl', '--max-size', '4'],
    (s) => {
      const report = lib.dimensions(s, { maxSize: 4 });
      return [lib.dimensionsData(report), lib.dimensionsText(report), lib.dimensionsLatex(report, s)];
    },
  ],
];

async function expectSame(args: string[], [data, text, latex]: Forms) {
  expect(await json(...args)).toEqual(JSON.parse(JSON.stringify(data)));
  expect((await shirshov(...args)).out).toBe(text);
  expect((await shirshov(...args, '--standalone')).out).toBe(lib.standaloneLatex(latex));
}

describe('the library prints what the command does', () => {
  it.each(QUESTIONS.map(([args, ask]) => [args.join(' ').replace(file(''), ''), args, ask] as const))(
    'for %s',
    async (_, args, ask) => {
      await expectSame(args, await ask(lib.compile(await lib.loadTheory(args[1]))));
    },
  );

  it('for list', async () => {
    const data = lib.listTheories();
    await expectSame(['list'], [data, lib.theoriesText(data), lib.theoriesLatex(data)]);
  });

  it('for verify, of the certificate that both write', async () => {
    const path = file('equal.json');
    await shirshov('equal', BRAID, 'x*y*x*x', 'y*x*y*x', '--max-size', '5', '--certificate', path);
    const system = lib.compile(await lib.loadTheory(BRAID));
    const certificate = lib.certificateOfEquality(system, system.parse('x*y*x*x'), system.parse('y*x*y*x'), undefined, {
      maxSize: 5,
    });
    expect(readFileSync(path, 'utf8').trim()).toBe(lib.certificateText(certificate).trim());
    const data = lib.verificationData(lib.verifyCertificate(certificate));
    await expectSame(['verify', path], [data, lib.verificationText(data), lib.verificationLatex(data)]);
  });
});

it('tells whether a normal form is unique', async () => {
  const isUnique = async (theory: string) =>
    lib.reduce(lib.compile(await lib.loadTheory(theory)), 'y*x*y').uniqueness.known;
  expect([await isUnique('rota-baxter'), await isUnique(BRAID)]).toEqual([true, false]);
});

it('states a rule with exponents, and gives its first instance as polynomials', () => {
  const system = lib.compile(lib.parseTheory(`${withExponents('n*x^n')} where n >= 2\nrelation z*z -> y`));
  const statements = lib.statementsOf(system);
  expect(statements.map((each) => lib.printStatement(system, each))).toEqual([
    'z*z -> y',
    'y*x^n*z -> n*x^n where n >= 2',
  ]);
  const { left, right, exponents } = statements[1];
  expect([system.print(left), system.print(right), exponents]).toEqual(['y*x*x*z', '2*x*x', [{ name: 'n', least: 2 }]]);
});

it.each([
  ['x^(n + 1)/(q^(-n) + 1)', true],
  ['x^n/(q + n)', true],
  ['x^n/(n + 1)', false],
  ['x^n/(q^n*(q + 1))', false],
])('says whether the proof for %s is only for generic parameters', async (right, generic) => {
  const path = file('exponents.theory', withExponents(right));
  for (const verb of ['check', 'complete']) {
    expect((await json(verb, path)).generic ?? false).toBe(generic);
    for (const form of [[], ['--latex']])
      expect((await shirshov(verb, path, ...form)).out.includes('no denominator vanish')).toBe(generic);
  }
  expect(
    (await shirshov('check', path)).out.startsWith('Proved: a Gröbner-Shirshov basis for generic parameters'),
  ).toBe(generic);
  expect((await shirshov('check', path, '--latex')).out.includes('holds for all values of the parameters')).toBe(
    !generic,
  );
});
