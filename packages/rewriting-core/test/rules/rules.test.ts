import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ambiguities,
  buildSystem,
  CodeRule,
  certificateOfCheck,
  check,
  checkData,
  checkDomainLaws,
  checkLatex,
  checkRuleLaws,
  checkText,
  compile,
  complete,
  completedTheory,
  contextAt,
  deglex,
  diamondOf,
  domains,
  EMPTY,
  elementsOf,
  freeAlgebra,
  parseTheoryFile,
  patternRule,
  plug,
  printWord,
  rationals,
  restrictedRules,
  signature,
  systemData,
  uniqueness,
  WordPool,
} from '../../src/index.ts';

function setUp(parts = {}) {
  const algebra = freeAlgebra(signature({ operators: ['P', 'Q'], generators: ['x', 'y'], ...parts }), rationals);
  const e = elementsOf(algebra);
  const [u, v] = ['u', 'v'].map(e.variable);
  const symbol = (f) => algebra.words.symbol(f.words[0]);
  const rule = (name, left, right, given = [], constraint = undefined) =>
    restrictedRules(name, left.words[0], right, {
      domains: new Map(given.map(([f, d]) => [symbol(f), d])),
      constraint,
    });
  const system = (...rules) => buildSystem(algebra, { order: deglex, relations: [], rules: rules.flat() });
  const [P, Q, x, y] = [e.operator('P'), e.operator('Q'), e.generator('x'), e.generator('y')];
  return {
    ...e,
    neg: (f) => e.mul(-1, f),
    algebra,
    words: algebra.words,
    zero: algebra.zero,
    u,
    v,
    P,
    Q,
    x,
    y,
    symbol,
    rule,
    system,
  };
}

/** The words with an even, or an odd, number of letters. */
const letters = (word, words) => words.symbols(word).filter((s) => !words.alphabet.isOperator(s));
function parityOf(pattern, given) {
  const { words } = given;
  let sum = 0;
  for (const letter of letters(pattern, words)) {
    const word = words.append(EMPTY, letter);
    const isOdd = word === pattern && words.alphabet.isVariable(letter) ? undefined : given.decide(word, odd);
    if (isOdd === undefined) return undefined;
    sum += Number(isOdd);
  }
  return sum % 2;
}
const [even, odd] = ['even', 'odd'].map((name, parity) => ({
  name,
  has: (word, words) => word !== EMPTY && letters(word, words).length % 2 === parity,
  meet: (other) => (other === [odd, even][parity] ? domains.nothing : undefined),
  decide: (pattern, given) => [parity === 0, parity === 1][parityOf(pattern, given)],
  keeps(from, to, { words }) {
    const [a, b] = [from, to].map((word) => letters(word, words));
    const variables = (list) =>
      list
        .filter((s) => words.alphabet.isVariable(s))
        .sort()
        .join();
    return variables(a) === variables(b) && (a.length - b.length) % 2 === 0;
  },
}));
const laws = (report) => report.counterexamples.map(({ law }) => law);

describe('a pattern made from values', () => {
  it('is proved, with a certificate, only if the order orients it', () => {
    const { P, u, v, system } = setUp();
    const report = check(system(patternRule('idempotent', P(P(u)).words[0], P(u))));
    expect(report.verdict).toBe('proved');
    expect(certificateOfCheck(report).theory.relations).toMatchObject([{ left: 'P(P(u))', nonEmpty: ['u'] }]);
    expect(() => system(patternRule('up', P(u).words[0], P(P(u))))).toThrow(/does not put every instance/);
    expect(() => patternRule('stray', P(u).words[0], v)).toThrow(/"v" is on the right/);
  });
});

