import { commutativeDifferential, differentialPolynomialAlgebra } from '@shirshov/differential';
import {
  atWeight,
  check,
  checkFamilyLaws,
  checkOrderLaws,
  compile,
  defineTheory,
  evaluate,
  rationals,
  WordPool,
} from '@shirshov/rewriting-core';
import { commutativeRotaBaxter, mixableShuffleAlgebra } from '@shirshov/rota-baxter';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commutativeByParts } from '../src/commutative-by-parts.ts';
import { commutativeOrder } from '../src/commutative-order.ts';
import {
  commutativeIntegroDifferential,
  commutativeIntegroDifferentialAlgebra,
  differentialRotaBaxter,
  integroDifferential,
  integroDifferentialPublished,
  polynomialFunctions,
  sequences,
} from '../src/index.ts';
import { elementText } from './support.ts';

const integer = (n) => rationals.fromInteger(BigInt(n));
const onX = (weight) => atWeight(commutativeIntegroDifferential, { weight, generators: ['x'] });

function irreducible(system, maxSize) {
  const pool = new WordPool(system.words, system.words.alphabet.generators, (word) => system.isIrreducible(word));
  return Array.from({ length: maxSize + 1 }, (_, size) => pool.ofSize(size));
}

describe('the free commutative integro-differential algebra', () => {
  it.each([
    [0, [1, 2, 5, 12, 28, 63, 140, 305]],
    [1, [1, 2, 5, 12, 28, 64, 145, 326]],
  ])('has the words of the theorem at weight %d', (weight, counts) =>
    expect(irreducible(onX(weight), 7).map((words) => words.length)).toEqual(counts),
  );

  it.each([0, '-2/3', undefined])(
    'has a multiplicative evaluation that is not the identity, at weight %s',
    (weight) => {
      const { parse, mul, E, equals } = commutativeIntegroDifferentialAlgebra({ weight });
      const [f, g] = [parse("x*y' + P(x)"), parse("x^2*P(y'*P(1))+ y")];
      expect(equals(E(mul(f, g)), mul(E(f), E(g)))).toBe(true);
      expect(equals(E(f), f)).toBe(false);
    },
  );

  it('divides by an exponent at weight 0', () => {
    const { system } = commutativeIntegroDifferentialAlgebra({ weight: 0 });
    expect(system.reduce("P(x^2*x'*P(y))").equals(system.parse('(x^3*P(y) - P(x^3*y))/3'))).toBe(true);
  });

  it.each([
    [0, polynomialFunctions(rationals), { x: [2, -1, 3, 1].map(integer), y: [1, 5, 0, -2, 1].map(integer) }],
    [
      -2,
      sequences(rationals, { weight: integer(-2), terms: 7 }),
      { x: (n) => integer(3 ** n), y: (n) => integer(7 - n ** 3) },
    ],
  ])('keeps the value of an element at weight %d', (weight, model, values) => {
    const system = atWeight(commutativeIntegroDifferential, { weight });
    const keepsValue = (a, b) => {
      const f = system.parse(`P(d(${a})*P(${b}))`);
      return model.equals(evaluate(model, f, values), evaluate(model, system.normalForm(f), values));
    };
    fc.assert(fc.property(elementText(4), elementText(3), keepsValue), { numRuns: 25 });
  });

  // Rank modulo a prime is a lower bound for the rank over QQ. The models here share no code with the package.
  it.each([0, 1])('has irreducible words with independent values, at weight %d', (weight) => {
    const [p, length] = [1_000_003, 24];
    const power = (a, n) => (n === 0 ? 1 : (((power((a * a) % p, n >> 1) * (n & 1 ? a : 1)) % p) + p) % p);
    const inverses = Array.from({ length }, (_, n) => power(n, p - 2));
    const model =
      weight === 0
        ? {
            one: Array.from({ length }, (_, n) => Number(n === 0)),
            mul: (f, g) => f.map((_, n) => f.slice(0, n + 1).reduce((s, c, i) => (s + c * g[n - i]) % p, 0)),
            d: (f) => f.map((_, n) => ((f[n + 1] ?? 0) * (n + 1)) % p),
            P: (f) => f.map((_, n) => (n === 0 ? 0 : (f[n - 1] * inverses[n]) % p)),
          }
        : {
            one: Array(length).fill(1),
            mul: (f, g) => f.map((c, n) => (c * g[n]) % p),
            d: (f) => f.map((c, n) => ((f[n + 1] ?? 0) - c + p) % p),
            P: (f) => f.map((_, n) => f.slice(0, n).reduce((s, c) => (s + c) % p, 0)),
          };
    const system = onX(weight);
    const { words } = system;
    let seed = 1;
    const random = () => {
      seed = (seed * 48271) % 2147483647;
      return seed % p;
    };
    const points = Array.from({ length: 14 }, () => Array.from({ length }, random));
    const value = (word, x) =>
      words.prefixes(word).reduce((product, w) => {
        const operator = model[words.alphabet.name(words.symbol(w))];
        return model.mul(product, operator ? operator(value(words.content(w), x)) : x);
      }, model.one);
    const pivots = [];
    const isNew = (word) => {
      let row = points.flatMap((x) => value(word, x).slice(0, length - 6));
      for (const { at, unit } of pivots) row = row.map((c, i, old) => (c + (p - old[at]) * unit[i]) % p);
      const at = row.findIndex((c) => c !== 0);
      const inverse = power(row[at] ?? 0, p - 2);
      return at >= 0 && pivots.push({ at, unit: row.map((c) => (c * inverse) % p) }) > 0;
    };
    expect(irreducible(system, 5).flat().every(isNew)).toBe(true);
    expect(isNew(system.parse("P(x'*P(1))").words[0])).toBe(false);
  });

  it.each([0, undefined])('passes the bounded check and the laws, at weight %s', (weight) => {
    const system = onX(weight);
    expect(check(system, { maxSize: 7 }).verdict).toBe('bounded');
    expect(checkOrderLaws(commutativeOrder, system, { maxSize: 3 }).counterexamples).toEqual([]);
    expect(checkFamilyLaws(commutativeByParts, system, { maxSize: 5 }).counterexamples).toEqual([]);
  });

  it.each(['GF(5)', 'ZZ'])('refuses weight 0 over %s', (field) =>
    expect(() => commutativeIntegroDifferentialAlgebra({ weight: 0, field })).toThrow('characteristic 0'),
  );

  it('works over GF(5) at an invertible weight', () => {
    const { parse, equals } = commutativeIntegroDifferentialAlgebra({ weight: 2, field: 'GF(5)' });
    expect(equals(parse('E(x^5)'), parse('E(x)^5'))).toBe(true);
  });

  it('takes an exponential, and then cites no theorem', () => {
    const theory = defineTheory({
      extends: integroDifferential,
      generators: ['e'],
      relations: ['P(e) = e - 1', "e' = e"],
    });
    const system = atWeight(theory, { weight: 0, commutative: true });
    expect(system.reduce('P(P(e))').equals(system.parse('e - 1 - P(1)'))).toBe(true);
    expect(system.theorem).toBeUndefined();
  });
});

