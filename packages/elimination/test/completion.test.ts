import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gcd } from '../../scalars/src/rings/integers.ts';
import { Budget, type Limits } from '../../scalars/src/work/budget.ts';
import type { Threads } from '../../scalars/src/work/threads.ts';
import { Journal } from '../src/journal.ts';
import { MockThreads } from './mock-threads.ts';
import {
  type CompletedPresentation,
  completePresentation,
  type PlainPolynomial,
  type Presentation,
  type PresentationOptions,
} from './plain-ratios.ts';

/** With `trialBytes` 0 the top-down reducer does the work, with infinity the stored forms do, and otherwise both. */
type Input = Presentation & { readonly trialBytes?: number };

function complete(
  { trialBytes, ...input }: Input,
  options: PresentationOptions = {},
  limits: Limits = {},
  threads?: Threads,
): CompletedPresentation {
  const budget = new Budget();
  budget.impose(limits);
  budget.threads = threads;
  const run = completePresentation(input, { ...options, trialBytes }, budget);
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}

type Fraction = readonly [bigint, bigint];
/** Words are strings of digits. */
type Naive = Map<string, Fraction>;

const deglex = (u: string, v: string): number => u.length - v.length || (u < v ? -1 : u > v ? 1 : 0);
const leadOf = (f: Naive): string => [...f.keys()].reduce((u, v) => (deglex(u, v) > 0 ? u : v));
const naive = (f: PlainPolynomial): Naive => new Map(f.map((t) => [t.letters.join(''), [t.numerator, t.denominator]]));

/** The textbook procedure, with no criteria and nothing shared with the engine. */
class Buchberger {
  private readonly p: bigint;

  constructor(characteristic: bigint) {
    this.p = characteristic;
  }

  private fraction(n: bigint, d: bigint): Fraction {
    const { p } = this;
    if (p === 0n) return [n / (d < 0n ? -gcd(n, d) : gcd(n, d)), (d < 0n ? -d : d) / gcd(n, d)];
    let value = n;
    for (let e = d === 1n ? 0n : p - 2n, square = d; e > 0n; e >>= 1n, square = (square * square) % p)
      if (e & 1n) value = (value * square) % p;
    return [((value % p) + p) % p, 1n];
  }

  /** Adds n/d * u g v to f. */
  private add(f: Naive, [n, d]: Fraction, u: string, g: Naive, v: string): Naive {
    for (const [word, [a, b]] of g) {
      const [x, y] = f.get(u + word + v) ?? [0n, 1n];
      const sum = this.fraction(x * d * b + n * a * y, y * d * b);
      if (sum[0] === 0n) f.delete(u + word + v);
      else f.set(u + word + v, sum);
    }
    return f;
  }

  remainder(f: Naive, basis: readonly Naive[]): Naive {
    const leads = basis.map(leadOf);
    const rest = this.add(new Map(), [1n, 1n], '', f, '');
    const result: Naive = new Map();
    while (rest.size > 0) {
      const word = leadOf(rest);
      const [n, d] = rest.get(word) as Fraction;
      const i = leads.findIndex((lead) => word.includes(lead));
      if (i < 0) {
        result.set(word, [n, d]);
        rest.delete(word);
      } else {
        const at = word.indexOf(leads[i]);
        this.add(rest, [-n, d], word.slice(0, at), basis[i], word.slice(at + leads[i].length));
      }
    }
    return result;
  }

  compositions(basis: readonly Naive[], maxSize: number): Naive[] {
    const result: Naive[] = [];
    for (const f of basis)
      for (const g of basis) {
        const [u, v] = [leadOf(f), leadOf(g)];
        for (let k = Math.max(1, u.length + v.length - maxSize); k < Math.min(u.length, v.length); k++)
          if (u.endsWith(v.slice(0, k)))
            result.push(this.add(this.add(new Map(), [1n, 1n], '', f, v.slice(k)), [-1n, 1n], u.slice(0, -k), g, ''));
      }
    return result;
  }

