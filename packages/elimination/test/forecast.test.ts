import { Budget, type Coefficients, finished, primeField, rationalFunctions, rationals } from '@shirshov/scalars';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { completePresentation } from '../src/complete.ts';
import type { PlainOrder } from '../src/presentation.ts';

/** The prime that forecasts over ℚ use. */
const P = 1_048_573n;
const NEVER = Number.POSITIVE_INFINITY;

/** Words are strings of digits. */
type Relation<K> = Record<string, K>;

function run<K>(
  ring: Coefficients<K>,
  given: Relation<K>[],
  maxSize: number,
  forecastWork: number,
  order?: PlainOrder,
) {
  const relations = given.map((f) =>
    Object.entries(f).map(([word, coefficient]) => ({ letters: [...word].map(Number), coefficient })),
  );
  const budget = new Budget();
  const { status, basis, words } = finished(
    completePresentation({ generators: 3, ring, relations, order }, { maxSize, forecastWork }, budget),
  );
  const rules = basis.map((rule) => ({
    lead: words.letters(rule.lead).join(''),
    tail: rule.coefficients.map((c, i) => [words.letters(rule.words[i]), ring.expand(c)]),
  }));
  return { result: { status, rules }, work: budget.spent };
}

const fromRight: PlainOrder = {
  on: (words) => (u, v) => words.compare(words.of(words.letters(u).reverse()), words.of(words.letters(v).reverse())),
  fromRight: true,
};

describe('forecasts modulo a prime', () => {
  const n = (value: bigint | number) => rationals.fromInteger(BigInt(value));
  const sklyanin = (b: bigint | number, c: number) =>
    ['012', '120', '201'].map(([x, y, z]) => ({ [x + y]: n(1), [y + x]: n(b), [z + z]: n(c) }));

  it('keep a composition that vanishes only modulo the prime', () => {
    // The two reductions of 210 differ by P times 000.
    const relations = [
      { '10': n(1), '01': n(-1) },
      { '20': n(1), '02': n(-1n - P) },
      { '21': n(1), '12': n(-1), '00': n(-1) },
    ];
    expect(run(rationals, relations, 4, 0).result.rules.map(({ lead }) => lead)).toEqual(['10', '20', '21', '000']);
  });

  it('save most of the work on a Sklyanin algebra', () => {
    const [quick, plain] = [0, NEVER].map((work) => run(rationals, sklyanin(3, 5), 9, work));
    expect(quick.result).toEqual(plain.result);
    expect(quick.work).toBeLessThan(plain.work / 2);
  });

  function agrees<K>(ring: Coefficients<K>, scalars: K[], maxSize: number, numRuns: number): void {
    const relation = fc.constantFrom(2, 2, 2, 3).chain((length) => {
      const word = fc.array(fc.nat(2), { minLength: length, maxLength: length }).map((letters) => letters.join(''));
      return fc.dictionary(word, fc.constantFrom(...scalars), { minKeys: 2, maxKeys: 3 });
    });
    const relations = fc.array(relation, { minLength: 2, maxLength: 4 });
    const property = (given: Relation<K>[], order: PlainOrder | undefined): void => {
      expect(run(ring, given, maxSize, 0, order).result).toEqual(run(ring, given, maxSize, NEVER, order).result);
    };
    fc.assert(fc.property(relations, fc.constantFrom(undefined, fromRight), property), { numRuns });
  }

  it('change no basis over ℚ, where the prime is often unlucky', () => {
    agrees(rationals, [1, -1, 1, -1, 2, P, P + 1n, P - 1n].map(n), 6, 30);
  });

  it('change no basis with a parameter over GF(3), where every point is often unlucky', () => {
    const ring = rationalFunctions(primeField(3), ['q']);
    const [q] = ring.parameters.values();
    agrees(ring, [ring.one, ring.neg(ring.one), q, ring.add(q, ring.one), ring.sub(q, ring.one)], 5, 12);
  });
});
