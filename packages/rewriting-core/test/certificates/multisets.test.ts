import type { Word } from '@shirshov/kernel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certificateOfCheck, check } from '../../src/index.ts';
import { forged, systemOf } from '../support/certificates.ts';
import { orderOf, readerOf } from '../support/kernel.ts';
import { runs } from '../support/runs.ts';

const reader = readerOf(forged([], { product: 'commutative', variables: ['u', 'v', 'w', 'z'] }).theory, () => {});
const { algebra } = reader;
const product = algebra.product;
const HOLE = reader.context('⋆')[0];
const text = (word: Word) =>
  algebra
    .word(word)
    .map((factor) => factor.text)
    .join('*');

/** All commutative words in x, y and P, by size. */
const bySize: Word[][] = [[[]]];
for (let size = 1; size <= 5; size++) {
  const words = bySize.flatMap((rests, n) => {
    const brackets = bySize[size - n - 1].map((content) => algebra.bracket('P', content));
    const factors = size - n === 1 ? [...brackets, ...reader.word('x*y')] : brackets;
    return factors.flatMap((factor) => rests.map((rest) => algebra.word([factor, ...rest])));
  });
  bySize.push([...new Map(words.map((word) => [text(word), word])).values()]);
}
/** Of the largest size, which has most of the words, a sample. */
const WORDS = [
  ...bySize.flatMap((words, size) => words.filter((word, i) => word.length <= 3 && (size < 5 || i % 5 === 0))),
  ...['P(x)*P(y)*P(x*y)', 'P(x*y*P(x)*P(y))', 'P(x^2*y^2)', 'x^2*y^2', 'x^3*y^2', 'P(x)*P(y)*x*y'].map((w) =>
    reader.word(w),
  ),
];

/** A match, with the places of the factors that it takes at its level, and of those that each variable takes. */
type Found = { values: [string, Word][]; held: string[][]; places: string[]; context: Word };

/** Tries every function from the factors of the word to those of the pattern, or to -1 for the context. */
function spread(pattern: Word, word: Word, path: string, isWhole: boolean): Found[] {
  const targets = [...pattern.keys(), ...(isWhole ? [] : [-1])];
  return word
    .reduce<number[][]>((all) => all.flatMap((f) => targets.map((target) => [...f, target])), [[]])
    .flatMap((f) => {
      const taken = (i: number) => [...word.keys()].filter((j) => f[j] === i);
      const places = f.flatMap((i, j) => (i < 0 ? [] : `${path}${j}.`));
      const start: Found = { values: [], held: [], places, context: [HOLE, ...taken(-1).map((j) => word[j])] };
      return pattern.reduce(
        (all, { kind, name, content }, i) => {
          const js = taken(i);
          if (all.length === 0 || js.length === 0) return [];
          const ways: Pick<Found, 'values' | 'held'>[] =
            kind === 'variable'
              ? [{ values: [[name, js.map((j) => word[j])]], held: [js.map((j) => `${path}${j}.`)] }]
              : js.length === 1 && word[js[0]].name === name
                ? spread(content, word[js[0]].content, `${path}${js[0]}.`, true)
                : [];
          return all.flatMap((m) =>
            ways.map((way) => ({ ...m, values: [...m.values, ...way.values], held: [...m.held, ...way.held] })),
          );
        },
        [start],
      );
    });
}

const redexes = (pattern: Word, word: Word, path = ''): Found[] => [
  ...(word.length < pattern.length ? [] : spread(pattern, word, path, false)),
  ...word.flatMap(({ name, content }, i) =>
    redexes(pattern, content, `${path}${i}.`).map((found) => ({
      ...found,
      context: word.with(i, algebra.bracket(name, found.context)),
    })),
  ),
];

const shown = (context: Word, values: Iterable<[string, Word]>) =>
  `${text(context)}: ${[...values].map(([name, value]) => `${name} = ${text(value)}`).sort()}`;
const under = (places: string[]) => (place: string) => places.some((other) => place.startsWith(other));

test.each(['P(u)*P(v)', 'u*v*x', 'P(u*v)', 'P(u)*u', 'u^2', 'P(1)*x^2'])(
  'the kernel finds every redex of %s',
  (left) => {
    const pattern = reader.word(left);
    for (const word of WORDS) {
      const expected = redexes(pattern, word)
        .filter(({ values }) => values.every(([name, value]) => text(new Map(values).get(name) ?? []) === text(value)))
        .map(({ context, values }) => shown(context, new Map(values)));
      const found = [...product.subwords(algebra, word)].flatMap(([subword, context]) =>
        [...product.matches(algebra, pattern, subword, new Map())].map((values) => shown(context(), values)),
      );
      expect(found.sort()).toEqual([...new Set(expected)].sort());
    }
  },
);

