import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { theoryToJson } from '../../../notation/src/json/theory-json.ts';
import { Budget } from '../../../scalars/src/work/budget.ts';
import { printSchematicRule } from '../../src/exponents/print.ts';
import { canonicalWord, keyOf, lift, wordAt } from '../../src/exponents/words.ts';
import {
  check,
  cofactorsData,
  cofactorsOf,
  compile,
  complete,
  defineTheory,
  equal,
  parseTheoryFile,
  parseTheoryJson,
  systemData,
  traceData,
} from '../../src/index.ts';
import { WordPool } from '../../src/terms/word-pool.ts';
import { runs } from '../support/runs.ts';

const theoryOf = (text) => parseTheoryFile({ name: 't', text: text.replaceAll('; ', '\n') });
const systemOf = (text, options?) => compile(theoryOf(text), options);
const rulesOf = (text, options?) =>
  systemData(systemOf(text, options)).relations.map(({ name, text }) => `${name}: ${text}`);

const PLAIN = 'generators x, y; exponents n, m; parameters q';
const OPERATED = 'operators P; generators x, y; variables u, v; exponents n, m';
const COMMUTING = `${OPERATED}; product commutative`;

/** The relation with numbers typed in place of n and m, which the reader without exponents then reads. */
function members(relation: string, least: number, most: number): string[] {
  const range = Array.from({ length: most - least + 1 }, (_, i) => least + i);
  const value = (form: string, n: number, m: number) =>
    form
      .split('+')
      .reduce(
        (sum, term) =>
          sum + Number(term.replace(/[nm]/, '').trim() || 1) * (/n/.test(term) ? n : /m/.test(term) ? m : 1),
        0,
      );
  return range.flatMap((n) =>
    (/\bm\b|\dm/.test(relation) ? range : [0]).map((m) =>
      relation
        .replace(/\^(?:\{([^}]*)\}|([nm]))/g, (_, form, name) => `^${value(form ?? name, n, m)}`)
        .replace(/\bn\b/g, `(1*${n})`)
        .replace(/\bm\b/g, `(1*${m})`),
    ),
  );
}

describe('a rule with exponents matches exactly where its members do, with the same results', () => {
  test.each([
    [PLAIN, 'y*x^n*y -> (n + 1)*x^{n + 1}', 0, 6],
    [PLAIN, 'y*x^n -> q^{2n + 1}*x^n*y', 1, 6],
    [PLAIN, 'x^n*y -> (-1)^n*x^n/(2*n + 1)', 0, 6],
    [PLAIN, 'x*(y*x)^n*y*y -> n*x', 0, 7],
    [PLAIN, 'x^{2n + 1}*y*x^n -> y', 0, 7],
    [PLAIN, 'x^n*y^m*x -> (n - m)*y^m', 1, 5],
    [PLAIN, 'y*x^{n + 2m}*y -> (n + 1)/(m + 1)', 0, 5],
    [PLAIN, 'y*x^n*(x*y)^m -> n*x', 1, 5],
    [OPERATED, 'P(x^n) -> x^n/(n + 1)', 0, 4],
    [OPERATED, 'P^n(x*y)*y -> n*P^n(x)', 0, 4],
    [OPERATED, 'P^n(u)*P(v) -> n*P^n(u*v)', 1, 4],
    [OPERATED, 'P(u*x^n)*y -> n*u*y', 0, 4],
    [OPERATED, 'P(u^n*y) -> 2*u^n', 0, 4],
    [OPERATED, 'u*P^n(x^m)*u -> (n + 2*m)*u', 1, 4],
    [COMMUTING, 'P(x^n) -> x^n/(n + 1)', 0, 4],
    [COMMUTING, 'x^n*P(y^m*x) -> (n + 2*m)*y^m', 0, 4],
    [COMMUTING, 'P^n(u*(x*y)^m) -> (n + 2*m)*u', 1, 4],
  ])('%s: %s', (declarations, relation, least, size) => {
    const where = ` where n, m >= ${least}`;
    const family = systemOf(`${declarations}; order deglex; relation ${relation}${where}`);
    const listed = members(relation, least, size).map((text) => `relation ${text}`);
    const expanded = systemOf([declarations.replace('; exponents n, m', ''), 'order deglex', ...listed].join('; '));
    const found = (system, text) => {
      const rewrites = system.reducer.index.rewritesAtEnd(system.parse(text).words[0]);
      return [...new Set(rewrites.map(({ lhs, rhs }) => `${system.algebra.monomial(lhs)} -> ${rhs}`))].sort();
    };
    const pool = new WordPool(family.words, family.words.alphabet.generators);
    let count = 0;
    for (let k = 1; k <= size; k++)
      for (const word of pool.ofSize(k)) {
        const f = family.algebra.monomial(word);
        const ours = found(family, `${f}`);
        count += ours.length;
        if (ours.join() !== found(expanded, `${f}`).join()) expect(ours, `${f}`).toEqual(found(expanded, `${f}`));
        // A trace takes the listed rewrites, and the reducer builds its own.
        if (ours.length > 0 && count % 4 === 1) {
          const trace = family.trace(f);
          expect(traceData(family, trace).at(-1).after).toBe(family.print(trace.result));
        }
      }
    expect(count).toBeGreaterThan(3);
  });
});

