import { isVariable, letter, symbolsOf, textOf, type Values, type Word } from '../basic/algebra.ts';
import type { CriterionData } from '../basic/format.ts';
import {
  type Above,
  type Bound,
  type ByFactor,
  boundOf,
  type Comparison,
  type End,
  type Measure,
  type Order,
  type Places,
  thenBy,
} from '../basic/order.ts';
import { exponent, inEveryCase, isOpen, mayBeEmpty, mirrored, parted, power } from './powers.ts';

const MOST_UNKNOWNS = 4;

const hasExponents = (...words: Word[]): boolean => symbolsOf(words.flat()).some(isOpen);
const isFlat = (word: Word): boolean => symbolsOf(word).every(({ kind }) => kind === 'generator' || kind === 'power');

/** The same criteria, with bounds that are sure at all exponents. */
export const orderWithExponents = (Base: typeof Order): typeof Order =>
  class extends Base {
    override above(criteria: readonly CriterionData[]): Above {
      const { algebra } = this;
      const above = super.above(criteria);
      const isAbove = ([a, b]: readonly Word[]): boolean => {
        algebra.spend(1 + a.length + b.length);
        return !(algebra.signature.indexed.size > 0 && hasExponents(a, b)) && above(a, b);
      };
      const under = (words: readonly Word[], values: Values): Word[] =>
        words.map((word) => algebra.substitute(word, values));
      return (a, b) => inEveryCase<readonly Word[]>([a, b], (words) => words.flat(), under, isAbove);
    }

    /** The gap between two words is a polynomial in unknowns that are never negative, and is bounded by its constant term. */
    protected override additive(least: bigint, own: Measure, scale: Measure = () => 1n): Comparison {
      return (a, b) => {
        const slopes = new Map<string, bigint>();
        let [gap, isKnown] = [0n, true];
        const count = (amount: bigint, unknowns: readonly string[]): void => {
          const key = unknowns.toSorted().join();
          if (unknowns.length === 0) gap += amount;
          else slopes.set(key, (slopes.get(key) ?? 0n) + amount);
        };
        const add = (word: Word, times: bigint, unknowns: readonly string[]): void => {
          isKnown &&= unknowns.length <= MOST_UNKNOWNS;
          for (const factor of isKnown && times !== 0n ? word : []) {
            const { kind, name, content } = factor;
            // A bracket may have another measure when it is empty.
            if (kind !== 'power' && (isOpen(factor) || content.length > 0) && mayBeEmpty(content)) isKnown = false;
            if (!isOpen(factor)) {
              if (isVariable(factor)) count(times, [...unknowns, name]);
              count(times * (isVariable(factor) ? least : own(factor)), unknowns);
              add(content, times * scale(factor), unknowns);
            } else if (kind === 'power') add(content, times, [...unknowns, factor.times]);
            else {
              // n applications add (own + (s - 1)·content)·(1 + s + … + s^(n - 1)), for the scale s. At s = 0, only the first counts.
              const s = scale(factor);
              const sum = [...unknowns, s === 1n ? factor.times : `${factor.times} ${s}`];
              add(content, times, unknowns);
              count(times * own({ ...factor, kind: 'operator' }), sum);
              add(content, times * (s - 1n), sum);
            }
          }
        };
        add(a, 1n, []);
        add(b, -1n, []);
        return !isKnown || [...slopes.values()].some((slope) => slope < 0n) ? 'unknown' : boundOf(gap);
      };
    }

    protected override byPaths(from: End, byPath: Comparison, reversed = false): Comparison {
      const plain = super.byPaths(from, byPath, reversed);
      return (a, b) =>
        hasExponents(a, b)
          ? thenBy(this.byLeaves(a, b), () => (isFlat(a) && isFlat(b) ? '>=' : 'unknown'))
          : plain(a, b);
    }

    /** As letters and powers of such words. */
    protected override spelled(word: Word): Word {
      return word.flatMap((x) => {
        if (!isOpen(x)) return super.spelled([x]);
        const [times, content] = [[exponent(x.times)], this.spelled(x.content)];
        return x.kind === 'power'
          ? power(this.algebra, content, times)
          : [...power(this.algebra, [letter('generator', x.name)], times), ...content];
      });
    }

    protected override mirrored(word: Word): Word {
      return mirrored(this.algebra, word);
    }

    protected override byRuns(places: Places, a: Word, b: Word, within?: Places): Bound {
      const ranked = symbolsOf([...a, ...b]).filter(({ name }) => places.has(name));
      const top = ranked.reduce((most, { name }) => Math.max(most, places.get(name) ?? -1), -1);
      const names = [...new Set(ranked.map(({ name }) => name))];
      const greatest = names.filter((name) => places.get(name) === top);
      if (![...a, ...b].some(({ content }) => symbolsOf(content).some(({ name }) => places.get(name) === top)))
        return super.byRuns(places, a, b, within);
      // A power of the greatest symbol leaves the number of runs open.
      const isTie = names.length === 1 || textOf(a) === textOf(b);
      return thenBy(this.byCount(greatest)(a, b), () => (isTie ? '>=' : 'unknown'));
    }

    protected override inSequence(byFactor: ByFactor, a: Word, b: Word): Bound {
      const i = a.findIndex((x, j) => j < b.length && (isOpen(x) || isOpen(b[j])));
      if (i < 0) return super.inSequence(byFactor, a, b);
      return thenBy(super.inSequence(byFactor, a.slice(0, i), b.slice(0, i)), () => {
        const [p, q] = parted(this.algebra, a.slice(i), b.slice(i));
        if (p.length === 0 || q.length === 0) return p.length === q.length ? '>=' : 'unknown';
        return isOpen(p[0]) || isOpen(q[0]) ? 'unknown' : this.inSequence(byFactor, p, q);
      });
    }
  };
