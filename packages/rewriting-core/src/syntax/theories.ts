import { type FormulaOptions, type InferredText, readFormula, readTheoryFile } from '@shirshov/notation';
import type { Source } from '@shirshov/scalars';
import { type Theory, theoryOf } from '../system/theory.ts';

/** Reads the statements of a `*.theory` file. Formulas, the field, the order and `extends` are left as text. */
export const parseTheoryFile = (source: Source): Theory => theoryOf(readTheoryFile(source));

/** A formula as a theory. */
export interface Inferred extends Omit<InferredText, 'theory'> {
  /** Its errors cite the formula. */
  readonly theory: Theory;
}

/**
 * Reads relations without declarations, such as `P(u)P(v) = P(uP(v))`. A Latin letter that stands only before a bracket
 * is an operator. Greek letters and q are parameters. The other letters are variables, or generators if there is no
 * operator. A name with two likely readings throws an `InputError`.
 */
export function inferTheory(formula: Source | string, options: FormulaOptions = {}): Inferred {
  const inferred = readFormula(formula, options);
  return { ...inferred, theory: theoryOf(inferred.theory) };
}
