import type { Budget } from '@shirshov/scalars';
import { InputError, quote, type Span, spanOf } from '@shirshov/scalars';
import { hasInvolution, withAdjoints } from '../involution/generators.ts';
import { inverseName, nameKey } from '../spelling/names.ts';
import { namesIn } from '../spelling/ranges.ts';
import { requireGenerator, requireName } from '../spelling/spelling.ts';
import { type Declaration, printDeclaration, readOperator, readParameter, requireIndexName } from './declaration.ts';
import type { Sorted } from './entries.ts';
import { readArrow } from './sorts.ts';
import type { Relation, TheoryText } from './theory-text.ts';

const KINDS = ['indices', 'parameters', 'operators', 'generators', 'variables', 'exponents'] as const;

type Kind = (typeof KINDS)[number];

type Declared = Declaration & { readonly kind: Kind; readonly span: Sorted };

const AS: Readonly<Record<Kind, string>> = {
  indices: 'an index',
  parameters: 'a parameter',
  operators: 'an operator',
  generators: 'a generator',
  variables: 'a variable',
  exponents: 'an exponent',
};

/** The sorts of an operator say how many arguments it has. */
function withArity(operator: Declaration, sort: Span | undefined): Declaration {
  const arity = sort ? readArrow(sort).from.length : operator.arity;
  if (operator.arity === 1 || operator.arity === arity) return { ...operator, arity };
  throw new InputError(
    `${quote(operator.name)} takes ${operator.arity} arguments, so give a sort for each, with × between them`,
    sort,
  );
}

/** What the last of these theories declares. A subscript is an index only if that is declared there or before. */
export function ownDeclarations(theories: readonly TheoryText<unknown>[], kind: Kind): Declared[] {
  const indices = theories.flatMap((theory) => (theory.indices ?? []).flatMap(namesIn).map(requireIndexName));
  const read = (span: Span, { sort }: Sorted): Declaration => {
    if (kind === 'operators') return withArity(readOperator(span, indices), sort);
    if (kind === 'generators') return { name: requireGenerator(span), arity: 1 };
    return kind === 'parameters' ? readParameter(span, indices) : { name: requireName(span), arity: 1 };
  };
  const own = (theories[theories.length - 1][kind] ?? []).flatMap((span) =>
    namesIn(span).map((name) => ({ ...read(name, span), kind, span })),
  );
  if (kind !== 'generators') return own;
  if (!hasInvolution(theories)) return withInverses(theories, own);
  const earlier = theories.slice(0, -1);
  return withAdjoints(withInverses(theories, own), hasInvolution(earlier) ? [] : declarations(earlier, kind));
}

/** An inverse that is not listed ranks just above its generator, or above all if that is inherited. */
function withInverses(theories: readonly TheoryText<unknown>[], own: readonly Declared[]): Declared[] {
  const keys = (list: readonly Span[]): string[] => list.flatMap(namesIn).map(requireGenerator).map(nameKey);
  const invertible = theories[theories.length - 1].invertible ?? [];
  const all = [...own];
  const known = new Set(invertible.length === 0 ? [] : theories.flatMap((theory) => keys(theory.generators)));
  for (const key of keys(theories.slice(0, -1).flatMap((theory) => theory.invertible ?? []))) known.add(key);
  for (const span of invertible)
    for (const name of namesIn(span).map(requireName)) {
      const key = nameKey(name);
      if (!known.has(key)) all.push({ name, arity: 1, kind: 'generators', span });
      const at = all.findIndex((other) => nameKey(other.name) === key);
      const inverse = { name: inverseName(all[at]?.name ?? name), arity: 1, kind: 'generators' as const, span };
      if (!known.has(inverseName(key))) all.splice(at < 0 ? all.length : at + 1, 0, inverse);
      known.add(key).add(inverseName(key));
    }
  return all;
}

/** The two relations of each generator that the theory makes invertible. */
export function inverseRelations(
  { invertible = [] }: TheoryText<unknown>,
  { unital }: { readonly unital: boolean },
): Relation[] {
  if (invertible.length > 0 && !unital)
    throw new InputError('an inverse needs a unit, and the theory has none', invertible[0]);
  return [...new Set(invertible.flatMap(namesIn).map(requireName))].map((name) => ({
    name: `${name}-inverse`,
    text: spanOf(`${name}*${inverseName(name)} -> 1, ${inverseName(name)}*${name} -> 1`, `invertible ${name}`),
  }));
}

/** Throws if one name has two meanings. A theory may repeat a declaration of the theory that it extends. */
export function requireDistinctNames(theories: readonly TheoryText<unknown>[], budget: Budget): void {
  const inherited = new Map<string, Declared>();
  const variables = new Map<string, Declared>();
  for (const generation of theories.keys()) {
    const own = new Map<string, Declared>();
    const all = KINDS.flatMap((kind) => ownDeclarations(theories.slice(0, generation + 1), kind));
    for (const declared of all.sort(({ span: a }, { span: b }) => (a.source === b.source ? a.start - b.start : 0))) {
      budget.spend(1);
      const { name, kind, span, arity, index } = declared;
      const key = nameKey(name);
      const outer = inherited.get(key) ?? (kind === 'indices' ? variables.get(key) : undefined);
      const earlier = own.get(key) ?? (outer?.kind === kind ? undefined : outer);
      if (earlier !== undefined)
        throw new InputError(`${quote(name)} is declared twice; it is already ${AS[earlier.kind]}`, span);
      if (outer !== undefined && (outer.arity !== arity || (outer.index === undefined) !== (index === undefined)))
        throw new InputError(
          `${quote(name)} is inherited as ${quote(printDeclaration(outer))}, which cannot be changed`,
          span,
        );
      own.set(key, declared);
    }
    for (const [key, { name, span }] of own)
      if (key.endsWith('^-1') && (own.get(inverseName(key)) ?? inherited.get(inverseName(key)))?.kind !== 'generators')
        throw new InputError(`${quote(name)} is an inverse, but ${quote(inverseName(name))} is no generator`, span);
    for (const [key, declared] of own)
      (['variables', 'exponents'].includes(declared.kind) ? variables : inherited).set(key, declared);
  }
}

/** The declarations of one kind, ascending. A theory that repeats names thereby ranks them anew. */
export function declarations(theories: readonly TheoryText<unknown>[], kind: Kind): Declared[] {
  const found = new Map<string, Declared>();
  for (const declared of theories.flatMap((_, i) => ownDeclarations(theories.slice(0, i + 1), kind))) {
    found.delete(nameKey(declared.name));
    found.set(nameKey(declared.name), declared);
  }
  return [...found.values()];
}

/** The names of one kind, ascending. */
export const declaredNames = (theories: readonly TheoryText<unknown>[], kind: Kind): string[] =>
  declarations(theories, kind).map(({ name }) => name);

/** The parameters that take an index: `lambda` for `lambda_a`. */
export const indexedParameters = (theories: readonly TheoryText<unknown>[]): string[] =>
  declarations(theories, 'parameters').flatMap(({ name, index }) => (index === undefined ? [] : [name]));
