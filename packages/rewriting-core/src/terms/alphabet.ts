import { BRACKET, nameKey, rankKey, suggestion } from '@shirshov/notation';
import { grouped, HARD_LIMITS, InputError, LimitError, quote } from '@shirshov/scalars';
import { multiplicationOf, type Signature, type Sort, type Sorts } from './signature.ts';

/** A letter or an operator, as a small integer. */
export type SymbolId = number;

/** Variables and holes are letters too, so that patterns and contexts are words. */
export type SymbolKind = 'generator' | 'variable' | 'hole' | 'operator';

type Role = 'product' | 'slot' | 'index slot' | 'index';

/** The slots of an operator, in the sequence in which they stand: those of the arguments, then that of the index. */
export interface Shape {
  readonly slots: readonly SymbolId[];
  readonly index?: SymbolId;
}

const KIND_RANK: Readonly<Record<SymbolKind, number>> = { generator: 0, variable: 1, hole: 2, operator: 3 };

/** The name of a product that is not associative, as an operator. */
export const MULTIPLICATION = '*';

function requireRoomFor(signature: Signature): void {
  const { name, brackets, multiply } = multiplicationOf(signature);
  if (brackets && signature.operators.includes(BRACKET))
    throw new InputError(`the product ${name} is written [u, v], so no operator can be`);
  if (multiply && signature.indexed?.size)
    throw new InputError(`operators with indices are not available for the product ${name}`);
}

const VARIABLE_STEMS = 'uvwz';

/** The spare variables of the sorts are u1, u2, ... for the first, v1, v2, ... for the second, and so on, in rotation. */
export function spareVariable(sortNumber: number, sorts: number, position: number): string {
  const { length } = VARIABLE_STEMS;
  return (
    VARIABLE_STEMS[sortNumber % length] + (position * Math.ceil(sorts / length) + Math.floor(sortNumber / length) + 1)
  );
}

/** The inverse of `spareVariable`. */
function sortNumberOf(name: string, sorts: number): number | undefined {
  const { length } = VARIABLE_STEMS;
  const [stem, n] = [VARIABLE_STEMS.indexOf(name[0]), Number(name.slice(1))];
  return stem >= 0 && n >= 1 ? stem + length * ((n - 1) % Math.ceil(sorts / length)) : undefined;
}

/** The sort that a letter has by its name. */
function usualSort({ names, generators, variables, stems }: Sorts, name: string, kind: SymbolKind): Sort | undefined {
  const key = nameKey(name);
  const only = names.length === 1 ? names[0] : undefined;
  if (kind === 'variable') return variables.get(key) ?? only ?? names[sortNumberOf(name, names.length) ?? -1];
  const declared = generators.get(name) ?? [...generators].find(([other]) => nameKey(other) === key)?.[1];
  const numbered = /\d$/.test(name)
    ? (stems.get(name.replace(/\d+$/, '')) ?? stems.get(key.replace(/\d+$/, '')))
    : undefined;
  return declared ?? variables.get(key) ?? numbered ?? only;
}

/**
 * The symbols of one word table. Ids start at 1; the empty word has the symbol 0.
 *
 * An operator with several arguments or an index holds them in *slots*, which are hidden operators of its own:
 * L(a, b) is the word L(L.1(a)·L.2(b)). A nonassociative product is one more hidden operator, with two slots.
 * So one matcher, unifier and reducer serve them all. No rule ever applies to a list of slots, or within an index.
 */
export class Alphabet {
  readonly operators: readonly SymbolId[];
  /** The declared generators, ascending. */
  readonly generators: readonly SymbolId[];
  /** @internal The product, where it is an operator. */
  readonly multiplication: SymbolId | undefined;
  /** @internal What builds a word from others: the operators, and the product if it is one. */
  readonly operations: readonly SymbolId[];
  /** @internal The slots of all arguments. */
  readonly slots: readonly SymbolId[];
  private readonly shapes = new Map<SymbolId, Shape>();
  /** By symbol. Hidden operators and indices have the size 0. */
  private readonly roles: (Role | undefined)[] = [undefined];
  private readonly names: string[] = [''];
  private readonly rankKeys: string[] = [''];
  private readonly kinds: SymbolKind[] = ['hole'];
  private readonly ids = new Map<string, SymbolId>();
  private readonly declared: number;
  private readonly sorts: Sorts | undefined;
  private readonly letterSorts = new Map<SymbolId, Sort>();

