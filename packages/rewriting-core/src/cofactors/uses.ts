import { invert } from '@shirshov/scalars';
import type { Derivation } from '../completion/consequence.ts';
import { lettersFor } from '../diamond/bounded.ts';
import type { Step } from '../rewriting/trace.ts';
import { hasRelation, type Rewrite, type Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { type Context, hole, plug } from '../terms/contexts.ts';
import { genericIndex, instantiateAll } from '../terms/patterns.ts';
import { contextAt } from '../terms/placements.ts';
import type { Sort } from '../terms/signature.ts';
import { someWords } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';

/** c·q|s, where s is the rule's relation with these values. Unlike a step it is not monic, so it can be instantiated. */
export interface Use<K> {
  readonly coefficient: K;
  readonly context: Context;
  readonly rule: Rule<K>;
  readonly values: ReadonlyMap<SymbolId, Word>;
  /** For a rule that is code, s is the relation of this rewrite. */
  readonly member?: Rewrite<K>;
}

/** Turns steps into uses of rules, and puts uses into one another. */
export class Uses<K> {
  private readonly system: System<K>;
  private readonly bases = new Map<Rule<K>, System<K> | undefined>();
  /** The value of a variable that cancels, for which any word would do. */
  private readonly anything: Word;
  private readonly ofSort: ReadonlyMap<Sort | undefined, Word>;

  constructor(system: System<K>) {
    this.system = system;
    const [letter] = lettersFor(system);
    this.anything = letter === undefined ? EMPTY : system.words.append(EMPTY, letter);
    this.ofSort = someWords(system.words, lettersFor(system));
    for (let layer = system.base; layer; layer = layer.base)
      for (const rule of layer.rules) this.bases.set(rule, layer.base);
  }

  /** The rewrite of an identity is a multiple of an instance that was reduced over the base. */
  of(steps: readonly Step<K>[]): Use<K>[] {
    const { words, algebra } = this.system;
    const { ring } = algebra;
    return steps.flatMap(({ coefficient, placement, rewrite }) => {
      words.budget.spend(words.size(placement.word));
      const { rule, substitution: values, lhs } = rewrite;
      const use = { coefficient, context: contextAt(words, placement), rule, values };
      if (!hasRelation(rule)) return [{ ...use, member: rewrite }];
      if (rule.kind === 'pattern') return [use];
      const instance = instantiateAll(rule.relation, values);
      const below = (this.bases.has(rule) ? this.bases.get(rule) : this.system.base)?.trace(instance);
      const c = ring.mul(coefficient, invert(ring, (below?.result ?? instance).coefficientOf(lhs)));
      const inner = this.of(below?.steps ?? []).map((part) => ({
        ...part,
        coefficient: ring.neg(ring.mul(c, part.coefficient)),
        context: plug(words, use.context, part.context),
      }));
      return [{ ...use, coefficient: c }, ...inner];
    });
  }

  /** The pattern with these values, and with no variable left. */
  ground(pattern: Word, values: ReadonlyMap<SymbolId, Word>): Word {
    const { words } = this.system;
    words.budget.spend(words.size(pattern));
    if (words.variables(pattern).length === 0) return pattern;
    return words.substitute(pattern, (letter) => this.valueFor(letter, values));
  }

  private valueFor(letter: SymbolId, values: ReadonlyMap<SymbolId, Word>): Word | undefined {
    const { words, setting } = this.system;
    if (!words.alphabet.isVariable(letter)) return undefined;
    return (
      values.get(letter) ??
      (words.alphabet.isIndex(letter)
        ? genericIndex(words, setting.indexVariable(0))
        : (this.ofSort.get(words.alphabet.sort(letter)) ?? this.anything))
    );
  }

  private groundScalar(scalar: K, values: ReadonlyMap<SymbolId, Word>): K {
    const { words, algebra } = this.system;
    const ground = (letter: SymbolId): SymbolId[] => words.symbols(this.ground(words.append(EMPTY, letter), values));
    return algebra.ring.dependence ? algebra.ring.dependence.substitute(scalar, ground) : scalar;
  }

  /** What `part`, a summand of the relation of the outer rule, contributes to `outer`. */
  within(outer: Use<K>, part: Use<K>): Use<K> {
    const { words, algebra } = this.system;
    const inner = this.ground(part.context, outer.values);
    words.budget.spend(words.size(outer.context));
    return {
      ...part,
      coefficient: algebra.ring.mul(outer.coefficient, this.groundScalar(part.coefficient, outer.values)),
      context: inner === hole(words) ? outer.context : plug(words, outer.context, inner),
      values:
        part.values.size === 0
          ? part.values
          : new Map([...part.values].map(([variable, value]) => [variable, this.ground(value, outer.values)])),
    };
  }

  /**
   * The same sum without derived rules. They go from the latest to the earliest, so that all uses of one have met,
   * and many have cancelled, before it is replaced.
   */
  withoutDerived(steps: readonly Step<K>[], derivations: readonly Derivation<K>[]): Use<K>[] {
    const { words, algebra } = this.system;
    const byRule = new Map<Rule<K>, Map<string, Use<K>>>();
    let count = 0;
    const add = (use: Use<K>): void => {
      const { rule, context, values, member } = use;
      const like = byRule.get(rule) ?? new Map<string, Use<K>>();
      byRule.set(rule, like);
      const instance = member
        ? `${member.lhs} ${member.rhs}`
        : hasRelation(rule) && rule.variables.map((v) => values.get(v));
      const key = `${context} ${instance}`;
      const known = like.get(key);
      const coefficient = known ? algebra.ring.add(known.coefficient, use.coefficient) : use.coefficient;
      count -= like.size;
      if (algebra.ring.isZero(coefficient)) like.delete(key);
      else like.set(key, { ...use, coefficient });
      count += like.size;
      words.budget.requireTerms(count);
    };
    for (const use of this.of(steps)) add(use);
    for (const { rule, steps: reasons } of derivations.toReversed()) {
      const like = byRule.get(rule);
      if (like === undefined) continue;
      byRule.delete(rule);
      count -= like.size;
      const parts = this.of(reasons);
      for (const use of like.values()) for (const part of parts) add(this.within(use, part));
    }
    return [...byRule.values()].flatMap((like) => [...like.values()]);
  }
}