test('the canonical form of a word has the same values', () => {
  for (const product of ['associative', 'commutative']) {
    const system = systemOf(`operators P; generators x, y; product ${product}`);
    const { words } = system;
    const [P] = words.alphabet.operators;
    const plain = fc
      .constantFrom('x', 'y', 'x*y', 'y*x', 'x*x', 'x*y*x', 'P(x)')
      .map((text) => system.parse(text).words[0]);
    const form = fc.record({
      constant: fc.integer({ min: -1, max: 2 }),
      multiples: fc.constantFrom(
        [['n', 1]],
        [['m', 2]],
        [
          ['m', 1],
          ['n', 1],
        ],
      ),
    });
    const { word } = fc.letrec((tie) => ({
      word: fc.array(tie('item'), { maxLength: 4 }).map((items) => items.flat()),
      item: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          plain.map((w) => lift(words, w)),
          fc.tuple(plain, form).map(([base, exponent]) => [{ kind: 'power', base, exponent }]),
        ),
        fc.tuple(plain, form).map(([base, exponent]) => [{ kind: 'power', base, exponent }]),
        tie('word').map((content) => [{ kind: 'bracket', symbol: P, content }]),
        fc.tuple(tie('word'), form).map(([content, exponent]) => [{ kind: 'iterate', symbol: P, exponent, content }]),
      ),
    }));
    const positive = fc.integer({ min: 1, max: 3 });
    fc.assert(
      fc.property(word, positive, positive, (w, n, m) => {
        const values = new Map(Object.entries({ n, m }));
        const canonical = canonicalWord(words, w);
        expect(wordAt(words, canonical, values)).toBe(wordAt(words, w, values));
        expect(keyOf(canonicalWord(words, canonical))).toBe(keyOf(canonical));
      }),
      { numRuns: runs(60) },
    );
  }
});

