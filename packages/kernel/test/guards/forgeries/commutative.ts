import { ambiguity, at, by, DEGLEX, type Forgery, type Given, proved, reading, refuted, step } from '../forge.ts';

const C: Given = { product: 'commutative' };

export default [
  ['an exponent is 0', reading('x^0', C)],
  ['leaves that commute', proved({ ...C, ...by({ kind: 'depth', from: 'left', greater: 'deeper' }, DEGLEX) })],
  ['the ambiguity "x*x*y"', proved({ ...C, relations: ['x^2 -> y', 'x*y -> x'] })],
  ['a side does not lead with', proved({ ...C, relations: ['x -> 0'] }, ambiguity('y', at('⋆'), at('⋆')))],
  ['is reducible', refuted('x*y*P(1)', { ...C, relations: ['y*P(1) -> 0'] }, step('1', 'x*⋆'))],
] satisfies Forgery[];
