import type { Numbers } from '../../numbers/numbers.ts';
import type { ExponentialSum } from '../../numbers/sums.ts';
import type { BlockArithmetic, Blocks } from './blocks.ts';
import { cheapest, grouped } from './choices.ts';

const MOST_TERMS_SPLIT = 9;
const MOST_TERMS_CROSSED = 400;

/** The blocks divided by a constant, if it divides each. */
function divided({ sums }: Numbers, blocks: Blocks, divisor: ExponentialSum): Blocks | undefined {
  if (divisor.length > 1 && blocks.some(({ constant }) => constant.length === 1)) return undefined;
  const quotients = [];
  for (const block of blocks) {
    const constant = sums.quotient(block.constant, divisor);
    if (constant === undefined) return undefined;
    quotients.push({ ...block, constant });
  }
  return quotients;
}

type Splitting = readonly [divisor: ExponentialSum, rest: ExponentialSum];

const knownSplittings = new WeakMap<ExponentialSum, Splitting[]>();

/** The ways to write a sum as a product with a factor e^β ± 1, which periodic and symmetric conditions bring in. */
function splittings({ tower, sums }: Numbers, sum: ExponentialSum): Splitting[] {
  const known = knownSplittings.get(sum);
  if (known !== undefined) return known;
  const steps = sum
    .slice(1)
    .flatMap(({ exponent }) =>
      [1n, 2n, 3n].map((n) => tower.mul(tower.sub(exponent, sum[0].exponent), tower.ratio(1n, n))),
    );
  const found = grouped(steps, (a) => tower.key(a))
    .flatMap(([step]) => [sums.one, sums.neg(sums.one)].map((sign) => sums.add(sums.term(tower.one, step), sign)))
    .flatMap((binomial): Splitting[] => {
      const cofactor = binomial.length === 2 ? sums.quotient(sum, binomial) : undefined;
      return cofactor === undefined || cofactor.length === 1
        ? []
        : [
            [binomial, cofactor],
            [cofactor, binomial],
          ];
    })
    .filter(([, rest]) => rest.length <= sum.length);
  knownSplittings.set(sum, found);
  return found;
}

/** Cancels a function against a constant other than zero, or against such factors of it as are easily found. */
export function cancelled(numbers: Numbers, blocks: Blocks, below: ExponentialSum): [Blocks, ExponentialSum] {
  const { sums } = numbers;
  const exact = divided(numbers, blocks, below);
  if (exact !== undefined) return [exact, sums.one];
  if (below.length > MOST_TERMS_SPLIT || blocks.some(({ constant }) => constant.length === 1)) return [blocks, below];
  for (const [divisor, rest] of splittings(numbers, below)) {
    const smaller = divided(numbers, blocks, divisor);
    if (smaller !== undefined && size(smaller) <= size(blocks)) return cancelled(numbers, smaller, rest);
  }
  return [blocks, below];
}

/** The number of terms. */
export const size = (blocks: Blocks): number => blocks.reduce((n, { constant }) => n + constant.length, 0);

/** A function as a product: a constant that divides it, if one is found, and the rest. */
function withContent(arithmetic: BlockArithmetic, blocks: Blocks): Blocks[] {
  const { numbers } = arithmetic;
  const { constant } = cheapest(blocks, (block) => block.constant.length);
  if (constant.length === 1) return [blocks];
  const [rest, left] = cancelled(numbers, blocks, constant);
  const content = numbers.sums.quotient(constant, left);
  return content === undefined || rest === blocks ? [blocks] : [rest, arithmetic.constant(content)];
}

/** A function as a product of a constant, a function of x and a function of ξ, as far as it is one. */
export function separated(arithmetic: BlockArithmetic, blocks: Blocks): Blocks[] {
  const { numbers } = arithmetic;
  const { sums, tower } = numbers;
  const [rows, columns] = [0, 1].map((slot) => grouped(blocks, (block) => arithmetic.key(block, [slot])));
  if (rows.length * columns.length === blocks.length && size(blocks) <= MOST_TERMS_CROSSED) {
    const only = (slot: number, line: Blocks): Blocks =>
      line.map(({ degrees, rates, constant }) => ({
        degrees: degrees.with(1 - slot, 0),
        rates: rates.with(1 - slot, tower.zero),
        constant,
      }));
    // The first row and the first column meet in the first block.
    const [f] = withContent(arithmetic, only(0, columns[0]));
    const g = divided(numbers, only(1, rows[0]), f[0].constant);
    const product = f.flatMap((a) =>
      (g ?? []).map((b) => ({
        degrees: [a.degrees[0], b.degrees[1]],
        rates: [a.rates[0], b.rates[1]],
        constant: sums.mul(a.constant, b.constant),
      })),
    );
    if (g !== undefined && arithmetic.equals(blocks, product)) return [f, ...withContent(arithmetic, g)];
  }
  return withContent(arithmetic, blocks);
}
