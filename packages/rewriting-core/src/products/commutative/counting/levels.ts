import type { SymbolId } from '../../../terms/alphabet.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';
import { type Motif, type MotifFactor, motifOf, patternOf } from '../../motif.ts';

/** A pattern for one factor, or its beginning: a symbol, and the levels for its first arguments. */
export interface Atom {
  readonly id: number;
  readonly next: Map<Level, Atom>;
}

/** A product of atoms and variables. Patterns that differ only in the names of their variables share it. */
export interface Level {
  readonly id: number;
  readonly atoms: ReadonlyMap<Atom, number>;
  /** An atom may occur any multiple of its period more often. */
  readonly periods: ReadonlyMap<Atom, number>;
  /** Those that a word matches whenever it matches this one. */
  readonly implies: Level[];
  /** The number of atoms. */
  readonly fixed: number;
  readonly variables: number;
  /** A left side may leave factors over, and the pattern of an argument may not. */
  readonly isRule: boolean;
}

/** A multiset of atoms that lies within some levels. */
export interface Selection {
  readonly id: number;
  readonly atoms: readonly Atom[];
  readonly within: readonly Level[];
  /** The levels that have no further atom. */
  readonly fills: readonly Level[];
  readonly next: Map<Atom, Selection | undefined>;
}

/** Left sides with no repeated variable, taken apart into multisets. */
export class Levels {
  /** The empty selection from the levels that can take further factors. */
  readonly loose: Selection;
  /** The empty selections from the others. A level with periods has its own, which counts modulo them. */
  readonly exact: readonly Selection[];
  /** No level tells words apart by a greater breadth. */
  readonly breadth: number;
  private readonly words: WordTable;
  private readonly index: Word | undefined;
  private readonly heads = new Map<SymbolId, Atom>();
  private readonly levels = new Map<string, Level>();
  private readonly selections = new Map<string, Selection>();
  private count = 0;

  /** `index` is the one index of the words that are matched. */
  constructor(words: WordTable, leftSides: readonly Word[], motifs: readonly Motif[], index: Word | undefined) {
    this.words = words;
    this.index = index;
    for (const lhs of leftSides) this.level(motifOf(words, lhs), true);
    for (const motif of motifs) this.level(motif, true);
    const all = [...this.levels.values()];
    const isLoose = (level: Level): boolean => level.isRule || level.variables > 0;
    this.loose = this.selection([], all.filter(isLoose));
    const periodic = all.filter(({ periods }) => periods.size > 0);
    const others = all.filter((level) => !isLoose(level) && level.periods.size === 0);
    this.exact = [others, ...periodic.map((level) => [level])].map((within) => this.selection([], within));
    this.breadth = all.reduce((most, l) => Math.max(most, l.variables > 0 ? l.fixed + l.variables : 0), 1);
  }

  head(symbol: SymbolId): Atom {
    return this.along(this.heads, symbol);
  }

  /** `undefined` if no level has room for the atom. */
  extended(from: Selection, atom: Atom): Selection | undefined {
    if (from.next.has(atom)) return from.next.get(atom);
    this.words.budget.spend(from.atoms.length + (from.within.length >> 2));
    const taken = from.atoms.filter((other) => other === atom).length;
    const room = ({ atoms, periods }: Level): number => (atoms.get(atom) ?? 0) + (periods.get(atom) ?? 0);
    const within = from.within.filter((level) => room(level) > taken);
    const atoms = [...from.atoms, atom].sort((a, b) => a.id - b.id);
    const period = within[0]?.periods.get(atom);
    if (period !== undefined && room(within[0]) === taken + 1) atoms.splice(atoms.indexOf(atom), period);
    const key = `${within[0]?.id} ${atoms.map(({ id }) => id)}`;
    const found = within.length === 0 ? undefined : (this.selections.get(key) ?? this.selection(atoms, within));
    if (found) this.selections.set(key, found);
    from.next.set(atom, found);
    return found;
  }

