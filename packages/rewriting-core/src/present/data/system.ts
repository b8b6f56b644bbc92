import { declaredNames, hasInvolution, indexedParameters, spelledOut } from '@shirshov/notation';
import {
  type IntegersData,
  integersData,
  integersLines,
  type RelationData,
  type SystemData,
  shortFormData,
} from '@shirshov/reports';

import { printEquations, printRoots, printScalar, whereVanishes } from '@shirshov/scalars';
import { descriptionOf } from '../../orders/combinators.ts';
import { isEquation, ofKind, type Rule, ruleName } from '../../rules/rule.ts';
import { printStatement, statedEquations } from '../../system/statements.ts';
import type { System } from '../../system/system.ts';
import { lineage } from '../../system/theory.ts';
import { arityOf } from '../../terms/arguments.ts';
import type { PrintOptions } from '../../terms/print.ts';
import { kindOfProduct } from '../../terms/product.ts';
import { multiplicationOf } from '../../terms/signature.ts';
import { definitionText, schematicRuleTexts } from '../completed-theory.ts';
import { obstacleOf, relationText, sortsData, unorientedRelations } from '../sorts.ts';

export const scalarTexts = <K>({ algebra }: System<K>, values: readonly K[]): string[] =>
  values.map((value) => printScalar(algebra.ring, value));

export const integersOf = <K>({ setting }: System<K>): IntegersData | undefined =>
  integersData(setting.theory.expansion);

/** A line for a report or a written file, which says that it is about this system's n alone. None without integers. */
export const integersNote = <K>(system: System<K>): string[] => integersLines(integersOf(system));

/** Where an answer holds: for the values of the integers, on the variety of the parameters, if there is one, and where `assumes` do not vanish. */
export const assumedData = <K>(
  system: System<K>,
  assumes: readonly K[],
): { assumes: string[]; variety?: string[]; integers?: IntegersData } => ({
  ...(integersOf(system) && { integers: integersOf(system) }),
  assumes: scalarTexts(system, assumes),
  ...(system.algebra.ring.variety && { variety: printEquations(system.algebra.ring) }),
});

export const orderDescription = <K>({ order, words }: System<K>): string | null =>
  order ? descriptionOf(order, words.signature) : null;

export function isGround<K>(system: System<K>): boolean {
  const rules = system.layers().flat();
  return rules.length > 0 && rules.every((rule) => rule.kind === 'pattern' && rule.isGround);
}

function relationsIn<K>(system: System<K>, options?: PrintOptions): RelationData[] {
  const written = statedEquations(system).map((statement) => {
    const { linearises } = system.setting.written.get(statement.rules[0].origin.name) ?? {};
    return {
      name: statement.name,
      text: printStatement(system, statement, options),
      ...(linearises && { linearises }),
    };
  });
  const described = (rule: Rule<K>): string =>
    rule.kind === 'exponents'
      ? schematicRuleTexts(system, [rule.schematic], options)[0]
      : rule.kind === 'conditional'
        ? rule.text(options)
        : rule.description;
  const computed = system.rules
    .toArray()
    .flatMap((rule) => (isEquation(rule) ? [] : [{ name: ruleName(rule), text: described(rule) }]));
  const unoriented = unorientedRelations(system).map((relation) => ({
    name: relation.name,
    text: relationText(system, relation, options),
    ...(relation.linearises && { linearises: relation.linearises }),
  }));
  return [...written, ...computed, ...unoriented];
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
      .flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic.exponents.map(({ name }) => name) : [])),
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
    product: kindOfProduct(multiplicationOf(words.signature)),
    ...(words.signature.multiplication && { productName: words.signature.multiplication.name }),
    ...indexing(system),
    ...(exponents.size > 0 && { exponents: [...exponents] }),
    generators: words.signature.generators.toArray(),
    ...(hasInvolution(lineage(setting.theory)) && { involution: true as const }),
    unital: words.signature.unital,
    ...(words.signature.sorts && { sorts: sortsData(system) }),
    order: system.order?.name ?? null,
    orderDescription: orderDescription(system),
    definitions: setting.definitions.map((definition) => definitionText(system, definition, options)),
    relations: relationsIn(system, options),
    base: below(system.base),
    ...assumedData(system, system.premises()),
    ...(setting.theory.expansion && { shortForm: shortFormData(setting.theory.expansion) }),
    obstacle: obstacleOf(system) ?? null,
  };
}

/**
 * Whether a rule divides by something like q^n + 1, which no finite list of conditions on the parameters keeps from 0.
 */
export const hasGenericDenominator = <K>(system: System<K>): boolean =>
  ofKind(system.layers().flat(), 'exponents').some(({ schematic: { rhs, exponents } }) =>
    rhs.some(({ coefficient }) =>
      coefficient.below.some(
        (factor) => whereVanishes(system.setting.schematic.scalars, factor, exponents).kind === 'generic',
      ),
    ),
  );
