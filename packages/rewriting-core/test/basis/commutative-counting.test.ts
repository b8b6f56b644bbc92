import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expand } from '../../../series/src/expansion.ts';
import { graded } from '../../../series/src/grammar.ts';
import { countWordsByDegree, regularForm } from '../../src/basis/count.ts';
import {
  cofactorsOf,
  compile,
  countWords,
  dimensions,
  equal,
  irreducibleWords,
  parseTheoryFile,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const systemOf = (...lines) =>
  compile(
    parseTheoryFile({ name: 'test', text: ['product commutative', 'variables u, v, w, z', ...lines].join('\n') }),
  );
const numbers = ({ counts }) => counts.map(Number);
const ROTA_BAXTER = ['operators P', 'relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)'];
const POISSON = [
  'operators [,]',
  'nonunital',
  'identity [u, u] = 0',
  'relation [[u,v],w] + [[v,w],u] + [[w,u],v] = 0',
  'relation [u*v, w] = u*[v, w] + [u, w]*v',
];

/** Up to three variables, each once, stand where the text has a question mark. */
const pattern = fc
  .letrec((tie) => ({
    word: fc.array(tie('factor'), { minLength: 1, maxLength: 3, size: 'xsmall' }).map((all) => all.join('*')),
    factor: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('x', 'y', '?', '?'),
      tie('word').map((a) => `P(${a})`),
      fc.tuple(tie('word'), fc.constantFrom('x', '?')).map(([a, b]) => `L(${a}, ${b})`),
    ),
  }))
  .word.map((text) => ['u', 'v', 'w'].reduce((rest, name) => rest.replace('?', name), text).replaceAll('?', 'x'))
  .filter((text) => text.length < 16 && text.length > 1);

describe('commutative words', () => {
  it('are counted as they are listed', () =>
    fc.assert(
      fc.property(fc.array(pattern, { minLength: 1, maxLength: 4 }), fc.boolean(), (sides, unital) => {
        const relations = sides.map((lhs) => `relation ${lhs} -> 0`);
        const system = systemOf('operators P, L/2', 'generators x, y', unital ? '' : 'nonunital', ...relations);
        const size = unital ? 3 : 5;
        const { words } = system;
        const listed = irreducibleWords(system, size);
        expect(numbers(countWords(system, size))).toEqual(listed.map(({ length }) => length));
        const degrees = listed.flat().map((word) => {
          const [P, L] = words.alphabet.operators.map((o) => words.symbols(word).filter((s) => s === o).length);
          return [words.size(word) - P - L, P, L].join();
        });
        for (const { letters, operators, count } of countWordsByDegree(system, size))
          expect(degrees.filter((degree) => degree === [letters, ...operators].join()).length).toBe(Number(count));
      }),
      { numRuns: runs(25) },
    ));

  it('are counted alike by their grammar, where no two brackets stand side by side', () =>
    fc.assert(
      fc.property(fc.array(pattern, { maxLength: 2 }), fc.boolean(), (sides, unital) => {
        const relations = ['P(u)*P(v)', ...sides].map((lhs) => `relation ${lhs} -> 0`);
        const lines = ['nonunital', 'relation P(u)*L(v, w) -> 0', 'relation L(u, v)*L(w, z) -> 0'];
        const system = unital
          ? systemOf('operators P', 'generators x, y', ...relations.filter((line) => !line.includes('L')))
          : systemOf('operators P, L/2', 'generators x, y', ...lines, ...relations);
        // The zero algebra has no automaton.
        fc.pre(system.isIrreducible(system.words.empty));
        const { alphabet, budget } = system.words;
        const grammar = graded(regularForm(system).language.grammar(), (s) => alphabet.size(s), budget);
        expect(expand(grammar, 11, budget)[0]).toEqual(countWords(system, 10).counts);
      }),
      { numRuns: runs(20) },
    ));

  it('are rooted forests at first, and get no proved series', () => {
    const report = dimensions(systemOf('operators P', 'relation P(P(P(P(P(P(P(P(P(P(u)))))))))) -> 0'), { maxSize: 6 });
    expect(numbers(report)).toEqual([1, 2, 5, 13, 37, 108, 332]);
    expect(report.series?.proved).not.toBe(true);
  });

  it('give the free Rota-Baxter algebra its series', () => {
    const report = dimensions(systemOf(...ROTA_BAXTER), { maxSize: 40 });
    expect(report.counts[40]).toBe(2n ** 40n);
    expect(report).toMatchObject({ growth: 'exponential', series: { equation: [[-1n], [1n, -2n]], proved: true } });
  });

  it('give differential polynomials the partitions, and neither series nor growth', () => {
    const report = dimensions(systemOf('operators d', 'relation d(u*v) -> d(u)*v + u*d(v)'), { maxSize: 100 });
    expect(report.counts[100]).toBe(190569292n);
    expect([report.series, report.growth]).toEqual([undefined, undefined]);
  });

  it('may be finitely many, or grow polynomially', () => {
    const lines = ['operators P', 'generators x', 'relation P(u*v) -> 0', 'relation P(P(u)) -> 0', 'nonunital'];
    expect(dimensions(systemOf(...lines)).growth).toBe(2);
    expect(dimensions(systemOf(...lines, 'relation x^3 -> 0', 'relation P(x)^2 -> 0')).dimension).toBe(5n);
  });
});

describe('commutative quotients', () => {
  it('have n! multilinear Poisson words', () =>
    expect(numbers(dimensions(systemOf(...POISSON), { multilinear: true, maxSize: 4 }))).toEqual([0, 1, 2, 6, 24]));

  it('have as many Poisson words as the free associative algebra', () => {
    const report = dimensions(systemOf(...POISSON, 'generators x, y'), { degree: 'letters', maxSize: 4 });
    expect([report.exact, numbers(report)]).toEqual([true, [0, 2, 4, 8, 16]]);
  });

  it('give the twisted cubic its series and dimension', () => {
    const system = systemOf('generators a, b, c, e', 'relation a*c = b^2', 'relation b*e = c^2', 'relation a*e = b*c');
    const equation = [
      [-1n, -2n],
      [1n, -2n, 1n],
    ];
    expect(dimensions(system)).toMatchObject({ growth: 2, series: { equation, proved: true } });
  });

  it('find the 24 solutions of a symmetric system, and cofactors', () => {
    const system = systemOf(
      'generators a, b, c, e',
      'relation a + b + c + e = 0',
      'relation a*b + a*c + a*e + b*c + b*e + c*e = 0',
      'relation a*b*c + a*b*e + a*c*e + b*c*e = 0',
      'relation a*b*c*e = 1',
    );
    expect(dimensions(system).dimension).toBe(24n);
    const [power, value] = [system.parse('e^4'), system.parse('-1')];
    expect(equal(system, power, value).answer).toBe('yes');
    expect(equal(system, system.parse('a'), system.parse('b')).answer).toBe('no');
    expect(new Set(cofactorsOf(system, power, value).map(({ relation }) => relation)).size).toBe(4);
  });
});
