import { check, EMPTY, printWord, type Word, WordPool } from '@shirshov/rewriting-core';
import { describe, expect, test } from 'vitest';
import { integroDifferentialAlgebra, type PaperConstructions, paperConstructions } from '../src/index.ts';
import { normalWords } from './support.ts';

/** By brute force: the labels of all φ(u, v) with size(u) + size(v) ≤ total, under their leading words. */
function leadingWords(paper: PaperConstructions, total: number): Map<Word, string[]> {
  const { words } = paper.system;
  const found = new Map<Word, string[]>();
  const all = normalWords(paper.system, total);
  for (const u of all)
    for (const v of all) {
      if (words.size(u) + words.size(v) > total) break;
      for (const [name, phi] of [
        ['φ1', paper.phi1],
        ['φ2', paper.phi2],
      ] as const) {
        const lead = paper.leadingWord(phi(u, v));
        const label = `${name}(${printWord(words, u)}, ${printWord(words, v)})`;
        if (lead !== undefined) found.set(lead, [...(found.get(lead) ?? []), label]);
      }
    }
  return found;
}

/** One character a factor: P, x for a generator, z for a derivative of order n, d for another derivative. */
const shape = (paper: PaperConstructions, word: Word, n?: number): string =>
  paper
    .standardForm(word)
    .map(paper.orderOfLetter)
    .map((order) => (order === undefined ? 'P' : order === 0 ? 'x' : order === n ? 'z' : 'd'))
    .join('');

describe.each([
  { weight: 0, total: 4 },
  { weight: 1, total: 4 },
  { weight: 0, truncate: 1, total: 4 },
  { weight: 1, truncate: 1, total: 4 },
  { weight: 1, truncate: 2, total: 5 },
  { weight: 1, total: 3, generators: ['x', 'y'] },
  { weight: 1, total: 4, field: 'GF(2)' },
  { weight: 1, total: 4, field: 'GF(2)', truncate: 1 },
])('leading words with %o', ({ total, ...options }) => {
  const paper = paperConstructions({ generators: ['x'], ...options });
  const { system } = paper;
  const { words } = system;
  const P = words.alphabet.operator('P');
  const computed = leadingWords(paper, total);
  // A leading word is larger than its two arguments together, so brute force has seen all that lead with these.
  const brackets = normalWords(system, total).map((content) => words.bracket(P, content));
  const contentShape = (word: Word): string => shape(paper, words.content(word), options.truncate);
  const leads = (name: string, word: Word): boolean => computed.get(word)?.some((l) => l.startsWith(name)) ?? false;
  const labels = (word: Word) =>
    system.rules
      .first()
      ?.rewritesAtEnd(word)
      .map(({ label }) => label) ?? [];
  const printed = (list: Word[]): string[] => list.map((word) => printWord(words, word));

  test('the family has every relation that brute force finds, and in characteristic 0 no other', () => {
    expect([...computed].flatMap(([word, all]) => all.filter((label) => !labels(word).includes(label)))).toEqual([]);
    if (options.field === undefined)
      expect(printed(brackets.filter((word) => labels(word).length !== (computed.get(word) ?? []).length))).toEqual([]);
  });

  test('Lemma 5.2 and Lemma 5.11 hold', () => {
    const products = normalWords(system, total).filter((word) => paper.depth(word) === 0);
    const d = words.alphabet.operator('d');
    for (const u of products) {
      expect(paper.inAd(u)).toBe(!paper.inAf(u));
      expect(paper.derivative(u).isZero()).toBe(u === EMPTY || paper.inZn(u));
      const last = words.factors(u).at(-1);
      if (last !== undefined && !paper.inZn(last))
        expect(paper.leadingWord(paper.derivative(u))).toBe(words.append(words.prefix(u), d, last));
    }
  });

  test('Lemma 5.3 holds', () => {
    const claimed = (word: Word): boolean => /[dz]P$|[dz](Pz+)+P$|^P?z/.test(contentShape(word));
    expect(printed(brackets.filter((word) => claimed(word) !== leads('φ1', word)))).toEqual([]);
  });

  test('Lemma 5.4 fails, and its correction holds', () => {
    const claimed = (word: Word): boolean => /^P.*[dz]$|^P.*[dz](Pz+)+P?$|zP?$/.test(contentShape(word));
    const corrected = (word: Word): boolean => /^P.*[dz]P?$|z$|^Pz/.test(contentShape(word));
    expect(printed(brackets.filter((word) => corrected(word) !== leads('φ2', word)))).toEqual([]);
    const differing = printed(brackets.filter((word) => claimed(word) !== leads('φ2', word)));
    if (options.truncate === 1) expect(differing).toEqual(expect.arrayContaining(["P(x'*P(1))", "P(P(1)*x'*x)"]));
    else if (total >= 4) expect(differing).toContain("P(P(1)*x'*P(1))");
  });

  test('Propositions 5.5 and 5.13 hold', () => {
    const claimed = (word: Word): boolean => /[dz]P$|^P.*[dz]$/.test(contentShape(word)) || paper.inEpsilon(word);
    expect(printed(brackets.filter((word) => claimed(word) !== computed.has(word)))).toEqual([]);
    expect(printed(normalWords(system, total + 1).filter((w) => paper.inIrr(w) !== system.isIrreducible(w)))).toEqual(
      [],
    );
  });
});

test.each([0, 1])('the checker finds the counterexample at weight %s', (weight) => {
  const { system, inB } = paperConstructions({ weight, generators: ['x'] });
  const { verdict, failures } = check(system);
  const gap = system.base?.reduce('E(x*P(1)*x)');
  expect(verdict).toBe('refuted');
  expect(failures.some(({ remainder }) => remainder.equals(gap))).toBe(true);
  expect(gap?.words.every(inB)).toBe(true);
});

test("at weight 1 no functional word in x and then y has P(x*y'*P(1)) in its normal form", () => {
  const paper = paperConstructions({ weight: 1, generators: ['x', 'y'] });
  const { words } = paper.system;
  const letters = (word: Word): string => printWord(words, word).replace(/[^xy]/g, '');
  const pool = new WordPool(words, words.alphabet.generators, (w) => 'xy'.includes(letters(w)) && paper.inB(w));
  const functional = [5, 6, 7, 8].flatMap((size) => pool.ofSize(size)).filter((word) => letters(word) === 'xy');
  const { parse, show } = integroDifferentialAlgebra({ weight: 1 });
  const missing = parse("P(x*y'*P(1))");
  expect(show(missing)).toBe("P(x*y'*P(1))");
  expect(functional.length).toBeGreaterThan(300);
  expect(functional.filter((word) => parse(printWord(words, word)).words.includes(missing.words[0]))).toEqual([]);
});
