import { printForm } from '@shirshov/scalars';
import { printSchematic, printSchematicWord } from '../exponents/print.ts';
import { lawsIn, leavesOf, usesPowers } from '../induction/cases.ts';
import type { Argument, InductiveProof } from '../induction/proof.ts';
import type { System } from '../system/system.ts';
import type { PrintOptions } from '../terms/print.ts';

/** How a polynomial with exponents was reduced to zero. */
export interface ArgumentData {
  /** What each case puts for exponents and variables, as in `n ↦ n + 1`. Empty if one reduction serves for all. */
  readonly cases: readonly string[];
  /** The names of the lemmas that it uses. */
  readonly lemmas: readonly string[];
}

/** A rule that follows from the relations, for all values 0, 1, 2, … of its exponents. If it uses itself, that is the induction. */
export interface LemmaData extends ArgumentData {
  readonly name: string;
  readonly text: string;
  readonly exponents: readonly string[];
}

export interface ResolvedData extends Partial<ArgumentData> {
  readonly kind: 'intersection' | 'inclusion';
  readonly word: string;
  readonly relations: readonly string[];
}

export interface InductionData {
  readonly resolved: readonly ResolvedData[];
  readonly lemmas: readonly LemmaData[];
  readonly onlyGenerator?: string;
}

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

const CASES_SHOWN = 4;

/** The cases and the lemmas of an argument in a few words. */
export function argumentText({ cases = [], lemmas = [] }: Partial<ArgumentData>): string {
  const split = cases.length > CASES_SHOWN ? `${cases.length} cases` : cases.join(' | ');
  return [split, lemmas.length > 0 && `by ${lemmas.join(', ')}`].filter(Boolean).join('; ');
}

export const lemmaRows = (lemmas: readonly LemmaData[]): string[][] =>
  lemmas.map(({ name, text, exponents, lemmas: used }) => {
    const others = used.filter((other) => other !== name);
    const method = others.length < used.length ? `induction on ${exponents.join(', ')}` : 'reduction';
    return [`${name}:`, text, `by ${[method, ...others].join(' and ')}`];
  });
