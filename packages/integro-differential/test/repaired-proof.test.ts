import { check, leadingTerm, type Polynomial, plug, printWord, type Word, WordPool } from '@shirshov/rewriting-core';
import { describe, expect, test } from 'vitest';
import { integroDifferentialAlgebra, triviality } from '../src/index.ts';
import { contextsOf, normalWords } from './support.ts';

type Element = Polynomial<unknown>;

// The notation is that of docs/repaired-basis.md, and is built here from its text.
describe.each([
  { weight: 0, counts: [1, 2, 6, 20, 68, 238, 852, 3110] },
  { weight: -2, counts: [1, 2, 6, 20, 68, 241, 877, 3268] },
])('the proof of the repaired basis, on small words at weight $weight', ({ weight, counts }) => {
  const { system } = integroDifferentialAlgebra({ weight, generators: ['x'] });
  const { algebra, words, compare, base = system } = system;
  const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const upTo = (size: number): Word[] => normalWords(system, size);
  const of = (word: Word): Element => algebra.monomial(word);
  const mul = (f: Element, g: Element): Element => base.normalForm(algebra.mul(f, g));
  const derive = (f: Element): Element => base.normalForm(algebra.apply(d, f));
  const s = (f: Element): Element => algebra.sub(algebra.apply(P, derive(f)), f);
  const power = (exponent: number): unknown => algebra.ring.fromInteger(BigInt(weight) ** BigInt(exponent));
  const degree = (word: Word): number => words.symbols(word).filter((symbol) => symbol !== d).length;
  const letters = (word: Word): number[] => words.factors(word).flatMap((f, i) => (words.symbol(f) === P ? [] : [i]));
  const isMixed = (word: Word): boolean => letters(word).length > 0 && letters(word).length < words.breadth(word);
  const primed = (word: Word, positions: number[]): Word =>
    words.product(words.factors(word).map((f, i) => (positions.includes(i) ? words.bracket(d, f) : f)));
  const raised = (w: Word): Word => words.bracket(P, primed(w, weight === 0 ? letters(w).slice(-1) : letters(w)));
  const c = (w: Word): unknown => power(weight === 0 ? 0 : letters(w).length - 1);
  const r = (w: Word): Element => algebra.scale(algebra.ring.inverse(c(w)), s(of(w)));
  const put = (q: Word, f: Element): Element => algebra.mapWords(f, (t) => plug(words, q, t));

  const lowered = new Map(
    upTo(6)
      .filter(isMixed)
      .map((w) => [raised(w), w]),
  );
  const bracketsIn = (word: Word): Word[] =>
    words.factors(word).flatMap((f) => (words.symbol(f) === P ? [f, ...bracketsIn(words.content(f))] : []));
  /** The placed relations with the leading word W, for W up to size 8. */
  const placedAt = (W: Word): { q: Word; w: Word; h: Element }[] =>
    [...new Set(bracketsIn(W))].flatMap((bracket) => {
      const w = lowered.get(bracket);
      if (w === undefined) return [];
      return contextsOf(words, W, bracket).map((q) => ({ q, w, h: put(q, r(w)) }));
    });
  const expectInN = (f: Element, n: number): void => {
    const { answer, steps } = triviality(system, f);
    expect(answer).toBe('yes');
    expect(steps.every(({ placement }) => degree(placement.word) <= n)).toBe(true);
  };

  test('Lemma 1: contexts preserve the order', () => {
    const ascending = upTo(4).sort(compare);
    const contexts = upTo(4).flatMap((W) => [...new Set(bracketsIn(W))].flatMap((b) => contextsOf(words, W, b)));
    for (const q of contexts) {
      const filled = ascending.map((t) => plug(words, q, t));
      expect(filled.every((t, i) => base.isIrreducible(t) && (i === 0 || compare(filled[i - 1], t) < 0))).toBe(true);
    }
  });

  test('part 2: s(w) leads with c(w) P(w↑), and these are the rules of the theory', () => {
    for (const [lead, w] of lowered) expect(leadingTerm(s(of(w)), compare)).toEqual({ word: lead, coefficient: c(w) });
    const wrong = upTo(7).filter((W) => system.isIrreducible(W) === bracketsIn(W).some((b) => lowered.has(b)));
    expect(wrong.map((W) => printWord(words, W))).toEqual([]);
  });

  test('Lemma 2: products with words stay in N, and the degrees add', () => {
    for (const W of upTo(5))
      for (const { h } of placedAt(W))
        for (const t of upTo(2)) for (const f of [mul(h, of(t)), mul(of(t), h)]) expectInN(f, degree(W) + degree(t));
    for (const w of upTo(3).filter(isMixed).map(of))
      for (const v of upTo(3).map(of)) {
        const Pv = algebra.apply(P, v);
        expect(mul(s(w), Pv).equals(algebra.add(algebra.apply(P, mul(s(w), v)), s(mul(w, Pv))))).toBe(true);
      }
  });

  test('Lemma 3: d acts on the letters around a core, up to lower degree', () => {
    for (const W of upTo(7))
      for (const { q, w, h } of placedAt(W)) {
        const sets = letters(W).reduce<number[][]>((all, i) => all.flatMap((S) => [S, [...S, i]]), [[]]);
        const main = sets.slice(1).map((S) => algebra.scale(power(S.length - 1), put(primed(q, S), r(w))));
        expectInN(algebra.sub(derive(h), algebra.sum(main)), degree(W) - 1);
      }
  });

  test('Lemma 4: placed relations with one leading word differ by smaller ones', () => {
    const ambiguous = upTo(8).filter((W) => bracketsIn(W).filter((b) => lowered.has(b)).length > 1);
    const disjoint = system.parse("P(x'*P(1))*x*P(P(x)*x')").words;
    expect(ambiguous.length).toBeGreaterThan(20);
    for (const W of [...ambiguous, ...disjoint]) {
      const [first, ...others] = placedAt(W);
      for (const { h } of others) expect(triviality(system, algebra.sub(first.h, h), W).answer).toBe('yes');
    }
  });

  test('the checker finds no failure, and the counts are the known ones', () => {
    // Without its patterns, the family itself is checked at weight 0 too.
    const family = system.withPatterns(() => undefined);
    expect(check(family, { maxSize: 7 }).verdict).toBe('bounded');
    const pool = new WordPool(words, words.alphabet.generators, (word) => system.isIrreducible(word));
    expect(counts.map((_, size) => pool.ofSize(size).length)).toEqual(counts);
  });
});
