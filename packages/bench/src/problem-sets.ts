import {
  cycle,
  type Diagram,
  type Dice,
  dice,
  hecke,
  PRIME_FIELD,
  type Presentation,
  type Problem,
  problem,
  randomForms,
  serre,
  sklyanin,
  typeB,
  typeD,
  typeE,
} from './presentations.ts';
import { upTo } from './workloads.ts';

const over = (parameters: readonly string[], p: Presentation): Presentation => ({ ...p, parameters });

export const quickProblems = (): Problem[] => [
  problem('Serre D4, weights', 'QQ', { ...serre(typeD(4)), weights: [1, 3, 2, 1] }, 7),
  problem('Hecke D5, q = 3', 'QQ', hecke(typeD(5), '3')),
  problem('Sklyanin (1, q, 3)', 'QQ', over(['q'], sklyanin(1, 'q', 3)), 5),
  problem(`Sklyanin (1, 3, 5) over ${PRIME_FIELD}`, PRIME_FIELD, sklyanin(1, 3, 5), 9),
];

/** These stay the same, so that one change to the code can be compared with the next. */
export const problemsToTuneOn = (): Problem[] => [
  problem('Sklyanin (1, q, 3)', 'QQ', over(['q'], sklyanin(1, 'q', 3)), 9),
  problem('Serre affine A2 over ℚ(r, s)', 'QQ', over(['r', 's'], serre(cycle(3), 'r', 's')), 12),
  problem('Quantum Serre E6', 'QQ', over(['q'], serre(typeE(6), 'q', '1/q')), 12),
  problem('Serre E6', 'QQ', serre(typeE(6)), 13),
  problem('Serre D5, weights', 'QQ', { ...serre(typeD(5)), weights: [2, 1, 3, 1, 2] }, 14),
  problem('Sklyanin (1, 3, 5) over ℚ', 'QQ', sklyanin(1, 3, 5), 14),
  problem(`Sklyanin (1, 3, 5) over ${PRIME_FIELD}`, PRIME_FIELD, sklyanin(1, 3, 5), 19),
  problem('4 quadrics in 4 letters', PRIME_FIELD, randomForms(dice(2026), 4, 2, 4, 5), 7),
  problem('4 cubics in 3 letters', PRIME_FIELD, randomForms(dice(2026), 3, 3, 4, 4), 9),
  problem('Hecke E7, q = 3', 'QQ', hecke(typeE(7), '3')),
  problem('Coxeter group E7', PRIME_FIELD, hecke(typeE(7), '1')),
];

/** Large enough that start-up does not decide the ratio, and small enough to verify. */
export const problemsToCertify = (): Problem[] => [
  problem('Sklyanin (1, q, 3)', 'QQ', over(['q'], sklyanin(1, 'q', 3)), 8),
  problem('Serre E6', 'QQ', serre(typeE(6)), 14),
  problem('Sklyanin (1, 3, 5) over ℚ', 'QQ', sklyanin(1, 3, 5), 12),
  problem(`Sklyanin (1, 3, 5) over ${PRIME_FIELD}`, PRIME_FIELD, sklyanin(1, 3, 5), 19),
  problem('4 cubics in 3 letters', PRIME_FIELD, randomForms(dice(2026), 3, 3, 4, 4), 9),
  problem('Coxeter group E7', PRIME_FIELD, hecke(typeE(7), '1')),
];

function shuffled<A>(roll: Dice, items: readonly A[]): A[] {
  const rest = [...items];
  return items.map(() => rest.splice(roll(rest.length) - 1, 1)[0]);
}

/** A tree with one more edge. It has a cycle, so its Serre relations have no finite basis. */
function randomDiagram(roll: Dice, nodes: number): Diagram {
  const tree = upTo(nodes - 1).map((i) => [roll(i), i + 1] as const);
  const absent = upTo(nodes)
    .flatMap((j) => upTo(j - 1).map((i) => [i, j] as const))
    .filter(([i, j]) => tree[j - 2][0] !== i);
  return { nodes, edges: [...tree, absent[roll(absent.length) - 1]] };
}

/** Two presentations of each kind, drawn at random: parameters, weights, large coefficients, growth, finite groups. */
export function drawnProblems(seed: number): Problem[] {
  const roll = dice(seed);
  const open = (name: string, field: string, p: Presentation): Problem => ({
    ...problem(name, field, p, 6),
    isOpen: true,
  });
  const weighted = (p: Presentation): Presentation => ({ ...p, weights: p.generators.map(() => roll(4)) });
  const reordered = (p: Presentation): Presentation => ({ ...p, generators: shuffled(roll, p.generators) });
  const [a, b, c, d, e] = shuffled(roll, [2, 3, 4, 5, 7, 9, 11, 13]);
  return [
    open(`Sklyanin (${d}, ${e}, q)`, 'QQ', over(['q'], sklyanin(d, e, 'q'))),
    open('Serre on 4 nodes over ℚ(r, s)', 'QQ', over(['r', 's'], serre(randomDiagram(roll, 4), 'r', 's'))),
    open('Serre on 5 nodes, weights', 'QQ', weighted(serre(randomDiagram(roll, 5)))),
    open('4 cubics in 3 letters, weights', PRIME_FIELD, weighted(randomForms(roll, 3, 3, 4, 4))),
    open(`Sklyanin (${a}, ${b}, ${c}) over ℚ`, 'QQ', sklyanin(a, b, c)),
    open('4 quadrics in 4 letters over ℚ', 'QQ', randomForms(roll, 4, 2, 4, 4)),
    open('3 cubics in 3 letters', PRIME_FIELD, randomForms(roll, 3, 3, 3, 3)),
    open('4 quadrics in 4 letters', PRIME_FIELD, randomForms(roll, 4, 2, 4, 5)),
    problem('Coxeter group B7, letters shuffled', PRIME_FIELD, reordered(hecke(typeB(7), '1'))),
    problem('Coxeter group D8, letters shuffled', PRIME_FIELD, reordered(hecke(typeD(8), '1'))),
  ];
}
