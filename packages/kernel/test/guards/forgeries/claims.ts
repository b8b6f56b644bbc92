// Relations, steps, and the claims that need no more than sums of steps and matching.

import {
  by,
  CODE,
  claiming,
  completed,
  DEGLEX,
  declaring,
  deriving,
  equal,
  type Forgery,
  type Given,
  refuted,
  relation,
  step,
} from '../forge.ts';

const X: Given = { relations: ['x -> 0'] };
const ZERO = { kind: 'equal', left: '0', right: '0' } as const;
const family = (member: string): Given => ({ families: [{ ...CODE, members: [relation('r1', member)] }] });
const knowing = (isMember: boolean, leads: boolean): Forgery[2] => ({
  family: () => ({ isMember: () => isMember, leads: () => leads }),
  order: () => undefined,
});
const TRUNCATION = { ...relation('t', "u' -> 0"), generatorsOnly: ['u'] };
const BASES = [{ order: { criteria: [DEGLEX] }, relations: [relation('b', 'P(u) -> u')] }];

/** A refutation that is right until the named relation is added: x*x -> y, twice over, leaves y*x - x*y in the context. */
function reducible(name: string, context: string, given: Given, oracle?: Forgery[2]): Forgery {
  const inside = (word: string): string => context.replace('⋆', word);
  const relations = ['x*x -> y', ...(given.relations ?? [])];
  const steps = [step('-1', inside('⋆*x')), step('1', inside('x*⋆'))];
  return [`"${name}", at`, refuted(`${inside('y*x')} - ${inside('x*y')}`, { ...given, relations }, ...steps), oracle];
}

export default [
  ['does not name distinct variables', declaring({ relations: ['P(u) -> 0 where v'] })],
  [
    'does not name distinct variables',
    completed(
      { relations: ['P(u*v) -> 0 where u'] },
      deriving('P(u*v) -> 0 where u, u', step('1', '⋆', 'r1', { u: 'u', v: 'v' })),
    ),
  ],
  ['it says 0 = 0', declaring({ relations: ['x = x'] })],
  ['two relations are named', declaring({ relations: ['x -> 0', relation('r1', 'y -> 0')] })],
  ['its left side is on the right too', declaring({ relations: ['x -> 2*x'] })],
  ['a variable is on the right only', declaring({ relations: ['P(u) -> v'] })],
  ['no word lies below 1', declaring({ relations: ['1 -> x'] })],

  ['the steps do not add up', equal('x', 'y')],
  ['the coefficient is zero', equal('0', '0', X, step('0'))],
  ['there is no relation "r1"', equal('x', '0', {}, step())],
  ['not for exactly the variables', equal('x', '0', X, step('1', '⋆', 'r1', { u: 'x' }))],
  ['break the condition', equal('P(1)', '0', { relations: ['P(u) -> 0 where u'] }, step('1', '⋆', 'r1', { u: '1' }))],
  ['break the condition', equal('d(x*y)', '0', { relations: [TRUNCATION] }, step('1', '⋆', 't', { u: 'x*y' }))],
  ['the instance is zero', equal('0', '0', { relations: ['u*x = x*u'] }, step('1', '⋆', 'r1', { u: 'x' }))],

  ['comes with an order', declaring(by(DEGLEX))],
  ['comes with an order', claiming({ kind: 'proved' }, { relations: ['x -> x*x'] })],
  ['must have exactly the fields', claiming(ZERO, {}, { steps: [], remainder: 'x' })],
  ['takes exactly one composition', claiming(ZERO, {}, { steps: [] }, { steps: [step()] })],
  ['holds a variable', equal('P(u)', '0', { relations: ['P(u) -> 0 where u'] }, step('1', '⋆', 'r1', { u: 'u' }))],

  ['is not a rule without variables', equal('x', 'y', family('x = y'), step())],
  ['is not a rule without variables', equal('x', '0', family('u -> 0'), step('1', '⋆', 'r1', { u: 'x' }))],
  ['is not a member of the family', equal('x', '0', family('x -> 0'), step()), knowing(false, false)],
  ['no step uses the member', declaring(family('x -> 0'))],

  ['cites "c1" itself', completed({}, deriving('x -> 0', step('1', '⋆', 'c1')))],
  [
    'must be declared non-empty',
    completed({ relations: ['P(u) -> 0 where u'] }, deriving('P(u) -> 0', step('1', '⋆', 'r1', { u: 'u' }))),
  ],
  ['it derives nothing', completed({}, { derives: undefined, steps: [] })],
  ['names a relation twice', completed(X, deriving('x -> 0', step()), ['c1', 'c1'])],
  ['"c2" is not derived', completed(X, deriving('x -> 0', step()), ['c1', 'c2'])],
  ['"c1" is not needed', completed(X, deriving('x -> 0', step()), [])],

  ['the remainder is zero', refuted('0', X)],
  ['is reducible by the family', refuted('x', family('x -> 0'), step())],
  reducible('code', '⋆', { families: [{ ...CODE, members: [] }] }, knowing(true, true)),
  reducible('r2', '⋆', { relations: ['y*x -> x'] }),
  reducible('r2', '⋆', { relations: ['1 -> 0'] }),
  reducible('r2', '⋆', { relations: ['u*v = v*u'] }),
  reducible('r2', 'P(⋆)', { relations: ['P(u*x*y*v) -> 0'] }),
  reducible('r2', 'P(y*⋆)', { relations: ['u*u -> 0 where u'] }),
  reducible('t', "x'*⋆", { relations: [TRUNCATION] }),
  reducible('b', 'P(⋆)', { bases: BASES }),
  // The greater term P(u*x*x) leads only until the base has rewritten it.
  reducible('r2', '⋆*y', { bases: BASES, relations: ['y*x*u = P(u*x*x) where u'] }),
] satisfies Forgery[];
