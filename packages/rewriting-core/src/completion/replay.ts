import type { Journal, Letters, Round, Source } from '@shirshov/elimination';
import { invert } from '@shirshov/scalars';
import type { Step } from '../rewriting/trace.ts';
import type { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Derivation } from './consequence.ts';
import { type Lemma, type Reason, Reasons, type Summand } from './reasons.ts';

/** What a traced completion by elimination keeps. Steps are worked out from it only when they are asked for. */
export interface EliminationLog<K> {
  readonly input: System<K>;
  /** The generators, by rank. */
  readonly letters: readonly SymbolId[];
  readonly journal: Journal;
  /** The rules that the last round left. */
  readonly rules: readonly Schema<K>[];
  readonly divisors: readonly K[];
  /** Whether the target, reduced after each round, became zero. */
  readonly vanished: boolean;
}

/** A polynomial, with the element of the ideal that was taken away to get it. */
interface Reduced<K> {
  readonly f: Polynomial<K>;
  readonly taken: readonly Summand<K>[];
}

/** Does the rows of a journal again, and notes every use of a rule. */
class Replay<K> {
  readonly reasons: Reasons<K>;
  /** By leading word. */
  readonly rules = new Map<Word, Lemma<K>>();
  private readonly log: EliminationLog<K>;
  private readonly system: System<K>;
  private readonly given: readonly Lemma<K>[];
  private readonly rows: Lemma<K>[] = [];
  /** Under the rules in force. An irreducible word has `null`. */
  private readonly forms = new Map<Word, { readonly f: Polynomial<K>; readonly taken: Reason<K> } | null>();
  private readonly wanted: Word[] = [];
  private readonly suffixes = new Map<Word, Word>();

  constructor(log: EliminationLog<K>) {
    this.log = log;
    this.system = log.input;
    this.reasons = new Reasons(this.system);
    this.given = this.system.schemas().map((rule) => this.reasons.given(rule));
  }

  round({ rows, retires, adopts }: Round): void {
    const { rules, reasons } = this;
    const { algebra } = this.system;
    const { ring } = algebra;
    const first = this.rows.length;
    for (const { source, lead: letters } of rows) {
      const lead = this.wordOf(letters);
      const { f, parts } = this.remainder(source);
      const rest = this.without(f, this.rows.slice(first));
      const factor = invert(ring, rest.f.coefficientOf(lead));
      const tail = algebra.sub(algebra.monomial(lead), algebra.scale(factor, rest.f));
      const sum = [...parts, ...this.negated(rest.taken)];
      this.rows.push(reasons.lemma(lead, tail, reasons.scaled(factor, sum)));
    }
    for (let i = this.rows.length - 2; i >= first; i--)
      this.rows[i] = this.retailed(this.rows[i], this.without(this.rows[i].tail, this.rows.slice(i + 1)));
    for (const number of retires) {
      const { lead } = this.rows[number];
      this.rows[number] = rules.get(lead) ?? this.rows[number];
      rules.delete(lead);
    }
    for (const number of adopts) rules.set(this.rows[number].lead, this.rows[number]);
    this.forms.clear();
    const reduced = [...rules.values()].map((rule) => this.retailed(rule, this.normalForm(rule.tail)));
    if (reduced.some((rule) => rule !== rules.get(rule.lead))) this.forms.clear();
    for (const rule of reduced) rules.set(rule.lead, rule);
  }

  normalForm(f: Polynomial<K>): Reduced<K> {
    return this.persist(() => this.reduced(f));
  }

  private retailed(rule: Lemma<K>, { f, taken }: Reduced<K>): Lemma<K> {
    return taken.length === 0 ? rule : this.reasons.lemma(rule.lead, f, [this.reasons.part(rule), ...taken]);
  }

  /** Each pivot holds no leading word of one before it. */
  private without(start: Polynomial<K>, pivots: readonly Lemma<K>[]): Reduced<K> {
    const { algebra, words } = this.system;
    const taken: Summand<K>[] = [];
    let f = start;
    for (const pivot of pivots) {
      words.budget.spend(1);
      const c = f.coefficientOf(pivot.lead);
      if (algebra.ring.isZero(c)) continue;
      f = algebra.sum([f, algebra.monomial(pivot.lead, algebra.ring.neg(c)), algebra.scale(c, pivot.tail)]);
      taken.push({ ...this.reasons.part(pivot), coefficient: c });
    }
    return { f, taken };
  }

  /** The normal form of a row, which is the sum of the parts. */
  private remainder(source: Source): { f: Polynomial<K>; parts: Summand<K>[] } {
    const { algebra } = this.system;
    if ('word' in source) {
      const word = this.wordOf(source.word);
      const rule = this.ruleAtEnd(word);
      if (rule === undefined) throw new Error('an ambiguous word ends in no leading word');
      const [left, right] = [this.normalForm(algebra.monomial(word)), this.persist(() => this.fromEnd(word, rule))];
      return { f: algebra.sub(left.f, right.f), parts: [...right.taken, ...this.negated(left.taken)] };
    }
    const lemma = 'given' in source ? this.given[source.given] : this.rows[source.row];
    const { f, taken } = this.normalForm(algebra.sub(algebra.monomial(lemma.lead), lemma.tail));
    return { f, parts: [this.reasons.part(lemma), ...this.negated(taken)] };
  }

