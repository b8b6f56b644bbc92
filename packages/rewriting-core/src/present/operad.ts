import type { OperadData } from '@shirshov/reports';
import { ruleName } from '../rules/rule.ts';
import type { OperadFindings } from '../system/operad.ts';
import type { System } from '../system/system.ts';
import { type PrintOptions, printWord } from '../terms/print.ts';

export const operadData = <K>(
  system: System<K>,
  { rules, symmetries, koszul, ordersTried, notes }: OperadFindings<K>,
  options?: PrintOptions,
): OperadData =>
  system.words.budget.unlimited(() => ({
    rules: rules.map(({ rule, lhs, rhs }) => ({
      name: ruleName(rule),
      text: `${printWord(system.words, lhs, options)} -> ${system.print(rhs, options)}`,
    })),
    symmetries,
    koszul,
    ordersTried,
    notes,
  }));

/** The letters that stand for leaves, in the order of their labels. */
export function leafNames<K>({ words }: System<K>, { identities, rules }: OperadFindings<K>): string[] {
  const trees = [...identities.flatMap((f) => f.words.slice(0, 1)), ...rules.map(({ lhs }) => lhs)];
  const letters = new Set(trees.flatMap((tree) => words.symbols(tree)).filter((s) => !words.alphabet.isOperator(s)));
  return [...letters].sort((a, b) => words.alphabet.compare(a, b)).map((letter) => words.alphabet.name(letter));
}
