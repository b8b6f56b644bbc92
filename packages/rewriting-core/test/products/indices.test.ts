import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  certificateOfCheck,
  check,
  cofactorsOf,
  compile,
  complete,
  defineTheory,
  equal,
  printScalar,
  type TheoryDefinition,
} from '../../src/index.ts';
import { verdictOf } from '../support/certificates.ts';

const family = (parts: TheoryDefinition, set = {}) =>
  compile(defineTheory({ indices: ['a', 'b'], operators: ['P_a'], variables: ['u', 'v', 'w'], ...parts }), { set });
const reduced = (system, text: string) => system.print(system.normalForm(system.parse(text)));

const FAMILY = {
  parameters: ['mu'],
  relations: ['P_a(u)*P_b(v) -> P_{ab}(P_a(u)*v + u*P_b(v) + mu*u*v)'],
};
const MATCHING = {
  parameters: ['mu', 'lambda_a'],
  relations: ['P_a(u)*P_b(v) -> P_a(u*P_b(v)) + P_b(P_a(u)*v) + lambda_b*P_a(u*v)'],
};
const SWAPPED = { relations: ['P_a(u)*P_b(v) -> P_{ab}(P_b(u)*v + u*P_a(v))'] };
const TWISTED = { parameters: ['lambda_a'], relations: ['P_a(u)*P_b(v) -> lambda_a*P_{ab}(u*v)'] };

const SEMIGROUPS = {
  'a cyclic group': { order: 3, times: (s, t) => (s + t) % 3 },
  'a left-zero band': { order: 2, times: (s) => s },
  'a band with a unit': { order: 3, times: (s, t) => (t === 0 ? s : t) },
};

/** Each index replaced by the number of its value. */
const at = ({ times }, values, text: string) =>
  text.replace(/_\{?([a-d]+)\}?/g, (_, index) => [...index].map((letter) => values[letter]).reduce(times));

/** The ordinary theory with one operator, and one parameter, for each element. */
function writtenOut(semigroup, { parameters = [], relations }: TheoryDefinition) {
  const all = Array.from({ length: semigroup.order }, (_, i) => i);
  const members = (names) => [...new Set(names.flatMap((name) => all.map((a) => at(semigroup, { a }, name))))];
  return compile(
    defineTheory({
      operators: members(['P_a']),
      parameters: members(parameters),
      variables: ['u', 'v'],
      nonunital: true,
      relations: relations.flatMap((text) => all.flatMap((a) => all.map((b) => at(semigroup, { a, b }, text)))),
    }),
  );
}

const index = fc.constantFrom('a', 'b', 'c', '{ab}', '{ca}');
const simple = fc.tuple(index, fc.constantFrom('x', 'y', 'x*y')).map(([i, inside]) => `P_${i}(${inside})`);
const factor = fc.oneof(
  simple,
  fc.tuple(index, simple).map(([i, inside]) => `P_${i}(${inside})`),
);
const product = fc.array(factor, { minLength: 2, maxLength: 3 }).map((factors) => factors.join('*'));

describe.each(Object.entries(SEMIGROUPS))('written out over %s', (_, semigroup) => {
  const element = fc.nat(semigroup.order - 1);
  it.each([FAMILY, MATCHING])('$relations.0 has the same verdict and normal forms', (theory) => {
    const [general, concrete] = [family(theory), writtenOut(semigroup, theory)];
    expect([check(general).verdict, check(concrete).verdict]).toEqual(['proved', 'proved']);
    const agrees = (text, values) => {
      expect(concrete.print(concrete.parse(at(semigroup, values, reduced(general, text))))).toBe(
        reduced(concrete, at(semigroup, values, text)),
      );
    };
    fc.assert(fc.property(product, fc.record({ a: element, b: element, c: element }), agrees), { numRuns: 5 });
  });

  it.each([SWAPPED, TWISTED])('$relations.0 fails too', (theory) => {
    expect([check(family(theory)).verdict, check(writtenOut(semigroup, theory)).verdict]).toEqual([
      'refuted',
      'refuted',
    ]);
  });
});

it.each([FAMILY, MATCHING, SWAPPED, TWISTED])('the kernel replays the verdict on $relations.0', (theory) => {
  expect(verdictOf(certificateOfCheck(check(family(theory))))).toBe('valid');
});

it('does not solve a relation for a word that lacks one of its indices', () => {
  const relations = ['u -> 0', 'P_a(P_a(P_a(y*u))) = P_a(P_b(u)) - u*P_b(P_b(P_b(y)))'];
  expect(verdictOf(certificateOfCheck(check(family({ generators: ['y'], relations }))))).toBe('valid');
});

