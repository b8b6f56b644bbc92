import { describe, expect, it } from 'vitest';
import { Budget, compile, complete, countWords, parseTheoryFile } from '../../src/index.ts';

function reduce(text: string, expression: string, maxBytes: number): number {
  const budget = new Budget();
  budget.impose({ maxBytes });
  return compile(parseTheoryFile({ name: 'theory', text }), { budget }).reduce(expression).length;
}

describe('a limit on memory', () => {
  it.each([
    ['many words', 'generators x, y', '(x + y)^14', 2 ** 14],
    ['large coefficients', 'generators x, y', '(7^4000*x + 5^4000*y)*(2*x + 3*y)^10', 2 ** 11],
    ['stored normal forms', 'generators x, y\nrelation y*x -> x*y + 7^2000', 'y^400*x^8', 9],
  ])('stops %s, which more room would hold', (_, theory, expression, terms) => {
    expect(() => reduce(theory, expression, 2 ** 20)).toThrow('would fill the memory');
    expect(reduce(theory, expression, 2 ** 28)).toBe(terms);
  });

  it('stops counts with many digits, but not as many small ones', () => {
    const budget = new Budget();
    budget.impose({ maxBytes: 2 ** 20 });
    const count = (text: string) => countWords(compile(parseTheoryFile({ name: 'theory', text }), { budget }), 2000);
    expect(() => count('generators x, y')).toThrow('would fill the memory');
    expect(count('generators x, y\nrelation y*x -> x*y').counts[2000]).toBe(2001n);
  });

  it('ends a completion without operators, which keeps what it has found', () => {
    const budget = new Budget();
    budget.impose({ maxBytes: 2 ** 20, maxSteps: 1e9 });
    const text = 'generators x, y, z\nrelation y*x*y = z*y*z + 2*x^3, x*y*x = z*x*y, z*x*z = y*z*x + 3*y^3';
    const { status, reason, system } = complete(compile(parseTheoryFile({ name: 'theory', text }), { budget }));
    expect([status, reason]).toEqual(['undecided', expect.stringContaining('would fill the memory')]);
    expect(system.rules.size).toBeGreaterThan(10);
  });

  it('is not misled by one large coefficient', () => {
    expect(reduce('generators x, y', '(x + y)^12 + 7^50000', 2 ** 21)).toBe(2 ** 12 + 1);
  });
});
