import { grouped } from '@shirshov/scalars';
import { aligned, rowLines } from './lines.ts';
import { latexSymbol } from './names.ts';
import { inWords, listed, math, paragraph, text } from './prose.ts';
import { fork, HOW_TO_READ, reductionLines } from './reduction.ts';
import type { TypesetCase, TypesetSystem } from './typeset.ts';

/** Lines of display, for one reduction and for all together. */
const MOST_LINES = { each: 8, all: 120 } as const;
const MOST_LISTED_SETS = 4;

/** Why the two results agree, and whether the steps that this rests on, if they are known, serve for the whole case. */
interface Agreement {
  readonly latex: string;
  readonly holdsWithOnes?: () => boolean;
}

/** Step by step if that is short, and otherwise by the common normal form, or by no more than its length. */
function agreement(tex: TypesetSystem, { composition, meeting }: TypesetCase): Agreement {
  const trace = composition();
  if (trace === 'zero') return { latex: 'The two results are the same.', holdsWithOnes: () => true };
  const most = tex.most(MOST_LINES.each);
  const { lines, skipped } = trace ? reductionLines(tex, trace, most) : { lines: [], skipped: 1 };
  if (skipped === 0 && lines.length <= most)
    return { ...trace, latex: `The second result minus the first reduces to zero:\n${aligned(lines)}` };
  const met = trace && meeting();
  if (met === undefined) return { latex: 'Their difference reduces to zero, in too many steps to list.' };
  const labels = [...new Set(met.labels.map(({ latex }) => `(${latex})`))];
  const form = rowLines({ pieces: met.result }, 0);
  const ending =
    met.length === 0
      ? 'zero.'
      : form.length <= most
        ? `\n${aligned(form)}`
        : `the same sum of ${inWords(met.length, 'word', 'words')}.`;
  return { ...met, latex: `By ${listed(labels)}, both results reduce to ${ending}` };
}

/** The other ambiguities of a case. The check has reduced each, whether or not the steps that are shown carry over. */
function withOnes({ emptied }: TypesetCase, { holdsWithOnes }: Agreement): string {
  if (emptied.length === 0) return '';
  const variables = [...new Set(emptied.flat())];
  const names = variables.map((v) => math(latexSymbol(v)));
  const sets = emptied.map((set) => math([...set.map((v) => latexSymbol(v)), 1].join(' = ')));
  const isSame = holdsWithOnes?.();
  const when =
    variables.length > 1 && emptied.length === 2 ** variables.length - 1
      ? `when any of ${listed(names)} are $1$`
      : sets.length <= MOST_LISTED_SETS
        ? `when ${listed(sets, 'or')}`
        : `for the ${sets.length} ambiguities in which some of ${listed(names)} are $1$`;
  return isSame
    ? `The same calculation holds ${when}.`
    : `Separate reductions show that the results also agree ${when}.`;
}

/** How these ambiguities resolve, case by case. */
export function resolutions(tex: TypesetSystem, cases: readonly TypesetCase[]): string[] {
  if (cases.length === 0) return [];
  const total = cases.reduce((sum, { count }) => sum + count, 0);
  const shown: string[] = [];
  let left = total;
  for (let lines = 0; shown.length < cases.length && lines <= tex.most(MOST_LINES.all); ) {
    const current = cases[shown.length];
    const agreed = agreement(tex, current);
    const kind = current.ambiguity.kind.replace('-', ' ');
    const assumed = current.ambiguity.where.map(([word, domain]) => `${math(word)} is ${text(domain)}`);
    const written = paragraph(
      `\\smallskip\\noindent\\emph{Case ${shown.length + 1}.} ${assumed.length > 0 ? `Suppose that ${listed(assumed)}. ` : ''}The ${kind} gives`,
      fork(tex, current.ambiguity),
      agreed.latex,
      withOnes(current, agreed),
    );
    shown.push(written);
    lines += written.split('\n').length - 4;
    left -= current.count;
  }
  return [
    paragraph(
      tex.unital &&
        cases.some(({ ambiguity }) => ambiguity.hasVariables) &&
        'In them a variable stands for a word other than $1$.',
      cases.length < total &&
        `Taking together those that differ only by a variable being $1$ leaves ${inWords(cases.length, 'case', 'cases')}.`,
      HOW_TO_READ,
    ),
    ...shown,
    left === 0
      ? ''
      : `${left === 1 ? 'One more ambiguity was' : `The other ${grouped(left)} ambiguities were`} resolved by computer, and ${left === 1 ? 'is' : 'are'} left out for length.`,
  ];
}
