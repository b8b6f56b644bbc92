import { type Coefficients, integersNote, printScalar, spelledOut, theoryFileOver } from '@shirshov/rewriting-core';
import { isNegative } from './spelling.ts';
import { range } from './trees.ts';
import type { DerivedIdentity, DerivedOperation, IdentitiesReport, OperationTerm, OperationTree } from './types.ts';

const USUAL_LETTERS = ['u', 'v', 'w', 'z', 'y', 'x', 't', 's'];

const isBracket = <K>({ name }: DerivedOperation<K>): boolean => name.startsWith('[');

const isInfix = <K>(operation: DerivedOperation<K>): boolean =>
  operation.variables.length === 2 && !isBracket(operation) && !/^[\p{L}_]/u.test(operation.name);

/** Names for the letters of the report's identities, which no operation or parameter has. */
export function lettersOf<K>({ system, operations, identities }: IdentitiesReport<K>): string[] {
  const taken = new Set(
    [...operations.map(({ name }) => name), ...system.algebra.ring.parameters.keys()].map(spelledOut),
  );
  const count = Math.max(1, ...identities.map(({ degree }) => degree));
  const numbered = range(count + taken.size).map((i) => `u${i + 1}`);
  return [...USUAL_LETTERS, ...numbered].filter((name) => !taken.has(name)).slice(0, count);
}

function printTree<K>(
  operations: readonly DerivedOperation<K>[],
  letters: readonly string[],
  tree: OperationTree,
  isOperand: boolean,
): string {
  if (typeof tree === 'number') return letters[tree];
  const operation = operations[tree.operation];
  const parts = tree.arguments.map((argument) => printTree(operations, letters, argument, isInfix(operation)));
  if (isBracket(operation)) return `[${parts.join(', ')}]`;
  if (!isInfix(operation)) return `${operation.name}(${parts.join(', ')})`;
  const text = parts.join(operation.name === '*' ? '*' : ` ${operation.name} `);
  return isOperand ? `(${text})` : text;
}

function printSide<K>(
  field: Coefficients<K>,
  terms: readonly OperationTerm<K>[],
  print: (tree: OperationTree, isOperand: boolean) => string,
): string {
  const pieces = terms.map(({ coefficient, tree }, i) => {
    const negative = isNegative(field, coefficient);
    const size = printScalar(field, negative ? field.neg(coefficient) : coefficient);
    const factor = size === '1' ? '' : /[ /-]/.test(size) ? `(${size})*` : `${size}*`;
    const sign = i > 0 ? (negative ? ' - ' : ' + ') : negative ? '-' : '';
    return sign + factor + print(tree, factor !== '' || sign === '-');
  });
  return pieces.join('') || '0';
}

/** An identity of a report, as a theory file states it. */
export function printIdentity<K>(report: IdentitiesReport<K>, { left, right }: DerivedIdentity<K>): string {
  const letters = lettersOf(report);
  const print = (tree: OperationTree, isOperand: boolean) => printTree(report.operations, letters, tree, isOperand);
  return [left, right].map((side) => printSide(report.system.algebra.ring, side, print)).join(' = ');
}

/** The text of a theory file that has the report's operations and identities. */
export function identitiesTheory<K>(report: IdentitiesReport<K>): string {
  const { system, operations, identities, counts, exact, assumes } = report;
  const declared = operations.filter(({ name }) => name !== '*');
  const degree = counts.length - 1;
  return theoryFileOver(
    system.algebra.ring,
    assumes,
    {
      operators: declared.map((operation) => {
        const { name, variables } = operation;
        return isBracket(operation) ? '[,]' : variables.length === 1 ? name : `${name}/${variables.length}`;
      }),
      product: declared.length < operations.length ? 'nonassociative' : 'none',
      variables: lettersOf(report),
      identities: identities.map((identity) => printIdentity(report, identity)),
    },
    [
      exact
        ? `Every multilinear identity of these operations up to degree ${degree} follows from those below.`
        : `INCOMPLETE: these identities hold, but there may be others up to degree ${degree}.`,
      ...integersNote(system),
    ],
  );
}
