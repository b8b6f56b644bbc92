import { satisfies } from '../orders/search.ts';
import { Hypotheses } from '../rules/domain.ts';
import type { RestrictedRule } from '../rules/restricted-rule.ts';
import { ofKind, type Redex, type Rule, ruleName } from '../rules/rule.ts';
import { demandsOfSchemas } from '../system/orientation.ts';
import type { System } from '../system/system.ts';
import { printWord } from '../terms/print.ts';
import type { Ambiguity } from './ambiguity.ts';
import { Checker } from './checker.ts';
import { symbolicAmbiguities, whyNotSymbolic } from './symbolic.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

const unrestricted = <K>(system: System<K>): System<K> =>
  system.withRules(system.rules.map((rule) => (rule.kind === 'restricted' ? rule.unrestricted : rule)));

/**
 * Why the overlaps of the patterns do not decide a system whose variables have domains; `undefined` if they do.
 *
 * A redex inside a value resolves because the outer rule applies again to each word that the value rewrites to. So
 * beyond what `whyNotSymbolic` asks, every rule must keep the words of every domain in that domain.
 */
export function whyNotWithDomains<K>(system: System<K>): string | undefined {
  const { words, order } = system;
  const restricted = ofKind(system.rules, 'restricted');
  const constrained = restricted.find((rule) => rule.constraint);
  if (constrained) return `${ruleName(constrained)} holds only where ${constrained.constraint?.name}`;
  const patterns = unrestricted(system);
  const why = whyNotSymbolic(patterns);
  if (why !== undefined) return why;
  const unoriented = patterns.schemas().find((rule) => !order || !satisfies(words, order, demandsOfSchemas([rule])));
  if (unoriented) return `the order is not known to orient every instance of ${ruleName(unoriented)}`;
  for (const domain of new Set(restricted.flatMap((rule) => [...rule.domains.values()]))) {
    if (domain.keeps === undefined) return `the domain "${domain.name}" does not promise to be closed under rewriting`;
    for (const rule of [...restricted, ...system.schemas()]) {
      const given = new Hypotheses(words, rule.kind === 'restricted' ? rule.hypotheses() : []);
      if (!rule.rhs.words.every((to) => domain.keeps?.(rule.lhs, to, given)))
        return `to rewrite by ${ruleName(rule)} may take a value out of the domain "${domain.name}"`;
    }
  }
  return undefined;
}

/**
 * The proof by the overlaps of the patterns, each under the hypotheses that both its rules apply; or why there is none.
 * A remainder refutes nothing, since the hypotheses may allow no values, or a rule may apply to every instance of it.
 */
export function checkWithDomains<K>(system: System<K>, options: CheckOptions): CheckReport<K> | string {
  const { words } = system;
  const owners = new Map<Rule<K>, RestrictedRule<K>>(
    ofKind(system.rules, 'restricted').map((rule) => [rule.unrestricted, rule]),
  );
  const own = ({ rewrite, placement }: Redex<K>): Redex<K> => ({
    rewrite: { ...rewrite, rule: owners.get(rewrite.rule) ?? rewrite.rule },
    placement,
  });
  function* possible(overlaps: Iterable<Ambiguity<K>>): Generator<Ambiguity<K>> {
    for (const overlap of overlaps) {
      const { first, second } = overlap;
      const needed = [first, second].flatMap(
        ({ rewrite }) => owners.get(rewrite.rule)?.hypotheses(rewrite.substitution) ?? [],
      );
      if (new Hypotheses(words, needed).areContradictory()) continue;
      const where = needed.filter(
        ({ word, domain }, i) =>
          words.variables(word).length > 0 && needed.findIndex((h) => h.word === word && h.domain === domain) === i,
      );
      yield { ...overlap, first: own(first), second: own(second), ...(where.length > 0 && { where }) };
    }
  }
  const checker = new Checker(system, { ...options, stopAtFailure: true }, 'symbolic');
  checker.guarded(() => {
    const overlaps = symbolicAmbiguities(unrestricted(system));
    overlaps.sizes.every((size) => checker.take(size, possible(overlaps.ofSize(size))));
  });
  const [failure] = checker.failures;
  if (failure)
    return `the composition at ${printWord(words, failure.ambiguity.word)} does not reduce to zero by what the domains say of its variables`;
  const trusts = 'What the domains say of patterns, and of rewriting inside a value, is trusted, and not checked here.';
  return checker.limit?.message ?? checker.report('proved', { trusts });
}
