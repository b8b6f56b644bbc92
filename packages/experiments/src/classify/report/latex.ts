import { formulasLatex, type Notation, textLatex } from '@shirshov/rewriting-core';
import { classificationPassages } from './passages.ts';
import type { ClassificationPassage, ClassificationReport, LocusPassages } from './types.ts';

const typeset = (passage: ClassificationPassage): string =>
  typeof passage === 'string' ? passage : formulasLatex(passage);

const paragraph = ({ title, remark, passages }: LocusPassages): string =>
  [`\\medskip\\noindent\\textbf{${textLatex(title)}.} ${textLatex(remark)}`.trimEnd(), ...passages.map(typeset)].join(
    '\n',
  );

/** A classification for a paper: the ansatz, the families and the open cases. */
export function classificationLatex(report: ClassificationReport, notation?: Notation): string {
  const { summary, ansatz, families, open } = classificationPassages(report, notation);
  return [
    '% Needs \\usepackage{amsmath,amssymb}\n\\begingroup\\sloppy',
    ['\\noindent', ...ansatz.map(typeset), textLatex(summary)].join('\n'),
    ...[...families, ...open].map(paragraph),
    '\\endgroup',
  ].join('\n\n');
}
