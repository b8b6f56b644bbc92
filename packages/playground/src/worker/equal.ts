import {
  type Cofactor,
  cofactorsLatex,
  cofactorsText,
  equal,
  equalityLatex,
  equalityText,
  InputError,
  type System,
  spanOf,
  systemData,
} from '@shirshov/rewriting-core';
import {
  asLimit,
  assumedForEquality,
  BY_CODE,
  certificateOfGrounds,
  cofactorPiece,
  cofactorsFrom,
  type Grounds,
  groundsOf,
  isGeneric,
  labelsOf,
  requireOneSort,
} from '@shirshov/rewriting-core/internal';
import type { EqualView } from '../protocol.ts';
import { citation, patternsNote, sentence } from './problem.ts';
import { proofDownloads } from './proofs.ts';
import { requireSamples } from './samples.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

const SIGNS = { yes: '=', no: '\\neq', unknown: '\\overset{?}{=}' } as const;

function combination(context: TaskContext, system: System, cofactors: readonly Cofactor[]): EqualView['cofactors'] {
  const { algebra } = system;
  const typesetter = new Typesetter(system, context.lists);
  const labels = labelsOf(cofactors);
  return {
    summands: context.lists.list(cofactors.length, (i) =>
      cofactorPiece(cofactors[i], labels.get(cofactors[i].relation) ?? '', i === 0, 'operator'),
    ),
    relations: context.lists.map([...labels], ([{ left, right }, label]) =>
      typesetter.relation({ left: algebra.sub(left, right), sign: '=', right: algebra.zero, nonEmpty: [] }, label),
    ),
  };
}

export function equalTask(context: TaskContext): EqualView {
  const system = context.system();
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(sentence(text));
  const isSample = (context.state.left + context.state.right).trim() === '';
  const { left, right } = isSample ? requireSamples(context, system, 'the two sides to compare') : context.state;
  if (isSample) note('This is a sample. Type your own two sides above');
  const sort = requireOneSort(system, spanOf(left, 'left side'), spanOf(right, 'right side'));
  const f = system.parse(spanOf(left, 'left side'), note);
  const g = system.parse(spanOf(right, 'right side'), note);
  const options = { maxSize: wholeNumber(context.state.equalSize, 'the largest size'), onProgress: context.completing };
  const equality = equal(system, f, g, { ...options, sort });
  const { answer, difference, reason, raise } = equality;
  if (reason !== undefined && reason !== system.theorem) note(reason);
  if (answer === 'no' && system.theorem !== undefined) note(citation('That rests', system.theorem));
  else if (answer === 'no') patternsNote(system).forEach(note);
  if (raise) note('A larger size may decide it');

  let found: { readonly grounds: Grounds<unknown>; readonly cofactors: readonly Cofactor[] } | undefined;
  try {
    const grounds = answer === 'yes' ? groundsOf(system, f, g, options) : undefined;
    found = grounds && { grounds, cofactors: cofactorsFrom(grounds) };
  } catch (error) {
    note(`There are no cofactors: ${(error instanceof InputError ? error : asLimit(error)).message}`);
  }
  const { grounds, cofactors } = found ?? {};
  if (cofactors?.some(({ byCode }) => byCode)) notes.add(BY_CODE);

  const typesetter = new Typesetter(system, context.lists);
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const headlines = {
    yes: 'The two sides are equal.',
    no: `The two sides are not equal${generic}${systemData(system).families?.length ? ', over a free semigroup of indices' : ''}.`,
    unknown: 'It is not known whether the two sides are equal.',
  };
  return system.words.budget.unlimited(() => ({
    task: 'equal',
    tone: ({ yes: 'proved', no: 'refuted', unknown: 'undecided' } as const)[answer],
    headline: headlines[answer],
    notes: [...notes],
    values: typesetter.values(),
    assumes: typesetter.scalars(assumedForEquality(system, equality)),
    equation: { left: typesetter.sum(f), sign: SIGNS[answer], right: typesetter.sum(g) },
    remainder: answer === 'yes' ? undefined : typesetter.sum(difference),
    cofactors: cofactors && combination(context, system, cofactors),
    downloads:
      grounds && cofactors
        ? [
            context.download('Text', 'cofactors.txt', () => `${cofactorsText(system, cofactors)}\n`),
            ...context.latex('equality.tex', () => cofactorsLatex(system, f, g, cofactors)),
            ...proofDownloads(
              context,
              () => certificateOfGrounds(grounds),
              () => [certificateOfGrounds(grounds, false), [left, right].map((side) => system.outline(side))],
            ),
          ]
        : [
            context.download('Text', 'equality.txt', () => `${equalityText(system, equality)}\n`),
            ...context.latex('equality.tex', () => equalityLatex(system, f, g, equality)),
          ],
  }));
}
