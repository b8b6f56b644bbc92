import type { SymbolId } from '../../../terms/alphabet.ts';
import { arityOf } from '../../../terms/arguments.ts';
import type { Kind, MultisetAutomaton, State } from './automaton.ts';

/** The irreducible words of one state, the factors of one kind, or the lists of an operator's first arguments. */
export type Nonterminal = (
  | { readonly is: 'words'; readonly state: State }
  | { readonly is: 'factors'; readonly kind: Kind }
  | { readonly is: 'lists'; readonly kind: Kind; readonly symbol: SymbolId; readonly missing: number }
) & {
  /** Words come from words and a factor, a factor from a full list, and a list from a list and a word; or from nothing. */
  readonly makings: (readonly Nonterminal[])[];
};

type Only<Name> = Extract<Nonterminal, { readonly is: Name }>;

/** Every part of the automaton, each as soon as it is found. Their makings are complete only at the end. */
export function* nonterminalsOf(automaton: MultisetAutomaton): Generator<Nonterminal> {
  const { alphabet, budget } = automaton.words;
  const queue: Nonterminal[] = [];
  const known = new Map<State | Kind, Map<string, Nonterminal>>();
  const [words, factors, lists]: [Only<'words'>[], Only<'factors'>[], Only<'lists'>[]] = [[], [], []];

  function made(fresh: Nonterminal, ...from: Nonterminal[]): void {
    budget.spend(10);
    const key = fresh.is === 'words' ? fresh.state : fresh.kind;
    const name = fresh.is === 'lists' ? `${fresh.symbol} ${fresh.missing}` : '';
    const named = known.get(key) ?? new Map<string, Nonterminal>();
    const part = named.get(name) ?? fresh;
    if (part === fresh) queue.push(part);
    known.set(key, named.set(name, part));
    part.makings.push(from);
  }
  function multiply(word: Only<'words'>, factor: Only<'factors'>): void {
    const state = automaton.step(word.state, factor.kind);
    if (state) made({ is: 'words', state, makings: [] }, word, factor);
  }
  function fill(list: Only<'lists'>, word: Only<'words'>): void {
    const kind = automaton.fill(list.kind, word.state);
    if (kind) made({ ...list, kind, missing: list.missing - 1, makings: [] }, list, word);
  }

  made({ is: 'words', state: automaton.start, makings: [] });
  for (const symbol of [...automaton.letters, ...alphabet.operators]) {
    const missing = alphabet.isOperator(symbol) ? arityOf(automaton.words, symbol) : 0;
    made({ is: 'lists', kind: automaton.open(symbol), symbol, missing, makings: [] });
  }
  // The queue grows as it is read. Two parts meet when the later of the two has its turn.
  for (const part of queue) {
    yield part;
    if (part.is === 'words') {
      words.push(part);
      for (const factor of factors) multiply(part, factor);
      for (const list of lists) fill(list, part);
    } else if (part.is === 'factors') {
      factors.push(part);
      for (const word of words) multiply(word, part);
    } else if (part.missing > 0) {
      lists.push(part);
      for (const word of words) fill(part, word);
    } else if (automaton.step(automaton.start, part.kind)) made({ is: 'factors', kind: part.kind, makings: [] }, part);
  }
}

/** The parts that no cycle leads to, which are those with finitely many members. Each comes after what it is made of. */
export function finiteNonterminals(parts: readonly Nonterminal[]): Set<Nonterminal> {
  const waiting = new Map(parts.map((part) => [part, new Set(part.makings.flat())]));
  const users = new Map(parts.map((part): [Nonterminal, Nonterminal[]] => [part, []]));
  for (const [part, needs] of waiting) for (const need of needs) users.get(need)?.push(part);
  const finite = new Set(parts.filter((part) => waiting.get(part)?.size === 0));
  for (const part of finite)
    for (const user of users.get(part) ?? []) {
      waiting.get(user)?.delete(part);
      if (waiting.get(user)?.size === 0) finite.add(user);
    }
  return finite;
}

/** Mostly a factor is soon found whose powers are all irreducible. */
export function hasFinitelyManyWords(automaton: MultisetAutomaton): boolean {
  const parts: Nonterminal[] = [];
  for (const part of nonterminalsOf(automaton)) {
    if (part.is === 'factors' && automaton.power(automaton.start, part.kind)) return false;
    parts.push(part);
  }
  return finiteNonterminals(parts).size === parts.length;
}
