import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allWords,
  isVariable,
  matches,
  places,
  Span,
  show,
  size,
  substitute,
  type Tree,
  tree,
  variablesIn,
} from '../../rewriting-core/test/support/naive.ts';
import {
  basis,
  basisData,
  basisText,
  compile,
  complete,
  countWords,
  countWordsByDegree,
  dimensions,
  dimensionsData,
  dimensionsLatex,
  dimensionsText,
  equal,
  parseTheory,
} from '../src/index.ts';

const systemOf = (text: string) => compile(parseTheory(text.replaceAll('; ', '\n'), 'test'));
const numbers = ({ counts }: { counts: readonly bigint[] }) => counts.map(Number);

describe('random identities on an algebra R and a module M', () => {
  const LARGEST = 5;
  const LETTERS: Record<string, string> = { x: 'R', m: 'M', u: 'R', v: 'R', w: 'M', z: 'M' };
  interface Setting {
    readonly products: Readonly<Record<string, string>>;
    readonly operators: Readonly<Record<string, string>>;
    readonly unital: boolean;
  }
  const LEFT = { RR: 'R', RM: 'M' };
  const SETTINGS: readonly Setting[] = [
    { products: LEFT, operators: { P: 'RR', Q: 'MM' }, unital: false },
    { products: { ...LEFT, MR: 'M' }, operators: { T: 'MR' }, unital: true },
    { products: { ...LEFT, MR: 'M' }, operators: { Q: 'MM' }, unital: false },
    { products: { ...LEFT, MR: 'M' }, operators: { D: 'RM' }, unital: true },
    { products: { ...LEFT, MR: 'M', MM: 'R' }, operators: { Q: 'MM' }, unital: false },
  ];

  function sortIn(setting: Setting, word: Tree): string | undefined {
    if (word.length === 0) return setting.unital ? 'R' : undefined;
    const sorts = word.map(({ name, inside }) => {
      if (inside === undefined) return LETTERS[name];
      const [from, to] = setting.operators[name];
      return sortIn(setting, inside) === from ? to : undefined;
    });
    return sorts.reduce((a, b) => setting.products[`${a}${b}`]);
  }

  function naiveDimensions(setting: Setting, relation: readonly [Tree, number][], sort: string): number[] {
    return allWords(['x', 'm'], Object.keys(setting.operators), setting.unital, LARGEST).map((all) => {
      const words = all.filter((word) => sortIn(setting, word) === sort);
      const span = new Span();
      for (const { subword, put } of words.flatMap(places))
        for (const values of matches(relation[0][0], subword, ['u', 'v']))
          if ([...values].every(([name, value]) => sortIn(setting, value) === LETTERS[name]))
            span.add(relation.map(([term, c]) => [put(substitute(term, values)), c]));
      return words.length - span.dimension;
    });
  }

  /** The patterns with an operator, in classes of one sort, one size and the same variables. */
  function classesOf(setting: Setting): Tree[][] {
    const classes = new Map<string, Tree[]>();
    for (const word of allWords(['u', 'v', 'w', 'z', 'x'], Object.keys(setting.operators), false, 4).flat()) {
      const [sort, variables] = [sortIn(setting, word), variablesIn(word).sort()];
      if (
        !sort ||
        new Set(variables).size < variables.length ||
        word.every(({ inside }) => !inside) ||
        word.every(isVariable)
      )
        continue;
      const key = `${sort} ${size(word)} ${variables}`;
      classes.set(key, [...(classes.get(key) ?? []), word]);
    }
    return [...classes.values()];
  }

  test.each(SETTINGS)('have the dimensions that linear algebra gives: %j', (setting) => {
    const header = [
      'sorts R, M; field GF(101)',
      `products ${Object.entries(setting.products)
        .map(([[a, b], c]) => `${a}*${b} = ${c}`)
        .join(', ')}`,
      `operators ${Object.entries(setting.operators)
        .map(([name, [a, b]]) => `${name}: ${a} -> ${b}`)
        .join(', ')}`,
      'generators x: R; generators m: M; variables u, v: R; variables w, z: M',
      setting.unital ? '' : 'nonunital',
    ].join('; ');
    const relations = fc.constantFrom(...classesOf(setting)).chain((words) =>
      fc.uniqueArray(fc.tuple(fc.constantFrom(...words), fc.constantFrom(1, 100, 2)), {
        minLength: 1,
        maxLength: 3,
        selector: ([word]) => show(word),
      }),
    );
    const agrees = fc.property(relations, (relation) => {
      const system = systemOf(
        `${header}; relation ${relation.map(([word, c]) => `${c}*${show(word)}`).join(' + ')} = 0`,
      );
      for (const sort of ['R', 'M']) {
        const expected = naiveDimensions(setting, relation, sort);
        const report = dimensions(system, { sort, maxSize: LARGEST, series: false });
        expect([report.exact, numbers(report)]).toEqual([true, expected]);
      }
    });
    fc.assert(agrees, { seed: Number(process.env.SEED ?? 24), numRuns: Number(process.env.RUNS ?? 2) });
  });

  test('a variable whose place allows two sorts takes only its own', () => {
    const setting = SETTINGS[2];
    const system = systemOf(
      'sorts R, M; products R*R = R, R*M = M, M*R = M; nonunital; operators Q: M -> M; generators x: R; generators m: M; variables u: R; variables w: M; relation Q(u*w) -> 0',
    );
    const report = basis(system, { sort: 'M', maxSize: LARGEST });
    const expected = naiveDimensions(setting, [[tree('Q(u*w)'), 1]], 'M');
    expect([report.method, numbers(report), report.words?.map((list) => list.length)]).toEqual([
      'automaton',
      expected,
      expected,
    ]);
    const graded = countWordsByDegree(system, LARGEST, 'M');
    expect(graded.reduce((sum, { count }) => sum + Number(count), 0)).toBe(expected.reduce((a, b) => a + b));
  });
});

