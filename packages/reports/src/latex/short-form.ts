import type { IntegersData, ShortFormData } from '../data/short-form.ts';
import { instancesText } from '../text/short-form.ts';
import { asWritten } from './as-written.ts';
import { latexSymbol } from './names.ts';
import { formulasLatex, listed, math, paragraph, text } from './prose.ts';

/** The sentence that keeps a result for one n from being taken for all n. It is empty without integers. */
export const integersSentence = (integers: IntegersData | undefined): string =>
  integers
    ? `This is for ${listed(Object.entries(integers).map(([name, value]) => math(`${latexSymbol(name)} = ${value}`)))} only; nothing is claimed for other values.`
    : '';

/** A list or a matrix is written as in a theory file, since a line can break within that. */
const tableFormula = (name: string, rows: ShortFormData['tables'][string]): string =>
  `${latexSymbol(name)} = ${JSON.stringify(rows).replaceAll(',', ',\\allowbreak ')}`;

/** One line of a short form. Without a `formula`, the `text` is shown. */
export interface ShortLine {
  readonly label: string;
  readonly text: string;
  readonly formula?: readonly string[];
}

export const shortLines = ({ tables, names, relations }: ShortFormData): ShortLine[] => [
  ...Object.entries(tables).map(([name, rows]) => ({
    label: 'table',
    text: name,
    formula: [tableFormula(name, rows)],
  })),
  ...names.map(({ keyword, text }) => ({ label: keyword, text, formula: asWritten(text) })),
  ...relations.map((relation) => ({
    label: `${relation.name} (${instancesText(relation)})`,
    text: relation.text,
    formula: asWritten(relation.text),
  })),
];

export function shortFormParagraph(shortForm: ShortFormData | undefined): string {
  // Text leaves math mode, so that it can break.
  const lines = (shortForm ? shortLines(shortForm) : []).map(
    (line) => `\\text{${text(line.label)}:}\\quad ${line.formula?.join(' ') ?? `{}$${text(line.text)}\${}`}`,
  );
  return lines.length === 0 ? '' : paragraph('The theory was written out from this short form.', formulasLatex(lines));
}
