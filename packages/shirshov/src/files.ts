import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeText, HARD_LIMITS, InputError, LimitError, type Span } from '@shirshov/rewriting-core';

const CAUSES: ReadonlyMap<string, string> = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
]);

export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

const causeOf = (error: unknown): string =>
  CAUSES.get(codeOf(error)) ?? (error instanceof Error ? error.message : String(error));

/** `pnpm start` runs in the checkout's root, and passes the user's own folder in INIT_CWD. */
export function userPath(path: string): string {
  const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
  return resolve((npm_lifecycle_event === 'start' && npm_package_name === 'shirshov' && INIT_CWD) || '.', path);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Blocks for a moment, while a pipe that does not block has nothing to give or no room to take. */
export const waitForPipe = (): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);

function readAll(descriptor: number, name: string, limit: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(2 ** 16);
  for (let total = 0; total <= limit; ) {
    try {
      const length = readSync(descriptor, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      total += length;
    } catch (error) {
      if (codeOf(error) === 'EOF') return Buffer.concat(chunks);
      if (codeOf(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
  throw new LimitError('size', `${name} is longer than ${limit / 2 ** 20} MB`);
}

/** The text of a file, or of standard input when there is no path. `name` is how the user wrote it. */
export function readText(
  path: string | undefined,
  name: string,
  span?: Span,
  limit: number = HARD_LIMITS.inputLength,
): string {
  let descriptor = 0;
  try {
    if (path !== undefined) descriptor = openSync(path, 'r');
    return decodeText(readAll(descriptor, name, limit));
  } catch (error) {
    throw codeOf(error) === '' ? error : new InputError(`cannot read ${name}: ${causeOf(error)}`, span);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Fails now, rather than after a long computation. */
export function requireWritable(name: string): void {
  const path = userPath(name);
  const existing = statOf(path);
  if (existing?.isDirectory()) throw new InputError(`cannot write ${name}: it is a folder`);
  try {
    if (existing) accessSync(path, constants.W_OK);
    if (existing?.isFile() ?? true) accessSync(`${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot write ${name}: ${causeOf(error)}`);
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
export function writeText(name: string, text: string): void {
  const existing = statOf(userPath(name));
  const path = existing?.isFile() ? realpathSync(userPath(name)) : userPath(name);
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
  try {
    if (existing && !existing.isFile()) {
      writeFileSync(path, text);
      return;
    }
    writeFileSync(temporary, text, { flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, path);
  } catch (error) {
    if (statOf(temporary)) rmSync(temporary);
    throw new InputError(`cannot write ${name}: ${causeOf(error)}`);
  }
}
