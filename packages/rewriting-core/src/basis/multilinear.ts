import { finished, Pacer } from '@shirshov/scalars';
import { Components } from '../completion/multidegree/components.ts';
import { Multigrading, multilinearEquations } from '../completion/multidegree/region.ts';
import { generatorsIn } from '../diamond/uniqueness.ts';
import type { Method } from '../methods/method.ts';
import { deglex } from '../orders/combinators.ts';
import { isEquation } from '../rules/rule.ts';
import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { arityOf } from '../terms/arguments.ts';
import { EMPTY } from '../terms/word-table.ts';
import type { DimensionsOptions, DimensionsReport } from './dimensions.ts';
import { requireSize } from './irreducible.ts';

const USUAL_ARITY = 5;

/** The largest size of a word with so many letters; nothing if an operator can be applied without adding a letter. */
export function sizeWithLetters<K>({ words }: System<K>, letters: number): number | undefined {
  const arities = words.alphabet.operators.map((operator) => arityOf(words, operator));
  if (arities.length === 0 || letters === 0) return words.signature.unital && arities.length > 0 ? undefined : letters;
  const least = arities.reduce((a, b) => Math.min(a, b));
  return words.signature.unital || least < 2 ? undefined : letters + Math.floor((letters - 1) / (least - 1));
}

/** Whether all terms of each relation have its variables in one sequence. */
const isNonsymmetric = <K>({ words, rules }: System<K>): boolean =>
  rules.every(
    (rule) => isEquation(rule) && new Set(rule.relation.words.map((w) => words.variables(w).join())).size === 1,
  );

/** Under such rules the shape of a word says whether it is irreducible, whatever its letters are. */
const hasPatternsOnly = <K>(system: System<K>): boolean =>
  system.rules.every((rule) => rule.kind === 'pattern' && generatorsIn(rule.relation).length === 0);

function isCommutative<K>({ words, setting }: System<K>): boolean {
  const [u, v] = [0, 1].map((i) => words.append(EMPTY, setting.variable(i)));
  return words.concat(u, v) === words.concat(v, u);
}

type Counted<K> = Pick<DimensionsReport<K>, 'system' | 'counts' | 'exact' | 'upperBounds' | 'reason' | 'assumes'>;

const LETTERS_MATTER = 'the shape of a word does not say whether it is irreducible';

/** Where only shapes matter, each can be lettered in gⁿ ways with g generators, and in n! ways with n distinct ones. */
function byShapes<K>(system: System<K>, arity: number, { onProgress }: DimensionsOptions): Counted<K> | string {
  const keepsSequence = isNonsymmetric(system);
  if (isCommutative(system) || !(keepsSequence || hasPatternsOnly(system))) return LETTERS_MATTER;
  const report = answer(system, 'dimensions', { maxSize: arity, degree: 'letters', series: false, onProgress });
  if (!keepsSequence && !(report.exact && hasPatternsOnly(report.system))) return LETTERS_MATTER;
  const g = BigInt(report.generators.length);
  let [factorial, power] = [1n, 1n];
  const counts = report.counts.map((count, n) => {
    system.words.budget.spend(n);
    if (n > 0) [factorial, power] = [factorial * BigInt(n), power * g];
    return (count / power) * factorial;
  });
  return { ...report, counts };
}

function byElimination<K>(system: System<K>, arity: number, { onProgress }: DimensionsOptions): Counted<K> | string {
  const { words } = system;
  const { alphabet } = words;
  if (sizeWithLetters(system, 1) === undefined)
    return 'a multilinear part may have infinite dimension, since an operator can be applied without adding a letter; count by size instead';
  const equations = multilinearEquations(system) ?? [];
  const assumed = system.track();
  const letters = Array.from({ length: arity }, (_, i) => alphabet.letter(`x${i + 1}`));
  letters.sort((a, b) => alphabet.compare(a, b));
  const weight = (symbol: SymbolId): bigint => (alphabet.isOperator(symbol) ? 0n : 1n);
  const terms = equations.map(({ relation }) => relation.words);
  const grading = new Multigrading(words, letters, weight, terms);
  const region = { total: arity, holds: (d: readonly number[]) => letters.every((_, i) => d[i + 1] <= 1) };
  const pacer = new Pacer(words.budget);
  const components = new Components(system.withRules([], deglex), { equations, grading, region }, pacer, {
    isCounting: true,
  });
  const counts: bigint[] = [];
  for (let n = 0; n <= arity; n++) {
    finished(
      pacer.reporting(components.advance(), () => onProgress?.({ size: n, relations: components.rules.length })),
    );
    const onFirst = components.normal[n].filter(({ degree }) => degree.slice(1, n + 1).every((count) => count === 1));
    counts.push(BigInt(onFirst.reduce((sum, part) => sum + part.words.length, 0)));
  }
  const reason = 'the relations are eliminated in each multidegree';
  return { system, counts, exact: true, upperBounds: true, reason, assumes: words.budget.unlimited(assumed) };
}

function whyNot<K>(system: System<K>, { degree }: DimensionsOptions): string | undefined {
  if (degree === 'weight') return 'multilinear parts are counted by letters, not by weight';
  const { multiplication } = system.words.signature;
  if (multiplication) return `no method counts multilinear parts for the product ${multiplication.name}`;
  const equations = multilinearEquations(system);
  if (equations === undefined)
    return 'multilinear parts need relations in which every term has each variable once, and no indices or rules given by code; "identity" linearises a relation';
  return equations.some(({ relation }) => generatorsIn(relation).length > 0)
    ? 'multilinear parts need relations that hold for all elements, but one names a generator'
    : undefined;
}

/** A method for the dimensions of the operad. */
const counting = (name: string, count: typeof byShapes): Method<'dimensions'> => ({
  name,
  answers: 'dimensions',
  multilinear: true,
  whyNot,
  run(system, options) {
    const { maxSize: arity = USUAL_ARITY } = options;
    requireSize(system, arity);
    const counted = count(system, arity, options);
    if (typeof counted === 'string') return counted;
    const { counts, exact, upperBounds, reason, assumes } = counted;
    return {
      ...{ system: counted.system, counts, exact, upperBounds, reason, assumes },
      multilinear: true,
      degree: 'letters',
      generators: [],
      homogeneous: true,
      seriesReason: 'only the multilinear parts were counted',
    };
  },
});

/** Counts an operad on one generator, where the shape of a word says whether it is irreducible. */
export const multilinearByShapes = counting('counting of shapes', byShapes);
export const multilinearByElimination = counting('elimination by multidegree', byElimination);
