import { latexName, type Notation, polynomialLatex, scalarLatex, type WrittenTheory } from '@shirshov/rewriting-core';
import type { Locus } from '../cases.ts';
import { familyTitle, namesText, numberedFamilies, openTitle, reasonText, summaryOf, valuesOf } from './sentences.ts';
import type { ClassificationPassage, ClassificationPassages, ClassificationReport } from './types.ts';

const identities = ({ system, relations }: WrittenTheory, notation?: Notation): string[] =>
  relations
    .filter(({ left, right }) => !system.algebra.sub(left, right).isZero())
    .map(({ left, right }) => [left, right].map((side) => polynomialLatex(system, side, notation)).join(' = '));

function locusPassages(report: ClassificationReport, locus: Locus, notation?: Notation): ClassificationPassage[] {
  const { system, scalar } = report.ansatz;
  const latex = (text: string): string => scalarLatex(system.algebra.ring, scalar(text));
  const { zero, others } = valuesOf(locus);
  const conditions = [
    ...others.map(([name, value]) => `${latexName(name)} = ${latex(value)}`),
    ...(zero.length > 0 ? [`${zero.map(latexName).join(' = ')} = 0`] : []),
    ...locus.constraints.map((f) => `${latex(f)} = 0`),
    ...locus.assumes.map((f) => `${latex(f)} \\neq 0`),
  ];
  const formulas = identities(report.read(locus), notation);
  return [
    ...(formulas.length > 0 ? [formulas] : []),
    ...(conditions.length > 0 ? [`Here ${conditions.map((condition) => `$${condition}$`).join(', ')}.`] : []),
  ];
}

/** A classification as sentences and formulas. Each identity has the sides that the ansatz gave it. */
export function classificationPassages(report: ClassificationReport, notation?: Notation): ClassificationPassages {
  const { classification, ansatz, namesOf } = report;
  const stated = identities(ansatz, notation);
  return {
    summary: summaryOf(classification),
    ansatz: stated.length > 0 ? ['The ansatz is', stated] : [],
    families: numberedFamilies(classification.families).map(([number, locus]) => ({
      title: familyTitle(number, locus),
      remark: namesText(namesOf(locus)),
      passages: locusPassages(report, locus, notation),
      locus,
    })),
    open: classification.open.map((locus, i) => ({
      title: openTitle(i, locus),
      remark: reasonText(locus.reason),
      passages: locusPassages(report, locus, notation),
      locus,
    })),
  };
}
