import { LimitError } from '../base/errors.ts';
import { productOf } from '../products/product-of.ts';
import type { Redex } from '../rules/rule.ts';
import type { Compare, Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Reducer } from './reducer.ts';

/** The element c·q|s, where s = lhs - rhs is the rewrite's relation and q is the placement's context. */
export interface Step<K> extends Redex<K> {
  readonly coefficient: K;
}

/** start = result + the sum of the steps. */
export interface Trace<K> {
  readonly start: Polynomial<K>;
  readonly steps: readonly Step<K>[];
  readonly result: Polynomial<K>;
}

const MOST_STEPS = 1_000_000;

/** q|rhs: what the word of the placement becomes. */
export function reduct<K>({ rewrite: { rhs }, placement }: Redex<K>): Polynomial<K> {
  return rhs.algebra.mapWords(rhs, productOf(rhs.algebra.words).replacer(placement));
}

/** f - c·q|s */
export function applyStep<K>(f: Polynomial<K>, step: Step<K>): Polynomial<K> {
  const { algebra } = f;
  const removed = algebra.monomial(step.placement.word, algebra.ring.neg(step.coefficient));
  return algebra.sum([f, removed, algebra.scale(step.coefficient, reduct(step))]);
}

/** The redex that the reducer's strategy takes first. */
function innermostRedex<K>(reducer: Reducer<K>, f: Polynomial<K>, word: Word): Redex<K> {
  const { words } = f.algebra;
  const { ruleForOne } = reducer.index;
  const { locate } = productOf(words);
  if (ruleForOne) return { rewrite: ruleForOne.instance(new Map()), placement: locate(word, [], EMPTY, EMPTY) };
  const entered: Word[] = [];
  for (let w = word; w !== EMPTY; ) {
    if (!reducer.isIrreducible(words.content(w))) {
      entered.push(w);
      w = words.content(w);
      continue;
    }
    const rewrite = reducer.isIrreducible(words.prefix(w)) ? reducer.index.firstRewriteAtEnd(w) : undefined;
    if (rewrite !== undefined) return { rewrite, placement: locate(word, entered, w, rewrite.lhs) };
    w = words.prefix(w);
  }
  throw new Error('a reducible word has no redex');
}

/**
 * The reduction of `start`, step by step and greatest word first. It ends in the same polynomial as
 * `reducer.normalize`, which runs first so that an endless reduction is caught.
 */
export function traceReduction<K>(reducer: Reducer<K>, compare: Compare, start: Polynomial<K>): Trace<K> {
  const { ring, words } = start.algebra;
  const result = reducer.normalize(start);
  const steps: Step<K>[] = [];
  const open = new Map<Word, K>();
  /** The keys of `open`, ascending. */
  const queue: Word[] = [];
  const add = (f: Polynomial<K>, factor: K): void => {
    for (const { word, coefficient } of f.terms()) {
      if (reducer.isIrreducible(word)) continue;
      const known = open.get(word);
      open.set(word, ring.add(known ?? ring.zero, ring.mul(factor, coefficient)));
      if (known !== undefined) continue;
      let [low, high] = [0, queue.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (compare(queue[middle], word) < 0) low = middle + 1;
        else high = middle;
      }
      queue.splice(low, 0, word);
    }
  };
  add(start, ring.one);
  for (let word = queue.pop(); word !== undefined; word = queue.pop()) {
    const coefficient = open.get(word) ?? ring.zero;
    open.delete(word);
    if (ring.isZero(coefficient)) continue;
    words.budget.spend(words.size(word));
    const step = { ...innermostRedex(reducer, start, word), coefficient };
    if (steps.push(step) > MOST_STEPS) throw new LimitError('steps', 'the trace has more than a million steps');
    add(reduct(step), coefficient);
  }
  return { start, steps, result };
}
