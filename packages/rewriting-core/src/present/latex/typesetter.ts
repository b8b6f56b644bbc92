import { breakLines, type Formula, type Label, latexSymbol, text, textWidth } from '@shirshov/reports/latex';
import type { SchematicRule } from '../../exponents/algebra.ts';
import { type Rule, ruleName } from '../../rules/rule.ts';
import { type Statement, statedEquations } from '../../system/statements.ts';
import type { System } from '../../system/system.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { hole } from '../../terms/contexts.ts';
import type { Placement } from '../../terms/placements.ts';
import { descendingTerms, type Polynomial } from '../../terms/polynomial.ts';
import type { Word } from '../../terms/word-table.ts';
import { latexRule } from './exponents.ts';
import { latexPieces, latexScalar, latexTerms, latexWord, type Notation } from './formulas.ts';

/** A relation as it is listed: a statement, or else one rule, which has exponents or which only words can describe. */
export interface Entry<K> {
  readonly layer: System<K>;
  readonly label: Label;
  readonly statement?: Statement<K>;
  readonly rules: readonly Rule<K>[];
}

const WIDEST_LABEL = 8;
/** TeX cannot break an underlined formula, so a longer one is underlined in parts. */
const WIDEST_UNDERLINE = 10;

const layersOf = <K>(system: System<K>): System<K>[] => [...(system.base ? layersOf(system.base) : []), system];

function entriesOf<K>(system: System<K>): Entry<K>[] {
  const named = layersOf(system).flatMap((layer) => {
    const written = statedEquations(layer).map((s) => ({ layer, name: s.name, statement: s, rules: s.rules }));
    const covered = new Set<Rule<K>>(written.flatMap(({ rules }) => rules));
    const others = layer.rules.toArray().filter((rule) => !covered.has(rule));
    return [...written, ...others.map((rule) => ({ layer, name: ruleName(rule), rules: [rule] }))];
  });
  const uses = new Map<string, number>();
  for (const { name } of named) uses.set(name, (uses.get(name) ?? 0) + 1);
  // No name contains #, so a number is never mistaken for one.
  return named.map(({ name, ...entry }, i) => {
    const shown = uses.get(name) === 1 && textWidth(name) <= WIDEST_LABEL ? name : `#${i + 1}`;
    const label = { latex: text(shown), width: textWidth(shown), replaces: shown === name ? undefined : name };
    return { ...entry, label };
  });
}

/** Writes the formulas of one system in one notation. */
export class Typesetter<K> {
  readonly system: System<K>;
  readonly notation: Notation;
  readonly entries: readonly Entry<K>[];
  /** Whether nothing is left out for length. */
  readonly all: boolean;
  private readonly labels = new Map<Rule<K>, Label>();

  constructor(system: System<K>, notation: Notation, all = false) {
    this.all = all;
    this.system = system;
    this.notation = notation;
    this.entries = entriesOf(system);
    for (const { rules, label } of this.entries.toReversed()) for (const rule of rules) this.labels.set(rule, label);
  }

  label(rule: Rule<K>): Label {
    return this.labels.get(rule) ?? { latex: text(ruleName(rule)), width: textWidth(ruleName(rule)) };
  }

  symbol(symbol: SymbolId): string {
    return latexSymbol(this.system.words.alphabet.name(symbol));
  }

  /** One piece a term. */
  scalar(value: K): string[] {
    const latex = latexScalar(this.system.algebra.ring, value);
    return this.system.algebra.ring.expand(value).below ? [latex] : latex.split(/ (?=[+-] )/);
  }

  scalars(values: readonly K[]): Formula[] {
    return values.map((value) => this.scalar(value));
  }

  word(word: Word): string {
    return latexWord(this.system.words, word, this.notation);
  }

  /** One piece a term. */
  schematicRule(rule: Pick<SchematicRule<K>, 'lhs' | 'rhs'>): string[] {
    return latexRule(this.system.setting.schematic, rule, this.notation);
  }

  bracket(operator: SymbolId, content: string): string {
    const { words } = this.system;
    if (words.alphabet.shape(operator)) return `{${this.symbol(operator)}}(${content})`;
    // Two holes, since the derivative of one would be written with a prime.
    const holes = words.concat(hole(words), hole(words));
    return this.word(words.bracket(operator, holes)).replace(this.word(holes), () => content);
  }

  /** The word of a placement, with the subword underlined. */
  marked(placement: Placement): string {
    const underlined = (latex: string): string =>
      breakLines([latex], WIDEST_UNDERLINE)
        .map((part) => `\\underline{${part}}`)
        .join(' ');
    return latexPieces(this.system.words, placement.word, [placement], this.notation)
      .map(({ text, marks }) => (marks[0] ? underlined(text) : text))
      .join('');
  }

  /** One piece a term, in descending order, with these placements underlined. */
  terms(f: Polynomial<K>, placements: readonly Placement[] = []): string[] {
    const terms = descendingTerms(f, this.system.compare);
    if (placements.length === 0) return latexTerms(f.algebra, terms, this.notation);
    const marks = new Map(placements.map((placement) => [placement.word, placement]));
    return latexTerms(f.algebra, terms, this.notation, (word) => {
      const mark = marks.get(word);
      return mark === undefined ? this.word(word) : this.marked(mark);
    });
  }
}
