export type Letters = readonly number[];

/** The composition at an ambiguous word, a given relation by its place, or an earlier row by its number. */
export type Source = { readonly word: Letters } | { readonly given: number } | { readonly row: number };

/** Rows are numbered from 0, through all rounds. */
export interface Round {
  /** Each is reduced by the rules and by the rows before it in the round, and is then solved for `lead`. */
  readonly rows: readonly { readonly source: Source; readonly lead: Letters }[];
  /** The rows that cease to be rules, and those that become rules. Every tail is then brought to normal form. */
  readonly retires: readonly number[];
  readonly adopts: readonly number[];
}

/**
 * A Gröbner trace: which rows of a completion did not reduce to zero, and no coefficient.
 *
 * Whoever follows it must get the same remainders from rules that are not yet confluent, so the reduction must be the one
 * that the kernel's checks.md defines, by the rules in force alone. Any other gives the same if each relation is homogeneous
 * in length, no target is reduced, and a round takes its ambiguities in ascending order, before its relations.
 */
export class Journal {
  readonly rounds: Round[] = [];
  private rows: Round['rows'][number][] = [];
  private count = 0;
  private readonly numbers = new Map<string, number>();

  pivot(source: Source, lead: Letters): void {
    this.rows.push({ source, lead });
    this.numbers.set(lead.join(), this.count++);
  }

  /** The last row that had this leading word. */
  numberOf(lead: Letters): number {
    const number = this.numbers.get(lead.join());
    if (number === undefined) throw new Error('a rule comes from no row');
    return number;
  }

  /** Ends a round, once nothing can interrupt it. The rules are given by their leading words. */
  commit(retired: readonly Letters[], adopted: readonly Letters[]): void {
    const [retires, adopts] = [retired, adopted].map((leads) => leads.map((lead) => this.numberOf(lead)));
    if (this.rows.length > 0) this.rounds.push({ rows: this.rows, retires, adopts });
    this.rows = [];
  }
}
