import type { SymbolId } from '../../terms/alphabet.ts';
import type { Sort, Sorts } from '../../terms/signature.ts';
import { productSort } from '../../terms/sorts.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { factorKey } from '../../terms/word-table.ts';
import { type Motif, patternOf } from '../motif.ts';

/** A place in the patterns. Those that begin alike share their places, whatever their variables are called. */
interface Position {
  readonly id: number;
  /** It lies after a variable, which may take any number of further factors. */
  readonly loops: boolean;
  /** By ground factor. */
  readonly exact: Map<number, Position>;
  /** By operator, and by the position at which the content's pattern ends. */
  readonly nested: Map<number, Position>;
  /** Those that a word reaches whenever it reaches this one. */
  readonly implies: Position[];
  variable?: Position;
  /** By the sort of a variable that follows: the position after it. */
  afterSorted?: Map<Sort, Position>;
  /** By the sort of a factor: where it leads within the values of such variables. */
  bySort?: Map<Sort, Position[]>;
  ends?: 'rule' | 'content';
}

/** The positions that one word reaches. */
export interface Positions {
  readonly id: number;
  readonly members: readonly Position[];
  /** The ends of the patterns for contents that the word matches as a whole. */
  readonly contents: readonly number[];
  /** Also set if the word breaks the table of sorts. */
  readonly reducible: boolean;
  /** That of the word. It is absent for 1 and in a theory without sorts, and `null` if the word breaks the table. */
  readonly sort: Sort | undefined | null;
}

/** Patterns and motifs with no repeated variable, as a nondeterministic automaton over factors. */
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

  addMotif(lhs: Motif): void {
    this.insertMotif(this.anywhere, lhs).ends = 'rule';
  }

  start(): Positions {
    return this.intern([this.anywhere, this.atStart], undefined);
  }

  /** After a factor with this symbol, key and sort, whose content matches the patterns `contents`. */
  step(from: Positions, symbol: SymbolId, key: number, contents: readonly number[], sort?: Sort): Positions {
    const reached = from.members.flatMap((position) => [
      position.loops ? position : undefined,
      position.variable,
      position.exact.get(key),
      ...contents.map((end) => position.nested.get(factorKey(symbol, end))),
    ]);
    const { sorts } = this.words.signature;
    let product = from.sort;
    if (sorts && sort !== undefined && product !== null) {
      for (const { bySort } of from.members) reached.push(...(bySort?.get(sort) ?? []));
      product = product === undefined ? sort : (productSort(sorts, product, sort) ?? null);
    }
    this.words.budget.spend(reached.length);
    return this.intern(
      reached.filter((position) => position !== undefined),
      product,
    );
  }

  private position(loops: boolean): Position {
    return { id: this.count++, loops, exact: new Map(), nested: new Map(), implies: [] };
  }

  private along(edges: Map<number, Position>, key: number): Position {
    const next = edges.get(key) ?? this.position(false);
    edges.set(key, next);
    return next;
  }

  /** The position after a variable with a sort. Within its value there is a position for each sort of what was read. */
  private sortedVariable(from: Position, sort: Sort, sorts: Sorts): Position {
    const known = from.afterSorted?.get(sort);
    if (known !== undefined) return known;
    const within = new Map(sorts.names.map((name) => [name, this.position(false)]));
    const at = (name: Sort): Position => within.get(name) as Position;
    const link = (source: Position, factor: Sort, target: Position): void => {
      source.bySort ??= new Map();
      source.bySort.set(factor, [...(source.bySort.get(factor) ?? []), target]);
    };
    for (const name of sorts.names) link(from, name, at(name));
    for (const [left, right, result] of sorts.products) link(at(left), right, at(result));
    const after = this.junction(at(sort));
    from.afterSorted = (from.afterSorted ?? new Map()).set(sort, after);
    return after;
  }

  private insert(from: Position, pattern: Word): Position {
    const { words } = this;
    let at = from;
    for (const prefix of words.prefixes(pattern)) {
      const [symbol, content] = [words.symbol(prefix), words.content(prefix)];
      const { sorts } = words.signature;
      const sort = sorts && words.alphabet.isVariable(symbol) ? words.alphabet.sort(symbol) : undefined;
      if (sorts && sort !== undefined) at = this.sortedVariable(at, sort, sorts);
      else if (words.alphabet.isVariable(symbol)) {
        at.variable ??= this.position(true);
        at = at.variable;
      } else if (words.variables(content).length === 0) {
        if (words.alphabet.isOperator(symbol)) this.onGroundContent(content);
        at = this.along(at.exact, factorKey(symbol, content));
      } else at = this.around(at, symbol, this.insert(this.atStart, content));
    }
    return at;
  }

  /** The position after a bracket whose content has reached `end`. */
  private around(from: Position, operator: SymbolId, end: Position): Position {
    end.ends = 'content';
    return this.along(from.nested, factorKey(operator, end.id));
  }

  /** A new position that is reached with `from`. A cycle may return to it, which it may not to a shared one. */
  private junction(from: Position): Position {
    const junction = this.position(false);
    from.implies.push(junction);
    return junction;
  }

  private insertMotif(from: Position, motif: Motif): Position {
    let at = from;
    for (const item of motif) {
      const pattern = patternOf(this.words, [item]);
      if (pattern !== undefined) at = this.insert(at, pattern);
      else if ('repeated' in item) {
        at = this.junction(at);
        this.insert(at, item.repeated).implies.push(at);
      } else {
        const end = this.junction(this.insertMotif(this.atStart, item.content));
        for (const period of item.periods) {
          let outer = end;
          for (let i = 0; i < period; i++) {
            this.words.budget.spend(1);
            outer = this.around(this.atStart, item.symbol, outer);
          }
          outer.implies.push(end);
        }
        at = this.around(at, item.symbol, end);
      }
    }
    return at;
  }

  private intern(reached: readonly Position[], sort: Positions['sort']): Positions {
    const closure = new Set(reached);
    for (const { implies } of closure) for (const position of implies) closure.add(position);
    const members = [...closure].sort((a, b) => a.id - b.id);
    const name = `${members.map(({ id }) => id)}${sort === undefined ? '' : JSON.stringify([sort])}`;
    const set = this.sets.get(name) ?? {
      id: this.sets.size,
      members,
      contents: members.filter(({ ends }) => ends === 'content').map(({ id }) => id),
      reducible: sort === null || members.some(({ ends }) => ends === 'rule'),
      sort,
    };
    this.sets.set(name, set);
    return set;
  }
}
