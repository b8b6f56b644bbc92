import {
  compile,
  dimensions,
  equal,
  type Method,
  parseTheoryFile,
  printScalar,
  type System,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lie } from '../../lie/src/index.ts';
import { readOperations } from '../src/identities/definitions.ts';
import { identities } from '../src/identities/identities.ts';
import { identitiesTheory, printIdentity } from '../src/identities/theory.ts';
import type { IdentitiesReport, OperationTree } from '../src/identities/types.ts';

/** A name, and a formula in those of u, v and w that are the arguments. */
type Definitions = Record<string, string>;

const systemOf = (text: string) => compile(parseTheoryFile({ name: 'test', text }), { products: [lie] });
const argumentsIn = (formula: string): string[] => ['u', 'v', 'w'].filter((name) => formula.includes(name));

function operationsIn(system: System, definitions: Definitions) {
  const letter = (name: string) => system.words.symbol(system.parse(name).words[0]);
  return Object.entries(definitions).map(([name, formula]) => ({
    name,
    variables: argumentsIn(formula).map(letter),
    value: system.parse(formula),
  }));
}

function find(theory: string, definitions: Definitions, maxSize: number): IdentitiesReport {
  const system = systemOf(`variables u, v, w\n${theory}`);
  return identities(system, operationsIn(system, definitions), { maxSize });
}

const listed = (report: IdentitiesReport) => report.identities.map((identity) => printIdentity(report, identity));
const counts = (report: IdentitiesReport) => report.counts.map(Number);
const presented = (report: IdentitiesReport) =>
  dimensions(systemOf(identitiesTheory(report)), {
    multilinear: true,
    maxSize: report.counts.length - 1,
    series: false,
  }).counts;

const ROTA_BAXTER = 'operators P\nnonunital\nrelation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)';
const INVOLUTION = 'operators J\nnonunital\nrelation J(u*v) -> J(v)*J(u)\nrelation J(J(u)) -> u';
const HALVES = { '≺': 'u*P(v)', '≻': 'P(u)*v' };
const PRE_LIE = '(u*v)*w - u*(v*w) = (v*u)*w - v*(u*w)';

describe('the identities of the literature', () => {
  it('are those of dendriform algebras for a Rota-Baxter operator', () => {
    const report = find(ROTA_BAXTER, HALVES, 4);
    expect(listed(report)).toEqual([
      '(u ≺ v) ≺ w = u ≺ (v ≺ w) + u ≺ (v ≻ w)',
      '(u ≻ v) ≺ w = u ≻ (v ≺ w)',
      'u ≻ (v ≻ w) = (u ≺ v) ≻ w + (u ≻ v) ≻ w',
    ]);
    expect([counts(report), report.exact]).toEqual([[0, 1, 2 * 2, 6 * 5, 24 * 14], true]);
  });

  it('are those of tridendriform algebras with a weight', () => {
    const report = find(`parameters q\n${ROTA_BAXTER} + q*P(u*v)`, { ...HALVES, '*': 'u*v' }, 3);
    expect(listed(report)).toHaveLength(7);
    expect(listed(report)[0]).toBe('(u ≺ v) ≺ w = u ≺ (v ≺ w) + u ≺ (v ≻ w) + q*(u ≺ (v*w))');
    expect(counts(report)).toEqual([0, 1, 2 * 3, 6 * 11]);
    expect(presented(report)).toEqual(report.counts);
  });

  it('are those of Lie and Jordan for the commutator and the anticommutator', () => {
    const bracket = find('', { '[,]': 'u*v - v*u' }, 5);
    expect(listed(bracket)).toEqual(['[u, v] = -[v, u]', '[[u, v], w] + [[v, w], u] + [[w, u], v] = 0']);
    expect(counts(bracket)).toEqual([0, 1, 1, 2, 6, 24]);
    const jordan = find('', { '*': 'u*v + v*u' }, 5);
    expect(listed(jordan)).toEqual([
      'u*v = v*u',
      '(u*v)*(w*z) + (u*w)*(v*z) + (u*z)*(v*w) = ((u*w)*v)*z + ((u*z)*v)*w + ((w*z)*v)*u',
    ]);
    expect(counts(jordan)).toEqual([0, 1, 1, 3, 11, 55]);
  });

  it('are those of Novikov for a derivation of a commutative algebra', () => {
    const theory = 'operators d\nproduct commutative\nnonunital\nrelation d(u*v) -> d(u)*v + u*d(v)';
    const report = find(theory, { '*': 'u*d(v)' }, 4);
    expect(listed(report)).toEqual([PRE_LIE, '(u*v)*w = (u*w)*v']);
    expect(counts(report)).toEqual([0, 1, 2, 6, 20]);
  });

  it('are those of pre-Lie algebras for a Rota-Baxter operator on a Lie algebra', () => {
    const theory = 'product lie\noperators P\nrelation [P(u), P(v)] = P([P(u), v]) + P([u, P(v)])';
    const report = find(theory, { '*': '[P(u), v]' }, 3);
    expect([listed(report), counts(report), report.exact]).toEqual([[PRE_LIE], [0, 1, 2, 9], true]);
  });

  it('are those of Lie for the commutator of a pre-Lie algebra, whose rules need completion', () => {
    const report = find(`product nonassociative\nidentity ${PRE_LIE}`, { '[,]': 'u*v - v*u' }, 4);
    expect([listed(report).length, counts(report), report.exact]).toEqual([2, [0, 1, 1, 2, 6], true]);
  });

  it('are not changed by the prime that is tried first', () => {
    expect(counts(find(ROTA_BAXTER, { ...HALVES, '≻': '524287*P(u)*v' }, 4))).toEqual([0, 1, 4, 30, 336]);
  });

  it('give Lie triple systems their dimensions', () => {
    expect(counts(find('', { T: '[[u, v], w]' }, 5))).toEqual([0, 1, 0, 2, 0, 24]);
  });
});

