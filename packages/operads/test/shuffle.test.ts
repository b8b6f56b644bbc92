import {
  Budget,
  basis,
  basisText,
  type CompileOptions,
  check,
  checkData,
  checkLatex,
  checkText,
  compile,
  complete,
  completedTheory,
  completionData,
  completionLatex,
  diamondOf,
  dimensions,
  parseTheoryFile,
  type System,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { candidateOrders } from '../src/candidates.ts';
import { completeOperad } from '../src/completion.ts';
import { Forest } from '../src/forest.ts';
import { normalTrees } from '../src/normal-trees.ts';
import { compareTrees } from '../src/order.ts';
import { presentationOf } from '../src/presentation.ts';
import { shuffleMethods } from '../src/shuffle-methods.ts';
import { permutations, type ShuffleTree, writtenLeaves } from '../src/trees.ts';

const multilinear = true;
const open = (text: string, options?: CompileOptions): System =>
  compile(parseTheoryFile({ name: 'test', text }), { methods: shuffleMethods, ...options });
const theory = (head: string, ...identities: string[]): string =>
  [head, 'variables u, v, w, s, t', ...identities.map((identity) => `identity ${identity}`)].join('\n');
const counts = (system: System, maxSize: number): number[] =>
  basis(system, { multilinear, maxSize, show: 'counts' }).counts.slice(1).map(Number);

const MAGMA = 'product nonassociative';
const BRACKET = ['[u, v] = -[v, u]', '[[u, v], w] + [[v, w], u] + [[w, u], v] = 0'];
const PRE_LIE = '(u*v)*w - u*(v*w) = (v*u)*w - v*(u*w)';
const NOVIKOV = theory(MAGMA, PRE_LIE, '(u*v)*w = (u*w)*v');
const ANTIASSOCIATIVE = theory(MAGMA, '(u*v)*w = -u*(v*w)');
const LIE = theory('operators [,]\nproduct none', ...BRACKET);

describe('check', () => {
  it.each<[string, string, number[]]>([
    ['Lie', LIE, [1, 1, 2, 6, 24]],
    ['pre-Lie', theory(MAGMA, PRE_LIE), [1, 2, 9, 64, 625]],
    ['pre-Lie in characteristic 2', theory(`field GF(2)\n${MAGMA}`, PRE_LIE), [1, 2, 9, 64, 625]],
    ['Perm', theory('nonunital', 'u*v*w = u*w*v'), [1, 2, 3, 4, 5]],
    ['Leibniz', theory(MAGMA, '(u*v)*w = (u*w)*v + u*(v*w)'), [1, 2, 6, 24, 120]],
    ['Zinbiel', theory(MAGMA, '(u*v)*w = u*(v*w) + u*(w*v)'), [1, 2, 6, 24, 120]],
    ['associative', theory(''), [1, 2, 6, 24, 120]],
    ['commutative', theory('product commutative'), [1, 1, 1, 1, 1]],
    [
      'Poisson',
      theory('operators [,]\nproduct commutative', ...BRACKET, '[u, v*w] = [u, v]*w + v*[u, w]'),
      [1, 2, 6, 24, 120],
    ],
    [
      'post-Lie',
      theory(
        `operators [,]\n${MAGMA}`,
        ...BRACKET,
        'u*[v, w] = [u*v, w] + [v, u*w]',
        '[u, v]*w = u*(v*w) - (u*v)*w - v*(u*w) + (v*u)*w',
      ),
      [1, 3, 20, 210, 3024],
    ],
    [
      'dendriform',
      theory(
        'operators L/2, R/2\nproduct none',
        'L(L(u, v), w) = L(u, L(v, w) + R(v, w))',
        'L(R(u, v), w) = R(u, L(v, w))',
        'R(u, R(v, w)) = R(L(u, v) + R(u, v), w)',
      ),
      [1, 4, 30, 336, 5040],
    ],
    [
      'ternary commutative',
      theory(
        'operators T/3\nproduct none',
        'T(u, v, w) = T(v, u, w)',
        'T(u, v, w) = T(u, w, v)',
        'T(T(u, v, w), s, t) = T(u, v, T(w, s, t))',
      ),
      [1, 0, 1, 0, 1],
    ],
    ['cyclic', theory('operators T/3\nproduct none', 'T(u, v, w) + T(v, w, u) + T(w, u, v) = 0'), [1, 0, 4, 0, 160]],
  ])('proves that the %s operad is Koszul', (_, text, expected) => {
    const system = open(text);
    const { verdict, operad } = check(system, { multilinear });
    expect([verdict, operad?.koszul]).toEqual(['proved', true]);
    expect(counts(system, 5)).toEqual(expected);
  });

  it('states the theorem about the operad', () => {
    const report = check(open(LIE), { multilinear });
    for (const text of [checkText(checkData(report)), checkLatex(report)]) {
      expect(text).toMatch(/shuffle operad[\s\S]*Koszul/);
      expect(text).not.toMatch(/generating set/);
    }
    expect(checkData(report).resolved.map(({ word }) => word)).toEqual(['[[[x1, x2], x3], x4]']);
  });

  it('refutes Novikov under the orders that it tried, with diamonds that do not close', () => {
    const report = check(open(NOVIKOV), { multilinear });
    expect([report.verdict, report.operad?.koszul]).toEqual(['refuted', false]);
    for (const text of [checkText(checkData(report)), checkLatex(report)])
      expect(text).toContain('about the orders that were tried');
    for (const { ambiguity, remainder } of report.failures) {
      const [first, second] = diamondOf(report.system, ambiguity);
      expect(report.system.algebra.sub(second.result, first.result).equals(remainder)).toBe(true);
    }
    expect(check(open(NOVIKOV), { multilinear, maxSize: 3 }).verdict).toBe('bounded');
  });

  it('takes unary operators, and says Koszul of quadratic rules alone', () => {
    const derivation = check(open(theory('operators d', 'd(u*v) = d(u)*v + u*d(v)')), { multilinear });
    expect([derivation.verdict, derivation.operad?.koszul]).toEqual(['proved', true]);
    expect(derivation.operad?.notes[0]).toContain('unit');
    const involution = open(theory('operators P', 'P(P(u)) = u', 'P(u*v) = P(v)*P(u)'));
    expect(check(involution, { multilinear }).operad?.koszul).toBe(false);
    const nilpotent = open(theory('operators d', 'd(d(u)) = 0', 'd(u*v) = 0'));
    const listed = basis(nilpotent, { multilinear, maxSize: 2 });
    expect([listed.counts, listed.words?.map(({ length }) => length)]).toEqual([
      [0n, 2n, 8n],
      [0, 2, 8],
    ]);
  });

  it('names the relations that it leaves out with the unit', () => {
    const system = open(`${theory('operators P', 'P(u*v) = P(u)*v')}\nrelation atOne: P(1) = 0`);
    expect(check(system, { multilinear }).operad?.notes[1]).toContain('atOne');
  });

  it('proves Rota-Baxter operators of every weight, zero included', () => {
    const text = theory('operators P\nparameters q', 'P(u)*P(v) = P(P(u)*v + u*P(v) + q*u*v)');
    const { verdict, assumes } = check(open(text), { multilinear });
    expect([verdict, assumes]).toEqual(['proved', []]);
  });

  it.each(['<', '|-', '•', '⊗'])('takes an operation with the sign %s', (sign) => {
    const system = open(theory(`product none\noperators ${sign}/2`, '(u ? v) ? w = u ? (v ? w)'.replaceAll('?', sign)));
    expect(check(system, { multilinear }).verdict).toBe('proved');
    expect(counts(open(completedTheory(complete(system, { multilinear }))), 4)).toEqual([1, 2, 6, 24]);
  });

  it('gives the values of a parameter at which the remainders vanish', () => {
    const system = open(theory(`parameters q\n${MAGMA}`, '(u*v)*w = q*(u*(v*w))'));
    expect(checkData(check(system, { multilinear })).conditions).toEqual(['q^2 - q']);
  });

  it.each([
    [`generators x\n${theory(MAGMA)}\nrelation x*u = u*x`, /names a generator/],
    [`${theory(MAGMA)}\nrelation u*u = 0`, /each variable once/],
    [theory('operators P', 'P(u) = P(1)*u'), /no unit/],
    ['relation 1 = 0', /no unit/],
    ['operators P\ngenerators x\nrelation x*P(1) = P(1)*x', /names a generator/],
    [theory(`field ZZ\n${MAGMA}`), /field/],
  ])('refuses what presents no operad', (text, reason) => {
    expect(() => check(open(text), { multilinear })).toThrow(reason);
  });
});

describe('complete and basis', () => {
  it('ends with a basis that is not quadratic, and writes it out', () => {
    const completion = complete(open(ANTIASSOCIATIVE), { multilinear });
    expect([completion.status, completion.operad?.koszul]).toEqual(['complete', false]);
    expect(completionLatex(completion)).toContain('of the shuffle operad');
    const reopened = open(completedTheory(completion));
    expect(complete(reopened, { multilinear }).operad?.rules.length).toBe(completion.operad?.rules.length);
    expect(counts(reopened, 6)).toEqual([1, 2, 6, 0, 0, 0]);
  });

  it('keeps the operad when it is stopped, early or late', () => {
    for (const maxSteps of [10, 30_000]) {
      const budget = new Budget();
      const system = open(NOVIKOV, { budget });
      const completion = budget.within({ maxSteps }, () => complete(system, { multilinear }));
      expect(completionData(completion).status).toBe('undecided');
      expect(counts(open(completedTheory(completion)), 4)).toEqual([1, 2, 6, 20]);
    }
  });

  it('lists labelled trees', () => {
    expect(basisText(basis(open(LIE), { multilinear, maxSize: 3 }))).toMatch(
      /3 +\[x1, \[x2, x3\]\]\n +3 +\[\[x1, x3\], x2\]\n/,
    );
  });

  it('agrees with elimination on random operads', () => {
    const runs = Number(process.env.OPERAD_RUNS ?? 3);
    const term = fc
      .tuple(fc.constantFrom(1, -1, 2), fc.boolean(), fc.constantFrom(...permutations([...'uvw'])))
      .map(([c, left, [a, b, d]]) => `(${c})*${left ? `M(M(${a}, ${b}), ${d})` : `M(${a}, M(${b}, ${d}))`}`);
    const identity = fc.array(term, { minLength: 2, maxLength: 3 }).map((terms) => `${terms.join(' + ')} = 0`);
    fc.assert(
      fc.property(fc.constantFrom('QQ', 'GF(2)', 'GF(3)'), identity, (field, relation) => {
        const text = theory(`field ${field}\noperators M/2\nproduct none`, relation);
        const expected = dimensions(open(text), { multilinear, maxSize: 4 }).counts;
        const listed = basis(open(text), { multilinear, maxSize: 4 });
        expect(listed.counts).toEqual(expected);
        expect(listed.words?.map(({ length }) => BigInt(length))).toEqual(expected);
      }),
      { numRuns: runs, seed: 23 },
    );
  });
});

it('tries only orders that grafting keeps', () => {
  const presentation = presentationOf(open(theory(MAGMA)));
  if (typeof presentation === 'string') throw new Error(presentation);
  const free = completeOperad(presentation).next();
  if (!free.done) throw new Error('a free operad needs no completion');
  const [, , , three, four] = normalTrees(free.value, 4);
  const forest = new Forest(new Budget());
  const sequence = (tree: ShuffleTree): string => writtenLeaves(presentation.written(tree)).join();
  // Each tree of arity 4 gives the contexts in which its subtrees of two vertices stand.
  const contexts = four
    .map((tree) => forest.intern(tree))
    .flatMap((tree) =>
      [[], [0], [1]].flatMap((path) => {
        const at = path.reduce((parent, i) => forest.children(parent)[i], tree);
        const pattern = three.map((t) => forest.intern(t)).find((t) => forest.occursAtRoot(t, at));
        const values = pattern === undefined ? undefined : forest.values(pattern, at);
        return values
          ? [(t: ShuffleTree) => forest.plain(forest.replaced(tree, path, forest.graft(forest.intern(t), values)))]
          : [];
      }),
    );
  expect(contexts.length).toBeGreaterThan(100);
  const some = contexts.filter((_, i) => i % 7 === 0);
  for (const order of [...candidateOrders(presentation)].filter((_, i) => i % 5 === 0)) {
    const compare = compareTrees(presentation.generators, order);
    const sorted = three.toSorted(compare);
    const pairs = sorted
      .slice(1)
      .map((b, i) => [sorted[i], b])
      .filter(([a, b]) => !order.planar || sequence(a) === sequence(b));
    expect(pairs.every(([a, b]) => some.every((put) => compare(put(a), put(b)) < 0))).toBe(true);
  }
});
