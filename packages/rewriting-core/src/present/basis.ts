import { isGeneric } from '@shirshov/scalars';
import type { BasisReport } from '../basis/basis.ts';
import { POWERS, printWord } from '../terms/print.ts';
import { scalarTexts } from './data/index.ts';
import { listing, type Page, wholeText } from './page.ts';
import { assumesText, table } from './text.ts';

/** A `BasisReport` as JSON. Numbers of words are decimal strings, since they outgrow a double. */
export interface BasisData {
  readonly counts: readonly string[];
  /** By size, and within a size ascending. */
  readonly words?: readonly string[];
  readonly graded?: readonly {
    readonly letters: number;
    readonly operators: Readonly<Record<string, number>>;
    readonly count: string;
  }[];
  readonly generators: readonly string[];
  /** With families, only the words whose indices are all this letter are counted. */
  readonly index?: string;
  readonly method: BasisReport['method'];
  /** Whether the words are known to be a basis, and why or why not. */
  readonly knownBasis: boolean;
  readonly reason: string;
  /** Whether the irreducible words of all sizes are finitely many; `null` if that was not decided. */
  readonly finite: boolean | null;
  /** The algebra's, if the words are finitely many and known to be a basis. */
  readonly dimension: string | null;
  /** Their number, if they are finitely many and known to span the algebra. */
  readonly dimensionAtMost: string | null;
  readonly assumes: readonly string[];
}

const operatorNames = <K>({ system: { words } }: BasisReport<K>): string[] =>
  words.alphabet.operators.map((operator) => words.alphabet.name(operator));

/** Turns the report of `basis` into data that JSON can hold. */
export function basisData<K>(report: BasisReport<K>): BasisData {
  const { system, uniqueness, dimension } = report;
  const names = operatorNames(report);
  const total = dimension === undefined || report.index !== undefined ? null : String(dimension);
  return {
    counts: report.counts.map(String),
    words: report.words?.flat().map((word) => printWord(system.words, word)),
    graded: report.graded?.map(({ letters, operators, count }) => ({
      letters,
      operators: Object.fromEntries(names.map((name, i) => [name, operators[i]])),
      count: String(count),
    })),
    generators: report.generators,
    index: report.index,
    method: report.method,
    knownBasis: uniqueness.known,
    reason: uniqueness.reason,
    finite: report.finite ?? null,
    dimension: uniqueness.known ? total : null,
    dimensionAtMost: report.spanning ? total : null,
    assumes: scalarTexts(system, report.assumes),
  };
}

export function conclusion<K>(report: BasisReport<K>): string[] {
  const { system, uniqueness, spanning, counts, finite, dimension, index } = report;
  const { known, reason } = uniqueness;
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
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
  if (!finite) return [status, known ? 'The algebra is infinite-dimensional.' : 'They are infinitely many.'];
  if (dimension === undefined) return [status, 'They are finitely many; give no largest size to count them all.'];
  if (known) return [status, `The algebra has dimension ${dimension}.`];
  return [status, `There are ${dimension} in all${spanning ? `, so the dimension is at most ${dimension}` : ''}.`];
}

export function rowsOf<K>(report: BasisReport<K>): string[][] {
  if (report.graded === undefined)
    return [['size', 'words'], ...report.counts.map((count, size) => [String(size), String(count)])];
  const rows = report.graded.map(({ letters, operators, count }) => [letters, ...operators, count].map(String));
  return [['letters', ...operatorNames(report), 'words'], ...rows];
}

const heading = <K>({ generators, counts, index }: BasisReport<K>): string =>
  `Irreducible words on ${generators.join(', ')}${index === undefined ? '' : ` whose indices are all ${index}`}, up to size ${counts.length - 1}:`;

/** The irreducible words, or their counts, for people to read. */
export const basisText = <K>(report: BasisReport<K>): string => wholeText(basisPage(report));

export function basisPage<K>(report: BasisReport<K>): Page {
  const { system, words } = report;
  const listed = words?.flatMap((list, size) =>
    list.map((word) => [String(size), printWord(system.words, word, POWERS)]),
  );
  return [
    heading(report),
    listing(table(listed ? [['size', 'word']].concat(listed) : rowsOf(report)), listed ? 'word' : 'row'),
    ...conclusion(report),
    ...assumesText(scalarTexts(system, report.assumes)),
  ];
}
