import {
  type AnyTerm,
  anyTermsIn,
  declaredNames,
  definedName,
  nameKey,
  readMasked,
  withAnyReplaced,
} from '@shirshov/notation';
import { type Budget, InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { parseExpression } from '../syntax/expression.ts';
import { parseRelations } from '../syntax/relation.ts';
import type { Interpretation } from '../syntax/scope.ts';
import { lineage, type Theory } from '../system/theory.ts';
import { printWord } from '../terms/print.ts';
import { isAssociative } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import { generalWords, holdsLeftSide } from './general-words.ts';
import { resolve } from './resolve.ts';

const KINDS = ['indices', 'parameters', 'operators', 'generators', 'variables', 'exponents'] as const;

const namesOf = (theories: readonly Theory[]): string[] =>
  [
    ...KINDS.flatMap((kind) => declaredNames(theories, kind)),
    ...theories.flatMap(({ definitions }) => definitions.map(definedName)),
  ].map(nameKey);

/** A letter that is no name in the theory, and begins no numbered name in it or in one that extends it. */
function unusedStem(own: readonly string[], all: readonly string[]): string {
  for (let length = 1; ; length++)
    for (const letter of 'abcefghkmnpqrst') {
      const stem = letter.repeat(length);
      if (!own.includes(stem) && !all.some((name) => name !== stem && name.replace(/\d+$/, '') === stem)) return stem;
    }
}

function readLetter<K>(span: Span, { scope }: Interpretation<K>): Word {
  const { words, ring } = scope.algebra;
  const value = parseExpression(span, scope);
  const [word] = value.words;
  const isLetter = value.length === 1 && words.size(word) === 1 && !words.alphabet.isOperator(words.symbol(word));
  if (isLetter && ring.equals(value.coefficients[0], ring.one)) return word;
  throw new InputError(`"any" takes variables or generators, and ${quote(textOf(span))} is neither`, span);
}

/** The words of each of these terms of one statement, as text that can follow a coefficient. */
function wordsOf<K>(
  text: Span,
  terms: readonly AnyTerm[],
  names: Interpretation<K>,
  operators: readonly string[],
): string[][] {
  const { algebra } = names.scope;
  const { words } = algebra;
  if (words.signature.sorts || words.signature.indexed)
    throw new InputError('"any" is not available with sorts or with indexed operators', terms[0].at);
  const letters = terms.map((term) => term.letters.map((span) => readLetter(span, names)));
  const relations = readMasked(text, terms, (masked) => parseRelations(masked, names)).map(({ parsed }) => parsed);
  const isPlain = isAssociative(words.signature) && words.signature.arities === undefined;
  const symbols = operators.map((name) => words.alphabet.operator(name));
  return terms.map(({ at, operators: most }, i) => {
    const relation = relations.find(
      ({ rightSpan: { source, start, end } }) => source.text.length >= at.end && start <= at.start && at.start < end,
    );
    if (relation === undefined) throw new InputError('"any" can only stand on the right side of a relation', at);
    if ('exponents' in relation) throw new InputError('"any" cannot stand in a relation with exponents', at);
    const found = generalWords(algebra, letters[i], symbols, most, holdsLeftSide(relation), at);
    return found.map((word) => (isPlain ? printWord(words, word) : `(${printWord(words, word)})`));
  });
}

/** Without its ";", the term would be refused as an unknown operator, unless its last letters are names. */
function requireCount(text: Span, theories: readonly Theory[]): void {
  const found = /^([^#\n]*?)\bany\([^();]*\)/m.exec(textOf(text).includes('any(') ? textOf(text) : '');
  if (found === null || namesOf(theories).some((name) => ['any', 'ny', 'y'].includes(name))) return;
  const start = text.start + found.index + found[1].length;
  throw new InputError('expected ";" and the largest number of operators, as in any(u, v; 2)', { ...text, start });
}

/** The theory with each `any(u, v; 2)` written out, and its new parameters declared after the others. */
export function withAnyExpanded(theory: Theory, budget: Budget): Theory {
  const theories = lineage(theory);
  const terms = theories.map(({ relations }, generation) =>
    relations.map(({ text }) =>
      textOf(text).includes('any') && !namesOf(theories.slice(0, generation + 1)).includes('any')
        ? anyTermsIn(text)
        : [],
    ),
  );
  for (const { text } of theories.flatMap(({ relations }) => relations)) requireCount(text, theories);
  if (terms.flat(2).length === 0) return theory;
  const linked = (list: readonly Theory[]): Theory => list.reduce((parent, own) => ({ ...own, parent }));
  // Values and assumptions may speak of the new parameters, so the left sides are read without them.
  const bare = theories.map((own) => ({ ...own, values: [], assumptions: [], relations: [], order: undefined }));
  const { scopes, resolved } = resolve(linked(bare), budget);
  for (const [generation, own] of theories.entries()) {
    if (terms[generation].flat().length === 0) continue;
    const stem = unusedStem(namesOf(theories.slice(0, generation + 1)), namesOf(theories));
    const parameters: Span[] = [];
    const withCoefficient = (word: string): string => {
      const name = `${stem}${parameters.length + 1}`;
      parameters.push(spanOf(name, 'any'));
      return `${name}*${word}`;
    };
    const relations = own.relations.map((relation, i) => {
      const here = terms[generation][i];
      if (here.length === 0) return relation;
      const lists = scopes[generation].read((names) =>
        wordsOf(relation.text, here, names, resolved[generation].operators),
      );
      const sum = (term: AnyTerm): string => `(${lists[here.indexOf(term)].map(withCoefficient).join(' + ') || '0'})`;
      return { ...relation, text: withAnyReplaced(relation.text, here, sum) };
    });
    theories[generation] = { ...own, relations, parameters: [...own.parameters, ...parameters] };
  }
  return linked(theories);
}
