import type { SymbolId } from '../../terms/alphabet.ts';
import { isAssociative, type Sort } from '../../terms/signature.ts';
import { unitsOf } from '../../terms/sorts.ts';
import { sampleIndices } from '../../terms/word-pool.ts';
import { EMPTY, factorKey, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Motif } from '../motif.ts';
import { GroundTrie, type TrieNode } from './ground-trie.ts';
import { PatternPositions, type Positions } from './pattern-positions.ts';

/** All that the left sides can see of an irreducible word. */
export interface State {
  /** Its longest suffix that begins a ground left side. */
  readonly suffix: TrieNode;
  /** The word itself, if it begins the content of a ground bracket in a left side. */
  readonly whole: TrieNode | undefined;
  readonly positions: Positions;
}

/** All that the left sides can see of a letter, or of a bracket around an irreducible word. */
export interface Factor {
  readonly symbol: SymbolId;
  readonly key: number;
  readonly contents: readonly number[];
  readonly sort: Sort | undefined;
  readonly steps: Map<Positions, Positions>;
}

/** All that the left sides can see of the first `filled` slots of an operator. */
export interface Slots extends Content {
  readonly operator: SymbolId;
  readonly filled: number;
}

type Content = Pick<State, 'whole' | 'positions'>;

/** The key of every bracket whose content is in no left side. */
const UNNAMED = -1;

/**
 * The deterministic bottom-up automaton of the words in which no left side occurs, built as it is explored.
 * No left side is 1, and none repeats a variable. A family of operators counts with one member.
 * With sorts it reads only the words that obey the table, and a state knows the sort of its words.
 */
export class TreeAutomaton {
  readonly words: WordTable;
  /** The state of the word 1. No other word has it. */
  readonly start: State;
  readonly letters: ReadonlyMap<SymbolId, Factor>;
  private readonly leftSides: GroundTrie;
  private readonly groundContents: GroundTrie;
  private readonly patterns: PatternPositions;
  private readonly states = new Map<TrieNode, Map<number, State>>();
  private readonly factors = new Map<string, Factor>();
  private readonly lists = new Map<TrieNode | undefined, Map<string, Slots>>();
  private readonly isAssociative: boolean;
  private readonly index: Word | undefined;
  private readonly wordStates = new Map<Word, State | undefined>();
  /** The sort that an operator or a slot must hold, and the sort that an operator gives. */
  private readonly takes = new Map<SymbolId, Sort>();
  private readonly gives = new Map<SymbolId, Sort>();

  constructor(words: WordTable, letters: readonly SymbolId[], leftSides: readonly Word[], motifs: readonly Motif[]) {
    this.words = words;
    this.isAssociative = isAssociative(words.signature);
    [this.index] = sampleIndices(words, 1);
    this.leftSides = new GroundTrie(words);
    this.groundContents = new GroundTrie(words);
    this.patterns = new PatternPositions(words, (content) => this.addGround(this.groundContents, content));
    for (const lhs of leftSides) {
      if (words.variables(lhs).length === 0) this.addGround(this.leftSides, lhs);
      else this.patterns.addRule(lhs);
    }
    for (const motif of motifs) this.patterns.addMotif(motif);
    this.leftSides.link();
    const { alphabet, signature } = words;
    for (const [name, { from, to }] of signature.sorts?.operators ?? []) {
      const operator = alphabet.operator(name);
      for (const [i, holder] of (alphabet.shape(operator)?.slots ?? [operator]).entries())
        this.takes.set(holder, from[i]);
      this.gives.set(operator, to);
    }
    this.letters = new Map(
      letters.map((letter) => [letter, this.factor(letter, factorKey(letter, EMPTY), [], alphabet.sort(letter))]),
    );
    this.start = this.state(this.leftSides.root, this.groundContents.root, this.patterns.start());
    this.wordStates.set(EMPTY, this.start);
  }

  /** How often a word in this state counts among those of a sort, or of all sorts. Each sort with a unit has its own 1. */
  multiplicity(state: State, sort: Sort | undefined): number {
    if (state === this.start) return unitsOf(this.words.signature, sort);
    return sort === undefined || state.positions.sort === sort ? 1 : 0;
  }

  /** The state after one more factor; `undefined` if the word becomes reducible. */
  step(from: State, factor: Factor): State | undefined {
    if (!this.isAssociative && from !== this.start) return undefined;
    const suffix = this.leftSides.follow(from.suffix, factor.key);
    if (suffix.final) return undefined;
    const positions = this.positionsAfter(from, factor);
    return positions.reducible ? undefined : this.state(suffix, from.whole?.next.get(factor.key), positions);
  }

  /** `undefined` if the bracket is no word, or is reducible on its own. */
  bracket(operator: SymbolId, content: State): Factor | undefined {
    const factor = this.slot(operator, content);
    return factor && this.step(this.start, factor) && factor;
  }

  /** A slot around an argument. No rule applies to it. */
  slot(symbol: SymbolId, content: State): Factor | undefined {
    return this.multiplicity(content, this.takes.get(symbol)) === 0 ? undefined : this.around(symbol, content);
  }

