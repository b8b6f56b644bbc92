import { SCALAR } from '@shirshov/notation';
import { described } from './description.ts';
import { paragraph } from './prose.ts';
import type { TypesetSystem } from './typeset.ts';

/** Whether the elements are words with values of functionals. Their order is then not that of the system, and no steps are recorded. */
export const hasFunctionals = ({ sorts }: TypesetSystem): boolean =>
  sorts?.arbitrary.length === 0 && sorts.operators.some(({ to }) => to === SCALAR);

/** The order, in words. */
export function orderParagraph(tex: TypesetSystem): string {
  const { order, hasBase } = tex;
  if (hasFunctionals(tex))
    return 'Words are compared without their scalar factors first, and then by those. Each multiple of a relation rewrites its greatest word.';
  // Over an arbitrary sort it is the check that finds the order.
  if (order === undefined && tex.sorts?.arbitrary.length) return '';
  if (order === undefined) return 'No monomial order was found under which the left side of every relation leads.';
  const subject = hasBase ? 'The words that are irreducible for the base relations' : 'Words';
  if (order.criteria === undefined) return `${subject} are compared by ${described(tex, order.description)}.`;
  const steps = order.criteria;
  return paragraph(
    `${subject} are compared by the first of these criteria that tells them apart:`,
    '\\begin{enumerate}',
    ...steps.map((step, i) => `\\item ${step}${i + 1 < steps.length ? ';' : '.'}`),
    '\\end{enumerate}',
  );
}
