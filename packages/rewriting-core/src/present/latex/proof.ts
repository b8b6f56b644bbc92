import { grouped } from '@shirshov/scalars';
import { type Ambiguity, compositionOf, diamondOf } from '../../diamond/ambiguity.ts';
import type { Redex } from '../../rules/rule.ts';
import { type Case, casesOf, survives } from './cases.ts';
import { aligned, rowLines } from './lines.ts';
import { inWords, listed, math, paragraph } from './prose.ts';
import { fork, HOW_TO_READ, reductionLines, traced } from './reduction.ts';
import type { Typesetter } from './typesetter.ts';

/** Lines of display, for one reduction and for all together. */
const MOST_LINES = { each: 8, all: 120 } as const;
const MOST_LISTED_SETS = 4;

/** Why the two results agree, and the steps that this rests on, if they are known. */
interface Agreement<K> {
  readonly latex: string;
  readonly steps?: readonly Redex<K>[];
}

/** Step by step if that is short, and otherwise by the common normal form, or by no more than its length. */
function agreement<K>(tex: Typesetter<K>, ambiguity: Ambiguity<K>): Agreement<K> {
  const { system } = tex;
  const composition = compositionOf(system, ambiguity);
  if (composition.isZero()) return { latex: 'The two results are the same.', steps: [] };
  const most = tex.most(MOST_LINES.each);
  const trace = traced(system, () => system.trace(composition));
  const { lines, skipped } = trace ? reductionLines(tex, trace, most) : { lines: [], skipped: 1 };
  if (skipped === 0 && lines.length <= most)
    return { latex: `The second result minus the first reduces to zero:\n${aligned(lines)}`, steps: trace?.steps };
  const sides = trace && traced(system, () => diamondOf(system, ambiguity));
  if (sides === undefined) return { latex: 'Their difference reduces to zero, in too many steps to list.' };
  const steps = sides.flatMap((side) => side.steps.slice(1));
  const labels = [...new Set(steps.map(({ rewrite }) => `(${tex.label(rewrite.rule).latex})`))];
  const [{ result }] = sides;
  const form = rowLines({ pieces: tex.terms(result) }, 0);
  const ending = result.isZero()
    ? 'zero.'
    : form.length <= most
      ? `\n${aligned(form)}`
      : `the same sum of ${inWords(result.length, 'word', 'words')}.`;
  return { latex: `By ${listed(labels)}, both results reduce to ${ending}`, steps };
}

/** The other ambiguities of a case. The check has reduced each, whether or not the steps that are shown carry over. */
function withOnes<K>(tex: Typesetter<K>, { emptied }: Case<K>, steps: readonly Redex<K>[] | undefined): string {
  if (emptied.length === 0) return '';
  const variables = [...new Set(emptied.flat())];
  const names = variables.map((v) => math(tex.symbol(v)));
  const sets = emptied.map((set) => math([...set.map((v) => tex.symbol(v)), 1].join(' = ')));
  const isSame = steps !== undefined && emptied.every((set) => survives(tex.system, steps, set));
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
export function resolutions<K>(tex: Typesetter<K>, ambiguities: readonly Ambiguity<K>[]): string[] {
  if (ambiguities.length === 0) return [];
  const cases = tex.all
    ? ambiguities.map((ambiguity): Case<K> => ({ ambiguity, emptied: [], count: 1 }))
    : casesOf(tex.system, ambiguities);
  const shown: string[] = [];
  let left = ambiguities.length;
  for (let lines = 0; shown.length < cases.length && lines <= tex.most(MOST_LINES.all); ) {
    const current = cases[shown.length];
    const { latex, steps } = agreement(tex, current.ambiguity);
    const kind = current.ambiguity.kind.replace('-', ' ');
    const written = paragraph(
      `\\smallskip\\noindent\\emph{Case ${shown.length + 1}.} The ${kind} gives`,
      fork(tex, current.ambiguity),
      latex,
      withOnes(tex, current, steps),
    );
    shown.push(written);
    lines += written.split('\n').length - 4;
    left -= current.count;
  }
  return [
    paragraph(
      tex.system.words.signature.unital &&
        ambiguities.some(({ word }) => tex.system.words.variables(word).length > 0) &&
        'In them a variable stands for a word other than $1$.',
      cases.length < ambiguities.length &&
        `Taking together those that differ only by a variable being $1$ leaves ${inWords(cases.length, 'case', 'cases')}.`,
      HOW_TO_READ,
    ),
    ...shown,
    left === 0
      ? ''
      : `${left === 1 ? 'One more ambiguity was' : `The other ${grouped(left)} ambiguities were`} resolved by computer, and ${left === 1 ? 'is' : 'are'} left out for length.`,
  ];
}
