// Prints a file for `lake env lean`, which fails unless the criteria in Lean orient each random pair of patterns that
// the kernel orients. Lean's theorems show that they orient no more than they may, but not that they orient enough.
// The argument is the number of pairs for each order.

import type { Certificate } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import type { Word } from '../../kernel/src/basic/algebra.ts';
import { kitOf, open } from '../../kernel/src/basic/part.ts';
import { forged } from '../../rewriting-core/test/support/certificates.ts';
import { Names } from '../src/names.ts';
import { orderOf } from '../src/orders.ts';
import type { CriterionData } from '../src/syntax.ts';

const DEGLEX: CriterionData = { kind: 'deglex', rank: [] };
const ENDS = ['left', 'right'] as const;
const WEIGHTS = [
  { letters: [], operators: [{ name: 'd', scale: 2, shift: -1 }] },
  { letters: [{ name: 'y', weight: 1 }], operators: [{ name: 'P', scale: 1, shift: 1 }] },
  { letters: [{ name: 'x', weight: 4 }], operators: [{ name: 'P', scale: 3, shift: -2 }] },
];
const CRITERIA: CriterionData[] = [
  { kind: 'size' },
  { kind: 'count', symbol: 'P' },
  { kind: 'counts', symbols: ['d', 'x'] },
  ...WEIGHTS.flatMap((weight) => [undefined, ...ENDS].map((from) => ({ kind: 'weight' as const, ...weight, from }))),
  ...ENDS.flatMap((from): CriterionData[] => [
    { kind: 'paths', from, by: { kind: 'size' } },
    { kind: 'paths', from, by: { kind: 'counts', symbols: ['d', 'x'] } },
    { kind: 'paths', from, by: { kind: from === 'left' ? 'deglex-right' : 'deglex', rank: ['d'] } },
    { kind: 'paths', from, by: { kind: 'recursive', from, rank: ['d', 'x', 'P'] } },
    { kind: 'paths', from, by: { kind: 'weight', ...WEIGHTS[0], from: from === 'left' ? from : undefined } },
    { kind: 'depth', from, greater: 'shallower' },
    { kind: 'depth', from, greater: 'deeper', symbols: ['P'] },
    { kind: 'recursive', from, rank: [] },
    { kind: 'recursive', from, rank: ['d', 'x', 'P'] },
    { kind: 'recursive', from, rank: ['y', 'x', 'P', 'd'], levels: [0, 3, 3, 3] },
  ]),
];
const ORDERS: CriterionData[][] = [
  ...[[], ['y'], ['d', 'y', 'P']].flatMap((rank): CriterionData[][] => [
    [{ kind: 'deglex', rank }],
    [{ kind: 'deglex-right', rank }],
  ]),
  ...CRITERIA.map((criterion) => [criterion, DEGLEX]),
];

const certificate = forged([], { operators: ['P', 'd'], generators: ['x', 'y'], variables: ['u', 'v'], unital: true });
const { relations, order } = open(kitOf([]), certificate.theory, () => {});

/** Closes the brackets that are left open, and leaves out those that close none. */
function patternOf(tokens: readonly string[]): Word {
  const levels: string[][] = [['']];
  const close = (): string => {
    const [operator, ...factors] = levels.pop() ?? [];
    return `${operator}(${factors.join('*') || '1'})`;
  };
  for (const token of [...tokens, ...tokens.map(() => ')')])
    if (token === 'P' || token === 'd') levels.push([token]);
    else if (token !== ')') levels[levels.length - 1].push(token);
    else if (levels.length > 1) levels[levels.length - 2].push(close());
  return relations.reader.word(levels[0].slice(1).join('*') || '1');
}

// Most pairs have the same symbols, since otherwise the size alone would decide.
const symbols = (maxLength: number) => fc.array(fc.constantFrom(...'xyuvPPdd))'), { maxLength, size: 'max' });
const pairs = fc
  .tuple(symbols(8), symbols(1), symbols(1))
  .chain(([both, ...own]) =>
    fc.tuple(...own.map((more) => fc.shuffledSubarray([...both, ...more], { minLength: both.length + more.length }))),
  )
  .map((sides) => sides.map(patternOf));

const written = (word: Word): string =>
  word.reduceRight((rest, { kind, name, content }) => {
    if (kind === 'operator') return `(.bracket .${name} ${written(content)} ${rest})`;
    return `(${name} ${rest})`;
  }, '.one');

const modules = new Set<string>();
const guards = ORDERS.flatMap((criteria, seed) => {
  const ordered: Certificate = { ...certificate, theory: { ...certificate.theory, order: { criteria } } };
  const lean = orderOf({ certificate: ordered, names: new Names() });
  for (const name of lean.modules) modules.add(name);
  const above = order.above(criteria);
  const oriented = fc
    .sample(pairs, { seed, numRuns: Number(process.argv[2] ?? 100) })
    .flatMap(([a, b]) => (above(a, b) ? [[a, b]] : above(b, a) ? [[b, a]] : []));
  if (oriented.length === 0) throw new Error(`no pair is oriented by ${lean.text}`);
  return [
    `def order${seed} : List (Criterion Operator Generator) := ${lean.text}`,
    ...oriented.map(([a, b]) => `#guard Criterion.above ${written(a)} ${written(b)} order${seed}`),
  ];
});

console.log(`${[...modules].map((name) => `import ${name}`).join('\n')}
open Shirshov
inductive Operator where | P | d
inductive Generator where | x | y
instance : Numbered Operator := ⟨fun | .P => 0 | .d => 1, by intro a b; cases a <;> cases b <;> simp⟩
instance : Numbered Generator := ⟨fun | .x => 0 | .y => 1, by intro a b; cases a <;> cases b <;> simp⟩
def x (rest : Pattern Operator Generator) := rest.letter (.inl .x)
def y (rest : Pattern Operator Generator) := rest.letter (.inl .y)
def u (rest : Pattern Operator Generator) := rest.letter (.inr 0)
def v (rest : Pattern Operator Generator) := rest.letter (.inr 1)
${guards.join('\n')}`);
