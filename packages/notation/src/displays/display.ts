import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { type Cell, cellsOf, isWithin, type Names } from './cells.ts';

/** An equation, a chain of them, a rule or a bare polynomial. */
export interface Stated {
  readonly text: Span;
  /** Each as it would follow `where`. */
  readonly conditions: readonly Span[];
  /** Those of a later row, which may or may not be meant for this one too. */
  readonly doubtful: readonly Span[];
}

/** A name in "for all u, v ∈ R", with its set if it has one. */
export interface Quantified {
  readonly name: Span;
  readonly set?: Span;
}

/** The relations of a text, apart from the words around them. */
export interface Display {
  readonly relations: readonly Stated[];
  readonly quantified: readonly Quantified[];
}

interface Formula {
  text: Span;
  signs: number;
  readonly first: Cell;
  readonly conditions: Span[];
  readonly doubtful: Span[];
}

const NUMBER = String.raw`\( *\d+(?:\.\d+)*[a-z]? *\)`;
const ONLY_NUMBER = new RegExp(`^${NUMBER}$`);
const FINAL_NUMBER = new RegExp(String.raw`\s+${NUMBER}$`);
const ONE_NAME = /^(?:\\[A-Za-z]+|\p{L}+)[\d₀-₉]*(?:_\{?\w+\}?)?$/u;
/** Most texts hold nothing that could part them. */
const MAY_PART = /[,;\\&$%∀∈≥>|∣.\n\r\u0085\u2028\u2029]|for|and|with|where/i;
const DECIMAL_COMMA = /(?:^|[^\p{L}\d_^])\d+,$/u;

const joined = (first: Span, last: Span): Span => ({ source: first.source, start: first.start, end: last.end });

const startsWithMinus = (cell: Cell): boolean => /^[-−‐‑‒–—]/.test(cell.source.text[cell.start]);

const isName = (cell: Cell): boolean => cell.end - cell.start < 40 && ONE_NAME.test(textOf(cell));

const restricts = (cell: Cell): boolean => cell.signs === 0 && (cell.member !== undefined || cell.compares);

/** Whether the cell is a name, with one more cell after it in the same list. */
const listGoesOn = (cells: readonly Cell[], i: number): boolean =>
  cells[i + 1]?.before === 'comma' && cells[i + 1].opener === undefined && isName(cells[i]);

