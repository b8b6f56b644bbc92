import { grouped } from '@shirshov/scalars';

/** Entries of which a screen may show only the first. An entry may have several lines, and a long line may be cut. */
export interface Listing {
  readonly entries: readonly string[];
  /** What an entry is, in the singular and the plural. */
  readonly noun: readonly [string, string];
  /** The most entries that are shown on a screen, however large it is. */
  readonly most?: number;
}

/** A result as text. A plain line is never cut, so a verdict or a caveat must be one. */
export type Page = readonly (string | Listing)[];

/** The size of a terminal, in characters. */
export interface Screen {
  readonly rows: number;
  readonly columns: number;
}

/** A listing gets this many rows, even if the plain lines fill the screen. */
const LEAST_ROWS = 6;
/** A line that is cut keeps about this many characters, or more where there is room. */
const LEAST_CHARACTERS = 200;

export const listing = (entries: readonly string[], singular: string, plural = `${singular}s`): Listing => ({
  entries,
  noun: [singular, plural],
});

export const wholeText = (page: Page): string =>
  page.flatMap((part) => (typeof part === 'string' ? [part] : part.entries)).join('\n');

const height = (text: string, { columns }: Screen): number =>
  text.split('\n').reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / columns)), 0);

/** Cuts a line between two terms if it can. A condition or "= 0" at its end stays. */
function cutLine(line: string, length: number): string {
  if (line.length <= length) return line;
  const clause = / (?:= 0|where [^()]{1,80})$/.exec(line.slice(-100))?.[0] ?? '';
  const body = line.slice(0, line.length - clause.length);
  let [depth, end, left] = [0, 0, 0];
  for (let i = 0; i < body.length; i++) {
    depth += Number(body[i] === '(' || body[i] === '[') - Number(body[i] === ')' || body[i] === ']');
    if (depth !== 0 || !(body.startsWith(' + ', i) || body.startsWith(' - ', i))) continue;
    if (i <= length - 30) [end, left] = [i, 1];
    else left++;
  }
  if (end > length / 3)
    return `${body.slice(0, end)} + … (${grouped(left)} more term${left === 1 ? '' : 's'})${clause}`;
  const kept = body.slice(0, length - 30).replace(/[\ud800-\udbff]$/, '');
  return `${kept}… (${grouped(body.length - kept.length)} more characters)${clause}`;
}

/** The first entries, in about this many rows, and the number of the others. */
function firstEntries({ entries, noun, most = entries.length }: Listing, rows: number, screen: Screen): string[] {
  const wanted = entries.slice(0, Math.min(most, rows));
  const lines = wanted.reduce((sum, entry) => sum + entry.split('\n').length, 0);
  const length = Math.max(LEAST_CHARACTERS, Math.floor(rows / lines) * screen.columns);
  const isCramped = wanted.reduce((sum, entry) => sum + height(entry, screen), 0) > rows;
  const shown: string[] = [];
  let used = 0;
  for (const entry of wanted) {
    const text = isCramped ? entry.replace(/.+/g, (line) => cutLine(line, length)) : entry;
    used += height(text, screen);
    if (used > rows && shown.length > 0) break;
    shown.push(text);
  }
  const left = entries.length - shown.length;
  return left === 0 ? shown : [...shown, `  … and ${grouped(left)} more ${noun[left === 1 ? 0 : 1]}`];
}

/** The page on about one screen. If anything is cut, the last line is `hint`. */
export function fittedText(page: Page, screen: Screen, hint: string): string {
  const needs = new Map<Listing, number>();
  // The hint and the next prompt take a row each.
  let room = screen.rows - 2;
  for (const part of page)
    if (typeof part === 'string') room -= height(part, screen);
    else if (part.entries.length > 0) {
      const entries = part.entries.slice(0, part.most ?? screen.rows + 1);
      needs.set(
        part,
        entries.reduce((rows, entry) => rows + height(entry, screen), 0),
      );
    }
  // What a short listing does not need goes to the longer ones.
  const shown = new Map<Listing, readonly string[]>();
  for (const [part, need] of [...needs].sort(([, a], [, b]) => a - b)) {
    const share = Math.max(LEAST_ROWS, Math.floor(room / (needs.size - shown.size)));
    // Saying what is cut would take as many rows as it saves.
    shown.set(part, firstEntries(part, need <= share + 2 ? need : share - 1, screen));
    room -= Math.min(need, share);
  }
  const text = page.flatMap((part) => (typeof part === 'string' ? [part] : (shown.get(part) ?? []))).join('\n');
  const isCut = [...shown].some(
    ([{ entries }, texts]) => texts.length !== entries.length || texts.some((entry, i) => entry !== entries[i]),
  );
  return isCut ? `${text}\n${hint}` : text;
}
