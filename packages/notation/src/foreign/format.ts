import { KEYWORDS } from '../theories/statements.ts';

/** The other systems whose files can be read. */
export type ForeignFormat = 'SymbolicData' | 'KBMAG' | 'Singular' | 'f4ncgb';

const OPENING = /[\s\u0085]+|(?:#|\/\/)[^\n\r\u0085\u2028\u2029]*|\/\*[\s\S]*?\*\//y;

function afterComments(text: string): string {
  let at = 0;
  for (OPENING.lastIndex = 0; OPENING.test(text); ) at = OPENING.lastIndex;
  return text.slice(at);
}

/** A header such as `p poly 3 1 0`; or lines of names, and then a line with one number. */
function isF4ncgb(text: string): boolean {
  if (/^p +[a-z]+(?: +\d+){3}[ \t]*[\n\r]/.test(text)) return true;
  const lines = text.split(/\r\n?|\n/, 1000).filter((line) => line.trim() !== '');
  const end = lines.findIndex((line) => !/^\s*[\p{L}_][\p{L}\p{N}_,.()[\]\s]*$/u.test(line));
  return end > 0 && /^\s*\d+\s*$/.test(lines[end]);
}

/** Whose file this is, going by its content. No theory file is taken for one, since each starts with a keyword. */
export function foreignFormatOf(whole: string): ForeignFormat | undefined {
  const text = afterComments(whole);
  if (/^<[?!A-Za-z]/.test(text)) return 'SymbolicData';
  if (/^\w+\s*:=\s*rec\b/.test(text)) return 'KBMAG';
  const first = /^[^\s:#"]*/.exec(text)?.[0].toLowerCase();
  if (KEYWORDS.some((keyword) => keyword === first)) return undefined;
  if (/^LIB\s*"|(?:^|[;\n\r/])[ \t]*ring\s+\w+\s*=/.test(text)) return 'Singular';
  return isF4ncgb(text) ? 'f4ncgb' : undefined;
}
