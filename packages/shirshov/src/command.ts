import { allowHints } from './compiler-hints.ts';
import { run } from './program.ts';
import { processTerminal } from './terminal.ts';

export { run };

/** Runs the command as the whole of this process. */
export async function main(): Promise<void> {
  allowHints();
  process.exitCode = await run(process.argv.slice(2), processTerminal());
}
