import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ambiguities,
  check,
  compile,
  complete,
  countWords,
  defineTheory,
  dimensions,
  irreducibleWords,
  printWord,
  systemData,
} from '../../src/index.ts';
import { GREATER, LESS, signOf } from '../../src/orders/order.ts';

const RUNS = 8;
const VARIABLES = ['u', 'v', 'w', 'z'];
const systemOf = (definition) => compile(defineTheory({ variables: VARIABLES, ...definition }));

// The model: a word is its text, and an operation is its size and a template.
const OPERAD = {
  theory: { product: 'none', operators: ['l/2', 'r/2'] },
  operations: [
    [1, 'l(_,_)'],
    [1, 'r(_,_)'],
  ],
  sizes: [5],
  maxSize: 9,
};
const SHAPES = [
  OPERAD,
  {
    theory: { product: 'none', operators: ['T/3', 'A'] },
    operations: [
      [1, 'T(_,_,_)'],
      [1, 'A(_)'],
    ],
    sizes: [5],
    maxSize: 9,
  },
  {
    theory: { product: 'nonassociative', operators: ['A'] },
    operations: [
      [0, '(_*_)'],
      [1, 'A(_)'],
    ],
    sizes: [3, 4],
    maxSize: 6,
  },
  {
    theory: { operators: ['B/2'], nonunital: true },
    operations: [
      [0, '_*_'],
      [1, 'B(_,_)'],
    ],
    sizes: [3, 4],
    maxSize: 7,
  },
];

function* fillings(template, size, words) {
  if (!template.includes('_')) {
    if (size === 0) yield template;
    return;
  }
  for (let own = 1; own <= size - template.split('_').length + 2; own++)
    for (const word of words[own] ?? []) yield* fillings(template.replace('_', word), size - own, words);
}

function wordsUpTo({ operations }, maxSize) {
  const words = [[], ['x']];
  for (let n = 2; n <= maxSize; n++)
    words[n] = [...new Set(operations.flatMap(([own, template]) => [...fillings(template, n - own, words)]))];
  return words;
}

const leaves = (word) => word.split('x').length - 1;
const pattern = (word) => put(word, VARIABLES.slice(0, leaves(word)));
const put = (word, values) =>
  word
    .split('x')
    .map((part, i) => part + (values[i] ?? ''))
    .join('');

function* tuples(words, count, total) {
  if (count === 0 && total === 0) yield [];
  for (let own = 1; count > 0 && own <= total; own++)
    for (const word of words[own]) for (const rest of tuples(words, count - 1, total - own)) yield [word, ...rest];
}

const P = 101;
function rank(rows) {
  const pivots = new Map();
  for (const row of rows)
    for (;;) {
      for (const [word, c] of row) if (c % P === 0) row.delete(word);
      if (row.size === 0) break;
      const lead = [...row.keys()].sort()[0];
      const pivot = pivots.get(lead);
      if (!pivot) {
        pivots.set(lead, row);
        break;
      }
      const [a, b] = [pivot.get(lead), row.get(lead)];
      for (const word of new Set([...row.keys(), ...pivot.keys()]))
        row.set(word, (a * (row.get(word) ?? 0) - b * (pivot.get(word) ?? 0)) % P);
    }
  return pivots.size;
}

/** The dimensions on one generator, from every instance of every relation in every context. */
function byLinearAlgebra(shape, relations) {
  const words = wordsUpTo(shape, shape.maxSize);
  return words.map((all, n) => {
    const rows = [];
    for (const { size, terms } of relations)
      for (let outer = 1; outer + size - 1 <= n; outer++) {
        const count = leaves(terms[0][1]);
        for (const values of tuples(words, count, n - outer + 1 - size + count))
          for (const context of words[outer])
            for (let at = 0; at < leaves(context); at++) {
              const row = new Map();
              for (const [c, term] of terms) {
                const word = put(context, Array(leaves(context)).fill('x').with(at, put(term, values)));
                row.set(word, (row.get(word) ?? 0) + c);
              }
              rows.push(row);
            }
      }
    return BigInt(all.length - rank(rows));
  });
}

const relationsOf = (shape) =>
  fc.array(
    fc.constantFrom(...shape.sizes).chain((size) => {
      const all = wordsUpTo(shape, size)[size];
      return fc
        .constantFrom(...all)
        .chain((first) =>
          fc
            .uniqueArray(
              fc.tuple(
                fc.integer({ min: 1, max: 100 }),
                fc.constantFrom(...all.filter((w) => leaves(w) === leaves(first))),
              ),
              { minLength: 1, maxLength: 3, selector: ([, word]) => word },
            )
            .map((terms) => ({ size, terms })),
        );
    }),
    { minLength: 1, maxLength: 3 },
  );

