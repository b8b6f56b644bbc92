import { InputError, quote } from '@shirshov/scalars';
import { ShirshovCompletion, type Shortcuts } from '../completion/shirshov.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { WordTable } from '../terms/word-table.ts';
import {
  boundedCheck,
  checkOnDomains,
  overlapsOfPatterns,
  overlapsOfWords,
  searchForALoop,
  symbolicCheck,
  uniquenessByCheck,
} from './checks.ts';
import type { Goals, Method } from './method.ts';

export const shirshovCompletion = (shortcuts: Shortcuts): Method<'complete'> => ({
  name: "Shirshov's completion",
  answers: 'complete',
  whyNot: (_, { guess }) => (guess ? 'no method of this system guesses rules with exponents' : undefined),
  run: (system, goal) => new ShirshovCompletion(system, goal, shortcuts).run(),
});

/** The checker and Shirshov's completion, for a program that loads no elimination. */
export const BASIC_METHODS: readonly Method[] = [
  ...[searchForALoop, symbolicCheck, checkOnDomains, boundedCheck],
  ...[overlapsOfPatterns, overlapsOfWords],
  uniquenessByCheck,
  shirshovCompletion({}),
];

const KINDS: readonly (keyof Goals)[] = [
  'check',
  'ambiguities',
  'uniqueness',
  'complete',
  'finish',
  'count',
  'basis',
  'dimensions',
  'normalForm',
];

/** The added methods, those of the product, and then the core's. A method that could never be asked is refused. */
export function tableOf({ signature }: WordTable, added: readonly Method[], core: readonly Method[]): Method[] {
  const own = [...added, ...(multiplicationOf(signature).methods ?? [])];
  for (const method of own) {
    if (typeof method?.name !== 'string' || method.name === '') throw new InputError('a method needs a name');
    const refusal = (what: string): InputError => new InputError(`the method ${quote(method.name)} needs ${what}`);
    if (!KINDS.includes(method.answers)) throw refusal(`"answers", which is one of ${KINDS.join(', ')}`);
    if (typeof method.whyNot !== 'function' || typeof method.run !== 'function')
      throw refusal('the functions "whyNot" and "run"');
  }
  return [...own, ...core];
}

/** They stand in for the core's methods where words are not the elements, so that only a method made for that answers. */
export const refusing = (reason: string): Method[] => [
  searchForALoop,
  ...KINDS.map((answers) => ({ name: 'rewriting of words', answers, whyNot: () => reason, run: () => reason })),
];
