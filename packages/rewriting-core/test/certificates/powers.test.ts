import { type CriterionData, renaming, type Word } from '@shirshov/kernel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf, type Values } from '../../../kernel/src/basic/algebra.ts';
import type { Overlap } from '../../../kernel/src/basic/product.ts';
import { exponentsOf, mayBeEmpty, ONCE } from '../../../kernel/src/exponents/powers.ts';
import { overlapsOfSchematicWords } from '../../../kernel/src/exponents/unification.ts';
import { forged } from '../support/certificates.ts';
import { orderOf, readerOf } from '../support/kernel.ts';

const theory = { operators: ['P', 'Q'], variables: ['u', 'v'], exponents: ['n', 'm', 'i', 'j'] };
let work = 0;
const reader = readerOf(forged([], theory).theory, (amount) => {
  work += amount;
  if (work > 2e7) throw new Error('no end');
});
const { algebra } = reader;
const RUNS = Number(process.env.RUNS ?? 1);

/** Texts of words in these two exponents. The variable, if it is given, occurs once at most. */
function patterns(n: string, m: string, variable = 'x'): fc.Arbitrary<string> {
  const pieces = ['x', 'y', 'U', 'x^N', 'y^M', 'x^(N + M)', 'x^(2*N)', '(x*y)^N', '(y*x)^M', '(P(x))^N'];
  const brackets = ['P(x)', 'P(x^M)', 'P(U)', 'P(x^N*U)', 'P^N(x)', 'P^(M + 1)(U)', 'P^N(x*y)', 'Q(P^M(1))'];
  return fc
    .array(fc.constantFrom(...pieces, ...pieces, ...brackets), { minLength: 1, maxLength: 3 })
    .map((list) => list.join('*').replace('U', variable).replaceAll('U', 'y').replaceAll('N', n).replaceAll('M', m));
}

const box = (names: readonly string[], most: number): Values[] =>
  names.reduce<Values[]>(
    (all, name) =>
      all.flatMap((v) => Array.from({ length: most + 1 }, (_, n) => new Map(v).set(name, Array(n).fill(ONCE)))),
    [new Map()],
  );

test('a word has the value that its text spells out, at all exponents', () => {
  const spelt = (text: string, n: number, m: number): string =>
    text
      .replace(/\^(?:\(([^)]*)\)|(\w))/g, (_, sum, one) => {
        const value = (term: string) => ({ n, m, '2*n': 2 * n, 1: 1 })[term] ?? Number.NaN;
        return `^${(sum ?? one).split(' + ').reduce((total: number, term: string) => total + value(term), 0)}`;
      })
      .replace(/P\^(\d)\(([^)]*)\)/g, (_, k, inner) => `${'P('.repeat(k)}${inner}${')'.repeat(k)}`)
      .replace(
        /(?:([xy])|\((x\*y|y\*x|P\(x\))\))\^(\d)/g,
        (_, a, b, k) =>
          Array(Number(k))
            .fill(a ?? b)
            .join('*') || '1',
      );
  const property = fc.property(patterns('n', 'm'), patterns('m', 'n'), fc.nat(3), fc.nat(3), (a, b, n, m) => {
    const text = `${a}*${b.replaceAll('x^(2*m)', 'x').replace('m + n', 'n + m')}`;
    const values = new Map(Object.entries({ n, m }).map(([name, k]) => [name, Array(k).fill(ONCE)]));
    expect(textOf(algebra.substitute(reader.word(text), values))).toBe(textOf(reader.word(spelt(text, n, m))));
  });
  fc.assert(property, { seed: 1, numRuns: 200 * RUNS });
});

test.each([
  ['x*x^n*x^m', 'x^(m + 1)*x^n'],
  ['x*(y*x)^n', '(x*y)^n*x'],
  ['(x*x)^n*y', 'x^(2*n)*y'],
  ['P(P^n(P^m(u)))', 'P^(m + n + 1)(u)'],
])('%s and %s have one form', (a, b) => {
  expect(textOf(reader.word(a))).toBe(textOf(reader.word(b)));
});

