import { defineConfig } from 'vitest/config';

/** These replace modules or load plug-ins, which would show in the other files of their process. */
const APART = ['packages/shirshov/test/{released-json,plug-ins}.test.ts'];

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
        test: { name: 'together', include: ['packages/*/test/**/*.test.ts'], exclude: APART, isolate: false },
      },
      { extends: true, test: { name: 'apart', include: APART } },
    ],
  },
});
