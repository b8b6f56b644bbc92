import type { Certificate, RoundData, RowData } from '../../../src/index.ts';
import { claiming, completed, declaring, deriving, equal, type Forgery, type Given, step } from '../forge.ts';

const round = (rows: RowData[], adopts: number[] = [], retires: number[] = []): RoundData => ({
  rows,
  adopts,
  retires,
});
const tracing = (relations: string[], ...rounds: RoundData[]): Given => ({ relations, trace: { rounds } });
const following = (...rounds: RoundData[]): Certificate => declaring(tracing(['y = x'], ...rounds));

const EMPTY = tracing([]);
const Y: RowData = { relation: 'r1', lead: 'y' };

export default [
  ['this claim takes no trace', claiming({ kind: 'reduce', expression: 'x', result: 'y' }, EMPTY)],
  ['with a trace takes no steps', equal('x', 'x', EMPTY, step())],
  // The arithmetic of a trace would read n + 1 as 1.
  [
    'a trace shows no relation with exponents',
    completed({ ...tracing(['y = x'], round([Y], [0])), exponents: ['n'] }, deriving('y -> (n + 1)*x where n >= 0')),
  ],
  ['a trace needs a field', equal('y', '0', { ...tracing(['2*y = 0'], round([Y], [0])), field: 'ZZ' })],
  ['and the associative product', declaring({ ...EMPTY, product: 'commutative' })],
  ['a trace has no indices', declaring({ ...EMPTY, parameters: ['q'], indexed: ['q'] })],
  ['is not a product of generators', equal('P(y)', '0', tracing(['P(x) = 0'], round([{ ...Y, lead: 'P(x)' }], [0])))],
  ['do not rewrite it to zero', equal('x', 'y', EMPTY)],
  ['do not rewrite it to zero', completed(EMPTY, deriving('y -> x'))],
  // Each is close to the true rule y -> x, and is tried as a plain sum first.
  ...['-x', '2*x', 'x + x', 'x + 1', '1/2*x', 'x*x', 'x*P(x)', 'x *x', 'x + (2)*x', '0'].map(
    (right): Forgery => [
      right.includes('P') ? 'is not a product of generators' : 'do not rewrite it to zero',
      completed(tracing(['y = x'], round([Y], [0])), deriving(`y -> ${right}`)),
    ],
  ),

  ['there is no row 0 yet', following(round([{ row: 0, lead: 'y' }]))],
  ['has no term "x*x"', following(round([{ ...Y, lead: 'x*x' }]))],
  ['no leading word ends its word', following(round([{ word: 'x*x', lead: 'x' }]))],
  ['retires a row that is no rule', following(round([Y], [], [0]))],
  ['two rules have one leading word', following(round([Y], [0, 0]))],
  ['the rewriting leads back to a word', declaring(tracing(['y = y*x'], round([Y], [0])))],
] satisfies Forgery[];
