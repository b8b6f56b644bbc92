import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Salvage } from '../../../elimination/src/salvage.ts';
import { MultivariateRing } from '../../../scalars/src/rings/multivariate.ts';
import { coprimeFactors } from '../../../scalars/src/rings/multivariate-gcd.ts';
import { Pacer } from '../../../scalars/src/work/pacer.ts';
import { Budget, compile, complete, completionSteps, parseTheoryFile, rationals } from '../../src/index.ts';

const STEPS_IN_A_SECOND = 100_000;

// The clock is driven by the work done, so every run stops at the same point on every machine.
let budget = new Budget();
beforeEach(() => {
  vi.spyOn(Date, 'now').mockImplementation(() => (1000 * budget.spent) / STEPS_IN_A_SECOND);
});
afterEach(() => vi.restoreAllMocks());

function systemOf(text: string) {
  budget = new Budget();
  return compile(parseTheoryFile({ name: 'test', text }), { budget });
}

/** Stops at the first pause after so many steps: by an interrupt, or by a timeout that falls due in that pause. */
function stoppedAt(text, options, steps: number, way: 'interrupt' | 'timeout' | 'timeout between pauses') {
  const run = completionSteps(systemOf(text), options);
  const end = budget.spent + steps;
  if (way === 'timeout between pauses') budget.impose({ timeout: steps / STEPS_IN_A_SECOND });
  for (let step = run.next(); ; step = run.next()) {
    if (step.done) return { ...step.value, overrun: budget.spent - end };
    if (budget.spent < end) continue;
    if (way === 'interrupt') budget.impose({ cancelled: () => true });
    if (way === 'timeout') budget.impose({ timeout: -1 });
  }
}

const BRAID = 'generators x, y\nrelation y*x*y = x*y*x';
const WILD = 'generators x, y, z\nrelation y*x*y = z*y*z + 2*x^3, x*y*x = z*x*y, z*x*z = y*z*x + 3*y^3';
const ALTERNATIVE =
  'product nonassociative\nvariables u, v\ngenerators x, y\nidentity (uu)v = u(uv)\nidentity (uv)v = u(vv)';

describe.each([
  ['elimination', WILD, {}, 20_000],
  ['patterns', 'operators P\nvariables u, v\nrelation P(u)*P(v)*P(u) = P(v)*P(u)*P(v)', { maxSize: 60 }, 20_000],
  ['ground rules with operators', `operators P\n${BRAID}, P(x) = y`, { maxSize: 200 }, 20_000],
  ['concrete words', `${BRAID}\noperators P\nvariables u, v\nrelation P(u*u) = u`, { maxSize: 30 }, 20_000],
  ['multidegrees', ALTERNATIVE, { maxSize: 12 }, 20_000],
  ['guessing', WILD, { guess: true }, 20_000],
])('a completion by %s', (_, text, options, steps) => {
  it('keeps what it has found, however it is stopped', () => {
    const [interrupted, timedOut, between] = (['interrupt', 'timeout', 'timeout between pauses'] as const).map((way) =>
      stoppedAt(text, options, steps, way),
    );
    expect(interrupted.reason).toBe('the computation was interrupted');
    expect(interrupted.system.rules.size).toBe(timedOut.system.rules.size);
    for (const { reason } of [timedOut, between]) expect(reason).toBe('the time limit was reached');
    for (const { status, input, system, overrun } of [interrupted, timedOut, between]) {
      expect(status).toBe('undecided');
      expect(system.rules.size).toBeGreaterThan(input.rules.size);
      expect(overrun).toBeLessThan(STEPS_IN_A_SECOND);
    }
  });
});

it('pauses while it proves a guess, and a stop in any pause keeps the relations of the round', () => {
  const run = completionSteps(systemOf(BRAID), { guess: true });
  const pauses: number[] = [];
  for (const _ of run) pauses.push(budget.spent);
  expect(pauses.length).toBeGreaterThan(0);
  const { status, system } = stoppedAt(BRAID, { guess: true }, 0, 'interrupt');
  expect(status).toBe('undecided');
  expect(system.rules.size).toBeGreaterThan(3);
});

it('lets a task save its work when a limit is met in a pause', () => {
  budget = new Budget();
  let isSaved = false;
  function* task() {
    try {
      yield;
    } finally {
      isSaved = true;
    }
  }
  budget.impose({ cancelled: () => true });
  expect(() => [...new Pacer(budget).reporting(task(), () => 0)]).toThrow('interrupted');
  expect(isSaved).toBe(true);
});

it('polls at every step once steps are slow', () => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now);
  const slow = new Budget();
  slow.impose({ timeout: 300 });
  expect(() => {
    for (; ; now += 100) slow.spend(1);
  }).toThrow('time limit');
  expect(now).toBe(300_100);
});

describe('arithmetic with parameters', () => {
  it('is charged by the length of its numbers', () => {
    const ring = new MultivariateRing(rationals, 9, new Budget());
    const cost = (n: bigint): number => {
      const before = ring.budget.spent;
      ring.monic(ring.add(ring.scale(rationals.fromInteger(n), ring.variable(0)), ring.one));
      return ring.budget.spent - before;
    };
    expect(cost(7n ** 5000n)).toBeGreaterThan(100 * cost(7n));
  });

  it('lists divisors with the same zeros wherever their tidying is stopped', () => {
    const free = new MultivariateRing(rationals, 1, new Budget());
    const root = (n: number) => free.sub(free.variable(0), free.constant(n));
    const given = [
      [1, 2, 2],
      [2, 3],
      [0, 3, 4],
    ].map((roots) => roots.map(root).reduce((f, g) => free.mul(f, g)));
    const value = (f, n: number) =>
      f.reduce((sum, t) => rationals.add(sum, rationals.mul(t.coefficient, n ** t.exponents[0])), 0);
    const lengths = new Set<number>();
    for (let maxSteps = 0; maxSteps < 1500; maxSteps += 50) {
      const ring = new MultivariateRing(rationals, 1, new Budget());
      ring.budget.impose({ maxSteps });
      const factors = coprimeFactors(ring, given);
      lengths.add(factors.length);
      expect([0, 1, 2, 3, 4, 5].filter((n) => factors.some((f) => value(f, n) === 0))).toEqual([0, 1, 2, 3, 4]);
    }
    expect([...lengths]).toEqual(expect.arrayContaining([4, 5]));
  });

  it('gives up only the rule that is too large to write, and then keeps the given relations', () => {
    const system = systemOf(`parameters q\n${BRAID.replace('= x', '= q*x')}`);
    const { attempt } = Salvage.prototype;
    let calls = 0;
    vi.spyOn(Salvage.prototype, 'attempt').mockImplementation(function (this: Salvage, terms, write) {
      return attempt.call(this, terms, ++calls <= 2 ? () => budget.spend(1e12) : write);
    });
    const whole = budget.within({ maxSteps: 1e9 }, () => complete(system, { maxSize: 9 }));
    expect(whole.status).toBe('undecided');
    expect(whole.system.rules.size).toBeGreaterThan(3);
    expect(whole.pending.map((f) => system.print(f))).toEqual(['y*x*y - q*x*y*x']);
  });
});
