import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { COMPARISONS, type Integers, isNamed, isStatement, lettersOf } from './arithmetic.ts';
import { allOf, conditionsIn, type IndexCondition, noneOf } from './conditions.ts';
import { closerOf, nesting, OPENERS, type Piece, piecesOf, stretch } from './pieces.ts';

/** One relation, apart from what is said about its indices. */
export interface Conditioned {
  /** For one of several cases, or one sign of "±", its source is a copy in which every place is kept. */
  readonly text: Span;
  readonly conditions: readonly IndexCondition[];
  /** Those of a later relation, which may be meant for this one too. Ask them last: they throw where they fail. */
  readonly doubtful: readonly IndexCondition[];
  /** What is said of its variables and exponents, each as it would follow `where`. */
  readonly rest: readonly Span[];
}

/** What parts two cells, the weakest first. */
const BREAKS = ['gap', 'comma', 'row', 'stop'] as const;

interface Cell {
  readonly pieces: Piece[];
  readonly before: (typeof BREAKS)[number];
}

interface Draft extends Cell {
  readonly conditions: IndexCondition[];
  readonly doubtful: IndexCondition[];
  readonly rest: Span[];
  isClosed: boolean;
}

const JOINS = ['+', '-', '±', '∓', '*', '/', '^', '_', '->', ...COMPARISONS];

const whole = (pieces: readonly Piece[]): Span => stretch(pieces[0], pieces[pieces.length - 1]);
const isOpener = ({ kind, text }: Piece): boolean => kind === 'word' && OPENERS.has(text);
const isOtherwise = ({ text }: Piece): boolean => text === 'otherwise' || text === 'else';
const isEquation = ({ pieces }: Cell): boolean => pieces.some(({ text }) => text === '=' || text === '->');

/** Cuts at commas, rows and wide spaces, before a word such as "if", and around a remark such as (i < j). */
function cellsOf(pieces: readonly Piece[], isAboutIndices: (pieces: readonly Piece[]) => boolean): Cell[] {
  const cells: Cell[] = [];
  let before: Cell['before'] | undefined = 'stop';
  const part = (kind: Cell['before']): void => {
    if (BREAKS.indexOf(kind) >= BREAKS.indexOf(before ?? 'gap')) before = kind;
  };
  for (let at = 0; pieces[at].kind !== 'end'; at++) {
    const [last, piece, next] = [pieces.at(at - 1), pieces[at], pieces[at + 1]];
    const { text, after } = piece;
    const hasCases = text === 'cases(' && before === undefined;
    const closer = hasCases ? pieces.findIndex((end, i) => i > at && end.text === ')cases') : closerOf(pieces, at);
    const taken = pieces.slice(at, closer < 0 ? -1 : Math.min(closer + 1, pieces.length - 1));
    const isJoined = JOINS.includes(last?.text ?? '') || JOINS.includes(text) || last?.kind === 'word';
    // A minus at the start of a row may be the sign of a new relation. The caller joins what has no "=".
    if (after && (!isJoined || (text === '-' && after === 'row'))) part(after === 'row' ? 'row' : 'gap');
    const isDecimal = last?.end === piece.start && next.kind === 'number' && next.start === piece.end;
    const isNumbering = after !== undefined && !isJoined && /^\(\d+(?:\.\d+)*[a-z]?\)$/.test(textOf(whole(taken)));
    if (text === ',' || text === 'and') part('comma');
    if (text === ';' || (text === '.' && !isDecimal)) part('stop');
    else if (!hasCases && text.includes('cases')) part('row');
    else if (!isNumbering) {
      const isRemark = text === '(' && taken.some(isStatement) && isAboutIndices(taken);
      if (isRemark || (isOpener(piece) && last?.kind !== 'word') || last?.text === ':' || last?.text === 'then')
        part('gap');
      const isSeparator = text === ',' || text === 'and';
      if (before !== undefined && !isSeparator) {
        cells.push({ pieces: [], before });
        before = undefined;
      }
      if (!isSeparator) cells[cells.length - 1].pieces.push(...taken);
    }
    at += taken.length - 1;
  }
  return cells;
}

