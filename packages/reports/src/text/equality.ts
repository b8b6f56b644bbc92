import type { EqualityData } from '../data/equality.ts';
import { listing, type Page } from './page.ts';

export const BY_CODE = 'A name with a number after # is one of the rules that are given by code, made monic.';

export const NO_COFACTORS = 'The two sides are the same before any relation is used.';

/** `scope` says for which parameters and indices a "no" holds. A line is cut only far beyond its opening words. */
export function equalityPage(
  { answer, difference, reason }: Pick<EqualityData, 'answer' | 'difference' | 'reason'>,
  scope: { readonly generic: boolean; readonly indexed: boolean },
): Page {
  if (answer === 'yes') return ['yes: the difference reduces to 0'];
  if (answer === 'unknown')
    return [
      listing([`unknown: the difference reduces to ${difference}`], 'line'),
      `The rules are not known to be a basis: ${reason}.`,
    ];
  const where =
    (scope.generic ? ' for generic parameters' : '') + (scope.indexed ? ' over the free semigroup of indices' : '');
  return [listing([`no${where}: the difference has the normal form ${difference}`], 'line')];
}
