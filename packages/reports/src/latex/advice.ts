import { ON_TREES_ONLY } from '../text/phrases.ts';
import { display } from './lines.ts';
import { BASIS, listed, paragraph, text } from './prose.ts';
import type { Label, TypesetCheck } from './typeset.ts';

function loopParagraph({ start, steps }: NonNullable<TypesetCheck['loop']>): string {
  const arrows = steps.map(({ label, word }) => `\\xrightarrow{\\text{${label.latex}}} ${word}`);
  return paragraph(
    'The rules loop. Following one term of each result,',
    display([{ pieces: [start, ...arrows] }]),
    'The last word contains an instance of the first, so no monomial order makes these left sides lead.',
  );
}

/** What is known about other orders than that of the check. */
export function advice({ onTreesOnly, dependsOnOrder, betterOrder, conflict, loop }: TypesetCheck): string {
  const labels = (rules: readonly Label[]): string[] => [...new Set(rules.map(({ latex }) => `(${latex})`))];
  return paragraph(
    onTreesOnly && ON_TREES_ONLY,
    dependsOnOrder &&
      (betterOrder
        ? `Under the order \\texttt{${text(betterOrder)}} the relations are a ${BASIS}.`
        : `Another order might make the relations a ${BASIS}.`),
    conflict &&
      `No order was found for ${listed(labels(conflict))}${labels(conflict).length === 1 ? ', even alone' : ' together'}.`,
    loop && loopParagraph(loop),
  );
}
