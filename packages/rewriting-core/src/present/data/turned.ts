import type { TurnedData } from '@shirshov/reports';
import { printSchematicWord } from '../../exponents/print.ts';
import { keyOf } from '../../exponents/words.ts';
import { type Rule, ruleName } from '../../rules/rule.ts';
import type { System } from '../../system/system.ts';
import { type PrintOptions, printWord } from '../../terms/print.ts';
import { EMPTY } from '../../terms/word-table.ts';

/** The rules that are not led by the first term of their relation. The cases in which a variable is 1 are left out. */
export function turnedRules<K>(system: System<K>): Rule<K>[] {
  return system
    .layers()
    .flat()
    .filter((rule) => {
      const { origin } = rule;
      const first = system.setting.firstTerms.get(origin.name);
      if (first === undefined || origin.emptied.length > 0 || origin.fixed?.size) return false;
      if ('words' in first)
        return rule.kind === 'pattern' && first.words.some((word) => word !== EMPTY) && !first.words.includes(rule.lhs);
      const keys = first.schematic.map(keyOf);
      return rule.kind === 'exponents' && keys.length > 0 && !keys.includes(keyOf(rule.schematic.lhs));
    });
}

export function turnedData<K>(system: System<K>, options?: PrintOptions): TurnedData[] {
  const { words, setting } = system;
  return turnedRules(system).flatMap((rule) => {
    const first = setting.firstTerms.get(rule.origin.name);
    const [written, leading] =
      first && 'words' in first && rule.kind === 'pattern'
        ? [first.words[0], rule.lhs].map((word) => printWord(words, word, options))
        : first && 'schematic' in first && rule.kind === 'exponents'
          ? [first.schematic[0], rule.schematic.lhs].map((word) => printSchematicWord(words, word))
          : [];
    return written === undefined ? [] : [{ relation: ruleName(rule), written, leading }];
  });
}
