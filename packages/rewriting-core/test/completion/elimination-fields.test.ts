import { describe, expect, it, vi } from 'vitest';
import { ParametricArithmetic } from '../../../elimination/src/arithmetic/parametric.ts';
import { tooLarge } from '../../../scalars/src/packed/packed.ts';
import { sumOf } from '../../../scalars/src/rings/coefficients.ts';
import { finished } from '../../../scalars/src/work/pacer.ts';
import { ShirshovCompletion } from '../../src/completion/shirshov.ts';
import { compile, complete, parseTheoryFile, type System } from '../../src/index.ts';

const system = (head: string, relations: readonly string[]): System<unknown> =>
  compile(
    parseTheoryFile({
      name: 'given',
      text: [head, 'generators x > y > z', 'order deglex', ...relations.map((r) => `relation ${r} = 0`)].join('\n'),
    }),
  );

const printed = (s: System<unknown>): string[] =>
  s
    .schemas()
    .map(({ relation }) => s.print(relation))
    .sort();

const SKLYANIN = ['y*z + a*z*y + b*x^2', 'z*x + a*x*z + b*y^2', 'x*y + a*y*x + b*z^2'];
const SERRE = ['a*x^2*y - (a^2 + 1)*x*y*x + a*y*x^2', 'b*y^2*x - (b^2 + 1)*y*x*y + b*x*y^2', 'x*z - a*b*z*x - y*z'];
const UNEVEN = ['x^2 - (a - 1)*x - a', '(a + b)*x*y - y*x - z/(b + 3)', 'z*x - b*x*z - y'];

describe('completion by elimination', () => {
  it.each([
    'parameters a, b',
    'parameters a, b\nset b = (a^2 - 3)/(7*a)',
    'field GF(2)\nparameters a, b\nset b = a + 1',
    'field GF(5)\nparameters a, b\nset b = a^2 + 1',
    'field GF(4294967291)\nparameters a, b',
    'field GF(2305843009213693951)\nparameters a, b\nset a = 5\nset b = 7',
    'parameters a, b\nassume a^3 = a/2 + 5\nset b = a + 2',
    'parameters a, b\nassume a^2 = 2\nassume b^2 = a + 1',
    'field GF(2)\nparameters a, b\nassume a^3 + a + 1 = 0\nset b = a^2',
    'parameters a, b\nassume a^2 + a + 1 = 0',
  ])('finds the basis of the general procedure with %j', (head) => {
    for (const [relations, maxSize] of [
      [SKLYANIN, 4],
      [SERRE, 4],
      [UNEVEN, 2],
    ] as const) {
      const given = system(head, relations);
      const general = finished(new ShirshovCompletion(given, { maxSize }, {}).run());
      expect(printed(complete(given, { maxSize }).system)).toEqual(printed(general.system));
    }
  });

  it.each([
    [SKLYANIN, 5],
    [SERRE, 5],
    [UNEVEN, 3],
  ])('gives a basis that specialises wherever `assumes` do not vanish: %j', (relations, maxSize) => {
    const outcomes = new Set<string>();
    for (const field of ['QQ', 'GF(11)']) {
      const generic = complete(system(`field ${field}\nparameters a, b`, relations), { maxSize });
      const { ring } = generic.system.algebra;
      for (const a of [-1n, 0n, 1n, 2n])
        for (const b of [-1n, 1n, 4n]) {
          const head = `field ${field}\nparameters a, b\nset a = ${a}\nset b = ${b}`;
          const point = [a, b].map(ring.fromInteger);
          const isExcluded = generic.assumes.some((f) => ring.isZero(sumOf(ring, ring.expand(f).above, point)));
          outcomes.add(isExcluded ? 'excluded' : 'compared');
          if (isExcluded) continue;
          const special = complete(system(head, relations), { maxSize }).system;
          const specialised = printed(generic.system).map((text) => special.print(special.parse(text)));
          expect(specialised.sort()).toEqual(printed(special));
        }
    }
    expect(outcomes.size).toBe(2);
  });

  it('leaves relations of the same ideal, wherever a limit stops it', () => {
    const given = system('parameters a, b\nset b = a^2 - 1', SKLYANIN);
    const { budget } = given.words;
    const before = budget.spent;
    const basis = complete(given, { maxSize: 4 }).system;
    const work = budget.spent - before;
    for (let maxSteps = 50; maxSteps < work; maxSteps *= 1.6) {
      const { system: found, pending } = budget.within({ maxSteps }, () => complete(given, { maxSize: 4 }));
      for (const f of [...found.schemas().map(({ relation }) => relation), ...pending])
        expect(basis.normalForm(f).isZero()).toBe(true);
    }
  });
});

it('is undecided, and keeps the given rules, if a limit stops the writing of the result', () => {
  const given = system('parameters a, b', SKLYANIN);
  const writing = vi.spyOn(ParametricArithmetic.prototype, 'coefficient');
  const { rules } = complete(given, { maxSize: 3 }).system;
  writing.mockImplementation(() => {
    throw tooLarge();
  });
  try {
    const { status, system: kept, reason } = complete(given, { maxSize: 3 });
    expect([status, printed(kept), reason]).toEqual(['undecided', printed(given), tooLarge().message]);
    expect(rules.size).toBeGreaterThan(kept.rules.size);
  } finally {
    writing.mockRestore();
  }
});
