import fc from 'fast-check';
import { expect, it } from 'vitest';
import { whyNotSymbolic } from '../../src/diamond/symbolic.ts';
import {
  ambiguities,
  check,
  checkData,
  checkText,
  classifyPlacements,
  contextAt,
  subwordAt,
  WordPool,
} from '../../src/index.ts';
import { applyStep } from '../../src/rewriting/trace.ts';
import { plug, plugBoth } from '../../src/terms/contexts.ts';
import { placementsIn } from '../../src/terms/placements.ts';
import { anyOf, homogeneousRelation, linearPattern, relationText, wordOf } from '../support/arbitraries.ts';
import { systemOf as fromText } from '../support/certificates.ts';
import { commutativeWords, form, idealAmong, matches, places } from '../support/multisets.ts';
import { show, size, substitute, type Tree, variablesIn } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const RUNS = Number(process.env.RUNS ?? 1);
const systemOf = (statements: string) => fromText(`product commutative; variables u, v, w, z, s; ${statements}`);
const BAXTER = 'operators P; relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + P(u*v)';

const treeOf = ({ words }, word): Tree =>
  words.prefixes(word).map((w) => {
    const name = words.alphabet.name(words.symbol(w));
    return words.alphabet.isOperator(words.symbol(w))
      ? { name, inside: treeOf({ words }, words.content(w)) }
      : { name };
  });

const STAR = [{ name: '⋆' }];
const valuesText = (values: Iterable<[string, Tree]>) => [...values].map(([v, t]) => `${v}=${form(t)}`).sort();

it('lists each commutative word once', () => {
  const system = systemOf('operators P; generators x, y');
  const pool = new WordPool(system.words, system.words.alphabet.generators);
  for (const [n, words] of commutativeWords(['x', 'y'], ['P'], true, 5).entries())
    expect(
      pool
        .ofSize(n)
        .map((word) => form(treeOf(system, word)))
        .sort(),
    ).toEqual(words.map(form).sort());
});

it('finds each redex that brute force finds, once, whether or not variables recur', () => {
  const words = commutativeWords(['x', 'y'], ['P'], false, 6);
  const patterns = anyOf(commutativeWords(['u', 'v', 'x'], ['P'], false, 5).slice(2));
  const property = fc.property(patterns, fc.array(anyOf(words.slice(3)), { minLength: 8 }), (lhs, subjects) => {
    const system = systemOf(`operators P; generators x, y; nonunital; relation ${show(lhs)} -> 0`);
    for (const subject of subjects) {
      const word = wordOf(system, subject);
      const expected = places(subject).flatMap(({ subword, put }) =>
        matches(lhs, subword).map((values) => `${form(put(STAR))} ${valuesText(values)}`),
      );
      const found = system.redexesIn(word).map(({ placement, rewrite }) => {
        expect(subwordAt(system.words, placement)).toBe(rewrite.lhs);
        const values = [...rewrite.substitution].map(([v, t]) => [system.words.alphabet.name(v), treeOf(system, t)]);
        return `${form(treeOf(system, contextAt(system.words, placement)))} ${valuesText(values as [string, Tree][])}`;
      });
      expect(found.sort()).toEqual([...new Set(expected)].sort());
      expect(system.isIrreducible(word)).toBe(expected.length === 0);
    }
  });
  fc.assert(property, { numRuns: runs(25) * RUNS });
});

it('gives a true witness for how any two placements lie', () => {
  const system = systemOf('operators P; generators x, y');
  const { words } = system;
  const [word] = system.parse('x*x*y*P(x*y*P(x))*P(y)').words;
  const all = [...placementsIn(words, word)];
  expect(all.length).toBe(31 + 7 + 1 + 1);
  for (const p of all)
    for (const q of all) {
      const [at, s, t] = [classifyPlacements(words, p, q), subwordAt(words, p), subwordAt(words, q)];
      const [built, wanted] =
        at.kind === 'separated'
          ? [plugBoth(words, at.context, s, t), word]
          : at.kind === 'nested'
            ? [plug(words, at.context, at.outer === 'first' ? t : s), at.outer === 'first' ? s : t]
            : [plug(words, at.context, words.product([at.a, at.b, at.c])), word];
      expect(built).toBe(wanted);
    }
});

