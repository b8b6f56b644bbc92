import type { BasisData } from '../data/counts.ts';
import type { IntegersData } from '../data/short-form.ts';
import { countedSpace, ofSort } from './counted-sort.ts';
import { listing, type Page } from './page.ts';
import { assumesText, table } from './phrases.ts';
import { integersLines } from './short-form.ts';

/** What a count of irreducible words found, with no reference to a system. */
export interface BasisFindings extends Pick<BasisData, 'method' | 'answeredBy' | 'operad' | 'sorts' | 'sort'> {
  readonly counts: readonly bigint[];
  readonly graded?: readonly {
    readonly letters: number;
    readonly operators: readonly number[];
    readonly count: bigint;
  }[];
  readonly generators: readonly string[];
  readonly operators: readonly string[];
  readonly index?: string;
  readonly uniqueness: { readonly known: boolean; readonly reason: string };
  readonly spanning: boolean;
  readonly finite?: boolean;
  readonly dimension?: bigint;
  /** Whether there are parameters without values. */
  readonly generic: boolean;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
}

export function basisConclusion(report: BasisFindings): string[] {
  const { uniqueness, spanning, counts, finite, dimension, index } = report;
  const { known, reason } = uniqueness;
  const generic = report.generic ? ' for generic parameters' : '';
  if (report.operad)
    return [`They are a basis of the operad in these arities${generic} (${reason}).`, ...report.operad.notes];
  if (index !== undefined)
    return [
      known
        ? `They are part of a basis${generic}, which has such words for all indices (${reason}).`
        : 'They are not known to be part of a basis.',
    ];
  const they =
    counts.reduce((sum, n) => sum + n, 0n) === dimension ? 'They' : 'With any larger irreducible words, they';
  const status = known ? `${they} are a basis${generic} (${reason}).` : 'They are not known to be a basis.';
  if (finite === undefined) return [status];
  if (!finite)
    return [status, known ? `${countedSpace(report)} is infinite-dimensional.` : 'They are infinitely many.'];
  if (dimension === undefined) return [status, 'They are finitely many; give no largest size to count them all.'];
  if (known) return [status, `${countedSpace(report)} has dimension ${dimension}.`];
  return [status, `There are ${dimension} in all${spanning ? `, so the dimension is at most ${dimension}` : ''}.`];
}

export function basisRows(report: BasisFindings): string[][] {
  if (report.graded === undefined)
    return [
      report.operad ? ['arity', 'trees'] : ['size', 'words'],
      ...report.counts.map((count, size) => [String(size), String(count)]),
    ];
  const rows = report.graded.map(({ letters, operators, count }) => [letters, ...operators, count].map(String));
  return [['letters', ...report.operators, 'words'], ...rows];
}

const heading = ({ generators, counts, index, operad, sorts, sort }: BasisFindings): string =>
  operad
    ? `Normal trees, up to arity ${counts.length - 1}:`
    : `Irreducible words${ofSort({ sorts, sort })} on ${generators.join(', ')}${index === undefined ? '' : ` whose indices are all ${index}`}, up to size ${counts.length - 1}:`;

/** `words` has a list for each size. Without it, the page shows the counts. */
export function basisPage(report: BasisFindings, words?: readonly (readonly string[])[]): Page {
  const listed = words?.flatMap((list, size) => list.map((word) => [String(size), word]));
  return [
    heading(report),
    listing(
      table(listed ? [report.operad ? ['arity', 'tree'] : ['size', 'word']].concat(listed) : basisRows(report)),
      listed ? 'word' : 'row',
    ),
    ...basisConclusion(report),
    ...integersLines(report.integers),
    ...assumesText(report.assumes, report.variety),
  ];
}

export function basisData(report: BasisFindings, words?: readonly string[]): BasisData {
  const { uniqueness, dimension } = report;
  const total = dimension === undefined || report.index !== undefined ? null : String(dimension);
  return {
    counts: report.counts.map(String),
    words,
    graded: report.graded?.map(({ letters, operators, count }) => ({
      letters,
      operators: Object.fromEntries(report.operators.map((name, i) => [name, operators[i]])),
      count: String(count),
    })),
    generators: report.generators,
    sorts: report.sorts,
    sort: report.sort,
    index: report.index,
    answeredBy: report.answeredBy,
    operad: report.operad,
    method: report.method,
    knownBasis: uniqueness.known,
    reason: uniqueness.reason,
    finite: report.finite ?? null,
    dimension: uniqueness.known ? total : null,
    dimensionAtMost: report.spanning ? total : null,
    assumes: report.assumes,
    ...(report.variety && { variety: report.variety }),
    ...(report.integers && { integers: report.integers }),
  };
}
