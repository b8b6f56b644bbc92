import type { Expansion } from '@shirshov/notation';
import { textOf } from '@shirshov/scalars';
import type { IntegersData, ShortFormData } from '../data/short-form.ts';
import { listing, type Page } from './page.ts';
import { counted, table } from './phrases.ts';

export const integersData = (expansion: Expansion | undefined): IntegersData | undefined =>
  expansion?.integers.size ? Object.fromEntries(expansion.integers) : undefined;

const flat = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const shortFormData = ({ tables, names, relations }: Expansion): ShortFormData => ({
  tables: Object.fromEntries(tables),
  names: names.map(({ keyword, text, members }) => ({ keyword, text: flat(text), members })),
  relations: relations.map(({ name, text, isIdentity, instances }) => ({
    name,
    text: flat(textOf(text)),
    isIdentity,
    instances: instances.map((instance) => instance.name),
  })),
});

/** Such as "n = 4, m = 2". */
const integersText = (integers: IntegersData): string =>
  Object.entries(integers)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

/** The line that keeps a result for one n from being taken for all n. There is none without integers. */
export const integersLines = (integers: IntegersData | undefined): string[] =>
  integers ? [`For ${integersText(integers)} only; nothing is claimed for other values.`] : [];

/** How many relations a short one stands for. */
export const instancesText = ({ instances, isIdentity }: ShortFormData['relations'][number]): string =>
  isIdentity ? counted(instances.length, 'identity', 'identities') : counted(instances.length, 'relation');

export function shortFormPage({ tables, names, relations }: ShortFormData): Page {
  const rows = [
    ...Object.entries(tables).map(([name, rows]) => [
      'table',
      `${name} = ${JSON.stringify(rows).replaceAll(',', ', ')}`,
    ]),
    ...names.map(({ keyword, text, members }) => [keyword, `${text}   (${counted(members.length, 'name')})`]),
    ...relations.map((relation) => [`${relation.name}:`, `${relation.text}   (${instancesText(relation)})`]),
  ];
  return rows.length === 0 ? [] : ['Short form:', listing(table(rows), 'line')];
}
