import { readdirSync, readFileSync } from 'node:fs';
import { parseTheoryFile, printScalar, printWord, readTheory, type Theory, textOf } from '@shirshov/rewriting-core';
import { expect, it } from 'vitest';
import { classify } from '../src/classify/index.ts';

const FOLDER = new URL('../../../examples/theories/', import.meta.url);
const SAMPLES = ['17/13', '-5/7', '11/3', '19/2'];

const catalogue = readdirSync(FOLDER)
  .map((name) => ({ name, text: readFileSync(new URL(name, FOLDER), 'utf8') }))
  .filter(({ text }) => text.match(/^relation/gm)?.length === 1 && !/^(extends|sorts|product|indices)/m.test(text))
  .filter(({ text }) => /(P\(u\)\*P\(v\)|d\(u\*v\)) ->/.test(text))
  .map(parseTheoryFile);

/** The left side of the one relation, and the coefficient of each word on its right. */
function sidesOf(theory: Theory, set: Record<string, string> = {}): { left: string; right: Map<string, string> } {
  const { system, relations } = readTheory(theory, { set });
  const terms = relations[0]?.right.terms() ?? [];
  return {
    left: String(relations[0]?.left),
    right: new Map(
      terms.map((t) => [printWord(system.words, t.word), printScalar(system.algebra.ring, t.coefficient)]),
    ),
  };
}

it.each([
  ['operators P\nnonunital\nrelation P(u)*P(v) -> P(any(u, v; 1))', 8, 0, 6],
  ['operators P\nrelation P(u)*P(v) -> P(any(u, v; 1))', 14, 0, 14],
  ['operators P\nnonunital\nrelation P(u)*P(v) -> any(u, v; 2)', 8, 3, 7],
  ['operators d\nnonunital\nrelation d(u*v) -> any(u, v; 2)', 4, 0, 3],
  ['operators d\nrelation d(u*v) -> any(u, v; 2) where u != 1, v != 1', 6, 4, 7],
])(
  'each identity of the catalogue that fits lies in a family: %j',
  (text, families, open, fitting) => {
    const ansatz = parseTheoryFile({ name: 'ansatz', text: `variables u, v\n${text}` });
    const result = classify(ansatz);
    expect([result.families.length, result.open.length]).toEqual([families, open]);
    const general = sidesOf(ansatz);
    const found = catalogue.flatMap((theory) => {
      const samples = Object.fromEntries(theory.parameters.map((name, i) => [textOf(name), SAMPLES[i % 4]]));
      const { left, right } = sidesOf(theory, samples);
      if (left !== general.left || [...right.keys()].some((word) => !general.right.has(word))) return [];
      const set = Object.fromEntries([...general.right].map(([word, name]) => [name, right.get(word) ?? '0']));
      const { system, scalar } = readTheory(ansatz, { set });
      const vanishes = (f: string): boolean => system.algebra.ring.isZero(scalar(f));
      return [[theory.name, result.families.some(({ equations }) => equations.every(vanishes))]];
    });
    expect(found.filter(([, isOnFamily]) => !isOnFamily)).toEqual([]);
    expect(found.length).toBe(fitting);
  },
  300_000,
);
