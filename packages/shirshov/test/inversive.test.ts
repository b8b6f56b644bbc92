import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  certificateOfCheck,
  certificateOfEquality,
  check,
  compile,
  integroDifferential,
  irreducibleWords,
  parseTheory,
  verifyCertificate,
  type Word,
} from '../src/index.ts';

const file = new URL('../../../examples/theories/integro-differential-inversive.theory', import.meta.url);
const inversive = compile(parseTheory(readFileSync(file, 'utf8')));
const byKernelAlone = {
  valid: true,
  consulted: [],
  unchecked: [],
  certificate: { assumes: [], theory: { field: 'ZZ' } },
};

test('the inversive algebra has a basis over ℤ[λ], and the kernel agrees', () => {
  const report = check(inversive);
  expect(report.verdict).toBe('proved');
  expect(verifyCertificate(certificateOfCheck(report))).toMatchObject(byKernelAlone);
});

test.each([
  ['S(x*y)', 'S(x)*S(y)'],
  ['S(P(x)) - P(x)', 'lambda*x'],
  ['P(S(x*P(y))) - P(x*P(y))', 'lambda*x*P(y)'],
  ['P(S(P(x)*y)) - P(P(x)*y)', 'lambda*P(x)*y'],
])('with d = (S - 1)/λ it is integro-differential: %s = %s', (left, right) => {
  const certificate = certificateOfEquality(inversive, inversive.parse(left), inversive.parse(right));
  expect(verifyCertificate(certificate)).toMatchObject(byKernelAlone);
});

test('repaired words, with shifts for primes, have distinct normal forms modulo words with fewer P', () => {
  const repaired = compile(integroDifferential, { generators: ['x'] });
  const { words } = repaired;
  const [d, P] = ['d', 'P'].map((name) => words.alphabet.operator(name));
  const primes = (letter: Word): number => (words.symbol(letter) === d ? 1 + primes(words.content(letter)) : 0);
  const shifted = (n: number) => `${(n < 0 ? 'T(' : 'S(').repeat(Math.abs(n))}x${')'.repeat(Math.abs(n))}`;
  const text = (word: Word, aligns: boolean, inBracket = false): string => {
    const factors = words.factors(word);
    const letters = factors.filter((factor) => words.symbol(factor) !== P);
    const isMixed = letters.length > 0 && letters.length < factors.length;
    const by = aligns && inBracket && isMixed ? primes(letters[letters.length - 1]) : 0;
    const written = (f: Word) =>
      words.symbol(f) === P ? `P(${text(words.content(f), aligns, true)})` : shifted(primes(f) - by);
    return factors.map(written).join('*') || '1';
  };
  const brackets = (word: Word) =>
    inversive.words.symbols(word).filter((symbol) => symbol === inversive.words.alphabet.operator('P')).length;
  const all = irreducibleWords(repaired, 7).flat();
  const aligned = all.map((word) => inversive.parse(text(word, true)));
  const wrong = all.filter((word, i) => {
    const rest = inversive.algebra.sub(inversive.reduce(text(word, false)), aligned[i]);
    return rest.words.some((other) => brackets(other) >= brackets(aligned[i].words[0]));
  });
  expect(wrong.map((word) => text(word, false))).toEqual([]);
  expect(new Set(aligned.map((f) => f.words[0])).size).toBe(4483);
  expect(all).toHaveLength(4483);
  expect(all.some((word) => text(word, true) !== text(word, false))).toBe(true);
});
