import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printScalar } from '../../../scalars/src/index.ts';
import { primeField } from '../../../scalars/src/rings/prime-field.ts';
import { type Rational, rationals } from '../../../scalars/src/rings/rationals.ts';
import { HARD_LIMITS } from '../../../scalars/src/work/budget.ts';
import { spanOf, textOf } from '../../../scalars/src/work/errors.ts';
import { latexWord } from '../../src/present/latex/formulas.ts';
import { parseScalar } from '../../src/syntax/expression.ts';
import { parseDefinition, parseRelations } from '../../src/syntax/relation.ts';
import type { Scope } from '../../src/syntax/scope.ts';
import { Interpretation } from '../../src/syntax/scope.ts';
import type { Polynomial } from '../../src/terms/polynomial.ts';
import { printTerms, printWord } from '../../src/terms/print.ts';
import { runs } from '../support/runs.ts';
import { read, refusal, scopeOver, withParameters } from '../support/scopes.ts';

const shown = <K>(f: Polynomial<K>): string => printTerms(f.algebra, f.terms());
const rows = (table: string): string[][] =>
  table
    .trim()
    .split('\n')
    .map((row) => row.split(' | ').map((cell) => cell.trim()));

const free = scopeOver(withParameters);
const declared = scopeOver(withParameters, {
  generators: ['x', 'y', 'z', 'xy', 'yz', 'x1', 'x12', '__proto__', 'constructor'],
});

