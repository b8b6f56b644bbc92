import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The text of each module of the Lean library, by its name. A build puts the result in place of this file: see embed.ts. */
export function librarySources(): Readonly<Record<string, string>> {
  const folder = fileURLToPath(new URL('../Shirshov', import.meta.url));
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.lean'));
  return Object.fromEntries(
    files
      .sort()
      .map((file) => [
        ['Shirshov', ...file.slice(0, -'.lean'.length).split(sep)].join('.'),
        readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n'),
      ]),
  );
}
