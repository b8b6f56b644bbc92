import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { factorKey } from '../../terms/word-table.ts';

/** A place in the patterns. Those that begin alike share their places, whatever their variables are called. */
interface Position {
  readonly id: number;
  /** It lies after a variable, which may take any number of further factors. */
  readonly loops: boolean;
  /** By ground factor. */
  readonly exact: Map<number, Position>;
  /** By operator, and by the position at which the content's pattern ends. */
  readonly nested: Map<number, Position>;
  variable?: Position;
  ends?: 'rule' | 'content';
}

/** The positions that one word reaches. */
export interface Positions {
  readonly id: number;
  readonly members: readonly Position[];
  /** The ends of the patterns for contents that the word matches as a whole. */
  readonly contents: readonly number[];
  readonly reducible: boolean;
}

/** Patterns with no repeated variable, as a nondeterministic automaton over factors. */
export class PatternPositions {
  private readonly words: WordTable;
  private readonly onGroundContent: (content: Word) => void;
  private readonly sets = new Map<string, Positions>();
  private count = 0;
  /** A left side may begin anywhere in a word, and the pattern of a content only at its start. */
  private readonly anywhere = this.position(true);
  private readonly atStart = this.position(false);

  constructor(words: WordTable, onGroundContent: (content: Word) => void) {
    this.words = words;
    this.onGroundContent = onGroundContent;
  }

  addRule(lhs: Word): void {
    this.insert(this.anywhere, lhs).ends = 'rule';
  }

  start(): Positions {
    return this.intern([this.anywhere, this.atStart]);
  }

  /** After a factor with this symbol and this key, whose content matches the patterns `contents`. */
  step(from: Positions, symbol: SymbolId, key: number, contents: readonly number[]): Positions {
    const reached = from.members.flatMap((position) => [
      position.loops ? position : undefined,
      position.variable,
      position.exact.get(key),
      ...contents.map((end) => position.nested.get(factorKey(symbol, end))),
    ]);
    this.words.budget.spend(reached.length);
    return this.intern([...new Set(reached)].filter((position) => position !== undefined));
  }

  private position(loops: boolean): Position {
    return { id: this.count++, loops, exact: new Map(), nested: new Map() };
  }

  private insert(from: Position, pattern: Word): Position {
    const { words } = this;
    const along = (edges: Map<number, Position>, key: number): Position => {
      const next = edges.get(key) ?? this.position(false);
      edges.set(key, next);
      return next;
    };
    let at = from;
    for (const prefix of words.prefixes(pattern)) {
      const [symbol, content] = [words.symbol(prefix), words.content(prefix)];
      if (words.alphabet.isVariable(symbol)) {
        at.variable ??= this.position(true);
        at = at.variable;
      } else if (words.variables(content).length === 0) {
        if (words.alphabet.isOperator(symbol)) this.onGroundContent(content);
        at = along(at.exact, factorKey(symbol, content));
      } else {
        const end = this.insert(this.atStart, content);
        end.ends = 'content';
        at = along(at.nested, factorKey(symbol, end.id));
      }
    }
    return at;
  }

  private intern(members: Position[]): Positions {
    const name = members
      .sort((a, b) => a.id - b.id)
      .map(({ id }) => id)
      .join();
    const set = this.sets.get(name) ?? {
      id: this.sets.size,
      members,
      contents: members.filter(({ ends }) => ends === 'content').map(({ id }) => id),
      reducible: members.some(({ ends }) => ends === 'rule'),
    };
    this.sets.set(name, set);
    return set;
  }
}
