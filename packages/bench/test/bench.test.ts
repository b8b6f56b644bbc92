import { compile, complete, completionData, countWords, parseTheory, singularScript } from 'shirshov';
import { expect, it } from 'vitest';
import { hecke, problem, serre, typeB, typeD } from '../src/presentations.ts';
import { drawnProblems } from '../src/problem-sets.ts';
import { canonical } from '../src/singular.ts';

const completed = (presentation, maxSize?: number) =>
  complete(compile(parseTheory(problem('test', 'QQ', presentation).text)), { maxSize });

it('tells two bases apart unless they agree up to scaling and sequence', () => {
  const system = compile(parseTheory('generators x, y'));
  const ours = canonical(system, ['y*x -> 1/2*x*y', 'x*x -> 0']);
  expect(canonical(system, ['3*x*x', '2*y*x-x*y'])).toEqual(ours);
  expect(canonical(system, ['3*x*x', '2*y*x+x*y'])).not.toEqual(ours);
});

it.each([
  ['D5', typeD(5), '3', 1920n],
  ['B4', typeB(4), '1', 384n],
])('generates a Hecke algebra whose dimension is the order of the group %s', (_, diagram, q, order) => {
  const completion = completed(hecke(diagram, q));
  expect(completionData(completion).status).toBe('complete');
  expect(countWords(completion.system, 0).dimension).toBe(order);
});

it('deforms the Serre relations without changing the dimensions', () => {
  const a2 = { nodes: 2, edges: [[1, 2]] };
  const { system } = completed({ ...serre(a2, 'r', 's'), parameters: ['r', 's'] }, 6);
  // The three positive roots have the heights 1, 1 and 2.
  expect(countWords(system, 6).counts.map(Number)).toEqual([1, 2, 4, 6, 9, 12, 16]);
});

it('draws the same problems from one seed, others from another, and none that Singular cannot take', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => drawnProblems(seed).map(({ text }) => text));
  expect(again).toEqual(first);
  expect(other.filter((text) => first.includes(text))).toEqual([]);
  for (const text of first) expect(singularScript(compile(parseTheory(text)), 8)).toContain('twostd');
});
