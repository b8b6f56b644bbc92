import { type Certificate, certificateOfEqualities, InputError, type Notation } from '@shirshov/rewriting-core';
import { counted } from '../../counted.ts';
import { newGenerators, sideAt, sortOfOperations, valuesOf } from '../substitution.ts';
import { lettersOf, printIdentity } from '../theory.ts';
import type { DerivedIdentity, IdentitiesReport, OperationTerm } from '../types.ts';
import {
  applied,
  asLatex,
  assumesPassages,
  assumesText,
  asText,
  capitalised,
  definitionOf,
  freeOn,
  generically,
  type Passage,
  passagesLatex,
  prose,
  scalarTexts,
  variableIn,
} from './passages.ts';

/** The result of `identities`, as JSON holds it. */
export interface IdentitiesData {
  /** By ascending degree, each as it would follow `identity` in a theory file. */
  readonly identities: readonly string[];
  /** The number of letters of each identity. */
  readonly degrees: readonly number[];
  /** For each finished degree from 0, the dimension of the multilinear part. Unless `exact`, an upper bound. */
  readonly counts: readonly string[];
  /** Whether every degree that was asked for is finished, with all its identities. */
  readonly exact: boolean;
  /** Why the answer is exact, or why it is not. */
  readonly reason: string;
  /** Sentences that narrow the algebra of which the answer speaks. */
  readonly remarks: readonly string[];
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly string[];
}

/** Turns the result of `identities` into data that JSON can hold. */
export function identitiesData<K>(report: IdentitiesReport<K>): IdentitiesData {
  const { system, identities, counts, exact, reason, stopped, assumes } = report;
  return {
    identities: identities.map((identity) => printIdentity(report, identity)),
    degrees: identities.map(({ degree }) => degree),
    counts: counts.map(String),
    exact: exact && stopped === undefined,
    reason: stopped === undefined ? reason : `degree ${counts.length} was not finished: ${stopped}`,
    remarks: report.remarks,
    assumes: scalarTexts(system, assumes),
  };
}

/** How many identities were found and whether they are all, in whole sentences. */
export function identitiesVerdict<K>({
  system,
  identities,
  counts,
  exact,
  reason,
  stopped,
}: IdentitiesReport<K>): string {
  const [degree, { length }] = [counts.length - 1, identities];
  const found = counted(length, 'identity', 'identities');
  const rest = stopped === undefined ? '' : ` Degree ${degree + 1} was not finished: ${stopped}.`;
  if (!exact)
    return `Not exact: ${found} ${length === 1 ? 'was' : 'were'} found up to degree ${degree}, and there may be others, since normal forms are not known to be unique: ${reason}.${rest}`;
  const claim =
    length === 0
      ? 'there is no multilinear identity'
      : `every multilinear identity follows from ${length === 1 ? 'this one' : `these ${length}`}`;
  return `Up to degree ${degree}, ${claim}${generically(system)}.${rest}`;
}

const byDegree = <K>({ identities, counts }: IdentitiesReport<K>): [number, DerivedIdentity<K>[]][] =>
  [...counts.keys()]
    .filter((degree) => degree >= (identities[0]?.degree ?? counts.length))
    .map((degree) => [degree, identities.filter((identity) => identity.degree === degree)]);

const dimensionsOf = <K>({ counts, exact }: IdentitiesReport<K>): string[] =>
  counts.length < 2
    ? []
    : [
        `${capitalised(exact ? 'multilinear dimensions' : 'upper bounds on the multilinear dimensions')} from degree 1: ${counts.slice(1).join(', ')}`,
      ];

/** The result of `identities`, for people to read. */
export function identitiesText<K>(report: IdentitiesReport<K>): string {
  const { system, operations, assumes, exact } = report;
  return [
    identitiesVerdict(report),
    'Operations:',
    ...operations.map((operation) => `  ${definitionOf(system, operation, asText)}`),
    ...byDegree(report).flatMap(([degree, own]) =>
      own.length === 0
        ? [`Degree ${degree}: nothing new${exact ? '' : ' was found'}`]
        : [`Degree ${degree}:`, ...own.map((identity) => `  ${printIdentity(report, identity)}`)],
    ),
    ...dimensionsOf(report),
    ...report.remarks,
    ...assumesText(system, assumes),
  ].join('\n');
}

/** The operations, the identities and the dimensions as sentences and formulas. They hold no verdict. */
export function identitiesPassages<K>(report: IdentitiesReport<K>, notation?: Notation): Passage[] {
  const { system, operations, assumes, exact } = report;
  const free = freeOn(system, operations);
  const letters = lettersOf(report).map((name) => variableIn(free, name));
  // The terms keep the sequence that they have in the text.
  const side = (terms: readonly OperationTerm<K>[]): string =>
    valuesOf(free, terms, letters, (operation, values) => applied(free, operations[operation].name, values))
      .map((term) => asLatex()(free, term))
      .map((term, i) => (i === 0 ? term : term.startsWith('-') ? `- ${term.slice(1).trimStart()}` : `+ ${term}`))
      .join(' ') || '0';
  return [
    `Define the operation${operations.length === 1 ? '' : 's'}`,
    operations.map((operation) => definitionOf(system, operation, asLatex(notation), operation.name, asLatex())),
    ...byDegree(report).flatMap(([degree, own]): Passage[] =>
      own.length === 0
        ? [`In degree ${degree} nothing new ${exact ? 'holds' : 'was found'}.`]
        : [`In degree ${degree} we have`, own.map(({ left, right }) => `${side(left)} = ${side(right)}`)],
    ),
    ...dimensionsOf(report).map((sentence) => `${sentence}.`),
    ...report.remarks,
    ...assumesPassages(system, assumes),
  ];
}

/** The result of `identities` as a fragment of LaTeX, which `standaloneLatex` makes a file. */
export const identitiesLatex = <K>(report: IdentitiesReport<K>, notation?: Notation): string =>
  passagesLatex([...identitiesPassages(report, notation), prose(identitiesVerdict(report))]);

/**
 * A certificate that each identity holds for new generators, with the definitions written out. It does not claim that
 * the identities are all there are.
 */
export function certificateOfIdentities<K>({ system, operations, identities }: IdentitiesReport<K>): Certificate {
  if (identities.length === 0) throw new InputError('there is no identity to certify');
  const sort = sortOfOperations(system, operations);
  const equations = identities.map(({ degree, left, right }, i) => {
    const letters = newGenerators(system, degree, sort);
    const [f, g] = [left, right].map((terms) => sideAt(system, operations, terms, letters));
    return { name: `identity-${i + 1}`, left: f, right: g };
  });
  return certificateOfEqualities(system, equations);
}
