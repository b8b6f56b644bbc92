import { describe, expect, it } from 'vitest';
import { theoryToJson } from '../../../notation/src/json/theory-json.ts';
import { printTheoryFile } from '../../../notation/src/theories/theory-file.ts';
import { compile, complete, defineTheory, InputError, parseTheoryFile } from '../../src/index.ts';
import { completedTheory } from '../../src/present/completed-theory.ts';
import { parseTheoryJson } from '../../src/syntax/json-theories.ts';
import { WordPool } from '../../src/terms/word-pool.ts';

const file = (text: string) => parseTheoryFile({ name: 't', text: text.replaceAll('; ', '\n') });

/** Each text extends the one before it; ";" ends a line. */
const system = (...texts: string[]) => compile(texts.map(file).reduce((parent, child) => ({ ...child, parent })));

/** The message, after the text from the error's place on. */
function refusal(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.span?.source.text.slice(error.span.start)} | ${error.message}`;
  }
  return 'accepted';
}

const INFIX = 'operators ≺/2, ≻/2, L/2, [,], P; parameters q';
const MAGMA = 'product nonassociative; parameters q; define A(u, v, w) = (uv)w - u(vw)';
const FAMILY = 'indices a, b, alpha; operators P_a, ≺_a/2; parameters lambda_a';

describe('expressions', () => {
  it.each([
    [INFIX, 'L(x + 2y, 3z)', '3*L(x, z) + 6*L(y, z)'],
    [INFIX, '2x \\prec q y/3 - x ≻ -y', '2/3*q*(x ≺ y) + (x ≻ y)'],
    [INFIX, 'x^2 ≺ P(y)', '(x*x) ≺ (P(y))'],
    [INFIX, '2 ≺ x', '2*(1 ≺ x)'],
    [INFIX, 'x[y, x ≺ y - z]', 'x*[y, (x ≺ y)] - x*[y, z]'],
    ['operators •/2', 'x • (y·z)', 'x \\bullet (y*z)'],
    ['operators </2 < <</2 < |-/2', '(x<<y)<(y|-z)', '(x << y) < (y |- z)'],
    [MAGMA, '2qx(yz)', '2*q*(x*(y*z))'],
    [MAGMA, 'x^2 y', '(x*x)*y'],
    [MAGMA, '(x + y)^2', 'xx + xy + yx + yy'],
    [MAGMA, 'A(y, x + z, 2y)', '2(yx)y + 2(yz)y - 2y(xy) - 2y(zy)'],
    [FAMILY, 'xP_ab(y)', 'x*P_{a*b}(y)'],
    [FAMILY, 'λ_bP_\\alpha^2(x)', 'lambda_{b}*P_α(P_{alpha}(x))'],
    [FAMILY, 'x \\prec_{\\alpha c} y', 'x ≺_{alpha*c} y'],
    ['operators P_a, P_{ab}', 'P_{ab}(x)', 'P_ab(x)'],
  ])('%s: %s is %s', (theory, text, plain) => {
    const s = system(theory);
    expect(s.parse(text).isZero()).toBe(false);
    expect(s.print(s.parse(text))).toBe(s.print(s.parse(plain)));
  });

  it.each([
    [INFIX, 'x ≺ y ≻ z', /^≻ z \| .*parentheses/],
    [INFIX, 'x*y ≺ z', /^≺ z \| .*parentheses/],
    [INFIX, 'x ≺ 2yz', /^z \| .*parentheses/],
    [INFIX, 'x + L(x)', /^L\(x\) \| "L" takes 2 arguments/],
    [INFIX, '[x, y, z]', /^, z\] \| .*takes 2 arguments/],
    [INFIX, 'P(x, y)', /^, y\) \| .*one argument/],
    [INFIX, 'L^2(x, y)', /cannot be repeated/],
    [INFIX, 'x ∘ y', /^∘ y \| .*operators ∘\/2/],
    [INFIX, 'x/(2 ≺ 2)', /only scalars divide/],
    [MAGMA, 'x*y*z', /^z \| .*parentheses/],
    [MAGMA, 'x(yz)x', /^x \| .*parentheses/],
    [MAGMA, 'x^3', /^\^3 \| .*parentheses/],
    [MAGMA, 'x + 1', /^1 \| .*no word 1/],
    ['operators L/2; product none', 'L(x, y)x', /^x \| .*product none/],
    ['operators L/2; product none', 'x^2', /product none/],
    ['operators L/2; product none', 'L(1, x)', /a scalar cannot be an argument/],
    [FAMILY, 'P(x)', /needs an index/],
    [FAMILY, 'lambda*x', /needs an index/],
    [FAMILY, 'a*x', /only be a subscript/],
    [FAMILY, 'x*P_x(y)', /cannot be an index/],
    [FAMILY, 'P_c(c)', /only be a subscript|cannot be an index/],
    [FAMILY, 'P_{}(x)', /expected an index/],
  ])('%s: %s is refused', (theory, text, message) => {
    expect(refusal(() => system(theory).parse(text))).toMatch(message);
  });

  it.each([INFIX, `${MAGMA}; operators ∘/2, P`, 'operators T/3, </2, >/2; product none', FAMILY])(
    'reads back every small word of %s',
    (theory) => {
      const s = system(theory);
      const { words, algebra } = s;
      const index = (...names: string[]) =>
        names.reduce((word, name) => words.append(word, words.alphabet.index(name, 'generator')), 0);
      const indices = theory === FAMILY ? [index('a', 'b'), index('alpha', 'a')] : [];
      const pool = new WordPool(words, [words.alphabet.letter('x')], () => true, indices);
      const all = (words.signature.unital ? [1, 2, 3] : [1, 2, 3, 4, 5]).flatMap((size) => pool.ofSize(size));
      expect(all.length).toBeGreaterThan(10);
      const f = algebra.sum(all.map((word, i) => algebra.monomial(word, algebra.ring.fromInteger(BigInt(i - 3)))));
      expect(s.parse(s.print(f)).equals(f)).toBe(true);
    },
  );
});

describe('declarations', () => {
  it.each([
    [['operators L/0'], /constant/],
    [['operators ≺/3'], /takes 2 arguments/],
    [['operators */2'], /is the product/],
    [['operators →/2'], /has a meaning/],
    [['operators L/2, L'], /declared twice/],
    [['product nonasociative'], /did you mean "nonassociative"/],
    [['operators L/2', 'operators L'], /inherited as "L\/2"/],
    [['operators P', 'indices a; operators P_a'], /inherited as "P"/],
    [['operators P', 'product none'], /inherited/],
    [['variables a', 'indices a'], /already a variable/],
    [['indices ab'], /one letter/],
    [['operators L/2; order count(L.3)'], /its arguments are L.1, L.2/],
    [['define A(u, v) = u*u'], /must be linear/],
    [[`${FAMILY}; variables u; relation P_{ab}(u) -> P_a(P_b(u))`], /product of indices/],
    [[`${FAMILY}; variables u; relation P_a(u) -> lambda_b*u`], /index "b" occurs on the right side only/],
    [[`${FAMILY}; variables u; relation P_c(u) -> u`], /not a declared index/],
  ])('%j is refused', (texts, message) => {
    expect(refusal(() => system(...texts))).toMatch(message);
  });

  it('keeps a plain name of a parent, and a description that goes on with a new keyword', () => {
    expect(system('operators P_a', 'indices a').words.signature.indexed).toBeUndefined();
    expect(file('description with a;   product of two').description).toBe('with a product of two');
  });

  it.each(['count(<.1, [,].2, *.1) then deglex(> < <)', 'weight([,] = 2n, < = n + 1) then deglex(* < [,])'])(
    'reads the order %s',
    (order) => {
      const theory = 'operators </2, >/2, [,]; product nonassociative; order ';
      const name = system(theory + order).order?.name;
      expect(name).toContain(order.split(' then ')[1]);
      expect(system(theory + name).order?.name).toBe(name);
    },
  );

  it('are the same in a file, in JSON and in a program', () => {
    const data = {
      indices: ['a'],
      parameters: ['lambda_a'],
      operators: ['≺_a/2', 'T/3', '[,]'],
      product: 'none',
      variables: ['u'],
      identities: ['alt: [u, u] = 0'],
    };
    expect(theoryToJson(defineTheory(data))).toEqual(data);
    expect(theoryToJson(parseTheoryJson({ name: 'j', text: JSON.stringify(data) }))).toEqual(data);
    expect(theoryToJson(file(printTheoryFile(data)))).toEqual(data);
  });

  it.each([
    `${MAGMA}; operators [,], ≺/2; variables u, v; relation [u ≺ v, x] -> uv; generators x`,
    `${FAMILY}; variables u; relation P_a(P_b(u)) -> P_{ab}(u)`,
    `${FAMILY}; set lambda_a = 2; variables u; relation P_a(P_b(u)) -> lambda_a*P_{ab}(u)`,
  ])('are kept by the completion of %s', (theory) => {
    const s = system(theory);
    const again = compile(file(completedTheory(complete(s, { maxSize: 5 }))));
    expect(again.words.signature).toEqual(s.words.signature);
    expect(again.rules.size).toBeGreaterThanOrEqual(s.rules.size);
  });
});

describe('an identity', () => {
  const relations = (text: string) =>
    [...system(text).setting.written.values()].map(({ name, left, right }) => [name, left, right] as const);

  it.each([
    ['operators [,]; product none; variables u', '[u, u] = 0', { i: '[u1, u2] + [u2, u1] = 0' }],
    ['product nonassociative; variables u, v', '(uu)v = u(uv)', { i: '(u1*u2 + u2*u1)v = u1*(u2*v) + u2*(u1*v)' }],
    ['nonunital; variables u', 'u^2 = u', { 'i.1': 'u1*u2 + u2*u1 = 0', 'i.2': '0 = u' }],
    ['variables u; generators u1', 'u*u1*u = 0', { i: 'u2*u1*u3 + u3*u1*u2 = 0' }],
    ['field ZZ; variables u, v', 'uv = vu', { i: 'uv = vu' }],
  ])('%s: %s', (head, identity, expected) => {
    const text = (sides: ReturnType<typeof relations>) =>
      sides.map(([name, ...both]) => [name, both.map((f) => String(f)).join(' = ')]).sort();
    const more = `; variables ${head.includes('u1') ? 'u3' : 'u1'}, u2`;
    const stated = Object.entries(expected).map(([name, relation]) => `; relation ${name}: ${relation}`);
    expect(text(relations(`${head}; identity i: ${identity}`))).toEqual(text(relations(head + more + stated.join(''))));
  });

  it('has d! multilinear terms for a variable of degree d', () => {
    const [[, left]] = relations('product nonassociative; variables u, v; identity ((uu)v)(uv) = 0');
    expect(left.length).toBe(6 * 2);
    expect(new Set(left.words.map((word) => left.algebra.words.variables(word).sort().join())).size).toBe(1);
  });

  it('holds for the unit too', () => {
    const s = system('operators P; variables u; identity P(u)P(u) = 0');
    expect(s.normalForm(s.parse('P(1)P(1)')).isZero()).toBe(true);
  });

  it.each([
    ['field GF(3); variables u; identity u^3 = 0', /characteristic above 3/],
    ['field GF(2); variables u; identity u^2 = u', /characteristic above 2/],
    ['field ZZ; variables u; identity u^2 = 0', /use QQ/],
    ['field GF(5); nonunital; variables u; identity u^4 = 0', /^accepted$/],
    ['variables u; identity u^2 -> 0', /write "="/],
  ])('%s', (text, message) => {
    expect(refusal(() => system(text))).toMatch(message);
  });
});
