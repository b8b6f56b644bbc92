import { ALLOWANCES, asLimit, type Paced, type Pacer } from '@shirshov/scalars';
import type { Letters } from '../journal.ts';
import { Equation, LongRewriting, RuleIndex } from './rule-index.ts';

/** How many times the work of linking the index a pass should take. */
const PASS_WORK = 16;
/** A pass makes at most so many times as many rules active as the one before. */
const BATCH_GROWTH = 1.5;
/** While rules keep coming, the index is linked once other work has taken so many times as much as that does. */
const WORK_BETWEEN_LINKS = 4;
const UNBOUNDED = 2 ** 29;

/** The degree-lexicographic order. */
export function compareLetters(u: Letters, v: Letters): number {
  if (u.length !== v.length) return u.length - v.length;
  for (let i = 0; i < u.length; i++) if (u[i] !== v[i]) return u[i] - v[i];
  return 0;
}

/** By letter x: the word of one letter y, if both xy = 1 and yx = 1 are among the relations. */
function inversesIn(generators: number, relations: readonly Equation[]): (Letters | undefined)[] {
  const units = relations.filter(({ lead, tail }) => lead.length === 2 && tail.length === 0).map(({ lead }) => lead);
  const known = new Set(units.map(([x, y]) => x * generators + y));
  const inverses = new Array<Letters | undefined>(generators).fill(undefined);
  for (const unit of units) if (known.has(unit[1] * generators + unit[0])) inverses[unit[0]] = unit.slice(1);
  return inverses;
}

/**
 * The Knuth-Bendix procedure for a monoid, under the degree-lexicographic order. A new rule rewrites at once, but is *passive*:
 * it is not overlapped with others. Each pass makes the shortest passive rules *active*, and resolves their ambiguities with
 * all active rules.
 *
 * The sides of a resolved ambiguity, or of a former rule, stay connected by rules and `unsettled` equations through words that
 * are no greater. So the rules are confluent once none is passive and nothing is unsettled. With a bound, no word that is
 * formed is longer, and the result is the one reduced system for all that follows by way of such words.
 */
export class KnuthBendix {
  readonly index: RuleIndex;
  /** The length of the leading words that were last made active. */
  size = 0;
  /** With the rules, these present the monoid, wherever an exception stops the procedure. */
  unsettled: readonly Equation[];
  private readonly pacer: Pacer;
  private readonly maxSize: number;
  private readonly inverses: readonly (Letters | undefined)[];
  /** These two lists may hold equations that have ceased to be rules. The passive ones are by length, oldest first. */
  private active: Equation[] = [];
  private readonly passive: Equation[][] = [];
  /** Irreducible equations for the index. */
  private found: Equation[] = [];
  private pass = 0;
  /** What the budget had spent when the index was last linked. */
  private linkedAt: number;
  private readonly seconds: Equation[] = [];
  private readonly sizes: number[] = [];

  /** No relation is longer than `maxSize`. */
  constructor(generators: number, relations: readonly Equation[], pacer: Pacer, maxSize: number) {
    this.pacer = pacer;
    this.maxSize = Math.min(maxSize, UNBOUNDED);
    this.index = new RuleIndex(generators, pacer);
    this.unsettled = relations;
    this.linkedAt = pacer.budget.spent;
    this.inverses = inversesIn(generators, relations);
  }

  /** Resolves every ambiguity within the bound, and returns true; or returns false once `isEnough` says so after a pass. */
  *run(isEnough: () => boolean): Paced<boolean> {
    const { index, pacer } = this;
    for (let batch = 1; ; ) {
      yield* this.interreduce();
      if (isEnough()) return false;
      const before = pacer.budget.spent;
      const count = this.activate(batch);
      if (count === 0) return true;
      for (let next = 0; next < this.active.length; yield* pacer.pause()) next = this.resolveFrom(next);
      const fitting = Math.ceil((count * PASS_WORK * index.upkeep) / (pacer.budget.spent - before));
      batch = Math.min(Math.ceil(BATCH_GROWTH * count), fitting);
    }
  }

  /** Leaves no leading word a factor of another. After an exception, this must come before the rules are read. */
  link(): void {
    this.unsettled = this.unsettled.concat(this.index.link());
  }

  /** After `run`: whether the ambiguities beyond the bound are found to resolve too, within `effort` and an allowance. */
  *resolvesBeyondBound(effort: number): Paced<boolean> {
    if (this.maxSize === UNBOUNDED) return true;
    try {
      return yield* this.pacer.within(ALLOWANCES.beyondBoundByElimination + effort, this.longOnesResolve());
    } catch (error) {
      if (!(error instanceof LongRewriting)) asLimit(error);
      return false;
    }
  }

  private *longOnesResolve(): Paced<boolean> {
    const { active, seconds, sizes } = this;
    // The latest rules are the likeliest to fail.
    for (const first of active.toReversed()) {
      seconds.length = sizes.length = 0;
      this.index.overlaps(first, 1, UNBOUNDED, seconds, sizes);
      for (let i = 0; i < seconds.length; i++)
        if (sizes[i] > this.maxSize && !this.resolve(first, seconds[i], sizes[i])) return false;
      if (this.pacer.due) yield;
    }
    return true;
  }