describe("a user's own kind of rule", () => {
  class Squares extends CodeRule {
    description = 'the square of a generator is given';
    constructor(
      readonly algebra,
      readonly image,
    ) {
      super('squares');
    }
    rewritesAtEnd(word) {
      const { words } = this.algebra;
      const letter = words.append(EMPTY, words.symbol(word));
      if (words.breadth(word) < 2 || words.symbol(words.prefix(word)) !== words.symbol(word)) return [];
      const lhs = words.concat(letter, letter);
      return [{ rule: this, lhs, rhs: this.image(letter, lhs), substitution: new Map() }];
    }
  }
  const squares = (image) => {
    const algebra = freeAlgebra(signature({ generators: ['x', 'y'] }), rationals);
    const rule = new Squares(algebra, (letter, square) => algebra.monomial(image(letter, square, algebra.words)));
    return { rule, system: buildSystem(algebra, { order: deglex, relations: [], rules: [rule] }) };
  };

  it('rewrites and is printed, but is never proved or written down', () => {
    const { rule, system } = squares((letter) => letter);
    expect(system.print(system.reduce('x*x*y*y*y*x'))).toBe('x*y*x');
    expect(check(system, { maxSize: 5 }).verdict).toBe('bounded');
    expect(systemData(system).relations).toEqual([{ name: 'squares', text: rule.description }]);
    expect(laws(checkRuleLaws(rule, system, { maxSize: 4 }))).toEqual([]);
    const completion = complete(system, { maxSize: 4 });
    expect(completion.status).toBe('bounded');
    expect(() => completedTheory(completion)).toThrow(/cannot state/);
  });

  it('fails the laws that it breaks', () => {
    const rising = squares((letter, square, words) => words.concat(square, letter));
    expect(laws(checkRuleLaws(rising.rule, rising.system, { maxSize: 3 }))).toEqual(['oriented']);
    expect(() => check(rising.system, { maxSize: 3 })).toThrow(/does not orient squares/);
    const { rule, system } = squares((letter) => letter);
    const broken = (members) =>
      laws(checkRuleLaws(Object.assign(Object.create(rule), members), system, { maxSize: 3 }));
    const when = (test) => ({
      rewritesAtEnd(word) {
        return test(word) ? rule.rewritesAtEnd.call(this, word) : [];
      },
    });
    expect(broken({ leadingWords: () => [] })).toEqual(['listed']);
    expect(broken(when((word) => system.words.size(word) === 2))).toEqual(['local']);
    expect(broken(when(() => false))).toEqual(['non-empty']);
    expect(broken({ rewritesAtEnd: (word) => rule.rewritesAtEnd(word) })).toEqual(['ending']);
  });

  it('has the laws of every kind that is built in', () => {
    const text = [
      'operators d',
      'generators x, y',
      'variables u, v',
      'exponents n',
      'truncate 1',
      'order deglex',
      'relation d(u*v) -> u*v where u != 1, v != 1',
      'relation u*v = v*u',
      'relation y*x^n*y -> x^n',
    ];
    const system = compile(parseTheoryFile({ name: 'test', text: text.join('\n') }));
    expect([...new Set(system.rules.map(({ kind }) => kind))].sort()).toEqual([
      'exponents',
      'identity',
      'pattern',
      'restricted',
    ]);
    for (const rule of system.rules) expect(checkRuleLaws(rule, system, { maxSize: 3 }).counterexamples).toEqual([]);
  });
});

