import { expect, it } from 'vitest';
import { BoundedAmbiguities, lettersFor } from '../../src/diamond/bounded.ts';
import { compile, parseTheoryFile, printWord, ruleName } from '../../src/index.ts';

const systemOf = (commutative: boolean, ...relations: string[]) => {
  const head = ['operators P', 'generators x, y', 'variables u, v', 'relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)'];
  const text = [...head, ...relations.map((r) => `relation ${r}`)].join('\n');
  return compile(parseTheoryFile({ name: 'test', text }), { commutative });
};

function listed(system, settled, met?) {
  const search = new BoundedAmbiguities(system, lettersFor(system), settled);
  return [0, 1, 2, 3, 4, 5, 6].flatMap((size) => [...search.ofSize(size, met)]);
}

const rulesOf = ({ first, second }) => [first.rewrite.rule, second.rewrite.rule];

it.each([
  ['single factors', 'P(x) -> x'],
  ['a product that comes after the first settled ones', 'x*x*x*x*P(1) -> y'],
  ['a product that meets them at one end', 'y*y*P(y) -> x'],
])('leaves out exactly the ambiguities among settled rules, beside %s', (_, relation) => {
  for (const commutative of [false, true]) {
    const system = systemOf(commutative, relation);
    const settled = new Set(system.schemas().filter((rule) => rule.origin.name === system.rules.first().origin.name));
    const shown = (list) =>
      list.map((a) => `${a.kind} ${printWord(system.words, a.word)} ${rulesOf(a).map(ruleName).sort()}`).sort();
    const all = listed(system, new Set());
    const expected = all.filter((a) => !rulesOf(a).every((rule) => settled.has(rule)));
    expect(expected.length).toBeGreaterThan(0);
    expect(expected.length).toBeLessThan(all.length);
    expect(shown(listed(system, settled))).toEqual(shown(expected));
    expect(shown(listed(system, new Set(), settled))).toEqual(shown(expected));
  }
});
