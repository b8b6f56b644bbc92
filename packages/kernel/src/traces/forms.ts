import { reject, type Spend } from '../basic/rejection.ts';
import type { Domain, Fractions } from './domains.ts';
import { MOST_WORDS, type Monoid, ONE } from './monoid.ts';

/** A polynomial whose words are numbers of a `Monoid`. In the result of `combination` they are distinct. */
export interface Vector<R> extends Fractions<R> {
  readonly words: readonly number[];
}

/** A word, or a polynomial in its place. */
export type Image<R> = number | Vector<R>;

/** Beyond this, memory would run out. */
const MOST_TERMS = 3e7;

type Rule<R> = readonly [lead: number, tail: Vector<R>];

/** The leading words, read from their ends. */
interface Ending {
  lead?: number;
  readonly before: Map<number, Ending>;
}

/** A computation that asks for the normal forms of words, one at a time. */
type Task<A> = Generator<number, A, void>;

/**
 * Rewrites by rules without variables, and remembers the result for each word. Whatever the rules, a word and its form
 * differ by an element of their ideal.
 */
export class Forms<R> {
  readonly tails = new Map<number, Vector<R>>();
  private readonly monoid: Monoid;
  private readonly domain: Domain<R>;
  private readonly spend: Spend;
  private readonly endings: Ending = { before: new Map() };
  /** An irreducible word is its own form. */
  private readonly forms: (Image<R> | undefined)[] = [];
  /** The length of the longest word that a form rests on, and the words by that. A longer rule cannot change the form. */
  private readonly reaches: number[] = [];
  private readonly byReach: number[][] = [];
  private reach = 0;
  private stored = 0;
  private readonly sums: R[] = [];

  constructor(monoid: Monoid, domain: Domain<R>, spend: Spend) {
    this.monoid = monoid;
    this.domain = domain;
    this.spend = spend;
  }

  /** Adds a rule, or without a tail removes it. */
  set(lead: number, tail?: Vector<R>): void {
    let ending = this.endings;
    for (const letter of this.monoid.spelt(lead).reverse()) {
      const next = ending.before.get(letter) ?? { before: new Map() };
      ending.before.set(letter, next);
      ending = next;
    }
    ending.lead = tail && lead;
    if (tail) this.tails.set(lead, tail);
    else this.tails.delete(lead);
    this.forget(this.monoid.lengths[lead]);
  }

  /** Brings all tails to normal form. No form changes by that, since a tail is only ever used in normal form. */
  interreduce(): void {
    this.spend(this.tails.size);
    for (const lead of this.tails.keys()) this.tails.set(lead, this.ofWord(lead));
  }

  of(f: Vector<R>): Vector<R> {
    return this.run(this.reduced(f, f.words));
  }

  /** The form of the word minus the result of starting with the redex at its end. */
  composition(word: number): Vector<R> {
    const rule = this.ruleAtEnd(word) ?? reject('no leading word ends its word');
    const { one, minusOne } = this.domain;
    const images = [this.ofWord(word), this.run(this.fromEnd(word, rule))];
    return this.combination({ values: [one, minusOne], denominator: one, weight: 1 }, images);
  }

  /** The sum of the coefficients times the images. */
  combination({ values, denominator, weight }: Fractions<R>, images: readonly Image<R>[]): Vector<R> {
    const { domain, sums } = this;
    const { zero, one } = domain;
    let common = one;
    let work = images.length;
    for (const image of images) {
      if (typeof image === 'number') continue;
      work += image.words.length * image.weight;
      if (image.denominator !== one) common = domain.multiple(common, image.denominator);
    }
    this.spend(1 + (work * weight) / 8);
    while (sums.length < this.monoid.lasts.length) sums.push(zero);
    const met: number[] = [];
    for (let i = 0; i < images.length; i++) {
      const image = this.vectorOf(images[i]);
      const below = image.denominator;
      const c = below === common ? values[i] : domain.mul(values[i], domain.quotient(common, below));
      this.addMultiple(c, image, met);
    }
    const [words, numerators]: [number[], R[]] = [[], []];
    for (const word of met) {
      if (!domain.isZero(sums[word])) {
        words.push(word);
        numerators.push(sums[word]);
      }
      sums[word] = zero;
    }
    // The copy has no spare room.
    return { words: words.slice(), ...domain.lowest(numerators, domain.mul(common, denominator)) };
  }

  /** Adds c times the numerators of f to the sums. `met` gets each word whose sum was zero, and so may get one twice. */
  private addMultiple(c: R, { words, values }: Vector<R>, met: number[]): void {
    const { sums } = this;
    const { zero, addProduct } = this.domain;
    for (let j = 0; j < words.length; j++) {
      const sum = sums[words[j]];
      if (sum === zero) met.push(words[j]);
      sums[words[j]] = addProduct(sum, c, values[j]);
    }
  }

  private ofWord(word: number): Vector<R> {
    return this.vectorOf(this.run(this.form(word)));
  }

