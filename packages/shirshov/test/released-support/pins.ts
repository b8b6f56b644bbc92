import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder `released` holds what each of these releases wrote or offered. Its files are never edited. */
export const RELEASES = ['0.1', '0.2'];

export const pinPath = (name: string) => join(import.meta.dirname, '../released', name);
export const pinText = (name: string) => readFileSync(pinPath(name), 'utf8');
export const pin = (name: string) => JSON.parse(pinText(name));

/** In a pinned command, an argument that starts with `./` is a file of that folder. */
export const argumentsOf = (command: string) =>
  command.split(' ').map((argument) => (argument.startsWith('./') ? pinPath(argument) : argument));
