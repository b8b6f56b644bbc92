import { describe, expect, test } from 'vitest';
import { anticommutative } from '../../../../examples/anticommutative/src/index.ts';
import { lie } from '../../../lie/src/index.ts';
import {
  applyStep,
  byCount,
  certificateOfCheck,
  check,
  checkProductLaws,
  cofactorsOf,
  compile,
  complete,
  completedTheory,
  countWords,
  defineTheory,
  dimensions,
  equal,
  irreducibleWords,
  orderBy,
  PRODUCTS,
  type Product,
  parseTheoryFile,
  type System,
  signature,
  singularScript,
  systemData,
  type TheoryDefinition,
} from '../../src/index.ts';

/** The core's own methods are under test. */
const lyndon: Product = { ...lie, methods: undefined, matching: undefined };
const over = (product: Product, definition: TheoryDefinition) => compile(defineTheory({ product, ...definition }));
const countsOf = (system: System, size: number) => irreducibleWords(system, size).map(({ length }) => length);
const xy = { generators: ['x', 'y'] };
const serre = (...relations: string[]) => ({ ...xy, relations: ['[y, [y, x]] = 0', ...relations] });
const searching: Product = { ...lyndon, overlaps: undefined };

describe('a Lie bracket, in which subwords are no subtrees', () => {
  test('has the dimensions of Witt', () => {
    expect(countsOf(over(lyndon, xy), 7)).toEqual([0, 2, 1, 2, 3, 6, 9, 18]);
  });

  test.each([
    ['A2', '[x, [x, y]] = 0', 3n],
    ['B2', '[x, [x, [x, y]]] = 0', 4n],
    ['G2', '[x, [x, [x, [x, y]]]] = 0', 6n],
  ])('has one element for each positive root of %s', (_, relation, roots) => {
    const { status, system } = complete(over(lyndon, serre(relation)));
    expect([status, check(system).verdict, dimensions(system).dimension]).toEqual(['complete', 'proved', roots]);
  });

  test('proves nothing without its overlaps, but finds them size by size', () => {
    const { status, system } = complete(over(searching, serre('[x, [x, [x, y]]] = 0')), { maxSize: 7 });
    expect([status, check(system, { maxSize: 7 }).verdict]).toEqual(['bounded', 'bounded']);
    expect(countWords(system, 7).counts.map(Number)).toEqual([0, 2, 1, 1, 0, 0, 0, 0]);
  });

  test('traces a reduction, and gives the cofactors of an equality', () => {
    const system = over(lyndon, { generators: ['x', 'y', 'z'], relations: ['[z, y] = x', '[y, [y, x]] = z + y'] });
    const f = system.parse('[[[z, y], x], [z, x]] + [x, [z, [y, [y, x]]]]');
    const { steps, result } = system.trace(f);
    expect(steps.some(({ placement }) => placement.bracketing !== undefined)).toBe(true);
    expect(steps.reduce(applyStep, f).equals(result)).toBe(true);
    const [g, h] = [system.parse('[[z, x], y]'), system.parse('-[z, [y, x]]')];
    expect(equal(system, g, h).answer).toBe('yes');
    expect(cofactorsOf(system, g, h).length).toBeGreaterThan(0);
  });

  test('takes every instance of an identity: the metabelian algebra has n - 1 elements in degree n', () => {
    const system = over(lyndon, { ...xy, variables: ['a', 'b', 'c', 'e'], relations: ['[[a, b], [c, e]] = 0'] });
    expect(countsOf(complete(system, { maxSize: 6 }).system, 6)).toEqual([0, 2, 1, 2, 3, 4, 5]);
  });
});

