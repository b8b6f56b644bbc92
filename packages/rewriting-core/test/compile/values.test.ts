import { describe, expect, it } from 'vitest';
import {
  ambiguities,
  buildSystem,
  certificateOfCheck,
  check,
  checkData,
  compile,
  complete,
  completedTheory,
  defineTheory,
  deglex,
  elementsOf,
  freeAlgebra,
  hole,
  InputError,
  integers,
  parseTheoryFile,
  primeField,
  rationalFunctions,
  rationals,
  signature,
  verifyCertificate,
} from '../../src/index.ts';

function setUp(parts, ring = rationals) {
  const algebra = freeAlgebra(signature(parts), ring);
  const e = elementsOf(algebra);
  const operators = Object.fromEntries((parts.operators ?? []).map((name) => [name, e.operator(name)]));
  const generators = Object.fromEntries((parts.generators ?? []).map((name) => [name, e.generator(name)]));
  const [u, v, w] = ['u', 'v', 'w'].map(e.variable);
  return { ...e, ...operators, ...generators, algebra, u, v, w };
}

const overQ = () => rationalFunctions(rationals, ['q']);
const rotaBaxter = ({ P, u, v, mul, add }, weight) => ({
  left: mul(P(u), P(v)),
  right: add(P(mul(u, P(v))), P(mul(P(u), v)), mul(weight, P(mul(u, v)))),
});
const RB = 'P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)';
const [ONE, DERIVATION] = [{ operators: ['P'] }, 'P(u*v) -> P(u)*v + u*P(v)'];
const leibniz = ({ P, u, v, mul, add }) => ({ left: P(mul(u, v)), right: add(mul(P(u), v), mul(u, P(v))) });

/** Each case as values and as text, with its verdict. */
const CASES = [
  { values: (e) => [rotaBaxter(e, e.parameter('q'))], text: [`${RB} + q*P(u*v)`], ring: overQ(), verdict: 'proved' },
  {
    values: (e) => [rotaBaxter(e, e.div(1, e.sub(e.parameter('q'), 1)))],
    text: [`${RB} + 1/(q - 1)*P(u*v)`],
    ring: overQ(),
    verdict: 'proved',
    assumes: ['q - 1'],
  },
  {
    values: ({ P, u, mul, parameter }) => [{ left: mul(parameter('q'), P(P(u))), right: P(u) }],
    text: ['q*P(P(u)) -> P(u)'],
    ring: overQ(),
    verdict: 'proved',
    assumes: ['q'],
  },
  { values: (e) => [rotaBaxter(e, 7)], text: [RB], ring: primeField(7n), order: deglex, verdict: 'proved' },
  { values: (e) => [rotaBaxter(e, 0)], text: [RB], parts: { ...ONE, unital: false }, verdict: 'proved' },
  {
    values: ({ P, u, v, mul }) => [{ left: mul(P(u), P(v)), right: mul(2, P(mul(u, P(v)))) }],
    text: ['P(u)*P(v) -> 2*P(u*P(v))'],
    verdict: 'refuted',
  },
  // Only the case u = 1 of the first relation meets the second.
  {
    values: ({ P, u }) => [P(P(u)), { left: P(P(1)), right: P(1) }],
    text: ['P(P(u)) = 0', 'P(P(1)) -> P(1)'],
    verdict: 'refuted',
  },
  {
    values: ({ P, u }) => [
      { left: P(P(u)), right: 0, nonEmpty: [u] },
      { left: P(P(1)), right: 0 },
    ],
    text: ['P(P(u)) -> 0 where u != 1', 'P(P(1)) -> 0'],
    verdict: 'proved',
  },
  { values: (e) => [{ ...leibniz(e), sign: '=' }], text: [DERIVATION.replace('->', '=')], verdict: 'proved' },
  { values: ({ P, u }) => [{ left: P(u), right: P(P(u)) }], text: ['P(u) -> P(P(u))'], verdict: 'undecided' },
  {
    values: ({ mul, u, v, w }) => [{ left: mul(u, v, w), right: mul(u, mul(v, w)) }],
    text: ['(u*v)*w -> u*(v*w)'],
    parts: { product: 'nonassociative' },
    verdict: 'proved',
  },
  ...['L', '[,]', '|-', ...'≺≻⊣⊢∘◁▷•'].map((name) => {
    const of = (a, b) => ({ L: `L(${a}, ${b})`, '[,]': `[${a}, ${b}]` })[name] ?? `(${a} ${name} ${b})`;
    return {
      values: ({ [name]: L, u, v, w }) => [{ left: L(L(u, v), w), right: L(u, L(v, w)) }],
      text: [`${of(of('u', 'v'), 'w')} -> ${of('u', of('v', 'w'))}`],
      parts: { operators: [name], arities: new Map([[name, 2]]), product: 'none' },
      verdict: 'proved',
    };
  }),
];

