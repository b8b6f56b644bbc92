import * as reports from '@shirshov/reports';
import { isGeneric } from '@shirshov/scalars';
import type { BasisReport } from '../basis/basis.ts';
import type { DimensionsReport } from '../basis/dimensions.ts';
import type { System } from '../system/system.ts';
import { POWERS, printWord } from '../terms/print.ts';
import { assumedData } from './data/index.ts';
import { operadData } from './operad.ts';

const parametersOf = <K>(system: System<K>, assumes: readonly K[]) => ({
  generic: isGeneric(system.algebra.ring),
  ...assumedData(system, assumes),
});

export function basisFindings<K>(report: BasisReport<K>): reports.BasisFindings {
  const { alphabet } = report.system.words;
  const operad = report.operad && operadData(report.system, report.operad);
  const operators = alphabet.operators.map((operator) => alphabet.name(operator));
  return { ...report, ...parametersOf(report.system, report.assumes), operators, operad };
}

export const dimensionsFindings = <K>(report: DimensionsReport<K>): reports.DimensionsFindings => ({
  ...report,
  ...parametersOf(report.system, report.assumes),
});

/** Turns the report of `basis` into data that JSON can hold. */
export const basisData = <K>(report: BasisReport<K>): reports.BasisData =>
  reports.basisData(
    basisFindings(report),
    report.words?.flat().map((word) => printWord(report.system.words, word)),
  );

export const basisPage = <K>(report: BasisReport<K>): reports.Page =>
  reports.basisPage(
    basisFindings(report),
    report.words?.map((list) => list.map((word) => printWord(report.system.words, word, POWERS))),
  );

/** The irreducible words, or their counts, for people to read. */
export const basisText = <K>(report: BasisReport<K>): string => reports.wholeText(basisPage(report));

/** Turns the report of `dimensions` into data that JSON can hold. */
export const dimensionsData = <K>(report: DimensionsReport<K>): reports.DimensionsData =>
  reports.dimensionsData(dimensionsFindings(report));

export const dimensionsPage = <K>(report: DimensionsReport<K>): reports.Page =>
  reports.dimensionsPage(dimensionsFindings(report));

/** The dimensions, the growth and the Hilbert series, for people to read. */
export const dimensionsText = <K>(report: DimensionsReport<K>): string => reports.wholeText(dimensionsPage(report));
