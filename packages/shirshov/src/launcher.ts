#!/usr/bin/env node
import { requireCached } from './code-cache.ts';

const { fileURLToPath } = process.getBuiltinModule('node:url');
const bundle = requireCached(fileURLToPath(new URL('command.cjs', import.meta.url)));
(bundle.exports as typeof import('./command.ts')).main();
