// Fails unless the installed library starts a worker for a long completion, and gets the basis of one thread.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Budget, compile, completeInTurns, completionData, parseTheory } from 'shirshov';

const serre = ([x, y]) => `relation ${x}*${x}*${y} + ${y}*${x}*${x} = 2*${x}*${y}*${x}`;
const relations = ['ab', 'ba', 'bc', 'cb', 'cd', 'dc', 'da', 'ad'].map(serre);
const theory = parseTheory(
  ['generators a, b, c, d', 'relation a*c = c*a', 'relation b*d = d*b', ...relations].join('\n'),
);
let workers = 0;
process.on('worker', () => workers++);

async function basis(threads) {
  const budget = new Budget();
  budget.impose({ threads });
  const system = compile(theory, { budget, onNote: (note) => assert.doesNotMatch(note, /thread failed/) });
  return completionData(await completeInTurns(system, { maxSize: 13 }, () => setImmediate()));
}

assert.deepEqual(await basis(2), await basis(1));
assert.equal(workers, Math.min(availableParallelism() - 1, 1));
