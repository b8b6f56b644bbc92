import type { Paced, Pacer } from '@shirshov/scalars';
import { type Ambiguity, ambiguityOf } from '../../diamond/ambiguity.ts';
import { patternAmbiguities } from '../../diamond/symbolic.ts';
import type { Intersections } from '../../products/matching.ts';
import { matchingOf } from '../../products/matching-of.ts';
import type { Step } from '../../rewriting/trace.ts';
import { type Equation, type Rewrite, redexOf } from '../../rules/rule.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { instantiateAll } from '../../terms/patterns.ts';
import { wholeWord } from '../../terms/placements.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { type Consequence, fromAmbiguity, reduced, renamed } from '../consequence.ts';
import { type Component, choices, type NormalWords } from './normal-words.ts';
import type { Plan } from './plan.ts';
import type { Multidegree, Multigrading, Region } from './region.ts';
import type { Member } from './span.ts';
import { type Task, taskAt } from './task.ts';

/** An ambiguity in which a pattern takes part. */
interface Pending<K> {
  readonly ambiguity: Ambiguity<K>;
  readonly degree: Multidegree;
  readonly variables: readonly SymbolId[];
  /** Its composition, reduced with its variables in it. It is found when the first instance is due. */
  remainder?: Consequence<K>;
}

/**
 * Finds the rows of each multidegree: the relations at normal words, the remainders of the patterns' ambiguities at
 * normal words, and the overlaps of lower rules. `lower` is always the system of the total degrees that are done.
 */
export class Rows<K> {
  private readonly patterns: readonly Schema<K>[];
  /** The relations other than the patterns. */
  private readonly equations: readonly Equation<K>[];
  private readonly pending: Pending<K>[] = [];
  private readonly overlaps: Intersections<Rewrite<K>>;
  private readonly grading: Multigrading;
  private readonly region: Region;
  private readonly listed: NormalWords;
  private readonly pacer: Pacer;
  private readonly traced: boolean;

  constructor(
    words: WordTable,
    patterns: readonly Schema<K>[],
    { equations, grading, region }: Plan<K>,
    listed: NormalWords,
    pacer: Pacer,
    traced: boolean,
  ) {
    const isPattern = new Set<Equation<K>>(patterns);
    this.patterns = patterns;
    this.equations = equations.filter((equation) => !isPattern.has(equation));
    this.overlaps = matchingOf(words).intersections();
    this.grading = grading;
    this.region = region;
    this.listed = listed;
    this.pacer = pacer;
    this.traced = traced;
  }

  /** Files the overlaps of a new ground rule with itself and with the earlier ones. */
  overlap(rule: Schema<K>): void {
    this.overlaps.add(rule.lhs, [rule.instance(new Map())]);
  }

  /** Files the ambiguities of the patterns with these ground rules; or, given none, with one another. */
  *meet(lower: System<K>, ground: readonly Schema<K>[]): Paced<void> {
    const { grading, region, pending } = this;
    const { words } = lower;
    if (this.patterns.length === 0) return;
    const wanted = { maxSize: region.total, onlyMixed: ground.length > 0 };
    const fitting = this.patterns.filter(({ lhs }) => words.size(lhs) <= region.total);
    for (const ambiguity of patternAmbiguities(lower, fitting, ground, wanted)) {
      const { word } = ambiguity;
      const [degree, variables] = [grading.of(word), words.variables(word)];
      if (degree[0] + variables.length <= region.total && region.holds(degree))
        words.budget.requireTerms(pending.push({ ambiguity, degree, variables }));
      yield* this.pacer.pause();
    }
  }

  /** Gives each task of this total degree its rows, and makes the tasks that are missing. */
  *addTo(lower: System<K>, tasks: Map<string, Task<K>>, total: number): Paced<void> {
    const { grading, listed } = this;
    const { words } = lower;
    for (const equation of this.equations)
      for (const term of equation.relation.words.slice(0, 1))
        for (const [degree, parts] of listed.values(lower, grading.of(term), equation.variables.length, total))
          taskAt(tasks, degree).rows.push(instances(lower, equation, parts));
    for (const entry of this.pending) {
      const { ambiguity, variables } = entry;
      const least = entry.degree[0] + variables.length;
      if (least > total || (variables.length === 0 && least < total)) continue;
      entry.remainder ??= reduced(lower, fromAmbiguity(lower, ambiguity, this.traced));
      if (!entry.remainder.polynomial.isZero())
        for (const [degree, parts] of listed.values(lower, entry.degree, variables.length, total))
          taskAt(tasks, degree).rows.push(remainders(lower, entry.remainder, variables, parts));
      yield* this.pacer.pause();
    }
    const [least, most] = grading.range;
    for (const size of [...this.overlaps.sizes()].filter((n) => n * least <= total && total <= n * most))
      for (const [first, second] of this.overlaps.ofSize(size, () => false)) {
        const degree = grading.of(first.placement.word);
        if (degree[0] !== total || !this.region.holds(degree)) continue;
        taskAt(tasks, degree).rows.push(composition(lower, ambiguityOf(words, redexOf(first), redexOf(second))));
      }
  }
}

function* remainders<K>(
  lower: System<K>,
  { polynomial, steps }: Consequence<K>,
  variables: readonly SymbolId[],
  parts: readonly Component[],
): Generator<Member<K>> {
  for (const chosen of choices(parts)) {
    const values = new Map(variables.map((variable, i) => [variable, chosen[i]]));
    yield {
      polynomial: instantiateAll(polynomial, values),
      steps: () => renamed(lower, { polynomial, steps }, values).steps ?? [],
    };
  }
}

function* composition<K>(lower: System<K>, ambiguity: Ambiguity<K>): Generator<Member<K>> {
  const { polynomial, steps = [] } = fromAmbiguity(lower, ambiguity, true);
  yield { polynomial, steps: () => steps };
}

function* instances<K>(lower: System<K>, equation: Equation<K>, parts: readonly Component[]): Generator<Member<K>> {
  const { relation, variables } = equation;
  for (const chosen of choices(parts)) {
    const values = new Map(variables.map((variable, i) => [variable, chosen[i]]));
    const polynomial = instantiateAll(relation, values);
    const steps = (): Step<K>[] => {
      const rewrite = equation.instance(values);
      if (rewrite === undefined) return [];
      const placement = wholeWord(lower.words, rewrite.lhs);
      return [{ rewrite, placement, coefficient: polynomial.coefficientOf(rewrite.lhs) }];
    };
    yield { polynomial, steps };
  }
}
