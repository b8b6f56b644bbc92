#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { run } from './command.ts';

const { exit, text } = run(process.argv.slice(2), (file) => readFileSync(file === '-' ? 0 : file, 'utf8'));
console[exit < 2 ? 'log' : 'error'](text);
process.exitCode = exit;
