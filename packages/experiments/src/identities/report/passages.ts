import {
  buildSystem,
  EMPTY,
  FreeAlgebra,
  formulasLatex,
  type Notation,
  type Polynomial,
  polynomialLatex,
  printScalar,
  type System,
  scalarLatex,
  signature,
  textLatex,
  WordTable,
} from '@shirshov/rewriting-core';
import { PRODUCT } from '../definitions.ts';
import type { DerivedOperation } from '../types.ts';

/** A sentence, with mathematics between `$` signs and no other markup; or formulas in LaTeX, each to be displayed. */
export type Passage = string | readonly string[];

/** Words from a user or from the engine, which must not be taken for mathematics. */
export const prose = (text: string): string => text.replaceAll('$', '＄');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The free algebra with these operations, over the scalars of the system. It only reads and writes formulas. */
export function freeOn<K>(system: System<K>, operations: readonly DerivedOperation<K>[]): System<K> {
  const operators = operations.filter(({ name }) => name !== PRODUCT);
  const words = new WordTable(
    signature({
      operators: operators.map(({ name }) => name),
      arities: new Map(operators.map(({ name, variables }) => [name, variables.length])),
      product: operators.length < operations.length ? 'nonassociative' : 'none',
    }),
  );
  return buildSystem(new FreeAlgebra(words, system.algebra.ring), { relations: [] });
}

/** An operation of a free algebra on its arguments. */
export const applied = <K>(
  { algebra, words }: System<K>,
  name: string,
  values: readonly Polynomial<K>[],
): Polynomial<K> =>
  name === PRODUCT ? algebra.mul(values[0], values[1]) : algebra.applyTo(words.alphabet.operator(name), values);

export const variableIn = <K>({ algebra, words }: System<K>, name: string): Polynomial<K> =>
  algebra.monomial(words.append(EMPTY, words.alphabet.letter(name, 'variable')));

/** Writes an element as text or as LaTeX. */
export type Writer = <K>(system: System<K>, f: Polynomial<K>) => string;

export const asText: Writer = (system, f) => system.print(f);

export const asLatex =
  (notation?: Notation): Writer =>
  (system, f) =>
    polynomialLatex(system, f, notation);

/** The definition of an operation, under this name. */
export function definitionOf<K>(
  system: System<K>,
  operation: DerivedOperation<K>,
  write: Writer,
  name = operation.name,
  writeHead = write,
): string {
  const free = freeOn(system, [{ ...operation, name }]);
  const letters = operation.variables.map((v) => variableIn(free, system.words.alphabet.name(v)));
  return `${writeHead(free, applied(free, name, letters))} := ${write(system, operation.value)}`;
}

export const scalarTexts = <K>({ algebra }: System<K>, values: readonly K[]): string[] =>
  values.map((value) => printScalar(algebra.ring, value));

export const assumesText = <K>(system: System<K>, assumes: readonly K[]): string[] =>
  assumes.length === 0
    ? []
    : [
        `Assumes: ${scalarTexts(system, assumes)
          .map((text) => `${text} ≠ 0`)
          .join(', ')}`,
      ];

export const assumesPassages = <K>({ algebra }: System<K>, assumes: readonly K[]): Passage[] =>
  assumes.length === 0
    ? []
    : [`This assumes that ${assumes.map((value) => `$${scalarLatex(algebra.ring, value)} \\neq 0$`).join(' and ')}.`];

/** What narrows an answer that holds only for most values of the parameters. */
export const generically = <K>({ algebra: { ring } }: System<K>): string =>
  ring.parameters.size > (ring.roots?.length ?? 0) ? ', for generic values of the parameters' : '';

export const passagesLatex = (passages: readonly Passage[]): string =>
  passages
    .map((passage) =>
      typeof passage === 'string'
        ? passage.replace(/(\$[^$]*\$)|[^$]+/g, (run, formula) => formula ?? textLatex(run.replaceAll('＄', '$')))
        : formulasLatex(passage),
    )
    .join('\n');
