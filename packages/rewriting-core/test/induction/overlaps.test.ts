import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formAt } from '../../../scalars/src/exponents/linear-forms.ts';
import { valuesWithin } from '../../../scalars/src/exponents/samples.ts';
import { choices } from '../../../scalars/src/work/lists.ts';
import { range } from '../../../series/src/grid.ts';
import { ConcreteAmbiguities } from '../../src/diamond/concrete.ts';
import { sizeForm, substituteWord, wordAt } from '../../src/exponents/words.ts';
import { lawsOf, plugged, whyNotInductive } from '../../src/induction/laws.ts';
import { Matching } from '../../src/induction/matching.ts';
import { ambiguitiesOf } from '../../src/induction/overlaps.ts';
import { signOf } from '../../src/orders/order.ts';
import { compareSchematic } from '../../src/orders/schematic/compare.ts';
import { matchingOf } from '../../src/products/matching-of.ts';
import { contextAt, placementsIn } from '../../src/terms/placements.ts';
import { printWord } from '../../src/terms/print.ts';
import { family, flatWord, OPERATED, operatedWord, usable } from '../support/families.ts';
import '../support/seed.ts';

const valuesOf = (names, most) =>
  valuesWithin(
    names.map((name) => ({ name, least: 0 })),
    most,
  );
const placedWord = (words, { law, context, exponents, values }) =>
  plugged(words, context, substituteWord(words, law.lhs, exponents, values));

/** A system with these left sides, if the method applies to it. */
function withLeftSides(head, sides) {
  const system = usable(`${head}; ${sides.map((side) => `${side} -> 0`).join('; ')}`);
  fc.pre(system !== undefined && whyNotInductive(system, lawsOf(system)) === undefined);
  // The zero algebra needs no ambiguities.
  fc.pre(lawsOf(system).every(({ lhs }) => lhs.length > 0));
  return system;
}

/** Whether the second redex lies within the value of a variable of the first. */
function isWithinValue({ words }, { kind, first, second }) {
  const { rule, substitution, exponents } = first.rewrite;
  const context = contextAt(words, second.placement);
  const { lhs } = rule.schematic ?? rule;
  const build = (values) =>
    rule.schematic ? wordAt(words, lhs, exponents, values) : words.substitute(lhs, (letter) => values.get(letter));
  const holed = (value) => [...placementsIn(words, value)].map((placement) => contextAt(words, placement));
  return (
    kind === 'inclusion' &&
    [...substitution].some(([v, value]) =>
      holed(value).some((q) => build(new Map([...substitution, [v, q]])) === context),
    )
  );
}

/** The exponents at which the word has at most this size. */
function* valuesFor(words, word, names, size, chosen = new Map()) {
  const at = (values) => new Map(names.map((name) => [name, values.get(name) ?? 0]));
  if (chosen.size === names.length) yield chosen;
  else
    for (let n = 0; ; n++) {
      const next = new Map([...chosen, [names[chosen.size], n]]);
      if (formAt(sizeForm(words, word), at(next)) > size) return;
      yield* valuesFor(words, word, names, size, next);
    }
}

/** Compares the listed ambiguities with those of the concrete instances up to a size, and counts the latter. */
function coverage(system, size) {
  const { words } = system;
  const laws = lawsOf(system);
  const listed = ambiguitiesOf(system, laws).flatMap(({ word, exponents, first, second }) =>
    [...valuesFor(words, word, exponents, size)].map((at) => {
      const pattern = wordAt(words, word, at);
      for (const use of [first, second]) expect(wordAt(words, placedWord(words, use), at)).toBe(pattern);
      return { at, matcher: matchingOf(words).matcher(pattern), uses: [first, second] };
    }),
  );
  const some =
    words.alphabet.operators.length > 0
      ? ['x', 'x*y', 'P(x)', 'y*x*x', 'P(P(y))'].map((text) => system.parse(text).words[0])
      : [];
  const instances = laws.flatMap(({ lhs, exponents, variables }) =>
    [...valuesFor(words, lhs, exponents, size)].flatMap((at) =>
      choices(variables.map((v) => some.map((value) => [v, value]))).map((values) =>
        wordAt(words, lhs, at, new Map(values)),
      ),
    ),
  );
  const search = new ConcreteAmbiguities(words, system.reducer.index);
  const concrete = [
    ...[...new Set(instances)].filter((word) => words.size(word) <= size).flatMap((word) => search.add(word)),
    ...range(size + 1).flatMap((total) => [...search.intersections(total)]),
  ].filter((a) => !isWithinValue(system, a) && !isWithinValue(system, { ...a, first: a.second, second: a.first }));
  const keyOf = (sides) =>
    sides
      .map(([rule, context]) => `${system.rules.indexOf(rule)} ${context}`)
      .sort()
      .join();
  for (const { word, first, second } of concrete) {
    const key = keyOf([first, second].map(({ rewrite, placement }) => [rewrite.rule, contextAt(words, placement)]));
    const isListed = listed.some(({ at, matcher, uses }) =>
      matcher
        .allMatches(word)
        .some(
          ({ ending, substitution }) =>
            ending === word &&
            keyOf(uses.map(({ law, context }) => [law.rule, wordAt(words, context, at, substitution)])) === key,
        ),
    );
    if (!isListed) expect.fail(`${printWord(words, word)} is missing`);
  }
  return concrete.length;
}

