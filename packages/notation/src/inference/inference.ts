import { NOTATION } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import type { Quantified } from '../displays/display.ts';
import { type Range, rangeOf } from '../displays/quantifiers.ts';
import { BRACES, BRACKET, compareNames, GREEK_NAMES, nameKey } from '../spelling/names.ts';
import { SIGN_OF_COMMAND } from '../spelling/signs.ts';
import { requireName } from '../spelling/spelling.ts';
import { opensPair, pairsAsFactors, requireAnticommutators } from './braces.ts';
import { inside, type Mark } from './letters.ts';
import { requireOneReading } from './other-readings.ts';
import { ambiguous, statesIdentities } from './places.ts';
import {
  asFactors,
  byName,
  isCircle,
  isComposite,
  isOperatorName,
  isScalarName,
  stemOf,
  subscriptOf,
  type Use,
  usesIn,
} from './uses.ts';

export const KINDS = ['operators', 'parameters', 'variables', 'generators'] as const;

type Kind = (typeof KINDS)[number] | 'exponents';

/** What the names of a formula were taken for. Each entry is written as in a theory file. */
export interface Declarations {
  readonly operators: readonly string[];
  readonly parameters: readonly string[];
  readonly variables: readonly string[];
  readonly generators: readonly string[];
  readonly invertible: readonly string[];
  readonly exponents: readonly string[];
  readonly indices: readonly string[];
  /** `none` if only infix operators join the variables. */
  readonly product?: 'none';
  /** The product, if the writer named it. */
  readonly productName?: string;
  /** Present if the formula holds the sign of an adjoint. */
  readonly involution?: boolean;
  readonly nonunital: boolean;
}

/** Equations between operators, such as d∘P = id: those with "id", and those whose letters are all operators elsewhere. */
function composites(
  relations: readonly (readonly Mark[])[],
  uses: readonly Use[],
  given: (name: string) => Kind | undefined,
): Set<number> {
  const called = new Set(uses.filter((use) => use.isCall && isOperatorName(use.name)).map(({ name }) => nameKey(name)));
  const isOperator = (name: string): boolean =>
    (given(name) ?? (called.has(nameKey(name)) && 'operators')) === 'operators';
  const found = new Set(relations.flatMap((marks, i) => (marks.some(({ kind }) => kind === 'id') ? [i] : [])));
  const elements = new Set<number>();
  for (const { name, relation, arity, isRaised } of uses)
    if (arity > 0 || !(isRaised || isOperator(name) || isScalarName(name) || given(name) === 'parameters'))
      elements.add(relation);
  for (const { name, relation } of uses) if (isOperator(name) && !elements.has(relation)) found.add(relation);
  return found;
}

/** The kind of a name by its own uses. None means an element: a variable or a generator. */
function kindByUse(uses: readonly Use[], between: ReadonlySet<number>): Kind | undefined {
  const [first] = uses;
  const { name } = first;
  if (uses.some((use) => use.isImplied)) return 'operators';
  if (uses.some((use) => use.isRaised) && /^[k-n]$/.test(stemOf(name))) return 'exponents';
  if (isScalarName(name)) {
    const call = uses.find((use) => use.isCall || use.isComposed);
    if (call && (call.isCall || between.has(call.relation)))
      throw ambiguous(
        call,
        'it stands as an operator does, but is named as a parameter is; declare it as one of them',
        'operators',
      );
    return 'parameters';
  }
  const bare = uses.filter((use) => use.arity === 0 && !between.has(use.relation));
  if (bare.length === 0) return 'operators';
  if (isOperatorName(name) && (bare.length < uses.length || name === 'int') && bare.every((use) => use.leads)) {
    if (stemOf(name).length > 1) return 'operators';
    throw ambiguous(bare[0], 'it may be an operator or a factor; declare it as one of them', 'operators');
  }
  const call = uses.find((use) => use.isCall);
  if (call)
    throw ambiguous(bare[0], 'it is a factor here, but an operator elsewhere; write its argument in parentheses');
  const composed = isOperatorName(name) ? bare.find((use) => use.isComposed) : undefined;
  if (composed) throw ambiguous(composed, '"∘" may compose operators or join elements; declare the name', 'operators');
  return undefined;
}