  /** Takes what was found as rules, and settles what they displace, until nothing is left. */
  private *interreduce(): Paced<void> {
    const { index, pacer } = this;
    const { budget } = pacer;
    for (let adopted: Equation[] = []; ; ) {
      const equations = this.unsettled.concat(adopted);
      for (let next = 0; next < equations.length; yield* pacer.pause()) next = this.settleFrom(equations, next);
      const { found } = this;
      if (found.length === 0 && index.isLinked) break;
      this.unsettled = found.length > 0 ? index.add(found) : [];
      this.found = [];
      if (found.length === 0 || budget.spent - this.linkedAt >= WORK_BETWEEN_LINKS * index.upkeep) {
        this.link();
        pacer.spend(index.upkeep);
        this.linkedAt = budget.spent;
      }
      adopted = found.filter((rule) => rule.isRule);
    }
    this.unsettled = [];
  }

  /** Settles former rules and enlists new ones, until a pause is due. Returns where to go on. */
  private settleFrom(equations: readonly Equation[], from: number): number {
    const { index } = this;
    let next = from;
    do {
      const equation = equations[next++];
      if (equation.isRule) this.enlist(equation);
      else this.settle(index.normalForm(equation.lead), index.normalForm(equation.tail));
    } while (next < equations.length && !this.pacer.due);
    return next;
  }

  /**
   * Makes a new rule passive. Its ambiguities with the relations of inverses do not wait: they give the cyclic shifts of a
   * relator, which are no longer than it is, and without which a group collapses only much later.
   */
  private enlist(rule: Equation): void {
    const { index, inverses, passive } = this;
    const { lead, tail } = rule;
    while (passive.length <= lead.length) passive.push([]);
    passive[lead.length].push(rule);
    if (lead.length >= this.maxSize) return;
    const left = inverses[lead[0]];
    const right = inverses[lead[lead.length - 1]];
    if (left) this.settle(lead.slice(1), index.written(index.rewrite(left, 1, tail, 0)));
    if (right) this.settle(lead.slice(0, -1), index.written(index.rewrite(tail, tail.length, right, 0)));
  }

  /** Begins a pass with at most so many more active rules, and returns their number. */
  private activate(most: number): number {
    const { passive, index } = this;
    const active = this.active.filter((rule) => rule.isRule);
    const before = active.length;
    this.active = active;
    this.pass++;
    for (let length = 0; length < passive.length && active.length < before + most; length++) {
      const rules = passive[length];
      let next = 0;
      while (next < rules.length && active.length < before + most) {
        const rule = rules[next++];
        if (!rule.isRule) continue;
        rule.tail = index.normalForm(rule.tail);
        index.activate(rule, this.pass);
        active.push(rule);
        this.size = length;
      }
      if (next > 0) passive[length] = rules.slice(next);
    }
    return active.length - before;
  }

  /** Resolves the ambiguities of this pass that begin with each active rule, until a pause is due. Returns where to go on. */
  private resolveFrom(from: number): number {
    const { active, pass, seconds, sizes } = this;
    let next = from;
    do {
      const first = active[next++];
      this.index.overlaps(first, first.pass === pass ? 1 : pass, this.maxSize, seconds, sizes);
      while (seconds.length > 0) this.resolve(first, seconds.pop() as Equation, sizes.pop() as number);
    } while (next < active.length && !this.pacer.due);
    return next;
  }

  /** Whether the two sides of an ambiguity of so many letters have one normal form. If not, their equation is settled. */
  private resolve(first: Equation, second: Equation, size: number): boolean {
    const { index } = this;
    const shared = first.lead.length + second.lead.length - size;
    const u = index.written(index.rewrite(first.tail, first.tail.length, second.lead, shared));
    const length = index.rewrite(first.lead, size - second.lead.length, second.tail, 0);
    const { output } = index;
    let same = 0;
    if (length === u.length) while (same < length && output[same] === u[same]) same++;
    if (length === u.length && same === length) return true;
    this.settle(u, index.written(length));
    return false;
  }

  /**
   * Puts the equation of two irreducible words among those found. Invertible letters that begin or end both are cancelled, and
   * ux = v becomes u = vx⁻¹ while ux is longer than vx⁻¹x. Each of these steps is by way of a word with one more letter.
   */
  private settle(one: Letters, other: Letters): void {
    const { inverses, index } = this;
    let lead = one;
    let tail = other;
    for (;;) {
      const sign = compareLetters(lead, tail);
      if (sign === 0) return;
      if (sign < 0) {
        const greater = tail;
        tail = lead;
        lead = greater;
      }
      if (lead.length >= this.maxSize) break;
      const excess = lead.length - tail.length;
      let start = 0;
      let end = tail.length;
      while (start < end && lead[start] === tail[start] && inverses[tail[start]]) start++;
      while (start < end && lead[end + excess - 1] === tail[end - 1] && inverses[tail[end - 1]]) end--;
      if (end - start < tail.length) {
        lead = lead.slice(start, end + excess);
        tail = tail.slice(start, end);
      }
      if (excess <= 2 || !inverses[lead[lead.length - 1]]) break;
      const moved = tail.slice();
      let kept = lead.length;
      for (
        let inverse = inverses[lead[kept - 1]];
        inverse && kept - moved.length > 2;
        inverse = inverses[lead[--kept - 1]]
      )
        moved.push(inverse[0]);
      lead = lead.slice(0, kept);
      tail = index.normalForm(moved);
    }
    this.found.push(new Equation(lead, tail));
  }
}
