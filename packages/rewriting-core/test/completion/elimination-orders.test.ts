import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { completePresentation } from '../../../elimination/src/complete.ts';
import { finished } from '../../../scalars/src/work/pacer.ts';
import { ShirshovCompletion } from '../../src/completion/shirshov.ts';
import { uniqueness } from '../../src/diamond/uniqueness.ts';
import {
  byCount,
  byRecursion,
  type Completion,
  check,
  compile,
  complete,
  type Order,
  orderBy,
  parseTheoryFile,
  type System,
} from '../../src/index.ts';
import { isPresentation, presentationOf } from '../../src/system/presentation.ts';
import { runs } from '../support/runs.ts';

const ORDERS = [
  'deglex',
  'deglex-right',
  'deglex(z < x < y)',
  'weight(x = 1, y = 3, z = 2)',
  'weight(x = 5, y = 1) then deglex-right',
  'count(x)',
  'count(y) then count(z)',
  'recursive(left)',
  'wtlex(left, x = 1, z = 3)',
  'wreath(right, z << x < y)',
  'recursive(right, z < x < y)',
];

interface Shape {
  readonly homogeneous: boolean;
  readonly binomial?: boolean;
}

function theories({ homogeneous, binomial = false }: Shape): fc.Arbitrary<string> {
  const relation = fc.constantFrom(2, 2, 3, 3).chain((length) => {
    const word = fc.array(fc.constantFrom(...'xyz'), { minLength: homogeneous ? length : 1, maxLength: length });
    const words = fc.uniqueArray(word, { selector: String, minLength: 2, maxLength: binomial ? 2 : 3 });
    return fc.tuple(words, fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 3 })).map(([ws, cs]) => {
      const terms = ws.map((w, i) => `${binomial ? 1 : cs[i]}*${w.join('*')}`);
      return `relation ${terms[0]} = ${terms.slice(1).join(' + ')}`;
    });
  });
  return fc
    .tuple(
      fc.constantFrom('field QQ', 'field GF(7)', 'field GF(32003)', 'field GF(5)\nnonunital'),
      fc.constantFrom(...ORDERS),
      fc.array(relation, { minLength: 2, maxLength: 3 }),
    )
    .map(([field, order, relations]) => [field, 'generators x > y > z', `order ${order}`, ...relations].join('\n'));
}

const systemOf = (text: string): System => compile(parseTheoryFile({ name: 'random', text }));
const printed = ({ system }: Completion): string[] => system.schemas().map(({ relation }) => system.print(relation));

function both(text: string, maxSize: number): [Completion, Completion] {
  const [fast, general] = [systemOf(text), systemOf(text)];
  expect(isPresentation(fast)).toBe(true);
  for (const { words } of [fast, general]) words.budget.impose({ maxSteps: 30_000 });
  return [complete(fast, { maxSize }), finished(new ShirshovCompletion(general, { maxSize }).run())];
}

const settled = (run: Completion): string[] => run.system.words.budget.unlimited(() => printed(run));

