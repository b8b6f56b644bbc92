import { type Budget, InputError, LimitError } from '@shirshov/rewriting-core';
import type { ShuffleGenerator, ShuffleTree } from '../trees.ts';
import { NormalTreeAutomaton, type State } from './automaton.ts';
import { Densities, type Density, LEAF } from './density.ts';

/** Some normal trees of one arity, by their states. */
type Trees = Map<State, Density>;

/** An exponent of a density is one character. */
const MOST_LEAVES = 2 ** 16;

const STEPS_FOR_A_GRAFT = 4;

function densityOf(trees: Trees, state: State): Density {
  const density = trees.get(state) ?? new Map();
  trees.set(state, density);
  return density;
}

/**
 * The numbers of the shuffle trees that no leading tree divides, in the arities 0, 1, 2, ... It ends if the rest are all
 * zero. No tree is listed: for a quadratic basis with binary generators, the work up to arity n is of the order n³.
 */
export function* normalTreeCounts(
  generators: readonly ShuffleGenerator[],
  leads: readonly ShuffleTree[],
  budget: Budget,
): Generator<bigint, void> {
  yield 0n;
  if (leads.some((lead) => typeof lead === 'number')) return;
  const automaton = new NormalTreeAutomaton(generators, leads, budget);
  const densities = new Densities(budget);
  const { views, viewAt } = automaton;
  /** By arity and view. */
  const known: Trees[][] = [[]];

  function graft(into: Trees, generator: number, leaves: number, below: Trees[][], chosen: [State, Density][] = []) {
    const left = generators[generator].arity - chosen.length;
    budget.spend(STEPS_FOR_A_GRAFT);
    if (left === 0) {
      const [states, factors] = [chosen.map(([state]) => state), chosen.map(([, density]) => density)];
      for (const { sources, state } of automaton.transitions(generator, states))
        densities.addProduct(densityOf(into, state), factors, sources);
      return;
    }
    if (left > 1) budget.spend(leaves);
    for (let arity = left === 1 ? leaves : 1; arity <= leaves - left + 1; arity++)
      for (const child of below[arity][viewAt[generator][chosen.length]])
        graft(into, generator, leaves - arity, below, [...chosen, child]);
  }

  function addViews(seen: Trees[], trees: Trees): Trees[] {
    for (const [whole, density] of trees) {
      const integrals = new Map<string, Density>();
      for (const view of views.keys()) {
        const { state, dropped } = automaton.restricted(whole, view);
        const integral = integrals.get(dropped.join()) ?? dropped.reduce((d, m) => densities.without(d, m), density);
        integrals.set(dropped.join(), integral);
        densities.add(densityOf(seen[view], state), integral);
      }
    }
    return seen;
  }

  const noTrees = (): Trees[] => views.map(() => new Map());
  const unary = [...generators.keys()].filter((generator) => generators[generator].arity === 1);
  const widest = Math.max(1, ...generators.map(({ arity }) => arity));
  // Cutting off a vertex whose children are leaves keeps a tree normal, and takes fewer than `widest` leaves from it.
  for (let arity = 1, last = 1; arity === 1 || arity < last + widest; arity++) {
    if (arity > MOST_LEAVES) throw new LimitError('size', `a tree has more than ${MOST_LEAVES} leaves`);
    let trees: Trees = new Map(arity === 1 ? [[automaton.leaf, LEAF]] : []);
    for (const generator of generators.keys()) if (!unary.includes(generator)) graft(trees, generator, arity, known);
    known.push(noTrees());
    const met = new Set<State>();
    for (let height = 0; trees.size > 0; height++) {
      addViews(known[arity], trees);
      if (unary.length === 0) break;
      for (const state of trees.keys()) met.add(state);
      // A chain of unary vertices that is longer than the number of its states can be repeated.
      if (height >= met.size) throw new InputError(`there are infinitely many normal trees of arity ${arity}`);
      const below = known.with(arity, addViews(noTrees(), trees));
      trees = new Map();
      for (const generator of unary) graft(trees, generator, arity, below);
    }
    const [count = 0n] = known[arity][0].get(automaton.leaf)?.values() ?? [];
    if (count > 0n) last = arity;
    yield count;
  }
}

/** Entry n is the number of normal trees of arity n. */
export function countNormalTrees(
  generators: readonly ShuffleGenerator[],
  leads: readonly ShuffleTree[],
  maxArity: number,
  budget: Budget,
): bigint[] {
  budget.requireTerms(maxArity);
  const counts = normalTreeCounts(generators, leads, budget);
  return Array.from({ length: maxArity + 1 }, () => counts.next().value ?? 0n);
}
