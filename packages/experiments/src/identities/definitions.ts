import {
  compile,
  defineTheory,
  InputError,
  type Signature,
  type Span,
  type System,
  spanOf,
  type TheoryDefinition,
  textOf,
} from '@shirshov/rewriting-core';
import { parameterOf } from './axioms/scalars.ts';
import { requireMultilinear } from './substitution.ts';
import type { DerivedOperation } from './types.ts';

/** The names of the product and of the bracket, as operations. */
export const PRODUCT = '*';
export const BRACKET = '[,]';

const FORMS = 'a definition has the form u ≺ v = ..., u*v = ..., [u, v] = ... or L(u, v, w) = ...';
const LONGEST_HEAD = 1000;

const LETTER = String.raw`(?:\\[A-Za-z]+(?![A-Za-z])|\p{L})(?:_?\d+|_\{\d+\}|[₀-₉]+)?`;
const SIGN = String.raw`\\[A-Za-z]+(?![A-Za-z])|[^\s\p{L}\d\\()\[\]{},]+`;
const INFIX = new RegExp(String.raw`^(${LETTER})\s*(?:(${SIGN})\s*)?(${LETTER})$`, 'du');
const PREFIX = /^([^\s()]+?)\s*(?:\\left)?\(([^()]*?)(?:\\right)?\)$/du;
const BRACKETS = /^(?:\\left)?\[(.*?)(?:\\right)?\]$/dsu;

function part(whole: Span, [from, to]: readonly number[] = [0, 0]): Span {
  const text = textOf(whole).slice(from, to);
  const start = whole.start + from + text.length - text.trimStart().length;
  return { source: whole.source, start, end: start + text.trim().length };
}

const entriesOf = (list: Span): Span[] =>
  [...textOf(list).matchAll(/(?<=^|,)[^,]*/g)].map(({ 0: text, index }) => part(list, [index, index + text.length]));

/** Names are spelled as in a theory file, so a declaration reads them. */
function declared(definition: TheoryDefinition, at: Span): Signature {
  try {
    return compile(defineTheory(definition)).words.signature;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, at) : error;
  }
}

const operatorNamed = (at: Span, arity: number): string =>
  declared({ operators: [`${textOf(at)}/${arity}`] }, at).operators.first(textOf(at));

function letterNamed(at: Span): string {
  const [name, more] = textOf(at) === '' ? [] : declared({ generators: [textOf(at)] }, at).generators;
  if (name === undefined || more !== undefined) throw new InputError('expected one letter for each argument', at);
  return name;
}

function readHead(head: Span): { name: string; letters: Span[] } {
  const text = textOf(head);
  if (text.length > LONGEST_HEAD) throw new InputError(FORMS, head);
  const bracket = BRACKETS.exec(text)?.indices;
  if (bracket) {
    const letters = entriesOf(part(head, bracket[1]));
    if (letters.length === 2) return { name: BRACKET, letters };
    throw new InputError('a bracket takes 2 arguments; name another operation by a letter, as in T(u, v, w)', head);
  }
  const prefix = PREFIX.exec(text)?.indices;
  if (prefix) {
    const letters = entriesOf(part(head, prefix[2]));
    return { name: operatorNamed(part(head, prefix[1]), letters.length), letters };
  }
  const infix = INFIX.exec(text)?.indices;
  if (!infix)
    throw new InputError(
      /^(?:\\left)?\\?\{/.test(text) ? 'braces name no operation; write [u, v], or a sign as in u ∘ v' : FORMS,
      head,
    );
  const sign = infix[2] && part(head, infix[2]);
  const name = !sign || textOf(sign) === PRODUCT ? PRODUCT : operatorNamed(sign, 2);
  return { name, letters: [part(head, infix[1]), part(head, infix[3])] };
}

function requireDeclared<K>(system: System<K>, { value }: DerivedOperation<K>, body: Span): void {
  const { words, algebra } = system;
  const { alphabet } = words;
  for (const word of value.words) {
    const symbols = words.symbols(word);
    const term = `"${system.print(algebra.monomial(word))}"`;
    const indexed = symbols.some((s) => alphabet.isOperator(s) && words.signature.indexed?.has(alphabet.name(s)));
    if (indexed) throw new InputError(`the term ${term} has an index; declare the members that you need`, body);
    const stray = symbols.find((s) => alphabet.kind(s) === 'generator' && !alphabet.generators.includes(s));
    if (stray !== undefined)
      throw new InputError(
        `"${alphabet.name(stray)}" is no argument of the operation; if it is a scalar, declare it under "parameters"`,
        body,
      );
  }
}

function readOperation<K>(
  system: System<K>,
  span: Span,
  earlier: readonly DerivedOperation<K>[],
  onNote?: (note: string) => void,
): DerivedOperation<K> {
  const { alphabet } = system.words;
  const text = textOf(span);
  const sign = /:?=|≔|\\coloneqq?/.exec(text);
  if (sign === null) throw new InputError(FORMS, span);
  const [head, body] = [part(span, [0, sign.index]), part(span, [sign.index + sign[0].length, text.length])];
  const { name, letters } = readHead(head);
  if (earlier.some((other) => other.name === name)) throw new InputError(`"${name}" is defined twice`, head);
  if (parameterOf(system, name) !== undefined)
    throw new InputError(`"${name}" is a parameter, so it cannot name an operation`, head);
  const names = letters.map(letterNamed);
  const variables = names.map((letter) => alphabet.letter(letter, 'variable'));
  for (const [i, letter] of names.entries()) {
    const isTaken = alphabet.find('operator', letter) !== undefined || parameterOf(system, letter) !== undefined;
    if (isTaken || letter === name || variables.indexOf(variables[i]) < i)
      throw new InputError(`the name "${letter}" is in use, so it cannot be an argument`, letters[i]);
  }
  try {
    const operation = { name, variables, value: system.parse(body, onNote, names) };
    requireDeclared(system, operation, body);
    requireMultilinear(system, operation, body);
    return operation;
  } catch (error) {
    if (!(error instanceof InputError) || error.span === undefined) throw error;
    const rest = error.span.source.text.slice(error.span.start);
    const isNew = (own: string): boolean => own !== PRODUCT && alphabet.find('operator', own) === undefined;
    if (![name, ...earlier.map((other) => other.name)].some((own) => isNew(own) && rest.startsWith(own))) throw error;
    throw new InputError("a right side may use only the theory's own operations, so write this one out", error.span);
  }
}

/**
 * Reads definitions such as `u ≺ v = u*P(v)`, `[u, v] = u*v - v*u`, `L(u, v, w) = u*v*w` and `u*v = u*v + v*u`.
 * The letters on the left need no declaration. A right side is read in the theory alone, so a new operation may take
 * the name of one that it is made from. Bad input throws an `InputError` with its place.
 */
export function readOperations<K>(
  system: System<K>,
  definitions: readonly (string | Span)[],
  onNote?: (note: string) => void,
): DerivedOperation<K>[] {
  if (definitions.length === 0) throw new InputError('define at least one operation, as in u ≺ v = u*P(v)');
  const operations: DerivedOperation<K>[] = [];
  for (const [i, text] of definitions.entries()) {
    const span = typeof text === 'string' ? spanOf(text, `definition ${i + 1}`) : text;
    operations.push(readOperation(system, span, operations, onNote));
  }
  return operations;
}
