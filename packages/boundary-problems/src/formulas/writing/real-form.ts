import type { Atoms, Linear, Summand } from './atoms.ts';
import type { BlockArithmetic, Blocks } from './blocks.ts';
import { grouped } from './collect.ts';
import { cheapest, type Factored } from './factored.ts';

/** The ways to share out the three terms of an angle αx + βξ + γ among sines and cosines. The last one parts them all. */
const SHARINGS = [[[0, 1, 2]], [[0, 2], [1]], [[0], [1, 2]], [[0, 1], [2]], [[0], [1], [2]]];
const MOST_TERMS_JOINED = 32;

const powersOf = (atoms: Atoms, degrees: readonly number[]) =>
  degrees.flatMap((n, slot) => Array.from({ length: n }, () => atoms.variable(slot)));

/** A function with its complex exponentials as they are. */
export const complexForm = (atoms: Atoms, blocks: Blocks): Factored =>
  atoms.sum(
    blocks.flatMap(({ degrees, rates, constant }) =>
      constant.map(({ coefficient, exponent }) => ({
        coefficient,
        atoms: [...powersOf(atoms, degrees), ...atoms.exp([...rates, exponent])],
      })),
    ),
  );

/** A function in real exponentials, sines and cosines. It has `i` in it only if it is not real. */
export function realForm(arithmetic: BlockArithmetic, atoms: Atoms, blocks: Blocks): Factored {
  const { tower, budget } = arithmetic.numbers;

  /** Multiplies by Euler's formula for an angle. */
  const turned = (summands: readonly Summand[], angle: Linear): readonly Summand[] => {
    const first = angle.find((a) => !tower.isZero(a));
    if (first === undefined) return summands;
    const [form, i] = atoms.looksNegative(first)
      ? [angle.map((a) => tower.neg(a)), tower.neg(tower.i)]
      : [angle, tower.i];
    const [cos, sin] = [atoms.wave('cos', form), atoms.wave('sin', form)];
    return summands.flatMap((summand) => [
      { coefficient: summand.coefficient, atoms: [...summand.atoms, cos] },
      { coefficient: tower.mul(summand.coefficient, i), atoms: [...summand.atoms, sin] },
    ]);
  };

  const summands = grouped(blocks, (block) => arithmetic.realKey(block)).flatMap((family) => {
    const terms = family.flatMap(({ degrees, rates, constant }) => {
      const powers = powersOf(atoms, degrees);
      return constant.map(({ coefficient, exponent }) => {
        const form = [...rates, exponent];
        const growth = atoms.exp(form.map((a) => tower.realPart(a)));
        return {
          start: { coefficient, atoms: [...powers, ...growth] },
          angle: form.map((a) => tower.imaginaryPart(a)),
        };
      });
    });
    budget.spend(terms.length);
    const turning = [0, 1, 2].filter((slot) => terms.some(({ angle }) => !tower.isZero(angle[slot])));
    const sharings = grouped(terms.length > MOST_TERMS_JOINED ? SHARINGS.slice(-1) : SHARINGS, (sharing) =>
      sharing
        .map((share) => share.filter((slot) => turning.includes(slot)).join(''))
        .filter(Boolean)
        .sort()
        .join(),
    );
    const candidates = sharings.map(([sharing]) =>
      atoms.combined(
        terms.flatMap(({ start, angle }) =>
          sharing
            .map((share) => angle.map((a, slot) => (share.includes(slot) ? a : tower.zero)))
            .reduce(turned, [start]),
        ),
      ),
    );
    return cheapest(candidates, (candidate) => candidate.length);
  });

  // The imaginary part of a real function can be zero by a relation among roots of unity, without cancelling here.
  const real = summands.map(({ coefficient, atoms }) => ({ coefficient: tower.realPart(coefficient), atoms }));
  const looksReal = real.every(({ coefficient }, i) => tower.equals(coefficient, summands[i].coefficient));
  return atoms.sum(
    looksReal || !arithmetic.equals(blocks, arithmetic.conjugate(blocks)) ? summands : atoms.combined(real),
  );
}
