import { printTheoryFile } from '@shirshov/notation';
import { type Coefficients, printAssumedEquations, printScalar } from '@shirshov/scalars';
import type { TheoryDefinition } from '../system/theory.ts';

/**
 * The text of a theory file that has this ring, with its parameters and their equations, and assumes that the polynomials
 * `assumes` do not vanish. The lines of the header become comments.
 */
export const theoryFileOver = <K>(
  ring: Coefficients<K>,
  assumes: readonly K[],
  definition: Omit<TheoryDefinition, 'field' | 'parameters' | 'product'> & {
    readonly product?: string;
  },
  header: readonly string[] = [],
): string =>
  printTheoryFile(
    {
      ...definition,
      field: ring.name,
      parameters: [...ring.parameters.keys()],
      assumptions: [
        ...printAssumedEquations(ring),
        ...(definition.assumptions ?? []),
        ...assumes.map((value) => `${printScalar(ring, value)} != 0`),
      ],
    },
    header,
  );