describe('expressions', () => {
  test.each(
    rows(String.raw`
      2x | 2*x
      P(x)P(y) | P(x)*P(y)
      λP(xy) | lambda*P(x*y)
      lambdaP(uP(v)) | lambda*P(u*P(v))
      abx | a*b*x
      muP(x) | mu*P(x)
      2x − 0.5·x | 3/2*x
      .25 x + 0.1y | 1/4*x + 1/10*y
      -x^2 | -x*x
      x - -y*-z | x - y*z
      x**2 y | x*x*y
      xy^2 | x*y*y
      xy′ | x*y'
      x″ + x’’ + x^{(2)} + x⁽²⁾ + x^{\prime\prime} + d^2(x) + d²(x) | 7*x''
      x'^2 | x'*x'
      (xy)' | d(x*y)
      P(x)' | d(P(x))
      P(x)^2 | P(x)*P(x)
      P^2(x) + P^0(y) | P(P(x)) + y
      (x+y)² | x*x + x*y + y*x + y*y
      (2x)^3 | 8*x*x*x
      x^0 | 1
      2^3^2 | 512
      2^-1 + 2^{-2} + 2^(-3) + 2⁻⁴ | 15/16
      x/2y | 1/2*x*y
      1/2/3*λ | 1/6*lambda
      x/(a+1) | 1/(a + 1)*x
      (1-a)x - (a+b) | -(a - 1)*x - a - b
      (a+1)/(b-2) x | (a + 1)/(b - 2)*x
      -x/(a b) | -1/(a*b)*x
      ⌊x⌋⌊y⌊1⌋⌋ | P(x)*P(y*P(1))
      \left\lfloor xy \right\rfloor_{d} | d(x*y)
      \lambda\,P\left(x\right) \cdot y | lambda*P(x)*y
      P{\left(x \right)} | P(x)
      \frac{x+y}{2} | 1/2*x + 1/2*y
      \frac12 x + ½x + \tfrac{1}{3}x | 4/3*x
      2\frac{a}{3} | 2/3*a
      x_{1} + x₁ + x1 + x_1 | 4*x_1
      x_1y2x_{1} | x_1*y2*x_1
      xy_{k} z | x*y_k*z
      x_max λx_max | lambda*x_max*x_max
      x_{1,2} | x_1_2
      \alpha_1 + α₁ + alpha1 | 3*alpha_1
      alphabeta | alpha*beta
      𝜆𝑃(𝑥) | lambda*P(x)
      \mathrm{d}(x) | x'
      x \\ &+ y | x + y
      $x + y$. | x + y
      __proto__ | __proto__`),
  )('%s is %s', (text, clean) => {
    const scope = scopeOver(withParameters);
    expect(shown(read(text, scope))).toBe(clean);
  });

  test('any white space separates', () => {
    expect(shown(read('\ufeffx\u00a0+\u2009y\u200b\r\n\t+ z\n', free))).toBe('x + y + z');
  });

  test.each(
    rows(`
      xy | xy
      yx | y*x
      zx₁x_12 | z*x1*x12
      xP(y)λ | lambda*x*P(y)
      x(y + z) | x*y + x*z
      constructor __proto__ | constructor*__proto__`),
  )('with declared generators, %s is %s', (text, clean) => expect(shown(read(text, declared))).toBe(clean));

  test.each(
    rows(String.raw`
      P(x | 2 | never closed
      P(x + | 2 | never closed
      x) | 2 | closes no bracket
      ⌊x) | 3 | expected "⌋"
      x + | 4 | the text ends here
      x * * y | 5 | expected a number
      Q(x) | 1 | unknown operator "Q"
      xQ (y) | 2 | unknown operator "Q"
      Q^2(y) | 1 | unknown operator "Q"
      p(x) | 1 | unknown operator "p"; did you mean "P"
      2sin(x) | 2 | unknown operator "sin"
      exp(x) | 1 | unknown operator "exp"
      dxy | 1 | needs its argument
      P'(x) | 1 | can only be repeated
      P(x, y) | 4 | one argument
      x + lamda*y | 5 | did you mean "lambda"
      lamda(x + y) | 1 | did you mean "lambda"
      λ2 | 1 | did you mean "lambda"
      \lamda x | 1 | did you mean "\lambda"
      x/0 | 3 | zero
      x/(a - a) | 3 | zero
      0^-1 | 2 | zero
      1/x | 3 | only scalars divide
      \frac{1}{x} | 9 | only scalars divide
      x^-1 | 2 | only scalars
      x^1.5 | 3 | whole number
      x^n | 3 | whole number
      x²^3 | 3 | ambiguous
      1e5 | 1 | scientific notation
      1/2λ | 4 | ambiguous
      x/2(1 + a) | 4 | ambiguous
      P(x)2 | 5 | ambiguous
      1 000 | 3 | ambiguous
      1,5 | 2 | point
      2½ | 2 | ambiguous
      2\frac{1}{2} | 2 | ambiguous
      x^(2) | 2 | ambiguous
      [x] | 1 | ambiguous
      xⁿ | 2 | U+207F
      x & y | 3 | "&"
      x^2_1 | 4 | subscript
      x'_a | 3 | subscript
      x^{(2)}_{1} | 8 | subscript
      1_000 | 2 | subscript
      x # y | 3 | "#"
      x + ... + y | 5 | every term
      \mathit{rate} | 1 | declare it
      x = y | 3 | unexpected "="`),
  )('%s is refused at column %s: %s', (text, column, cause) => {
    const message = refusal(() => read(text, free));
    expect(message).toContain(`e:1:${column}: `);
    expect(message).toContain(cause);
  });

  test('declared generators leave no other name, and a run must split in one way', () => {
    expect(refusal(() => read('x + w', declared))).toMatch(/^e:1:5: unknown name "w"/);
    expect(refusal(() => read('xyz', declared))).toMatch(/ambiguous.*"x\*y\*z".*"xy\*z"/);
    expect(refusal(() => read('x(2)', declared))).toMatch(/^e:1:2: .*ambiguous/);
    expect(refusal(() => read('lamda(x + y)', declared))).toMatch(/did you mean "lambda"/);
    expect(refusal(() => read('toString', declared))).toMatch(/unknown name/);
  });

  test('primes and floors need their operators', () => {
    const others = scopeOver(rationals, { operators: ['A', 'B'] });
    expect(refusal(() => read("x'", others))).toMatch(/no operator "d"/);
    expect(refusal(() => read('⌊x⌋', others))).toMatch(/ambiguous/);
    expect(shown(read('x^(2)', others))).toBe('x*x');
    expect(shown(read('⌊x⌋', scopeOver(rationals, { operators: ['d', 'N'] })))).toBe('N(x)');
  });

  test('a split into undeclared letters is noted once, and each divisor is reported once', () => {
    const told: string[] = [];
    const onDivision = (c: typeof withParameters.one): unknown => told.push(printScalar(withParameters, c));
    read('xy + P(xy) + x_iy_j/a + b^-2 + abP(z)', { ...free, onNote: (note) => told.push(note), onDivision });
    expect(told).toEqual(['"xy" is read as the product "x*y"', '"x_iy_j" is read as one name', 'a', 'b']);
  });

  test('a nonunital theory has scalars but no word 1', () => {
    const scope = scopeOver(withParameters, { unital: false });
    expect(['0', '(1 + a)*x', 'P(0) + 0 + 2x'].map((text) => shown(read(text, scope)))).toEqual([
      '0',
      '(a + 1)*x',
      '2*x',
    ]);
    for (const [text, column] of [
      ['1', 1],
      ['x + a', 5],
      ['x*P(1)', 3],
      ['x^0', 2],
      ['P(x + 1)', 7],
    ] as const)
      expect(refusal(() => read(text, scope))).toMatch(new RegExp(`^e:1:${column}: .*nonunital`));
    expect(printScalar(withParameters, parseScalar(spanOf('-1/2 + a', 's'), new Interpretation(scope)))).toBe(
      'a - 1/2',
    );
    expect(refusal(() => parseScalar(spanOf('P(1)', 's'), new Interpretation(scope)))).toMatch(/expected a scalar/);
  });

  test('in GF(5), exponents stay integers and 5 is zero', () => {
    const scope = scopeOver(primeField(5));
    expect(shown(read('2^5 x^6 + 0.5y', scope))).toBe('2*x*x*x*x*x*x - 2*y');
    expect(refusal(() => read('x/10', scope))).toMatch(/zero in GF\(5\)/);
  });

  test('a failure inside a sum leaves the algebra usable', () => {
    expect(refusal(() => read('x + P(y + 1/0)', free))).toMatch(/zero/);
    expect(free.algebra.collector.depth).toBe(0);
  });
});

