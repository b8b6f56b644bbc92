import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const TYPEDOC = 'node_modules/typedoc/bin/typedoc';

/** A clone has the sources and TypeDoc. An installed package has neither. */
export const canWriteReference = (root: string): boolean =>
  ['typedoc.json', TYPEDOC].every((path) => existsSync(join(root, path)));

/** The page that stands in for a missing reference has no such folder. */
export const holdsReference = (folder: string): boolean => existsSync(join(folder, 'assets'));

/** Writes the API reference of a clone. TypeDoc prints what goes wrong, and the rest of the site does not depend on it. */
export async function writeReference(root: string, folder: string): Promise<void> {
  const options = ['--out', folder, '--logLevel', 'Error', '--treatWarningsAsErrors', 'false'];
  await once(spawn(process.execPath, [TYPEDOC, ...options], { cwd: root, stdio: ['ignore', 2, 2] }), 'close');
}