describe('a naive computation', () => {
  const P = 5;
  const trees = (letters: readonly number[]): OperationTree[] =>
    letters.length === 1
      ? [letters[0]]
      : Array.from({ length: 2 ** letters.length - 2 }, (_, i) => i + 1).flatMap((bits) => {
          const [left, right] = [1, 0].map((side) => trees(letters.filter((_, j) => ((bits >> j) & 1) === side)));
          return left.flatMap((a) =>
            right.flatMap((b) => [0, 1].map((operation) => ({ operation, arguments: [a, b] }))),
          );
        });

  function rank(rows: readonly Map<number, number>[]): number {
    const pivots = new Map<number, Map<number, number>>();
    for (const row of rows)
      while (row.size > 0) {
        const lead = Math.max(...row.keys());
        const pivot = pivots.get(lead);
        if (pivot === undefined) {
          pivots.set(lead, row);
          break;
        }
        const factor = ((row.get(lead) ?? 0) * (pivot.get(lead) ?? 0) ** (P - 2)) % P;
        for (const [word, c] of pivot) {
          const value = ((row.get(word) ?? 0) + (P - factor) * c) % P;
          if (value === 0) row.delete(word);
          else row.set(word, value);
        }
      }
    return pivots.size;
  }

  it('agrees on random operations: the identities are true, complete and independent', () => {
    const term = fc.tuple(
      fc.integer({ min: 1, max: P - 1 }),
      fc.constantFrom('u*v', 'v*u', 'u*P(v)', 'P(u)*v', 'P(v)*u'),
    );
    const formula = fc
      .array(term, { minLength: 1, maxLength: 2 })
      .map((terms) => terms.map((t) => t.join('*')).join(' + '));
    const agrees = (first: string, second: string): void => {
      const report = find(`field GF(${P})\n${ROTA_BAXTER}`, { '≺': first, '≻': second }, 3);
      const { system } = report;
      const { algebra } = system;
      const text = (tree: OperationTree): string =>
        typeof tree === 'number'
          ? 'abc'[tree]
          : [first, second][tree.operation].replace(/[uv]/g, (name) => `(${text(tree.arguments['uv'.indexOf(name)])})`);
      const rowOf = (tree: OperationTree) =>
        new Map(
          system
            .reduce(text(tree))
            .terms()
            .map(({ word, coefficient }) => [word, (P + Number(printScalar(algebra.ring, coefficient))) % P]),
        );
      expect(counts(report)).toEqual([
        0,
        ...[[0], [0, 1], [0, 1, 2]].map((letters) => rank(trees(letters).map(rowOf))),
      ]);
      expect(presented(report)).toEqual(report.counts);
      for (const identity of report.identities) {
        const [left, right] = [identity.left, identity.right].map((side) =>
          algebra.sum(side.map(({ coefficient, tree }) => algebra.scale(coefficient, system.parse(text(tree))))),
        );
        expect(equal(system, left, right).answer).toBe('yes');
        const others = report.identities.filter((other) => other !== identity);
        expect(presented({ ...report, identities: others })).not.toEqual(report.counts);
      }
    };
    fc.assert(fc.property(formula, formula, agrees), { numRuns: Number(process.env.RUNS ?? 2) });
  });
});

