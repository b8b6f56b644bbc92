import {
  declaredNames,
  hasInvolution,
  indexedParameters,
  inverseRelations,
  nameKey,
  namesIn,
  oneLine,
  ownDeclarations,
  questionsAbout,
  requireDistinctNames,
  requireName,
  SortTable,
} from '@shirshov/notation';
import type { Budget } from '@shirshov/scalars';
import { Divisors, InputError, printValues, type Span, textOf } from '@shirshov/scalars';
import { keyOf } from '../exponents/words.ts';
import { refusing, tableOf } from '../methods/basic.ts';
import type { Method } from '../methods/method.ts';
import { METHODS } from '../methods/table.ts';
import { objectionTo } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { parseExpression } from '../syntax/expression.ts';
import { parseOrder } from '../syntax/order.ts';
import { parseDefinition, parseRelations } from '../syntax/relation.ts';
import type { ParsedRelation, ParsedSchematicRelation, Scope } from '../syntax/scope.ts';
import { type Definition, Setting } from '../system/setting.ts';
import { lineage, namedOrders, type Theory } from '../system/theory.ts';
import type { WrittenRelation, WrittenWithExponents } from '../system/written.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiateAll } from '../terms/patterns.ts';
import type { Sort } from '../terms/signature.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { SCALAR, whyNotFree } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { algebraOf } from './algebra.ts';
import { type RelationCase, relationNames, splitCases } from './cases.ts';
import { countCarriedOver, isCollapsed } from './commutative.ts';
import { checkInvolution, newAdjoints } from './involution.ts';
import { linearisations } from './linearise.ts';
import { doubtAbout, doubtAboutExponents, doubtAboutProduct, doubtAboutSums, requireContent } from './notes.ts';
import { parametersOf } from './parameters.ts';
import { renamedSchematic, type SchematicCase, splitSchematic } from './schematic-cases.ts';
import { TheoryScope } from './scopes.ts';
import { variableSorts } from './sorts.ts';

/** One theory of a lineage, with no text left to read and nothing oriented yet. */
export interface Resolved<K> {
  readonly theory: Theory;
  /** How many theories lie below it. */
  readonly generation: number;
  /** The operators that it or an ancestor declares. */
  readonly operators: readonly string[];
  readonly cases: readonly RelationCase<K>[];
  /** The cases of its relations with exponents. */
  readonly schematic: readonly SchematicCase<K>[];
  /** The order that it names. */
  readonly order: Order | undefined;
}

/** A theory and its ancestors, the oldest first, read into one algebra. */
export interface Resolution<K> {
  readonly setting: Setting<K>;
  readonly resolved: readonly Resolved<K>[];
  /** The names that each generation sees. */
  readonly scopes: readonly TheoryScope<K>[];
  /** Reads the variables, relations and order of another theory, in the scope of the one of this generation. */
  readonly inPlaceOf: (generation: number, other: Theory) => Resolved<K>;
}

const MOST_NOTES = 5;

/** The abbreviations that each theory sees. An inherited one gives way to a new declaration of its name. */
function definitionsOf<K>(theories: readonly Theory[], scope: Scope<K>): Definition<K>[][] {
  let inherited: Definition<K>[] = [];
  return theories.map((theory, generation) => {
    const hiding = new Set(
      (['operators', 'generators', 'parameters', 'indices'] as const)
        .flatMap((kind) => ownDeclarations(theories.slice(0, generation + 1), kind))
        .map(({ name }) => nameKey(name)),
    );
    const definitions = inherited.filter(({ name }) => !hiding.has(nameKey(name)));
    const own = new TheoryScope(theories, generation, { ...scope, definitions });
    for (const span of theory.definitions) {
      const definition = own.read((vocabulary) => parseDefinition(span, vocabulary));
      own.define(definition);
      definitions.push(definition);
    }
    inherited = definitions;
    return definitions;
  });
}

/** New names for the variables whose own a later theory, or an option, has given to something else. */
function freeNames<K>(
  setting: Setting<K>,
  declared: readonly string[],
  sorts?: ReadonlyMap<string, Sort>,
): Map<SymbolId, Word> {
  const { words } = setting.algebra;
  const { alphabet } = words;
  const own = new Set(declared.map((name) => alphabet.letter(name, 'variable', sorts?.get(nameKey(name)))));
  const clashing = [...own].filter(
    (v) => setting.isTaken(alphabet.name(v)) || alphabet.letter(alphabet.name(v), 'variable') !== v,
  );
  if (clashing.length === 0) return new Map();
  const spare = (sort?: Sort): SymbolId[] =>
    Array.from({ length: 2 * own.size }, (_, i) => setting.variable(i, sort)).filter((v) => !own.has(v));
  return new Map(clashing.map((variable, i) => [variable, words.append(EMPTY, spare(alphabet.sort(variable))[i])]));
}

/** The same for exponents. */
function freeExponents(
  declared: readonly string[],
  clashes: (name: string) => boolean,
  isTaken: (name: string) => boolean,
): Map<string, string> {
  let count = 0;
  const next = (): string => (isTaken(`n${++count}`) ? next() : `n${count}`);
  return new Map(declared.filter(clashes).map((name) => [name, next()]));
}

