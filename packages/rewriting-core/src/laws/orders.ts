import { requireUnary } from '../models/operated-algebra.ts';
import { type Comparison, type Order, signOf } from '../orders/order.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { hole, plug } from '../terms/contexts.ts';
import { instantiate } from '../terms/patterns.ts';
import type { Compare } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { type LawOptions, type LawReport, sampleLetters, sizeWithin, wordsUpTo } from './report.ts';

/** The name of a law that `checkOrderLaws` tests. */
export type OrderLaw = 'total' | 'antisymmetric' | 'transitive' | 'least' | 'subword' | 'compatible' | 'patterns';

/** The default numbers of words, of factors in contexts, and of values for a variable. */
const MOST = { words: 400, factors: 24, values: 16 } as const;

interface Subject {
  readonly words: WordTable;
  readonly compare: Compare;
  /** In order of size, so that the first counterexample is a small one. */
  readonly sample: readonly Word[];
  readonly contexts: readonly Word[];
  readonly isNormal: (word: Word) => boolean;
  /** The words of its normal form in the base. Without a base, itself. */
  readonly normalWords: (word: Word) => readonly Word[];
  readonly show: (word: Word) => string;
}

/** The message for the first pair that has one. */
function firstPair<A>(list: readonly A[], test: (a: A, b: A) => string | false | undefined): string | undefined {
  for (const [i, a] of list.entries())
    for (let j = 0; j <= i; j++) {
      const message = test(list[j], a) || test(a, list[j]);
      if (message) return message;
    }
  return undefined;
}

const total = ({ sample, compare, show }: Subject): string | undefined =>
  firstPair(sample, (a, b) => {
    const result = compare(a, b);
    if (typeof result !== 'number' || Number.isNaN(result))
      return `comparing ${show(a)} with ${show(b)} gives ${result}`;
    return a !== b && result === 0 && `${show(a)} and ${show(b)} differ, but neither is above the other`;
  });

const antisymmetric = ({ sample, compare, show }: Subject): string | undefined =>
  firstPair(sample, (a, b) => {
    const [there, back] = [compare(a, b), compare(b, a)];
    const clash = Math.sign(there) + Math.sign(back);
    return Math.abs(clash) > 0 && `comparing ${show(a)} with ${show(b)} gives ${there}, and the other way ${back}`;
  });

/** If a < b and no more words lie below b than below a, one of those below a is not below b. */
function transitive({ sample, compare, show }: Subject): string | undefined {
  const below = new Map(sample.map((a) => [a, sample.filter((c) => compare(c, a) < 0)]));
  return firstPair([...below], ([a, belowA], [b, belowB]) => {
    if (belowA.length < belowB.length || !(compare(a, b) < 0)) return undefined;
    const c = belowA.find((word) => !(compare(word, b) < 0));
    return c !== undefined && `${show(c)} < ${show(a)} < ${show(b)}, but not ${show(c)} < ${show(b)}`;
  });
}

function least({ sample, compare, show }: Subject): string | undefined {
  const lower = sample.includes(EMPTY) ? sample.find((word) => compare(word, EMPTY) < 0) : undefined;
  return lower === undefined ? undefined : `${show(lower)} < 1`;
}

/** With q|a < a, compatibility gives the descent a > q|a > q|q|a > ..., which only a base can cut short. */
function subword({ words, sample, contexts, compare, show }: Subject): string | undefined {
  for (const a of sample)
    for (const context of contexts) {
      const larger = plug(words, context, a);
      if (compare(larger, a) < 0) return `${show(larger)} is below its own part ${show(a)}`;
    }
  return undefined;
}

/** Over a base, q|b must be normal, and is compared with the normal form of q|a. */
function compatible({ words, sample, contexts, compare, isNormal, normalWords, show }: Subject): string | undefined {
  const entries = sample.map((word) => {
    const plugged = contexts.map((context) => plug(words, context, word));
    return { word, plugged, normal: plugged.map(isNormal), forms: plugged.map(normalWords) };
  });
  return firstPair(entries, (a, b) => {
    if (!(compare(a.word, b.word) < 0)) return undefined;
    words.budget.spend(contexts.length);
    for (let i = 0; i < contexts.length; i++)
      for (const word of b.normal[i] ? a.forms[i] : [])
        if (!(compare(word, b.plugged[i]) < 0))
          return `${show(a.word)} < ${show(b.word)}, but not ${show(word)} < ${show(b.plugged[i])} (in ${show(contexts[i])})`;
    return undefined;
  });
}

