import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile, parseTheory } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const OPERATOR = 'operators P\nvariables u, v\n';
const LEIBNIZ = 'd(u*v) - d(u)*v - u*d(v) - lambda*d(u)*d(v)';

/** Adds the steps up as text, in a free algebra that knows no relation. */
function residue(free: string, total: string, steps, relations: Record<string, string>) {
  const system = compile(parseTheory(free, 'free'));
  const summands = steps.map(({ coefficient, context, relation, values = {}, member }) => {
    const instance =
      member ?? relations[relation].replace(/\w+/g, (name) => (values[name] ? `(${values[name]})` : name));
    return ` - (${coefficient})*${context.replace('⋆', `(${instance})`)}`;
  });
  return system.print(system.parse(total + summands.join('')));
}

const written = (head: string, relations: Record<string, string>) =>
  head +
  Object.entries(relations)
    .map(([name, text]) => `relation ${name}: ${text}\n`)
    .join('');
const differences = (relations: Record<string, string>) =>
  Object.fromEntries(Object.entries(relations).map(([name, text]) => [name, `${text.replace(/=|->/, '- (')})`]));

async function explained(theory: string, a: string, b: string, ...flags: string[]) {
  const certificate = file('equal.json', '');
  const { answer, cofactors } = await json(
    'equal',
    theory,
    a,
    b,
    '--cofactors',
    '--certificate',
    certificate,
    ...flags,
  );
  expect(answer).toBe('yes');
  expect((await json('verify', certificate)).valid).toBe(true);
  const { format, theory: certified } = JSON.parse(readFileSync(certificate, 'utf8'));
  expect(format).toBe(certified.roots ? 2 : 1);
  return cofactors;
}

test.each<[string, string, Record<string, string>, string, string]>([
  ['relations that are not monic', 'generators a, l, r\n', { p: '3*l*a = 3', s: '2 = 2*a*r' }, 'l', 'r'],
  ['a group', 'generators a, b\n', { s: 'a^2 = 1', t: 'b^3 = 1', w: '(a*b)^3 = 1' }, 'a*b*a*b^2', 'b*a*b^2*a'],
  ['parameters', 'parameters q\ngenerators x, y\n', { p: 'q*y*x = x*y', s: 'x*y = 1' }, '(q - 1)*x', '0'],
  [
    'a root of unity',
    'parameters w\nassume w^2 + w + 1 = 0\ngenerators x, y\n',
    { p: 'y*x = w*x*y' },
    '(x + y)^3',
    'x^3 + y^3',
  ],
  ['a prime field', 'field GF(5)\ngenerators x, y\n', { p: '2*x^2 = 3*y^2' }, 'x^2*y', 'y*x^2'],
  ['the value 1', OPERATOR, { rb: '2*P(u)*P(v) = 2*P(u*P(v) + P(u)*v)' }, 'P(1)^2', '2*P(P(1))'],
  ['arrows that no order keeps', 'generators x, y, z\n', { p: 'x -> y', s: 'y -> z', t: 'z -> x' }, 'x*x', 'y*z'],
  ['an identity that no term leads', OPERATOR, { c: '3*P(u)*P(v) = 3*P(v)*P(u)' }, 'P(x)*P(y)*P(1)', 'P(1)*P(y)*P(x)'],
  [
    'derived patterns',
    `${OPERATOR}nonunital\n`,
    { l: 'P(u)*P(v) = P(u*P(v))', r: 'P(u)*P(v) = P(P(u)*v)' },
    'P(x*P(P(y)))',
    'P(P(x*P(y)))',
  ],
])('cofactors add up, and the kernel agrees: %s', async (_, head, relations, a, b) => {
  const steps = await explained(file('t.theory', written(head, relations)), a, b);
  expect(residue(head, `${a} - (${b})`, steps, differences(relations))).toBe('0');
});

test('a relation is not reduced by its parent, and variables keep their names', async () => {
  const [parent, child] = [{ p: 'P(u)*P(v) = P(u*v)' }, { s: '2*P(u)*P(x) = x' }];
  file('parent.theory', written(OPERATOR, parent));
  const theory = file('child.theory', written('extends parent.theory\ngenerators u, x\n', child));
  const steps = await explained(theory, '2*P(u*x)', 'x');
  expect(steps).toEqual([
    { coefficient: '-2', context: '⋆', relation: 'p', values: { u: 'u', v: 'x' } },
    { coefficient: '1', context: '⋆', relation: 's' },
  ]);
});

test('a rule that is code is listed by its members', async () => {
  const [a, b] = ["P(x'*P(y))", 'x*P(y) - P(x*y) - lambda*P(d(x)*y)'];
  const steps = await explained('integro-differential', a, b);
  const shown = (await shirshov('equal', 'integro-differential', a, b, '--cofactors')).out;
  expect(steps.some(({ member }) => member !== undefined)).toBe(true);
  expect(residue('operators d, P\nparameters lambda', `${a} - (${b})`, steps, {})).toBe('0');
  expect(shown).toContain('given by code');
});

test('a truncation is listed by its members', async () => {
  const steps = await explained('differential', "(x*y)''", "2*x'*y'", '--truncate', '1');
  const { relation } = steps.find(({ member }) => member === undefined);
  expect(residue('operators d\nparameters lambda', "(x*y)'' - 2*x'*y'", steps, { [relation]: LEIBNIZ })).toBe('0');
});

test('the Moore-Penrose inverse is unique, in few steps', async () => {
  const theory = 'examples/theories/moore-penrose.theory';
  const lines = [...readFileSync(theory, 'utf8').matchAll(/^relation (\w+): (.*)$/gm)];
  const steps = await explained(theory, 'b', 'c');
  const relations = differences(Object.fromEntries(lines.map(([, name, text]) => [name, text])));
  expect(residue('generators a, b, c, A, B, C', 'b - c', steps, relations)).toBe('0');
  expect(steps.length).toBeLessThanOrEqual(12);
  expect((await shirshov('equal', theory, 'b', 'c', '--cofactors', '--latex')).out).toContain('[\\text{b1}]');
});

test('below the size that decides, the answer says what to raise and has no cofactors', async () => {
  const args = ['equal', file('braid.theory', 'generators x, y\nrelation y*x*y = x*y*x'), 'yxxyx', 'xyxxy'];
  expect(await shirshov(...args, '--max-size', '4')).toMatchObject({
    exit: 3,
    out: expect.stringMatching(/--max-size/),
  });
  expect(await json(...args, '--max-size', '4', '--cofactors')).toMatchObject({ answer: 'unknown', cofactors: null });
  expect((await shirshov(...args, '--max-size', '5')).exit).toBe(0);
});

test('over the integers, a case whose coefficients have no inverse is certified', async () => {
  const theory = written(`field ZZ\n${OPERATOR}`, { p: 'P(u*P(v)) -> 2*P(v)*P(u) + P(P(u*v))' });
  expect(await explained(file('t.theory', theory), 'P(x*P(y))', '2*P(y)*P(x) + P(P(x*y))')).toHaveLength(1);
});
