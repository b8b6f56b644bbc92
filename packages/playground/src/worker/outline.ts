import {
  isEquation,
  ruleName,
  type System,
  singularScript,
  statementsOf,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';
import { derivation } from '@shirshov/rewriting-core/internal';
import type { Outline, RelationView } from '../protocol.ts';
import type { Job } from './job.ts';
import { problemOf } from './problem.ts';
import { samplesOf } from './samples.ts';
import { Typesetter } from './typesetter.ts';

function declarationsOf(theory: Theory): Outline {
  const inherited = theory.parent && declarationsOf(theory.parent);
  const presets = new Map(inherited?.parameters?.map(({ name, preset }) => [name, preset]));
  for (const name of theory.parameters.map(textOf)) presets.set(name, presets.get(name));
  for (const { name, value } of theory.values) if (presets.has(textOf(name))) presets.set(textOf(name), textOf(value));
  return {
    name: theory.name ?? (theory.parentName && `extends ${textOf(theory.parentName)}`),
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
      return rule.kind === 'exponents' ? typesetter.family(rule.schematic, name) : { name, body: rule.description };
    }),
  ];
}

export function outlineOf(job: Job): Outline {
  let declarations: Outline = {};
  try {
    const { theory, inferred } = job.reading();
    declarations = { ...declarationsOf(theory), inferred };
    const system = job.system();
    const rules = rulesOf(system, new Typesetter(system, job.shelf));
    return {
      ...declarations,
      notes: [...job.notes],
      hasDerivation: derivation(system.words.alphabet) !== undefined,
      rules: job.shelf.map(rules, (typeset) => typeset()),
      samples: samplesOf(job, system),
      downloads:
        system.words.alphabet.operations.length > 0
          ? []
          : [job.download('For Singular', 'theory.sing', () => singularScript(system))],
    };
  } catch (error) {
    return { ...declarations, notes: [...job.notes], problem: problemOf(error) };
  }
}
