import { describe, expect, it } from 'vitest';
import { Budget, type Limits } from '../../scalars/src/work/budget.ts';
import { type CompletedPresentation, completePresentation, type PlainPolynomial } from './plain-ratios.ts';

/** Reads "2ab -ba +1", where a is the least letter. */
const polynomial = (text: string): PlainPolynomial =>
  [...text.matchAll(/([+-]?)(\d*)([a-z]*)/g)]
    .filter(([term]) => term !== '')
    .map(([, sign, digits, word]) => ({
      letters: [...word].map((letter) => letter.charCodeAt(0) - 97),
      numerator: BigInt(sign + (digits || '1')),
      denominator: 1n,
    }));

const letter = (index: number): string => String.fromCharCode(97 + index);

interface Settings extends Limits {
  readonly maxSize?: number;
  readonly characteristic?: bigint;
}

function start(
  generators: number,
  relations: readonly string[],
  settings: Settings,
): ReturnType<typeof completePresentation> {
  const budget = new Budget();
  budget.impose(settings);
  const characteristic = settings.characteristic ?? 0n;
  return completePresentation({ generators, characteristic, relations: relations.map(polynomial) }, settings, budget);
}

function complete(generators: number, relations: readonly string[], settings: Settings = {}): CompletedPresentation {
  const run = start(generators, relations, settings);
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}

/** The number of irreducible words of each length, up to `maxSize` or until there is none. */
function hilbertSeries(generators: number, { basis }: CompletedPresentation, maxSize = 100): number[] {
  const leads = basis.map(([lead]) => lead.letters.map(letter).join(''));
  const alphabet = Array.from({ length: generators }, (_, i) => letter(i));
  const counts: number[] = [];
  for (let words = ['']; words.length > 0 && counts.length <= maxSize; ) {
    counts.push(words.length);
    words = words.flatMap((w) => alphabet.map((x) => w + x)).filter((w) => !leads.some((lead) => w.endsWith(lead)));
  }
  return counts;
}

const dimension = (generators: number, result: CompletedPresentation): number =>
  hilbertSeries(generators, result).reduce((a, b) => a + b);

describe('the bound of Golod and Shafarevich', () => {
  const cubics = ['bac -3bcc +5abb', 'cca -2abc +bbb', 'cba -3acb +5acc'];

  it.each([0n, 32003n, 4294967291n])('is attained by three cubics in characteristic %d', (characteristic) => {
    // The series is 1 / (1 - 3t + 3t^3). A relation that follows from the others must not lower the bound.
    const result = complete(3, [...cubics, 'abac -3abcc +5aabb'], { maxSize: 7, characteristic });
    expect(hilbertSeries(3, result, 7)).toEqual([1, 3, 9, 24, 63, 162, 414, 1053]);
  });

  it('spares the compositions that reduce to zero', () => {
    const { status } = complete(3, cubics, { maxSize: 10, characteristic: 32003n, maxSteps: 80_000 });
    expect(status).toBe('bounded');
  });
});