/**
 * The members of a relation with exponents, as written. An exponent that has no value makes no difference, and takes
 * its least.
 */
function membersOf<K>(
  { schematic }: Setting<K>,
  name: string,
  withExponents: ParsedSchematicRelation<K>,
  renamed: ReadonlyMap<SymbolId, Word>,
): WrittenWithExponents<K> {
  const known = new Map<string, WrittenRelation<K>>();
  return (given) => {
    const values = new Map(withExponents.exponents.map(({ name, least }) => [name, given.get(name) ?? least]));
    const key = printValues(values);
    const member = known.get(key) ?? {
      name,
      exponents: values,
      left: schematic.at(withExponents.left, values),
      right: schematic.at(withExponents.right, values),
      renamed,
    };
    known.set(key, member);
    return member;
  };
}

const collapses = <K>({ left, right }: ParsedSchematicRelation<K>): boolean =>
  left.some((s) => right.some((t) => keyOf(s.word) === keyOf(t.word)));

function withNames<K>(relation: ParsedRelation<K>, names: ReadonlyMap<SymbolId, Word>): ParsedRelation<K> {
  const { words } = relation.left.algebra;
  const renamed = (variable: SymbolId): SymbolId => words.symbol(names.get(variable) ?? words.append(EMPTY, variable));
  return {
    ...relation,
    left: instantiateAll(relation.left, names),
    right: instantiateAll(relation.right, names),
    nonEmpty: relation.nonEmpty.map(renamed),
    comparisons: relation.comparisons?.map((c) => ({ ...c, greater: renamed(c.greater), lesser: renamed(c.lesser) })),
  };
}

function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '+';
  taken.add(name);
  return name;
}

/**
 * Reads every text of a theory and of its ancestors, each in its own scope, into one algebra.
 * With `loosely`, each "->" that was written before the product came to commute is read as "=".
 */
