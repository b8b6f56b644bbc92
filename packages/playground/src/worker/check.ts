import {
  type Ambiguity,
  ambiguities,
  type CheckData,
  type CheckReport,
  type Composition,
  certificateOfCheck,
  check,
  checkData,
  checkLatex,
  compose,
  type Redex,
  type System,
  standaloneLatex,
} from '@shirshov/rewriting-core';
import {
  adviceText,
  arbitraryNotes,
  boundText,
  counted,
  failuresShown,
  NO_VANISHING,
  operadNotes,
  POWERS,
  reduct,
  scalarTexts,
  turnedText,
  verdictText,
} from '@shirshov/rewriting-core/internal';
import type { CheckView, DiamondView, ListedAmbiguity, SideView } from '../protocol.ts';
import { inductionView, whyPowersSuffice } from './induction.ts';
import { alikeAmong, ambiguityDetail, redexName, sideDetail } from './labels.ts';
import { afterCheck } from './next-steps.ts';
import { sentence } from './problem.ts';
import { proofDownloads } from './proofs.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';
import { wordTex, wordView } from './words.ts';

const STEPS_DRAWN = 4;
const RULES_NOTED = 12;

function diamondView(
  context: TaskContext,
  system: System,
  { ambiguity, remainder }: Composition<unknown>,
): DiamondView {
  const typesetter = new Typesetter(system, context.lists);
  const { kind, word, first, second } = ambiguity;
  const side = (redex: Redex<unknown>): SideView => {
    const { becomes } = typesetter.step(redex);
    const trace = system.words.signature.sorts?.arbitrary.size
      ? undefined
      : context.ifCheap(() => system.trace(reduct(redex)));
    return {
      relation: redexName(redex),
      subword: wordTex(system.words, redex.rewrite.lhs),
      detail: sideDetail(system, ambiguity, redex),
      reduct: becomes,
      descent: trace && {
        ...typesetter.trace(trace),
        opening: trace.steps.slice(0, STEPS_DRAWN).map((step) => typesetter.step(step)),
        result: typesetter.sum(trace.result),
      },
    };
  };
  return {
    kind,
    word: wordView(system.words, word, [first.placement, second.placement]),
    sides: [first, second].map(side),
    remainder: remainder.isZero() ? undefined : typesetter.sum(remainder),
  };
}

const emptiedIn = ({ first, second }: Ambiguity<unknown>): number =>
  first.rewrite.rule.origin.emptied.length + second.rewrite.rule.origin.emptied.length;

/** Failures first, smallest first. Among the rest, the general cases come before those in which a variable is 1. */
function listed(
  context: TaskContext,
  report: CheckReport,
): { heading: string; compositions: readonly Composition<unknown>[] } {
  const { system, verdict, method, bound } = report;
  const failures = failuresShown(report);
  if (verdict === 'bounded' && method === 'concrete' && bound) {
    // A search on concrete words keeps only its failures.
    const smallest = context.ifCheap(() =>
      ambiguities(system)
        .ambiguities.filter(({ word }) => system.words.size(word) <= bound.size)
        .map((ambiguity) => compose(system, ambiguity)),
    );
    return { heading: 'The smallest ambiguities', compositions: smallest ?? [] };
  }
  const resolved = report.compositions
    .filter(({ remainder }) => remainder.isZero())
    .toSorted((a, b) => emptiedIn(a.ambiguity) - emptiedIn(b.ambiguity));
  const resolving = counted(resolved.length, 'ambiguity that resolves', 'ambiguities that resolve');
  const parts = [failures.length > 0 && counted(failures.length, 'failure'), resolved.length > 0 && resolving];
  return { heading: parts.filter(Boolean).join(', and '), compositions: [...failures, ...resolved] };
}

