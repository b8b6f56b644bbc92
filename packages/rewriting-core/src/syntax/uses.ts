import { NOTATION } from '@shirshov/kernel';
import type { Span } from '../base/errors.ts';
import { nameKey } from '../terms/names.ts';
import { afterSuperscript, inside, type Mark } from './letters.ts';

/** How a name stands at one place in a formula. */
export interface Use {
  readonly name: string;
  readonly at: Span;
  /** Which relation it is in. */
  readonly relation: number;
  /** How many arguments follow in brackets, or 0. */
  readonly arity: number;
  /** Whether those brackets hold a single letter, or several arguments, as no factor's would. */
  readonly isCall: boolean;
  /** Whether a letter follows directly. */
  readonly leads: boolean;
  readonly isRaised: boolean;
  readonly isInverted: boolean;
  /** Whether "∘" stands beside it. */
  readonly isComposed: boolean;
  /** Whether the notation shows it to be an operator, as ⌊ ⌋ does. */
  readonly isImplied?: boolean;
}

const PLAIN = { arity: 0, isCall: false, leads: false, isRaised: false, isInverted: false, isComposed: false };

export const isCircle = (mark: Mark | undefined): boolean => mark?.kind === 'infix' && mark.name === '∘';

const isNegative = (marks: readonly Mark[], i: number): boolean =>
  marks[i]?.name[0] === '⁻' ||
  (marks[i]?.kind === '^' && marks[marks[i + 1]?.close === undefined ? i + 1 : i + 2]?.kind === '-');

/** The uses of all names in one relation. */
export function usesIn(marks: readonly Mark[], relation: number): Use[] {
  const uses: Use[] = [];
  let [raisedUpTo, invertedUpTo] = [0, 0];
  for (let i = 0; i < marks.length; i++) {
    const at = marks[i];
    const { kind, name, close } = at;
    if (kind === '^' || kind === '**') raisedUpTo = Math.max(raisedUpTo, afterSuperscript(marks, i));
    if (kind === '(' && close && isNegative(marks, close + 1)) invertedUpTo = Math.max(invertedUpTo, close);
    if (kind === '⌋') {
      const subscript =
        marks[i + 1]?.name === '_' ? marks.slice(i + 2, i + 4).find((m) => m.kind === 'letter') : undefined;
      uses.push({ ...PLAIN, name: subscript?.name ?? NOTATION.floor, at, relation, arity: 1, isImplied: true });
      if (subscript) i = marks.indexOf(subscript, i);
    }
    if (kind !== 'letter') continue;
    const next = afterSuperscript(marks, i + 1);
    const opener = marks[next]?.kind;
    // After "^", a bracket follows the power and not the exponent.
    const hasBrackets = i >= raisedUpTo && (opener === '(' || opener === '[' || marks[next]?.name === '\\{');
    const content = hasBrackets ? inside(marks, next) : [];
    const commas = opener === '[' ? 0 : content.filter((mark) => mark.kind === ',').length;
    uses.push({
      name,
      at,
      relation,
      arity: hasBrackets ? commas + 1 : 0,
      isCall: commas > 0 || (content.length === 1 && content[0].kind === 'letter'),
      leads: opener === 'letter' && next === i + 1,
      isRaised: i < raisedUpTo,
      isInverted: i >= raisedUpTo && (i < invertedUpTo || isNegative(marks, i + 1)),
      isComposed: isCircle(marks[i - 1]) || isCircle(marks[next]),
    });
  }
  return uses;
}

/** The uses of each name, by its key. */
export function byName(uses: readonly Use[]): Map<string, Use[]> {
  const groups = new Map<string, Use[]>();
  for (const use of uses) {
    const group = groups.get(nameKey(use.name)) ?? [];
    group.push(use);
    groups.set(nameKey(use.name), group);
  }
  return groups;
}

/** A product in parentheses beside a letter, as in (xy)z. Nobody writes that of an associative product. */
export function idleParentheses(marks: readonly Mark[], isElement: (name: string) => boolean): Mark | undefined {
  const isLetter = (mark: Mark | undefined): boolean => mark?.kind === 'letter' && isElement(mark.name);
  return marks.find(({ kind, close }, i) => {
    if (kind !== '(' || close === undefined || afterSuperscript(marks, close + 1) > close + 1) return false;
    const before = marks[marks[i - 1]?.kind === '*' ? i - 2 : i - 1];
    const after = marks[marks[close + 1]?.kind === '*' ? close + 2 : close + 1];
    if (marks[i - 1]?.kind === '^' || (marks[i - 1]?.kind === 'letter' && !isLetter(before))) return false;
    if (!isLetter(before) && !isLetter(after)) return false;
    const content = inside(marks, i).filter((mark) => mark.kind !== '*');
    return content.length === 2 && content.every(isLetter) && marks[i - 2]?.kind !== '^';
  });
}
