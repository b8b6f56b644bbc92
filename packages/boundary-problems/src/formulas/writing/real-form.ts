import type { Atoms, Linear, Summand } from './atoms.ts';
import type { BlockArithmetic, Blocks } from './blocks.ts';
import { cheapest, grouped } from './choices.ts';
import type { Factored } from './factored.ts';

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
    if (angle.every((a) => tower.isZero(a))) return summands;
    const [cos, sin] = atoms.euler(angle);
    return summands.flatMap((summand) => [
      { coefficient: summand.coefficient, atoms: summand.atoms.concat(cos.atoms) },
      { coefficient: tower.mul(summand.coefficient, sin.coefficient), atoms: summand.atoms.concat(sin.atoms) },
    ]);
  };

  const summands = grouped(blocks, (block) => arithmetic.realKey(block)).flatMap((family) => {
    const terms = family.flatMap(({ degrees, rates, constant }) => {
      const powers = powersOf(atoms, degrees);
      return constant.map(({ coefficient, exponent }) => {
        const form = [...rates, exponent];
        const growth = atoms.exp(form.map((a) => arithmetic.parts(a).real));
        return {
          start: { coefficient, atoms: [...powers, ...growth] },
          angle: form.map((a) => arithmetic.parts(a).imaginary),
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
    // Two conjugate terms are shortest as one sine and one cosine.
    const candidates = sharings
      .slice(0, terms.length > 2 ? undefined : 1)
      .map(([sharing]) =>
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
  const looksReal = summands.every(({ coefficient }) => tower.isReal(coefficient));
  if (looksReal || !arithmetic.equals(blocks, arithmetic.conjugate(blocks))) return atoms.sum(summands);
  return atoms.sum(
    atoms.combined(summands.map((term) => ({ ...term, coefficient: tower.realPart(term.coefficient) }))),
  );
}
