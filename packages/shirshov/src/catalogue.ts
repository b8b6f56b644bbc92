import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { statOf } from './files.ts';

const SUFFIX = '.theory';

/** The build puts the catalogue beside the bundles. */
const folder = (): string =>
  fileURLToPath(new URL(import.meta.url.endsWith('.ts') ? '../../../examples/theories' : 'catalogue', import.meta.url));

export const catalogueNames = (): string[] =>
  (statOf(folder()) ? readdirSync(folder()) : [])
    .flatMap((file) => (file.endsWith(SUFFIX) ? [file.slice(0, -SUFFIX.length)] : []))
    .sort();

/** The path of a theory of the catalogue, without its suffix. */
export const catalogueFile = (name: string): string | undefined =>
  catalogueNames().includes(name) ? join(folder(), name) : undefined;
