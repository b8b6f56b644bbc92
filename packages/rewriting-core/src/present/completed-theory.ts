import {
  declarations,
  declaredNames,
  definedName,
  nameKey,
  printDeclaration,
  printTheoryFile,
  spelledOut,
} from '@shirshov/notation';
import { integersData, integersLines } from '@shirshov/reports';
import { InputError, printAssumedEquations, printScalar, quote } from '@shirshov/scalars';
import { lastFixedGeneration } from '../completion/fixed-ancestor.ts';
import type { Completion } from '../completion/result.ts';
import type { SchematicRule } from '../exponents/algebra.ts';
import { printSchematicRule } from '../exponents/print.ts';
import { ofKind, type Rule } from '../rules/rule.ts';
import type { OperadFindings } from '../system/operad.ts';
import { printStatement, type Statement, statedEquations } from '../system/statements.ts';
import type { System } from '../system/system.ts';
import { lineage, type Theory } from '../system/theory.ts';
import { POWERS, type PrintOptions, printWord } from '../terms/print.ts';
import { isAssociative, multiplicationOf } from '../terms/signature.ts';
import { leafNames } from './operad.ts';
import { completedSorts, relationText, sortStatements, unorientedRelations } from './sorts.ts';

/** A large basis goes both to a file and to the screen, and is printed once. */
const printed = new WeakMap<object, readonly string[]>();

const schematicRulesAmong = <K>(rules: Iterable<Rule<K>>): SchematicRule<K>[] =>
  [...rules].flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));

/** A basis with exponents is not claimed to be reduced. */
export const hasExponents = <K>({ rules }: System<K>): boolean => rules.some((rule) => rule.kind === 'exponents');

export const schematicRuleTexts = <K>(
  { setting, words }: System<K>,
  schematicRules: readonly SchematicRule<K>[],
  options?: PrintOptions,
): string[] =>
  words.budget.unlimited(() =>
    schematicRules.map((rule) => printSchematicRule(setting.schematic, rule, undefined, options)),
  );

/** Whether a method has proved identities to be a basis as they stand. No instances are then listed, nor is it reduced. */
export const keepsIdentities = <K>({ status, system }: Completion<K>): boolean =>
  status === 'complete' && system.rules.some(({ kind }) => kind === 'identity');

/** The relations of the basis that have no exponents. Unless it is complete, an identity appears through its instances. */
const statedBasis = <K>(completion: Completion<K>): Statement<K>[] =>
  statedEquations(completion.system, keepsIdentities(completion) ? undefined : completion.system.schemas());

/** The basis, as `A -> B`. */
export function relationsOf<K>(completion: Completion<K>, options?: PrintOptions): readonly string[] {
  const { system } = completion;
  const relations =
    (options?.powers ? printed.get(completion) : undefined) ??
    system.words.budget.unlimited(() => [
      ...statedBasis(completion).map((s) => printStatement(system, s, options)),
      ...schematicRuleTexts(system, schematicRulesAmong(system.rules), options),
      ...unorientedRelations(system).map((relation) => relationText(system, relation, options)),
      ...(completion.added ?? []).map((f) => `${system.print(f, options)} = 0`),
    ]);
  if (options?.powers) printed.set(completion, relations);
  return relations;
}

/** An abbreviation by its meaning. Its author's text could mean something else beside a later theory's names. */
export const definitionText = <K>(
  system: System<K>,
  d: System<K>['setting']['definitions'][number],
  options?: PrintOptions,
): string =>
  `${d.name}(${[d.variable, ...(d.further ?? [])].map((v) => system.words.alphabet.name(v)).join(', ')}) = ${system.print(d.body, options)}`;

function header<K>(completion: Completion<K>): string[] {
  const { system, status, bound, reason, guess } = completion;
  const on = bound?.generators ? ` on ${bound.generators.join(', ')}` : '';
  const summary = {
    complete: `A ${hasExponents(system) || keepsIdentities(completion) ? '' : 'reduced '}Gröbner-Shirshov basis: every composition reduces to zero.`,
    bounded: `INCOMPLETE: only the compositions up to size ${bound?.size}${on} are resolved.`,
    undecided: `INCOMPLETE: ${reason}. Complete this file to go on.`,
  };
  if (guess?.reason === undefined || guess.families.length === 0) return [summary[status]];
  return [
    summary[status],
    `CONJECTURE, not among the relations below, since it is not proved (${guess.reason}):`,
    ...schematicRuleTexts(system, guess.families, POWERS).map((text) => `  ${text}`),
  ];
}

/** The name and the coefficients of a completed theory. */
function scalarDeclarations<K>({ setting, algebra }: System<K>, assumes: readonly K[]) {
  const theories = lineage(setting.theory);
  const parameters = new Map(declarations(theories, 'parameters').map((d) => [d.name, printDeclaration(d)]));
  const valued = [...setting.parameters].filter(([name]) => !algebra.ring.parameters.has(spelledOut(name)));
  return {
    name: setting.theory.name === undefined ? undefined : `${setting.theory.name.replace(/-completed$/, '')}-completed`,
    field: algebra.ring.name,
    parameters: [...parameters.values()],
    set: Object.fromEntries(valued.map(([name, value]) => [name, printScalar(algebra.ring, value)])),
    assumptions: [
      ...printAssumedEquations(algebra.ring),
      ...valued.map(([name, value]) => `${parameters.get(name)} = ${printScalar(algebra.ring, value)}`),
      ...assumes.map((value) => `${printScalar(algebra.ring, value)} != 0`),
    ],
  };
}