describe.each(SHAPES)('$theory.operators with the product $theory.product', (shape) => {
  test('completions and proofs agree with linear algebra', () => {
    const property = (relations) => {
      const texts = relations.map(
        ({ terms }) => `${terms.map(([c, word]) => `${c}*${pattern(word)}`).join(' + ')} = 0`,
      );
      const system = systemOf({ ...shape.theory, field: `GF(${P})`, generators: ['x'], relations: texts });
      const expected = byLinearAlgebra(shape, relations);
      expect(countWords(complete(system, { maxSize: shape.maxSize }).system, shape.maxSize).counts).toEqual(expected);
      if (check(system, { maxSize: shape.maxSize }).verdict === 'proved')
        expect(countWords(system, shape.maxSize).counts).toEqual(expected);
    };
    fc.assert(fc.property(relationsOf(shape), property), { numRuns: RUNS / 4, endOnFailure: true });
  });

  test('the automaton counts the words that are listed', () => {
    const side = fc.tuple(
      fc.constantFrom(...wordsUpTo(shape, 5).slice(2).flat()),
      fc.array(fc.constantFrom('?', '?', 'x', 'y', '1'), { minLength: 5, maxLength: 5 }),
    );
    const property = (sides, hasUnit) => {
      const unital = hasUnit && shape.theory.nonunital === true;
      const relations = sides.flatMap(([word, kinds]) => {
        const values = kinds.map((kind, i) =>
          kind === '?' ? (VARIABLES[i] ?? 'x') : kind === '1' && !unital ? 'x' : kind,
        );
        const used = values.slice(0, leaves(word)).filter((value) => VARIABLES.includes(value));
        const clause = unital && used.length > 0 ? ` where ${used.map((v) => `${v} != 1`).join(', ')}` : '';
        return `${put(word, values.slice(0, leaves(word)))} -> 0${clause}`;
      });
      const system = systemOf({ ...shape.theory, nonunital: !unital, generators: ['x', 'y'], relations });
      const maxSize = unital ? 4 : shape.maxSize - 2;
      const { counts, finite } = countWords(system, maxSize);
      expect(counts).toEqual(irreducibleWords(system, maxSize).map(({ length }) => BigInt(length)));
      expect(finite).toBeDefined();
    };
    fc.assert(fc.property(fc.array(side, { minLength: 1, maxLength: 4 }), fc.boolean(), property), { numRuns: RUNS });
  });
});

test('the overlaps of trees are the smallest trees in which two left sides share a vertex', () => {
  const words = wordsUpTo(OPERAD, 9);
  const property = (sides) => {
    const theory = { ...OPERAD.theory, relations: sides.map((word) => `${pattern(word)} -> 0`) };
    const system = systemOf(theory);
    const vertices = (word, at) =>
      word.includes('(') ? [at, ...split(word).flatMap((part, i) => vertices(part, `${at}${i}`))] : [];
    const split = (word) => {
      let depth = 0;
      const comma = [...word].findIndex((c) => {
        depth += Number(c === '(') - Number(c === ')');
        return c === ',' && depth === 1;
      });
      return [word.slice(2, comma), word.slice(comma + 1, -1)];
    };
    const fits = (side, word) =>
      side === 'x' || (side[0] === word[0] && split(side).every((part, i) => fits(part, split(word)[i])));
    const expected = words.flat().flatMap((word) => {
      const all = vertices(word, '');
      const found = all.flatMap((at) =>
        sides
          .filter((side) =>
            fits(
              side,
              [...at].reduce((part, i) => split(part)[i], word),
            ),
          )
          .map((side) => vertices(side, at)),
      );
      return found.flatMap((a, i) =>
        found
          .slice(0, i)
          .filter((b) => new Set([...a, ...b]).size === all.length && a.length + b.length > all.length)
          .map(() => word),
      );
    });
    const listed = ambiguities(system, 9).ambiguities.map(({ word }) =>
      printWord(system.words, word)
        .replace(/ /g, '')
        .replace(/[s-z]\d*/g, 'x'),
    );
    expect(listed.sort()).toEqual(expected.sort());
  };
  fc.assert(
    fc.property(fc.uniqueArray(fc.constantFrom(...words.slice(3, 8).flat()), { minLength: 2, maxLength: 5 }), property),
    { numRuns: RUNS },
  );
});

