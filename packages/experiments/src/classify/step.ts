import { type CheckReport, InputError, isConstant, printWord, textOf, type Word } from '@shirshov/rewriting-core';
import { ALLOWANCES, ifWithin } from './allowances.ts';
import type { Ansatz } from './ansatz.ts';
import type { ClassificationCase, Family, OpenCase } from './cases.ts';
import { conditionsOn } from './conditions.ts';
import { type Conflict, conflictAmong, type Demand, demandsOf, hasOrder } from './conflicts.ts';
import { checkFamily, type Form, locusOf } from './loci.ts';
import type { Condition, Region } from './parameters.ts';
import { Specialised, type SpecialRelation } from './specialised.ts';

/** What becomes of a case. Each of its solutions lies in one of these. */
export interface Findings {
  readonly pending: readonly ClassificationCase[];
  readonly families?: readonly Family[];
  readonly open?: readonly OpenCase[];
}

const VANISHES = '0';
const ANOTHER_ORDER = 'it is no basis under the order that was tried, but another might do';

export function regionOf({ space }: Ansatz, given: Omit<ClassificationCase, 'leading'>): Region {
  const nonZero = given.assumes.map((text) => space.parse(text));
  return { ideal: space.ideal(given.equations), nonZero, isPrime: given.irreducible === true };
}

const casesOf = (
  { ansatz, leading }: Specialised,
  regions: readonly Region[],
  chosen = leading,
): ClassificationCase[] =>
  regions.map(({ ideal, nonZero, isPrime }) => ({
    equations: ideal.basis.map((f) => ansatz.space.print(f)),
    assumes: nonZero.map((f) => ansatz.space.print(f)),
    irreducible: isPrime,
    leading: chosen,
  }));

export const openCase = (special: Specialised, reason: string, nonZero: readonly Condition[] = []): OpenCase => ({
  ...locusOf(special, 'solved', [...special.region.nonZero, ...nonZero]),
  reason,
});

/** The coefficients of the terms that come before a word in the ansatz's own order, or in deglex if it names none. */
const coefficientsAbove = ({ system }: Ansatz, { terms }: SpecialRelation, lead: Word): Condition[] =>
  [...terms].flatMap(([word, coefficient]) => (system.compare(word, lead) > 0 ? [coefficient] : []));

/** The cases for the leading word of the next relation. Without a named order they overlap. */
function byLeadingWord(special: Specialised): ClassificationCase[] {
  const { ansatz, region, leading } = special;
  const { space, system } = ansatz;
  const relation = special.relations[leading.length];
  const { terms, left, directed } = relation;
  const led = (word: Word, zero: readonly Condition[]): ClassificationCase[] =>
    casesOf(special, space.parts(region, zero, [terms.get(word) as Condition]), [
      ...leading,
      printWord(system.words, word),
    ]);
  if (directed && left !== undefined && terms.has(left))
    return [...led(left, []), ...casesOf(special, space.parts(region, [terms.get(left) as Condition]))];
  const candidates = [...terms.keys()].sort((a, b) => Number(b === left) - Number(a === left) || system.compare(b, a));
  return [
    ...candidates.flatMap((word) => led(word, system.order ? coefficientsAbove(ansatz, relation, word) : [])),
    ...casesOf(special, space.parts(region, [...terms.values()]), [...leading, VANISHES]),
  ];
}

const coefficientsOf = (demands: readonly Demand[]): Condition[] => demands.map(({ coefficient }) => coefficient);

/** The points of the case at which the conflict does not arise. */
function withoutConflict(special: Specialised, { demands, partners }: Conflict): ClassificationCase[] {
  const { ansatz, region } = special;
  return casesOf(special, [
    ...ansatz.space.whereOneVanishes(region, coefficientsOf(demands)),
    ...(partners.length > 0 ? ansatz.space.parts(region, coefficientsOf(partners), coefficientsOf(demands)) : []),
  ]);
}

/**
 * A choice of leading words that no monomial order makes is dropped, since the other choices cover its points. But
 * a relation may have no word that leads in all its instances, and its points must not be lost. The choice that deglex
 * makes stands for that. So it is never dropped, and if it is impossible by itself, it excludes no choice for the others.
 */
