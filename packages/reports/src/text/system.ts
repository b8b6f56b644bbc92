import { printDeclaration } from '@shirshov/notation';
import type { SortsData } from '../data/sorts.ts';
import type { RelationData, SystemData } from '../data/system.ts';
import { listing, type Page, wholeText } from './page.ts';
import { assumesText, sentence, sortedNames, table } from './phrases.ts';
import { integersLines, shortFormPage } from './short-form.ts';

/** The declarations, the order and the rules of a system, for people to read. */
export const systemText = (data: SystemData): string => wholeText(systemPage(data));

const sortFacts = ({ names, arbitrary, products, operators, generators, variables, unital }: SortsData): string[][] => [
  ['Sorts:', names.map((name) => (arbitrary.includes(name) ? `${name} (arbitrary)` : name)).join(', ')],
  ['Products:', products.map(({ left, right, result }) => `${left}*${right} = ${result}`).join(', ') || 'none'],
  ['Operators:', operators.map(({ name, from, to }) => `${name}: ${from.join(' × ')} -> ${to}`).join(', ')],
  ['Generators:', generators.map(({ name, sort }) => `${name}: ${sort}`).join(' < ') || 'any'],
  ['Variables:', sortedNames(variables)],
  ['Unit:', unital.length > 0 ? `in ${unital.join(', ')}` : 'no'],
];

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
  const words = data.sorts
    ? sortFacts(data.sorts)
    : [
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
        [
          'Involution:',
          data.involution ? 'reverses products and fixes scalars; r* is the adjoint of the relation r' : '',
        ],
        ['Unit:', data.unital ? 'yes' : 'no'],
      ];
  const facts = [
    ['Coefficients:', data.field],
    ['Parameters:', parameters.join(', ')],
    ...words,
    ['Defined:', data.definitions.join('; ')],
    ['Order:', data.order ?? (data.sorts && data.obstacle === null ? '' : 'none found')],
    ['', data.orderDescription === null ? '' : `Words compare by ${data.orderDescription}.`],
  ];
  return [
    ...[[data.name, data.description].filter((part) => part !== null).join(': ')].filter(Boolean),
    ...table(
      facts.filter(([, value]) => value !== ''),
      '',
    ),
    ...(data.shortForm ? shortFormPage(data.shortForm) : []),
    ...(data.base.length > 0 ? ['Base relations:', listing(relations(data.base), 'line')] : []),
    data.relations.length > 0 ? 'Relations:' : 'There are no relations.',
    listing(relations(data.relations), 'line'),
    ...integersLines(data.integers),
    ...assumesText(data.assumes, data.variety),
    ...(data.obstacle === null ? [] : [sentence(data.obstacle)]),
  ];
}