test.each([
  'deglex',
  'deglex-right',
  'weight(B.1 = 2n, B.2 = 3n - 4, B = 2n - 1, P.1 = n + 1)',
  'count(B.2)',
  'recursive(left, B.1 < B.2 < x)',
  'wtlex(right, x = 1)',
  'wreath(left, B.1 << B.2 < x)',
  'paths(left, deglex(B.2 < B.1))',
  'paths(right, count(B.1))',
  'depth(left, shallower, B.2)',
])('%s is monomial on words with empty slots and indices, and right about patterns', (order) => {
  const system = systemOf({ operators: ['B/2', 'P_a'], indices: ['a', 'b'], generators: ['x'], order });
  const { words } = system;
  const { compare, comparePatterns } = system.order.on(words);
  const shapes = wordsUpTo(
    {
      operations: [
        [0, '_*_'],
        [1, 'B(_,_)'],
        [1, 'Q(_)'],
        [1, 'R(_)'],
      ],
    },
    4,
  ).flat();
  const read = (text) => system.parse(text.replaceAll('Q', 'P_a').replaceAll('R', 'P_{ab}')).words[0];
  const over = (...letters) =>
    fc
      .tuple(fc.constantFrom(...shapes), fc.array(fc.constantFrom(...letters), { minLength: 4, maxLength: 4 }))
      .map(([word, values]) => put(word, values.slice(0, leaves(word))));
  const [u, v] = ['u', 'v'].map((name) => words.alphabet.letter(name, 'variable'));
  const asPattern = (text) =>
    words.substitute(read(text), (s) =>
      words.alphabet.name(s) === 'x' ? words.append(0, text.length % 3 ? u : v) : undefined,
    );
  const property = (a, b, context, value) => {
    const sign = signOf(compare(read(a), read(b)));
    expect(sign === GREATER || sign === LESS).toBe(read(a) !== read(b));
    expect(signOf(compare(read(context.replace('x', a)), read(context.replace('x', b))))).toBe(sign);
    const [p, q] = [a, b].map(asPattern);
    const instance = (w) =>
      words.substitute(w, (s) => (s === u ? read(value) || read('x') : s === v ? read(context) : undefined));
    expect(comparePatterns(p, q) & signOf(compare(instance(p), instance(q)))).not.toBe(0);
  };
  const contexts = over('x', 'x', '1').filter((text) => text.includes('x'));
  fc.assert(fc.property(over('x', '1'), over('x', '1'), contexts, over('x', '1'), property), { numRuns: 8 * RUNS });
});

const DENDRIFORM = {
  product: 'none',
  operators: ['≺/2', '≻/2'],
  relations: ['(u≺v)≺w -> u≺(v≺w) + u≺(v≻w)', '(u≻v)≺w -> u≻(v≺w)', 'u≻(v≻w) -> (u≺v)≻w + (u≻v)≻w'],
};
const FAMILY = { operators: ['P_a'], indices: ['a', 'b'] };

test.each([
  DENDRIFORM,
  { product: 'nonassociative', relations: ['u(vw) -> (uv)w - (uw)v'] },
  { product: 'nonassociative', relations: ['(uv)w -> u(vw) + u(wv)'] },
  { ...FAMILY, relations: ['P_a(u)P_b(v) -> P_{ab}(P_a(u)v + uP_b(v))'] },
])('an order is found for $relations', (theory) => {
  for (const sign of ['->', '='])
    expect(
      check(systemOf({ ...theory, relations: theory.relations.map((text) => text.replace('->', sign)) })).verdict,
    ).toBe('proved');
});

test('dendriform algebras have the Catalan numbers', () => {
  const { counts, series } = dimensions(systemOf(DENDRIFORM), { degree: 'letters', maxSize: 30 });
  expect([counts[4], counts[30], series.proved]).toEqual([14n, 3814986502092304n, true]);
});

test('the operad CAs(3) is completed by eleven patterns', () => {
  const { system } = complete(systemOf({ product: 'nonassociative', relations: ['((uv)w)z -> u(v(wz))'] }));
  expect([system.rules.size, check(system).verdict]).toEqual([11, 'proved']);
});

test('no rule applies to a list of slots or within an index', () => {
  const system = systemOf({ ...FAMILY, operators: ['L/2', 'P_a'], nonunital: true, relations: ['u*v -> 0'] });
  expect(system.print(system.reduce('L(x, P_{ab}(x)) + L(x*x, x)'))).toBe('L(x, P_{ab}(x))');
  expect(countWords(system, 4).counts).toEqual([0n, 1n, 1n, 2n, 4n]);
});

test('a repeated index on the left is unified with itself', () => {
  const verdict = (relation) =>
    check(systemOf({ ...FAMILY, nonunital: true, relations: [relation] }), { maxSize: 5 }).verdict;
  expect(verdict('P_a(P_a(u)) -> P_a(u)')).toBe('proved');
  expect(verdict('P_a(P_a(u)) -> P_{aa}(u)')).toBe('refuted');
});

test('finitely many trees are counted whole, across gaps in their sizes', () => {
  const relations = ['T(T(u, v, w), z, s) -> 0', 'T(u, T(v, w, z), s) -> 0', 'T(u, v, T(w, z, s)) -> 0'];
  const system = systemOf({ product: 'none', operators: ['T/3'], variables: [...VARIABLES, 's'], relations });
  expect(countWords(system).counts).toEqual([0n, 1n, 0n, 0n, 1n]);
});

test('an order on trees is described without factors', () => {
  const text = JSON.stringify(systemData(systemOf({ product: 'nonassociative', relations: ['(u*v)*w -> u*(v*w)'] })));
  expect(text).toContain('outermost operation');
  expect(text).not.toContain('breadth');
});
