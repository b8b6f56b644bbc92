import type { Paced, Pacer } from '@shirshov/scalars';
import { cached, cartesianProduct, isField, isGeneric } from '@shirshov/scalars';
import { type Ambiguity, ambiguityOf } from '../../diamond/ambiguity.ts';
import { patternAmbiguities, whyNotSymbolic } from '../../diamond/symbolic.ts';
import type { Intersections } from '../../products/matching.ts';
import { matchingOf } from '../../products/matching-of.ts';
import type { Step } from '../../rewriting/trace.ts';
import { type Equation, type Rewrite, redexOf } from '../../rules/rule.ts';
import { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { lineage } from '../../system/theory.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { applied, arityOf } from '../../terms/arguments.ts';
import { instantiate, instantiateAll } from '../../terms/patterns.ts';
import { wholeWord } from '../../terms/placements.ts';
import { isAssociative } from '../../terms/signature.ts';
import { EMPTY, type Word } from '../../terms/word-table.ts';
import { type Consequence, type Derivation, fromAmbiguity, reduced, renamed, scaledSteps } from '../consequence.ts';
import type { Plan } from './plan.ts';
import { type Multidegree, type Multigrading, plus, type Region } from './region.ts';
import { generalSpan, type Member, plainSpan, type RuleMaker } from './span.ts';

/** Some words of one multidegree. */
export interface Component {
  readonly degree: Multidegree;
  readonly words: readonly Word[];
}

/** What one multidegree is made from. */
interface Task<K> {
  readonly degree: Multidegree;
  /** The letters, and the operations applied to normal words. */
  readonly factors: Word[];
  readonly products: Word[];
  readonly rows: Iterable<Member<K>>[];
}

/** An ambiguity in which a pattern takes part. */
interface Pending<K> {
  readonly ambiguity: Ambiguity<K>;
  readonly degree: Multidegree;
  readonly variables: readonly SymbolId[];
  /** Its composition, reduced with its variables in it. It is found when the first instance is due. */
  remainder?: Consequence<K>;
}

export interface ComponentOptions {
  readonly traced?: boolean;
  /** How many rules have been named. */
  readonly named?: number;
  /**
   * Only dimensions are wanted, and neither the relations nor the order tell letters apart but by rank. Then
   * multidegrees that differ by a renaming are solved once, and the last total degree gets no rules.
   */
  readonly isCounting?: boolean;
}

const BYTES_IN_A_ROW = 200;
const BYTES_IN_A_TERM = 32;
const NO_STEPS = (): never[] => [];

function taskAt<K>(tasks: Map<string, Task<K>>, degree: Multidegree): Task<K> {
  const task = tasks.get(degree.join()) ?? { degree, factors: [], products: [], rows: [] };
  tasks.set(degree.join(), task);
  return task;
}

const choices = (parts: readonly Component[]): Iterable<Word[]> => cartesianProduct(parts.map(({ words }) => words));

/**
 * The homogeneous components of a quotient, by elimination in one multidegree at a time. The columns are the words
 * that no lower rule reduces. The rows are the relations at normal words, and the overlaps of lower rules, both
 * reduced by the lower rules. Their echelon form is the reduced basis in that multidegree, as ground rules.
 *
 * The system's patterns stay rules, so that their instances need no rows. In their place stand the remainders of their
 * ambiguities, at normal words. docs/proof.md has the argument.
 */
export class Components<K> {
  /** By total degree: the normal words. With patterns, they are listed only as far as variables need values. */
  readonly normal: Component[][] = [];
  readonly rules: Schema<K>[] = [];
  readonly derivations: Derivation<K>[] = [];
  named: number;
  /** It has the patterns, and the rules of the total degrees that are done. */
  lower: System<K>;
  /** By total degree: the normal words that are one factor. */
  private readonly factors: Component[][] = [[]];
  private readonly patterns: readonly Schema<K>[];
  /** The relations other than the patterns. */
  private readonly equations: readonly Equation<K>[];
  private readonly pending: Pending<K>[] = [];
  /** How many total degrees are done. */
  private done = 0;
  private readonly grading: Multigrading;
  private readonly region: Region;
  private readonly options: ComponentOptions;
  private readonly pacer: Pacer;
  private readonly overlaps: Intersections<Rewrite<K>>;

  constructor(system: System<K>, { equations, grading, region }: Plan<K>, pacer: Pacer, options: ComponentOptions) {
    const general = system.schemas().filter((rule) => !rule.isGround);
    this.patterns = whyNotSymbolic(system.withRules(general)) === undefined ? general : [];
    this.lower = system.withRules(this.patterns);
    const isPattern = new Set<Equation<K>>(this.patterns);
    this.equations = equations.filter((equation) => !isPattern.has(equation));
    this.grading = grading;
    this.region = region;
    this.options = options;
    this.pacer = pacer;
    this.named = options.named ?? 0;
    this.overlaps = matchingOf(system.words).intersections();
  }

  /** Solves the multidegrees of the next total degree. */
  *advance(): Paced<void> {
    const { words } = this.lower;
    const total = this.done;
    const needsRules = !this.options.isCounting || total < this.region.total;
    const solved = new Map<string, { degree: Multidegree; normal: Word[]; rules: Schema<K>[] }>();
    const [normal, found]: [Component[], Schema<K>[][]] = [[], []];
    const tasks = this.patterns.length === 0 ? this.candidates(total) : new Map<string, Task<K>>();
    if (total === 0) yield* this.meet([]);
    yield* this.addRows(tasks, total);
    for (const task of tasks.values()) {
      const { degree } = task;
      const shape = degree.filter((n, i) => n > 0 || i > this.grading.letters.length).join();
      const model = this.options.isCounting ? solved.get(shape) : undefined;
      const own = model ? this.relabelled(model, degree) : yield* this.solve(task, needsRules);
      if (model === undefined) solved.set(shape, { degree, ...own });
      normal.push({ degree, words: own.normal });
      found.push(own.rules);
    }
    const rules = found.flat();
    if (rules.length > 0) this.lower = this.lower.withRules([...this.patterns, ...this.rules, ...rules]);
    for (const rule of rules) {
      this.rules.push(rule);
      if (isAssociative(words.signature)) this.overlaps.add(rule.lhs, [rule.instance(new Map())]);
    }
    if (this.patterns.length === 0) this.list(normal);
    // No pattern reduces a new left side, so their ambiguities have higher degrees.
    if (rules.length > 0 && total < this.region.total) yield* this.meet(rules);
    this.done++;
  }

  /** Records the normal words of the next total degree. */
  private list(normal: readonly Component[]): void {
    const { words } = this.lower;
    const isFactor = (word: Word): boolean => word !== EMPTY && words.prefix(word) === EMPTY;
    const single = normal.map((part) => ({ ...part, words: part.words.filter(isFactor) }));
    this.factors[this.normal.length] = single.filter((part) => part.words.length > 0);
    this.normal.push(normal.filter((part) => part.words.length > 0));
  }

  private irreducible({ factors, products }: Task<K>): Word[] {
    return [...new Set([...factors, ...products])].filter((word) => this.lower.isIrreducible(word));
  }

  /** Files the ambiguities of the patterns with these ground rules; or, given none, with one another. */
  private *meet(ground: readonly Schema<K>[]): Paced<void> {
    const { lower, grading, region, pending } = this;
    const { words } = lower;
    if (this.patterns.length === 0) return;
    const wanted = { maxSize: region.total, onlyMixed: ground.length > 0 };
    const fitting = this.patterns.filter(({ lhs }) => words.size(lhs) <= region.total);
    for (const ambiguity of patternAmbiguities(lower, fitting, ground, wanted)) {
      const { word } = ambiguity;
      const [degree, variables] = [grading.of(word), words.variables(word)];
      if (degree[0] + variables.length <= region.total && region.holds(degree))
        words.budget.requireTerms(pending.push({ ambiguity, degree, variables }));
      yield* this.pacer.pause();
    }
  }

  private readonly make: RuleMaker<K> = (lhs, rhs, steps) => {
    const generation = lineage(this.lower.setting.theory).length - 1;
    const rule = new Schema({ name: `c${++this.named}`, emptied: [], generation }, lhs, rhs);
    if (this.options.traced && steps) this.derivations.push({ rule, steps: steps() });
    return rule;
  };

  private *solve(task: Task<K>, needsRules: boolean): Paced<{ normal: Word[]; rules: Schema<K>[] }> {
    const { lower, pacer, make } = this;
    const { ring } = lower.algebra;
    let rows: Iterable<Member<K>> = this.reducedRows(task);
    let columns = this.irreducible(task);
    if (this.patterns.length > 0) {
      // Most irreducible words are in no row, so the rows come first and name the columns.
      const [held, seen]: [Member<K>[], Set<Word>] = [[], new Set()];
      let terms = 0;
      for (const row of rows) {
        if (!row.polynomial.isZero()) held.push(row);
        for (const word of row.polynomial.words) seen.add(word);
        terms += row.polynomial.length;
        lower.words.budget.requireBytes(BYTES_IN_A_ROW * held.length + BYTES_IN_A_TERM * terms);
        yield* pacer.pause();
      }
      [rows, columns] = [held, [...seen]];
    }
    if (columns.length === 0) return { normal: [], rules: [] };
    const isPlain = isField(ring) && !isGeneric(ring) && !this.options.traced && task.rows.length > 0;
    const span = isPlain ? plainSpan(lower, columns, make, pacer) : generalSpan(lower, make, pacer);
    for (const row of rows) {
      if (!row.polynomial.isZero()) yield* span.insert(row);
      yield* pacer.pause();
    }
    const leads = new Set(span.leads());
    return { normal: columns.filter((word) => !leads.has(word)), rules: needsRules ? yield* span.rules() : [] };
  }

  private *reducedRows(task: Task<K>): Generator<Member<K>> {
    const { lower } = this;
    const { ring } = lower.algebra;
    for (const rows of task.rows)
      for (const { polynomial: f, steps } of rows) {
        const all = (): Step<K>[] => [...steps(), ...scaledSteps(lower, ring.neg(ring.one), lower.trace(f).steps)];
        yield { polynomial: lower.normalForm(f), steps: this.options.traced ? all : NO_STEPS };
      }
  }

  private relabelled(
    model: { degree: Multidegree; normal: Word[]; rules: Schema<K>[] },
    degree: Multidegree,
  ): { normal: Word[]; rules: Schema<K>[] } {
    const { words } = this.lower;
    const used = (d: Multidegree): SymbolId[] => this.grading.letters.filter((_, i) => d[i + 1] > 0);
    const targets = used(degree);
    const names = new Map(used(model.degree).map((letter, i) => [letter, words.append(EMPTY, targets[i])]));
    const image = cached((word: Word) => instantiate(words, word, names));
    return {
      normal: model.normal.map((word) => image(word)),
      rules: model.rules.map(({ lhs, rhs }) => this.make(image(lhs), rhs.algebra.mapWords(rhs, image))),
    };
  }

  /** Each way to add one component of each list, of total degree `least` or more, to `start` and reach `total`. */
  private *sums(
    start: Multidegree,
    lists: readonly (readonly Component[][])[],
    least: number,
    total: number,
  ): Generator<[Multidegree, Component[]]> {
    this.lower.words.budget.spend(start.length);
    if (start[0] > total || !this.region.holds(start)) return;
    const [first, ...others] = lists;
    const left = total - start[0];
    if (first === undefined && left === 0) yield [start, []];
    for (let n = others.length === 0 ? Math.max(left, least) : least; first && n <= left; n++)
      for (const part of first[n] ?? [])
        for (const [degree, rest] of this.sums(plus(start, part.degree), others, least, total))
          yield [degree, [part, ...rest]];
  }

  /** The words of this total degree whose parts are normal. */
  private candidates(total: number): Map<string, Task<K>> {
    const { grading, normal, lower } = this;
    const { words } = lower;
    const tasks = new Map<string, Task<K>>();
    const offer = (list: Word[], word: Word): void => {
      words.budget.spend(1);
      words.budget.requireTerms(list.push(word));
    };
    const copies = (count: number): Component[][][] => new Array(count).fill(normal);
    const zero = grading.of(EMPTY);
    if (total === 0 && words.signature.unital) taskAt(tasks, zero).products.push(EMPTY);
    for (const letter of grading.letters)
      for (const [degree] of this.sums(grading.ofSymbols([letter]), [], 0, total))
        offer(taskAt(tasks, degree).factors, words.append(EMPTY, letter));
    for (const operator of words.alphabet.operations)
      for (const [degree, parts] of this.sums(
        grading.ofSymbols([operator]),
        copies(arityOf(words, operator)),
        0,
        total,
      )) {
        const { factors } = taskAt(tasks, degree);
        for (const values of choices(parts)) offer(factors, applied(words, operator, values));
      }
    if (isAssociative(words.signature))
      for (const [degree, parts] of this.sums(zero, [normal, this.factors], 1, total)) {
        const { products } = taskAt(tasks, degree);
        for (const [a, b] of choices(parts)) offer(products, words.concat(a, b));
      }
    return tasks;
  }

  /** The ways to put normal words for some variables, beside symbols of the degree `start`, and reach `total`. */
  private values(start: Multidegree, variables: number, total: number): Iterable<[Multidegree, Component[]]> {
    const { normal } = this;
    while (variables > 0 && normal.length <= total - start[0] - (variables - 1)) {
      const tasks = [...this.candidates(normal.length).values()];
      this.list(tasks.map((task) => ({ degree: task.degree, words: this.irreducible(task) })));
    }
    return this.sums(start, new Array(variables).fill(normal), 1, total);
  }

  private *addRows(tasks: Map<string, Task<K>>, total: number): Paced<void> {
    const { grading, lower } = this;
    const { words } = lower;
    for (const equation of this.equations)
      for (const term of equation.relation.words.slice(0, 1))
        for (const [degree, parts] of this.values(grading.of(term), equation.variables.length, total))
          taskAt(tasks, degree).rows.push(this.instances(equation, parts));
    for (const entry of this.pending) {
      const { ambiguity, variables } = entry;
      const least = entry.degree[0] + variables.length;
      if (least > total || (variables.length === 0 && least < total)) continue;
      entry.remainder ??= reduced(lower, fromAmbiguity(lower, ambiguity, this.options.traced === true));
      if (!entry.remainder.polynomial.isZero())
        for (const [degree, parts] of this.values(entry.degree, variables.length, total))
          taskAt(tasks, degree).rows.push(this.remainders(entry.remainder, variables, parts));
      yield* this.pacer.pause();
    }
    const [least, most] = grading.range;
    for (const size of [...this.overlaps.sizes()].filter((n) => n * least <= total && total <= n * most))
      for (const [first, second] of this.overlaps.ofSize(size, () => false)) {
        const degree = grading.of(first.placement.word);
        if (degree[0] !== total || !this.region.holds(degree)) continue;
        taskAt(tasks, degree).rows.push(this.composition(ambiguityOf(words, redexOf(first), redexOf(second))));
      }
  }

  private *remainders(
    { polynomial, steps }: Consequence<K>,
    variables: readonly SymbolId[],
    parts: readonly Component[],
  ): Generator<Member<K>> {
    for (const chosen of choices(parts)) {
      const values = new Map(variables.map((variable, i) => [variable, chosen[i]]));
      yield {
        polynomial: instantiateAll(polynomial, values),
        steps: () => renamed(this.lower, { polynomial, steps }, values).steps ?? [],
      };
    }
  }

  private *composition(ambiguity: Ambiguity<K>): Generator<Member<K>> {
    const { polynomial, steps = [] } = fromAmbiguity(this.lower, ambiguity, true);
    yield { polynomial, steps: () => steps };
  }

  private *instances(equation: Equation<K>, parts: readonly Component[]): Generator<Member<K>> {
    const { relation, variables } = equation;
    for (const chosen of choices(parts)) {
      const values = new Map(variables.map((variable, i) => [variable, chosen[i]]));
      const polynomial = instantiateAll(relation, values);
      const steps = (): Step<K>[] => {
        const rewrite = equation.instance(values);
        if (rewrite === undefined) return [];
        const placement = wholeWord(this.lower.words, rewrite.lhs);
        return [{ rewrite, placement, coefficient: polynomial.coefficientOf(rewrite.lhs) }];
      };
      yield { polynomial, steps };
    }
  }
}
