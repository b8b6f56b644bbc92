import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Question, Request } from '../src/serve/protocol.ts';
import { Session } from '../src/serve/session.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const folder = process.cwd();

/** A session in this process, which keeps one theory. */
function client(argument: string, isInterrupted = () => false) {
  const lines: string[] = [];
  const session = new Session((line) => lines.push(line), isInterrupted);
  let id = 1;
  const send = async (request: Request) => {
    await session.handle({ id: ++id, ...request });
    return { id, ...JSON.parse(lines.at(-1)) };
  };
  const ask = (verb: string, operands: Question['operands'] = [], options: Question['options'] = []) =>
    send({ question: { verb, operands, options, folder, theory: { handle: 1, source: { argument, folder } } } });
  return { ask, send };
}

it.each([
  ['rota-baxter', ['-P(x)*P(y)/(lambda + 2)', 'P(x)*P(y)', 'x_1', 'x1', 'α', 'alpha']],
  ['integro-differential', ["P(x'*P(y))", '0', 'x']],
  ['matching-rota-baxter-family', ['p*x', 'P_p(x)*P_q(y)', 'q']],
])('answers each question about %s as a new command does', async (theory, expressions) => {
  const { ask } = client(theory);
  for (const text of expressions)
    expect((await ask('reduce', [text])).data).toEqual(await json('reduce', theory, text));
});

it('reads a file once, and writes late forms even when the theory has been let go', async () => {
  const path = file('swap.theory', 'generators x, y\nrelation y*x = 2*x*y\n');
  const latex = (await shirshov('equal', path, 'y*x', '2*x*y', '--latex')).out;
  const { ask, send } = client(path);
  await ask('load');
  rmSync(path);
  expect((await ask('check')).data.verdict).toBe('proved');
  const { id, forms } = await ask('equal', ['y*x', '2*x*y']);
  expect((forms ?? (await send({ release: [1], formsOf: id })).forms).latex).toBe(latex);
});

it('lifts a limit after its question, and places bad input', async () => {
  const { ask } = client('rota-baxter');
  expect((await ask('reduce', ['P(x)*P(y)*P(z)'], ['--max-terms=2'])).kind).toBe('limit');
  expect((await ask('reduce', ['P(x)*P(y)*P(z)'])).kind).toBe('answer');
  expect(await ask('reduce', ['x +\n P(y'])).toMatchObject({ kind: 'bad input', line: 2, column: 3 });
  expect((await ask('check', [], ['--max-size=many'])).cause).toContain('Expected a whole number');
});

it('keeps the relations of a completion that is interrupted', async () => {
  let polls = 0;
  const reply = await client(file('braid.theory', 'generators x, y\nrelation y*x*y = x*y*x\n'), () => ++polls > 30).ask(
    'complete',
  );
  expect(reply).toMatchObject({ interrupted: true, exit: 3 });
  expect(reply.theory.text).toContain('relation y*x*y -> x*y*x');
});
