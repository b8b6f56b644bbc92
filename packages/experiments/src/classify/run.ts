import { asLimit, type CompileOptions, type Theory } from '@shirshov/rewriting-core';
import { ALLOWANCES, ifWithin } from './allowances.ts';
import { Ansatz } from './ansatz.ts';
import type { Classification, ClassificationState } from './cases.ts';
import { classificationOf, isCovered } from './result.ts';
import { type Findings, findingsOn, regionOf } from './step.ts';

/** What specialises an ansatz, where its run starts, and who watches. */
export interface ClassifyOptions extends CompileOptions {
  /** A state of an earlier run on the same ansatz, with the same options. */
  readonly from?: ClassificationState;
  /** Called after each case. */
  readonly onProgress?: (state: ClassificationState) => void;
}

const distinct = <A>(list: readonly A[]): A[] => [...new Map(list.map((one) => [JSON.stringify(one), one])).values()];

/** A run with one case: all the values that the `assume` lines allow. */
export function startClassification(ansatz: Ansatz): ClassificationState {
  const [equations, assumes] = [ansatz.equations, ansatz.nonZero].map((list) => list.map((f) => ansatz.space.print(f)));
  const all = { equations, assumes, leading: [], ...(equations.length === 0 && { irreducible: true }) };
  return { pending: [all], families: [], open: [], done: 0 };
}

/**
 * Works through the first pending case, or puts it off if it takes long while others wait. If a limit is reached, its
 * `LimitError` is thrown, and `state` still holds.
 */
export function stepClassification(ansatz: Ansatz, state: ClassificationState): ClassificationState {
  const [first, ...rest] = state.pending;
  if (first === undefined) return state;
  const { budget } = ansatz.space.ring;
  budget.poll();
  const work = (): Findings =>
    isCovered(ansatz, regionOf(ansatz, first), state.families) ? { pending: [] } : findingsOn(ansatz, first);
  const { postponed = 0 } = first;
  const findings = rest.length === 0 ? work() : ifWithin(budget, ALLOWANCES.turn * 4 ** postponed, work);
  if (findings === undefined) return { ...state, pending: [...rest, { ...first, postponed: postponed + 1 }] };
  const { pending, families = [], open = [] } = findings;
  return {
    pending: distinct([...pending, ...rest]),
    families: [...state.families, ...families],
    open: [...state.open, ...open],
    done: state.done + 1,
  };
}

/** One run for each pending case. The first keeps what has been found, so that merging them all loses nothing. */
export const splitClassification = (state: ClassificationState): ClassificationState[] =>
  state.pending.length === 0
    ? [state]
    : state.pending.map((one, i) => ({ ...(i === 0 ? state : { families: [], open: [], done: 0 }), pending: [one] }));

/** The parts of a run, put together again. The result covers all solutions only if no part is missing. */
export const mergeClassifications = (states: readonly ClassificationState[]): ClassificationState => ({
  pending: distinct(states.flatMap(({ pending }) => pending)),
  families: distinct(states.flatMap(({ families }) => families)),
  open: distinct(states.flatMap(({ open }) => open)),
  done: states.reduce((sum, { done }) => sum + done, 0),
});

/**
 * The values of the parameters for which a theory is a Gröbner-Shirshov basis, as irreducible families. A relation with
 * `->` must lead as it is written. In one with `=` any word may lead, if it does so in every instance. When a limit of
 * the budget is reached, the cases that remain are listed as open.
 */
export function classify(theory: Theory, options: ClassifyOptions = {}): Classification {
  const { from, onProgress, ...compiling } = options;
  const ansatz = new Ansatz(theory, compiling);
  let state = from ?? startClassification(ansatz);
  while (state.pending.length > 0) {
    try {
      state = stepClassification(ansatz, state);
    } catch (error) {
      asLimit(error);
      break;
    }
    onProgress?.(state);
  }
  return classificationOf(ansatz, state);
}
