import {
  declarations,
  declaredNames,
  inverseName,
  nameKey,
  ownDeclarations,
  readArrow,
  SortTable,
} from '@shirshov/notation';
import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Setting } from '../system/setting.ts';
import { lineage, type Theory } from '../system/theory.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { OperatorSorts, Sort, Sorts } from '../terms/signature.ts';
import { SCALAR, someWords } from '../terms/sorts.ts';

type Declared = ReturnType<typeof ownDeclarations>[number];

const KINDS = ['operators', 'generators', 'variables'] as const;

const everyDeclaration = (theories: readonly Theory[], kind: (typeof KINDS)[number]): Declared[] =>
  theories.flatMap((_, i) => ownDeclarations(theories.slice(0, i + 1), kind));

const mentionsSorts = (theory: Theory): boolean =>
  [theory.sorts, theory.table, theory.arbitrary].some((list) => list?.length) ||
  [...KINDS, 'invertible' as const].some((kind) => theory[kind]?.some(({ sort }) => sort));

function requireSupported(theories: readonly Theory[], at: Span): void {
  for (const { indices, exponents, truncate, families, patterns } of theories) {
    const [what, place] = indices?.length
      ? ['indices', indices[0]]
      : exponents?.length
        ? ['exponents', exponents[0]]
        : [truncate !== undefined ? 'a truncation' : (families.length > 0 || patterns) && 'rules given by code', at];
    if (what) throw new InputError(`a theory with sorts cannot have ${what}`, place);
  }
}

/** A name needs no colon if it was declared while there was at most one sort. It then has the first. */
function impliedSort(theories: readonly Theory[], { names }: SortTable, { name, span, kind, arity }: Declared): Sort {
  const early = theories.filter(
    (_, i) => new Set(theories.slice(0, i + 1).flatMap(({ sorts = [] }) => sorts.map(textOf))).size < 2,
  );
  const isInherited = kind !== 'variables' && declaredNames(early, kind).map(nameKey).includes(nameKey(name));
  if (early.length === theories.length || isInherited) return names[0];
  const example = kind === 'operators' ? `${Array(arity).fill(names[0]).join(' × ')} -> ${names[0]}` : names[0];
  throw new InputError(
    `${quote(name)} has no sort, and there are ${names.join(', ')}; declare it as in "${kind} ${name}: ${example}"`,
    span,
  );
}

/** What each name is said to be. A theory may repeat an inherited name without its sort, or give it its first. */
function stated<A>(declared: readonly Declared[], read: (sort: Span) => A): Map<string, A> {
  const found = new Map<string, A>();
  for (const { name, span } of declared) {
    if (span.sort === undefined) continue;
    const own = read(span.sort);
    if (JSON.stringify(found.get(nameKey(name)) ?? own) !== JSON.stringify(own))
      throw new InputError(`${quote(name)} is inherited with another sort, which cannot be changed`, span.sort);
    found.set(nameKey(name), own);
  }
  return found;
}

/** A different letter for each sort: its initial, unless that is taken, or begins the names of relations or of variables. */
function stemsOf(names: readonly Sort[]): Map<string, Sort> {
  const stems = new Map<string, Sort>();
  for (const [i, sort] of names.entries())
    stems.set(
      [sort[0].toLowerCase(), ...'xyabcefghjklmnpq'].find((stem) => /[a-qstxy]/.test(stem) && !stems.has(stem)) ??
        `x${i}_`,
      sort,
    );
  return stems;
}

/** The sorts of the variables that the last of these theories declares, by `nameKey`. */
export function variableSorts(theories: readonly Theory[], table: SortTable): Map<string, Sort> {
  return new Map(
    ownDeclarations(theories, 'variables').map((declared) => [
      nameKey(declared.name),
      declared.span.sort ? table.sort(declared.span.sort) : impliedSort(theories, table, declared),
    ]),
  );
}

/** The sorts that a lineage declares, if it has any. */
export function sortsOf(theories: readonly Theory[]): Sorts | undefined {
  if (!theories.some(mentionsSorts)) return undefined;
  const table = new SortTable(theories);
  const arrows = stated(everyDeclaration(theories, 'operators'), (span): OperatorSorts => {
    const { from, to } = readArrow(span);
    return { from: from.map((sort) => table.sort(sort)), to: textOf(to) === SCALAR ? SCALAR : table.sort(to) };
  });
  const letters = stated(everyDeclaration(theories, 'generators'), (span) => table.sort(span));
  const variables = new Map(theories.flatMap((_, i) => [...variableSorts(theories.slice(0, i + 1), table)]));
  requireSupported(theories, theories.flatMap(({ sorts = [] }) => sorts)[0]);
  const ofOperator = (declared: Declared): OperatorSorts => {
    const sort = (): Sort => impliedSort(theories, table, declared);
    return arrows.get(nameKey(declared.name)) ?? { from: Array.from({ length: declared.arity }, sort), to: sort() };
  };
  const ofGenerator = (declared: Declared): Sort =>
    letters.get(nameKey(declared.name)) ??
    letters.get(inverseName(nameKey(declared.name))) ??
    impliedSort(theories, table, declared);
  return {
    names: table.names,
    products: table.entries,
    unital: theories.some(({ nonunital }) => nonunital) ? new Set() : table.withUnit(),
    arbitrary: table.arbitrary,
    operators: new Map(declarations(theories, 'operators').map((d) => [d.name, ofOperator(d)])),
    generators: new Map(declarations(theories, 'generators').map((d) => [d.name, ofGenerator(d)])),
    variables,
    stems: stemsOf(table.names),
  };
}

/** A variable may cancel from a consequence, which then holds only if the variable has some value. So each sort needs a word. */
export function requireInhabited<K>({ algebra: { words }, sorted, theory }: Setting<K>): void {
  const { signature, alphabet } = words;
  if (
    alphabet.generators.length === 0 ||
    !sorted.some(({ left, right }) => [left, right].flatMap(variablesOf).length > 0)
  )
    return;
  const inhabited = someWords(words, alphabet.generators);
  const empty = signature.sorts?.names.find((sort) => !inhabited.has(sort));
  if (empty !== undefined)
    throw new InputError(
      `the generators give no word of sort ${empty}${signature.sorts?.unital.has(empty) ? ' but 1' : ''}; declare a generator of that sort, or none at all`,
      lineage(theory)
        .flatMap(({ sorts = [] }) => sorts)
        .find((span) => textOf(span) === empty),
    );
}
