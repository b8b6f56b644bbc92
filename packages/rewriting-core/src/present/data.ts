import { asLimit } from '../base/errors.ts';
import { declaredNames, indexedParameters } from '../compile/declarations.ts';
import type { Completion } from '../completion/result.ts';
import type { Ambiguity, AmbiguityKind, Composition } from '../diamond/ambiguity.ts';
import type { CheckReport, Verdict } from '../diamond/verdict.ts';
import { descriptionOf } from '../orders/combinators.ts';
import { applyStep, reduct, type Trace } from '../rewriting/trace.ts';
import { type Redex, type Rewrite, type Rule, ruleName } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { printStatement, statementsOf } from '../system/statements.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import { arityOf } from '../terms/arguments.ts';
import { commutes } from '../terms/layout.ts';
import { spelledOut } from '../terms/names.ts';
import { contextAt } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { type PrintOptions, printRoots, printScalar, printWord } from '../terms/print.ts';
import type { ProductKind } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import { definitionText, familyTexts, relationsOf } from './completed-theory.ts';
import { type ArgumentData, inductionData, type LemmaData } from './induction.ts';
import { type MarkedWord, markPlacements } from './marking.ts';

// Results as plain data: what JSON can hold, and what a worker can send.

type Bound = CheckReport['bound'];

export interface PlacementData {
  readonly relation: string;
  readonly subword: string;
  /** The word with ⋆ in place of the subword. */
  readonly context: string;
  /** What one rewrite makes of the word. */
  readonly result: string;
  /** The values of the rule's variables, where one commutative subword matches it in two ways. */
  readonly values?: Readonly<Record<string, string>>;
}

/** An ambiguity as plain data: its word, its kind and the two relations that meet in it. */
export interface AmbiguityData {
  readonly kind: AmbiguityKind;
  readonly word: string;
  readonly relations: readonly string[];
  readonly placements: readonly PlacementData[];
  readonly marked: MarkedWord;
}

/** An ambiguity whose composition does not reduce to zero, with the remainder. */
export interface FailureData extends AmbiguityData {
  /** The normal forms of the two results. The remainder is the second minus the first. */
  readonly normalForms: readonly string[];
  readonly remainder: string;
}

/** The result of a check as plain data. */
export interface CheckData {
  readonly verdict: Verdict;
  readonly method: CheckReport['method'];
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly checked: number;
  readonly bound?: Bound;
  /** There are relations, and none has a variable. */
  readonly ground?: boolean;
  /** Operators or parameters carry indices. Absent if none does. */
  readonly indexed?: boolean;
  /** The product is commutative. Absent if it is not. */
  readonly commutative?: boolean;
  /** The ambiguities of a symbolic check that resolve. With exponents, each has its cases and the lemmas that it uses. */
  readonly resolved: readonly (Pick<AmbiguityData, 'kind' | 'word' | 'relations'> & Partial<ArgumentData>)[];
  /** Present on a proof for all exponents. */
  readonly lemmas?: readonly LemmaData[];
  /** Present if the proof rests on there being no generator but this. */
  readonly onlyGenerator?: string;
  readonly failures: readonly FailureData[];
  readonly conditions: readonly string[];
  readonly assumes: readonly string[];
  readonly reason: string | null;
  /** The refutation is about an order that the theory does not name, and another might do. */
  readonly dependsOnOrder?: boolean;
  /** An order under which the refuted relations are a basis. */
  readonly betterOrder?: string;
  /** A smallest set of rules for which no order was found. */
  readonly conflict?: readonly RelationData[];
  /** Each word is a term of what its relation makes of the one before. The last contains an instance of `start`. */
  readonly loop?: {
    readonly start: string;
    readonly steps: readonly { readonly relation: string; readonly word: string }[];
  };
}

export type AdviceData = Pick<CheckData, 'dependsOnOrder' | 'betterOrder' | 'conflict' | 'loop'>;

/** One step of a reduction as plain data. */
export interface StepData {
  readonly relation: string;
  readonly coefficient: string;
  readonly word: string;
  readonly subword: string;
  readonly context: string;
  /** The whole polynomial after the step. */
  readonly after: string;
}

export interface RelationData {
  readonly name: string;
  readonly text: string;
  /** The identity of which it is a full linearisation. */
  readonly linearises?: string;
}