describe('a variable with a domain', () => {
  const graded = () => {
    const parts = setUp();
    const { P, Q, u, neg, rule, system } = parts;
    const involution = [rule('even', P(u), u, [[u, even]]), rule('odd', P(u), neg(u), [[u, odd]])];
    return { ...parts, involution, graded: system(...involution, rule('both', Q(P(u)), neg(Q(u)), [[u, odd]])) };
  };

  it('is proved under the hypotheses of each overlap, which the reports state', () => {
    const { graded: system } = graded();
    expect(system.print(system.reduce('P(x*y) + P(x) + P(1)'))).toBe(system.print(system.parse('x*y - x + P(1)')));
    const report = check(system);
    expect([report.verdict, report.checked]).toEqual(['proved', 1]);
    const [first, second] = diamondOf(system, report.compositions[0].ambiguity);
    expect(first.result.equals(second.result)).toBe(true);
    expect(checkText(checkData(report))).toContain('where u is odd');
    expect(checkLatex(report)).toContain('Suppose that $u$ is odd.');
    expect(
      ambiguities(system, 3)
        .ambiguities.map(({ word }) => printWord(system.words, word))
        .sort(),
    ).toEqual(['P(P(P(1)))', 'P(P(Q(1)))', 'P(P(x))', 'P(P(y))', 'Q(P(x))', 'Q(P(y))']);
    expect(uniqueness(system, []).known).toBe(true);
    expect(() => certificateOfCheck(report)).toThrow(/cannot state "even"/);
  });

  it('is bounded, with the reason, without a promise or with a constraint', () => {
    const { P, u, v, mul, symbol, rule, system } = setUp();
    const silent = check(system(rule('r', P(u), u, [[u, { name: 'even', has: even.has }]])), { maxSize: 4 });
    expect([silent.verdict, silent.reason]).toEqual(['bounded', expect.stringContaining('does not promise')]);
    const larger = {
      name: 'u > v',
      holds: (values) => sorted.compare(values.get(symbol(u)), values.get(symbol(v))) > 0,
    };
    const sorted = system(
      rule(
        'sort',
        mul(u, v),
        mul(v, u),
        [
          [u, domains.generators],
          [v, domains.generators],
        ],
        larger,
      ),
    );
    expect(sorted.reduce('x*y*x - y*x*x').isZero()).toBe(true);
    expect(check(sorted, { maxSize: 4 })).toMatchObject({ verdict: 'bounded', reason: 'sort holds only where u > v' });
  });

  it('is refuted where rewriting takes a value out of it, though no patterns overlap', () => {
    const { P, u, x, y, mul, zero, rule, system } = setUp();
    const report = check(system(rule('even', P(u), zero, [[u, even]]), rule('shrink', mul(x, y), x)), { maxSize: 4 });
    expect(report.verdict).toBe('refuted');
  });

  it('gets a case for 1 exactly if the domain has 1', () => {
    const { P, u, rule, system } = setUp();
    expect(rule('r', P(u), u, [[u, even]])).toHaveLength(1);
    const withOne = system(rule('r', P(u), u, [[u, { name: 'short', has: (word, words) => words.size(word) < 2 }]]));
    expect(withOne.reduce('P(1) + P(x) - 1 - x').isZero()).toBe(true);
    expect(withOne.isIrreducible(withOne.parse('P(x*y)').words[0])).toBe(true);
  });

  it('passes the test of its laws, which a wrong promise fails', () => {
    const { graded: system, Q, u, x, y, mul, rule, system: make } = graded();
    const tried = (domain, on = system) => laws(checkDomainLaws(domain, on, { maxSize: 3 }));
    for (const domain of [
      even,
      odd,
      domains.generators,
      domains.nonEmpty,
      domains.anyWord,
      domains.nothing,
      domains.normalIn(system),
    ])
      expect(tried(domain)).toEqual([]);
    const { name, has } = even;
    expect(tried({ name, has, ofSize: () => [] })).toEqual(['ofSize']);
    expect(tried({ name, has, meet: () => domains.nothing })).toEqual(['meet']);
    expect(tried({ name, has, decide: () => true })).toEqual(['decide']);
    expect(tried({ name, has, keeps: () => true }, make(rule('shrink', mul(x, y), x), rule('q', Q(u), u)))).toEqual([
      'keeps',
    ]);
  });

  it.each(['associative', 'commutative'])('is proved only if every small word has one normal form (%s)', (product) => {
    const { P, Q, u, v, x, y, mul, neg, zero, words, algebra, symbol, rule, system } = setUp({ product });
    const shapes = [
      [P(u), u],
      [P(P(u)), u],
      [P(Q(u)), Q(u)],
      [Q(u), u],
      [P(mul(u, v)), mul(u, v)],
      [mul(P(u), v), mul(u, v)],
      [Q(mul(x, u)), mul(u, y)],
      [mul(x, x), algebra.monomial(EMPTY)],
      [mul(x, y), x],
      [P(x), y],
    ];
    const domain = fc.constantFrom(even, odd, domains.generators, domains.nonEmpty);
    const rules = fc.array(fc.tuple(fc.constantFrom(...shapes.keys()), fc.nat(2), domain, domain), {
      minLength: 1,
      maxLength: 3,
    });
    const pool = new WordPool(words, [x, y].map(symbol));
    let proved = 0;
    fc.assert(
      fc.property(rules, (chosen) => {
        const made = system(
          ...chosen.map(([shape, sign, first, second], i) => {
            const [left, right] = shapes[shape];
            const given = [
              [u, first],
              [v, second],
            ].filter(([f]) => words.variables(left.words[0]).includes(symbol(f)));
            return rule(`r${i}`, left, [right, neg(right), zero][sign], given);
          }),
        );
        if (check(made, { maxSize: 1 }).verdict !== 'proved') return;
        proved++;
        for (const word of [1, 2, 3, 4].flatMap((size) => pool.ofSize(size)))
          for (const { rewrite, placement } of made.redexesIn(word)) {
            const step = algebra.mapWords(rewrite.rhs, (w) => plug(words, contextAt(words, placement), w));
            expect(made.normalForm(algebra.sub(step, algebra.monomial(word))).isZero()).toBe(true);
          }
      }),
      { seed: 22, numRuns: 30 },
    );
    expect(proved).toBeGreaterThan(5);
  });
});
