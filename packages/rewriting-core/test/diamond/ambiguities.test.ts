import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { instantiateAmbiguity } from '../../src/diamond/ambiguity.ts';
import { ambiguities, printWord, type Redex, type System, WordPool } from '../../src/index.ts';
import { substitutionsOfSize } from '../../src/terms/patterns.ts';
import { linearPattern, systemOf, treeOf } from '../support/arbitraries.ts';
import {
  allWords,
  isVariable,
  matches,
  type Place,
  places,
  show,
  substitute,
  type Tree,
  type Values,
  variablesIn,
} from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const key = (rule: number, { path, start, end }: Pick<Place, 'path' | 'start' | 'end'>, values: Values) =>
  `${rule}@${path}:${start}-${end}{${[...values].map(([name, value]) => `${name}=${show(value)}`).sort()}}`;

/** Where the value of each variable lies in an instance of the pattern. */
function valuePlaces(
  pattern: Tree,
  values: Values,
  path: readonly number[] = [],
): Pick<Place, 'path' | 'start' | 'end'>[] {
  return pattern.flatMap((factor, i) => {
    const [start, end] = [i, i + 1].map((n) => substitute(pattern.slice(0, n), values).length);
    return isVariable(factor) ? [{ path, start, end }] : valuePlaces(factor.inside ?? [], values, [...path, start]);
  });
}

function bruteForce(system: System, words: readonly Tree[]) {
  const rules = system
    .schemas()
    .map((rule) => ({ lhs: treeOf(system, rule.lhs), vanishes: rule.rhs.words.includes(0) }));
  const found = new Set<string>();
  for (const word of words) {
    const redexes = places(word).flatMap((place) =>
      rules.flatMap(({ lhs }, rule) => matches(lhs, place.subword).map((values) => ({ rule, place, values }))),
    );
    for (const a of redexes.filter(({ place }) => place.path.length === 0 && place.start === 0))
      for (const b of redexes.filter((other) => other !== a)) {
        const { path, start, end } = b.place;
        const isTrivial = valuePlaces(rules[a.rule].lhs, a.values).some((value) => {
          const depth = value.path.length;
          const [from, to] = path.length === depth ? [start, end] : [path[depth], path[depth] + 1];
          const isWholeValue = path.length === depth && from === value.start && to === value.end;
          const isWholeWord = path.length === 0 && to - from === word.length;
          const within = value.path.every((index, i) => path[i] === index) && value.start <= from && to <= value.end;
          return within && !isWholeWord && !(isWholeValue && rules[b.rule].vanishes);
        });
        const intersects = path.length === 0 && start > 0 && start < a.place.end && end === word.length;
        if (a.place.end === word.length ? !isTrivial : intersects)
          found.add(`${show(word)} ${[a, b].map(({ rule, place, values }) => key(rule, place, values)).sort()}`);
      }
  }
  return [...found].sort();
}

function instances(system: System, letters: readonly string[], most: number) {
  const { words } = system;
  const pool = new WordPool(
    words,
    letters.map((name) => words.alphabet.letter(name)),
  );
  const keyOf = ({ rewrite, placement }: Redex<unknown>) =>
    key(
      system.rules.indexOf(rewrite.rule),
      placement,
      new Map([...rewrite.substitution].map(([v, value]) => [words.alphabet.name(v), treeOf(system, value)])),
    );
  const found = new Set<string>();
  for (const general of ambiguities(system).ambiguities)
    for (let size = 1; size <= most; size++)
      for (const values of substitutionsOfSize(words, general.word, size, (n) => pool.ofSize(n))) {
        const { word, first, second } = instantiateAmbiguity(words, general, values);
        found.add(`${printWord(words, word)} ${[first, second].map(keyOf).sort()}`);
      }
  return [...found].sort();
}

describe('the symbolic ambiguities, instantiated, are those that brute force finds', () => {
  it.each([
    { letters: ['x'], operators: ['P', 'Q'], unital: false, most: 6 },
    { letters: ['x', 'y'], operators: ['P'], unital: false, most: 5 },
    { letters: ['x'], operators: ['P'], unital: true, most: 5 },
    { letters: ['x'], operators: ['P', 'Q'], unital: true, most: 4 },
  ])('on $letters with $operators, unital: $unital', ({ letters, operators, unital, most }) => {
    const words = allWords(letters, operators, unital, most).flat();
    let seen = 0;
    const rule = fc.tuple(linearPattern(letters, operators, unital, 4), fc.boolean()).map(([lhs, flag]) => {
      const variables = variablesIn(lhs);
      if (variables.length === 0) return `${show(lhs)} -> ${unital && flag ? 1 : 0}`;
      const kept = flag || lhs.every(isVariable) ? variables : variables.slice(1);
      return `${show(lhs)} -> 0${unital && kept.length > 0 ? ` where ${kept.map((v) => `${v} != 1`).join(', ')}` : ''}`;
    });
    fc.assert(
      fc.property(fc.array(rule, { minLength: 1, maxLength: 3 }), (relations) => {
        const system = systemOf({ operators, generators: letters, nonunital: !unital, relations });
        const expected = bruteForce(system, words);
        seen += expected.length;
        expect(instances(system, letters, most)).toEqual(expected);
      }),
      { numRuns: runs(25) },
    );
    expect(seen).toBeGreaterThan(500);
  });
});

describe('well-known ambiguities', () => {
  const wordsOf = (relations: string[]) => {
    const system = systemOf({ operators: ['P', 'D'], nonunital: true, relations });
    return ambiguities(system).ambiguities.map(({ word }) => printWord(system.words, word));
  };

  it('the Rota-Baxter rule has one', () => expect(wordsOf(['P(u)*P(v) -> P(u*P(v))'])).toEqual(['P(u)*P(v)*P(w)']));

  it('the Leibniz rule overlaps itself in place', () =>
    expect(wordsOf(['D(u*v) -> D(u)*v + u*D(v)'])).toEqual(['D(u*v*w)']));
});

it('finds the one overlap of a word of 100,000 factors in steps linear in its length', () => {
  const system = systemOf({ generators: ['x', 'y'], relations: ['y*x^100000*y -> x'] });
  const found = system.words.budget.within({ maxSteps: 2_000_000 }, () => ambiguities(system).ambiguities);
  expect(found.map(({ word }) => system.words.size(word))).toEqual([200_003]);
});

it('finds the overlaps of words without variables that comparing their letters does', () => {
  const word = fc.array(fc.constantFrom('x', 'y'), { minLength: 2, maxLength: 9 });
  fc.assert(
    fc.property(
      fc.uniqueArray(
        word.map((letters) => letters.join('')),
        { minLength: 1, maxLength: 5 },
      ),
      (sides) => {
        const system = systemOf({ generators: ['x', 'y'], relations: sides.map((side) => `${side} -> 0`) });
        const expected = sides.flatMap((a) =>
          sides.flatMap((b) =>
            [...b].flatMap((_, n) => (n > 0 && n < a.length && a.endsWith(b.slice(0, n)) ? [a + b.slice(n)] : [])),
          ),
        );
        const found = ambiguities(system).ambiguities.filter(({ kind }) => kind === 'intersection');
        expect(found.map(({ word }) => printWord(system.words, word).replaceAll('*', '')).sort()).toEqual(
          expected.sort(),
        );
      },
    ),
  );
});
