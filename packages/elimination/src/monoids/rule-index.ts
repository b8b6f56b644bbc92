import { ALLOWANCES, LimitError, type Pacer } from '@shirshov/scalars';
import { MAX_TRANSITIONS, START } from '../automaton.ts';
import { resized } from '../edges.ts';
import type { Letters } from '../journal.ts';

/** Two words that are equal in the monoid, the greater one first. As a rule, it replaces the first by the second. */
export class Equation {
  readonly lead: Letters;
  tail: Letters;
  /** Whether it is in the index. */
  isRule = false;
  /** The state that its leading word leads to without its first letter. */
  fallback = START;
  /** The pass in which it began to be overlapped with other rules, or 0 until then. */
  pass = 0;

  constructor(lead: Letters, tail: Letters) {
    this.lead = lead;
    this.tail = tail;
  }
}

/** One word took too long to rewrite. Stored normal forms may still be able to reduce it. */
export class LongRewriting extends Error {}

/** For each state: its entries in the tables by state, and its share of the words of the rules. */
const STATE_BYTES = 80;
/** A transition that has not been found since the rules last changed. No rule has so large a number. */
const UNKNOWN = -(2 ** 30);
/** To forget a transition is far cheaper than to find one. */
const FORGOTTEN_IN_A_STEP = 32;

/**
 * The index automaton of a string rewriting system whose rules make no word longer. Unlike `Automaton`, it takes more rules
 * as they come, and gives up those whose leading word gets another as a factor. Its states are the nodes of a trie of the
 * proper prefixes of the leading words. An edge that completes the leading word of the rule i is the negative number ~i.
 *
 * After `add`, a transition is found only when a word needs it, and one leading word may be a factor of another. `link` ends
 * both, and must come before `overlaps`.
 */
export class RuleIndex {
  ruleCount = 0;
  isLinked = true;
  /** Holds the result of the latest `rewrite`. */
  output: Int32Array = new Int32Array(64);
  /** The letters still to be read, the next one last. */
  private input: Int32Array = new Int32Array(64);
  /** By length: the state after so many letters of `output`. */
  private states: Int32Array = new Int32Array(64);
  private readonly generators: number;
  private readonly pacer: Pacer;
  /** The states that were made, and those of them that can still be reached. */
  private made = 1;
  private reached = 1;
  /** The edges of the trie, by state times `generators` plus letter. A missing one is `START`. */
  private children: Int32Array;
  private transitions: Int32Array;
  /** By state: the state of its longest proper suffix that has one. */
  private failures: Int32Array = new Int32Array(1);
  private depths: Int32Array = new Int32Array(1);
  /** By state: no rule that begins with its word has a later `pass`. */
  private passes: Int32Array = new Int32Array(1);
  private queue: Int32Array = new Int32Array(1);
  /** With those that were given up since the latest `compact`. */
  private entries: Equation[] = [];
  private readonly stack: number[] = [];

  constructor(generators: number, pacer: Pacer) {
    this.generators = generators;
    this.pacer = pacer;
    this.children = new Int32Array(generators);
    this.transitions = new Int32Array(generators);
  }

  get rules(): Equation[] {
    return this.entries.filter((rule) => rule.isRule);
  }

  /** About the work of one call of `link`. */
  get upkeep(): number {
    return this.reached * this.generators;
  }

  /**
   * Takes equations with irreducible leading words as rules. Returns those of them, and of the earlier rules, whose leading
   * word then begins with another. If a limit stops this, the rules are as before.
   */
  add(equations: readonly Equation[]): Equation[] {
    const { generators } = this;
    this.pacer.spend(Math.ceil((this.made * generators) / FORGOTTEN_IN_A_STEP));
    const isSparse = this.isLinked && this.made + this.entries.length > 2 * (this.reached + this.ruleCount);
    this.isLinked = false;
    for (let i = 0; i < equations.length; i++) {
      this.pacer.spend(equations[i].lead.length);
      this.addPrefixes(equations[i].lead);
    }
    const displaced: Equation[] = [];
    for (let i = 0; i < equations.length; i++) this.insert(equations[i], displaced);
    if (isSparse) this.compact();
    this.transitions.fill(UNKNOWN, 0, this.made * generators);
    this.ruleCount += equations.length - displaced.length;
    return displaced;
  }

