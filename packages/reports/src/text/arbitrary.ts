import type { ArbitraryData, SummandData } from '../data/arbitrary.ts';
import type { CheckData } from '../data/check.ts';
import { listing, type Page } from './page.ts';
import { assumesText, counted, sentence, table } from './phrases.ts';
import { integersLines } from './short-form.ts';

/** How one medium writes the spaces of a decomposition. */
export interface SpaceNotation {
  readonly field: string;
  readonly times: string;
  readonly factor: (factor: SummandData<unknown>['factors'][number]) => string;
  readonly power: (space: string, n: number) => string;
  readonly symmetric: (space: string, n: number) => string;
  readonly copies: (space: string, n: number) => string;
  readonly part: (space: string) => string;
}

function spaceOf({ factors, symmetric, excluded }: SummandData<unknown>, notation: SpaceNotation): string {
  const names = factors.map(notation.factor);
  if (symmetric) return notation.symmetric(names[0], names.length);
  const isPower = names.length > 1 && new Set(names).size === 1;
  const whole = isPower ? notation.power(names[0], names.length) : names.join(notation.times) || notation.field;
  return excluded.length > 0 ? notation.part(whole) : whole;
}

/** The terms of a direct sum, in which equal spaces are taken together. */
export function directSum(summands: readonly SummandData<unknown>[], notation: SpaceNotation): string[] {
  const spaces = summands.map((summand) => spaceOf(summand, notation));
  return [...new Set(spaces)].map((space) => {
    const count = spaces.filter((other) => other === space).length;
    return count === 1 ? space : notation.copies(space, count);
  });
}

/** The summands of each sort that is not arbitrary. Only a proof has any. */
export const summandsBySort = <F>({ sorts, decomposition }: ArbitraryData<F>): [string, SummandData<F>[]][] =>
  sorts
    .filter(({ arbitrary }) => !arbitrary && decomposition !== undefined)
    .map(({ name }) => [name, decomposition?.summands.filter(({ sort }) => sort === name) ?? []]);

const PLAIN: SpaceNotation = {
  field: 'k',
  times: '⊗',
  factor: ({ sort, reduced }) => (reduced ? `(${sort}/k)` : sort),
  power: (space, n) => `${space}^⊗${n}`,
  symmetric: (space, n) => `S^${n}(${space.replace(/^\((.*)\)$/, '$1')})`,
  copies: (space, n) => `${n}·${space}`,
  part: (space) => `(part of ${space})`,
};

const arbitraryNames = ({ sorts }: ArbitraryData): string =>
  sorts.flatMap(({ name, arbitrary }) => (arbitrary ? [name] : [])).join(', ');

export function arbitraryVerdict(data: CheckData, arbitrary: ArbitraryData, generic: string): string {
  const names = arbitraryNames(arbitrary);
  if (data.verdict === 'refuted')
    return `Refuted: not a Gröbner-Shirshov basis${generic} when ${names} is the free algebra of its identities. ${counted(data.failures.length, 'composition leaves', 'compositions leave')} a non-zero irreducible element of the ideal.`;
  if (data.verdict !== 'proved') return `Undecided: ${data.reason}.`;
  const nonZero = arbitrary.sorts.some((sort) => sort.arbitrary && sort.unital) ? 'non-zero ' : '';
  const obeying =
    arbitrary.identities.length > 0 ? ` that obeys ${arbitrary.identities.map(({ name }) => name).join(', ')}` : '';
  return `Proved: a Gröbner-Shirshov basis, for every ${nonZero}algebra ${names}${obeying}.`;
}

function basisSentences(arbitrary: ArbitraryData): string[] {
  const { decomposition, sorts } = arbitrary;
  if (decomposition === undefined) return [];
  const withOne = sorts.some((sort) => sort.arbitrary && sort.unital) ? ' that holds 1' : '';
  const reduced = decomposition.summands.some(({ factors }) => factors.some((factor) => factor.reduced));
  return [
    `Take any ordered basis of ${arbitraryNames(arbitrary)}${withOne}. The irreducible words in its elements are a basis of the result.`,
    `So that is a sum of tensor powers over the scalars k. These are the summands up to size ${decomposition.size}.`,
    ...(reduced ? ['In a factor that is divided by k, the variable takes all basis elements but 1.'] : []),
  ];
}

const isomorphism = (sort: string, summands: readonly SummandData<string>[]): string =>
  `${sort} ≅ ${[...directSum(summands, PLAIN), '…'].join(' ⊕ ')}`;

const orderSentence = (arbitrary: ArbitraryData): string =>
  `With 1 for each element of ${arbitraryNames(arbitrary)}, words compare by ${arbitrary.order?.description}.`;

/** The result and the order, without tables. */
export const arbitraryNotes = (arbitrary: ArbitraryData): string[] => [
  ...basisSentences(arbitrary),
  ...summandsBySort(arbitrary).map(([sort, summands]) => isomorphism(sort, summands)),
  ...(arbitrary.order ? [`Order: ${arbitrary.order.name}. ${orderSentence(arbitrary)}`] : []),
];

function decompositionPage(arbitrary: ArbitraryData): Page {
  if (arbitrary.decomposition === undefined) return [];
  const where = ({ excluded }: SummandData<string>): string =>
    excluded.map((list) => list.map(([a, b]) => `${a} ≤ ${b}`).join(' or ')).join(', ');
  return [
    ...basisSentences(arbitrary),
    ...summandsBySort(arbitrary).flatMap(([sort, summands]) => [
      '',
      isomorphism(sort, summands),
      listing(table(summands.map((summand) => [spaceOf(summand, PLAIN), summand.word, where(summand)])), 'summand'),
    ]),
    '',
  ];
}

/** All of the report but its verdict. */
export function arbitraryPage(data: CheckData, arbitrary: ArbitraryData): Page {
  const { verdict, reason, conditions } = data;
  const { order, ambiguities } = arbitrary;
  const where = ({ above }: ArbitraryData['ambiguities'][number]): string =>
    above.length > 0 ? ` where ${above.map(([a, b]) => `${a} > ${b}`).join(', ')}` : '';
  const lines: Page[number][] = [...decompositionPage(arbitrary)];
  if (verdict === 'refuted' && reason !== null) lines.push(sentence(reason));
  if (order) lines.push(`Order: ${order.name}`, `  ${orderSentence(arbitrary)}`);
  lines.push(...integersLines(data.integers), ...assumesText(data.assumes, data.variety));
  if (verdict === 'proved') {
    const rows = ambiguities.map((each) => [
      `${each.word}${where(each)}`,
      each.relations.join(', '),
      each.identities?.length ? `by ${each.identities.join(', ')}` : '',
    ]);
    const count = counted(rows.length, 'ambiguity', 'ambiguities');
    const heading = `${count}; each composition reduces to zero, or to what vanishes by the identities named:`;
    lines.push('', rows.length === 0 ? 'There is no ambiguity.' : heading, listing(table(rows), 'row'));
  } else if (verdict === 'refuted') {
    const failures = ambiguities.map(
      (each) => `\nAt ${each.word}${where(each)}, ${each.relations.join(' and ')} leave the remainder\n  ${each.left}`,
    );
    lines.push({ ...listing(failures, 'failure'), most: 1 });
    if (conditions[0] !== '1')
      lines.push('', 'These remainders vanish exactly where', ...conditions.map((c) => `  ${c} = 0`));
  }
  return lines;
}
