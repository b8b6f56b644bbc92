import type { LinearConstraints } from '@shirshov/scalars';
import { addForms, constantForm, type Form, isNonNegative, shiftForm, subtractForms } from '@shirshov/scalars';
import { type Item, lift, type Power, type SchematicWord, substituteWord } from '../exponents/words.ts';
import { rotated } from '../orders/schematic/unrolling.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** A unifier in the making. A value may hold variables that got their own values later. */
export interface Unifier {
  readonly exponents: LinearConstraints;
  readonly values: ReadonlyMap<SymbolId, SchematicWord>;
  /** How many new variables there are. */
  readonly count: number;
}

/** One factor or one variable. Under the unifier at hand, the exponent of an iterate is at least 1. */
export type Factor = Exclude<Item, Power>;

export interface Focus {
  readonly unifier: Unifier;
  readonly left: SchematicWord;
  readonly factor: Factor;
  readonly right: SchematicWord;
}

/** Two words laid along each other until one ends, with what is left of each. */
export type Ending = readonly [unifier: Unifier, first: SchematicWord, second: SchematicWord];

const assign = (unifier: Unifier, variable: SymbolId, value: SchematicWord): Unifier => ({
  ...unifier,
  values: new Map([...unifier.values, [variable, value]]),
});

const heightOf = (factor: Factor): Form => (factor.kind === 'iterate' ? factor.exponent : constantForm(1));

/**
 * Unification modulo associativity of words with exponents. No variable occurs twice, nor in the base of a power, and
 * each base is primitive. Every method is complete: each concrete solution is an instance of one that it yields.
 */
export class Unification {
  private readonly words: WordTable;

  constructor(words: WordTable) {
    this.words = words;
  }

  isVariable(item: Item): item is Extract<Item, { kind: 'letter' }> {
    return item.kind === 'letter' && this.words.alphabet.isVariable(item.symbol);
  }

  /** The word under the unifier, in canonical form. */
  apply({ exponents, values }: Unifier, word: SchematicWord): SchematicWord {
    const expand = (level: SchematicWord): SchematicWord =>
      level.flatMap((item): SchematicWord => {
        if ('content' in item) return [{ ...item, content: expand(item.content) }];
        const value = item.kind === 'letter' ? values.get(item.symbol) : undefined;
        return value ? expand(value) : [item];
      });
    return substituteWord(this.words, expand(word), exponents.substitution);
  }

  /** The variable as a product of two new ones. */
  cut(unifier: Unifier, variable: SymbolId): [Unifier, Item, Item] {
    const [counted, first] = this.fresh(unifier);
    const [next, second] = this.fresh(counted);
    return [assign(next, variable, [first, second]), first, second];
  }

  /** The ways to write the form as i + j + gap. */
  *parts(unifier: Unifier, form: Form, gap: number): Generator<[Unifier, Form, Form]> {
    const [counted, i] = unifier.exponents.fresh();
    const [next, j] = counted.fresh();
    for (const exponents of next.whereZero(subtractForms(form, shiftForm(addForms(i, j), gap))))
      yield [{ ...unifier, exponents }, i, j];
  }

  /** Each factor of the word, with what stands on either side of it. A power is passed over unless its base is wanted. */
  *factors(unifier: Unifier, word: SchematicWord, isWanted: (base: Word) => boolean = () => true): Generator<Focus> {
    for (const [at, item] of word.entries()) {
      const [left, right] = [word.slice(0, at), word.slice(at + 1)];
      this.words.budget.spend(1 + (word.length >> 3));
      if (item.kind === 'power') {
        if (!isWanted(item.base)) continue;
        const base = lift(this.words, item.base);
        for (const [next, i, j] of this.parts(unifier, item.exponent, 1))
          for (const focus of this.factors(next, base))
            yield {
              ...focus,
              left: [...left, { ...item, exponent: i }, ...focus.left],
              right: [...focus.right, { ...item, exponent: j }, ...right],
            };
      } else if (item.kind !== 'iterate') yield { unifier, left, factor: item, right };
      else
        for (const [exponents, isPositive] of unifier.exponents.zeroOrPositive(item.exponent))
          if (isPositive) yield { unifier: { ...unifier, exponents }, left, factor: item, right };
          else
            for (const focus of this.factors({ ...unifier, exponents }, item.content))
              yield { ...focus, left: [...left, ...focus.left], right: [...focus.right, ...right] };
    }
  }

  /** The ways in which the word is 1. */
  *erased(unifier: Unifier, word: SchematicWord): Generator<Unifier> {
    const [head] = word;
    if (word.length === 0) yield unifier;
    else if ('exponent' in head)
      for (const exponents of unifier.exponents.whereZero(head.exponent))
        yield* this.erased({ ...unifier, exponents }, [...('content' in head ? head.content : []), ...word.slice(1)]);
  }

