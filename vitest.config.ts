import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { shirshov: new URL('packages/shirshov/src/index.ts', import.meta.url).pathname } },
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    setupFiles: ['packages/rewriting-core/test/support/seed.ts'],
    testTimeout: 60_000,
    // No test changes a module's state, so files share their imports.
    isolate: false,
    maxWorkers: '100%',
  },
});
