import { defineConfig } from 'vitest/config';

/** These replace modules or load plug-ins, which would show in the other files of their process. */
const APART = ['packages/shirshov/test/{released-json,plug-ins}.test.ts'];

/** The longest comparisons on random inputs and on the whole catalogue. `.ci/run` sets SWEEP, and so runs them too. */
const SWEEPS = [
  'packages/rewriting-core/test/certificates/{arguments,commutative,multisets,powers}.test.ts',
  'packages/rewriting-core/test/{diamond/ambiguities,products/multisets,induction/overlaps,completion/settle}.test.ts',
  'packages/rewriting-core/test/{induction/induction,completion/guess,products/trees,orders/search}.test.ts',
  'packages/boundary-problems/test/{formulas,integration}.test.ts',
  'packages/elimination/test/{completion,arithmetic/short}.test.ts',
  'packages/experiments/test/{classify-catalogue,identities}.test.ts',
  'packages/playground/test/calculus.test.ts',
  'packages/shirshov/test/{certificates,dimensions,inversive,operad-counts,threads}.test.ts',
];

const entry = (name: string): string => new URL(`packages/shirshov/src/${name}.ts`, import.meta.url).pathname;

export default defineConfig({
  resolve: {
    alias: [
      { find: 'shirshov/checker', replacement: entry('checker') },
      { find: 'shirshov', replacement: entry('index') },
      { find: /^@shirshov\/rewriting-core$/, replacement: entry('../../rewriting-core/src/index') },
    ],
  },
  test: {
    setupFiles: ['packages/rewriting-core/test/support/seed.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      // To load and optimise the engine again for every file would take a third of the run.
      {
        extends: true,
        test: {
          name: 'together',
          include: ['packages/*/test/**/*.test.ts'],
          exclude: [...APART, ...(process.env.SWEEP ? [] : SWEEPS)],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'apart', include: APART } },
    ],
  },
});
