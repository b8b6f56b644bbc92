import { Budget, spanOf } from '@shirshov/scalars';
import { describe, expect, test } from 'vitest';
import type { ProductSyntax, Words } from '../../src/expressions/words.ts';
import { type Arithmetic, Lexer, readRelations, Vocabulary, valueIn } from '../../src/index.ts';
import { refusal } from '../support.ts';

const NAMES = ['', 'P', 'd', 'x', 'y', 'z'];
const find = (name: string): number => NAMES.indexOf(name);

/** Two operators and three generators, and no words at all. */
const words: Words = {
  alphabet: {
    operators: [1, 2],
    generators: [3, 4, 5],
    name: (symbol) => NAMES[symbol],
    find: (_, name) => (find(name) > 0 ? find(name) : undefined),
    shape: () => undefined,
    operator: find,
    letter: find,
    index: find,
    isIndex: () => false,
  },
  budget: new Budget(),
  append: () => 0,
};

/** Writes out the tree of an expression. */
const trees: Arithmetic<string> = {
  integer: String,
  parameter: (name) => name,
  letter: (symbol) => NAMES[symbol],
  negate: (u) => `-${u}`,
  multiply: (u, v) => `(${u}*${v})`,
  bracket: (u, v) => `[${u},${v}]`,
  divide: (u, v) => `(${u}/${v})`,
  raise: (u, n) => `${u}^${n}`,
  apply: ({ operation, times = 1 }, values) => `${operation.name.repeat(times)}<${values}>`,
  openSum: () => {
    const terms: string[] = [];
    return { add: (term) => terms.push(term), close: () => `{${terms}}` };
  },
};

const ASSOCIATIVE: ProductSyntax = { name: 'associative', mostFactors: Infinity };

function reader(product: ProductSyntax) {
  const notes: string[] = [];
  const scope = { parameters: new Map([['q', 0]]), variables: [], free: false, onNote: (n: string) => notes.push(n) };
  const vocabulary = new Vocabulary(scope, words, product);
  return { notes, vocabulary, tree: (text: string) => valueIn(trees, new Lexer(spanOf(text, 'e'), vocabulary, false)) };
}

test.each([
  ['xyz', '((x*y)*z)'],
  ['x - 2y^3', '{x,-(2*y^3)}'],
  ['0.25x', '((1/4)*x)'],
  ['2.0', '2'],
  ['\\frac{x + y}{q}', '({x,y}/q)'],
  ["P^2(x)y''", '(PP<x>*dd<y>)'],
  ['(d∘P)(x)', 'd<P<x>>'],
  ['⌊x(y - z)⌋', 'P<(x*{y,-z})>'],
])('%s is read as %s', (text, tree) => expect(reader(ASSOCIATIVE).tree(text)).toBe(tree));

test('each member of a chain is related to the last', () => {
  const read = readRelations(spanOf('x + y = P(x) = z', 'e'), reader(ASSOCIATIVE).vocabulary, (_, { values }) =>
    values((lexer) => valueIn(trees, lexer)),
  );
  expect(read.map(({ parsed }) => parsed)).toEqual([
    { left: '{x,y}', right: 'z', first: 'x' },
    { left: 'P<x>', right: 'z', first: 'P<x>' },
  ]);
});

describe('the syntax of a product', () => {
  test('says how many factors may stand side by side', () => {
    const { tree } = reader({ name: 'magma', mostFactors: 2 });
    expect(tree('2x(yz)')).toBe('((2*x)*(y*z))');
    expect(refusal(() => tree('xyz'))).toMatch(/^e:1:\d: .*three factors need parentheses/);
    expect(refusal(() => tree('x^3'))).toMatch(/^e:1:2: .*needs parentheses/);
    expect(refusal(() => reader({ name: 'none', mostFactors: 1 }).tree('[x, y]'))).toMatch(/"product none"/);
  });

  test('may make [u, v] the product, which then needs no note', () => {
    const [lie, plain] = [reader({ name: 'lie', mostFactors: 1, isBracket: true }), reader(ASSOCIATIVE)];
    for (const { tree } of [lie, plain]) expect(tree('[x, [y, qz]]')).toBe('[x,[y,(q*z)]]');
    expect([lie.notes.length, plain.notes.length]).toEqual([0, 1]);
    expect(refusal(() => lie.tree('x*y'))).toMatch(/^e:1:3: .*"product lie".*\[u, v\]/);
  });
});
