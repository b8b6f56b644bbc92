import { describe, expect, it } from 'vitest';
import {
  buildSystem,
  CodeRule,
  cofactorsOf,
  deglex,
  domains,
  EMPTY,
  elementsOf,
  equal,
  freeAlgebra,
  patternRule,
  printWord,
  reduce,
  restrictedRules,
  signature,
} from '../../src/index.ts';

function setUp() {
  const algebra = freeAlgebra(signature({ operators: ['P'], generators: ['x', 'y'] }));
  const { words } = algebra;
  const { variable, generator, operator, mul } = elementsOf(algebra);
  const [u, x, y, P] = [variable('u'), generator('x'), generator('y'), operator('P')];
  const system = (...rules) => buildSystem(algebra, { order: deglex, relations: [], rules: rules.flat() });
  const uIn = (domain) => ({ domains: new Map([[words.symbol(u.words[0]), domain]]) });
  /** P of a single letter goes to `rhs`. */
  const onLetters = (rhs) =>
    new (class extends CodeRule<unknown> {
      readonly description = 'P of a letter';
      rewritesAtEnd(word) {
        const lhs = words.factors(word).at(-1) ?? EMPTY;
        return words.size(lhs) === 2 ? [{ rule: this, lhs, rhs, substitution: new Map() }] : [];
      }
    })('letters');
  return { algebra, words, mul, u, x, y, P, system, uIn, onLetters };
}

describe('a question with variables', () => {
  it('is not denied where a domain cannot tell that it has every value', () => {
    const { words, mul, u, x, y, P, system, uIn } = setUp();
    const withX = {
      name: 'a word with x',
      has: (word) => words.symbols(word).includes(words.symbol(x.words[0])),
      keeps: () => true,
    };
    const idempotent = system(restrictedRules('idempotent', P(P(u)).words[0], P(u), uIn(withX)));
    const answer = (f) => equal(idempotent, P(P(f)), P(f)).answer;
    expect([mul(y, x), y, mul(u, x)].map(answer)).toEqual(['yes', 'no', 'unknown']);
    expect([y, mul(u, x)].map((f) => reduce(idempotent, P(P(f))).uniqueness.known)).toEqual([true, false]);
  });

  it('is not affirmed by code that takes a variable for a letter', () => {
    const { algebra, mul, u, x, P, system, onLetters } = setUp();
    const letters = system(onLetters(algebra.zero));
    expect(String(letters.normalForm(P(mul(x, x))))).toBe('P(x*x)');
    expect(equal(letters, P(u), algebra.zero).answer).toBe('unknown');
    expect(equal(letters, mul(u, P(x)), algebra.zero).answer).toBe('yes');
  });
});

describe('a ready rule', () => {
  it('is cited by cofactors, in the case of 1 too', () => {
    const { words, mul, u, x, P, system, uIn } = setUp();
    const cited = (rules, f) =>
      cofactorsOf(system(rules), P(P(f)), P(f)).map(({ relation, values }) => [
        relation.name,
        ...[...values.values()].map((value) => printWord(words, value)),
      ]);
    const sides = ['idempotent', P(P(u)).words[0], P(u)] as const;
    expect(cited(patternRule(...sides), x)).toEqual([['idempotent', 'x']]);
    expect(cited(restrictedRules(...sides, uIn(domains.anyWord)), mul())).toEqual([['idempotent', '1']]);
  });

  it('is refused if its restriction would be overlooked', () => {
    const { u, P, uIn } = setUp();
    const map = uIn(domains.generators).domains;
    for (const restriction of [{ domain: map }, map, uIn(undefined), { constraint: () => true }, undefined])
      expect(() => restrictedRules('r', P(P(u)).words[0], P(u), restriction as never)).toThrow(/restriction of "r"/);
  });

  it('is refused if its sides or its name are none, or if it always rises', () => {
    const { u, x, P, system, uIn } = setUp();
    expect(() => patternRule('r', P(x) as never, x)).toThrow(/needs a word/);
    expect(() => system(patternRule('r: y -> 0 #', P(x).words[0], x))).toThrow(/a name is text/);
    expect(() => system(restrictedRules('r', u.words[0], P(u), uIn(domains.generators)))).toThrow(/does not put/);
  });

  it('is refused if it speaks of another algebra', () => {
    const { u, x, P, system, uIn, onLetters } = setUp();
    const other = setUp();
    expect(() => system(onLetters(other.y)).normalForm(P(x))).toThrow(/another algebra/);
    expect(() => restrictedRules('r', P(u).words[0], u, uIn(domains.normalIn(other.system())))).toThrow(
      /another algebra/,
    );
  });
});
