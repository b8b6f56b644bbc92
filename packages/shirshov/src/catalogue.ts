import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseTheoryFile, type Theory } from '@shirshov/rewriting-core';
import { readText, statOf } from './files.ts';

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

/** The theories of the catalogue, by name. What they extend is not looked up. It needs Node. */
export const catalogueTheories = (): Map<string, Theory> =>
  new Map(
    catalogueNames().map((name) => [
      name,
      parseTheoryFile({ name, text: readText(join(folder(), name + SUFFIX), name) }),
    ]),
  );
