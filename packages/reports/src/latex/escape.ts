import { GREEK_NAMES, spelledOut } from '@shirshov/notation';
import { COMMAND_OF_SIGN, codePoint } from './names.ts';

const TEXT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[...COMMAND_OF_SIGN].map(([sign, command]) => [sign, `$${command}$`] as const),
  ...[...'#$%&_{}'].map((c) => [c, `\\${c}`] as const),
  ...[...'<>|'].map((c) => [c, `$${c}$`] as const),
  // Braces keep a bracket or a star from being taken as the argument of a line break before it.
  ...[...'[]*'].map((c) => [c, `{${c}}`] as const),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '"': "''",
    '`': '{`}',
    '‘': '{`}',
    '’': "'",
    '“': '``',
    '”': "''",
    '–': '--',
    '—': '---',
    '−': '$-$',
    '→': '$\\to$',
    '≠': '$\\neq$',
    '≤': '$\\leq$',
    '≥': '$\\geq$',
    '·': '$\\cdot$',
    '⋆': '$\\star$',
    '⌊': '$\\lfloor$',
    '⌋': '$\\rfloor$',
    ß: '\\ss{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    æ: '\\ae{}',
  }),
]);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  [...'\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327'].map((mark, i) => [
    mark,
    '`\'^~=u."rHvc'[i],
  ]),
);

function escapeCharacter(character: string): string {
  const known = TEXT_ESCAPES.get(character);
  if (known !== undefined) return known;
  if (/\s/.test(character)) return ' ';
  if (GREEK_NAMES.has(spelledOut(character))) return `$\\${spelledOut(character)}$`;
  const [, base, mark = ''] = /^([A-Za-z])(.)$/.exec(character.normalize('NFD')) ?? [];
  return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${base}}` : `{${codePoint(character)}}`;
}

/** Any text, as one paragraph of ASCII for LaTeX's text mode. */
export const latexText = (text: string): string =>
  text.normalize('NFC').replace(/[^A-Za-z\d .,;:!?'()+=/@-]/gu, escapeCharacter);
