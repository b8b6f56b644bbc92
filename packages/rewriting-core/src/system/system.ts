import { ALLOWANCES, InputError, type Span, spanOf } from '@shirshov/scalars';
import { List } from 'immutable';
import type { Method } from '../methods/method.ts';
import { deglex } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { Reducer } from '../rewriting/reducer.ts';
import { type Trace, traceReduction } from '../rewriting/trace.ts';
import type { Surroundings } from '../rules/computed-rule.ts';
import { domains } from '../rules/domain.ts';
import { ofKind, type Redex, type Rule } from '../rules/rule.ts';
import { RuleIndex } from '../rules/rule-index.ts';
import type { Schema } from '../rules/schema.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Compare, Polynomial } from '../terms/polynomial.ts';
import { type PrintOptions, printPolynomial } from '../terms/print.ts';
import { whyUnsuited } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { whyNotFree } from '../terms/sorts.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import type { Outline } from './outline.ts';
import type { Setting } from './setting.ts';
import type { SortedRelation, WrittenRelation } from './written.ts';

export interface SystemParts<K> {
  readonly setting: Setting<K>;
  /** By default, those of the setting. */
  readonly methods?: readonly Method[];
  readonly original?: System<K>;
  /** Absent when no order is known to orient the rules. */
  readonly order?: Order;
  /** Whether the theory names the order. Otherwise it was searched for. */
  readonly orderIsGiven: boolean;
  /** The rules over the base. */
  readonly rules: Iterable<Rule<K>>;
  /** A convergent system whose normal words the order and the rules live on. */
  readonly base?: System<K>;
  /** Why the rules cannot be checked as they are written. */
  readonly obstacle?: string;
  readonly theorem?: string;
  /** What was divided by to make the rules. If absent, all that was ever solved for in the setting counts. */
  readonly divisors?: readonly K[];
  readonly patterns?: () => System<K> | undefined;
}

/** A theory made ready to compute: oriented rules, an order and a reducer. It owns its words. */
export class System<K = unknown> {
  /** @internal */
  readonly setting: Setting<K>;
  readonly algebra: FreeAlgebra<K>;
  readonly words: WordTable;
  readonly order: Order | undefined;
  readonly orderIsGiven: boolean;
  readonly compare: Compare;
  readonly rules: List<Rule<K>>;
  readonly base: System<K> | undefined;
  readonly obstacle: string | undefined;
  readonly theorem: string | undefined;
  /** What answers questions about it. Of the methods that accept a goal, the first does. */
  readonly methods: readonly Method[];
  /** @internal The system from which this one was made by a change of methods. */
  readonly original: System<K> | undefined;
  /**
   * @internal Patterns with the same ideal, on the same words, under which every word that is irreducible here is
   * irreducible. So if they are a basis, they have the same normal forms.
   */
  readonly patterns: (() => System<K> | undefined) | undefined;
  /** @internal */
  reducer: Reducer<K>;
  private readonly divisors: readonly K[] | undefined;

  /** @internal */
  constructor(parts: SystemParts<K>) {
    this.setting = parts.setting;
    this.algebra = parts.setting.algebra;
    this.words = this.algebra.words;
    const unsuited = parts.order && whyUnsuited(multiplicationOf(this.words.signature), parts.order);
    if (unsuited) throw new InputError(unsuited);
    this.order = parts.order;
    this.orderIsGiven = parts.orderIsGiven;
    this.compare = (parts.order ?? deglex).on(this.words).compare;
    this.rules = List(parts.rules);
    this.base = parts.base;
    this.obstacle = parts.obstacle;
    this.theorem = parts.theorem;
    this.original = parts.original;
    this.methods = parts.methods ?? parts.setting.methods;
    this.divisors = parts.divisors;
    this.patterns = parts.patterns;
    this.reducer = new Reducer(this.algebra, new RuleIndex(this.words, this.layers()));
  }

  /** @internal The rules of the lowest base first, and this system's own last. */
  layers(): Rule<K>[][] {
    return [...(this.base?.layers() ?? []), this.rules.toArray()];
  }

  /** @internal The lowest base, or this system if it has none. */
  lowest(): System<K> {
    return this.base?.lowest() ?? this;
  }

  /** @internal The schemas among the rules over the base. */
  schemas(): Schema<K>[] {
    return ofKind(this.rules, 'pattern');
  }

  /** Other rules on the same words and base, which the order must orient. No theorem carries over. */
  withRules(rules: Iterable<Rule<K>>, order: Order | undefined = this.order): System<K> {
    const { setting, base, orderIsGiven, methods } = this;
    return new System({ setting, base, orderIsGiven, methods, order, rules });
  }

  /** The same system with another table of methods. */
  withMethods(methods: readonly Method[]): System<K> {
    return new System({ ...this, divisors: this.divisors, methods, original: this.original ?? this });
  }

  /** @internal The same rules, which were derived by dividing by these scalars and no others. */
  assuming(divisors: readonly K[]): System<K> {
    return new System({ ...this, divisors });
  }

