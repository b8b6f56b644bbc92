import { finished } from '@shirshov/scalars';
import { basisLetters } from '../basis/irreducible.ts';
import { complete } from '../completion/complete.ts';
import { equal } from '../completion/equal.ts';
import type { Completion } from '../completion/result.ts';
import { compose } from '../diamond/ambiguity.ts';
import { lettersFor } from '../diamond/bounded.ts';
import { checkConcretely } from '../diamond/concrete-check.ts';
import type { Goals, Method } from '../methods/method.ts';
import { METHODS } from '../methods/table.ts';
import { isEquation } from '../rules/rule.ts';
import { ask } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import { printWord } from '../terms/print.ts';
import { sampleIndices, WordPool } from '../terms/word-pool.ts';
import { type Counterexample, type LawOptions, type LawReport, sizeWithin, wordsUpTo } from './report.ts';

/** The name of a law that `checkMethodLaws` tests. */
export type MethodLaw = 'answers' | 'basis' | 'failure' | 'ideal' | 'counts' | 'dimensions';

const MOST_WORDS = 1000;
const USUAL_ARITY = 4;

type Breaches = Generator<Counterexample<MethodLaw>>;

/** Tests the claim that the rules are a basis, as far as this size. */
function* asBasis<K>(system: System<K>, maxSize: number): Breaches {
  const [failure] = system.order ? checkConcretely(system, { maxSize, stopAtFailure: true }, '').failures : [];
  const where = failure && printWord(system.words, failure.ambiguity.word);
  if (where) yield { law: 'basis', message: `the composition at ${where} leaves ${system.print(failure.remainder)}` };
}

function* asCounts<K>(system: System<K>, counts: readonly bigint[]): Breaches {
  const all = new WordPool(system.words, basisLetters(system), undefined, sampleIndices(system.words, 1));
  for (const [size, count] of counts.entries()) {
    const listed = all.ofSize(size).filter((word) => system.redexesIn(word).length === 0).length;
    if (BigInt(listed) !== count)
      yield { law: 'counts', message: `there are ${listed} irreducible words of size ${size}, and not ${count}` };
  }
}

function* asCompletion<K>(
  { status, bound, input, system }: Completion<K>,
  given: System<K>,
  maxSize: number,
): Breaches {
  if (status !== 'undecided') yield* asBasis(system, Math.min(bound?.size ?? maxSize, maxSize));
  const { algebra, words } = system;
  // A method for operads has words of its own, and the ideal is then that of its own input.
  const before = (given.words === words ? given : input).withMethods(METHODS);
  for (const { relation } of system.rules.filter(isEquation))
    if (equal(before, relation, algebra.zero, { maxSize }).answer === 'no')
      yield { law: 'ideal', message: `${system.print(relation)} is not in the ideal of the given rules` };
  if (status !== 'complete') return;
  for (const word of wordsUpTo(new WordPool(words, lettersFor(before)), maxSize)) {
    const f = algebra.sub(algebra.monomial(word), before.normalForm(algebra.monomial(word)));
    if (!system.normalForm(f).isZero())
      yield { law: 'ideal', message: `${system.print(f)} is in the ideal, but the result does not reduce it to zero` };
  }
}

function* breaches<K>(method: Method, system: System<K>, maxSize: number): Breaches {
  const { multilinear } = method;
  const refused: string[] = [];
  // The method may put other goals to its system, and so the rest of the table stays behind it.
  const first = system.withMethods([method, ...system.methods.filter((other) => other !== method)]);
  const reference = system.withMethods(METHODS);
  const own = <G extends keyof Goals>(kind: G, goal: Goals<K>[G]['goal']): Goals<K>[G]['answer'] | undefined => {
    const { answer, refusals } = finished(ask(first, kind, { ...goal, multilinear }));
    refused.push(...refusals.slice(0, 1).map(({ reason }) => reason));
    return refusals.length === 0 ? answer : undefined;
  };
  const letters = lettersFor(system);
  switch (method.answers) {
    case 'check': {
      const report = own('check', { maxSize });
      if (report?.verdict === 'proved' || report?.verdict === 'bounded') {
        const size = Math.min(report.bound?.size ?? maxSize, maxSize);
        yield* asBasis(report.system, size);
        if (!multilinear) yield* asBasis(system, size);
      }
      const fails = report?.failures.map(({ ambiguity }) => !compose(report.system, ambiguity).remainder.isZero());
      if (report?.verdict === 'refuted' && !(fails?.length && fails.every(Boolean)))
        yield { law: 'failure', message: 'a refutation lists no failure, or one that reduces to zero' };
      break;
    }
    case 'ambiguities': {
      const list = own('ambiguities', { maxSize });
      if (list?.ambiguities.every((ambiguity) => compose(system, ambiguity).remainder.isZero()))
        yield* asBasis(system, Math.min(list.bound?.size ?? maxSize, maxSize));
      break;
    }
    case 'uniqueness':
      if (own('uniqueness', { letters, quickly: false })?.known) yield* asBasis(system, maxSize);
      break;
    case 'complete': {
      const completion = own('complete', { maxSize });
      if (completion && completion.input.words !== completion.system.words)
        refused.push('its result has other words than its input');
      else if (completion) yield* asCompletion(completion, system, maxSize);
      break;
    }
    case 'finish': {
      const completion = complete(reference, { maxSize });
      const finish = own('finish', { completion, letters, exhausted: true });
      if (finish) yield* asBasis((finish.completion ?? completion).system, maxSize);
      break;
    }
    case 'count':
      yield* asCounts(system, own('count', { maxSize })?.counts ?? []);
      break;
    case 'basis': {
      const report = own('basis', { maxSize, show: 'counts' });
      if (report && !multilinear) yield* asCounts(system, report.counts);
      if (report?.uniqueness.known) yield* asBasis(report.system, maxSize);
      break;
    }
    case 'dimensions': {
      const goal = { maxSize, multilinear, series: false };
      const report = own('dimensions', goal);
      const known = report && finished(ask(reference, 'dimensions', goal)).answer;
      const differs = (count: bigint, n: number): boolean =>
        report?.exact ? report.counts[n] !== count : report?.upperBounds === true && report.counts[n] < count;
      if (report && !known?.exact) refused.push('the core does not know these dimensions');
      else if (known?.counts.some(differs))
        yield {
          law: 'dimensions',
          message: `they are ${known.counts.join(', ')}, and not ${report?.counts.join(', ')}`,
        };
    }
  }
  for (const reason of refused) yield { law: 'answers', message: `nothing was tested, because ${reason}` };
}

/**
 * Puts a goal to the method, and compares its answer with the bounded check and with plain counts on small words.
 * Try it on systems that are a basis and on systems that are none. For an operad, `maxSize` is also the arity.
 */
export function checkMethodLaws<K>(method: Method, system: System<K>, options: LawOptions = {}): LawReport<MethodLaw> {
  const letters = lettersFor(system);
  const { maxSize = method.multilinear ? USUAL_ARITY : sizeWithin(new WordPool(system.words, letters), MOST_WORDS) } =
    options;
  const found = new Map<MethodLaw, Counterexample<MethodLaw>>();
  for (const breach of breaches(method, system, maxSize)) if (!found.has(breach.law)) found.set(breach.law, breach);
  const generators = letters.map((letter) => system.words.alphabet.name(letter));
  return { counterexamples: [...found.values()], maxSize, generators };
}
