import { subsets } from '@shirshov/scalars';
import type { SchematicRule } from '../exponents/algebra.ts';
import { printSchematicRule } from '../exponents/print.ts';
import { wordAt } from '../exponents/words.ts';
import type { Identity } from '../rules/identity.ts';
import { type Equation, fixing, isEquation, ofKind, type Rule, ruleName } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate, instantiateAll } from '../terms/patterns.ts';
import { descendingTerms, type Polynomial } from '../terms/polynomial.ts';
import { type PrintOptions, printWord } from '../terms/print.ts';
import type { Sort } from '../terms/signature.ts';
import { admitsOne } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { System } from './system.ts';

/** A relation as one would write it: the rules that are its cases, put together again. */
export interface Statement<K> {
  readonly name: string;
  readonly left: Polynomial<K>;
  readonly sign: '->' | '=';
  readonly right: Polynomial<K>;
  /** The variables that a `where` clause must list. */
  readonly nonEmpty: readonly SymbolId[];
  /** Only for a rule with exponents. Then `left`, `right` and `rules` are its instance at their least values. */
  readonly exponents?: readonly { readonly name: string; readonly least: number }[];
  /** @internal That rule, for all values. */
  readonly schematic?: SchematicRule<K>;
  /** The case in which no variable is 1 comes first. */
  readonly rules: readonly (Schema<K> | Identity<K>)[];
}

const MOST_MERGED_VARIABLES = 8;

/** The renaming of a pattern's variables to u, v, w, ..., and of those in its indices to a, b, c, ..., in reading order. */
export function standardNames<K>(system: System<K>, pattern: Word): Map<SymbolId, Word> {
  const { words, setting } = system;
  let indices = 0;
  const used = new Map<Sort | undefined, number>();
  const next = (v: SymbolId): SymbolId => {
    if (words.alphabet.isIndex(v)) return setting.indexVariable(indices++);
    const sort = words.alphabet.sort(v);
    const count = used.get(sort) ?? 0;
    used.set(sort, count + 1);
    return setting.variable(count, sort);
  };
  return new Map([...new Set(words.variables(pattern))].map((v) => [v, words.append(EMPTY, next(v))]));
}

/** Schemas and identities as statements. Other rules are left out. */
export function statedEquations<K>(system: System<K>, rules: Iterable<Rule<K>> = system.rules): Statement<K>[] {
  const { words, algebra } = system;
  const written = [...rules].filter(isEquation);
  const byName = new Map<string, Equation<K>[]>();
  for (const rule of written) {
    const namesakes = byName.get(rule.origin.name) ?? [];
    byName.set(rule.origin.name, namesakes);
    namesakes.push(rule);
  }
  const standard = (lhs: Word, f: Polynomial<K>): [Word, Polynomial<K>] => {
    const names = standardNames(system, lhs);
    return [instantiate(words, lhs, names), instantiateAll(f, names)];
  };
  const byLeftSide = new Map<Word, Schema<K>[]>();
  for (const rule of written.some(({ variables }) => variables.length > 0) ? written : [])
    if (rule.kind === 'pattern') {
      const [lhs] = standard(rule.lhs, rule.rhs);
      byLeftSide.set(lhs, [...(byLeftSide.get(lhs) ?? []), rule]);
    }
  /** The rules that say what `rule` says when these variables are 1: none if that is 0 = 0, undefined if missing. */
  const caseOf = (rule: Equation<K>, emptied: readonly SymbolId[]): Equation<K>[] | undefined => {
    const values = new Map(emptied.map((variable) => [variable, EMPTY]));
    const f = instantiateAll(rule.relation, values);
    if (f.isZero()) return [];
    const multipleOfF = (g: Polynomial<K>): boolean =>
      algebra.scale(f.coefficients[0], g).equals(algebra.scale(g.coefficientOf(f.words[0]), f));
    if (rule.kind !== 'pattern') {
      const sibling = byName.get(rule.origin.name)?.find((other) => other !== rule && multipleOfF(other.relation));
      return sibling && [sibling];
    }
    const [lhs, g] = standard(instantiate(words, rule.lhs, values), f);
    const twins = (byLeftSide.get(lhs) ?? []).filter((other) => standard(other.lhs, other.relation)[1].equals(g));
    const own = twins.filter((other) => other.origin.name === rule.origin.name);
    return twins.length === 0 ? undefined : own.length > 0 ? own : [twins[0]];
  };
  const covered = new Set<Rule<K>>();
  const statements = new Map<Rule<K>, Statement<K>>();
  for (const rule of written.toSorted((a, b) => b.variables.length - a.variables.length)) {
    if (covered.has(rule)) continue;
    const mayBeEmpty: SymbolId[] = [];
    const parts = new Set([rule]);
    const elements = rule.variables.filter((v) => admitsOne(words, v) && !words.alphabet.isIndex(v));
    for (const variable of elements.slice(0, MOST_MERGED_VARIABLES)) {
      const found = subsets(mayBeEmpty).map((subset) => caseOf(rule, [...subset, variable]));
      if (found.includes(undefined)) continue;
      mayBeEmpty.push(variable);
      for (const part of found.flatMap((list) => list ?? [])) parts.add(part);
    }
    for (const part of parts) covered.add(part);
    const nonEmpty = elements.filter((variable) => !mayBeEmpty.includes(variable));
    const left = rule.kind === 'pattern' ? algebra.monomial(rule.lhs) : greatestTerm(system, rule.relation);
    const sides = {
      left,
      sign: rule.kind === 'pattern' ? '->' : '=',
      right: rule.kind === 'pattern' ? rule.rhs : algebra.sub(left, rule.relation),
    } as const;
    statements.set(rule, { name: ruleName(rule), ...sides, nonEmpty, rules: [...parts] });
  }
  return written.flatMap((rule) => statements.get(rule) ?? []);
}

/** The relations of a system. Rules that no formula states, such as those given by code, are described by `systemData`. */
export function statementsOf<K>(system: System<K>, rules: Iterable<Rule<K>> = system.rules): Statement<K>[] {
  const { words, algebra, setting } = system;
  const all = [...rules];
  const withExponents = ofKind(all, 'exponents').map(({ origin, schematic }): Statement<K> => {
    const { lhs, rhs, exponents, variables } = schematic;
    const values = new Map(exponents.map(({ name, least }) => [name, least]));
    const first = new Schema(fixing(origin, values), wordAt(words, lhs, values), setting.schematic.at(rhs, values));
    const sides = { left: algebra.monomial(first.lhs), sign: '->', right: first.rhs } as const;
    const nonEmpty = words.signature.unital ? variables : [];
    return { name: ruleName({ origin }), ...sides, nonEmpty, exponents, schematic, rules: [first] };
  });
  return [...statedEquations(system, all), ...withExponents];
}

function greatestTerm<K>(system: System<K>, f: Polynomial<K>): Polynomial<K> {
  const [{ word, coefficient }] = descendingTerms(f, system.compare);
  return system.algebra.monomial(word, coefficient);
}

/** What follows `relation NAME:` in a theory file. */
export function printStatement<K>(system: System<K>, statement: Statement<K>, options?: PrintOptions): string {
  const { left, sign, right, nonEmpty, schematic } = statement;
  if (schematic) return printSchematicRule(system.setting.schematic, schematic, nonEmpty, options);
  const { words } = system;
  const clause = nonEmpty.map((variable) => `${printWord(words, words.append(EMPTY, variable))} != 1`).join(', ');
  return `${system.print(left, options)} ${sign} ${system.print(right, options)}${clause && ` where ${clause}`}`;
}
