import type { SymbolId } from '../../../terms/alphabet.ts';
import { sampleIndices } from '../../../terms/word-pool.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';
import type { Motif } from '../../motif.ts';
import { type Atom, type Level, Levels, type Selection } from './levels.ts';

/** All that the left sides can see of an irreducible word. It does not depend on the sequence of the factors. */
export interface State {
  /** Capped at what a left side can tell apart. */
  readonly breadth: number;
  /** The ways to match atoms with some of its factors, and with all of them. */
  readonly loose: readonly Selection[];
  readonly exact: readonly Selection[];
  /** The patterns of arguments that it matches. */
  readonly matches: readonly Level[];
  readonly steps: Map<Kind, State | undefined>;
}

/** All that the left sides can see of a factor, or of an operator with its first arguments. */
export interface Kind {
  readonly atoms: readonly Atom[];
}

const distinct = <T extends { readonly id: number }>(list: readonly (T | undefined)[]): T[] =>
  [...new Set(list)].filter((item) => item !== undefined).sort((a, b) => a.id - b.id);

const ids = (list: readonly { readonly id: number }[]): string => list.map(({ id }) => id).join();

/** What it costs to look a set up by its name. */
const STEPS_FOR_A_NAME = 20;

/**
 * The deterministic bottom-up automaton of the commutative words in which no left side occurs, built as it is explored.
 * No left side is 1, and none repeats a variable. A family of operators counts with one member.
 */
export class MultisetAutomaton {
  readonly words: WordTable;
  readonly letters: readonly SymbolId[];
  readonly index: Word | undefined;
  /** The state of the word 1. No other word has it. */
  readonly start: State;
  private readonly levels: Levels;
  private readonly states = new Map<string, State>();
  private readonly kinds = new Map<string, Kind>();

  constructor(words: WordTable, letters: readonly SymbolId[], leftSides: readonly Word[], motifs: readonly Motif[]) {
    this.words = words;
    this.letters = letters;
    [this.index] = sampleIndices(words, 1);
    this.levels = new Levels(words, leftSides, motifs, this.index);
    const start = this.state(0, [this.levels.loose], this.levels.exact);
    if (start === undefined) throw new TypeError('a left side is 1');
    this.start = start;
  }

  /** The state after one more factor; `undefined` if the word becomes reducible. */
  step(from: State, kind: Kind): State | undefined {
    if (from.steps.has(kind)) return from.steps.get(kind);
    const { levels } = this;
    const { atoms } = kind;
    const extended = (list: readonly Selection[]): (Selection | undefined)[] =>
      list.flatMap((selection) => atoms.map((atom) => levels.extended(selection, atom)));
    this.words.budget.spend(STEPS_FOR_A_NAME + 2 * (from.loose.length + from.exact.length) * (atoms.length + 1));
    const loose = distinct([...from.loose, ...extended(from.loose)]);
    const target = this.state(Math.min(from.breadth + 1, levels.breadth), loose, distinct(extended(from.exact)));
    from.steps.set(kind, target);
    return target;
  }

  /** The state after so many factors of one kind. Without an exponent: one that recurs for ever. */
  power(from: State, kind: Kind, exponent = Number.POSITIVE_INFINITY): State | undefined {
    let state = from;
    const seen = Number.isFinite(exponent) ? undefined : new Set<State>();
    for (let n = 0; n < exponent; n++) {
      this.words.budget.spend(1);
      const next = this.step(state, kind);
      if (next === undefined || next === state || seen?.has(next)) return next;
      seen?.add(next);
      state = next;
    }
    return state;
  }

  /** The kind of a letter, or of an operator before its first argument. */
  open(symbol: SymbolId): Kind {
    return this.kind([this.levels.head(symbol)]);
  }

  /** With one more argument; `undefined` if the word 1 cannot be one. */
  fill({ atoms }: Kind, argument: State): Kind | undefined {
    if (argument === this.start && !this.words.signature.unital) return undefined;
    this.words.budget.spend(STEPS_FOR_A_NAME + atoms.length * argument.matches.length);
    return this.kind(distinct(atoms.flatMap(({ next }) => argument.matches.map((level) => next.get(level)))));
  }

  private kind(atoms: readonly Atom[]): Kind {
    const name = ids(atoms);
    const kind = this.kinds.get(name) ?? { atoms };
    this.kinds.set(name, kind);
    return kind;
  }

  private state(breadth: number, loose: readonly Selection[], exact: readonly Selection[]): State | undefined {
    const name = `${breadth} ${ids(loose)} ${ids(exact)}`;
    if (this.states.has(name)) return this.states.get(name);
    const matches = [...loose, ...exact]
      .flatMap(({ fills }) => fills)
      .filter(({ fixed, variables }) => variables === 0 || fixed + variables <= breadth);
    if (matches.some(({ isRule }) => isRule)) return undefined;
    for (const { implies } of matches) matches.push(...implies.filter((level) => !matches.includes(level)));
    const state = { breadth, loose, exact, matches, steps: new Map() };
    this.states.set(name, state);
    return state;
  }
}
