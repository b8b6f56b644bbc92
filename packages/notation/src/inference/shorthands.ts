/** Shorthands of papers that a formula is freed of before its names are given kinds. */

import { type Source, textOf } from '@shirshov/scalars';
import { readDisplay } from '../displays/display.ts';

const SIGN = /(±|\\pm(?![A-Za-z]))|∓|\\mp(?![A-Za-z])/g;
const SIGNED_NAME = new RegExp(String.raw`[_^]\{?(?:${SIGN.source})(?! *\d)`);

/** [J_z, J_±] = ±J_± is two relations: one with all the upper signs, and one with all the lower. */
export function withBothSigns(source: Source): Source {
  if (!SIGNED_NAME.test(source.text)) return source;
  const whole = { source, start: 0, end: source.text.length };
  let { text } = source;
  for (const relation of readDisplay(whole, { signs: [], spells: () => false }, true).relations.toReversed()) {
    const own = textOf(relation.text);
    if (!SIGNED_NAME.test(own)) continue;
    const both = ['+-', '-+'].map(([upper, lower]) => own.replace(SIGN, (_, isPlus) => (isPlus ? upper : lower)));
    text = text.slice(0, relation.text.start) + both.join(', ') + text.slice(relation.text.end);
  }
  return { ...source, text };
}

const LETTER_I = String.raw`(?:\\math(?:bf|bb|rm) *\{I\}|(?<!\\[A-Za-z]*|[_^]\{?|(?:∈|\\in|\bin) *)I)`;
const LAST_FACTOR = new RegExp(
  String.raw`(?:(?:\\cdot|[·⋅]|(?<!\^)\*|\\,) *)?${LETTER_I}(?= *(?:$|[-+−=,;.)$\n]|\\q?quad|\\\\|\\[,;]? *\\text|(?:for|if|where)\b))`,
  'g',
);

/** The text with 1 for the identity operator I, if that letter only ever ends a term, as in δ_{ij} I. */
export function withUnit(source: Source): Source {
  const text = source.text.replace(LAST_FACTOR, (found: string, at: number) =>
    (/(?:^|(?<![_^])[-+−=,;($\n]|quad) *$/.test(source.text.slice(0, at).slice(-200)) ? '1' : '').padEnd(found.length),
  );
  return text === source.text || new RegExp(LETTER_I).test(text) ? source : { ...source, text };
}