/** A prime is a derivative only where it stands on a bracket, or beside d itself. */
function hasDerivation(marks: readonly Mark[], isKnown: boolean): boolean {
  const primes = marks.flatMap((mark, i) => (mark.kind === 'prime' ? [{ mark, base: marks[i - 1] }] : []));
  if (primes.length === 0) return false;
  if (isKnown || primes.some(({ base }) => base?.kind === ')')) return true;
  throw new InputError(
    `this prime is ambiguous: it may be a derivative or part of a name; declare the operator ${NOTATION.prime}, or write a name such as x1`,
    primes[0].mark,
    'operators',
  );
}

/** Subscripts of operators are indices if they are said to range, are Greek, or are multiplied. */
function indicesOf(operators: readonly string[], ranges: ReadonlyMap<string, Range>): string[] {
  const subscripts = operators.map(subscriptOf);
  const single = new Set(subscripts.filter((letters) => letters.length === 1).flat());
  const isIndexed = subscripts.some(
    (letters) =>
      letters.some((letter) => ranges.has(letter) || GREEK_NAMES.has(letter)) ||
      (letters.length > 1 && letters.every((letter) => single.has(letter))),
  );
  return isIndexed ? [...single].sort(compareNames) : [];
}

/** Whether two factors stand side by side, or with a sign of multiplication between them. */
function hasProduct(
  marks: readonly Mark[],
  isElement: (name: string) => boolean,
  isScalar: (name: string) => boolean,
): boolean {
  const ends = (mark: Mark): boolean => (mark.kind === 'letter' ? isElement(mark.name) : ')]⌋'.includes(mark.kind));
  const starts = (mark: Mark): boolean =>
    mark.kind === 'letter' ? !isScalar(mark.name) : ['(', '[', '⌊', '*', '^', 'superscript'].includes(mark.kind);
  return marks.some((mark, i) => i > 0 && ends(marks[i - 1]) && starts(mark));
}

/**
 * Gives each name of these relations a kind. What is `given` by its key is left out of the lists.
 * The `restricted` names stand in conditions.
 */
