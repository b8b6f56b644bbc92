import {
  deglex,
  EMPTY,
  GREATER,
  InputError,
  instantiateAll,
  isField,
  type Order,
  type Polynomial,
  SCALAR,
  type Sort,
  type SortedRelation,
  type System,
  searchOrder,
  sortedRelations,
  type Word,
} from '@shirshov/rewriting-core';
import { Monomials } from './monomials.ts';

/** `polynomial = 0`, for all values of its variables that are not 1 and hold no functional. Each term has each variable. */
export interface Relation<K> {
  readonly name: string;
  readonly sort: Sort;
  readonly polynomial: Polynomial<K>;
}

/** A theory with functionals, made ready to compute. */
export interface Presentation<K> {
  readonly system: System<K>;
  /** That of the bodies, and of single values. */
  readonly order: Order;
  readonly monomials: Monomials<K>;
  readonly relations: readonly Relation<K>[];
}

type Demand = readonly [greater: Word, lesser: Word];

const STEPS_FOR_AN_ORDER = 300_000;

const refusal = (what: string, at?: InputError['span']): InputError =>
  new InputError(`with an operator into scalar, ${what}`, at);

function requireSupported<K>({ words, algebra }: System<K>, written: readonly SortedRelation<K>[]): void {
  if (!isField(algebra.ring)) throw refusal('the coefficients must be a field');
  for (const { left, right, comparisons, at } of written) {
    if (comparisons.length > 0) throw refusal('a relation may not compare its variables', at);
    const variables = algebra.sub(left, right).words.map((word) => words.variables(word).sort((a, b) => a - b));
    if (variables.flat().some((variable) => words.alphabet.sort(variable) === SCALAR))
      throw refusal('no variable may be of sort scalar', at);
    // Otherwise a variable's value t(x)*y would say more than its value y.
    if (new Set(variables.map(String)).size > 1)
      throw refusal('all terms of a relation must hold each variable equally often', at);
  }
}

/** The relation, and what it says where some of its variables are 1. */
function casesOf<K>({ words, algebra }: System<K>, { left, right, nonEmpty }: SortedRelation<K>) {
  const mayBeOne = [...new Set(algebra.sub(left, right).words.flatMap((word) => words.variables(word)))].filter(
    (v) => !nonEmpty.includes(v) && words.signature.sorts?.unital.has(words.alphabet.sort(v) ?? SCALAR),
  );
  let cases = [{ left, right }];
  for (const variable of mayBeOne) {
    words.budget.requireTerms(2 * cases.length);
    const one = new Map([[variable, EMPTY]]);
    cases = cases.concat(
      cases.map((c) => ({ left: instantiateAll(c.left, one), right: instantiateAll(c.right, one) })),
    );
  }
  return cases;
}

/** The constants c of the relations t(1) = c. */
function constantsIn<K>(plain: Monomials<K>, written: readonly SortedRelation<K>[]): Map<Word, K> {
  const { algebra } = plain;
  const { ring, words } = algebra;
  const constants = new Map<Word, K>();
  for (const { left, right, sort } of written) {
    const f = plain.flatten(algebra.sub(left, right));
    const [value, ...others] = f.words.filter((word) => word !== EMPTY);
    if (sort !== SCALAR || value === undefined || others.length > 0) continue;
    const inverse = ring.inverse(f.coefficientOf(value));
    const isSafe = inverse !== undefined && ring.nonVanishing([f.coefficientOf(value)]).length === 0;
    if (isSafe && words.size(value) === 1 && words.content(value) === EMPTY)
      constants.set(value, ring.neg(ring.mul(inverse, f.coefficientOf(EMPTY))));
  }
  return constants;
}

/** What an order of words must do for a left side to lead, as far as pairs of words can say it. */
function demandsOf<K>(plain: Monomials<K>, sides: { left: Polynomial<K>; right: Polynomial<K> }): Demand[] {
  const [left, right] = [plain.flatten(sides.left), plain.flatten(sides.right)];
  if (left.length !== 1 || right.words.includes(left.words[0])) return [];
  const lead = plain.split(left.words[0]);
  return right.words.flatMap((word): Demand[] => {
    const { values, body } = plain.split(word);
    if (body !== lead.body) return body === EMPTY ? [] : [[lead.body, body]];
    return lead.values.length === 1 ? values.map((value) => [lead.values[0], value]) : [];
  });
}

/** The theory's own; or one under which all left sides lead, or else those of the arrows. */
function orderFor<K>(system: System<K>, plain: Monomials<K>, written: readonly SortedRelation<K>[]): Order | undefined {
  if (system.orderIsGiven && system.order) return system.order;
  const meeting = (relations: readonly SortedRelation<K>[]): Order | undefined =>
    searchOrder(
      system.words,
      relations.flatMap((relation) => casesOf(system, relation)).flatMap((sides) => demandsOf(plain, sides)),
      STEPS_FOR_AN_ORDER,
    );
  return meeting(written) ?? meeting(written.filter(({ sign }) => sign === '->'));
}

/** Throws an `InputError` for a theory that the methods for functionals do not take. */
export function presentationOf<K>(system: System<K>): Presentation<K> {
  const { algebra, words } = system;
  const written = sortedRelations(system);
  requireSupported(system, written);
  const plain = new Monomials(algebra, system.compare);
  const order = orderFor(system, plain, written) ?? deglex;
  const { compare, comparePatterns } = order.on(words);
  const monomials = new Monomials(algebra, compare, constantsIn(plain, written));
  const ordered = new Monomials(algebra, compare);
  for (const { left, right, sign, at } of written) {
    const [lead, ...more] = ordered.flatten(left).words;
    const leads = (): boolean =>
      more.length === 0 &&
      ordered.flatten(right).words.every((word) => ordered.compare(lead, word) > 0) &&
      demandsOf(ordered, { left, right }).every(([a, b]) => (comparePatterns?.(a, b) ?? GREATER) === GREATER);
    if (sign === '->' && (lead === undefined || !leads()))
      throw refusal('no order was found under which this left side leads; write "=" in place of "->"', at);
  }
  const relations = written.flatMap((relation) =>
    casesOf(system, relation).map(({ left, right }) => ({
      name: relation.name,
      sort: relation.sort,
      polynomial: monomials.flatten(algebra.sub(left, right)),
    })),
  );
  return { system, order, monomials, relations: relations.filter(({ polynomial }) => !polynomial.isZero()) };
}