/** A word that is in the list more than once comes with what tells its ambiguities apart. */
function labeller(system: System, compositions: readonly Composition<unknown>[]) {
  const onItsWord = alikeAmong(
    compositions.map(({ ambiguity }) => ambiguity),
    ({ word }) => word,
  );
  const namesOf = ({ first, second }: Ambiguity<unknown>): string => [first, second].map(redexName).join(' and ');
  return ({ ambiguity, remainder }: Composition<unknown>): ListedAmbiguity => {
    const others = onItsWord(ambiguity);
    const alike = others.filter((other) => namesOf(other) === namesOf(ambiguity));
    return {
      word: wordTex(system.words, ambiguity.word),
      fails: !remainder.isZero(),
      relations: others.length > 1 ? namesOf(ambiguity) : undefined,
      detail: ambiguityDetail(system, ambiguity, alike),
    };
  };
}

function notesOn({ system, verdict, reason, bound, checked }: CheckReport, data: CheckData): string[] {
  if (data.arbitrary) return arbitraryNotes(data.arbitrary);
  const notes: string[] = [];
  if (verdict === 'proved') notes.push(checked === 0 ? 'There is no ambiguity.' : 'Every composition reduces to zero.');
  if (data.onlyGenerator) notes.push(whyPowersSuffice(data.onlyGenerator));
  if (verdict !== 'undecided' && reason !== undefined)
    notes.push(sentence(verdict === 'bounded' ? `Why no proof: ${reason}` : reason));
  if (verdict === 'refuted' && bound)
    notes.push(`Searched ${data.operad ? `up to arity ${bound.size}` : boundText(bound)}.`);
  if (data.operad)
    notes.push(
      ...operadNotes(data.operad),
      ...data.operad.rules.slice(0, RULES_NOTED).map(({ name, text }) => `${name}: ${text}`),
    );
  if (data.commutative) notes.push('The product is commutative.');
  if (system.order)
    notes.push(`Order: ${system.order.name}. ${data.operad ? 'Trees' : 'Words'} compare by ${data.orderDescription}.`);
  return notes;
}

export function checkTask(context: TaskContext): CheckView {
  const given = context.system();
  const report = check(given, {
    maxSize: wholeNumber(context.state.checkSize, 'the largest size'),
    multilinear: context.state.operad,
    onProgress: ({ size, checked, failures }) =>
      context.progress(`size ${size}: ${counted(checked, 'composition')}, ${counted(failures, 'failure')}`),
  });
  // The check may have run on other rules that say the same, and the diamonds name those.
  const { system } = report;
  const typesetter = new Typesetter(system, context.lists);
  const { heading, compositions } = listed(context, report);
  const { verdict } = report;
  const data = checkData(report, POWERS);
  const advice = adviceText(data).flatMap((part) => [part.sentence, ...part.rows.map((row) => row.join(' '))]);
  const hasConditions = verdict === 'refuted' && scalarTexts(system, report.conditions)[0] !== '1';
  return {
    task: 'check',
    tone: verdict,
    headline: verdictText(data),
    cautions: [...turnedText(data), ...(data.generic ? [NO_VANISHING] : [])],
    notes: [...notesOn(report, data), ...(report.trusts ? [report.trusts] : []), ...advice],
    values: typesetter.values(),
    assumes: typesetter.scalars(report.assumes),
    conditions: hasConditions ? typesetter.scalars(report.conditions) : [],
    listHeading: heading,
    ambiguities: context.lists.map(compositions, labeller(system, compositions)),
    diamonds: context.lists.map(compositions, (composition) => diamondView(context, system, composition)),
    induction: report.induction && inductionView(system, context.lists, report.induction),
    next: afterCheck(context, report, data),
    downloads: [
      ...context.latex('check.tex', () => checkLatex(report)),
      context.download('LaTeX with every step', 'check-in-full.tex', () =>
        standaloneLatex(checkLatex(report, undefined, { all: true })),
      ),
      ...(verdict === 'proved' || (verdict === 'refuted' && !data.arbitrary)
        ? proofDownloads(context, () => certificateOfCheck(report))
        : []),
    ],
  };
}
