import type { Arithmetic, Call, Lexer, Sum } from '@shirshov/notation';
import { InputError, quote, type Span } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { OperatorSorts, Sort, Sorts } from '../terms/signature.ts';
import { commonSort, productSort, SCALAR, sortOfElement } from '../terms/sorts.ts';
import type { Interpretation } from './scope.ts';

/** A value with the sort that its text has. The scalar 0 has every sort, and so none is given. */
export interface WithSort<V> {
  readonly value: V;
  readonly sort: Sort | undefined;
  /** Where its text begins. */
  readonly start: number;
}

/** Another arithmetic, which is given only what the sorts allow. It goes by the text, so a term that cancels is checked too. */
export class SortChecker<K, V> implements Arithmetic<WithSort<V>> {
  private readonly inner: Arithmetic<V> & { isZeroScalar(value: V): boolean };
  private readonly names: Interpretation<K>;
  private readonly sorts: Sorts;
  private readonly lexer: Lexer;

  constructor(inner: SortChecker<K, V>['inner'], names: Interpretation<K>, sorts: Sorts, lexer: Lexer) {
    this.inner = inner;
    this.names = names;
    this.sorts = sorts;
    this.lexer = lexer;
  }

  integer(n: bigint): WithSort<V> {
    return this.scalar(this.inner.integer(n));
  }

  parameter(name: string): WithSort<V> {
    return this.scalar(this.inner.parameter(name));
  }

  letter(symbol: SymbolId): WithSort<V> {
    const { alphabet } = this.names.scope.algebra.words;
    const [name, sort] = [alphabet.name(symbol), alphabet.sort(symbol)];
    const start = Math.max(0, this.lexer.previousEnd - name.length);
    if (sort !== undefined) return { value: this.inner.letter(symbol), sort, start };
    const list = alphabet.isVariable(symbol) ? 'variables' : 'generators';
    const ready = [...this.sorts.stems].map(([stem, own]) => `${stem}1 of sort ${own}`).join(', ');
    const other = list === 'generators' ? `, or use the numbered letters, such as ${ready}` : '';
    throw new InputError(
      `${quote(name)} has no sort; declare it as in "${list} ${name}: ${this.sorts.names[0]}"${other}`,
      this.since(start),
    );
  }

  negate(u: WithSort<V>): WithSort<V> {
    return { ...u, value: this.inner.negate(u.value) };
  }

  multiply(u: WithSort<V>, v: WithSort<V>): WithSort<V> {
    const sort = this.product(u.sort, v.sort, this.since(u.start));
    return { value: this.inner.multiply(u.value, v.value), sort, start: u.start };
  }

  bracket(u: WithSort<V>, v: WithSort<V>, at: Span): WithSort<V> {
    const [uv, vu] = [this.product(u.sort, v.sort, at), this.product(v.sort, u.sort, at)];
    const sort = commonSort(this.sorts, uv, vu, 'the two products of this commutator', at);
    return { value: this.inner.bracket(u.value, v.value, at), sort, start: at.start };
  }

  divide(u: WithSort<V>, divisor: WithSort<V>, at: Span): WithSort<V> {
    return { ...u, value: this.inner.divide(u.value, divisor.value, at) };
  }

  raise(u: WithSort<V>, exponent: bigint, at: Span): WithSort<V> {
    let { sort } = u;
    if (exponent <= 0n) sort = commonSort(this.sorts, sort, SCALAR, 'the base of this power and 1', at);
    // A word of any greater length is too long to build, unless it is a power of a scalar.
    for (let n = 1; n < exponent && n < 1e6 && sort !== SCALAR; n++)
      sort = this.product(sort, u.sort, this.since(u.start));
    return { value: this.inner.raise(u.value, exponent, at), sort, start: u.start };
  }

  apply(call: Call, values: WithSort<V>[]): WithSort<V> {
    const { operation, at, times = 1 } = call;
    const { from, to } = this.sortsOfOperation(call);
    let given = values.map(({ sort }) => sort);
    for (let n = 0; n < Math.min(times, 2); n++, given = [to])
      for (const [i, sort] of given.entries()) {
        const wanted = from[i];
        if (sort === undefined || wanted === undefined || sort === wanted) continue;
        if (sort === SCALAR && this.sorts.unital.has(wanted)) continue;
        const which = from.length === 1 ? 'an argument' : `as its argument ${i + 1} a word`;
        const found = sort === SCALAR ? `a scalar, and ${wanted} has no unit` : `one of sort ${sort}`;
        const others = [...this.sorts.operators].filter(
          ([, own]) => own.from.length === from.length && own.from[i] === sort,
        );
        const cure =
          others.length > 0 ? `did you mean ${quote(others[0][0])}?` : 'change the argument, or the declaration';
        throw new InputError(
          `${quote(operation.name)} takes ${which} of sort ${wanted}, but is given ${found}; ${cure}`,
          at,
        );
      }
    const value = this.inner.apply(
      call,
      values.map((argument) => argument.value),
    );
    return { value, sort: given[0], start: Math.min(at.start, values[0].start) };
  }

  openSum(): Sum<WithSort<V>> {
    const sum = this.inner.openSum();
    let sort: Sort | undefined;
    let start: number | undefined;
    return {
      add: (term, at) => {
        sort = commonSort(this.sorts, sort, term.sort, 'the terms of this sum', at);
        start ??= at.start;
        sum.add(term.value, at);
      },
      close: () => {
        const value = sum.close();
        return { value, sort: this.inner.isZeroScalar(value) ? undefined : sort, start: start ?? 0 };
      },
    };
  }

  private sortsOfOperation(call: Call): { from: readonly (Sort | undefined)[]; to?: Sort } {
    const { kind, name } = call.operation;
    if (kind !== 'definition') return this.sorts.operators.get(name) as OperatorSorts;
    const { variable, further = [], body } = this.names.definition(call);
    return { from: [variable, ...further].map((v) => body.algebra.words.alphabet.sort(v)), to: sortOfElement(body) };
  }

  private product(a: Sort | undefined, b: Sort | undefined, at: Span): Sort | undefined {
    if (a === undefined || b === undefined) return a === SCALAR || b === SCALAR ? undefined : (a ?? b);
    const sort = productSort(this.sorts, a, b);
    if (sort !== undefined) return sort;
    const exchange = productSort(this.sorts, b, a) ? `only ${b}*${a} exists, so exchange the factors, or ` : '';
    throw new InputError(
      `a word of sort ${a} cannot be multiplied by one of sort ${b}; ${exchange}list ${a}*${b} under "products"`,
      at,
    );
  }

  private scalar(value: V): WithSort<V> {
    const start = Math.max(0, this.lexer.previousEnd - 1);
    return { value, sort: this.inner.isZeroScalar(value) ? undefined : SCALAR, start };
  }

  private since(start: number): Span {
    return { source: this.lexer.token.source, start, end: Math.max(start, this.lexer.previousEnd) };
  }
}
