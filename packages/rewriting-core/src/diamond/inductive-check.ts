import { ALLOWANCES, asLimit, finished, ifWithin, isGeneric, type Paced } from '@shirshov/scalars';
import type { SchematicPolynomial } from '../exponents/algebra.ts';
import { printSchematicWord } from '../exponents/print.ts';
import { divisorsOf } from '../induction/divisors.ts';
import { Induction } from '../induction/induction.ts';
import { lawsOf, resultOf, whyNotInductive } from '../induction/laws.ts';
import { ambiguitiesOf } from '../induction/overlaps.ts';
import type { Resolution, SchematicAmbiguity } from '../induction/proof.ts';
import type { System } from '../system/system.ts';
import type { Composition } from './ambiguity.ts';
import { Checker } from './checker.ts';
import { failsAtOnce, failuresAt, trials } from './instances.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/** Once so many ambiguities have had all their work in the search for a failure, each other one gets a little. */
const MOST_SEARCHED_FAR = 4;
/** With parameters, one instance says too little about the values at which all would vanish. */
const FAILURES_WITH_PARAMETERS = 3;

/** Why there is no proof, and the ambiguities that may hold a failure. */
export interface Unproved<K> {
  readonly why: string;
  readonly open: () => readonly SchematicAmbiguity<K>[];
}

/** The proof for all exponents. It yields after each ambiguity. A limit of the caller's is thrown. */
export function* proofByInduction<K>(
  system: System<K>,
  options: CheckOptions = {},
): Paced<CheckReport<K> | Unproved<K>> {
  const { words } = system;
  const laws = lawsOf(system);
  const why = whyNotInductive(system, laws);
  if (why !== undefined) return { why, open: () => [] };
  const checker = new Checker(system, options, 'symbolic');
  const induction = new Induction(system, laws);
  const { algebra } = induction.reducer;
  const divisors: K[] = [];
  for (const law of laws.filter(({ exponents }) => exponents.length > 0)) {
    const own = divisorsOf(algebra, law);
    if (own === undefined)
      return { why: `it is not known that no denominator in ${law.name} vanishes`, open: () => [] };
    divisors.push(...own);
  }
  const ambiguities = ifWithin(words.budget, ALLOWANCES.overlapsWithExponents, () => ambiguitiesOf(system, laws));
  if (ambiguities === undefined)
    return { why: 'the left sides with exponents overlap in too many ways', open: () => [] };
  const compositionOf = ({ first, second }: SchematicAmbiguity<K>): SchematicPolynomial<K> =>
    algebra.sub(resultOf(algebra, second), resultOf(algebra, first));
  const mayFail = (ambiguity: SchematicAmbiguity<K>): boolean =>
    ifWithin(
      words.budget,
      ALLOWANCES.ambiguityWithExponents,
      () => induction.reduce(compositionOf(ambiguity)).result.length,
    ) !== 0;
  const unproved = ({ word }: SchematicAmbiguity<K>, others: readonly SchematicAmbiguity<K>[]): Unproved<K> => ({
    why: `no cases and lemmas were found that reduce the composition at ${printSchematicWord(words, word)} to zero for all exponents`,
    open: () => others.filter(mayFail),
  });
  for (const ambiguity of ambiguities) {
    yield;
    if (failsAtOnce(system, ambiguity)) return unproved(ambiguity, ambiguities);
  }
  const resolutions: Resolution<K>[] = [];
  for (const [i, ambiguity] of ambiguities.entries()) {
    const argument = ifWithin(words.budget, ALLOWANCES.ambiguityWithExponents, () =>
      induction.resolve(compositionOf(ambiguity), { onIrreducibleValues: true }),
    );
    if (argument === undefined || 'stuck' in argument) return unproved(ambiguity, ambiguities.slice(i));
    resolutions.push({ ambiguity, argument });
    checker.checked++;
    yield;
  }
  const needed = induction.lemmasFor(resolutions.map(({ argument }) => argument));
  return checker.report('proved', {
    induction: { laws, lemmas: needed.lemmas, resolutions },
    assumes: system.algebra.ring.nonVanishing([...system.premises(), ...divisors, ...needed.divisors]),
  });
}

/** The check of rules with exponents: a proof, or instances that fail, or the reason why there is neither. */
export function checkInductively<K>(system: System<K>, options: CheckOptions): CheckReport<K> | string {
  const { words, algebra } = system;
  const { maxSize = Number.POSITIVE_INFINITY, stopAtFailure } = options;
  const checker = new Checker(system, options, 'concrete');
  const found: Composition<K>[] = [];
  let why = '';
  try {
    const proof = finished(proofByInduction(system, options));
    if ('verdict' in proof) return proof;
    why = proof.why;
    const lastThorough = words.budget.spent + MOST_SEARCHED_FAR * ALLOWANCES.instances;
    for (const ambiguity of proof.open()) {
      const enough = found.length + (isGeneric(algebra.ring) && !stopAtFailure ? FAILURES_WITH_PARAMETERS : 1);
      ifWithin(
        words.budget,
        words.budget.spent < lastThorough ? ALLOWANCES.instances : ALLOWANCES.smallInstances,
        () => {
          for (const values of trials(ambiguity.exponents)) {
            checker.checked++;
            if (found.push(...failuresAt(system, ambiguity, values)) >= enough) return;
          }
        },
      );
      if (stopAtFailure && found.length > 0) break;
    }
  } catch (error) {
    checker.limit = asLimit(error);
  }
  const sizeOf = ({ ambiguity }: Composition<K>): number => words.size(ambiguity.word);
  const keyOf = ({ ambiguity: { word, first, second } }: Composition<K>): string =>
    [word, ...[first, second].map(({ placement: { path, start, end } }) => [...path, start, end].join()).sort()].join(
      ' ',
    );
  checker.failures.push(...new Map(found.filter((f) => sizeOf(f) <= maxSize).map((f) => [keyOf(f), f])).values());
  const larger =
    found.length > 0 && `a larger composition, of size ${Math.min(...found.map(sizeOf))}, does not reduce to zero`;
  return checker.setback({ compositions: checker.failures }) ?? (larger || why);
}
