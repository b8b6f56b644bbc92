import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  type ClassificationData,
  type CompileOptions,
  classificationData,
  classificationReport,
  classify,
  compile,
  lie,
  parseTheory,
  readTheory,
} from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const HEAD = 'operators P\nvariables u, v\n';
const theory = (text: string) => parseTheory(text);
const coefficients = (text: string, options?: CompileOptions) => [
  ...readTheory(theory(text), { ...options, products: [lie] }).system.algebra.ring.parameters.keys(),
];
const NAMED = `${HEAD}nonunital\nparameters a, b\nrelation P(u)*P(v) -> P(any(u, v; 0) + a*u*P(v) + b*P(u)*v)\n`;

describe('any', () => {
  // Counted by hand: for each sequence of u and v, there are 1, 3 and 6 ways to place 0, 1 and 2 brackets.
  it.each([
    ['nonunital\nrelation P(u)*P(v) -> any(u, v; 2)', 2 * (1 + 3 + 6 - 1)],
    ['nonunital\nrelation P(u*v) -> any(u, v; 2)', 2 * (1 + 2 + 3)],
    ['relation P(u)*P(v) -> any(u, v; 1)', 2 * (1 + 3 + 3)],
    ['nonunital\nproduct commutative\nrelation P(u)*P(v) = any(u, v; 2)', 1 + 3 + 6 - 1],
    ['nonunital\noperators Q\nrelation P(u)*Q(v) -> any(u, v; 1)\nrelation Q(u)*P(v) -> any(u, v; 0)', 14 + 2],
    ['product lie\nrelation [P(u), P(v)] = any(u, v; 1)', 4],
  ])('has a coefficient for each word in %j', (text, count) => {
    expect(coefficients(HEAD + text)).toHaveLength(count);
  });

  it('leaves out instances of the left side in which a variable is 1', () => {
    const { system, relations } = readTheory(theory(`${HEAD}relation P(u)*P(v) -> any(u, v; 2)`));
    const right = system.print(relations[0].right);
    expect(right).toContain('P(1)*u*P(v)');
    expect(right).not.toMatch(/P\([1uv]\)\*P\(/);
  });

  it('takes names that are free, and that can be set', () => {
    expect(coefficients(NAMED)).toEqual(['a', 'b', 'c1', 'c2']);
    expect(coefficients(NAMED, { generators: ['c1'], set: { e2: 0 } })).toEqual(['a', 'b', 'e1']);
  });

  it('is an ordinary name in a theory that declares it', () => {
    const system = compile(theory('operators any\nvariables u\nrelation any(any(u)) -> any(u)'));
    expect(system.print(system.reduce('any(any(x))'))).toBe('any(x)');
  });

  it.each([
    ['P(u)*P(v) -> any(u, v; 99)', /3:23: .*at most 1,000 words/],
    ['any(u, v; 1) = 0', /3:10: .*right side/],
    ['P(u)*P(v) -> any(u, v; n)', /number of operators/],
    ['P(u)*P(v) -> any(u, v)', /as in any\(u, v; 2\)/],
    ['P(u)*P(v) -> any(u, v; 1) + z', /3:38: unknown name "z"[^\n]*\n.*any\(u, v; 1\)/],
  ])('refuses %s', async (relation, message) => {
    const { exit, err } = await shirshov('show', file('bad.theory', `${HEAD}relation ${relation}`));
    expect([exit, err]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('classify', () => {
  const named = file('named.theory', NAMED);
  const equations = ({ families }: ClassificationData) => families.map((family) => family.equations);

  it('names the families, and writes theories and certificates that hold', async () => {
    const { exit, out } = await shirshov('classify', named, '--folder', file('families'));
    expect(exit).toBe(0);
    for (const part of ['It is rota-baxter', 'It is averaging-left', 'Exhaustive: 5 families'])
      expect(out).toContain(part);
    expect((await json('check', file('families/family-1.theory'))).verdict).toBe('proved');
    expect((await json('verify', file('families/family-5.json'))).valid).toBe(true);
  });

  it('names a family whatever its letters are called', () => {
    const ansatz = theory(
      'operators T\nvariables x, y\nnonunital\nparameters s, t\nrelation T(y)*T(x) -> s*T(y*x) + t*y*x',
    );
    const known = new Map(
      Object.entries({
        same: 'parameters k\nrelation P(u)*P(v) = k^3*P(u*v)',
        member: 'relation 2*P(u)*P(v) = 3*P(u*v)',
        reversed: 'parameters k\nrelation P(u)*P(v) = k*P(v*u)',
      }).map(([name, text]) => [name, theory(HEAD + text)]),
    );
    const { families } = classificationData(classificationReport(ansatz, classify(ansatz), { known }));
    expect(families.map(({ names }) => names)).toEqual([
      [
        { name: 'same', match: 'is' },
        { name: 'member', match: 'contains' },
      ],
    ]);
  });

  it.runIf(process.env.SWEEP).each([
    ['a, b, c, e', 'P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*v + e*P(u*v))', [1, 1, 0, 0, 0]],
    ['a, b, c, e', 'P(u*v) -> a*u*P(v) + b*P(u)*v + c*P(u)*P(v) + e*u*v', [2, 0, 0]],
    [
      'a, b, c, e, f, g, h',
      'P(u)*P(v) -> a*P(u*P(v)) + b*P(P(u)*v) + c*P(u*v) + h*P(P(u*v)) + e*u*P(v) + f*P(u)*v + g*u*v',
      [2, 2, 1, 1, 0],
    ],
  ])('finds all values of %s for %s', async (parameters, relation, dimensions) => {
    const ansatz = file('ansatz.theory', `${HEAD}nonunital\nparameters ${parameters}\nrelation ${relation}`);
    const { exhaustive, families }: ClassificationData = await json('classify', ansatz);
    expect([exhaustive, families.map(({ dimension }) => dimension)]).toEqual([true, dimensions]);
  });

  it.runIf(process.env.SWEEP)('is exhaustive only when every job is merged', async () => {
    const jobs = [1, 2, 3, 4, 5].map((n) => file(`jobs/job-${n}.json`));
    expect((await shirshov('classify', named, '--jobs', file('jobs'), '--split', '2')).err).toContain('5 jobs');
    for (const job of jobs) expect((await shirshov('classify', named, '--resume', job, '--save', job)).exit).toBe(3);
    const merged = await json('classify', named, '--resume', file('jobs'));
    expect([merged.exhaustive, equations(merged)]).toEqual([true, equations(await json('classify', named))]);
    expect((await shirshov('classify', named, '--resume', jobs[0], '--set', 'a=1')).err).toContain('another ansatz');
    const forged = readFileSync(jobs[1], 'utf8').replaceAll('P(u)*P(v) -> ', 'P(u)*P(v) -> u*P(v) + ');
    const saved = { ...JSON.parse(forged), ansatz: JSON.parse(readFileSync(jobs[1], 'utf8')).ansatz };
    const resumed = await shirshov('classify', named, '--resume', file('forged.json', JSON.stringify(saved)));
    expect(resumed.err).toContain('does not prove');
    rmSync(jobs[2]);
    const partial = await json('classify', named, '--resume', file('jobs'));
    expect([partial.exhaustive, partial.families.length, partial.open.length]).toEqual([false, 4, 1]);
  });

  it('is what check points to', async () => {
    expect((await shirshov('check', named)).out).toContain('run "classify"');
  });

  it('proves a family with an equation among its parameters in the kernel', async () => {
    const relation = 'P(u*v) -> b*(u*P(v) + P(u)*v) + c*P(u)*P(v) + e*u*v';
    const curve = file('curve.theory', `${HEAD}nonunital\nparameters b, c, e\nrelation ${relation}`);
    const { out } = await shirshov('classify', curve, '--latex', '--folder', file('curve'));
    expect(out).toContain('It is differential-type');
    expect((await shirshov('verify', file('curve/family-1.json'))).out).toMatch(/^valid(?![\s\S]*outside the kernel)/);
  });
});
