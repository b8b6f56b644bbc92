import type { Budget } from '../work/budget.ts';
import { LimitError } from '../work/errors.ts';
import { type Coefficients, canonical, clearing, type ExpandedScalar, type Letter, sumOf } from './coefficients.ts';
import { ANY_INDEX, type Member, Members } from './members.ts';
import { compareExponents } from './monomials.ts';

interface IndexedTerm<K> {
  /** Ascending by id, each as often as it divides the term. */
  readonly factors: readonly Member[];
  readonly coefficient: K;
}

/** A polynomial in the members of families: its non-zero terms, ascending by their factors. */
export interface Indexed<K> {
  readonly terms: readonly IndexedTerm<K>[];
}

const MAX_FACTORS = 10_000;
const MAX_TERM_PRODUCTS = 1_000_000;

function byFactors<K>({ factors: a }: IndexedTerm<K>, { factors: b }: IndexedTerm<K>): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i].id - b[i].id;
  return 0;
}

const byId = (a: Member, b: Member): number => a.id - b.id;

/**
 * Polynomials in one independent parameter for each family and each index. No member divides: it may vanish at some
 * indices and not at others, so that no one case is generic.
 *
 * `groundWith(names)` is the ring of the ordinary parameters, with these further ones after them.
 */
export function indexedPolynomials<K>(
  groundWith: (names: readonly string[]) => Coefficients<K>,
  families: readonly string[],
  nameOf: (letter: Letter) => string,
  budget: Budget,
): Coefficients<Indexed<K>> {
  const ground = groundWith([]);
  const members = new Members(families, nameOf, budget);
  const zero: Indexed<K> = { terms: [] };
  const one: Indexed<K> = { terms: [{ factors: [], coefficient: ground.one }] };
  const constant = (coefficient: K): Indexed<K> =>
    ground.isZero(coefficient) ? zero : coefficient === ground.one ? one : { terms: [{ factors: [], coefficient }] };
  const symbol = (member: Member): Indexed<K> => ({ terms: [{ factors: [member], coefficient: ground.one }] });
  const isConstant = ({ terms }: Indexed<K>): boolean => terms.every(({ factors }) => factors.length === 0);
  const ordinary = [...ground.parameters].map(([name, value]) => [name, constant(value)] as const);
  const membersOf = (values: readonly Indexed<K>[]): Member[] =>
    [...new Set(values.flatMap(({ terms }) => terms.flatMap(({ factors }) => factors)))].sort(members.compare);

  const collected = (given: IndexedTerm<K>[]): Indexed<K> => {
    budget.spend(given.length);
    const terms: IndexedTerm<K>[] = [];
    for (const term of given.sort(byFactors)) {
      const last = terms.at(-1);
      if (last === undefined || byFactors(last, term) !== 0) terms.push(term);
      else terms[terms.length - 1] = { ...term, coefficient: ground.add(last.coefficient, term.coefficient) };
    }
    return { terms: terms.filter(({ coefficient }) => !ground.isZero(coefficient)) };
  };
  const add = (a: Indexed<K>, b: Indexed<K>): Indexed<K> => collected([...a.terms, ...b.terms]);
  const neg = ({ terms }: Indexed<K>): Indexed<K> => ({
    terms: terms.map(({ factors, coefficient }) => ({ factors, coefficient: ground.neg(coefficient) })),
  });
  const times = (s: IndexedTerm<K>, t: IndexedTerm<K>): IndexedTerm<K> => {
    budget.spend(s.factors.length + t.factors.length);
    return { factors: [...s.factors, ...t.factors].sort(byId), coefficient: ground.mul(s.coefficient, t.coefficient) };
  };
  const degree = ({ terms }: Indexed<K>): number => terms.at(-1)?.factors.length ?? 0;
  const mul = (a: Indexed<K>, b: Indexed<K>): Indexed<K> => {
    if (a === one || b === one) return a === one ? b : a;
    if (a.terms.length * b.terms.length > MAX_TERM_PRODUCTS || degree(a) + degree(b) > MAX_FACTORS)
      throw new LimitError('number', 'a polynomial in the parameters has grown too large');
    return collected(a.terms.flatMap((s) => b.terms.map((t) => times(s, t))));
  };
  const equals = (a: Indexed<K>, b: Indexed<K>): boolean =>
    a.terms.length === b.terms.length &&
    a.terms.every((s, i) => byFactors(s, b.terms[i]) === 0 && ground.equals(s.coefficient, b.terms[i].coefficient));

  const letters = (a: Indexed<K>): Letter[] => [...new Set(membersOf([a]).flatMap(({ index }) => index))];
  const substitute = (a: Indexed<K>, valueFor: (letter: Letter) => readonly Letter[] | undefined): Indexed<K> => {
    if (isConstant(a)) return a;
    const image = ({ family, index }: Member): Member =>
      members.at(
        family,
        index.flatMap((letter) => valueFor(letter) ?? letter),
      );
    return collected(a.terms.map((term) => ({ ...term, factors: term.factors.map(image).sort(byId) })));
  };

  /** Over the least common denominator, with exponents for the ordinary parameters and then for these members. */
  const expandIn = (listed: readonly Member[], { terms }: Indexed<K>): ExpandedScalar => {
    const common = terms.reduce((multiple, { coefficient }) => clearing(ground, multiple, coefficient), ground.one);
    const above = terms.flatMap(({ factors, coefficient }) => {
      budget.spend(listed.length * factors.length);
      const own = listed.map((member) => factors.filter((factor) => factor === member).length);
      const parts = ground.expand(ground.mul(common, coefficient)).above;
      return parts.map((part) => ({ ...part, exponents: [...part.exponents, ...own] }));
    });
    above.sort((s, t) => compareExponents(t.exponents, s.exponents));
    return ground.equals(common, ground.one) ? { above } : { above, below: ground.expand(common).above };
  };

  /** Asks the ring in which the members that occur are ordinary parameters. Only numerators are passed. */
  const flatly = (values: readonly Indexed<K>[], ask: 'commonZeros' | 'nonVanishing'): Indexed<K>[] => {
    const listed = membersOf(values);
    const flat = groundWith(listed.map(({ id }) => `#${id}`));
    const point = [...ordinary.map(([, value]) => value), ...listed.map(symbol)];
    const answers = flat[ask](values.map((a) => sumOf(flat, expandIn(listed, a).above)));
    return answers.map((answer) => sumOf(ring, flat.expand(answer).above, point));
  };

  /** Whether b is a multiple of a with its letters renamed, so that it vanishes if a does at all indices. */
  const isInstance = (b: Indexed<K>, a: Indexed<K>): boolean => {
    const [from, to] = [letters(a), letters(b)];
    if (from.length === 0 || from.length !== to.length) return false;
    const renamed = substitute(a, (letter) => [to[from.indexOf(letter)]]);
    return equals(mul(constant(b.terms[0].coefficient), renamed), mul(constant(renamed.terms[0].coefficient), b));
  };

  const { variety } = ground;
  const divisorsOf = (a: Indexed<K>): Indexed<K>[] =>
    a.terms.flatMap(({ coefficient }) => variety?.divisorsOf(coefficient) ?? []).map(constant);

  const ring: Coefficients<Indexed<K>> = {
    name: ground.name,
    characteristic: ground.characteristic,
    parameters: new Map([
      ...ordinary,
      ...families.map((name, i) => [name, symbol(members.at(i, [ANY_INDEX]))] as const),
    ]),
    ...(ground.roots && { roots: ground.roots }),
    ...(variety && { variety: { ...variety, divisorsOf } }),
    families: { names: families },
    dependence: { letters, substitute },
    zero,
    one,
    add,
    neg,
    mul,
    equals,
    sub: (a, b) => add(a, neg(b)),
    isZero: (a) => a.terms.length === 0,
    fromInteger: (n) => constant(ground.fromInteger(n)),
    // Where the type of the scalars is unknown, a program may well write a constant as a plain number.
    canonical: (a) => (Array.isArray(a?.terms) ? a : constant(canonical(ground, a as unknown as K))),
    inverse: (a) => {
      const inverse = a.terms.length === 1 && isConstant(a) ? ground.inverse(a.terms[0].coefficient) : undefined;
      return inverse === undefined ? undefined : constant(inverse);
    },
    expand: (a) => {
      const listed = membersOf([a]);
      if (listed.length === 0) return ground.expand(a.terms[0]?.coefficient ?? ground.zero);
      return { ...expandIn(listed, a), names: [...ground.parameters.keys(), ...listed.map((m) => members.name(m))] };
    },
    commonZeros: (values) => {
      const all = flatly(values, 'commonZeros').reverse();
      return all.filter((b, i) => !all.slice(0, i).some((a) => isInstance(b, a))).reverse();
    },
    nonVanishing: (divisors) => {
      const denominators = divisors.flatMap((a) => {
        const { below } = expandIn(membersOf([a]), a);
        return below === undefined ? [] : [constant(sumOf(ground, below))];
      });
      return flatly([...divisors, ...denominators], 'nonVanishing');
    },
  };
  return ring;
}
