import { latexName } from '@shirshov/reports/latex';
import { isConstantForm, printForm } from '@shirshov/scalars';
import type { SchematicAlgebra, SchematicPolynomial } from '../../exponents/algebra.ts';
import { keyOf, lift, substituteWord } from '../../exponents/words.ts';
import { leavesOf } from '../../induction/cases.ts';
import { plugged } from '../../induction/laws.ts';
import type { Argument, Assignment, Law, Lemma, Resolution, SchematicStep, Use } from '../../induction/proof.ts';
import { hole } from '../../terms/contexts.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { latexForm, latexSchematic, latexSchematicWord } from './exponents.ts';
import { latexWord, type Notation } from './formulas.ts';

/** One case of an argument, as formulas: a polynomial, and what is left of it as each law is applied. */
export interface Calculation<K> {
  /** What is put for the exponents and variables, such as `n \mapsto n + 1`. Nothing if this is the only case. */
  readonly when: readonly string[];
  readonly start: readonly string[];
  readonly stages: readonly { readonly law: Law<K>; readonly terms: readonly string[] }[];
}

const relationOf = <K>(algebra: SchematicAlgebra<K>, { lhs, rhs }: Law<K>): SchematicPolynomial<K> =>
  algebra.sub(algebra.monomial(lhs), rhs);

const instanceOf = <K>(algebra: SchematicAlgebra<K>, use: Use<K>): SchematicPolynomial<K> =>
  algebra.mapWords(algebra.substitute(relationOf(algebra, use.law), use.exponents, use.values), (word) =>
    plugged(algebra.words, use.context, word),
  );

/** The word of an ambiguity, with the left side of one law underlined. */
export function latexUse<K>(words: WordTable, { law, context, exponents, values }: Use<K>, notation: Notation): string {
  const subword = latexSchematicWord(words, substituteWord(words, law.lhs, exponents, values), notation);
  // The plain star may be the sign of an operator.
  const mark = hole(words, 1);
  return latexSchematicWord(words, plugged(words, context, lift(words, mark)), notation).replace(
    latexWord(words, mark, notation),
    () => `\\underline{${subword}}`,
  );
}

const conditionsOf = (words: WordTable, { exponents, values }: Assignment, notation: Notation): string[] => [
  ...[...values].map(
    ([variable, word]) => `${latexName(words.alphabet.name(variable))} = ${latexSchematicWord(words, word, notation)}`,
  ),
  ...[...exponents]
    .filter(([name, form]) => printForm(form) !== name)
    .map(([name, form]) => `${latexName(name)} ${isConstantForm(form) ? '=' : '\\mapsto'} ${latexForm(form)}`),
];

function calculations<K>(
  algebra: SchematicAlgebra<K>,
  f: SchematicPolynomial<K>,
  argument: Argument<K>,
  notation: Notation,
): Calculation<K>[] {
  const applied = (g: SchematicPolynomial<K>, step: SchematicStep<K>): SchematicPolynomial<K> =>
    algebra.sub(g, algebra.scale(step.coefficient, instanceOf(algebra, step)));
  return leavesOf(algebra.words, argument).map((leaf) => {
    let current = algebra.substitute(f, leaf.exponents, leaf.values);
    const start = latexSchematic(algebra, current, notation);
    let shown = current;
    const isShown = ({ law, context, exponents, values }: Use<K>): boolean => {
      const key = keyOf(plugged(algebra.words, context, substituteWord(algebra.words, law.lhs, exponents, values)));
      return shown.some(({ word }) => keyOf(word) === key);
    };
    // Steps share a stage if they apply one law to words that can be seen before it.
    const stages = leaf.steps.flatMap((step, i) => {
      current = applied(current, step);
      const next = leaf.steps[i + 1];
      if (next?.law === step.law && isShown(next)) return [];
      shown = current;
      return [{ law: step.law, terms: latexSchematic(algebra, current, notation) }];
    });
    return { when: conditionsOf(algebra.words, leaf, notation), start, stages };
  });
}

/** The left side minus the right side, down to zero in each case. */
export const lemmaCalculations = <K>(
  algebra: SchematicAlgebra<K>,
  { law, argument }: Lemma<K>,
  notation: Notation,
): Calculation<K>[] => calculations(algebra, relationOf(algebra, law), argument, notation);

/** The composition, down to zero in each case. */
export function resolutionCalculations<K>(
  algebra: SchematicAlgebra<K>,
  { ambiguity: { first, second }, argument }: Resolution<K>,
  notation: Notation,
): Calculation<K>[] {
  const composition = algebra.sub(instanceOf(algebra, first), instanceOf(algebra, second));
  return calculations(algebra, composition, argument, notation);
}