function patterns(
  { words, sample, compare, isNormal, show }: Subject,
  { comparePatterns }: Comparison,
  [u, v, letter]: readonly SymbolId[],
): string | undefined {
  if (comparePatterns === undefined) return undefined;
  const pool = new WordPool(words, [u, v, letter]);
  const list = wordsUpTo(pool, sizeWithin(pool, MOST.words));
  const claims = list.map((a) => list.map((b) => comparePatterns(a, b)));
  const values = sample.filter((word) => word !== EMPTY).slice(0, MOST.values);
  return firstPair(values, (first, second) => {
    words.budget.spend(list.length ** 2);
    const substitution = new Map([
      [u, first],
      [v, second],
    ]);
    const instances = list.map((pattern) => instantiate(words, pattern, substitution));
    // One sort stands in for the comparison of every pair; `compare` has the last word on a suspect.
    const sorted = [...new Set(instances)].filter(isNormal).sort(compare);
    const ranks = instances.map((word) => sorted.indexOf(word));
    for (let i = 0; i < list.length; i++)
      for (let j = 0; j < list.length; j++) {
        if (ranks[i] < 0 || ranks[j] < 0 || claims[i][j] & signOf(ranks[i] - ranks[j])) continue;
        const result = compare(instances[i], instances[j]);
        if (claims[i][j] & signOf(result)) continue;
        const fact = `${show(instances[i])} ${result < 0 ? '<' : result > 0 ? '>' : '='} ${show(instances[j])}`;
        return `${fact}, which the comparison of the patterns ${show(list[i])} and ${show(list[j])} rules out`;
      }
    return undefined;
  });
}

/**
 * Tests the laws of a monomial order on all small words of the system. An order on normal words is tested on those of
 * its base: the system's base if the system has this order, and otherwise the system itself.
 *
 * No finite test shows that an order is well-founded.
 */
export function checkOrderLaws<K>(order: Order, system: System<K>, options: LawOptions = {}): LawReport<OrderLaw> {
  const { words, algebra, setting } = system;
  requireUnary(words, 'a test of laws');
  const base = order.normalWordsOnly ? (system.order === order ? system.base : system) : undefined;
  const isNormal = (word: Word): boolean => base?.isIrreducible(word) ?? true;
  const letters = sampleLetters(system);
  const pool = new WordPool(words, letters, isNormal);
  const maxSize = options.maxSize ?? sizeWithin(pool, MOST.words);
  const sample = wordsUpTo(pool, maxSize);
  const star = hole(words);
  // Every context is made by nesting these.
  const contexts = [
    ...words.alphabet.operators.map((operator) => words.bracket(operator, star)),
    ...sample
      .filter((word) => words.breadth(word) === 1)
      .slice(0, Math.max(MOST.factors, letters.length))
      .flatMap((factor) => [words.concat(star, factor), words.concat(factor, star)]),
  ];
  const comparison = order.on(words);
  const subject: Subject = {
    words,
    compare: comparison.compare,
    sample,
    contexts,
    isNormal,
    normalWords: (word) => base?.normalForm(algebra.monomial(word)).words ?? [word],
    show: (word) => printWord(words, word),
  };
  const messages: [OrderLaw, string | undefined][] = [
    ['total', total(subject)],
    ['antisymmetric', antisymmetric(subject)],
    ['transitive', transitive(subject)],
    ['least', least(subject)],
    ['subword', base ? undefined : subword(subject)],
    ['compatible', compatible(subject)],
    ['patterns', patterns(subject, comparison, [setting.variable(0), setting.variable(1), letters[0]])],
  ];
  return {
    counterexamples: messages.flatMap(([law, message]) => (message === undefined ? [] : [{ law, message }])),
    maxSize,
    generators: letters.map((letter) => words.alphabet.name(letter)),
  };
}
