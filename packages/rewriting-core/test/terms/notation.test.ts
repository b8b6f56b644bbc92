import { expect, test } from 'vitest';
import {
  basis,
  basisText,
  check,
  checkLatex,
  compile,
  parseTheoryFile,
  polynomialLatex,
  systemData,
  systemText,
} from '../../src/index.ts';
import { checkOrderLaws } from '../../src/laws/index.ts';
import { quotientAlgebra } from '../../src/models/index.ts';
import { markPlacements } from '../../src/present/marking.ts';
import { placementsIn, subwordAt } from '../../src/terms/placements.ts';
import { printWord } from '../../src/terms/print.ts';

const systemOf = (text) => compile(parseTheoryFile({ name: 'test', text }));
const MIXED = 'indices a, b\nparameters lambda_a\noperators L/3, ≺/2, ≻_a/2, [,], P_a, Q, <</2, @/2';

const CASES = [
  [MIXED, 'L(x*y, 1, Q(z))', 'L(x \\cdot y, 1, Q(z))'],
  [MIXED, '2*((x*y) ≺ (y ≺ z))', '2 ((x \\cdot y) \\prec (y \\prec z))'],
  [MIXED, 'x*(y ≻_{ab} [x, z])', 'x \\cdot (y \\succ_{a b} [x, z])'],
  [MIXED, 'lambda_{ab}*P_a(x*P_{ba}(y))', '\\lambda_{a b} P_{a}(x \\cdot P_{b a}(y))'],
  [MIXED, '(x << y) @ z', '(x << y) @ z'],
  ['product nonassociative\noperators P', '1/2*((x*y)*P(y*z))', '\\frac{1}{2} ((x y) P(y z))'],
];

test.each(CASES)('%# is written as it is read, in text and in LaTeX', (theory, text, latex) => {
  const system = systemOf(theory);
  const f = system.parse(text);
  expect([system.print(f), polynomialLatex(system, f)]).toEqual([text, latex]);
  for (const notation of ['operator', 'floor'])
    expect(system.print(system.parse(polynomialLatex(system, f, notation)))).toBe(text);
});

test.each(CASES)('%# has each of its subwords marked where it is written', (theory, text) => {
  const system = systemOf(theory);
  const { words } = system;
  const [word] = system.parse(text).words;
  const visible = [...placementsIn(words, word)].filter((placement) => {
    const symbol = words.symbol(subwordAt(words, placement));
    return !words.alphabet.isSlot(symbol) && !words.alphabet.isIndex(symbol);
  });
  expect(visible.length).toBeGreaterThan(3);
  for (const placement of visible) {
    const { text: line, ranges } = markPlacements(words, word, [placement]);
    const subword = printWord(words, subwordAt(words, placement));
    expect(line).toBe(printWord(words, word));
    expect([subword, `(${subword})`]).toContain(line.slice(ranges[0].start, ranges[0].end));
  }
});

test('a sign that LaTeX lacks or reserves is set safely', () => {
  const system = systemOf('operators %/2, ☃/2');
  expect(polynomialLatex(system, system.parse('(x % y) ☃ z'))).toBe(
    '(x \\mathbin{\\%} y) \\mathbin{\\text{[U+2603]}} z',
  );
});

test('a system tells its arities, its product and its indices', () => {
  const data = systemData(systemOf('indices a, b\nproduct none\noperators L/3, ≺_a/2, [,], P'));
  expect(data).toMatchObject({
    operators: ['L', '≺', '[,]', 'P'],
    arities: [3, 2, 2, 1],
    product: 'none',
    indices: ['a', 'b'],
    families: ['≺'],
  });
  expect(systemText(data)).toMatch(/Operators: +L\/3, ≺_a\/2, \[,\], P\n/);
});

test('the words with one index are not called a basis', () => {
  const system = systemOf('indices a\noperators P_a\ngenerators x\nnonunital\nrelation x*x -> 0');
  expect(basisText(basis(system, { maxSize: 2 }))).toMatch(/whose indices are all \w.*They are part of a basis/s);
});

test('a proof names its kind of algebra and underlines within the notation', () => {
  const latex = checkLatex(check(systemOf('product nonassociative\nvariables u, v, w\nrelation (uv)w -> u(vw)')));
  expect(latex).toContain('free nonassociative algebra');
  expect(latex).toContain('(\\underline{(u v) w}) z');
});

test('what needs operators with one argument refuses the others', () => {
  const system = systemOf('operators L/2');
  expect(() => quotientAlgebra(system)).toThrow('one argument and no index, unlike "L"');
  expect(() => checkOrderLaws(system.order, system)).toThrow('one argument and no index');
  expect(() => quotientAlgebra(systemOf('product nonassociative'))).toThrow('needs an associative product');
});
