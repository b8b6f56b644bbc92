import { allowHints } from './compiler-hints.ts';
import { run } from './program.ts';
import { processTerminal } from './terminal.ts';

export { run };

/** Runs the command as the whole of this process. */
export async function main(): Promise<void> {
  // For a program that asks many questions. V8's hints suit one question each, so it does without them.
  if (process.argv.length === 3 && process.argv[2] === '--serve') return (await import('./serve/main.ts')).serve();
  allowHints();
  process.exitCode = await run(process.argv.slice(2), processTerminal());
}
