import { type Polynomial, textOf, type Values, variablesOf, type Word } from '../basic/algebra.ts';
import { keyOf } from '../basic/proof.ts';
import { cited, reject } from '../basic/rejection.ts';
import type { Rule } from '../basic/relations.ts';
import type { ArbitraryAlgebra } from './cells.ts';
import { conditionsOf, type Hypotheses, implies, under } from './comparisons.ts';

export interface Ambiguity {
  readonly word: Word;
  readonly sides: readonly { readonly context: Word; readonly polynomial: Polynomial }[];
  /** The conditions of both sides. */
  readonly hypotheses: Hypotheses;
}

/** Each way to put 1 for some inner variables of the word. */
function withUnits({ signature, spend }: ArbitraryAlgebra, word: Word): Values[] {
  const names = [...new Set(variablesOf(word))].filter(
    (name) => signature.isInnerVariable(name) && signature.units.includes(signature.sortOfLetter(name) ?? ''),
  );
  spend(100 * 2 ** names.length);
  return names.reduce<Values[]>((all, name) => all.flatMap((v) => [v, new Map([...v, [name, []]])]), [new Map()]);
}

/** The key of the ambiguity at these values. There is none if its sides are the same, or its hypotheses cannot hold. */
function keyAt(algebra: ArbitraryAlgebra, ambiguity: Ambiguity, values: Values): string | undefined {
  const word = algebra.substitute(ambiguity.word, values);
  const hypotheses = under(algebra, ambiguity.hypotheses, values);
  const sides = ambiguity.sides.map(({ context, polynomial }) => ({
    context: algebra.substitute(context, values),
    polynomial: algebra.instance(polynomial, values),
  }));
  const key = keyOf(algebra, word, sides);
  if (key === undefined || hypotheses.some(([a]) => implies(algebra, hypotheses, a, a))) return undefined;
  const pairs = under(algebra, hypotheses, algebra.signature.renaming(word, '#')).map((p) => p.map(textOf).join(' > '));
  return [key, ...new Set(pairs.sort())].join('\n');
}

/** Checks that each ambiguity of the outer rules is a resolved one, perhaps with 1 for some of its inner variables. */
export function requireAll(algebra: ArbitraryAlgebra, rules: readonly Rule[], resolved: readonly Ambiguity[]): void {
  const listed = new Set(resolved.flatMap((one) => withUnits(algebra, one.word).map((v) => keyAt(algebra, one, v))));
  const apart = (tag: string) =>
    rules.flatMap(({ data, lead = [], polynomial }) =>
      withUnits(algebra, lead).map((units) => {
        const names = new Map([...algebra.signature.renaming(lead, tag), ...units]);
        return {
          name: cited(data.name),
          lead: algebra.substitute(lead, names),
          polynomial: algebra.instance(polynomial, names),
          conditions: under(algebra, conditionsOf(data), names),
          vanishes: [...polynomial.values()].some(({ word }) => algebra.body(word).length === 0),
        };
      }),
    );
  const seconds = apart('#b');
  for (const a of apart('#a'))
    for (const b of seconds)
      for (const { values, outer, inner } of algebra.product.overlaps(algebra, a.lead, b.lead, b.vanishes)) {
        const word = algebra.plug(outer, algebra.substitute(a.lead, values));
        const sides = [
          { context: outer, polynomial: algebra.instance(a.polynomial, values, outer) },
          { context: inner, polynomial: algebra.instance(b.polynomial, values, inner) },
        ];
        const hypotheses = under(algebra, [...a.conditions, ...b.conditions], values);
        const key = keyAt(algebra, { word, sides, hypotheses }, new Map());
        if (key !== undefined && !listed.has(key))
          reject(
            `the ambiguity ${cited(key.split('\n')[0].replaceAll('#', 'u'))} of ${a.name} and ${b.name} is missing`,
          );
      }
}