test('the overlaps of two rules with exponents are those of their members', () => {
  const keyOf = (a: Word, { values, outer, inner }: Overlap, at: Values): string => {
    const word = algebra.substitute(algebra.plug(outer, algebra.substitute(a, values)), at);
    const names = renaming(word, '#');
    return [word, outer, inner].map((w) => textOf(algebra.substitute(algebra.substitute(w, at), names))).join(' ');
  };
  let count = 0;
  const property = fc.property(patterns('n', 'm', 'u'), patterns('i', 'j', 'v'), fc.boolean(), (s, t, vanishes) => {
    work = 0;
    const [a, b] = [reader.word(s), reader.word(t)];
    fc.pre(!mayBeEmpty(a) && !mayBeEmpty(b) && exponentsOf([...a, ...b]).length <= 3);
    const listed = new Set<string>();
    for (const overlap of overlapsOfSchematicWords(algebra, a, b, vanishes)) {
      const word = algebra.plug(overlap.outer, algebra.substitute(a, overlap.values));
      const other = algebra.plug(overlap.inner, algebra.substitute(b, overlap.values));
      for (const at of box(exponentsOf(word), 2)) {
        if (textOf(algebra.substitute(word, at)) !== textOf(algebra.substitute(other, at)))
          throw new Error('no overlap');
        listed.add(keyOf(a, overlap, at));
      }
    }
    for (const at of box(exponentsOf([...a, ...b]), 2)) {
      const [p, q] = [a, b].map((word) => algebra.substitute(word, at));
      const keys = [...algebra.product.overlaps(algebra, p, q, vanishes)].map((overlap) => keyOf(p, overlap, at));
      count += keys.length;
      expect(keys.filter((key) => !listed.has(key))).toEqual([]);
    }
  });
  fc.assert(property, { endOnFailure: true, seed: 2, numRuns: 80 * RUNS });
  expect(count).toBeGreaterThan(500);
});

const DEGLEX: CriterionData = { kind: 'deglex', rank: [] };
test.each<[string, CriterionData[]]>([
  ['deglex', [DEGLEX]],
  ['deglex-right', [{ kind: 'deglex-right', rank: [] }]],
  ['count', [{ kind: 'count', symbol: 'y' }, DEGLEX]],
  [
    'weight',
    [{ kind: 'weight', letters: [{ name: 'x', weight: 3 }], operators: [{ name: 'P', scale: 2, shift: 1 }] }, DEGLEX],
  ],
  ['recursive', [{ kind: 'recursive', from: 'right', rank: [] }, DEGLEX]],
  ['wreath', [{ kind: 'recursive', from: 'left', rank: ['P', 'x', 'y'], levels: [0, 1, 1] }, DEGLEX]],
  ['wtlex', [{ kind: 'weight', from: 'right', letters: [{ name: 'x', weight: 1 }], operators: [] }, DEGLEX]],
  ['depth', [{ kind: 'depth', from: 'left', greater: 'deeper' }, DEGLEX]],
])('what %s says of two words with exponents holds of their instances', (_, criteria) => {
  const above = orderOf(reader, criteria);
  let count = 0;
  const property = fc.property(patterns('n', 'm'), patterns('n', 'm'), fc.boolean(), (s, t, isTie) => {
    const [a, b] = (isTie ? [`${s}*${t}`, `${t}*${s}`] : [`x*y*${s}`, t]).map((text) => reader.word(text));
    if (!above(a, b)) return true;
    count++;
    return box(['n', 'm'], 3).every((at) => above(algebra.substitute(a, at), algebra.substitute(b, at)));
  });
  fc.assert(property, { seed: 3, numRuns: 100 * RUNS });
  expect(count).toBeGreaterThan(5);
});

const divides = (divisor: string, field = 'QQ'): boolean => {
  let work = 300_000;
  const spend = (amount: number): void => {
    work -= amount;
    if (work < 0) throw new Error('no end');
  };
  const own = readerOf(forged([], { ...theory, field, parameters: ['q'] }).theory, spend);
  if (field === 'QQ') own.algebra.scalars.assume(own.scalar('q'));
  return own.scalar(`1/(${divisor})`).below.length > 0;
};

test.each([
  'n + 1',
  '2*n - 7',
  'n^2 - n + 1',
  '(n + 1)*(2*m - 1)',
  '2^(n + 1) - 1',
  '(-1)^n*(n + 3)',
  'q^(n + 1) - 1',
  'n + q',
  '(-q)^n*q + 1',
  'q^(-n) - q',
])('%s never vanishes', (divisor) => expect(divides(divisor)).toBe(true));

test.each([
  ['n', 'QQ'],
  ['n - 16', 'QQ'],
  ['n + 2*m - 5', 'QQ'],
  ['2^n - 8', 'QQ'],
  ['1 + (-1)^n', 'QQ'],
  ['q^n - q^3', 'QQ'],
  ['0^n', 'QQ'],
  ['n + 1', 'GF(7)'],
  ['2^n + 1', 'GF(5)'],
  ['n + 1', 'ZZ'],
])('%s is no divisor over %s', (divisor, field) => {
  expect(() => divides(divisor, field)).toThrow(/vanishes|zero|divide in ZZ/);
});

test('over GF(p), a divisor is tried on every residue', () => {
  expect(divides('n^2 + 1', 'GF(7)')).toBe(true);
  expect(divides('2^n + 1', 'GF(7)')).toBe(true);
});
