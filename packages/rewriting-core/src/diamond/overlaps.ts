import { unifiers } from '../products/associative/unification.ts';
import type { Redex } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { standardNames } from '../system/statements.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate } from '../terms/patterns.ts';
import { levelsOf } from '../terms/placements.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';

type Values = ReadonlyMap<SymbolId, Word>;

/** A left side, or the content of one of its brackets. */
interface Level {
  readonly path: readonly number[];
  readonly pattern: Word;
  /** The least and the greatest breadth of an instance. */
  readonly narrowest: number;
  readonly widest: number;
}

/** A rule with its variables renamed, so that they differ from those of the rule that it meets. */
interface Renamed<K> {
  readonly rule: Schema<K>;
  readonly names: Values;
  /** The whole left side comes first. */
  readonly levels: readonly Level[];
}

/** Finds the most general ambiguities between left-linear schemas. */
export class Overlaps<K> {
  private readonly system: System<K>;
  private readonly renamed = { first: new Map<Schema<K>, Renamed<K>>(), second: new Map<Schema<K>, Renamed<K>>() };
  /** They stand for whatever lies on either side of the second rule's left side. */
  private readonly before: Word;
  private readonly after: Word;

  constructor(system: System<K>) {
    this.system = system;
    this.before = this.variable('before');
    this.after = this.variable('after');
  }

  /**
   * The ambiguities in which `first` is the outer or the left rule.
   *
   * A redex that lies within the value of one variable is left out: that ambiguity always resolves. The exception is
   * a redex that is the whole value and can be rewritten to 1, since the outer rule says nothing about empty values.
   *
   * Where the two left sides are the same word, `sameWord` says whether the ambiguity is wanted from this call.
   */
  between(first: Schema<K>, second: Schema<K>, sameWord: boolean): Ambiguity<K>[] {
    const a = this.rename(first, 'first');
    const b = this.rename(second, 'second');
    return [...a.levels.flatMap((level) => this.inclusions(a, level, b, sameWord)), ...this.intersections(a, b)];
  }

  private inclusions(a: Renamed<K>, level: Level, b: Renamed<K>, sameWord: boolean): Ambiguity<K>[] {
    const { words } = this.system;
    const [inner] = b.levels;
    const isLoneVariable = level.narrowest === 1 && level.widest > 1;
    const found: Ambiguity<K>[] = [];
    if (isLoneVariable && level.path.length > 0 && !b.rule.canVanish) return found;
    for (const left of [EMPTY, this.before])
      for (const right of [EMPTY, this.after]) {
        const sides = Number(left !== EMPTY) + Number(right !== EMPTY);
        const isSameWord = level.path.length === 0 && sides === 0;
        if (inner.narrowest + sides > level.widest || (isSameWord && !sameWord)) continue;
        for (const values of unifiers(words, level.pattern, words.product([left, inner.pattern, right]))) {
          const start = this.breadthOf(left, values);
          const end = start + this.breadthOf(inner.pattern, values);
          if (!isSameWord && this.isWithinVariable(level.pattern, values, start, end, b.rule.canVanish)) continue;
          if (isSameWord && a.rule === b.rule && !this.comesFirst(a, b, values)) continue;
          found.push(this.ambiguity(a, b, a.levels[0].pattern, values, level.path, start));
        }
      }
    return found;
  }

  private intersections(a: Renamed<K>, b: Renamed<K>): Ambiguity<K>[] {
    const { words } = this.system;
    const [[left], [right]] = [a.levels, b.levels];
    if (left.widest < 2 || right.widest < 2) return [];
    const whole = words.concat(left.pattern, this.after);
    return [...unifiers(words, whole, words.concat(this.before, right.pattern))].flatMap((values) => {
      const start = this.breadthOf(this.before, values);
      return start < this.breadthOf(left.pattern, values) ? [this.ambiguity(a, b, whole, values, [], start)] : [];
    });
  }

  private isWithinVariable(level: Word, values: Values, start: number, end: number, canVanish: boolean): boolean {
    const { words } = this.system;
    return words.prefixes(level).some((prefix) => {
      if (!this.endsInVariable(prefix)) return false;
      const from = this.breadthOf(words.prefix(prefix), values);
      const to = this.breadthOf(prefix, values);
      return from <= start && end <= to && !(canVanish && from === start && to === end);
    });
  }

  /** A rule that matches one word in two ways is met twice, and also matches itself. This picks one of the two. */
  private comesFirst(a: Renamed<K>, b: Renamed<K>, values: Values): boolean {
    const { words } = this.system;
    const size = ({ names }: Renamed<K>, variable: SymbolId): number =>
      words.size(instantiate(words, names.get(variable) ?? EMPTY, values));
    return (
      (a.rule.variables.map((variable) => size(a, variable) - size(b, variable)).find((gap) => gap !== 0) ?? 0) < 0
    );
  }

  private ambiguity(
    a: Renamed<K>,
    b: Renamed<K>,
    whole: Word,
    values: Values,
    path: readonly number[],
    start: number,
  ): Ambiguity<K> {
    const { words } = this.system;
    const general = instantiate(words, whole, values);
    const standard = standardNames(this.system, general);
    const word = instantiate(words, general, standard);
    const fill = (pattern: Word): Word => instantiate(words, instantiate(words, pattern, values), standard);
    const redex = ({ rule, names }: Renamed<K>, at: readonly number[], from: number): Redex<K> => {
      const rewrite = rule.instance(new Map([...names].map(([variable, name]) => [variable, fill(name)])));
      return { rewrite, placement: { word, path: at, start: from, end: from + words.breadth(rewrite.lhs) } };
    };
    return ambiguityOf(words, redex(a, [], 0), redex(b, path, start));
  }

  private rename(rule: Schema<K>, role: 'first' | 'second'): Renamed<K> {
    const { words } = this.system;
    const known = this.renamed[role].get(rule);
    if (known !== undefined) return known;
    const names = new Map(rule.variables.map((variable, i) => [variable, this.variable(role + i)]));
    const levels = levelsOf(words, instantiate(words, rule.lhs, names)).map(({ path, level }) => {
      const prefixes = words.prefixes(level);
      const widest = prefixes.some((prefix) => this.endsInVariable(prefix))
        ? Number.POSITIVE_INFINITY
        : prefixes.length;
      return { path, pattern: level, narrowest: prefixes.length, widest };
    });
    const renamed = { rule, names, levels };
    this.renamed[role].set(rule, renamed);
    return renamed;
  }

  private breadthOf(pattern: Word, values: Values): number {
    const { words } = this.system;
    let breadth = 0;
    for (let w = pattern; w !== EMPTY; w = words.prefix(w))
      breadth += words.breadth(values.get(words.symbol(w)) ?? EMPTY) || 1;
    return breadth;
  }

  private endsInVariable(word: Word): boolean {
    const { words } = this.system;
    return words.alphabet.isVariable(words.symbol(word));
  }

  private variable(name: string): Word {
    const { words } = this.system;
    return words.append(EMPTY, words.alphabet.letter(`#${name}`, 'variable'));
  }
}
