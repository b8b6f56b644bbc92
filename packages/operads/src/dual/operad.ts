import type { System } from '@shirshov/rewriting-core';
import { quadraticTrees } from '../counting/series.ts';
import { Echelon } from '../echelon.ts';
import { type MultilinearIdentity, PRODUCT } from '../identities.ts';
import { OperadPresentation, presentationOf, relabelled } from '../presentation.ts';
import { keyOf, permutations, type WrittenTree, writtenLeaves } from '../trees.ts';
import { type DualPresentation, orthogonalComplement } from './quadratic.ts';

/** The operad of a system, if it is binary and quadratic; or why it is not. */
export function quadraticOperadOf<K>(system: System<K>): OperadPresentation<K> | string {
  const presentation = presentationOf(system);
  if (typeof presentation === 'string') return presentation;
  const { operations, identities } = presentation;
  if (operations.length === 0) return 'the theory has no operations';
  const other = operations.find(({ arity }) => arity !== 2);
  if (other) return `the operad is not binary: ${other.name} has ${other.arity} argument${other.arity > 1 ? 's' : ''}`;
  const identity = identities.find(({ arity, isSymmetry }) => arity !== 3 && !isSymmetry);
  if (identity === undefined) return presentation;
  return identity.arity === 2
    ? `the operad is not given by quadratic identities: ${identity.name} expresses one operation by another, so leave one of them out`
    : `the operad is not quadratic: each term of ${identity.name} has ${identity.arity - 1} operations, not 2`;
}

const nestsOnTheLeft = (tree: WrittenTree): boolean =>
  typeof tree !== 'number' && typeof tree.arguments[0] !== 'number';

/** A tree is paired with itself by the sign of its sequence of leaves, and by the opposite one if it nests on the right. */
function isPositive(tree: WrittenTree): boolean {
  const [a, b, c] = writtenLeaves(tree);
  return (b - a) * (c - a) * (c - b) > 0 === nestsOnTheLeft(tree);
}

/** The dual of a symmetric operation is antisymmetric, and conversely. One that is zero stays so. */
const dualSymmetries = <K>({ symmetries, operations, generators, ring }: OperadPresentation<K>) =>
  symmetries.flatMap(({ name, form, value }): MultilinearIdentity<K>[] => {
    if (value.size === 0 && form.permutation[0] === 1) return [];
    const operation = operations.findIndex((other) => other.name === form.operation);
    const treeOf = (permutation: readonly number[]) => ({ operation, arguments: permutation.map((i) => i + 1) });
    const terms = [
      ...[...value].map(([generator, coefficient]) => ({
        tree: treeOf(generators[generator].permutation),
        coefficient,
      })),
      { tree: treeOf(form.permutation), coefficient: ring.one },
    ];
    return [{ name, arity: 2, isSymmetry: true, terms }];
  });

function formulaOf(tree: WrittenTree, operations: readonly string[], variables: readonly string[]): string {
  if (typeof tree === 'number') return variables[tree - 1];
  const name = operations[tree.operation];
  const [left, right] = tree.arguments.map((argument) => formulaOf(argument, operations, variables));
  if (name === '[,]' || name === '{,}') return `${name[0]}${left}, ${right}${name[2]}`;
  return /^[\p{L}\\]/u.test(name) ? `${name}(${left}, ${right})` : `(${left} ${name} ${right})`;
}

/** Each operation of the dual has the name of the one to which it is dual. */
export function dualOperad<K>(presentation: OperadPresentation<K>): DualPresentation<K> {
  const { system, ring, operations, generators } = presentation;
  const { budget } = system.words;
  budget.requireTerms(3 * generators.length ** 2);
  // The trees whose leaves are written in sequence come last, so that the other trees are expressed by them.
  const trees = quadraticTrees(generators)
    .map((tree) => ({ key: keyOf(tree), written: presentation.written(tree) }))
    .map((tree) => ({
      ...tree,
      rank: 2 * Number(writtenLeaves(tree.written).join('')) - +nestsOnTheLeft(tree.written),
    }))
    .sort((a, b) => b.rank - a.rank);
  const columns = new Map(trees.map(({ key }, column) => [key, column]));
  const rows = presentation.relations(3).map(({ terms }) =>
    terms.map(({ tree, coefficient }): [number, K] => {
      const column = columns.get(keyOf(tree)) ?? -1;
      return [column, isPositive(trees[column].written) ? coefficient : ring.neg(coefficient)];
    }),
  );
  const { vectors, divisors } = orthogonalComplement(ring, budget, rows, trees.length);

  // Of a basis of the dual relations, those are kept that do not follow from the shorter ones by permutations.
  const symmetries = dualSymmetries(presentation);
  const free = new OperadPresentation(system, { operations, identities: symmetries, notes: [] });
  const span = new Echelon(ring, budget, 'any');
  const identities = vectors
    .reverse()
    .sort((a, b) => a.size - b.size)
    .map((vector) => [...vector].map(([column, coefficient]) => ({ tree: trees[column].written, coefficient })))
    .filter((terms) =>
      [...permutations([1, 2, 3])]
        .map((labels) =>
          span.add(
            terms.flatMap(({ tree, coefficient }) =>
              free
                .shuffled(relabelled(tree, labels))
                .map((term) => [columns.get(keyOf(term.tree)) ?? -1, ring.mul(coefficient, term.coefficient)] as const),
            ),
          ),
        )
        .includes(true),
    );

  const names = operations.map(({ name }) => name);
  const isFree = (name: string): boolean => !names.includes(name) && !ring.parameters.has(name);
  let variables = ['u', 'v', 'w'];
  for (let i = 1; !variables.every(isFree); i++) variables = [`u${i}`, `v${i}`, `w${i}`];
  return {
    declarations: {
      operators: names.filter((name) => name !== PRODUCT).map((name) => `${name}/2`),
      product: names.includes(PRODUCT) ? 'nonassociative' : 'none',
      variables,
    },
    relations: [...symmetries.map(({ terms }) => terms), ...identities].map((terms) =>
      terms.map(({ tree, coefficient }) => ({ monomial: formulaOf(tree, names, variables), coefficient })),
    ),
    divisors: [...presentation.divisors, ...divisors, ...span.divisors],
  };
}
