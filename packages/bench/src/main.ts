import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { against } from './against.ts';
import { boundaryProblems } from './boundary-problems.ts';
import { classification } from './classification.ts';
import { certificates, completions } from './completion.ts';
import { detours } from './detours.ts';
import { groups } from './groups.ts';
import { anticommutator } from './identities.ts';
import { lieAlgebras } from './lie.ts';
import { manyRules } from './many-rules.ts';
import { COMMAND, isInstalled, Stopwatch } from './measure.ts';
import { normalForms, scaling } from './normal-forms.ts';
import { operads } from './operads.ts';
import { problemsIn } from './presentations.ts';
import { drawnProblems, problemsToCertify, problemsToTuneOn, quickProblems } from './problem-sets.ts';
import { python } from './python.ts';
import { startUp } from './start-up.ts';
import { threads } from './threads.ts';

interface Options {
  readonly folder?: string;
  readonly against?: string;
  readonly seed: number;
  readonly runs: number;
  readonly limit: number;
  readonly quick: boolean;
}

const SECTIONS: Record<string, (watch: Stopwatch, options: Options) => void> = {
  'normal-forms': (watch, { quick }) => normalForms(watch, quick),
  scaling: (watch, { quick }) => scaling(watch, quick),
  completion: (watch, { quick }) =>
    completions(watch, 'Presentations that the code was tuned on', quick ? quickProblems() : problemsToTuneOn()),
  drawn: (watch, { quick, seed }) => {
    const problems = drawnProblems(seed);
    const small = problems.filter(({ isOpen }) => isOpen).map((p) => ({ ...p, bound: 5, isOpen: false }));
    completions(watch, 'Presentations drawn at random', quick ? small : problems);
    console.log(`- The seed is ${seed}.`);
  },
  certificates: (watch, { quick }) => certificates(watch, quick ? quickProblems() : problemsToCertify()),
  threads: (watch, { quick }) => threads(watch, quick),
  groups: (watch, { quick }) => groups(watch, quick),
  lie: (watch, { quick }) => lieAlgebras(watch, quick),
  operads: (watch, { quick, against: other }) => operads(watch, quick, other),
  identities: (watch, { quick }) => anticommutator(watch, quick),
  'boundary-problems': (watch, { quick }) => boundaryProblems(watch, quick),
  classification,
  detours: (watch, { quick }) => detours(watch, quick),
  'start-up': (watch, { quick }) => startUp(watch, quick),
  'many-rules': (watch, { quick }) => manyRules(watch, quick),
  python: (watch, { quick }) => python(watch, quick),
};

function count(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Expected a positive whole number.');
  return Number(text);
}

function existing(text: string): string {
  const path = resolve(process.env.INIT_CWD ?? '.', text);
  if (!existsSync(path)) throw new InvalidArgumentError('There is no such file or folder.');
  return path;
}

const program = new Command('bench')
  .description(
    'Runs the built command beside FORM, GAP, KBMAG, Maude, Singular and SymPy, and checks that the answers agree',
  )
  .addArgument(
    new Argument('[sections...]', 'what to measure; all, unless --folder or --against is given').choices(
      Object.keys(SECTIONS),
    ),
  )
  .option('--folder <folder>', 'complete the theory files in this folder', existing)
  .option('--against <cli.js>', 'compare with another build of the command', existing)
  .option('--seed <n>', 'the seed of the section "drawn"', count, 2027)
  .option('--runs <n>', 'report the median of this many runs', count, 1)
  .option('--limit <seconds>', 'stop a run after this much CPU time', count, 60)
  .option('--quick', 'small inputs: tests the benchmark, and measures nothing of interest', false)
  .parse();
const options = program.opts<Options>();
const chosen = program.args.length > 0 || options.folder || options.against ? program.args : Object.keys(SECTIONS);

if (!isInstalled('time')) program.error('The benchmark needs GNU time (the Debian package "time").');
if (!existsSync(COMMAND)) program.error('Build the command first: pnpm build');

const { folder, against: other, quick } = options;
const tasks = [
  ...chosen.map((name) => (watch: Stopwatch) => SECTIONS[name](watch, options)),
  ...(folder ? [(watch: Stopwatch) => completions(watch, 'Presentations from files', problemsIn(folder))] : []),
  ...(other && !program.args.includes('operads') ? [(watch: Stopwatch) => against(watch, other, quick)] : []),
];

const watch = new Stopwatch(options.runs, options.limit);
console.log(`CPU time and peak memory on ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}.`);
for (const task of tasks)
  try {
    task(watch);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
watch.close();
