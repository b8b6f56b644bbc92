import type { Certificate, CertifiedComposition } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import type { Derivation } from '../completion/consequence.ts';
import type { Completion } from '../completion/result.ts';
import { type Composition, compositionOf, instantiateRedex } from '../diamond/ambiguity.ts';
import type { CheckReport } from '../diamond/verdict.ts';
import { lawsIn } from '../induction/cases.ts';
import type { Law } from '../induction/proof.ts';
import { reduct, type Trace } from '../rewriting/trace.ts';
import type { Redex, Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiateAll, instantiateScalar } from '../terms/patterns.ts';
import { contextAt } from '../terms/placements.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { InductionWriter, sourceOf } from './induction.ts';
import { traceOf, unlessLong } from './trace.ts';
import { CertificateWriter } from './writer.ts';

function proof<K>({ system, compositions, induction }: CheckReport<K>): Certificate {
  const writer = new CertificateWriter(system, true);
  if (induction) return writer.certificate({ kind: 'proved' }, new InductionWriter(system, writer).proof(induction));
  const side = (redex: Redex<K>): string =>
    `${contextAt(system.words, redex.placement)} ${system.print(reduct(redex))}`;
  // Rules that repeat one another give the same ambiguity twice, or one whose two sides are the same.
  const distinct = new Map<string, CertifiedComposition>();
  for (const { ambiguity } of compositions) {
    const { word, first, second } = ambiguity;
    const sides = [side(first), side(second)].sort();
    const key = [word, ...sides].join();
    if (sides[0] === sides[1] || distinct.has(key)) continue;
    distinct.set(key, {
      word: writer.spelling.word(word),
      first: writer.placed(first),
      second: writer.placed(second),
      steps: writer.steps(system.trace(compositionOf(system, ambiguity)).steps),
      remainder: '0',
    });
  }
  return writer.certificate({ kind: 'proved' }, [...distinct.values()]);
}

/** A new generator for each variable of the word. No rule tells the two apart, so a failure stays one. */
function generatorsFor<K>({ words, setting }: System<K>, word: Word): Map<SymbolId, Word> {
  const { alphabet } = words;
  const taken = new Set<string>();
  const isFree = (name: string): boolean =>
    !taken.has(name) && !setting.isTaken(name) && alphabet.find('variable', name) === undefined;
  const next = (variable: SymbolId): Word => {
    const stem = alphabet.isIndex(variable) ? 's' : 'x';
    let n = 1;
    while (!isFree(stem + n)) n++;
    taken.add(stem + n);
    return alphabet.isIndex(variable)
      ? words.append(EMPTY, alphabet.index(stem + n, 'generator'))
      : words.append(EMPTY, alphabet.letter(stem + n, 'generator', alphabet.sort(variable)));
  };
  return new Map([...new Set(words.variables(word))].map((variable) => [variable, next(variable)]));
}

function refutation<K>(system: System<K>, { ambiguity }: Composition<K>): Certificate {
  const { one, neg } = system.algebra.ring;
  const values = generatorsFor(system, ambiguity.word);
  const writer = new CertificateWriter(system, true);
  const trace = system.trace(compositionOf(system, ambiguity));
  const steps = [
    { ...ambiguity.first, coefficient: one },
    { ...ambiguity.second, coefficient: neg(one) },
    ...trace.steps.map((step) => ({ ...step, coefficient: neg(step.coefficient) })),
  ].map((step) => ({
    ...instantiateRedex(system.words, step, values),
    coefficient: instantiateScalar(system.algebra, step.coefficient, values),
  }));
  const remainder = writer.spelling.polynomial(instantiateAll(trace.result, values));
  return writer.certificate({ kind: 'refuted' }, [{ steps: writer.steps(steps), remainder }]);
}

/** A certificate of a proof, or of the smallest failure. Any other verdict throws an `InputError` that says why. */
export function certificateOfCheck<K>(report: CheckReport<K>): Certificate {
  switch (report.verdict) {
    case 'proved':
      return report.certificate?.() ?? proof(report);
    case 'refuted':
      return report.certificate?.() ?? refutation(report.system, report.failures[0]);
    case 'bounded':
      throw new InputError('a check up to a size is not a proof, so it has no certificate');
    case 'undecided':
      throw new InputError('an undecided check has no certificate');
  }
}

/** A certificate that the start of the trace, minus its result, lies in the ideal. */
export function certificateOfReduction<K>(system: System<K>, { start, steps, result }: Trace<K>): Certificate {
  const writer = new CertificateWriter(system, false, [start]);
  const { spelling } = writer;
  const claim = {
    kind: 'reduce',
    expression: spelling.polynomial(start),
    result: spelling.polynomial(result),
  } as const;
  return writer.certificate(claim, [{ steps: writer.steps(steps) }]);
}

/** A certificate that the new relations lie in the ideal of the given ones. The completion must have been traced. */
export function certificateOfCompletion<K>(completion: Completion<K>): Certificate {
  if (completion.certificate) return completion.certificate();
  const { concrete = completion, members = [] } = (completion.status === 'complete' && completion.guess?.proof) || {};
  const { input, log } = concrete;
  const spelledOut = unlessLong(log, () => concrete.derive?.() ?? concrete.derivations);
  const derivations = spelledOut ?? log?.rules.map((rule) => ({ rule, steps: [] })) ?? [];
  const given = new Set(input.rules);
  // Elimination names every rule afresh.
  const tails = new Map(log ? input.schemas().map(({ lhs, rhs }) => [lhs, rhs]) : []);
  const isGiven = (rule: Rule<K>): boolean =>
    given.has(rule) || (rule.kind === 'pattern' && tails.get(rule.lhs)?.equals(rule.rhs) === true);
  const found = completion.system.rules.toArray().filter((rule) => !isGiven(rule));
  const needed = new Set<Rule<K> | Law<K>>(found);
  const lemmas = members.toReversed().filter(({ law, argument }) => {
    if (!needed.has(sourceOf(law))) return false;
    for (const used of lawsIn(argument)) needed.add(sourceOf(used));
    return true;
  });
  const kept: Derivation<K>[] = [];
  for (const derivation of derivations.toReversed()) {
    if (!needed.has(derivation.rule)) continue;
    kept.push(derivation);
    for (const { rewrite } of derivation.steps) needed.add(rewrite.rule);
  }
  const writer = new CertificateWriter(input, false);
  const names = new Map<Rule<K>, string>();
  const compositions = kept.reverse().map(({ rule, steps }): CertifiedComposition => {
    const derives = writer.derived(rule);
    names.set(rule, derives.name);
    return { derives, steps: writer.steps(steps) };
  });
  for (const lemma of lemmas.reverse()) {
    const composition = new InductionWriter(input, writer).lemma(lemma);
    if (lemma.law.rule) names.set(lemma.law.rule, composition.derives.name);
    compositions.push(composition);
  }
  const relations = found.flatMap((rule) => names.get(rule) ?? []);
  if (relations.length < found.length) throw new InputError('a completion needs the option "trace" for a certificate');
  const trace = log && !spelledOut ? traceOf(writer, input, log) : undefined;
  return writer.certificate({ kind: 'complete', relations }, compositions, trace);
}
