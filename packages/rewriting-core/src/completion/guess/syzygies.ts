import {
  choices,
  constantForm,
  type Form,
  type FormSubstitution,
  isNonNegative,
  printForm,
  scaleForm,
  substituteForm,
  subtractForms,
} from '@shirshov/scalars';
import type { SchematicAlgebra, SchematicPolynomial } from '../../exponents/algebra.ts';
import { keyOf, type SchematicWord, substituteWord } from '../../exponents/words.ts';
import { leavesOf } from '../../induction/cases.ts';
import { plugged, resultOf } from '../../induction/laws.ts';
import type { Assignment, InductiveProof, SchematicStep, Use } from '../../induction/proof.ts';
import type { SymbolId } from '../../terms/alphabet.ts';

/** Steps that add up to zero, for all values of their exponents. */
export type Syzygy<K> = readonly SchematicStep<K>[];

export function substituteStep<K>(
  { words, scalars }: SchematicAlgebra<K>,
  { law, coefficient, context, exponents, values }: SchematicStep<K>,
  by: Assignment,
): SchematicStep<K> {
  const put = (word: SchematicWord): SchematicWord => substituteWord(words, word, by.exponents, by.values);
  return {
    law,
    coefficient: scalars.substitute(coefficient, by.exponents),
    context: put(context),
    exponents: new Map([...exponents].map(([name, form]) => [name, substituteForm(form, by.exponents)])),
    values: new Map([...values].map(([variable, word]) => [variable, put(word)])),
  };
}

export const sumOfSteps = <K>(
  algebra: SchematicAlgebra<K>,
  steps: readonly SchematicStep<K>[],
): SchematicPolynomial<K> =>
  algebra.sum(
    steps.flatMap((step) => {
      const { words } = algebra;
      const word = plugged(words, step.context, substituteWord(words, step.law.lhs, step.exponents, step.values));
      return algebra.scale(step.coefficient, algebra.sub(algebra.monomial(word), resultOf(algebra, step)));
    }),
  );

/** Each case of each resolved ambiguity gives one: the composition, less the steps that reduce it. */
export function syzygiesOf<K>(algebra: SchematicAlgebra<K>, { resolutions }: InductiveProof<K>): Syzygy<K>[] {
  const { one, neg } = algebra.scalars;
  return resolutions.flatMap(({ ambiguity: { first, second }, argument }) =>
    leavesOf(algebra.words, argument).map((leaf) => [
      substituteStep(algebra, { ...first, coefficient: neg(one) }, leaf),
      substituteStep(algebra, { ...second, coefficient: one }, leaf),
      ...leaf.steps,
    ]),
  );
}

/** Whether the context is only the hole. */
export const isBare = <K>({ context }: Use<K>): boolean => context.length === 1 && context[0].kind === 'letter';

/** Equal for two uses of one instance of a law. */
export const instanceKey = <K>({ law, exponents, values }: Use<K>): string =>
  [
    ...law.exponents.map((name) => printForm(exponents.get(name) ?? constantForm(0))),
    ...law.variables.map((variable) => keyOf(values.get(variable) ?? [])),
  ].join();

/** The exponents of a use, in the sequence of its law. */
export const formsOf = <K>({ law, exponents }: Use<K>): Form[] =>
  law.exponents.map((name) => exponents.get(name) ?? constantForm(0));

/** Substitutions that turn the forms into the targets. In each form, one exponent takes all that is wanting. */
function solutions(forms: readonly Form[], targets: readonly Form[], names: readonly string[]): FormSubstitution[] {
  return choices(forms.map(({ multiples }) => (multiples.length > 0 ? multiples : [undefined]))).flatMap((takers) => {
    const found = new Map(names.map((name) => [name, constantForm(0)]));
    for (const [i, taker] of takers.entries()) {
      const wanting = subtractForms(targets[i], substituteForm(forms[i], found));
      if (taker && printForm(wanting) !== '0') found.set(taker[0], scaleForm(1 / taker[1], wanting));
    }
    const isWhole = (form: Form): boolean =>
      isNonNegative(form) && [form.constant, ...form.multiples.map(([, k]) => k)].every(Number.isInteger);
    const fits = forms.every((form, i) => printForm(substituteForm(form, found)) === printForm(targets[i]));
    return fits && [...found.values()].every(isWhole) ? [found] : [];
  });
}

/** Ways to make the step of a syzygy use the same instance as the goal. */
export function matches<K>(step: Use<K>, goal: Use<K>, names: readonly string[]): Assignment[] {
  const values = new Map<SymbolId, SchematicWord>();
  for (const variable of goal.law.variables) {
    const [item, ...rest] = step.values.get(variable) ?? [];
    if (item?.kind === 'letter' && rest.length === 0) values.set(item.symbol, goal.values.get(variable) ?? []);
  }
  return solutions(formsOf(step), formsOf(goal), names).map((exponents) => ({ exponents, values }));
}
