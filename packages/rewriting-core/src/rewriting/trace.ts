import { LimitError } from '@shirshov/scalars';
import type { Entry } from '../products/matching.ts';
import { matchingOf, replaced } from '../products/matching-of.ts';
import { applyAtEnd } from '../rules/computed-rule.ts';
import type { Redex } from '../rules/rule.ts';
import type { Compare, Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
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
export function reduct<K>({ rewrite: { lhs, rhs }, placement }: Redex<K>): Polynomial<K> {
  return replaced(placement, lhs, rhs);
}

/** f - c·q|s */
export function applyStep<K>(f: Polynomial<K>, step: Step<K>): Polynomial<K> {
  const { algebra } = f;
  const removed = algebra.monomial(step.placement.word, algebra.ring.neg(step.coefficient));
  return algebra.sum([f, removed, algebra.scale(step.coefficient, reduct(step))]);
}

/** A word of which one part is being reduced: the content of its last factor, or its prefix. */
interface Frame {
  readonly word: Word;
  readonly inContent: boolean;
}

/**
 * A term on its way, with the part that is rewritten next. The reducer finishes a part before it looks around again.
 * Where factors commute, the term alone no longer tells which part that is.
 */
interface Focus<K> {
  readonly frames: readonly Frame[];
  readonly part: Word;
  coefficient: K;
}

const filled = (words: WordTable, { word, inContent }: Frame, part: Word): Word =>
  inContent
    ? words.append(words.prefix(word), words.symbol(word), part)
    : words.append(part, words.symbol(word), words.content(word));

/** Leaves the parts that are done, and goes down to one with a redex at its end. Nothing if the term is irreducible. */
function focus<K>(reducer: Reducer<K>, words: WordTable, from: Focus<K>): Focus<K> | undefined {
  if (reducer.index.ruleForOne) return from;
  const frames = [...from.frames];
  let { part } = from;
  while (reducer.isIrreducible(part)) {
    const frame = frames.pop();
    if (frame === undefined) return undefined;
    part = filled(words, frame, part);
  }
  for (;;) {
    const inContent = !reducer.isIrreducible(words.content(part));
    if (!inContent && reducer.isIrreducible(words.prefix(part))) return { ...from, frames, part };
    frames.push({ word: part, inContent });
    part = inContent ? words.content(part) : words.prefix(part);
  }
}

const sameFrame = (words: WordTable, { word: a, inContent }: Frame, other: Frame): boolean =>
  inContent === other.inContent &&
  words.symbol(a) === words.symbol(other.word) &&
  (inContent ? words.prefix(a) === words.prefix(other.word) : words.content(a) === words.content(other.word));

const sameFocus = <K>(words: WordTable, a: Focus<K>, b: Focus<K>): boolean =>
  a.frames.length === b.frames.length && a.frames.every((frame, i) => sameFrame(words, frame, b.frames[i]));

function redexAt<K>({ index }: Reducer<K>, words: WordTable, { frames, part }: Focus<K>): Redex<K> {
  const { locate } = matchingOf(words);
  if (index.ruleForOne)
    return { rewrite: index.ruleForOne.instance(new Map()), placement: locate(part, [], EMPTY, EMPTY) };
  const rewrite = index.firstRewriteAtEnd(part);
  if (rewrite === undefined) throw new Error('a reducible word has no redex');
  const entered: Entry[] = [];
  let word = part;
  for (const frame of frames.toReversed()) {
    if (frame.inContent)
      entered.push({ before: words.prefix(frame.word), bracket: words.bracket(words.symbol(frame.word), word) });
    word = filled(words, frame, word);
  }
  return { rewrite, placement: locate(word, entered.reverse(), part, rewrite.lhs) };
}

/**
 * The reduction of `start`, step by step and greatest word first. It ends in the same polynomial as
 * `reducer.normalize`, which runs first so that an endless reduction is caught.
 */
export function traceReduction<K>(reducer: Reducer<K>, compare: Compare, start: Polynomial<K>): Trace<K> {
  const { ring, words } = start.algebra;
  const result = reducer.normalize(start);
  const steps: Step<K>[] = [];
  const open = new Map<Word, Focus<K>[]>();
  /** The keys of `open`, ascending. */
  const queue: Word[] = [];
  const add = (frames: readonly Frame[], part: Word, coefficient: K): void => {
    const next = focus(reducer, words, { frames, part, coefficient });
    if (next === undefined) return;
    const word = frames.reduceRight((inner, frame) => filled(words, frame, inner), part);
    const known = open.get(word);
    const same = known?.find((other) => sameFocus(words, other, next));
    if (same) same.coefficient = ring.add(same.coefficient, coefficient);
    else open.set(word, [...(known ?? []), next]);
    if (known !== undefined) return;
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(queue[middle], word) < 0) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, word);
  };
  for (const { word, coefficient } of start.terms()) add([], word, coefficient);
  for (let word = queue.pop(); word !== undefined; word = queue.pop()) {
    const due = open.get(word) ?? [];
    open.delete(word);
    for (const at of due) {
      const { coefficient } = at;
      if (ring.isZero(coefficient)) continue;
      words.budget.spend(words.size(word));
      const step = { ...redexAt(reducer, words, at), coefficient };
      if (steps.push(step) > MOST_STEPS) throw new LimitError('steps', 'the trace has more than a million steps');
      // To straighten a term moves its parts, so the search for a redex starts again from the top.
      if (start.algebra.trees)
        for (const term of reduct(step).terms()) add([], term.word, ring.mul(coefficient, term.coefficient));
      else applyAtEnd(matchingOf(words), at.part, step.rewrite, coefficient, (part, c) => add(at.frames, part, c));
    }
  }
  return { start, steps, result };
}
