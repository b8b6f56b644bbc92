import type { CheckData } from '../data/check.ts';

/** How advice spells an option of the library, such as `maxSize`. The command gives its flags. */
export type OptionName = (option: string) => string;

const quoted: OptionName = (option) => `"${option}"`;

/** What to try after a refutation, a sentence a line. */
export function afterCheck(
  { verdict, conditions, betterOrder, onTreesOnly, arbitrary }: CheckData,
  name = quoted,
  { multilinear }: { readonly multilinear?: boolean } = {},
): string[] {
  if (verdict !== 'refuted') return [];
  if (arbitrary) return ['Next: add an identity that makes the remainder vanish, or a rule for one of its words.'];
  if (onTreesOnly)
    return [
      `Next: check again with ${name('multilinear')}, which asks about the operad.`,
      'If the only operation with two arguments is a Lie bracket, write "product lie" in place of its axioms.',
    ];
  if (betterOrder !== undefined) return [`Next: check again with "order ${betterOrder}" in the theory.`];
  const values =
    conditions[0] === '1' ? [] : [`Or check again with ${name('set')}, at values that meet these conditions.`];
  // The basis of an operad is seldom finite, and its completion slows down sharply with each arity.
  const bound = multilinear ? `, with ${name('multilinear')} and a bound such as ${name('maxSize')} 5` : '';
  return [`Next: run "complete" in place of "check"${bound}, to add the relations that are missing.`, ...values];
}

/** What to try after the answer "unknown", which `equal` gave with these options. */
export const afterEqual = (
  { raise }: { readonly raise?: 'maxSize' | null },
  options: { readonly maxSize?: number } = {},
  name = quoted,
): string[] => (raise ? [`${options[raise] === undefined ? 'Give' : 'Raise'} ${name(raise)} to go further.`] : []);

export const tryAGuess = (name = quoted): string =>
  `Some relations differ only by powers: ${name('guess')} may find one rule with exponents for them, and prove it.`;