describe('known algebras', () => {
  it('finds the order 168 of PSL(2, 7)', () => {
    const result = complete(2, ['aa -1', 'bbb -1', `${'ab'.repeat(7)} -1`, `${'ababb'.repeat(4)} -1`]);
    expect([result.status, dimension(2, result)]).toEqual(['complete', 168]);
  });

  it('finds that the Fibonacci group F(2, 5) has order 11', () => {
    const result = complete(5, ['ab -c', 'bc -d', 'cd -e', 'de -a', 'ea -b']);
    // The monoid is the group with an identity adjoined.
    expect([result.status, dimension(5, result)]).toEqual(['complete', 12]);
  });

  it.each([0n, 2n, 2147483647n])(
    'finds the Poincaré polynomial of the Hecke algebra of H3 in characteristic %d',
    (p) => {
      const relations = ['aa -2a -3', 'bb -2b -3', 'cc -2c -3', 'babab -ababa', 'cbc -bcb', 'ca -ac'];
      const series = hilbertSeries(3, complete(3, relations, { characteristic: p }));
      expect(series).toEqual([1, 3, 5, 7, 9, 11, 12, 12, 12, 12, 11, 9, 7, 5, 3, 1]);
    },
  );

  it('finds the Hilbert series of the Fomin-Kirillov algebra on 4 points', () => {
    const squares = [...'abcdef'].map((x) => x + x);
    const triangles = ['abd', 'ace', 'bcf', 'def'].flatMap(([ij, ik, jk]) => [
      `${ij}${jk} -${jk}${ik} -${ik}${ij}`,
      `${jk}${ij} -${ik}${jk} -${ij}${ik}`,
    ]);
    const series = hilbertSeries(6, complete(6, [...squares, ...triangles, 'af -fa', 'be -eb', 'cd -dc']));
    expect(series).toEqual([1, 6, 19, 42, 71, 96, 106, 96, 71, 42, 19, 6, 1]);
  });

  it('gives a Sklyanin algebra the Hilbert series of a polynomial ring, with coefficients of many digits', () => {
    const result = complete(3, ['ba +2ab +3cc', 'ac +2ca +3bb', 'cb +2bc +3aa'], { maxSize: 9 });
    expect(hilbertSeries(3, result, 9)).toEqual([1, 3, 6, 10, 15, 21, 28, 36, 45, 55]);
    expect(result.basis.flat().some((term) => term.denominator > 2n ** 64n)).toBe(true);
    expect(result.status).toBe('bounded');
  });

  it('finds the 2^n dimensions of a Clifford algebra on many generators', () => {
    const letters = Array.from({ length: 13 }, (_, i) => letter(i));
    const relations = letters.flatMap((x, i) => [
      `${x}${x} -1`,
      ...letters.slice(0, i).map((y) => `${x}${y} +${y}${x}`),
    ]);
    expect(dimension(13, complete(13, relations))).toBe(2 ** 13);
  });
});

describe('edge cases', () => {
  const BRAID = ['bab -aba'];

  it('accepts no generators, and zero or repeated relations', () => {
    expect(complete(0, [])).toEqual({ status: 'complete', basis: [], pending: [] });
    expect(complete(2, ['', 'ba -ab', '2ab -2ba', 'bba -abb']).basis).toEqual([polynomial('ba -ab')]);
    expect(complete(1, ['7a'], { characteristic: 7n }).basis).toEqual([]);
  });

  it('answers 1 for the zero algebra, whatever lies beyond the bound', () => {
    const result = complete(2, ['ba -ab -1', 'aa', 'bbbbbbbb -a'], { maxSize: 4 });
    expect(result).toEqual({ status: 'complete', basis: [polynomial('1')], pending: [] });
  });

  it('leaves relations beyond the bound pending', () => {
    const result = complete(2, ['ba -ab', 'aaaaa -b'], { maxSize: 4 });
    expect(result).toMatchObject({ status: 'bounded', pending: [polynomial('aaaaa -b')] });
  });

  it('does not recurse on long words', () => {
    const result = complete(1, [`${'a'.repeat(30_000)} -1`, `${'a'.repeat(20_000)} -1`]);
    expect(result.basis).toEqual([polynomial(`${'a'.repeat(10_000)} -1`)]);
  });

  it('returns what it has of an infinite basis at a limit', () => {
    const { status, limit, basis } = complete(2, BRAID, { maxSteps: 100_000 });
    expect([status, limit?.kind]).toEqual(['undecided', 'steps']);
    expect(basis.slice(0, 3)).toEqual(['bab -aba', 'baaba -abaab', 'baaaba -abaabb'].map(polynomial));
    expect(complete(2, ['bb -ab -aa -a -1'], { maxTerms: 2 }).limit?.kind).toBe('terms');
  });

  it('pauses, and can be cancelled in a pause', () => {
    let cancelled = false;
    const run = start(2, BRAID, { cancelled: () => cancelled });
    expect(run.next().done).toBe(false);
    cancelled = true;
    let step = run.next();
    while (!step.done) step = run.next();
    expect(step.value.limit?.kind).toBe('cancelled');
  });

  it('takes a prime above 2^32', () => {
    const { basis } = complete(1, ['2aa -1'], { characteristic: 4294967311n });
    expect(basis.map((f) => f.map((term) => term.numerator))).toEqual([[1n, 2147483655n]]);
  });
});
