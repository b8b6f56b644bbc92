import {
  addForms,
  cartesianProduct,
  constantForm,
  type Form,
  type FormSubstitution,
  isConstantForm,
  isNonNegative,
  isZeroForm,
  shiftForm,
  substituteForm,
  subtractForms,
} from '@shirshov/scalars';
import { canonicalWord, type Item, keyOf, lift, type Power, type SchematicWord } from '../exponents/words.ts';
import { inside, mayBeEmpty, peeled, sameItem, tower, unrolled, unrolledPower } from '../orders/schematic/unrolling.ts';
import type { WordTable } from '../terms/word-table.ts';
import { UNASSIGNED } from './cases.ts';
import { star } from './laws.ts';
import type { Assignment, Law, Use } from './proof.ts';

/** A form of the pattern, and the form of the subject that it must equal. */
type Equation = readonly [Form, Form];

interface Binding extends Assignment {
  /** Those with several unknowns. */
  readonly pending: readonly Equation[];
}

/** A match of the start of a word, and the rest of that word. */
type Progress = readonly [Binding, SchematicWord];

/** Where a redex may begin: `rest` is unrolled, and `context` puts ⋆ for the part of it that the redex took. */
export interface Site {
  readonly rest: SchematicWord;
  readonly context: (after: SchematicWord) => SchematicWord;
}

/** So many copies of a base may be left before a redex that takes in its power. */
const MOST_SKIPPED = 4;

function equated(binding: Binding, form: Form, amount: Form): Binding | undefined {
  const { exponents, pending } = binding;
  const unknown = form.multiples.filter(([name]) => !exponents.has(name));
  const known = { ...form, multiples: form.multiples.filter(([name]) => exponents.has(name)) };
  const rest = subtractForms(amount, substituteForm(known, exponents));
  if (!isNonNegative(rest)) return undefined;
  if (unknown.length === 0) return isZeroForm(rest) ? binding : undefined;
  if (unknown.length > 1) return { ...binding, pending: [...pending, [form, amount]] };
  const [[name, divisor]] = unknown;
  if (rest.constant % divisor !== 0 || rest.multiples.some(([, k]) => k % divisor !== 0)) return undefined;
  const value: Form = {
    constant: rest.constant / divisor,
    multiples: rest.multiples.map(([n, k]) => [n, k / divisor]),
  };
  return settled({ ...binding, exponents: new Map([...exponents, [name, value]]) });
}

const settled = (binding: Binding): Binding | undefined =>
  binding.pending.reduce<Binding | undefined>((next, [form, amount]) => next && equated(next, form, amount), {
    ...binding,
    pending: [],
  });

/** Where the equations leave a choice, an unknown is 0. */
function* solutions(binding: Binding | undefined): Generator<Assignment> {
  if (binding === undefined) return;
  if (binding.pending.length === 0) yield binding;
  else
    for (const [name] of binding.pending[0][0].multiples.filter(([n]) => !binding.exponents.has(n)))
      yield* solutions(settled({ ...binding, exponents: new Map([...binding.exponents, [name, constantForm(0)]]) }));
}

/** The parts of `whole` that the form may stand for, the greatest first. */
function* amounts(form: Form, known: FormSubstitution, whole: Form): Generator<Form> {
  if (form.multiples.every(([name]) => known.has(name))) {
    const amount = substituteForm(form, known);
    if (isNonNegative(subtractForms(whole, amount))) yield amount;
    return;
  }
  for (const taken of cartesianProduct(whole.multiples.map((entry) => [[entry], []])))
    for (let constant = whole.constant; constant >= 0; constant--) yield { constant, multiples: taken.flat() };
}

/** Finds the redexes that a word has at all its exponents. It may miss some, and so a stuck word proves nothing. */
export class Matching {
  private readonly words: WordTable;
  private readonly patterns = new WeakMap<SchematicWord, SchematicWord>();

  constructor(words: WordTable) {
    this.words = words;
  }

  /** Inner levels come first. */
  *sites(word: SchematicWord, around = (level: SchematicWord): SchematicWord => level): Generator<Site> {
    const { words } = this;
    const level = unrolled(words, word);
    const site = (before: () => SchematicWord, rest: SchematicWord): Site => ({
      rest,
      context: (after) => around([...before(), ...star(words), ...after]),
    });
    for (const [i, item] of level.entries()) {
      if (!('content' in item)) continue;
      yield* this.sites(item.content, (content) => around(level.with(i, { ...item, content })));
      if (item.kind !== 'iterate') continue;
      for (let few = 1; few <= item.exponent.constant; few++)
        for (const inner of [shiftForm(item.exponent, -few), constantForm(few)]) {
          const exponent = subtractForms(item.exponent, inner);
          yield {
            rest: tower(item.symbol, inner, item.content),
            context: (after) => around(level.with(i, { ...item, exponent, content: [...star(words), ...after] })),
          };
        }
    }
    for (const [i, item] of level.entries()) {
      if (item.kind === 'bracket' && words.alphabet.isSlot(item.symbol)) return;
      yield site(() => level.slice(0, i), level.slice(i));
      if (item.kind !== 'power') continue;
      let [before, next] = [level.slice(0, i), peeled(words, level.slice(i))];
      for (let count = MOST_SKIPPED * words.breadth(item.base); next && count > 0; count--) {
        const skipped = [...before, next[0]];
        yield site(() => skipped, next[1]);
        [before, next] = [skipped, peeled(words, next[1])];
      }
    }
  }

