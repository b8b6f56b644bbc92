import type { SymbolId } from '../../terms/alphabet.ts';
import { isAssociative } from '../../terms/signature.ts';
import type { Factor, Slots, State, TreeAutomaton } from './tree-automaton.ts';

/** A set of words, of factors or of lists of arguments. These are the parts that words are made of. */
export type Nonterminal = State | Factor | Slots;

/** What some symbols and parts make together; `undefined` if that is reducible. */
export type Making = readonly [
  made: Nonterminal | undefined,
  symbols: readonly SymbolId[],
  parts: readonly Nonterminal[],
];

/** The parts of an automaton that have been met, and the ways in which they combine. */
export class Nonterminals {
  private readonly automaton: TreeAutomaton;
  readonly met = new Set<Nonterminal>();
  /** What may be followed by more, and what may follow: under a slot, or under `undefined` for a word's factors. */
  private readonly lefts = new Map<SymbolId | undefined, (State | Slots)[]>();
  private readonly rights = new Map<SymbolId | undefined, Factor[]>();

  constructor(automaton: TreeAutomaton) {
    this.automaton = automaton;
  }

  meet(part: Nonterminal): void {
    if (this.met.size === this.met.add(part).size) return;
    if ('symbol' in part) listAt(this.rights, this.slotOf(part)).push(part);
    else if (this.goesOn(part)) listAt(this.lefts, this.nextSlot(part)).push(part);
  }

  /** Meets the part, and lists all that it makes by itself or with one that has been met. */
  *makings(part: Nonterminal): Generator<Making> {
    const { automaton } = this;
    const { alphabet } = automaton.words;
    this.meet(part);
    if ('symbol' in part) {
      for (const operator of alphabet.operations)
        if (alphabet.shape(operator)?.slots[0] === part.symbol)
          yield [automaton.fill(operator, undefined, part), [], [part]];
      for (const left of listAt(this.lefts, this.slotOf(part))) yield this.joined(left, part);
      return;
    }
    if ('suffix' in part) {
      for (const operator of alphabet.operators)
        if (!alphabet.shape(operator)) yield [automaton.bracket(operator, part), [operator], [part]];
      for (const slot of alphabet.slots) yield [automaton.slot(slot, part), [slot], [part]];
    } else if (!this.goesOn(part)) yield [automaton.close(part), [part.operator], [part]];
    if (this.goesOn(part)) for (const right of listAt(this.rights, this.nextSlot(part))) yield this.joined(part, right);
  }

  private joined(left: State | Slots, right: Factor): Making {
    const { automaton } = this;
    return [
      'suffix' in left ? automaton.step(left, right) : automaton.fill(left.operator, left, right),
      [],
      [left, right],
    ];
  }

  private goesOn(part: State | Slots): boolean {
    const { words, start } = this.automaton;
    return 'suffix' in part ? part === start || isAssociative(words.signature) : this.nextSlot(part) !== undefined;
  }

  private slotOf({ symbol }: Factor): SymbolId | undefined {
    return this.automaton.words.alphabet.isSlot(symbol) ? symbol : undefined;
  }

  private nextSlot(part: State | Slots): SymbolId | undefined {
    return 'suffix' in part ? undefined : this.automaton.words.alphabet.shape(part.operator)?.slots[part.filled];
  }
}

function listAt<Key, A>(lists: Map<Key, A[]>, key: Key): A[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
