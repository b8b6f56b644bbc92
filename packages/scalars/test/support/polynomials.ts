import {
  type Coefficients,
  type Multivariate,
  type MultivariateRing,
  primeField,
  printMultivariate,
  rationals,
} from '../../src/index.ts';

export type Ring = MultivariateRing<unknown>;
export type Polynomial = Multivariate<unknown>;

export const fieldOf = (p: number) => (p === 0 ? rationals : primeField(p)) as Coefficients<unknown>;
export const namesOf = (ring: Ring) => Array.from({ length: ring.arity }, (_, i) => 'xyzw'[i] ?? `v${i}`);
export const print = (ring: Ring, f: Polynomial) => printMultivariate(ring, f, namesOf(ring));
export const product = (ring: Ring, all: Polynomial[]) => all.reduce((f, g) => ring.mul(f, g), ring.one);

/** Reads a product of sums, such as `x^2 - 2*y; x + 1`. */
export function read(ring: Ring, text: string): Polynomial {
  const atom = (word: string): Polynomial => {
    const [name, exponent = '1'] = word.split('^');
    const index = namesOf(ring).indexOf(name);
    return index < 0 ? ring.constant(ring.ground.fromInteger(BigInt(name))) : ring.variable(index, Number(exponent));
  };
  const sum = (part: string) =>
    part
      .replaceAll(' - ', ' + -1*')
      .split(' + ')
      .map((term) => product(ring, term.split('*').map(atom)))
      .reduce((f, g) => ring.add(f, g));
  return product(ring, text.split('; ').map(sum));
}
