import { asLimit, type Coefficients, type LimitError, type Paced } from '@shirshov/scalars';
import type { Outcome } from '../complete.ts';
import type { Letters } from '../journal.ts';
import type { PlainPolynomial, PresentationOptions, PresentationProgress } from '../presentation.ts';
import { type Row, Substitution, termCount } from '../rows.ts';
import type { Rule, Workspace } from '../workspace.ts';
import { compareLetters, KnuthBendix } from './knuth-bendix.ts';
import { Equation, LongRewriting, type RuleIndex } from './rule-index.ts';

/** The relations as equations of words, if there are any and each is the difference of two words. */
export function equationsOf<K>(
  ring: Coefficients<K>,
  relations: readonly PlainPolynomial<K>[],
): Equation[] | undefined {
  const equations: Equation[] = [];
  for (const terms of relations) {
    if (terms.length !== 2) return undefined;
    const [tail, lead] = terms.toSorted((a, b) => compareLetters(a.letters, b.letters));
    const isUnit = ring.equals(lead.coefficient, ring.one) || ring.equals(tail.coefficient, ring.one);
    if (!isUnit || !ring.equals(lead.coefficient, ring.neg(tail.coefficient))) return undefined;
    equations.push(new Equation(lead.letters, tail.letters));
  }
  return equations.length > 0 ? equations : undefined;
}

function ruleOf({ words, arithmetic, one }: Workspace, lead: Letters, tail: Letters): Rule {
  return { lead: words.of(lead), letters: lead, tail: arithmetic.row([words.of(tail)], [one]) };
}

function remainderOf({ words, arithmetic }: Workspace, index: RuleIndex, row: Row): Row {
  const substitution = new Substitution();
  substitution.reserve(termCount(row));
  for (let i = row.start; i < row.end; i++)
    substitution.targets[i - row.start] = words.of(index.normalForm(words.letters(row.words[i])));
  return arithmetic.substitute(row, substitution);
}

/** Brings right sides to normal form, and moves each rule that is done from `left` to `done`. */
function* reduceTails(space: Workspace, index: RuleIndex, left: Equation[], done: Rule[]): Paced<void> {
  for (let rule = left.at(-1); rule !== undefined; rule = left.at(-1)) {
    done.push(ruleOf(space, rule.lead, index.normalForm(rule.tail)));
    left.pop();
    if (space.pacer.due) yield;
  }
}

/**
 * Completes the presentation of a monoid under the degree-lexicographic order. Returns nothing if some word takes so long to
 * rewrite that elimination should do the work.
 */
export function* monoidOutcome<K>(
  space: Workspace<K>,
  equations: readonly Equation[],
  { maxSize = Number.POSITIVE_INFINITY, target: element }: PresentationOptions<K>,
): Generator<PresentationProgress, Outcome<K> | undefined> {
  const { pacer } = space;
  const { budget } = pacer;
  const within = equations.filter(({ lead }) => lead.length <= maxSize);
  const beyond = equations.filter(({ lead }) => lead.length > maxSize);
  const procedure = new KnuthBendix(space.generators, within, pacer, maxSize);
  const { index } = procedure;
  let target = element && budget.unlimited(() => space.rowOf(element));
  const hasVanished = (): boolean => target !== undefined && termCount(target) === 0;
  function* run(): Paced<Outcome<K>['status']> {
    const start = budget.spent;
    const isResolved = yield* procedure.run(() => {
      target &&= remainderOf(space, index, target);
      return hasVanished();
    });
    if (!isResolved) return 'undecided';
    return beyond.length === 0 && (yield* procedure.resolvesBeyondBound(budget.spent - start)) ? 'complete' : 'bounded';
  }
  const progress = (): PresentationProgress => ({ size: procedure.size, relations: index.ruleCount });
  let status: Outcome<K>['status'] = 'undecided';
  let limit: LimitError | undefined;
  try {
    status = yield* pacer.reporting(run(), progress);
  } catch (error) {
    if (error instanceof LongRewriting) return undefined;
    limit = asLimit(error);
  }

  procedure.link();
  const left = index.rules.sort((a, b) => compareLetters(b.lead, a.lead));
  const rules: Rule[] = [];
  try {
    const writing = reduceTails(space, index, left, rules);
    while (!budget.unlimited(() => writing.next()).done) yield progress();
  } catch (error) {
    if (!(error instanceof LongRewriting)) limit ??= asLimit(error);
    if (limit === undefined) return undefined;
    status = 'undecided';
  }
  const waiting = budget.unlimited(() =>
    [...left, ...procedure.unsettled, ...beyond].map(({ lead, tail }) => ({
      row: space.relationOf(ruleOf(space, lead, tail)),
    })),
  );
  return {
    status,
    rules,
    waiting,
    size: procedure.size,
    target,
    ...(limit && { limit }),
    ...(hasVanished() && { vanished: true }),
  };
}
