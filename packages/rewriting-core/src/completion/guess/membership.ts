import type { Paced, SchematicScalar } from '@shirshov/scalars';
import { exponentForm, isConstantForm, isNonNegative, subtractForms, whereVanishes } from '@shirshov/scalars';
import type { SchematicAlgebra } from '../../exponents/algebra.ts';
import { exponentsIn, substituteWord, wordAt } from '../../exponents/words.ts';
import { ifDefined } from '../../fitting/polynomials.ts';
import { casesOf, lawsIn } from '../../induction/cases.ts';
import { plugged, star } from '../../induction/laws.ts';
import type { Argument, InductiveProof, Law, Lemma, SchematicStep, Split, Use } from '../../induction/proof.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Schema } from '../../rules/schema.ts';
import {
  formsOf,
  instanceKey,
  isBare,
  matches,
  type Syzygy,
  substituteStep,
  sumOfSteps,
  syzygiesOf,
} from './syzygies.ts';

/** How deep case splits go, and how many other rules with exponents may lie between a member and the one before it. */
const MOST_SPLITS = 5;
const MOST_DETOURS = 3;

/** Whether the first use has lexicographically smaller exponents than the second, wherever they are taken. */
function isSmaller<K>(use: Use<K>, than: Use<K>): boolean {
  const own = formsOf(use);
  const gaps = formsOf(than).map((form, i) => subtractForms(form, own[i]));
  const first = gaps.find((gap) => !isNonNegative(gap) || gap.constant > 0);
  return first !== undefined && isNonNegative(first);
}

/**
 * Shows by induction that guessed rules lie in the ideal. Completion found each member as the remainder of an ambiguity
 * of smaller ones. In the proof that the guessed rules are a basis, that ambiguity reduces to zero by the member
 * itself, and this syzygy is solved for it.
 */
export class Membership<K> {
  /** Each after those that it uses. */
  readonly proved: Lemma<K>[] = [];
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: K[] = [];
  /** Whether a divisor needs infinitely many conditions on them. */
  isGeneric = false;
  private readonly algebra: SchematicAlgebra<K>;
  private readonly proof: InductiveProof<K>;
  private readonly syzygies: readonly Syzygy<K>[];
  /** The laws that are not yet known to hold. */
  private readonly open: Set<Law<K>>;
  private readonly progressions: ReadonlyMap<Rule<K> | undefined, readonly Schema<K>[]>;

  /** `progressions` has, for each guessed rule, its instances that are known to lie in the ideal, as all other rules do. */
  constructor(
    algebra: SchematicAlgebra<K>,
    proof: InductiveProof<K>,
    progressions: ReadonlyMap<Rule<K>, readonly Schema<K>[]>,
  ) {
    this.algebra = algebra;
    this.proof = proof;
    this.progressions = progressions;
    this.syzygies = syzygiesOf(algebra, proof);
    this.open = new Set([
      ...proof.laws.filter(({ rule }) => this.progressions.has(rule)),
      ...proof.lemmas.map((l) => l.law),
    ]);
  }

  /** Proves what it can, and returns the guessed rules that are left. */
  *run(): Paced<Rule<K>[]> {
    const { open, proof } = this;
    const accept = (lemma: Lemma<K>): void => {
      open.delete(lemma.law);
      this.proved.push(lemma);
    };
    for (let before = Number.POSITIVE_INFINITY; open.size < before; ) {
      before = open.size;
      for (const lemma of proof.lemmas)
        if (open.has(lemma.law) && lawsIn(lemma.argument).every((law) => law === lemma.law || !open.has(law)))
          accept(lemma);
      for (const law of proof.laws.filter((l) => open.has(l))) {
        const argument = this.argue(this.itself(law), MOST_SPLITS);
        if (argument) accept({ law, argument });
        yield;
      }
    }
    const shown = new Set(this.proved.map(({ law }) => law.rule));
    return [...this.progressions.keys()].flatMap((rule) => (rule && !shown.has(rule) ? [rule] : []));
  }

  private itself(law: Law<K>): SchematicStep<K> {
    const { words, scalars } = this.algebra;
    return {
      law,
      coefficient: scalars.one,
      context: star(words),
      exponents: new Map(law.exponents.map((name) => [name, exponentForm(name)])),
      values: new Map(law.variables.map((symbol) => [symbol, [{ kind: 'letter', symbol }]])),
    };
  }