/** Where the clause that starts at `from` ends, which is `from` if none does. */
function endOfClause(cells: readonly Cell[], from: number): number {
  if (cells[from].opener === undefined) {
    let last = from;
    while (listGoesOn(cells, last)) last++;
    if (!restricts(cells[last]) || from === 0) return from;
  }
  const isWhere = cells[from].opener?.kind === 'where';
  const goesOn = (cell: Cell): boolean => {
    if (cell.opener || restricts(cell) || isName(cell)) return true;
    if (cell.before === 'semicolon' || (cell.before === 'row' && cell.signs > 0)) return false;
    // "u ∈ R, u = 1" is a condition that cannot be stated, and not one more relation.
    return isWhere || /^[^\s=(^]{1,2}\s*=/.test(textOf(cell));
  };
  let end = from + 1;
  while (end < cells.length && goesOn(cells[end])) end++;
  return end;
}

function readClause(cells: readonly Cell[], quantified: Quantified[]): Span[] {
  const conditions: Span[] = [];
  let names: Span[] = [];
  let isUniversal = false;
  const close = (): void => {
    if (isUniversal) quantified.push(...names.map((name) => ({ name })));
    else if (names.length > 0) conditions.push(joined(names[0], names[names.length - 1]));
    names = [];
  };
  for (const cell of cells) {
    const { opener, member } = cell;
    if (opener) {
      close();
      isUniversal = opener.kind === 'all';
    }
    if (member) {
      const end = cell.end - (FINAL_NUMBER.exec(textOf(cell))?.[0].length ?? 0);
      const set = { source: cell.source, start: member.end, end };
      quantified.push(...[...names, { ...cell, end: member.start }].map((name) => ({ name, set })));
      names = [];
    } else if (cell.compares || cell.signs > 0) {
      conditions.push(joined(names[0] ?? cell, cell));
      names = [];
    } else names.push(cell);
  }
  close();
  return conditions;
}

/** Whether a cell after a gap, a tab or a row goes on with the formula. Where it may also start one, this throws. */
function continues(formula: Formula, cell: Cell, isLone: boolean): boolean {
  const bothHaveSigns = formula.signs > 0 && cell.signs > 0;
  if (startsWithMinus(cell) ? !bothHaveSigns : isLone && cell.before !== 'tab') return true;
  if (bothHaveSigns && !startsWithMinus(cell)) return false;
  throw new InputError(
    'this is ambiguous: it may go on with the formula before it, or start another; write "," between two relations, or join the parts',
    cell,
  );
}

function requireList(formulas: readonly Formula[]): void {
  for (const [i, { first, text, signs }] of formulas.entries()) {
    const previous = formulas[i - 1];
    if (previous === undefined || first.before === 'semicolon') continue;
    const lead = text.source.text.slice(Math.max(previous.text.start, text.start - 30), text.start);
    const comma = { ...text, start: previous.text.end };
    if (DECIMAL_COMMA.test(lead) && /^\d/.test(text.source.text[text.start]))
      throw new InputError('this "," is ambiguous: write decimals with a point, and a space after a relation', comma);
    if (signs > 0 ? previous.signs > 0 : previous.signs === 0 && first.before === 'comma') continue;
    const bare = signs > 0 ? previous.text : text;
    throw new InputError(
      `${quote(textOf(bare))} has no "=", so this list is ambiguous; write "= 0" if it is a relation, and decimals with a point`,
      bare,
    );
  }
}

/** Conditions hold for the relations of their row, and before any relation for all. */
function restrict(formulas: readonly Formula[], conditions: readonly Span[]): void {
  let isOwnRow = true;
  for (let i = formulas.length - 1; i >= 0 && conditions.length > 0 && formulas[i].conditions.length === 0; i--) {
    const { first, text } = formulas[i];
    formulas[i][isOwnRow ? 'conditions' : 'doubtful'].push(...conditions);
    const between = text.source.text.slice(formulas[i - 1]?.text.end ?? text.start, text.start);
    isOwnRow &&= first.before === 'comma' && !/\\\\|[\n\r]/.test(between);
  }
}

/**
 * Finds the relations in a text, as a paper displays them: in lists and rows, with labels and with "for all u ∈ R".
 * Unless it is `strict`, a text with one "=" and no environment is one formula, whatever lines it is broken into.
 */
export function readDisplay(span: Span, names: Names, strict = false): Display {
  const whole = { relations: [{ text: span, conditions: [], doubtful: [] }], quantified: [] };
  const text = textOf(span);
  if (!MAY_PART.test(text.replace('->', ''))) return whole;
  const cells = cellsOf(span, names).filter((cell, i) => i === 0 || cell.opener || !ONLY_NUMBER.test(textOf(cell)));
  const isLone = !strict && !text.includes('\\begin') && cells.reduce((sum, cell) => sum + cell.signs, 0) === 1;
  const formulas: Formula[] = [];
  const quantified: Quantified[] = [];
  const leading: Span[] = [];
  let open: Formula | undefined;
  for (let i = 0, plainUpTo = 0; i < cells.length; i++) {
    const cell = cells[i];
    const end = i < plainUpTo && !cell.opener ? i : endOfClause(cells, i);
    if (end > i) {
      const conditions = readClause(cells.slice(i, end), quantified);
      if (formulas.length === 0) leading.push(...conditions);
      if (i > 0 && open === undefined) formulas.at(-1)?.conditions.push(...conditions);
      else restrict(formulas, conditions);
      [i, open] = [end - 1, undefined];
      continue;
    }
    for (plainUpTo = Math.max(plainUpTo, i); listGoesOn(cells, plainUpTo); ) plainUpTo++;
    if (open && isWithin(cell.before) && continues(open, cell, isLone)) {
      open.text = joined(open.text, cell);
      open.signs += cell.signs;
    } else {
      open = { text: joined(cell, cell), signs: cell.signs, first: cell, conditions: [], doubtful: [] };
      formulas.push(open);
    }
  }
  if (formulas.length === 0) throw new InputError('there is no relation here', span);
  requireList(formulas);
  return {
    relations: formulas.map(({ text, conditions, doubtful }) => ({
      text,
      conditions: [...leading, ...conditions],
      doubtful,
    })),
    quantified,
  };
}
