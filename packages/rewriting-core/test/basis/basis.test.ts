import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Budget,
  basis,
  basisData,
  compile,
  countWords,
  countWordsByDegree,
  defineTheory,
  InputError,
  irreducibleWords,
  LimitError,
  printWord,
  type TheoryDefinition,
} from '../../src/index.ts';
import { anyOf, numbered, systemOf } from '../support/arbitraries.ts';
import { allWords, matches, places, show, type Tree } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

interface Shape {
  readonly generators: string[];
  readonly operators: string[];
  readonly unital: boolean;
  readonly maxSize: number;
}

const SHAPES: Shape[] = [
  { generators: ['x', 'y'], operators: [], unital: true, maxSize: 7 },
  { generators: ['x', 'y'], operators: [], unital: false, maxSize: 7 },
  { generators: ['x'], operators: ['P'], unital: true, maxSize: 5 },
  { generators: ['x'], operators: ['P'], unital: false, maxSize: 7 },
  { generators: ['x', 'y'], operators: ['P'], unital: false, maxSize: 5 },
  { generators: ['x'], operators: ['P', 'Q'], unital: true, maxSize: 4 },
];

function monomialSystem({ generators, operators, unital }: Omit<Shape, 'maxSize'>, leftSides: readonly Tree[]) {
  const relations = leftSides.map((lhs) => {
    const variables = [...new Set(show(lhs).match(/[uvwzs]/g))].map((name) => `${name} != 1`);
    return `${show(lhs)} -> 0${variables.length > 0 ? ` where ${variables.join(', ')}` : ''}`;
  });
  return systemOf({ generators, operators, nonunital: !unital, relations });
}

function ruleSets({ generators, operators, unital }: Shape, linear = true) {
  const patterns = anyOf(allWords(['u', ...generators], operators, unital, 4).slice(2));
  const ground = anyOf(allWords(generators, operators, unital, 4).slice(2));
  return fc.array(fc.oneof(ground, linear ? patterns.map((word) => numbered(word)) : patterns), { maxLength: 5 });
}

const naiveWords = ({ generators, operators, unital, maxSize }: Shape, leftSides: readonly Tree[]) =>
  allWords(generators, operators, unital, maxSize).map((words) =>
    words.filter((word) => !places(word).some(({ subword }) => leftSides.some((l) => matches(l, subword).length > 0))),
  );

const sizes = (bySize: readonly (readonly unknown[])[]) => bySize.map((words) => BigInt(words.length));

describe.each(SHAPES)('on $generators with operators $operators, unital: $unital', (shape) => {
  const { operators, maxSize } = shape;

  test('the automaton, enumeration and a naive matcher agree, by size and by degree', () => {
    fc.assert(
      fc.property(ruleSets(shape), (leftSides) => {
        const system = monomialSystem(shape, leftSides);
        const expected = naiveWords(shape, leftSides);
        expect(countWords(system, maxSize)).toMatchObject({ method: 'automaton', counts: sizes(expected) });
        const listed = irreducibleWords(system, maxSize).map((list) => list.map((w) => printWord(system.words, w)));
        expect(listed.map((list) => list.sort())).toEqual(expected.map((list) => list.map(show).sort()));
        const degrees = new Map<string, bigint>();
        for (const text of expected.flat().map(show)) {
          const key = ['[xy]', ...operators].map((symbol) => text.match(new RegExp(symbol, 'g'))?.length ?? 0).join();
          degrees.set(key, (degrees.get(key) ?? 0n) + 1n);
        }
        const graded = countWordsByDegree(system, maxSize);
        expect(new Map(graded.map((row) => [[row.letters, ...row.operators].join(), row.count]))).toEqual(degrees);
      }),
      { numRuns: runs(25) },
    );
  });
});

test('repeated variables are counted as the naive matcher counts them', () => {
  const shape = { generators: ['x'], operators: ['P'], unital: false, maxSize: 6 };
  fc.assert(
    fc.property(ruleSets(shape, false), (leftSides) => {
      const words = irreducibleWords(monomialSystem(shape, leftSides), shape.maxSize);
      expect(sizes(words)).toEqual(sizes(naiveWords(shape, leftSides)));
    }),
    { numRuns: runs(20) },
  );
  const squareFree = systemOf({ generators: ['a', 'b', 'c'], relations: ['u*u -> 0 where u != 1'] });
  expect(countWords(squareFree, 8)).toMatchObject({
    method: 'enumeration',
    counts: [1n, 3n, 6n, 12n, 18n, 30n, 42n, 60n, 78n],
    finite: undefined,
  });
});

