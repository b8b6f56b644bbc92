import {
  ambiguities,
  check,
  compile,
  contextAt,
  defineTheory,
  type Polynomial,
  type System,
} from '@shirshov/rewriting-core';
import { describe, expect, test } from 'vitest';
import { differentialRotaBaxter, paperConstructions, triviality } from '../src/index.ts';

const own = (relations: string[], generators = ['x', 'y']): System =>
  compile(
    defineTheory({
      extends: differentialRotaBaxter,
      order: 'paper',
      variables: ['u'],
      set: { lambda: 0 },
      generators,
      relations,
    }),
    { truncate: 1 },
  );

const remainders = (system: System, maxSize: number): string[] =>
  check(system, { maxSize }).failures.map(
    ({ ambiguity, remainder }) => `${ambiguity.kind}: ${system.print(remainder)}`,
  );

describe("a user's own set S", () => {
  test('meets all four kinds of composition', () => {
    const system = own(['x*x = x', 'P(y) = y']);
    const kinds = new Set(ambiguities(system, 4).ambiguities.map(({ kind }) => kind));
    expect([...kinds].sort()).toEqual(['inclusion', 'intersection', 'left-multiplication', 'right-multiplication']);
  });

  test('fails when it is not closed under d', () => {
    expect(remainders(own(['y*x = x*y']), 3)).toEqual([expect.stringMatching(/^inclusion: .*y'\*x/)]);
  });

  test('passes once its derivatives are added', () => {
    const closed = own(['y*x = x*y', "y'*x = x*y'", "y*x' = x'*y", "y'*x' = x'*y'"]);
    expect(check(closed, { maxSize: 6 }).verdict).toBe('bounded');
  });

  test('fails when a multiplication composition is not trivial', () => {
    expect(remainders(own(['x*P(1) = 0'], ['x']), 3)).toContainEqual(
      expect.stringMatching(/^right-multiplication: .*x\*P\(P\(1\)\)/),
    );
  });
});

describe('triviality', () => {
  const paper = paperConstructions({ weight: 0 });
  const { system, word } = paper;
  const { algebra, words } = system;

  test('writes a multiplication composition as a sum of normal s-monomials', () => {
    const g = paper.red(algebra.mul(paper.phi1(word('x'), word('y')), system.parse('P(z)')));
    const { answer, steps } = triviality(system, g);
    const summands = steps.map(({ coefficient, placement, rewrite }): Polynomial<unknown> => {
      const [q, s] = [contextAt(words, placement), algebra.sub(algebra.monomial(rewrite.lhs), rewrite.rhs)];
      expect(paper.isNormal(q, s)).toBe(true);
      return algebra.scale(coefficient, paper.substitute(q, s));
    });
    expect(answer).toBe('yes');
    expect(paper.red(algebra.sum(summands)).equals(g)).toBe(true);
  });

  test('modulo [S, w] asks for words strictly below w', () => {
    const g = paper.phi1(word('x'), word('y'));
    expect(triviality(system, g, word("P(x'*P(y))")).answer).toBe('no');
    expect(triviality(system, g, word('P(x*P(y))')).answer).toBe('yes');
  });

  test('denies only what no other choice of relations could give', () => {
    const gap = system.parse('E(x*P(y)*z)');
    expect(triviality(system, gap).answer).toBe('no');
    expect(triviality(system, gap, word("P(P(x'*P(y))*z')")).answer).toBe('unknown');
    const unmatched = own(['d(u)*x = 0']);
    expect(triviality(unmatched, unmatched.parse('y*x')).answer).not.toBe('no');
    const collapsed = own(['1 = 0']);
    expect(triviality(collapsed, collapsed.parse('x')).answer).not.toBe('no');
  });

  test('gives up on an endless reduction', () => {
    const { system } = paperConstructions({ weight: 1 });
    expect(triviality(system, system.parse("P(x*y'*P(1))")).answer).toBe('unknown');
  });

  test('needs a base', () => {
    const flat = compile(differentialRotaBaxter);
    expect(() => triviality(flat, flat.parse('x'))).toThrow(/over a base/);
  });
});
