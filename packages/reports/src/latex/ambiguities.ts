import { grouped } from '@shirshov/scalars';
import { described } from './description.ts';
import { breakLines, mathWidth, PAGE_WIDTH } from './lines.ts';
import { latexSymbol } from './names.ts';
import { COLUMN_GAP, longtable, paragraph } from './prose.ts';
import { lettersBySort } from './sorts.ts';
import type { TypesetAmbiguity, TypesetRedex, TypesetSystem } from './typeset.ts';

const [NUMBER_WIDTH, KIND_WIDTH] = [2.5, 6.2];
/** An ambiguity of more lines than this may run over the end of a page. */
const LINES_KEPT_TOGETHER = 8;

/** Which instance of its relation a rewrite is. */
function instance(tex: TypesetSystem, { member, values: substitution }: TypesetRedex): string | undefined {
  if (member !== undefined) return described(tex, member);
  const values = substitution().map(([variable, value]) => `$${latexSymbol(variable)} \\mapsto ${value}$`);
  return values.length === 0 ? undefined : values.join(', ');
}

/** The cells for the word and the relation, line by line. */
function linesOf(tex: TypesetSystem, { redexes, isOfOneRule }: TypesetAmbiguity, room: number): [string, string][] {
  const alike = isOfOneRule && redexes[0].marked() === redexes[1].marked();
  return redexes.flatMap((redex) => {
    const lines = breakLines([redex.marked()], room - 1).map((line, i): [string, string] =>
      i === 0 ? [`$${line}$`, redex.label.latex] : [`\\quad$${line}$`, ''],
    );
    const which = alike ? instance(tex, redex) : undefined;
    return which === undefined ? lines : [...lines, [`\\quad{\\footnotesize ${which}}`, '']];
  });
}

/** The first `most` ambiguities, or fewer if they are long, numbered from 1. */
export function ambiguityTable(tex: TypesetSystem, ambiguities: readonly TypesetAmbiguity[], most: number): string {
  if (ambiguities.length === 0) return '';
  const first = ambiguities.slice(0, most);
  const labels = first.flatMap((a) => a.redexes.map(({ label }) => label));
  const labelWidth = labels.reduce((widest, { width }) => Math.max(widest, width + 0.3), 4);
  const room = PAGE_WIDTH - NUMBER_WIDTH - KIND_WIDTH - labelWidth - 3 * COLUMN_GAP;
  const rows: string[] = [];
  let [shown, wordWidth] = [0, 9];
  for (; shown < first.length && rows.length < 3 * most; shown++) {
    const lines = linesOf(tex, first[shown], room);
    const kind = first[shown].kind.split('-');
    const number = `\\hfill ${shown + 1}`;
    const within = lines.length <= LINES_KEPT_TOGETHER ? '\\\\*[3pt]' : '\\\\[3pt]';
    for (const [i, [word, label]] of lines.entries()) {
      rows.push(
        `${i === 0 ? number : ''} & ${word} & ${label} & ${kind[i] ?? ''} ${i + 1 < lines.length ? within : '\\\\[8pt]'}`,
      );
      wordWidth = Math.max(wordWidth, mathWidth(word));
    }
  }
  const hasVariables = first.some((ambiguity) => ambiguity.hasVariables);
  const letters = new Map(first.flatMap(({ letters = [] }) => letters).map((letter) => [letter.name, letter]));
  const widths = [NUMBER_WIDTH, Math.min(room, wordWidth), labelWidth, KIND_WIDTH];
  return paragraph(
    'Each word is written twice, with the subword that each of the two relations rewrites underlined.',
    hasVariables && 'A variable stands for a non-empty word, and has size $1$.',
    letters.size > 0 && `The words use ${lettersBySort([...letters.values()])}.`,
    shown < ambiguities.length &&
      `The table has the first ${grouped(shown)} and leaves out the other ${grouped(ambiguities.length - shown)}.`,
    longtable(widths, ['\\hfill No.', 'Word', 'Relation', 'Kind'], rows),
  );
}