it('has an overlap for every two redexes that meet outside the value of a variable', () => {
  const subjects = commutativeWords(['x', 'y'], ['P'], false, 6).flat();
  const pattern = linearPattern(['x'], ['P'], false, 4).filter((word) => variablesIn(word).length < 3);
  const property = fc.property(pattern, pattern, (a, b) => {
    fc.pre(form(a) !== form(b));
    const system = systemOf(
      `operators P; generators x, y; nonunital; relation a: ${show(a)} -> 0; relation b: ${show(b)} -> 0`,
    );
    const sides = { a, b };
    const { words } = system;
    // A redex as its rule, its context and its values. Two with the same text rewrite alike.
    const text = (name: string, context: Tree, values) => `${name} ${form(context)} ${valuesText(values)}`;
    const listed = ambiguities(system).ambiguities.map(({ word, first, second }) => ({
      word: treeOf(system, word),
      pair: [first, second].map(({ rewrite, placement }) => ({
        name: rewrite.rule.origin.name,
        context: treeOf(system, contextAt(words, placement)),
        values: [...rewrite.substitution].map(([v, t]) => [words.alphabet.name(v), treeOf(system, t)] as const),
      })),
    }));
    for (const subject of subjects.filter(
      (word, i) => (size(word) < 6 && word.length < 4 && i % 3 === 0) || (RUNS > 1 && i % 7 === 0),
    )) {
      const redexes = Object.entries(sides).flatMap(([name, lhs]) =>
        places(subject).flatMap(({ subword, put }) =>
          matches(lhs, subword).map((values) => ({ name, lhs, values, put, id: text(name, put(STAR), values) })),
        ),
      );
      if (redexes.length < 2) continue;
      const joined = new Set<string>();
      const join = (p: string, q: string) => joined.add(`${p}|${q}`).add(`${q}|${p}`);
      for (const { subword, put } of places(subject))
        for (const { word, pair } of listed.filter(({ word }) => size(word) <= size(subword)))
          for (const s of matches(word, subword)) {
            const [p, q] = pair.map(({ name, context, values }) =>
              text(
                name,
                put(substitute(context, s)),
                values.map(([v, t]) => [v, substitute(t, s)]),
              ),
            );
            join(p, q);
          }
      // The others lie in the context of a redex, or in one of its values.
      for (const { id, lhs, values, put } of redexes) {
        const surroundings = [...values]
          .map(([v, value]) => ({ part: value, whole: (t: Tree) => put(substitute(lhs, new Map(values).set(v, t))) }))
          .concat({ part: put(STAR), whole: (t) => substitute(t, new Map([['⋆', substitute(lhs, values)]])) });
        for (const { part, whole } of surroundings)
          for (const place of places(part).filter(({ subword }) => !show(subword).includes('⋆')))
            for (const [name, other] of Object.entries(sides))
              for (const s of matches(other, place.subword)) {
                const context = whole(place.put([{ name: 'hole' }]));
                join(id, text(name, substitute(context, new Map([['hole', STAR]])), s));
              }
      }
      const ids = [...new Set(redexes.map(({ id }) => id))];
      expect(ids.flatMap((p) => ids.filter((q) => p < q && !joined.has(`${p}|${q}`)).map((q) => [p, q]))).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: 6 * RUNS });
}, 600_000);

it('gives the verdicts of linear algebra, and traces that add up', () => {
  const seen = { proved: 0, refuted: 0 };
  const most = 6;
  const [withUnit, without] = [true, false].map((unital) =>
    commutativeWords(['x', 'y'], ['P'], unital, most - +unital),
  );
  const theories = fc
    .boolean()
    .chain((unital) =>
      fc.tuple(
        fc.constant(unital),
        fc.array(homogeneousRelation(['x'], ['P'], unital, 4), { minLength: 1, maxLength: 2 }),
      ),
    );
  const property = fc.property(theories, ([unital, relations]) => {
    const text = relations.map((relation) => `relation ${relationText(relation)}`).join(';');
    const system = systemOf(
      `field GF(101); operators P; generators x, y; ${unital ? '' : 'nonunital;'} order deglex; ${text}`,
    );
    fc.pre(whyNotSymbolic(system) === undefined);
    const { verdict, failures } = check(system, { maxSize: 7, stopAtFailure: true });
    fc.pre(verdict in seen);
    seen[verdict]++;
    const excess = (unital ? withUnit : without).map((words) => {
      const irreducible = words.filter((word) => system.isIrreducible(wordOf(system, word)));
      return irreducible.length - words.length + idealAmong(words, relations, unital).dimension;
    });
    const smallest = failures[0] && treeOf(system, failures[0].ambiguity.word);
    if (verdict === 'proved') expect(excess.every((n) => n === 0)).toBe(true);
    else if (size(smallest) < excess.length) expect(excess[size(smallest)]).toBeGreaterThan(0);
    for (const word of without[most].filter((_, i) => i % 16 === 0)) {
      const { start, steps, result } = system.trace(system.algebra.monomial(wordOf(system, word)));
      expect(steps.reduce(applyStep, start).equals(result)).toBe(true);
    }
  });
  fc.assert(property, { numRuns: runs(15) * RUNS });
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(0);
}, 600_000);

it.each([
  ['proved', 4, `nonunital; ${BAXTER}`],
  // The two matches of P(u)P(v) in one word disagree.
  ['refuted', 4, 'nonunital; operators P; relation P(u)*P(v) -> P(u*P(v))'],
  ['proved', 1, 'generators x, y; relation x*x*y -> x*y; relation x*y*y -> x*y'],
  ['proved', 0, 'generators x, y; relation x^3 -> 1; relation y^2 -> x'],
])('is %s with %i ambiguities: %s', (verdict, checked, text) =>
  expect(check(systemOf(text))).toMatchObject({ verdict, checked }),
);

it.each([
  [
    'refuted',
    'a redex across two values',
    'operators d; nonunital; relation d(u*v) -> d(u)*v + u*d(v); relation x*y -> 0',
  ],
  [
    'refuted',
    'a redex across a value and a fixed factor',
    'operators P; nonunital; relation P(x*u) -> u; relation x*y -> 0',
  ],
  ['refuted', 'a value that vanishes', 'operators P; relation P(u) -> u where u != 1; relation x*y -> 1'],
  ['bounded', 'a variable twice', 'operators P; nonunital; relation P(u)^2 -> 0'],
])('is %s for %s', (verdict, _, text) =>
  expect(check(systemOf(`generators x, y; ${text}`), { maxSize: 6 }).verdict).toBe(verdict),
);

it('counts the ordered set partitions in a product of integrals', () => {
  const system = systemOf(BAXTER);
  expect(system.normalForm(system.parse('P(a)*P(b)*P(c)*P(e)*P(f)')).length).toBe(541);
});

it('reports ambiguities that look alike in one row, with their number', () => {
  const data = checkData(check(systemOf(`nonunital; ${BAXTER}`)));
  expect(data.resolved).toHaveLength(4);
  expect(checkText(data).split('\n').slice(-3)).toEqual([
    '4 ambiguities; each composition reduces to zero:',
    '  P(u)*P(v)       inclusion     r1, r1',
    '  P(u)*P(v)*P(w)  intersection  r1, r1  in 3 ways',
  ]);
});
