import { readAbbreviation, readRelations, type StatedRelation } from '@shirshov/notation';
import { InputError, quote, type Span } from '@shirshov/scalars';
import type { Definition } from '../system/setting.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { commonSort } from '../terms/sorts.ts';
import { EMPTY } from '../terms/word-table.ts';
import { evaluate, evaluateWithSort } from './evaluator.ts';
import { evaluateSchematic } from './schematic-evaluator.ts';
import type { Interpretation, ParsedRelation, ParsedSchematicRelation } from './scope.ts';

/** Each term must be a composite applied to the argument: no scalar alone, and no product of two sums. */
function requireApplied<K>(side: Polynomial<K>, argument: SymbolId, at: Span): void {
  const { words } = side.algebra;
  if (side.words.some((word) => words.variables(word).filter((symbol) => symbol === argument).length !== 1))
    throw new InputError(
      'in an equation between operators, each term is a multiple of a composite such as d∘P, or of id; or write the argument, as in P(u)',
      at,
    );
}

/** The relations of one statement: `A -> B`, `A = B`, a chain or a bare polynomial, or a list or display of such; or else their adjoints. */
export const parseRelations = <K>(
  span: Span,
  names: Interpretation<K>,
  isAdjoint = false,
): StatedRelation<ParsedRelation<K> | ParsedSchematicRelation<K>>[] =>
  readRelations(span, names, (relation, { exponents, isBare, implied, values }) => {
    if (exponents.length > 0)
      return { ...relation, exponents, ...values((lexer) => evaluateSchematic(lexer, names, exponents), isAdjoint) };
    const sides = values((lexer) => evaluateWithSort(lexer, names), isAdjoint);
    const [[left, leftSort], [right, rightSort]] = [sides.left, sides.right];
    const { sorts } = names.scope.algebra.words.signature;
    const sort = sorts && commonSort(sorts, leftSort, rightSort, 'the two sides', relation.rightSpan);
    if (isBare && left.words.every((word) => word === EMPTY) && !left.isZero())
      throw new InputError('expected "->" or "=", since a scalar alone is no relation', relation.leftSpan);
    if (implied) for (const side of [left, right]) requireApplied(side, implied.argument, implied.at);
    return { ...relation, left, right, first: sides.first?.[0], sort };
  });

/** `E(u) = u - R(u)`, or `A(u, v, w) = (uv)w - u(vw)`. */
export function parseDefinition<K>(span: Span, names: Interpretation<K>): Definition<K> {
  const { words } = names.scope.algebra;
  const { name, variables, body, adjoint, bodySpan } = readAbbreviation(span, names, (lexer) => evaluate(lexer, names));
  for (const word of body.words) {
    const present = words.variables(word);
    if (present.some((symbol) => words.alphabet.isIndex(symbol)))
      throw new InputError('a definition cannot hold an index', bodySpan);
    const offender = variables.find(({ symbol }) => present.filter((other) => other === symbol).length !== 1);
    if (offender === undefined) continue;
    const term = quote(printWord(words, word));
    throw new InputError(
      `a definition must be linear, but ${term} does not hold ${offender.name} exactly once`,
      bodySpan,
    );
  }
  const [variable, ...further] = variables.map(({ symbol }) => symbol);
  return { name, variable, ...(further.length > 0 && { further }), body, ...(adjoint && { adjoint }) };
}