  private vectorOf(form: Image<R>): Vector<R> {
    const { one } = this.domain;
    return typeof form === 'number' ? { words: [form], values: [one], denominator: one, weight: 1 } : form;
  }

  private forget(length: number): void {
    for (const words of this.byReach.splice(length))
      for (const word of words) {
        this.stored -= this.sizeOf(this.forms[word]);
        this.forms[word] = undefined;
      }
  }

  private sizeOf(form: Image<R> | undefined): number {
    return typeof form === 'object' ? 16 + form.words.length * (2 * form.weight - 1) : 0;
  }

  /** With a stack of its own, since one form can wait for very many others. */
  private run<A>(task: Task<A>): A {
    const waiting: { word: number; task: Task<Image<R>>; reach: number }[] = [];
    const open = new Set<number>();
    for (;;) {
      const top = waiting.at(-1);
      let wanted: number;
      if (top === undefined) {
        const step = task.next();
        if (step.done) return step.value;
        wanted = step.value;
      } else {
        this.reach = top.reach;
        const step = top.task.next();
        top.reach = this.reach;
        if (step.done) {
          this.store(top.word, step.value, top.reach);
          open.delete(top.word);
          waiting.pop();
          continue;
        }
        wanted = step.value;
      }
      if (open.has(wanted)) reject('the rewriting leads back to a word');
      this.spend(open.add(wanted).size < MOST_WORDS / 4 ? 2 : Number.POSITIVE_INFINITY);
      waiting.push({ word: wanted, task: this.rewritten(wanted), reach: this.monoid.lengths[wanted] });
    }
  }

  private store(word: number, form: Image<R>, reach: number): void {
    while (this.forms.length <= word) this.reaches[this.forms.push(undefined) - 1] = 0;
    while (this.byReach.length <= reach) this.byReach.push([]);
    this.forms[word] = form;
    this.reaches[word] = reach;
    this.byReach[reach].push(word);
    this.stored += this.sizeOf(form);
    if (this.stored > MOST_TERMS) this.spend(Number.POSITIVE_INFINITY);
  }

  private storedForm(word: number): Image<R> | undefined {
    return word < this.forms.length ? this.forms[word] : undefined;
  }

  /** Most words are irreducible, and need no task once their prefix is known to be so. */
  private irreducible(word: number): number | undefined {
    const { prefixes, lengths } = this.monoid;
    if (typeof this.storedForm(prefixes[word]) !== 'number' || this.ruleAtEnd(word)) return undefined;
    this.store(word, word, lengths[word]);
    return word;
  }

  private known(word: number): Image<R> | undefined {
    const form = this.storedForm(word) ?? this.irreducible(word);
    if (form !== undefined && this.reaches[word] > this.reach) this.reach = this.reaches[word];
    return form;
  }

  private *form(word: number): Task<Image<R>> {
    for (;;) {
      const form = this.known(word);
      if (form !== undefined) return form;
      yield word;
    }
  }

  /** The normal form of f, with these words in the place of its own. */
  private *reduced(f: Vector<R>, words: readonly number[]): Task<Vector<R>> {
    const images = new Array<Image<R>>(words.length);
    for (let i = 0; i < words.length; i++) images[i] = this.known(words[i]) ?? (yield* this.form(words[i]));
    this.spend(words.length / 2);
    if (images.some((image) => typeof image !== 'number')) return this.combination(f, images);
    return words === f.words ? f : { ...f, words };
  }

  private *rewritten(word: number): Task<Image<R>> {
    const { monoid } = this;
    const prefix = word === ONE ? ONE : yield* this.form(monoid.prefixes[word]);
    if (typeof prefix !== 'number')
      return yield* this.reduced(
        prefix,
        prefix.words.map((u) => monoid.append(u, monoid.lasts[word])),
      );
    const rule = this.ruleAtEnd(word);
    return rule === undefined ? word : yield* this.fromEnd(word, rule);
  }

  private *fromEnd(word: number, [lead, tail]: Rule<R>): Task<Vector<R>> {
    const { monoid } = this;
    if (word === lead) return yield* this.reduced(tail, tail.words);
    const letters = monoid.spelt(word);
    const rest = this.vectorOf(yield* this.form(monoid.times(ONE, letters.slice(1))));
    return yield* this.reduced(
      rest,
      rest.words.map((u) => monoid.prepend(letters[0], u)),
    );
  }

  /** The rule with the shortest leading word that ends the word. */
  private ruleAtEnd(word: number): Rule<R> | undefined {
    const { prefixes, lasts, lengths } = this.monoid;
    this.spend(lengths[word] >> 3);
    let ending: Ending | undefined = this.endings;
    for (let rest = word; ending !== undefined && ending.lead === undefined; rest = prefixes[rest])
      ending = ending.before.get(lasts[rest]);
    if (ending?.lead === undefined) return undefined;
    const tail = this.tails.get(ending.lead);
    return tail && [ending.lead, tail];
  }
}
