import type { Setting } from './claim.ts';
import { type Scalar, type Term, variablesOf, type Word } from './syntax.ts';

/** A relation `left -> right` of a certificate, with 1 for the variables in `ones`. */
export interface Rule {
  readonly name: string;
  readonly left: Word;
  readonly right: readonly Term[];
  readonly nonEmpty: readonly string[];
  readonly ones: readonly string[];
}

/** The word with the given values for some of its variables, and with `hole` in its hole. */
export const substituted = (word: Word, values: ReadonlyMap<string, Word>, hole: Word = []): Word =>
  word.flatMap((factor): Word => {
    if (factor.kind === 'hole') return hole;
    if (factor.kind === 'operator') return [{ ...factor, inside: substituted(factor.inside, values, hole) }];
    return (factor.kind === 'variable' && values.get(factor.name)) || [factor];
  });

function sublistsOf([first, ...rest]: readonly string[]): string[][] {
  if (first === undefined) return [[]];
  const lists = sublistsOf(rest);
  return [...lists, ...lists.map((list) => [first, ...list])];
}

/** The cases of a rule, in the sequence of `Rule.cases` in Cases.lean. In a case, no variable is 1. */
export function casesOf(rule: Rule, unital: boolean): Rule[] {
  const free = unital ? variablesOf(rule.left).filter((name) => !rule.nonEmpty.includes(name)) : [];
  return sublistsOf(free).map((ones) => {
    const values = new Map(ones.map((name) => [name, []]));
    const left = substituted(rule.left, values);
    const right = rule.right.map(({ scalar, word }) => ({ scalar, word: substituted(word, values) }));
    return { name: rule.name, left, right, nonEmpty: variablesOf(left), ones: [...rule.ones, ...ones] };
  });
}

/** Whether the two sides are equal. The kernel's reader adds the coefficients of each word. */
function saysNothing({ left, right }: Rule, { certificate: { theory, assumes }, read }: Setting): boolean {
  const textOf = ({ above, below }: Scalar): string => {
    const terms = above.map(
      ({ numerator, denominator, powers }) =>
        `(${numerator})/${denominator}${powers.map((power, i) => `*${theory.parameters[i]}^${power}`).join('')}`,
    );
    return `(${terms.join(' + ')})${below.map((power, i) => `/(${assumes[i]})`.repeat(power)).join('')}`;
  };
  const sums = new Map([[JSON.stringify(left), '-1']]);
  for (const { scalar, word } of right) {
    const key = JSON.stringify(word);
    sums.set(key, `${sums.get(key) ?? '0'} + ${textOf(scalar)}`);
  }
  return [...sums.values()].every((sum) => read.scalar(sum).above.length === 0);
}

/**
 * Rules with the same instances, but for those whose two sides are equal. Such an instance adds nothing to the ideal,
 * and its left side must not count as reducible. So it is with d(u*v) = u*d(v) at u = 1.
 */
export function withoutTrivialCases(rule: Rule, setting: Setting): Rule[] {
  const cases = casesOf(rule, setting.certificate.theory.unital);
  const trivial = cases.filter((one) => saysNothing(one, setting));
  const excluded = trivial.flatMap(({ ones }) => (ones.length === 1 ? ones : []));
  return trivial.every(({ ones }) => ones.some((name) => excluded.includes(name)))
    ? [{ ...rule, nonEmpty: [...rule.nonEmpty, ...excluded] }]
    : cases.filter((one) => !trivial.includes(one));
}