  /** An operator's slots with one more, which is its first if there are none yet. */
  fill(operator: SymbolId, before: Slots | undefined, slot: Factor): Slots {
    const { whole, positions } = this.unchecked(before ?? this.start, slot);
    const filled = (before?.filled ?? 0) + 1;
    const name = `${operator} ${filled} ${positions.id}`;
    const known = this.lists.get(whole) ?? new Map<string, Slots>();
    const slots = known.get(name) ?? { operator, filled, whole, positions };
    this.lists.set(whole, known.set(name, slots));
    return slots;
  }

  /** The operator on all its arguments; `undefined` if that is reducible. */
  close(slots: Slots): Factor | undefined {
    const { words, index } = this;
    if (slots.positions.sort === null) return undefined;
    const indexSlot = words.alphabet.shape(slots.operator)?.index;
    let content: Content = slots;
    if (indexSlot !== undefined && index !== undefined) {
      const letter = this.factor(words.symbol(index), factorKey(words.symbol(index), EMPTY), []);
      content = this.unchecked(slots, this.around(indexSlot, this.unchecked(this.start, letter)));
    }
    const factor = this.around(slots.operator, content);
    return this.step(this.start, factor) && factor;
  }

  /**
   * A simpler state that steps as this one does, except on the last factors of a few ground words. Thousands of
   * ground rules make thousands of states and of factors, and this spares a count from trying every pair.
   */
  fallback({ suffix, whole, positions }: State): { readonly state: State; readonly except: Word[] } | undefined {
    const simpler = whole ? suffix : suffix.suffix;
    if (simpler === undefined) return undefined;
    const except = [...(whole ?? suffix).next.values()].map(({ word }) => word);
    return { state: this.state(simpler, undefined, positions), except };
  }

  /** It falls with every fallback. */
  height({ suffix, whole }: State): number {
    return suffix.breadth + (whole ? 1 : 0);
  }

  /** The last factor of a ground word; `undefined` if no irreducible word has it. */
  lastFactor(word: Word): Factor | undefined {
    const symbol = this.words.symbol(word);
    if (!this.words.alphabet.isOperator(symbol)) return this.letters.get(symbol);
    const { words } = this;
    if (words.alphabet.isSlot(symbol)) return undefined;
    if (words.alphabet.shape(symbol) === undefined) {
      const content = this.stateOf(words.content(word));
      return content && this.bracket(symbol, content);
    }
    let slots: Slots | undefined;
    for (const w of words.prefixes(words.content(word))) {
      if (words.alphabet.isIndexSlot(words.symbol(w)))
        return slots && words.content(w) === this.index ? this.close(slots) : undefined;
      const content = this.stateOf(words.content(w));
      const slot = content && this.slot(words.symbol(w), content);
      if (slot === undefined) return undefined;
      slots = this.fill(symbol, slots, slot);
    }
    return slots && this.close(slots);
  }

  private around(symbol: SymbolId, { whole, positions }: Content): Factor {
    // A product that is an operator passes on the sorts of its factors, which the table then multiplies.
    const sort = this.gives.get(symbol) ?? (this.takes.has(symbol) ? undefined : (positions.sort ?? undefined));
    return this.factor(symbol, whole?.final ? factorKey(symbol, whole.word) : UNNAMED, positions.contents, sort);
  }

  /** One more factor of a list of slots or of an index, in which no left side is looked for. */
  private unchecked(from: Content, factor: Factor): Content {
    return { whole: from.whole?.next.get(factor.key), positions: this.positionsAfter(from, factor) };
  }

  private positionsAfter(from: Content, factor: Factor): Positions {
    let positions = factor.steps.get(from.positions);
    if (positions === undefined) {
      positions = this.patterns.step(from.positions, factor.symbol, factor.key, factor.contents, factor.sort);
      factor.steps.set(from.positions, positions);
    }
    return positions;
  }

  /** `undefined` if the word is reducible. */
  stateOf(word: Word): State | undefined {
    if (this.wordStates.has(word)) return this.wordStates.get(word);
    let state: State | undefined = this.start;
    for (const prefix of this.words.prefixes(word)) {
      const factor = this.lastFactor(prefix);
      state = state && factor && this.step(state, factor);
    }
    this.wordStates.set(word, state);
    return state;
  }

  private addGround(trie: GroundTrie, word: Word): void {
    const { words } = this;
    trie.add(word);
    for (const prefix of words.prefixes(word))
      if (words.alphabet.isOperator(words.symbol(prefix))) this.addGround(this.groundContents, words.content(prefix));
  }

  private factor(symbol: SymbolId, key: number, contents: readonly number[], sort?: Sort): Factor {
    const name = `${symbol} ${key} ${contents} ${sort ?? ''}`;
    const factor = this.factors.get(name) ?? { symbol, key, contents, sort, steps: new Map() };
    this.factors.set(name, factor);
    return factor;
  }

  private state(suffix: TrieNode, whole: TrieNode | undefined, positions: Positions): State {
    // A whole word has only one suffix node, so either node names the pair.
    let states = this.states.get(whole ?? suffix);
    if (states === undefined) {
      states = new Map();
      this.states.set(whole ?? suffix, states);
    }
    let state = states.get(positions.id);
    if (state === undefined) {
      state = { suffix, whole, positions };
      states.set(positions.id, state);
    }
    return state;
  }
}
