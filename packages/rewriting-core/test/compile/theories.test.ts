import { describe, expect, it } from 'vitest';
import { type CompileOptions, check, compile, parseTheoryFile, systemData, type Theory } from '../../src/index.ts';
import { refusal } from '../support/scopes.ts';

const theory = (text: string, parent?: Theory) => ({
  ...parseTheoryFile({ name: 't', text: text.replaceAll('; ', '\n') }),
  parent,
});
const system = (text: string, options?: CompileOptions, parent?: Theory) => compile(theory(text, parent), options);
const relations = (...args: Parameters<typeof system>) => systemData(system(...args)).relations.map(({ text }) => text);

describe('bad theories are refused with place and cause', () => {
  it.each([
    ['operators P; variables u, v; relation P(u) -> v', /^t:3:18: .*"v".* right side only/],
    ['operators P; variables u, v; relation P(u) = v', /^t:3:17: .*right side only/],
    ['operators P; generators x, P', /^t:2:15: "P" is declared twice/],
    ['parameters lambda, λ', /^t:1:20: .*declared twice/],
    ['field GF(91)', /^t:1:7: .*prime/],
    ['field RR', /^t:1:7: unknown field/],
    ['parameters a; set b = 1', /^t:2:5: unknown parameter "b"/],
    ['parameters a; set a = 1/0', /^t:2:\d+: .*zero/],
    ['field GF(5); generators x; relation x/5 = 0', /^t:3:\d+: .*zero/],
    ['field ZZ; generators x; relation 2*x = 0', /^t:3:10: only units divide/],
    ['generators x, y; relation x + y -> 0', /^t:2:10: .*one word/],
    ['generators x, y; relation x -> x + y', /^t:2:10: .*cancels/],
    ['generators x, y; order deglex; relation x -> y', /^t:3:10: .*not above/],
    ['order deglx', /^t:1:7: unknown order .*"deglex"/],
    ['operators P; order weight(P = n - 1)', /^t:2:7: .*greater/],
    ['generators x; relation a: x*x -> x; relation a: x*x*x -> x', /^t:3:\d+: two relations are named "a"/],
  ])('%s', (text, message) => expect(refusal(() => system(text))).toMatch(message));
});

describe('parameters', () => {
  const text = 'parameters a, b; generators x; set a = 2*b; relation x*x -> a*x';

  it('may be set in terms of one another', () => {
    expect(relations(text)).toEqual(['x*x -> 2*b*x']);
    expect(relations(text, { set: { b: '1/4' } })).toEqual(['x*x -> 1/2*x']);
  });

  it('take the value of the options over that of the file', () =>
    expect(relations(text, { set: { a: 0 } })).toEqual(['x*x -> 0']));

  it('may make another word lead', () =>
    expect(relations('parameters q; generators x, y; relation q*y*x = x*y', { set: { q: 0 } })).toEqual(['x*y -> 0']));
});

describe('extends', () => {
  const parent = theory('operators P; variables u, v; nonunital; relation P(u)*P(v) -> P(P(u)*v) + P(u*P(v))');

  it('reads new relations modulo the parent', () =>
    expect(relations('extends p; generators e; relation P(e)*P(e) = P(P(e)*e)', {}, parent)[1]).toBe('P(e*P(e)) -> 0'));

  it('names the overlaps with the parent as compositions of multiplication', () => {
    const { failures } = check(system('extends p; generators e; relation P(e) -> e', {}, parent));
    expect(new Set(failures.map(({ ambiguity }) => ambiguity.kind))).toEqual(
      new Set(['left-multiplication', 'right-multiplication']),
    );
  });

  it('does not turn an arrow round over a base', () =>
    expect(
      refusal(() =>
        system('extends p; variables u, v; order depth(right, deeper); relation P(u)*v -> u*P(v)', {}, parent),
      ),
    ).toMatch(/^t:4:10: .*not above/));

  it("leaves the parent's variables free for other uses", () =>
    expect(systemData(system('extends p; generators u, v', {}, parent)).generators).toEqual(['u', 'v']));
});

it('truncation kills high derivatives of generators only', () => {
  const truncated = system('operators d, P', { truncate: 1 });
  expect(truncated.print(truncated.reduce("x'' + x' + d(d(P(x))) + P(x''')"))).toBe("d(d(P(x))) + x'");
  expect(refusal(() => system('operators P', { truncate: 1 }))).toMatch(/operator d/);
});
