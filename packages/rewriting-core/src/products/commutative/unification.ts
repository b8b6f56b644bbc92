import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Values } from '../matching.ts';
import { endsInVariable, freshVariable } from '../renaming.ts';

/** A unifier, and the factors that each of the two levels keeps to itself. */
export interface Sharing {
  readonly values: Values;
  readonly kept: readonly [Word, Word];
}

/** For each of two levels, whether it may keep factors that the other does not have. */
export type Slack = readonly [boolean, boolean];

/** Turns one state of the search into those that follow it. */
type Choice = (state: State) => Iterable<State>;

interface State extends Sharing {
  /** The factors of the second level that are no variables and have no partner yet. */
  readonly unpaired: readonly Word[];
  /** The number of the latest choice for a factor. An equal factor chooses no earlier one. */
  readonly latest: number;
}

/**
 * The ways in which two patterns without a common or repeated variable share their factors, modulo associativity and
 * commutativity and with non-empty values. A factor that is no variable meets one like it, or goes to a variable of the
 * other level, or is kept. Two variables have a common part or none, and a variable has a part that is kept or none.
 * Without slack these are a complete set of unifiers.
 */
export function* sharings(words: WordTable, p: Word, q: Word, slack: Slack, given: Values): Generator<Sharing> {
  const levels = [words.factors(p), words.factors(q)];
  const variables = levels.map((level) => level.filter((f) => endsInVariable(words, f)).map((f) => words.symbol(f)));
  const fixed = levels.map((level) => level.filter((f) => !endsInVariable(words, f)));

  const give = (state: State, variable: SymbolId, factor: Word): State => ({
    ...state,
    values: new Map(state.values).set(variable, words.concat(state.values.get(variable) ?? EMPTY, factor)),
  });
  const keep = (state: State, side: number, factor: Word): State => {
    const [a, b] = state.kept;
    return { ...state, kept: side === 0 ? [words.concat(a, factor), b] : [a, words.concat(b, factor)] };
  };
  const part = (owners: readonly SymbolId[]): Word =>
    freshVariable(words, owners.map((v) => words.alphabet.name(v)).join(), false);

  /** The ways for a factor to go without a partner. */
  function* alone(state: State, side: number, factor: Word, least: number): Generator<State> {
    const takers = variables[1 - side];
    for (let n = least; n < takers.length; n++) yield { ...give(state, takers[n], factor), latest: n };
    if (slack[side] && least <= takers.length) yield { ...keep(state, side, factor), latest: takers.length };
  }

  function* inside(a: Word, b: Word, state: State): Generator<Values> {
    const [s, t] = [words.content(a), words.content(b)];
    if (s === t) yield state.values;
    else if (!words.alphabet.isIndexSlot(words.symbol(a)))
      for (const { values } of sharings(words, s, t, [false, false], state.values)) yield values;
    else if (endsInVariable(words, s)) yield give(state, words.symbol(s), t).values;
    else if (endsInVariable(words, t)) yield give(state, words.symbol(t), s).values;
  }

  const leastFor = (side: number, i: number, state: State): number =>
    i > 0 && fixed[side][i - 1] === fixed[side][i] ? state.latest : 0;
  const partners = [...new Set(fixed[1])];
  const offset = variables[1].length + 1;
  const firstLevel = fixed[0].map(
    (factor, i): Choice =>
      function* (state) {
        const least = leastFor(0, i, state);
        yield* alone(state, 0, factor, least);
        for (const [n, partner] of partners.entries()) {
          const at = state.unpaired.indexOf(partner);
          if (at < 0 || offset + n < least || words.symbol(partner) !== words.symbol(factor)) continue;
          const unpaired = state.unpaired.toSpliced(at, 1);
          for (const values of inside(factor, partner, state)) yield { ...state, values, unpaired, latest: offset + n };
        }
      },
  );
  const secondLevel = fixed[1].map(
    (factor, i): Choice =>
      (state) =>
        state.unpaired[0] === factor
          ? alone({ ...state, unpaired: state.unpaired.slice(1) }, 1, factor, leastFor(1, i, state))
          : [{ ...state, latest: 0 }],
  );
  const ofVariables = variables.flatMap((own, side) =>
    own.flatMap((u): Choice[] => [
      ...(side === 0 ? variables[1] : []).map(
        (v): Choice =>
          (state) => [state, give(give(state, u, part([u, v])), v, part([u, v]))],
      ),
      (state) => [
        ...(state.values.has(u) ? [state] : []),
        ...(slack[side] ? [keep(give(state, u, part([u])), side, part([u]))] : []),
      ],
    ]),
  );

  const choices = [...firstLevel, ...secondLevel, ...ofVariables];
  const start: State = { values: given, kept: [EMPTY, EMPTY], unpaired: fixed[1], latest: 0 };
  const open: [State, number][] = [[start, 0]];
  for (let top = open.pop(); top !== undefined; top = open.pop()) {
    const [state, made] = top;
    words.budget.spend(4 + state.values.size);
    if (made === choices.length) yield state;
    else for (const next of [...choices[made](state)].reverse()) open.push([next, made + 1]);
  }
}