describe('limits', () => {
  const nested = (depth: number): string => `${'P('.repeat(depth)}x${')'.repeat(depth)}`;

  test('the deepest word is read and printed', () => {
    const scope = scopeOver(rationals);
    const f = read(nested(HARD_LIMITS.nesting), scope);
    expect(shown(f)).toBe(nested(HARD_LIMITS.nesting));
    expect(read(latexWord(scope.algebra.words, f.words[0], 'floor'), scope).equals(f)).toBe(true);
  });

  test('a word of 100,000 factors takes a number of steps in proportion', () => {
    const scope = scopeOver(rationals);
    scope.algebra.words.budget.impose({ maxSteps: 1_500_000 });
    const [word] = read('x^100000', scope).words;
    expect(scope.algebra.words.breadth(word)).toBe(100_000);
    expect(read(printWord(scope.algebra.words, word), scope).words).toEqual([word]);
    expect(read('x'.repeat(100_000), scope).words).toEqual([word]);
  });

  test.each(
    [
      [nested(HARD_LIMITS.nesting + 1), 'nesting'],
      ['('.repeat(1_000_000), 'nesting'],
      [`x^${'{'.repeat(100_000)}`, 'nesting'],
      ['x^{(999999999999)}', 'nesting'],
      ['P^999999999999(x)', 'nesting'],
      ['(x + y)^30 + x^999999999999', 'size'],
      ['(x^1000)^1000000', 'size'],
      ['9^9^9', 'number'],
      ['9^9^9^9', 'number'],
      ['((3/2)^1000)^1000', 'number'],
      ['(lambda^999999)^999999', 'number'],
      ['(1 + a + b)^5000', 'number'],
      ['9'.repeat(200_000), 'number'],
    ].map(([text, kind]) => ({ label: text.slice(0, 30), text, kind })),
  )('$label is refused before any long work', ({ text, kind }) => {
    const scope = scopeOver(withParameters);
    scope.algebra.words.budget.impose({ maxSteps: 20_000 });
    expect(refusal(() => read(text, scope))).toBe(`limit ${kind}`);
  });

  test('a slip at the end is found before anything is computed', () => {
    const scope = scopeOver(rationals);
    scope.algebra.words.budget.impose({ maxTerms: 100 });
    expect(refusal(() => read('(x + y)^40', scope))).toBe('limit terms');
    expect(refusal(() => read('(x + y)^40 + Q(x)', scope))).toMatch(/unknown operator/);
  });

  test('products are normalised as they grow', () => {
    const plain = scopeOver(rationals);
    const { words } = plain.algebra;
    const sorted = (word: number): number => words.product(words.factors(word).sort((u, v) => u - v));
    const commutative: Scope<Rational> = { ...plain, normalize: (f) => plain.algebra.mapWords(f, sorted) };
    words.budget.impose({ maxTerms: 100 });
    for (const text of ['(x + y)^40', '(x + y)'.repeat(40)]) {
      const f = read(text, commutative);
      expect([f.length, f.coefficientOf(read('x^20 y^20', plain).words[0])]).toEqual([41, 137_846_528_820]);
    }
  });
});

