import type { StepData } from '@shirshov/reports';
import { applyStep, type Trace } from '../../rewriting/trace.ts';
import type { System } from '../../system/system.ts';
import { type PrintOptions, printWord } from '../../terms/print.ts';

import { placed } from './ambiguity.ts';
import { scalarTexts } from './system.ts';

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
