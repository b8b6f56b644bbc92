import { defineConfig } from 'tsdown';

export default defineConfig([
  {
    entry: { index: 'packages/shirshov/src/index.ts', portable: 'packages/shirshov/src/portable.ts' },
    dts: true,
    fixedExtension: false,
    deps: { alwaysBundle: [/^@shirshov\//], onlyBundle: false },
  },
  {
    // The command carries its dependencies, since resolving them would double its start-up time.
    entry: { cli: 'packages/shirshov/src/main.ts' },
    dts: false,
    minify: true,
    copy: ['packages/shirshov/lend-library.json'],
    outputOptions: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } },
    // The ES modules of these two shed their unused parts, but only a bundler can load them.
    inputOptions: {
      resolve: { mainFields: ['module', 'main'], alias: { 'fp-ts/lib': 'fp-ts/es6', 'io-ts/lib': 'io-ts/es6' } },
    },
    fixedExtension: false,
    deps: { alwaysBundle: [/^(?!tsx)/], neverBundle: [/^tsx/], onlyBundle: false },
  },
]);