describe('relations and definitions', () => {
  const scope = { ...scopeOver(withParameters, { generators: ['x', 'u'], variables: ['u', 'v'] }), free: false };
  const { alphabet } = scope.algebra.words;

  test.each([
    'P(u)*v -> u + x where u != 1, v != 1',
    'P(u)v → u # a comment, with = and ->\n  + x,\n  WHERE u ≠ 1 and v ≠ 1.',
    'P(u)v \\to u + x \\quad\\text{ where } u, v \\neq 1',
  ])('%s', (text) => {
    const { left, sign, right, nonEmpty, leftSpan } = parseRelations(spanOf(text, 'r'), new Interpretation(scope))[0]
      .parsed;
    expect([shown(left), sign, shown(right)]).toEqual(['P(u)*v', '->', 'u + x']);
    expect(nonEmpty).toEqual([alphabet.find('variable', 'u'), alphabet.find('variable', 'v')]);
    expect(scope.algebra.words.variables(left.words[0])).toEqual(nonEmpty);
    expect(textOf(leftSpan)).toMatch(/^P\(u\)\*?v$/);
  });

  test.each([
    ['P(u) != v', /^r:1:6: expected "->" or "="/],
    ['u -> v = x', /^r:1:8: a rule has one/],
    ['u = v, x', /^r:1:8: "x" has no "="/],
    ['u ->\n  lamda*u', /^r:2:3: .*"lambda"/],
    ['u = v where x != 1', /^r:1:13: expected a variable/],
    ['u = v where u != 0', /^r:1:18: expected "1"/],
    ['u = v where u != 1, v', /^r:1:22: expected "!= 1"/],
  ])('%s is refused', (text, message) =>
    expect(refusal(() => parseRelations(spanOf(text, 'r'), new Interpretation(scope)))).toMatch(message),
  );

  test('a definition acts linearly', () => {
    const definitions = [parseDefinition(spanOf('E(w) = w - P(d(w))', 'd'), new Interpretation(scope))];
    expect(shown(read('xE(2x + 1)', { ...scope, definitions }))).toBe("2*x*x - 2*x*P(x') + x - x*P(d(1))");
    expect(shown(read('E^2(x)', { ...scope, definitions }))).toBe("x - 2*P(x') + P(d(P(x')))");
  });

  test.each([
    ['E(w) = w*w', /^d:1:8: .*linear/],
    ['E(w) = w + x', /^d:1:8: .*linear/],
    ['E(w) = E(w)', /^d:1:8: unknown operator "E"/],
    ['E(w) = v', /^d:1:8: unknown name "v"/],
    ['P(w) = w', /^d:1:1: .*declared twice/],
    ['E(λ) = λ', /^d:1:3: .*in use/],
    ['E = 1', /^d:1:1: .*form/],
  ])('%s is refused', (text, message) =>
    expect(refusal(() => parseDefinition(spanOf(text, 'd'), new Interpretation({ ...scope, variables: [] })))).toMatch(
      message,
    ),
  );
});

test('any text gives a result or a clean refusal', () => {
  const pieces = String.raw`x y u x1 _ _{ P d P( d( Q λ lambda a ( ) ( ) { } ⌊ ⌋ ⌋_ + - * / ^ ** ' ″ ² ⁽ ⁾ ₁ 0 1 2 12 . , e ½ \frac \ \mathit{ [U+FFFFF] \left -> = != where #`;
  const piece = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...pieces.split(' '), ' ', '\n', '\ud800') },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), fc.boolean(), (parts, unital) => {
      const scope = scopeOver(withParameters, {
        unital,
        variables: ['u'],
        generators: unital ? undefined : ['x', 'y'],
      });
      scope.algebra.words.budget.impose({ maxTerms: 1000 });
      const text = parts.join('');
      const outcome = refusal(() => read(text, scope));
      outcomes.add(outcome.slice(0, 2));
      if (outcome === 'accepted') {
        const f = read(text, scope);
        expect(read(shown(f), scope).equals(f)).toBe(true);
      }
      for (const message of [
        outcome,
        refusal(() => parseRelations(spanOf(`u -> ${text}`, 'e'), new Interpretation(scope))),
        refusal(() => parseDefinition(spanOf(`E(u) = ${text}`, 'e'), new Interpretation(scope))),
        refusal(() => parseScalar(spanOf(text, 'e'), new Interpretation(scope))),
      ])
        expect(message).toMatch(/^(accepted|limit|e:\d+:\d+: )/);
    }),
    { numRuns: runs(2000) },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['ac', 'e:']));
});
