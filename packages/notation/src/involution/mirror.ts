import { type Form, InputError, quote, type Span } from '@shirshov/scalars';
import type { Lexer } from '../expressions/lexer.ts';
import { type Arithmetic, type Call, type Sum, sumOf, type Terms } from '../expressions/machine.ts';
import type { SymbolId } from '../expressions/words.ts';
import { adjointName } from '../spelling/names.ts';

/** How the texts of one statement are read where there are adjoints. */
export interface Mirror {
  /** Whether the adjoint of each text is wanted, and not its value. */
  readonly isAdjoint: boolean;
  /** For each variable that has been met, whether the text takes its adjoint. */
  readonly starred: Map<SymbolId, boolean>;
}

/** One operation on a stack of values. It is told whether it stands under an odd number of adjoints. */
type Step<V> = (stack: V[], isStarred: boolean) => void;

const pop = <V>(stack: V[]): V => stack.pop() as V;

/**
 * Records an expression, and then evaluates it with every adjoint moved down to the letters. So no adjoint is taken of
 * a value, which may have been reduced already. While it records, a value is the number of its first step.
 */
export class AdjointArithmetic<V> implements Arithmetic<number> {
  private readonly inner: Arithmetic<V>;
  private readonly lexer: Lexer;
  private readonly mirror: Mirror;
  private readonly start: Span;
  private readonly steps: Step<V>[] = [];
  /** The steps at which an odd number of adjoints begin or end. */
  private readonly turns = new Set<number>();

  constructor(inner: Arithmetic<V>, lexer: Lexer) {
    this.inner = inner;
    this.lexer = lexer;
    this.mirror = lexer.mirror ?? { isAdjoint: false, starred: new Map() };
    this.start = lexer.token;
  }

  /** The value of all that has been recorded. */
  value(): V {
    const stack: V[] = [];
    let isStarred = this.mirror.isAdjoint;
    for (const [i, step] of this.steps.entries()) {
      if (this.turns.has(i)) isStarred = !isStarred;
      step(stack, isStarred);
    }
    return pop(stack);
  }

  adjoint(u: number): number {
    for (const end of [u, this.steps.length]) if (!this.turns.delete(end)) this.turns.add(end);
    return u;
  }

  integer(n: bigint): number {
    return this.record(() => this.inner.integer(n));
  }

  parameter(name: string, index?: number): number {
    return this.record((_, isStarred) => {
      if (isStarred !== this.mirror.isAdjoint)
        this.lexer.vocabulary.tell(`the involution fixes scalars, so ${name}^* is ${name}, and not a conjugate`);
      return this.inner.parameter(name, index);
    });
  }

  exponent(name: string): number {
    return this.record(() => this.inner.exponent?.(name) as V);
  }

  letter(symbol: SymbolId): number {
    return this.record((_, isStarred) => this.inner.letter(this.image(symbol, isStarred)));
  }

  negate(u: number): number {
    return this.record((stack) => this.inner.negate(pop(stack)), u);
  }

  multiply(u: number): number {
    return this.reversing(u, (f, g) => this.inner.multiply(f, g));
  }

  bracket(u: number, _: number, at: Span): number {
    return this.reversing(u, (f, g) => this.inner.bracket(f, g, at));
  }

  combine(values: number[], terms: Terms, at: Span): number {
    return this.record(
      (stack, isStarred) => sumOf(this.inner, stack.splice(-values.length), terms, at, isStarred),
      values[0],
    );
  }

  divide(u: number, _: number, at: Span): number {
    return this.record((stack) => {
      const divisor = pop(stack);
      return this.inner.divide(pop(stack), divisor, at);
    }, u);
  }

  raise(u: number, exponent: bigint, at: Span): number {
    return this.record((stack) => this.inner.raise(pop(stack), exponent, at), u);
  }

  raiseTo(u: number, exponent: Form, at: Span): number {
    return this.record((stack) => this.inner.raiseTo?.(pop(stack), exponent, at) as V, u);
  }

  apply(call: Call, values: number[]): number {
    const { kind, name, arity } = call.operation;
    return this.record((stack, isAdjoint) => {
      if (isAdjoint && kind === 'operator' && arity > 1) throw severalArguments(name, call.at);
      return this.inner.apply({ ...call, isAdjoint }, stack.splice(-arity));
    }, values[0]);
  }

  openSum(): Sum<number> {
    let sum: Sum<V> | undefined;
    let first: number | undefined;
    return {
      add: (term, at) => {
        first ??= term;
        this.steps.push((stack) => {
          sum ??= this.inner.openSum();
          sum.add(pop(stack), at);
        });
      },
      close: () => this.record(() => (sum ?? this.inner.openSum()).close(), first),
    };
  }

  private record(compute: (stack: V[], isStarred: boolean) => V, first = this.steps.length): number {
    this.steps.push((stack, isStarred) => stack.push(compute(stack, isStarred)));
    return first;
  }

  private reversing(first: number, join: (f: V, g: V) => V): number {
    return this.record((stack, isStarred) => {
      const [f, g] = stack.splice(-2);
      return isStarred ? join(g, f) : join(f, g);
    }, first);
  }

  /** As u ranges over all words, so does u^*. So a variable may stand for its adjoint, if it does so throughout. */
  private image(symbol: SymbolId, isStarred: boolean): SymbolId {
    const { words, scope } = this.lexer.vocabulary;
    const name = words.alphabet.name(symbol);
    const at = { ...this.start, end: this.lexer.previousEnd };
    if (words.alphabet.find('variable', name) === symbol) {
      const { starred, isAdjoint } = this.mirror;
      const asWritten = isStarred !== isAdjoint;
      if (asWritten && !scope.involution) throw noInvolution(at);
      if ((starred.get(symbol) ?? asWritten) !== asWritten)
        throw new InputError(
          `${name}^* cannot stand beside the variable ${name}, since only generators have adjoints that are letters; list ${name} under "generators", or declare an operator J for the involution, with J(uv) = J(v)J(u) and J(J(u)) = u`,
          at,
        );
      starred.set(symbol, asWritten);
      return symbol;
    }
    if (!isStarred) return symbol;
    if (!scope.involution && words.alphabet.find('generator', adjointName(name)) === undefined) throw noInvolution(at);
    return words.alphabet.letter(adjointName(name));
  }
}

export const noInvolution = (at: Span): InputError =>
  new InputError(
    'this is an adjoint, but the theory has no involution; add the line "involution" to a file, or give a formula --involution',
    at,
  );

export const severalArguments = (name: string, at?: Span): InputError =>
  new InputError(
    `an involution may keep or swap the arguments of ${quote(name)}, so adjoints are not available beside it; declare an operator J for the involution, and state its laws`,
    at,
  );