export function resolve(
  theory: Theory,
  budget: Budget,
  added: readonly Method[] = [],
  tell?: (note: string) => void,
  loosely = false,
): Resolution<unknown> {
  const theories = lineage(theory);
  requireDistinctNames(theories, budget);
  const { algebra, implied } = algebraOf(theories, budget);
  const indices = declaredNames(theories, 'indices');
  // A letter must be known as an index before any word holds it, since that fixes its size.
  for (const name of indices)
    for (const kind of ['variable', 'generator'] as const) algebra.words.alphabet.index(name, kind);
  const families = indexedParameters(theories);
  const divisors = new Divisors(algebra.ring);
  const told = new Set<string>();
  const onNote = (note: string | undefined): void => {
    if (note === undefined || told.has(note) || told.size >= MOST_NOTES) return;
    told.add(note);
    tell?.(note);
  };
  const onDivision = (divisor: unknown): void => divisors.add(divisor);
  const involution = hasInvolution(theories);
  onNote(checkInvolution(theories, algebra));
  const bare = {
    algebra,
    involution,
    parameters: new Map(),
    definitions: [],
    variables: [],
    free: false,
    onDivision,
    onNote,
  };
  const parameters = parametersOf(theories, bare, implied);
  const visible = definitionsOf(theories, { ...bare, parameters });
  const names = { algebra, parameters, indices, families, definitions: visible[visible.length - 1] };
  const free = algebra.words.signature.generators.isEmpty();
  const notFree = whyNotFree(algebra.words);
  const methods = tableOf(algebra.words, added, notFree === undefined ? METHODS : refusing(notFree));
  const table = algebra.words.signature.sorts && new SortTable(theories);
  const plain = questionsAbout(theories);
  const setting = new Setting({ ...names, theory, divisors, methods }, (text, hooks) => {
    const parse = (ours: Span) =>
      parseExpression(plain(ours, hooks?.onNote), {
        ...names,
        involution,
        variables: [],
        free,
        asked: true,
        absentExponents: theories.flatMap((own) => (own.exponents ?? []).flatMap(namesIn).map(requireName)),
        ...hooks,
      });
    return theory.respelt?.(text, parse) ?? parse(text);
  });
  const taken = new Set<string>();
  const scopes: TheoryScope<unknown>[] = [];
  const read = (own: Theory, generation: number): Resolved<unknown> => {
    const known = [...theories.slice(0, generation), own];
    for (const note of own.notes ?? []) onNote(note);
    const isCarriedOver = generation < countCarriedOver(theories);
    const variables = own.variables.flatMap(namesIn).map(requireName);
    const exponents = (own.exponents ?? []).flatMap(namesIn).map(requireName);
    const sorts = table && variableSorts(known, table);
    const scope = new TheoryScope(
      theories,
      generation,
      {
        ...bare,
        parameters,
        variables,
        variableSorts: sorts,
        exponents,
        definitions: visible[generation],
      },
      names.definitions,
    );
    scopes[generation] ??= scope;
    const renamed = freeNames(setting, variables, sorts);
    const local = new Set([...variables, ...exponents, ...indices].map(nameKey));
    for (const word of renamed.values()) local.add(algebra.words.alphabet.name(algebra.words.symbol(word)));
    const isTaken = (name: string): boolean => setting.isTaken(name) || local.has(nameKey(name));
    const schematic: SchematicCase<unknown>[] = [];
    const newExponents = freeExponents(exponents, (name) => setting.isTaken(name), isTaken);
    const stated = (isAdjoint: boolean) =>
      [...own.relations, ...inverseRelations(own, algebra.words.signature)].flatMap((written) =>
        scope
          .read((vocabulary) => parseRelations(written.text, vocabulary, isAdjoint))
          .map((one, j, parts) => ({
            ...written,
            ...one,
            name: written.name && (parts.length === 1 ? written.name : `${written.name}.${j + 1}`),
          })),
      );
    const relations = stated(false);
    const given = relationNames(relations, taken);
    const adjoints = involution ? newAdjoints(setting.schematic, own, relations, stated(true), given) : [];
    const all = [...relations, ...adjoints];
    const cases = [...given, ...adjoints.map(({ name }) => unusedName(name, taken))].flatMap((name, i) => {
      const { parsed, text, isIdentity, isInferred, forAllElements } = all[i];
      if (isInferred && !('exponents' in parsed) && parsed.grouping === undefined) requireContent(parsed, involution);
      // The other systems have no product but an associative one.
      if (!own.isForeign) onNote(doubtAboutProduct(setting.schematic, parsed, isInferred === true));
      if ('exponents' in parsed) {
        if (isIdentity)
          throw new InputError(
            'an identity cannot have exponents, since it has no one degree to linearise; write "relation"',
            parsed.leftSpan,
          );
        const withExponents =
          isCarriedOver && (loosely || collapses(parsed)) ? { ...parsed, sign: '=' as const } : parsed;
        const named = renamedSchematic(setting.schematic, withExponents, newExponents, renamed);
        setting.writtenWithExponents.set(
          name,
          membersOf(
            setting,
            name,
            renamedSchematic(setting.schematic, withExponents, newExponents, new Map()),
            renamed,
          ),
        );
        if (parsed.first) {
          const { left } = renamedSchematic(
            setting.schematic,
            { ...withExponents, left: parsed.first },
            newExponents,
            renamed,
          );
          setting.firstTerms.set(name, { schematic: left.map(({ word }) => word) });
        }
        if (tell) onNote(doubtAboutExponents(setting.schematic, withExponents, name));
        schematic.push(...splitSchematic(setting.schematic, named, name, generation));
        return [];
      }
      const relation = isCarriedOver && (loosely || isCollapsed(parsed)) ? { ...parsed, sign: '=' as const } : parsed;
      if (tell) onNote(doubtAbout(relation, known));
      if (!isIdentity && (forAllElements || isInferred)) onNote(doubtAboutSums(relation, forAllElements));
      const parts = isIdentity ? linearisations(relation, isTaken) : [relation];
      if (parts.length > 1)
        onNote(
          `the identity ${name} is not homogeneous; since it holds for all elements, each of its ${parts.length} homogeneous parts holds by itself`,
        );
      return parts.flatMap((part, j) => {
        const partName = parts.length === 1 ? name : unusedName(`${name}.${j + 1}`, taken);
        const linearises = part === relation ? undefined : oneLine(textOf(text));
        setting.written.set(partName, { name: partName, left: part.left, right: part.right, renamed, linearises });
        const first = parsed.first && (part === relation ? parsed.first : part.left);
        if (first) setting.firstTerms.set(partName, { words: instantiateAll(first, renamed).words });
        const named = withNames(part, renamed);
        if (table) {
          const { left, sign, right, sort = SCALAR, nonEmpty, comparisons = [], leftSpan: at } = named;
          setting.sorted.push({
            name: partName,
            left,
            sign,
            right,
            sort,
            nonEmpty,
            comparisons,
            isIdentity: isIdentity === true,
            linearises,
            at,
          });
        }
        return notFree ? [] : splitCases(named, partName, generation, own.incomplete !== undefined);
      });
    });
    const { order: named } = own;
    const product = multiplicationOf(algebra.words.signature);
    const ownOrder = [product.order ?? []].flat();
    const isText = named !== undefined && !('on' in named);
    const written = isText
      ? scope.read(({ scope }) =>
          parseOrder(named, scope.declared ?? algebra.words.alphabet, [...ownOrder, ...namedOrders(known)]),
        )
      : named;
    const order = written && (product.adapt?.(written) ?? written);
    const objection = order && objectionTo(order, algebra.words.signature);
    const operators = declaredNames(theories.slice(0, generation + 1), 'operators');
    if (objection === undefined) return { theory: own, generation, operators, cases, schematic, order };
    if (!isCarriedOver) throw new InputError(objection, isText ? named : undefined);
    onNote(`${objection}; another order is sought`);
    return { theory: own, generation, operators, cases, schematic, order: undefined };
  };
  return { setting, resolved: theories.map(read), scopes, inPlaceOf: (generation, other) => read(other, generation) };
}