  *uses<K>(law: Law<K>, { rest, context }: Site): Generator<Use<K>> {
    for (const [binding, after] of this.prefixes(this.pattern(law.lhs), rest, { ...UNASSIGNED, pending: [] }))
      for (const { exponents, values } of solutions(binding))
        yield { law, exponents, values, context: canonicalWord(this.words, context(after)) };
  }

  private pattern(word: SchematicWord): SchematicWord {
    const known = this.patterns.get(word) ?? unrolled(this.words, word);
    this.patterns.set(word, known);
    return known;
  }

  private *prefixes(pattern: SchematicWord, word: SchematicWord, binding: Binding): Generator<Progress> {
    const { words } = this;
    let [at, subject] = [0, word];
    for (
      let head = pattern.at(0);
      head?.kind === 'letter' && !words.alphabet.isVariable(head.symbol);
      head = pattern.at(++at)
    ) {
      const next = peeled(words, subject);
      if (next?.[0].kind !== 'letter' || next[0].symbol !== head.symbol) return;
      subject = next[1];
    }
    if (at === pattern.length) yield [binding, subject];
    else
      for (const [next, rest] of this.item(pattern[at], subject, binding))
        yield* this.prefixes(pattern.slice(at + 1), rest, next);
  }

  private *whole(pattern: SchematicWord, word: SchematicWord, binding: Binding): Generator<Binding> {
    for (const [next, rest] of this.prefixes(this.pattern(pattern), unrolled(this.words, word), binding))
      if (rest.length === 0) yield next;
  }

  private *item(pattern: Item, subject: SchematicWord, binding: Binding): Generator<Progress> {
    const { words } = this;
    if (pattern.kind === 'power') yield* this.power(pattern, subject, binding);
    else if (pattern.kind === 'iterate') yield* this.iterate(pattern, subject, binding);
    else if (pattern.kind === 'bracket') {
      const next = peeled(words, subject);
      if (next && 'content' in next[0] && next[0].symbol === pattern.symbol)
        for (const matched of this.whole(pattern.content, inside(next[0]), binding)) yield [matched, next[1]];
    } else
      for (let end = 1; end <= subject.length; end++) {
        words.budget.spend(end);
        const [value, known] = [canonicalWord(words, subject.slice(0, end)), binding.values.get(pattern.symbol)];
        if (!mayBeEmpty(value) && (known === undefined || keyOf(known) === keyOf(value)))
          yield [{ ...binding, values: new Map([...binding.values, [pattern.symbol, value]]) }, subject.slice(end)];
      }
  }

  private *power({ base, exponent }: Power, subject: SchematicWord, binding: Binding): Generator<Progress> {
    const { words } = this;
    const factors = lift(words, base);
    const afterCopy = (word: SchematicWord): SchematicWord | undefined =>
      factors.reduce<SchematicWord | undefined>((rest, factor) => {
        const next = rest && peeled(words, rest);
        return next && sameItem(next[0], factor) ? next[1] : undefined;
      }, word);
    let [run, rest] = [constantForm(0), subject];
    for (;;) {
      const head = rest.at(0);
      const isPower = head?.kind === 'power' && head.base === base;
      const next = isPower ? rest.slice(1) : afterCopy(rest);
      if (next === undefined) break;
      [run, rest] = [addForms(run, isPower ? head.exponent : constantForm(1)), next];
    }
    for (const amount of amounts(exponent, binding.exponents, run)) {
      const next = equated(binding, exponent, amount);
      if (next) yield [next, [...unrolledPower(words, { base, exponent: subtractForms(run, amount) }), ...rest]];
    }
  }

  private *iterate(
    pattern: Extract<Item, { kind: 'iterate' }>,
    subject: SchematicWord,
    binding: Binding,
  ): Generator<Progress> {
    const { symbol, exponent, content } = pattern;
    const [head, rest] = peeled(this.words, subject) ?? [subject.at(0), subject.slice(1)];
    let [height, core]: [Form, SchematicWord] = [constantForm(0), head ? [head] : []];
    for (let [top] = core; core.length === 1 && 'content' in top && top.symbol === symbol; [top] = core)
      [height, core] = [addForms(height, top.kind === 'iterate' ? top.exponent : constantForm(1)), top.content];
    for (const amount of amounts(exponent, binding.exponents, height)) {
      const next = equated(binding, exponent, amount);
      if (next && isZeroForm(amount)) yield* this.prefixes(this.pattern(content), subject, next);
      else if (next)
        for (const matched of this.whole(content, tower(symbol, subtractForms(height, amount), core), next))
          yield [matched, rest];
    }
  }
}

/** How many of its exponents take in a power of the word, and not just some copies of the base. */
export const powersTaken = <K>({ exponents }: Use<K>): number =>
  [...exponents.values()].filter((form) => !isConstantForm(form)).length;

export const takesPower = <K>(use: Use<K>): boolean => powersTaken(use) > 0;
