import { describe, expect, it, vi } from 'vitest';
import { isFiniteModel } from '../../src/completion/finite-model.ts';
import { compile, dimensions, equal, parseTheoryFile } from '../../src/index.ts';

const systemOf = (...lines) =>
  compile(parseTheoryFile({ name: 'test', text: ['variables u, v, w', ...lines].join('\n') }));
const lie = (...relations) =>
  systemOf(
    'operators [,]',
    'product none',
    'generators e, f, h',
    'identity [u,u] = 0',
    'relation [[u,v],w] + [[v,w],u] + [[w,u],v] = 0',
    ...relations.map((relation) => `relation ${relation}`),
  );

describe('an algebra of finite dimension under identities', () => {
  it('is counted exactly, and its elements are told apart', () => {
    const sl2 = lie('[h,e] = 2e', '[h,f] = -2f', '[e,f] = h');
    expect(dimensions(sl2)).toMatchObject({ exact: true, dimension: 3n });
    expect(equal(sl2, sl2.parse('[e,[e,f]]'), sl2.parse('2e')).answer).toBe('no');
  });

  it.each([
    ['breaks the Jacobi identity', () => lie('[h,e] = 2e', '[h,f] = -3f', '[e,f] = h')],
    [
      'is not associative',
      () =>
        systemOf(
          'nonunital',
          'generators x, y',
          ...['xx -> y', 'xy -> x', 'yx -> y', 'yy -> y'].map((r) => `relation ${r}`),
        ),
    ],
  ])('is no model if its table %s', (_, make) => {
    const system = make();
    const equations = system.rules.toArray();
    expect(isFiniteModel(system, equations, system.words.alphabet.generators)).toBe(false);
  });
});

it('keeps the counts when the time runs out in the search for a series', () => {
  const system = systemOf('generators x, y', 'relation xyx = yxy');
  const { budget } = system.words;
  const start = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => start + (budget.spent > 100_000 ? 2000 : 0));
  try {
    const report = budget.within({ timeout: 1 }, () => dimensions(system, { maxSize: 5 }));
    expect(report).toMatchObject({
      exact: true,
      counts: [1n, 2n, 4n, 7n, 12n, 20n],
      seriesReason: expect.stringMatching(/time/),
    });
  } finally {
    clock.mockRestore();
  }
});

it('counts the same by weight wherever the time runs out', () => {
  const make = () =>
    systemOf(
      'nonunital',
      'operators P',
      'generators x, y',
      'order weight(x = 3)',
      'relation P(u)P(v) = 0',
      'relation P(x^3*u*y) = 0',
    );
  const options = { degree: 'weight', maxSize: 20, series: false } as const;
  const whole = make();
  const before = whole.words.budget.spent;
  const { counts } = dimensions(whole, options);
  const total = whole.words.budget.spent - before;
  for (const share of [0.3, 0.5, 0.7, 0.9]) {
    const system = make();
    const { budget } = system.words;
    const end = budget.spent + share * total;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (budget.spent > end ? 2000 : 0));
    try {
      expect(budget.within({ timeout: 1 }, () => dimensions(system, options)).counts).toEqual(counts);
    } finally {
      clock.mockRestore();
    }
  }
});