describe('reading and printing', () => {
  test.each([
    ['y*x*x^n*x -> x^n*x^2', 'y*x^(n + 2) -> x^(n + 2)'],
    ['y*y*x*(y*x)^n -> (x*x)^n', 'y*(y*x)^(n + 1) -> x^(2*n)'],
    ['yx^{n+1} -> q*q^(2n)*x^ny', 'y*x^(n + 1) -> q^(2*n + 1)*x^n*y'],
    ['y*x^n -> (2q*x)^n/q^(2n + 1)', 'y*x^n -> 2^n*q^(-n - 1)*x^n'],
    ['y*x^n -> (n^2 - 1)/(n + 1) + (-1)^n*(-1)^n', 'y*x^n -> n'],
    ['y*x^n -> \\frac{x^{n-1}}{2n + 1} where n \\geq 1', 'y*x^n -> 1/(2*n + 1)*x^(n - 1) where n >= 1'],
    ['y*x^n -> (q - 1)/(q^(n + 1) - 1)', 'y*x^n -> (q - 1)/(q^(n + 1) - 1)'],
    ['(n + 1)*y*x^n*y^m = x where n > 1, m != 0', 'y*x^n*y^m -> 1/(n + 1)*x where n >= 2, m >= 1'],
  ])('%s', (typed, printed) => {
    expect(rulesOf(`${PLAIN}; relation ${typed}`)).toEqual([`r1: ${printed}`]);
    expect(rulesOf(`${PLAIN}; relation ${printed}`)).toEqual([`r1: ${printed}`]);
  });

  test('operators, derivatives, abbreviations and several arguments', () => {
    const rule = (text) => {
      const system = systemOf(`operators d, L/2; generators x; exponents n; define E(u) = u - d(u); relation ${text}`);
      return printSchematicRule(system.setting.schematic, system.rules.last().schematic);
    };
    expect(rule("x*d(x^{(n)})' -> E(d^n(x))")).toBe('x*d^(n + 2)(x) -> d^n(x) - d^(n + 1)(x)');
    expect(rule('L(x^n, 2x) -> n*x^n')).toBe('L(x^n, x) -> 1/2*n*x^n');
  });

  test('JSON, values of parameters, and an heir that takes the name of an exponent', () => {
    const json = {
      generators: ['x', 'y'],
      parameters: ['q'],
      exponents: ['n'],
      relations: [{ lhs: 'y*x^n', rhs: 'q^n*x^n*y', where: 'n >= 2' }],
    };
    const theory = parseTheoryJson({ name: 't', text: JSON.stringify(json) });
    expect(theoryToJson(theory).exponents).toEqual(['n']);
    const texts = (system) => systemData(system).relations.map(({ text }) => text);
    expect(texts(compile(theory, { set: { q: -1 } }))).toEqual(['y*x^n -> (-1)^n*x^n*y where n >= 2']);
    expect(texts(compile(defineTheory({ extends: theory, generators: ['n'] })))).toEqual([
      'y*x^n1 -> q^n1*x^n1*y where n1 >= 2',
    ]);
  });

  test.each([
    ['relation y*x^n -> x^(n - 2) where n >= 1', 'n - 2 is negative at n = 1; add "where n >= 2"'],
    ['relation y*x^n*y^m -> x^(n - 2m + 4)', 'negative at n = 0, m = 3'],
    ['relation y*x^n -> 1/(n - 1000)', 'zero at n = 1000'],
    ['relation y*x^n -> (n - 3)/(n - 3)', 'zero at n = 3'],
    ['relation y*x^n -> 1/(n^2 - 40000)', 'zero at n = 200'],
    ['relation y*x^n -> 1/(1 + (-1)^n)', 'zero at n = 1'],
    ['relation y*x^n -> 1/(q^n - 1)', 'zero at n = 0'],
    ['set q = -1; relation y*x^n -> 1/(q^n - 1) where n >= 1', 'zero at n = 2'],
    ['assume q^2 + q + 1 = 0; relation y*x^n -> 1/(q^n - 1) where n >= 1', 'zero at n = 3'],
    ['set q = 0; relation y*x^n -> q^(-n)', 'at n = 1, division by zero'],
    ['field GF(7); relation y*x^n -> 1/(n + 1) where n >= 7', 'zero in GF(7) at n = 13'],
    ['field GF(101); relation y*x^n -> 1/(2^n - 1) where n >= 1', 'zero in GF(101) at n = 100'],
    ['field GF(2147483647); relation y*x^n -> 1/(2n + 1)', 'at n = 1073741823'],
    ['field ZZ; relation y*x^n -> 1/(n + 1)', 'divide in ZZ'],
    ['field ZZ; relation (2^n + 1)*y*x^n*y = 0', 'divide in ZZ'],
    ['field ZZ; relation (n + 1)*y*x^n*y = 0', 'divide in ZZ'],
    ['relation y*x^n*y^m -> 1/(n^2 - 2m^2 + 3)', 'could not be shown to be non-zero'],
    ['nonunital; relation y*x^n -> x^n', 'a scalar at n = 0'],
    ['relation (n - 3)*y*x^n -> x', 'at n = 3, the left side cancels'],
    ['order deglex; relation y*x^n*y -> x^(2n)', 'at n = 3, under the order deglex'],
    ['relation x*y -> x^n', 'does not occur in the word on the left'],
    ['relation (x + y)^n -> 0', 'this is a sum'],
    ['relation x^(n*m) -> 0', 'must be linear'],
    ['relation (x^n*y)^m -> 0', 'would not be linear'],
    ['relation x^2n -> 0', 'ambiguous'],
    ['relation x^k -> 0', 'list it under "exponents"'],
    ['relation x^n -> 0 where n <= 3', 'a least value'],
    ['identity x^n = 0', 'an identity cannot have exponents'],
  ])('refuses %s', (text, cause) => expect(() => systemOf(`${PLAIN}; ${text}`)).toThrow(cause));

  test.each(['2^(n + 1) - 1', '2n - 2m + 1', 'n^2 - 2', 'n + m + 1', '2 + (-1)^n', 'n + q', 'q^n*(n + 1)'])(
    'divides by %s',
    (divisor) => expect(systemOf(`${PLAIN}; relation y*x^n*y^m -> 1/(${divisor})`).obstacle).toBeUndefined(),
  );

  test('what a member divides by is assumed', () => {
    const system = systemOf(`${PLAIN}; relation y*x^n*y -> 1/(q^n + 2)`);
    expect(system.premises()).toEqual([]);
    system.reduce('y*x^3*y');
    expect(system.assumptions().map((a) => `${system.algebra.scalar(a)}`)).toEqual(['q^3 + 2']);
  });
});

