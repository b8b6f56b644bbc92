import { type Factor, isVariable, symbolsOf, type Word } from '../basic/algebra.ts';
import {
  type Bound,
  type ByFactor,
  type Comparison,
  type End,
  type Order,
  type Places,
  thenBy,
} from '../basic/order.ts';
import { reject } from '../basic/rejection.ts';

/** The distinct factors that each word keeps when those in common are cancelled. */
function cancelled(a: Word, b: Word): Word[] {
  const excess = new Map<string, [Factor, number]>();
  for (const [i, x] of [...a, ...b].entries())
    excess.set(x.text, [x, (excess.get(x.text)?.[1] ?? 0) + (i < a.length ? 1 : -1)]);
  return [1, -1].map((sign) => [...excess.values()].flatMap(([x, n]) => (sign * n > 0 ? x : [])));
}

export const orderOfMultisets = (Base: typeof Order): typeof Order =>
  class extends Base {
    protected override byPaths(): Comparison {
      return reject('leaves that commute have no sequence, so depth and paths are not monomial');
    }

    protected override wtlex(): Comparison {
      return reject('factors that commute have no sequence, so wtlex is not monomial');
    }

    /** Symbols that commute have no runs, which leaves how often each occurs, from the greatest down. */
    protected override byRecursion(_from: End, places: Places, within?: Places): Comparison {
      if (within) reject('factors that commute have no sequence, so wreath is not monomial');
      const { algebra } = this;
      return (a, b) => {
        const symbols = symbolsOf([...a, ...b]);
        const present = [...new Set(symbols.map(({ name }) => name))].filter((name) => places.has(name));
        algebra.spend(present.length * symbols.length);
        return present
          .sort((s, t) => (places.get(t) ?? 0) - (places.get(s) ?? 0))
          .reduce<Bound>((bound, name) => thenBy(bound, () => this.byCount([name])(a, b)), this.byCount([])(a, b));
      };
    }

    protected override byFactors(from: End, byFactor: ByFactor): Comparison {
      const { algebra } = this;
      // No factor in the value of a variable is larger than that value.
      const exceeds = (x: Factor, y: Factor): boolean => {
        algebra.spend(x.text.length);
        return !isVariable(x) && (isVariable(y) ? this.bySize([x], [y]) : byFactor(x, y)) === '>';
      };
      /** From the left, the word with the greatest factor is the greater; from the right, that with the least is the lesser. */
      const asMultisets: Comparison = (a, b) => {
        const [p, q] = cancelled(a, b);
        if (p.length === 0 || q.length === 0) return q.length === 0 ? '>=' : 'unknown';
        if ([...p, ...q].some(({ times }) => times !== undefined)) return 'unknown';
        const isAbove =
          from === 'left' ? q.every((y) => p.some((x) => exceeds(x, y))) : p.every((x) => q.some((y) => exceeds(x, y)));
        return isAbove ? '>' : 'unknown';
      };
      const bySlots = super.byFactors(from, byFactor);
      return (a, b) => (a[0]?.kind === 'slot' ? bySlots(a, b) : asMultisets(a, b));
    }

    protected override byIndices(byIndex: Comparison, a: Word, b: Word): Bound {
      return this.deglex([], (byFactor) => this.byFactors('left', byFactor), byIndex)(a, b);
    }
  };