/** The declarations, the order and the oriented rules of a system as plain data. */
export interface SystemData {
  readonly name: string | null;
  readonly description: string | null;
  readonly field: string;
  readonly parameters: readonly { readonly name: string; readonly value: string }[];
  /** The parameters that are algebraic numbers, with their minimal polynomials. Absent if there are none. */
  readonly roots?: readonly { readonly name: string; readonly polynomial: string }[];
  readonly operators: readonly string[];
  /** The numbers of arguments, in the sequence of `operators`. */
  readonly arities?: readonly number[];
  readonly product?: ProductKind;
  /** The letters that range over the semigroup. */
  readonly indices?: readonly string[];
  /** The operators and parameters that carry an index. */
  readonly families?: readonly string[];
  /** The exponents that occur in the rules. Absent if there are none. */
  readonly exponents?: readonly string[];
  readonly generators: readonly string[];
  readonly unital: boolean;
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly definitions: readonly string[];
  readonly relations: readonly RelationData[];
  /** The relations of the base theory, on whose normal words the order and the others live. */
  readonly base: readonly RelationData[];
  readonly assumes: readonly string[];
  readonly obstacle: string | null;
}

/** The result of a completion as plain data. */
export interface CompletionData {
  readonly status: Completion['status'];
  readonly order: string | null;
  readonly relations: readonly string[];
  readonly pending: readonly string[];
  /** What `guess` found. With the status `complete` they are proved, and among the `relations`. Otherwise they are a conjecture. */
  readonly families: readonly string[];
  /** Why the families are only a conjecture, or why there are none. */
  readonly unproved?: string;
  /** Set if the families need conditions on the parameters for each exponent, beyond `assumes`. */
  readonly generic?: true;
  readonly bound?: Bound;
  readonly assumes: readonly string[];
  readonly reason: string | null;
}

export const scalarTexts = <K>({ algebra }: System<K>, values: readonly K[]): string[] =>
  values.map((value) => printScalar(algebra.ring, value));

const orderDescription = <K>({ order, words }: System<K>): string | null =>
  order ? descriptionOf(order, words.signature) : null;

export const rewriteName = <K>({ rule, label }: Rewrite<K>): string => label ?? ruleName(rule);

const placed = <K>(
  { words }: System<K>,
  { rewrite, placement }: Redex<K>,
  options?: PrintOptions,
): Omit<PlacementData, 'result'> => ({
  relation: rewriteName(rewrite),
  subword: printWord(words, rewrite.lhs, options),
  context: printWord(words, contextAt(words, placement), options),
});

const outline = <K>(
  { words }: System<K>,
  { kind, word, first, second }: Ambiguity<K>,
  options?: PrintOptions,
): CheckData['resolved'][number] => ({
  kind,
  word: printWord(words, word, options),
  relations: [rewriteName(first.rewrite), rewriteName(second.rewrite)],
});

/** Prints the words of an ambiguity, so that it can be stored or sent. */
export function ambiguityData<K>(system: System<K>, ambiguity: Ambiguity<K>, options?: PrintOptions): AmbiguityData {
  const { word, first, second } = ambiguity;
  const { words } = system;
  const marked = markPlacements(words, word, [first.placement, second.placement], options);
  const [a, b] = marked.ranges;
  const twoWays =
    commutes(words) && first.rewrite.rule === second.rewrite.rule && a.start === b.start && a.end === b.end;
  const values = ({ substitution }: Rewrite<K>): Record<string, string> =>
    Object.fromEntries(
      [...substitution].map(([v, value]) => [words.alphabet.name(v), printWord(words, value, options)]),
    );
  return {
    ...outline(system, ambiguity, options),
    placements: [first, second].map((redex) => ({
      ...placed(system, redex, options),
      result: system.print(reduct(redex), options),
      ...(twoWays && { values: values(redex.rewrite) }),
    })),
    marked,
  };
}

function failureData<K>(
  system: System<K>,
  { ambiguity, remainder }: Composition<K>,
  options?: PrintOptions,
): FailureData {
  let normalForms: Polynomial<K>[] = [];
  try {
    // The two results may fail to reduce even though their difference does.
    const first = system.words.budget.within({ maxSteps: 1_000_000 }, () => system.normalForm(reduct(ambiguity.first)));
    normalForms = [first, system.algebra.add(first, remainder)];
  } catch (error) {
    asLimit(error);
  }
  return {
    ...ambiguityData(system, ambiguity, options),
    normalForms: normalForms.map((f) => system.print(f, options)),
    remainder: system.print(remainder, options),
  };
}

export function isGround<K>(system: System<K>): boolean {
  const rules = system.layers().flat();
  return rules.length > 0 && rules.every((rule) => rule.schema?.isGround);
}

function adviceData<K>(report: CheckReport<K>, options?: PrintOptions): AdviceData {
  const { system, dependsOnOrder, betterOrder, conflict, loop } = report;
  const print = (word: Word): string => printWord(system.words, word, options);
  const relation = (rule: Schema<K>): RelationData => ({
    name: ruleName(rule),
    text: `${print(rule.lhs)} -> ${system.print(rule.rhs, options)}`,
  });
  const steps = loop?.steps.map(({ rule, word }) => ({ relation: ruleName(rule), word: print(word) })) ?? [];
  return {
    ...(dependsOnOrder && { dependsOnOrder }),
    ...(betterOrder && { betterOrder: betterOrder.name }),
    ...(conflict && { conflict: conflict.map(relation) }),
    ...(loop && { loop: { start: print(loop.start), steps } }),
  };
}

