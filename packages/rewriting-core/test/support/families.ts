import fc from 'fast-check';
import { InputError } from '../../src/index.ts';
import { systemOf } from './certificates.ts';

export const OPERATED = 'operators P, Q; variables u, v';

/** A theory with the exponents n and m. A statement with "->" is a relation. */
export const family = (statements: string) =>
  systemOf(
    `exponents n, m;${statements
      .split(';')
      .map((line) => (line.includes('->') ? `relation ${line}` : line.trim()))
      .join(';')}`,
  );

/** Nothing if the theory is refused, or has no order. */
export function usable(statements: string) {
  try {
    const system = family(statements);
    return system.obstacle === undefined && system.rules.some((rule) => rule.kind === 'exponents') ? system : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const exponent = fc.constantFrom(
  'n',
  'n',
  '(n + 1)',
  '(n + 2)',
  '(2n)',
  '(2n + 1)',
  '(3n + 1)',
  'm',
  '(m + 1)',
  '(n + m)',
);
const letter = fc.constantFrom('x', 'y');
const power = fc
  .tuple(fc.constantFrom('x', 'x', 'y', '(x*y)', '(y*x)', '(x*x*y)'), exponent)
  .map(([b, e]) => `${b}^${e}`);
const product = (factor: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(factor, { minLength: 1, maxLength }).map((factors) => factors.join('*'));

export const flatWord = product(fc.oneof(letter, letter, power), 4);

/** Each `@` is the place of a variable. */
const nested = (depth: number): fc.Arbitrary<string> =>
  product(
    fc.oneof(
      letter,
      power,
      fc.constant('@'),
      ...(depth === 0
        ? [exponent.map((e) => `P(x)^${e}`)]
        : [
            fc.tuple(fc.constantFrom('P', 'Q'), nested(depth - 1)).map(([o, w]) => `${o}(${w})`),
            fc.tuple(exponent, nested(depth - 1)).map(([e, w]) => `P^${e}(${w})`),
          ]),
    ),
    2,
  );

/** No variable occurs twice. */
export const operatedWord = nested(2).map((word) => word.replace('@', 'u').replace('@', 'v').replaceAll('@', 'y'));