describe('elimination under every order, against the completion of patterns', () => {
  it('gives the same truncated basis of homogeneous relations', () => {
    const property = (text: string): void => {
      const [fast, general] = both(text, 5);
      fc.pre(general.status !== 'undecided');
      expect([fast.status, settled(fast)]).toEqual([general.status, settled(general)]);
    };
    fc.assert(fc.property(theories({ homogeneous: true }), property), { numRuns: runs(25) });
  });

  it.each([false, true])('gives the same finite basis (binomial: %s)', (binomial) => {
    const property = (text: string): void => {
      const [fast, general] = both(text, 7);
      if (fast.status === 'complete' && general.status === 'complete') expect(settled(fast)).toEqual(settled(general));
      else if (fast.status !== 'undecided')
        fast.system.words.budget.unlimited(() => {
          for (const { relation } of fast.input.schemas()) expect(fast.system.normalForm(relation).isZero()).toBe(true);
          expect(check(fast.system, { stopAtFailure: true }).verdict).toBe(
            fast.status === 'complete' ? 'proved' : 'refuted',
          );
        });
    };
    fc.assert(fc.property(theories({ homogeneous: false, binomial }), property), { numRuns: runs(25) });
  });

  it('takes an order that is given by code', () => {
    const theory = parseTheoryFile({
      name: 'code',
      text: 'generators y > x\nrelation y*y*y = x\nrelation y*x = x*x*y',
    });
    const order: Order = {
      name: 'by-y',
      description: 'the number of letters y, then as the recursive order does',
      on: (words) => ({ compare: orderBy(byCount('y'), byRecursion('right')).on(words).compare }),
    };
    const byData = complete(compile({ ...theory, order: orderBy(byCount('y'), byRecursion('right')) }));
    const byCode = complete(compile({ ...theory, order }));
    expect([byCode.status, printed(byCode)]).toEqual(['complete', printed(byData)]);
  });

  it('takes in a long relation before a short composition can outgrow it', () => {
    const text = 'generators a > c\norder recursive(left)\nrelation c*a = a*c^2\nrelation a^60 = 1\nrelation c^77 = 1';
    expect(complete(systemOf(text)).system.rules.size).toBe(3);
  });

  it('takes a composition again that vanished by way of words beyond the bound', () => {
    const relations = ['z*z + x*y = 0', 'z^3*x*z + 2*y = 0', 'y*x + x = 0'].map((r) => `relation ${r}`);
    const { system } = complete(systemOf(['generators x, y, z', 'order recursive(left)', ...relations].join('\n')), {
      maxSize: 5,
    });
    expect(system.print(system.normalForm(system.parse('x*z*y - z*x*y')))).toBe('0');
  });

  it('tells a basis from what is none', () => {
    const polycyclic = 'generators x > y\norder recursive(left)\nrelation y*x = x*y*y\nrelation x^2 = 1\nrelation';
    const isBasis = (last: string): boolean => uniqueness(systemOf(`${polycyclic} ${last}`), [], true).known;
    expect([isBasis('y^3 = 1'), isBasis('y^4 = 1')]).toEqual([true, false]);
  });
});

describe('top-down reduction, against stored normal forms', () => {
  function basisOf(text: string, maxSize: number, trialBytes: number): string[] {
    const system = systemOf(text);
    const run = completePresentation(presentationOf(system).presentation, { maxSize, trialBytes }, system.words.budget);
    const { basis, words } = finished(run);
    return basis.map((rule) =>
      JSON.stringify([[rule.lead, ...rule.words].map((word) => words.letters(word)), rule.coefficients], (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      ),
    );
  }
  function agree(text: string, maxSize: number): void {
    expect(basisOf(text, maxSize, 0)).toEqual(basisOf(text, maxSize, Number.POSITIVE_INFINITY));
  }

  it('agrees under every order', () => {
    fc.assert(
      fc.property(theories({ homogeneous: true }), (text) => agree(text, 6)),
      { numRuns: runs(30) },
    );
  });

  it('agrees when the tail of a short rule is reduced by a longer rule, whose own tail then changes', () => {
    const head = 'field GF(4294967291)\ngenerators x > y > z\norder weight(x = 7, y = 3, z = 1)';
    agree(`${head}\nrelation y = 2*x*y + x*y*z\nrelation y = 3*x^3\nrelation z*z = 3*z + z*z*y`, 8);
  });

  it.each(['deglex', 'deglex-right'])('agrees on words that are too long for a code, under %s', (order) => {
    const relations = ['y*x = 2*x*y + z^2', 'z*x = 3*x*z', 'z*y = y*z', 'x^35*y*z^2 = 5*x^38'];
    agree(`field GF(101)\ngenerators x, y, z\norder ${order}\n${relations.map((r) => `relation ${r}`).join('\n')}`, 41);
  });
});
