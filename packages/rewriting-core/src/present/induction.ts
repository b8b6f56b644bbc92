import type { ArgumentData, InductionData } from '@shirshov/reports';
import { printForm } from '@shirshov/scalars';
import { printSchematic, printSchematicWord } from '../exponents/print.ts';
import { lawsIn, leavesOf, usesPowers } from '../induction/cases.ts';
import type { Argument, InductiveProof } from '../induction/proof.ts';
import type { System } from '../system/system.ts';
import type { PrintOptions } from '../terms/print.ts';

function argumentData<K>({ words }: System<K>, argument: Argument<K>, options?: PrintOptions): ArgumentData {
  const cases = leavesOf(words, argument).map(({ exponents, values }) =>
    [
      ...[...exponents].toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([name, form]) => `${name} ↦ ${printForm(form)}`),
      ...[...values].map(
        ([variable, word]) => `${words.alphabet.name(variable)} ↦ ${printSchematicWord(words, word, options)}`,
      ),
    ].join(', '),
  );
  return {
    cases: 'split' in argument ? cases : [],
    lemmas: lawsIn(argument).flatMap(({ rule, name }) => (rule ? [] : [name])),
  };
}

/** A proof for all exponents, as plain data. */
export function inductionData<K>(
  system: System<K>,
  { lemmas, resolutions }: InductiveProof<K>,
  options?: PrintOptions,
): InductionData {
  const { words, setting } = system;
  return {
    resolved: resolutions.map(({ ambiguity: { kind, word, first, second }, argument }) => ({
      kind,
      word: printSchematicWord(words, word, options),
      relations: [first.law.name, second.law.name],
      ...argumentData(system, argument, options),
    })),
    lemmas: lemmas.map(({ law: { name, lhs, rhs, exponents }, argument }) => ({
      name,
      text: `${printSchematicWord(words, lhs, options)} -> ${printSchematic(setting.schematic, rhs, options)}`,
      exponents,
      ...argumentData(system, argument, options),
    })),
    ...(resolutions.some(({ argument }) => usesPowers(argument)) && {
      onlyGenerator: words.alphabet.name(words.alphabet.generators[0]),
    }),
  };
}
