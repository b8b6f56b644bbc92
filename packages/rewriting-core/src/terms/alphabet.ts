import { grouped, HARD_LIMITS } from '../base/budget.ts';
import { InputError, LimitError, quote } from '../base/errors.ts';
import { compareNames, nameKey, suggestion } from './names.ts';
import type { Signature } from './signature.ts';

/** A letter or an operator, as a small integer. */
export type SymbolId = number;

/** Variables and holes are letters too, so that patterns and contexts are words. */
export type SymbolKind = 'generator' | 'variable' | 'hole' | 'operator';

const KIND_RANK: Readonly<Record<SymbolKind, number>> = { generator: 0, variable: 1, hole: 2, operator: 3 };

/** The symbols of one word table. Ids start at 1; the empty word has the symbol 0. */
export class Alphabet {
  readonly operators: readonly SymbolId[];
  /** The declared generators, ascending. */
  readonly generators: readonly SymbolId[];
  private readonly names: string[] = [''];
  private readonly kinds: SymbolKind[] = ['hole'];
  private readonly ids = new Map<string, SymbolId>();
  private readonly declared: number;

  constructor(signature: Signature) {
    this.operators = signature.operators.toArray().map((name) => this.intern('operator', name));
    this.generators = signature.generators.toArray().map((name) => this.intern('generator', name));
    this.declared = this.names.length;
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

  /** The letter of this name, which is added if it is new. It keeps its first spelling. */
  letter(name: string, kind: Exclude<SymbolKind, 'operator'> = 'generator'): SymbolId {
    return this.intern(kind, name);
  }

  /** Letters rank below operators; declared symbols as declared; other letters after those, by name. */
  compare(a: SymbolId, b: SymbolId): number {
    if (a === b) return 0;
    if (this.kinds[a] !== this.kinds[b]) return KIND_RANK[this.kinds[a]] - KIND_RANK[this.kinds[b]];
    return a < this.declared || b < this.declared ? a - b : compareNames(this.names[a], this.names[b]);
  }

  private intern(kind: SymbolKind, name: string): SymbolId {
    const known = this.find(kind, name);
    if (known !== undefined) return known;
    if (this.names.length >= HARD_LIMITS.symbols)
      throw new LimitError('size', `there are more than ${grouped(HARD_LIMITS.symbols)} different names`);
    this.ids.set(KIND_RANK[kind] + nameKey(name), this.names.length);
    this.kinds.push(kind);
    return this.names.push(name) - 1;
  }
}
