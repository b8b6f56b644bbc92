import { printTheoryFile, theoryToJson } from '@shirshov/notation';
import { describe, expect, it } from 'vitest';
import {
  check,
  cofactorsOf,
  compile,
  complete,
  completedTheory,
  countWords,
  defineTheory,
  equal,
  InputError,
  parseTheoryFile,
  parseTheoryJson,
  type System,
  sortedRelations,
  systemData,
} from '../../src/index.ts';
import { systemLatex } from '../../src/present/latex/index.ts';

const theory = (text: string) => parseTheoryFile({ name: 't', text });
const read = (text: string): System => compile(theory(text));

const LEFT = 'sorts R, M\nproducts R*R = R, R*M = M\n';
const BOTH = 'sorts R, M\nproducts R*R = R, R*M = M, M*R = M\n';
const NAMES = 'operators P: R -> R, Q: M -> M\nvariables u, v: R, w, z: M\n';
const ROTA_BAXTER = 'relation P(u)*P(v) = P(u*P(v)) + P(P(u)*v)\n';
const MODULE = `${LEFT}${NAMES}${ROTA_BAXTER}relation P(u)*Q(w) = Q(u*Q(w)) + Q(P(u)*w)\n`;
const WRONG_SIGN = MODULE.replace('+ Q(P', '- Q(P');
const DERIVATION = `${BOTH}operators d: R -> M\nvariables u, v: R\nrelation d(u*v) = d(u)*v + u*d(v)`;