it.each(CASES)('$text from values is as from text', ({ values, text, parts = ONE, ring, order, verdict, assumes }) => {
  const e = setUp(parts, ring);
  const report = check(buildSystem(e.algebra, { name: 'a', order, relations: values(e) }));
  const theory = defineTheory({
    name: 'a',
    operators: parts.operators?.map((name) => (parts.arities ? `${name}/2` : name)),
    product: parts.product,
    nonunital: parts.unital === false,
    field: ring?.name,
    parameters: [...(ring?.parameters.keys() ?? [])],
    variables: ['u', 'v', 'w'],
    order,
    relations: text,
  });
  expect(checkData(report)).toEqual(checkData(check(compile(theory))));
  expect(checkData(report)).toMatchObject({ verdict, assumes: assumes ?? [] });
  if (verdict !== 'undecided') expect(verifyCertificate(certificateOfCheck(report))).toMatchObject({ valid: true });
});

it('lists ambiguities, completes, reads text and writes a theory file', () => {
  const { algebra, x, y, mul, sub } = setUp({ generators: ['x', 'y'] });
  const system = buildSystem(algebra, { order: deglex, relations: [sub(mul(y, y), x)] });
  expect(ambiguities(system).ambiguities).toHaveLength(1);
  const completion = complete(system);
  expect(completion.system.normalForm(mul(y, x))).toEqual(mul(x, y));
  expect(completion.system.reduce('y^3').equals(mul(x, y))).toBe(true);
  expect(check(compile(parseTheoryFile({ name: 'a', text: completedTheory(completion) }))).verdict).toBe('proved');
});

describe('bad values are refused', () => {
  const other = setUp(ONE);
  it.each([
    [({ P, u }) => ({ left: P(u), right: P(P(u)) }), /under the order deglex/],
    [({ P, u, v }) => ({ left: P(u), right: v }), /right side only/],
    [({ P, u, add }) => ({ left: add(P(u), u), right: 0 }), /must be one word/],
    [({ P, u }) => ({ lhs: P(u), rhs: u }), /relations\[0\]: unknown key "lhs"/],
    [({ P, u }) => ({ left: P(u) }), /found "undefined"/],
    [({ P, u }) => ({ left: P(u), right: 0.5 }), /whole number/],
    [({ P, u }) => ({ left: P(u), right: u, sign: '<-' }), /the sign/],
    [({ P, u }) => ({ left: P(u), right: u, name: 'a b' }), /a name is/],
    [({ P, u, v }) => ({ left: P(u), right: u, nonEmpty: [v] }), /no variable of this relation/],
    [({ P, u }) => ({ left: P(u), right: u, nonEmpty: u }), /must be a list/],
    [() => 'P(u) = u', /expected an object/],
    [() => other.P(other.u), /another algebra/],
    [({ P, generator }) => P(generator('x')), /neither a variable nor a generator/],
    [({ algebra }) => algebra.monomial(hole(algebra.words)), /neither a variable nor a generator/],
    [({ algebra }) => algebra.monomial(9999), /no word of this algebra/],
    [({ P, variable }) => P(variable('P')), /two meanings/],
    [({ P, variable }) => P(variable('a+b')), /not a name/],
    [({ P, u, div }) => div(P(u), u), /only a scalar/],
    [({ P, u }) => P(u, u), /takes 1 argument/],
    [({ P }) => P(1), /no unit/, { ...ONE, unital: false }],
    [({ P, u }) => P(u), /two meanings/, { ...ONE, generators: ['x1', 'x_1'] }],
    [({ P, u }) => P(u), /no operator/, { ...ONE, arities: new Map([['L', 2]]) }],
    [({ u }) => u, /indices/, { ...ONE, indexed: new Set(['P']) }],
    [({ P, u, mul, sub }) => sub(mul(2, P(u)), u), /only units divide/, ONE, integers],
  ])('case %#', (relation, message, parts = ONE, ring = undefined) => {
    const e = setUp(parts, ring);
    const build = () => buildSystem(e.algebra, { order: deglex, relations: [relation(e)] });
    expect(build).toThrow(InputError);
    expect(build).toThrow(message);
  });

  it('as is an order that is none', () => {
    const relations = [rotaBaxter(other, 0)];
    expect(() => buildSystem(other.algebra, { order: 'deglex', relations })).toThrow(/must be an order/);
  });

  it('as is a signature or a ring that is none', () => {
    expect(() => freeAlgebra(ONE)).toThrow(/expected a signature/);
    expect(() => freeAlgebra(signature(ONE), 'QQ')).toThrow(/expected a ring/);
    expect(() => signature({ product: 'lie' })).toThrow(/unknown product "lie"/);
  });

  it('as is a polynomial in a theory', () =>
    expect(() => defineTheory({ relations: [other.P(other.u)] })).toThrow(/call buildSystem/));
});