  /** The ways in which one of the words begins with the other. */
  *aligned(unifier: Unifier, a: SchematicWord, b: SchematicWord): Generator<Ending> {
    const open: Ending[] = [[unifier, a, b]];
    for (let state = open.pop(); state !== undefined; state = open.pop()) {
      this.words.budget.spend(2 + (state[1].length >> 3));
      if (state[1].length === 0 || state[2].length === 0) yield state;
      else open.push(...[...this.advanced(state)].reverse());
    }
  }

  private *advanced([unifier, a, b]: Ending): Generator<Ending> {
    const [s, t] = [a[0], b[0]];
    if (this.isVariable(s)) yield* this.taking(unifier, s.symbol, a.slice(1), b);
    else if (this.isVariable(t))
      for (const [next, q, p] of this.taking(unifier, t.symbol, b.slice(1), a)) yield [next, p, q];
    else if (s.kind === 'power' && t.kind === 'power' && s.base === t.base)
      for (const [next, surplus, isFirst] of this.compared(unifier, s.exponent, t.exponent)) {
        const kept = { ...s, exponent: surplus };
        yield isFirst ? [next, a.with(0, kept), b.slice(1)] : [next, a.slice(1), b.with(0, kept)];
      }
    // Two powers with different primitive bases part within the sum of their lengths (Fine and Wilf), so this ends.
    else
      for (const [opened, x, p] of this.opened(unifier, a))
        if (x === undefined) yield [opened, p, b];
        else
          for (const [next, y, q] of this.opened(opened, b))
            if (y === undefined) yield [next, a, q];
            else for (const equal of this.equalFactors(next, x, y)) yield [equal, p, q];
  }

  /** The first factor and the rest; or no factor and an equal word, where the first exponent is 0. */
  private *opened(unifier: Unifier, word: SchematicWord): Generator<[Unifier, Factor | undefined, SchematicWord]> {
    const [head, rest] = [word[0], word.slice(1)];
    if (!('exponent' in head)) yield [unifier, head, rest];
    else
      for (const [exponents, isPositive] of unifier.exponents.zeroOrPositive(head.exponent)) {
        const next = { ...unifier, exponents };
        if (!isPositive) yield [next, undefined, 'content' in head ? [...head.content, ...rest] : rest];
        else if (head.kind === 'iterate') yield [next, head, rest];
        else {
          const [first, ...others] = lift(this.words, head.base) as Factor[];
          const fewer = { ...rotated(this.words, head), exponent: shiftForm(head.exponent, -1) };
          yield [next, first, [fewer, ...others, ...rest]];
        }
      }
  }

  /** By how much one form exceeds the other, and whether that is the first. */
  private *compared(unifier: Unifier, e: Form, f: Form): Generator<[Unifier, Form, boolean]> {
    for (const exponents of unifier.exponents.signed(subtractForms(e, f))) {
      const isFirst = isNonNegative(exponents.value(subtractForms(e, f)));
      yield [{ ...unifier, exponents }, isFirst ? subtractForms(e, f) : subtractForms(f, e), isFirst];
    }
  }

  private *equalFactors(unifier: Unifier, x: Factor, y: Factor): Generator<Unifier> {
    if (x.symbol !== y.symbol) return;
    if (x.kind === 'letter' || y.kind === 'letter') yield unifier;
    else
      for (const [next, exponent, isFirst] of this.compared(unifier, heightOf(x), heightOf(y))) {
        const raised = (content: SchematicWord): SchematicWord => [
          { kind: 'iterate', symbol: x.symbol, exponent, content },
        ];
        const [a, b] = isFirst ? [raised(x.content), y.content] : [x.content, raised(y.content)];
        for (const [end, p, q] of this.aligned(next, a, b)) yield* this.erased(end, [...p, ...q]);
      }
  }

  /** A variable ends after a factor of the other word, or within a variable of it, or beyond its end. */
  private *taking(unifier: Unifier, variable: SymbolId, rest: SchematicWord, other: SchematicWord): Generator<Ending> {
    for (const { unifier: next, left, factor, right } of this.factors(unifier, other)) {
      yield [assign(next, variable, [...left, factor]), rest, right];
      if (!this.isVariable(factor)) continue;
      const [cut, first, second] = this.cut(next, factor.symbol);
      yield [assign(cut, variable, [...left, first]), rest, [second, ...right]];
    }
    const [next, more] = this.fresh(unifier);
    yield [assign(next, variable, [...other, more]), [more, ...rest], []];
  }

  private fresh(unifier: Unifier): [Unifier, Item] {
    const symbol = this.words.alphabet.letter(`#${unifier.count}`, 'variable');
    return [
      { ...unifier, count: unifier.count + 1 },
      { kind: 'letter', symbol },
    ];
  }
}
