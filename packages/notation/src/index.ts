export { readAbbreviation } from './expressions/abbreviation.ts';
export { type AnyTerm, anyTermsIn, readMasked, withAnyReplaced } from './expressions/any.ts';
export type { ValueComparison } from './expressions/conditions.ts';
export { valueIn } from './expressions/grammar.ts';
export { Lexer } from './expressions/lexer.ts';
export type { Arithmetic, Call, Sum } from './expressions/machine.ts';
export type { Operation } from './expressions/meaning.ts';
export { readOrder } from './expressions/order.ts';
export { notInvertible } from './expressions/powers.ts';
export {
  checkExpression,
  droppedParentheses,
  type RelationText,
  readRelations,
  type StatedRelation,
} from './expressions/relations.ts';
export { type NamesInScope, Vocabulary } from './expressions/vocabulary.ts';
export { derivation, floorOperator, type ProductSyntax } from './expressions/words.ts';
export { foreignFormatOf } from './foreign/format.ts';
export { foreignDefinition, readForeignFile } from './foreign/read.ts';
export { type FormulaOptions, type InferredText, isFormula, readFormula } from './inference/formula.ts';
export type { Declarations } from './inference/inference.ts';
export { hasInvolution } from './involution/generators.ts';
export { noInvolution, severalArguments } from './involution/mirror.ts';
export { readJson } from './json/json.ts';
export { readTheoryJson, theoryToJson } from './json/theory-json.ts';
export { expandRanges, questionsAbout } from './ranges/expand.ts';
export type { Expansion, Instance, RunningNames, RunningRelation } from './ranges/expansion.ts';
export { decodeText } from './spelling/decode.ts';
export {
  BRACES,
  BRACKET,
  GREEK_NAMES,
  inverseName,
  isAdjointName,
  isBracketName,
  nameKey,
  nearestName,
  rankKey,
  SCALAR,
  spelledOut,
  suggestion,
} from './spelling/names.ts';
export { namesIn } from './spelling/ranges.ts';
export { isSign, SIGN_OF_COMMAND, signAt, signNamed, spellingsOf } from './spelling/signs.ts';
export { matchAt, requireGenerator, requireName } from './spelling/spelling.ts';
export { type Assignment, assignmentsIn } from './theories/assignments.ts';
export { printDeclaration } from './theories/declaration.ts';
export {
  declarations,
  declaredNames,
  indexedParameters,
  inverseRelations,
  ownDeclarations,
  requireDistinctNames,
} from './theories/declarations.ts';
export { withSorts } from './theories/entries.ts';
export { readArrow, SortTable } from './theories/sorts.ts';
export { KEYWORDS, type Keyword, oneLine, readStatements } from './theories/statements.ts';
export { printTheoryFile, readTheoryFile } from './theories/theory-file.ts';
export { definedName, type Relation, type TheoryStrings, type TheoryText, withPlaces } from './theories/theory-text.ts';
