import type { SymbolId } from '../../../terms/alphabet.ts';
import { argumentsOf, indexOf } from '../../../terms/arguments.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';

/** A pattern for one factor, or its beginning: a symbol, and the levels for its first arguments. */
export interface Atom {
  readonly id: number;
  readonly next: Map<Level, Atom>;
}

/** A product of atoms and variables. Patterns that differ only in the names of their variables share it. */
export interface Level {
  readonly id: number;
  readonly atoms: ReadonlyMap<Atom, number>;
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
  /** The empty selection from the others. */
  readonly exact: Selection;
  /** No level tells words apart by a greater breadth. */
  readonly breadth: number;
  private readonly words: WordTable;
  private readonly index: Word | undefined;
  private readonly heads = new Map<SymbolId, Atom>();
  private readonly levels = new Map<string, Level>();
  private readonly selections = new Map<string, Selection>();
  private count = 0;

  /** `index` is the one index of the words that are matched. */
  constructor(words: WordTable, leftSides: readonly Word[], index: Word | undefined) {
    this.words = words;
    this.index = index;
    for (const lhs of leftSides) this.level(lhs, true);
    const all = [...this.levels.values()];
    const isLoose = (level: Level): boolean => level.isRule || level.variables > 0;
    this.loose = this.selection([], all.filter(isLoose));
    this.exact = this.selection(
      [],
      all.filter((level) => !isLoose(level)),
    );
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
    const within = from.within.filter((level) => (level.atoms.get(atom) ?? 0) > taken);
    const atoms = [...from.atoms, atom].sort((a, b) => a.id - b.id);
    const key = `${within[0]?.id} ${atoms.map(({ id }) => id)}`;
    const found = within.length === 0 ? undefined : (this.selections.get(key) ?? this.selection(atoms, within));
    if (found) this.selections.set(key, found);
    from.next.set(atom, found);
    return found;
  }

  private selection(atoms: readonly Atom[], within: readonly Level[]): Selection {
    const fills = within.filter(({ fixed }) => fixed === atoms.length);
    return { id: this.count++, atoms, within, fills, next: new Map() };
  }

  private along<Key>(edges: Map<Key, Atom>, key: Key): Atom {
    const atom = edges.get(key) ?? { id: this.count++, next: new Map() };
    edges.set(key, atom);
    return atom;
  }

  private level(pattern: Word, isRule: boolean): Level {
    const { words } = this;
    const factors = words.prefixes(pattern);
    words.budget.spend(factors.length);
    const list = factors.filter((w) => !words.alphabet.isVariable(words.symbol(w))).map((w) => this.atom(w));
    const variables = factors.length - list.length;
    const key = `${isRule} ${variables} ${list.map(({ id }) => id).sort()}`;
    const atoms = new Map<Atom, number>();
    for (const atom of list) atoms.set(atom, (atoms.get(atom) ?? 0) + 1);
    const level = this.levels.get(key) ?? { id: this.count++, atoms, fixed: list.length, variables, isRule };
    this.levels.set(key, level);
    return level;
  }

  /** That of the last factor. With an index that cannot match, it is an atom that nothing leads to. */
  private atom(word: Word): Atom {
    const { words } = this;
    const head = this.head(words.symbol(word));
    if (!words.alphabet.isOperator(words.symbol(word))) return head;
    const index = indexOf(words, word);
    const isAny = index === undefined || (words.breadth(index) === 1 && words.variables(index).length === 1);
    if (!isAny && index !== this.index) return { id: this.count++, next: new Map() };
    return argumentsOf(words, word).reduce((atom, value) => this.along(atom.next, this.level(value, false)), head);
  }
}