const HEAD = `${OPERATED}; generators x, y`;

test.each([
  ['y*x^(2n + 1)*y', 'y*x^(3n)*y'],
  ['(x*y)^(n + 1)*x', 'y*(x*x*y)^n'],
  ['x^(n + 1)*y^(n + 1)', 'y^m*x^(n + m + 2)*y'],
  ['P^(n + 1)(x*u)', 'P(P(u*y^n))'],
  ['Q(P^n(u)*x)', 'P(x)^(n + 1)*x'],
  ['P(u)*x^(n + 1)*v', 'x*P^(2n + 1)(u*y)'],
])('each concrete ambiguity of %s and %s is an instance of a listed one', (...sides) => {
  expect(coverage(family(`${HEAD}; ${sides.map((side) => `${side} -> 0`).join('; ')}`), 6)).toBeGreaterThan(0);
});

test.each([
  ['words', flatWord, 8],
  ['bracketed words', operatedWord, 4],
])('so is each of random %s', (_, word, runs) => {
  let compared = 0;
  fc.assert(
    fc.property(word, word, (a, b) => {
      compared += coverage(withLeftSides(HEAD, [a, b]), 5);
    }),
    { numRuns: runs },
  );
  expect(compared).toBeGreaterThan(0);
});

test('a match holds at all exponents', () => {
  let matches = 0;
  fc.assert(
    fc.property(
      fc.oneof(fc.tuple(flatWord, flatWord, flatWord), fc.tuple(operatedWord, operatedWord, flatWord)),
      ([a, b, c]) => {
        const system = withLeftSides(HEAD, [a, `Q(${c}*${b})`]);
        const { words } = system;
        const matching = new Matching(words);
        const laws = lawsOf(system);
        const { lhs, exponents } = laws[laws.length - 1];
        for (const site of matching.sites(lhs))
          for (const use of laws.flatMap((law) => [...matching.uses(law, site)])) {
            matches++;
            for (const at of valuesOf(exponents, 2)) {
              expect(wordAt(words, placedWord(words, use), at)).toBe(wordAt(words, lhs, at));
              for (const value of use.values.values()) expect(words.size(wordAt(words, value, at))).toBeGreaterThan(0);
            }
          }
      },
    ),
    { numRuns: 20 },
  );
  expect(matches).toBeGreaterThan(20);
});

test.each([
  'deglex',
  'deglex-right',
  'count(P) then deglex(y < x)',
  'weight(x = 1, P = 2n + 1)',
  'weight(y = 5, Q = n + 3)',
  'recursive(left)',
  'wtlex(left, x = 1)',
  'wtlex(right, y = 1, P = 2n)',
  'wreath(left, P << x < y)',
  'recursive(right, y < P < x)',
  'depth(left, deeper)',
])('the comparison of words with exponents under %s allows every outcome that occurs', (order) => {
  const shuffled = flatWord.chain((w) => {
    const factors = w.split(/\*(?![^(]*\))/);
    return fc.shuffledSubarray(factors, { minLength: factors.length }).map((other) => [w, other.join('*')]);
  });
  const alike = fc.tuple(shuffled, operatedWord).map(([[a, b], c]) => [`${a}*${c}`, `${c}*${b}`]);
  let decided = 0;
  fc.assert(
    fc.property(fc.oneof(shuffled, alike, fc.tuple(operatedWord, operatedWord)), (pair) => {
      const system = withLeftSides(
        `${OPERATED}; generators x, y; order ${order}`,
        pair.map((w) => `Q(${w})`),
      );
      const { words } = system;
      const laws = lawsOf(system);
      const [a, b] = [laws[0], laws[laws.length - 1]].map(({ lhs }) => lhs[0].content);
      const signs = compareSchematic(words, system.order, a, b);
      const [u, v] = ['u', 'v'].map((name) => words.alphabet.letter(name, 'variable'));
      const some = ['x', 'y*y*y*y', 'P(P(1))'].map((text) => system.parse(text).words[0]);
      for (const at of valuesOf(['n', 'm'], 4))
        for (const [i, value] of some.entries()) {
          const values = new Map([
            [u, value],
            [v, some[(i + 1) % 3]],
          ]);
          expect(signs & signOf(system.compare(wordAt(words, a, at, values), wordAt(words, b, at, values)))).not.toBe(
            0,
          );
        }
      if ((signs & (signs - 1)) === 0) decided++;
    }),
    { numRuns: 10 },
  );
  expect(decided).toBeGreaterThan(0);
});