describe('unary operations', () => {
  it('are accepted if their compositions span a finite dimension', () => {
    const report = find(INVOLUTION, { '*': 'u*v', J: 'J(u)' }, 3);
    expect(listed(report)).toEqual(['J(J(u)) = u', 'J(u*v) = J(v)*J(u)', '(u*v)*w = u*(v*w)']);
    expect(counts(report)).toEqual([0, 2, 4 * 2, 8 * 6]);
  });

  it('are refused otherwise', () => {
    expect(() => find(ROTA_BAXTER, { Q: 'P(u)' }, 2)).toThrow(/infinitely many/);
  });
});

describe('what is not known', () => {
  it('refuses definitions that are not multilinear', () => {
    expect(() => find('', { '*': 'u*v*u' }, 3)).toThrow(/holds u more than once/);
    expect(() => find('', { '*': 'u*v + u' }, 3)).toThrow(/does not hold v/);
  });

  it('refuses a truncation, which holds for generators only', () => {
    const theory = 'operators d\nnonunital\nrelation d(u*v) -> d(u)*v + u*d(v)\ntruncate 1';
    expect(() => find(theory, { '*': 'u*d(v)' }, 3)).toThrow(/some elements only/);
  });

  it('refuses a comparison that loses instances, and accepts one that loses none', () => {
    const given = (relation: string) => find(`operators P\nnonunital\nrelation ${relation}`, { '∘': 'P(u)*P(v)' }, 2);
    for (const relation of [
      'P(u)*P(v) -> 0 where u > v',
      'P(u)*P(v) = 0 where u >= v',
      'P(u)*P(v) = -P(v)*P(u) where u > v',
    ])
      expect(() => given(relation)).toThrow('may hold for some elements only');
    expect(listed(given('P(u)*P(v) = P(v)*P(u) where u > v'))).toEqual(['u ∘ v = v ∘ u']);
    expect(listed(given('P(u)*P(v) = -P(v)*P(u) where u >= v'))).toHaveLength(1);
  });

  it('says so if an identity is not shown for 1, or if the declared generators may obey more', () => {
    const remarks = (theory: string) => {
      const system = systemOf(`operators d\nvariables u, v\n${theory}`);
      return identities(system, readOperations(system, ['u ∘ v = d(u)*v']), { maxSize: 2 }).remarks;
    };
    expect(remarks('relation d(u) -> 0 where u != 1')).toEqual([expect.stringContaining('words other than 1')]);
    expect(remarks('relation d(u) -> 0 where u != 1\nrelation d(1) -> 0')).toEqual([]);
    expect(remarks('generators x, y\nrelation y*x -> x*y\nrelation d(u*v) -> d(u)*v')).toEqual([
      expect.stringContaining('new generators'),
    ]);
    expect(remarks('generators x, y\nrelation d(u*v) -> d(u)*v')).toEqual([]);
  });

  it('names the values of a parameter at which more holds', () => {
    const report = find('parameters q', { '*': 'u*v + q*v*u' }, 3);
    const assumes = report.assumes.map((value) => printScalar(report.system.algebra.ring, value));
    expect(assumes).toEqual(expect.arrayContaining(['q - 1', 'q + 1']));
    expect(assumes.length).toBeLessThanOrEqual(4);
  });

  it('is not exact where normal forms may differ', () => {
    const theory = 'operators P\nnonunital\nrelation P(u)*P(v) -> P(u*P(v)) + 2*P(P(u)*v) + u*v';
    const system = systemOf(`variables u, v\n${theory}`);
    const undecided: Method<'complete'> = {
      name: 'giving up',
      answers: 'complete',
      whyNot: () => undefined,
      run: (input) => ({
        status: 'undecided',
        input,
        system: input,
        pending: [],
        newGenerators: [],
        assumes: [],
        derivations: [],
      }),
    };
    const report = identities(system.withMethods([undecided, ...system.methods]), operationsIn(system, HALVES), {
      maxSize: 2,
    });
    expect([report.exact, counts(report)]).toEqual([false, [0, 1, 4]]);
    expect(identitiesTheory(report)).toContain('INCOMPLETE');
  });

  it('keeps the finished degrees when a limit is reached', () => {
    const system = systemOf('variables u, v');
    const operations = operationsIn(system, { '*': 'u*v + v*u' });
    const report = system.words.budget.within({ maxSteps: 20_000 }, () =>
      identities(system, operations, { maxSize: 7 }),
    );
    expect(report.stopped).toMatch(/limit/);
    expect(report.counts.length).toBeGreaterThan(3);
    expect(counts(report)).toEqual([0, 1, 1, 3, 11, 55].slice(0, report.counts.length));
  });
});
