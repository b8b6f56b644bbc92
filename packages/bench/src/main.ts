import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Argument, Command } from 'commander';
import { completions } from './completion.ts';
import { manyRules } from './many-rules.ts';
import { COMMAND, isInstalled, Stopwatch } from './measure.ts';
import { normalForms, scaling } from './normal-forms.ts';
import { operads } from './operads.ts';
import { generatedProblems, problemsIn } from './presentations.ts';
import { startUp } from './start-up.ts';

const SECTIONS = ['normal-forms', 'completion', 'start-up', 'scaling', 'many-rules', 'operads'];

const program = new Command('bench')
  .description('Runs the built command beside FORM, Maude and Singular, and checks that the answers agree')
  .addArgument(new Argument('[sections...]', 'what to measure; by default everything').choices(SECTIONS))
  .option('--folder <folder>', 'complete the theory files in this folder instead of the generated ones')
  .option('--runs <n>', 'report the median of this many runs', '1')
  .option('--quick', 'small inputs: tests the benchmark, and measures nothing of interest')
  .parse();
const { folder, runs, quick = false } = program.opts<{ folder?: string; runs: string; quick?: boolean }>();
const chosen = program.args.length > 0 ? program.args : SECTIONS;

if (!isInstalled('time')) program.error('The benchmark needs GNU time (the Debian package "time").');
if (!existsSync(COMMAND)) program.error('Build the command first: pnpm build');
if (!/^[1-9]\d*$/.test(runs)) program.error('--runs takes a positive whole number.');

const watch = new Stopwatch(Number(runs));
try {
  const given = folder === undefined ? undefined : problemsIn(resolve(process.env.INIT_CWD ?? '.', folder));
  console.log(`CPU time and peak memory on ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}.`);
  if (chosen.includes('normal-forms')) normalForms(watch, quick);
  if (chosen.includes('completion'))
    completions(watch, 'Completion without operators', given ?? generatedProblems(quick));
  if (chosen.includes('start-up')) startUp(watch, quick);
  if (chosen.includes('scaling')) scaling(watch, quick);
  if (chosen.includes('many-rules')) manyRules(watch, quick);
  if (chosen.includes('operads')) operads(watch, quick);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  watch.close();
}
