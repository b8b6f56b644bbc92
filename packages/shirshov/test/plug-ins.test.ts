import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bracketsFirst } from '../../../examples/plug-ins/brackets-first.ts';
import polynomials, { powerRule } from '../../../examples/plug-ins/polynomials.ts';
import sums, { telescoping } from '../../../examples/plug-ins/sums.ts';
import { bracketsFirst as withPatterns } from '../../../examples/plug-ins/with-patterns.ts';
import {
  checkFamilyLaws,
  checkOrderLaws,
  compile,
  integroDifferential,
  integroDifferentialPublished,
  parseTheory,
} from '../src/index.ts';
import { run } from '../src/program.ts';

const FOLDER = 'examples/plug-ins';
const read = (file: string) => readFileSync(`${FOLDER}/${file}`, 'utf8');

async function dataOf(verb: string, file: string, ...args: string[]) {
  const out: string[] = [];
  const terminal = { print: (text: string) => out.push(text), note: () => {}, progress: () => {} };
  const exit = await run([verb, `${FOLDER}/${file}`, ...args, '--json'], terminal);
  return { exit, ...JSON.parse(out.join('\n')) };
}

test('the tutorial shows each file as it is', () => {
  const tutorial = readFileSync('docs/plug-ins.md', 'utf8');
  for (const file of readdirSync(FOLDER))
    expect(tutorial).toContain(file === 'polynomials.ts' ? `(../${FOLDER}/${file})` : read(file));
});

test('an order gets "proved" only if it compares patterns', async () => {
  expect(await dataOf('check', 'integral.theory')).toMatchObject({ exit: 0, verdict: 'proved' });
  expect(await dataOf('check', 'brackets-first.ts', '--max-size', '6')).toMatchObject({
    exit: 0,
    verdict: 'bounded',
    order: 'brackets-first',
    reason: 'the order offers no comparison of patterns',
  });
  expect(await dataOf('check', 'with-patterns.ts')).toMatchObject({ verdict: 'proved', order: 'brackets-first' });
});

test('the family integrates polynomials', async () => {
  expect(await dataOf('check', 'polynomials.ts')).toMatchObject({ exit: 0, verdict: 'bounded' });
  expect(await dataOf('reduce', 'polynomials.ts', 'P(x*P(x))')).toMatchObject({ result: '1/8*x*x*x*x' });
});

test('the family sums powers', () => {
  const system = compile(sums);
  const { ring } = system.algebra;
  for (let n = 0n; n <= 12n; n++) {
    const { words, coefficients } = system.reduce(`P(x^${n})`);
    const at4 = words.map((word, i) =>
      ring.mul(coefficients[i], ring.fromInteger(4n ** BigInt(system.words.size(word)))),
    );
    expect(
      ring.equals(
        at4.reduce((a, b) => ring.add(a, b)),
        ring.fromInteger(0n ** n + 1n + 2n ** n + 3n ** n),
      ),
    ).toBe(true);
  }
  expect(checkFamilyLaws(telescoping, system, { maxSize: 5 }).counterexamples).toEqual([]);
});

test("the tutorial's orders and family keep their laws", () => {
  const parent = parseTheory(read('integral.theory'));
  for (const order of [bracketsFirst, withPatterns])
    expect(checkOrderLaws(order, compile(parent), { maxSize: 3 }).counterexamples).toEqual([]);
  expect(checkFamilyLaws(powerRule, compile({ ...polynomials, parent }), { maxSize: 5 }).counterexamples).toEqual([]);
});

test.each([integroDifferential, integroDifferentialPublished])('$name keeps the laws on its normal words', (theory) => {
  for (const lambda of [0, 1]) {
    const system = compile(theory, { set: { lambda } });
    const reports = [
      ...(system.order ? [checkOrderLaws(system.order, system, { maxSize: 3 })] : []),
      ...theory.families.map((family) => checkFamilyLaws(family, system, { maxSize: 5 })),
    ];
    expect(reports.length).toBeGreaterThan(1);
    expect(reports.flatMap(({ counterexamples }) => counterexamples)).toEqual([]);
  }
});