  private negated(parts: readonly Summand<K>[]): Summand<K>[] {
    const { ring } = this.system.algebra;
    return this.reasons.scaled(ring.neg(ring.one), parts);
  }

  /** Repeats an attempt until the forms that it wants are there. */
  private persist(attempt: () => Reduced<K> | undefined): Reduced<K> {
    const { wanted, forms } = this;
    for (;;) {
      const result = attempt();
      if (result !== undefined) return result;
      for (let word = wanted.at(-1); word !== undefined; word = wanted.at(-1)) {
        if (!forms.has(word)) {
          const form = this.rewritten(word);
          if (form === undefined) continue;
          forms.set(word, form && { f: form.f, taken: this.reasons.sum(form.taken) });
        }
        wanted.pop();
      }
    }
  }

  /** The normal form of left·f·right, after `before` was taken away. */
  private reduced(f: Polynomial<K>, left = EMPTY, right = EMPTY, before: Summand<K>[] = []): Reduced<K> | undefined {
    const { algebra, words } = this.system;
    const { forms, wanted } = this;
    const targets = f.words.map((word) => words.concat(words.concat(left, word), right));
    const waiting = wanted.length;
    words.budget.spend(1 + targets.length);
    for (const word of targets) if (!forms.has(word)) wanted.push(word);
    if (wanted.length > waiting) return undefined;
    const taken = [...before];
    const sum = algebra.gather((add) => {
      for (const [i, word] of targets.entries()) {
        const [form, coefficient] = [forms.get(word), f.coefficients[i]];
        if (form) {
          taken.push({ coefficient, left: EMPTY, of: form.taken, right: EMPTY });
          for (const [j, u] of form.f.words.entries()) add(u, algebra.ring.mul(coefficient, form.f.coefficients[j]));
        } else add(word, coefficient);
      }
    });
    return { f: sum, taken };
  }

  private rewritten(word: Word): Reduced<K> | null | undefined {
    const { words } = this.system;
    const prefix = word === EMPTY ? null : this.formOf(words.prefix(word));
    if (prefix === undefined) return undefined;
    if (prefix === null) {
      const rule = this.ruleAtEnd(word);
      return rule ? this.fromEnd(word, rule) : null;
    }
    const last = words.append(EMPTY, words.symbol(word));
    return this.reduced(prefix.f, EMPTY, last, [this.reasons.part(prefix.taken, EMPTY, last)]);
  }

  private fromEnd(word: Word, rule: Lemma<K>): Reduced<K> | undefined {
    const { words } = this.system;
    if (word === rule.lead) return this.reduced(rule.tail, EMPTY, EMPTY, [this.reasons.part(rule)]);
    const [first] = words.prefixes(word);
    const rest = this.formOf(this.suffix(word));
    return rest ? this.reduced(rest.f, first, EMPTY, [this.reasons.part(rest.taken, first)]) : undefined;
  }

  private formOf(word: Word): { readonly f: Polynomial<K>; readonly taken: Reason<K> } | null | undefined {
    if (!this.forms.has(word)) this.wanted.push(word);
    return this.forms.get(word);
  }

  private ruleAtEnd(word: Word): Lemma<K> | undefined {
    for (let rest = word; ; rest = this.suffix(rest)) {
      const rule = this.rules.get(rest);
      if (rule !== undefined || rest === EMPTY) return rule;
    }
  }

  private suffix(word: Word): Word {
    const { words } = this.system;
    const suffix = this.suffixes.get(word) ?? words.appendRun(EMPTY, word, words.prefixes(word)[0]);
    words.budget.spend(1);
    this.suffixes.set(word, suffix);
    return suffix;
  }

  private wordOf(letters: Letters): Word {
    return letters.reduce((word, rank) => this.system.words.append(word, this.log.letters[rank]), EMPTY);
  }
}

/** How these rules of the result follow from the given ones. */
export function derivationsAlong<K>(log: EliminationLog<K>, rules = log.rules): Derivation<K>[] {
  const replay = new Replay(log);
  for (const round of log.journal.rounds) replay.round(round);
  const results = rules.map((rule): [Lemma<K>, Schema<K>] => {
    const lemma = replay.rules.get(rule.lhs);
    if (!lemma?.tail.equals(rule.rhs)) throw new Error('the journal leads to other rules than the completion');
    return [lemma, rule];
  });
  return replay.reasons.spelledOut([], new Map(results)).derivations;
}

/** The steps that add up to the element that vanished, and how the rules that they use follow from the given ones. */
export function vanishingAlong<K>(
  log: EliminationLog<K>,
  element: Polynomial<K>,
): { steps: Step<K>[]; derivations: Derivation<K>[] } {
  const replay = new Replay(log);
  const parts: (readonly Summand<K>[])[] = [];
  let rest = element;
  for (const round of log.journal.rounds) {
    replay.round(round);
    const { f, taken } = replay.normalForm(rest);
    parts.push(taken);
    rest = f;
  }
  if (!rest.isZero()) throw new Error('the journal does not reduce the element to zero');
  return replay.reasons.spelledOut(parts.flat(), new Map());
}
