import { Set as ImmutableSet } from 'immutable';
import { expect, it } from 'vitest';
import {
  classifyPlacements,
  contextAt,
  placementsIn,
  plug,
  plugBoth,
  printWord,
  subwordAt,
  WordPool,
} from '../../src/index.ts';
import { systemOf, wordOf } from '../support/arbitraries.ts';
import { allWords, places, show, size, tree } from '../support/naive.ts';

const system = systemOf({ operators: ['P'], generators: ['x'] });
const { words } = system;
const all = allWords(['x'], ['P'], true, 5).flat();

it('equal words are one number, and know their size, depth and breadth', () => {
  expect(new Set(all.map((t) => wordOf(system, t))).size).toBe(all.length);
  expect(all.map((t) => words.size(wordOf(system, t)))).toEqual(all.map(size));
  const word = wordOf(system, tree('x*P(x*P(1))*x'));
  expect([words.size(word), words.depth(word), words.breadth(word)]).toEqual([5, 2, 3]);
});

it('unital words on one letter and one operator are counted by the large Schröder numbers', () => {
  const pool = new WordPool(words, words.alphabet.generators);
  expect([0, 1, 2, 3, 4, 5, 6].map((n) => pool.ofSize(n).length)).toEqual([1, 2, 6, 22, 90, 394, 1806]);
});

it('a placement is a subword in a context', () => {
  for (const t of all) {
    const word = wordOf(system, t);
    const found = [...placementsIn(words, word)];
    expect(found.map((p) => printWord(words, subwordAt(words, p))).sort()).toEqual(
      places(t)
        .map((p) => show(p.subword))
        .sort(),
    );
    expect(found.every((p) => plug(words, contextAt(words, p), subwordAt(words, p)) === word)).toBe(true);
  }
});

it('two placements are separated, nested or intersecting, and the witness rebuilds the word', () => {
  const kinds = new Set<string>();
  for (const word of all.map((t) => wordOf(system, t)))
    for (const p of placementsIn(words, word))
      for (const q of placementsIn(words, word)) {
        const [u, v] = [subwordAt(words, p), subwordAt(words, q)];
        const found = classifyPlacements(words, p, q);
        kinds.add(found.kind);
        let holds: boolean;
        if (found.kind === 'separated') holds = plugBoth(words, found.context, u, v) === word;
        else if (found.kind === 'nested') {
          const [outer, inner] = found.outer === 'first' ? [p, q] : [q, p];
          holds = plug(words, contextAt(words, outer), found.context) === contextAt(words, inner);
        } else {
          const { a, b, c, context, left } = found;
          const [ab, bc] = left === 'first' ? [u, v] : [v, u];
          holds =
            a * b * c > 0 &&
            ab === words.concat(a, b) &&
            bc === words.concat(b, c) &&
            plug(words, context, words.product([a, b, c])) === word;
        }
        if (!holds) expect.fail(`${printWord(words, word)}: ${JSON.stringify([p, q])}`);
      }
  expect(kinds.size).toBe(3);
});

it('polynomials are keys by value, and belong to one algebra', () => {
  expect(
    ImmutableSet(['x + P(x)', 'P(x) + x', 'x - P(x)', '2*x + P(x) - x'].map((text) => system.parse(text))).size,
  ).toBe(2);
  expect(() => system.normalForm(systemOf({ generators: ['x'] }).parse('x'))).toThrow(/another algebra/);
});