describe('counts by sort', () => {
  const TWO = 'sorts A, B; products A*A = A, B*B = B; generators a: A; generators b: B; relation a^2 = 1';

  test('each sort has its own 1, and the sum says that it is one', () => {
    const system = systemOf(TWO);
    expect(basisData(basis(system, { sort: 'A' }))).toMatchObject({ words: ['1', 'a'], dimension: '2', sort: 'A' });
    expect(basisData(basis(system, { maxSize: 2 })).words).toEqual(['1', '1', 'a', 'b', 'b*b']);
    expect(basisText(basis(system, { maxSize: 2 }))).toContain('of the sorts A, B together');
    const sum = dimensions(system, { maxSize: 3 });
    expect(dimensionsData(sum)).toMatchObject({ counts: ['2', '2', '1', '1'], growth: '1', sorts: ['A', 'B'] });
    const one = dimensions(system, { sort: 'B' });
    expect(dimensionsData(one).series).toBe('1/(1 - t)');
    expect([dimensionsText(one), dimensionsLatex(one, system)]).toEqual(
      Array(2).fill(expect.stringContaining('of sort B')),
    );
  });

  test('a gap in the sizes of a sort is not its end', () => {
    const system = systemOf('sorts A, B, C, D; operators f: A -> B, g: B -> C, h: C -> D, k: A -> D; generators a: A');
    expect(numbers(basis(system, { sort: 'D' }))).toEqual([0, 0, 1, 0, 1]);
  });

  test('operators with several arguments take their sorts', () => {
    const system = systemOf('sorts L, V; operators [,]: L × L -> L, r: L × V -> V; generators x: L; generators e: V');
    expect(numbers(countWords(system, 7, 'V'))).toEqual([0, 1, 0, 1, 0, 2, 0, 5]);
  });

  test('an unknown sort is an error that names the others', () => {
    expect(() => dimensions(systemOf(TWO), { sort: 'C' })).toThrow('the sorts are A, B');
    expect(() => basis(systemOf('generators x'), { sort: 'C' })).toThrow('declares no sorts');
  });
});

