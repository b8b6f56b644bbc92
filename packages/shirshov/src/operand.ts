import { type Declarations, InputError, inferTheory, isFormula, type Theory } from '@shirshov/rewriting-core';
import { foreignFormatOf, quote } from '@shirshov/rewriting-core/internal';
import type { Job } from './job.ts';
import { exists } from './load.ts';

const FOR_FORMULAS = ['operators', 'parameters', 'variables', 'nonunital', 'involution', 'product', 'range'] as const;

/** An entry of a list: `[,]` and `x_{1,2}` hold commas that part nothing, and `x: R` a space. */
const ENTRY = /(?:\[[^\]]*\]|\{[^{}]*\}|,? *\.\.\.? *,? *| *: *|[^\s,])+/g;

export const namesOf = (lists: readonly string[] = []): string[] => lists.flatMap((list) => list.match(ENTRY) ?? []);

/** The theory that an argument stands for: a name, a path, a formula, or `-` for standard input. A file comes first. */
export async function theoryOf(job: Job, argument: string): Promise<{ theory: Theory; inferred?: Declarations }> {
  const { flags, loader } = job;
  const { source } = job.expression(argument, 'formula');
  const isPiped = argument === '-';
  if ((isPiped ? !foreignFormatOf(source.text) : !exists(argument)) && isFormula(source.text)) {
    const { theory, declarations, summary } = job.inTime(() =>
      inferTheory(source, {
        operators: namesOf(flags.operators),
        parameters: namesOf(flags.parameters),
        variables: namesOf(flags.variables),
        generators: namesOf(flags.generators),
        nonunital: flags.nonunital,
        involution: flags.involution,
        product: flags.product,
        range: flags.range,
        integers: Object.fromEntries(
          (flags.set ?? [])
            .flatMap((list) => list.split(','))
            .map((entry) => entry.split('=').map((side) => side.trim())),
        ),
      }),
    );
    if (summary !== '') job.note(`the formula is read with ${summary}`);
    return { theory, inferred: declarations };
  }
  const theory = await (isPiped ? loader.read(source) : loader.load(argument));
  const stray = FOR_FORMULAS.find((flag) => flags[flag] !== undefined);
  if (stray !== undefined)
    throw new InputError(
      `--${stray} is for a formula, and ${quote(argument)} is a theory, which has its own declarations`,
    );
  return { theory };
}
