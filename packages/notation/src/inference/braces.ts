import { InputError } from '@shirshov/scalars';
import { BRACES } from '../spelling/names.ts';
import { inside, type Mark } from './letters.ts';

/** Whether the mark opens {u, v}. */
export const opensPair = (marks: readonly Mark[], i: number): boolean =>
  marks[i]?.kind === '{' &&
  !['^', '_'].includes(marks[i - 1]?.name) &&
  inside(marks, i).filter(({ kind }) => kind === ',').length === 1;

/** The marks, with each {u, v} that follows no operator in parentheses. */
export function pairsAsFactors(marks: readonly Mark[]): Mark[] {
  const all = [...marks];
  for (const [i, { close = i }] of marks.entries())
    if (opensPair(marks, i))
      [all[i], all[close]] = [
        { ...all[i], kind: '(' },
        { ...all[close], kind: ')' },
      ];
  return all;
}

/** Throws if an undeclared {u, v} may be a set or a Poisson bracket, and not the anticommutator. */
export function requireAnticommutators(marks: readonly Mark[], isElement: (mark: Mark) => boolean): void {
  const pairs = marks.flatMap((mark, i) =>
    opensPair(marks, i) && marks[i - 1]?.name.match(/^[A-Z]/) == null ? [{ mark, i, own: inside(marks, i) }] : [],
  );
  const texts = pairs.map(({ own }) => own.map(({ name }) => name).join(''));
  for (const [k, { mark, i, own }] of pairs.entries()) {
    const isCompound = own.filter(isElement).length > 2;
    if (mark.close === marks.length - 1 && i === 2 && (isCompound || own.some(({ kind }) => kind === '^')))
      throw new InputError('this "{" is ambiguous: it may start a set; give its members alone, each with "= 0"', mark);
    const reversed = texts[k].split(',').reverse().join();
    const isNested = pairs.some((other) => i < other.i && other.i < (mark.close ?? 0));
    // {x, y} = q xy is a usual Poisson bracket, and no one's way to write a relation between xy and yx.
    const others = marks.slice((mark.close ?? i) + 1).filter(isElement);
    const isQuadratic =
      i === 0 &&
      pairs.length === 1 &&
      others.length === 2 &&
      others
        .map(({ name }) => name)
        .sort()
        .join() === texts[k].split(',').sort().join();
    const isLaw = pairs.length > 1 && (isNested || isCompound || (reversed !== texts[k] && texts.includes(reversed)));
    if (isQuadratic || isLaw)
      throw new InputError(
        `{u, v} is ambiguous here: it may be a Poisson bracket; declare the operator "${BRACES}", or write u*v + v*u`,
        mark,
        'operators',
      );
  }
}