function withoutImpossibleChoice(special: Specialised): ClassificationCase[] | undefined {
  const { ansatz, region, relations } = special;
  const { space, system } = ansatz;
  const isChosen = ({ lead, left, directed }: SpecialRelation): boolean =>
    lead !== undefined && !(directed && lead === left);
  const passedOver = (some: readonly SpecialRelation[]): Condition[] =>
    some.filter(isChosen).flatMap((relation) => coefficientsAbove(ansatz, relation, relation.lead as Word));
  const provedAmong = (some: readonly SpecialRelation[]): Conflict | undefined => {
    const conflict = conflictAmong(system, demandsOf(some));
    return conflict?.isProved ? conflict : undefined;
  };
  if (passedOver(relations).length === 0 || hasOrder(system, demandsOf(relations))) return undefined;
  const varying = relations.filter((relation) => isChosen(relation) && provedAmong([relation]));
  const groups = [...varying.map((relation) => [relation]), relations.filter((one) => !varying.includes(one))];
  for (const group of groups) {
    const conflict = passedOver(group).length > 0 ? provedAmong(group) : undefined;
    if (conflict === undefined) continue;
    const kept = space.parts(region, passedOver(group), coefficientsOf(conflict.demands));
    return [...withoutConflict(special, conflict), ...casesOf(special, kept)];
  }
  return undefined;
}

/** The points at which all the terms of the conflict are present stay open. At the others there may be an order. */
function aroundConflict(special: Specialised, conflict: Conflict): Findings {
  const { demands, partners, isProved } = conflict;
  const { words, order } = special.ansatz.system;
  const listed = (some: readonly Demand[], conjunction: string): string =>
    some
      .map(({ lead, word }, i) => {
        const subject = lead === some[i - 1]?.lead ? '' : `${printWord(words, lead)} above `;
        return subject + printWord(words, word);
      })
      .join(` ${conjunction} `);
  const failure = order
    ? `the order ${order.name} is not known to put`
    : isProved
      ? 'no monomial order puts'
      : 'no order was found that puts';
  const further = `, and also ${listed(partners, 'or')}; the points that have none of the latter terms are treated apart`;
  const reason = `${failure} every instance of ${listed(demands, 'and')}${partners.length > 0 ? further : ''}`;
  return { open: [openCase(special, reason, coefficientsOf(demands))], pending: withoutConflict(special, conflict) };
}

/** The checker's report on the case in this form, or why there is none. */
function reportOn(special: Specialised, form: Form): CheckReport | string {
  const { ansatz } = special;
  const locus = locusOf(special, form, [...ansatz.nonZero, ...special.leadingCoefficients()]);
  try {
    const report = ifWithin(ansatz.space.ring.budget, ALLOWANCES.check, () => checkFamily(ansatz, locus));
    // The checker reports a limit and does not throw it. If it is the caller's, the case must stay pending.
    ansatz.space.ring.budget.poll();
    return report ?? 'the check was given up, since it takes too many steps';
  } catch (error) {
    if (error instanceof InputError) return `the checker refuses it: ${error.message}`;
    throw error;
  }
}

/** Whether a refutation leaves no other leading words to try. */
const isOrderFixed = ({ plain, theory }: Ansatz, { system, dependsOnOrder }: CheckReport): boolean =>
  !dependsOnOrder &&
  (plain !== undefined || system.orderIsGiven || theory.relations.every(({ text }) => /->|→/.test(textOf(text))));

