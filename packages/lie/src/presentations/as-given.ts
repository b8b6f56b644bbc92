import {
  asLimit,
  Checker,
  certificateOfCheck,
  check,
  type Method,
  ofKind,
  type Polynomial,
  type System,
} from '@shirshov/rewriting-core';
import type { Monomial, Vector } from './monomials.ts';
import { knownBases, Rules, whyNoPresentation } from './rules.ts';

// What the table of products tells about rules as they stand, without completing them.

/** The steps for a check that nobody asked for. */
const QUICK_CHECK = 3_000_000;
/** The total size of the leading words beyond which `check` does not write out its compositions. */
const LARGE = 600;

/** The rules whose leading words hold no other, and the rest. */
function load<K>(system: System<K>): { rules: Rules<K>; others: (readonly [Monomial<K>, Vector<K>])[] } {
  const rules = new Rules(system);
  // Ascending, no word comes after one that holds it.
  const given = ofKind(system.rules, 'pattern').sort((a, b) => system.compare(a.lhs, b.lhs));
  const others = given.flatMap(({ lhs, rhs }) => {
    const [lead, value] = [rules.monomials.of(lhs), rules.vectorOf(rhs)];
    if (lead.isReducible) return [[lead, value] as const];
    rules.add(lead, value);
    return [];
  });
  return { rules, others };
}

/** If the rules are a basis, the number of compositions that show it. The minimal ones must be one, and imply the rest. */
function compositionsOfBasis<K>(system: System<K>): number | undefined {
  const { rules, others } = load(system);
  const { table } = rules;
  const follow = others.every(
    ([lead, value]) => table.difference(table.valueOf(lead), table.normalForm(value)).monomials.length === 0,
  );
  return follow && rules.resolvesAll() ? others.length + rules.composed : undefined;
}

export const uniquenessByTable: Method<'uniqueness'> = {
  name: 'table of Lie products',
  answers: 'uniqueness',
  whyNot: whyNoPresentation,
  run(system, { quickly }) {
    try {
      const limits = quickly ? { maxSteps: QUICK_CHECK } : {};
      const known = system.words.budget.within(limits, () => compositionsOfBasis(system)) !== undefined;
      if (known) knownBases.add(system.rules);
      return { known, reason: known ? 'every composition reduces to zero' : 'a composition does not reduce to zero' };
    } catch (error) {
      const { message } = asLimit(error);
      return { known: false, reason: quickly ? 'a quick check did not finish' : message };
    }
  },
};

/** Proves a large basis, whose compositions would be too long to write out in the free Lie algebra. */
export const checkByTable: Method<'check'> = {
  name: 'table of Lie products',
  answers: 'check',
  whyNot(system) {
    const size = ofKind(system.rules, 'pattern').reduce((sum, { lhs }) => sum + system.words.size(lhs), 0);
    return whyNoPresentation(system) ?? (size > LARGE ? undefined : 'the compositions can be written out');
  },
  run(system, goal) {
    const checker = new Checker(system, goal, 'symbolic');
    let checked: number | undefined;
    checker.guarded(() => {
      checked = compositionsOfBasis(system);
    });
    if (checked === undefined) return checker.setback() ?? 'the table finds a failure, but keeps no steps';
    const inFull = system.withMethods(system.methods.filter((method) => method !== checkByTable));
    return checker.report('proved', { checked, certificate: () => certificateOfCheck(check(inFull)) });
  },
};

const tables = new WeakMap<object, unknown>();

/** The bracket in the quotient. Nothing unless the system is a presentation with rules, on the letters of both. */
export function multiplyByTable<K>(system: System<K>, f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> | undefined {
  if (!tables.has(system))
    tables.set(system, system.rules.isEmpty() || whyNoPresentation(system) ? undefined : load(system).rules);
  const rules = tables.get(system) as Rules<K> | undefined;
  if (rules === undefined || ![...f.words, ...g.words].every((word) => rules.monomials.has(word))) return undefined;
  const [u, v] = [f, g].map((element) => rules.table.normalForm(rules.vectorOf(element)));
  return rules.polynomialOf(rules.table.bracket(u, v));
}
