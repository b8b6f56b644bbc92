import { InputError } from '@shirshov/rewriting-core';
import { Command, CommanderError } from 'commander';
import type { Flags } from '../job.ts';
import { formatOptions } from '../options.ts';
import type { Verb } from '../program.ts';

/** Reads a verb's flags as the command does. The answer is always wanted as JSON first. */
export function flagsOf(verb: Verb, options: readonly string[]): Flags {
  const command = new Command()
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr: () => {} });
  for (const option of [...verb.options, ...formatOptions()]) command.addOption(option);
  try {
    return { ...command.parse(options, { from: 'user' }).opts<Flags>(), json: true };
  } catch (error) {
    throw error instanceof CommanderError ? new InputError(error.message.replace(/^error: /, '')) : error;
  }
}
