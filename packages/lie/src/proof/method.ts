import {
  type Ambiguity,
  Checker,
  type CheckGoal,
  type CheckReport,
  type Composition,
  compose,
  isEquation,
  type Method,
  type System,
  smallValues,
} from '@shirshov/rewriting-core';
import { certificateOfProof } from '../certificate.ts';
import { ambiguityAt, isSameAmbiguity } from './ambiguities.ts';
import { type Case, casesOf, instantiateCase } from './cases.ts';
import { type LieProof, reduceCase, whyNoProof, whyNotDecisive } from './proof.ts';
import { type LieRelation, lieRelations } from './relations.ts';

const ARGUMENT = [
  'The shape of a word forgets its brackets and the sequence of its factors, and the order compares shapes first.',
  'In each relation one term, its left side, has the greatest shape for all values of the variables.',
  'By the Composition-Diamond lemma for Lie algebras, it is enough that each composition is a sum of instances of the',
  'relations, in contexts, that lead below its ambiguity.',
  'The relations are linear in each variable, so this holds for an overlap inside the value of a variable.',
  'Every other composition comes from two left sides that unify up to antisymmetry, from a bracket with equal halves',
  'in a left side, or from the Jacobi identity on three factors.',
  'These are finitely many cases, and each reduces to zero by steps of lesser shapes, whatever the order of the values.',
  'Any case in which one monomial is rewritten in two different ways is shown below, with its variables as letters.',
].join(' ');

/** The cases as ambiguities. Those that differ only by swaps give one. */
function listed<K, C extends Case<K>>(
  system: System<K>,
  relations: readonly LieRelation<K>[],
  cases: readonly C[],
): Map<Ambiguity<K>, C> {
  const found = new Map<Ambiguity<K>, C>();
  for (const each of cases) {
    system.words.budget.spend(found.size);
    const ambiguity = ambiguityAt(system, relations, each);
    if (ambiguity && ![...found.keys()].some((known) => isSameAmbiguity(known, ambiguity))) found.set(ambiguity, each);
  }
  return found;
}

/** For each case that is in doubt, a small instance on generators that the system's own reduction does not clear. */
function* counterexamples<K>(
  system: System<K>,
  { relations, cases }: LieProof<K>,
  maxSize = Number.POSITIVE_INFINITY,
): Generator<Composition<K>> {
  const { words, algebra } = system;
  const shown: Composition<K>[] = [];
  for (const each of cases) {
    // Under a condition on the values, a case may have been resolved by instances that do not hold.
    if (each.remainder.isZero() && whyNotDecisive(system, relations, [each]) === undefined) continue;
    // No monomial stands for a tree that is zero.
    if (algebra.monomial(each.tree).isZero()) continue;
    for (const values of smallValues(system, each.tree)) {
      const instance = instantiateCase(system, each, values);
      if (words.size(instance.tree) > maxSize) break;
      const ambiguity = ambiguityAt(system, relations, instance);
      const failure = ambiguity && compose(system, ambiguity);
      if (failure === undefined || failure.remainder.isZero()) continue;
      const { remainder } = failure;
      if (!shown.some((known) => known.remainder.equals(remainder) || known.remainder.equals(algebra.neg(remainder)))) {
        shown.push(failure);
        yield failure;
      }
      break;
    }
  }
}

function checkCases<K>(system: System<K>, goal: CheckGoal): CheckReport<K> | string {
  const { words, algebra } = system;
  let remainders = new Map<Ambiguity<K>, Pick<Composition<K>, 'remainder'>>();
  const checker = new Checker(system, goal, 'symbolic', (_, ambiguity) => ({
    ambiguity,
    remainder: (remainders.get(ambiguity) ?? compose(system, ambiguity)).remainder,
  }));
  const relations = lieRelations(system);
  if (typeof relations === 'string') return relations;
  const failures: Composition<K>[] = [];
  /** The coefficients of what the cases leave on new generators, which the small counterexamples may not all show. */
  const general: K[] = [];
  let gap: string | undefined;
  let certificate: CheckReport<K>['certificate'];
  checker.guarded(() => {
    const proof = { relations, cases: casesOf(system, relations).map((each) => reduceCase(system, relations, each)) };
    gap = whyNoProof(system, proof);
    certificate = () => certificateOfProof(system, proof);
    remainders = listed(system, relations, proof.cases);
    for (const ambiguity of remainders.keys()) if (!checker.take(words.size(ambiguity.word), [ambiguity])) break;
    for (const failure of gap === undefined ? [] : counterexamples(system, proof, goal.maxSize))
      if (failures.push(failure) > 0 && goal.stopAtFailure) break;
    if (failures.length > 0 && !goal.stopAtFailure && relations.every(({ rule }) => isEquation(rule)))
      for (const { kind, remainder } of proof.cases)
        if (kind !== 'square') general.push(...system.normalForm(remainder).coefficients);
  });
  const { limit } = checker;
  const leading = relations.map(({ rule, left }) => rule.relation.coefficientOf(left));
  const assuming = (report: CheckReport<K>): CheckReport<K> => ({
    ...report,
    argument: ARGUMENT,
    assumes: words.budget.unlimited(() => algebra.ring.nonVanishing([...report.assumes, ...leading])),
  });
  if (failures.length > 0) {
    const conditions = words.budget.unlimited(() =>
      algebra.ring.commonZeros([...failures.flatMap(({ remainder }) => remainder.coefficients), ...general]),
    );
    const reason = limit && `not every composition was reduced: ${limit.message}`;
    const checked = Math.max(checker.checked, failures.length);
    return assuming(checker.report('refuted', { failures, conditions, reason, checked }));
  }
  if (limit) return checker.report('undecided', { reason: limit.message, compositions: [] });
  return gap ?? assuming(checker.report('proved', { certificate }));
}

function whyNot<K>({ rules, base, obstacle }: System<K>): string | undefined {
  if (base) return 'the order lives on the normal words of a base theory';
  return rules.every((rule) => rule.kind === 'pattern' && rule.isGround) ? 'no relation has variables' : obstacle;
}

/** Decides relations with operators and variables by the finitely many cases of docs/proof.md. */
export const checkByShapes: Method<'check'> = {
  name: 'symbolic check of Lie relations',
  answers: 'check',
  whyNot,
  run: checkCases,
};

export const ambiguitiesByShapes: Method<'ambiguities'> = {
  name: 'overlaps of Lie patterns',
  answers: 'ambiguities',
  whyNot,
  run(system, { maxSize = Number.POSITIVE_INFINITY }) {
    const { words, compare } = system;
    const relations = lieRelations(system);
    if (typeof relations === 'string') return relations;
    const cases = casesOf(system, relations);
    const gap = whyNotDecisive(system, relations, cases);
    if (gap !== undefined) return gap;
    const all = [...listed(system, relations, cases).keys()];
    const ambiguities = all
      .filter(({ word }) => words.size(word) <= maxSize)
      .sort((a, b) => words.size(a.word) - words.size(b.word) || compare(a.word, b.word));
    return { ambiguities, bound: ambiguities.length < all.length ? { size: maxSize } : undefined };
  },
};
