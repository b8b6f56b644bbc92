import type { Ambiguity } from '../diamond/ambiguity.ts';
import { grouped } from '../limits/budget.ts';
import { breakLines, PAGE_WIDTH } from './lines.ts';
import { COLUMN_GAP, longtable, paragraph } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

/** The columns for the number and the kind, and the gaps. */
const OTHER_COLUMNS = 2.5 + 6.2 + 3 * COLUMN_GAP;

/** The first `most` ambiguities, numbered from 1. Those that `fail` picks get a dagger. */
export function ambiguityTable<K>(
  tex: Typesetter<K>,
  ambiguities: readonly Ambiguity<K>[],
  most: number,
  fails: (index: number) => boolean = () => false,
): string {
  if (ambiguities.length === 0) return '';
  const shown = ambiguities.slice(0, most);
  const labels = shown.flatMap(({ first, second }) => [first, second].map(({ rewrite }) => tex.label(rewrite.rule)));
  const room = PAGE_WIDTH - OTHER_COLUMNS - labels.reduce((widest, { width }) => Math.max(widest, width), 4);
  const rows = shown.flatMap(({ kind, first, second }, n) => {
    const lines = [first, second].flatMap(({ rewrite, placement }) =>
      breakLines([tex.marked(placement)], room - 1).map((line, i) =>
        i === 0 ? `$${line}$ & ${tex.label(rewrite.rule).latex}` : `\\quad$${line}$ &`,
      ),
    );
    const number = `${fails(n) ? '$\\dagger$\\,' : ''}${n + 1}`;
    return lines.map(
      (line, i) =>
        `${i === 0 ? number : ''} & ${line} & ${kind.split('-')[i] ?? ''} ${i + 1 < lines.length ? '\\\\*[2pt]' : '\\\\[7pt]'}`,
    );
  });
  const hasVariables = shown.some(({ word }) => tex.system.words.variables(word).length > 0);
  return paragraph(
    'Each word is written twice, with the subword that each of the two relations rewrites underlined.',
    hasVariables && 'Here a variable stands for a non-empty word and has size $1$.',
    shown.length < ambiguities.length &&
      `The table has the first ${grouped(shown.length)} and leaves out the other ${grouped(ambiguities.length - shown.length)}.`,
    longtable('rlll', ['No.', 'Word', 'Relation', 'Kind'], rows),
  );
}