/** Asks the ordinary checker, and follows the points at which its answer does not hold. */
function byChecker(special: Specialised): Findings | string {
  const { ansatz, region, relations } = special;
  const { space } = ansatz;
  const hasUnitCases = relations.some(({ origin }) => origin.emptied.length > 0);
  const forms: Form[] = hasUnitCases ? ['solved', 'as given', 'by cases'] : ['solved'];
  const tried = new Map<string, CheckReport | string>();
  let report: CheckReport | string = '';
  for (const form of forms) {
    const { theory } = locusOf(special, form, []);
    report = tried.get(theory) ?? reportOn(special, form);
    tried.set(theory, report);
    if (typeof report === 'string') continue;
    const { ring } = report.system.algebra;
    const polynomials = (scalars: readonly unknown[]): Condition[] => scalars.map((c) => space.numerator(c, ring));
    const divisors = polynomials(report.assumes);
    if (divisors.some((f) => region.ideal.has(f))) return 'the check divides by a coefficient that vanishes here';
    const rest = (): Region[] => space.whereOneVanishes(region, divisors);
    if (report.verdict === 'proved') {
      const locus = locusOf(special, form, [...ansatz.nonZero, ...special.leadingCoefficients(), ...divisors]);
      const family: Family = { ...locus, verdict: 'proved', order: report.system.order?.name, special: [] };
      return { families: [family], pending: casesOf(special, rest()) };
    }
    // Only the last form is sure to have the leading words of the case, so only its refutation counts.
    const conditions = polynomials(report.conditions).filter((f) => !region.ideal.has(f));
    if (form !== forms.at(-1) || report.verdict !== 'refuted' || conditions.length === 0) continue;
    const isFinal = isOrderFixed(ansatz, report);
    if (!isFinal && ansatz.plain) continue;
    const pending = casesOf(special, [...space.parts(region, conditions, divisors), ...rest()]);
    if (isFinal) return { pending };
    // The other leading words are not tried, but the points at which these may do are still followed.
    const isApart = conditions.length === 1;
    const reason = isApart ? ANOTHER_ORDER : `outside the families, ${ANOTHER_ORDER}`;
    return { pending, open: [openCase(special, reason, isApart ? [...divisors, ...conditions] : divisors)] };
  }
  if (typeof report === 'string') return report;
  if (report.verdict === 'refuted') return ANOTHER_ORDER;
  const reason = report.reason ?? 'the checker gives no proof';
  return report.verdict === 'bounded' ? `it was checked up to size ${report.bound?.size} only: ${reason}` : reason;
}

/** The leading words, with those added that are the same throughout the case. */
function withForcedWords(special: Specialised): string[] {
  const leading = [...special.leading];
  for (const { terms, left, directed } of special.relations.slice(leading.length)) {
    const coefficient = directed && left !== undefined ? terms.get(left) : undefined;
    if (terms.size === 0) leading.push(VANISHES);
    else if (coefficient && isConstant(coefficient)) leading.push(printWord(special.ansatz.system.words, left as Word));
    else break;
  }
  return leading;
}

/** Works through one case. Each further case has more leading words chosen, more equations, or is irreducible. */
export function findingsOn(ansatz: Ansatz, given: ClassificationCase): Findings {
  const { space, system } = ansatz;
  const region = regionOf(ansatz, given);
  if (region.ideal.isWhole) return { pending: [] };
  const asGiven = new Specialised(ansatz, region, given.leading);
  if (given.irreducible === undefined) return { pending: casesOf(asGiven, space.parts(region, [])) };
  const leading = withForcedWords(asGiven);
  const special = leading.length > given.leading.length ? new Specialised(ansatz, region, leading) : asGiven;
  const possible = withoutImpossibleChoice(special);
  if (possible) return { pending: possible };
  if (leading.length < special.relations.length) return { pending: byLeadingWord(special) };
  const conditions = conditionsOn(special);
  if (conditions.length > 0) return { pending: casesOf(special, space.parts(region, conditions)) };
  // Where variables are 1, terms merge, so a split there is by a sum of parameters and removes no term of the ansatz.
  const general = special.relations.filter(({ origin }) => origin.emptied.length === 0);
  const conflict = conflictAmong(system, demandsOf(general)) ?? conflictAmong(system, demandsOf(special.relations));
  if (conflict && (conflict.isProved || !region.isPrime)) return aroundConflict(special, conflict);
  const answer = region.isPrime ? byChecker(special) : 'its equations could not be shown to be irreducible';
  if (typeof answer !== 'string') return answer;
  return conflict ? aroundConflict(special, conflict) : { pending: [], open: [openCase(special, answer)] };
}