export function inferDeclarations(
  relations: readonly (readonly Mark[])[],
  quantified: readonly Quantified[],
  given: ReadonlyMap<string, Kind>,
  restricted: ReadonlySet<string>,
  product?: string,
): Omit<Declarations, 'nonunital'> {
  // With any other product than the associative one, {u, v} is no anticommutator.
  const addsBraces =
    !given.has(BRACES) &&
    /^(?:none|commutative)$/.test(product ?? '') &&
    relations.some((own) => own.some((_, i) => opensPair(own, i)));
  const hasBraces = addsBraces || given.has(BRACES);
  const all = asFactors(relations.flatMap(usesIn), /^non-?associative$/.test(product ?? ''));
  const uses = byName(all);
  const between = composites(relations, all, (name) => given.get(nameKey(name)));
  const ranges = new Map(quantified.map((entry) => [nameKey(requireName(entry.name)), rangeOf(entry)]));
  const kinds = new Map(given);
  const open: Use[] = [];
  for (const [key, own] of uses) {
    const range = ranges.get(key);
    const isRaised = own.some((use) => use.isRaised);
    const said =
      range === 'scalars' ? 'parameters' : range && !isRaised && !isScalarName(key) ? 'variables' : undefined;
    const kind = given.get(key) ?? said ?? kindByUse(own, between);
    if (kind === undefined) open.push(own[0]);
    else kinds.set(key, kind);
  }
  // In "for all u, v ∈ K" with no other letters, K is the algebra.
  if (open.length === 0 && ![...kinds.values()].some((kind) => kind === 'variables' || kind === 'generators'))
    for (const key of ranges.keys())
      if (uses.has(key) && !given.has(key) && !isScalarName(key)) kinds.set(key, 'variables');
  const marks = relations.flat();
  const signs = relations.flatMap((own, i) => {
    const composing = new Set(own.flatMap((_, k) => (isComposite(own, k) ? inside(own, k) : [])));
    return own.filter((m) => m.kind === 'infix' && !(isCircle(m) && (between.has(i) || composing.has(m))));
  });
  if (hasDerivation(marks, kinds.get(NOTATION.prime) === 'operators')) kinds.set(NOTATION.prime, 'operators');
  const has = (kind: Kind): boolean => [...kinds.values()].includes(kind);
  const isSaid = [...ranges.keys()].some((key) => kinds.get(key) === 'variables' && !given.has(key));
  const hasOperators = has('operators') || signs.length > 0 || addsBraces;
  if (isSaid && open.length > 0)
    throw ambiguous(
      open[0],
      '"for all" leaves it out, so it may be a scalar or a fixed element; declare it',
      'parameters',
    );
  const elements = (hasOperators || statesIdentities(product)) && !has('variables') ? 'variables' : 'generators';
  for (const { name } of open) kinds.set(nameKey(name), elements);

  const nameOf = (key: string): string => uses.get(key)?.[0].name ?? key;
  const inferred = (kind: Kind): string[] =>
    [...kinds].flatMap(([key, its]) => (its === kind && !given.has(key) ? [nameOf(key)] : [])).sort(compareNames);
  const indices = indicesOf(inferred('operators'), ranges);
  const family = (name: string): string =>
    subscriptOf(name).length > 0 && subscriptOf(name).every((letter) => indices.includes(letter))
      ? `${name.split('_')[0]}_${indices[0]}`
      : name;
  requireOneReading({
    relations,
    product,
    kindOf: (name) => kinds.get(nameKey(name)),
    isSettled: (name) =>
      given.has(nameKey(SIGN_OF_COMMAND.get(name) ?? name)) ||
      ranges.has(name) ||
      (restricted.has(name) && kinds.get(name) === 'exponents') ||
      subscriptOf(name).some((letter) => indices.includes(letter)),
  });
  const isElement = (name: string): boolean => ['variables', 'generators'].includes(kinds.get(nameKey(name)) ?? '');
  const isScalar = (name: string): boolean => kinds.get(nameKey(name)) === 'parameters';
  if (!hasBraces)
    for (const own of relations) requireAnticommutators(own, ({ kind, name }) => kind === 'letter' && isElement(name));
  const hasCommutator = !given.has(BRACKET) && marks.some(({ kind }) => kind === '[');
  const hasPairs =
    !hasBraces && relations.some((own) => own.some((_, i) => opensPair(own, i) && own[i - 1]?.kind !== 'letter'));
  const multiplies =
    hasCommutator || hasPairs || relations.some((own) => hasProduct(pairsAsFactors(own), isElement, isScalar));
  const withArity = (name: string): string => {
    const arity = uses.get(nameKey(name))?.find((use) => use.arity > 0)?.arity ?? 1;
    return family(name) + (arity > 1 ? `/${arity}` : '');
  };
  const infix = signs.filter(({ name }) => !given.has(name)).map(({ name }) => `${name}/2`);
  return {
    operators: [
      ...new Set([
        ...inferred('operators').map(withArity),
        ...infix,
        ...(product === 'none' && hasCommutator ? [BRACKET] : []),
        ...(addsBraces ? [BRACES] : []),
      ]),
    ],
    parameters: [...new Set(inferred('parameters').map(family))],
    variables: inferred('variables'),
    generators: inferred('generators'),
    invertible: [...uses].flatMap(([key, own]) =>
      kinds.get(key) === 'generators' && own.some((use) => use.isInverted) ? [own[0].name] : [],
    ),
    ...(marks.some(({ kind }) => kind === 'adjoint') && { involution: true }),
    exponents: inferred('exponents'),
    indices,
    ...((product === undefined
      ? (signs.length > 0 || given.has(BRACKET) || hasBraces) && !multiplies
      : product === 'none') && {
      product: 'none',
    }),
    ...(product !== undefined && { productName: product }),
  };
}
