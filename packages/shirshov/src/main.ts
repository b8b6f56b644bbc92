#!/usr/bin/env node
import { run } from './program.ts';
import { processTerminal } from './terminal.ts';

// No top-level await: the bundle's parts that load on demand import the part that holds this line.
run(process.argv.slice(2), processTerminal()).then((exit) => {
  process.exitCode = exit;
});
