import { whyNoEvaluation } from '@shirshov/integro-differential';
import {
  isEquation,
  ruleName,
  type System,
  singularScript,
  statementsOf,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';
import { derivation, shortFormData, shortLines } from '@shirshov/rewriting-core/internal';
import type { Outline, RelationView } from '../protocol.ts';
import { kindOfDual } from './dual.ts';
import { problemOf } from './problem.ts';
import { samplesOf } from './samples.ts';
import type { TaskContext } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

function declarationsOf(theory: Theory): Outline {
  const inherited = theory.parent && declarationsOf(theory.parent);
  const presets = new Map(inherited?.parameters?.map(({ name, preset }) => [name, preset]));
  for (const { name, value } of theory.integers ?? []) presets.set(textOf(name), textOf(value).trim());
  // The members of q_{ij} are known only once it is written out. They get values from the text.
  for (const name of theory.parameters.filter(({ range }) => !range).map(textOf)) presets.set(name, presets.get(name));
  for (const { name, value } of theory.values) if (presets.has(textOf(name))) presets.set(textOf(name), textOf(value));
  return {
    name: theory.name ?? (theory.parentName && `extends ${textOf(theory.parentName)}`),
    isAnsatz: inherited?.isAnsatz || theory.parameters.length > 0,
    parameters: [...presets].map(([name, preset]) => ({ name, preset })),
  };
}

/** Those of the base first. Each is typeset only when it is shown. */
function rulesOf(system: System, typesetter: Typesetter): (() => RelationView)[] {
  const statements = statementsOf(system, system.rules.filter(isEquation));
  const others = system.rules.toArray().filter((rule) => !isEquation(rule));
  return [
    ...(system.base ? rulesOf(system.base, typesetter) : []),
    ...statements.map((statement) => () => typesetter.relation(statement, statement.name)),
    ...others.map((rule) => () => {
      const name = ruleName(rule);
      return rule.kind === 'exponents'
        ? typesetter.schematicRule(rule.schematic, name)
        : { name, body: rule.description };
    }),
  ];
}

export function outlineOf(context: TaskContext): Outline {
  let declarations: Outline = {};
  try {
    const { theory, inferred } = context.reading();
    declarations = { ...declarationsOf(theory), inferred };
    const system = context.system();
    const rules = rulesOf(system, new Typesetter(system, context.lists));
    const { expansion } = system.setting.theory;
    return {
      ...declarations,
      ...(expansion && { shortForm: shortLines(shortFormData(expansion)) }),
      notes: [...context.notes],
      isAnsatz: declarations.isAnsatz || system.algebra.ring.parameters.size > 0,
      hasDerivation: derivation(system.words.alphabet) !== undefined,
      hasEvaluation: whyNoEvaluation(system) === undefined,
      sorts: system.words.signature.sorts?.names ?? [],
      rules: context.lists.map(rules, (typeset) => typeset()),
      samples: samplesOf(context, system),
      hasDual: kindOfDual(system) !== undefined,
      downloads:
        system.words.alphabet.operations.length > 0
          ? []
          : [context.download('For Singular', 'theory.sing', () => singularScript(system))],
    };
  } catch (error) {
    return { ...declarations, notes: [...context.notes], problem: problemOf(error) };
  }
}
