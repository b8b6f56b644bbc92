import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { decodeText, HARD_LIMITS, InputError, LimitError, type Span } from '@shirshov/rewriting-core';

const CAUSES: ReadonlyMap<string, string> = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EBADF', 'it is not open for writing'],
]);

const MOST_LINKS = 40;
const DESCRIPTORS = new RegExp(`^/(?:dev|proc/${process.pid}(?:/task/\\d+)?)/fd$`);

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
const waitForPipe = (): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);

function readAll(descriptor: number, name: string, limit: number): Uint8Array {
  // A file of known length need not be held twice, in chunks and whole.
  const stats = fstatSync(descriptor);
  if (stats.isFile() && stats.size > 0 && stats.size <= limit) return readFileSync(descriptor);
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

/** Node's module for terminals brings the whole network stack with it, so a pipe or a file does without. */
export const isTerminal = (descriptor: 1 | 2): boolean =>
  (process.platform === 'win32' || fstatSync(descriptor).isCharacterDevice()) &&
  process.getBuiltinModule('node:tty').isatty(descriptor);

/** Writes without the event loop, which a computation blocks. A reader that has gone, as after `| head`, is no error. */
export function writeTo(descriptor: number, text: string): void {
  // A Windows console would read raw bytes in its own code page.
  if ((descriptor === 1 || descriptor === 2) && isTerminal(descriptor)) {
    process[descriptor === 1 ? 'stdout' : 'stderr'].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return;
      if (codeOf(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

/**
 * Where a name leads: to the end of its symbolic links, which need not exist, or to a descriptor of this process.
 * To open a descriptor's file anew would lose its position, and with it what a log already holds.
 */
function destinationOf(name: string): string | number {
  for (let path = userPath(name), links = 0; links <= MOST_LINKS; links++) {
    const folder = realpathSync.native(dirname(path));
    if (DESCRIPTORS.test(folder) && /^\d+$/.test(basename(path))) return Number(basename(path));
    path = join(folder, basename(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const target = readlinkSync(path);
    // Not `join`: what ".." means after a link is for the system to say.
    path = isAbsolute(target) ? target : `${folder}/${target}`;
  }
  throw new Error('its symbolic links form a loop');
}

function writing(name: string, use: (destination: string | number) => void): void {
  try {
    use(destinationOf(name));
  } catch (error) {
    throw new InputError(`cannot write ${name}: ${causeOf(error)}`);
  }
}

/** Makes a folder, unless it exists. It fails if nothing can be written there. */
export function makeFolder(name: string): void {
  try {
    mkdirSync(userPath(name), { recursive: true });
    accessSync(userPath(name), constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot write to ${name}: ${codeOf(error) === 'EEXIST' ? 'it is no folder' : causeOf(error)}`);
  }
}

/** Fails now, rather than after a long computation. */
export const requireWritable = (name: string): void =>
  writing(name, (destination) => {
    if (typeof destination === 'number') return void writeSync(destination, '');
    const existing = statOf(destination);
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (existing) accessSync(destination, constants.W_OK);
    if (existing?.isFile() ?? true) accessSync(dirname(destination), constants.W_OK);
  });

/** A file is written beside its place and then renamed, so that a failure leaves the old one whole. */
export const writeText = (name: string, text: string): void =>
  writing(name, (destination) => {
    if (typeof destination === 'number') return writeTo(destination, text);
    const existing = statOf(destination);
    if (existing && !existing.isFile()) return writeFileSync(destination, text);
    const temporary = join(dirname(destination), `.${basename(destination).slice(0, 50)}.${process.pid}.tmp`);
    try {
      writeFileSync(temporary, text, { flush: true });
      if (existing) chmodSync(temporary, existing.mode);
      renameSync(temporary, destination);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
