import type { CheckData } from '../data/check.ts';
import type { CompletionData } from '../data/completion.ts';
import type { OperadData } from '../data/operad.ts';
import { counted } from './phrases.ts';

export const KOSZUL = 'The basis is quadratic, so the operad is Koszul.';

const HOW_RULES_APPLY = 'A rule applies where the least leaves of its arguments ascend as its labels do.';

export const aboutOrders = (tried: number): string =>
  `The refutation is about the orders that were tried, ${tried} in all. Another order, or other generators, might give a basis.`;

/** What follows the verdict or the status. */
export const operadNotes = ({ koszul, notes, rules }: OperadData): string[] => [
  ...(koszul ? [KOSZUL] : []),
  ...notes,
  ...(rules.length > 0 ? [HOW_RULES_APPLY] : []),
];

export function operadVerdict({ verdict, checked, bound, failures, reason }: CheckData, generic: string): string {
  switch (verdict) {
    case 'proved':
      return 'Proved: a Gröbner basis of the shuffle operad, in every arity.';
    case 'bounded':
      return `Bounded: no failure in ${counted(checked, 'composition')} up to arity ${bound?.size}. This is not a proof.`;
    case 'refuted':
      return `Refuted: not a Gröbner basis of the shuffle operad${generic}, under any order that was tried. Under the one below, ${counted(failures.length, 'composition leaves', 'compositions leave')} a non-zero sum of normal trees in the ideal.`;
    case 'undecided':
      return `Undecided: ${reason}.`;
  }
}

export function operadStatus({ status, bound, reason }: CompletionData, { rules, symmetries }: OperadData): string {
  const besides = symmetries > 0 ? ` besides ${counted(symmetries, 'symmetry', 'symmetries')}` : '';
  const size = counted(rules.length - symmetries, 'relation') + besides;
  if (status === 'complete') return `Complete: a reduced Gröbner basis of the shuffle operad, with ${size}.`;
  const resolved = `All compositions up to arity ${bound?.size} are resolved; larger ones may not be.`;
  return status === 'bounded' ? `Bounded: ${size}. ${resolved}` : `Undecided: ${reason}. ${size} so far. ${resolved}`;
}
