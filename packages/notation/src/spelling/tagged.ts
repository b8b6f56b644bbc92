/**
 * Names with a sign or a bracket: J_+, X^-, A^D and s[1]. Each is another spelling of an ordinary name, here J_plus,
 * X_minus, A_D and s_1, so that certificates and the scripts for other systems need nothing new.
 */

import type { NameToken } from './name-token.ts';

/** A run with the tag that follows it. */
export interface Tagged extends NameToken {
  readonly tag: 'lowered' | 'raised' | 'bracket';
}

const SIGN = '[-+−–]';
const ALONE = String.raw`(${SIGN})(?![\d>])`;
const LOWERED = new RegExp(String.raw`_${ALONE}|_\{ *(?:(\d+) *,? *)?(${SIGN}) *\}|([₊₋])(?![₀-₉])`, 'y');
const RAISED = new RegExp(
  String.raw`(?:\^${ALONE}|\^\{ *(${SIGN}) *\}|([⁺⁻])(?![⁰¹²³⁴-⁹⁽]))(?:_(\d+)|_\{(\d+)\}|([₀-₉]+))?`,
  'y',
);
/** The mark of a Drazin inverse. */
const DRAZIN = /\^(?:D(?![\d_])|\{ *D *\})/y;
const BRACKETS = /(?:\[ *\d{1,9}(?: *, *\d{1,9}){0,9} *\]){1,9}(?![_[])/y;

function found(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const signed = (sign: string, number: string | undefined): string =>
  `${number === undefined ? '' : `_${number.normalize('NFKC')}`}_${/[+₊⁺]/.test(sign) ? 'plus' : 'minus'}`;

/** The run with its tag, if one follows. The caller decides whether the text is meant so. */
export function tagged(text: string, run: NameToken): Tagged | undefined {
  const cut = run.text.endsWith('_') && text[run.end - 1] === '_' ? 1 : 0;
  const at = run.end - cut;
  if (!/[_^[₊₋⁺⁻]/.test(text[at] ?? '') || run.text.length === cut) return undefined;
  const base = run.text.slice(0, run.text.length - cut);
  const made = (tag: Tagged['tag'], [all]: RegExpExecArray, suffix: string): Tagged => ({
    ...run,
    tag,
    text: base + suffix,
    end: at + all.length,
    stem: Math.min(run.stem, base.length),
  });
  const low = found(LOWERED, text, at);
  if (low) return made('lowered', low, signed(low[1] ?? low[3] ?? low[4], low[2]));
  const high = found(RAISED, text, at);
  if (high) return made('raised', high, signed(high[1] ?? high[2] ?? high[3], high[4] ?? high[5] ?? high[6]));
  const drazin = found(DRAZIN, text, at);
  if (drazin) return made('raised', drazin, '_D');
  const brackets = found(BRACKETS, text, at);
  return brackets ? made('bracket', brackets, `_${brackets[0].match(/\d+/g)?.join('_')}`) : undefined;
}

/** Whether a raised sign may also be that of an exponent, as in x^- 1, x^-(2) or x^-n. */
export const mayBePower = (text: string, { tag, end }: Tagged): boolean =>
  tag === 'raised' && /^\^[-+−–][-+−–\s]*(?:[({][-+−–\s]*)?(?:\d|[k-n](?![_^]))/.test(text.slice(end - 2, end + 20));

export const isSignedName = (name: string): boolean => /_(?:plus|minus)$/.test(name);
