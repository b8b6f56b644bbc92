import { ALLOWANCES, InputError, LimitError, quote } from '@shirshov/scalars';
import { type Derivation, derivationOf, fromRewrite } from '../completion/consequence.ts';
import type { EqualOptions } from '../completion/equal.ts';
import { restatements } from '../completion/equations.ts';
import { derivationsAlong, type EliminationLog, vanishingAlong } from '../completion/replay.ts';
import type { Completion } from '../completion/result.ts';
import { settle } from '../completion/settle.ts';
import type { Step } from '../rewriting/trace.ts';
import { isEquation, ruleName } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';
import { type Use, Uses } from './uses.ts';

/** Why two elements are equal: left - right is the sum of the uses, which are of the system's own rules. */
export interface Grounds<K> {
  readonly system: System<K>;
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
  /** With a log they are worked out on demand, and that may reach a limit. */
  readonly uses: () => readonly Use<K>[];
  /** A completion by elimination, during which left - right vanished. */
  readonly log?: EliminationLog<K>;
}

/** A completion that changed the order started from multiples of the rules, which it does not count as derived. */
function restatementsFor<K>(given: System<K>, completion: Completion<K>): Derivation<K>[] {
  const before = restatements(given, completion.input);
  const known = new Set([...given.rules, ...before.map(({ rule }) => rule)]);
  const restated = completion.input.schemas().flatMap((rule) => {
    const source = known.has(rule) ? undefined : [...known].findLast(({ origin }) => origin === rule.origin);
    const itself = new Map(rule.variables.map((variable) => [variable, given.words.append(EMPTY, variable)]));
    const rewrite = source && isEquation(source) && source.instance(itself);
    return rewrite ? derivationOf(given, fromRewrite(rewrite, true), rule) : [];
  });
  return [...before, ...restated];
}

/** Completes as far as it must, with a trace. It throws an `InputError` unless f - g then reduces to zero. */
export function groundsOf<K>(
  system: System<K>,
  left: Polynomial<K>,
  right: Polynomial<K>,
  options: EqualOptions = {},
): Grounds<K> {
  const element = system.algebra.sub(left, right);
  const work = options.work ?? (options.maxSize === undefined ? ALLOWANCES.reasonsForEquality : undefined);
  const settlement = settle(system, { kind: 'element', element }, { ...options, work, trace: true });
  if (settlement.known !== 'zero') {
    system.words.budget.poll();
    const message = `the difference was not traced to zero: ${settlement.reason}`;
    throw settlement.raise ? new LimitError('steps', message, settlement.raise) : new InputError(message);
  }
  const { completion } = settlement;
  const log = completion?.log;
  const reasons = (): { steps: readonly Step<K>[]; derivations: readonly Derivation<K>[] } => {
    // The last rules give shorter sums than the rounds do. But they need not be confluent, and may then leave a rest.
    if (log?.vanished && !settlement.system.normalForm(element).isZero()) return vanishingAlong(log, element);
    const { steps, result } = settlement.system.trace(element);
    if (!result.isZero()) throw new Error('the completed rules do not reduce the difference to zero');
    if (log === undefined) return { steps, derivations: completion?.derivations ?? [] };
    const used = new Set(steps.map(({ rewrite }) => rewrite.rule));
    return {
      steps,
      derivations: derivationsAlong(
        log,
        log.rules.filter((rule) => used.has(rule)),
      ),
    };
  };
  let found: Use<K>[] | undefined;
  const uses = (): Use<K>[] => {
    if (found) return found;
    const { steps, derivations } = system.words.budget.within({ maxSteps: work }, reasons);
    const restated = completion ? restatementsFor(system, completion) : [];
    const all = new Uses(system).withoutDerived(steps, [...restated, ...derivations]);
    const given = new Set(system.layers().flat());
    const stray = all.find(({ rule }) => !given.has(rule));
    if (stray) throw new InputError(`the rule ${quote(ruleName(stray.rule))} was not traced to the given relations`);
    found = all;
    return found;
  };
  if (log?.vanished) return { system, left, right, uses, log };
  uses();
  return { system, left, right, uses };
}