/** The same text in a copy of its source, where some stretches are written over, and filled up with spaces. */
function overwritten(span: Span, changes: readonly (readonly [Span, string])[]): Span {
  let { text } = span.source;
  for (const [{ start, end }, put] of changes) text = text.slice(0, start) + put.padEnd(end - start) + text.slice(end);
  return { ...span, source: { ...span.source, text } };
}

class Splitter {
  private readonly pieces: readonly Piece[];
  private readonly integers: Integers;
  private readonly isIndex: (letter: string) => boolean;
  private readonly drafts: Draft[] = [];

  constructor(span: Span, integers: Integers, isIndex: (letter: string) => boolean) {
    this.pieces = piecesOf(span, (run) => isNamed(integers, run), true);
    this.integers = integers;
    this.isIndex = isIndex;
  }

  private readonly isAboutIndices = (pieces: readonly Piece[]): boolean =>
    pieces.every(({ kind, text }, i) => {
      if (kind !== 'letter' || isNamed(this.integers, text)) return true;
      if (pieces[i + 1]?.text === '_' && pieces[i + 2]?.kind !== 'number') return false;
      return this.isIndex(text) || pieces.slice(0, i).some((sign) => sign.text === '∈' || sign.text === 'in');
    });

  /** The index letters in the subscripts and exponents of a relation, with the signs between them. */
  private pattern({ pieces }: Cell): string[] {
    return pieces.flatMap(({ kind, text }) => (kind === 'letter' && this.isIndex(text) ? [text] : []));
  }

  private between(first: Piece, last: Piece): Piece[] {
    return this.pieces.slice(this.pieces.indexOf(first), this.pieces.indexOf(last) + 1);
  }