  constructor(signature: Signature) {
    requireRoomFor(signature);
    this.sorts = signature.sorts;
    this.operators = signature.operators.toArray().map((name) => this.intern('operator', name));
    this.generators = signature.generators.toArray().map((name) => this.letter(name));
    this.multiplication =
      multiplicationOf(signature).monomials === 'trees' ? this.hidden(MULTIPLICATION, 'product') : undefined;
    this.operations = this.multiplication === undefined ? this.operators : [...this.operators, this.multiplication];
    for (const operator of this.operations) {
      const name = this.names[operator];
      const arity = operator === this.multiplication ? 2 : (signature.arities?.get(name) ?? 1);
      const isIndexed = signature.indexed?.has(name) === true;
      if (arity === 1 && !isIndexed) continue;
      const slots = Array.from({ length: arity }, (_, i) => this.hidden(`${name}.${i + 1}`, 'slot'));
      this.shapes.set(operator, { slots, index: isIndexed ? this.hidden(`${name}.index`, 'index slot') : undefined });
    }
    this.slots = [...this.shapes.values()].flatMap(({ slots }) => slots);
    this.declared = this.names.length;
  }

  /** @internal Absent for an operator with one argument and no index, which holds its argument directly. */
  shape(operator: SymbolId): Shape | undefined {
    return this.shapes.get(operator);
  }

  /** @internal Whether it is the slot of an argument or of an index. */
  isSlot(symbol: SymbolId): boolean {
    return this.roles[symbol] === 'slot' || this.isIndexSlot(symbol);
  }

  /** @internal */
  isIndexSlot(symbol: SymbolId): boolean {
    return this.roles[symbol] === 'index slot';
  }

  /** @internal Whether it is a letter of an index. */
  isIndex(symbol: SymbolId): boolean {
    return this.roles[symbol] === 'index';
  }

  /** @internal What one occurrence adds to the size of a word. */
  size(symbol: SymbolId): 0 | 1 {
    return this.roles[symbol] === undefined ? 1 : 0;
  }

  /** @internal The letter of this name among those that indices are made of. `find` does not see it. */
  index(name: string, kind: 'generator' | 'variable'): SymbolId {
    const symbol = this.intern(kind, name, `index ${KIND_RANK[kind]}${nameKey(name)}`);
    this.roles[symbol] = 'index';
    return symbol;
  }

  /** @internal The name of each symbol so far. */
  get allNames(): readonly string[] {
    return this.names;
  }

  name(symbol: SymbolId): string {
    return this.names[symbol];
  }

  kind(symbol: SymbolId): SymbolKind {
    return this.kinds[symbol];
  }

  isOperator(symbol: SymbolId): boolean {
    return this.kinds[symbol] === 'operator';
  }

  isVariable(symbol: SymbolId): boolean {
    return this.kinds[symbol] === 'variable';
  }

  find(kind: SymbolKind, name: string): SymbolId | undefined {
    return this.ids.get(KIND_RANK[kind] + nameKey(name));
  }

  operator(name: string): SymbolId {
    const symbol = this.find('operator', name);
    if (symbol !== undefined) return symbol;
    const known = this.operators.map((operator) => this.names[operator]);
    throw new InputError(`unknown operator ${quote(name)}${suggestion(name, known)}`);
  }

  /** The letter of this name, which is added if it is new. It keeps its first spelling. Namesakes of two sorts are two letters. */
  letter(name: string, kind: Exclude<SymbolKind, 'operator'> = 'generator', sort?: Sort): SymbolId {
    if (this.sorts === undefined || kind === 'hole') return this.intern(kind, name);
    const usual = usualSort(this.sorts, name, kind);
    const own = sort ?? usual;
    const symbol = this.intern(kind, name, own === usual ? undefined : `${own}: ${KIND_RANK[kind]}${nameKey(name)}`);
    if (own !== undefined && !this.letterSorts.has(symbol)) this.letterSorts.set(symbol, own);
    return symbol;
  }

  /** The sort of a generator or of a variable, if it has one. */
  sort(letter: SymbolId): Sort | undefined {
    return this.letterSorts.get(letter);
  }

  /** Letters rank below operators; declared symbols as declared; other letters after those, by name. */
  compare(a: SymbolId, b: SymbolId): number {
    if (a === b) return 0;
    if (this.kinds[a] !== this.kinds[b]) return KIND_RANK[this.kinds[a]] - KIND_RANK[this.kinds[b]];
    if (a < this.declared || b < this.declared) return a - b;
    return this.rankKeys[a] < this.rankKeys[b] ? -1 : this.rankKeys[a] > this.rankKeys[b] ? 1 : 0;
  }

  private hidden(name: string, role: Role): SymbolId {
    const symbol = this.intern('operator', name);
    this.roles[symbol] = role;
    return symbol;
  }

  private intern(kind: SymbolKind, name: string, key = KIND_RANK[kind] + nameKey(name)): SymbolId {
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    if (this.names.length >= HARD_LIMITS.symbols)
      throw new LimitError('size', `there are more than ${grouped(HARD_LIMITS.symbols)} different names`);
    this.ids.set(key, this.names.length);
    this.kinds.push(kind);
    this.rankKeys.push(rankKey(name));
    this.roles.push(undefined);
    return this.names.push(name) - 1;
  }
}
