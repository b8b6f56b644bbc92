import { NOTATION } from '@shirshov/kernel';
import type { Span } from '@shirshov/scalars';
import { GREEK_NAMES, nameKey, spelledOut } from '../spelling/names.ts';
import { afterSuperscript, inside, type Mark } from './letters.ts';

/** How a name stands at one place in a formula. */
export interface Use extends Span {
  readonly name: string;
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

export const stemOf = (name: string): string => spelledOut(name).replace(/[_\d].*/, '');

export const isScalarName = (name: string): boolean =>
  GREEK_NAMES.has(stemOf(name)) || /^(?:q|hbar|ħ)$/.test(stemOf(name));

/** Papers name operators so, and seldom use such a name without a bracket unless it is a generator. */
export const isOperatorName = (name: string): boolean => /^(?:[A-Zd]|partial|int|nabla)$/.test(stemOf(name));

/** The letters of a subscript such as the `ab` of P_{ab}. */
export const subscriptOf = (name: string): string[] =>
  /^[^_]+_(\D.*)$/.exec(spelledOut(name))?.[1].match(new RegExp(`${[...GREEK_NAMES].join('|')}|[A-Za-z]`, 'g')) ?? [];

const PLAIN = { arity: 0, isCall: false, leads: false, isRaised: false, isInverted: false, isComposed: false };

export const isCircle = (mark: Mark | undefined): boolean => mark?.kind === 'infix' && mark.name === '∘';

const isNegative = (marks: readonly Mark[], i: number): boolean =>
  marks[i]?.name[0] === '⁻' ||
  (marks[i]?.kind === '^' && marks[marks[i + 1]?.close === undefined ? i + 1 : i + 2]?.kind === '-');

/** Whether the bracket that opens at `i` is that of (d∘P)(u). */
export function isComposite(marks: readonly Mark[], i: number): boolean {
  const { kind, close } = marks[i];
  if (kind !== '(' || close === undefined || marks[close + 1]?.kind !== '(' || !isCircle(marks[i + 2])) return false;
  const isOperator = (mark: Mark): boolean => mark.kind === 'letter' && isOperatorName(mark.name);
  return (
    inside(marks, i).every((mark, k) => (k % 2 === 0 ? isOperator(mark) : isCircle(mark))) &&
    inside(marks, close + 1).some((mark) => mark.kind === 'letter' && !isOperator(mark))
  );
}

/** The uses of all names in one relation. */
export function usesIn(marks: readonly Mark[], relation: number): Use[] {
  const uses: Use[] = [];
  let [raisedUpTo, invertedUpTo] = [0, 0];
  for (let i = 0; i < marks.length; i++) {
    const at = marks[i];
    const { kind, name, close } = at;
    if (kind === '^' || kind === '**') raisedUpTo = Math.max(raisedUpTo, afterSuperscript(marks, i));
    if (kind === '(' && close && isNegative(marks, close + 1)) invertedUpTo = Math.max(invertedUpTo, close);
    if (close && isComposite(marks, i)) {
      for (const mark of inside(marks, i))
        if (!isCircle(mark)) uses.push({ ...mark, ...PLAIN, relation, arity: 1, isImplied: true });
      i = close;
    }
    if (kind === '⌋') {
      const subscript =
        marks[i + 1]?.name === '_' ? marks.slice(i + 2, i + 4).find((m) => m.kind === 'letter') : undefined;
      uses.push({ ...at, ...PLAIN, name: subscript?.name ?? NOTATION.floor, relation, arity: 1, isImplied: true });
      if (subscript) i = marks.indexOf(subscript, i);
    }
    if (kind !== 'letter') continue;
    const next = afterSuperscript(marks, i + 1);
    const opener = marks[next]?.kind;
    // After "^", a bracket follows the power and not the exponent.
    const isSquare = opener === '[' || marks[next]?.name === '\\{';
    const hasBrackets =
      i >= raisedUpTo && ((opener === '(' && !isComposite(marks, next)) || (isSquare && isOperatorName(name)));
    const content = hasBrackets ? inside(marks, next) : [];
    const commas = opener === '[' ? 0 : content.filter((mark) => mark.kind === ',').length;
    const isCall = commas > 0 || (content.length === 1 && content[0].kind === 'letter');
    uses.push({
      ...at,
      relation,
      arity: hasBrackets && (next === i + 1 || isCall || isOperatorName(name)) ? commas + 1 : 0,
      isCall,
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

/** Without associativity, x(yz) and x(y, z, w) are the usual ways to write products, so they show no operator. */
export function asFactors(uses: readonly Use[], isNonassociative: boolean): readonly Use[] {
  if (!isNonassociative) return uses;
  const hasSmallLetters = uses.some(({ name }) => /^[a-z]$/.test(stemOf(name)) && !isScalarName(name));
  const factors = [...byName(uses)].flatMap(([key, own]) => {
    const isBare = own.some(({ arity }) => arity === 0);
    const isNamedSo = hasSmallLetters ? /^[a-cu-z]$/.test(stemOf(key)) || (isBare && !isOperatorName(key)) : isBare;
    return isNamedSo && own.every(({ isCall, arity, isImplied }) => !isImplied && (!isCall || arity === 3))
      ? [key]
      : [];
  });
  return uses.map((use) => (factors.includes(nameKey(use.name)) ? { ...use, arity: 0, isCall: false } : use));
}
