import { ALLOWANCES, finished } from '@shirshov/scalars';
import { advised } from '../diamond/advice.ts';
import type { Ambiguity } from '../diamond/ambiguity.ts';
import { BoundedAmbiguities, lettersFor } from '../diamond/bounded.ts';
import { Checker } from '../diamond/checker.ts';
import { checkConcretely } from '../diamond/concrete-check.ts';
import { checkWithDomains, whyNotWithDomains } from '../diamond/domain-check.ts';
import { symbolicAmbiguities, whyNotSymbolic } from '../diamond/symbolic.ts';
import { checkSymbolically, proofByPatterns, settledRules } from '../diamond/symbolic-check.ts';
import { REFUTED, RESOLVED, UNFINISHED } from '../diamond/uniqueness.ts';
import { onGenerators } from '../rules/rule.ts';
import { ask } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { Method, Refusal } from './method.ts';

/** The reason of the last method that tried to prove the rules; or if none did, what the symbolic check objects to. */
const whyNoProof = (refusals: readonly Refusal[]): string =>
  (refusals.findLast(({ tried }) => tried) ?? refusals.find(({ method }) => method === symbolicCheck.name))?.reason ??
  'no method gives a proof';

export const searchForALoop: Method<'check'> = {
  name: 'search for a loop',
  answers: 'check',
  whyNot: ({ obstacle }) => (obstacle === undefined ? 'the rules are oriented' : undefined),
  run: (system, goal) =>
    advised(new Checker(system, goal, 'symbolic').report('undecided', { reason: system.obstacle }), goal),
};

export const symbolicCheck: Method<'check'> = {
  name: 'symbolic check',
  answers: 'check',
  whyNot: (system) => system.obstacle ?? whyNotSymbolic(system),
  run(system, goal) {
    const report = checkSymbolically(system, goal);
    return report ? advised(report, goal) : 'a composition fails for some generating set, perhaps not for this one';
  },
};

export const checkOnDomains: Method<'check'> = {
  name: 'symbolic check on domains',
  answers: 'check',
  whyNot: ({ rules, obstacle }) =>
    rules.some(({ kind, origin }) => kind === 'restricted' && origin.unstated === true)
      ? obstacle
      : 'no program has given a variable a domain',
  run: (system, goal) => whyNotWithDomains(system) ?? checkWithDomains(system, goal),
};

export const trustedPatterns: Method<'check'> = {
  name: 'trusted patterns',
  answers: 'check',
  whyNot(system) {
    if (system.patterns === undefined) return 'the theory offers no patterns in place of its rules';
    if (system.rules.some(({ kind }) => kind === 'exponents')) return 'some rules have exponents';
    return whyNotSymbolic(system) === undefined ? 'the rules are patterns themselves' : system.obstacle;
  },
  run(system, goal, refusals) {
    const trusts =
      'Some rules are code, and patterns stand in for them. That the two say the same is trusted, and not checked here.';
    const report = proofByPatterns(system, goal);
    return report ? { ...report, trusts } : whyNoProof(refusals);
  },
};

export const boundedCheck: Method<'check'> = {
  name: 'bounded check',
  answers: 'check',
  // Where patterns fail on variables, small words may still show a failure on the declared generators.
  whyNot: (system, { needsProof }) =>
    needsProof && whyNotSymbolic(system) !== undefined ? 'a check up to a size is no proof' : system.obstacle,
  run: (system, goal, refusals) => advised(checkConcretely(system, goal, whyNoProof(refusals)), goal),
};

export const uniquenessByCheck: Method<'uniqueness'> = {
  name: 'check of the compositions',
  answers: 'uniqueness',
  whyNot: () => undefined,
  run(system, { letters, quickly }) {
    const usual = lettersFor(system);
    const finite = system.rules.some((rule) => rule.kind === 'restricted')
      ? system.withRules(onGenerators(system.rules, [...new Set([...usual, ...letters])])).withPatterns(system.patterns)
      : system;
    const { answer, refusals } = system.words.budget.within(quickly ? { maxSteps: ALLOWANCES.quickCheck } : {}, () =>
      finished(ask(finite, 'check', { stopAtFailure: true, needsProof: true })),
    );
    if (answer === undefined) return { known: false, reason: whyNoProof(refusals) };
    const { verdict, reason = verdict } = answer;
    if (verdict === 'proved') return RESOLVED;
    if (verdict === 'refuted') return REFUTED;
    return verdict === 'undecided' && quickly ? UNFINISHED : { known: false, reason };
  },
};

const sorted = <K>({ compare }: System<K>, found: Iterable<Ambiguity<K>>): Ambiguity<K>[] =>
  [...found].sort((a, b) => compare(a.word, b.word));

export const overlapsOfPatterns: Method<'ambiguities'> = {
  name: 'overlaps of patterns',
  answers: 'ambiguities',
  whyNot(system) {
    const isLinear = system.rules.every((rule) => rule.kind === 'pattern' && rule.isLeftLinear);
    return isLinear && !system.base && !system.order ? undefined : whyNotSymbolic(system);
  },
  run(system, { maxSize }) {
    const symbolic = symbolicAmbiguities(system);
    const sizes = symbolic.sizes.filter((size) => size <= (maxSize ?? size));
    const bound = maxSize !== undefined && sizes.length < symbolic.sizes.length ? { size: maxSize } : undefined;
    return { ambiguities: sizes.flatMap((size) => sorted(system, symbolic.ofSize(size))), bound };
  },
};

const DEFAULT_LENGTH = 20;
const DEFAULT_SIZES = 12;

export const overlapsOfWords: Method<'ambiguities'> = {
  name: 'overlaps of words',
  answers: 'ambiguities',
  whyNot: () => undefined,
  run<K>(system: System<K>, { maxSize }: { readonly maxSize?: number }) {
    const letters = lettersFor(system);
    const settled = settledRules(system);
    const search = new BoundedAmbiguities(system, letters, typeof settled === 'string' ? new Set() : settled);
    let found: Ambiguity<K>[] = [];
    let size = -1;
    do found = found.concat(sorted(system, search.ofSize(++size)));
    while (maxSize === undefined ? found.length < DEFAULT_LENGTH && size < DEFAULT_SIZES : size < maxSize);
    const generators = letters.map((letter) => system.words.alphabet.name(letter));
    return { ambiguities: found, bound: { size, generators } };
  },
};
