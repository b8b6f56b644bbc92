import { finished, type Paced } from '@shirshov/scalars';
import type { Instance, Overlap } from '../products/matching.ts';
import { matchingOf } from '../products/matching-of.ts';
import { type Redex, ruleName } from '../rules/rule.ts';
import { RuleIndex } from '../rules/rule-index.ts';
import type { Schema } from '../rules/schema.ts';
import { standardNames } from '../system/statements.ts';
import type { System } from '../system/system.ts';
import { instantiate } from '../terms/patterns.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';
import { ConcreteAmbiguities } from './concrete.ts';

/**
 * Why finitely many ambiguities between patterns do not decide the system; `undefined` if they do.
 *
 * They do when a redex inside the value of a variable always resolves. Rewriting that value gives a sum, and the
 * sum passes through the outer rule only if that rule is linear in the variable, or if no rule ever makes a sum.
 */
export function whyNotSymbolic<K>(system: System<K>): string | undefined {
  const { ring } = system.algebra;
  if (system.base) return 'the order lives on the normal words of a base theory';
  const computed = system.rules.find((rule) => rule.whyNotPattern !== undefined);
  if (computed) return computed.whyNotPattern;
  const schemas = system.schemas();
  if (system.order?.on(system.words).comparePatterns === undefined) return 'the order offers no comparison of patterns';
  const product = multiplicationOf(system.words.signature);
  if (product.multiply && !product.overlaps) return `the product ${product.name} does not list its overlaps`;
  const repeating = schemas.find((rule) => !rule.isLeftLinear);
  if (repeating) return `a variable occurs twice on the left of ${ruleName(repeating)}`;
  const nonlinear = schemas.find((rule) => !rule.isMultilinear);
  const wordToWord = schemas.every(({ rhs }) => rhs.length === 1 && ring.equals(rhs.coefficients[0], ring.one));
  return nonlinear && !wordToWord ? `${ruleName(nonlinear)} is not linear in each variable` : undefined;
}

/** The overlap of two schemas, with the usual names for its variables. */
function named<K>(system: System<K>, [first, second]: Overlap<Instance<Schema<K>>>): Ambiguity<K> {
  const { words } = system;
  const names = standardNames(system, first.placement.word);
  const redex = ({ side, values, placement }: Instance<Schema<K>>): Redex<K> => ({
    rewrite: side.instance(
      new Map([...values].map(([variable, value]) => [variable, instantiate(words, value, names)])),
    ),
    placement: matchingOf(words).instantiate(placement, names),
  });
  return ambiguityOf(words, redex(first), redex(second));
}

/** The most general ambiguities of the schemas with variables, with one another and with the ground ones. */
export function* patternAmbiguities<K>(
  system: System<K>,
  general: readonly Schema<K>[],
  ground: readonly Schema<K>[],
  { maxSize = Number.POSITIVE_INFINITY, onlyMixed = false } = {},
): Generator<Ambiguity<K>> {
  const { words } = system;
  for (const overlap of matchingOf(words).overlaps(general, ground, onlyMixed, maxSize)) {
    const isWanted = !onlyMixed || overlap.some(({ side }) => side.isGround);
    if (isWanted && words.size(overlap[0].placement.word) <= maxSize) yield named(system, overlap);
  }
}

/** The most general ambiguities of left-linear schemas. Every other ambiguity is an instance, or always resolves. */
export interface SymbolicAmbiguities<K> {
  /** The sizes at which there may be any, ascending. A variable counts as 1. */
  readonly sizes: readonly number[];
  ofSize(size: number): Iterable<Ambiguity<K>>;
}

/** Lists them, and yields after each overlap of patterns and each ground left side. */
export function* symbolicSearch<K>(system: System<K>): Paced<SymbolicAmbiguities<K>> {
  const { words } = system;
  // A rule for the word 1 sends every word to zero, which resolves everything.
  const schemas = system.reducer.index.ruleForOne ? [] : system.schemas();
  const bySize = new Map<number, Ambiguity<K>[]>();
  const file = (ambiguities: Iterable<Ambiguity<K>>): void => {
    for (const ambiguity of ambiguities) {
      const list = bySize.get(words.size(ambiguity.word)) ?? [];
      words.budget.requireTerms(list.push(ambiguity));
      bySize.set(words.size(ambiguity.word), list);
    }
  };
  const ground = schemas.filter((rule) => rule.isGround);
  const general = schemas.filter((rule) => !rule.isGround);
  for (const ambiguity of patternAmbiguities(system, general, ground)) {
    file([ambiguity]);
    yield;
  }
  const concrete = new ConcreteAmbiguities<K>(words, new RuleIndex(words, [ground]));
  for (const lhs of new Set(ground.map((rule) => rule.lhs))) {
    file(concrete.add(lhs));
    yield;
  }
  return {
    sizes: [...new Set([...bySize.keys(), ...concrete.intersectionSizes()])].sort((a, b) => a - b),
    *ofSize(size) {
      yield* bySize.get(size) ?? [];
      yield* concrete.intersections(size);
    },
  };
}

/** The most general ambiguities among the system's patterns, which must repeat no variable on the left. */
export const symbolicAmbiguities = <K>(system: System<K>): SymbolicAmbiguities<K> => finished(symbolicSearch(system));
