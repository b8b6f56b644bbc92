import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { Names } from './presentation.ts';
import { DIGITS, type Scanner, WORD } from './scanner.ts';

const MOST_NAMES = 10_000;

/** One block of a monomial ordering: `Dp`, or `a(1, 0, 0)`. */
interface Block {
  readonly name: Span;
  readonly numbers: readonly number[];
}

/** What follows `ring r =`. */
export interface SingularRing {
  readonly names: Names;
  readonly characteristic: string;
  readonly parameters: readonly string[];
  /** The greatest first. */
  readonly variables: readonly string[];
  readonly ordering: readonly Block[];
}

/** Takes a whole number, or the name of an `int`. */
export type ReadInteger = () => string;

/** `x`, `x(1)` or `x(1..3)`. */
function readNames(scanner: Scanner, names: Names, integer: ReadInteger): string[] {
  const stem = scanner.expect(WORD, 'a name');
  let written = [textOf(stem)];
  while (scanner.accept('(')) {
    const from = Number(integer());
    const to = scanner.accept('..') ? Number(integer()) : from;
    scanner.expect(')');
    const length = Math.abs(to - from) + 1;
    if (!(length * written.length <= MOST_NAMES)) throw new InputError('this range has too many names', stem);
    written = written.flatMap((name) =>
      Array.from({ length }, (_, i) => `${name}(${from + Math.sign(to - from) * i})`),
    );
  }
  return written.map((name) => names.declare(stem, name));
}

export function readRing(scanner: Scanner, integer: ReadInteger): SingularRing {
  const names = new Names();
  const perhapsInParentheses = <A>(item: () => A): A[] => {
    if (!scanner.accept('(')) return [item()];
    const items = scanner.list(item);
    scanner.expect(')');
    return items;
  };
  const hasParameters = scanner.accept('(');
  if (scanner.sees(/(?:integer|real|complex|ZZ)\b/y)) scanner.fail('0 or a prime as the characteristic');
  const characteristic = scanner.accept(/QQ\b/y) ? '0' : integer();
  const parameters: string[] = [];
  while (hasParameters && scanner.accept(',')) parameters.push(...readNames(scanner, names, integer));
  if (hasParameters) scanner.expect(')');
  scanner.expect(',');
  const variables = perhapsInParentheses(() => readNames(scanner, names, integer)).flat();
  scanner.expect(',');
  const ordering = perhapsInParentheses((): Block => {
    const name = scanner.expect(WORD, 'an ordering');
    const numbers = scanner.sees('(') ? perhapsInParentheses(() => scanner.expect(DIGITS, 'a whole number')) : [];
    return { name, numbers: numbers.map((number) => Number(textOf(number))) };
  });
  return { names, characteristic, parameters, variables, ordering };
}

/** Our order for the ring's ordering. The tests compare each case with Singular's own bases. */
export function orderOf({ variables: names, ordering }: SingularRing, isCommutative: boolean): string {
  // "c" and "C" order the components of modules.
  const blocks = ordering.filter(({ name }) => !/^[cC]$/.test(textOf(name)));
  const lexicographic = isCommutative ? 'recursive(left)' : names.map((x) => `count(${x})`).join(' then ');
  const last = new Map([
    ['Dp', 'deglex'],
    ['dp', 'deglex-right'],
    ['lp', lexicographic],
  ]);
  const criterion = ({ name, numbers }: Block, i: number): string | undefined => {
    if (i === blocks.length - 1)
      return numbers.length === 0 || numbers.join() === String(names.length) ? last.get(textOf(name)) : undefined;
    if (textOf(name) !== 'a' || numbers.length > names.length) return undefined;
    const weighed = names.filter((_, k) => numbers[k] > 0);
    if (weighed.length === names.length) return `weight(${names.map((x, k) => `${x} = ${numbers[k]}`).join(', ')})`;
    return new Set(numbers.filter((n) => n > 0)).size === 1 ? `count(${weighed.join(', ')})` : undefined;
  };
  if (blocks.length === 0) throw new InputError('the ring has no monomial ordering', ordering[0].name);
  const criteria = blocks.map((block, i) => {
    const text = criterion(block, i);
    if (text !== undefined) return text;
    throw new InputError(
      `the ordering ${quote(textOf(block.name))} is not supported here; use Dp, dp or lp on all variables, perhaps after rows a(...) whose weights are all positive, or are 0 and one other number`,
      block.name,
    );
  });
  return criteria.join(' then ');
}