/** The message, after the text that it points at. */
function refusal(attempt: () => unknown): string {
  try {
    attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.span?.source.text.slice(error.span.start, error.span.end)} | ${error.message}`;
  }
  return 'accepted';
}

describe('a check with sorts', () => {
  it.each([
    ['modules', MODULE, 'proved'],
    ['bimodules', `${MODULE}products M*R = M\nrelation Q(w)*P(u) = Q(w*P(u)) + Q(Q(w)*u)`, 'proved'],
    [
      'relative operators',
      `${BOTH}operators T: M -> R\nvariables w, z: M\nrelation T(w)*T(z) = T(T(w)*z + w*T(z))`,
      'proved',
    ],
    ['derivations', DERIVATION, 'proved'],
    ['a wrong sign', WRONG_SIGN, 'refuted'],
  ])('decides %s', (_, text, verdict) => expect(check(read(text), { stopAtFailure: true }).verdict).toBe(verdict));

  it('puts 1 only for the variables of a sort with a unit', () => {
    const emptied = read(MODULE).rules.flatMap(({ origin }) => origin.emptied);
    expect(new Set(emptied)).toEqual(new Set(['u', 'v']));
  });

  it('matches a variable only with words of its sort', () => {
    const system = read(`${BOTH}generators x, y: R, e: M\nvariables u: R\nrelation x*u*y -> u`);
    expect(['x*x*y*e', 'x*e*y'].map((text) => system.print(system.reduce(text)))).toEqual(['x*e', 'x*e*y']);
  });

  it('makes no composition at a word that breaks the table', () => {
    const text = 'sorts A, B, M\nproducts A*A = A, B*B = B, A*M = M\nnonunital\ngenerators a: A, b: B, e: M\n';
    expect(check(read(`${text}relation a*e = e\nrelation b*b = b`)).verdict).toBe('proved');
  });

  it('has letters of each sort where it is bounded', () => {
    const { bound } = check(read(`${LEFT}${NAMES}relation P(u)*P(u)*w -> 0`), { maxSize: 4 });
    expect(bound?.generators).toEqual(['x1', 'x2', 'm1', 'm2']);
  });
});

describe('questions with sorts', () => {
  it('have cofactors', () => {
    const system = read(DERIVATION);
    const [f, g] = ['d(x1*x2)', 'd(x1)*x2 + x1*d(x2)'].map((text) => system.parse(text));
    expect(cofactorsOf(system, f, g)).toHaveLength(1);
  });

  it('count on generators of the sorts that they leave out', () => {
    const system = read(
      `${LEFT}operators T: M -> R, P: R -> R\nvariables u: R, w: M\nrelation T(w)*u = u\nrelation T(w)*u = P(u)`,
    );
    expect(equal(system, system.parse('P(x1)'), system.parse('x1')).answer).toBe('yes');
  });

  it('give an inverse the sort of its generator', () => {
    const system = read(`${LEFT}generators g: R, e: M\ninvertible g\nrelation g*e = e`);
    expect(equal(system, system.parse('g^-1*e'), system.parse('e')).answer).toBe('yes');
  });
});

describe('the sorts are kept', () => {
  const sortsOf = (system: System) => systemData(system).sorts;

  it('by JSON, by a printed file and by defineTheory', () => {
    const given = theory(`${MODULE}operators L: R × M -> M\ngenerators x1..x3: R\n  e: M`);
    const json = theoryToJson(given);
    const copies = [
      parseTheoryJson({ name: 'j', text: JSON.stringify(json) }),
      theory(printTheoryFile(json)),
      defineTheory(json),
    ];
    for (const copy of copies) expect(systemData(compile(copy))).toEqual(systemData(compile(given)));
    expect(sortsOf(compile(given))?.operators[2]).toEqual({ name: 'L', from: ['R', 'M'], to: 'M' });
  });

  it('by a completed file', () => {
    const completion = complete(read(`${WRONG_SIGN}define E(v) = v - P(v)`), { maxSize: 5 });
    const again = read(completedTheory(completion));
    expect(sortsOf(again)).toEqual(sortsOf(completion.system));
    expect(systemData(again).relations.map(({ text }) => text)).toEqual(
      systemData(completion.system).relations.map(({ text }) => text),
    );
  });

  it('where a later theory gives the name of a variable another sort', () => {
    const parent = theory(`operators P\nvariables u, v\n${ROTA_BAXTER}`);
    const system = compile(
      defineTheory({
        extends: parent,
        sorts: ['R', 'M'],
        products: ['R*R = R', 'R*M = M'],
        operators: ['Q: M -> M'],
        variables: ['a: R', 'u: M'],
        relations: ['P(a)*Q(u) = Q(a*Q(u)) + Q(P(a)*u)'],
      }),
    );
    expect(check(system).verdict).toBe('proved');
    const names = sortsOf(system)?.variables.map(({ name }) => name) ?? [];
    expect(new Set(names).size).toBe(names.length);
  });

  it('by a linearisation, also in an arbitrary sort', () => {
    const system = read('sorts U, L\narbitrary L\noperators [,]: L × L -> L\nvariables a: L\nidentity [a, a] = 0');
    expect(sortedRelations(system).map(({ sort }) => sort)).toEqual(['L']);
    expect(sortsOf(system)?.variables).toEqual(Array(2).fill({ name: expect.any(String), sort: 'L' }));
  });

  it('in LaTeX', () => expect(systemLatex(read(MODULE))).toContain('$u, v$ of sort $R$ and $w$ of sort $M$'));
});

describe('errors of sort', () => {
  it.each([
    [
      `${LEFT}${NAMES}relation w*u = w`,
      /^w\*u \| a word of sort M cannot be multiplied by one of sort R; only R\*M exists/,
    ],
    [`${LEFT}${NAMES}relation w*u - w*u = 0`, /cannot be multiplied/],
    [`${LEFT}${NAMES}relation w^2 = 0`, /sort M cannot be multiplied by one of sort M/],
    [
      `${LEFT}${NAMES}relation P(w) = 0`,
      /^P \| "P" takes an argument of sort R, but is given one of sort M; did you mean "Q"/,
    ],
    [`${LEFT}${NAMES}relation Q(1) = 0`, /M has no unit/],
    [`${LEFT}${NAMES}relation u*w + u = 0`, /^u \| the terms of this sum have the sorts M and R/],
    [`${LEFT}${NAMES}relation u*w = u`, /^u \| the two sides have the sorts M and R/],
    [`${LEFT}${NAMES}relation Q(w) = 1`, /M has no unit/],
    ['sorts R, M\nproducts R*M = M', /^R\*M = M \| .*not associative.*add an entry for R\*R/],
    ['sorts A, B\nproducts A*A = B, A*B = A, B*A = B, B*B = B', /not associative.*change an entry/],
    ['sorts A, B\nproducts A*A = A, A*B = B, B*A = B, B*B = B', /has a unit.*"nonunital"/],
    [`${LEFT}generators e: N`, /^N \| the sort N is not declared; declare it with "sorts R, M, N"/],
    ['generators x: R', /^R \| the sort R is not declared/],
    [`${LEFT}generators x: R\nvariables u`, /^u \| "u" has no sort/],
    [`${LEFT}operators P: R`, /expected the sorts of an operator/],
    [`${LEFT}operators [,]: R -> R`, /takes 2 arguments/],
    [`${LEFT}variables c: scalar`, /"parameters"/],
    [`${LEFT}product commutative`, /has associative products/],
    [`${MODULE}generators x: R`, /^M \| the generators give no word of sort M/],
    ['sorts A, B\nproducts A*A = A, B*B = B\ngenerators a: A, b: B\nrelation 1 = 0', /1 = 0/],
  ])('%j', (text, message) => expect(refusal(() => read(text))).toMatch(message));

  it('are found in questions', () => {
    const system = read(MODULE);
    expect(refusal(() => system.reduce('Q(w)*P(u)'))).toMatch(/sort M cannot be multiplied by one of sort R/);
    expect(refusal(() => system.reduce('Q(y)'))).toMatch(/^y \| "y" has no sort/);
    expect(refusal(() => equal(system, system.parse('u'), system.parse('w')))).toMatch(/sorts R and M/);
  });
});

describe('the generators of a theory with sorts', () => {
  it('keep their sorts against an option', () => {
    const given = (entry: string) => () => compile(theory(`${LEFT}generators x: R`), { generators: [entry] });
    expect(refusal(given('x: M'))).toContain('"x" is declared with the sort R');
    expect([refusal(given('x: R')), refusal(given('x'))]).toEqual(['accepted', 'accepted']);
  });

  it('are not named after a parameter where none is declared', () => {
    expect(countWords(read(`${LEFT}parameters m1`), 1).generators).toEqual(['x1', 'm2']);
  });
});

it('does not take the zero unit of one sort for that of another', () => {
  const text = 'sorts A, B\nproducts A*A = A, B*B = B\ngenerators x, y: A, b: B\nrelation x*y = 1\nrelation y*x = 0';
  const system = read(text);
  expect(refusal(() => equal(system, system.parse('b'), system.parse('0')))).toContain('1 = 0 in a sort');
});
