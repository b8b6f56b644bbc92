import { grouped, HARD_LIMITS, LimitError, quote } from '@shirshov/scalars';
import { GREEK_NAMES, nearestName } from './names.ts';
import { rootCure } from './roots.ts';
import { SIGN_OF_COMMAND } from './signs.ts';
import { PUNCTUATION } from './symbols.ts';

const HINTS: ReadonlyMap<string, string> = new Map([
  ['%', 'only the start of a comment is written so'],
  ['…', 'write every term in full'],
  ['∈', 'a set can only follow a relation, as in "for all u ∈ R"'],
  ['.', 'write "*" for a product, and every term in full'],
  ['_', 'a subscript holds letters and digits only'],
  ['"', "write '' for a second derivative"],
  ['\ufffd', 'the text was damaged by a change of encoding'],
]);

export function requireReadable(length: number): void {
  if (length > HARD_LIMITS.inputLength)
    throw new LimitError('size', `the input is longer than ${grouped(HARD_LIMITS.inputLength)} characters`);
}

export function unreadable(spelling: string): string {
  if (/^(?:\\dag(?:ger)?|†)$/.test(spelling))
    return `${quote(spelling)} is ambiguous here: write a^${spelling} for an adjoint, or declare an infix operator as in "operators †/2"`;
  if (/^\\(?:(?:wide)?(?:hat|tilde)|bar|overline|check|vec|dot)$/.test(spelling))
    return `${quote(spelling)} is ambiguous: it may make another name, or apply an operator; write a name such as x1, or an operator such as J(x)`;
  if (/^\\(?:[lc]?dots[bcm]?|sum|prod)$/.test(spelling))
    return `cannot read the LaTeX command ${quote(spelling)}; write every term in full${/dots/.test(spelling) ? ', or use \\sum or \\prod' : ''}`;
  if (/^\\(?:(?:Longr|R)ightarrow|implies)$|^[⇒⟹]$/.test(spelling))
    return 'an implication cannot be stated: a relation holds without a premise';
  if (spelling === '\\sqrt' || spelling === '√')
    return `a root has no sign of its own: for that of q, ${rootCure('q', '2', 's', false)}`;
  if (/^(?:[±∓]|\\pm|\\mp)$/.test(spelling))
    return `${quote(spelling)} stands for two relations or names; write one with each sign`;
  const sign = SIGN_OF_COMMAND.get(spelling) ?? spelling;
  if ([...SIGN_OF_COMMAND.values()].includes(sign))
    return `unknown operator ${quote(spelling)}; declare an infix operator as in "operators ${sign}/2"`;
  if (/^\\./.test(spelling)) {
    const known = [...PUNCTUATION.keys(), ...[...GREEK_NAMES].map((name) => `\\${name}`)];
    const near = spelling.length > 4 ? nearestName(spelling, known, 1) : undefined;
    return `cannot read the LaTeX command ${quote(spelling)}${near ? `; did you mean ${quote(near)}?` : ''}`;
  }
  const code = (spelling.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const hint = HINTS.get(spelling);
  return `unexpected character ${quote(spelling)}${/[!-~]/.test(spelling) ? '' : ` (U+${code})`}${hint ? `; ${hint}` : ''}`;
}