  /** Finds all transitions. Gives up and returns the rules whose leading word has another as a factor. No limit stops this. */
  link(): Equation[] {
    const displaced: Equation[] = [];
    if (this.isLinked) return displaced;
    this.linkBreadthFirst(displaced);
    this.ruleCount -= displaced.length;
    this.isLinked = true;
    return displaced;
  }

  activate(rule: Equation, pass: number): void {
    const { children, generators, passes } = this;
    const { lead } = rule;
    rule.pass = pass;
    for (let i = 0, state = START; i < lead.length - 1; i++) {
      state = children[state * generators + lead[i]];
      if (passes[state] < pass) passes[state] = pass;
    }
  }

  /**
   * Finds the rules of the pass `since` or a later one whose leading word begins with an end of this one. As in `Overlaps`,
   * the ambiguous word contains no third leading word. Its length, which is at most `maxSize`, goes to `sizes`.
   */
  overlaps(first: Equation, since: number, maxSize: number, seconds: Equation[], sizes: number[]): void {
    const { children, transitions, generators, failures, depths, passes, entries, stack } = this;
    let work = 1;
    for (let shared = first.fallback; shared !== START; shared = failures[shared], work++) {
      if (passes[shared] < since) continue;
      const before = first.lead.length - depths[shared];
      // Pairs of a state below the shared part, and the state of the ambiguous word so far without its first letter.
      stack[0] = shared;
      stack[1] = first.fallback;
      for (let top = 2; top > 0; ) {
        const whole = stack[--top] * generators;
        const state = stack[--top];
        const size = before + depths[state] + 1;
        if (size > maxSize) continue;
        work += generators;
        for (let letter = 0; letter < generators; letter++) {
          const child = children[state * generators + letter];
          if (child < 0) {
            if (entries[~child].pass < since) continue;
            seconds.push(entries[~child]);
            sizes.push(size);
          } else if (passes[child] >= since && transitions[whole + letter] >= 0) {
            stack[top++] = child;
            stack[top++] = transitions[whole + letter];
          }
        }
      }
    }
    this.pacer.spend(work);
  }

  /** Rewrites left[0 .. end) followed by right[start ..), leftmost first, into `output`. Returns the length. */
  rewrite(left: Letters, end: number, right: Letters, start: number): number {
    const size = end + right.length - start;
    if (size >= this.input.length) this.lengthen(2 * size);
    const { input, output, states, transitions, generators, entries } = this;
    const allowance = size + ALLOWANCES.oneWord;
    let top = 0;
    for (let i = right.length - 1; i >= start; i--) input[top++] = right[i];
    for (let i = end - 1; i >= 0; i--) input[top++] = left[i];
    let length = 0;
    let work = size;
    for (let state = START; top > 0 && work <= allowance; ) {
      const letter = input[--top];
      const next = transitions[state * generators + letter];
      state = next === UNKNOWN ? this.follow(state, letter) : next;
      if (state >= 0) {
        output[length++] = letter;
        states[length] = state;
      } else {
        const { lead, tail } = entries[~state];
        length -= lead.length - 1;
        state = states[length];
        for (let i = tail.length - 1; i >= 0; i--) input[top++] = tail[i];
        work += tail.length;
      }
    }
    this.pacer.spend(work);
    if (top > 0) throw new LongRewriting();
    return length;
  }

  /** A copy of so many letters of `output`. */
  written(length: number): Letters {
    const { output } = this;
    const word = new Array<number>(length);
    for (let i = 0; i < length; i++) word[i] = output[i];
    return word;
  }

  normalForm(word: Letters): Letters {
    return this.written(this.rewrite(word, 0, word, 0));
  }