describe('the other commutative theories', () => {
  it('are proved', () => {
    for (const theory of [commutativeDifferential, commutativeRotaBaxter, differentialRotaBaxter])
      expect(check(compile(theory, { commutative: true })).verdict).toBe('proved');
  });

  it('give differential polynomials and mixable shuffles', () => {
    const R = differentialPolynomialAlgebra({ weight: 0 });
    expect(R.d(R.parse('x^3')).equals(R.system.parse("3*x'*x^2"))).toBe(true);
    const { parse, system } = mixableShuffleAlgebra({ weight: 1 });
    const shuffles = 'P(a*P(b*P(c))) + P(a*P(c*P(b))) + P(c*P(a*P(b))) + P(a*c*P(b)) + P(a*P(b*c))';
    expect(parse('P(a*P(b))*P(c)').equals(system.parse(shuffles))).toBe(true);
  });
});

describe('a theory that comes to commute', () => {
  const commutative = true;
  const idempotent = { operators: ['P'], variables: ['u'], relations: ['P(P(u)) -> P(u)'] };

  it('is refused if its families have no commutative form', () =>
    expect(() => compile(integroDifferentialPublished, { commutative })).toThrow('cannot be made commutative'));

  it('loses its theorem, unless its form cites one', () => {
    const theory = defineTheory({ ...idempotent, theorem: 'a book' });
    expect(compile(theory).theorem).toBe('a book');
    expect(compile(theory, { commutative }).theorem).toBeUndefined();
    expect(compile(defineTheory({ extends: theory, product: 'commutative' })).theorem).toBeUndefined();
    expect(compile(integroDifferential, { commutative }).theorem).toBe('docs/commutative-basis.md');
  });

  it('keeps what was written for the commutative product', () => {
    const theory = defineTheory({ ...idempotent, product: 'commutative', theorem: 'a book' });
    expect(compile(theory, { commutative }).theorem).toBe('a book');
  });

  it('never runs an order that is code for the other product', () => {
    const notes = [];
    const order = { name: 'mine', description: '', on: () => expect.unreachable() };
    const system = compile(defineTheory({ ...idempotent, order }), { commutative, onNote: (note) => notes.push(note) });
    expect(check(system).verdict).toBe('proved');
    expect(notes).toEqual([expect.stringContaining('another is chosen')]);
    const child = defineTheory({ extends: differentialRotaBaxter, order: 'paper' });
    expect(() => compile(child, { commutative })).toThrow('does not commute');
  });

  it('takes the relations of its form', () => {
    const system = compile(defineTheory({ ...idempotent, commutative: { relations: ['P(P(u)) -> 0'] } }), {
      commutative,
    });
    expect(system.reduce('P(P(x))').isZero()).toBe(true);
  });

  it.each([
    ['y*x -> x*y', 'x*y - y*x'],
    ['y*x -> 2*x*y', 'x*y'],
    ['y*x -> x*y + z', 'z'],
  ])('reads %s as an equation', (relation, zero) => {
    const system = compile(defineTheory({ generators: ['x', 'y', 'z'], relations: [relation] }), { commutative });
    expect([zero, 'x'].map((text) => system.reduce(text).isZero())).toEqual([true, false]);
  });

  it('reads arrows that now contradict each other as equations', () => {
    const theory = defineTheory({ generators: ['x', 'y', 'z'], relations: ['y*x -> x*z', 'z*x -> 2*x*y'] });
    const system = compile(theory, { commutative });
    expect(system.obstacle).toBeUndefined();
    expect(system.order).toBeDefined();
  });

  it('gives up an order that reads from one end, but not if it was named for this product', () => {
    const definition = { ...idempotent, order: 'size then paths(right, count(P))' };
    expect(check(compile(defineTheory(definition), { commutative })).verdict).toBe('proved');
    expect(() => compile(defineTheory({ ...definition, product: 'commutative' }))).toThrow('commut');
  });

  it('has a misspelt form refused', () => {
    expect(() => defineTheory({ commutative: { family: [] } })).toThrow('unknown key "family"');
    expect(() => defineTheory({ commutative })).toThrow("product: 'commutative'");
  });
});
