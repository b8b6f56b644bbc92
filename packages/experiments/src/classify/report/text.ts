import type { Locus } from '../cases.ts';
import { familyTitle, namesText, numberedFamilies, openTitle, reasonText, summaryOf, valuesOf } from './sentences.ts';
import type { ClassificationReport } from './types.ts';

function block(title: string, locus: Locus, relations: readonly string[], remarks: readonly string[]): string {
  const { zero, others } = valuesOf(locus);
  const equations = [
    ...others.map(([name, value]) => `${name} = ${value}`),
    ...(zero.length > 0 ? [`${zero.join(' = ')} = 0`] : []),
    ...locus.constraints.map((f) => `${f} = 0`),
  ];
  const fact = (label: string, entries: readonly string[]): string =>
    entries.length > 0 ? `${label}: ${entries.join(', ')}` : '';
  const lines = [
    ...(relations.length > 0 ? relations : ['0 = 0']),
    fact('Where', equations),
    fact(
      'Assumes',
      locus.assumes.map((f) => `${f} ≠ 0`),
    ),
    ...remarks,
  ];
  return [`${title}:`, ...lines.filter(Boolean).map((line) => `  ${line}`)].join('\n');
}

/** The families with their names, the open cases with their reasons, and whether the list is exhaustive. */
export function classificationText({ classification, ansatz, relationsOf, namesOf }: ClassificationReport): string {
  const { system, relations } = ansatz;
  const stated = relations.map(({ left, right }) => `  ${system.print(left)} = ${system.print(right)}`);
  return [
    ...(stated.length > 0 ? [['Ansatz:', ...stated].join('\n')] : []),
    ...numberedFamilies(classification.families).map(([number, family]) =>
      block(familyTitle(number, family), family, relationsOf(family), [namesText(namesOf(family))]),
    ),
    ...classification.open.map((one, i) => block(openTitle(i, one), one, relationsOf(one), [reasonText(one.reason)])),
    summaryOf(classification),
  ].join('\n\n');
}