  /** @internal */
  withPatterns(patterns: System<K>['patterns']): System<K> {
    return new System({ ...this, divisors: this.divisors, patterns });
  }

  /** @internal The polynomials in the parameters that the rules themselves rest on. */
  premises(): K[] {
    return this.algebra.ring.nonVanishing([...(this.divisors ?? this.setting.divisors.since(0))]);
  }

  /** @internal Starts a computation. The result tells what it rests on: the premises, and its own divisions. */
  track(): () => K[] {
    const { divisors } = this.setting;
    const start = divisors.now;
    if (start > 0 && this.divisors) this.forget();
    return () => this.algebra.ring.nonVanishing([...(this.divisors ?? divisors.since(0)), ...divisors.since(start)]);
  }

  /** A remembered result would hide the divisions that led to it. */
  private forget(): void {
    const layers = this.layers();
    if (layers.flat().every((rule) => rule.kind === 'pattern')) return;
    this.base?.forget();
    for (const rule of ofKind(this.rules, 'code')) rule.forget();
    this.reducer = new Reducer(this.algebra, new RuleIndex(this.words, layers));
  }

  /**
   * The polynomials in the parameters that any call has divided by so far, `parse` and `reduce` included.
   * It is only a log: a check or a completion reports its own in `assumes`.
   */
  assumptions(): K[] {
    return this.setting.assumptions();
  }

  /** A parameter's value, or its symbol if it has none. */
  parameter(name: string): K {
    return this.setting.parameter(name);
  }

  /** Every placement of every left side in the word. */
  redexesIn(word: Word): Redex<K>[] {
    return this.reducer.index.redexesIn(word);
  }

  isIrreducible(word: Word): boolean {
    return this.reducer.isIrreducible(word);
  }

  /** An irreducible element that equals f in the quotient. It is unique where the rules are a basis. */
  normalForm(f: Polynomial<K>): Polynomial<K> {
    // Such a system has no rules, since its relations are left to the methods that understand them.
    if (this.obstacle !== undefined && this.obstacle === whyNotFree(this.words)) throw new InputError(this.obstacle);
    const reduce = (): Polynomial<K> => this.reducer.normalize(this.base?.normalForm(f) ?? f);
    return this.order ? reduce() : this.words.budget.within({ maxSteps: ALLOWANCES.reductionWithoutOrder }, reduce);
  }

  /** The steps that lead to `normalForm(f)`. */
  trace(f: Polynomial<K>): Trace<K> {
    this.normalForm(f);
    const below = this.base?.trace(f);
    const { steps, result } = traceReduction(this.reducer, this.compare, below?.result ?? f);
    return { start: f, steps: [...(below?.steps ?? []), ...steps], result };
  }

  /** An element of the free operated algebra, with no rule applied. The names in `variables` are read as variables. */
  parse(text: string | Span, onNote?: (note: string) => void, variables: readonly string[] = []): Polynomial<K> {
    return this.setting.read(asSpan(text), { onNote, variables });
  }

  /** The expression as it is written, before anything is multiplied out. */
  outline(text: string | Span, variables: readonly string[] = []): Outline {
    let outline: Outline = { kind: 'other' };
    const found = (result: Outline): void => {
      outline = result;
    };
    const body = (f: Polynomial<K>, names: readonly string[]): Outline => this.outline(this.print(f), names);
    this.setting.read(asSpan(text), { variables, outliner: { found, body } });
    return outline;
  }

  /** The normal form of an expression. Each product is reduced as it is built, which is far cheaper than expanding. */
  reduce(text: string | Span, onNote?: (note: string) => void): Polynomial<K> {
    const { multiplyIn } = multiplicationOf(this.words.signature);
    return this.setting.read(asSpan(text), {
      onNote,
      normalize: (f) => this.normalForm(f),
      multiply: (f, g) => multiplyIn?.(this, f, g),
    });
  }

  /** As plain text, which `parse` reads back. */
  print(f: Polynomial<K>, options?: PrintOptions): string {
    return printPolynomial(this.algebra.own(f), this.compare, options);
  }
}

/** The relations of a theory with sorts and of its ancestors, as they were written. */
export const sortedRelations = <K>(system: System<K>): readonly SortedRelation<K>[] => system.setting.sorted;

/** The relations of a theory and of its ancestors as they were written, save those with exponents or given by code. */
export const writtenRelations = <K>(system: System<K>): WrittenRelation<K>[] => [...system.setting.written.values()];

const asSpan = (text: string | Span): Span => (typeof text === 'string' ? spanOf(text, 'expression') : text);

export const surroundingsOf = <K>(setting: Setting<K>, order: Order, base: System<K> | undefined): Surroundings<K> => ({
  algebra: setting.algebra,
  order,
  compare: order.on(setting.algebra.words).compare,
  normalize: (f) => base?.normalForm(f) ?? f,
  normal: base && domains.normalIn(base),
  solve: (f, word) => setting.solve(f, word),
});
