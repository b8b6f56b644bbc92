import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expand } from '../../../series/src/expansion.ts';
import { graded } from '../../../series/src/grammar.ts';
import { regularForm } from '../../src/basis/count.ts';
import {
  compile,
  countWords,
  countWordsByDegree,
  dimensions,
  dimensionsData,
  parseTheoryFile,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const systemOf = (...lines) => compile(parseTheoryFile({ name: 'test', text: lines.join('\n') }));
const vanishing = (sides) => sides.map((lhs) => `relation ${lhs} -> 0`);
const monomial = (declarations, ...sides) => systemOf('exponents n, m', declarations, ...vanishing(sides));
const numbers = ({ counts }) => counts.map(Number);

/** In a template, <an+b> is an exponent. */
const FORM = /<(\d)([nm])\+(\d)>/g;
const family = (template) => template.replace(FORM, '($1*$2 + $3)');

/** The members with exponents up to `most`, written with no exponent at all. */
function members(template, most) {
  const range = (name) => [...Array(template.includes(`${name}+`) ? most + 1 : 1).keys()];
  return range('n').flatMap((n) =>
    range('m').map((m) => {
      let text = template.replace(FORM, (_, a, name, b) => `${a * { n, m }[name] + Number(b)}`);
      for (let before = ''; before !== text; ) {
        before = text;
        text = text.replace(/P\^(\d+)\{([^{}]*)\}/, (_, k, inner) => `(${'P('.repeat(k)}${inner}${')'.repeat(k)})`);
      }
      return text;
    }),
  );
}

const form = fc
  .tuple(fc.constantFrom(1, 1, 2), fc.constantFrom('n', 'm'), fc.constantFrom(0, 1, 1, 2))
  .map(([a, name, b]) => `<${a}${name}+${b}>`);

function templates(withOperators) {
  const bases = withOperators ? ['x', 'x', 'y', '(x*y)', 'P(x)'] : ['x', 'y', '(x*y)', '(y*x*x)'];
  const power = fc.tuple(fc.constantFrom(...bases), form).map(([base, exponent]) => `${base}^${exponent}`);
  const { word } = fc.letrec((tie) => ({
    word: fc.array(tie('factor'), { minLength: 1, maxLength: withOperators ? 2 : 4 }).map((all) => all.join('*')),
    factor: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(fc.constantFrom('x', 'y', withOperators ? '?' : 'y'), power),
      ...(withOperators
        ? [
            tie('word').map((a) => `P(${a})`),
            fc.tuple(form, tie('word')).map(([exponent, a]) => `P^${exponent}{${a}}`),
            power.map((a) => `L(${a}, x)`),
          ]
        : []),
    ),
  }));
  return word
    .map((text) => text.replace('?', 'u').replaceAll('?', 'x'))
    .filter((text) => text.includes('<') && text.length < 40)
    .map((text) => (/^P\(|^L/.test(text) ? text : withOperators ? `P(y*${text})` : `y*${text}*x`));
}

describe('words that avoid rules with exponents', () => {
  it.each([
    ['associative', '', 14],
    ['associative', 'operators P, L/2', 6],
    ['commutative', '', 10],
    ['commutative', 'operators P, L/2', 6],
  ])('are as many as avoid the members, if the product is %s, with "%s"', (product, operators, size) => {
    const declarations = `product ${product}\n${operators}\ngenerators x, y\nvariables u`;
    fc.assert(
      fc.property(fc.array(templates(operators !== ''), { minLength: 1, maxLength: 2 }), (sides) => {
        const written = sides.map((side) => family(side).replaceAll('{', '(').replaceAll('}', ')'));
        const system = monomial(declarations, ...written);
        const plain = systemOf(declarations, ...vanishing(sides.flatMap((side) => members(side, size - 2))));
        expect(countWordsByDegree(system, size)).toEqual(countWordsByDegree(plain, size));
        if (product !== 'commutative' && operators) return;
        const { budget, alphabet } = system.words;
        const grammar = regularForm(system)?.language.grammar();
        if (grammar)
          expect(
            expand(
              graded(grammar, (s) => alphabet.size(s), budget),
              size + 1,
              budget,
            )[0],
          ).toEqual(countWords(system, size).counts);
      }),
      { numRuns: runs(10) },
    );
  });

  it.each([
    // At most one y.
    ['generators x, y', ['y*x^n*y'], '1/(1 - 2*t + t^2)', '2'],
    // Between two y there is one x: the series is 1/(1 - t) + t/((1 - t)²(1 - t²)).
    ['generators x, y', ['y*y', 'y*x^(n + 2)*y'], '(1 - t^2 + t^3)/(1 - 2*t + 2*t^3 - t^4)', '3'],
    // The letter x, under fewer than three brackets.
    ['operators P\ngenerators x\nvariables u, v\nnonunital', ['u*v', 'P^(n + 3)(u)'], 't + t^2 + t^3', '0'],
  ])('have a proved series: %s, %s', (declarations, sides, series, growth) => {
    expect(dimensionsData(dimensions(monomial(declarations, ...sides)))).toMatchObject({
      exact: true,
      fitted: false,
      series,
      growth,
    });
  });

  it.each([
    ['generators x, y', 'y*x^<1n+1>*y = x*y*x^<1n+1> + x^<1n+3>', 9],
    ['product commutative\noperators P\ngenerators x, y', 'P(x^<2n+1>)*y = P(x^<2n+2>)', 6],
  ])('give exact dimensions without a proof, if they are homogeneous: %s', (declarations, equation, maxSize) => {
    const report = dimensions(systemOf('exponents n', declarations, `relation ${family(equation)}`), {
      maxSize,
      series: false,
    });
    const written = members(equation, maxSize).map((member) => `relation ${member}`);
    const { counts } = dimensions(systemOf(declarations, ...written), { maxSize, series: false });
    expect(report).toMatchObject({ exact: true, counts });
  });

  it('are counted exactly where an exponent stands twice', () => {
    // The gaps between the letters y, of which no two neighbours are equal.
    const after = (gap, left) =>
      left < 0
        ? 0
        : [...Array(left).keys()].reduce((sum, next) => sum + (next === gap ? 0 : known(next, left - next - 1)), 1);
    const memory = new Map();
    const known = (gap, left) => {
      if (!memory.has(`${gap} ${left}`)) memory.set(`${gap} ${left}`, after(gap, left));
      return memory.get(`${gap} ${left}`);
    };
    const ofSize = (size) => [...Array(size).keys()].reduce((sum, rest) => sum + known(-1, rest), 1);
    const counted = countWords(monomial('generators x, y', 'y*x^n*y*x^n*y'), 40);
    expect(numbers(counted)).toEqual([...Array(41).keys()].map(ofSize));
    expect(counted.finite).toBe(false);
  });

  it('are found to be finitely many, also where an exponent stands twice', () => {
    const sides = ['x*x*x', 'y*y', 'y*x*y*x*x', 'y*x*x*y*x', 'y*x^n*y*x^n*y'];
    const listed = systemOf('generators x, y', ...vanishing(sides.with(-1, 'y*x*y*x*y')));
    expect(countWords(monomial('generators x, y', ...sides)).counts).toEqual(countWords(listed).counts);
  });

  it('are listed where a power repeats a variable', () => {
    const counted = countWords(monomial('generators x, y\nvariables u', 'u^(n + 2) -> 0 where u != 1 #'), 5);
    // The square-free words on two letters.
    expect([counted.method, numbers(counted)]).toEqual(['enumeration', [1, 2, 2, 2, 0, 0]]);
  });
});