describe('indexed parameters', () => {
  const system = family(MATCHING);
  const scalar = (text) => system.parse(text).coefficients[0];
  const printed = (text) => printScalar(system.algebra.ring, scalar(text));

  it('follow the index that a rule matches', () => {
    expect(reduced(system, 'P_c(x)*P_{ab}(y) - P_c(x*P_{ab}(y)) - P_{ab}(P_c(x)*y)')).toBe('lambda_{ab}*P_c(x*y)');
  });

  it('print alike in whatever sequence they were met', () => {
    const terms = ['lambda_{ba}', 'lambda_{ab}', 'lambda_c', 'lambda_b', 'mu'];
    for (const list of [terms, terms.toReversed()])
      expect(reduced(family(MATCHING), list.join(' + '))).toBe('mu + lambda_b + lambda_c + lambda_{ab} + lambda_{ba}');
  });

  it('are read back beside ordinary denominators', () => {
    expect(printed('lambda_a/mu + lambda_b/(mu^2 + mu)')).toBe('(mu*lambda_a + lambda_a + lambda_b)/(mu^2 + mu)');
    expect(printed('(lambda_a + lambda_b)*(lambda_a - lambda_b) + lambda_b^2')).toBe('lambda_a^2');
  });

  it('sit beside roots', () => {
    const rooted = family({ parameters: ['q', 'lambda_a'], assumptions: ['q^2 + 1 = 0'] });
    expect(reduced(rooted, '(lambda_a + q)*(lambda_a - q)')).toBe('lambda_a^2 + 1');
  });

  it.each(['lambda', 'lambda_a', 'λ_b'])('take one value under the name %s', (name) => {
    const valued = family(MATCHING, { [name]: '2*mu' });
    expect(reduced(valued, 'lambda_a*lambda_{bc}')).toBe('4*mu^2');
  });

  it('neither divide, nor take assumptions or values one by one', () => {
    expect(() => system.parse('x/lambda_a')).toThrow(/does not divide/);
    expect(() => family({ ...MATCHING, relations: ['lambda_a*P_a(P_b(u)) -> u'] })).toThrow(/does not divide/);
    expect(() => family({ ...MATCHING, assumptions: ['lambda_a != 0'] })).toThrow(/nothing can be assumed/);
    expect(() => family(MATCHING, { 'lambda_{ab}': 1 })).toThrow(/one member/);
    expect(() => family(MATCHING, { mu: 'lambda_a' })).toThrow(/the same at every index/);
  });

  it('have conditions', () => {
    const twisted = family(TWISTED);
    const conditions = check(twisted).conditions.map((c) => printScalar(twisted.algebra.ring, c));
    expect(conditions).toEqual(['lambda_a*lambda_b - lambda_a*lambda_{ab}']);
    expect(check(family(TWISTED, { lambda: 3 })).verdict).toBe('proved');
  });
});

describe('completion with indices', () => {
  const SCALED = {
    parameters: ['lambda_a'],
    generators: ['x', 'y'],
    nonunital: true,
    operators: ['Q', 'P_a'],
    relations: ['P_a(Q(u)) -> lambda_a*u', 'Q(Q(u)) -> Q(u)'],
  };

  it('finds cofactors whose coefficients follow the indices', () => {
    const system = family({
      ...SCALED,
      operators: ['S_a', 'Q', 'P_a'],
      relations: ['Q(P_a(u)) -> S_a(u)', 'P_a(P_b(u)) -> lambda_b*P_a(u)'],
    });
    const [f, g] = ['S_b(P_{ca}(x))', 'lambda_{ca}*S_b(x)'].map((text) => system.parse(text));
    expect(equal(system, f, g).answer).toBe('yes');
    expect(cofactorsOf(system, f, g).length).toBeGreaterThan(1);
  });

  it('is undecided where it would divide by a member', () => {
    expect(complete(family(SCALED))).toMatchObject({
      status: 'undecided',
      reason: expect.stringMatching(/not divide/),
    });
  });

  it.each(['P_{ab}(u) = u', 'P_{aa}(u) = u'])('claims nothing for %s', (relation) => {
    const system = family({ relations: [relation], nonunital: true });
    expect(check(system).verdict).toBe('undecided');
    expect(complete(system).status).toBe('undecided');
    expect(equal(system, system.parse('P_a(x)'), system.parse('P_b(x)')).answer).toBe('unknown');
  });

  it('lets a word that repeats an index lead an equation', () => {
    expect(check(family({ nonunital: true, relations: ['P_a(uP_a(v)) = P_a(u)P_a(v)'] })).verdict).toBe('proved');
  });

  it('equates the indices that a left side repeats', () => {
    const system = family({ relations: ['P_a(P_a(u)) -> P_a(u)'] });
    expect(reduced(system, 'P_{ab}(P_{ab}(P_b(P_a(x))))')).toBe('P_{ab}(P_b(P_a(x)))');
    expect(check(family({ relations: ['P_a(P_a(u)) -> P_{aa}(u)'] })).verdict).toBe('refuted');
  });
});
