import { kindFor } from '../../orders/criteria/index.ts';
import type { OrderTypesetter } from '../../orders/criterion.ts';
import { described } from './description.ts';
import { listed, paragraph } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

/** Two letters that mean nothing else in the theory. */
export function freshLetters<K>(tex: Typesetter<K>): string[] {
  return [0, 1].map((i) => tex.symbol(tex.system.setting.variable(i)));
}

/** The order, in words. */
export function orderParagraph<K>(tex: Typesetter<K>): string {
  const { order, base } = tex.system;
  if (order === undefined) return 'No monomial order was found under which the left side of every relation leads.';
  const subject = base ? 'The words that are irreducible for the base relations' : 'Words';
  if (order.criteria === undefined) return `${subject} are compared by ${described(tex, order.description)}.`;
  const setter: OrderTypesetter = {
    words: tex.system.words,
    letters: freshLetters(tex),
    name: (name) => tex.name(name),
    bracket: (operator, content) => tex.bracket(operator, content),
    listed,
  };
  // A criterion that has been tied once cannot break a later tie.
  const steps = [
    ...new Set(
      order.criteria.flatMap((criterion) => kindFor(setter.words.signature, criterion).items(criterion, setter)),
    ),
  ];
  return paragraph(
    `${subject} are compared by the first of these criteria that tells them apart:`,
    '\\begin{enumerate}',
    ...steps.map((step, i) => `\\item ${step}${i + 1 < steps.length ? ';' : '.'}`),
    '\\end{enumerate}',
  );
}
