import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'tsdown';
import { embedLeanLibrary } from './packages/lean/embed.ts';
import { requireCached } from './packages/shirshov/src/code-cache.ts';

/** The cache holds the functions that these call. */
const TYPICAL_COMMANDS = [
  ['check', 'differential-rota-baxter'],
  ['check', 'examples/theories/averaging-right.theory', '--json'],
  ['check', 'examples/theories/differential-type-reversing.theory'],
  ['check', 'examples/theories/matching-rota-baxter.theory'],
  ['check', 'P(u)P(v) = P(uP(v))'],
];

async function cacheCode(file: string): Promise<void> {
  if (/\bimport\((?!"\.)/.test(readFileSync(file, 'utf8'))) throw new Error(`${file} may not use import()`);
  const { exports, writeCache } = requireCached(file);
  const { run } = exports as typeof import('./packages/shirshov/src/command.ts');
  const silent = { print: () => {}, note: () => {}, progress: () => {} };
  for (const args of TYPICAL_COMMANDS) await run(args, silent);
  writeCache();
}

/** Commander needs this slow module only for subcommands that are programs of their own, and ours are not. */
const withoutSubprocesses = {
  name: 'without-subprocesses',
  transform: {
    filter: { id: /commander.lib.command\.js$/ },
    handler: (code: string) => code.replace("require('node:child_process')", 'undefined'),
  },
};

export default defineConfig([
  {
    entry: {
      index: 'packages/shirshov/src/index.ts',
      portable: 'packages/shirshov/src/portable.ts',
      checker: 'packages/shirshov/src/checker.ts',
    },
    dts: true,
    plugins: [embedLeanLibrary()],
    fixedExtension: false,
    deps: { alwaysBundle: [/^@shirshov\//], onlyBundle: false },
  },
  // One readable file, which a referee can run by itself.
  { entry: { kernel: 'packages/kernel/src/main.ts' }, dts: false, fixedExtension: false },
  {
    entry: { verify: 'packages/shirshov/src/verify-alone.ts' },
    format: 'cjs',
    dts: false,
    fixedExtension: false,
    treeshake: { moduleSideEffects: false },
    deps: { alwaysBundle: [/^@shirshov\//], onlyBundle: false },
  },
  {
    entry: { worker: 'packages/shirshov/src/worker.ts' },
    dts: false,
    fixedExtension: false,
    treeshake: { moduleSideEffects: false },
    deps: { alwaysBundle: [/^@shirshov\//], onlyBundle: false },
  },
  { entry: { cli: 'packages/shirshov/src/launcher.ts' }, dts: false, fixedExtension: false },
  {
    // The command carries its dependencies, since resolving them would double its start-up time.
    // It is CommonJS, since Node 20 has no code cache for ES modules.
    entry: { command: 'packages/shirshov/src/command.ts' },
    format: 'cjs',
    plugins: [withoutSubprocesses, embedLeanLibrary()],
    hooks: { 'build:done': () => cacheCode(resolve('dist/command.cjs')) },
    dts: false,
    minify: true,
    copy: [
      'packages/shirshov/lend-library.json',
      'packages/shirshov/src/serve/listener.js',
      { from: 'examples/theories/*.theory', to: 'dist/catalogue' },
    ],
    outputOptions: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } },
    // The ES modules of these two shed their unused parts, but only a bundler can load them.
    inputOptions: {
      preserveEntrySignatures: 'allow-extension',
      resolve: { mainFields: ['module', 'main'], alias: { 'fp-ts/lib': 'fp-ts/es6', 'io-ts/lib': 'io-ts/es6' } },
    },
    fixedExtension: false,
    deps: { alwaysBundle: [/^(?!tsx)/], neverBundle: [/^tsx/], onlyBundle: false },
  },
]);
