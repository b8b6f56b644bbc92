import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from '../../src/program.ts';

/** Runs the command in this process. */
export async function shirshov(...args: string[]) {
  const [out, err]: string[][] = [[], []];
  const exit = await run(args, { print: (text) => out.push(text), note: (text) => err.push(text), progress: () => {} });
  return { exit, out: out.join('\n'), err: err.join('\n') };
}

export const json = async (...args: string[]) => JSON.parse((await shirshov(...args, '--json')).out);

/** A folder that lasts for one test file. The function gives a path in it, and writes the file if there is content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'shirshov test '));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