describe('finiteness', () => {
  test('agrees with enumeration on dense random rules', () => {
    const seen = new Set<boolean | undefined>();
    const cases = fc.constantFrom(...SHAPES.slice(0, 4)).chain((shape) => {
      const pool = allWords(['u', ...shape.generators], shape.operators, shape.unital, 3).slice(2);
      const leftSides = fc.array(
        anyOf(pool).filter((word) => /[xyP]/.test(show(word))),
        { minLength: 2, maxLength: 7, size: 'max' },
      );
      return fc.tuple(fc.constant(shape), leftSides);
    });
    fc.assert(
      fc.property(cases, ([shape, leftSides]) => {
        const system = monomialSystem(
          shape,
          leftSides.map((word) => numbered(word)),
        );
        const { finite, dimension, counts } = countWords(system, 60);
        seen.add(finite);
        expect(finite).toBe(counts.slice(30).every((count) => count === 0n));
        expect(dimension).toBe(finite ? BigInt(irreducibleWords(system, 60).flat().length) : undefined);
      }),
      { numRuns: runs(120) },
    );
    expect(seen).toEqual(new Set([true, false]));
  });

  test('is not concluded from sizes without a word', () => {
    // Only x, P(x), P(x)*P(x) and P(P(x)*P(x)) survive.
    const relations = ['x*u', 'u*x', 'P(P(u))', 'u*v*w', 'P(u*v)*w', 'w*P(u*v)'].map((lhs) => `${lhs} -> 0`);
    const system = systemOf({ generators: ['x'], operators: ['P'], nonunital: true, relations });
    expect(countWords(system, 3)).toMatchObject({ counts: [0n, 1n, 1n, 0n], finite: true, dimension: 4n });
    expect(countWords(system).counts).toEqual([0n, 1n, 1n, 0n, 1n, 1n]);
  });

  test('is found by enumeration too', () => {
    const system = systemOf({ generators: ['a', 'b'], relations: ['u*u -> 0 where u != 1'] });
    expect(countWords(system)).toMatchObject({ method: 'enumeration', counts: [1n, 2n, 2n, 2n], dimension: 7n });
  });

  test('holds for the zero algebra, and for one long rule', () => {
    const zero = systemOf({ generators: ['x'], operators: ['P'], relations: ['1 -> 0'] });
    expect(countWords(zero, 2)).toMatchObject({ counts: [0n, 0n, 0n], dimension: 0n });
    expect(countWords(systemOf({ generators: ['x'], relations: ['x^500 -> 0'] }), 1).dimension).toBe(500n);
  });

  test('is needed when no size is given', () => {
    expect(() => countWords(systemOf({ generators: ['x'] }))).toThrow(/infinitely many/);
    expect(() => countWords(systemOf({ generators: ['x'] }), -1)).toThrow(InputError);
  });
});

test('thousands of ground rules count as the schema whose instances they are', () => {
  const shape = { generators: ['x'], operators: ['P'], unital: false };
  const values = allWords(['x'], ['P'], false, 7);
  const instances = values.flatMap((us, i) =>
    us.flatMap((u) =>
      values.slice(0, 9 - i).flatMap((vs) => vs.map((v) => [u, v].map((inside) => ({ name: 'P', inside })))),
    ),
  );
  expect(instances.length).toBeGreaterThan(2000);
  const ground = countWords(monomialSystem(shape, instances), 13);
  const schema = countWords(
    systemOf({ generators: ['x'], operators: ['P'], nonunital: true, relations: ['P(u)*P(v) -> 0'] }),
    13,
  );
  expect(ground.finite).toBe(false);
  expect(ground.counts.slice(0, 11)).toEqual(schema.counts.slice(0, 11));
  expect(ground.counts[11]).toBeGreaterThan(schema.counts[11]);
});

test('a truncation is counted by the automaton', () => {
  const relations = ['d(u*v) -> d(u)*v + u*d(v) where u != 1, v != 1', 'd(1) -> 0'];
  // The words in x and x', of sizes 1 and 2, are counted by the Fibonacci numbers.
  expect(countWords(systemOf({ operators: ['d'], relations, truncate: 1 }), 7)).toMatchObject({
    method: 'automaton',
    generators: ['x'],
    counts: [1n, 1n, 2n, 3n, 5n, 8n, 13n, 21n],
  });
});

test('counts by degree also come from enumeration', () => {
  const commutative = systemOf({ generators: ['x'], operators: ['P'], nonunital: true, relations: ['u*v = v*u'] });
  const sizeThree = countWordsByDegree(commutative, 3).filter(({ letters, operators }) => letters + operators[0] === 3);
  // x*x*x; x*P(x) and P(x*x); P(P(x))
  expect(sizeThree.map(({ count }) => count)).toEqual([1n, 2n, 1n]);
});

test('enumeration and the automaton both stop at the limits', () => {
  const limited = (relations: string[], limits: object) => {
    const budget = new Budget();
    const system = compile(defineTheory({ generators: ['x', 'y'], operators: ['P'], variables: ['u'], relations }), {
      budget,
    });
    budget.impose(limits);
    return () => countWords(system, 500);
  };
  expect(limited(['u*u -> 0 where u != 1'], { maxTerms: 1000 })).toThrow(/more than 1,000 irreducible words/);
  expect(limited(['P(P(u)) -> 0'], { maxSteps: 1000 })).toThrow(LimitError);
});

describe('the dimension', () => {
  const dataOf = (definition: TheoryDefinition) => basisData(basis(systemOf(definition)));

  test('is given for a basis', () => {
    const data = dataOf({ generators: ['x'], relations: ['x^3 -> x'] });
    expect(data).toMatchObject({ knownBasis: true, dimension: '3', words: ['1', 'x', 'x*x'] });
  });

  test('is only bounded where a composition fails', () => {
    const data = dataOf({ generators: ['x'], relations: ['x^3 -> x', 'x^4 -> 0'] });
    expect(data).toMatchObject({ knownBasis: false, dimension: null, dimensionAtMost: '3' });
  });

  test('is not even bounded where rewriting may not end', () => {
    // The one irreducible word is 1, and the algebra has the basis 1, x.
    const data = dataOf({ generators: ['x'], relations: ['x -> x*x'] });
    expect(data).toMatchObject({ finite: true, knownBasis: false, dimension: null, dimensionAtMost: null });
  });

  test('is only bounded for an unfinished completion', () => {
    const data = dataOf({ generators: ['x'], relations: ['x^3 -> x'], incomplete: { size: 3 } });
    expect(data).toMatchObject({ knownBasis: false, dimension: null, dimensionAtMost: '3' });
  });
});
