import type { Paced, Pacer } from '@shirshov/scalars';
import { cached, cartesianProduct, isField, isGeneric } from '@shirshov/scalars';
import { type Ambiguity, ambiguityOf } from '../../diamond/ambiguity.ts';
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
import { type Derivation, fromAmbiguity, scaledSteps } from '../consequence.ts';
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

const choices = (parts: readonly Component[]): Iterable<Word[]> => cartesianProduct(parts.map(({ words }) => words));

/**
 * The homogeneous components of a quotient, by elimination in one multidegree at a time. The columns are the words
 * that no lower rule reduces. The rows are the relations at normal words, and the overlaps of lower rules, both
 * reduced by the lower rules. Their echelon form is the reduced basis in that multidegree, as ground rules.
 */
export class Components<K> {
  /** By total degree, as far as it is done: the normal words. */
  readonly normal: Component[][] = [];
  readonly rules: Schema<K>[] = [];
  readonly derivations: Derivation<K>[] = [];
  named: number;
  /** It has the rules of the total degrees that are done, and no others. */
  lower: System<K>;
  /** By total degree: the normal words that are one factor. */
  private readonly factors: Component[][] = [[]];
  private readonly equations: readonly Equation<K>[];
  private readonly grading: Multigrading;
  private readonly region: Region;
  private readonly options: ComponentOptions;
  private readonly pacer: Pacer;
  private readonly overlaps: Intersections<Rewrite<K>>;

  constructor(system: System<K>, { equations, grading, region }: Plan<K>, pacer: Pacer, options: ComponentOptions) {
    this.lower = system.withRules([]);
    this.equations = equations;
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
    const total = this.normal.length;
    const needsRules = !this.options.isCounting || total < this.region.total;
    const solved = new Map<string, { degree: Multidegree; normal: Word[]; rules: Schema<K>[] }>();
    const [normal, factors, found]: [Component[], Component[], Schema<K>[][]] = [[], [], []];
    for (const task of this.tasks(total)) {
      const { degree } = task;
      const shape = degree.filter((n, i) => n > 0 || i > this.grading.letters.length).join();
      const model = this.options.isCounting ? solved.get(shape) : undefined;
      const own = model ? this.relabelled(model, degree) : yield* this.solve(task, needsRules);
      if (model === undefined) solved.set(shape, { degree, ...own });
      const single = own.normal.filter((word) => word !== EMPTY && words.prefix(word) === EMPTY);
      if (own.normal.length > 0) normal.push({ degree, words: own.normal });
      if (single.length > 0) factors.push({ degree, words: single });
      found.push(own.rules);
    }
    const rules = found.flat();
    if (rules.length > 0) this.lower = this.lower.withRules([...this.rules, ...rules]);
    for (const rule of rules) {
      this.rules.push(rule);
      if (isAssociative(words.signature)) this.overlaps.add(rule.lhs, [rule.instance(new Map())]);
    }
    this.factors[total] = factors;
    this.normal.push(normal);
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
    const columns = [...new Set([...task.factors, ...task.products])].filter((word) => lower.isIrreducible(word));
    if (columns.length === 0) return { normal: [], rules: [] };
    const isPlain = isField(ring) && !isGeneric(ring) && !this.options.traced && task.rows.length > 0;
    const span = isPlain ? plainSpan(lower, columns, make, pacer) : generalSpan(lower, make, pacer);
    for (const rows of task.rows)
      for (const { polynomial: f, steps } of rows) {
        const polynomial = lower.normalForm(f);
        const all = (): Step<K>[] => [...steps(), ...scaledSteps(lower, ring.neg(ring.one), lower.trace(f).steps)];
        if (!polynomial.isZero()) yield* span.insert({ polynomial, steps: all });
        yield* pacer.pause();
      }
    const leads = new Set(span.leads());
    return { normal: columns.filter((word) => !leads.has(word)), rules: needsRules ? yield* span.rules() : [] };
  }

  private relabelled(
    model: { degree: Multidegree; normal: Word[]; rules: Schema<K>[] },
    degree: Multidegree,
  ): { normal: Word[]; rules: Schema<K>[] } {
    const { words } = this.lower;
    const used = (d: Multidegree): SymbolId[] => this.grading.letters.filter((_, i) => d[i + 1] > 0);
    const targets = used(degree);
    const names = new Map(used(model.degree).map((letter, i) => [letter, words.append(EMPTY, targets[i])]));
    const renamed = cached((word: Word) => instantiate(words, word, names));
    return {
      normal: model.normal.map((word) => renamed(word)),
      rules: model.rules.map(({ lhs, rhs }) => this.make(renamed(lhs), rhs.algebra.mapWords(rhs, renamed))),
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

  private tasks(total: number): Iterable<Task<K>> {
    const { grading, normal, lower } = this;
    const { words } = lower;
    const tasks = new Map<string, Task<K>>();
    const taskAt = (degree: Multidegree): Task<K> => {
      const task = tasks.get(degree.join()) ?? { degree, factors: [], products: [], rows: [] };
      tasks.set(degree.join(), task);
      return task;
    };
    const offer = (list: Word[], word: Word): void => {
      words.budget.spend(1);
      words.budget.requireTerms(list.push(word));
    };
    const copies = (count: number): Component[][][] => new Array(count).fill(normal);
    const zero = grading.of(EMPTY);
    if (total === 0 && words.signature.unital) taskAt(zero).products.push(EMPTY);
    for (const letter of grading.letters)
      for (const [degree] of this.sums(grading.ofSymbols([letter]), [], 0, total))
        offer(taskAt(degree).factors, words.append(EMPTY, letter));
    for (const operator of words.alphabet.operations)
      for (const [degree, parts] of this.sums(
        grading.ofSymbols([operator]),
        copies(arityOf(words, operator)),
        0,
        total,
      )) {
        const { factors } = taskAt(degree);
        for (const values of choices(parts)) offer(factors, applied(words, operator, values));
      }
    if (isAssociative(words.signature))
      for (const [degree, parts] of this.sums(zero, [normal, this.factors], 1, total)) {
        const { products } = taskAt(degree);
        for (const [a, b] of choices(parts)) offer(products, words.concat(a, b));
      }
    for (const equation of this.equations)
      for (const term of equation.relation.words.slice(0, 1))
        for (const [degree, parts] of this.sums(grading.of(term), copies(equation.variables.length), 1, total))
          taskAt(degree).rows.push(this.instances(equation, parts));
    const [least, most] = grading.range;
    for (const size of [...this.overlaps.sizes()].filter((n) => n * least <= total && total <= n * most))
      for (const [first, second] of this.overlaps.ofSize(size, () => false)) {
        const degree = grading.of(first.placement.word);
        if (degree[0] !== total || !this.region.holds(degree)) continue;
        taskAt(degree).rows.push(this.composition(ambiguityOf(words, redexOf(first), redexOf(second))));
      }
    return tasks.values();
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
