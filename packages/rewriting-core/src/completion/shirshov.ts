import { ALLOWANCES, asLimit, InputError, isField, type Paced, Pacer } from '@shirshov/scalars';
import { List } from 'immutable';
import { type Ambiguity, compose } from '../diamond/ambiguity.ts';
import { BoundedAmbiguities, lettersFor, mayThin, type SearchOptions, supplyOf } from '../diamond/bounded.ts';
import { withGrowthLimit } from '../diamond/concrete-check.ts';
import { symbolicSearch, whyNotSymbolic } from '../diamond/symbolic.ts';
import { settledRules } from '../diamond/symbolic-check.ts';
import type { CheckReport } from '../diamond/verdict.ts';
import { hasExponents } from '../induction/laws.ts';
import type { CodeRule } from '../rules/computed-rule.ts';
import { isByInstance, ofKind, type Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { type Consequence, fromAmbiguity, fromRewrite, reduced } from './consequence.ts';
import { withFinitelyManyMembers } from './finitely-many-members.ts';
import { lastFixedGeneration } from './fixed-ancestor.ts';
import { absorb, type CompletionState, interreduce, tidy, withGroundRules } from './interreduction.ts';
import type { Components } from './multidegree/components.ts';
import type { Plan } from './multidegree/plan.ts';
import { mayChangeOrder, otherOrders, seemsToDiverge } from './other-orders.ts';
import type { Completion, CompletionGoal, CompletionProgress } from './result.ts';

/** Concrete completion ends once this many sizes in a row, beyond twice the last that had any, have no leading word. */
const QUIET_SIZES = 32;

/**
 * With exponents, a proof is tried once this many sizes have brought no new rule, and given up after the second number.
 */
const SIZES_BEFORE_PROOF = 4;
const SIZES_AFTER_PROOF = 24;

/** What a pass over the ambiguities found: the remainders at the first size that has any, or else how far it went. */
interface Pass<K> {
  readonly size: number;
  readonly remainders: readonly Consequence<K>[];
  /** Whether, if there is no remainder, every ambiguity up to this size is resolved. */
  readonly isFinal?: boolean;
  /** If the rules were proved for all exponents: what the proof divided by. */
  readonly proved?: readonly K[];
}

/** The families that, by a cited theorem, are a basis together with the base. */
const provedFamilies = <K>({ rules, order }: System<K>): CodeRule<K>[] =>
  ofKind(rules, 'code').filter((rule) => rule.cited !== undefined && rule.cited.order === order);

/** Whether the ambiguities that were resolved in one state, where no rule enlarges a word, still are in a later one. */
function keepsResolved<K>(before: CompletionState<K>, after: CompletionState<K>): boolean {
  const { system } = before;
  const [old, now] = [before, after].map(({ open }) => open.filter((rule) => !rule.isGround));
  if (!old.equals(now) || system.order !== after.system.order) return false;
  // Each adoption counts as a name, so this also sees a rule that came and went.
  if (after.named - before.named === after.open.size - before.open.size) return true;
  // A dropped rule is a sum of lesser instances of the others, which is enough where rewriting descends in the order.
  const descends = !system.base || provedFamilies(system).length > 0;
  return descends && (before.enlarging ?? 0) === (after.enlarging ?? 0);
}

/** What the loop can call on. They are handed to it, so that it can be loaded without them. */
export interface Shortcuts {
  /** A proof of rules with exponents, which ends the passes on concrete words. */
  readonly prove?: <K>(system: System<K>) => Paced<CheckReport<K> | { readonly why: string }>;
  /** Elimination by multidegree, where it applies. It takes the place of those passes. */
  readonly eliminate?: <K>(
    state: CompletionState<K>,
    goal: CompletionGoal<K> & { readonly letters: readonly SymbolId[]; readonly maxSize: number },
    pacer: Pacer,
  ) => { readonly plan: Plan<K>; readonly components: Components<K> } | undefined;
}

/**
 * Shirshov's completion: resolve the smallest ambiguities, take in the remainders, and go on until all are
 * resolved.
 */
export class ShirshovCompletion<K> {
  private readonly input: System<K>;
  private readonly maxSize: number;
  private readonly letters: readonly SymbolId[];
  private readonly target: Polynomial<K> | undefined;
  private readonly shortcuts: Shortcuts;
  private state: CompletionState<K>;
  private readonly assumed: () => K[];
  private size = 0;
  private readonly pacer: Pacer;
  private isConcrete = false;
  /**
   * By size, the rules whose ambiguities a pass has resolved, or has taken in the remainders of. They hardly ever give
   * more, so later passes leave them out. Unless the size is `sure`, the pass that ends the completion takes them again.
   */
  private readonly met: ReadonlySet<Rule<K>>[] = [];
  /** The sizes whose ambiguities stay resolved: no rule enlarges a word, and since then only ground rules have changed. */
  private readonly sure = new Set<number>();
  private readonly leads: SearchOptions<K>['leads'] = new Map();
  private familyEnlarges = false;
  /** The theorem to which a pass has left some ambiguities. */
  private trusted: string | undefined;
  /** Whether to give up, to try other orders, or to go on, once the rules seem to grow without end. */
  private onDivergence: 'stop' | 'change' | 'persist';

  constructor(
    input: System<K>,
    { maxSize = Number.POSITIVE_INFINITY, trace = false, target, letters }: CompletionGoal<K>,
    shortcuts: Shortcuts = {},
    isTrial = false,
  ) {
    this.assumed = input.track();
    const lastFixed = lastFixedGeneration(input);
    const symbolic = whyNotSymbolic(input) === undefined;
    const open = input.schemas().filter((rule) => rule.origin.generation > lastFixed && (symbolic || rule.isGround));
    this.input = input;
    this.pacer = new Pacer(input.words.budget);
    this.maxSize = maxSize;
    this.letters = letters ?? lettersFor(input);
    this.target = target;
    this.shortcuts = shortcuts;
    this.onDivergence = isTrial ? 'stop' : !Number.isFinite(maxSize) && mayChangeOrder(input) ? 'change' : 'persist';
    this.state = { system: input, open: List(open), derivations: List(), traced: trace, named: 0 };
  }

  *run(): Generator<CompletionProgress, Completion<K>> {
    const { input } = this;
    if (input.order === undefined) return this.result('undecided', { reason: input.obstacle });
    try {
      const progress = (): CompletionProgress => ({ size: this.size, relations: this.state.system.rules.size });
      return yield* this.pacer.reporting(this.passes(), progress);
    } catch (error) {
      const needsDivision = error instanceof InputError && !isField(input.algebra.ring);
      return this.result('undecided', { reason: needsDivision ? error.message : asLimit(error).message });
    }
  }

  private *passes(): Paced<Completion<K>> {
    const { target, letters, maxSize, shortcuts } = this;
    const settled = settledRules(this.input);
    if (typeof settled === 'string') return this.result('undecided', { reason: settled });
    this.state = yield* interreduce(this.state, this.pacer);
    for (let from = 0; ; ) {
      const start = this.state;
      const { system, open } = start;
      this.isConcrete = whyNotSymbolic(system) !== undefined;
      if (target && system.normalForm(target).isZero())
        return this.result('undecided', { remainder: system.algebra.zero });
      if (this.onDivergence === 'stop' && (this.isConcrete || seemsToDiverge(this.input, system)))
        return this.result('undecided');
      if (this.onDivergence === 'change' && (this.isConcrete || seemsToDiverge(this.input, system))) {
        this.onDivergence = 'persist';
        const other = yield* this.underOtherOrders();
        if (other) return other;
      }
      // Concrete words have infinitely many indices, so no bound on them is ever exhausted.
      if (this.isConcrete && system.words.signature.indexed?.size)
        return this.result('undecided', { reason: whyNotSymbolic(system) });
      const elimination =
        this.isConcrete && shortcuts.eliminate?.(this.state, { target, letters, maxSize }, this.pacer);
      if (elimination) return yield* this.byMultidegree(elimination.plan, elimination.components);
      const pass = yield* this.isConcrete ? this.concretePass(from, settled) : this.symbolicPass(from);
      if (pass.proved) return yield* this.finishProved(pass.proved);
      if (pass.remainders.length === 0 && pass.isFinal) return yield* this.finish(pass.size);
      this.state = yield* absorb(this.state, pass.remainders, this.pacer);
      const before = new Set(open);
      const added = this.state.open.filter((rule) => !before.has(rule));
      if (!keepsResolved(start, this.state)) this.sure.clear();
      const restart = pass.remainders.length === 0 || this.state.system.order !== system.order;
      from = restart ? 0 : added.reduce((least, rule) => Math.min(least, system.words.size(rule.lhs)), pass.size);
    }
  }

  /** Where patterns do not decide, and the relations are homogeneous, elimination takes the place of the passes. */
  private *byMultidegree(plan: Plan<K>, components: Components<K>): Paced<Completion<K>> {
    const { state: start, target } = this;
    const { system } = start;
    let vanished = false;
    try {
      for (let total = 0; total <= plan.region.total && !vanished; total++) {
        this.size = Math.ceil(total / plan.grading.range[1]);
        yield* components.advance();
        vanished = target !== undefined && components.lower.normalForm(target).isZero();
      }
    } finally {
      this.state = system.words.budget.unlimited(() => withGroundRules(start, components));
    }
    if (vanished) return this.result('undecided', { remainder: system.algebra.zero });
    const bound = { size: this.maxSize, generators: this.letterNames() };
    return this.result('bounded', { bound, reason: whyNotSymbolic(system), ...(target && { onlyForTarget: true }) });
  }

  /** The first trial of another order that ends in a finite basis. */
  private *underOtherOrders(): Paced<Completion<K> | undefined> {
    const { input } = this;
    const { budget } = input.words;
    for (const candidate of otherOrders(input)) {
      const trial = new ShirshovCompletion(candidate, { trace: this.state.traced }, {}, true);
      const result = yield* this.pacer.within(ALLOWANCES.completionUnderAnotherOrder, trial.run());
      if (result.status === 'complete') return result;
      budget.poll();
      yield* this.pacer.pause();
    }
    return undefined;
  }

  private *remainders(size: number, ambiguities: Iterable<Ambiguity<K>>): Paced<Consequence<K>[]> {
    const { system, traced } = this.state;
    const found: Consequence<K>[] = [];
    this.size = size;
    for (const ambiguity of ambiguities) {
      const remainder = withGrowthLimit(system, size, () => reduced(system, fromAmbiguity(system, ambiguity, traced)));
      if (!remainder.polynomial.isZero()) found.push(remainder);
      yield* this.pacer.pause();
    }
    return found;
  }

  private *symbolicPass(from: number): Paced<Pass<K>> {
    const ambiguities = yield* this.pacer.along(symbolicSearch(this.state.system));
    for (const size of ambiguities.sizes.filter((n) => from <= n && n <= this.maxSize)) {
      const remainders = yield* this.remainders(size, ambiguities.ofSize(size));
      if (remainders.length > 0) return { size, remainders };
    }
    return { size: this.maxSize, remainders: [], isFinal: from === 0 };
  }

  private *concretePass(from: number, settled: ReadonlySet<Rule<K>>): Paced<Pass<K>> {
    const { system, traced } = this.state;
    const { met, sure } = this;
    const isThin = !this.familyEnlarges && !hasExponents(system) && mayThin(system);
    if (!isThin) sure.clear();
    const cited = isThin && settled.size > 0 ? provedFamilies(system) : [];
    this.trusted ??= cited[0]?.cited?.theorem;
    const basis = new Set([...settled, ...cited]);
    const search = new BoundedAmbiguities(system, this.letters, basis, { isThin, leads: this.leads });
    const rules = new Set(system.layers().flat());
    const largest = system.schemas().reduce((most, { lhs }) => Math.max(most, system.words.size(lhs)), from);
    const due = hasExponents(system) ? Math.min(largest + SIZES_BEFORE_PROOF, this.maxSize) : undefined;
    for (let size = 0, lastBusy = 0; ; size++) {
      if (size < from) search.skip(size);
      else {
        const known = from > 0 || sure.has(size) ? met[size] : undefined;
        const found = yield* this.remainders(size, search.ofSize(size, known));
        met[size] = rules;
        if (isThin && known === undefined) sure.add(size);
        this.familyEnlarges ||= search.sawGrowth;
        const remainders = [...found, ...search.unmatched.map((rewrite) => fromRewrite(rewrite, traced))];
        if (remainders.length > 0) return { size, remainders };
      }
      const proved = size === due ? yield* this.proof() : undefined;
      if (proved) return { size, remainders: [], proved };
      yield* this.pacer.pause();
      if (search.effort > 0) lastBusy = size;
      // A rule with exponents has leading words of ever larger sizes.
      const last = due === undefined ? 2 * lastBusy + QUIET_SIZES : 2 * largest + SIZES_AFTER_PROOF;
      const quiet = !Number.isFinite(this.maxSize) && size > last;
      if (size < this.maxSize && !quiet) continue;
      const allSure = Array.from({ length: size + 1 }).every((_, n) => sure.has(n));
      return { size, remainders: [], isFinal: isThin ? allSure && !this.familyEnlarges : from === 0 };
    }
  }

  /** What the proof of the rules for all exponents divides by, if one is found. */
  private *proof(): Paced<readonly K[] | undefined> {
    const { system } = this.state;
    const { prove } = this.shortcuts;
    if (prove === undefined) return undefined;
    try {
      const outcome = yield* this.pacer.within(ALLOWANCES.proofWithExponents, prove(system.assuming([])));
      return 'verdict' in outcome && outcome.verdict === 'proved' ? outcome.assumes : undefined;
    } catch (error) {
      if (asLimit(error).kind !== 'steps') throw error;
      system.words.budget.poll();
      return undefined;
    }
  }

  private *finishProved(divisors: readonly K[]): Paced<Completion<K>> {
    for (const divisor of divisors) this.input.setting.divisors.add(divisor);
    this.state = yield* tidy(
      yield* withFinitelyManyMembers(this.state, lastFixedGeneration(this.input), this.pacer),
      [],
      this.pacer,
    );
    return this.result('complete');
  }

  /** The instances of identities, up to the bound, that a reduced basis on the letters would list. */
  private *minimalInstances(bound: number): Paced<Consequence<K>[]> {
    const { system, traced } = this.state;
    const supply = supplyOf(system, this.letters);
    const leads = new Set<number>();
    for (const rule of system.rules)
      for (let size = 0; isByInstance(rule) && size <= bound; size++)
        for (const word of rule.leadingWords(size, supply)) leads.add(word);
    const instances: Consequence<K>[] = [];
    for (const word of leads) {
      const redexes = system.redexesIn(word);
      const minimal = redexes.every(({ rewrite }) => rewrite.lhs === word && isByInstance(rewrite.rule));
      if (minimal && redexes.length > 0) instances.push(fromRewrite(redexes[0].rewrite, traced));
      yield* this.pacer.pause();
    }
    return instances;
  }

  private *resolvesBeyondBound(): Paced<boolean> {
    const { system } = this.state;
    const ambiguities = yield* this.pacer.along(symbolicSearch(system));
    function* allResolve(sizes: readonly number[]): Paced<boolean> {
      for (const size of sizes)
        for (const ambiguity of ambiguities.ofSize(size)) {
          if (!compose(system, ambiguity).remainder.isZero()) return false;
          yield;
        }
      return true;
    }
    try {
      return yield* this.pacer.within(
        ALLOWANCES.beyondBound,
        allResolve(ambiguities.sizes.filter((n) => n > this.maxSize)),
      );
    } catch (error) {
      asLimit(error);
      return false;
    }
  }

  private *finish(size: number): Paced<Completion<K>> {
    const why = whyNotSymbolic(this.state.system);
    this.state = yield* tidy(this.state, this.isConcrete ? yield* this.minimalInstances(size) : [], this.pacer);
    if (why === undefined)
      return (yield* this.resolvesBeyondBound())
        ? this.result('complete')
        : this.result('bounded', { bound: { size } });
    const trust =
      this.trusted === undefined ? '' : `. It rests on a written proof, which it did not check: ${this.trusted}`;
    return this.result('bounded', { bound: { size, generators: this.letterNames() }, reason: why + trust });
  }

  private letterNames(): string[] {
    return this.letters.map((letter) => this.input.words.alphabet.name(letter));
  }

  private result(status: Completion<K>['status'], extra: Partial<Completion<K>> = {}): Completion<K> {
    const { input, state } = this;
    const assumes = input.words.budget.unlimited(this.assumed);
    return {
      status,
      input,
      system: state.system.assuming(assumes),
      pending: [],
      newGenerators: this.isConcrete && input.words.signature.generators.isEmpty() ? this.letterNames() : [],
      assumes,
      derivations: state.derivations.toArray(),
      ...extra,
    };
  }
}
