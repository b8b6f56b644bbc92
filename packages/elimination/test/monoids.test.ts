import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget, finished, type Limits, Pacer } from '../../scalars/src/index.ts';
import { Journal } from '../src/journal.ts';
import { compareLetters } from '../src/monoids/knuth-bendix.ts';
import { Equation, RuleIndex } from '../src/monoids/rule-index.ts';
import {
  type CompletedPresentation,
  completePresentation,
  type PlainPolynomial,
  type Presentation,
  type PresentationOptions,
} from './plain-ratios.ts';

const RUNS = 80;
type Word = readonly number[];

function complete(input: Presentation, options: PresentationOptions = {}, limits: Limits = {}): CompletedPresentation {
  const budget = new Budget();
  budget.impose(limits);
  return finished(completePresentation(input, options, budget));
}

/** A journal is kept by elimination alone. */
const byElimination = (input: Presentation, maxSize?: number, limits?: Limits): CompletedPresentation =>
  complete(input, { maxSize, journal: new Journal() }, limits);

const difference = (u: Word, v: Word): PlainPolynomial => [
  { letters: u, numerator: 1n, denominator: 1n },
  { letters: v, numerator: -1n, denominator: 1n },
];

const monoid = (generators: number, equations: readonly (readonly Word[])[]): Presentation => ({
  generators,
  characteristic: 0n,
  relations: equations.filter(([u, v]) => String(u) !== String(v)).map(([u, v]) => difference(u, v)),
});

const inverses = (x: number, y: number): Word[][] => [
  [[x, y], []],
  [[y, x], []],
];

/** Groups, and monoids in which some letters have an inverse on both sides or on one. */
const monoids = fc
  .constantFrom<[number, Word[][]]>(
    [2, []],
    [3, [[[0, 1], []]]],
    [3, inverses(0, 2)],
    [3, [...inverses(1, 2), [[0, 0], []]]],
    [4, [...inverses(0, 1), ...inverses(2, 3)]],
  )
  .chain(([generators, units]) => {
    const word = (maxLength: number) => fc.array(fc.nat(generators - 1), { maxLength, size: 'max' });
    return fc
      .array(fc.tuple(word(8), word(4)), { minLength: 1, maxLength: 3 })
      .map((equations) => monoid(generators, [...units, ...equations]));
  });

const power = (word: Word, n: number): Word => Array.from({ length: n }, () => word).flat();

/** Applies the rule that ends first, and of those the shortest, until none applies. */
function rewritten(rules: readonly Equation[], word: Word): Word {
  for (let end = 1; end <= word.length; end++)
    for (let start = end - 1; start >= 0; start--) {
      const factor = word.slice(start, end);
      const rule = rules.find(({ lead }) => compareLetters(lead, factor) === 0);
      if (rule) return rewritten(rules, [...word.slice(0, start), ...rule.tail, ...word.slice(end)]);
    }
  return word;
}

describe('the index of rules', () => {
  it('rewrites as a search of the rules does, whether or not it is linked, and loses no rule', () => {
    const word = fc.array(fc.nat(2), { maxLength: 9, size: 'max' });
    const batch = fc.tuple(fc.array(fc.tuple(word, word), { maxLength: 6 }), fc.boolean());
    const property = (batches: [Word[][], boolean][]): void => {
      const index = new RuleIndex(3, new Pacer(new Budget()));
      for (const [pairs, links] of batches) {
        const before = index.rules;
        const normal = pairs.map((pair) => pair.map((side) => index.normalForm(side)));
        expect(normal).toEqual(pairs.map((pair) => pair.map((side) => rewritten(before, side))));
        const equations = normal
          .map((pair) => pair.toSorted(compareLetters))
          .flatMap(([tail, lead]) => (compareLetters(lead, tail) > 0 ? [new Equation(lead, tail)] : []));
        const displaced = [...index.add(equations), ...(links ? index.link() : [])];
        const { rules } = index;
        expect([index.ruleCount, rules.length + displaced.length]).toEqual([
          rules.length,
          before.length + equations.length,
        ]);
        const leads = rules.map(({ lead }) => lead.join(''));
        if (links) expect(leads.flatMap((lead) => leads.filter((other) => lead.includes(other)))).toEqual(leads);
      }
    };
    fc.assert(fc.property(fc.array(batch, { maxLength: 12, size: 'max' }), property), { numRuns: RUNS, seed: 28 });
  });
});

describe('the Knuth-Bendix procedure', () => {
  it('gives what elimination gives up to a bound', () => {
    const property = (input: Presentation, maxSize: number): void => {
      expect(complete(input, { maxSize })).toEqual(byElimination(input, maxSize));
    };
    fc.assert(fc.property(monoids, fc.integer({ min: 1, max: 9 }), property), { numRuns: RUNS, seed: 28 });
  });

  it('keeps the monoid and a reduced system wherever it is stopped, and is right if it ends', () => {
    const property = (input: Presentation, maxSteps: number): void => {
      const expected = byElimination(input, undefined, { maxSteps: 20_000 });
      fc.pre(expected.status === 'complete');
      const { status, basis, pending } = complete(input, {}, { maxSteps });
      if (status === 'complete') expect(basis).toEqual(expected.basis);
      const leads = basis.map(([{ letters }]) => letters.join(''));
      const redexes = basis.flat().flatMap(({ letters }) => leads.filter((lead) => letters.join('').includes(lead)));
      expect(redexes).toEqual(leads);
      expect(complete({ ...input, relations: [...basis, ...pending] }).basis).toEqual(expected.basis);
    };
    fc.assert(fc.property(monoids, fc.nat(2000), property), { numRuns: RUNS, seed: 28 });
  });

  it('finds that the Fibonacci group F(2, 7) has 29 elements', () => {
    const equations = Array.from({ length: 7 }, (_, i) => [
      ...inverses(2 * i, 2 * i + 1),
      [[2 * i, (2 * i + 2) % 14], [(2 * i + 4) % 14]],
    ]);
    const { status, basis } = complete(monoid(14, equations.flat()), {}, { maxSteps: 3e7 });
    const leads = basis.map(([{ letters }]) => `,${letters},`);
    const elements = [','];
    for (let i = 0; i < elements.length && i < 100; i++)
      for (let letter = 0; letter < 14; letter++)
        if (!leads.some((lead) => `${elements[i]}${letter},`.endsWith(lead))) elements.push(`${elements[i]}${letter},`);
    expect([status, elements.length]).toEqual(['complete', 29]);
  });

  it('leaves to elimination a word that takes too many steps', () => {
    const [a, b] = [power([0], 800), power([1], 800)];
    const input = monoid(3, [
      [
        [1, 0],
        [0, 1],
      ],
      [[2, ...b, ...a, 2], [2]],
    ]);
    expect(complete(input, { maxSize: 1602 }).basis[1]).toEqual(difference([2, ...a, ...b, 2], [2]));
  });
});