  /**
   * Finds an unknown transition from those of the state's suffixes. A state is reached only by a known transition, and finding
   * that set its failure.
   */
  private follow(from: number, letter: number): number {
    const { children, transitions, generators, failures, stack } = this;
    let top = 0;
    let target = UNKNOWN;
    for (let state = from; target === UNKNOWN; ) {
      stack[top++] = state * generators + letter;
      target = state === START ? START : transitions[failures[state] * generators + letter];
      state = failures[state];
    }
    this.pacer.note(top);
    while (top > 0) {
      const edge = stack[--top];
      const child = children[edge];
      if (child !== START && target >= 0) {
        if (child > 0) failures[child] = target;
        target = child;
      }
      transitions[edge] = target;
    }
    return target;
  }

  private lengthen(capacity: number): void {
    this.input = new Int32Array(capacity);
    this.output = new Int32Array(capacity);
    this.states = new Int32Array(capacity);
  }

  private grow(): void {
    const { generators } = this;
    const capacity = Math.min(Math.max(2 * this.made, 64), Math.floor(MAX_TRANSITIONS / generators));
    if (capacity <= this.made)
      throw new LimitError('memory', 'the automaton of the leading words does not fit in memory');
    this.pacer.budget.requireBytes(this.made * (8 * generators + STATE_BYTES));
    this.children = resized(this.children, capacity * generators);
    this.transitions = resized(this.transitions, capacity * generators);
    this.failures = resized(this.failures, capacity);
    this.depths = resized(this.depths, capacity);
    this.passes = resized(this.passes, capacity);
    this.queue = new Int32Array(capacity);
  }

  /** Frees the states that lead to no rule. */
  private compact(): void {
    const { rules } = this;
    this.children.fill(START, 0, this.made * this.generators);
    this.passes.fill(0, 0, this.made);
    this.entries = [];
    this.made = 1;
    for (let i = 0; i < rules.length; i++) {
      this.addPrefixes(rules[i].lead);
      this.insert(rules[i], []);
      if (rules[i].pass > 0) this.activate(rules[i], rules[i].pass);
    }
  }

  private addPrefixes(lead: Letters): void {
    for (let i = 0, state = START; i < lead.length - 1; i++) {
      const edge = state * this.generators + lead[i];
      state = this.children[edge];
      if (state !== START) continue;
      if (this.made === this.depths.length) this.grow();
      state = this.children[edge] = this.made++;
      this.depths[state] = i + 1;
    }
  }

  private insert(rule: Equation, displaced: Equation[]): void {
    const { children, generators } = this;
    const { lead } = rule;
    let edge = lead[0];
    for (let i = 1; i < lead.length && children[edge] >= 0; i++) edge = children[edge] * generators + lead[i];
    if (children[edge] < 0) displaced.push(rule);
    else {
      if (children[edge] !== START) this.cut(edge, displaced);
      children[edge] = ~this.entries.length;
      this.entries.push(rule);
      rule.isRule = true;
    }
  }

  /** Removes an edge of the trie, with all the rules beyond it. */
  private cut(edge: number, displaced: Equation[]): void {
    const { children, generators, entries, stack } = this;
    stack[0] = children[edge];
    children[edge] = START;
    for (let top = 1; top > 0; ) {
      const node = stack[--top];
      if (node < 0) {
        entries[~node].isRule = false;
        displaced.push(entries[~node]);
      } else
        for (let i = node * generators, end = i + generators; i < end; i++)
          if (children[i] !== START) stack[top++] = children[i];
    }
  }

  /** Cuts off each branch whose word ends in a shorter leading word. */
  private linkBreadthFirst(displaced: Equation[]): void {
    const { children, transitions, generators, failures, queue, entries } = this;
    let end = 1;
    transitions.fill(START, 0, generators);
    for (let head = 0; head < end; head++) {
      const from = queue[head] * generators;
      const failure = failures[queue[head]] * generators;
      for (let letter = 0; letter < generators; letter++) {
        const child = children[from + letter];
        const fallback = transitions[failure + letter];
        transitions[from + letter] = child === START || fallback < 0 ? fallback : child;
        if (child === START) continue;
        if (fallback < 0) this.cut(from + letter, displaced);
        else if (child < 0) entries[~child].fallback = fallback;
        else {
          failures[child] = fallback;
          queue[end++] = child;
        }
      }
    }
    this.reached = end;
  }
}