describe('orientation', () => {
  test('small exponents at which another word leads get rules of their own', () =>
    expect(rulesOf(`${PLAIN}; relation y*x^n*y = x^(3n)`)).toEqual([
      'r1 (n = 0): y*y -> 1',
      'r1 (n = 1): y*x*y -> x*x*x',
      'r1: x^(3*n) -> y*x^n*y where n >= 2',
    ]));

  test.each(['y*x^n*y -> x^(2n)', 'y*x^n -> x^(2n)*y', 'y^20*x^n -> x^(2n)*y'])(
    'the order found for %s holds far beyond the samples',
    (relation) => {
      const system = systemOf(`${PLAIN}; relation ${relation}`);
      expect(system.obstacle).toBeUndefined();
      const { lhs, rhs } = system.rules.last().member(new Map([['n', 5000]]));
      expect(system.compare(lhs, rhs.words[0])).toBeGreaterThan(0);
    },
  );

  test('an arrow that turns round far out is never taken to lead', () => {
    const system = systemOf(`${PLAIN}; order weight(y = 1000); relation y*x^n -> x^(2n)`);
    expect(system.order).toBeUndefined();
    expect(check(system).verdict).toBe('undecided');
    expect(equal(system, system.parse('x'), system.parse('x*x')).answer).toBe('unknown');
  });

  test("an heir's order is confirmed for the rules with exponents that it inherits", () => {
    const parent = theoryOf(`${PLAIN}; relation y*x^n -> x^(2n)`);
    expect(compile(defineTheory({ extends: parent, order: 'weight(y = 1000)' })).base).toBeDefined();
  });
});

describe('use', () => {
  test.each([
    [
      'generators x, J; exponents n; relation J*x^n*J -> (x^(n + 1)*J - J*x^(n + 1))/(n + 1)',
      'J*x^N*J',
      '(x^N*x*J - J*x^N*x)/(N + 1)',
    ],
    [`${PLAIN}; relation y*x^n*y*x -> x*y*x*x*y^(n - 1) where n >= 2`, 'y*x^N*x*y*x', 'x*y*x*x*y^N'],
    [`${PLAIN}; relation y*x^n*y*x^m*y -> 0`, 'x^N*y*x^N*y*x^N', 'x^N*y*x^N*y*x^N'],
    [`${PLAIN}; relation y*x^n -> (-1)^n*x^n*y`, 'y*x^N', 'x^N*y'],
    [`${OPERATED}; relation P(x^n) -> x^(n + 1)/(n + 1)`, 'P(x^N)', 'x^N*x/(N + 1)'],
    [`${COMMUTING}; relation P(x^n) -> x^(n + 1)/(n + 1)`, 'P(x^N)', 'x^N*x/(N + 1)'],
  ])('the work is linear in the length: %s', (text, start, end) => {
    const budget = new Budget();
    const system = systemOf(text, { budget });
    const before = budget.spent;
    const result = system.normalForm(system.parse(start.replaceAll('N', '1000')));
    expect(budget.spent - before).toBeLessThan(60 * 1000);
    expect(result.equals(system.parse(end.replaceAll('N', '1000')))).toBe(true);
  });

  test('completion keeps the rules with exponents, and ends once they are proved with what it has added', () => {
    const family = 'relation y*x^n*y -> (n + 1)*y where n >= 1';
    const result = complete(
      systemOf(`generators x, y, z; exponents n; ${family}; relation z = x; relation z*z*z*z = x*z*z*x`),
    );
    expect(result.status).toBe('complete');
    expect(result.system.print(result.system.reduce('y*z^40*y'))).toBe('41*y');
    const killed = complete(systemOf(`generators x, y; exponents n; ${family}; relation x^3 = x^2`));
    expect(killed.status).toBe('complete');
    expect(killed.system.reduce('y').isZero()).toBe(true);
  });

  test('cofactors cite the members as they were written', () => {
    const system = systemOf(`${OPERATED}; relation power: (n + 1)*u*P(x^n) = u*x^n`);
    const steps = cofactorsData(system, cofactorsOf(system, system.parse('y*P(x^3)'), system.parse('y*x^3/4')));
    expect(steps).toEqual([
      { coefficient: '1/4', context: '⋆', relation: 'power', values: { u: 'y' }, exponents: { n: 3 } },
    ]);
  });
});
