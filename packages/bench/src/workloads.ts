/** P(x1)...P(xn), or the `times`-th derivative of x1...xn, at weight 1. */
export type Workload =
  | { readonly kind: 'product'; readonly letters: number; readonly commutative?: true }
  | { readonly kind: 'derivative'; readonly letters: number; readonly times: number };

export const product = (letters: number): Workload => ({ kind: 'product', letters });
export const shuffle = (letters: number): Workload => ({ kind: 'product', letters, commutative: true });
export const derivative = (letters: number, times: number): Workload => ({ kind: 'derivative', letters, times });

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

export const commutes = (w: Workload): boolean => w.kind === 'product' && w.commutative === true;

export const labelOf = (w: Workload): string =>
  w.kind === 'product'
    ? `P(x1)…P(x${w.letters})${w.commutative ? ', commutative' : ''}`
    : `d^${w.times}(x1…x${w.letters})`;

export function expressionOf(w: Workload, operator = w.kind === 'product' ? 'P' : 'd', letter = 'x'): string {
  const letters = upTo(w.letters).map((i) => letter + i);
  if (w.kind === 'product') return letters.map((x) => `${operator}(${x})`).join('*');
  return `${operator}(`.repeat(w.times) + letters.join('*') + ')'.repeat(w.times);
}

/** The same rules as the built-in ones, as a user might write them. */
export const OWN_THEORIES = {
  product: 'operators J\nvariables f, g\nrelation J(f)*J(g) -> J(f*J(g) + J(f)*g + f*g)\n',
  derivative:
    'operators D\nvariables f, g\nrelation D(f*g) -> D(f)*g + f*D(g) + D(f)*D(g) where f != 1, g != 1\nrelation D(1) -> 0\n',
} as const;
