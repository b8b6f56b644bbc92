import type { Label, TypesetCase, TypesetCheck, TypesetInduction } from '@shirshov/reports/latex';
import { compositionOf, diamondOf, systemAt } from '../../diamond/ambiguity.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import { usesPowers } from '../../induction/cases.ts';
import type { InductiveProof, Law } from '../../induction/proof.ts';
import type { Redex } from '../../rules/rule.ts';
import { isGround } from '../data/system.ts';
import { turnedRules } from '../data/turned.ts';
import { failuresShown, isOnTreesOnly } from '../failures.ts';
import { type Calculation, latexUse, lemmaCalculations, resolutionCalculations } from './calculations.ts';
import { type AmbiguityCase, casesOf, survives } from './cases.ts';
import { traced, typesetAmbiguity, typesetTrace } from './reductions.ts';
import type { Typesetter } from './typesetter.ts';

function typesetCase<K>(tex: Typesetter<K>, { ambiguity, emptied, count }: AmbiguityCase<K>): TypesetCase {
  const { system } = tex;
  const holds = (steps: readonly Redex<K>[]) => () => emptied.every((set) => survives(system, steps, set));
  return {
    ambiguity: typesetAmbiguity(tex, ambiguity),
    emptied: emptied.map((set) => set.map((v) => system.words.alphabet.name(v))),
    count,
    composition: () => {
      const composition = compositionOf(system, ambiguity);
      if (composition.isZero()) return 'zero';
      const trace = traced(system, () => systemAt(system, ambiguity).trace(composition));
      return trace && { ...typesetTrace(tex, trace), holdsWithOnes: holds(trace.steps) };
    },
    meeting: () => {
      const sides = traced(system, () => diamondOf(system, ambiguity));
      if (sides === undefined) return undefined;
      const [{ result }] = sides;
      const steps = sides.flatMap((side) => side.steps.slice(1));
      const labels = steps.map(({ rewrite }) => tex.label(rewrite.rule));
      return { labels, result: tex.terms(result), length: result.length, holdsWithOnes: holds(steps) };
    },
  };
}

function typesetInduction<K>(tex: Typesetter<K>, { lemmas, resolutions }: InductiveProof<K>): TypesetInduction {
  const { system, notation } = tex;
  const { schematic } = system.setting;
  const label = (law: Law<K>): Label =>
    law.rule
      ? tex.label(law.rule)
      : { latex: `Lemma ${lemmas.findIndex((lemma) => lemma.law === law) + 1}`, width: 4.5 };
  const labelled = (compute: () => Calculation<K>[]) => () =>
    traced(system, compute)?.map((c) => ({
      ...c,
      stages: c.stages.map(({ law, terms }) => ({ label: label(law), terms })),
    }));
  return {
    lemmas: lemmas.map((lemma) => ({
      label: label(lemma.law),
      exponents: lemma.law.exponents,
      formula: tex.schematicRule(lemma.law),
      calculations: labelled(() => lemmaCalculations(schematic, lemma, notation)),
    })),
    resolutions: resolutions.map((resolution) => {
      const { kind, first, second } = resolution.ambiguity;
      return {
        kind,
        redexes: () =>
          [first, second].map((use) => ({ label: label(use.law), marked: latexUse(system.words, use, notation) })),
        calculations: labelled(() => resolutionCalculations(schematic, resolution, notation)),
      };
    }),
    needsOneGenerator: [...lemmas, ...resolutions].some(({ argument }) => usesPowers(argument)),
  };
}

export function typesetCheck<K>(tex: Typesetter<K>, report: CheckReport<K>): TypesetCheck {
  const { system, compositions, induction, loop } = report;
  return {
    ...report,
    ground: isGround(system),
    hasVariables: system.rules.some(
      (rule) => rule.kind === 'restricted' || (rule.kind === 'pattern' && !rule.isGround),
    ),
    turned: system.order ? turnedRules(system).length : 0,
    unlisted: report.checked - compositions.length,
    cases: () => {
      const resolved = compositions.flatMap(({ ambiguity, remainder }) => (remainder.isZero() ? [ambiguity] : []));
      const cases = tex.all
        ? resolved.map((ambiguity) => ({ ambiguity, emptied: [], count: 1 }))
        : casesOf(system, resolved);
      return cases.map((each) => typesetCase(tex, each));
    },
    onTreesOnly: isOnTreesOnly(report),
    failures: failuresShown(report).map(({ ambiguity, remainder }) => ({
      ambiguity: typesetAmbiguity(tex, ambiguity),
      sides: () => traced(system, () => diamondOf(system, ambiguity))?.map((side) => typesetTrace(tex, side)),
      remainder: () => tex.terms(remainder),
    })),
    induction: induction && typesetInduction(tex, induction),
    conditions: tex.scalars(report.conditions),
    assumes: tex.scalars(report.assumes),
    betterOrder: report.betterOrder?.name,
    conflict: report.conflict?.map((rule) => tex.label(rule)),
    loop: loop && {
      start: tex.word(loop.start),
      steps: loop.steps.map(({ rule, word }) => ({ label: tex.label(rule), word: tex.word(word) })),
    },
  };
}
