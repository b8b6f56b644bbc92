import { InputError, type Source, type Span } from '@shirshov/scalars';
import { requireReadable } from '../spelling/unreadable.ts';
import { type TheoryStrings, type TheoryText, withPlaces } from '../theories/theory-text.ts';
import { readF4ncgb } from './f4ncgb.ts';
import { type ForeignFormat, foreignFormatOf } from './format.ts';
import { readKbmag } from './kbmag.ts';
import { readRespelt, type Spellings } from './kbmag-words.ts';
import { definitionOf, type Presentation } from './presentation.ts';
import { readSingular } from './singular/script.ts';
import { readSymbolicData } from './symbolic-data.ts';

const READERS: Readonly<Record<ForeignFormat, (whole: Span) => Presentation>> = {
  SymbolicData: readSymbolicData,
  KBMAG: readKbmag,
  Singular: readSingular,
  f4ncgb: readF4ncgb,
};

function readForeign(source: Source): { definition: TheoryStrings; notes: readonly string[]; spellings?: Spellings } {
  requireReadable(source.text.length);
  const whole = { source, start: 0, end: source.text.length };
  const format = foreignFormatOf(source.text);
  if (format === undefined) throw new InputError(`this is no file of ${Object.keys(READERS).join(', ')}`, whole);
  const presentation = READERS[format](whole);
  return {
    definition: definitionOf(presentation, format),
    notes: presentation.notes ?? [],
    spellings: presentation.spellings,
  };
}

/** What a file of another system says, in the form that `printTheoryFile` takes. Its description holds any notes. */
export function foreignDefinition(source: Source): TheoryStrings {
  const { definition, notes } = readForeign(source);
  return { ...definition, description: [definition.description, ...notes].join('. Note: ') };
}

/** Reads a file of Singular, SymbolicData, f4ncgb or KBMAG. What is not understood is refused, never skipped. */
export function readForeignFile(source: Source): TheoryText {
  const { definition, notes, spellings } = readForeign(source);
  const respelt: TheoryText['respelt'] = spellings && ((question, read) => readRespelt(question, spellings, read));
  return { ...withPlaces(definition, source.name), isForeign: true, notes, respelt };
}