  basis(relations: readonly PlainPolynomial[], maxSize: number): PlainPolynomial[] {
    let basis: Naive[] = [];
    let queue = relations.map(naive);
    for (let changed = true; changed; queue = this.compositions(basis, maxSize)) {
      changed = false;
      for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
        const f = this.remainder(next, basis);
        if (f.size === 0) continue;
        const lead = leadOf(f);
        const [n, d] = f.get(lead) as Fraction;
        queue.unshift(...basis.filter((g) => leadOf(g).includes(lead)));
        basis = [...basis.filter((g) => !leadOf(g).includes(lead)), this.add(new Map(), [d, n], '', f, '')];
        changed = true;
      }
    }
    return basis
      .sort((f, g) => deglex(leadOf(f), leadOf(g)))
      .map((f, i) => [...this.remainder(f, basis.slice(0, i))])
      .map((f) =>
        f.map(([word, [numerator, denominator]]) => ({ letters: [...word].map(Number), numerator, denominator })),
      );
  }
}

function presentations(homogeneous: boolean, fields: readonly bigint[], height = 3n): fc.Arbitrary<Input> {
  return fc.tuple(fc.integer({ min: 2, max: 3 }), fc.constantFrom(...fields)).chain(([generators, characteristic]) => {
    const relation = fc.constantFrom(2, 2, 3, 3, 3, 4, 1).chain((degree) =>
      fc.uniqueArray(
        fc.record({
          letters: fc.array(fc.nat(generators - 1), { minLength: homogeneous ? degree : 0, maxLength: degree }),
          numerator: fc.bigInt(-height, height),
          denominator: fc.constantFrom(1n, 1n, 1n, 5n, 11n),
        }),
        { selector: (term) => term.letters.join(), minLength: Math.min(degree, 2), maxLength: 4 },
      ),
    );
    return fc
      .tuple(fc.array(relation, { maxLength: 3 }), fc.constantFrom(0, 0, 3000, Number.POSITIVE_INFINITY))
      .map(([relations, trialBytes]) => ({ generators, characteristic, relations, trialBytes }));
  });
}

const FIELDS = [0n, 0n, 2n, 3n, 32003n, 67108859n, 4294967291n];

/** With three generators over ℚ, the textbook procedure drowns in its own fractions. */
const inhomogeneous = presentations(false, FIELDS).filter(
  (input) => input.generators === 2 || input.characteristic > 0n,
);

describe('completion of presentations, against the textbook procedure', () => {
  const agreesUpTo =
    (maxSize: number) =>
    (input: Presentation): void => {
      const { basis, pending } = complete(input, { maxSize });
      expect(basis).toEqual(new Buchberger(input.characteristic).basis(input.relations, maxSize));
      expect(pending).toEqual([]);
    };

  it('gives the same truncated basis for homogeneous relations', () => {
    fc.assert(fc.property(presentations(true, FIELDS), agreesUpTo(6)), { numRuns: 300 });
  });

  it.each([2n ** 13n, 2n ** 27n, 2n ** 53n, 2n ** 80n])('is exact with coefficients up to %d', (height) => {
    const inputs = presentations(true, [0n], height).filter(({ generators }) => generators === 2);
    fc.assert(fc.property(inputs, agreesUpTo(4)), { numRuns: 80 });
  });

  it('resolves all compositions up to the bound, and calls a basis complete only if it is', () => {
    const property = (input: Presentation): void => {
      const oracle = new Buchberger(input.characteristic);
      const { status, basis } = complete(input, { maxSize: 5 });
      const rules = basis.map(naive);
      const compositions = oracle.compositions(rules, status === 'complete' ? Number.POSITIVE_INFINITY : 5);
      for (const f of [...input.relations.map(naive), ...compositions]) expect(oracle.remainder(f, rules).size).toBe(0);
      expect(basis).toEqual(oracle.basis(input.relations, 5));
    };
    fc.assert(fc.property(inhomogeneous, property), { numRuns: 500 });
  });

  it('follows long chains of falls in degree', () => {
    const word = fc.array(fc.nat(1), { maxLength: 6, size: 'max' });
    const relation = fc
      .uniqueArray(word, { selector: String, minLength: 2, maxLength: 2 })
      .map((words) => words.map((letters, i) => ({ letters, numerator: i === 0 ? 1n : -1n, denominator: 1n })));
    const monoids = fc.record({
      generators: fc.constant(2),
      characteristic: fc.constantFrom(0n, 7n),
      relations: fc.array(relation, { minLength: 2, maxLength: 3 }),
    });
    fc.assert(fc.property(monoids, agreesUpTo(10)), { numRuns: 300 });
  });

  it('keeps the ideal and an interreduced basis wherever it is stopped', () => {
    const property = (input: Presentation, maxSteps: number): void => {
      const oracle = new Buchberger(input.characteristic);
      const { status, limit, basis, pending } = complete(input, { maxSize: 5 }, { maxSteps });
      expect(limit?.kind).toBe(status === 'undecided' ? 'steps' : undefined);
      expect(oracle.basis(basis, 0)).toEqual(basis);
      expect(oracle.basis([...basis, ...pending], 5)).toEqual(oracle.basis(input.relations, 5));
    };
    fc.assert(fc.property(inhomogeneous, fc.nat(300), property), { numRuns: 300 });
  });
});

