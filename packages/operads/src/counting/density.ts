import type { Budget } from '@shirshov/rewriting-core';

/**
 * Give the leaves of a tree real labels below some bound, and let y0 > y1 > ... be the distances of its marks from that
 * bound. The volume of the labellings of the other leaves is a polynomial in these. It is kept as integer coefficients
 * of products of the y^a / a!, each under a text whose character codes are the exponents a.
 *
 * Trees with one arity n and the one mark y0 have the density c y0^(n-1) / (n-1)!, where c is their number.
 */
export type Density = Map<string, bigint>;

export const LEAF: Density = new Map([['\0', 1n]]);

function addTerm(sum: Density, exponents: string, coefficient: bigint): void {
  const value = (sum.get(exponents) ?? 0n) + coefficient;
  if (value === 0n) sum.delete(exponents);
  else sum.set(exponents, value);
}

/** The arithmetic of densities. */
export class Densities {
  private readonly budget: Budget;
  private readonly pascal: bigint[][] = [[1n]];

  constructor(budget: Budget) {
    this.budget = budget;
  }

  private binomial(n: number, k: number): bigint {
    const { pascal } = this;
    while (pascal.length <= n)
      pascal.push([...pascal[pascal.length - 1].map((c, i, row) => c + (row[i - 1] ?? 0n)), 1n]);
    return pascal[n][k];
  }

  add(sum: Density, density: Density): void {
    this.budget.spend(density.size);
    for (const [exponents, coefficient] of density) addTerm(sum, exponents, coefficient);
  }

  /** Adds the product of the children's densities, whose marks are interleaved as `sources` says. */
  addProduct(sum: Density, factors: readonly Density[], sources: readonly number[]): void {
    const places = sources.map((child, mark) => sources.slice(0, mark).filter((other) => other === child).length);
    const chosen: string[] = [];
    const choose = (child: number, product: bigint): void => {
      this.budget.spend(factors[child].size);
      for (const [own, coefficient] of factors[child]) {
        chosen[child] = own;
        if (child + 1 < factors.length) choose(child + 1, product * coefficient);
        else {
          let exponents = '';
          for (let mark = 0; mark < sources.length; mark++) exponents += chosen[sources[mark]][places[mark]];
          addTerm(sum, exponents, product * coefficient);
        }
      }
    };
    choose(0, 1n);
    this.budget.requireTerms(sum.size);
  }

  /** Forgets a mark other than 0, by integrating from the next mark, or from 0, to the previous one. */
  without(density: Density, mark: number): Density {
    this.budget.spend(2 * density.size);
    const integral: Density = new Map();
    for (const [exponents, coefficient] of density) {
      const raised = exponents.charCodeAt(mark) + 1;
      const addAt = (neighbour: number, value: bigint): void => {
        const total = exponents.charCodeAt(neighbour) + raised;
        const first = Math.min(mark, neighbour);
        const merged = exponents.slice(0, first) + String.fromCharCode(total) + exponents.slice(first + 2);
        addTerm(integral, merged, value * this.binomial(total, raised));
      };
      addAt(mark - 1, coefficient);
      if (mark + 1 < exponents.length) addAt(mark + 1, -coefficient);
    }
    return integral;
  }
}
