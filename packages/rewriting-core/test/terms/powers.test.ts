import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, parseTheoryFile, polynomialLatex, systemData } from '../../src/index.ts';
import { markPlacements } from '../../src/present/marking.ts';
import { placementsIn, subwordAt } from '../../src/terms/placements.ts';
import { POWERS, printWord } from '../../src/terms/print.ts';
import { runs } from '../support/runs.ts';

const systemOf = (text) => compile(parseTheoryFile({ name: 'test', text }));

/** Expressions in full, with many repetitions. Each `§` of a form is an argument. */
function expressions(unary, binary, product) {
  const nested = (form, times, inner) => Array.from({ length: times }).reduce((w) => form.replace('§', w), inner);
  const expression = (depth) => {
    const letter = fc.constantFrom('x', 'y', 'e1', 'α');
    if (depth === 0) return letter;
    const inner = expression(depth - 1);
    const factor = fc.oneof(
      letter,
      fc.tuple(fc.constantFrom(...unary), fc.integer({ min: 1, max: 5 }), inner).map((parts) => nested(...parts)),
      fc.tuple(fc.constantFrom(...binary), inner, inner).map(([form, a, b]) => form.replace('§', a).replace('§', b)),
    );
    if (!product) return factor;
    const run = fc.tuple(factor, fc.integer({ min: 1, max: 3 })).map(([f, n]) => Array(n).fill(f).join('*'));
    return fc.array(run, { minLength: 1, maxLength: 2 }).map((runs) => `(${runs.join('*')})`);
  };
  return expression(2);
}

const UNARY = ['P(§)', 'd(§)', 'R1(§)'];
const OPERATORS = 'operators P, d, R1, L/2, ≺/2, [,]';
const BINARY = ['L(§, §)', '(§ ≺ §)', '[§, §]'];

test.each([
  ['associative', 'operators P, d, R1', expressions(UNARY, ['(§*§)'], true)],
  ['with exponents', 'operators P, d, R1\nexponents n', expressions(UNARY, ['(§*§)'], true)],
  ['with arguments', `nonunital\n${OPERATORS}`, expressions(UNARY, BINARY, true)],
  ['with indices', 'indices a, b\noperators P_a, d', expressions(['P_a(§)', 'P_{ab}(§)', 'd(§)'], ['(§*§)'], true)],
  [
    'with inverses',
    'operators P, d, R1\ngenerators x, y, e1, α\ninvertible y',
    expressions(UNARY, ['(§*§)'], true).map((text) => text.replaceAll('y', '(y^-1)')),
  ],
  ['commutative', 'product commutative\noperators P, d, R1', expressions(UNARY, ['(§*§)'], true)],
  ['nonassociative', `product nonassociative\n${OPERATORS}`, expressions(UNARY, [...BINARY, '(§*§)'], false)],
  ['without a product', `product none\n${OPERATORS}`, expressions(UNARY, BINARY, false)],
])('powers read back, in text and in LaTeX: %s', (_, theory, arbitrary) => {
  const system = systemOf(theory);
  fc.assert(
    fc.property(arbitrary, arbitrary, (a, b) => {
      const f = system.parse(`${a} - 2/3*${b}`);
      for (const text of [system.print(f, POWERS), polynomialLatex(system, f), polynomialLatex(system, f, 'floor')])
        expect(system.parse(text).equals(f), text).toBe(true);
    }),
    { numRuns: runs(25) },
  );
});

test.each([
  ['x*x*x*y*x', 'x^3*y*x', 'x^{3} y x'],
  ['P(P(P(x*x)))*P(y)*P(y)', 'P^3(x^2)*P(y)^2', 'P^{3}(x^{2}) P(y)^{2}'],
  ['P(x*P(y))', 'P(x*P(y))', 'P(x P(y))'],
  ["d(d(x*y))*x'*x'*y'''''", "d^2(x*y)*x'^2*d^5(y)", "d^{2}(x y) x'^{2} y^{(5)}"],
])('%s is printed in full unless powers are asked for', (full, short, latex) => {
  const system = systemOf('operators P, d');
  const f = system.parse(full);
  expect([system.print(f), system.print(f, POWERS), polynomialLatex(system, f)]).toEqual([full, short, latex]);
});

test('a power is cut where a marked subword starts or ends', () => {
  const system = systemOf('operators P');
  const { words } = system;
  const [word] = system.parse('P^4(x^3)*y^2').words;
  for (const placement of placementsIn(words, word)) {
    const { text, ranges } = markPlacements(words, word, [placement], POWERS);
    expect(system.parse(text).words).toEqual([word]);
    expect(text.slice(ranges[0].start, ranges[0].end)).toBe(printWord(words, subwordAt(words, placement), POWERS));
  }
});

test('a word of the greatest depth is printed, with or without powers', () => {
  const system = systemOf('operators P, L/2');
  const text = `${'P(x*P(P(L(y, '.repeat(400)}x${'))))'.repeat(400)}`;
  const f = system.parse(text);
  expect([system.print(f), system.print(f, POWERS)]).toEqual([
    text,
    `${'P(x*P^2(L(y, '.repeat(400)}x${')))'.repeat(400)}`,
  ]);
});

test('a family has powers beside its exponents', () => {
  const system = systemOf('generators x, y\nexponents n\nrelation y*y*x^n*y -> y');
  expect(systemData(system).relations[0].text).toBe('y*y*x^n*y -> y');
  expect(systemData(system, POWERS).relations[0].text).toBe('y^2*x^n*y -> y');
});
