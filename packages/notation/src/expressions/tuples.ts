/** Brackets with commas that follow no operator: [u, v], {u, v} and the associator (u, v, w). */

import { InputError, type Span } from '@shirshov/scalars';
import { BRACES, BRACKET } from '../spelling/names.ts';
import type { Level } from './level.ts';
import type { Machine } from './machine.ts';
import { isOperation } from './meaning.ts';
import type { Vocabulary } from './vocabulary.ts';

export const NONASSOCIATIVE =
  'write "product nonassociative" in a theory file, or give a formula --product nonassociative';

/** Whether a comma at this level parts the members of a tuple. After a unary operator, P[u, v] is P([u, v]). */
export function isTuple({ opener, role }: Level): boolean {
  if (role.kind !== 'argument') return role.kind === 'group' && opener.kind !== '⌊';
  return role.call.operation.arity === 1 && opener.kind !== '(';
}

/** Whether the brace that opens here holds a comma of its own, and so is no group of TeX. */
export function opensBraces(text: string, at: number): boolean {
  let depth = 0;
  for (const character of text.slice(at, at + 1000)) {
    if (character === ',' && depth === 1) return true;
    if ('({['.includes(character)) depth++;
    else if (')}]'.includes(character) && --depth === 0) break;
  }
  return false;
}

/** Whether the whole text is one {u, v}. */
export function isOnePair(text: string): boolean {
  if (!/^\\?\{/.test(text) || !opensBraces(text, 0)) return false;
  let depth = 0;
  return (
    [...text.matchAll(/[{}]/g)].find(([brace]) => (brace === '{' ? ++depth : --depth) === 0)?.index === text.length - 1
  );
}

/** The product if that is written so, or else the commutator. */
function commutator(vocabulary: Vocabulary, machine: Machine | undefined, at: Span): void {
  const { name, mostFactors, isBracket } = vocabulary.product;
  if (mostFactors === 1 && !isBracket)
    throw new InputError(`the theory has "product ${name}", so there is no commutator; declare "operators [,]"`, at);
  if (!isBracket)
    vocabulary.tell('[u, v] is read as u*v - v*u; for a Lie bracket, declare "operators [,]" and state its identities');
  machine?.bracket(at);
}

function anticommutator(vocabulary: Vocabulary, machine: Machine | undefined, at: Span): void {
  const { name } = vocabulary.product;
  if (name !== 'associative')
    throw new InputError(
      `with "product ${name}", {u, v} is not taken for u*v + v*u; write that out, or declare the operator "${BRACES}"`,
      at,
      'operators',
    );
  vocabulary.tell(
    `{u, v} is read as u*v + v*u; for a Poisson bracket, declare "operators ${BRACES}" and state its identities`,
  );
  machine?.anticommutator(at);
}

function associator(vocabulary: Vocabulary, machine: Machine | undefined, at: Span): void {
  const { name, mostFactors } = vocabulary.product;
  if (mostFactors !== 2)
    throw new InputError(
      `(u, v, w) is the associator (uv)w - u(vw), but the product is "${name}"; ${NONASSOCIATIVE}`,
      at,
    );
  machine?.associator(at);
}

/** Takes the members of the tuple that this level has closed, and leaves its value. */
export function applyTuple(level: Level, vocabulary: Vocabulary, machine: Machine | undefined): void {
  const { opener, commas, scalar, lastComma = opener } = level;
  if (opener.kind === '(' ? commas !== 2 || scalar : opener.kind === '{' && scalar)
    throw new InputError(
      'unexpected ",": commas separate the arguments of an operator or of an associator (u, v, w), and decimals have a point',
      lastComma,
    );
  if (opener.kind === '(') {
    associator(vocabulary, machine, opener);
    return;
  }
  const name = opener.kind === '[' ? BRACKET : BRACES;
  if (commas > 1)
    throw new InputError(
      `unexpected ",": a bracket takes 2 arguments, as in ${name[0]}u, v${name[2]}; write (u, v, w) for an associator, or T(u, v, w) with "operators T/3"`,
      lastComma,
    );
  const operation = vocabulary.find(name);
  if (isOperation(operation)) machine?.apply({ operation, at: opener });
  else (name === BRACKET ? commutator : anticommutator)(vocabulary, machine, opener);
}