  private selection(atoms: readonly Atom[], within: readonly Level[]): Selection {
    const isUsedUp = (level: Level, atom: Atom): boolean =>
      atoms.filter((other) => other === atom).length === (level.atoms.get(atom) ?? 0);
    const fills = within.filter(
      (level) => level.fixed === atoms.length && [...level.periods.keys()].every((atom) => isUsedUp(level, atom)),
    );
    return { id: this.count++, atoms, within, fills, next: new Map() };
  }

  private along<Key>(edges: Map<Key, Atom>, key: Key): Atom {
    const atom = edges.get(key) ?? { id: this.count++, next: new Map() };
    edges.set(key, atom);
    return atom;
  }

  private level(pattern: Motif, isRule: boolean): Level {
    const { words } = this;
    words.budget.spend(pattern.length);
    const factors = pattern.filter((item) => 'symbol' in item);
    const list = factors.filter(({ symbol }) => !words.alphabet.isVariable(symbol)).map((item) => this.atom(item));
    const variables = factors.length - list.length;
    // Where factors may be left over, a repetition adds nothing.
    const powers = isRule || variables > 0 ? [] : repetitionsIn(pattern);
    const periods = new Map(powers.map((power) => [this.atom(motifOf(words, power)[0]), words.breadth(power)]));
    const key = `${isRule} ${variables} ${list.map(({ id }) => id).sort()} ${[...periods].map(([{ id }, n]) => [id, n])}`;
    const atoms = new Map<Atom, number>();
    for (const atom of list) atoms.set(atom, (atoms.get(atom) ?? 0) + 1);
    const level = this.levels.get(key) ?? { ...this.blank(), atoms, periods, fixed: list.length, variables, isRule };
    this.levels.set(key, level);
    return level;
  }

  private blank(): Level {
    return { id: this.count++, atoms: NONE, periods: NONE, implies: [], fixed: 0, variables: 0, isRule: false };
  }

  /** With an index that cannot match, it is an atom that nothing leads to. */
  private atom({ symbol, content, periods }: MotifFactor): Atom {
    const { words } = this;
    const head = this.head(symbol);
    if (!words.alphabet.isOperator(symbol)) return head;
    const shape = words.alphabet.shape(symbol);
    if (shape === undefined) return this.along(head.next, this.tower(head, this.level(content, false), periods));
    const slots = content.flatMap((slot) => ('symbol' in slot ? [slot.content] : []));
    const index = shape.index === undefined ? undefined : patternOf(words, slots[shape.slots.length]);
    const isAny = index === undefined || (words.breadth(index) === 1 && words.variables(index).length === 1);
    if (!isAny && index !== this.index) return { id: this.count++, next: new Map() };
    return slots
      .slice(0, shape.slots.length)
      .reduce((atom, value) => this.along(atom.next, this.level(value, false)), head);
  }

  /** What matches `inner`, under any sum of multiples of the periods of applications of an operator. */
  private tower(operator: Atom, inner: Level, periods: readonly number[]): Level {
    if (periods.length === 0) return inner;
    const tower = this.blank();
    inner.implies.push(tower);
    for (const period of periods) {
      let outer = tower;
      for (let i = 0; i < period; i++) {
        this.words.budget.spend(1);
        outer = { ...this.blank(), atoms: new Map([[this.along(operator.next, outer), 1]]), fixed: 1 };
        this.levels.set(`${outer.id}`, outer);
      }
      outer.implies.push(tower);
    }
    return tower;
  }
}

const NONE: ReadonlyMap<Atom, number> = new Map();

const repetitionsIn = (level: Motif): Word[] => [
  ...new Set(level.flatMap((item) => ('repeated' in item ? [item.repeated] : []))),
];

/** Whether each repetition is of a power of one factor, its own. No automaton counts x and y to match (x*y)^n. */
export function isPeriodic(words: WordTable, level: Motif): boolean {
  const hasVariable = level.some((item) => 'symbol' in item && words.alphabet.isVariable(item.symbol));
  const bases = hasVariable ? [] : repetitionsIn(level).map((power) => new Set(words.factors(power)));
  return (
    bases.every(({ size }) => size === 1) &&
    new Set(bases.flatMap((base) => [...base])).size === bases.length &&
    level.every((item) => 'repeated' in item || isPeriodic(words, item.content))
  );
}
