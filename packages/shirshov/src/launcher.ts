#!/usr/bin/env node
import { requireCached } from './code-cache.ts';

const { fileURLToPath } = process.getBuiltinModule('node:url');
const load = (name: string): unknown => requireCached(fileURLToPath(new URL(name, import.meta.url))).exports;

const [verb, ...args] = process.argv.slice(2);
if (verb === 'verify') {
  const { verifyAlone, processTerminal } = load('verify.cjs') as typeof import('./verify-alone.ts');
  process.exitCode = verifyAlone(args, processTerminal());
}
if (process.exitCode === undefined) (load('command.cjs') as typeof import('./command.ts')).main();
