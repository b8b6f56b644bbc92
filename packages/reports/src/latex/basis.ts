import { type BasisFindings, basisConclusion, basisRows } from '../text/basis.ts';
import { ofSort } from '../text/counted-sort.ts';
import { assumptions } from './algebra.ts';
import { breakLines, PAGE_WIDTH } from './lines.ts';
import { latexSymbol } from './names.ts';
import { fragment, math, paragraph, tableLatex, text } from './prose.ts';
import { hypotheses } from './theorem.ts';
import type { Formula, TypesetSystem } from './typeset.ts';

/** TeX breaks no product in running text, so a long word is set in parts. */
export const inText = (word: string): string => math(breakLines([word], PAGE_WIDTH / 2).join(' \\allowbreak '));

export function basisFragment(
  tex: TypesetSystem,
  report: BasisFindings,
  assumes: readonly Formula[],
  words?: readonly (readonly string[])[],
): string {
  const { generators, counts, index } = report;
  const which = index === undefined ? '' : ` whose indices are all ${math(latexSymbol(index))}`;
  const opening = paragraph(
    hypotheses(tex, generators),
    `These are the ${words ? '' : 'numbers of '}irreducible words${text(ofSort(report))}${which}, up to size $${counts.length - 1}$.`,
  );
  const ending = paragraph(text(basisConclusion(report).join(' ')), assumptions(assumes));
  if (words === undefined) return [fragment(opening), tableLatex(basisRows(report)), fragment(ending)].join('\n\n');
  const sizes = words.flatMap((list, size) =>
    list.length === 0 ? [] : [`\\medskip Size ${size}:\n${list.map(inText).join(',\n')}.\\par`],
  );
  return fragment(opening, paragraph('{\\raggedright', ...sizes, '}\\medskip'), ending);
}
