import {
  asLimit,
  type CheckGoal,
  type CheckReport,
  InputError,
  type Polynomial,
  printWord,
  type Word,
} from '@shirshov/rewriting-core';
import { certificateOf } from '../certificate.ts';
import type { Resolution } from '../proof.ts';
import { FreeModel } from './free-algebra.ts';
import { Prover } from './prover.ts';
import type { Relations } from './relations.ts';
import { OuterRules, type Overlap } from './rules.ts';
import { type Outcome, statementOf } from './statement.ts';

function reportOf<K>(
  relations: Relations<K>,
  found: { readonly rules?: OuterRules<K>; readonly outcomes: readonly Outcome<K>[] },
  parts: Pick<CheckReport<K>, 'verdict'> & Partial<CheckReport<K>>,
): CheckReport<K> {
  const { system } = relations;
  const compositions = found.outcomes.map(({ overlap: { ambiguity }, left, identities }) => ({
    ambiguity,
    remainder: identities ? system.algebra.zero : left,
  }));
  const failures = parts.verdict === 'refuted' ? compositions : [];
  return {
    system,
    method: 'symbolic',
    compositions,
    failures,
    checked: compositions.length,
    conditions: system.algebra.ring.commonZeros(failures.flatMap(({ remainder }) => remainder.coefficients)),
    assumes: system.assumptions(),
    arbitrary: (print) => statementOf(relations, { ...found, isProved: parts.verdict === 'proved' }, print),
    certificate: () => {
      throw new InputError('over an arbitrary sort, only a proof has a certificate');
    },
    ...parts,
  };
}

/** The verdict once `open` is not shown to vanish: `refuted` if the free algebra fails at it or at one of the `later` ones. */
function refutation<K>(
  prover: Prover<K>,
  open: Outcome<K>,
  later: readonly Overlap<K>[],
  goal: CheckGoal,
): CheckReport<K> {
  const { rules } = prover;
  const { system, tensors } = rules.relations;
  const { words, sorts } = tensors;
  const model = FreeModel.of(rules);
  // A variable of another sort stands for a new generator, which a theory that declares its own does not have.
  const declared = new Set([...sorts.generators.values()].filter((sort) => !tensors.isArbitrary(sort)));
  const isOnGenerators = (word: Word): boolean =>
    declared.size === 0 ||
    words.variables(word).every((variable) => tensors.isArbitrary(words.alphabet.sort(variable)));
  const outcomes: Outcome<K>[] = [];
  let isWhole = true;
  for (const overlap of [open.overlap, ...later]) {
    if (typeof model === 'string' || (goal.stopAtFailure && outcomes.length > 0)) break;
    const { word } = overlap.ambiguity;
    const left = model.remainder(prover.composition(overlap), word, overlap.hypotheses);
    if (left?.isZero()) continue;
    if (left && isOnGenerators(word)) outcomes.push({ overlap, left });
    else isWhole = false;
  }
  if (typeof model !== 'string' && outcomes.length > 0)
    return reportOf(
      rules.relations,
      { rules, outcomes },
      {
        verdict: 'refuted',
        assumes: system.algebra.ring.nonVanishing([
          ...system.assumptions(),
          ...prover.divisors,
          ...model.assumptions(),
        ]),
        ...(!isWhole && { reason: 'some other compositions were not decided' }),
      },
    );
  const whyNot = typeof model === 'string' ? model : 'no failure was shown in the free algebra';
  const [word, left] = [printWord(words, open.overlap.ambiguity.word), system.print(open.left)];
  return reportOf(
    rules.relations,
    { rules, outcomes: [open] },
    {
      verdict: 'undecided',
      reason: `at ${word} the rules leave ${left}, which was not shown to vanish by the identities; that refutes nothing, since ${whyNot}`,
    },
  );
}

function checkRules<K>(rules: OuterRules<K>, goal: CheckGoal): CheckReport<K> {
  const { relations, tensors, order } = rules;
  const { system, identities } = relations;
  const prover = new Prover(rules);
  const overlaps = rules.overlaps();
  const outcomes: Outcome<K>[] = [];
  const resolutions: Resolution<K>[] = [];
  for (const [i, overlap] of overlaps.entries()) {
    const { first, second, hypotheses, ambiguity } = overlap;
    const { word } = ambiguity;
    const composition: Polynomial<K> = prover.composition(overlap);
    const { left, steps } = prover.prove(composition, hypotheses, tensors.skeleton(word));
    if (steps === undefined) return refutation(prover, { overlap, left }, overlaps.slice(i + 1), goal);
    const used = identities.map(({ name }) => name).filter((name) => steps.some(({ relation }) => relation === name));
    outcomes.push({ overlap, left, identities: used });
    resolutions.push({ word, first, second, hypotheses, steps });
    goal.onProgress?.({ size: tensors.words.size(word), checked: i + 1, failures: 0 });
  }
  return reportOf(
    relations,
    { rules, outcomes },
    {
      verdict: 'proved',
      assumes: system.algebra.ring.nonVanishing([...system.assumptions(), ...prover.divisors]),
      certificate: () => certificateOf(system, { order, alternating: prover.alternating, resolutions }),
    },
  );
}

/** Whether the rules are a basis over every algebra that obeys the identities. docs/proof.md, "Any algebra", has the argument. */
export function checkOverAnyAlgebra<K>(relations: Relations<K>, goal: CheckGoal): CheckReport<K> {
  const undecided = (reason: string): CheckReport<K> =>
    reportOf(relations, { outcomes: [] }, { verdict: 'undecided', reason });
  try {
    const rules = OuterRules.of(relations);
    return typeof rules === 'string' ? undecided(rules) : checkRules(rules, goal);
  } catch (error) {
    return undecided(asLimit(error).message);
  }
}