/** The rules of an operad hold for all elements, so they are written as identities, with the leaves for variables. */
function operadTheory<K>(
  { system, status, bound, reason, pending, assumes }: Completion<K>,
  operad: OperadFindings<K>,
): string {
  const summary = {
    complete: 'A reduced Gröbner basis of the shuffle operad: every composition reduces to zero.',
    bounded: `INCOMPLETE: only the compositions of the shuffle operad up to arity ${bound?.size} are resolved.`,
    undecided: `INCOMPLETE: ${reason}. Complete the operad of this file to go on.`,
  };
  return system.words.budget.unlimited(() =>
    printTheoryFile(
      {
        ...scalarDeclarations(operad.given, assumes),
        operators: declarations(lineage(operad.given.setting.theory), 'operators').map(printDeclaration),
        product: system.words.signature.product,
        variables: leafNames(system, operad),
        relations: [
          ...operad.rules.map(
            ({ lhs, rhs }) => `${printWord(system.words, lhs, POWERS)} = ${system.print(rhs, POWERS)}`,
          ),
          ...pending.map((f) => `${system.print(f, POWERS)} = 0`),
        ],
      },
      [summary[status], ...operad.notes, ...integersLines(integersData(operad.given.setting.theory.expansion))],
    ),
  );
}

/**
 * The result as a theory file. Ancestors that are plain data are copied into it. One that is not is extended,
 * under the name that `referenceTo` gives.
 */
export function completedTheory<K>(
  completion: Completion<K>,
  referenceTo: (theory: Theory) => string | undefined = (theory) => theory.name,
): string {
  if (completion.operad) return operadTheory(completion, completion.operad);
  const { system, status, bound, pending, newGenerators } = completion;
  const { setting, words } = system;
  const theories = lineage(setting.theory);
  const unstated = completion.input.rules.find(({ origin }) => origin.unstated === true);
  if (unstated)
    throw new InputError(`a theory file cannot state the rule ${quote(unstated.origin.name)}, which a program made`);
  const lastFixed = lastFixedGeneration(completion.input);
  const parent = lastFixed < 0 ? undefined : referenceTo(theories[lastFixed]);
  if (lastFixed >= 0 && parent === undefined) throw new InputError('the result must extend a theory that has no name');
  const isOwn = (rule: Rule<K>): boolean =>
    rule.origin.generation > lastFixed || !completion.input.rules.includes(rule);
  return words.budget.unlimited(() => {
    const own = system.rules.filter(isOwn);
    const statements = statedEquations(system, own);
    const asWritten = lastFixed < 0 && !own.some((rule) => rule.kind === 'identity');
    const schematicRules = schematicRulesAmong(own);
    const texts = asWritten
      ? relationsOf(completion, POWERS)
      : [
          ...statements.map((s) => printStatement(system, s, POWERS)),
          ...schematicRuleTexts(system, schematicRules, POWERS),
        ];
    const conditional = ofKind(own, 'conditional');
    const used = [
      ...new Set(
        [...statements.map(({ rules }: Statement<K>) => rules[0]), ...schematicRules, ...conditional].flatMap(
          (rule) => rule.variables,
        ),
      ),
    ];
    const names = (areIndices: boolean): string[] =>
      used.filter((v) => words.alphabet.isIndex(v) === areIndices).map((v) => words.alphabet.name(v));
    const operators = declarations(theories, 'operators').map(printDeclaration);
    const inherited = declarations(theories.slice(0, lastFixed + 1), 'operators').map(printDeclaration);
    const generators = [...words.signature.generators, ...newGenerators];
    const defined = new Set(theories.slice(lastFixed + 1).flatMap((t) => t.definitions.map(definedName).map(nameKey)));
    const truncations = theories.flatMap(({ truncate }) => truncate ?? []);
    const sorts = completedSorts(completion);
    return printTheoryFile(
      {
        ...scalarDeclarations(system, completion.assumes),
        extends: parent,
        indices: [...new Set([...declaredNames(theories, 'indices'), ...names(true)])],
        operators: operators.join() === inherited.join() ? [] : operators,
        product: words.signature.product && multiplicationOf(words.signature).name,
        generators,
        variables: names(false),
        exponents: [...new Set(schematicRules.flatMap(({ exponents }) => exponents.map(({ name }) => name)))],
        nonunital: isAssociative(words.signature) && !words.signature.unital,
        ...(sorts && sortStatements(sorts)),
        order: system.order?.name,
        definitions: setting.definitions
          .filter(({ name }) => defined.has(nameKey(name)))
          .map((definition) => definitionText(system, definition, POWERS)),
        relations: [
          ...texts,
          ...conditional.map((rule) => rule.text(POWERS)),
          ...pending.map((f) => `${system.print(f, POWERS)} = 0`),
        ],
        truncate: truncations.length > 0 ? Math.min(...truncations) : undefined,
        incomplete: status === 'complete' ? undefined : { size: bound?.size },
      },
      [...header(completion), ...integersLines(integersData(setting.theory.expansion))],
    );
  });
}
