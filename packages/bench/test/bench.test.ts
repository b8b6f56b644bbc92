import { compile, complete, completionData, countWords, parseTheory } from 'shirshov';
import { expect, it } from 'vitest';
import { canonical } from '../src/completion.ts';
import { generatedProblems } from '../src/presentations.ts';

it('tells two bases apart unless they agree up to scaling and sequence', () => {
  const system = compile(parseTheory('generators x, y'));
  const ours = canonical(system, ['y*x -> 1/2*x*y', 'x*x -> 0']);
  expect(canonical(system, ['3*x*x', '2*y*x-x*y'])).toEqual(ours);
  expect(canonical(system, ['3*x*x', '2*y*x+x*y'])).not.toEqual(ours);
});

it('generates a Hecke algebra whose dimension is the order of its Weyl group', () => {
  const hecke = generatedProblems(true).find(({ name }) => name.startsWith('Hecke'));
  const completion = complete(compile(parseTheory(hecke?.text ?? '')));
  expect(completionData(completion).status).toBe('complete');
  expect(countWords(completion.system, 0).dimension).toBe(1920n);
});
