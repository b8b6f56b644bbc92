import { nameKey } from '@shirshov/notation';
import { InputError } from '@shirshov/scalars';
import { type CompileOptions, compile } from '../compile/compile.ts';
import type { System } from '../system/system.ts';
import { defineTheory, type Theory } from '../system/theory.ts';

const WEIGHT = 'lambda';

/** The weight and the scalars at which to compile a theory that has the parameter `lambda`. */
export interface WeightOptions extends Omit<CompileOptions, 'set'> {
  /** An integer, or the text of a scalar such as `1/2` or `q - 1`. Without it the weight is the symbol `lambda`. */
  readonly weight?: string | number | bigint;
  /** Further symbolic scalars. */
  readonly parameters?: readonly string[];
  /** `QQ`, which is the default, `ZZ` or `GF(p)`. */
  readonly field?: string;
}

/** Compiles a theory that has the parameter `lambda`. */
export function atWeight(theory: Theory, { weight = WEIGHT, parameters, field, ...options }: WeightOptions): System {
  if (typeof weight === 'number' && !Number.isSafeInteger(weight))
    throw new InputError(`the number ${weight} may have been rounded; give the weight as text, such as '1/3'`);
  const set = nameKey(String(weight).trim()) === WEIGHT ? undefined : { [WEIGHT]: String(weight) };
  const { name, description } = theory;
  return compile(defineTheory({ name, description, extends: theory, parameters, field, set }, 'options'), options);
}
