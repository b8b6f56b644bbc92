import { defineConfig } from 'tsdown';

export default defineConfig([
  {
    entry: { index: 'packages/shirshov/src/index.ts' },
    dts: true,
    fixedExtension: false,
    deps: { alwaysBundle: [/^@shirshov\//], onlyBundle: false },
  },
  {
    // The command carries its dependencies, since resolving them would double its start-up time.
    entry: { cli: 'packages/shirshov/src/main.ts' },
    dts: false,
    fixedExtension: false,
    deps: { alwaysBundle: [/^(?!tsx)/], neverBundle: [/^tsx/], onlyBundle: false },
  },
]);
