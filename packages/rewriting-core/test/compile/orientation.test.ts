import { describe, expect, it } from 'vitest';
import {
  Budget,
  check,
  checkData,
  checkLatex,
  checkText,
  compile,
  defineTheory,
  systemData,
  type TheoryDefinition,
} from '../../src/index.ts';

const theory = (relations: string[], more: TheoryDefinition = {}) =>
  defineTheory({ operators: ['d', 'P'], variables: ['u', 'v'], relations, ...more });
const checked = (relations: string[], more?: TheoryDefinition) =>
  checkData(check(compile(theory(relations, more)), { maxSize: 4 }));
const rules = (relations: string[], more?: TheoryDefinition) =>
  systemData(compile(theory(relations, more))).relations.map(({ text }) => text);
const PLAIN = { operators: [], variables: [], generators: ['x', 'y'] };
const LEIBNIZ = 'd(uv) - d(u)v - u d(v) = 0';

describe('a relation with "="', () => {
  it.each([LEIBNIZ, 'u d(v) + d(u)v = d(uv)', '3u d(v) - 3d(uv) = -3d(u)v'])('%s is the Leibniz rule', (text) => {
    expect(checked([text]).verdict).toBe('proved');
    expect(rules([text])).toEqual(["d(u*v) -> u'*v + u*v' where u != 1, v != 1", 'd(1) -> 0']);
  });

  it('keeps a first choice that is a basis', () => {
    expect(rules(['P(uv) = P(u)P(v)'], { nonunital: true })).toEqual(['P(u*v) -> P(u)*P(v)']);
    expect(rules(['P(u)P(v) = P(uv)'], { nonunital: true })).toEqual(['P(u)*P(v) -> P(u*v)']);
  });

  it('obeys a given order, also an inherited one', () => {
    const square = ['d(d(u)) = P(u)'];
    expect(checked(square).verdict).toBe('proved');
    expect(checked(square, { order: 'deglex' })).toMatchObject({ verdict: 'refuted', order: 'deglex' });
    const parent = theory([], { order: 'deglex' });
    expect(checked(square, { extends: parent, operators: [] })).toMatchObject({
      order: 'deglex',
      dependsOnOrder: true,
    });
  });

  it('lets an inherited order give way for a new operator', () => {
    const parent = defineTheory({
      operators: ['P'],
      variables: ['u'],
      order: 'deglex',
      relations: ['P(P(u)) -> P(u)'],
    });
    const relations = ['d(u*v) - d(u)*v - u*d(v) = 0'];
    const child = defineTheory({ extends: parent, operators: ['d'], variables: ['u', 'v'], relations });
    expect(check(compile(child)).verdict).toBe('proved');
  });

  it('leads alike when it is inherited, truncated or given generators', () => {
    const parent = theory([LEIBNIZ]);
    const child = theory(['P(uP(v)) + P(P(u)v) = P(u)P(v)', 'u = d(P(u))'], { extends: parent, operators: [] });
    expect(check(compile(child)).verdict).toBe('proved');
    const system = compile(parent, { generators: ['x'], truncate: 1 });
    expect(system.print(system.reduce("d(x*x')"))).toBe("x'*x'");
  });

  it('leads in a refuted extension as it does by itself', () => {
    const more = { extends: theory([LEIBNIZ]), operators: [] };
    const typo = ['P(u)P(v) -> 2P(uP(v)) + P(P(u)v)'];
    expect(rules(typo, more).slice(0, 2)).toEqual(rules([LEIBNIZ]));
  });

  it('leads with a unit over the integers', () => {
    expect(rules(['2P(u)P(v) = P(uv)'], { field: 'ZZ', nonunital: true })).toEqual(['P(u*v) -> 2*P(u)*P(v)']);
  });

  it('divides by no parameter if it need not, and keeps the conditions of an ansatz', () => {
    const weighted = checked(['P(uP(v)) + P(P(u)v) + a*P(uv) = P(u)P(v)', LEIBNIZ], { parameters: ['a'] });
    expect(weighted).toMatchObject({ verdict: 'proved', assumes: [] });
    const ansatz = checked(['d(uv) = b(u d(v) + d(u)v) + c d(u)d(v) + e uv'], {
      parameters: ['b', 'c', 'e'],
      nonunital: true,
    });
    expect(ansatz.conditions).toEqual(['b^2 - c*e - b']);
  });

  it("is never oriented differently because the caller's limit was reached", () => {
    const budget = new Budget();
    budget.impose({ maxSteps: 600 });
    expect(() => compile(theory([LEIBNIZ]), { budget })).toThrow('steps');
  });

  it('says that a refutation is about one order', () => {
    const data = checked(['P(u)P(v) = 2P(uP(v)) + P(P(u)v)']);
    expect(data).toMatchObject({ verdict: 'refuted', dependsOnOrder: true });
    expect(checkText(data)).toContain('Another order might');
    expect(checked(['P(u)P(v) -> 2P(uP(v)) + P(P(u)v)']).dependsOnOrder).toBeUndefined();
  });

  it('stays under deglex without operators, and names an order that works', () => {
    const { verdict, order, betterOrder } = checked(['y*y = x*y + x'], PLAIN);
    expect([verdict, order]).toEqual(['refuted', 'deglex']);
    expect(checked(['y*y = x*y + x'], { ...PLAIN, order: betterOrder }).verdict).toBe('proved');
  });
});

describe('rules without an order', () => {
  it('are narrowed to those in conflict', () => {
    const report = check(compile(theory(['P(d(u)) -> d(P(u))', 'd(u)d(v) -> 0', 'd(P(u)) -> P(d(u))'])));
    expect(checkData(report).conflict?.map(({ name }) => name)).toEqual(['r1', 'r3']);
    expect(checkData(report).loop?.steps.map(({ word }) => word)).toEqual(['d(P(u))', "P(u')"]);
    expect(checkLatex(report)).toContain('The rules loop');
  });

  it.each([
    ['P(u) -> d(P(u))', {}, 'P(u)', 'd(P(u))'],
    ['P(uv) -> P(vu) where u != 1, v != 1', {}, 'P(u*v)', 'P(v*u)'],
    ['x*y -> y*y*x*x', PLAIN, 'x*x*y', 'y*y*x*x*y*x*x'],
  ])('%s loops', (text, more, start, end) => {
    const { verdict, loop } = checked([text], more);
    expect([verdict, loop?.start, loop?.steps.at(-1)?.word]).toEqual(['undecided', start, end]);
  });

  it('show no loop where they terminate', () => {
    const { verdict, loop } = checked(['x*x -> x*y*x'], PLAIN);
    expect([verdict, loop]).toEqual(['undecided', undefined]);
  });
});