test.each([
  ['P(u)*P(v)', 'P(w)*P(z)'],
  ['P(u*v)', 'P(w*z)'],
  ['P(u*P(v))', 'P(w)*P(z)'],
  ['P(u*v)', 'w*P(z)'],
  ['u*P(v)', 'w*x'],
  ['P(u*x)', 'x^2*y'],
  ['x^2*y', 'x*y^2'],
  ['P(1)*P(u)', 'P(w*y)*x'],
  ['P(1)^2*u', 'P(1)*x'],
])('the ambiguities of %s and %s in the kernel cover those in concrete words', (...lefts) => {
  const [a, b] = lefts.map((left) => reader.word(left));
  const vanishes = lefts[1].length % 2 === 0;
  const general = [
    ...product.overlaps(algebra, a, b, vanishes),
    ...[...product.overlaps(algebra, b, a, vanishes)].map((o) => ({ ...o, outer: o.inner, inner: o.outer })),
  ].map(({ values, outer, inner }) => {
    const word = algebra.plug(outer, algebra.substitute(a, values));
    expect(text(algebra.plug(inner, algebra.substitute(b, values)))).toBe(text(word));
    return { word, values, outer, inner };
  });
  const isInValue = (r: Found, s: Found) =>
    s.held.some((held) => r.places.every(under(held)) && !(vanishes && `${held}` === `${r.places}`));
  let count = 0;
  for (const word of WORDS) {
    const seconds = redexes(b, word);
    const critical = redexes(a, word).flatMap((r) =>
      seconds
        .filter((s) => r.places.some(under(s.places)) || s.places.some(under(r.places)))
        .filter((s) => !isInValue(r, s) && !isInValue(s, r))
        .map((s) => shown(r.context, r.values) + shown(s.context, s.values)),
    );
    if (critical.length === 0) continue;
    const covered = general.flatMap((g) =>
      redexes(g.word, word).map(({ context, values }) => {
        const filled = (pattern: Word) => algebra.substitute(algebra.substitute(pattern, g.values), new Map(values));
        const side = (around: Word, left: string) =>
          shown(
            algebra.plug(context, algebra.substitute(around, new Map(values))),
            (left.match(/[uvwz]/g) ?? []).map((name) => [name, filled(reader.word(name))]),
          );
        return side(g.outer, lefts[0]) + side(g.inner, lefts[1]);
      }),
    );
    expect(critical.filter((pair) => !covered.includes(pair))).toEqual([]);
    count += critical.length;
  }
  expect(count).toBeGreaterThan(0);
});

test.each([
  'deglex',
  'deglex(y < x)',
  'deglex-right',
  'deglex-right(Q < L)',
  'count(P, x) then deglex',
  'weight(x = 1, L.2 = 2n + 1) then deglex',
  'recursive(left) then deglex-right',
  'recursive(right, L.2 < x < P) then deglex',
])('the kernel orders commutative words as the engine does, and as every context keeps: %s', (name) => {
  const wordOver = (...letters: string[]) =>
    fc.letrec<{ word: string }>((tie) => ({
      word: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...letters, 'Q(1)', 'L(1, x)'),
        fc
          .tuple(
            fc.constantFrom('%*%', 'Q(%)*%', 'L(%, %)', 'P_s(%)*P_t(%)', 'P_{st}(%)', 'Q(%*%)'),
            tie('word'),
            tie('word'),
          )
          .map(([form, p, q]) => form.replace('%', p).replace('%', q)),
      ),
    })).word;
  const system = systemOf(`indices a;product commutative; operators L/2, P_a, Q; generators x, y; order ${name}`);
  const { theory } = certificateOfCheck(check(system));
  const indices = { generators: ['s', 't'], variables: [] };
  const own = readerOf({ ...theory, variables: ['u', 'v'], indices }, () => {});
  const order = orderOf(own, theory.order && 'criteria' in theory.order ? theory.order.criteria : []);
  const above = (p: string, q: string) => order(own.word(p), own.word(q));
  const [pattern, value] = [wordOver('x', 'u', 'v'), wordOver('x', 'y')];
  const swapped = (word: string, s: string, t: string) =>
    word.replace(new RegExp(`${s}|${t}`, 'g'), (found) => (found === s ? t : s));
  fc.assert(
    fc.property(pattern, pattern, value, value, (a, other, u, v) => {
      for (const b of [other, swapped(a, 'x', 'y'), swapped(a, 'u', 'v'), swapped(a, 'P_s', 'P_t')]) {
        const [p, q] = [a, b].map((word) => word.replaceAll('u', u).replaceAll('v', v));
        const isAbove = system.compare(system.parse(p).words[0], system.parse(q).words[0]) > 0;
        expect([above(p, q), above(`Q(${p}*${u})*${v}`, `Q(${q}*${u})*${v}`)]).toEqual([isAbove, isAbove]);
        expect(above(a, b) && !isAbove).toBe(false);
      }
    }),
    { numRuns: runs(15), seed: 1 },
  );
});
