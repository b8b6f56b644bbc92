import { printDeclaration } from '@shirshov/notation';
import type { RelationData, SystemData } from '../data/system.ts';
import { listing, type Page, wholeText } from './page.ts';
import { assumesText, sentence, table } from './phrases.ts';

/** The declarations, the order and the rules of a system, for people to read. */
export const systemText = (data: SystemData): string => wholeText(systemPage(data));

export function systemPage(data: SystemData): Page {
  const relations = (list: readonly RelationData[]): string[] =>
    table(
      list.flatMap(({ name, text, linearises }) => [
        [`${name}:`, text],
        ...(linearises ? [['', `(linearised from the identity ${linearises})`]] : []),
      ]),
    );
  const { arities, product = 'associative', indices = [], families = [] } = data;
  const declared = (name: string, arity = 1): string =>
    printDeclaration({ name, arity, index: families.includes(name) ? indices[0] : undefined });
  const parameters = data.parameters.map(({ name, value }) => {
    const root = data.roots?.find((other) => other.name === name);
    return root
      ? `${name} (a root of ${root.polynomial})`
      : families.includes(name) && value.startsWith(name)
        ? declared(name)
        : name === value
          ? name
          : `${declared(name)} = ${value}`;
  });
  const facts = [
    ['Coefficients:', data.field],
    ['Parameters:', parameters.join(', ')],
    [
      'Operators:',
      data.operators
        .map((name, i) => declared(name, arities?.[i]))
        .join(arities?.some((arity) => arity > 1) ? ', ' : ' < '),
    ],
    ['Indices:', indices.length === 0 ? '' : `${indices.join(', ')}, in any semigroup`],
    ['Exponents:', data.exponents?.join(', ') ?? ''],
    ['Product:', data.productName ?? (product === 'associative' ? '' : product)],
    ['Generators:', data.generators.join(' < ') || 'any'],
    ['Unit:', data.unital ? 'yes' : 'no'],
    ['Defined:', data.definitions.join('; ')],
    ['Order:', data.order ?? 'none found'],
    ['', data.orderDescription === null ? '' : `Words compare by ${data.orderDescription}.`],
  ];
  return [
    ...[[data.name, data.description].filter((part) => part !== null).join(': ')].filter(Boolean),
    ...table(
      facts.filter(([, value]) => value !== ''),
      '',
    ),
    ...(data.base.length > 0 ? ['Base relations:', listing(relations(data.base), 'line')] : []),
    data.relations.length > 0 ? 'Relations:' : 'There are no relations.',
    listing(relations(data.relations), 'line'),
    ...assumesText(data.assumes),
    ...(data.obstacle === null ? [] : [sentence(data.obstacle)]),
  ];
}