describe('modules without operators', () => {
  const cosets = (relations: string) =>
    systemOf(
      `sorts G, C; products G*G = G, G*C = C; generators a, b: G; generators H: C; ${relations.replace(/(^|, )/g, '; relation ')}`,
    );

  test.each([
    ['a*H = H', 30],
    ['b*H = H', 20],
    ['a*b*H = H', 12],
  ])('the cosets of %s in the alternating group on five points', (subgroup, index) => {
    const system = cosets(`a^2 = 1, b^3 = 1, (a*b)^5 = 1, ${subgroup}`);
    expect(complete(system)).toMatchObject({ answeredBy: 'elimination', status: 'complete' });
    expect(['G', 'C'].map((sort) => dimensions(system, { sort }).dimension)).toEqual([60n, BigInt(index)]);
  });

  // Under this order the braid relation has no finite basis.
  const BRAID = 'b*a*b = a*b*a';

  test('a module is settled although its algebra is not', () => {
    const system = cosets(`${BRAID}, a*H = H, b^2*H = H, a^2*b*H = b*H`);
    const report = dimensions(system, { sort: 'C' });
    expect([report.exact, report.dimension, report.series?.proved]).toEqual([true, 3n, true]);
    expect(equal(system, system.parse('b*H'), system.parse('H')).answer).toBe('no');
    expect(basisData(basis(system, { sort: 'C' }))).toMatchObject({ words: ['H', 'b*H', 'a*b*H'], knownBasis: true });
  });

  test('finitely many words are not taken for a basis too early', () => {
    // The three words of a cycle remain until the overlaps with the last relation are resolved.
    const system = cosets('b*H = H, b*a*H = a*H, b*a^2*H = a^2*H, a^3*H = H, b*a*b = b');
    expect(dimensions(system, { sort: 'C' }).dimension).toBe(1n);
    expect(dimensions(system, { sort: 'C', maxSize: 1 }).counts).toEqual([0n, 1n]);
  });

  test('random modules and bimodules are called a basis exactly if completion keeps all their words', () => {
    // A table for each action leaves finitely many words, and one relation of the algebra may make them dependent.
    const value = fc.constantFrom('m', 'n', 'm', 'n', 'm + n', '0');
    const word = fc.constantFrom('a', 'b', 'a*b', 'b*a', 'a*a', 'a*b*a', '1');
    const products = ['a*m', 'a*n', 'b*m', 'b*n', 'm*a', 'n*a', 'm*b', 'n*b'];
    const verdicts = new Set<boolean>();
    const agrees = fc.property(
      fc.boolean(),
      fc.array(value, { minLength: 8, maxLength: 8 }),
      word,
      (isTwoSided, values, rest) => {
        const table = products.slice(0, isTwoSided ? 8 : 4).map((product, i) => `relation ${product} = ${values[i]}`);
        const system = systemOf(
          `sorts R, M; products R*R = R, R*M = M${isTwoSided ? ', M*R = M' : ''}; generators a, b: R; generators m, n: M; order deglex; relation b*a*b = ${rest}; ${table.join('; ')}`,
        );
        const { dimension } = countWords(complete(system, { maxSize: 8 }).system, undefined, 'M');
        const { known } = basis(system, { sort: 'M' }).uniqueness;
        verdicts.add(known);
        expect([known, dimensions(system, { sort: 'M' }).dimension]).toEqual([dimension === 2n, dimension]);
      },
    );
    const examples = ['a', '1'].map((rest) => [false, Array(8).fill('0'), rest]);
    fc.assert(agrees, { seed: 24, examples, numRuns: Number(process.env.RUNS ?? 10) });
    expect(verdicts.size).toBe(2);
  });

  test('an overlap that breaks the table gives no relation', () => {
    const system = systemOf(
      'sorts A, B, C, X, Y; products A*B = X, B*C = Y; generators a: A; generators b: B; generators c: C; generators x: X; generators y: Y; relation a*b = x; relation b*c = y',
    );
    const completion = complete(system);
    expect([completion.answeredBy, completion.system.rules.size]).toEqual(['elimination', 2]);
  });

  test('1 = 0 in one sort is not taken to make another zero', () => {
    const system = systemOf(
      'sorts A, B; products A*A = A, B*B = B; generators a: A; generators b: B; relation a^2 = 1; relation a^3 = 0; relation b^2 = 0',
    );
    expect(() => dimensions(system, { sort: 'B' })).toThrow('1 = 0 in a sort');
  });
});