/** Turns the report of `check` into data that JSON can hold. */
export function checkData<K>(report: CheckReport<K>, options?: PrintOptions): CheckData {
  const { system, verdict, method, checked, bound } = report;
  return system.words.budget.unlimited(() => ({
    verdict,
    method,
    order: system.order?.name ?? null,
    orderDescription: orderDescription(system),
    checked,
    bound,
    ground: isGround(system),
    ...(isIndexed(system) && { indexed: true }),
    ...(commutes(system.words) && { commutative: true }),
    resolved: report.compositions.filter((c) => c.remainder.isZero()).map((c) => outline(system, c.ambiguity, options)),
    failures: report.failures.map((failure) => failureData(system, failure, options)),
    conditions: scalarTexts(system, report.conditions),
    assumes: scalarTexts(system, report.assumes),
    reason: report.reason ?? null,
    ...(report.induction && inductionData(system, report.induction, options)),
    ...adviceData(report, options),
  }));
}

/** Turns the steps of a reduction into data that JSON can hold. */
export function traceData<K>(system: System<K>, { start, steps }: Trace<K>, options?: PrintOptions): StepData[] {
  let current = start;
  return steps.map((step) => {
    current = applyStep(current, step);
    const [coefficient] = scalarTexts(system, [step.coefficient]);
    return {
      ...placed(system, step, options),
      coefficient,
      word: printWord(system.words, step.placement.word, options),
      after: system.print(current, options),
    };
  });
}

function relationsIn<K>(system: System<K>, options?: PrintOptions): RelationData[] {
  const written = statementsOf(system).map((statement) => {
    const { linearises } = system.setting.written.get(statement.rules[0].origin.name) ?? {};
    return {
      name: statement.name,
      text: printStatement(system, statement, options),
      ...(linearises && { linearises }),
    };
  });
  const described = ({ schematic, description }: Rule<K>): string =>
    schematic ? familyTexts(system, [schematic], options)[0] : description;
  const computed = system.rules
    .toArray()
    .flatMap((rule) => (rule.equation ? [] : [{ name: ruleName(rule), text: described(rule) }]));
  return [...written, ...computed];
}

export const isIndexed = <K>(system: System<K>): boolean => indexing(system).families.length > 0;

export function indexing<K>({ setting, words }: System<K>): { indices: string[]; families: string[] } {
  const theories = lineage(setting.theory);
  return {
    indices: declaredNames(theories, 'indices'),
    families: [...(words.signature.indexed ?? []), ...indexedParameters(theories).map(spelledOut)],
  };
}

/** Describes a system in data that JSON can hold. */
export function systemData<K>(system: System<K>, options?: PrintOptions): SystemData {
  const { setting, words, algebra } = system;
  const below = (layer: System<K> | undefined): RelationData[] =>
    layer ? [...below(layer.base), ...relationsIn(layer, options)] : [];
  const exponents = new Set(
    system
      .layers()
      .flat()
      .flatMap((rule) => rule.schematic?.exponents.map(({ name }) => name) ?? []),
  );
  return {
    name: setting.theory.name ?? null,
    description: setting.theory.description ?? null,
    field: algebra.ring.name,
    parameters: [...setting.parameters].map(([name, value]) => ({
      name: spelledOut(name),
      value: printScalar(algebra.ring, value),
    })),
    ...(algebra.ring.roots && { roots: printRoots(algebra.ring) }),
    operators: words.signature.operators.toArray(),
    arities: words.alphabet.operators.map((operator) => arityOf(words, operator)),
    product: words.signature.product ?? 'associative',
    ...indexing(system),
    ...(exponents.size > 0 && { exponents: [...exponents] }),
    generators: words.signature.generators.toArray(),
    unital: words.signature.unital,
    order: system.order?.name ?? null,
    orderDescription: orderDescription(system),
    definitions: setting.definitions.map((definition) => definitionText(system, definition, options)),
    relations: relationsIn(system, options),
    base: below(system.base),
    assumes: scalarTexts(system, system.premises()),
    obstacle: system.obstacle ?? null,
  };
}

/** Turns the result of `complete` into data that JSON can hold. */
export function completionData<K>(completion: Completion<K>, options?: PrintOptions): CompletionData {
  const { system, status, bound, guess } = completion;
  return {
    status,
    order: system.order?.name ?? null,
    relations: relationsOf(completion, options),
    pending: system.words.budget.unlimited(() => completion.pending.map((f) => `${system.print(f, options)} = 0`)),
    families: familyTexts(system, guess?.families ?? [], options),
    ...(guess?.reason !== undefined && { unproved: guess.reason }),
    ...(guess?.generic && { generic: true }),
    bound,
    assumes: scalarTexts(system, completion.assumes),
    reason: completion.reason ?? null,
  };
}