  private argue(goal: SchematicStep<K>, splits: number): Argument<K> | undefined {
    const { algebra } = this;
    const steps = this.justified(goal, goal, MOST_DETOURS);
    if (steps && algebra.sub(sumOfSteps(algebra, steps), sumOfSteps(algebra, [goal])).length === 0) return { steps };
    const forms = formsOf(goal).sort((a, b) => a.constant - b.constant);
    const free = forms.flatMap(({ multiples }) => multiples);
    const options = [
      ...free.slice(0, 1).map(([exponent]): Split => ({ kind: 'zero', exponent })),
      ...free.filter(([, k]) => k === 1).map(([exponent]): Split => ({ kind: 'residue', exponent, modulus: 2 })),
    ];
    for (const split of splits > 0 ? options : []) {
      const cases: Argument<K>[] = [];
      const holds = casesOf(algebra.words, split).every((assignment) => {
        const argument = this.argue(substituteStep(algebra, goal, assignment), splits - 1);
        return argument && cases.push(argument);
      });
      if (holds) return { split, cases };
    }
    return undefined;
  }

  /** Steps with the same sum as this one, which use only what is known and what comes before the goal. */
  private justified(step: SchematicStep<K>, goal: Use<K>, detours: number): SchematicStep<K>[] | undefined {
    if (!this.open.has(step.law) || (step.law === goal.law && isSmaller(step, goal))) return [step];
    const member = this.member(step);
    if (member) return [member];
    if (detours < 0 || (step !== goal && step.law === goal.law)) return undefined;
    for (const steps of this.derivations(step)) {
      const found: SchematicStep<K>[] = [];
      const holds = steps.every((own) => {
        const more = this.justified(own, goal, detours - 1);
        return more && found.push(...more);
      });
      if (holds) return found;
    }
    return undefined;
  }

  /** The same step by a rule that completion found. */
  private member(step: SchematicStep<K>): SchematicStep<K> | undefined {
    const { algebra } = this;
    const { words } = algebra;
    if (!formsOf(step).every(isConstantForm)) return undefined;
    const lhs = substituteWord(words, step.law.lhs, step.exponents);
    const rule = this.progressions.get(step.law.rule)?.find((member) => member.lhs === wordAt(words, lhs));
    if (rule === undefined) return undefined;
    const { origin, variables } = rule;
    const law = { name: origin.name, exponents: [], variables, lhs, rhs: algebra.lift(rule.rhs), rule };
    return { ...step, law, exponents: new Map() };
  }

  /** The syzygies in which the step's instance stands bare, solved for the step. */
  private *derivations(wanted: SchematicStep<K>): Generator<SchematicStep<K>[]> {
    const { algebra } = this;
    const { scalars, words } = algebra;
    const key = instanceKey(wanted);
    const isWanted = (step: Use<K>): boolean => step.law === wanted.law && isBare(step) && instanceKey(step) === key;
    for (const syzygy of this.syzygies) {
      words.budget.spend(syzygy.length);
      for (const step of syzygy.filter((s) => s.law === wanted.law && isBare(s)))
        for (const assignment of matches(step, wanted, this.exponentsOf(syzygy))) {
          const steps = syzygy.map((s) => substituteStep(algebra, s, assignment));
          const pivot = steps.filter(isWanted).reduce((sum, s) => scalars.add(sum, s.coefficient), scalars.zero);
          const factor = this.quotient(scalars.neg(wanted.coefficient), pivot);
          if (factor)
            yield steps
              .filter((s) => !isWanted(s))
              .map((s) => ({
                ...s,
                context: plugged(words, wanted.context, s.context),
                coefficient: scalars.mul(factor, s.coefficient),
              }));
        }
    }
  }

  private exponentsOf(syzygy: Syzygy<K>): string[] {
    return syzygy.flatMap((step) => [
      ...[step.context, ...step.values.values()].flatMap(exponentsIn),
      ...formsOf(step).flatMap(({ multiples }) => multiples.map(([name]) => name)),
    ]);
  }

  /** Nothing unless the divisor is known to vanish nowhere. */
  private quotient(a: SchematicScalar<K>, divisor: SchematicScalar<K>): SchematicScalar<K> | undefined {
    const { scalars } = this.algebra;
    if (scalars.isZero(divisor)) return undefined;
    const exponents = scalars.exponentsIn(divisor).map((name) => ({ name, least: 0 }));
    const where = whereVanishes(scalars, divisor.above, exponents);
    if (where.kind === 'at' || where.kind === 'unknown') return undefined;
    this.isGeneric ||= where.kind === 'generic';
    if (where.kind === 'never') this.assumes.push(...where.assumes);
    return ifDefined(() => scalars.div(a, divisor));
  }
}