describe('completion with threads', () => {
  const schedules = fc.array(fc.constantFrom('works', 'works', 'delivers', 'delivers', 'idles'), { minLength: 1 });
  const cubics = (homogeneous: boolean): fc.Arbitrary<Input> =>
    fc.constantFrom(...FIELDS).chain((characteristic) => {
      const term = fc.record({
        letters: fc.array(fc.nat(2), { minLength: homogeneous ? 3 : 2, maxLength: 3 }),
        numerator: fc.constantFrom(1n, -1n, 5n, 2n ** 40n + 1n),
        denominator: fc.constant(1n),
      });
      const terms = characteristic === 0n ? 2 : 3;
      const relation = fc.uniqueArray(term, { selector: (t) => t.letters.join(), minLength: 2, maxLength: terms });
      return fc.record({
        generators: fc.constant(3),
        characteristic: fc.constant(characteristic),
        relations: fc.array(relation, { minLength: 4, maxLength: 6 }),
        trialBytes: fc.constant(0),
      });
    });

  it.each([true, false])('gives the same result and journal under any schedule (homogeneous: %s)', (homogeneous) => {
    let delivered = 0;
    const property = fc.property(cubics(homogeneous), schedules, (input, schedule) => {
      const outcome = (threads?: Threads) => {
        const journal = homogeneous && input.characteristic > 0n ? new Journal() : undefined;
        return [complete(input, { maxSize: 6, workAlone: 0, journal }, {}, threads), journal?.rounds];
      };
      const threads = new MockThreads(3, schedule);
      expect(outcome(threads)).toEqual(outcome());
      expect(threads.running).toBe(0);
      delivered += threads.delivered;
    });
    fc.assert(property, { numRuns: 25 });
    expect(delivered).toBeGreaterThan(20);
  });

  it('finds a basis complete beyond the bound, with a reducer that starts afresh', () => {
    const commutators = [0, 1, 2, 3, 4].flatMap((j) =>
      [...Array(j).keys()].map((i) => [
        { letters: [j, i], numerator: 1n, denominator: 1n },
        { letters: [i, j], numerator: -2n, denominator: 1n },
      ]),
    );
    const fourth = [{ letters: [0, 0, 0, 0], numerator: 1n, denominator: 1n }];
    const input = { generators: 5, characteristic: 0n, relations: [...commutators, fourth] };
    expect(complete(input, { maxSize: 4, workAlone: 0 }).status).toBe('complete');
    const inner = [{ letters: [1, 1, 1, 1], numerator: 1n, denominator: 1n }, ...fourth];
    const open = { ...input, relations: [...commutators, inner] };
    expect(complete(open, { maxSize: 4, workAlone: 0 }).status).toBe('bounded');
  });

  it('starts no thread for a short run or under a limit on steps or threads, and stops all when it is cancelled', () => {
    const [input] = fc.sample(cubics(true), { numRuns: 1, seed: 5 });
    const threads = new MockThreads(2, ['works', 'delivers']);
    complete(input, { maxSize: 7 }, {}, threads);
    complete(input, { maxSize: 7, workAlone: 0 }, { maxSteps: 1e9 }, threads);
    complete(input, { maxSize: 7, workAlone: 0 }, { threads: 1 }, threads);
    expect(threads.started).toBe(0);
    const { limit } = complete(input, { maxSize: 12, workAlone: 0 }, { cancelled: () => threads.started > 0 }, threads);
    expect([limit?.kind, threads.started, threads.running]).toEqual(['cancelled', 1, 0]);
  });
});
