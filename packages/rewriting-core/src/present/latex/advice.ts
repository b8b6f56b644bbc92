import type { CheckReport } from '../../diamond/verdict.ts';
import type { Loop } from '../../rewriting/loops.ts';
import type { Schema } from '../../rules/schema.ts';
import { display } from './lines.ts';
import { BASIS, listed, paragraph, text } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

function loopParagraph<K>(tex: Typesetter<K>, { start, steps }: Loop<K>): string {
  const arrows = steps.map(({ rule, word }) => `\\xrightarrow{\\text{${tex.label(rule).latex}}} ${tex.word(word)}`);
  return paragraph(
    'The rules loop. Following one term of each result,',
    display([{ pieces: [tex.word(start), ...arrows] }]),
    'The last word contains an instance of the first, so no monomial order makes these left sides lead.',
  );
}

/** What is known about other orders than that of the check. */
export function advice<K>(tex: Typesetter<K>, { dependsOnOrder, betterOrder, conflict, loop }: CheckReport<K>): string {
  const labels = (rules: readonly Schema<K>[]): string[] => [...new Set(rules.map((r) => `(${tex.label(r).latex})`))];
  return paragraph(
    dependsOnOrder &&
      (betterOrder
        ? `Under the order \\texttt{${text(betterOrder.name)}} the relations are a ${BASIS}.`
        : `Another order might make the relations a ${BASIS}.`),
    conflict &&
      `No order was found for ${listed(labels(conflict))}${labels(conflict).length === 1 ? ', even alone' : ' together'}.`,
    loop && loopParagraph(tex, loop),
  );
}