  split(): Conditioned[] {
    const { drafts } = this;
    const cells = cellsOf(this.pieces, this.isAboutIndices);
    let leading: IndexCondition[] = [];
    // A condition in front surely reaches as far as the next ";" or the next condition, and may reach further.
    let isSure = true;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      const open = drafts.at(-1);
      const isClause = (other?: Cell): boolean => other !== undefined && this.isAboutIndices(other.pieces);
      const hasIndex = cell.pieces.some(
        ({ kind, text }) => kind === 'word' || (kind === 'letter' && this.isIndex(text)),
      );
      const startsClause = hasIndex || cell.pieces.some(({ text }) => text !== '=' && COMPARISONS.includes(text));
      if (isClause(cell) && startsClause) {
        while (isClause(cells[i + 1]) && !this.leads(cells[i])) i++;
        const clause = this.between(cell.pieces[0], cells[i].pieces[cells[i].pieces.length - 1]);
        const startsPart = cell.before === 'stop' && i + 1 < cells.length && cells[i + 1].before !== 'stop';
        isSure = open === undefined || startsPart || this.leads(cells[i]);
        if (isSure) leading = conditionsIn(clause, this.integers);
        else this.restrict(clause, cell.before === 'row' || cell.before === 'stop');
      } else if (open && (isOpener(cell.pieces[0]) || (open.isClosed && cell.before !== 'stop' && !isEquation(cell)))) {
        this.keep(open, cell, cells[i - 1]);
      } else if (
        open &&
        !open.isClosed &&
        ['gap', 'row'].includes(cell.before) &&
        !(isEquation(cell) && isEquation(open))
      ) {
        if (cell.pieces[0].text !== '-' && cell.before === 'gap' && cell.pieces.some(isStatement))
          this.keep(open, cell);
        else open.pieces.push(...cell.pieces);
      } else if (open && !isEquation(cell) && cell.pieces.some(isStatement)) this.keep(open, cell);
      else {
        isSure &&= cell.before !== 'stop' || isClause(cells[i - 1]);
        const own = this.within(cell, leading);
        const [conditions, doubtful] = isSure ? [own, []] : [[], own.map((one) => doubted(one, cell))];
        drafts.push({ ...cell, conditions, doubtful, rest: [], isClosed: false });
      }
    }
    if (drafts.length === 0) throw new InputError('there is no relation here', whole(this.pieces));
    return drafts.flatMap((draft) => this.cases(draft)).flatMap((relation) => this.signs(relation));
  }

  private leads({ pieces }: Cell): boolean {
    return [':', 'then'].includes(pieces[pieces.length - 1].text);
  }

  /** Keeps a cell about variables or exponents. In "u, v != 1", two cells are one condition. */
  private keep(draft: Draft, { pieces }: Cell, previous?: Cell): void {
    const table = pieces.find(({ kind }, i) => kind === 'letter' && pieces[i + 1]?.text === '_');
    if (table && pieces.some(({ kind, text }) => kind === 'letter' && this.isIndex(text)))
      conditionsIn(pieces, this.integers);
    const said = pieces.slice(
      Math.max(
        0,
        pieces.findIndex(({ kind }) => kind !== 'word'),
      ),
    );
    const goesOn = previous !== undefined && draft.rest.at(-1)?.end === whole(previous.pieces).end;
    const first = goesOn && !isOpener(pieces[0]) ? draft.rest.pop() : undefined;
    draft.rest.push(stretch(first ?? said[0], whole(said)));
    draft.isClosed = true;
  }

  private within(cell: Cell, conditions: readonly IndexCondition[]): IndexCondition[] {
    const own = this.pattern(cell);
    return conditions.filter(({ letters }) => letters.every((letter) => own.includes(letter)));
  }

  /**
   * A condition holds for the relation before it. It holds for others in its row too if they have the same indices in the same
   * places, or if it names an index that only they have. Where it may or may not be meant for one, it is doubtful.
   */
  private restrict(clause: readonly Piece[], standsApart: boolean): void {
    const { drafts } = this;
    const last = drafts[drafts.length - 1];
    const conditions = isOtherwise(clause[0]) ? [this.otherwise(clause)] : conditionsIn(clause, this.integers);
    const pattern = this.pattern(last);
    const foreign = lettersOf(conditions).filter((letter) => !pattern.includes(letter));
    const earlier: { draft: Draft; isInRow: boolean }[] = [];
    for (let i = drafts.length - 2, isInRow = true; i >= 0 && (standsApart || drafts[i + 1].before !== 'stop'); i--) {
      isInRow &&= drafts[i + 1].before !== 'row' && drafts[i + 1].before !== 'stop';
      if (drafts[i].isClosed && !standsApart) break;
      earlier.push({ draft: drafts[i], isInRow });
    }
    const isShared = earlier.some(({ draft }) => this.pattern(draft).some((letter) => foreign.includes(letter)));
    last.conditions.push(...(isShared ? this.within(last, conditions) : conditions));
    for (const { draft, isInRow } of isOtherwise(clause[0]) ? [] : earlier) {
      const isAlike = this.pattern(draft).join() === pattern.join();
      const own = this.within(draft, conditions);
      if (isShared ? isInRow || standsApart : isAlike && isInRow) draft.conditions.push(...own);
      else if (isInRow || isAlike || isShared || standsApart)
        draft.doubtful.push(...own.map((one) => doubted(one, draft)));
    }
    last.isClosed = true;
  }

  /** That none of the conditions holds under which the same left side was given before. */
  private otherwise(clause: readonly Piece[]): IndexCondition {
    const leftSide = ({ pieces }: Cell): string =>
      pieces
        .map(({ text }) => text)
        .join('')
        .split(/=|->/)[0];
    const [last, ...earlier] = this.drafts.toReversed();
    const cases = earlier.filter((draft) => leftSide(draft) === leftSide(last) && draft.conditions.length > 0);
    const span = whole(clause);
    if (cases.length === 0 || clause.length > 1)
      throw new InputError(
        '"otherwise" must stand alone, after a case with the same left side; write out its condition',
        span,
      );
    return noneOf(
      span,
      cases.map(({ conditions }) => allOf(span, conditions)),
    );
  }

  private cases({ pieces, conditions, doubtful, rest }: Draft): Conditioned[] {
    const text = whole(pieces);
    const [from, to] = ['cases(', ')cases'].map((sign) => pieces.findIndex((piece) => piece.text === sign));
    if (from < 0) return [{ text, conditions, doubtful, rest }];
    if (to < from + 2) throw new InputError('these cases are empty, or lack their \\end{cases}', pieces[from]);
    const rows: Piece[][] = [];
    for (const piece of pieces.slice(from + 1, to))
      if (rows.length === 0 || piece.after === 'row') rows.push([piece]);
      else rows[rows.length - 1].push(piece);
    const stated: IndexCondition[] = [];
    return rows.map((row) => {
      let depth = 0;
      const cut = row.findIndex((piece, i) => {
        const starts = i > 0 && depth === 0 && (piece.after === 'tab' || isOpener(piece));
        depth += nesting(piece);
        return starts;
      });
      if (cut < 0) throw new InputError('this case has no condition; write "&" and then its condition', whole(row));
      const [value, clause] = [row.slice(0, row[cut - 1].text === ',' ? cut - 1 : cut), row.slice(cut)];
      if (value.length === 0) throw new InputError('this case has no value', whole(row));
      const own = isOtherwise(clause[0]) ? [noneOf(whole(clause), [...stated])] : conditionsIn(clause, this.integers);
      stated.push(allOf(whole(clause), own));
      const blanked = overwritten(text, [
        [{ ...pieces[from], end: value[0].start }, '('],
        [{ ...pieces[to], start: whole(value).end }, ')'],
      ]);
      return { text: blanked, conditions: [...conditions, ...own], doubtful, rest };
    });
  }

  /** A relation with "±" is two: one with all the upper signs, and one with all the lower. */
  private signs(relation: Conditioned): Conditioned[] {
    const { text } = relation;
    const isKept = ({ start, end }: Piece): boolean =>
      start >= text.start && end <= text.end && text.source.text[start] !== ' ';
    const signs = this.pieces.filter((piece) => (piece.text === '±' || piece.text === '∓') && isKept(piece));
    if (signs.length === 0) return [relation];
    const earlier = this.pieces.filter(({ start }) => start >= text.start && start < signs[0].start);
    const braces = earlier.reduce((depth, piece) => depth + Number(piece.text === '{') - Number(piece.text === '}'), 0);
    const isInScript =
      braces > 0 ||
      ['_', '^'].includes(earlier.at(-1)?.text ?? '') ||
      /[_^]\([^)]*$/.test(textOf({ ...text, end: signs[0].start }));
    if (signs.length === 1 && !isInScript)
      throw new InputError(
        'a lone "±" is ambiguous: one sign may hold, or both; write the sign that you mean',
        signs[0],
      );
    const tied = relation.conditions.find(({ span }) => /[±∓]|\\(?:pm|mp)(?![A-Za-z])/.test(textOf(span)));
    if (tied)
      throw new InputError(
        'this "±" may or may not go with that of the relation; write one relation for each sign',
        tied.span,
      );
    return ['±', '∓'].map((plus) => ({
      ...relation,
      text: overwritten(
        text,
        signs.map((sign) => [sign, sign.text === plus ? '+' : '-']),
      ),
    }));
  }
}

const doubted = (condition: IndexCondition, { pieces }: Cell): IndexCondition => ({
  ...condition,
  holds(values) {
    if (condition.holds(values)) return true;
    throw new InputError(
      `this condition is ambiguous: it may or may not hold for ${quote(textOf(whole(pieces)))} too; repeat it there, or else end that relation with ";" and keep the condition beside its own`,
      condition.span,
    );
  },
});

/**
 * The relations of a statement or a display, each with the conditions on its indices.
 * `isIndex` must deny every name of the theory, so that "where u > v" and "where n >= 2" for an exponent stay what they are.
 */
export const splitConditions = (span: Span, integers: Integers, isIndex: (letter: string) => boolean): Conditioned[] =>
  new Splitter(span, integers, isIndex).split();