describe('an anticommutative product', () => {
  const derivation = {
    ...xy,
    operators: ['D'],
    variables: ['u', 'v'],
    relations: ['D([u, v]) -> [D(u), v] + [u, D(v)]'],
  };

  test('matches a pattern whichever way its instance straightens', () => {
    const system = over(anticommutative, {
      ...xy,
      operators: ['P'],
      variables: ['u', 'v'],
      relations: ['[P(u), v] -> 0'],
    });
    expect(system.reduce('[[[y, x], x], P(x)]').isZero()).toBe(true);
    expect(check(system, { maxSize: 4 }).verdict).toBe('bounded');
  });

  test('counts a free differential algebra as the free algebra on the derivatives', () => {
    expect(countsOf(over(anticommutative, derivation), 4)).toEqual([0, 2, 3, 8, 21]);
  });

  test('is named in its data and in a completed theory, which reads back', () => {
    const completion = complete(over(anticommutative, { ...xy, relations: ['[[x, y], y] = x'] }));
    expect(systemData(completion.system)).toMatchObject({ product: 'nonassociative', productName: 'anticommutative' });
    const file = parseTheoryFile({ name: 'completed', text: completedTheory(completion) });
    const again = compile(file, { products: [lyndon, anticommutative] });
    expect(again.print(again.reduce('[y, [y, x]]'))).toBe('x');
    expect(() => compile(file)).toThrow('unknown product "anticommutative"');
  });

  test.each<[TheoryDefinition, string]>([
    [{ ...xy, order: orderBy(byCount('x')) }, 'is not known to suit the product anticommutative'],
    [{ operators: ['[,]'] }, 'so no operator can be'],
    [{ operators: ['P_a'], indices: ['a'] }, 'indices are not available'],
    [{ ...xy, operators: ['P'], exponents: ['n'], relations: ['P^n(x) -> x'] }, 'exponents are not available'],
    [{ ...xy, relations: ['x*y = 0'] }, 'only [u, v] and its operators'],
    [{ extends: defineTheory({ product: lyndon }) }, '"product lie" is inherited'],
  ])('refuses %j', (definition, message) => {
    expect(() => over(anticommutative, definition)).toThrow(message);
  });
});

test('what would take a product for a built-in one refuses it', () => {
  const system = over({ name: 'renamed', monomials: 'sequences' }, { ...xy, relations: ['y*x = x*y'] });
  expect(() => certificateOfCheck(check(system))).toThrow('does not know the product renamed');
  expect(() => singularScript(system)).toThrow('it has the product renamed');
  expect(() => dimensions(over(lyndon, {}), { multilinear: true })).toThrow('for the product lie');
});

test('a product may narrow the matching: here a variable stands for a letter only', () => {
  const narrow: Product = {
    name: 'narrow',
    monomials: 'trees',
    matching: (words, usual) => ({
      avoiding: undefined,
      matcher(pattern) {
        const wide = usual.matcher(pattern);
        const allMatches = (word: number) =>
          wide
            .allMatches(word)
            .filter(({ substitution }) => [...substitution.values()].every((v) => words.size(v) === 1));
        return {
          rest: 0,
          allMatches,
          matches: (w) => allMatches(w).length > 0 && wide.matches(w),
          builder: (p) => wide.builder(p),
        };
      },
    }),
  };
  const system = over(narrow, { ...xy, operators: ['P'], variables: ['u'], relations: ['P(u) -> u'] });
  expect(system.print(system.reduce('P(P(x)*y)'))).toBe('P(x*y)');
});

test('a signature takes a product as a value', () => {
  expect(signature({ product: PRODUCTS.commutative })).toEqual(signature({ product: 'commutative' }));
  expect(signature({ product: lyndon })).toMatchObject({ unital: false, multiplication: lyndon });
  expect(() => signature({ product: { ...lyndon, name: 'nonassociative' } })).toThrow('name of a built-in product');
  expect(() => signature({ product: { ...lyndon, order: undefined } })).toThrow('needs an "order"');
});

describe('the laws of a product', () => {
  const broken = (product: Product) => checkProductLaws(product, { maxSize: 4 }).counterexamples.map(({ law }) => law);

  test.each([lyndon, anticommutative, PRODUCTS.commutative])('hold for $name', (product) =>
    expect(broken(product)).toEqual([]),
  );

  const reversed = (order: Product['order']): Product['order'] =>
    order && {
      ...order,
      on: (words) => ({
        compare: (a, b) =>
          words.size(a) - words.size(b) || (words.size(a) === 2 ? -1 : 1) * order.on(words).compare(a, b),
      }),
    };

  test.each<[string, Product]>([
    [
      'monomials',
      {
        ...anticommutative,
        multiply:
          ({ pair }) =>
          (u, v) => [[pair(v, u), 1n]],
      },
    ],
    [
      'substitution',
      {
        ...anticommutative,
        multiply:
          ({ pair }) =>
          (u, v) => [u >= v ? [pair(u, v), 1n] : [pair(v, u), -1n]],
      },
    ],
    [
      'subwords',
      { ...lyndon, subwords: (t) => (w) => (lyndon.subwords?.(t)(w) ?? []).map((s) => ({ ...s, subword: w })) },
    ],
    ['order', { ...anticommutative, order: reversed(anticommutative.order) }],
    ['occurrences', { ...lyndon, subwords: undefined }],
    ['overlaps', { ...lyndon, overlaps: () => () => [] }],
  ])('include that of %s', (law, product) => expect(broken(product)).toEqual([law]));
});
