import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { shirshov: new URL('packages/shirshov/src/index.ts', import.meta.url).pathname } },
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    setupFiles: ['packages/rewriting-core/test/support/seed.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // Loading and optimising the engine again for every file would take a third of the run.
    isolate: false,
  },
});
