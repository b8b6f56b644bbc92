import {
  type Budget,
  countWords,
  dimensions,
  InputError,
  type Method,
  ofKind,
  type System,
  type Word,
} from '@shirshov/rewriting-core';
import { lyndonWords } from '../words.ts';
import { knownBases, whyNoPresentation } from './rules.ts';

/** For each state, the states that its letters lead to. State 0 is the start. */
type Automaton = readonly (readonly number[])[];

/** The automaton of Aho and Corasick for the associative words in which no leading word occurs. */
function avoiding(letters: readonly Word[], leads: readonly (readonly Word[])[], budget: Budget): Automaton {
  const children = [new Map<Word, number>()];
  const isDead = [false];
  for (const lead of leads) {
    let state = 0;
    for (const letter of lead) {
      if (!children[state].has(letter)) children[state].set(letter, children.push(new Map()) - 1);
      state = children[state].get(letter) as number;
    }
    isDead[state] = true;
  }
  const moves = children.map((): number[] => []);
  const queue = [{ state: 0, suffix: 0 }];
  for (const { state, suffix } of queue) {
    budget.spend(1 + (letters.length >> 3));
    moves[state] = letters.map((letter, i) => {
      const [child, fallback] = [children[state].get(letter), state === 0 ? 0 : moves[suffix][i]];
      if (child === undefined) return fallback;
      isDead[child] ||= isDead[fallback];
      if (!isDead[child]) queue.push({ state: child, suffix: fallback });
      return child;
    });
  }
  return moves.map((targets) => targets.filter((target) => !isDead[target]));
}

/**
 * The lengths of the automaton's cycles, unless two of them share a state. All powers of an irreducible Lyndon-Shirshov
 * word are irreducible, so these words are the primitive cycles, and two that meet give infinitely many.
 */
function cycleLengths(automaton: Automaton): number[] | undefined {
  const lengths: number[] = [];
  const depths = new Map([[0, 0]]);
  /** For a state on a cycle, the state at which the search entered that cycle. */
  const entries = new Map<number, number>();
  const seen = new Set([0]);
  for (const path = [{ state: 0, next: 0, isOnCycle: false }]; path.length > 0; ) {
    const top = path[path.length - 1];
    const target = automaton[top.state].at(top.next++);
    const depth = target === undefined ? undefined : depths.get(target);
    if (target === undefined) {
      depths.delete(top.state);
      path.pop();
    } else if (depth !== undefined) {
      for (const step of path.slice(depth)) {
        if (step.isOnCycle) return undefined;
        step.isOnCycle = true;
        entries.set(step.state, target);
      }
      lengths.push(path.length - depth);
    } else if (!seen.has(target)) {
      seen.add(target);
      depths.set(target, path.push({ state: target, next: 0, isOnCycle: false }) - 1);
    } else if (depths.has(entries.get(target) ?? -1)) return undefined;
  }
  return lengths;
}

/**
 * By the theorem of Poincaré, Birkhoff and Witt the series U of the associative words is the product of the
 * (1 - t^n)^(-a_n). So the coefficient of t^n in tU'/U is the sum of d·a_d over the divisors d of n.
 */
function lyndonCounts(automaton: Automaton, maxSize: number, budget: Budget): bigint[] {
  const [words, sums, counts] = [[1n], [0n], [0n]];
  const ofDivisors = new Map<number, bigint>();
  let ending = automaton.map((_, state): bigint => (state === 0 ? 1n : 0n));
  for (let n = 1; n <= maxSize; n++) {
    const next = automaton.map(() => 0n);
    for (const [state, count] of ending.entries())
      if (count !== 0n) for (const target of automaton[state]) next[target] += count;
    ending = next;
    budget.spend(1 + ((automaton.length + n * (1 + (n >> 8))) >> 2));
    words.push(ending.reduce((sum, count) => sum + count));
    sums.push(sums.reduce((rest, sum, k) => (k === 0 ? rest : rest - sum * words[n - k]), BigInt(n) * words[n]));
    const own = sums[n] - (ofDivisors.get(n) ?? 0n);
    counts.push(own / BigInt(n));
    for (let m = 2 * n; m <= maxSize; m += n) ofDivisors.set(m, (ofDivisors.get(m) ?? 0n) + own);
  }
  return counts;
}

function automatonOf<K>({ words, rules }: System<K>): Automaton {
  const lyndon = lyndonWords(words);
  const letters = words.signature.generators.toArray().map((name) => words.letter(name));
  const leads = ofKind(rules, 'pattern').map(({ lhs }) => lyndon.primes(lhs));
  return avoiding(letters, leads, words.budget);
}

export const countByEnvelope: Method<'count'> = {
  name: 'automaton of the enveloping algebra',
  answers: 'count',
  whyNot: (system) =>
    whyNoPresentation(system) ?? (system.words.signature.generators.isEmpty() ? 'no generator is declared' : undefined),
  run(system, { maxSize }) {
    const automaton = automatonOf(system);
    const lengths = cycleLengths(automaton);
    const found = { generators: system.words.signature.generators.toArray(), method: 'automaton' } as const;
    if (lengths === undefined) {
      if (maxSize === undefined)
        throw new InputError(
          'there are infinitely many irreducible words, so a largest size is needed',
          undefined,
          'maxSize',
        );
      return { ...found, counts: lyndonCounts(automaton, maxSize, system.words.budget), finite: false };
    }
    const counts = new Array<bigint>(1 + (maxSize ?? lengths.reduce((a, b) => Math.max(a, b), 0))).fill(0n);
    for (const length of lengths) if (length < counts.length) counts[length]++;
    return { ...found, counts, finite: true, dimension: BigInt(lengths.length) };
  },
};

/** The sizes that are counted if none is given, where that costs nothing. */
const USUAL_SIZE = 10;

/** The core's answer, with what a finite basis tells of the growth: it is exponential unless the dimension is finite. */
export const dimensionsWithGrowth: Method<'dimensions'> = {
  name: 'completion and counting of Lyndon-Shirshov words',
  answers: 'dimensions',
  whyNot: (system) => countByEnvelope.whyNot(system, {}),
  run(system, options) {
    const others = system.methods.filter((method) => method !== dimensionsWithGrowth);
    const found = dimensions(system.withMethods(others), options);
    const report = { ...found, system: found.system.withMethods(system.methods) };
    if (!report.exact || report.dimension !== undefined || !knownBases.has(report.system.rules)) return report;
    const isShort = options.maxSize === undefined && report.degree !== 'weight';
    return {
      ...report,
      ...(isShort && { counts: countWords(report.system, USUAL_SIZE).counts }),
      ...(options.series !== false && {
        growth: 'exponential',
        series: undefined,
        seriesReason:
          'the dimensions are sums over divisors, as in the formula of Witt, and no equation is sought for them',
      }),
    };
  },
};
