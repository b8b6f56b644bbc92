import { basisConclusion, basisRows } from '@shirshov/reports';
import type { BasisReport } from '../../basis/basis.ts';
import type { Word } from '../../terms/word-table.ts';
import { basisFindings } from '../counts.ts';
import { assumptions } from './algebra.ts';
import { breakLines, PAGE_WIDTH } from './lines.ts';
import { fragment, math, paragraph, tableLatex, text } from './prose.ts';
import { hypotheses } from './theorem.ts';
import type { Typesetter } from './typesetter.ts';

/** TeX breaks no product in running text, so a long word is set in parts. */
const inText = <K>(tex: Typesetter<K>, word: Word): string =>
  math(breakLines([tex.word(word)], PAGE_WIDTH / 2).join(' \\allowbreak '));

export function basisFragment<K>(tex: Typesetter<K>, report: BasisReport<K>): string {
  const { words, generators, counts, index, assumes } = report;
  const which = index === undefined ? '' : ` whose indices are all ${math(tex.name(index))}`;
  const opening = paragraph(
    hypotheses(tex, generators),
    `These are the ${words ? '' : 'numbers of '}irreducible words${which}, up to size $${counts.length - 1}$.`,
  );
  const ending = paragraph(text(basisConclusion(basisFindings(report)).join(' ')), assumptions(tex, assumes));
  if (words === undefined)
    return [fragment(opening), tableLatex(basisRows(basisFindings(report))), fragment(ending)].join('\n\n');
  const sizes = words.flatMap((list, size) =>
    list.length === 0 ? [] : [`\\medskip Size ${size}:\n${list.map((word) => inText(tex, word)).join(',\n')}.\\par`],
  );
  return fragment(opening, paragraph('{\\raggedright', ...sizes, '}\\medskip'), ending);
}
