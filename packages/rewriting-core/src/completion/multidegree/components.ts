import type { Paced, Pacer } from '@shirshov/scalars';
import { cached } from '@shirshov/scalars';
import { whyNotSymbolic } from '../../diamond/symbolic.ts';
import { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { lineage } from '../../system/theory.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { instantiate } from '../../terms/patterns.ts';
import { levelsOf } from '../../terms/placements.ts';
import { isAssociative } from '../../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Derivation } from '../consequence.ts';
import { type Component, NormalWords } from './normal-words.ts';
import type { Plan } from './plan.ts';
import type { Multidegree, Multigrading, Region } from './region.ts';
import { Rows } from './rows.ts';
import { type Solution, solve } from './solve.ts';
import type { RuleMaker } from './span.ts';
import type { Task } from './task.ts';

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

/** A solved multidegree, which stands for those that differ from it by a renaming. */
type Model<K> = Solution<K> & { readonly degree: Multidegree };

/**
 * Whether a pattern has a variable at its top level, or two in one bracket. It then overlaps most left sides, and in
 * many ways, so that rows for its instances cost less than its ambiguities.
 */
const overlapsMuch = (words: WordTable, lhs: Word): boolean =>
  isAssociative(words.signature) &&
  levelsOf(words, lhs).some(({ path, level }) => {
    const variables = words.prefixes(level).filter((w) => words.alphabet.isVariable(words.symbol(w)));
    return variables.length > (path.length === 0 ? 0 : 1);
  });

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
  readonly normal: Component[][];
  readonly rules: Schema<K>[] = [];
  readonly derivations: Derivation<K>[] = [];
  named: number;
  /** It has the patterns, and the rules of the total degrees that are done. */
  lower: System<K>;
  private readonly patterns: readonly Schema<K>[];
  /** How many total degrees are done. */
  private done = 0;
  private readonly grading: Multigrading;
  private readonly region: Region;
  private readonly options: ComponentOptions;
  private readonly pacer: Pacer;
  private readonly listed: NormalWords;
  private readonly rows: Rows<K>;

  constructor(system: System<K>, plan: Plan<K>, pacer: Pacer, options: ComponentOptions) {
    const general = system.schemas().filter((rule) => !rule.isGround && !overlapsMuch(system.words, rule.lhs));
    this.patterns = whyNotSymbolic(system.withRules(general)) === undefined ? general : [];
    this.lower = system.withRules(this.patterns);
    this.grading = plan.grading;
    this.region = plan.region;
    this.options = options;
    this.pacer = pacer;
    this.named = options.named ?? 0;
    this.listed = new NormalWords(system.words, plan.grading, plan.region);
    this.normal = this.listed.normal;
    this.rows = new Rows(system.words, this.patterns, plan, this.listed, pacer, options.traced === true);
  }

  /** Solves the multidegrees of the next total degree. */
  *advance(): Paced<void> {
    const { lower, listed, rows, make, pacer } = this;
    const [traced, hasPatterns] = [this.options.traced === true, this.patterns.length > 0];
    const total = this.done;
    const needsRules = !this.options.isCounting || total < this.region.total;
    const solved = new Map<string, Model<K>>();
    const [normal, found]: [Component[], Schema<K>[][]] = [[], []];
    const tasks = hasPatterns ? new Map<string, Task<K>>() : listed.candidates<K>(total);
    if (total === 0) yield* rows.meet(lower, []);
    yield* rows.addTo(lower, tasks, total);
    for (const task of tasks.values()) {
      const { degree } = task;
      const shape = degree.filter((n, i) => n > 0 || i > this.grading.letters.length).join();
      const model = this.options.isCounting ? solved.get(shape) : undefined;
      const own = model
        ? this.relabelled(model, degree)
        : yield* solve(lower, task, { make, pacer, traced, hasPatterns, needsRules });
      if (model === undefined) solved.set(shape, { degree, ...own });
      normal.push({ degree, words: own.normal });
      found.push(own.rules);
    }
    const rules = found.flat();
    if (rules.length > 0) this.lower = this.lower.withRules([...this.patterns, ...this.rules, ...rules]);
    for (const rule of rules) {
      this.rules.push(rule);
      if (isAssociative(lower.words.signature)) rows.overlap(rule);
    }
    if (!hasPatterns) listed.list(normal);
    // No pattern reduces a new left side, so their ambiguities have higher degrees.
    if (rules.length > 0 && total < this.region.total) yield* rows.meet(this.lower, rules);
    this.done++;
  }

  private readonly make: RuleMaker<K> = (lhs, rhs, steps) => {
    const generation = lineage(this.lower.setting.theory).length - 1;
    const rule = new Schema({ name: `c${++this.named}`, emptied: [], generation }, lhs, rhs);
    if (this.options.traced && steps) this.derivations.push({ rule, steps: steps() });
    return rule;
  };

  private relabelled(model: Model<K>, degree: Multidegree): Solution<K> {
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
}
