import type { Composition } from '../diamond/ambiguity.ts';
import type { CheckReport } from '../diamond/verdict.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isBuiltIn } from '../terms/product.ts';
import { isAssociative, multiplicationOf } from '../terms/signature.ts';

/**
 * Whether this refutes identities that permute their variables, as those of Lie algebras do, on nonassociative words.
 * No one term leads in all their instances, so the refutation says little about the algebras themselves.
 */
export function isOnTreesOnly<K>({ verdict, system: { words, rules } }: CheckReport<K>): boolean {
  const { signature } = words;
  const hasTrees = !isAssociative(signature) || [...(signature.arities?.values() ?? [])].some((arity) => arity > 1);
  return (
    verdict === 'refuted' &&
    hasTrees &&
    isBuiltIn(multiplicationOf(signature)) &&
    rules.some(({ kind }) => kind === 'identity')
  );
}

function areProportional<K>(f: Polynomial<K>, g: Polynomial<K>): boolean {
  const { algebra, words, coefficients } = f;
  return algebra.scale(g.coefficientOf(words[0]), f).equals(algebra.scale(coefficients[0], g));
}

/** The failures that a report shows. Identities meet in one word in many ways, so there each remainder comes once. */
export function failuresShown<K>(report: CheckReport<K>): readonly Composition<K>[] {
  if (!isOnTreesOnly(report)) return report.failures;
  const byWords = new Map<string, Polynomial<K>[]>();
  return report.system.words.budget.unlimited(() =>
    report.failures.filter(({ remainder }) => {
      const key = remainder.words.toSorted((a, b) => a - b).join();
      const earlier = byWords.get(key) ?? [];
      if (earlier.some((other) => areProportional(other, remainder))) return false;
      byWords.set(key, [...earlier, remainder]);
      return true;
    }),
  );
}
