export { type Quantified, readDisplay, type Stated } from './displays/display.ts';
export { rangeOf, setName } from './displays/quantifiers.ts';
export { foreignFormatOf } from './foreign/format.ts';
export { foreignDefinition, readForeignFile } from './foreign/read.ts';
export { type FormulaOptions, type InferredText, isFormula, readFormula } from './inference/formula.ts';
export type { Declarations } from './inference/inference.ts';
export { readJson } from './json/json.ts';
export { readTheoryJson, theoryToJson } from './json/theory-json.ts';
export { decodeText } from './spelling/decode.ts';
export { flattenedSubscript } from './spelling/flattened.ts';
export {
  BRACKET,
  GREEK_NAMES,
  inverseName,
  isInverseName,
  nameKey,
  nearestName,
  rankKey,
  spelledOut,
  suggestion,
} from './spelling/names.ts';
export { isProse } from './spelling/prose.ts';
export { namesIn } from './spelling/ranges.ts';
export { isSign, SIGN_OF_COMMAND, type Spelling, signAt, spellingsOf } from './spelling/signs.ts';
export { hasFonts, matchAt, type Run, readRun, requireGenerator, requireName } from './spelling/spelling.ts';
export { isIdentityMap, PRIMES, PUNCTUATION, type Punctuation, UNIT } from './spelling/symbols.ts';
export { BLANK, COMMENT, TEX_COMMENT } from './spelling/typesetting.ts';
export { requireReadable, unreadable } from './spelling/unreadable.ts';
export { printDeclaration } from './theories/declaration.ts';
export {
  declarations,
  declaredNames,
  indexedParameters,
  inverseRelations,
  ownDeclarations,
  requireDistinctNames,
} from './theories/declarations.ts';
export { KEYWORDS, type Keyword, oneLine, readStatements } from './theories/statements.ts';
export { printTheoryFile, readTheoryFile } from './theories/theory-file.ts';
export { definedName, type Relation, type TheoryStrings, type TheoryText, withPlaces } from './theories/theory-text.ts';
