import { counted } from '../../counted.ts';
import type { Classification, ClassificationState, Family, Locus } from '../cases.ts';
import { MATCHES } from './comparison.ts';
import type { FamilyName } from './types.ts';

const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

/** How many families there are, and whether they are all. */
export function summaryOf({ families, open, exhaustive }: Classification): string {
  const found = counted(families.length, 'family', 'families');
  if (!exhaustive)
    return `Not exhaustive: ${found}${families.length > 0 ? ', proved,' : ''} and ${counted(open.length, 'open case')}. Any other solution lies in an open case.`;
  if (families.length === 0)
    return 'Exhaustive: no values of the parameters give a basis with one leading word for each relation.';
  return `Exhaustive: ${found}, proved. No other values give a basis with one leading word for each relation.`;
}

/** Each family, followed by its special cases, with their numbers: 1, 2, 2.1, 3, ... */
export const numberedFamilies = (families: readonly Family[], prefix = ''): [number: string, family: Family][] =>
  families.flatMap((family, i) => [
    [`${prefix}${i + 1}`, family] as [string, Family],
    ...numberedFamilies(family.special, `${prefix}${i + 1}.`),
  ]);

const sized = (title: string, { dimension }: Locus): string => `${title}, of dimension ${dimension}`;

export const familyTitle = (number: string, family: Family): string =>
  sized(`${number.includes('.') ? 'Special case' : 'Family'} ${number}`, family);

export const openTitle = (index: number, locus: Locus): string => sized(`Open case ${index + 1}`, locus);

export function namesText(names: readonly FamilyName[]): string {
  const lead = { is: 'It is', contains: 'It contains', 'case of': 'It is a special case of' };
  return MATCHES.flatMap((match) => {
    const own = names.flatMap((one) => (one.match === match ? [one.name] : []));
    return own.length > 0 ? [`${lead[match]} ${listed(own)}.`] : [];
  }).join(' ');
}

export const reasonText = (reason: string): string => `It is open because ${reason.replace(/\.$/, '')}.`;

/** The parameters that are zero, which are most in a large ansatz, and the others with their values. */
export function valuesOf({ values }: Locus): { zero: string[]; others: [name: string, value: string][] } {
  const all = Object.entries(values);
  return {
    zero: all.flatMap(([name, value]) => (value === '0' ? [name] : [])),
    others: all.filter(([, value]) => value !== '0'),
  };
}

/** Where a run stands, on one line. */
export const classificationProgress = ({ done, pending, families, open }: ClassificationState): string =>
  `${counted(done, 'case')} done, ${pending.length} to do: ${families.length} proved, ${open.length} open`;
